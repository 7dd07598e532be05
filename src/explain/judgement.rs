//! Turns the derivation in a phrase's Rust type into data.

use crate::context::Name;
use crate::context::assumption::Assumption;
use crate::context::list::List;
use crate::context::usage::Usage;
use crate::dialect::Dialect;
use crate::logic::Bool;
use crate::phrase::Step;
use crate::rules::expansion::{Concludes, Derived, Rules};
use crate::rules::holes::{Above, Tree};
use crate::types::{Structure, Type};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hypothesis {
    pub name: &'static str,
    pub phrase_type: String,
    pub usage: &'static str,
}

pub struct Derivation {
    pub context: Vec<Hypothesis>,
    pub phrase_type: String,
    pub premises: Vec<Derivation>,
}

/// A step of a derivation, in a macro call whose splices have the premises `Spliced`.
pub trait Recorded<Spliced = ()> {
    fn derivation<D: Dialect>() -> Derivation;
}

/// The entries of `G`, outermost first, without the names of definitions.
fn hypotheses<D: Dialect, G: List>() -> Vec<Hypothesis> {
    G::IsEmpty::choose(Vec::new, || {
        let mut outer: Vec<Hypothesis> = hypotheses::<D, G::Tail>();
        outer.extend(<G::Head as Assumption>::Usage::written::<D>().map(|usage| Hypothesis {
            name: <G::Head as Assumption>::Name::TEXT,
            phrase_type: <G::Head as Assumption>::Type::written(),
            usage,
        }));
        outer
    })
}

macro_rules! steps {
    ($([$($premise:ident)*])*) => {$(
        impl<S, G: List, T: Type, $($premise: Recorded<S>),*> Recorded<S> for Step<G, T, ($($premise,)*)> {
            fn derivation<D: Dialect>() -> Derivation {
                Derivation {
                    context: hypotheses::<D, G>(),
                    phrase_type: T::written(),
                    premises: vec![$($premise::derivation::<D>()),*],
                }
            }
        }
    )*};
}

steps!([] [A] [A B] [A B C] [A B C E]);

type PremisesOf<F> = <Rules<F> as Concludes>::Premises;

impl<Outer, G, T, F, S> Recorded<Outer> for Step<G, T, Derived<F, S>>
where
    Rules<F>: Concludes,
    Step<G, T, PremisesOf<F>>: Recorded<S>,
{
    fn derivation<D: Dialect>() -> Derivation {
        <Step<G, T, PremisesOf<F>> as Recorded<S>>::derivation::<D>()
    }
}

impl<S: Tree<Path>, G, T, Path> Recorded<S> for Step<G, T, Above<Path>>
where
    Step<G, T, S::Leaf>: Recorded,
{
    fn derivation<D: Dialect>() -> Derivation {
        <Step<G, T, S::Leaf> as Recorded>::derivation::<D>()
    }
}
