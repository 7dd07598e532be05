//! The patterns of a `case`.

use super::literals::Alternative;
use super::uses::Uses;
use super::{Checked, Checker, needed, require, specified};
use crate::syntax::{Arm, Name, Pattern, Phrase, Ty};

const ANY: &Pattern = &Pattern::Any("_");

/// The names that the pattern binds in a value of that type.
fn bound(pattern: &Pattern, of: &Ty) -> Checked<Vec<(Name, Ty)>> {
    let parts = match pattern {
        Pattern::Any("_") => return Ok(Vec::new()),
        Pattern::Any(name) => return Ok(vec![(*name, of.clone())]),
        Pattern::Variant(label, payload) => {
            vec![(&**payload, needed(needed(of.variants())?.remove(label))?)]
        }
        Pattern::Pair(parts) => parts.iter().zip(needed(of.projected().as_pair())?).collect(),
        Pattern::Record(fields) => fields
            .iter()
            .map(|it| Ok((&it.1, needed(needed(of.fields())?.remove(it.0))?)))
            .collect::<Checked<_>>()?,
    };
    Ok(parts.into_iter().map(|(it, of)| bound(it, &of)).collect::<Checked<Vec<_>>>()?.concat())
}

/// Whether some values of these types match `wanted` and none of the rows.
fn is_useful(rows: &[Vec<&Pattern>], wanted: &[&Pattern], types: &[Ty]) -> bool {
    let Some((of, later)) = types.split_first() else { return rows.is_empty() };
    let is_tested =
        rows.iter().map(|it| it[0]).chain([wanted[0]]).any(|it| !matches!(it, Pattern::Any(_)));
    // Each way to build a value: its label, and the names and the types of its parts.
    let ways: Vec<(Name, Vec<(Name, Ty)>)> =
        match (of.variants(), of.fields(), of.projected().as_pair()) {
            _ if !is_tested => vec![("", Vec::new())],
            (Some(variants), ..) => variants.into_iter().map(|it| (it.0, vec![it])).collect(),
            (_, Some(fields), _) => vec![("", fields.into_iter().collect())],
            (.., pair) => vec![("", pair.into_iter().flatten().map(|it| ("", it)).collect())],
        };
    ways.iter().any(|(label, parts)| {
        let rows: Vec<_> = rows.iter().filter_map(|it| taken_apart(it, label, parts)).collect();
        let types: Vec<_> = parts.iter().map(|it| &it.1).chain(later).cloned().collect();
        taken_apart(wanted, label, parts).is_some_and(|it| is_useful(&rows, &it, &types))
    })
}

/// The row with patterns for those parts in place of its first, unless that is for another label.
fn taken_apart<'a>(
    row: &[&'a Pattern],
    label: Name,
    parts: &[(Name, Ty)],
) -> Option<Vec<&'a Pattern>> {
    let inner = match row[0] {
        Pattern::Any(_) => vec![ANY; parts.len()],
        Pattern::Variant(own, payload) => (*own == label).then(|| vec![&**payload])?,
        Pattern::Pair(both) => both.iter().collect(),
        Pattern::Record(fields) => parts
            .iter()
            .map(|part| fields.iter().find(|it| it.0 == part.0).map_or(ANY, |it| &it.1))
            .collect(),
    };
    Some([&inner, &row[1..]].concat())
}

impl Checker {
    /// The uses of what a `case` takes apart, and what each of its exhaustive arms binds.
    pub(super) fn patterns<'a>(
        &mut self,
        whole: &Phrase,
        arms: &'a [Arm],
    ) -> Checked<(Uses, Vec<Alternative<'a>>)> {
        // The parts of a pair that is written out are read one by one, even if it is a variable.
        specified(!matches!(whole, Phrase::Pair(..)) || Arm::all_flat(arms).is_some())?;
        let (test, of) = self.data(whole, None)?;
        let Some(flat) = Arm::all_flat(arms) else {
            return Self::nested(whole, &of, arms).map(|arms| (test, arms));
        };
        let (mut remaining, mut bodies) = (needed(of.variants())?, Vec::new());
        for ((label, binder), arm) in flat.into_iter().zip(arms) {
            let bound = match label {
                Some(label) => needed(remaining.remove(label))?,
                None => Ty::Union(std::mem::take(&mut remaining)),
            };
            bodies.push((vec![(binder, bound)], &arm.body));
        }
        require(remaining.is_empty()).map(|()| (test, bodies))
    }

    fn nested<'a>(whole: &Phrase, of: &Ty, arms: &'a [Arm]) -> Checked<Vec<Alternative<'a>>> {
        let (mut rows, mut bodies, types) = (Vec::new(), Vec::new(), std::slice::from_ref(of));
        for Arm { pattern, body } in arms {
            let names = bound(pattern, of)?;
            specified(matches!(pattern, Pattern::Any(_)) || is_useful(&rows, &[pattern], types))?;
            rows.push(vec![pattern]);
            bodies.push((names, body));
        }
        let is_in_text =
            matches!(whole, Phrase::As(..)) && !of.contains(&|it| matches!(it, Ty::Derived(_)));
        let has_last_resort = matches!(arms[arms.len() - 1].pattern, Pattern::Any(_));
        require(!is_useful(&rows, &[ANY], types))?;
        // An arm that is left nothing is an error if the text shows that.
        specified(if has_last_resort {
            is_useful(&rows[..rows.len() - 1], &[ANY], types)
        } else {
            is_in_text
        })?;
        Ok(bodies)
    }
}
