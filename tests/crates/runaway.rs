//! Thirty-two threads that all recurse for ever use little more memory than one.

use idealized_algol::{prelude::*, with_stack_limit};

const LIMIT: usize = 256 << 20;

fn main() {
    // The pause lets every thread start before the first round ends the run.
    let paused = |n: i64| {
        std::thread::sleep(std::time::Duration::from_millis(100));
        n
    };
    let rounds = scir! {
        proc f(val n: int) -> int { 1 + f(n) }
        new a[32]: int; par for (i, x) in a { x := f(#paused(i)) }
    };
    let chain = scir! { proc f() { new x: int; for i in 0..20 { x := (x ^ i) + 1 } || f() } f() };
    for outcome in with_stack_limit(LIMIT, || [rounds.run(), chain.run()]) {
        println!("{:?}", outcome.map_err(|fault| fault.kind()));
    }

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kib: usize = peak.map_or(0, |it| it.trim_end_matches("kB").trim().parse().unwrap());
    println!("{} three times the limit", if kib << 10 < 3 * LIMIT { "under" } else { "over" });
}
