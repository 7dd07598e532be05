//! Early exits, strings and Rust structs.

pub mod search {
    use idealized_algol::prelude::*;

    fn keys(n: i64) -> Vec<i64> {
        (0..n).map(|k| k * 7919 % n).collect()
    }

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let positions = scir! {
            proc find(v: view int, val key: int) -> int {
                for i in 0..len(v) { if v[i] == key { return i } }
                -1
            }
            fn(v: view int) {
                new total: int;
                for key in 0..2 * len(v) { if key % 3 == 0 { continue } total += find(v, key) }
                total
            }
        };
        positions.call((&keys(n),))
    }

    pub fn rust(n: i64) -> Option<i64> {
        let keys: Vec<i64> = keys(n);
        let find = |key: i64| keys.iter().position(|it| *it == key).map_or(-1, |at| at as i64);
        Some((0..2 * n).filter(|key| key % 3 != 0).map(find).sum())
    }
}

pub mod append {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        scir! { fn(val n: int) { new s: string; for i in 0..n { s := s + "ab" } len(s) } }
            .call((n,))
    }

    pub fn rust(n: i64) -> Option<i64> {
        let mut text: String = String::new();
        for _ in 0..n {
            text += "ab";
        }
        Some(std::hint::black_box(text).len() as i64)
    }
}

pub mod particles {
    use idealized_algol::prelude::*;

    #[derive(Clone, Copy, Default, Data)]
    struct Particle {
        x: f32,
        speed: f32,
    }

    fn start(n: i64) -> Vec<Particle> {
        (0..n).map(|k| Particle { x: k as f32, speed: 0.0 }).collect()
    }

    pub fn algol(n: i64) -> Result<f32, Fault> {
        let swing = scir! {
            fn(all: array Particle) {
                for step in 0..len(all) {
                    for i in 0..len(all) { all[i].speed -= 0.01 * all[i].x; all[i].x += 0.01 * all[i].speed }
                }
            }
        };
        let mut all: Vec<Particle> = start(n);
        swing.call((&mut all,))?;
        Ok(all.iter().map(|it| it.x).sum())
    }

    pub fn rust(n: i64) -> Option<f32> {
        let mut all: Vec<Particle> = start(n);
        for _ in 0..n {
            for it in &mut all {
                it.speed -= 0.01 * it.x;
                it.x += 0.01 * it.speed;
            }
        }
        Some(all.iter().map(|it| it.x).sum())
    }
}
