//! An optimised build, which leaves checks out of loops, must give the results, the faults and the
//! state at a fault of `measure`, which never does.
//!
//! `RANDOM_SEED` is the first seed, and `RANDOM_PROGRAMS` says how many loops there are.

mod loops;
#[path = "../support/mod.rs"]
mod support;

use support::{Mode, Rustc};

const IN_A_CRATE: u64 = 24;

/// Cases that the random loops are unlikely to hit.
const WRITTEN: [&str; 10] = [
    "trial!(ia, i32, i32, for i in from..to { a[i] := b[i + q] });",
    "trial!(ia, i16, i16, for i in from..to { s += b[i] });",
    "trial!(ia, i64, int, proc both(x: var int, y: var int) { for i in from..to { x += 1; a[i] := b[y] } } t := 0; both(t, t));",
    "trial!(ia, i32, i32, proc both(x: array i32, y: view i32) { for i in 1..to { x[i] := y[i - 1] * k } } both(a, a));",
    "trial!(ia, i64, int, for i in from..to { if b[i] > k { s := b[i] } else { s += b[i] } });",
    "trial!(ia, i32, i32, for i in from..to { a[i] := b[i]; a[i] := a[i] * k });",
    "trial!(ia, i32, i32, for i in 1..to { a[i] := a[i - 1] * k });",
    "trial!(ia, i64, int, for i in from..to { s += b[i]; t += 100 / (b[i] + k) });",
    "trial!(ia, u8, u8, for i in from..to { t += int(b[i]) * p; a[i] := u8(min(int(b[i]) + q, 255) / 2) });",
    "trial!(ia, u8, u8, for i in from..to { a[i] := b[i + int(b[i] & 1)]; m[i % 3, i] := a[t] });",
];

fn setting(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|it| it.parse().unwrap())
}

/// How many runs of these trials ended well, and how many faulted.
fn outcomes(name: &str, trials: &[String]) -> [u64; 2] {
    let source = format!(
        "#[macro_use]\n#[path = {:?}]\nmod trials;\nuse idealized_algol::prelude::*;\nuse trials::compare;\nfn main() {{\n{}}}",
        format!("{}/tests/crates/kernel_trials.rs", support::ROOT),
        trials
            .iter()
            .map(|it| format!("    std::hint::black_box::<fn()>(|| {{ {it} }})();\n"))
            .collect::<String>(),
    );
    let printed =
        Rustc::new(Mode::Release).compile(&support::write("kernels", name, &source)).run();
    let counts: Vec<u64> = printed.split_whitespace().map(|it| it.parse().unwrap()).collect();
    assert_eq!(counts.len(), 2 * trials.len());
    [0, 1].map(|kind| counts.iter().skip(kind).step_by(2).sum())
}

#[test]
fn written_loops_keep_their_outcomes() {
    let [ended, faulted] = outcomes("written", &WRITTEN.map(String::from));
    assert!(ended > 500 && faulted > 500, "{ended} runs ended well, and {faulted} faulted");
}

#[test]
fn random_loops_keep_their_outcomes() {
    let first = setting("RANDOM_SEED").unwrap_or(0);
    let end = first + setting("RANDOM_PROGRAMS").unwrap_or(IN_A_CRATE);
    for start in (first..end).step_by(IN_A_CRATE as usize) {
        let trials: Vec<_> = (start..end.min(start + IN_A_CRATE)).map(loops::trial).collect();
        let [ended, faulted] = outcomes(&format!("from_{start}"), &trials);
        println!("from seed {start}: {ended} runs ended well, and {faulted} faulted");
        assert!(ended > 0 && faulted > 0);
    }
}
