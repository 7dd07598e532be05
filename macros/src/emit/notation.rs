//! Types as a program writes them, for messages.

use crate::tree::{Head, Mark, Table, Ty};
use crate::vocabulary::{Constructor, Row};

/// The most characters of a type that a message shows.
const LONGEST: usize = 100;

pub struct Notation<'a>(pub &'a Table<Mark>);

impl Notation<'_> {
    /// The type, with `_` for any part that the program's text does not give.
    pub fn of(&self, of: &Ty) -> String {
        let whole: String = self.whole(of);
        match whole.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("{}…", &whole[..end]),
            None => whole,
        }
    }

    fn whole(&self, of: &Ty) -> String {
        match of.shape() {
            (Head::Built(constructor), parts) => self.built(*constructor, parts),
            (Head::Row(kind, _), _) => {
                let entry = |(label, of): (String, Ty)| match kind {
                    Row::Union if of.is(Constructor::Unit) => label,
                    _ => format!("{label}: {}", self.whole(&of)),
                };
                let entries: Vec<String> = of.entries().map(entry).collect();
                let word: &str = if *kind == Row::Union { "union " } else { "" };
                format!("{word}{{{}}}", entries.join(", "))
            }
            (Head::Rec(name), body) => format!("rec {} {}", name.name, self.listed(body)),
            (Head::SelfRef(name) | Head::Variable(name), _) => name.name.to_string(),
            (Head::Abstract(mark) | Head::Site(mark), _) => self.0[*mark].written.clone(),
            (Head::Rust(path) | Head::RustSite(path), []) => path.to_string(),
            (Head::Rust(path) | Head::RustSite(path), parts) => {
                format!("{path}<{}>", self.listed(parts))
            }
            (Head::Unknown, _) => "_".into(),
        }
    }

    fn built(&self, constructor: Constructor, parts: &[Ty]) -> String {
        use Constructor::*;
        match (constructor, parts) {
            (Fun | Arrow | Function, [from, to]) => {
                format!("{} -> {}", self.tight(from), self.whole(to))
            }
            (PassiveFun, [from, to]) => format!("{} => {}", self.tight(from), self.whole(to)),
            (Pair | Product | Unit, _) => format!("({})", self.listed(parts)),
            (Disjoint, _) => format!("[{}]", self.listed(parts)),
            (Applied, [operator, at]) => format!("{}<{}>", self.whole(operator), self.whole(at)),
            (Forall | Exists | Lambda, [variable, body]) => {
                format!("{}<{}> {}", word(constructor), self.whole(variable), self.whole(body))
            }
            (Message, _) | (_, []) => word(constructor),
            (_, [inner, ..]) => format!("{} {}", word(constructor), self.tight(inner)),
        }
    }

    /// In parentheses if it has an arrow.
    fn tight(&self, of: &Ty) -> String {
        use Constructor::{Arrow, Fun, Function, PassiveFun};
        let is_loose: bool = matches!(of.constructor(), Some(Fun | PassiveFun | Arrow | Function));
        if is_loose || of.is_quantified() {
            format!("({})", self.whole(of))
        } else {
            self.whole(of)
        }
    }

    fn listed(&self, types: &[Ty]) -> String {
        types.iter().map(|it| self.whole(it)).collect::<Vec<String>>().join(", ")
    }
}

fn word(constructor: Constructor) -> String {
    use Constructor::*;
    let word: &str = match constructor {
        Str => "string",
        Array2 => "array[,]",
        Array3 => "array[,,]",
        View2 => "view[,]",
        View3 => "view[,,]",
        Forall | Lambda => "for",
        Exists => "some",
        Command => "cmd",
        Reference => "ref",
        Classified | Message => "clsfd",
        Future => "fut",
        Channel => "chan",
        Absent => "_",
        other => return format!("{other:?}").to_lowercase(),
    };
    word.into()
}
