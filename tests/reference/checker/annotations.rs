//! From written types to what they mean, and back.

use super::scope::{Entry, Signature};
use super::{Checked, Checker, Rejection, require};
use crate::syntax::{Name, Substitution, Ty};

impl Checker {
    pub(super) fn fresh_number(&mut self) -> usize {
        self.numbers += 1;
        self.numbers
    }

    /// Brings a new type variable into scope, and gives its number.
    pub fn enter_variable(&mut self, name: Name, bound: Option<Ty>) -> usize {
        let number = self.fresh_number();
        self.scope.push((name, Entry::Type(Vec::new(), Ty::Variable(number, bound.map(Box::new)))));
        number
    }

    /// The meaning of a type that a phrase is declared to have.
    pub fn annotation(&mut self, written: &Ty) -> Checked<Ty> {
        let of = self.resolve(written)?;
        require(of.is_written_in(self.dialect))?;
        self.note(|notes| notes.annotations.insert(written, of.clone()));
        Ok(of)
    }

    pub(super) fn data_annotation(&mut self, written: &Ty) -> Checked<Ty> {
        let of = self.annotation(written)?;
        require(of.is_data()).map(|()| of)
    }

    pub fn resolve(&mut self, written: &Ty) -> Checked<Ty> {
        match written {
            Ty::Named(..) => {
                let Signature { abstracts, fields } = self.signature(written)?;
                require(abstracts.is_empty()).map(|()| fields)
            }
            Ty::Member(module, name) => {
                let (_, module) = self.value(module)?;
                let member = module.members.get(name).filter(|_| !module.is_functor());
                member.cloned().ok_or(Rejection::Unbound)
            }
            Ty::Rec(name, body) => {
                let itself = Ty::Variable(self.enter_variable(name, None), None);
                let body = self.resolve(body);
                self.scope.pop();
                let body = body?.replace(&|it, depth| (*it == itself).then_some(Ty::Itself(depth)));
                Ok(Ty::Rec(name, body.into()))
            }
            other => other.try_map(|part| self.resolve(part).ok()).ok_or(Rejection::Unbound),
        }
    }

    /// The interface that a type names; any other type is one without abstract types.
    pub fn signature(&mut self, written: &Ty) -> Checked<Signature> {
        let plain = |fields| Signature { abstracts: Vec::new(), fields };
        let Ty::Named(name, arguments) = written else { return self.resolve(written).map(plain) };
        let (parameters, signature) = match self.type_entry(name)? {
            Entry::Type(parameters, definition) => (parameters, plain(definition)),
            Entry::Interface(parameters, signature) => (parameters, signature),
            Entry::Value(_) | Entry::Barrier => unreachable!("{name} is no type"),
        };
        require(parameters.len() == arguments.len())?;
        let pairs = parameters.into_iter().zip(arguments);
        let arguments: Substitution =
            pairs.map(|(number, it)| Ok((number, self.resolve(it)?))).collect::<Checked<_>>()?;
        Ok(Signature { fields: signature.fields.substitute(&arguments), ..signature })
    }

    /// A way to write the type here, if there is one.
    pub fn spell(&mut self, of: &Ty) -> Option<Ty> {
        let written = self.spell_inside(of, &[])?;
        (self.resolve(&written).as_ref() == Ok(of) && of.is_written_in(self.dialect))
            .then_some(written)
    }

    fn spell_inside(&self, of: &Ty, recs: &[Name]) -> Option<Ty> {
        let is_it =
            |entry: &Entry| matches!(entry, Entry::Type(none, it) if none.is_empty() && it == of);
        let by_name = || self.types().find(|it| is_it(&it.1)).map(|it| Ty::named(it.0));
        match of {
            Ty::Itself(depth) => Some(Ty::named(recs[*depth])),
            Ty::Rec(name, _) => by_name()
                .or_else(|| of.try_map(|body| self.spell_inside(body, &[&[*name], recs].concat()))),
            Ty::Variable(..) | Ty::Abstract(..) => by_name().or_else(|| {
                self.values().into_iter().filter(|it| !it.1.is_functor()).find_map(
                    |(module, it)| {
                        it.members.iter().find(|it| it.1 == of).map(|it| Ty::Member(module, it.0))
                    },
                )
            }),
            other => other.try_map(|part| self.spell_inside(part, recs)),
        }
    }
}
