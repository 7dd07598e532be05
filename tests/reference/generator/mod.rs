//! Seeded random programs.
//!
//! One builder for each construct asks for its parts at the types that it needs. Where the
//! generator is blind, it pays no attention to that, and gives any phrase at all.

mod arrays;
mod blocks;
mod builders;
mod commands;
mod control;
mod conversations;
mod data;
mod declarations;
mod lazy;
mod loops;
mod modernized;
mod modules;
mod numbers;
mod observer;
mod parallel_loops;
mod patterns;
mod places;
mod polymorphism;
mod procedures;
mod processes;
mod programs;
mod sequences;
mod sites;
mod types;

pub use programs::{Kind, dialect_of, kind_of, program, subject_of};

use crate::checker::{Checker, Use, Uses, converts};
use crate::syntax::{Dialect, Feature, Name, P, Phrase, Ty};
use builders::{BUILDERS, Builder, Scope};
use fastrand::Rng;

/// Few, so that names are often shadowed, and one of them is a label too.
const NAMES: &[Name] = &["p", "q", "r", "s", "t", "u", "v", "b"];
/// How many phrases a program may try, and how deep, before it gives up.
const FUEL: usize = 3000;
const NESTING: usize = 14;

/// What a phrase may do with the identifiers of another.
#[derive(Clone)]
enum Limit {
    ApartFrom(Uses),
    /// Only read those bound before that place in the scope.
    Passive(usize),
}

struct Generator {
    random: Rng,
    dialect: Dialect,
    /// Knows the scope at the place that is being generated.
    checker: Checker,
    limits: Vec<Limit>,
    /// The odds against ignoring a limit.
    care: usize,
    /// The chance that a part is chosen with no regard for its type.
    blindness: f64,
    blind_parts: usize,
    /// Names that blind parts mostly are.
    favourites: &'static [Name],
    fuel: usize,
    nesting: usize,
}

impl Generator {
    fn new(random: Rng, dialect: Dialect) -> Self {
        let (checker, limits) = (Checker::lenient(dialect), Vec::new());
        Self {
            random,
            dialect,
            checker,
            limits,
            care: 12,
            blindness: 0.0,
            blind_parts: 0,
            favourites: &[],
            fuel: FUEL,
            nesting: 0,
        }
    }

    fn has(&self, feature: Feature) -> bool {
        self.dialect.has(feature)
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.random.usize(..odds) == 0
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        self.random.choice(items).cloned()
    }

    /// Favours the first items.
    fn pick_early<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        let limit = self.random.usize(..items.len().max(1));
        items.get(self.random.usize(..=limit)).cloned()
    }

    fn fresh(&mut self) -> Name {
        NAMES[self.random.usize(..NAMES.len())]
    }

    fn type_of(&mut self, phrase: &Phrase) -> Option<Ty> {
        self.checker.judge(phrase).ok().map(|it| it.1)
    }

    /// Whether the next choice is made blindly.
    fn is_blind(&mut self) -> bool {
        let is_blind = self.random.f64() < self.blindness;
        self.blind_parts += usize::from(is_blind);
        is_blind
    }

    fn with_blindness<T>(&mut self, blindness: f64, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.blindness, blindness);
        let result = inside(self);
        self.blindness = outer;
        result
    }

    /// Forgets whatever `inside` declares.
    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.checker.scope.len();
        let result = inside(self);
        self.checker.scope.truncate(start);
        result
    }

    fn under<T>(&mut self, binders: &[(Name, Ty)], inside: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|this| {
            binders.iter().for_each(|(name, of)| this.checker.assume(name, of.clone()));
            inside(this)
        })
    }

    /// Keeps to the limit, except where it slips.
    fn limited<T>(&mut self, limit: Limit, inside: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.limits.len();
        if !self.one_in(self.care) {
            self.limits.push(limit);
        }
        let result = inside(self);
        self.limits.truncate(start);
        result
    }

    fn passively<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.limited(Limit::Passive(self.checker.scope.len()), inside)
    }

    fn apart_from<T>(&mut self, other: &Phrase, inside: impl FnOnce(&mut Self) -> T) -> T {
        match self.checker.judge(other) {
            Ok((uses, _)) if self.has(Feature::Separation) => {
                self.limited(Limit::ApartFrom(uses), inside)
            }
            _ => inside(self),
        }
    }

    /// Whether the limits allow those uses in a phrase of that type.
    fn allows(&self, uses: &Uses, of: &Ty) -> bool {
        let allows = |limit: &Limit, x: usize, usage: Use| match limit {
            Limit::ApartFrom(other) => other.get(&x).is_none_or(|it| !usage.clashes_with(*it)),
            Limit::Passive(start) => x >= *start || usage <= Use::Passive,
        };
        let uses = self.checker.settled(uses.clone(), of);
        self.limits.iter().all(|limit| uses.iter().all(|(x, usage)| allows(limit, *x, *usage)))
    }

    /// A part of a construct, which needs that type.
    fn part(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let is_blind = self.is_blind();
        self.with_blindness(0.0, |this| {
            if is_blind { this.anything(depth) } else { this.fitting(wanted, depth) }
        })
    }

    fn boxed(&mut self, wanted: &Ty, depth: usize) -> Option<P> {
        self.part(wanted, depth).map(Box::new)
    }

    /// A phrase of any type, which is right in itself.
    fn anything(&mut self, depth: usize) -> Option<Phrase> {
        (0..8).find_map(|_| {
            let phrase = match self.random.usize(..10) {
                0..8 if !self.favourites.is_empty() => Phrase::name(self.pick(self.favourites)?),
                0..4 => {
                    let names: Vec<_> = self.checker.values().iter().map(|it| it.0).collect();
                    Phrase::name(self.pick_early(&names)?)
                }
                4 if depth > 0 => {
                    let builder =
                        self.random.choice(BUILDERS).filter(|it| it.is_in(self.dialect))?;
                    self.blindly(builder, 1.0, depth - 1)?
                }
                _ => self.any_sort().and_then(|of| self.fitting(&of, depth))?,
            };
            self.type_of(&phrase).map(|_| phrase)
        })
    }

    /// That construct, at whatever type, with blind parts.
    fn blindly(&mut self, builder: &Builder, blindness: f64, depth: usize) -> Option<Phrase> {
        (0..40).find_map(|_| {
            let wanted = self.any_sort()?;
            self.with_blindness(blindness, |this| (builder.build)(this, &wanted, depth))
        })
    }

    /// A phrase whose type converts to `wanted`.
    fn fitting(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.fuel = self.fuel.checked_sub(1)?;
        if self.nesting == NESTING {
            return None;
        }
        let is_command = matches!(wanted, Ty::Comm | Ty::Returns(_));
        let order: &[Scope] = match (depth, self.random.usize(..if is_command { 12 } else { 6 })) {
            (0, 0..4) | (_, 0) => &[Scope::Named, Scope::Leaf],
            (0, _) => &[Scope::Leaf, Scope::Named],
            (_, 1 | 2 | 6) => &[Scope::AnyType, Scope::Named, Scope::Leaf],
            _ => &[Scope::OneType, Scope::Leaf, Scope::Named],
        };
        self.nesting += 1;
        let found =
            order.iter().find_map(|scope| self.built_by(*scope, wanted, depth.saturating_sub(1)));
        self.nesting -= 1;
        found
    }

    fn built_by(&mut self, scope: Scope, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let offered = BUILDERS.iter().filter(|it| it.scope == scope && it.is_in(self.dialect));
        let mut builders: Vec<_> =
            offered.flat_map(|it| std::iter::repeat_n(it, it.weight)).collect();
        self.random.shuffle(&mut builders);
        builders.truncate(if scope == Scope::AnyType { 2 } else { usize::MAX });
        builders.into_iter().find_map(|builder| {
            let phrase = (builder.build)(self, wanted, depth)?;
            converts(&self.type_of(&phrase)?, wanted).then_some(phrase)
        })
    }
}

/// For `?` in a builder that has nothing of the wanted type.
fn only_if(condition: bool) -> Option<()> {
    condition.then_some(())
}
