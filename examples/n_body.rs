//! The Sun and the four giant planets, with the initial conditions of the
//! Computer Language Benchmarks Game's n-body task. The bodies are Rust structs,
//! which the program updates in place.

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

#[derive(Clone, Default, Data)]
struct Vector {
    x: f64,
    y: f64,
    z: f64,
}

#[derive(Clone, Default, Data)]
struct Body {
    position: Vector,
    velocity: Vector,
    mass: f64,
}

fn body([x, y, z, vx, vy, vz, mass]: [f64; 7]) -> Body {
    Body {
        position: Vector { x, y, z },
        velocity: Vector { x: vx * DAYS_PER_YEAR, y: vy * DAYS_PER_YEAR, z: vz * DAYS_PER_YEAR },
        mass: mass * SOLAR_MASS,
    }
}

fn main() -> Result<(), Fault> {
    let simulate = scir! {
        proc square(val v: Vector) -> real { v.x * v.x + v.y * v.y + v.z * v.z }
        proc apart(val a: Vector, val b: Vector) -> Vector {
            record { x = a.x - b.x, y = a.y - b.y, z = a.z - b.z } as Vector
        }
        proc add(to: var Vector, val v: Vector, val k: real) { to.x += v.x * k; to.y += v.y * k; to.z += v.z * k }

        proc energy(bodies: view Body) -> real {
            new e: real;
            for i in 0..len(bodies) {
                val a = bodies[i];
                e += 0.5 * a.mass * square(a.velocity);
                for j in i + 1..len(bodies) {
                    e -= a.mass * bodies[j].mass / sqrt(square(apart(a.position, bodies[j].position)))
                }
            }
            e
        }
        proc advance(bodies: array Body, val dt: real) {
            for i in 0..len(bodies) {
                for j in i + 1..len(bodies) {
                    val d = apart(bodies[i].position, bodies[j].position);
                    val pull = dt / (square(d) * sqrt(square(d)));
                    add(bodies[i].velocity, d, -bodies[j].mass * pull);
                    add(bodies[j].velocity, d, bodies[i].mass * pull)
                }
                add(bodies[i].position, bodies[i].velocity, dt)
            }
        }

        fn(bodies: array Body, val steps: int, energies: acc real) {
            // The Sun balances the planets' momentum.
            for i in 1..len(bodies) { add(bodies[0].velocity, bodies[i].velocity, -bodies[i].mass / bodies[0].mass) }
            energies := energy(bodies);
            for _ in 0..steps { advance(bodies, 0.01) }
            energies := energy(bodies)
        }
    };
    let mut bodies: [Body; 5] = BODIES.map(body);
    simulate.call((&mut bodies, 1000, sink(|energy: f64| println!("{energy:.9}"))))
}
