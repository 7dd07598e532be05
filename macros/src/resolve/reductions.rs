//! `reduce(+: s)`. In the body `s += E` is an assignment to a new identifier, which collects for `s`.
//! Any other mention of `s` is of `s` itself, and the rules refuse that.

use super::Resolver;
use super::binders::Binding;
use super::parallel_loops::Clause;
use super::places::ASSIGN;
use crate::ast::{Extent, Form, Name, Phrase, Subscript, Updater};
use crate::tree::{Argument, BinderId, TermId};
use crate::vocabulary::{Bracketing, Operator, Part, Rule};
use proc_macro2::Span;

/// A name, and the identifier that it means or is a field of.
type Meant = (String, Option<BinderId>);

pub struct Reduced {
    target: Meant,
    by: Meant,
    is_wrapping: bool,
}

impl Resolver<'_> {
    fn meant(&self, name: &Name) -> Meant {
        (name.text.clone(), self.scope.value(&name.text).map(|it| it.binder))
    }

    fn meant_by(&self, updater: &Updater) -> Meant {
        match updater {
            Updater::Operator(operator, _) => {
                let found = Operator::REDUCERS.iter().find(|it| it.1 == *operator);
                (found.map_or("", |it| it.0).into(), None)
            }
            Updater::Function(name) => self.meant(name),
        }
    }

    /// If a loop around this place reduces the name: what collects for it, or else the error for that operator.
    fn collector(&mut self, target: &Name, updater: &Updater) -> Option<TermId> {
        let meant: Meant = self.meant(target);
        let (reduced, collector) = self.reductions.iter().rfind(|it| it.0.target == meant)?;
        let (name, by): (&str, &str) = (&target.text, &reduced.by.0);
        let can_wrap: bool = matches!(updater, Updater::Operator(it, _) if it.can_wrap());
        let advice: String = if reduced.by != self.meant_by(updater) {
            format!("so the loop can update it only with `{by}=`")
        } else if can_wrap && reduced.is_wrapping != self.is_wrapping {
            "which does not wrap unless the whole loop is inside `wrapping(…)`".into()
        } else {
            return Some(self.use_of(*collector, target.span));
        };
        Some(self.mistake(
            target.span,
            format!("mismatched types: `{name}` is reduced by `{by}`, {advice}"),
        ))
    }

    pub(super) fn reduction(&mut self, updater: &Updater, name: &Name) -> Clause {
        let target: TermId = self.name(name, &[]);
        self.make_place(target);
        let outer: Option<TermId> = self.collector(name, updater);
        let combiner: TermId = self.combiner(target, updater, name.span);
        let how: Bracketing = match updater {
            Updater::Operator(Operator::Plus | Operator::Times, _) => Bracketing::InLanes,
            _ => Bracketing::InOrder,
        };
        let premises = [target].into_iter().chain(outer).chain([combiner]).map(Argument::from);
        Clause {
            rule: if outer.is_some() { Rule::ReduceAgain } else { Rule::Reduce },
            arguments: [Argument::Bracketing(how)].into_iter().chain(premises).collect(),
            extent: name.span.into(),
            parameter: Binding::part(name, Part::Collector, target).made_up(),
            reduces: Some(Reduced {
                target: self.meant(name),
                by: self.meant_by(updater),
                is_wrapping: self.is_wrapping,
            }),
        }
    }

    /// `fn(total: var τ, val more: τ) { total op= more }`
    fn combiner(&mut self, target: TermId, updater: &Updater, at: Span) -> TermId {
        let parameter =
            |name: &str, part: Part| Binding::part(&Name::new(name, at), part, target).made_up();
        let ([total], scope) =
            self.bind([parameter("total", Part::RunningTotal)], |this, [total]| {
                let ([more], body) = this.bind(
                    [parameter("more", Part::Contribution).constant()],
                    |this, [more]| {
                        let [place, current, more] =
                            [total, total, more].map(|it| this.use_of(it, at));
                        let value: TermId = this.combined(current, updater, (more, at), at.into());
                        this.handing(ASSIGN, place, value, at.into())
                    },
                );
                this.rule(Rule::ValLambda, at, [more, body])
            });
        self.rule(Rule::Lambda, at, [total, scope])
    }

    /// `s op= E` or `s[…] op= E`, if a loop around it reduces `s`.
    pub(super) fn contribution(
        &mut self,
        target: &Phrase,
        updater: &Updater,
        value: &Phrase,
        extent: Extent,
    ) -> Option<TermId> {
        let (whole, position, subscripts): (&Phrase, Option<&Phrase>, &[Subscript]) =
            match &*target.form {
                Form::Index(array, position) => (array, Some(position), &[]),
                Form::Subscripted(array, subscripts) => (array, None, subscripts),
                _ => (target, None, &[]),
            };
        let Form::Name(name, types) = &*whole.form else { return None };
        let mut acceptor: TermId = self.collector(name, updater)?;
        if position.is_some() || !subscripts.is_empty() {
            let (array, end): (TermId, Span) = (self.name(name, types), target.extent.last);
            let subscripts: TermId = match position.map(|it| self.phrase(it)) {
                Some(position) => self.positions(&[position], end),
                None => self.selection(array, subscripts, end).subscripts,
            };
            let serial: TermId = self.rule(
                Rule::Serial,
                target.extent,
                [array.into(), subscripts.into(), Argument::Site(end)],
            );
            acceptor = self.rule(Rule::Apply, target.extent, [acceptor.into(), serial.into()]);
        }
        let value: TermId = self.phrase(value);
        Some(self.handing(ASSIGN, acceptor, value, extent))
    }
}
