//! What can be foreseen of variables and arrays, which the rounds may change.

use super::{Answer, Doubt, Known, Lead, Names, Question, Role, Sight, Span, is_integer, require};
use crate::domain::{Demand, Domain, Grid, ReadOnly, cast_ref};
use crate::runtime::layout::Layout;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::Slots;
use std::cell::Cell;

#[dissolve]
fn mark(names: &Cell<Names>, name: Names) {
    names.set(names.get() | name);
}

/// A variable, or an element.
pub trait Spot: Copy {
    fn read(self, sight: &Sight) -> Answer;

    /// See [`Assign`](super::Assign).
    fn write(self, values: Option<Known>, sight: &Sight) -> Result<(), Doubt>;

    /// See [`Summand`](super::Summand).
    #[dissolve]
    fn start_of_sum(self, sight: &Sight) -> Answer {
        self.read(sight)
    }
}

/// A variable from outside the loop, with its value before the first round.
#[derive(Clone, Copy)]
pub struct Scalar(pub Known, pub Role);

impl Spot for Scalar {
    #[dissolve]
    fn read(self, _: &Sight) -> Answer {
        Ok(if self.1.is_written { None } else { self.0 })
    }

    #[dissolve]
    fn write(self, values: Option<Known>, sight: &Sight) -> Result<(), Doubt> {
        if values.is_some() {
            mark(&sight.stored, self.1.name);
        }
        require(self.1.is_written)
    }

    #[dissolve]
    fn start_of_sum(self, sight: &Sight) -> Answer {
        mark(&sight.summed, self.1.name);
        Ok(self.0)
    }
}

/// A variable that the round declares, with every value that it may have had so far.
#[derive(Clone, Copy)]
pub struct Local<'a> {
    values: &'a Cell<Known>,
    depth: usize,
}

impl<'a> Local<'a> {
    #[dissolve]
    pub fn new(values: &'a Cell<Known>, sight: &Sight) -> Self {
        Self { values, depth: sight.depth() }
    }
}

impl Spot for Local<'_> {
    #[dissolve]
    fn read(self, _: &Sight) -> Answer {
        Ok(self.values.get())
    }

    #[dissolve]
    fn write(self, values: Option<Known>, sight: &Sight) -> Result<(), Doubt> {
        attempt!(require(self.depth == sight.depth() || self.values.get().is_none()));
        self.values.set(Span::hull(self.values.get(), values.flatten()));
        Ok(())
    }
}

pub trait Array: Copy {
    fn lens(self) -> [usize; 3];

    /// The element at indices that must be in range, or with `None` at any that are checked.
    fn element(self, indices: Option<[Known; 3]>, sight: &Sight) -> Result<impl Spot, Doubt>;
}

struct Watched<'a, D: Domain>(Grid<'a, D, ReadOnly>, Role, Known);

struct Element<'a, D: Domain> {
    /// All that it can be, if they are to be measured.
    candidates: Option<Slots<'a, D::Value, ReadOnly>>,
    role: Role,
    tallied: Known,
}

copy!([D: Domain] Watched<'_, D>, [D: Domain] Element<'_, D>);

/// The least and the greatest index on an axis. What runs unchecked rests on this.
#[dissolve]
fn in_range(index: Known, len: usize) -> Result<Span, Doubt> {
    match index {
        Some(it) if !it.is_measured && it.low >= 0 && (it.high as u64) < len as u64 => Ok(it),
        _ => Err(Doubt),
    }
}

impl<'a, D: Domain> Array for Watched<'a, D> {
    #[dissolve]
    fn lens(self) -> [usize; 3] {
        self.0.1.lens
    }

    #[dissolve]
    fn element(self, indices: Option<[Known; 3]>, sight: &Sight) -> Result<impl Spot, Doubt> {
        let Self(Grid(slots, layout), role, tallied) = self;
        let mut element: Element<'a, D> = Element { candidates: None, role, tallied };
        let is_measured: bool = (const { is_integer::<D>() }) && role.is_measured;
        sight.widest.set(sight.widest.get().max(size_of::<D::Value>()));
        let Some([i, j, k]) = indices else { return require(!is_measured).map(|()| element) };
        let i: Span = attempt!(in_range(i, layout.lens[0]));
        let j: Span = attempt!(in_range(j, layout.lens[1]));
        let k: Span = attempt!(in_range(k, layout.lens[2]));
        let first: usize = layout.offset([i.low as usize, j.low as usize, k.low as usize]);
        let last: usize = layout.offset([i.high as usize, j.high as usize, k.high as usize]);
        attempt!(require(last < slots.len()));
        // The loop is aligned to what it measures, or else to what it writes, or else to what it reads first.
        let may_lead: bool =
            is_measured || role.is_written && !sight.has_measured() || sight.lacks_lead();
        if !may_lead {
            return Ok(element);
        }
        // Any other element might be another thread's.
        let is_stretch: bool = i.is_exact()
            && j.is_exact()
            && k.is_exact()
            && (last - first) as u64 + 1 == sight.rounds;
        if is_stretch {
            let address: usize = slots.address() + first * size_of::<D::Value>();
            sight.lead.set(Some(Lead::of::<D::Value>(address, sight.rounds as usize)));
        }
        if !is_measured || role.is_tallied {
            return Ok(element);
        }
        if role.is_written {
            attempt!(require(
                is_stretch && sight.own.replace(Some(first)).is_none_or(|it| it == first)
            ));
        }
        if is_stretch || first == last {
            element.candidates = slots.prefix(last + 1).split(first).map(|(_, rest)| rest);
        }
        Ok(element)
    }
}

impl<D: Domain> Spot for Element<'_, D> {
    #[dissolve]
    fn read(self, sight: &Sight) -> Answer {
        if const { !is_integer::<D>() } {
            return Ok(None);
        }
        if self.role.is_tallied {
            return Ok(self.tallied);
        }
        let is_stale: bool =
            sight.dirty.get() & self.role.name != 0 || self.role.is_written && sight.depth() > 0;
        match self.candidates {
            Some(all) if !is_stale => Ok(sight.measure::<D>(all.contents())),
            _ => Ok(Span::all::<D>()),
        }
    }

    #[dissolve]
    fn write(self, _: Option<Known>, sight: &Sight) -> Result<(), Doubt> {
        mark(&sight.dirty, self.role.name);
        require(self.role.is_written && sight.may_write_arrays)
    }
}

/// Answer `Q` for a constant or an array, which runs nothing to meet a demand.
/// The last field is the span of its [`Tally`].
#[derive(Clone, Copy)]
pub struct Glance<'a, Q>(pub Q, pub Role, pub &'a Sight, pub Known);

impl<Q: Question> Demand for Glance<'_, Q> {
    type Answer = Answer;

    #[dissolve]
    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<Answer> {
        if const { Q::WANTS_ARRAY } && cast_ref::<_, String>(value).is_err() {
            return D::open(value, self);
        }
        Ok(self.0.datum(Span::of::<D>(value), self.2))
    }

    #[dissolve]
    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<Answer> {
        self.view::<D>(Slots::of(items))
    }

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<Answer> {
        self.grid_view::<D>(Grid(slots, Layout::line(slots.len())))
    }

    #[dissolve]
    fn grid_view<D: Domain>(self, grid: Grid<'_, D, ReadOnly>) -> Outcome<Answer> {
        Ok(self.0.array(Watched(grid, self.1, self.3), self.2))
    }
}
