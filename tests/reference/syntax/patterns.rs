//! The arms of a `case`.

use super::{Name, Phrase, listed};
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Debug)]
pub struct Arm {
    pub pattern: Pattern,
    pub body: Phrase,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Any(Name),
    Variant(Name, Box<Pattern>),
    Pair(Box<[Pattern; 2]>),
    Record(Vec<(Name, Pattern)>),
}

impl Arm {
    /// Without a label it takes all the other variants.
    pub fn flat(label: Option<Name>, binder: Name, body: Phrase) -> Self {
        let any = Pattern::Any(binder);
        Self { pattern: label.map_or(any.clone(), |it| Pattern::Variant(it, any.into())), body }
    }

    /// The label and the name of each arm, unless a pattern nests.
    pub fn all_flat(arms: &[Self]) -> Option<Vec<(Option<Name>, Name)>> {
        let flat = |arm: &Self| match &arm.pattern {
            Pattern::Any(name) => Some((None, *name)),
            Pattern::Variant(label, payload) => match **payload {
                Pattern::Any(name) => Some((Some(*label), name)),
                _ => None,
            },
            _ => None,
        };
        arms.iter().map(flat).collect()
    }
}

impl Display for Pattern {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any(name) => out.write_str(name),
            Self::Variant(label, payload) => write!(out, "'{label}({payload})"),
            Self::Pair(parts) => write!(out, "({}, {})", parts[0], parts[1]),
            Self::Record(fields) => {
                write!(out, "{{{}}}", listed(fields, |(label, it)| format!("{label} = {it}")))
            }
        }
    }
}
