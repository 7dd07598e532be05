//! Builders of benign effects, suspensions, streams and futures.

use super::{Generator, only_if};
use crate::syntax::{Declaration, Name, Phrase, Ty};

impl Generator {
    pub(super) fn benign(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_mobile_in(self.dialect))?;
        self.boxed(&Ty::of(Ty::Returns, wanted.clone()), depth + 1).map(Phrase::Benign)
    }

    /// An `int` whose every evaluation changes an assignable, so that the order shows.
    pub(super) fn tick(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Int)?;
        self.compound(&Ty::of(Ty::Returns, Ty::Int), 0).map(|it| Phrase::Benign(it.into()))
    }

    /// A reference that outlives its declaration.
    pub(super) fn new_reference(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Ref(contents) = wanted else { return None };
        let (name, value) = (self.fresh(), self.exactly(contents, depth)?);
        let reference = Phrase::Ret(Phrase::Reference(name).into());
        Some(Phrase::Benign(reference.after(Declaration::Dcl(name, value)).into()))
    }

    pub(super) fn suspension(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Susp(of) = wanted else { return None };
        Some(Phrase::Susp(None, self.boxed(of, depth)?))
    }

    pub(super) fn recursive_suspension(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Susp(of) = wanted else { return None };
        let (name, written) = (self.fresh(), self.checker.spell(of)?);
        let value = self.under(&[(name, wanted.clone())], |this| this.boxed(of, depth))?;
        Some(Phrase::Susp(Some((name, written)), value))
    }

    pub(super) fn future(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Fut(of) = wanted else { return None };
        Some(Phrase::control("fut", [self.part(of, depth)?]))
    }

    pub(super) fn stream(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Stream(element) = wanted else { return None };
        let of = if self.one_in(2) { (**element).clone() } else { self.data_type(1)?.1 };
        let (name, state) = (self.fresh(), self.exactly(&of, depth)?.into());
        self.under(&[(name, of.clone())], |this| {
            let (head, next) = (this.exactly(element, depth)?.into(), this.boxed(&of, depth)?);
            Some(Phrase::Stream { name, state, head, next })
        })
    }

    pub(super) fn tail(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(matches!(wanted, Ty::Stream(_)))?;
        Some(Phrase::control("tl", [self.part(wanted, depth)?]))
    }

    /// The form that takes a value out of a type made by that constructor.
    pub(super) fn elimination(
        &mut self,
        word: Name,
        constructor: fn(Box<Ty>) -> Ty,
        wanted: &Ty,
        depth: usize,
    ) -> Option<Phrase> {
        only_if(wanted.is_mobile_in(self.dialect))?;
        Some(Phrase::control(word, [self.part(&Ty::of(constructor, wanted.clone()), depth)?]))
    }
}
