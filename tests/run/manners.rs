//! The macros beside the user's own names and macros. `tests/builds.rs` tries other editions and lints.

use idealized_algol::prelude::*;

#[test]
fn algol_and_rust_names_never_capture_each_other() {
    let (x, __splice1, __identifier3) = (1, 20, 300);
    assert_eq!(pcf! { val x = 4000; x + #x + #(x + __splice1 + __identifier3) }.run(), Ok(4322));
}

#[test]
fn words_that_are_not_reserved_can_be_names() {
    let program = scir! {
        do result: int {
            new len: int = 1; new real: int = 2; new at: int = 1; new into: int; new by: int = 1; new größe: int; new r#fn: int;
            new record: bool = true; new case: int; new open: int; new raise: int; new module: int; new exit: int; new rec: int;
            new a[2]: int;
            split a at at into by, catch { by[0] := len + real }
            par for (i, x) in a by by { x[0] := x[0] + by }
            if record { case := 1; open := case + 1; raise := open; module := raise; exit := module; rec := exit }
            r#fn := a[0]; größe := r#fn; into := größe;
            result := into * 10 + rec
        }
    };
    assert_eq!(program.run(), Ok(42));
}

#[test]
fn fragments_of_a_users_macro_keep_their_meaning() {
    macro_rules! scaled {
        ($name:ident, $of:ty, $factor:expr, $rust:expr, $start:literal, $body:block) => {
            ia! { do $name: $of { $name := $start * $factor + #$rust; if true $body } }
        };
    }
    let outside = 100;
    assert_eq!(scaled!(r, i64, 1 + 2, outside, -2, { skip }).run(), Ok(94));
}

#[test]
fn a_statement_ends_at_its_closing_brace() {
    let program = ia! { do x: int { new y: int; if true { x := 1 } (if x > 0 { y } else { x }) := 2; { x := x + y } ; ; } };
    assert_eq!(program.run(), Ok(3));
}

#[test]
fn a_lifetime_fragment_is_a_variant_and_a_pattern() {
    macro_rules! unwrapped {
        ($full:lifetime, $empty:lifetime) => {
            pcf! { case (if true { $full(4) } else { $empty }) { $full(n) => n, $empty => 0 } }
        };
    }
    assert_eq!(unwrapped!('some, 'none).run(), Ok(4));
}

#[test]
fn doc_comments_are_comments() {
    macro_rules! documented {
        ($(#[$doc:meta])* $name:ident) => { pcf! { $(#[$doc])* val $name = 1; $name } };
    }
    let program = scir! {
        //! A program.
        /// A type.
        type Sign = union { /** Up. */ up, down };
        /// A procedure.
        proc size(/** A parameter. */ all: seq { /** A field. */ sign: Sign }) -> int {
            case all[0].sign {
                /// An arm.
                'up => 1,
                'down => 0,
            }
        }
        size(seq![record { sign = 'up }]) + #(documented! { /** A name. */ one })
        /// Nothing.
    };
    assert_eq!(program.run(), Ok(2));
}

#[test]
fn a_part_of_a_disjoint_pair_may_have_commas() {
    let program = scir! { new a[2]: int; [split a at 1 into l, r { l[0] := 1 }, skip].0; a[0] };
    assert_eq!(program.run(), Ok(1));
}

#[test]
fn conversions_chain() {
    assert_eq!(ia! { new x: int = 2; x as var int as int }.run(), Ok(2));
}

#[test]
fn a_type_variable_can_be_written_by_hand() {
    use idealized_algol::types::{Type, TypeVar, Unbounded};
    fn is_type<T: Type>() {}
    is_type::<TypeVar<idealized_algol::label!(A), Unbounded>>();
}

#[test]
fn callable_is_the_bound_for_a_call() {
    use idealized_algol::{Callable, Program, dialect::Pcf, types::Type};
    fn twice<T: Type + Callable<(i64,), i64>>(program: &Program<Pcf, T>) -> Result<i64, Fault> {
        program.call((program.call((1,))?,))
    }
    let double: program!(pcf: int -> int) = pcf! { fn(n: int) { 2 * n } }.boxed();
    assert_eq!(twice(&double), Ok(4));
}

#[forbid(non_camel_case_types, non_snake_case)]
#[test]
fn expansions_pass_the_lints_on_names() {
    let modular = scir! {
        interface counter { type state; zero: state; read: state -> int }
        module plain: counter { type state = int; let zero = 7; proc read(s: state) -> int { s } }
        plain.read(plain.zero)
    };
    let sited = da! { site far_away; at far_away { ret 1 } };
    idealized_algol::identifiers!(idealized_algol::dialect::Pcf; some_name: int);
    let by_hand = idealized_algol::rules::lambda(some_name, some_name);
    assert_eq!((modular.run(), sited.run(), by_hand.call((2,))), (Ok(7), Ok(1), Ok(2)));
}
