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
