//! Premises, and the compile errors they give.
//!
//! A premise is a total type-level function whose result is a small *verdict*
//! type, and the rule requires `Verdict: Holds`. Only the verdict reaches the
//! message, never a context or a term.

use crate::logic::{False, If, True};

/// A premise of a typing rule is met.
///
/// This trait is sealed. Each premise has its own compile error.
// Impls are chosen by the parameter, with any `Self`, since rustc quotes every other kind of impl in its errors.
#[diagnostic::on_unimplemented(message = "a premise of a typing rule does not hold")]
pub trait Holds<Verdict = Self>: Sealed<Verdict> {}

pub trait Sealed<Verdict> {}

/// The verdict that holds.
pub enum Fine {}

impl<Any> Sealed<Fine> for Any {}
impl<Any> Holds<Fine> for Any {}

/// Met by [`True`], and by [`False`] only in a function that has some other error.
///
/// A wrong phrase gets the type `Unknown`, which fits everywhere, so that one mistake gives
/// one error. Every rule asks this of the types in its conclusion, so `Unknown` never
/// compiles. For `False` rustc cannot choose a `Witness`, and no user can name one. That
/// is an error, but one that rustc reports only if it has reported no other.
pub trait Certain<Witness> {}

pub enum Surely {}
pub enum Perhaps {}
pub enum PerhapsNot {}

impl Certain<Surely> for True {}
impl Certain<Perhaps> for False {}
impl Certain<PerhapsNot> for False {}

/// `Fine` if the condition is true, and the refutation if not.
pub type Require<Condition, Refutation> = If<Condition, Fine, Refutation>;

/// Declares verdicts that never hold, each with a message and a label.
/// Advice goes in the label, since rustc's own notes leave no room for another.
///
/// A message belongs to a trait, so each verdict holds only under a trait of
/// its own that nothing implements.
macro_rules! refutations {
    ($($name:ident<$($part:ident),*>: $message:literal, $label:literal;)*) => {$(
        #[doc = $message]
        pub struct $name<$($part),*>(std::marker::PhantomData<fn() -> ($($part,)*)>);

        const _: () = {
            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Allowed<$($part),*> {}

            impl<Any, $($part),*> $crate::verdict::Sealed<$name<$($part),*>> for Any {}
            impl<Any, $($part),*> $crate::verdict::Holds<$name<$($part),*>> for Any
            where
                (): Allowed<$($part),*> {}
        };
    )*};
}
