//! The recursor of `system_t!`.

use super::Resolver;
use super::binders::{Binding, placed};
use crate::ast::{Name, Phrase, Type};
use crate::tree::{Argument, Expected, TermId, Ty};
use crate::vocabulary::{Constructor, Rule};
use proc_macro2::Span;

impl Resolver<'_> {
    pub(super) fn recursor(
        &mut self,
        number: &Phrase,
        of: &Type,
        [zero, step]: [&Phrase; 2],
        [less, below]: &[Name; 2],
        at: Span,
    ) -> TermId {
        let (nat, result): (Ty, Ty) = (Constructor::U64.into(), self.ty(of));
        let expecting = |this: &mut Self, phrase: &Phrase, of: &Ty| {
            let term: TermId = this.phrase(phrase);
            this.expect(term, &Expected::written(of.clone()));
            term
        };
        let [number, zero] =
            [(number, &nat), (zero, &result)].map(|(it, of)| expecting(self, it, of));
        let names: [Binding; 2] =
            [Binding::written(less, nat), Binding::written(below, result.clone())];
        let ([less, below], step) = self.bind(names, |this, _| expecting(this, step, &result));
        let below: Argument = placed(below, of.span);
        self.rule(
            Rule::Recursor,
            at,
            [number.into(), zero.into(), less, below, step, Argument::Site(at)],
        )
    }
}
