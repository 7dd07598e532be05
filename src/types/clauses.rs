//! The claims and reductions of a parallel loop, and what they give to its body.

use super::conversion::Misfit;
use super::grid::{IsWritable, Selects};
use super::kind::{self, Is, IsData};
use super::premises::{IsCommand, Meets, Provided};
use super::table::IfType;
use super::{Acc, Comm, Fun, Int, Type, Var, algol};
use crate::domain;
use crate::logic::{Bool, False, If, Or};

phrase_type! {
    /// Clauses that give their arguments to a body of the type `Body`.
    Clauses<Body: Type> {
        kind: kind::Clauses, shown: algol::clauses, written: format!("clauses for {}", Body::written()),
        passive: False, conditional: False, within: False,
        inner: Body,
        accepts: Misfit,
        domain: domain::Unit,
    }
}

functions! {
    Parts for T: Type;

    /// The type of the body for these clauses, or for `()`, which is none.
    BodyFor<T>: Type = IfType<Is<T, kind::Clauses>, T::Inner, IfType<Is<T, kind::Unknown>, T, Comm>>;
    /// These clauses, after one that gives a `Given`.
    Giving<T, Given: Type>: Type = Clauses<Fun<Given, BodyFor<T>>>;
    /// The type of the contributions to a variable or an array.
    ContributionTo<T>: Type = IfType<IsWritable<T>, T::Inner, Provided<Is<T, kind::Var>, T::Read>>;
    /// What takes them: for an array, after the position of the element.
    Collector<T>: Type = IfType<IsWritable<T>, Fun<Int, Acc<ContributionTo<T>>>, Acc<ContributionTo<T>>>;
    /// What adds one to a running total.
    Combiner<T>: Type = Fun<Var<ContributionTo<T>>, Fun<ContributionTo<T>, Comm>>;
    IsResultOfCall<T>: Bool = Or<IsCommand<T>, IsData<T::Valued>>;
}

functions! {
    Premises for T: Type;

    /// The premise that a phrase is a variable or an array.
    Reducible<T> = Meets<T, Or<IsWritable<T>, Is<T, kind::Var>>, NotReducible<T::Shown>>;
    /// The premise that a phrase may be claimed for writing by the subscripts `S`.
    Claimable<T, S: Type> = If<
        Or<Is<T, kind::View>, Is<T, kind::GridView>>,
        NotClaimable<T::Shown>,
        Selects<T, S>,
    >;
    /// The premise that a phrase is a command or data.
    Complete<T> = Meets<T, IsResultOfCall<T>, Incomplete<T::Shown>>;
}

refutations! {
    NotReducible<T>: "mismatched types: expected a `var` or an `array`, found `{T}`", "cannot be reduced into";
    NotClaimable<T>: "mismatched types: expected an `array`, found `{T}`", "can only be read; claim it with `val`";
    Incomplete<T>: "mismatched types: a call that takes a part must give a command or data, not `{T}`",
        "the bounds are read once, before the call, so give all its arguments";
}
