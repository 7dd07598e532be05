//! Rust values as the arguments of a procedure.

use super::{Output, observe};
use crate::domain::{Applied, Copied, Demand, Domain, Elements, Meaning, Object, Place};
use crate::logic::{And, Bool, Same};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Slot, Slots};
use crate::types::kind::{self, Is, code};
use crate::types::premises::{IfType, ParamOf, ResultOf, Shown};
use crate::types::{self, Acc, Array, Char, Comm, Data, Exp, Fun, Int, Pair, Real, Ref, Scalar, Str, Structure, Type, Unit, Unknown, Var, View};

/// A tuple of up to twelve Rust arguments for a procedure of type `T`.
///
/// | parameter | argument |
/// |---|---|
/// | `τ` | a value; also a `&str` for a `string` |
/// | `var τ`, `ref τ` | `&mut τ` |
/// | `acc τ` | `&mut τ`, or a [`sink`](crate::sink) |
/// | `source τ` | a [`source`](crate::source) |
/// | `array τ` | `&mut [τ]`, `&mut [τ; N]` or `&mut Vec<τ>` |
/// | `view τ` | `&[τ]`, `&[τ; N]` or `&Vec<τ>` |
///
/// The borrow checker keeps the arguments apart, as the rules assume of distinct
/// identifiers. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "the arguments must be a tuple, but this is `{Self}`",
    note = "a single argument is written `(x,)`"
)]
pub trait Arguments<T: Type>: Counted {
    #[doc(hidden)]
    fn supply(self, procedure: impl Meaning) -> Outcome<Output<Self::Result<T>>>;
}

pub trait Counted {
    /// What a procedure of type `T` gives for this many arguments.
    type Result<T: Type>: Type;
}

/// A parameter type that takes the Rust type `A`. `Expected` is only for the message.
#[diagnostic::on_unimplemented(
    message = "mismatched types: a parameter of type `{Expected}` cannot take `{A}`",
    label = "wrong argument",
    note = "`int` takes `i64`, `var int` takes `&mut i64`, `array int` takes `&mut [i64]`, and `view int` takes `&[i64]`"
)]
pub trait Takes<A, Expected> {
    fn lend(argument: &mut A) -> impl Meaning;
}

/// `[generics] parameter: argument => |argument| its meaning;`
macro_rules! takes {
    ($([$($generics:tt)*] $parameter:ty: $rust:ty => |$argument:pat_param| $meaning:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Expected, $($generics)*> Takes<$rust, Expected> for $parameter {
            #[inline]
            fn lend($argument: &mut $rust) -> impl Meaning {
                $meaning
            }
        }
    )*};
}

pub(super) use takes;

#[derive(Clone, Copy)]
struct Text<'a>(&'a str);

impl Meaning for Text<'_> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.value::<Object<String>>(self.0.to_owned())
    }
}

takes! {
    [] Int: i64 => |value| Copied(*value);
    [] Real: f64 => |value| Copied(*value);
    [] types::Bool: bool => |value| Copied(*value);
    [] Char: char => |value| Copied(*value);
    [] Unit: () => |_| Copied(());
    [] Str: String => |text| Text(text);
    [] Str: &str => |text| Text(text);
    [T: Data] Exp<T>: T => |value| Object::<T>::hold(value);
    [T: Clone, S: Scalar<T>] Var<S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Acc<S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Fun<S, Comm>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Pair<Acc<S>, S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T, S: Scalar<T>] Ref<S>: &mut T => |place| Elements::<S::Holding>(Slots::new(std::slice::from_mut(*place)));
    [T, S: Scalar<T>] Array<S>: &mut [T] => |all| Elements::<S::Holding>(Slots::new(all));
    [T, S: Scalar<T>] Array<S>: &mut Vec<T> => |all| Elements::<S::Holding>(Slots::new(all));
    [T, S: Scalar<T>, const N: usize] Array<S>: &mut [T; N] => |all| Elements::<S::Holding>(Slots::new(&mut all[..]));
    [T, S: Scalar<T>] View<S>: &[T] => |all| Elements::<S::Holding>(Slots::read_only(all));
    [T, S: Scalar<T>] View<S>: &Vec<T> => |all| Elements::<S::Holding>(Slots::read_only(all));
    [T, S: Scalar<T>, const N: usize] View<S>: &[T; N] => |all| Elements::<S::Holding>(Slots::read_only(&all[..]));
    // Only an argument that has already earned an error meets this type.
    [A] Unknown: A => |_| Copied(());
}

/// Whether a procedure of type `T` has no parameters.
type TakesUnit<T> = And<
    Is<<T as Structure>::Param, kind::Scalar>,
    Same<<<T as Structure>::Param as Structure>::Code, code::Unit>,
>;

impl Counted for () {
    type Result<T: Type> = IfType<TakesUnit<T>, T::Result, T>;
}

#[diagnostic::do_not_recommend]
impl<T: Type> Arguments<T> for () {
    #[inline]
    fn supply(self, phrase: impl Meaning) -> Outcome<Output<Self::Result<T>>> {
        TakesUnit::<T>::choose(
            || observe::<Self::Result<T>>(Applied(phrase, Copied(()))),
            || observe::<Self::Result<T>>(phrase),
        )
    }
}

/// Implements each arity in turn. The brackets hold the arguments so far, each with the type that takes it.
macro_rules! tuples {
    ([$($done:ident: $parameter:ty,)*] $left:ty;) => {};
    ([$($done:ident: $parameter:ty,)*] $left:ty; $next:ident $($later:ident)*) => {
        tuples!(@one [$($done: $parameter,)* $next: ParamOf<$left>,] ResultOf<$left>);
        tuples!([$($done: $parameter,)* $next: ParamOf<$left>,] ResultOf<$left>; $($later)*);
    };
    (@one [$($argument:ident: $parameter:ty,)*] $result:ty) => {
        impl<$($argument),*> Counted for ($($argument,)*) {
            type Result<T: Type> = $result;
        }

        impl<T: Type, $($argument),*> Arguments<T> for ($($argument,)*)
        where
            $($parameter: Takes<$argument, Shown<$parameter>>,)*
        {
            #[inline]
            #[allow(non_snake_case)]
            fn supply(self, procedure: impl Meaning) -> Outcome<Output<Self::Result<T>>> {
                let ($(mut $argument,)*) = self;
                $(let procedure = Applied(procedure, <$parameter>::lend(&mut $argument));)*
                observe::<Self::Result<T>>(procedure)
            }
        }
    };
}

tuples!([] T; A B C D E F G H I J K L);
