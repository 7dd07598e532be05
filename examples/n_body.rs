//! The Sun and the four giant planets, with the initial conditions of the
//! Computer Language Benchmarks Game's n-body task. Bodies are records.

use idealized_algol::prelude::*;
use std::f64::consts::PI;

const SOLAR_MASS: f64 = 4.0 * PI * PI;
const DAYS_PER_YEAR: f64 = 365.24;

/// Position in AU, velocity in AU a day, and mass in Suns.
#[rustfmt::skip]
const BODIES: [[f64; 7]; 5] = [
    [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0],
    [4.841431442464721, -1.1603200440274284, -0.10362204447112311,
     0.001660076642744037, 0.007699011184197404, -6.90460016972063e-5, 9.547919384243266e-4],
    [8.34336671824458, 4.124798564124305, -0.4035234171143214,
     -0.002767425107268624, 0.004998528012349172, 2.3041729757376393e-5, 2.858859806661308e-4],
    [12.894369562139131, -15.111151401698631, -0.22330757889265573,
     0.002964601375647612, 0.0023784717395948095, -2.9658956854023756e-5, 4.366244043351563e-5],
    [15.379697114850917, -25.919314609987964, 0.17925877295037118,
     0.0026806777249038932, 0.001628241700382423, -9.515922545197159e-5, 5.1513890204661145e-5],
];

fn main() -> Result<(), Fault> {
    let simulate = scir! {
        type Vector = {x: real, y: real, z: real};
        proc scaled(val v: Vector, val k: real) -> Vector { record { x = v.x * k, y = v.y * k, z = v.z * k } }
        proc plus(val a: Vector, val b: Vector) -> Vector { record { x = a.x + b.x, y = a.y + b.y, z = a.z + b.z } }
        proc square(val v: Vector) -> real { v.x * v.x + v.y * v.y + v.z * v.z }

        fn(table: view real, val steps: int, energies: acc real) {
            val n = len(table) / 7;
            proc vector(val at: int) -> Vector { record { x = table[at], y = table[at + 1], z = table[at + 2] } }
            proc mass(val i: int) -> real { table[7 * i + 6] * #SOLAR_MASS }
            new position[n]: Vector;
            new velocity[n]: Vector;
            proc apart(val i: int, val j: int) -> Vector { plus(position[i], scaled(position[j], -1.0)) }
            proc kick(val i: int, val direction: Vector, val k: real) {
                velocity[i] := plus(velocity[i], scaled(direction, k))
            }
            let energy = do e: real {
                for i in 0..n {
                    e := e + 0.5 * mass(i) * square(velocity[i]);
                    for j in i + 1..n { e := e - mass(i) * mass(j) / sqrt(square(apart(i, j))) }
                }
            };

            for i in 1..n {
                position[i] := vector(7 * i);
                val v = scaled(vector(7 * i + 3), #DAYS_PER_YEAR);
                velocity[i] := v;
                kick(0, v, -mass(i) / mass(0))
            }
            energies := energy;
            for step in 0..steps {
                for i in 0..n {
                    for j in i + 1..n {
                        val d = apart(i, j);
                        val pull = 0.01 / (square(d) * sqrt(square(d)));
                        kick(i, d, -mass(j) * pull);
                        kick(j, d, mass(i) * pull)
                    }
                }
                for i in 0..n { position[i] := plus(position[i], scaled(velocity[i], 0.01)) }
            }
            energies := energy
        }
    };
    simulate.call((BODIES.as_flattened(), 1000, sink(|energy: f64| println!("{energy:.9}"))))
}
