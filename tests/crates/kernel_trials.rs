//! Runs a loop on many inputs, as it is and with every check. `tests/kernels` includes it.

use idealized_algol::prelude::*;

const INPUTS: u64 = 400;

/// The arguments that every loop takes.
#[derive(Clone, Debug, PartialEq)]
pub struct State<T> {
    pub a: Vec<T>,
    pub b: Vec<T>,
    pub m: Vec<T>,
    pub keys: Vec<i64>,
    pub s: T,
    pub t: i64,
    pub k: T,
    pub numbers: [i64; 4],
}

/// SplitMix64. This crate is built with nothing but the library.
struct Random(u64);

impl Random {
    fn of<N: TryFrom<i128> + TryInto<i128>>(&mut self, range: std::ops::Range<N>) -> N {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        let [start, end]: [i128; 2] =
            [range.start, range.end].map(|it| it.try_into().ok().unwrap());
        N::try_from(start + (((end - start) * i128::from(mixed >> 8)) >> 56)).ok().unwrap()
    }
}

/// Mostly harmless, but near every edge: of an array, and of the type in one element or in the sum.
fn state<T: TryFrom<i128> + Default>(seed: u64) -> State<T> {
    let random = &mut Random(seed);
    let len = if seed % 16 == 0 { random.of(1000..9000) } else { random.of(16..90) };
    let all = 8 * size_of::<T>() as u32;
    let bits = [2, all / 2 - 1, all - 7, random.of(0..all + 1)][random.of(0..4)];
    let is_signed = random.of(0..2) == 0;
    let number = |random: &mut Random, bits: u32| loop {
        let wanted = random.of(if is_signed { -1 << bits } else { 0 }..1 << bits);
        if let Ok(number) = T::try_from(wanted) {
            break number;
        }
    };
    let data = |random: &mut Random, len: i64| {
        let spike = random.of(0..6 * len);
        (0..len).map(|at| number(random, if at == spike { all } else { bits })).collect()
    };
    let near = |random: &mut Random, usual: i64| match random.of(0..40) {
        0 => [i64::MAX, i64::MIN, 1 << 62, 1 << 32][random.of(0..4)],
        1..=7 => usual + random.of(-3..4),
        _ => usual,
    };
    let (margin, scale) = (random.of(0..4), random.of(1..3));
    let (start, factor) = ([bits, all][random.of(0..2)], [1, 3, bits][random.of(0..3)]);
    State {
        a: data(random, len),
        b: data(random, len),
        m: data(random, 3 * len),
        keys: (0..len)
            .map(|at| if random.of(0..3 * len) == 0 { len } else { at * 7 % len })
            .collect(),
        s: number(random, start),
        t: near(random, 0),
        k: number(random, factor),
        numbers: [
            near(random, scale),
            near(random, 1),
            near(random, margin).clamp(-9, len),
            near(random, len / scale - margin).clamp(-9, len + 9),
        ],
    }
}

/// Prints how many runs ended well and how many faulted. `run` measures if it is told to.
pub fn compare<T: TryFrom<i128> + Data + PartialEq + std::fmt::Debug>(
    source: &str,
    run: &dyn Fn(&mut State<T>, bool) -> Result<(), Fault>,
) {
    let mut faults = 0;
    for seed in 0..INPUTS {
        let (mut fast, mut checked) = (state::<T>(seed), state::<T>(seed));
        let [found, wanted] = [run(&mut fast, false), run(&mut checked, true)];
        assert_eq!(found, wanted, "on input {seed} of {source}");
        // Which other rounds of a parallel loop have run by the time of a fault is not promised.
        let is_promised = wanted.is_ok() || !source.contains("par for");
        assert!(fast == checked || !is_promised, "another state on input {seed} of {source}");
        faults += u64::from(wanted.is_err());
    }
    println!("{} {faults}", INPUTS - faults);
}

macro_rules! trial {
    ($dialect:ident, $rust:ty, $of:ident, $($body:tt)*) => {{
        let program = $dialect! {
            fn(a: array $of, b: view $of, m: array[,] $of, keys: view int, s: var $of, t: var int,
               val k: $of, val p: int, q: int, val from: int, val to: int) { $($body)* }
        };
        compare::<$rust>(stringify!($of: $($body)*), &|it, measures| {
            let [p, q, from, to] = it.numbers;
            let m = shaped(&mut it.m[..], [3, it.a.len()]);
            let all = (&mut it.a, &it.b, m, &it.keys, &mut it.s, &mut it.t, it.k, p, q, from, to);
            if measures { program.measure(all).map(|((), _)| ()) } else { program.call(all) }
        });
    }};
}
