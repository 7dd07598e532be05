//! Each ALGOL program beside the Rust that people write for it, with iterators, slices, rayon and
//! no overflow checks: `cargo bench --bench speed [filter]`.
//!
//! divan times each side. The table at the end comes from rounds in which the
//! two sides take turns, so that a noisy machine slows both alike. The filter
//! `sweep` picks the last tables, which give the cost of one fork at each size.

mod floats;
mod inputs;
mod integers;
mod loops;
mod parallel;
mod recursion;
mod sequential;
mod shapes;
mod sweep;

use rayon::ThreadPoolBuilder;
use std::fmt::{self, Debug, Display, Formatter};
use std::time::{Duration, Instant};

const ROUNDS: usize = 61;
/// The programs whose time is close to linear in their size.
const SCALED: &[&str] = &["sieve", "higher_order", "append", "n_body", "quicksort"];

/// Two programs that must give the same answer.
#[derive(Clone, Copy)]
struct Contest {
    name: &'static str,
    algol: fn(i64) -> String,
    rust: fn(i64) -> String,
    size: i64,
    /// Whether it is an array kernel over floats.
    is_float: bool,
    is_parallel: bool,
}

impl Display for Contest {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)
    }
}

fn shown(answer: impl Debug) -> String {
    format!("{answer:?}")
}

macro_rules! contests {
    ($($group:ident::$name:ident($size:expr) $is_parallel:literal;)*) => {
        const CONTESTS: &[Contest] = &[$(Contest {
            name: stringify!($name),
            size: $size,
            is_float: matches!(stringify!($group).as_bytes(), b"floats" | b"shapes"),
            algol: |size| shown($group::$name::algol(divan::black_box(size)).expect("no fault")),
            rust: |size| shown($group::$name::rust(divan::black_box(size))),
            is_parallel: $is_parallel,
        }),*];
    };
}

contests! {
    floats::matrix_by_rows(300) true;
    floats::matrix_in_two_dimensions(300) false;
    floats::matrix_by_columns(300) true;
    floats::jacobi(300) false;
    floats::jacobi_in_two_dimensions(1_000) true;
    floats::saxpy(20_000) false;
    floats::particles(2_000) false;
    floats::n_body(100_000) false;
    floats::spectral_norm(700) true;
    floats::dot_in_cache(20_000) true;
    floats::dot_in_memory(20_000_000) true;
    shapes::guarded_stencil(20_000) false;
    shapes::short_rows(20_000) false;
    shapes::convolution(1_000_000) false;
    integers::count_below(100_000) false;
    integers::sum(100_000) false;
    integers::add_i32(20_000) false;
    integers::add_i64(20_000) false;
    integers::blur(1_000) false;
    integers::brighten(1_000_000) false;
    integers::search(4_000) false;
    integers::sieve(5_000_000) false;
    integers::fannkuch(9) false;
    loops::histogram(10_000_000) true;
    loops::scatter(2_000_000) true;
    loops::stable_sort(1_000_000) true;
    recursion::fibonacci(33) false;
    recursion::ackermann(8) false;
    recursion::takeuchi(8) false;
    recursion::hanoi(23) false;
    recursion::binary_tree(17) false;
    sequential::higher_order(20_000_000) false;
    sequential::append(5_000_000) false;
    sequential::fine_grain(20_000_000) false;
    sequential::parallel_or_sequence(20_000_000) false;
    parallel::quicksort(1_000_000) true;
    parallel::parallel_fibonacci(31) true;
    parallel::fibonacci_beside_chili(31) true;
}

#[divan::bench(args = CONTESTS, sample_count = 5, sample_size = 1)]
fn algol(contest: &Contest) -> String {
    (contest.algol)(contest.size)
}

#[divan::bench(args = CONTESTS, sample_count = 5, sample_size = 1)]
fn rust(contest: &Contest) -> String {
    (contest.rust)(contest.size)
}

/// The least time of each side, on a pool of that many threads.
fn race(contest: &Contest, threads: usize) -> [Duration; 2] {
    let mut best: [Duration; 2] = [Duration::MAX; 2];
    let pool = ThreadPoolBuilder::new().num_threads(threads).build().expect("a pool");
    for _ in 0..ROUNDS {
        let [(algol, first), (rust, second)] = [contest.algol, contest.rust].map(|side| {
            let start: Instant = Instant::now();
            (pool.install(|| side(contest.size)), start.elapsed())
        });
        assert_eq!(algol, rust, "{contest} gives two answers");
        best = [best[0].min(first), best[1].min(second)];
    }
    best
}

fn main() {
    divan::main();
    let filter: String =
        std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    println!(
        "| program | ALGOL | Rust | ratio | gain from a second thread, ALGOL and Rust |\n|---|---|---|---|---|"
    );
    let mut logarithms: Vec<f64> = Vec::new();
    for contest in CONTESTS.iter().filter(|contest| contest.name.contains(&filter)) {
        let [algol, rust] = race(contest, 2);
        logarithms.extend(contest.is_float.then(|| algol.div_duration_f64(rust).ln()));
        let gain: String = match contest.is_parallel {
            true => {
                let alone: [Duration; 2] = race(contest, 1);
                format!(
                    "{:.2}, {:.2}",
                    alone[0].div_duration_f64(algol),
                    alone[1].div_duration_f64(rust)
                )
            }
            false => String::new(),
        };
        println!(
            "| {contest} | {algol:.1?} | {rust:.1?} | {:.2} | {gain} |",
            algol.div_duration_f64(rust)
        );
    }
    if !logarithms.is_empty() {
        let mean: f64 = logarithms.iter().sum::<f64>() / logarithms.len() as f64;
        println!("\nThe geometric mean of the float kernels' ratios is {:.2}.", mean.exp());
    }
    println!("\n| time at ten times the size | ALGOL | Rust |\n|---|---|---|");
    for contest in
        CONTESTS.iter().filter(|it| it.name.contains(&filter) && SCALED.contains(&it.name))
    {
        let (small, large) =
            (race(&Contest { size: contest.size / 10, ..*contest }, 2), race(contest, 2));
        let [algol, rust]: [f64; 2] = [0, 1].map(|side| large[side].div_duration_f64(small[side]));
        println!("| {contest} | {algol:.1} | {rust:.1} |");
    }
    if "sweep".contains(&filter) {
        sweep::print();
    }
}
