//! Runs one program, on a machine that its test has made short of memory or threads.

use idealized_algol::{prelude::*, with_stack_limit};

fn main() {
    let rounds = scir! { fn(a: array int) { par for (i, x) in a { for k in 0..1000 { x := x ^ (k * i) } } } };
    let outcome = match std::env::args().nth(1).unwrap().as_str() {
        "recursion" => pcf! { proc f(val n: int) -> int { 1 + f(n) } f(0) }.run().map(drop),
        "branches" => scir! { proc f() { f() || f() } f() }.run(),
        "rounds" => rounds.call((&mut vec![0; 1000],)),
        "list" => with_stack_limit(1 << 20, || {
            ia! { type L = rec L union {nil, cons: L}; new l: L = 'nil; for i in 0..3000000 { l := 'cons(l) } }.run()
        }),
        other => panic!("no program is called {other}"),
    };
    println!("{:?}", outcome.map_err(|fault| fault.kind()));
}
