//! Rust structs and enums as records and unions, and the fields of variables.

use idealized_algol::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Data)]
struct Point<T> {
    y: T,
    x: T,
}

#[derive(Clone, Debug, Default, PartialEq, Data)]
struct Body {
    at: Point<f32>,
    r#type: String,
    path: Vec<Shape>,
}

#[derive(Clone, Debug, Default, PartialEq, Data)]
enum Shape {
    #[default]
    Dot,
    Circle(u8),
    Group {
        parts: Vec<Shape>,
    },
}

#[test]
fn fields_are_assigned_in_the_callers_vec() {
    let program = scir! {
        proc twice(x: var f32) { x *= 2.0 }
        fn(all: array Body) { par for (i, b) in all {
            b.at.x := 1.5 + f32(i); twice(b.at.x); b.r#type += "moved"; push(b.path, 'Circle(200) as Shape)
        } }
    };
    let mut all = vec![Body::default(); 2];
    program.call((&mut all,)).unwrap();
    assert_eq!(
        all[1],
        Body {
            at: Point { x: 5.0, y: 0.0 },
            r#type: "moved".into(),
            path: vec![Shape::Circle(200)]
        }
    );
}

#[test]
fn records_and_unions_cross_to_rust() {
    type Bytes = Point<u8>;
    assert_eq!(
        ia! { new v: u8 = 2; record { x = 255, y = v, dropped = 1 / 0 } as Bytes }.run(),
        Ok(Point { x: 255, y: 2 })
    );
    let swap =
        pcf! { proc swap(p: Bytes) -> Bytes { let {x, y} = p; record { x = y, y = x } } swap };
    assert_eq!(swap.call((Point { x: 1, y: 2 },)), Ok(Point { x: 2, y: 1 }));
    assert_eq!(
        ma! { ret 'Group(seq!['Dot as Shape]) as Shape }.run(),
        Ok(Shape::Group { parts: vec![Shape::Dot] })
    );
}

#[test]
fn case_takes_an_enum_apart() {
    let size = scir! {
        proc size(val s: Shape) -> int {
            case s { 'Circle(r) => int(r), 'Group(parts) => { new n: int; for p in parts { n += size(p) } n }, _ => 1 }
        }
        size
    };
    let inner = Shape::Group { parts: vec![Shape::Circle(40)] };
    assert_eq!(size.call((Shape::Group { parts: vec![Shape::Dot, inner, Shape::Dot] },)), Ok(42));
}

#[test]
fn a_field_is_a_variable_down_a_recursion_and_in_a_library() {
    type Pair = ty!({left: {n: int}, right: int});
    let clear: program!(ia: var Pair -> comm) =
        ia! { fn(p: var Pair) { p.right := p.left.n } }.boxed();
    let program = ia! {
        proc count(val n: int, c: var {n: int}) { if n > 0 { c.n += 1; count(n - 1, c) } }
        new s: seq Pair = seq![record { left = record { n = 2 }, right = 0 }];
        count(40, s[0].left); #clear(s[0]); s[0].right
    };
    assert_eq!(program.run(), Ok(42));
}

#[test]
fn a_field_is_assigned_in_a_variable_that_is_stored_otherwise() {
    let program = ia! {
        type L = rec L union {nil, cons: L};
        proc mark(p: var {l: union {nil, cons: L}, n: int}) { p.l := 'cons('nil); p.n := 2 }
        new p: {l: L, n: int} = record { l = 'nil, n = 0 };
        mark(p);
        p.n + case p.l { 'nil => 0, 'cons(_) => 1 }
    };
    assert_eq!(program.run(), Ok(3));
}
