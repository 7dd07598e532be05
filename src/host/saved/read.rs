//! From a stored form to a `dynamic`. The work is linear in the input, whatever that claims.

use super::scalars::{self, SCALARS};
use super::{Checked, NOTHING, Saved, SavedType, within_limit};
use crate::domain::dynamic::{Cell, Entries, Form, Loaded, Shape, find};
use crate::domain::{DynamicValue, Node};
use std::any::TypeId;
use std::sync::Arc;

pub fn loaded(Saved { types, value, .. }: Saved) -> Checked<DynamicValue> {
    let count: usize = types.len();
    let table: Arc<[Form]> = types.into_iter().map(|it| form(it, count)).collect::<Checked<_>>()?;
    let mut reader: Reader = Reader { table, words: value.into_iter(), promised: 0 };
    let dynamic: DynamicValue = reader.dynamic(1)?;
    match reader.words.next() {
        Some(extra) => Err(format!("{extra:?} comes after the end of the value")),
        None => Ok(dynamic),
    }
}

/// One of `count` types.
fn form(saved: SavedType, count: usize) -> Checked<Form> {
    let place =
        |it: usize| (it < count).then_some(it).ok_or_else(|| format!("there is no type {it}"));
    let row = |entries: Entries| {
        entries.iter().try_for_each(|it| place(it.1).map(drop))?;
        match entries.windows(2).find(|it| it[0].0 >= it[1].0) {
            Some(pair) => Err(format!("the label {:?} is repeated or out of order", pair[1].0)),
            None => Ok(entries),
        }
    };
    Ok(match saved {
        SavedType::Scalar(name) => match SCALARS.iter().find(|it| it.name == name) {
            Some(scalar) => Form::Scalar((scalar.id)(), name),
            None if name == "dynamic" => Form::Scalar(TypeId::of::<DynamicValue>(), name),
            None if name == "bigint" => return Err("`bigint` needs the feature `bigint`".into()),
            None => return Err(format!("there is no scalar type {name:?}")),
        },
        SavedType::Seq(of) => Form::Seq(place(of)?),
        SavedType::Pair(first, second) => Form::Pair(place(first)?, place(second)?),
        SavedType::Record(fields) => Form::Record(row(fields)?),
        SavedType::Union(variants) => Form::Union(row(variants)?),
        SavedType::Rec(name, variants) => Form::Rec(name, row(variants)?),
    })
}

struct Reader {
    table: Arc<[Form]>,
    words: std::vec::IntoIter<String>,
    /// How many parts have a cell, and are still to be read. Each needs a word at least.
    promised: usize,
}

/// The cells of one value, and the type of each that is still to be read, the next one last.
#[derive(Default)]
struct Unfinished {
    cells: Vec<Cell>,
    waiting: Vec<(usize, usize)>,
}

const TOO_SHORT: &str = "the value ends too soon";

impl Reader {
    fn word(&mut self) -> Checked<String> {
        self.words.next().ok_or_else(|| TOO_SHORT.into())
    }

    /// Gives places to parts of these types.
    fn parts(
        &mut self,
        value: &mut Unfinished,
        types: impl ExactSizeIterator<Item = usize> + DoubleEndedIterator,
    ) -> Checked<Vec<usize>> {
        self.promised = self.promised.saturating_add(types.len());
        if self.promised > self.words.len() {
            return Err(TOO_SHORT.into());
        }
        let places: std::ops::Range<usize> = value.cells.len()..value.cells.len() + types.len();
        value.cells.resize(places.end, Cell::Items(Vec::new()));
        value.waiting.extend(types.zip(places.clone()).rev());
        Ok(places.collect())
    }

    fn dynamic(&mut self, depth: usize) -> Checked<DynamicValue> {
        within_limit(depth)?;
        let word: String = self.word()?;
        if word == NOTHING {
            return Ok(DynamicValue::default());
        }
        let table: Arc<[Form]> = self.table.clone();
        let root: Option<usize> = word.parse().ok().filter(|it| *it < table.len());
        let root: usize = root.ok_or_else(|| format!("there is no type {word:?}"))?;
        let mut value: Unfinished = Unfinished::default();
        self.parts(&mut value, [root].into_iter())?;
        let mut wordless: usize = 0;
        while let Some((form, place)) = value.waiting.pop() {
            self.promised -= 1;
            let left: usize = self.words.len();
            value.cells[place] = self.cell(&table[form], &mut value, depth)?;
            wordless = if self.words.len() < left { 0 } else { wordless + 1 };
            within_limit(wordless)?;
        }
        Ok(DynamicValue::loaded(Loaded { shape: Shape { table, root }, cells: value.cells }))
    }

    fn cell(&mut self, form: &Form, value: &mut Unfinished, depth: usize) -> Checked<Cell> {
        let mistyped = |word: &str, what: &str| format!("expected {what}, found {word:?}");
        Ok(match form {
            Form::Scalar(id, name) => Cell::Scalar(match scalars::with_id(*id) {
                Some(scalar) => {
                    let word: String = self.word()?;
                    (scalar.read)(&word)
                        .ok_or_else(|| mistyped(&word, &format!("a value of `{name}`")))?
                }
                None => Node::new(self.dynamic(depth + 1)?),
            }),
            Form::Seq(of) => {
                let word: String = self.word()?;
                let len: usize = word.parse().map_err(|_| mistyped(&word, "a length"))?;
                Cell::Items(self.parts(value, std::iter::repeat_n(*of, len))?)
            }
            Form::Pair(first, second) => {
                Cell::Items(self.parts(value, [*first, *second].into_iter())?)
            }
            Form::Record(fields) if fields.is_empty() => match self.word()? {
                word if word == NOTHING => Cell::Record(Vec::new()),
                word => return Err(mistyped(&word, "the empty record")),
            },
            Form::Record(fields) => {
                let places: Vec<usize> = self.parts(value, fields.iter().map(|it| it.1))?;
                Cell::Record(fields.iter().map(|it| it.0.clone()).zip(places).collect())
            }
            Form::Union(variants) | Form::Rec(_, variants) => {
                let label: String = self.word()?;
                let of: usize = find(variants, &label)
                    .ok_or_else(|| mistyped(&label, "a variant of its union"))?;
                Cell::Variant(label, self.parts(value, [of].into_iter())?[0])
            }
        })
    }
}
