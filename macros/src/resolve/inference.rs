//! Instances of polymorphic types, at the arguments that the library's `Infer` will find.

use crate::tree::{Head, Ty, TypeBinder};
use crate::vocabulary::Constructor::{
    Acc, AnyOperator, AnyPhrase, Applied, Array, Array2, Array3, Disjoint, Exception, Exists,
    Forall, Fun, Pair, PassiveFun, Seq, Var, View, View2, View3,
};
use crate::vocabulary::Row;

pub fn instance(polymorphic: &Ty, argument: &Ty) -> Ty {
    polymorphic.bound_by(Forall).map_or_else(Ty::unknown, |(variable, bound, body)| {
        body.substitute(&[(variable.clone(), within(argument, bound))])
    })
}

/// The type argument, with what its bound says of the parts that are not known.
fn within(argument: &Ty, bound: &Ty) -> Ty {
    match argument.shape().0 {
        _ if bound.known_fields().is_none() => argument.clone(),
        _ if argument.is_absent() || argument.exposed().is_opaque() => bound.or_below(),
        Head::Row(Row::Record, _) => {
            let field = |(label, of): (String, Ty)| {
                let of: Ty = within(&of, &bound.entry(&label));
                (label, of)
            };
            Ty::row(Row::Record, argument.entries().map(field))
        }
        _ => argument.clone(),
    }
}

/// The type that the arguments of a call give to the variable of the polymorphic type.
pub fn inferred(polymorphic: &Ty, arguments: impl DoubleEndedIterator<Item = Ty>) -> Ty {
    let call: Ty = arguments.rfold(Ty::absent(), |rest, argument| Ty::built(Fun, [argument, rest]));
    polymorphic
        .bound_by(Forall)
        .map_or_else(Ty::unknown, |(variable, _, body)| supplied(variable, body, &call))
}

/// The first part of `actual` that stands where `pattern` has the variable.
pub fn supplied(variable: &TypeBinder, pattern: &Ty, actual: &Ty) -> Ty {
    if actual.is_absent() || !pattern.mentions(variable) {
        return Ty::absent();
    }
    let (head, patterns): (&Head, &[Ty]) = pattern.shape();
    // What stands for each of the pattern's parts.
    let actuals: Vec<Ty> = match head {
        Head::Variable(it) if it == variable => {
            let is_read: bool = !(patterns[0].is(AnyPhrase) || patterns[0].is(AnyOperator));
            return if is_read { actual.valued() } else { actual.clone() };
        }
        Head::Variable(_) => return Ty::absent(),
        Head::Built(quantifier @ (Forall | Exists)) => match actual.bound_by(*quantifier) {
            _ if pattern.binding().is_some_and(|it| it.0 == variable) => return Ty::absent(),
            Some((.., body)) => vec![Ty::absent(), body.clone()],
            None => vec![Ty::absent(), actual.clone()],
        },
        Head::Built(Applied) => match actual.exposed() {
            applied if applied.is(Applied) => applied.shape().1.to_vec(),
            other if other.is_opaque() => return Ty::unknown(),
            _ => return Ty::absent(),
        },
        Head::Built(Fun | PassiveFun) => vec![actual.parameter(), actual.result()],
        Head::Built(Pair | Disjoint) if patterns[0].parameter().is_absent() => {
            vec![actual.projected().first(), actual.projected().second()]
        }
        Head::Built(Pair | Disjoint) => vec![actual.first(), actual.second()],
        Head::Built(Acc) => vec![actual.parameter()],
        Head::Built(Var) => vec![actual.read()],
        Head::Built(Array | Array2 | Array3 | View | View2 | View3 | Exception) => {
            vec![actual.inner()]
        }
        Head::Built(Seq) => vec![actual.exposed().inner()],
        Head::Row(_, labels) => labels.iter().map(|label| actual.entry(label)).collect(),
        Head::Rec(_) => vec![actual.clone()],
        Head::Abstract(_) => match actual.exposed().shape() {
            (Head::Abstract(_), [_, built_from]) => vec![Ty::absent(), built_from.clone()],
            _ => return Ty::unknown(),
        },
        _ => return Ty::unknown(),
    };
    let mut found =
        patterns.iter().zip(&actuals).map(|(it, actual)| supplied(variable, it, actual));
    found.find(|it| !it.is_absent()).unwrap_or_else(Ty::absent)
}
