//! Prints values with `dbg`, in a crate that knows the library by another name.

use renamed::prelude::*;

#[derive(Clone, Debug, Default, Data)]
#[data(crate = renamed)]
struct Point {
    x: u8,
}

fn main() -> Result<(), Fault> {
    let program = scir! {
        new l: rec L union {nil, cons: L} = 'nil;
        for i in 0..100000 { l := 'cons(l) }
        new a[2]: Point;
        dbg(record { n = dbg(a[1].x + 1), s = 'some(seq!["a"]) });
        dbg(seq(a));
        dbg(l);
    };
    program.run()?;
    ma! { dcl a := 1; x <- @a; dbg((x, 'c')); }.run()?;
    pcf! { dbg(0.5); 1 }.run().map(drop)
}
