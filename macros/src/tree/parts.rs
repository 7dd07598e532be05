//! The parts of a type, as the library's `Structure` has them.
//!
//! Each answer is exact or unknown. A part that the type surely lacks is absent.

use super::types::{Head, Ty};
use crate::vocabulary::Constructor::{
    self, Acc, Applied, Array, Arrow, Channel, Class, Cmd, Comm, Command, Cont, Disjoint, Event,
    Exception, Exit, Fluid, Fun, Function, Future, Pair, PassiveFun, Product, Ref, Reference, Seq,
    Stream, Susp, Var,
};
use crate::vocabulary::Row;

impl Ty {
    /// Whether only rustc can tell what its constructor is.
    pub fn is_opaque(&self) -> bool {
        matches!(self.shape().0, Head::Unknown | Head::Rust(_))
    }

    /// Some data type that converts to this one.
    pub fn or_below(&self) -> Self {
        if self.is_absent() { Self::unknown() } else { Self::new(Head::Unknown, [self.clone()]) }
    }

    /// The part that `select` finds, given the constructor and its arguments.
    fn part(&self, select: impl FnOnce(Constructor, &[Self]) -> Option<Self>) -> Self {
        match self.shape() {
            (Head::Built(constructor), parts) => {
                select(*constructor, parts).unwrap_or_else(Self::absent)
            }
            _ if self.is_opaque() => Self::unknown(),
            _ => Self::absent(),
        }
    }

    /// The type when used as an expression. Whether a pair is a variable is a typing question.
    pub fn read(&self) -> Self {
        match self.shape() {
            (Head::Built(Var), [data]) => data.clone(),
            (Head::Built(Pair), [first, _]) if first.is_data() => self.clone(),
            (Head::Built(Pair) | Head::Rust(_), _) => Self::unknown(),
            _ => self.clone(),
        }
    }

    pub fn parameter(&self) -> Self {
        self.part(|constructor, parts| match constructor {
            Fun | PassiveFun | Arrow | Function | Var | Acc => parts.first().cloned(),
            Pair => Some(Self::unknown()),
            _ => None,
        })
    }

    pub fn result(&self) -> Self {
        self.part(|constructor, parts| match constructor {
            Fun | PassiveFun | Arrow | Function => parts.last().cloned(),
            Var | Acc => Some(Comm.into()),
            Pair => Some(Self::unknown()),
            _ => None,
        })
    }

    /// The type whose parts `.0` and `.1` give.
    pub fn projected(&self) -> Self {
        match self.shape() {
            (Head::Built(Var) | Head::Variable(_), [held]) => match held.shape().0 {
                Head::Built(Pair) | Head::Unknown | Head::Rust(_) => held.clone(),
                Head::Variable(_) if held.projected().is(Pair) => held.projected(),
                _ => self.clone(),
            },
            _ => self.clone(),
        }
    }

    pub fn first(&self) -> Self {
        self.part(|constructor, parts| match constructor {
            Pair | Disjoint | Product => parts.first().cloned(),
            Var => Some(Self::built(Acc, parts.iter().cloned())),
            _ => None,
        })
    }

    pub fn second(&self) -> Self {
        self.part(|constructor, parts| match constructor {
            Pair | Disjoint | Product | Var => parts.last().cloned(),
            _ => None,
        })
    }

    pub fn inner(&self) -> Self {
        self.part(|constructor, parts| match constructor {
            Exception | Seq | Exit | Cmd | Ref | Class | Fluid | Cont => parts.first().cloned(),
            Command | Reference | Susp | Future | Stream | Channel | Event => {
                parts.first().cloned()
            }
            _ => constructor.array_shape().and(parts.first().cloned()),
        })
    }

    pub fn element(&self) -> Self {
        let item: Self = self.exposed().inner();
        match self.constructor() {
            Some(Array | Var) if !self.exposed().is_opaque() => Self::built(Var, [item]),
            _ => item,
        }
    }

    /// What subscripts with that many ranges select from an array. It is read-only unless `writes`.
    pub fn portion(&self, ranges: usize, writes: bool) -> Self {
        let Some((is_writable, _)) = self.constructor().and_then(Constructor::array_shape) else {
            return Self::unknown();
        };
        match Constructor::array(is_writable && writes, ranges) {
            Some(part) => Self::built(part, [self.inner()]),
            None if is_writable && writes => Self::built(Var, [self.inner()]),
            None => self.inner(),
        }
    }

    /// Whether it is surely data.
    pub fn is_data(&self) -> bool {
        match self.shape() {
            (Head::Row(Row::Record, _) | Head::Built(Pair), parts) => {
                parts.iter().all(Self::is_data)
            }
            (Head::Built(it), _) => it.is_scalar() || matches!(it, Seq | Applied),
            (Head::Variable(_), [bound]) => !bound.is_range(),
            _ => !self.is_opaque(),
        }
    }

    /// Whether a block that runs commands might give it.
    pub fn may_be_result(&self) -> bool {
        self.constructor()
            .is_none_or(|it| it.is_scalar() || matches!(it, Seq | Pair | Var | Applied))
    }

    /// The type where data is wanted, with the variables among a record's fields read.
    pub fn valued(&self) -> Self {
        match self.shape() {
            (record @ Head::Row(Row::Record, _), fields) => {
                Self::new(record.clone(), fields.iter().map(Self::valued))
            }
            (Head::Built(Pair), parts @ [first, _]) if first.is_data() => {
                Self::built(Pair, parts.iter().map(Self::valued))
            }
            _ => self.read(),
        }
    }

    /// The type as an expression, with a type variable replaced by its bound and a `rec` unfolded.
    pub fn exposed(&self) -> Self {
        let read: Self = self.read();
        match read.shape() {
            (Head::Variable(_), [bound]) => bound.exposed(),
            (Head::Rec(name), [body]) => body.substitute(&[(name.clone(), read.clone())]),
            _ => read,
        }
    }

    /// The record type that a phrase of this type has when a field is selected.
    pub fn as_record(&self) -> Option<Self> {
        Some(self.exposed()).filter(|it| matches!(it.shape().0, Head::Row(Row::Record, _)))
    }

    /// [`as_record`](Self::as_record), or else a record type with some of the phrase's fields.
    pub fn known_fields(&self) -> Option<Self> {
        match self.exposed().shape() {
            (Head::Unknown, [bound]) => bound.known_fields(),
            _ => self.as_record(),
        }
    }

    /// The type of a field or of a variant's payload.
    pub fn entry(&self, label: &str) -> Self {
        let find = |row: Self| row.entries().find(|it| it.0 == label).map(|it| it.1);
        let exposed: Self = self.exposed();
        if exposed.is_opaque() {
            exposed.known_fields().and_then(find).map_or_else(Self::unknown, |it| it.or_below())
        } else {
            find(exposed).unwrap_or_else(Self::absent)
        }
    }
}
