//! Rust functions as phrases.
//!
//! One that takes and gives only [`Data`] has impls of its own, which need not know the types: the
//! program may be what tells rustc those of `|x| x + 1`. The macros try that first.

use super::splice::{Sealed, Splice, splices};
use super::vocabulary::*;
use crate::domain::{ByItems, ByReference, Convention, Object};
use crate::logic::And;
use crate::terms::RustFunction;
use crate::types::data::{Done, IsUnit};
use crate::types::sequence::Slice;
use crate::verdict::Fine;

/// A Rust function that takes a reference or a `Vec`, or returns a `Vec` or `()`, ready for
/// [`splice`](super::splice). The macros add this by themselves.
///
/// | Rust parameter | takes |
/// |---|---|
/// | `T`, `&T` | data; a `seq` for a `Vec` |
/// | `&str` | a `string` |
/// | `&[T]` | an array, a view or a `seq` |
///
/// A result `()` is a command too, where the dialect has commands.
#[derive(Clone, Copy, Debug)]
pub struct Adapted<F>(pub F);

/// One way for a Rust function to take an argument.
pub trait Parameter: 'static {
    type Type: Type;
    type Passing: Convention;
    type Argument<'a>;

    fn argument(handle: <Self::Passing as Convention>::Handle<'_>) -> Self::Argument<'_>;
}

/// The Rust type of a parameter. `Way` is inferred, and has no lifetime in it.
#[diagnostic::on_unimplemented(
    message = "mismatched types: a spliced function cannot take `{Self}`",
    label = "its parameters may be data, `&T`, `&str` and `&[T]`"
)]
pub trait Taken<Way> {}

pub struct Owned<T>(PhantomData<T>);
pub struct Lent<T>(PhantomData<T>);
pub struct Sliced<T>(PhantomData<T>);
pub enum Text {}

macro_rules! parameters {
    ($([$($generics:tt)*] $way:ty: $of:ty, $passing:ty, |$handle:ident| -> $rust:ty $argument:block)*) => {$(
        #[allow(clippy::extra_unused_lifetimes, clippy::needless_lifetimes)]
        impl<'a, $($generics)*> Taken<$way> for $rust {}

        impl<$($generics)*> Parameter for $way {
            type Type = $of;
            type Passing = $passing;
            type Argument<'a> = $rust;

            #[dissolve]
            fn argument($handle: <Self::Passing as Convention>::Handle<'_>) -> Self::Argument<'_> $argument
        }
    )*};
}

parameters! {
    [T: Native] Owned<T>: T::Type, ByReference<T::Domain>, |value| -> T { value.0.clone() }
    [T: Native] Lent<T>: T::Type, ByReference<T::Domain>, |value| -> &'a T { value.0 }
    [T: Native] Sliced<T>: Slice<T::Type>, ByItems<T::Domain>, |all| -> &'a [T] { all.0 }
    [] Text: Str, ByReference<Object<String>>, |text| -> &'a str { text.0 }
}

/// `A => B` where the dialect has it. With a passive `B`, `A -> B` is as passive.
pub type Pure<D, A, B> = IfType<<D as Features>::Separates, PassiveFun<A, B>, Procedure<D, A, B>>;

type Returned<D, T> = IfType<And<<D as Features>::HasState, IsUnit<T>>, Done, T>;

macro_rules! curried {
    ($result:ty;) => { Pure<D, Unit, $result> };
    ($result:ty; $only:ty) => { Pure<D, $only, $result> };
    ($result:ty; $first:ty, $($rest:ty),+) => { Pure<D, $first, curried!($result; $($rest),+)> };
}

macro_rules! rust_functions {
    ($([$($param:ident $way:ident)*])*) => {
        splices! {$(
            [F: Fn($($param),*) -> R + Send + Sync, $($param: Data,)* R: Data,] F, fn($($param),*) -> R:
                curried!(Exp<R>; $(Exp<$param>),*), RustFunction<fn($(Owned<$param>),*) -> R, F>, (), Fine,
                |function| RustFunction(function, PhantomData);
            [
                F: Fn($($param),*) -> R + for<'a> Fn($($way::Argument<'a>),*) -> R + Send + Sync,
                $($param: Taken<$way>, $way: Parameter,)* R: Native,
            ] Adapted<F>, (fn($($param),*) -> R, fn($($way),*)):
                curried!(Returned<D, R::Type>; $($way::Type),*), RustFunction<fn($($way),*) -> R, F>, (), Fine,
                |function| RustFunction(function.0, PhantomData);
        )*}

        $(
            impl<F: FnOnce($($param),*) -> R, $($param: Data,)* R: Data> Suits<fn($($param),*) -> R> for &&Probe<F> {}
            impl<F: FnOnce($($param),*) -> R, $($param,)* R> Adapts<fn($($param),*) -> R> for &Probe<F> {}
        )*
    };
}

rust_functions! { [] [A U] [A U B V] [A U B V C W] [A U B V C W E X] [A U B V C W E X G Y] [A U B V C W E X G Y H Z] }

pub struct Probe<V>(PhantomData<V>);

/// `(&&&probe(&value)).__adapter()` is the first of the three traits' methods that applies.
#[inline]
pub fn probe<V>(_: &V) -> Probe<V> {
    Probe(PhantomData)
}

pub struct AsItIs;
pub struct Adapter;

impl AsItIs {
    #[inline]
    pub fn adapt<V>(self, value: V) -> V {
        value
    }
}

impl Adapter {
    #[inline]
    pub fn adapt<F>(self, function: F) -> Adapted<F> {
        Adapted(function)
    }
}

macro_rules! adapters {
    ($($name:ident<$($inferred:ident)?>: $adapter:ident;)*) => {$(
        #[allow(missing_docs)]
        pub trait $name<$($inferred)?> {
            #[inline]
            fn __adapter(&self) -> $adapter {
                $adapter
            }
        }
    )*};
}

adapters! {
    Suits<Signature>: AsItIs;
    Adapts<Signature>: Adapter;
    IsNoFunction<>: AsItIs;
}

impl<V> IsNoFunction for Probe<V> {}
