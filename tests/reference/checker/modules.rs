//! Interfaces, modules and instances.

use super::calls::{number_of, within_bounds};
use super::scope::Signature;
use super::uses::{Use, share};
use super::{Binding, Checked, Checker, Entry, Judgement, Rejection, admits, needed, require};
use crate::syntax::{Declaration, Interface, Module, Name, Parameter, Row, Substitution, Ty};

impl Checker {
    pub(super) fn interface(&mut self, it: &Interface) -> Checked<()> {
        let fields = Ty::Record(it.fields.clone());
        let (parameters, (numbers, fields)) = self.generic(&it.parameters, |this| {
            this.generic(&it.abstracts, |this| this.resolve(&fields))
        })?;
        let abstracts = it
            .abstracts
            .iter()
            .copied()
            .zip(numbers.into_iter().map(|it| Ty::Variable(it, None)))
            .collect();
        self.scope.push((it.name, Entry::Interface(parameters, Signature { abstracts, fields })));
        Ok(())
    }

    /// Binds a parameter of a module, with a new type variable for each of its abstract types.
    pub fn enter_module_parameter(&mut self, parameter: &Parameter) -> Checked<Binding> {
        let Signature { abstracts, fields } = self.signature(&parameter.of)?;
        let (mut members, mut variables) = (Row::new(), Substitution::new());
        for (name, variable) in abstracts {
            members.insert(name, self.like(&variable));
            variables.push((number_of(&variable), members[name].clone()));
        }
        let of = fields.substitute(&variables);
        require(of.is_written_in(self.dialect))?;
        let binding =
            Binding { members, ..Binding::new([(self.scope.len(), Use::Active)].into(), of) };
        self.define(parameter.name, binding.clone());
        Ok(binding)
    }

    /// A new variable with the same bound.
    pub(super) fn like(&mut self, variable: &Ty) -> Ty {
        Ty::Variable(self.fresh_number(), variable.parts().pop().cloned().map(Box::new))
    }

    pub(super) fn module(
        &mut self,
        declaration: &Declaration,
        module: &Module,
    ) -> Checked<Binding> {
        let start = self.scope.len();
        let mut variables = self.enter_type_parameters(&module.type_parameters)?;
        let given = module.parameters.iter().map(|it| self.enter_module_parameter(it));
        let given = given.collect::<Checked<Vec<_>>>()?;
        variables.extend(given.iter().flat_map(|it| it.members.values().cloned()));
        let (body, members) = self.sealed(declaration, module, &variables)?;
        let (uses, of) = self.unbind(start, body)?;
        let of = given.iter().rfold(of, |to, from| self.dialect.arrow(from.of.clone(), to));
        let parameters = given.iter().map(|it| it.members.keys().copied().collect()).collect();
        Ok(Binding { variables, members, parameters, ..Binding::new(uses, of) })
    }

    /// The module's body as the record that its interface asks for, and its abstract types.
    fn sealed(
        &mut self,
        declaration: &Declaration,
        module: &Module,
        arguments: &[Ty],
    ) -> Checked<(Judgement, Row)> {
        let Signature { abstracts, fields } = self.signature(&module.interface)?;
        self.note(|notes| notes.annotations.insert(&module.interface, fields.clone()));
        let start = self.scope.len();
        let entered = module.body.iter().map(|it| self.enter(it)).collect::<Checked<Vec<_>>>()?;
        let (mut members, mut inside, mut outside) = (Row::new(), Vec::new(), Vec::new());
        for (name, variable) in abstracts {
            let (number, bound) = (number_of(&variable), variable.parts().pop());
            require(self.scope[start..].iter().any(|it| it.0 == name))?;
            let hidden = self.resolve(&Ty::named(name))?;
            require(
                admits(bound, &hidden)
                    && hidden.is_erasable()
                    && hidden.is_written_in(self.dialect),
            )?;
            if bound.is_some() {
                members.insert(name, self.like(&variable));
                self.note(|notes| {
                    notes
                        .opened
                        .insert(declaration, (number_of(&members[name]), Some(hidden.clone())))
                });
            } else {
                members.insert(
                    name,
                    Ty::Abstract(self.fresh_number(), arguments.to_vec(), hidden.clone().into()),
                );
            }
            inside.push((number, hidden));
            outside.push((number, members[name].clone()));
        }
        let Ty::Record(exports) = fields.substitute(&inside) else { return Err(Rejection::Type) };
        let mut uses = Vec::new();
        for (label, wanted) in &exports {
            let (place, member) = self.value(label)?;
            require(
                place >= start && member.variables.is_empty() && wanted.is_written_in(self.dialect),
            )?;
            let mention = self.settled(member.uses.clone(), &member.of);
            uses.push(self.converted((mention, member.of.clone()), wanted)?);
        }
        // A type with a bound is hidden only outside the body, so rule 8 sees what it stands for.
        let is_sealed = |it: &Ty| matches!(it, Ty::Abstract(..));
        let within: Substitution = std::iter::zip(&outside, &inside)
            .map(|(outer, inner)| if is_sealed(&outer.1) { outer } else { inner }.clone())
            .collect();
        let record = (share(uses), fields.substitute(&within));
        let (uses, _) = entered.into_iter().try_rfold(record, |rest, it| self.leave(it, rest))?;
        Ok(((uses, fields.substitute(&outside)), members))
    }

    pub(super) fn instance(
        &mut self,
        functor: Name,
        types: &[Ty],
        modules: &[Name],
    ) -> Checked<(Binding, Substitution)> {
        let Binding { uses, of, variables, members, parameters, .. } = self.mention(functor)?;
        let mut arguments =
            types.iter().map(|it| self.type_argument(it)).collect::<Checked<Vec<_>>>()?;
        for (module, names) in modules.iter().zip(&parameters) {
            for name in names {
                arguments.push(self.resolve(&Ty::Member(module, name))?);
            }
        }
        require(modules.len() == parameters.len() && arguments.len() == variables.len())?;
        let arguments = within_bounds(&variables, arguments)?;
        let mut judgement = (uses, of.substitute(&arguments));
        for module in modules {
            let given = needed(Some(self.mention(module)?).filter(|it| it.variables.is_empty()))?;
            judgement = self.apply(judgement, (self.settled(given.uses, &given.of), given.of))?;
        }
        let members =
            members.into_iter().map(|(name, of)| (name, of.substitute(&arguments))).collect();
        Ok((Binding { members, ..Binding::new(judgement.0, judgement.1) }, arguments))
    }
}
