//! From written types to what they mean, and back.

use super::scope::{Entry, Signature};
use super::{Checked, Checker, Rejection, require};
use crate::syntax::{Name, Substitution, Ty};

/// What a spelled type binds at each depth.
const BOUND_NAMES: &[Name] = &["T", "U", "V", "W"];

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
                Ok(abstracts.iter().rfold(fields, |body, it| body.bound_by("some", &it.1)))
            }
            Ty::Binder(word, name, bound, body) => {
                let (variable, body) = self.under_variable(name, bound.as_deref(), body)?;
                Ok(body.bound_by(word, &variable))
            }
            Ty::Member(module, name) => {
                let (_, module) = self.value(module)?;
                let member = module.members.get(name).filter(|_| !module.is_functor());
                member.cloned().ok_or(Rejection::Unbound)
            }
            Ty::Rec(name, body) => {
                let itself = Ty::Variable(self.enter_variable(name.0, None), None);
                let body = self.resolve(body);
                self.scope.pop();
                let body = body?.replace(&|it, depth| (*it == itself).then_some(Ty::Itself(depth)));
                Ok(Ty::Rec(*name, body.into()))
            }
            Ty::At(site, of) => {
                self.known_site(site)?;
                Ok(self.resolve_parts(of)?.sited(Some(site)))
            }
            Ty::Cmd(_) | Ty::Chan(_) | Ty::Event(_) | Ty::Classified => {
                Ok(self.resolve_parts(written)?.sited(self.site))
            }
            other => self.resolve_parts(other),
        }
    }

    fn resolve_parts(&mut self, written: &Ty) -> Checked<Ty> {
        written.try_map(|part| self.resolve(part).ok()).ok_or(Rejection::Unbound)
    }

    fn under_variable(&mut self, name: Name, bound: Option<&Ty>, body: &Ty) -> Checked<(Ty, Ty)> {
        let bound = bound.map(|it| self.resolve(it)).transpose()?;
        let variable = Ty::Variable(self.enter_variable(name, bound.clone()), bound.map(Box::new));
        let body = self.resolve(body);
        self.scope.pop();
        Ok((variable, body?))
    }

    /// The meaning of a type argument, which may be the name of an operator.
    pub fn type_argument(&mut self, written: &Ty) -> Checked<Ty> {
        let operator = match written {
            Ty::Named(name, none) if none.is_empty() => self.operator(name),
            _ => None,
        };
        let Some(operator) = operator else { return self.annotation(written) };
        require(operator.is_written_in(self.dialect)).map(|()| operator)
    }

    fn operator(&self, name: Name) -> Option<Ty> {
        let Entry::Type(parameters, definition) = self.type_entry(name).ok()? else { return None };
        match parameters[..] {
            [only] => Some(definition.bound_by("operator", &Ty::Variable(only, None))),
            _ => Some(definition).filter(Ty::is_operator),
        }
    }

    /// The interface that a type names; any other type is one without abstract types.
    pub fn signature(&mut self, written: &Ty) -> Checked<Signature> {
        let plain = |fields| Signature { abstracts: Vec::new(), fields };
        if let Ty::Binder("some", name, bound, body) = written {
            let (variable, fields) = self.under_variable(name, bound.as_deref(), body)?;
            return Ok(Signature { abstracts: vec![(name, variable)], fields });
        }
        let Ty::Named(name, arguments) = written else { return self.resolve(written).map(plain) };
        let (parameters, signature) = match self.type_entry(name)? {
            Entry::Type(_, operator) if operator.is_operator() => {
                let [argument] = &arguments[..] else { return Err(Rejection::Type) };
                return Ok(plain(Ty::of_two(Ty::Applied, operator, self.resolve(argument)?)));
            }
            Entry::Type(parameters, definition) => (parameters, plain(definition)),
            Entry::Interface(parameters, signature) => (parameters, signature),
            Entry::Value(_) | Entry::Barrier | Entry::Site => unreachable!("{name} is no type"),
        };
        require(parameters.len() == arguments.len())?;
        let pairs = parameters.into_iter().zip(arguments);
        let arguments: Substitution =
            pairs.map(|(number, it)| Ok((number, self.resolve(it)?))).collect::<Checked<_>>()?;
        Ok(Signature { fields: signature.fields.substitute(&arguments), ..signature })
    }

    /// A way to write the type here, if there is one.
    pub fn spell(&mut self, of: &Ty) -> Option<Ty> {
        if of.is_operator() {
            return self
                .types()
                .map(|it| it.0)
                .find(|it| self.operator(it).as_ref() == Some(of))
                .map(Ty::named);
        }
        let written = self.spell_inside(of, &[], 0)?;
        (self.resolve(&written).as_ref() == Ok(of) && of.is_written_in(self.dialect))
            .then_some(written)
    }

    fn spell_inside(&self, of: &Ty, recs: &[Name], binders: usize) -> Option<Ty> {
        let is_it = |entry: &Entry| matches!(entry, Entry::Type(none, it) if none.is_empty() && it.is_spelled_as(of));
        let by_name = || self.types().find(|it| is_it(&it.1)).map(|it| Ty::named(it.0));
        match of {
            Ty::Itself(depth) => Some(Ty::named(recs[*depth])),
            Ty::Rec(name, _) => by_name().or_else(|| {
                of.try_map(|body| self.spell_inside(body, &[&[name.0], recs].concat(), binders))
            }),
            Ty::At(site, of) if self.site == Some(site) => self.spell_inside(of, recs, binders),
            Ty::Bound(depth) => Some(Ty::named(BOUND_NAMES[binders - 1 - depth])),
            Ty::Binder(word, _, bound, body) => {
                let bound = match bound {
                    Some(bound) => Some(self.spell_inside(bound, recs, binders)?.into()),
                    None => None,
                };
                let name = BOUND_NAMES.get(binders)?;
                Some(Ty::Binder(
                    word,
                    name,
                    bound,
                    self.spell_inside(body, recs, binders + 1)?.into(),
                ))
            }
            Ty::Applied(operator, argument) => {
                let Ty::Named(name, _) = self.spell_inside(operator, recs, binders)? else {
                    return None;
                };
                Some(Ty::Named(name, vec![self.spell_inside(argument, recs, binders)?]))
            }
            Ty::Variable(..) | Ty::Abstract(..) => by_name().or_else(|| {
                self.values().into_iter().filter(|it| !it.1.is_functor()).find_map(
                    |(module, it)| {
                        it.members.iter().find(|it| it.1 == of).map(|it| Ty::Member(module, it.0))
                    },
                )
            }),
            other => other.try_map(|part| self.spell_inside(part, recs, binders)),
        }
    }
}
