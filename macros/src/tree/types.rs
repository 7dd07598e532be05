//! Types with their names resolved and their aliases written out.

use super::MarkId;
use crate::vocabulary::{Constructor, Row};
use proc_macro2::TokenStream;
use std::rc::Rc;

#[derive(Clone)]
pub struct Ty {
    head: Head,
    parts: Rc<[Ty]>,
    size: usize,
}

#[derive(Clone)]
pub enum Head {
    Built(Constructor),
    /// A record or a union, with a part for each of its sorted labels.
    Row(Row, Rc<[String]>),
    /// A recursive type, whose part is its body.
    Rec(TypeBinder),
    SelfRef(TypeBinder),
    /// A type variable, whose part is its bound.
    Variable(TypeBinder),
    /// Its parts are the representation, and the types that its module was built from.
    Abstract(MarkId),
    /// A site that the program declares.
    Site(MarkId),
    /// A site that a Rust type stands for.
    RustSite(TokenStream),
    /// A Rust type, whose parts are its arguments. It may denote any phrase type.
    Rust(TokenStream),
    /// A type that the program's text does not give. If it has a part, it is data that converts to that.
    Unknown,
}

/// A type variable or the name of a `rec`. No two have the same `id`, so none can capture another.
#[derive(Clone, PartialEq, Eq)]
pub struct TypeBinder {
    pub id: usize,
    /// As the program writes it.
    pub name: Rc<str>,
    pub label: Rc<str>,
}

impl Ty {
    pub fn new(head: Head, parts: impl IntoIterator<Item = Self>) -> Self {
        let parts: Rc<[Self]> = parts.into_iter().collect();
        let size: usize = parts.iter().map(Self::size).fold(1, usize::saturating_add);
        Self { head, parts, size }
    }

    pub fn built(constructor: Constructor, parts: impl IntoIterator<Item = Self>) -> Self {
        Self::new(Head::Built(constructor), parts)
    }

    pub fn row(kind: Row, entries: impl IntoIterator<Item = (String, Self)>) -> Self {
        let mut entries: Vec<(String, Self)> = entries.into_iter().collect();
        entries.sort_by(|left, right| left.0.cmp(&right.0));
        let (labels, parts): (Vec<String>, Vec<Self>) = entries.into_iter().unzip();
        Self::new(Head::Row(kind, labels.into()), parts)
    }

    pub fn unknown() -> Self {
        Self::new(Head::Unknown, [])
    }

    /// The bound of a type variable that has none, or a part that a type lacks.
    pub fn absent() -> Self {
        Constructor::Absent.into()
    }

    pub fn is_absent(&self) -> bool {
        matches!(self.head, Head::Built(Constructor::Absent))
    }

    pub fn constructor(&self) -> Option<Constructor> {
        if let Head::Built(constructor) = self.head { Some(constructor) } else { None }
    }

    pub fn is(&self, constructor: Constructor) -> bool {
        self.constructor() == Some(constructor)
    }

    /// Whether the program's text gives all of it.
    pub fn is_complete(&self) -> bool {
        !matches!(self.head, Head::Unknown) && self.parts.iter().all(Self::is_complete)
    }

    pub fn shape(&self) -> (&Head, &[Self]) {
        (&self.head, &self.parts)
    }

    /// The entries of a record or a union, as it is written.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (String, Self)> {
        let labels: &[String] = if let Head::Row(_, labels) = &self.head { labels } else { &[] };
        labels.iter().cloned().zip(self.parts.iter().cloned())
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// How deep rustc must go in it. A row is a list, so each entry is deeper than the last.
    pub fn depth(&self) -> usize {
        let step: usize = usize::from(matches!(self.head, Head::Row(..)));
        let depths = self.parts.iter().enumerate().map(|(place, it)| step * place + it.depth());
        1 + depths.max().unwrap_or(0)
    }

    pub fn mentions(&self, variable: &TypeBinder) -> bool {
        matches!(&self.head, Head::Variable(it) if it == variable)
            || self.parts.iter().any(|part| part.mentions(variable))
    }

    /// This with a type for each of those binders, all at once.
    pub fn substitute(&self, arguments: &[(TypeBinder, Self)]) -> Self {
        let given = |binder: &TypeBinder| arguments.iter().find(|it| it.0 == *binder);
        match &self.head {
            Head::Variable(binder) | Head::SelfRef(binder) => {
                if let Some((_, argument)) = given(binder) {
                    return argument.clone();
                }
            }
            // An alias can put a `rec` inside a copy of itself, as in `List<List<int>>`.
            Head::Rec(binder) if given(binder).is_some() => return self.clone(),
            Head::Built(Constructor::Applied) => {
                return self.parts[0]
                    .substitute(arguments)
                    .at(&self.parts[1].substitute(arguments));
            }
            _ => {}
        }
        // The same goes for any other type that binds a name.
        if let Some((own, ..)) = self.binding().filter(|it| given(it.0).is_some()) {
            let others: Vec<(TypeBinder, Self)> =
                arguments.iter().filter(|it| it.0 != *own).cloned().collect();
            return self.substitute(&others);
        }
        Self::new(self.head.clone(), self.parts.iter().map(|part| part.substitute(arguments)))
    }
}

impl From<Constructor> for Ty {
    fn from(constructor: Constructor) -> Self {
        Self::built(constructor, [])
    }
}
