//! Premises, and the compile errors they give.
//!
//! A premise is a total type-level function whose result is a small *verdict*
//! type, and the rule requires `Verdict: Holds`. Only the verdict reaches the
//! message, never a context or a term.

use crate::logic::If;

/// A premise of a typing rule is met.
///
/// This trait is sealed. Each premise has its own compile error.
pub trait Holds: Sealed {}

pub trait Sealed {}

/// The verdict that holds.
pub enum Fine {}

impl Sealed for Fine {}
impl Holds for Fine {}

/// `Fine` if the condition is true, and the refutation if not.
pub type Require<Condition, Refutation> = If<Condition, Fine, Refutation>;

/// Declares verdicts that never hold, each with a message, a label and perhaps a note.
///
/// A message belongs to a trait, so each verdict holds only under a trait of
/// its own that nothing implements.
macro_rules! refutations {
    ($($name:ident<$($part:ident),*>: $message:literal, $label:literal $(, $note:literal)?;)*) => {$(
        #[doc = $message]
        pub struct $name<$($part),*>(std::marker::PhantomData<fn() -> ($($part,)*)>);

        const _: () = {
            #[diagnostic::on_unimplemented(message = $message, label = $label $(, note = $note)?)]
            pub trait Allowed<$($part),*> {}

            impl<$($part),*> $crate::verdict::Sealed for $name<$($part),*> {}
            impl<$($part),*> $crate::verdict::Holds for $name<$($part),*>
            where
                Self: Allowed<$($part),*> {}
        };
    )*};
}

