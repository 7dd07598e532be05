use idealized_algol::rules::{assign, constant, deref, parallel};
use idealized_algol::{dialect::Sci, dialect::Scir, identifiers, prelude::*};

#[test]
fn the_derivation_of_section_6_2_1() {
    identifiers!(Scir; x: var int, y: var int, z: var int);
    let expected = "\
x: var int (active), y: var int (active), z: var int (passive) ⊢ x := deref(z) || y := deref(z) : comm  [||]
├─ x: var int (active), z: var int (passive) ⊢ x := deref(z) : comm  [:=]
│  ├─ x: var int (active) ⊢ x : var int  [identifier]
│  └─ z: var int (passive) ⊢ deref(z) : int  [deref]
│     └─ z: var int (active) ⊢ z : var int  [identifier]
└─ y: var int (active), z: var int (passive) ⊢ y := deref(z) : comm  [:=]
   ├─ y: var int (active) ⊢ y : var int  [identifier]
   └─ z: var int (passive) ⊢ deref(z) : int  [deref]
      └─ z: var int (active) ⊢ z : var int  [identifier]
";
    assert_eq!(parallel(assign(x, deref(z)), assign(y, deref(z))).explain().to_string(), expected);
}

#[test]
fn the_same_phrase_clashes_in_sci() {
    identifiers!(Sci; x: var int, y: var int, z: var int);
    let judgement = parallel(assign(x, deref(z)), assign(y, deref(z))).explain().judgement();
    assert!(
        judgement.starts_with("x: var int (active), y: var int (active), z: var int (clashing) ⊢"),
        "{judgement}"
    );
}

/// The program is written as it prints, so the two must be the same tokens.
macro_rules! prints_itself {
    ($dialect:ident: $($program:tt)*) => {{
        let squeezed = |text: &str| text.split_whitespace().collect::<String>();
        assert_eq!(squeezed($dialect! { $($program)* }.explain().source()), squeezed(stringify!($($program)*)));
    }};
}

#[test]
fn the_source_form_keeps_just_the_brackets_that_it_needs() {
    prints_itself!(pcf: (1 + 2) * 3 - (4 - 5) < -(6 & 7) or not (true and false));
    prints_itself!(pcf: let f = fn(g: (int -> int) -> int) { fn(val b: bool) { g(succ) } }; 1);
    prints_itself!(scir: new a[2]: real = 0.5; { new x: int; x := 1 } || par for (i, c) in a by 1 { c[0] := real(len(c)) });
    prints_itself!(scir: let [p, q] = [skip, (record { a = 1, b = "b" }.a, 'c').1]; while q == 'd' { p });
    prints_itself!(ma: dcl a := 1; x <- @a; val r = &a; *r := x; do cmd { a := 2 });
}

#[test]
fn types_print_in_the_surface_syntax() {
    let phrase = scir! { fn(f: (var int => comm) -> [view real, ()], r: {b: bool, a: union {x, y: string}}) { skip } };
    assert_eq!(
        phrase.explain().phrase_type(),
        "((var int => comm) -> [view real, ()]) -> {a: union {x, y: string}, b: bool} -> comm"
    );
}

#[test]
fn names_stay_text_in_latex() {
    identifiers!(Scir; my_total: var int);
    let latex = assign(my_total, constant(1)).explain().to_latex();
    assert!(latex.contains(r"\texttt{my\symbol{95}total := 1}") && !latex.contains('_'), "{latex}");
    assert_eq!(latex.matches(r"\AxiomC").count(), 2);
}

#[test]
fn the_everyday_constructs_are_explained() {
    let program = idealized_algol::ia! { fn(p: var {s: seq u8}) {
        for i in (1..=3).rev() { push(p.s, wrapping(u8(i) + 1)); if i == 2 { break } }
    } };
    let explanation = program.explain();
    let body =
        "push(p.s, wrapping(wrapping(u8(i)) + 1u8)); if i == 2 { leave break(skip) } else { skip }";
    assert_eq!(
        explanation.source(),
        format!(
            "fn(p: var {{s: seq u8}}) {{ escape break {{ for i in (1..=3).rev() {{ {body} }} }} }}"
        )
    );
    assert!(
        explanation
            .to_string()
            .contains("p: var {s: seq u8} (active) ⊢ p.s : var seq u8  [component]")
    );
    assert!(explanation.to_latex().contains("QuaternaryInfC"));
}
