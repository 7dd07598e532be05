//! From a `dynamic` to its stored form.

use super::{Checked, NOTHING, Saved, SavedType, Version, scalars, within_limit};
use crate::domain::dynamic::{Cell, Entries, Form, Shape, find};
use crate::domain::{DynamicValue, ill_typed};
use std::any::TypeId;
use std::collections::HashMap;
use std::sync::Arc;

pub fn saved(dynamic: &DynamicValue) -> Checked<Saved> {
    let mut writer: Writer = Writer::default();
    writer.dynamic(dynamic, 1)?;
    Ok(Saved { version: Version, types: writer.types, value: writer.words })
}

#[derive(Default)]
struct Writer {
    types: Vec<SavedType>,
    /// Where each table so far starts among the types. The values that were read together have one.
    starts: HashMap<Arc<[Form]>, usize>,
    latest: Option<(Arc<[Form]>, usize)>,
    words: Vec<String>,
}

impl Writer {
    fn dynamic(&mut self, dynamic: &DynamicValue, depth: usize) -> Checked<()> {
        within_limit(depth)?;
        let Some(Shape { table, root }) = dynamic.shape() else {
            self.words.push(NOTHING.into());
            return Ok(());
        };
        let start: usize = self.start_of(&table)?;
        self.words.push((start + root).to_string());
        let cells: &[Cell] = &dynamic.cells();
        let mut waiting: Vec<(usize, usize)> = vec![(root, 0)];
        let mut wordless: usize = 0;
        while let Some((form, cell)) = waiting.pop() {
            let word: Option<String> = match (&table[form], &cells[cell]) {
                (Form::Scalar(id, _), Cell::Scalar(value)) => match value.get::<DynamicValue>() {
                    Some(inner) => {
                        self.dynamic(inner, depth + 1)?;
                        wordless = 0;
                        continue;
                    }
                    None => scalars::with_id(*id).and_then(|it| (it.write)(value)),
                },
                (Form::Seq(of), Cell::Items(items)) => {
                    waiting.extend(items.iter().rev().map(|it| (*of, *it)));
                    Some(items.len().to_string())
                }
                (Form::Pair(first, second), Cell::Items(parts)) => {
                    waiting.extend([(*second, parts[1]), (*first, parts[0])]);
                    None
                }
                (Form::Record(types), Cell::Record(fields)) => {
                    waiting.extend(types.iter().zip(fields).rev().map(|(of, it)| (of.1, it.1)));
                    fields.is_empty().then(|| NOTHING.into())
                }
                (Form::Union(types) | Form::Rec(_, types), Cell::Variant(label, payload)) => {
                    waiting.extend(find(types, label).map(|of| (of, *payload)));
                    Some(label.clone())
                }
                _ => ill_typed(),
            };
            wordless = if word.is_some() { 0 } else { wordless + 1 };
            within_limit(wordless)?;
            self.words.extend(word);
        }
        Ok(())
    }

    /// Adds the table to the types, unless it is there.
    fn start_of(&mut self, table: &Arc<[Form]>) -> Checked<usize> {
        if let Some((_, start)) = self.latest.as_ref().filter(|it| Arc::ptr_eq(&it.0, table)) {
            return Ok(*start);
        }
        let start: usize = *self.starts.entry(table.clone()).or_insert(self.types.len());
        if start == self.types.len() {
            self.types
                .extend(table.iter().map(|it| saved_type(it, start)).collect::<Checked<Vec<_>>>()?);
        }
        self.latest = Some((table.clone(), start));
        Ok(start)
    }
}

fn saved_type(form: &Form, start: usize) -> Checked<SavedType> {
    let moved = |entries: &Entries| entries.iter().map(|it| (it.0.clone(), start + it.1)).collect();
    Ok(match form {
        Form::Scalar(id, _) if *id == TypeId::of::<DynamicValue>() => {
            SavedType::Scalar("dynamic".into())
        }
        Form::Scalar(id, name) => match scalars::with_id(*id) {
            Some(scalar) => SavedType::Scalar(scalar.name.into()),
            None => return Err(format!("its type has the Rust type `{name}` in it")),
        },
        Form::Seq(of) => SavedType::Seq(start + of),
        Form::Pair(first, second) => SavedType::Pair(start + first, start + second),
        Form::Record(fields) => SavedType::Record(moved(fields)),
        Form::Union(variants) => SavedType::Union(moved(variants)),
        Form::Rec(name, variants) => SavedType::Rec(name.clone(), moved(variants)),
    })
}
