//! What a kernel is to take for granted, given the [`Sketch`] of its whole body.

use super::sketch::only_if;
use super::{Names, Sketch};

/// What a loop does with a name from outside.
#[derive(Clone, Copy)]
pub struct Role {
    pub name: Names,
    pub is_written: bool,
    /// Whether an overflow may turn on its contents.
    pub is_measured: bool,
    /// Whether those are tallied as they are read, and not beforehand.
    pub is_tallied: bool,
}

impl Role {
    pub const NONE: Self =
        Self { name: 0, is_written: false, is_measured: false, is_tallied: false };
}

impl Sketch {
    /// As the whole of a loop's body, with the procedures that it uses.
    pub const fn closed(mut self) -> Self {
        self.writes = self.writes & !Self::PARAMETER
            | only_if(self.writes & Self::PARAMETER != 0, self.passed & !Self::PARAMETER);
        // A reduction adds up what is assigned to the name that collects.
        self.checked |= only_if(self.sums & Self::PARAMETER != 0, self.stored);
        let unknown: Names = Self::WILD | only_if(!self.can_measure(), Self::DATA);
        self.is_complete = self.subscripts & (Self::DATA | Self::WILD | self.writes) == 0
            && self.checked & (unknown | self.writes & !self.owned()) == 0;
        let has_bounds: bool = self.bounds & (Self::DATA | Self::WILD | self.writes) == 0;
        self.plain_if(self.wholes & self.definitions == 0 && has_bounds)
    }

    /// The arrays of which each round seems to have an element to itself.
    const fn owned(&self) -> Names {
        let (mut once, mut twice, mut hash): (Names, Names, usize) = (0, 0, 0);
        while hash < self.subscripted.len() {
            twice |= once & self.subscripted[hash];
            once |= self.subscripted[hash];
            hash += 1;
        }
        only_if(self.subscripts & Self::SMALL == 0, once & !twice)
    }

    /// An inner loop has no stretch to measure. A running total that is stored keeps the rounds
    /// in single file, where the checks cost less than measuring.
    const fn can_measure(&self) -> bool {
        self.can_be_undone() || self.inner_loops == 0 && self.stored & self.sums == 0
    }

    const fn can_be_undone(&self) -> bool {
        self.writes & self.arrays() == 0 && !self.runs_rust
    }

    /// Whether rounds that cannot be foreseen may be only those at the ends.
    pub const fn has_edges(&self) -> bool {
        self.is_plain && (self.has_calls || self.has_guards())
    }

    pub const fn has_guards(&self) -> bool {
        self.guards & self.counter != 0
    }

    pub const fn keeps_tests(&self) -> bool {
        self.has_table || !self.is_complete
    }

    /// Whether a copy of the loop would lose any check that matters.
    pub const fn has_promise(&self) -> bool {
        self.is_complete || self.arrays() != 0
    }

    const fn arrays(&self) -> Names {
        let [a, b, c, d, e, f, g] = self.subscripted;
        a | b | c | d | e | f | g
    }

    /// Whether the check of something with these roots is to be foreseen.
    pub const fn trusts(&self, roots: Names) -> bool {
        let doubted: Names = Self::DATA | Self::WILD | self.writes | self.loose;
        let followers: Names = only_if(self.leaders & doubted != 0, self.followers);
        self.is_complete || roots & (doubted | followers) == 0
    }

    /// Whether an operation with these roots is to be foreseen to need only 32 bits.
    pub const fn narrows(&self, roots: Names) -> bool {
        self.is_complete
            && roots & (Self::NARROW | self.narrow) != 0
            && roots & (Self::DATA | Self::WILD | self.writes | self.loose) == 0
    }

    /// Whether an assignment that adds to the variable `name` is to be foreseen as a sum.
    pub const fn sums_into(&self, name: Names) -> bool {
        self.is_complete && self.sums & name != 0
    }

    /// Whether the rounds are to run before their arithmetic is foreseen, which spares a pass over
    /// the data. They may then write no array, so that dropping the variables undoes them.
    pub const fn is_revocable(&self) -> bool {
        self.measures() && self.can_be_undone()
    }

    pub const fn measures_beforehand(&self) -> bool {
        self.measures() && !self.is_revocable()
    }

    const fn measures(&self) -> bool {
        self.is_complete && self.checked & Self::DATA != 0
    }

    pub const fn role(&self, name: Names) -> Role {
        Role {
            name,
            is_written: self.writes & name != 0,
            is_measured: self.is_complete && self.checked & name != 0,
            is_tallied: self.is_revocable() && self.checked & name != 0,
        }
    }
}
