//! Builders of the `for` loops, and of the jumps out of a round.

use super::{Generator, only_if};
use crate::checker::JUMPS;
use crate::syntax::{Adapter, Feature, Literal, Name, P, Phrase, Range, Ty};

impl Generator {
    /// A body that often shows the value of its round.
    fn round(&mut self, own: (Name, Ty), depth: usize) -> Option<P> {
        let name = own.0;
        self.under(&[&JUMPS[..], &[own]].concat(), |this| {
            let body = this.part(&Ty::Comm, depth)?;
            let is_shown = this.one_in(2) && this.may_show();
            Some(
                if is_shown { this.observe(Phrase::name(name), 2).then(body) } else { body }.into(),
            )
        })
    }

    pub(super) fn for_loop(
        &mut self,
        is_adapted: bool,
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let (counter, of) = (self.fresh(), self.integer_type());
        let (least, most) = of.range()?.into_inner();
        let base = if self.one_in(4) { self.pick(&[least, least.max(-2), most - 5])? } else { 0 };
        let mut bound = |range: std::ops::Range<i128>| match self.blindness > 0.0 && self.one_in(2)
            || self.one_in(8)
        {
            true => self.part(&of, 0),
            false => {
                Some(Phrase::Literal(Literal::Int(base + self.random.i128(range), of.suffix())))
            }
        };
        let (from, to) = (bound(0..2)?, bound(if is_adapted { 0..6 } else { 1..4 })?);
        let mut adapters = Vec::new();
        if is_adapted {
            let least = i128::from(!self.one_in(8));
            adapters = vec![Adapter::Reversed, Adapter::Step(*self.bounded(least..4)?)];
            self.random.shuffle(&mut adapters);
            adapters.truncate(self.random.usize(1..3));
        }
        let range = Range { from, to, is_inclusive: self.one_in(3), adapters }.into();
        Some(Phrase::For { counter, range, body: self.round((counter, of), depth)? })
    }

    pub(super) fn for_each(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let (item, items) = (self.fresh(), self.measurable(depth)?);
        let of = self.type_of(&items)?.iterated().unwrap_or(Ty::Int);
        Some(Phrase::ForEach { item, items: items.into(), body: self.round((item, of), depth)? })
    }

    /// A loop with that jump in the middle of its body.
    pub(super) fn jump(&mut self, name: Name, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let mut whole = match self.random.usize(..4) {
            0 => self.while_loop(wanted, depth)?,
            1 => self.for_each(wanted, depth)?,
            _ => self.for_loop(false, wanted, depth)?,
        };
        let inside = if let Phrase::Declare(_, rest) = &mut whole { rest } else { &mut whole };
        let (Phrase::While(_, body) | Phrase::For { body, .. } | Phrase::ForEach { body, .. }) =
            inside
        else {
            return None;
        };
        let jump = self.under(&JUMPS, |this| this.sometimes(Phrase::name(name), depth))?;
        **body = body.clone().then(jump.then(self.fitting(wanted, 0)?));
        Some(whole)
    }

    /// That jump alone, under a test, in a branch of `||`, or handed to a procedure.
    pub(super) fn sometimes(&mut self, jump: Phrase, depth: usize) -> Option<Phrase> {
        Some(match self.random.usize(..6) {
            0 | 1 => jump,
            2 if self.has(Feature::Separation) => {
                let other = self.apart_from(&jump, |this| this.boxed(&Ty::Comm, depth))?;
                Phrase::Parallel(jump.into(), other)
            }
            3 => self
                .apart_from(&jump, |this| {
                    this.part(&this.dialect.arrow(Ty::Comm, Ty::Comm), depth + 1)
                })?
                .call([jump]),
            _ => Phrase::If(self.test(&Ty::Comm, depth)?.into(), jump.into(), None),
        })
    }
}
