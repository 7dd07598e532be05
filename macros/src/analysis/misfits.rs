//! Where two types seem to differ, for the wording of an error. Whether one converts is for rustc to say.

use crate::tree::{Head, Ty};
use crate::vocabulary::{Constructor, Row};

/// How far to look, since recursive types unfold for ever.
const DEEPEST: usize = 6;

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
    Whole,
}

/// The difference, unless a rule's own words would tell it as well.
pub fn misfit(found: &Ty, expected: &Ty) -> Option<Misfit> {
    use Constructor::{Acc, Bool, Int, Real, Str, Var};
    match (found.read().constructor(), expected.constructor()) {
        (Some(Int), Some(Real)) | (Some(Real), Some(Int)) => Some(Misfit::Number),
        (Some(Int | Real), Some(Bool)) => Some(Misfit::Truth),
        (Some(Int | Real), Some(Str)) => Some(Misfit::Text),
        (Some(it), Some(Var | Acc)) if it.is_scalar() && !found.is(Var) => Some(Misfit::Constant),
        _ if has_label(found) || has_label(expected) => difference(found, expected, DEEPEST),
        _ => None,
    }
}

fn has_label(of: &Ty) -> bool {
    let (head, parts): (&Head, &[Ty]) = of.shape();
    matches!(head, Head::Row(..) | Head::Variable(_)) || parts.iter().any(has_label)
}

fn difference(found: &Ty, expected: &Ty, depth: usize) -> Option<Misfit> {
    let depth: usize = depth.checked_sub(1)?;
    let whole_if = |differs: bool| differs.then_some(Misfit::Whole);
    if let (Head::Variable(wanted), _) = expected.shape() {
        return whole_if(!found.read().is_opaque() && !found.mentions(wanted));
    }
    let is_read: bool = expected.is_data();
    let (found, expected): (Ty, Ty) = if is_read {
        (found.exposed(), expected.exposed())
    } else {
        (found.clone(), expected.clone())
    };
    let entry = |label: String, found: Ty, expected: Ty| {
        Some(match difference(&found, &expected, depth)? {
            Misfit::Whole => Misfit::Entry(label, found, expected),
            inner => inner,
        })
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
            (Head::Built(Constructor::Fun), [from, to]),
            (Head::Built(Constructor::Fun), [given, wanted]),
        ) => whole_if(
            difference(given, from, depth).or_else(|| difference(to, wanted, depth)).is_some(),
        ),
        ((Head::Built(own), parts), (Head::Built(wanted), wanted_parts)) => {
            let is_viewed: bool = own.array_shape().is_some() && wanted.array_shape().is_some();
            if (own == wanted && !found.is_quantified()) || is_viewed {
                parts.iter().zip(wanted_parts).find_map(|(it, to)| difference(it, to, depth))
            } else {
                whole_if(is_read && found.is_data() && !expected.is_absent())
            }
        }
        ((Head::Row(..), _), (Head::Row(..) | Head::Built(_), _))
        | ((Head::Built(_), _), (Head::Row(..), _)) => {
            whole_if(!expected.is_absent() && !expected.is_quantified() && !found.is_quantified())
        }
        _ => None,
    }
}
