//! Builders of subscripts, parts, and arrays of several dimensions.

use super::{Generator, only_if};
use crate::syntax::{Declaration, Name, Parameter, Phrase, Subscript, Ty};

impl Generator {
    /// A command in the scope of a new array of several dimensions, whose rows are then shown.
    pub(super) fn with_grid(
        &mut self,
        wanted: &Ty,
        inside: impl FnOnce(&mut Self) -> Option<Phrase>,
    ) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm && self.nesting < 6)?;
        let lengths = if self.one_in(4) { &[2, 3, 3][..] } else { &[3, 4] };
        let extents = lengths.iter().map(|it| Phrase::int(*it)).collect();
        let grid = Declaration::NewGrid {
            name: "g",
            extents,
            of: Ty::Int,
            initial: self.initial(&Ty::Int, 0)?,
        };
        let rest = self.scoped(|this| {
            this.checker.enter(&grid).ok()?;
            let command = inside(this)?;
            if !this.may_show() {
                return Some(command);
            }
            let row = (1..lengths.len())
                .map(|_| Subscript::At(Phrase::int(1)))
                .chain([Subscript::Range(None, None)]);
            let items = Phrase::name("g").subscripted(row.collect()).into();
            Some(command.then(Phrase::ForEach {
                item: "i",
                items,
                body: this.show(Phrase::name("i")).into(),
            }))
        })?;
        Some(rest.after(grid))
    }

    /// The name of an array or a view, unless it is blind, and its type.
    pub(super) fn array_name(&mut self) -> Option<(Phrase, Ty)> {
        let values = self.checker.values();
        let arrays = values
            .iter()
            .filter(|it| it.1.of.dimensions().is_some() && self.allows(&it.1.uses, &it.1.of));
        let arrays: Vec<_> = arrays.map(|it| (Phrase::name(it.0), it.1.of.clone())).collect();
        let (array, of) = self.pick_early(&arrays)?;
        Some((if self.one_in(6) { self.part(&of, 0)? } else { array }, of))
    }

    /// A position, which is often one of the counters or near it.
    fn position(&mut self, counters: &[Name]) -> Option<Phrase> {
        let Some(counter) = self.pick_early(counters).filter(|_| !self.one_in(4)).map(Phrase::name)
        else {
            return if self.one_in(4) {
                self.bounded(0..2).map(|it| *it)
            } else {
                Some(Phrase::int(self.random.i128(0..2)))
            };
        };
        Some(match self.random.usize(..12) {
            0 => Phrase::binary("+", counter, Phrase::int(1)),
            1 => Phrase::binary("-", Phrase::int(2), counter),
            2 => Phrase::binary("/", counter, Phrase::int(2)),
            3 => Phrase::binary("^", counter, Phrase::int(1)),
            4 => Phrase::Log.call([counter]),
            _ => counter,
        })
    }

    pub(super) fn subscripts(
        &mut self,
        of: &Ty,
        has_range: bool,
        counters: &[Name],
    ) -> Option<Vec<Subscript>> {
        let is_wrong = self.one_in(12) && self.is_blind();
        let rank = if is_wrong { self.random.usize(1..4) } else { of.dimensions()?.1 };
        let subscript = |axis: usize| {
            let from = self.position(counters)?;
            if !has_range || (axis + 1 < rank || is_wrong) && self.one_in(2) {
                return Some(Subscript::At(from));
            }
            let to = Phrase::binary("+", from.clone(), Phrase::int(1));
            Some(match self.random.usize(..6) {
                0 => Subscript::Range(Some(from), None),
                1 => Subscript::Range(None, Some(to)),
                2 if rank > 1 => Subscript::Range(None, None),
                _ => Subscript::Range(Some(from), Some(to)),
            })
        };
        (0..rank).map(subscript).collect()
    }

    /// An element of an array, and the type of its value.
    pub(super) fn cell(
        &mut self,
        (array, of): (Phrase, Ty),
        counters: &[Name],
    ) -> Option<(Phrase, Ty)> {
        Some((array.subscripted(self.subscripts(&of, false, counters)?), of.dimensions()?.2))
    }

    pub(super) fn cell_assignment(&mut self, depth: usize) -> Option<Phrase> {
        let array = self.array_name()?;
        let (target, of) = self.cell(array.clone(), &[])?;
        let extent = Phrase::Extent(array.0.into(), self.bounded(0..2)?);
        let value = self.part(&of, depth)?;
        Some(Phrase::Assign(
            target.into(),
            if of == Ty::Int { Phrase::binary("+", extent, value) } else { value }.into(),
        ))
    }

    fn array_part(&mut self) -> Option<(Phrase, Ty)> {
        let (array, whole) = self.array_name()?;
        let subscripts = self.subscripts(&whole, true, &[])?;
        let of = self.checker.selection(&whole, &subscripts, true).map_or(whole, |it| it.1);
        Some((array.subscripted(subscripts), of))
    }

    /// A part as an argument, perhaps beside another phrase, or as the array of a construct.
    pub(super) fn use_of_a_part(&mut self, depth: usize) -> Option<Phrase> {
        let (part, of) = self.array_part()?;
        let (is_array, rank, data) = of.dimensions()?;
        let command = |this: &mut Self| {
            if this.one_in(4) { this.part(&Ty::Comm, depth) } else { this.cell_assignment(depth) }
        };
        if rank == 1 && self.one_in(3) {
            let body = self.under(&[("q", of.clone()), ("p", of)], command)?.into();
            return Some(Phrase::Split {
                array: part.into(),
                at: self.bounded(0..2)?,
                halves: ["q", "p"],
                body,
            });
        }
        let mut parameters =
            vec![("p", Ty::with_dimensions(is_array && !self.one_in(6), rank, data))];
        let mut arguments = vec![part];
        if self.one_in(2) {
            let (other, of) = if self.one_in(2) {
                self.array_part()?
            } else {
                (self.part(&Ty::Int, depth)?, Ty::Int)
            };
            parameters.insert(0, ("q", of));
            arguments.insert(0, other);
        }
        let body = self.under(&parameters, command)?;
        let written = parameters
            .iter()
            .map(|(name, of)| Some(Parameter::by_name(name, self.checker.spell(of)?)));
        Some(Phrase::Fn(written.collect::<Option<_>>()?, body.into()).call(arguments))
    }
}
