//! Builders of nested patterns, of `inspect`, and of `try` as an expression.

use super::{Generator, only_if};
use crate::syntax::{Arm, Name, Pattern, Phrase, Ty};

/// A name for each part that one pattern binds.
const PARTS: &[Name] = &["e0", "e1", "e2", "e3", "e4", "e5", "e6", "e7"];
const MOST_ARMS: usize = 6;

/// Each way to take one pattern from each list.
fn product(lists: Vec<Vec<Pattern>>) -> Vec<Vec<Pattern>> {
    lists.iter().fold(vec![Vec::new()], |rows, list| {
        rows.iter()
            .flat_map(|row| list.iter().map(move |it| [row.clone(), vec![it.clone()]].concat()))
            .collect()
    })
}

/// Gives each `_` a name of its own, while there are any, and lists their types.
fn name_parts(pattern: &mut Pattern, of: &Ty, names: &mut Vec<(Name, Ty)>) -> Option<()> {
    match pattern {
        Pattern::Any(name) => {
            *name = PARTS.get(names.len())?;
            names.push((name, of.clone()));
            Some(())
        }
        Pattern::Variant(label, payload) => name_parts(payload, of.variants()?.get(label)?, names),
        Pattern::Pair(parts) => parts
            .iter_mut()
            .zip(of.projected().as_pair()?)
            .try_for_each(|(it, of)| name_parts(it, &of, names)),
        Pattern::Record(fields) => fields
            .iter_mut()
            .try_for_each(|(label, it)| name_parts(it, of.fields()?.get(label)?, names)),
    }
}

impl Generator {
    /// Patterns of which each value of the type matches just one.
    fn partition(&mut self, of: &Ty, depth: usize) -> Vec<Pattern> {
        match (of.variants(), of.fields(), of.projected().as_pair()) {
            _ if depth == 0 || depth < 3 && self.one_in(4) => vec![Pattern::Any("_")],
            (Some(variants), ..) if !variants.is_empty() => {
                let each = |(label, of): (Name, Ty)| {
                    self.partition(&of, depth - 1)
                        .into_iter()
                        .map(move |it| Pattern::Variant(label, it.into()))
                };
                variants.into_iter().flat_map(each).collect()
            }
            (_, Some(fields), _) if !fields.is_empty() => {
                let rows =
                    product(fields.values().map(|it| self.partition(it, depth - 1)).collect());
                rows.into_iter()
                    .map(|it| Pattern::Record(fields.keys().copied().zip(it).collect()))
                    .collect()
            }
            (.., Some(parts)) => {
                let rows = product(parts.iter().map(|it| self.partition(it, depth - 1)).collect());
                rows.into_iter()
                    .map(|it| Pattern::Pair([it[0].clone(), it[1].clone()].into()))
                    .collect()
            }
            _ => vec![Pattern::Any("_")],
        }
    }

    /// Some patterns of one partition, and then another or a name for all else. Blindly, there is a gap.
    pub(super) fn nested_case(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let ((written, of), mut patterns) = (0..40).find_map(|_| {
            let typed = self.data_type(3)?;
            let patterns = self.partition(&typed.1, 3);
            (2..=MOST_ARMS).contains(&patterns.len()).then_some((typed, patterns))
        })?;
        self.random.shuffle(&mut patterns);
        if self.one_in(2) {
            patterns.truncate(self.random.usize(1..patterns.len()));
            let others =
                if self.one_in(2) { self.partition(&of, 2) } else { vec![Pattern::Any("_")] };
            patterns.extend(others);
        }
        if self.one_in(3) && self.is_blind() {
            patterns.pop();
        }
        let whole = self.with_blindness(self.blindness / 4.0, |this| this.boxed(&of, depth))?;
        let arm = |mut pattern: Pattern| {
            let mut names = Vec::new();
            name_parts(&mut pattern, &of, &mut names)?;
            Some(Arm { pattern, body: self.under(&names, |this| this.using_newest(wanted, 0))? })
        };
        let arms: Vec<_> = patterns.into_iter().map(arm).collect::<Option<_>>()?;
        only_if(Arm::all_flat(&arms).is_none())?;
        Some(Phrase::Case(Phrase::As(whole, written).into(), arms))
    }

    pub(super) fn inspection(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Phrase::Narrow(written, mut value) = self.narrowing(wanted, depth)? else {
            return None;
        };
        if self.one_in(2) {
            let of = self.checker.resolve(&written).ok()?;
            let close = if self.one_in(4) { self.wider(&of) } else { self.narrower(&of) };
            *value = Phrase::Dynamic(self.exactly(&close, depth)?.into());
        }
        Some(Phrase::Inspect(written, value))
    }

    pub(super) fn try_value(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_data())?;
        let (gives, (written, of)) = (self.checker.spell(wanted)?, self.data_type(1)?);
        let (exception, payload) = ("raised", self.fresh());
        self.passively(|this| {
            let body = this.under(&[(exception, Ty::of(Ty::Exception, of.clone()))], |this| {
                let raise = Phrase::Raise(Phrase::name(exception).into(), this.boxed(&of, 0)?);
                Some(match this.random.usize(..3) {
                    0 => {
                        Phrase::conditional(this.test(wanted, 0)?, raise, this.part(wanted, depth)?)
                    }
                    1 => this.part(&Ty::Comm, depth)?.then(this.part(wanted, depth)?),
                    _ => raise,
                })
            })?;
            let handler =
                this.under(&[(payload, of)], |this| this.using_newest(wanted, depth))?.into();
            Some(Phrase::Try {
                exception,
                of: written,
                body: body.into(),
                payload,
                handler,
                gives: Some(gives),
            })
        })
    }
}
