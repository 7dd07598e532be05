//! Subscripts. An array of any dimensions is a list of locations, and a part is a shorter list.

use super::places::position;
use super::{Env, Machine, Outcome, Value};
use crate::syntax::{Phrase, Subscript};
use std::ops::Range;
use std::rc::Rc;

/// A position, or else the bounds of a range.
pub type Bound = Result<i128, (i128, Option<i128>)>;

impl Value<'_> {
    /// The locations of an array, and its extents.
    pub fn cells(&self) -> (Vec<usize>, Vec<usize>) {
        match self {
            Self::Elements(all) => (all.clone().collect(), vec![all.len()]),
            Self::Grid(cells, extents) => (cells.to_vec(), extents.clone()),
            Self::Location(at) => (vec![*at], Vec::new()),
            _ => unreachable!("the checker found an array"),
        }
    }

    pub fn selected(&self, bounds: &[Bound]) -> Outcome<Self> {
        let (cells, extents) = self.cells();
        let (mut positions, mut kept) = (vec![0], Vec::new());
        for (bound, extent) in bounds.iter().zip(extents) {
            let range: Range<usize> = match *bound {
                Ok(at) => position(at, extent).map(|at| at..at + 1)?,
                Err((from, to)) => {
                    let to = position(to.unwrap_or(extent as i128), extent + 1)?;
                    position(from, to + 1)?..to
                }
            };
            kept.extend(bound.is_err().then_some(range.len()));
            positions = positions
                .iter()
                .flat_map(|outer| range.clone().map(move |at| outer * extent + at))
                .collect();
        }
        let cells: Vec<usize> = positions.iter().map(|it| cells[*it]).collect();
        let first = cells.first().copied().unwrap_or(0);
        Ok(match kept[..] {
            [] => Self::Location(first),
            [len] => Self::Elements(first..first + len),
            _ => Self::Grid(Rc::new(cells), kept),
        })
    }
}

impl<'p> Machine<'p> {
    pub(super) fn bounds(
        &mut self,
        subscripts: &'p [Subscript],
        env: &Env<'p>,
    ) -> Outcome<Vec<Bound>> {
        let bound = |subscript: &'p Subscript| match subscript {
            Subscript::At(position) => self.int(position, env).map(Ok),
            Subscript::Range(from, to) => {
                let from = from.as_ref().map_or(Ok(0), |it| self.int(it, env))?;
                Ok(Err((from, to.as_ref().map(|it| self.int(it, env)).transpose()?)))
            }
        };
        subscripts.iter().map(bound).collect()
    }

    pub(super) fn selection(
        &mut self,
        array: &'p Phrase,
        subscripts: &'p [Subscript],
        env: &Env<'p>,
    ) -> Outcome<Value<'p>> {
        let bounds = self.bounds(subscripts, env)?;
        self.eval(array, env)?.selected(&bounds)
    }

    /// Finds the parts that stand in a construct, before that runs.
    pub(super) fn with_parts(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Env<'p>> {
        let mut env = env.clone();
        for part in phrase.hosted_parts() {
            let Phrase::Subscripted(array, subscripts) = part else {
                unreachable!("{part:?} is a part")
            };
            let found = (std::ptr::from_ref(part), self.selection(array, subscripts, &env)?);
            env.parts = [&[found], &env.parts[..]].concat().into();
        }
        Ok(env)
    }

    pub(super) fn array_phrase(&mut self, phrase: &'p Phrase, env: &Env<'p>) -> Outcome<Value<'p>> {
        match (phrase, env.parts.iter().find(|it| std::ptr::eq(it.0, phrase))) {
            (_, Some((_, part))) => Ok(part.clone()),
            (Phrase::Subscripted(array, subscripts), _) => self.selection(array, subscripts, env),
            (Phrase::Extent(array, axis), _) => {
                let (axis, (_, extents)) = (self.int(axis, env)?, self.eval(array, env)?.cells());
                Ok(Value::int(extents[position(axis, extents.len())?] as i128))
            }
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }
}
