//! Calls.

use super::Resolver;
use super::arrays::is_part;
use super::binders::VAL;
use super::predefined::{Invocation, Predefined};
use super::scope::Value;
use crate::ast::{Extent, Form, Name, Phrase, Type};
use crate::dialect::{Dialect, Feature};
use crate::tree::{self, Argument, BinderId, Expected, TermId, Ty};
use crate::vocabulary::{Constructor, Part, Rule};
use proc_macro2::{Span, TokenStream};
use std::collections::BTreeSet;

/// An argument of a call, and where it starts.
pub type Operand = (TermId, Span);

/// How a fault names the procedure, if it is a name or a field of one.
fn callee(procedure: &Phrase) -> Option<String> {
    match &*procedure.form {
        Form::Name(name, _) => Some(name.text.clone()),
        Form::Select(record, field) => Some(format!("{}.{}", callee(record)?, field.text)),
        Form::Instantiate(polymorphic, _) => callee(polymorphic),
        _ => None,
    }
}

fn leading_variables(of: &Ty) -> usize {
    of.bound_by(Constructor::Forall).map_or(0, |(.., body)| 1 + leading_variables(body))
}

/// How many of `count` arguments the procedure takes before it gives a polymorphic one.
fn before_polymorphic(procedure: &Ty, count: usize) -> usize {
    let results = std::iter::successors(Some(procedure.result()), |it| Some(it.result()));
    results.take(count).position(|it| it.is(Constructor::Forall)).map_or(count, |last| last + 1)
}

/// The type of each of that many parameters, and then of the result.
fn signature(procedure: Expected, count: usize) -> (Vec<Expected>, Ty) {
    let mut parameters: Vec<Expected> = Vec::new();
    let result: Expected = (0..count).fold(procedure, |procedure, _| {
        parameters.push(procedure.part(Part::Parameter));
        procedure.part(Part::Image)
    });
    (parameters, result.known)
}

impl Resolver<'_> {
    pub(super) fn call(
        &mut self,
        procedure: &Phrase,
        arguments: &[Phrase],
        source: &TokenStream,
        extent: Extent,
    ) -> TermId {
        if let Form::Name(name, types) = &*procedure.form {
            let was_wrapping: bool = self.is_wrapping;
            self.is_wrapping |= matches!(self.predefined(name), Some(Predefined::Wrapping));
            let call: TermId = self.with_operands(arguments, Vec::new(), &mut |this, operands| {
                this.is_wrapping = was_wrapping;
                this.call_by_name(name, types, operands, source, extent)
            });
            self.is_wrapping = was_wrapping;
            return call;
        }
        let term: TermId = self.phrase(procedure);
        let name: Option<Name> = callee(procedure).map(|it| Name::new(&it, procedure.extent.last));
        self.with_operands(arguments, Vec::new(), &mut |this, operands| {
            this.called(term, &[], operands, extent, name.as_ref())
        })
    }

    /// Resolves the arguments that are still `waiting`, and makes the call inside the names of any parts.
    fn with_operands(
        &mut self,
        mut waiting: &[Phrase],
        mut operands: Vec<Operand>,
        call: &mut dyn FnMut(&mut Self, &[Operand]) -> TermId,
    ) -> TermId {
        while let [argument, later @ ..] = waiting {
            let at: Span = argument.extent.first;
            if is_part(argument) {
                return self.with_array(argument, &mut |this, part| {
                    this.with_operands(later, [&operands[..], &[(part, at)]].concat(), call)
                });
            }
            operands.push((self.phrase(argument), at));
            waiting = later;
        }
        call(self, &operands)
    }

    pub(super) fn call_by_name(
        &mut self,
        name: &Name,
        types: &[Type],
        operands: &[Operand],
        source: &TokenStream,
        extent: Extent,
    ) -> TermId {
        if let Some(which) = self.predefined(name) {
            return self.construct(which, &Invocation { name, types, source, extent }, operands);
        }
        let Some(value): Option<Value> = self.scope.value(&name.text).cloned() else {
            let procedure: TermId = self.name(name, types);
            return self.apply(procedure, operands, extent);
        };
        let procedure: TermId = self.instantiated(&value, types, name.span);
        self.called(procedure, &value.statics.by_value, operands, extent, Some(name))
    }

    pub(super) fn apply(
        &mut self,
        procedure: TermId,
        operands: &[Operand],
        extent: Extent,
    ) -> TermId {
        self.called(procedure, &[], operands, extent, None)
    }

    /// A call that faults list by `name`. `by_value` says which parameters are `val`, if that is known.
    fn called(
        &mut self,
        mut procedure: TermId,
        by_value: &[bool],
        operands: &[Operand],
        extent: Extent,
        name: Option<&Name>,
    ) -> TermId {
        if operands.is_empty() {
            return procedure;
        }
        let at: Span = name.map_or(extent.first, |it| it.span);
        let mut ahead: Vec<Operand> = Vec::new();
        // The arguments supply the types that are not written, so they cannot wait for the procedure's.
        for _ in 0..leading_variables(self.known(procedure)) {
            let supplying: Argument = Argument::TypesOf(operands.iter().map(|it| it.0).collect());
            procedure = self.rule(Rule::Infer, at, [procedure.into(), supplying]);
            ahead = operands.to_vec();
        }
        let model: Expected = self.like(procedure);
        let (operands, later) = operands.split_at(before_polymorphic(&model.known, operands.len()));
        let model: Expected =
            Expected { origin: model.origin.filter(|_| ahead.is_empty()), ..model };
        let operands: Vec<Operand> = self.prepared(operands, model);
        let first: usize = self.evaluated_first(procedure, by_value, &operands);
        let call: TermId =
            self.with_values(procedure, &by_value[..first], operands, 0, &mut |this, operands| {
                let call: TermId = this.applied_to(procedure, operands, extent);
                this.traced(call, name.filter(|_| later.is_empty()))
            });
        if later.is_empty() {
            return self.after_model(procedure, ahead, call);
        }
        let call: TermId = self.after_model(procedure, Vec::new(), call);
        let call: TermId = self.called(call, &[], later, extent, name);
        self.terms[call].ahead.splice(..0, ahead);
        call
    }

    fn applied_to(&mut self, procedure: TermId, operands: &[Operand], extent: Extent) -> TermId {
        operands.iter().fold(procedure, |procedure, &(argument, at)| {
            let term: TermId = self.rule(Rule::Apply, extent, [procedure.into(), argument.into()]);
            self.blaming(at, term)
        })
    }

    /// Builds those terms, and then the procedure if its type is needed, before all else in the call.
    fn after_model(&mut self, procedure: TermId, mut ahead: Vec<Operand>, call: TermId) -> TermId {
        if self.terms[procedure].is_model {
            ahead.push((procedure, self.terms[procedure].extent.first));
        }
        self.terms[call].ahead.splice(..0, ahead);
        call
    }

    /// Tells each argument what its parameter is. One that has supplied a type must stay as it is.
    fn prepared(&mut self, operands: &[Operand], procedure: Expected) -> Vec<Operand> {
        let have_supplied: bool = procedure.origin.is_none();
        let parameters: Vec<Expected> = signature(procedure, operands.len()).0;
        let prepare = |(&(argument, at), parameter): (&Operand, Expected)| {
            if !parameter.known.is_data() {
                self.make_place(argument);
            }
            self.expect(argument, &parameter);
            (self.conformed(argument, &parameter.known, !have_supplied), at)
        };
        operands.iter().zip(parameters).map(prepare).collect()
    }

    /// Gives the call the place and the name that a fault inside it lists. A call that gives a
    /// package, or in `ma!` a closure, lasts for as long as that is in use, so it is left out.
    fn traced(&mut self, call: TermId, name: Option<&Name>) -> TermId {
        let gives: &Ty = self.known(call);
        let lasts: bool =
            gives.is(Constructor::Arrow) || gives.is(Constructor::Ref) || gives.has_package();
        if let (tree::Form::Rule(Rule::Apply, arguments), Some(name), false) =
            (&mut self.terms[call].form, name, lasts)
        {
            arguments.push(Argument::Quote(name.span, name.text.clone()));
        }
        call
    }

    /// How many arguments go up to the last `val` one that might not be apart from the rest of the call.
    fn evaluated_first(&self, procedure: TermId, by_value: &[bool], operands: &[Operand]) -> usize {
        let is_sci: bool = self.report.dialect == Dialect::Sci;
        let (parameters, result): (Vec<Expected>, Ty) =
            signature(self.like(procedure), operands.len());
        // In `scir!`, rule 2 already forgives a call that gives data.
        let may_clash: bool =
            result.is(Constructor::Comm) || result.is_opaque() || is_sci && result.is_data();
        if !(self.has(Feature::Separation) && by_value.len() == operands.len() && may_clash) {
            return 0;
        }
        let shares = |place: &usize| {
            let own: BTreeSet<BinderId> = self.reached(operands[*place].0);
            let may_write = |other: &usize| {
                other != place
                    && (is_sci || !(by_value[*other] || parameters[*other].known.is_data()))
            };
            let mut others =
                (0..operands.len()).filter(may_write).map(|it| operands[it].0).chain([procedure]);
            !own.is_empty() && others.any(|it| !self.reached(it).is_disjoint(&own))
        };
        (0..operands.len()).filter(|it| by_value[*it]).rfind(shares).map_or(0, |last| last + 1)
    }

    /// The identifiers that the term uses, by itself or through definitions, and that could be active.
    fn reached(&self, term: TermId) -> BTreeSet<BinderId> {
        let (mut used, mut bound): (BTreeSet<BinderId>, BTreeSet<BinderId>) = Default::default();
        let mut waiting: Vec<TermId> = vec![term];
        while let Some(term) = waiting.pop() {
            match self.terms[term].form {
                tree::Form::Use(binder) if used.insert(binder) => {
                    waiting.extend(self.binders[binder].brings())
                }
                _ => waiting.extend(self.parts(term)),
            }
            bound.extend(self.terms[term].form.binders());
        }
        let may_be_active = |it: &BinderId| {
            self.binders[*it].brings().is_none()
                && (self.report.dialect == Dialect::Sci || !self.binders[*it].is_constant)
        };
        (&used - &bound).into_iter().filter(may_be_active).collect()
    }

    /// Puts a `val` around the call for each argument from `place` on that is marked `by_value`.
    fn with_values(
        &mut self,
        procedure: TermId,
        by_value: &[bool],
        mut operands: Vec<Operand>,
        place: usize,
        call: &mut dyn FnMut(&mut Self, &[Operand]) -> TermId,
    ) -> TermId {
        let is_evaluated = |it: &usize| {
            by_value[*it] && self.terms[operands[*it].0].form.rule() != Some(Rule::Constant)
        };
        let Some(place) = (place..by_value.len()).find(is_evaluated) else {
            return call(self, &operands);
        };
        let (mut value, at): Operand = operands[place];
        // At the parameter's type, so that a field which that drops is not evaluated.
        if let Some(parameter) = self.used(&signature(self.like(procedure), place + 1).0[place]) {
            value = self.rule(Rule::Ascribe, at, [Argument::Expected(parameter), value.into()]);
        }
        self.bind_made_up(VAL, "argument", value, at, |this, name| {
            operands[place].0 = this.use_of(name, at);
            this.with_values(procedure, by_value, operands, place + 1, call)
        })
    }
}
