//! Builders of names, procedures, calls, pairs and recursion.

use super::{Generator, only_if};
use crate::checker::{Binding, converts};
use crate::syntax::{Declaration, Feature, Name, Parameter, Phrase, Procedure, Ty};

/// A way to take something from a phrase.
#[derive(Clone)]
enum Step {
    Call(Ty),
    Project(usize),
    Select(Name),
    Index,
    /// `force`, `fsyn` or `hd`.
    Demand(Name),
}

/// Each step that can be taken, and the type that it gives.
fn steps(of: &Ty) -> Vec<(Step, Ty)> {
    let call = of.as_procedure().map(|(from, to)| (Step::Call(from), to));
    let parts = of
        .projected()
        .as_pair()
        .into_iter()
        .flatten()
        .zip(0..)
        .map(|(of, side)| (Step::Project(side), of));
    let fields = of.fields().into_iter().flatten().map(|(label, of)| (Step::Select(label), of));
    let demand = match of {
        Ty::Susp(of) => Some(("force", of)),
        Ty::Fut(of) => Some(("fsyn", of)),
        Ty::Stream(of) => Some(("hd", of)),
        _ => None,
    };
    call.into_iter()
        .chain(demand.map(|(word, of)| (Step::Demand(word), (**of).clone())))
        .chain(parts)
        .chain(fields)
        .chain(of.element().map(|of| (Step::Index, of)))
        .collect()
}

/// The ways from a phrase of that type to one that fits, in at most `length` steps.
fn paths(of: &Ty, fits: &impl Fn(&Ty) -> bool, length: usize) -> Vec<Vec<Step>> {
    if fits(of) {
        return vec![Vec::new()];
    }
    let further = |(step, next): (Step, Ty)| {
        paths(&next, fits, length - 1)
            .into_iter()
            .map(move |rest| [vec![step.clone()], rest].concat())
    };
    if length == 0 || of.is_scalar() {
        Vec::new()
    } else {
        steps(of).into_iter().flat_map(further).collect()
    }
}

impl Generator {
    pub(super) fn recursor(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (nat, of, [x, y]) =
            (Ty::Number("u64"), self.checker.spell(wanted)?, [self.fresh(), self.fresh()]);
        let number = if self.is_blind() { self.anything(0)? } else { self.small(4) };
        let step = self.under(&[(x, nat), (y, wanted.clone())], |this| {
            if this.one_in(2) { this.using_newest(wanted, depth) } else { this.part(wanted, depth) }
        })?;
        Some(Phrase::Recursor {
            number: number.into(),
            of,
            zero: self.boxed(wanted, depth)?,
            names: [x, y],
            step: step.into(),
        })
    }

    pub(super) fn use_of_a_name(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let fits = |of: &Ty| converts(of, wanted);
        // Arguments need arguments in turn, so deep down a path is short.
        let length = if self.nesting > 3 { 1 } else { 3 };
        let mut values: Vec<_> = self.checker.values().into_iter().enumerate().collect();
        values.sort_by_cached_key(|(age, _)| self.random.usize(..age + 3));
        let is_useful = |it: &Binding| {
            it.variables.is_empty()
                && !paths(&it.of, &fits, length).is_empty()
                && self.allows(&it.uses, wanted)
        };
        let name = values.into_iter().find(|(_, it)| is_useful(it.1))?.1.0;
        self.followed(Phrase::name(name), &fits, depth)
    }

    /// Calls, or takes parts of, the phrase until it fits.
    pub(super) fn followed(
        &mut self,
        head: Phrase,
        fits: &impl Fn(&Ty) -> bool,
        depth: usize,
    ) -> Option<Phrase> {
        let paths = paths(&self.type_of(&head)?, fits, 3);
        self.pick_early(&paths)?.into_iter().try_fold(head, |head, step| {
            Some(match step {
                Step::Call(from) => {
                    let argument = self.apart_from(&head, |this| this.part(&from, depth))?;
                    match head {
                        Phrase::Call(procedure, earlier) => {
                            procedure.call([earlier, vec![argument]].concat())
                        }
                        other => other.call([argument]),
                    }
                }
                Step::Project(side) => Phrase::Project(head.into(), side),
                Step::Select(label) => Phrase::Select(head.into(), label),
                Step::Demand(word) => Phrase::control(word, [head]),
                Step::Index => Phrase::Index(head.into(), self.small(2).into()),
            })
        })
    }

    /// A call of a polymorphic procedure, with only the first `written` of its type arguments.
    pub(super) fn polymorphic_call(
        &mut self,
        name: Name,
        written: usize,
        depth: usize,
    ) -> Option<Phrase> {
        let Binding { mut of, variables, .. } =
            self.checker.values().iter().find(|it| it.0 == name)?.1.clone();
        let (mut chosen, mut types, mut arguments) = (Vec::new(), Vec::new(), Vec::new());
        for variable in variables {
            let Ty::Variable(number, bound) = variable else { return None };
            let argument = self.within(bound.map(|it| it.substitute(&chosen)).as_ref())?;
            types.push(self.checker.spell(&argument)?);
            chosen.push((number, argument));
        }
        types.truncate(written);
        of = of.substitute(&chosen);
        while let Ty::Fun(from, to) = of {
            let earlier = Phrase::Name(name, types.clone()).call(arguments.clone());
            arguments.push(self.apart_from(&earlier, |this| this.exactly(&from, depth))?);
            of = *to;
        }
        Some(Phrase::Name(name, types).call(arguments))
    }

    pub(super) fn instantiation(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let declaration = self.with_blindness(0.0, |this| this.polymorphic(0))?;
        let rest = self.scoped(|this| {
            this.checker.enter(&declaration).ok()?;
            let call = this.polymorphic_call(declaration.name()?, usize::MAX, depth)?;
            this.using(call, wanted, depth)
        })?;
        Some(rest.after(declaration))
    }

    pub(super) fn parameter(&mut self, written: Ty, of: &Ty, result: &Ty) -> Parameter {
        let may_be_val = self.has(Feature::ByName)
            && (of.is_data() && result.may_depend_on_state() || self.is_blind());
        Parameter { name: self.fresh(), is_val: may_be_val && self.one_in(2), of: written }
    }

    pub(super) fn abstraction(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(matches!(wanted, Ty::Fun(..) | Ty::Arrow(..) | Ty::Acc(_)))?;
        let (from, to) = wanted.as_procedure()?;
        let from = if self.one_in(2) { self.wider(&from) } else { from };
        let parameter =
            self.checker.spell(&from).map(|written| self.parameter(written, &from, &to))?;
        Some(match self.under(&[(parameter.name, from)], |this| this.using_newest(&to, depth))? {
            Phrase::Fn(others, body) if self.one_in(2) => {
                Phrase::Fn([vec![parameter], others].concat(), body)
            }
            body => Phrase::Fn(vec![parameter], body.into()),
        })
    }

    pub(super) fn promotion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::PassiveFun(from, to) = wanted else { return None };
        self.passively(|this| this.boxed(&Ty::Fun(from.clone(), to.clone()), depth))
            .map(Phrase::Promote)
    }

    pub(super) fn call(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let from = self.any_type(1)?.1;
        let procedure = self.part(&self.dialect.arrow(from.clone(), wanted.clone()), depth)?;
        let argument = self.apart_from(&procedure, |this| this.part(&from, depth))?;
        Some(procedure.call([argument]))
    }

    /// Also a variable, from an acceptor and an expression.
    pub(super) fn pair(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (Ty::Pair(a, b) | Ty::Product(a, b)) = wanted.expanded().into_owned() else {
            return None;
        };
        Some(Phrase::Pair(self.boxed(&a, depth)?, self.boxed(&b, depth)?))
    }

    pub(super) fn disjoint(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Disjoint(a, b) = wanted else { return None };
        let first = self.boxed(a, depth)?;
        let second = self.apart_from(&first, |this| this.boxed(b, depth))?;
        Some(Phrase::Disjoint(first, second))
    }

    pub(super) fn projection(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (side, mut parts) = (self.random.usize(..2), [wanted.clone(), self.any_type(0)?.1]);
        parts.rotate_left(side);
        let [a, b] = parts;
        let is_disjoint = self.has(Feature::Separation) && self.one_in(3);
        let pair =
            if is_disjoint { Ty::of_two(Ty::Disjoint, a, b) } else { self.dialect.pair(a, b) };
        Some(Phrase::Project(self.boxed(&pair, depth)?, side))
    }

    pub(super) fn fixed_point(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        if self.one_in(2) {
            return self
                .boxed(&self.dialect.passive_arrow(wanted.clone(), wanted.clone()), depth)
                .map(Phrase::Rec);
        }
        let passed = self.any_type(1)?;
        let (Procedure { name, parameters, result, body, .. }, arguments) =
            self.countdown(["again"; 2], passed, wanted, depth)?;
        let own =
            parameters.iter().rfold(result, |to, from| self.dialect.arrow(from.of.clone(), to));
        let functional = Phrase::Fn(
            vec![Parameter::by_name(name, own)],
            Phrase::Fn(parameters, body.into()).into(),
        );
        let functional = if self.has(Feature::Separation) {
            Phrase::Promote(functional.into())
        } else {
            functional
        };
        Some(Phrase::Rec(functional.into()).call(arguments))
    }

    pub(super) fn recursion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let passed = self.any_type(1)?;
        let (procedure, arguments) = self.countdown(["again"; 2], passed, wanted, depth)?;
        Some(Phrase::name(procedure.name).call(arguments).after(Declaration::Proc(procedure)))
    }

    /// A procedure that counts down by calling `callee`, and arguments for it.
    pub(super) fn countdown(
        &mut self,
        [name, callee]: [Name; 2],
        (written, other): (Ty, Ty),
        wanted: &Ty,
        depth: usize,
    ) -> Option<(Procedure, [Phrase; 2])> {
        let result = self.checker.spell(wanted)?;
        let count = Parameter { name: "n", is_val: self.has(Feature::ByName), of: Ty::Int };
        let passed = self.parameter(written, &other, wanted);
        let again = |this: &mut Self| {
            let argument = this.apart_from(&Phrase::name("n"), |this| this.part(&other, depth))?;
            Some(
                Phrase::name(callee)
                    .call([Phrase::binary("-", Phrase::name("n"), Phrase::int(1)), argument]),
            )
        };
        let body = |this: &mut Self| {
            let step = match (wanted, this.random.usize(..4)) {
                (Ty::Comm, 0) if this.has(Feature::Separation) => {
                    Phrase::Parallel(again(this)?.into(), again(this)?.into())
                }
                (Ty::Comm, _) => this.part(wanted, depth)?.then(again(this)?),
                (Ty::Int, _) => Phrase::binary("+", this.part(wanted, depth)?, again(this)?),
                _ => again(this)?,
            };
            let has_ended = Phrase::binary("<", Phrase::name("n"), Phrase::int(1));
            Some(Phrase::conditional(has_ended, this.using_newest(wanted, depth)?, step))
        };
        let binders = [("n", Ty::Int), (passed.name, other.clone())];
        let body = self.passively(|this| this.under(&binders, body))?;
        let arguments = [self.small(4), self.part(&other, depth)?];
        let parameters = vec![count, passed];
        Some((Procedure { name, type_parameters: Vec::new(), parameters, result, body }, arguments))
    }
}
