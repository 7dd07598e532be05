//! Builders of the parallel loops that have a range or clauses. Their rounds often do collide.

use super::{Generator, only_if};
use crate::syntax::{Claim, Construct, Contribution, Declaration, Name, Over, Phrase, Sweep, Ty};

const COUNTERS: [Name; 2] = ["i0", "i1"];
const CLAIMS: [[Name; 3]; 2] = [["c0", "c1", "c2"], ["d0", "d1", "d2"]];

/// What the loops around a place have made available, innermost first.
#[derive(Clone, Default)]
struct Around {
    counters: Vec<Name>,
    /// Elements, parts, and arrays to be written at a counter.
    own: Vec<(Phrase, Ty)>,
    reduced: Vec<(Name, Name, Ty)>,
}

impl Generator {
    pub(super) fn sweep_among_arrays(
        &mut self,
        kind: Construct,
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        let sweep = |this: &mut Self| this.sweep(kind, Around::default(), depth);
        if self.one_in(2) {
            self.with_grid(wanted, sweep)
        } else {
            only_if(*wanted == Ty::Comm).and_then(|()| sweep(self))
        }
    }

    fn sweep(&mut self, kind: Construct, mut around: Around, depth: usize) -> Option<Phrase> {
        let (counter, names) =
            (*COUNTERS.get(around.counters.len())?, CLAIMS[around.counters.len()]);
        let mut binders = Vec::new();
        let over = match self.array_name().filter(|_| kind != Construct::ParRange && self.one_in(4))
        {
            Some((array, of)) => {
                let width = self.one_in(2).then(|| self.bounded(2..4)).flatten().map(|it| *it);
                binders.push((names[2], if width.is_some() { of } else { of.element()? }));
                Over::Array { part: names[2], array, width }
            }
            None => {
                let to = if self.one_in(4) { self.part(&Ty::Int, 0)? } else { Phrase::int(2) };
                Over::Range {
                    from: Phrase::int(i128::from(self.one_in(4))),
                    to,
                    is_inclusive: self.one_in(3),
                }
            }
        };
        around.counters.insert(0, counter);
        self.under(&[(counter, Ty::Int)], |this| {
            let count = if kind == Construct::Claim {
                this.random.usize(1..3)
            } else {
                usize::from(kind == Construct::Reduce && this.one_in(4))
            };
            let claims: Vec<Claim> = names[..count]
                .iter()
                .map(|it| this.claim(it, &around.counters, &mut binders))
                .collect::<Option<_>>()?;
            let count = if kind == Construct::Reduce { this.random.usize(1..3) } else { 0 };
            let mut reductions: Vec<(Name, Name)> =
                (0..count).map(|_| this.reduction(&mut around)).collect::<Option<_>>()?;
            reductions.dedup_by_key(|it| it.1);
            around.own.splice(..0, binders.iter().map(|it| (Phrase::name(it.0), it.1.clone())));
            if kind == Construct::ParRange || this.one_in(4) {
                around.own.splice(..0, this.array_name());
            }
            let body = this.passively(|this| {
                this.under(&binders, |this| {
                    let first = this.step(&around, depth)?;
                    Some(match this.random.usize(..8) {
                        0..3 => first,
                        3 => Phrase::Parallel(first.into(), this.step(&around, depth)?.into()),
                        4 => Phrase::name("step").after(Declaration::Let("step", first)),
                        _ => first.then(this.step(&around, depth)?),
                    })
                })
            })?;
            Some(Phrase::Sweep(Sweep { counter, over, claims, reductions, body }.into()))
        })
    }

    fn claim(
        &mut self,
        name: Name,
        counters: &[Name],
        binders: &mut Vec<(Name, Ty)>,
    ) -> Option<Claim> {
        let ((array, whole), has_range) = (self.array_name()?, self.one_in(2));
        let (subscripts, is_val) = (self.subscripts(&whole, has_range, counters)?, self.one_in(4));
        binders.push((
            name,
            self.checker.selection(&whole, &subscripts, !is_val).map_or(Ty::Int, |it| it.1),
        ));
        Some(Claim { name, is_val, array, subscripts })
    }

    fn reduction(&mut self, around: &mut Around) -> Option<(Name, Name)> {
        if let Some((operator, name, _)) =
            self.pick(&around.reduced).filter(|_| around.counters.len() > 1 && !self.one_in(4))
        {
            return Some((operator, name));
        }
        let is_any = self.one_in(4) && self.is_blind();
        let is_target = |of: &Ty| match (of, of.dimensions()) {
            (Ty::Var(data), _) => data.is_number() || **data == Ty::Str,
            (_, shape) => shape.is_some_and(|it| it.0 && it.2.is_number()),
        };
        let targets: Vec<_> = self
            .checker
            .values()
            .iter()
            .filter(|it| is_any || is_target(&it.1.of))
            .map(|it| (it.0, it.1.of.clone()))
            .collect();
        let (name, of) = self.pick(&targets).filter(|it| !matches!(it.0, "break" | "continue"))?;
        let operator = self.pick_early(&["+", "max", "*", "^", "min", "&", "|"])?;
        around.reduced.retain(|it| it.1 != name);
        around.reduced.insert(0, (operator, name, of));
        Some((operator, name))
    }

    /// A value of that type, which may be read from what the round has.
    fn contributed(&mut self, of: &Ty, around: &Around, depth: usize) -> Option<Phrase> {
        let own = self.pick(&around.own).filter(|_| self.one_in(2));
        let read =
            own.and_then(|it| self.place_in(it, around)).filter(|it| it.1 == *of).map(|it| it.0);
        let value = read.map_or_else(|| self.part(of, depth), Some)?;
        Some(if *of == Ty::Int {
            Phrase::binary("+", value, Phrase::name(around.counters[0]))
        } else {
            value
        })
    }

    fn place_in(&mut self, (own, of): (Phrase, Ty), around: &Around) -> Option<(Phrase, Ty)> {
        if of.dimensions().is_some() {
            self.cell((own, of), &around.counters)
        } else {
            Some((own, of.read()))
        }
    }

    fn step(&mut self, around: &Around, depth: usize) -> Option<Phrase> {
        match self.random.usize(..8) {
            0 if around.counters.len() < COUNTERS.len() => {
                let kind = if around.reduced.is_empty() {
                    self.pick(&[Construct::ParRange, Construct::Claim])?
                } else {
                    Construct::Reduce
                };
                self.sweep(kind, around.clone(), depth)
            }
            1 => self.part(&Ty::Comm, depth),
            choice if !around.reduced.is_empty() && (choice > 3 || around.own.is_empty()) => {
                let (operator, target, whole) = self.pick(&around.reduced)?;
                let (subscripts, of) = match whole.dimensions() {
                    Some((_, _, data)) => (self.subscripts(&whole, false, &around.counters)?, data),
                    None => (Vec::new(), whole.read()),
                };
                let operator = if self.one_in(12) && self.is_blind() { "-" } else { operator };
                let value = self.contributed(&of, around, depth)?;
                Some(Phrase::Contribution(
                    Contribution { target, subscripts, operator, value }.into(),
                ))
            }
            _ => {
                let own = self.pick_early(&around.own)?;
                let (target, of) = self.place_in(own, around)?;
                Some(Phrase::Assign(target.into(), self.contributed(&of, around, depth)?.into()))
            }
        }
    }
}
