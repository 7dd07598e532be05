//! Builders of sequences and strings, and of what crosses to Rust.

use super::{Generator, only_if};
use crate::syntax::{Feature, Name, Phrase, Ty};

impl Generator {
    pub(super) fn seq(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Seq(item) = wanted else { return None };
        if self.nesting > 6 || self.one_in(8) {
            let empty = Phrase::Seq(Vec::new());
            return Some(if self.is_blind() {
                empty
            } else {
                Phrase::As(empty.into(), self.checker.spell(wanted)?)
            });
        }
        let count = self.pick(&[1, 2, 2, 3])?;
        (0..count).map(|_| self.part(item, depth)).collect::<Option<_>>().map(Phrase::Seq)
    }

    pub(super) fn item(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_mobile_in(self.dialect))?;
        Some(Phrase::Index(
            self.boxed(&Ty::of(Ty::Seq, wanted.clone()), depth)?,
            self.bounded(0..2)?,
        ))
    }

    /// Anything that has a length.
    pub(super) fn measurable(&mut self, depth: usize) -> Option<Phrase> {
        let named = self.type_in_scope(|it| it.iterated().map(|_| it.read()));
        let of = match named.filter(|_| !self.one_in(3)) {
            Some(of) => of,
            None if self.one_in(2) => Ty::Str,
            None => Ty::of(Ty::Seq, self.data_type(1)?.1),
        };
        self.part(&of, depth.min(1))
    }

    pub(super) fn length(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Int)?;
        self.measurable(depth).map(|it| Phrase::Len(it.into()))
    }

    /// A length, in parallel with a command that need not be apart from what is measured.
    pub(super) fn parallel_length(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm && self.may_show())?;
        let (target, of) = self.variable(&|_| true, 0)?;
        let write = Phrase::Assign(target.into(), self.boxed(&of, depth)?);
        let length = self.length(&Ty::Int, depth)?;
        Some(Phrase::Parallel(write.into(), self.show(length).into()))
    }

    pub(super) fn text(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let letters = Ty::of(Ty::Seq, Ty::Char);
        if *wanted == letters {
            return Some(Phrase::predefined("chars", [self.part(&Ty::Str, depth)?]));
        }
        only_if(*wanted == Ty::Str)?;
        let types =
            [self.any_number(), self.any_number(), Ty::Bool, Ty::Char, letters.clone(), letters];
        let of = self.pick(&types)?;
        Some(Phrase::predefined("string", [self.part(&of, depth + 1)?]))
    }

    pub(super) fn copy(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Seq(item) = wanted else { return None };
        Some(Phrase::predefined("seq", [self.part(&Ty::View(item.clone()), depth)?]))
    }

    /// `push` or `pop`.
    pub(super) fn resizing(&mut self, name: Name, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let (sequence, of) = self.variable(&|it| matches!(it, Ty::Seq(_)), depth)?;
        let mut arguments = vec![sequence];
        if name == "push" {
            arguments.push(self.part(&of.item()?, depth)?);
        }
        Some(Phrase::predefined(name, arguments))
    }

    pub(super) fn made(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let structure = wanted.structure()?;
        let inner = match self.one_in(6) && self.is_blind() {
            true => self.part(&structure, depth)?,
            false => self.record(&structure, depth).or_else(|| self.variant(&structure, depth))?,
        };
        Some(Phrase::As(inner.into(), wanted.clone()))
    }

    pub(super) fn rust_call(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let ints = Ty::of(Ty::Seq, Ty::Int);
        let slice = if self.has(Feature::State) && self.one_in(2) {
            Ty::of(Ty::View, Ty::Int)
        } else {
            ints.clone()
        };
        let (name, from) = match wanted {
            Ty::Int => self.pick(&[
                ("#count", slice),
                ("#size", Ty::Str),
                ("#first", Ty::Derived("Point")),
            ])?,
            Ty::Unit | Ty::Comm | Ty::Returns(_) => ("#note", Ty::Int),
            _ => (*wanted == ints).then_some(("#reversed", ints))?,
        };
        let call = Phrase::predefined(name, [self.part(&from, depth)?]);
        Some(if wanted.is_data() { call } else { call.then(self.part(wanted, depth)?) })
    }
}
