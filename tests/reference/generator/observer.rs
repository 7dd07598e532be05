//! Phrases that use a phrase in the ways that its type allows, and show what comes out.
//!
//! An observation is a command where the dialect has any, and otherwise an `int`.
//! The order of the log is not searched, so with processes what is shown is in the result too.

use super::Generator;
use crate::syntax::{Arm, Declaration, Dialect, Feature, Literal, Name, Phrase, Ty};

/// A name for each level of an observation, since each may mention those outside it.
const SEEN: &[Name] = &["seen", "seen1", "seen2", "seen3"];

/// Returns an `int` that depends on those that have these names, and on their order.
pub fn digest(names: impl IntoIterator<Item = Name>) -> Phrase {
    let mixed = |a, b| Phrase::binary("+", Phrase::binary("*", a, Phrase::int(31)), b);
    let all = names.into_iter().map(Phrase::name).reduce(mixed).unwrap_or(Phrase::int(0));
    Phrase::Ret(Phrase::predefined("wrapping", [all]).into())
}

impl Generator {
    pub(super) fn observation_type(&self) -> Ty {
        match self.dialect {
            Dialect::Pcf | Dialect::SystemT => Ty::Int,
            _ if self.has(Feature::ByValue) => Ty::of(Ty::Returns, Ty::Int),
            _ => Ty::Comm,
        }
    }

    pub(super) fn show(&self, number: Phrase) -> Phrase {
        match self.dialect {
            Dialect::Pcf | Dialect::SystemT => Phrase::Log.call([number]),
            _ if self.has(Feature::ByValue) => Phrase::Ret(Phrase::Log.call([number]).into()),
            _ => Phrase::Assign(Phrase::name("out").into(), number.into()),
        }
    }

    /// Whether the program's acceptor can be used here.
    pub(super) fn may_show(&mut self) -> bool {
        self.checker.judge(&Phrase::name("out")).is_ok_and(|(uses, of)| self.allows(&uses, &of))
    }

    pub(super) fn nothing(&self) -> Phrase {
        match self.dialect {
            Dialect::Pcf | Dialect::SystemT => Phrase::int(0),
            _ if self.has(Feature::ByValue) => Phrase::Ret(Phrase::int(0).into()),
            _ => Phrase::Skip,
        }
    }

    pub(super) fn in_turn(&self, observations: impl IntoIterator<Item = Phrase>) -> Phrase {
        let both = |a: Phrase, b| {
            if self.has(Feature::Processes) {
                let both = digest(["earlier", "later"]);
                both.after(Declaration::Bind("later", b)).after(Declaration::Bind("earlier", a))
            } else if self.has(Feature::Commands) {
                a.then(b)
            } else {
                Phrase::binary("^", a, b)
            }
        };
        observations.into_iter().reduce(both).unwrap_or_else(|| self.nothing())
    }

    pub(super) fn observe(&mut self, phrase: Phrase, level: usize) -> Phrase {
        let observation =
            SEEN.get(level).and_then(|name| self.observation(phrase, name, level + 1));
        observation.unwrap_or_else(|| self.nothing())
    }

    fn observe_after(
        &mut self,
        declaration: Declaration,
        inside: impl FnOnce(&mut Self) -> Phrase,
    ) -> Option<Phrase> {
        let rest =
            self.scoped(|this| this.checker.enter(&declaration).ok().map(|_| inside(this)))?;
        Some(rest.after(declaration))
    }

    fn observation(&mut self, phrase: Phrase, name: Name, level: usize) -> Option<Phrase> {
        let (of, named) = (self.type_of(&phrase)?, Phrase::name(name));
        let as_number = |test| Phrase::conditional(test, Phrase::int(1), Phrase::int(0));
        Some(match of.expanded().into_owned() {
            Ty::Comm => phrase,
            Ty::Int => self.show(phrase),
            Ty::Bool => self.show(as_number(phrase)),
            // Coarsely, since the last bit of `exp` and the like is not specified.
            Ty::Real | Ty::Number("f32") => {
                let scale = Phrase::Literal(Literal::Real(9.7, of.suffix()));
                let shrunk = Phrase::predefined(
                    "min",
                    [phrase, Phrase::Literal(Literal::Real(99.0, of.suffix()))],
                );
                self.show(Phrase::predefined("floor", [Phrase::binary("*", shrunk, scale)]))
            }
            Ty::Char | Ty::Number(_) => {
                self.show(Phrase::predefined("wrapping", [Phrase::predefined("int", [phrase])]))
            }
            Ty::Str => self.observe(Phrase::predefined("chars", [phrase]), level - 1),
            Ty::Seq(_) => self.observe_after(Declaration::Val(name, phrase), |this| {
                let length = Phrase::Len(named.clone().into());
                let last = Phrase::binary("-", length.clone(), Phrase::int(1));
                let last = this.observe(Phrase::Index(named.into(), last.into()), level);
                let is_empty = Phrase::binary("<", length.clone(), Phrase::int(1));
                this.in_turn([
                    this.show(length),
                    Phrase::conditional(is_empty, this.nothing(), last),
                ])
            })?,
            Ty::Dynamic => self.observe(Phrase::Narrow(Ty::Int, phrase.into()), level),
            Ty::Union(_) | Ty::Rec(..) | Ty::Derived("Shape") if !of.variants()?.is_empty() => {
                let arm = |((label, of), n)| {
                    let payload =
                        self.under(&[(name, of)], |this| this.observe(named.clone(), level));
                    Arm::flat(Some(label), name, self.in_turn([self.show(Phrase::int(n)), payload]))
                };
                Phrase::Case(phrase.into(), of.variants()?.into_iter().zip(0..).map(arm).collect())
            }
            Ty::Fun(from, _) | Ty::PassiveFun(from, _) | Ty::Arrow(from, _) => {
                let argument = self.apart_from(&phrase, |this| this.fitting(&from, 0))?;
                self.observe(phrase.call([argument]), level)
            }
            Ty::Array(_) | Ty::View(_) => {
                self.observe(Phrase::Index(phrase.into(), Phrase::int(1).into()), level)
            }
            Ty::Binder("for", _, bound, _) => {
                let argument = self.within(bound.as_deref())?;
                let written = self.checker.spell(&argument)?;
                self.observe(Phrase::Instantiate(phrase.into(), written), level - 1)
            }
            Ty::Binder(..) => {
                let opening = Declaration::Opening(name, self.checker.spell(&of)?, phrase);
                self.observe_after(opening, |this| this.observe(named, level))?
            }
            Ty::Cmd(_) => self.observe(Phrase::Activate(phrase.into()), level),
            Ty::Fut(_) => self.observe(Phrase::control("fsyn", [phrase]), level),
            // Twice, to show what is remembered.
            Ty::Susp(_) | Ty::Stream(_) => {
                self.observe_after(Declaration::Val(name, phrase), |this| {
                    let demand = match of {
                        Ty::Susp(_) => Phrase::control("force", [named]),
                        _ => Phrase::control("hd", [Phrase::control("tl", [named])]),
                    };
                    this.observe(demand.clone(), level).after(Declaration::Val("_", demand))
                })?
            }
            Ty::At(..) | Ty::Event(_) | Ty::Chan(_) | Ty::Classified
                if self.has(Feature::Processes) =>
            {
                self.observe_after(Declaration::Val(name, phrase), |this| {
                    let command =
                        this.at_site(of.site(), |this| this.exercise(named, of.unsited()));
                    let command = command.map(|it| this.visiting(of.site(), it));
                    command.map(|it| this.observe(it, level)).unwrap_or_else(|| this.nothing())
                })?
            }
            Ty::Ref(_) => self.observe(Phrase::Get(phrase.into()), level),
            Ty::Returns(_) => self.observe_after(Declaration::Bind(name, phrase), |this| {
                this.observe(named, level)
            })?,
            _ => {
                let of = of.projected();
                let is_read = self.has(Feature::ByValue)
                    || of.as_pair().is_none()
                        && of.read_fully().is_data()
                        && (of.fields().is_none() || self.one_in(2));
                let declaration = if is_read { Declaration::Val } else { Declaration::Let };
                let sides = of
                    .as_pair()
                    .into_iter()
                    .flat_map(|_| 0..2)
                    .map(|side| Phrase::Project(named.clone().into(), side));
                let fields = of.fields().filter(|_| of.as_pair().is_none()).into_iter().flatten();
                let parts: Vec<_> = sides
                    .chain(fields.map(|it| Phrase::Select(named.clone().into(), it.0)))
                    .collect();
                self.observe_after(declaration(name, phrase), |this| {
                    let observations: Vec<_> =
                        parts.into_iter().map(|part| this.observe(part, level)).collect();
                    this.in_turn(observations)
                })?
            }
        })
    }
}
