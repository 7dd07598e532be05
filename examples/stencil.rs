//! Heat spreading along a rod. A stencil needs two buffers: `relax(rod, rod)` does not compile.

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    let diffuse = scir! {
        proc relax(old: view real, next: array real) {
            par for (i, x) in next {
                x := if i == 0 or i == len(old) - 1 { old[i] } else { (old[i - 1] + old[i + 1]) / 2.0 }
            }
        }
        fn(rod: array real, val double_steps: int) {
            new buffer[len(rod)]: real;
            for _ in 0..double_steps { relax(rod, buffer); relax(buffer, rod) }
        }
    };
    let mut rod: [f64; 5] = [100.0, 0.0, 0.0, 0.0, 0.0];
    diffuse.call((&mut rod, 1))?;
    println!("after 2 steps: {rod:.2?}");
    diffuse.call((&mut rod, 99))?;
    println!("after 200 steps: {rod:.2?}");
    Ok(())
}
