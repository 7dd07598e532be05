//! Records.

use super::binders::{Binding, VAL};
use super::scope::{Members, Selector, Statics, Value};
use super::{Resolver, Rest};
use crate::ast::{Extent, Name, Phrase};
use crate::tree::{Argument, BinderId, TermId, Ty};
use crate::vocabulary::{Constructor, Row, Rule};
use proc_macro2::Span;

/// The most fields that rustc is asked to confirm when the text gives them all. A `record { … }`
/// can have more than rustc's recursion limit lets it list; a bound, being a written type, cannot.
const WIDEST_CONFIRMED: usize = 32;

/// The fields of a record that are in parallel.
type Group = Vec<(Name, Phrase)>;
type Fields = Vec<(Name, TermId)>;

impl<'r> Resolver<'r> {
    /// A rule whose first argument is a label.
    pub(super) fn labelled(
        &mut self,
        rule: Rule,
        label: &Name,
        extent: impl Into<Extent>,
        arguments: impl IntoIterator<Item = Argument>,
    ) -> TermId {
        self.rule(rule, extent, [Argument::Label(label.clone())].into_iter().chain(arguments))
    }

    /// The phrase with its parts in sight, if it may be of a Rust type.
    pub(super) fn unpacked(&mut self, term: TermId) -> TermId {
        let may_be_rust: bool = self.has_rust_types && self.known(term).exposed().is_opaque();
        if may_be_rust {
            self.rule(Rule::Unpack, self.terms[term].extent, [term.into()])
        } else {
            term
        }
    }

    pub(super) fn select(&mut self, record: TermId, field: &Name, extent: Extent) -> TermId {
        let inner: Members = self.members.get(&record).map_or_else(Vec::new, |all| {
            let prefix: String = format!("{}.", field.text);
            all.iter()
                .filter_map(|it| Some((it.0.strip_prefix(&prefix)?.into(), it.1.clone())))
                .collect()
        });
        let record: TermId = self.unpacked(record);
        let term: TermId = self.labelled(Rule::Select, field, extent, [record.into()]);
        if !inner.is_empty() {
            self.members.insert(term, inner);
        }
        term
    }

    pub(super) fn record(&mut self, groups: &[Group], at: Span) -> TermId {
        let term: TermId = self.in_series(groups, Vec::new(), at);
        self.records.insert(term);
        self.braced(term)
    }

    /// Each group but the last is bound by `let`, or in `ma!` by `val`, for the groups after it.
    fn in_series(&mut self, groups: &[Group], earlier: Vec<BinderId>, at: Span) -> TermId {
        let Some((group, later)) = groups.split_first() else {
            return self.assemble_with(Vec::new(), earlier, at);
        };
        let fields: Vec<(Name, TermId)> =
            group.iter().map(|(name, phrase)| (name.clone(), self.phrase(phrase))).collect();
        if !later.is_empty() {
            return self.define_group(&fields, earlier, &mut |this, earlier| {
                this.in_series(later, earlier, at)
            });
        }
        // By value, the fields are evaluated in the order of the text.
        let (inert, ordered): (Fields, Fields) =
            fields.iter().cloned().partition(|it| self.is_inert(it.1));
        if self.is_by_value() && ordered.len() > 1 {
            return self.define_group(&ordered, earlier, &mut |this, earlier| {
                this.assemble_with(inert.clone(), earlier, at)
            });
        }
        self.assemble_with(fields, earlier, at)
    }

    /// Whether evaluating it has no effect.
    fn is_inert(&self, term: TermId) -> bool {
        matches!(self.terms[term].form.rule(), None | Some(Rule::Constant | Rule::EmptySeq))
    }

    fn assemble_with(
        &mut self,
        mut fields: Vec<(Name, TermId)>,
        earlier: Vec<BinderId>,
        at: Span,
    ) -> TermId {
        for binder in earlier {
            let name: Name = self.binders[binder].name.clone();
            let field: TermId = self.use_of(binder, name.span);
            fields.push((name, field));
        }
        self.assemble(fields, at)
    }

    fn define_group(
        &mut self,
        fields: &[(Name, TermId)],
        mut earlier: Vec<BinderId>,
        then: &mut dyn FnMut(&mut Self, Vec<BinderId>) -> TermId,
    ) -> TermId {
        let Some(((name, field), others)) = fields.split_first() else {
            return then(self, earlier);
        };
        let rest = |this: &mut Self, binder: BinderId| {
            earlier.push(binder);
            this.define_group(others, earlier, then)
        };
        if self.is_by_value() {
            return self.bind_constant(
                VAL.0,
                Binding::part(name, VAL.1, *field),
                *field,
                name.span,
                rest,
            );
        }
        self.let_in(Binding::defined(name, *field, Statics::default()), *field, name.span, rest)
    }

    /// The record of these fields, in the order of their labels as in every record type.
    pub(super) fn assemble(&mut self, mut fields: Vec<(Name, TermId)>, at: Span) -> TermId {
        fields.sort_by(|left, right| left.0.text.cmp(&right.0.text));
        let empty: Rule = if self.is_by_value() { Rule::MaEmptyRecord } else { Rule::EmptyRecord };
        let empty: TermId = self.rule(empty, at, []);
        let whole: TermId = fields.into_iter().rev().fold(empty, |others, (label, field)| {
            self.labelled(Rule::Field, &label, at, [field.into(), others.into()])
        });
        if self.is_by_value() { self.rule(Rule::MaRecord, at, [whole.into()]) } else { whole }
    }

    /// Names the record, and makes each field's name stand for a selection from it.
    pub(super) fn open(
        &mut self,
        record: &Phrase,
        listed: Option<&[Name]>,
        hides_the_rest: bool,
        at: Span,
        rest: Rest<'_, 'r>,
    ) -> TermId {
        let (term, start): (TermId, Span) = (self.phrase(record), record.extent.first);
        let known: Option<Ty> = self.terms[term].known.known_fields();
        let (term, labels): (TermId, Vec<String>) = match (listed, known) {
            (Some(listed), _) => (term, listed.iter().map(|it| it.text.clone()).collect()),
            (None, Some(known)) => {
                let labels: Vec<String> = known.entries().map(|(label, _)| label).collect();
                (self.with_no_field_but(&labels, term, start), labels)
            }
            (None, None) => {
                let message: &str = "the fields of this phrase are not written in the program, so list them: `let {a, b} = …;`";
                return self.fatal(start, message.into());
            }
        };
        let whole: Binding =
            Binding::defined(&Name::new("opened", start), term, Statics::default());
        self.let_in(whole.made_up(), term, at, |this, binder| {
            if hides_the_rest {
                this.scope.hide_values();
            }
            for label in labels {
                let path: Vec<Selector> = vec![Selector::Field(label.clone())];
                this.scope.name_value(&label, Value { binder, path, statics: Statics::default() });
            }
            rest(this)
        })
    }

    /// The record, once rustc has confirmed that it has no other fields.
    fn with_no_field_but(&mut self, labels: &[String], record: TermId, at: Span) -> TermId {
        if labels.len() > WIDEST_CONFIRMED && self.terms[record].known.as_record().is_some() {
            return record;
        }
        let listed: Ty = Ty::row(
            Row::Record,
            labels.iter().map(|label| (label.clone(), Constructor::Unit.into())),
        );
        self.rule(Rule::Opened, at, [Argument::Type(listed, at), record.into()])
    }
}
