//! Turns the derivation in a phrase's Rust type into data.

use crate::context::Name;
use crate::context::assumption::Assumption;
use crate::context::list::List;
use crate::context::usage::Usage;
use crate::dialect::Dialect;
use crate::logic::Bool;
use crate::phrase::Step;
use crate::rules::expansion::{Concludes, Rules};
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

pub trait Recorded {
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
        impl<G: List, T: Type, $($premise: Recorded),*> Recorded for Step<G, T, ($($premise,)*)> {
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

steps!([] [A] [A B] [A B C]);

impl<G, T, F> Recorded for Step<G, T, Rules<F>>
where
    Rules<F>: Concludes,
    Step<G, T, <Rules<F> as Concludes>::Premises>: Recorded,
{
    fn derivation<D: Dialect>() -> Derivation {
        Step::<G, T, <Rules<F> as Concludes>::Premises>::derivation::<D>()
    }
}
