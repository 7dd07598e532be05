//! Builders of polymorphic phrases and packages.

use super::{Generator, only_if};
use crate::checker::admits;
use crate::syntax::{Declaration, Phrase, Ty, TypeParameter};

const RANGES: [Option<Ty>; 3] = [None, Some(Ty::Range("passive")), Some(Ty::Range("phrase"))];

impl Generator {
    pub(super) fn any_bound(&mut self) -> Option<Ty> {
        if self.one_in(4) { Some(self.written_data(1)) } else { self.pick(&RANGES)? }
    }

    /// The next wider range, or the next narrower.
    pub(super) fn other_range(
        &mut self,
        bound: &Option<Box<Ty>>,
        is_wider: bool,
    ) -> Option<Box<Ty>> {
        let Some(place) = RANGES.iter().position(|it| it.as_ref() == bound.as_deref()) else {
            return bound.clone();
        };
        RANGES[if is_wider { 2.min(place + 1) } else { place.saturating_sub(1) }]
            .clone()
            .map(Box::new)
    }

    /// A type for a variable with that bound, or blindly any type.
    pub(super) fn within(&mut self, bound: Option<&Ty>) -> Option<Ty> {
        match bound {
            _ if self.one_in(2) && self.is_blind() => Some(self.any_type(1)?.1),
            None => Some(self.data_type(1)?.1),
            Some(Ty::Range("operator")) => self.checker.type_argument(&Ty::named("Of")).ok(),
            Some(Ty::Range(_)) => {
                (0..8).find_map(|_| Some(self.any_type(1)?.1).filter(|it| admits(bound, it)))
            }
            Some(bound) => Some(self.narrower(bound)),
        }
    }

    /// Its last parameter has the variable's type, and its result often that or its first's.
    pub(super) fn polymorphic_type(&mut self, depth: usize) -> Ty {
        let (name, bound) = (["A", "B"][self.random.usize(..2)], self.any_bound());
        let body = self.with_variable(TypeParameter { name, bound: bound.clone() }, |this| {
            let first = this.around(Ty::named(name));
            let result = match this.random.usize(..5) {
                0 => this.written_type(depth),
                1 => this.around(Ty::named(name)),
                2 => first.clone(),
                _ => Ty::named(name),
            };
            this.dialect.arrow(first, this.dialect.arrow(Ty::named(name), result))
        });
        Ty::Binder("for", name, bound.map(Box::new), body.into())
    }

    pub(super) fn package_type(&mut self, depth: usize) -> Ty {
        let bound = self.any_bound();
        self.package_type_within(bound, depth)
    }

    fn package_type_within(&mut self, bound: Option<Ty>, depth: usize) -> Ty {
        let body = self.with_variable(TypeParameter { name: "T", bound: bound.clone() }, |this| {
            let (hidden, taken) = (Ty::named("T"), this.around(Ty::named("T")));
            let result = if this.one_in(2) { Ty::Int } else { this.written_type(depth) };
            Ty::Record([("a", hidden), ("b", this.dialect.arrow(taken, result))].into())
        });
        Ty::Binder("some", "T", bound.map(Box::new), body.into())
    }

    fn with_variable(
        &mut self,
        parameter: TypeParameter,
        body: impl FnOnce(&mut Self) -> Ty,
    ) -> Ty {
        self.scoped(|this| match this.checker.enter_type_parameters(&[parameter]) {
            Ok(_) => body(this),
            Err(_) => Ty::Int,
        })
    }

    pub(super) fn generic(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Binder("for", _, bound, _) = wanted else { return None };
        let bound = match bound {
            Some(bound) if !self.is_blind() => Some(self.checker.spell(bound)?),
            Some(_) => self.any_bound(),
            None => None,
        };
        let parameter = TypeParameter { name: ["G", "H"][self.random.usize(..2)], bound };
        self.scoped(|this| {
            let variable =
                this.checker.enter_type_parameters(std::slice::from_ref(&parameter)).ok()?;
            let Phrase::Fn(parameters, body) = this.abstraction(&wanted.at(&variable[0]), depth)?
            else {
                return None;
            };
            Some(Phrase::Generic(parameter, parameters, body))
        })
    }

    pub(super) fn instance_of_a_phrase(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let written = self.polymorphic_type(0);
        let of = self.resolved(written)?.1;
        let Ty::Binder(_, _, bound, _) = &of else { return None };
        let fits = admits(bound.as_deref(), wanted) && self.one_in(2);
        let argument = if fits { wanted.clone() } else { self.within(bound.as_deref())? };
        let instance =
            Phrase::Instantiate(self.exactly(&of, depth)?.into(), self.checker.spell(&argument)?);
        let direct = self.followed(instance.clone(), &|it| it == wanted, depth);
        direct.or_else(|| self.using(instance, wanted, depth))
    }

    pub(super) fn package(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(matches!(wanted, Ty::Binder("some", ..)))?;
        let written = self.checker.spell(wanted)?;
        let module = self.implementation("n", Vec::new(), Vec::new(), written.clone(), depth)?;
        let as_written =
            if self.one_in(3) && self.is_blind() { self.package_type(0) } else { written };
        Some(Phrase::Package("n", as_written).after(module))
    }

    pub(super) fn opening(&mut self, depth: usize) -> Option<Declaration> {
        let written = self.package_type(1);
        let (written, of) = self.resolved(written)?;
        Some(Declaration::Opening("o", written, self.part(&of, depth + 1)?))
    }

    pub(super) fn bounded_module(&mut self, depth: usize) -> Option<Declaration> {
        let bound = self.any_bound()?;
        let interface = self.package_type_within(Some(bound), 1);
        self.implementation("n", Vec::new(), Vec::new(), interface, depth)
    }

    pub(super) fn over_operator(&mut self, depth: usize) -> Option<Declaration> {
        self.procedure_over(
            vec![TypeParameter { name: "F", bound: Some(Ty::Range("operator")) }],
            depth,
        )
    }
}
