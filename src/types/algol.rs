//! The names under which compile errors print phrase types.
//!
//! They are public only because rustc shortens the paths of public items.
//! Programs have no use for them. `A -> B -> C` prints as `fn(A, B) -> C`.

#![allow(non_camel_case_types)]

pub use super::conversion::Mismatch;
pub use super::derived::{Alike, Worded};
pub use crate::label::{capitals::*, label};
use std::marker::PhantomData;

macro_rules! stand_ins {
    ($($name:ident<$($part:ident $(= $default:ty)?),*> $meaning:literal)*) => {$(
        #[doc = $meaning]
        pub struct $name<$($part $(= $default)?),*>(PhantomData<fn() -> ($($part,)*)>);
    )*};
}

stand_ins! {
    int<> "`int`"
    real<> "`real`"
    string<> "`string`"
    dynamic<> "`dynamic`"
    comm<> "`comm`"
    passive<F> "`A => B`, where `F` is `fn(A) -> B`"
    disjoint<A, B> "`[A, B]`"
    acc<T> "`acc T`"
    var<T> "`var T`"
    array_of<T> "`array T`"
    view<T> "`view T`"
    array_2d<T> "`array[,] T`"
    array_3d<T> "`array[,,] T`"
    view_2d<T> "`view[,] T`"
    view_3d<T> "`view[,,] T`"
    subscripts<> "What stands between the brackets of `m[i, j]`"
    clauses<> "The claims and reductions of a `par for`"
    seq<T> "`seq T`"
    exception<T> "`exception T`"
    exit<T> "The way out of a loop, or of a block that gives a `T`"
    record<A = (), B = (), C = ()> "A record, with its first fields"
    union<A = (), B = (), C = ()> "A union, with its first variants"
    recursive<L> "`rec L union {…}`"
    type_variable<L> "The type variable `L`"
    polymorphic<T> "`for<A> T`"
    package<> "`some<A> T`, or an interface with abstract types"
    T1<> "The first variable that two types both bind"
    T2<> "The second"
    Tn<> "Any later one"
    applied<F, T> "`F<T>`"
    type_operator<> "A type operator"
    any_passive<> "What `<A: passive>` ranges over"
    any_phrase<> "What `<A: phrase>` ranges over"
    cmd<T> "`cmd T`"
    reference<T> "`ref T`"
    command_returning<T> "A command of `ma!`"
    assignable<T> "An assignable of `ma!`"
    class<T> "`class T`"
    clsfd<> "`clsfd`"
    fluid<T> "`fluid T`"
    cont<T> "`cont T`"
    susp<T> "`susp T`"
    fut<T> "`fut T`"
    stream<T> "`stream T`"
    chan<T> "`chan T`"
    event<T> "`event T`"
    at<Site, T> "A type of `da!`, with its site"
    etc<> "Parts that are left out"
    unknown<> "The type of a phrase that has an error of its own"
}
