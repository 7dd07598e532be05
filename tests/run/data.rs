use idealized_algol::prelude::*;

#[test]
fn strings_and_characters() {
    let greet =
        scir! { fn(name: string, out: var string) { if name < "m" { out := "hello, " + name } } };
    let mut out = String::new();
    greet.call(("ada", &mut out)).unwrap();
    greet.call((String::from("zed"), &mut out)).unwrap();
    assert_eq!(out, "hello, ada");
    assert_eq!(pcf! { (if 'a' < 'é' { 'y' } else { 'n' }, "a\n" == "a\n") }.run(), Ok(('y', true)));
}

#[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
struct Version(u8, String);

impl Data for Version {}

#[test]
fn a_rust_type_is_data_by_one_impl() {
    let newest = scir! {
        fn(all: view Version) { do best: Version { for i in 0..len(all) { if all[i] > best { best := all[i] } } } }
    };
    let all = vec![Version(1, "b".into()), Version(2, "a".into()), Version(1, "c".into())];
    assert_eq!(newest.call((&all,)), Ok(Version(2, "a".into())));
}

#[test]
fn values_that_own_memory_are_shared_and_written_in_parallel() {
    let mut words = vec![String::new(); 100];
    let fill = scir! { fn(a: array string) { new stem: string = "x"; par for (i, w) in a { w := stem + #(|i: i64| i.to_string())(i) } } };
    fill.call((&mut words,)).unwrap();
    assert_eq!(words, (0..100).map(|i| format!("x{i}")).collect::<Vec<_>>());
}

#[test]
fn sources_and_sinks_keep_their_order() {
    let running_total = scir! {
        fn(input: source int, out: acc int) { new x: int; new sum: int; for i in 0..3 { input(x); sum := sum + x; out := sum } }
    };
    let (mut numbers, mut seen) = (1.., Vec::new());
    running_total.call((source(|| numbers.next().unwrap()), sink(|n| seen.push(n)))).unwrap();
    assert_eq!(seen, [1, 3, 6]);
}

#[test]
fn a_type_takes_the_arguments_of_the_type_that_it_is_the_same_as() {
    let (mut x, mut seen) = (1, 0);
    ia! { fn(v: (acc int, int), a: int -> comm) { v := v + 1; a(v) } }
        .call((&mut x, sink(|n| seen = n)))
        .unwrap();
    assert_eq!((x, seen), (2, 2));
    assert_eq!(pcf! { fn() { 7 } }.call(()), Ok(7));
    assert_eq!(ia! { fn(x: var int) { (x, x) } }.call((&mut 3,)), Ok((3, 3)));
}

#[cfg(feature = "bigint")]
#[test]
fn big_integers_do_not_overflow() {
    let factorial = pcf! { proc f(val n: int) -> bigint { if n == 0 { bigint(1) } else { bigint(n) * f(n - 1) } } f(30) };
    assert_eq!(factorial.run().unwrap().to_string(), "265252859812191058636308480000000");
    assert_eq!(crate::kind(pcf! { bigint(1) % bigint(0) }.run()), Err(FaultKind::Division));
}

#[test]
fn a_tuple_is_an_argument_for_a_pair_wherever_data_is() {
    let program = scir! {
        fn(p: (int, string), all: seq (int, u8), v: view (int, int), a: array (int, int), last: var (bool, int)) {
            par for i in 0..len(a) { a[i] := (v[i].1, v[i].0) }
            last := (p.1 == "two", p.0 + int(all[0].1))
        }
    };
    let (mut a, mut last) = ([(0, 0); 2], (false, 0));
    program
        .call(((1, "two".to_owned()), vec![(3, 4)], &[(5, 6), (7, 8)], &mut a, &mut last))
        .unwrap();
    assert_eq!((a, last), ([(6, 5), (8, 7)], (true, 5)));
    let nested = ma! { proc(p: (int, (int, bool)), r: ref (int, int)) { *r := (p.0, p.1.0) } };
    assert_eq!(nested.call(((1, (2, true)), &mut (0, 0))), Ok((1, 2)));
    assert_eq!(fa! { fn(s: seq (int, int)) { s[0].1 } }.call((vec![(1, 2)],)), Ok(2));
}
