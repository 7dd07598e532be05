//! Environments: a list of frames, searched at compile time.

use crate::context::Name;
use crate::domain::{Copied, Meaning};
use crate::logic::{Bool, False, Same, True};
use crate::runtime::meter::Meter;
use crate::types::generic::Bindings;
use frunk_core::hlist::HNil;
use std::marker::PhantomData;

pub trait Env: Copy {
    type Meter: Meter;
    type Types: Bindings;
    type Head: Meaning;
    type Tail: Env;
    /// Whether the innermost frame binds `X`.
    type Binds<X: Name>: Bool;

    fn head(&self) -> Self::Head;
    fn tail(&self) -> &Self::Tail;

    /// Whether everything in it [is quick](Meaning::is_quick).
    fn is_quick(&self) -> bool;
}

/// The environment of a closed phrase.
pub struct Root<M, S = HNil>(pub PhantomData<(M, S)>);

pub struct Frame<X, B, E>(B, E, PhantomData<X>);

/// An environment inside a polymorphic phrase, whose type variables are `S`.
pub struct Instantiated<S, E>(pub E, pub PhantomData<S>);

copy!([M, S] Root<M, S>, [X, B: Copy, E: Copy] Frame<X, B, E>, [S, E: Copy] Instantiated<S, E>);

/// `env`, with `X` standing for `meaning`.
#[dissolve]
pub fn bind<X, B, E: Copy>(meaning: B, env: &E) -> Frame<X, B, E> {
    Frame(meaning, *env, PhantomData)
}

impl<M: Meter, S: Bindings> Env for Root<M, S> {
    type Meter = M;
    type Types = S;
    type Head = Copied<()>;
    type Tail = Self;
    // Never reached, since only closed phrases run; `True` ends the search regardless.
    type Binds<X: Name> = True;

    fn head(&self) -> Copied<()> {
        Copied(())
    }

    fn tail(&self) -> &Self {
        self
    }

    #[dissolve]
    fn is_quick(&self) -> bool {
        true
    }
}

impl<N: Name, B: Meaning, E: Env> Env for Frame<N, B, E> {
    type Meter = E::Meter;
    type Types = E::Types;
    type Head = B;
    type Tail = E;
    type Binds<X: Name> = Same<N::Number, X::Number>;

    #[dissolve]
    fn head(&self) -> B {
        self.0
    }

    #[dissolve]
    fn tail(&self) -> &E {
        &self.1
    }

    #[dissolve]
    fn is_quick(&self) -> bool {
        self.0.is_quick() && self.1.is_quick()
    }
}

impl<S: Bindings, E: Env> Env for Instantiated<S, E> {
    type Meter = E::Meter;
    type Types = S;
    type Head = Copied<()>;
    type Tail = E;
    type Binds<X: Name> = False;

    fn head(&self) -> Copied<()> {
        Copied(())
    }

    #[dissolve]
    fn tail(&self) -> &E {
        &self.0
    }

    #[dissolve]
    fn is_quick(&self) -> bool {
        self.0.is_quick()
    }
}

/// The search for `X`, given whether the innermost frame binds it; see [`Bool`].
pub trait Lookup {
    type Found<X: Name, E: Env>: Meaning;

    fn find<X: Name, E: Env>(env: &E) -> Self::Found<X, E>;
}

type Search<X, E> = <E as Env>::Binds<X>;
pub type Found<X, E> = <Search<X, E> as Lookup>::Found<X, E>;

impl Lookup for True {
    type Found<X: Name, E: Env> = E::Head;

    #[dissolve]
    fn find<X: Name, E: Env>(env: &E) -> E::Head {
        env.head()
    }
}

impl Lookup for False {
    type Found<X: Name, E: Env> = Found<X, E::Tail>;

    #[dissolve]
    fn find<X: Name, E: Env>(env: &E) -> Found<X, E::Tail> {
        Search::<X, E::Tail>::find::<X, E::Tail>(env.tail())
    }
}

/// A list of names, to which an environment can be cut down.
///
/// A closure holds only what it needs. The other variables' addresses then do
/// not escape, and the optimiser keeps them in registers.
pub trait Trim {
    type Trimmed<E: Env>: Env<Meter = E::Meter, Types = E::Types>;

    fn trim<E: Env>(env: &E) -> Self::Trimmed<E>;
}

impl Trim for () {
    type Trimmed<E: Env> = Root<E::Meter, E::Types>;

    #[dissolve]
    fn trim<E: Env>(_: &E) -> Self::Trimmed<E> {
        Root(PhantomData)
    }
}

impl<X: Name, Rest: Trim> Trim for (X, Rest) {
    type Trimmed<E: Env> = Frame<X, Found<X, E>, Rest::Trimmed<E>>;

    #[dissolve]
    fn trim<E: Env>(env: &E) -> Self::Trimmed<E> {
        Frame(Search::<X, E>::find::<X, E>(env), Rest::trim(env), PhantomData)
    }
}
