//! Nested patterns, and `try` as an expression.

use idealized_algol::prelude::*;

#[test]
fn the_first_arm_that_matches_is_taken() {
    let program = pcf! {
        type Bit = union { o, i };
        proc bit(b: bool) -> Bit { if b { 'i } else { 'o } }
        fn(a: bool, b: bool) { case (bit(a), bit(b)) { ('i, _) => 1, (_, 'i) => 2, ('o, 'o) => 3 } }
    };
    let all = [(true, true), (true, false), (false, true), (false, false)];
    assert_eq!(all.map(|it| program.call(it)), [1, 1, 2, 3].map(Ok));
}

#[test]
fn an_arm_that_is_reached_in_several_ways_is_written_once() {
    let moved = String::from("other");
    let program = ma! {
        val n = 's('s('z)) as rec N union { z, s: N };
        case (n, 'z as union { z, s: int }) { ('s('z), 'z) => "one", ('z, 's(_)) => "zero", _ => #(moved) }
    };
    assert_eq!(program.run(), Ok("other".to_owned()));
}

#[derive(Clone, Debug, Default, Data)]
enum Shape {
    #[default]
    Dot,
    Line(Segment),
}

#[derive(Clone, Debug, Default, Data)]
struct Segment {
    from: u8,
    to: u8,
}

#[test]
fn patterns_take_rust_types_apart_and_arms_may_return() {
    let length = scir! {
        proc length(s: Shape) -> u8 {
            case 'some(s) { 'some('Line({from, to = end})) => { if end < from { return 0 } end - from }, 'some('Dot) => 1 }
        }
        length
    };
    let shapes = [
        Shape::Dot,
        Shape::Line(Segment { from: 2, to: 9 }),
        Shape::Line(Segment { from: 9, to: 2 }),
    ];
    assert_eq!(shapes.map(|it| length.call((it,))), [1, 7, 0].map(Ok));
}

#[test]
fn a_try_gives_the_result_that_it_comes_to() {
    let seven = |n: i64| n as u8 + 7;
    let program = scir! {
        fn(n: int) {
            val found = try none { for i in 0..n { if i * i > n { raise none } } 'small(n) } catch { 'large };
            val byte: u8 = try e { if n > 3 { raise e } else { 200 } } catch { 100 };
            (case found { 'small(n) => n, 'large => -1 } + try e: int { raise e(55) } catch x { x + 5 },
             byte + try e { #seven(n) } catch { #seven(0) })
        }
    };
    assert_eq!([1, 9].map(|n| program.call((n,))), [Ok((61, 208)), Ok((59, 116))]);
}

#[test]
fn two_variables_are_matched_as_a_pair_of_their_values() {
    let program = scir! {
        new p: (int, int) = (1, 2);
        new q: (int, int) = (3, 4);
        case (p, q) { ((a, _), (_, d)) => a * 10 + d }
    };
    assert_eq!(program.run(), Ok(14));
}

#[test]
fn the_only_arm_may_be_a_name() {
    assert_eq!(pcf! { case (1, 2) { both => both.1 } }.run(), Ok(2));
}
