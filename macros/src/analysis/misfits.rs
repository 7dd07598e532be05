//! Where two types seem to differ, for the wording of an error. Whether one converts is for rustc to say.

use crate::tree::{Head, Ty};
use crate::vocabulary::Constructor::{
    self, Acc, Applied, Arrow, Bool, Channel, Class, Cont, Exception, Fluid, Fun, Function, Int,
    PassiveFun, Real, Ref, Reference, Str, Var,
};
use crate::vocabulary::Row;

/// How far to look, since recursive types unfold for ever.
pub const DEEPEST: usize = 6;

pub enum Misfit {
    /// The found record lacks that field.
    Field(String),
    /// The expected union lacks that variant.
    Variant(String),
    /// The entry with that label has the first type, and should have the second.
    Entry(String, Ty, Ty),
    /// One is `int`, and the other `real`.
    Number,
    /// A number stands for a `bool`.
    Truth,
    /// A number stands for a `string`.
    Text,
    /// A value stands for a variable.
    Constant,
    /// What it holds must be exactly the expected type.
    Invariant,
    /// They are one abstract type of two instances of a module.
    Instance,
    Whole,
}

/// The difference, unless a rule's own words would tell it as well.
pub fn misfit(found: &Ty, expected: &Ty) -> Option<Misfit> {
    match (found.read().constructor(), expected.constructor()) {
        (Some(Int), Some(Real)) | (Some(Real), Some(Int)) => Some(Misfit::Number),
        (Some(Int | Real), Some(Bool)) => Some(Misfit::Truth),
        (Some(Int | Real), Some(Str)) => Some(Misfit::Text),
        (Some(it), Some(Var | Acc)) if it.is_scalar() && !found.is(Var) => Some(Misfit::Constant),
        _ if matches!(found.shape().0, Head::Rust(_)) && is_labelled(expected) => {
            expected.is_data().then_some(Misfit::Whole)
        }
        _ => labelled_misfit(found, expected),
    }
}

/// The difference, if either type has a label for a rule to spell out.
pub fn labelled_misfit(found: &Ty, expected: &Ty) -> Option<Misfit> {
    (has_label(found) || has_label(expected)).then(|| difference(found, expected, DEEPEST))?
}

/// Whether it is read as a record or a union, or as a type variable that has no bound.
pub fn is_labelled(of: &Ty) -> bool {
    matches!(of.exposed().shape().0, Head::Row(..)) || is_unbounded(of)
}

pub fn is_unbounded(of: &Ty) -> bool {
    let bound: Ty = of.exposed();
    matches!(of.read().shape().0, Head::Variable(_)) && (bound.is_absent() || bound.is_range())
}

/// The misfit of a row, given that of its entry.
pub fn at_entry(inner: Misfit, label: String, found: Ty, expected: Ty) -> Misfit {
    match inner {
        Misfit::Whole => Misfit::Entry(label, found, expected),
        inner => inner,
    }
}

pub fn has_label(of: &Ty) -> bool {
    let (head, parts): (&Head, &[Ty]) = of.shape();
    matches!(head, Head::Row(..) | Head::Variable(_)) || parts.iter().any(has_label)
}

pub fn difference(found: &Ty, expected: &Ty, depth: usize) -> Option<Misfit> {
    let depth: usize = depth.checked_sub(1).filter(|_| !found.is_written_as(expected))?;
    let whole_if = |differs: bool| differs.then_some(Misfit::Whole);
    if let (Head::Variable(wanted), _) = expected.shape() {
        return whole_if(!found.read().is_opaque() && !found.mentions(wanted));
    }
    if is_unbounded(found) && !found.is(Var) {
        return whole_if(
            !expected.is_opaque() && !expected.is_absent() && !expected.is_quantified(),
        );
    }
    let is_read: bool = expected.is_data();
    let (found, expected): (Ty, Ty) = if is_read {
        (found.exposed(), expected.exposed())
    } else {
        (found.clone(), expected.clone())
    };
    let entry = |label: String, found: Ty, expected: Ty| {
        Some(at_entry(difference(&found, &expected, depth)?, label, found, expected))
    };
    match (found.shape(), expected.shape()) {
        ((Head::Row(Row::Record, _), _), (Head::Row(Row::Record, _), _)) => {
            expected.entries().find_map(|(label, wanted)| match found.entry(&label) {
                own if own.is_absent() => Some(Misfit::Field(label)),
                own => entry(label, own, wanted),
            })
        }
        ((Head::Row(Row::Union, _), _), (Head::Row(Row::Union, _), _)) => {
            found.entries().find_map(|(label, own)| match expected.entry(&label) {
                wanted if wanted.is_absent() => Some(Misfit::Variant(label)),
                wanted => entry(label, own, wanted),
            })
        }
        (
            (Head::Built(Fun | PassiveFun | Arrow | Function | Var | Acc), _),
            (Head::Built(Fun | PassiveFun | Arrow | Function | Acc), _),
        ) => whole_if(
            difference(&expected.parameter(), &found.parameter(), depth)
                .or_else(|| difference(&found.result(), &expected.result(), depth))
                .is_some(),
        ),
        ((Head::Built(Cont), [own]), (Head::Built(Cont), [wanted])) => {
            whole_if(difference(wanted, own, depth).is_some())
        }
        ((Head::Built(own), parts), (Head::Built(wanted), wanted_parts)) => {
            let is_viewed: bool = own.array_shape().is_some() && wanted.array_shape().is_some();
            if (own != wanted || found.is_quantified()) && !is_viewed {
                return whole_if(is_read && found.is_data() && !expected.is_absent());
            }
            parts.iter().zip(wanted_parts).find_map(|(it, to)| match is_invariant(*wanted) {
                true => inequality(it, to, depth),
                false => difference(it, to, depth),
            })
        }
        ((Head::Abstract(own), parts), (Head::Abstract(wanted), wanted_parts)) if own == wanted => {
            let mut parts = parts.iter().zip(wanted_parts);
            parts.find_map(|(it, to)| inequality(it, to, depth)).map(|_| Misfit::Instance)
        }
        ((Head::Row(..), _), (Head::Row(..) | Head::Built(_) | Head::Abstract(_), _))
        | ((Head::Built(_) | Head::Abstract(_), _), (Head::Row(..), _)) => {
            whole_if(!expected.is_absent() && !expected.is_quantified() && !found.is_quantified())
        }
        _ => None,
    }
}

/// The difference, where each type must convert to the other.
fn inequality(found: &Ty, expected: &Ty, depth: usize) -> Option<Misfit> {
    difference(found, expected, depth)
        .or_else(|| difference(expected, found, depth).map(|_| Misfit::Invariant))
}

fn is_invariant(holder: Constructor) -> bool {
    matches!(holder, Var | Ref | Reference | Class | Channel | Fluid | Exception | Applied)
        || holder.array_shape().is_some_and(|(is_writable, _)| is_writable)
}
