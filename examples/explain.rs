//! A derivation and a cost graph: `cargo run --example explain [latex | dot]`.

use idealized_algol::rules::{assign, deref, parallel};
use idealized_algol::{Explanation, dialect::Scir, identifiers, prelude::*};

fn main() -> Result<(), Fault> {
    // The derivation of section 6.2.1 of Warren's thesis.
    identifiers!(Scir; x: var int, y: var int, z: var int);
    let derivation: Explanation = parallel(assign(x, deref(z)), assign(y, deref(z))).explain();

    let program = scir! {
        new a[3]: int; new x: int; new y: int;
        { x := 1 + 2; x := x * x } || par for (i, square) in a { square := i * i };
        y := x + a[2]
    };
    let ((), cost) = program.measure(())?;

    match std::env::args().nth(1).as_deref() {
        Some("latex") => print!("{}", derivation.to_latex()),
        Some("dot") => print!("{}", cost.to_dot().unwrap_or_default()),
        _ => println!(
            "{derivation}\n{}\nwork {}, span {}",
            program.explain().source(),
            cost.work(),
            cost.span()
        ),
    }
    Ok(())
}
