//! Builders of the commands and references of the dialects that call by value.

use super::{Generator, only_if};
use crate::checker::converts;
use crate::syntax::{Declaration, Phrase, Ty};

pub fn returned(command: &Ty) -> Option<&Ty> {
    if let Ty::Returns(of) = command { Some(of) } else { None }
}

impl Generator {
    pub(super) fn ret(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.boxed(returned(wanted)?, depth).map(Phrase::Ret)
    }

    pub(super) fn encapsulation(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Cmd(result) = wanted.unsited() else { return None };
        only_if(wanted.site() == self.checker.site)?;
        self.boxed(&Ty::Returns(result.clone()), depth + 1).map(Phrase::Cmd)
    }

    pub(super) fn activation(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = Ty::of(Ty::Cmd, returned(wanted)?.clone()).sited(self.nearby_site());
        self.boxed(&of, depth).map(Phrase::Activate)
    }

    pub(super) fn reference(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let Ty::Ref(contents) = wanted else { return None };
        let (is_blind, assignable) = (self.is_blind(), Ty::Assignable(contents.clone()));
        let values = self.checker.values();
        let names: Vec<_> =
            values.iter().filter(|it| is_blind || it.1.of == assignable).map(|it| it.0).collect();
        self.pick_early(&names).map(Phrase::Reference)
    }

    /// The type of a reference that can be had, to contents that fit.
    fn reference_type(&mut self, fits: impl Fn(&Ty) -> bool) -> Option<Ty> {
        self.type_in_scope(|it| match it {
            Ty::Assignable(contents) | Ty::Ref(contents) if fits(contents) => {
                Some(Ty::Ref(contents.clone()))
            }
            _ => None,
        })
    }

    pub(super) fn get(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of =
            returned(wanted).and_then(|wanted| self.reference_type(|it| converts(it, wanted)))?;
        self.boxed(&of, depth).map(Phrase::Get)
    }

    pub(super) fn set(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of =
            returned(wanted).and_then(|wanted| self.reference_type(|it| converts(it, wanted)))?;
        Some(Phrase::Set(self.boxed(&of, depth)?, self.boxed(of.parts()[0], depth)?))
    }

    pub(super) fn same(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Bool)?;
        let of = self.reference_type(|_| true)?;
        Some(Phrase::Same(self.boxed(&of, depth)?, self.boxed(&of, depth)?))
    }

    pub(super) fn bind(&mut self, depth: usize) -> Option<Declaration> {
        let of = Ty::of(Ty::Returns, self.data_type(1)?.1);
        Some(Declaration::Bind(self.fresh(), self.part(&of, depth)?))
    }

    pub(super) fn dcl(&mut self, depth: usize) -> Option<Declaration> {
        let of = self.data_type(1)?.1;
        Some(Declaration::Dcl(self.fresh(), self.exactly(&of, depth)?))
    }

    pub(super) fn par(&mut self, depth: usize) -> Option<Declaration> {
        let mut binding =
            || self.any_type(1).and_then(|of| Some((self.fresh(), self.part(&of.1, depth)?)));
        Some(Declaration::Par([binding()?, binding()?]))
    }
}
