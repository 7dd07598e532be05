//! Rust values as the arguments of a procedure.

use super::results::{Concludes, Observation, Runnable, Yields};
use crate::domain::{
    Applied, Copied, Domain, DynamicValue, Elements, Items, List, Meaning, Object, Opaque, Place,
    Tuple,
};
use crate::logic::If;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{ReadOnly, Slot, Slots};
use crate::types::data::IsUnit;
use crate::types::kind::{self, Is};
use crate::types::premises::{IfType, ParamOf, ResultOf, Shown};
use crate::types::{
    self, Acc, Array, Char, Comm, Data, Exp, Fun, Int, Pair, Product, Real, Ref, Scalar, Seq, Str,
    Structure, Type, Unit, Unknown, Var, View,
};
use crate::verdict::{Fine, Holds};

/// A phrase type that takes `A`, a tuple of up to twelve Rust arguments, and gives an `R`.
///
/// | parameter | argument |
/// |---|---|
/// | `τ` | a value; also a tuple for a pair, a `&str` for a `string`, and a `&[τ]` or `&Vec<τ>` for a `seq τ` |
/// | `var τ`, `ref τ` | `&mut τ` |
/// | `acc τ` | `&mut τ`, or a [`sink`](crate::sink) |
/// | `source τ` | a [`source`](crate::source) |
/// | `array τ` | `&mut [τ]`, `&mut [τ; N]` or `&mut Vec<τ>` |
/// | `view τ` | `&[τ]`, `&[τ; N]` or `&Vec<τ>` |
/// | `array[,] τ`, `view[,] τ` | one of those, [`shaped`](crate::shaped) |
///
/// With the feature `ndarray`, an `array` also takes a `&mut Array` or an `ArrayViewMut` with as
/// many dimensions, and a `view` takes a `&Array` or an `ArrayView`.
///
/// The borrow checker keeps the arguments apart, as the rules assume of distinct
/// identifiers. This trait is sealed.
pub trait Callable<A, R>: Type + Supplied<A, R> + Concludes<Verdict: Holds> {}
impl<T: Type + Supplied<A, R> + Concludes<Verdict: Holds>, A, R> Callable<A, R> for T {}

/// What [`Callable`] asks of the arguments.
#[diagnostic::on_unimplemented(
    message = "the arguments must be a tuple, with a Rust value for each parameter",
    label = "a single argument is written `(x,)`; a record or a union needs a type that derives `Data`, and a function is spliced in as `#f`"
)]
pub trait Supplied<A, R>: Sealed<A> {
    fn supply(procedure: impl Meaning, arguments: &mut A) -> Outcome<R>;
}

pub trait Sealed<A> {}

impl<T> Sealed<()> for T {}

/// A parameter of type `P` takes the Rust type `A`. `Expected` is only for the message.
#[diagnostic::on_unimplemented(
    message = "mismatched types: a parameter of type `{Expected}` cannot take `{A}`",
    label = "`int` takes `i64`, `var int` takes `&mut i64`, `array int` takes `&mut [i64]`, and so on"
)]
pub trait Takes<P, A, Expected> {
    /// What stands in for the argument during the run, as a `String` does for a `&str`.
    type Spare: Default;

    fn lend<'a>(argument: &'a mut A, spare: &'a mut Self::Spare) -> Outcome<impl Meaning>;

    /// Runs after the program, even if that has faulted.
    #[inline(always)]
    fn give_back(_argument: &mut A, _spare: Self::Spare) {}
}

/// The premise that arguments leave a procedure of type `T` with a `Result` that wants no more.
type Saturated<T, Result> = If<
    Is<Result, kind::Absent>,
    TooMany<Shown<T>>,
    If<Is<<Result as Structure>::Param, kind::Absent>, Fine, Runnable<Result>>,
>;

refutations! {
    TooMany<T>: "too many arguments for a phrase of type `{T}`", "takes fewer";
}

/// `[generics] parameter: argument => |argument| its meaning;`
macro_rules! takes {
    ($([$($generics:tt)*] $parameter:ty: $rust:ty => |$argument:pat_param $(, $spare:ident: $kept:ty)?| $meaning:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Any, Expected, $($generics)*> Takes<$parameter, $rust, Expected> for Any {
            #[allow(unused_parens)]
            type Spare = ($($kept)?);

            #[dissolve]
            fn lend<'a>($argument: &'a mut $rust, _spare: &'a mut Self::Spare) -> Outcome<impl Meaning> {
                $(let $spare: &mut $kept = _spare;)?
                Ok($meaning)
            }
        }
    )*};
}

pub(super) use takes;

takes! {
    [] Int: i64 => |value| Copied(*value);
    [] Real: f64 => |value| Copied(*value);
    [] types::Bool: bool => |value| Copied(*value);
    [] Char: char => |value| Copied(*value);
    [] Unit: () => |_| Copied(());
    [] Str: String => |text| Object::<String>::hold(text);
    [] Str: &str => |text, spare: String| {
        spare.push_str(text);
        Object::<String>::hold(spare)
    };
    [] types::Dynamic: DynamicValue => |value| Opaque::<DynamicValue>::hold(value);
    [T: Data] Exp<T>: T => |value| Object::<T>::hold(value);
    [T, U, A: Scalar<T>, B: Scalar<U>] Pair<A, B>: (T, U) => |both| Tuple::<A::Holding, B::Holding>::hold(both);
    [T, U, A: Scalar<T>, B: Scalar<U>] Product<A, B>: (T, U) => |both| Tuple::<A::Holding, B::Holding>::hold(both);
    [T, S: Scalar<T>] Seq<S>: Vec<T> => |all| List::<S::Holding>::hold(all);
    [T, S: Scalar<T>] Seq<S>: &Vec<T> => |all| List::<S::Holding>::hold(all);
    [T, S: Scalar<T>] Seq<S>: &[T] => |all| Items::<S::Holding>(all);
    [T, S: Scalar<T>, const N: usize] Seq<S>: &[T; N] => |all| Items::<S::Holding>(&all[..]);
    [T: Clone, S: Scalar<T>] Var<S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Acc<S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Fun<S, Comm>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T: Clone, S: Scalar<T>] Pair<Acc<S>, S>: &mut T => |place| Place::<S::Holding>(Slot::new(place));
    [T, S: Scalar<T>] Ref<S>: &mut T => |place| Elements::<S::Holding>(Slots::new(std::slice::from_mut(*place)));
    [T, S: Scalar<T>] Array<S>: &mut [T] => |all| Elements::<S::Holding>(Slots::new(all));
    [T, S: Scalar<T>] Array<S>: &mut Vec<T> => |all| Elements::<S::Holding>(Slots::new(all));
    [T, S: Scalar<T>, const N: usize] Array<S>: &mut [T; N] => |all| Elements::<S::Holding>(Slots::new(&mut all[..]));
    [T, S: Scalar<T>] View<S>: &[T] => |all| Elements::<S::Holding, ReadOnly>(Slots::of(all));
    [T, S: Scalar<T>] View<S>: &Vec<T> => |all| Elements::<S::Holding, ReadOnly>(Slots::of(all));
    [T, S: Scalar<T>, const N: usize] View<S>: &[T; N] => |all| Elements::<S::Holding, ReadOnly>(Slots::of(&all[..]));
    // Only an argument that has already earned an error meets this type.
    [A] Unknown: A => |_| Copied(());
}

/// Whether a procedure of type `T` has no parameters.
type TakesUnit<T> = IsUnit<<T as Structure>::Param>;

/// What a phrase of type `T` gives for no arguments.
type Unapplied<T> = IfType<TakesUnit<T>, ResultOf<T>, T>;

impl<T: Type, R> Supplied<(), R> for T
where
    Saturated<T, Unapplied<T>>: Holds,
    Observation<Unapplied<T>>: Yields<R>,
{
    #[dissolve]
    fn supply(phrase: impl Meaning, (): &mut ()) -> Outcome<R> {
        choose!(
            TakesUnit<T>,
            Observation::<Unapplied<T>>::observe(Applied(phrase, Copied(()))),
            Observation::<Unapplied<T>>::observe(phrase),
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
        impl<T, $($argument),*> Sealed<($($argument,)*)> for T {}

        impl<T: Type, R, $($argument),*> Supplied<($($argument,)*), R> for T
        where
            $((): Takes<$parameter, $argument, Shown<$parameter>>,)*
            Saturated<T, $result>: Holds,
            Observation<$result>: Yields<R>,
        {
            #[dissolve]
            #[allow(non_snake_case)]
            fn supply(procedure: impl Meaning, arguments: &mut ($($argument,)*)) -> Outcome<R> {
                let ($($argument,)*) = arguments;
                $(let mut $argument = ($argument, Default::default());)*
                let outcome: Outcome<R> = 'run: {
                    $(let procedure = match <() as Takes<$parameter, $argument, Shown<$parameter>>>::lend($argument.0, &mut $argument.1) {
                        Ok(argument) => Applied(procedure, argument),
                        Err(stop) => break 'run Err(stop),
                    };)*
                    Observation::<$result>::observe(procedure)
                };
                $(<() as Takes<$parameter, $argument, Shown<$parameter>>>::give_back($argument.0, $argument.1);)*
                outcome
            }
        }
    };
}

tuples!([] T; A B C D E F G H I J K L);
