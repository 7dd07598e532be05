use idealized_algol::prelude::*;

fn main() {
    let man_or_boy = ia! {
        type Thunk = acc int -> comm;
        proc a(val k0: int, x1: Thunk, x2: Thunk, x3: Thunk, x4: Thunk, x5: Thunk, result: acc int) {
            new k: int = k0;
            proc b(r: acc int) { k := k - 1; a(k, b, x1, x2, x3, x4, r) }
            if k <= 0 { new s: int; new t: int; x4(s); x5(t); result := s + t } else { b(result) }
        }
        proc just(n: int, r: acc int) { r := n }
        fn(val k: int) { do r: int { a(k, just(1), just(-1), just(-1), just(1), just(0), r) } }
    };
    let at = |k: i64| man_or_boy.call((k,)).unwrap();
    println!("{}", at(20));

    // The test aliases, so it enters `scir!` as a Rust function.
    let (mut x, mut y) = (0, 0);
    scir! { fn(x: var int, y: var int) { x := #at(20) || y := #at(20) } }
        .call((&mut x, &mut y))
        .unwrap();
    println!("{x} {y}");

    let show = |outcome: Result<(), Fault>| println!("{:?}", outcome.map_err(|fault| fault.kind()));
    show(ia! { proc f() { f() } f() }.run());
    show(pcf! { rec(fn(x: int) { x }) }.run().map(drop));
    show(pcf! { proc f(n: int) -> int { 1 + f(n + 1) } f(0) }.run().map(drop));
    show(pcf! { proc f(val n: int, s: int) -> int { if n == 0 { s } else { f(n - 1, s + 1) } } f(-1, 0) }.run().map(drop));
    show(scir! { proc f() { f() || f() } f() }.run());
    show(scir! { proc f() { f() } f() || f() || f() || f() }.run());
    show(ia! { new a[1 << 50]: int; skip }.run());

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kib: u64 = peak.map_or(0, |it| it.trim_end_matches("kB").trim().parse().unwrap());
    println!("{} 2 GiB", if kib < 2 << 20 { "under" } else { "over" });
}
