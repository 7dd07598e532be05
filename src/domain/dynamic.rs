//! Values that carry their types.
//!
//! A type and a value are each a flat table, so that no walk over one needs the stack.

use super::{Anything, Node};
use std::any::TypeId;
use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

/// A `dynamic`, in Rust: what a program gives for one, and takes as an argument or a splice.
///
/// It is cheap to clone. The default holds nothing, and narrows to no type. With the feature
/// `serde` it can be saved and read back, in the format that `docs/dynamic.md` gives.
///
/// ```
/// use idealized_algol::{DynamicValue, prelude::*};
///
/// let pair: DynamicValue = pcf! { dynamic((6, 7)) }.run()?;
/// let product = pcf! { case narrow::<(int, int)>(#pair) { 'some(p) => p.0 * p.1, 'none => 0 } };
/// assert_eq!(product.run(), Ok(42));
/// # Ok::<(), Fault>(())
/// ```
#[derive(Clone, Default)]
pub struct DynamicValue {
    value: Node<Anything>,
    mirror: Option<&'static Mirror>,
}

/// How to see the type and the parts of the values of one Rust type.
pub struct Mirror {
    /// Of the phrase type. Several have one Rust type for their values.
    pub id: fn() -> TypeId,
    pub shape: fn() -> Shape,
    pub cells: fn(&Node<Anything>) -> Vec<Cell>,
}

/// A value that was read back, and so has no Rust type.
pub struct Loaded {
    pub shape: Shape,
    pub cells: Vec<Cell>,
}

/// A data type: the one at `root`, whose parts are elsewhere in the table.
#[derive(Clone)]
pub struct Shape {
    pub table: Arc<[Form]>,
    pub root: usize,
}

/// Labels in their order, each with a place in a table.
pub type Entries = Vec<(Arc<str>, usize)>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Form {
    /// With its name.
    Scalar(TypeId, String),
    Seq(usize),
    Pair(usize, usize),
    Record(Entries),
    Union(Entries),
    /// With the name that it binds.
    Rec(String, Entries),
}

/// A part of a value. The whole is the first in its table.
#[derive(Clone)]
pub enum Cell {
    Scalar(Node<Anything>),
    /// The elements of a sequence, or the two parts of a pair.
    Items(Vec<usize>),
    Record(Entries),
    Variant(String, usize),
}

pub fn find(entries: &Entries, label: &str) -> Option<usize> {
    let place: usize = entries.binary_search_by(|it| (*it.0).cmp(label)).ok()?;
    Some(entries[place].1)
}

impl DynamicValue {
    pub(crate) fn new<T: Send + Sync + 'static>(value: T, mirror: &'static Mirror) -> Self {
        Self { value: Node::new(value), mirror: Some(mirror) }
    }

    #[cfg(feature = "serde")]
    pub(crate) fn loaded(loaded: Loaded) -> Self {
        Self { value: Node::new(loaded), mirror: None }
    }

    /// The value, if it was made with this Rust type.
    pub(crate) fn get<T: 'static>(&self) -> Option<&T> {
        self.value.get()
    }

    /// The phrase type that it was made with, unless it was read back.
    pub(crate) fn id(&self) -> Option<TypeId> {
        self.mirror.map(|it| (it.id)())
    }

    /// `None` if it holds nothing.
    pub(crate) fn shape(&self) -> Option<Shape> {
        self.mirror.map(|it| (it.shape)()).or_else(|| Some(self.get::<Loaded>()?.shape.clone()))
    }

    pub(crate) fn cells(&self) -> Cow<'_, [Cell]> {
        match self.mirror {
            Some(mirror) => (mirror.cells)(&self.value).into(),
            None => self.get::<Loaded>().map_or(&[][..], |it| &it.cells).into(),
        }
    }
}

impl Debug for DynamicValue {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let form: Option<Form> = self.shape().map(|it| it.table[it.root].clone());
        let kind: &str = match &form {
            None => "nothing",
            Some(Form::Scalar(_, name)) => name,
            Some(Form::Seq(_)) => "seq …",
            Some(Form::Pair(..)) => "(…, …)",
            Some(Form::Record(_)) => "{…}",
            Some(Form::Union(_) | Form::Rec(..)) => "union {…}",
        };
        write!(out, "DynamicValue({kind})")
    }
}

impl Shape {
    /// Whether it is `wanted`, with the same bound names and unfolded no further.
    pub fn is(&self, wanted: &Self) -> bool {
        self.is_at(wanted, (self.root, wanted.root), &mut Vec::new())
    }

    /// The same of a part of each, inside the recursive types `open`. This goes only as deep as `wanted`.
    fn is_at(&self, wanted: &Self, at: (usize, usize), open: &mut Vec<(usize, usize)>) -> bool {
        if let Some(enclosing) = open.iter().find(|it| it.0 == at.0 || it.1 == at.1) {
            return *enclosing == at;
        }
        let (form, outside): (&Form, usize) = (&self.table[at.0], open.len());
        open.extend(matches!(form, Form::Rec(..)).then_some(at));
        let is_same: bool = form
            .parts_beside(&wanted.table[at.1], true)
            .is_some_and(|parts| parts.into_iter().all(|it| self.is_at(wanted, it, open)));
        open.truncate(outside);
        is_same
    }

    /// Whether it converts to `wanted`. Recursive types are unfolded until a question comes round again.
    pub fn fits(&self, wanted: &Self) -> bool {
        let mut waiting: Vec<(usize, usize)> = vec![(self.root, wanted.root)];
        let mut asked: HashSet<(usize, usize)> = HashSet::new();
        while let Some(question) = waiting.pop() {
            if asked.insert(question) {
                let (found, wanted) = (&self.table[question.0], &wanted.table[question.1]);
                let Some(parts) = found.parts_beside(wanted, false) else { return false };
                waiting.extend(parts);
            }
        }
        true
    }
}

impl Form {
    /// The parts that must fit those of `wanted` in turn, unless it cannot fit that at all.
    fn parts_beside(&self, wanted: &Self, is_exact: bool) -> Option<Vec<(usize, usize)>> {
        use Form::{Pair, Rec, Record, Scalar, Seq, Union};
        let is_alike: bool = match (self, wanted) {
            (Rec(own, _), Rec(other, _)) => own == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(wanted),
        };
        let may_differ = |a: &Entries, b: &Entries| !is_exact || is_alike && a.len() == b.len();
        match (self, wanted) {
            (Scalar(a, _), Scalar(b, _)) if a == b => Some(Vec::new()),
            (Seq(a), Seq(b)) => Some(vec![(*a, *b)]),
            (Pair(a, b), Pair(c, d)) => Some(vec![(*a, *c), (*b, *d)]),
            (Record(has), Record(needs)) if may_differ(has, needs) => {
                needs.iter().map(|(label, of)| Some((find(has, label)?, *of))).collect()
            }
            (Union(has) | Rec(_, has), Union(allowed) | Rec(_, allowed))
                if may_differ(has, allowed) =>
            {
                has.iter().map(|(label, of)| Some((*of, find(allowed, label)?))).collect()
            }
            _ => None,
        }
    }
}
