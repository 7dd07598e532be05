use idealized_algol::prelude::*;

#[test]
fn a_parallel_sum_has_linear_work_and_logarithmic_span() {
    let sum = scir! {
        proc sum(v: view int, out: acc int) {
            if len(v) == 1 { out := v[0] } else {
                new a: int; new b: int;
                split v at len(v) / 2 into left, right { sum(left, a) || sum(right, b) }
                out := a + b
            }
        }
        sum
    };
    for levels in 0..10 {
        let (n, mut total) = (1 << levels, 0);
        let ((), cost) = sum.measure((&vec![1; n as usize], &mut total)).unwrap();
        // A leaf is a call, `==`, `if` and `:=`. A node adds `/`, `||` and `+`.
        assert_eq!(
            (total, cost.work(), cost.span()),
            (n as i64, 4 * n + 7 * (n - 1), 4 + 7 * levels)
        );
    }
}

#[test]
fn a_loop_adds_spans_and_a_parallel_loop_takes_the_longest() {
    let in_turn = scir! { fn(a: array int) { for i in 0..len(a) { a[i] := i } } };
    let at_once = scir! { fn(a: array int) { par for (i, x) in a { for k in 0..i { x := k } } } };
    for n in [1, 10, 100] {
        let mut data = vec![0; n as usize];
        let [first, second] =
            [in_turn.measure((&mut data,)), at_once.measure((&mut data,))].map(|it| it.unwrap().1);
        assert_eq!((first.work(), first.span()), (2 * n, 2 * n));
        assert_eq!((second.work(), second.span()), (1 + n * (n - 1), 1 + 2 * (n - 1)));
    }
}

#[test]
fn the_graph_is_series_parallel() {
    let ((), cost) =
        scir! { new x: int; new y: int; x := 1 || y := 2 * 3; x := y }.measure(()).unwrap();
    let dot = cost.to_dot().unwrap();
    let edges: Vec<_> = dot.lines().filter(|line| line.contains("->")).map(str::trim).collect();
    assert_eq!(edges, ["n0 -> n1;", "n0 -> n2;", "n2 -> n3;", "n1 -> n4;", "n3 -> n4;"]);
    assert!(dot.contains(r#"n0 [label="||"];"#) && dot.contains(r#"n2 [label="*"];"#));
}

#[test]
fn a_large_run_has_a_cost_but_no_graph() {
    let ((), cost) = ia! { for i in 0..5000 { skip } }.measure(()).unwrap();
    assert_eq!((cost.work(), cost.to_dot()), (5000, None));
}

#[test]
fn the_everyday_constructs_have_their_units() {
    let program = ia! { new s: seq int = seq![1, 2]; for x in seq(s) { push(s, abs(x)); break } pop(s); s += s; assert(true) };
    // `+`, `seq`, a round, `abs`, `push`, `pop`, `+`, `:=` and `assert`.
    assert_eq!(program.measure(()).map(|it| it.1.work()), Ok(9));
}
