//! Phrases: the rule for each form.

use super::binders::{Binding, placed};
use super::endings::Ending;
use super::{Resolver, balanced};
use crate::ast::{Connective, Constant, Extent, Form, Name, Phrase, Side, Type};
use crate::tree::{Argument, Expected, Head, Origin, SpliceId, TermId, Ty};
use crate::vocabulary::{Constructor, Function, Part, Rule};
use proc_macro2::Span;

impl Resolver<'_> {
    pub(super) fn phrase(&mut self, phrase: &Phrase) -> TermId {
        let extent: Extent = phrase.extent;
        let at: Span = extent.first;
        let is_by_value: bool = self.is_by_value();
        match &*phrase.form {
            Form::Constant(Constant::Unit) => self.constant(Constant::Unit, at.into()),
            Form::Constant(constant) => self.constant(constant.clone(), extent),
            Form::Suffixed(number, of) => self.suffixed(number, *of, extent),
            Form::Skip => self.rule(Rule::Skip, at, []),
            Form::Broken(parts) => {
                parts.iter().for_each(|part| _ = self.phrase(part));
                self.rule(Rule::Unknown, at, [])
            }
            Form::Name(name, types) => self.name(name, types),
            Form::Instantiate(polymorphic, types) => {
                let polymorphic: TermId = self.phrase(polymorphic);
                self.at_types(polymorphic, types, at)
            }
            Form::Generic(parameters, function) => {
                let (variables, term) = self.generic(parameters, |this| this.phrase(function));
                self.generalize(&variables, term, at)
            }
            Form::Splice(splice) => {
                self.has_rust_types = true;
                let id: SpliceId = self.splices.push(splice.clone());
                let splice: TermId = self.rule(Rule::Splice, splice.extent, [Argument::Splice(id)]);
                self.adopted(splice)
            }
            Form::Block(block) => self.block(block),
            Form::Fn(parameters, body) => self.function(parameters, body, at),
            Form::Call(procedure, arguments, source) => {
                self.call(procedure, arguments, source, extent)
            }
            Form::Pair(first, second) if is_by_value => {
                self.plain(Rule::MaPair, extent, [first, second])
            }
            Form::Pair(first, second) => self.plain(Rule::Pair, extent, [first, second]),
            Form::Disjoint(first, second) => self.plain(Rule::Disjoint, extent, [first, second]),
            Form::Project(pair, Side::First) => self.plain(Rule::First, extent, [pair]),
            Form::Project(pair, Side::Second) => self.plain(Rule::Second, extent, [pair]),
            Form::Select(record, field) => {
                let record: TermId = self.phrase(record);
                self.select(record, field, extent)
            }
            Form::Index(array, position) => {
                let [array, position] = [array, position].map(|it| self.premise(it));
                self.rule(Rule::Index, extent, [array, position, Argument::Site(extent.last)])
            }
            Form::Subscripted(array, subscripts) => self.element(array, subscripts, extent),
            Form::As(phrase, wanted) => {
                let of: Ty = self.ty(wanted);
                let term: TermId = match &*phrase.form {
                    Form::Try { .. } if of.is_data() => self.try_for_result(phrase, Some(&of)),
                    _ => self.phrase(phrase),
                };
                self.ascribe(term, of, wanted.span, at)
            }
            Form::Binary(operator, token, left, right) => {
                let [left, right] = [left, right].map(|it| self.phrase(it));
                self.binary((*operator, *token), left, right, extent)
            }
            Form::Connective(Connective::And, left, right) => {
                self.plain(Rule::And, extent, [left, right])
            }
            Form::Connective(Connective::Or, left, right) => {
                self.plain(Rule::Or, extent, [left, right])
            }
            Form::Not(operand) => self.plain(Rule::Not, extent, [operand]),
            Form::Negate(operand) => {
                let operand: TermId = self.phrase(operand);
                self.unary(Argument::Function(Function::Negate), operand, at, extent)
            }
            Form::Assign(target, value) => self.assignment(target, value, extent),
            Form::Update(target, updater, value) => self.update(target, updater, value, extent),
            Form::Parallel(branches, bars) => self.parallel(branches, bars, at),
            Form::If(test, then, otherwise) if is_by_value => {
                self.modernized_if(test, then, otherwise.as_ref(), at)
            }
            Form::If(test, then, Some(otherwise)) => {
                self.conditional(test, [then, otherwise], Ending::Plain, extent)
            }
            Form::If(test, then, None) => self.one_armed_if(test, then, extent),
            Form::While(test, body) if is_by_value => self.modernized_while(test, body, at),
            Form::While(test, body) => self.while_loop(test, body, extent),
            Form::For { counter, range, body } => self.for_loop(counter, range, body, at),
            Form::ForEach(element, elements, body) => self.for_each(element, elements, body, at),
            Form::Do { result, of, value, body } => {
                self.do_block(result, of, value.as_ref(), body, at)
            }
            Form::Split { array, at: middle, halves, body } => {
                self.split(array, middle, halves, body, at)
            }
            Form::ParFor { names, array, width, round } => {
                self.par_for(names, array, width.as_ref(), round, at)
            }
            Form::ParRange { counter, range, round } => self.par_range(counter, range, round, at),
            Form::Loop(body) => self.repeat(body, at).0,
            Form::Leave(word, result) => self.jump(word, result.as_ref()),
            Form::Seq(elements) => self.seq(elements, extent),
            Form::Try { .. } => self.try_for_result(phrase, None),
            Form::Raise(exception, payload) => {
                self.handed((Rule::Raise, Part::Inner), [exception, payload], extent)
            }
            Form::Tab(index, count, element) => self.tab(index, count, element, at),
            Form::Map(item, sequence, image) => self.map(item, sequence, image, at),
            Form::Handle(body, payload, handler) => self.handle(body, payload, handler, at),
            Form::Letcc(name, of, body) => self.letcc(name, of, body, at),
            Form::Susp(itself, body) => self.suspension(itself.as_ref(), body, extent),
            Form::Stream(name, parts) => self.generator(name, parts, at),
            Form::At(site, command) => self.visit(site, command, at),
            Form::Sited(site, inner) => self.at_site(Some(site), |this| this.phrase(inner)),
            Form::Recursor { number, of, zero, names, step } => {
                self.recursor(number, of, [zero, step], names, at)
            }
            Form::Record(groups) => self.record(groups, at),
            Form::Variant(label, payload) => {
                let payload: Argument = self.premise(payload);
                self.labelled(Rule::Variant, label, extent, [payload])
            }
            Form::Case(union, arms) => self.case_of(union, arms, Ending::Plain),
            Form::Modernized(form, part) => self.modernized(*form, part, extent),
            Form::Reference(assignable) => self.reference(assignable, extent),
            Form::Set(reference, value) => {
                self.handed((Rule::MaSet, Part::Inner), [reference, value], extent)
            }
        }
    }

    pub(super) fn premise(&mut self, phrase: &Phrase) -> Argument {
        self.phrase(phrase).into()
    }

    /// A rule that takes just its parts.
    pub(super) fn plain<const COUNT: usize>(
        &mut self,
        rule: Rule,
        extent: Extent,
        parts: [&Phrase; COUNT],
    ) -> TermId {
        let premises: [Argument; COUNT] = parts.map(|part| self.premise(part));
        self.rule(rule, extent, premises)
    }

    pub(super) fn constant(&mut self, constant: Constant, extent: Extent) -> TermId {
        self.rule(Rule::Constant, extent, [Argument::Constant(constant)])
    }

    /// Converts the phrase to the type written at `written`.
    pub(super) fn ascribe(&mut self, term: TermId, of: Ty, written: Span, at: Span) -> TermId {
        let expected: Expected = Expected::written(of.clone());
        let found: Ty = self.known(term).exposed();
        let may_pack: bool = matches!(of.shape().0, Head::Rust(_))
            && matches!(found.shape().0, Head::Row(..) | Head::Unknown | Head::Rust(_));
        self.expect(
            term,
            &if may_pack && self.is_written_row(term) { expected.shape() } else { expected },
        );
        let term: TermId = self.conformed(term, &of, true);
        let (to, from): (Option<Constructor>, Ty) = (of.constructor(), self.known(term).exposed());
        let may_be_cast: bool = to.is_some_and(Constructor::is_number)
            && (from.is_opaque()
                || from.constructor().is_some_and(|it| it.is_number() && Some(it) != to));
        let rule: Rule = if may_pack { Rule::Pack } else { Rule::Ascribe };
        let term: TermId = self.rule(rule, at, [Argument::Type(of, written), term.into()]);
        self.terms[term].stand_in = may_be_cast.then_some(Rule::AsNumber);
        term
    }

    /// Converts the phrase to a `comm` that the program leaves unwritten, as `stand_in` says if it is none.
    pub(super) fn implied_command(&mut self, term: TermId, stand_in: Rule, at: Span) -> TermId {
        let is_command: bool = self.known(term).is(Constructor::Comm);
        let term: TermId = self.ascribe(term, Constructor::Comm.into(), at, at);
        self.terms[term].stand_in = Some(stand_in).filter(|_| !is_command);
        term
    }

    fn suffixed(&mut self, number: &Constant, of: Constructor, extent: Extent) -> TermId {
        self.has_rust_types = true;
        let expected: Expected =
            Expected { origin: Some(Origin::Suffix(of.into())), ..Expected::written(of.into()) };
        self.rule(Rule::Constant, extent, [Argument::Numeral(number.clone(), expected)])
    }

    fn handed(&mut self, rule: (Rule, Part), parts: [&Phrase; 2], extent: Extent) -> TermId {
        let [target, value] = parts.map(|part| self.phrase(part));
        self.handing(rule, target, value, extent)
    }

    pub(super) fn conditional(
        &mut self,
        test: &Phrase,
        arms: [&Phrase; 2],
        ending: Ending,
        extent: Extent,
    ) -> TermId {
        let test: TermId = self.phrase(test);
        let [then, otherwise] = arms.map(|arm| self.ended(arm, ending));
        self.harmonise(then, otherwise);
        self.rule(Rule::If, extent, [test, then, otherwise].map(Argument::from))
    }

    fn parallel(&mut self, branches: &[Phrase], bars: &[Span], at: Span) -> TermId {
        let branches: Vec<TermId> = branches.iter().map(|branch| self.command(branch)).collect();
        let mut join = |left: TermId, right: TermId, index: usize| {
            let term: TermId = self.rule(Rule::Parallel, at, [left.into(), right.into()]);
            self.blaming(bars[index - 1], term)
        };
        balanced(branches, 0, &mut join).unwrap_or_else(|| self.nothing(at))
    }

    fn one_armed_if(&mut self, test: &Phrase, then: &Phrase, extent: Extent) -> TermId {
        let at: Span = extent.first;
        let (test, then): (TermId, TermId) = (self.phrase(test), self.command(then));
        let premises: [TermId; 3] =
            [test, self.implied_command(then, Rule::OnlyArm, at), self.nothing(at)];
        self.rule(Rule::If, extent, premises.map(Argument::from))
    }

    fn do_block(
        &mut self,
        result: &Name,
        of: &Type,
        value: Option<&Phrase>,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        let data: Ty = self.ty(of);
        let value: Argument = self.initial(value, &data, of.span);
        let result: Binding = Binding::written(result, Ty::built(Constructor::Var, [data]));
        let ([result], body) = self.bind([result], |this, _| this.command(body));
        self.rule(Rule::Do, at, [placed(result, of.span), value, body])
    }

    pub(super) fn try_catch(
        &mut self,
        (exception, body): (&Name, &Phrase),
        of: &Type,
        (payload, handler): (&Name, &Phrase),
        ending: Ending,
        at: Span,
    ) -> TermId {
        let data: Ty = self.ty(of);
        let exception: Binding =
            Binding::written(exception, Ty::built(Constructor::Exception, [data.clone()]));
        let ([exception], body) = self.bind([exception], |this, _| this.ended(body, ending));
        let payload: Binding = Binding::written(payload, data).constant();
        let ([payload], handler) = self.bind([payload], |this, _| this.ended(handler, ending));
        self.rule(Rule::Try, at, [exception, body, payload, handler])
    }
}
