//! Subscripts, and the parallel loops that have a range or clauses.

use super::{Name, Phrase};

#[derive(Clone, Debug)]
pub enum Subscript {
    At(Phrase),
    Range(Option<Phrase>, Option<Phrase>),
}

#[derive(Clone, Debug)]
pub struct Sweep {
    pub counter: Name,
    pub over: Over,
    pub claims: Vec<Claim>,
    /// Each operator, and its target.
    pub reductions: Vec<(Name, Name)>,
    pub body: Phrase,
}

#[derive(Clone, Debug)]
pub enum Over {
    Range { from: Phrase, to: Phrase, is_inclusive: bool },
    Array { part: Name, array: Phrase, width: Option<Phrase> },
}

#[derive(Clone, Debug)]
pub struct Claim {
    pub name: Name,
    pub is_val: bool,
    pub array: Phrase,
    pub subscripts: Vec<Subscript>,
}

/// `target[subscripts] operator= value`, inside a loop that reduces the target.
#[derive(Clone, Debug)]
pub struct Contribution {
    pub target: Name,
    pub subscripts: Vec<Subscript>,
    pub operator: Name,
    pub value: Phrase,
}

impl Subscript {
    pub fn is_range(&self) -> bool {
        matches!(self, Self::Range(..))
    }

    pub fn bounds(&self) -> Vec<&Phrase> {
        match self {
            Self::At(position) => vec![position],
            Self::Range(from, to) => from.iter().chain(to).collect(),
        }
    }

    pub fn all_mut(list: &mut [Self]) -> impl Iterator<Item = &mut Phrase> {
        list.iter_mut().flat_map(|it| match it {
            Self::At(position) => vec![position],
            Self::Range(from, to) => from.iter_mut().chain(to).collect(),
        })
    }
}

impl Sweep {
    pub fn parts_mut(&mut self) -> Vec<&mut Phrase> {
        let head = match &mut self.over {
            Over::Range { from, to, .. } => vec![from, to],
            Over::Array { array, width, .. } => [array].into_iter().chain(width).collect(),
        };
        let claims = self.claims.iter_mut().flat_map(|it| {
            [&mut it.array].into_iter().chain(Subscript::all_mut(&mut it.subscripts))
        });
        head.into_iter().chain(claims).chain([&mut self.body]).collect()
    }
}

impl Phrase {
    /// `array[subscripts]`, as the parser takes it.
    pub fn subscripted(self, subscripts: Vec<Subscript>) -> Self {
        match &subscripts[..] {
            [Subscript::At(position)] => Self::Index(self.into(), position.clone().into()),
            _ => Self::Subscripted(self.into(), subscripts),
        }
    }

    /// The parts of arrays that stand in this construct, in the order in which their bounds are read.
    pub fn hosted_parts(&self) -> Vec<&Self> {
        fn within(phrase: &Phrase) -> Vec<&Phrase> {
            match phrase {
                Phrase::Subscripted(whole, subscripts)
                    if subscripts.iter().any(Subscript::is_range) =>
                {
                    [within(whole), vec![phrase]].concat()
                }
                _ => Vec::new(),
            }
        }
        match self {
            Self::Call(_, arguments) => arguments.iter().flat_map(within).collect(),
            Self::Len(array) | Self::Extent(array, _) | Self::ForEach { items: array, .. } => {
                within(array)
            }
            Self::Split { array, .. } | Self::ParFor { array, .. } => within(array),
            Self::Sweep(sweep) => match &sweep.over {
                Over::Array { array, .. } => within(array),
                Over::Range { .. } => Vec::new(),
            },
            _ => Vec::new(),
        }
    }
}
