//! Stand-ins that make rustc print a phrase type much as it is written.

#![allow(missing_docs, non_camel_case_types)]

use std::marker::PhantomData;

macro_rules! stand_ins {
    ($($name:ident<$($part:ident),*>)*) => {
        $(pub struct $name<$($part),*>(PhantomData<fn() -> ($($part,)*)>);)*
    };
}

stand_ins! {
    int<> real<> string<> dynamic<> comm<> unknown<> etc<> passive<F> disjoint<A, B> acc<T> var<T>
    array<T> view<T> exception<T> record<Fields> union<Payloads> rec<L> type_variable<L>
    polymorphic<T> cmd<T> command_returning<T> reference<T> assignable<T>
}
