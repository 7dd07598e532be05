//! Records and unions.

use super::Expander;
use super::binders::{Binder, Rest, Typing, VAL};
use super::code::{Code, label};
use super::scope::{Entry, Meaning, VariableId};
use super::types::Ty;
use crate::ast::{Arm, Extent, Name, Phrase};
use proc_macro2::{Span, TokenStream};
use quote::quote;

impl Expander {
    /// A rule whose first argument is a label.
    pub(super) fn labelled(
        &mut self,
        rule: &str,
        name: &Name,
        extent: Extent,
        arguments: Vec<Code>,
    ) -> Code {
        let label: TokenStream = label(&self.library, &name.text, name.span);
        self.rule(rule, extent, [vec![self.phantom(&label, name.span)], arguments].concat())
    }

    pub(super) fn select(&mut self, record: Code, field: &Name, extent: Extent) -> Code {
        let written: Option<Ty> = record.written.as_ref().and_then(|of| of.field(&field.text));
        let record: Code = match written {
            Some(_) => record,
            None => self.audit_field(record, field, &label(&self.library, &field.text, field.span)),
        };
        Code { written, ..self.labelled("select", field, extent, vec![record]) }
    }

    pub(super) fn record(&mut self, groups: &[Vec<(Name, Phrase)>], at: Span) -> Code {
        Code { has_block: true, ..self.in_series(groups, &[], at) }
    }

    /// Each group but the last is bound by `let`, for the groups after it.
    fn in_series(&mut self, groups: &[Vec<(Name, Phrase)>], earlier: &[Name], at: Span) -> Code {
        let Some((group, later)) = groups.split_first() else {
            return self.assemble(Vec::new(), at);
        };
        let mut fields: Vec<(Name, Code)> =
            group.iter().map(|(name, phrase)| (name.clone(), self.phrase(phrase))).collect();
        if later.is_empty() {
            fields.extend(earlier.iter().map(|name| (name.clone(), self.name(name, &[]))));
            return self.assemble(fields, at);
        }
        let named: Vec<Name> =
            earlier.iter().chain(group.iter().map(|(name, _)| name)).cloned().collect();
        self.define_all(&fields, &mut |this| this.in_series(later, &named, at))
    }

    fn define_all(&mut self, definitions: &[(Name, Code)], rest: Rest<'_>) -> Code {
        let Some(((name, code), others)) = definitions.split_first() else { return rest(self) };
        self.define(name, code.clone(), Meaning::default(), name.span, &mut |this| {
            this.define_all(others, rest)
        })
    }

    /// The record of these fields, in the order of their labels as in every record type.
    pub(super) fn assemble(&mut self, mut fields: Vec<(Name, Code)>, at: Span) -> Code {
        fields.sort_by(|left, right| left.0.text.cmp(&right.0.text));
        let written = |(name, code): &(Name, Code)| {
            (name.text.clone(), code.written.clone().unwrap_or(Ty::named("Unit")))
        };
        let written: Ty = Ty::Row("Record", fields.iter().map(written).collect());
        let empty: Code = self.axiom("empty_record", at);
        let code: Code = fields.into_iter().rev().fold(empty, |others, (name, code)| {
            self.labelled("field", &name, at.into(), vec![code, others])
        });
        Code { written: Some(written), ..code }
    }

    pub(super) fn open(
        &mut self,
        record: &Phrase,
        fields: Option<&[Name]>,
        hides_the_rest: bool,
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let code: Code = self.phrase(record);
        let written = || {
            Some(
                code.written
                    .as_ref()?
                    .fields()?
                    .iter()
                    .map(|(label, _)| Name::new(label, at))
                    .collect(),
            )
        };
        let Some(fields): Option<Vec<Name>> = fields.map(<[Name]>::to_vec).or_else(written) else {
            let message: &str = "the fields of this phrase are not written in the program, so list them: `let {a, b} = …;`";
            self.report.fatal(record.extent.first, message.into());
            return code;
        };
        // Each field's mention is one of the record's, so the record counts as used that often.
        let uses: usize = fields.iter().filter_map(|field| self.mentions.get(&field.text)).sum();
        let whole: Name = Name::new("opened", record.extent.first);
        *self.mentions.entry(whole.text.clone()).or_default() += uses;
        let variable: VariableId = self.variables.len();
        self.define(&whole, code, Meaning::default(), at, &mut |this| {
            this.scope.conceal_last();
            if hides_the_rest {
                this.scope.push("", Entry::Barrier);
            }
            for field in &fields {
                let meaning: Meaning =
                    Meaning { variable, field: Some(field.clone()), ..Meaning::default() };
                this.scope.push(&field.text, Entry::Value(meaning));
            }
            rest(this)
        })
    }

    /// Each arm takes one variant from the union, and leaves the others to the arms after it.
    pub(super) fn case(&mut self, union: Code, at: Span, arms: &[Arm]) -> Code {
        let Some((arm, later)) = arms.split_first() else { return union };
        let mut body = |this: &mut Self| this.phrase(&arm.body);
        let code: Code = match (&arm.label, later.first()) {
            (None, _) => self.bind_part(VAL, &arm.binder, union, arm.body.extent.first, &mut body),
            (Some(variant), None) => {
                let payload: Code =
                    self.labelled("only", variant, variant.span.into(), vec![union]);
                self.bind_part(VAL, &arm.binder, payload, arm.body.extent.first, &mut body)
            }
            (Some(variant), Some(next)) => {
                let next: Span = next.label.as_ref().unwrap_or(&next.binder).span;
                let mut statements: TokenStream = TokenStream::new();
                let union: Code = self.stash(union, at, &mut statements);
                let part = |which: &str| {
                    let (which, label) =
                        (self.library.item(which, at), label(&self.library, &variant.text, at));
                    Typing::Part(quote!(#which<#label>), &union)
                };
                let others: Name = Name::new("others", next);
                let binders: [Binder<'_>; 2] = [
                    Binder::constant(&arm.binder, part("ThePayload")),
                    Binder::constant(&others, part("TheRemainder")),
                ];
                let [payload, remainder] = binders;
                let ([payload], then) = self.bind([payload], &mut statements, &mut body);
                let variable: VariableId = self.variables.len();
                let ([remainder], otherwise) =
                    self.bind([remainder], &mut statements, &mut |this| {
                        this.scope.conceal_last();
                        let remaining: Code =
                            this.mention(&Meaning { variable, ..Meaning::default() }, next);
                        this.case(remaining, next, later)
                    });
                let code: Code = self.labelled(
                    "when",
                    variant,
                    at.into(),
                    vec![union, payload, then, remainder, otherwise],
                );
                self.after(&statements, at, code)
            }
        };
        Code { has_block: true, ..code }
    }
}
