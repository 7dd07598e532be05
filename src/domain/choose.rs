//! Choosing at compile time, with no closure: a closure's name repeats all its function's types.

use super::{Argument, Convention, Demand, Domain, Meaning};
use crate::logic::{False, True};
use crate::runtime::stop::Outcome;

/// The conditionals of this layer; see [`Bool`](crate::logic::Bool).
pub trait ChooseDomain {
    type IfDomain<A: Domain, B: Domain>: Domain;
    type IfConvention<A: Convention, B: Convention>: Convention;
    type IfArgument<A: Argument, B: Argument>: Argument;

    /// Meets one of two demands. The other pair is never instantiated, so it need not fit.
    fn either<A: Meaning, K: Demand, B: Meaning, J: Demand<Answer = K::Answer>>(
        yes: A,
        of_yes: K,
        no: B,
        of_no: J,
    ) -> Outcome<K::Answer>;
}

macro_rules! chooses {
    ($truth:ty => $chosen:ident, |$yes:pat_param, $of_yes:pat_param, $no:pat_param, $of_no:pat_param| $met:expr) => {
        impl ChooseDomain for $truth {
            type IfDomain<A: Domain, B: Domain> = $chosen;
            type IfConvention<A: Convention, B: Convention> = $chosen;
            type IfArgument<A: Argument, B: Argument> = $chosen;

            #[dissolve]
            fn either<A: Meaning, K: Demand, B: Meaning, J: Demand<Answer = K::Answer>>(
                $yes: A,
                $of_yes: K,
                $no: B,
                $of_no: J,
            ) -> Outcome<K::Answer> {
                $met
            }
        }
    };
}

chooses!(True => A, |meaning, demand, _, _| meaning.meet(demand));
chooses!(False => B, |_, _, meaning, demand| meaning.meet(demand));

pub type IfDomain<C, A, B> = <C as ChooseDomain>::IfDomain<A, B>;
