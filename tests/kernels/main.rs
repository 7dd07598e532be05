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
const WRITTEN: [&str; 22] = [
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
    "trial!(ia, i32, i32, proc at(v: view i32, val j: int) -> i32 { v[j] } for i in from..to { s += a[i] * at(b, i) });",
    "trial!(ia, i32, i32, proc at(v: view[,] i32, j: int) -> i32 { v[1, j] } for i in from..to { s += b[i] * at(m, i) });",
    "trial!(ia, i32, i32, for i in from..to { a[i] := if i == 0 or i == len(b) - 1 { k } else { b[i - 1] + b[i + 1] } });",
    "trial!(ia, i64, int, for i in (from..=to).rev() { if i - 2 >= 0 and not (to - i < 2) { a[i] := b[i - 2] } else { t += i } });",
    "trial!(ia, i32, i32, for i in from..to { if i < to / 2 { a[i] := b[i + q] } else { a[i] := b[i - q] } });",
    "trial!(scir, u8, u8, par for i in from..to { a[i] := if i > q { b[i - q] } else { k } });",
    "trial!(ia, u8, u8, for i in from..to { if b[i] > 3 { t += 1 } if i > 0 and b[i - 1] < k { a[i + q] := k } });",
    "trial!(ia, i16, i16, for i in from..to { for d in -q..=q + p { s += b[i + d] } });",
    "trial!(ia, i32, i32, for i in from..to { new j: int = i; for d in 0..p % 9 + 2 { a[i] := b[j]; j += 1 } });",
    "trial!(ia, i32, i32, proc step(j: var int) { j += 1 } for i in from..to { new j: int = i; for d in 0..p % 9 + 2 { a[i] := b[j]; step(j) } });",
    "trial!(ia, i16, i16, for i in from..to { for d in 0..p % 9 + 2 { a[i] := a[i] * k } });",
    "trial!(ia, i16, i16, for i in from..to { for d in (0..=4).step_by(p) { s += k; m[1, i + d] := k } });",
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

#[test]
fn kernels_leave_their_neighbours_alone() {
    let source = std::path::Path::new(support::ROOT).join("tests/crates/kernel_neighbours.rs");
    assert_eq!(Rustc::new(Mode::Release).compile(&source).run().trim(), "done");
}

#[test]
fn loops_with_many_names_build() {
    let each = |text: fn(u32) -> String, from, to| (from..to).map(text).collect::<String>();
    let program = |names: u32| {
        format!(
            "scir! {{ fn(v: view int, val k: int) {{ {} let rest = 0 {}; do s: int {{ for i in 0..len(v) {{ {} s += v[i] + rest }} }} }} }}",
            each(|n| format!("val c{n} = k + {n};"), 0, names),
            each(|n| format!(" + c{n}"), 12, names),
            each(|n| format!("s += c{n};"), 0, 12),
        )
    };
    let calls = [26, 40].map(|names| {
        format!("println!(\"{{}}\", {}.call((&[1; 16], 0)).unwrap());", program(names))
    });
    let source = format!("use idealized_algol::prelude::*;\nfn main() {{ {} }}", calls.concat());
    let printed =
        Rustc::new(Mode::Release).compile(&support::write("kernels", "names", &source)).run();
    assert_eq!(printed, format!("{}\n{}\n", 16 * (1 + 25 * 13), 16 * (1 + 39 * 20)));
}
