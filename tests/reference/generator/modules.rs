//! Builders of interfaces, modules and instances.

use super::Generator;
use crate::checker::number_of;
use crate::syntax::{Declaration, Interface, Module, Name, Parameter, Ty, TypeParameter};

/// The newest interface, at that argument.
fn interface_at(argument: Ty) -> Ty {
    Ty::Named("I", vec![argument])
}

impl Generator {
    pub(super) fn interface(&mut self, _: usize) -> Option<Declaration> {
        let (hidden, given) = (Ty::named("T"), Ty::named("X"));
        let other = self.scoped(|this| {
            this.checker.enter_variable("X", None);
            this.checker.enter_variable("T", None);
            this.written_type(1)
        });
        let maker =
            if self.one_in(2) { hidden.clone() } else { self.dialect.arrow(given, hidden.clone()) };
        let mut fields =
            vec![("a", maker), ("b", self.dialect.arrow(hidden, Ty::Int)), ("c", other)];
        fields.truncate(self.random.usize(2..4));
        let fields = fields.into_iter().collect();
        Some(Declaration::Interface(Interface {
            name: "I",
            parameters: vec!["X"],
            abstracts: vec!["T"],
            fields,
        }))
    }

    pub(super) fn module(&mut self, depth: usize) -> Option<Declaration> {
        let interface = interface_at(self.written_data(1));
        self.implementation("m", Vec::new(), Vec::new(), interface, depth)
    }

    pub(super) fn functor(&mut self, depth: usize) -> Option<Declaration> {
        let bound = self.one_in(4).then(|| self.written_data(1));
        let interface = interface_at(Ty::named("Y"));
        let parameters = self.one_in(2).then(|| Parameter::by_name("given", interface.clone()));
        let type_parameters = vec![TypeParameter { name: "Y", bound }];
        self.implementation(
            "F",
            type_parameters,
            parameters.into_iter().collect(),
            interface,
            depth,
        )
    }

    pub(super) fn implementation(
        &mut self,
        name: Name,
        type_parameters: Vec<TypeParameter>,
        parameters: Vec<Parameter>,
        interface: Ty,
        depth: usize,
    ) -> Option<Declaration> {
        let body = self.scoped(|this| {
            this.checker.enter_type_parameters(&type_parameters).ok()?;
            parameters
                .iter()
                .try_for_each(|it| this.checker.enter_module_parameter(it).map(drop))
                .ok()?;
            let signature = this.checker.signature(&interface).ok()?;
            let (member, variable) = signature.abstracts.first()?;
            let hidden = this.within(variable.parts().pop())?;
            let mut body =
                vec![Declaration::Type(member, Vec::new(), this.checker.spell(&hidden)?)];
            let fields = signature.fields.substitute(&[(number_of(variable), hidden)]).fields()?;
            this.checker.enter(&body[0]).ok()?;
            if this.one_in(5) {
                body.push(this.val(0)?);
                this.checker.enter(&body[1]).ok()?;
            }
            for (label, of) in fields {
                let member =
                    this.with_blindness(this.blindness / 2.0, |this| this.part(&of, depth))?;
                body.push(Declaration::Let(label, member));
                this.checker.enter(body.last()?).ok()?;
            }
            Some(body)
        })?;
        Some(Declaration::Module(Module { name, type_parameters, parameters, interface, body }))
    }

    /// Of the functor, at a type that is the one before, or close to it.
    pub(super) fn instance(&mut self, _: usize) -> Option<Declaration> {
        let values = self.checker.values();
        let functor = values.iter().find(|it| it.0 == "F")?.1.clone();
        let modules: Vec<_> = values
            .iter()
            .filter(|it| !it.1.members.is_empty() && !it.1.is_functor())
            .map(|it| it.0)
            .collect();
        let name = if modules.first() == Some(&"first") { "second" } else { "first" };
        let modules: Vec<_> =
            functor.parameters.iter().map(|_| self.pick(&modules)).collect::<Option<_>>()?;
        let attempt = |this: &mut Self| {
            let argument =
                match this.type_in_scope(|it| Some(it.fields()?.get("a")?.as_procedure()?.0)) {
                    Some(earlier) if !this.one_in(3) => {
                        if this.one_in(2) {
                            earlier
                        } else {
                            this.wider(&earlier)
                        }
                    }
                    _ => this.data_type(1)?.1,
                };
            let types = vec![this.checker.spell(&argument)?];
            let instance =
                Declaration::Instance { name, functor: "F", types, modules: modules.clone() };
            (this.scoped(|this| this.checker.enter(&instance).is_ok())
                || this.one_in(4) && this.is_blind())
            .then_some(instance)
        };
        (0..8).find_map(|_| attempt(self))
    }
}
