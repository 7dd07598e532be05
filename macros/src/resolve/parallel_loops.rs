//! `par for`. One over an array that claims or reduces is a loop over a range, which claims the elements too.

use super::Resolver;
use super::binders::{Binding, VAL};
use super::calls::Operand;
use super::reductions::Reduced;
use crate::ast::{Constant, Extent, Name, Phrase, Range, Round};
use crate::dialect::Dialect;
use crate::tree::{Argument, BinderId, Holding, Selection, TermId, Typing};
use crate::vocabulary::{Constructor, Operator, Order, Part, Rule};
use proc_macro2::Span;

/// A claim or a reduction, and the parameter that it gives to the body.
pub struct Clause {
    pub rule: Rule,
    /// All but the rest of the clauses, and the site.
    pub arguments: Vec<Argument>,
    pub extent: Extent,
    pub parameter: Binding,
    pub reduces: Option<Reduced>,
}

fn claim(name: &Name, selection: Selection, is_val: bool, extent: Extent) -> Clause {
    let (rule, holding) = if is_val {
        (Rule::ClaimToRead, Holding::ClaimToRead)
    } else {
        (Rule::Claim, Holding::Claim)
    };
    Clause {
        rule,
        arguments: vec![selection.array.into(), selection.subscripts.into()],
        extent,
        parameter: Binding::new(name, Typing::Selected(selection, holding)).constant_if(is_val),
        reduces: None,
    }
}

impl Resolver<'_> {
    pub(super) fn par_range(
        &mut self,
        counter: &Name,
        range: &Range,
        round: &Round,
        at: Span,
    ) -> TermId {
        let (typing, bounds): (Typing, [TermId; 2]) = self.bounds(range);
        let counter: Binding = Binding::new(counter, Typing::Counter(typing.into(), true));
        self.counted(counter, range.order.clone(), bounds, at, |this, _| {
            this.round(None, round, at)
        })
    }

    fn counted(
        &mut self,
        counter: Binding,
        order: Vec<Order>,
        [from, to]: [TermId; 2],
        at: Span,
        round: impl FnOnce(&mut Self, BinderId) -> TermId,
    ) -> TermId {
        let ([counter], round) =
            self.bind([counter.constant()], |this, [counter]| round(this, counter));
        let term: TermId = self.rule(
            Rule::ParRange,
            at,
            [counter, Argument::Order(order), from.into(), to.into(), round],
        );
        self.after_bounds([from, to], term)
    }

    /// The clauses see the counter, but not each other's names.
    fn round(&mut self, own: Option<Clause>, round: &Round, at: Span) -> TermId {
        let mut clauses: Vec<Clause> = own.into_iter().collect();
        for it in &round.claims {
            let array: TermId = self.phrase(&it.array);
            let selection: Selection = self.selection(array, &it.subscripts, it.extent.last);
            clauses.push(claim(&it.name, selection, it.is_val, it.extent));
        }
        clauses.extend(
            round.reductions.iter().map(|(updater, target)| self.reduction(updater, target)),
        );
        // The parameters take their types from the clauses' premises, so the body must come between.
        let premises = clauses.iter().flat_map(|it| &it.arguments).filter_map(|it| match it {
            Argument::Premise(premise) => Some((premise.term, at)),
            _ => None,
        });
        let ahead: Vec<Operand> = premises.collect();
        let [clauses, body] = self.clauses_and_body(&mut clauses.into_iter(), &round.body);
        let term: TermId =
            self.rule(Rule::Round, round.body.extent.first, [clauses.into(), body.into()]);
        self.after(ahead.into_iter().chain([(body, at)]), term)
    }

    fn clauses_and_body(
        &mut self,
        clauses: &mut dyn Iterator<Item = Clause>,
        body: &Phrase,
    ) -> [TermId; 2] {
        let Some(Clause { rule, arguments, extent, parameter, reduces }) = clauses.next() else {
            return [self.constant(Constant::Unit, body.extent.first.into()), self.command(body)];
        };
        let (outer, mut rest): (usize, Option<TermId>) = (self.reductions.len(), None);
        let ([parameter], scope) = self.bind([parameter], |this, [parameter]| {
            this.reductions.extend(reduces.map(|it| (it, parameter)));
            let [others, body] = this.clauses_and_body(clauses, body);
            rest = Some(others);
            body
        });
        self.reductions.truncate(outer);
        let arguments = arguments
            .into_iter()
            .chain(rest.map(Argument::from))
            .chain([Argument::Site(extent.last)]);
        [
            self.rule(rule, extent, arguments),
            self.rule(Rule::Lambda, extent.first, [parameter, scope]),
        ]
    }

    pub(super) fn par_for(
        &mut self,
        names: &[Name; 2],
        array: &Phrase,
        width: Option<&Phrase>,
        round: &Round,
        at: Span,
    ) -> TermId {
        self.with_array(array, &mut |this, whole| {
            if round.claims.is_empty() && round.reductions.is_empty() {
                return this.plain_par_for(names, whole, width, &round.body, at);
            }
            if width.is_some() && this.report.dialect == Dialect::Sci {
                return this.mistake(at, "the rounds of `sci!` cannot share a width, so here `par for … by` takes no `with` or `reduce`; `scir!` allows it".into());
            }
            this.named(whole, array.extent.first, |this, whole| match width {
                Some(width) => this.over_chunks(names, (whole, array.extent), width, round, at),
                None => this.over_elements(names, (whole, array.extent), round, at),
            })
        })
    }

    fn plain_par_for(
        &mut self,
        [index, part]: &[Name; 2],
        whole: TermId,
        width: Option<&Phrase>,
        body: &Phrase,
        at: Span,
    ) -> TermId {
        let width: Option<Argument> = width.map(|width| self.premise(width));
        let bindings: [Binding; 2] = [
            Binding::written(index, Constructor::Int).constant(),
            Binding::part(part, if width.is_some() { Part::Chunk } else { Part::Cell }, whole),
        ];
        let ([index, part], body) = self.bind(bindings, |this, _| this.command(body));
        let term: TermId = match width {
            Some(width) => self.rule(
                Rule::ParForBy,
                at,
                [index, part, whole.into(), width, body, Argument::Site(at)],
            ),
            None => self.rule(Rule::ParFor, at, [index, part, whole.into(), body]),
        };
        self.after([(whole, self.terms[whole].extent.first)], term)
    }

    /// `par for i in 0..count with x = array[subscript]`, with the other clauses
    fn over_array(
        &mut self,
        [index, part]: &[Name; 2],
        (array, extent): (BinderId, Extent),
        count: TermId,
        subscript: impl FnOnce(&mut Self, BinderId) -> (Rule, Vec<TermId>),
        (round, at): (&Round, Span),
    ) -> TermId {
        let counter: Typing =
            Typing::Counter(Typing::Written(Constructor::Int.into()).into(), false);
        let bounds: [TermId; 2] = [self.constant(Constant::Int(0), at.into()), count];
        self.counted(
            Binding::new(index, counter),
            vec![Order::UpTo],
            bounds,
            at,
            |this, counter| {
                let (array, subscript) =
                    (this.use_of(array, extent.first), subscript(this, counter));
                let ranges: usize = usize::from(subscript.0 == Rule::Between);
                let selection: Selection =
                    Selection { array, subscripts: this.listed(vec![subscript], at), ranges };
                let is_view: bool = this.known(array).is(Constructor::View);
                this.round(Some(claim(part, selection, is_view, extent)), round, at)
            },
        )
    }

    fn length_of(&mut self, (array, extent): (BinderId, Extent)) -> TermId {
        let (array, axis) =
            (self.use_of(array, extent.first), self.constant(Constant::Int(0), extent));
        self.rule(Rule::LenOfAxis, extent, [array.into(), axis.into(), Argument::Site(extent.last)])
    }

    fn over_elements(
        &mut self,
        names: &[Name; 2],
        array: (BinderId, Extent),
        round: &Round,
        at: Span,
    ) -> TermId {
        let count: TermId = self.length_of(array);
        self.over_array(
            names,
            array,
            count,
            |this, i| (Rule::Position, vec![this.use_of(i, at)]),
            (round, at),
        )
    }

    /// Each chunk is `i * width..i * width + min(width, length - i * width)`, which cannot overflow.
    fn over_chunks(
        &mut self,
        names: &[Name; 2],
        array: (BinderId, Extent),
        width: &Phrase,
        round: &Round,
        at: Span,
    ) -> TermId {
        let parts: [TermId; 2] = [self.use_of(array.0, array.1.first), self.phrase(width)];
        let width: TermId = self.rule(
            Rule::ChunkWidth,
            at,
            parts.map(Argument::from).into_iter().chain([Argument::Site(at)]),
        );
        let operate = |this: &mut Self, operator: Operator, [left, right]: [TermId; 2]| {
            this.binary((operator, at), left, right, at.into())
        };
        let of_names = |this: &mut Self, operator: Operator, names: [BinderId; 2]| {
            let operands: [TermId; 2] = names.map(|it| this.use_of(it, at));
            operate(this, operator, operands)
        };
        self.bind_made_up(VAL, "width", width, at, |this, width| {
            let length: TermId = this.length_of(array);
            this.bind_made_up(VAL, "length", length, at, |this, length| {
                let left_over: [TermId; 2] = [
                    of_names(this, Operator::Remainder, [length, width]),
                    this.constant(Constant::Int(1), at.into()),
                ];
                let chunks: [TermId; 2] = [
                    of_names(this, Operator::Divide, [length, width]),
                    operate(this, Operator::Minimum, left_over),
                ];
                let count: TermId = operate(this, Operator::Plus, chunks);
                let chunk = |this: &mut Self, i: BinderId| {
                    let [from, again, before] =
                        [(); 3].map(|()| of_names(this, Operator::Times, [i, width]));
                    let [width, length] = [width, length].map(|it| this.use_of(it, at));
                    let left: TermId = operate(this, Operator::Minus, [length, before]);
                    let taken: TermId = operate(this, Operator::Minimum, [width, left]);
                    (Rule::Between, vec![from, operate(this, Operator::Plus, [again, taken])])
                };
                this.over_array(names, array, count, chunk, (round, at))
            })
        })
    }
}
