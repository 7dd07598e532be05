//! Programs with known answers, each in every dialect that accepts it.

/// An answer as the cases write it: reals to nine places.
trait Answer {
    fn text(&self) -> String;
}

impl Answer for f64 {
    fn text(&self) -> String {
        format!("{self:.9}")
    }
}

impl Answer for i64 {
    fn text(&self) -> String {
        self.to_string()
    }
}

impl Answer for bool {
    fn text(&self) -> String {
        self.to_string()
    }
}

/// One test for each dialect. `result` runs an expression; `output` collects what an acceptor receives.
macro_rules! case {
    ($name:ident in [$($dialect:ident),+] $how:ident $verb:ident $answer:tt: $($program:tt)*) => {
        case!(@each $name [$($dialect)+] $how $verb $answer { $($program)* });
    };
    (@each $name:ident [$($dialect:ident)+] $how:ident $verb:ident $answer:tt $program:tt) => {
        paste::paste! {$(
            #[test]
            fn [<$name _in_ $dialect>]() {
                let outcome = case!(@$how idealized_algol::$dialect! $program);
                assert_eq!(outcome.map_err(|fault| fault.kind()), case!(@$verb $answer));
            }
        )+}
    };
    (@result $phrase:expr) => { $phrase.run().map(|value| super::Answer::text(&value)) };
    (@output $phrase:expr) => {{
        let mut seen = Vec::new();
        let outcome = $phrase.call((idealized_algol::sink(|value| seen.push(super::Answer::text(&value))),));
        outcome.map(|()| seen.join(" "))
    }};
    (@gives $text:literal) => { Ok($text.to_owned()) };
    (@faults $kind:ident) => { Err(idealized_algol::FaultKind::$kind) };
}

mod arrays;
mod classics;
mod commands;
mod everyday;
mod expressions;
mod interference;
mod loops;
mod polymorphism;
mod procedures;
