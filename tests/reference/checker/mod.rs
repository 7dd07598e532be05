//! The typing rules of the manual, written out plainly.

mod annotations;
mod arrays;
mod blocks;
mod calls;
mod commands;
mod control;
mod data;
mod declarations;
mod lazy;
mod literals;
mod loops;
mod modernized;
mod modules;
mod notes;
mod operators;
mod parallel_loops;
mod patterns;
mod places;
mod polymorphism;
mod predefined;
mod procedures;
mod processes;
mod properties;
mod relations;
mod scope;
mod sites;
mod uses;

pub use blocks::runs_commands;
pub use calls::number_of;
pub use loops::JUMPS;
pub use notes::{Notes, Typing};
pub use operators::{applies, compares};
pub use procedures::primitives;
pub use relations::{admits, common, converts};
pub use scope::{Binding, Entry};
pub use uses::{Use, Uses};

use crate::syntax::{Construct, Dialect, Feature, HOME, Name, Phrase, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rejection {
    Unbound,
    Type,
    Interference,
    Passivity,
    /// Rule 9, whose error speaks of either.
    Race,
    /// The manual does not say whether it compiles.
    Unspecified,
}

pub type Checked<T> = Result<T, Rejection>;
pub type Judgement = (Uses, Ty);
/// The type that is expected, from which literals take theirs.
type Hint<'a> = Option<&'a Ty>;

fn require(premise: bool) -> Checked<()> {
    if premise { Ok(()) } else { Err(Rejection::Type) }
}

fn specified(is_known: bool) -> Checked<()> {
    if is_known { Ok(()) } else { Err(Rejection::Unspecified) }
}

fn needed<T>(part: Option<T>) -> Checked<T> {
    part.ok_or(Rejection::Type)
}

pub struct Checker {
    pub dialect: Dialect,
    /// Whether rules 5 and 6 apply.
    controls_interference: bool,
    is_wrapping: bool,
    /// How many phrases have taken the type that was expected of them.
    adaptations: usize,
    pub scope: Vec<(Name, Entry)>,
    /// The site of the text, in a dialect that has any.
    pub site: Option<Name>,
    /// How many type variables and abstract types there have been.
    numbers: usize,
    /// Each name that has been mentioned while taking notes, with its place in the scope.
    mentions: Vec<(usize, Name, Ty)>,
    notes: Option<Notes>,
    rounds: parallel_loops::Rounds,
    /// The parts of arrays that may stand where they do, and the uses in the bounds of those met so far.
    hosted: Vec<*const Phrase>,
    bounds: Vec<Uses>,
}

impl Checker {
    /// A checker without rules 5 and 6.
    pub fn lenient(dialect: Dialect) -> Self {
        let (scope, mentions) = (Vec::new(), Vec::new());
        Self {
            dialect,
            controls_interference: false,
            is_wrapping: false,
            adaptations: 0,
            scope,
            site: dialect.has(Feature::Sites).then_some(HOME),
            numbers: 0,
            mentions,
            notes: None,
            rounds: Default::default(),
            hosted: Vec::new(),
            bounds: Vec::new(),
        }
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
        let (start, rounds) = (self.scope.len(), std::mem::take(&mut self.rounds));
        let judgement = self.phrase(phrase);
        self.rounds = rounds;
        self.scope.truncate(start);
        judgement
    }

    fn note<T>(&mut self, write: impl FnOnce(&mut Notes) -> T) {
        self.notes.as_mut().map(write);
    }

    fn note_construct(&mut self, phrase: &Phrase, construct: Construct) {
        self.note(|notes| notes.constructs.insert(phrase, construct));
    }

    /// Notes the type of a phrase, whose mentions start at `earlier`.
    fn note_typing(&mut self, phrase: &Phrase, earlier: usize, of: &Ty) {
        if self.notes.is_none() {
            return;
        }
        let mut free: Vec<(Name, Ty)> = Vec::new();
        for (place, name, of) in &self.mentions[earlier..] {
            if *place < self.scope.len() && free.iter().all(|it| it.0 != *name) {
                free.push((name, of.clone()));
            }
        }
        let typing = Typing { of: of.clone(), written: self.spell(of), free };
        self.note(|notes| notes.phrases.insert(phrase, typing));
        if self.is_wrapping {
            self.note(|notes| notes.wrapping.insert(phrase));
        }
    }

    fn phrase(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        self.expecting(phrase, None)
    }

    fn expecting(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        self.concluded(phrase, |this| this.rule(phrase, hint))
    }

    /// What follows every rule.
    fn concluded(
        &mut self,
        phrase: &Phrase,
        rule: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        require(phrase.construct().is_in(self.dialect))?;
        let earlier = self.mentions.len();
        let (uses, of) = self.hosting(phrase, rule)?;
        specified(!of.contains(&Ty::has_uncompared_halves))?;
        self.note_typing(phrase, earlier, &of);
        Ok((self.settled(uses, &of), of))
    }

    fn rule(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        use Phrase::*;
        if let Some((name, arguments)) = phrase.as_predefined() {
            return self.predefined(name, arguments, hint);
        }
        match phrase {
            Sequence(..) | While(..) | If(..) if self.dialect.has(Feature::ByValue) => {
                self.modernized(phrase, hint)
            }
            Ret(_) | Cmd(_) | Activate(_) | Reference(_) | Get(_) | Set(..) | Same(..) => {
                self.modernized(phrase, hint)
            }
            Recursor { number, of, zero, names, step } => {
                self.recursor(number, of, [zero, step], *names)
            }
            Benign(_)
            | Susp(..)
            | Stream { .. }
            | Control("force" | "fut" | "fsyn" | "hd" | "tl", ..) => {
                self.lazy(phrase, hint).map(|of| (Uses::new(), of))
            }
            Control(word, written, arguments) if self.dialect.has(Feature::Processes) => {
                self.communication(word, written.as_ref(), arguments).map(|of| (Uses::new(), of))
            }
            Visit(..) | Located(..) => self.site_rule(phrase, hint).map(|of| (Uses::new(), of)),
            Tab(..) | Map(..) | Handle(..) | Letcc(..) | Control(..) => {
                self.control(phrase, hint).map(|of| (Uses::new(), of))
            }
            Declare(..) | Sequence(..) => self.block(phrase, hint),
            Block(inner) => self.expecting(inner, hint),
            Compound(inner) => self.apart_from_reductions(|this| this.expecting(inner, hint)),
            Subscripted(..) | Extent(..) => self.array_rule(phrase),
            Sweep(sweep) => self.sweep(sweep).map(|uses| (uses, Ty::Comm)),
            Contribution(it) => self.contribution(it).map(|uses| (uses, Ty::Comm)),
            Literal(value) => self.literal(phrase, value, hint).map(|of| (Uses::new(), of)),
            Binary(operator, left, right) => self.operation(operator, left, right, hint),
            Negate(operand) => self.operand("-", operand, hint),
            Index(..) | Select(..) => self.part(phrase, false),
            Call(procedure, arguments) => self.call(phrase, procedure, arguments),
            Not(_) | If(_, _, Some(_)) | As(..) | Record { .. } | Variant(..) | Case(..) => {
                self.data_rule(phrase, hint)
            }
            Dynamic(_) | Narrow(..) | Inspect(..) | Seq(_) | Len(_) => self.data_rule(phrase, hint),
            Name(..) | Primitive(_) | Log | Boxed(..) | Fn(..) | Promote(_) | Rec(_) | Pair(..)
            | Disjoint(..) | Project(..) => self.procedure_rule(phrase, hint),
            While(..) | For { .. } | ForEach { .. } | Loop(_) => {
                self.loop_rule(phrase).map(|uses| (uses, Ty::Comm))
            }
            Skip | Parallel(..) | Assign(..) | Deref(_) | If(_, _, None) | Do { .. } => {
                self.command_rule(phrase)
            }
            Generic(..) | Instantiate(..) | Package(..) => self.polymorphism_rule(phrase, hint),
            Try { gives: Some(written), .. } => self.attempt(phrase, written),
            Try { .. } | Raise(..) | Return(_) | Slice(_) | Split { .. } | ParFor { .. } => {
                self.command_rule(phrase)
            }
        }
    }

    fn converted(&self, (uses, found): Judgement, wanted: &Ty) -> Checked<Uses> {
        specified(converts(&found, wanted) || !polymorphism::may_take_a_step(&found, wanted))?;
        require(converts(&found, wanted)).map(|()| self.settled(uses, wanted))
    }

    fn at(&mut self, phrase: &Phrase, wanted: &Ty) -> Checked<Uses> {
        let judgement = self.expecting(phrase, Some(wanted))?;
        self.note(|notes| notes.wanted.insert(phrase, wanted.clone()));
        self.converted(judgement, wanted)
    }

    /// A phrase that is read at its own type, which is mobile.
    fn data(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Judgement> {
        let (uses, of) = self.expecting(phrase, hint)?;
        let of = of.read_fully();
        self.note(|notes| notes.wanted.insert(phrase, of.clone()));
        require(of.is_mobile_in(self.dialect)).map(|()| (self.settled(uses, &of), of))
    }

    /// A position or a count.
    fn integer(&mut self, phrase: &Phrase) -> Checked<Uses> {
        self.operand("&", phrase, None).map(|it| it.0)
    }

    fn under(
        &mut self,
        binders: &[(Name, Ty)],
        body: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let start = self.scope.len();
        binders.iter().for_each(|(name, of)| self.assume(name, of.clone()));
        let body = body(self)?;
        self.unbind(start, body)
    }
}
