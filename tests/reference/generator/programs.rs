//! Whole programs: a pool of names, a subject, and an observation of both.

use super::builders::{BUILDERS, Builder, Scope};
use super::declarations::Declarer;
use super::{FUEL, Generator, only_if};
use crate::checker::{Checker, Rejection};
use crate::interpreter;
use crate::syntax::{
    Construct, Declaration, Dialect, Feature, Name, Parameter, Phrase, Printer, Ty,
};
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// One construct with blind parts, drawn again until the reference accepts it.
    BlindAccepted,
    /// The same, until the reference rejects it.
    BlindRejected,
    Typed,
    /// A typed program with one phrase replaced by another of its phrases.
    Mutated,
    /// A typed program that often ignores rules 4 and 6, and that the reference rejects.
    Careless,
    /// A typed loop with claims or reductions, or a use of parts, whether or not it races.
    Rounds,
    /// A few processes that pass numbers about, and have several outcomes.
    Conversation,
}

/// The kinds of consecutive seeds. A rejected program costs far less, since it is never built.
const CYCLE: &[(Kind, u64)] = &[
    (Kind::BlindAccepted, 3),
    (Kind::BlindRejected, 22),
    (Kind::Typed, 1),
    (Kind::Mutated, 1),
    (Kind::Careless, 5),
    (Kind::Rounds, 4),
    (Kind::Conversation, 1),
];

const POOL_NAMES: &[Name] = &["k0", "k1", "k2", "k3", "k4", "k5", "k6", "k7"];
const PARAMETERS: &[Name] = &["j0", "j1", "j2"];
/// A prime, so that it comes to every construct, and neighbouring seeds differ.
const STRIDE: u64 = 1009;
const ATTEMPTS: usize = 40;

impl Kind {
    pub fn all() -> Vec<Self> {
        CYCLE.iter().map(|it| it.0).collect()
    }
}

fn cycle_length() -> u64 {
    CYCLE.iter().map(|it| it.1).sum()
}

/// The seed's kind, and how many earlier seeds have it.
pub fn kind_of(seed: u64) -> (Kind, u64) {
    let length = cycle_length();
    let places = CYCLE.iter().flat_map(|&(kind, count)| {
        (0..count).map(move |place| (kind, seed / length * count + place))
    });
    places.cycle().nth((seed % length) as usize).expect("the cycle has no end")
}

/// The construct that the seed's program is built around, or else `Name`.
pub fn subject_of(seed: u64) -> Construct {
    aim(seed, &mut Rng::with_seed(seed)).0.construct
}

pub fn dialect_of(seed: u64) -> Dialect {
    aim(seed, &mut Rng::with_seed(seed)).1
}

fn aim(seed: u64, random: &mut Rng) -> (&'static Builder, Dialect) {
    use Dialect::*;
    let (kind, number) = kind_of(seed);
    let targets: Vec<_> = BUILDERS
        .iter()
        .flat_map(|builder| {
            Dialect::ALL.into_iter().filter(|it| builder.is_in(*it)).map(move |it| (builder, it))
        })
        .collect();
    // Accepted programs take the constructs in turn. Rejected ones favour those that take any type.
    let weight =
        |it: &Builder| if it.scope == Scope::AnyType { it.weight * it.weight } else { it.weight };
    let weighted: Vec<_> =
        targets.iter().flat_map(|it| std::iter::repeat_n(it, weight(it.0))).collect();
    match kind {
        Kind::BlindAccepted => targets[(number * STRIDE % targets.len() as u64) as usize],
        Kind::BlindRejected => *weighted[random.usize(..weighted.len())],
        Kind::Careless => (&BUILDERS[0], [Ia, Sci, Scir, Scir, Scir, Scir][random.usize(..6)]),
        Kind::Rounds => {
            use Construct::{Claim, Contribution, ParRange, Part};
            let construct = [ParRange, Claim, Contribution, ParRange, Part][number as usize % 5];
            let builder =
                BUILDERS.iter().find(|it| it.construct == construct).expect("it has a builder");
            (builder, if random.usize(..5) == 0 { Sci } else { Scir })
        }
        Kind::Conversation => (&BUILDERS[0], [Ca, Da][number as usize % 2]),
        _ => (&BUILDERS[0], [Pcf, Ia, Sci, Scir, Scir, Ma, Fa, Ca, Da][number as usize % 9]),
    }
}

pub fn program(seed: u64) -> (Dialect, Phrase) {
    let (kind, mut random) = (kind_of(seed).0, Rng::with_seed(seed));
    let (builder, dialect) = aim(seed, &mut random);
    let with_new_pool = |_| {
        let mut this = Generator::new(random.fork(), dialect);
        let pool = this.pool();
        (0..ATTEMPTS).find_map(|round| this.attempt(kind, builder, &pool, round))
    };
    let pools = if kind == Kind::BlindAccepted { 8 } else { 1 };
    // Some constructs cannot be wrong, and another seed of the same kind then stands in.
    (0..pools)
        .find_map(with_new_pool)
        .map_or_else(|| program(seed.wrapping_add(cycle_length() << 30)), |it| (dialect, it))
}

/// The result of the program, if it ends and runs that construct on its way.
fn result(dialect: Dialect, program: &Phrase, construct: Construct) -> Option<String> {
    let run = interpreter::run(dialect, program, &Checker::notes(dialect, program).ok()?);
    run.result.filter(|_| run.reached.iter().any(|it| it.1 == construct))
}

fn is_command(phrase: &Phrase) -> bool {
    use Phrase::*;
    match phrase {
        Ret(_) | Activate(_) | Get(_) | Set(..) | Sequence(..) | While(..) | If(_, _, None) => true,
        If(_, first, _) | Declare(_, first) | Block(first) | Compound(first) => is_command(first),
        Call(..) => match phrase.as_predefined() {
            Some(("wrapping", [inner])) => is_command(inner),
            other => matches!(other, Some(("assert", _))),
        },
        Visit(..) | Control("newch" | "spawn" | "emit" | "acc" | "sync", ..) => true,
        Case(_, arms) => is_command(&arms[0].body),
        _ => false,
    }
}

impl Generator {
    fn attempt(
        &mut self,
        kind: Kind,
        builder: &Builder,
        pool: &[Declaration],
        round: usize,
    ) -> Option<Phrase> {
        self.fuel = FUEL;
        let program = match kind {
            Kind::BlindAccepted | Kind::BlindRejected => {
                let (blindness, depth) = (self.pick(&[0.3, 0.6, 1.0])?, self.random.usize(..2));
                self.blind_parts = 0;
                let subject = match self.one_in(if kind == Kind::BlindAccepted { 4 } else { 2 }) {
                    true => self.over_parameters(builder)?,
                    false => self.blindly(builder, blindness, depth)?,
                };
                // Some constructs have no parts, and some are hardly ever right by chance.
                only_if(self.blind_parts > 0 || round > ATTEMPTS / 2)?;
                only_if(self.type_of(&subject).is_some() == (kind == Kind::BlindAccepted))?;
                self.around_subject(pool, subject)
            }
            Kind::Rounds => {
                let subject = (builder.build)(self, &Ty::Comm, 0)?;
                self.type_of(&subject).map(|_| self.around_subject(pool, subject))?
            }
            Kind::Conversation => self.conversation().map(|it| self.around_subject(pool, it))?,
            Kind::Typed => self.typed(pool, 3)?,
            Kind::Mutated => self.typed(pool, 2).map(|it| self.mutated(&it))?,
            Kind::Careless => {
                self.care = 2;
                self.typed(pool, 2)?
            }
        };
        let program = self.with_fewer_suffixes(program);
        let is_wished = match (kind, Checker::verdict(self.dialect, &program)) {
            (_, Err(Rejection::Unspecified)) => false,
            (_, Err(Rejection::Unbound)) => round > ATTEMPTS / 2,
            (Kind::BlindAccepted, verdict) => {
                verdict.is_ok() && result(self.dialect, &program, builder.construct).is_some()
            }
            (Kind::Conversation, _) => result(self.dialect, &program, Construct::Sync)
                .is_some_and(|it| it.contains(interpreter::OR) && it.contains("Ok")),
            (Kind::Typed, verdict) => verdict.is_ok(),
            (Kind::BlindRejected | Kind::Careless, verdict) => verdict.is_err(),
            (Kind::Mutated | Kind::Rounds, _) => true,
        };
        is_wished.then_some(program)
    }

    /// Declarations of every kind, which stay in scope.
    fn pool(&mut self) -> Vec<Declaration> {
        let int = |name, n| Declaration::New {
            name,
            length: None,
            of: Ty::Int,
            initial: Some(Phrase::int(n)),
        };
        let mut pool = match self.dialect {
            Dialect::Pcf | Dialect::SystemT => Vec::new(),
            Dialect::Ma | Dialect::Fa => {
                vec![Declaration::Dcl("x", Phrase::int(1)), Declaration::Dcl("y", Phrase::int(2))]
            }
            Dialect::Ca | Dialect::Da => Self::served_channels(),
            _ => {
                self.checker.assume("out", Ty::of(Ty::Acc, Ty::Int));
                let array = Declaration::New {
                    name: "z",
                    length: Some(Phrase::int(4)),
                    of: Ty::Int,
                    initial: None,
                };
                let items = Phrase::Seq([4, 5].map(Phrase::int).into());
                let record = Phrase::Record {
                    fields: vec![("a", Phrase::int(3)), ("b", items)],
                    in_series: false,
                };
                let of = Ty::Record([("a", Ty::Int), ("b", Ty::of(Ty::Seq, Ty::Int))].into());
                let whole = Declaration::New { name: "w", length: None, of, initial: Some(record) };
                vec![whole, array, int("x", 1), int("y", 2)]
            }
        };
        pool.retain(|it| self.checker.enter(it).is_ok());
        let mut declarers: Vec<Declarer> = Vec::new();
        if self.one_in(5) {
            declarers.extend([Self::type_operator, Self::type_alias] as [Declarer; 2]);
        }
        if self.has(Feature::Modules) && self.one_in(6) {
            let all: [Declarer; 5] =
                [Self::interface, Self::module, Self::functor, Self::instance, Self::instance];
            declarers.extend(&all[..self.random.usize(2..=5)]);
        }
        match self.dialect {
            Dialect::Pcf | Dialect::SystemT => declarers.extend([Self::definition as Declarer; 6]),
            Dialect::Ca | Dialect::Da => {
                declarers
                    .extend([Self::channel, Self::val, Self::val, Self::val, Self::val]
                        as [Declarer; 5])
            }
            Dialect::Ma | Dialect::Fa => {
                declarers.extend([Self::dcl, Self::dcl, Self::val, Self::val, Self::val, Self::val]
                    as [Declarer; 6])
            }
            _ => declarers.extend(
                [Self::new_variable, Self::new_array]
                    .into_iter()
                    .chain([Self::definition as Declarer; 4]),
            ),
        }
        let (mut names, mut definitions) = (POOL_NAMES.iter(), Vec::new());
        let care = std::mem::replace(&mut self.care, usize::MAX);
        for declarer in declarers {
            let Some(mut declaration) = (0..4).find_map(|_| declarer(self, 0)) else { continue };
            if let Declaration::New { name, .. }
            | Declaration::Let(name, _)
            | Declaration::Val(name, _)
            | Declaration::Bind(name, _)
            | Declaration::Dcl(name, _) = &mut declaration
            {
                *name = names.next().expect("there is a name for each");
            }
            match declaration {
                // If these mentioned each other, a program would need most of the pool.
                Declaration::Let(..) | Declaration::Val(..) => definitions.push(declaration),
                _ => pool.extend(self.checker.enter(&declaration).ok().map(|_| declaration)),
            }
        }
        self.care = care;
        pool.extend(definitions.into_iter().filter(|it| self.checker.enter(it).is_ok()));
        pool
    }

    /// A procedure whose body is a blind construct, mostly of its parameters, which can have any type.
    fn over_parameters(&mut self, builder: &Builder) -> Option<Phrase> {
        let typed = |name: &Name| {
            let depth = self.random.usize(..3).max(self.random.usize(..2));
            self.any_type(depth)
                .map(|(written, of)| (Parameter::by_name(name, written), (*name, of)))
        };
        let (mut parameters, binders): (Vec<_>, Vec<_>) =
            PARAMETERS.iter().filter_map(typed).unzip();
        self.favourites = PARAMETERS;
        let body = self.under(&binders, |this| this.blindly(builder, 0.9, 0));
        self.favourites = &[];
        let body = body.map(|it| {
            if is_command(&it) && self.has(Feature::ByValue) { Phrase::Cmd(it.into()) } else { it }
        })?;
        let mentioned = self.words(&body);
        parameters.retain(|it| mentioned.iter().any(|word| word == it.name));
        Some(if parameters.is_empty() { body } else { Phrase::Fn(parameters, body.into()) })
    }

    pub(super) fn words(&self, phrase: &Phrase) -> Vec<String> {
        let source = Printer(self.dialect).program(phrase);
        source.split(|it: char| !it.is_alphanumeric()).map(String::from).collect()
    }

    fn typed(&mut self, pool: &[Declaration], depth: usize) -> Option<Phrase> {
        let of = if self.one_in(4) { self.any_sort()? } else { self.observation_type() };
        self.fitting(&of, depth).map(|subject| self.around_subject(pool, subject))
    }

    fn mutated(&mut self, program: &Phrase) -> Phrase {
        let all = program.subphrases();
        let small: Vec<_> = all.iter().filter(|it| it.subphrases().len() < 8).collect();
        // The first place is the program itself, which must keep its type.
        let place = self.random.usize(1..all.len().max(2));
        let mutant = program.with(place, small[self.random.usize(..small.len())]);
        let types =
            [program, &mutant].map(|it| Checker::lenient(self.dialect).judge(it).map(|it| it.1));
        if matches!(&types, [Ok(before), Ok(after)] if before != after) {
            program.clone()
        } else {
            mutant
        }
    }

    /// The subject, observed if it has a type, within as much of the pool as it needs.
    fn around_subject(&mut self, pool: &[Declaration], subject: Phrase) -> Phrase {
        let observation = match self.type_of(&subject) {
            Some(of) if of == self.observation_type() => subject,
            Some(_) => self.observe(subject, 0),
            None if self.has(Feature::ByName) => {
                self.nothing().after(Declaration::Let("seen", subject))
            }
            None if is_command(&subject) => subject.then(self.nothing()),
            None => self.nothing().after(Declaration::Val("seen", subject)),
        };

        let (mut needed, mut mentioned) = (Vec::new(), self.words(&observation));
        for declaration in pool.iter().rev() {
            if mentioned.iter().any(|word| Some(&**word) == declaration.name()) {
                mentioned.extend(self.words(&Phrase::Skip.after(declaration.clone())));
                needed.push(declaration);
            }
        }
        let unreported = self.whole(&needed, observation.clone());
        if Checker::verdict(self.dialect, &unreported).is_err() {
            return unreported;
        }
        let reports: Vec<_> = needed.iter().filter_map(|it| self.report(it)).collect();
        self.whole(&needed, self.in_turn([observation].into_iter().chain(reports)))
    }

    /// The program with that body, inside those declarations, innermost first.
    fn whole(&self, declarations: &[&Declaration], body: Phrase) -> Phrase {
        let block = declarations.iter().fold(body, |rest, it| rest.after((*it).clone()));
        match self.has(Feature::State) {
            true => {
                Phrase::Fn(vec![Parameter::by_name("out", Ty::of(Ty::Acc, Ty::Int))], block.into())
            }
            false => block,
        }
    }

    /// An observation of what a variable, an array or an assignable holds in the end.
    fn report(&mut self, declaration: &Declaration) -> Option<Phrase> {
        let contents = match declaration {
            Declaration::New { name, length: None, .. } => Phrase::Deref(Phrase::name(name).into()),
            Declaration::New { name, .. } => {
                let items = Box::new(Phrase::name(name));
                let of = self.type_of(&items)?.iterated()?;
                let body =
                    self.under(&[("i", of)], |this| this.observe(Phrase::name("i"), 2)).into();
                return Some(Phrase::ForEach { item: "i", items, body });
            }
            Declaration::Dcl(name, _) => Phrase::Get(Phrase::Reference(name).into()),
            _ => return None,
        };
        Some(self.observe(contents, 1))
    }
}
