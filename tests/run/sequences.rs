//! Strings and sequences.

use crate::kind;
use idealized_algol::prelude::*;

#[test]
fn sequences_cross_as_vecs() {
    let program = scir! { fn(all: var seq seq u8, rows: array seq u8, more: seq u8, out: acc seq u8) {
        push(all, more); push(all[0], 9); all[0][0] += 1; rows[0] += all[0]; out := rows[0]
    } };
    let (mut all, mut rows, mut seen) = (Vec::new(), [vec![7]], Vec::new());
    program.call((&mut all, &mut rows, &[1, 2], sink(|it| seen.push(it)))).unwrap();
    assert_eq!((all, seen), (vec![vec![2, 2, 9]], vec![vec![7, 2, 2, 9]]));
}

#[test]
fn sequences_are_values_in_the_dialects_without_variables() {
    assert_eq!(
        pcf! { val s = seq![1, 2] + seq![]; (s[1] + len(s), s + s < seq![1, 3]) }.run(),
        Ok((4, true))
    );
    assert_eq!(
        ma! { dcl s := chars("né"); s += seq!['e']; x <- @s; ret string(x) + string(1.5) }.run(),
        Ok("née1.5".into())
    );
}

#[test]
fn elements_meet_at_their_common_type_and_convert() {
    let program = scir! {
        type Tree = rec T union {leaf: int, node: seq T};
        proc sum(val t: Tree) -> int { case t { 'leaf(n) => n, 'node(all) => { new s: int; for x in all { s += sum(x) } s } } }
        proc reversed<A>(val all: seq A) -> seq A { new r: seq A; for i in (0..len(all)).rev() { r += seq![all[i]] } r }
        (sum('node(seq!['leaf(1), 'node(seq!['leaf(2)]), 'node(seq![])])), reversed(chars("ab")))
    };
    assert_eq!(program.run(), Ok((3, vec!['b', 'a'])));
}

#[test]
fn an_element_is_found_afresh_at_each_use() {
    let shrunk = ia! {
        proc f(e: var int, s: var seq int) { pop(s); e := 7 }
        new s: seq int = seq![1]; f(s[0], s)
    };
    assert_eq!(kind(shrunk.run()), Err(FaultKind::Index));
    assert_eq!(kind(ia! { new s: seq int; pop(s) }.run()), Err(FaultKind::Index));
    let grown = ia! { new s: seq string = seq!["a"]; for x in s { for i in 0..99 { push(s, x + s[0]) } s[0] += s[1] } s += s; (len(s), s[100]) };
    assert_eq!(grown.run(), Ok((200, "aaa".into())));
}

#[test]
fn appending_reads_the_old_value_and_leaves_it_after_a_fault() {
    let program = ia! { fn(s: var string, val d: int) { s := s + '-' + s + string(1 / d) } };
    let mut text = String::from("a");
    assert_eq!((kind(program.call((&mut text, 0))), &*text), (Err(FaultKind::Division), "a"));
    assert_eq!((program.call((&mut text, 1)), &*text), (Ok(()), "a-a1"));
}

#[test]
fn a_pair_that_is_a_variable_is_read_and_then_assigned() {
    let program = ia! { fn(out: acc string) {
        proc grow(s: var string, q: var seq int) { s += "b"; push(q, 2); q[0] := 5 }
        grow((out, "a"), (fn(q: seq int) { out := string(q[0] + len(q)) }, seq![1]))
    } };
    let mut seen = Vec::new();
    program.call((sink(|it| seen.push(it)),)).unwrap();
    assert_eq!(seen, ["ab", "3", "6"]);
}

#[test]
fn rust_functions_take_references_and_give_sequences_or_nothing() {
    let seen = std::sync::Mutex::new(Vec::new());
    let log =
        |label: &str, n: i64, all: &[f32]| seen.lock().unwrap().push(format!("{label}{n}{all:?}"));
    let words = |text: &String| text.split(' ').map(String::from).collect::<Vec<_>>();
    let program = scir! {
        new a[1]: f32 = 0.5;
        for w in #words("x y") { #log(w, 1, a) }
        val _ = #log("z", 2, seq![1.5]);
        skip
    };
    program.run().unwrap();
    assert_eq!(*seen.lock().unwrap(), ["x1[0.5]", "y1[0.5]", "z2[1.5]"]);
}

#[test]
fn a_sequence_is_never_longer_than_an_int_can_say() {
    let program =
        scir! { fn(val n: int) { new s: seq () = seq![()]; for i in 0..n { s += s } len(s) } };
    assert_eq!(program.call((62,)), Ok(1 << 62));
    assert_eq!(kind(program.call((63,))), Err(FaultKind::Length));
}

#[test]
fn a_pair_that_only_looks_like_a_variable_keeps_its_halves() {
    let program = ia! { fn(s: var string, truth: var bool) {
        let both = (s, "b");
        let unlike = (fn(b: bool) { truth := b }, 7i8);
        (both.0).0(both.0 + both.1);
        unlike.0(unlike.1 > 0)
    } };
    let (mut s, mut truth) = ("a".to_owned(), false);
    program.call((&mut s, &mut truth)).unwrap();
    assert_eq!((&*s, truth), ("ab", true));
}
