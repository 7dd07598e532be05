//! Builders of the parallel sequences, symbols, exceptions and continuations of `ma!`.

use super::{Generator, only_if};
use crate::checker::converts;
use crate::syntax::{Arm, Declaration, Feature, Name, Phrase, Ty};

/// The data that a phrase of that type gives, or returns.
fn given(of: &Ty) -> &Ty {
    if let Ty::Returns(result) = of { result } else { of }
}

impl Generator {
    pub(super) fn symbol(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let (name, of) = match wanted {
            Ty::Class(of) => ("class", of),
            Ty::Fluid(of) => ("fluid", of),
            _ => return None,
        };
        let written =
            if self.is_blind() { self.written_type(1) } else { self.checker.spell(of)? };
        Some(Phrase::Control(name, Some(written), Vec::new()))
    }

    /// The type of a class or a fluid: mostly one in scope.
    fn symbol_type(&mut self, constructor: fn(Box<Ty>) -> Ty) -> Option<Ty> {
        let is_one = |it: &Ty| {
            it.parts().first().is_some_and(|of| Ty::of(constructor, (*of).clone()) == *it)
        };
        let known = self.type_in_scope(|it| is_one(it).then(|| it.clone()));
        known.or_else(|| Some(Ty::of(constructor, self.data_type(0)?.1)))
    }

    /// With processes, a class is a channel.
    fn class_type(&mut self, site: Option<Name>) -> Option<Ty> {
        match self.has(Feature::Processes) {
            true => Some(Ty::of(Ty::Chan, self.carried(site, |_| true)?).sited(site)),
            false => self.symbol_type(Ty::Class),
        }
    }

    /// `inside`, after a new symbol of that type has been named.
    fn with_symbol(
        &mut self,
        of: &Ty,
        inside: impl FnOnce(&mut Self, Phrase) -> Option<Phrase>,
    ) -> Option<Phrase> {
        let (name, symbol) = (self.fresh(), self.with_blindness(0.0, |this| this.symbol(of, 0))?);
        let rest = self.under(&[(name, of.clone())], |this| inside(this, Phrase::name(name)))?;
        Some(rest.after(Declaration::Val(name, symbol)))
    }

    pub(super) fn classified(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted.unsited() == Ty::Classified)?;
        let class = self.class_type(wanted.site())?;
        Some(Phrase::control(
            "mk",
            [self.part(&class, 0)?, self.part(class.unsited().parts()[0], depth)?],
        ))
    }

    pub(super) fn is_in(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let [site, other] = [self.nearby_site(), self.nearby_site()];
        let (class, message) = (self.class_type(site)?, Ty::Classified.sited(other));
        let test = Phrase::control("isin", [self.part(&class, 0)?, self.part(&message, depth)?]);
        let (name, none) = (self.fresh(), self.fitting(wanted, 0)?);
        let some = self.under(&[(name, class.unsited().parts()[0].clone())], |this| {
            this.using_newest(wanted, depth)
        })?;
        Some(Phrase::Case(
            test.into(),
            vec![Arm::flat(Some("some"), name, some), Arm::flat(Some("none"), "_", none)],
        ))
    }

    pub(super) fn tab(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Seq(of) = wanted else { return None };
        let (index, count) = (self.fresh(), self.bounded(0..4)?);
        Some(Phrase::Tab(
            index,
            count,
            self.under(&[(index, Ty::Int)], |this| this.boxed(of, depth))?,
        ))
    }

    pub(super) fn map(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Seq(of) = wanted else { return None };
        let (item, items) = (self.fresh(), Ty::of(Ty::Seq, self.data_type(0)?.1));
        let sequence = self.part(&items, depth)?;
        let held = self.type_of(&sequence).and_then(|it| it.item()).unwrap_or(Ty::Int);
        Some(Phrase::Map(
            item,
            sequence.into(),
            self.under(&[(item, held)], |this| this.boxed(of, depth))?,
        ))
    }

    /// A jump as a phrase of that type.
    fn jumping(&mut self, name: Name, arguments: Vec<Phrase>, wanted: &Ty) -> Option<Phrase> {
        let jump = Phrase::Control(name, Some(self.checker.spell(given(wanted))?), arguments);
        Some(if matches!(wanted, Ty::Returns(_)) { Phrase::Ret(jump.into()) } else { jump })
    }

    pub(super) fn raising(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let value = self.part(&Ty::Classified, depth)?;
        self.jumping("raise", vec![value], wanted)
    }

    pub(super) fn handle(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let class = Ty::of(Ty::Class, self.data_type(0)?.1);
        self.with_symbol(&class, |this, _| {
            let body = if this.one_in(2) {
                this.raising(wanted, depth)
            } else {
                this.part(wanted, depth)
            }?;
            let name = this.fresh();
            let handler = this.under(&[(name, Ty::Classified)], |this| {
                if this.one_in(2) { this.is_in(wanted, 0) } else { this.part(wanted, depth) }
            })?;
            Some(Phrase::Handle(body.into(), name, handler.into()))
        })
    }

    pub(super) fn letcc(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (name, of) = (self.fresh(), given(wanted));
        only_if(of.is_data() || self.is_blind())?;
        let written = self.checker.spell(of)?;
        let body = self
            .under(&[(name, Ty::of(Ty::Cont, of.clone()))], |this| this.boxed(wanted, depth + 1))?;
        Some(Phrase::Letcc(name, written, body))
    }

    pub(super) fn throw(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let throw = |this: &mut Self, exit: &Ty| {
            let arguments = vec![this.part(exit, 0)?, this.part(exit.parts()[0], depth)?];
            this.jumping("throw", arguments, wanted)
        };
        if let Some(exit) = self.type_in_scope(|it| matches!(it, Ty::Cont(_)).then(|| it.clone())) {
            return throw(self, &exit);
        }
        let (name, exit) = (self.fresh(), Ty::of(Ty::Cont, given(wanted).clone()));
        let body = self.under(&[(name, exit.clone())], |this| throw(this, &exit))?;
        Some(Phrase::Letcc(name, self.checker.spell(given(wanted))?, body.into()))
    }

    pub(super) fn put(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let fluid = self.symbol_type(Ty::Fluid)?;
        let put = |this: &mut Self| {
            let (symbol, value) = (this.part(&fluid, 0)?, this.part(fluid.parts()[0], 0)?);
            Some(Phrase::control("put", [symbol, value, this.part(wanted, depth + 1)?]))
        };
        if self.one_in(2) { put(self) } else { self.with_symbol(&fluid, |this, _| put(this)) }
    }

    pub(super) fn lookup(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let fits = |it: &Ty| matches!(it, Ty::Fluid(of) if converts(of, wanted));
        if let Some(fluid) = self.type_in_scope(|it| fits(it).then(|| it.clone())) {
            return Some(Phrase::control("get", [self.part(&fluid, 0)?]));
        }
        only_if(wanted.is_data())?;
        let fluid = Ty::of(Ty::Fluid, wanted.clone());
        self.with_symbol(&fluid, |this, symbol| {
            Some(Phrase::control(
                "put",
                [
                    symbol,
                    this.fitting(wanted, depth)?,
                    Phrase::control("get", [this.part(&fluid, 0)?]),
                ],
            ))
        })
    }
}
