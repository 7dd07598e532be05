//! The typing rules of the manual, written out plainly.

mod annotations;
mod commands;
mod data;
mod declarations;
mod modernized;
mod modules;
mod notes;
mod procedures;
mod properties;
mod relations;
mod scope;
mod uses;

pub use data::operand_types;
pub use notes::{Notes, Typing};
pub use procedures::PRIMITIVES;
pub use relations::{common, converts};
pub use scope::{Binding, Entry};
pub use uses::{Use, Uses};

use crate::syntax::{Dialect, Name, Phrase, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rejection {
    Unbound,
    Type,
    Interference,
    Passivity,
}

pub type Checked<T> = Result<T, Rejection>;
pub type Judgement = (Uses, Ty);

fn require(premise: bool) -> Checked<()> {
    if premise { Ok(()) } else { Err(Rejection::Type) }
}

fn needed<T>(part: Option<T>) -> Checked<T> {
    part.ok_or(Rejection::Type)
}

pub struct Checker {
    pub dialect: Dialect,
    /// Whether rules 5 and 6 apply.
    controls_interference: bool,
    pub scope: Vec<(Name, Entry)>,
    /// How many type variables and abstract types there have been.
    numbers: usize,
    /// Each name that has been mentioned while taking notes, with its place in the scope.
    mentions: Vec<(usize, Name, Ty)>,
    notes: Option<Notes>,
}

impl Checker {
    /// A checker without rules 5 and 6.
    pub fn lenient(dialect: Dialect) -> Self {
        let (scope, mentions) = (Vec::new(), Vec::new());
        Self { dialect, controls_interference: false, scope, numbers: 0, mentions, notes: None }
    }

    /// The program's type. A mistake in its types is reported before any interference.
    pub fn verdict(dialect: Dialect, program: &Phrase) -> Checked<Ty> {
        Self::lenient(dialect).phrase(program)?;
        Self { controls_interference: true, ..Self::lenient(dialect) }
            .phrase(program)
            .map(|it| it.1)
    }

    /// The notes on a program that is well typed, but perhaps for interference.
    pub fn notes(dialect: Dialect, program: &Phrase) -> Checked<Notes> {
        let mut this = Self { notes: Some(Notes::default()), ..Self::lenient(dialect) };
        this.phrase(program)?;
        Ok(this.notes.unwrap_or_default())
    }

    /// Judges a phrase in the present scope, which stays as it is even after an error.
    pub fn judge(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        let start = self.scope.len();
        let judgement = self.phrase(phrase);
        self.scope.truncate(start);
        judgement
    }

    fn note<T>(&mut self, write: impl FnOnce(&mut Notes) -> T) {
        self.notes.as_mut().map(write);
    }

    fn phrase(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        require(phrase.construct().is_in(self.dialect))?;
        let earlier = self.mentions.len();
        let (uses, of) = self.rule(phrase)?;
        if self.notes.is_some() {
            let mut free: Vec<(Name, Ty)> = Vec::new();
            for (place, name, of) in &self.mentions[earlier..] {
                if *place < self.scope.len() && free.iter().all(|it| it.0 != *name) {
                    free.push((name, of.clone()));
                }
            }
            let typing = Typing { of: of.clone(), written: self.spell(&of), free };
            self.note(|notes| notes.phrases.insert(phrase, typing));
        }
        Ok((self.settled(uses, &of), of))
    }

    fn rule(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase::*;
        match phrase {
            Declare(declaration, rest) => {
                let entered = self.enter(declaration)?;
                let rest = self.phrase(rest)?;
                self.leave(entered, rest)
            }
            Sequence(..) | While(..) | If(..) if self.dialect == Dialect::Ma => {
                self.modernized(phrase)
            }
            Ret(_) | Cmd(_) | Activate(_) | Reference(_) | Get(_) | Set(..) | Same(..) => {
                self.modernized(phrase)
            }
            Literal(_)
            | Binary(..)
            | Not(_)
            | Negate(_)
            | If(_, _, Some(_))
            | As(..)
            | Record { .. }
            | Select(..)
            | Variant(..)
            | Case(..)
            | Dynamic(_)
            | Narrow(..) => self.data_rule(phrase),
            Name(..) | Primitive(_) | Log | Boxed(..) | Fn(..) | Call(..) | Promote(_) | Rec(_)
            | Pair(..) | Disjoint(..) | Project(..) => self.procedure_rule(phrase),
            Skip
            | Sequence(..)
            | Parallel(..)
            | Assign(..)
            | Deref(_)
            | If(_, _, None)
            | While(..)
            | For { .. }
            | Do { .. }
            | Loop(_)
            | Try { .. }
            | Raise(..)
            | Slice(_)
            | Index(..)
            | Len(_)
            | Split { .. }
            | ParFor { .. } => self.command_rule(phrase),
        }
    }

    fn converted(&self, (uses, found): Judgement, wanted: &Ty) -> Checked<Uses> {
        require(converts(&found, wanted)).map(|()| self.settled(uses, wanted))
    }

    fn at(&mut self, phrase: &Phrase, wanted: &Ty) -> Checked<Uses> {
        let judgement = self.phrase(phrase)?;
        self.note(|notes| notes.wanted.insert(phrase, wanted.clone()));
        self.converted(judgement, wanted)
    }

    /// A phrase that is read at its own type, which is data.
    fn data(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        let (uses, of) = self.phrase(phrase)?;
        let of = of.read();
        self.note(|notes| notes.wanted.insert(phrase, of.clone()));
        require(of.is_data()).map(|()| (self.settled(uses, &of), of))
    }

    fn under(&mut self, binders: &[(Name, Ty)], body: &Phrase) -> Checked<Judgement> {
        let start = self.scope.len();
        binders.iter().for_each(|(name, of)| self.assume(name, of.clone()));
        let body = self.phrase(body)?;
        self.unbind(start, body)
    }
}
