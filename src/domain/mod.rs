//! The semantic domains: what a phrase of each type denotes.
//!
//! A [`Meaning`] is a phrase closed over its environment. It is only ever run
//! against a [`Demand`]: the pending arguments and projections that lead to a
//! ground type. So `if` and `rec` are the same at every type, call by name needs
//! no heap, and a conversion is no code at all, since a subtype can meet every
//! demand of its supertype.
//!
//! Meanings and demands are static types that the optimiser dissolves. Recursion
//! needs finitely many of them, so there a [`Domain`] turns demands into requests.
//! `docs/architecture.md` follows one program through them.
//!
//! The commonest domains are aliases of Rust's built-in types, which serve only as names.
//! Debug information spells out every type with its path, and these have none.

mod array;
mod borrow;
mod cast;
mod choose;
mod demand;
pub mod dynamic;
mod erased;
pub mod foresight;
mod function;
mod generic;
mod grid;
pub mod heap;
mod indirect;
mod list;
mod pairs;
mod passing;
mod product;
mod reach;
mod recursive;
mod scalar;
mod structured;
mod sum;
mod variable;
mod words;

pub use crate::runtime::trusted::{ReadOnly, Writable};
pub use array::{Access, Elements, Fixed, Sequence};
pub use borrow::{ByItems, ByReference, Items, borrow, borrow_items};
pub use cast::{cast, cast_items, cast_mut, cast_ref};
pub use choose::{ChooseDomain, IfDomain};
pub(crate) use demand::with_value_of;
pub use demand::{
    Apply, First, Ordinal, Read, Second, Select, constant_or_read, execute, ill_typed, read,
};
pub use dynamic::DynamicValue;
pub use erased::{Erased, Veiled};
pub use function::{Applied, ByClosure, Function, Supplied, Suspended, force};
pub use generic::{Argument, AsGeneric, At, Generic, Instantiated};
pub use grid::{ByGrid, Grid, Ranked, Receiver, Survey, Surveyed};
pub use indirect::{Indirect, Mailbox};
pub use list::{Converted, List};
pub use pairs::{Accepting, Pairwise};
pub use passing::{ByName, ByPlace, BySlice, ByValue, Convention, seldom};
pub use product::{FieldList, Fields, FirstOf, NoFields, Product, SecondOf, Tuple};
pub use reach::{Reach, SeenAs, Under, Whole};
pub use recursive::{Hole, Recursive};
pub use scalar::{Copied, Object, Opaque, Place, Stored, Unit, Word};
pub(crate) use scalar::{ground, held_by_reference, not_data};
pub use structured::{Parts, Structured};
pub use sum::{Anything, Choice, Inspect, NoVariants, Node, Variants};
pub use variable::{Along, Change, Edit, Editable, Path, Peek, Store, Variable};
pub use words::{bits, identity};

use crate::label::Label;
use crate::logic::{Bool, Key};
use crate::runtime::heap::Routine;
use crate::runtime::needs::Width;
use crate::runtime::processes::Acting;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::{Code, Coded, Family, Slot, Slots};
use foresight::{Answer, Doubt, Parcel, Question, Sight, Unportable};
use std::marker::PhantomData;

/// ⟦P⟧η: a phrase with an environment for its free identifiers.
pub trait Meaning: Copy {
    /// About how many names its [parcel](Self::parcel) has inside it.
    const BULK: usize = 0;
    /// Whether it leads to no other phrase than those of its own text, and so needs little stack.
    const IS_FLAT: bool = false;

    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer>;

    /// Whether it surely neither loops nor waits, and so is not worth a thread.
    #[dissolve]
    fn is_quick(self) -> bool {
        false
    }

    /// What it stands for, if it is just a name for something of that family.
    #[dissolve]
    fn direct<'a, F: Family>(self) -> Option<F::Of<'a>>
    where
        Self: 'a,
    {
        None
    }

    /// A part of it, if it is a constant that is held by reference.
    #[dissolve]
    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        None
    }

    /// Itself, to be taken into a loop with no checks.
    #[dissolve]
    fn parcel(self) -> impl Parcel {
        Unportable
    }

    /// How far it has gone since the first round of such a loop, if it is the counter and the tests
    /// of it are settled. They take that off, which changes no verdict and lets the optimiser hoist them.
    #[dissolve]
    fn lag(self) -> i64 {
        0
    }

    /// What can be [foreseen](foresight) of it in such a loop.
    #[dissolve]
    fn foresee(self, _question: impl Question, _: &Sight) -> Answer {
        Err(Doubt)
    }
}

/// A meaning that waits for an argument.
pub trait Procedure: Copy {
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer>;
}

/// What the context wants of a phrase. The phrase calls the method for its own shape.
///
/// The defaults are the conversions, and the shapes that the typing rules exclude.
pub trait Demand: Copy {
    type Answer: 'static;

    /// Whether this asks for a whole value, not a part of one.
    const WHOLE: bool = false;
    /// Whether it keeps the value, so that lending one would spare no copy.
    const OWNS: bool = false;

    #[dissolve]
    fn value<D: Domain>(self, value: D::Value) -> Outcome<Self::Answer> {
        self.borrowed::<D>(&value)
    }

    /// The value may be in a variable. That is safe since a demand on data runs only expressions.
    #[dissolve]
    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<Self::Answer> {
        D::open(value, self)
    }

    #[dissolve]
    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<Self::Answer> {
        self.borrowed::<D>(slot.contents())
    }

    /// A variable with no address of its own, which can still be changed in place.
    #[dissolve]
    fn editable<A: Meaning, B: Meaning, V: Editable>(
        self,
        acceptor: A,
        expression: B,
        _variable: V,
    ) -> Outcome<Self::Answer> {
        self.halves::<Function<ByName<V::Of>, Unit>, V::Of, A, B>(acceptor, expression)
    }

    /// A pair that may be a variable which holds a pair, with the domains of its halves.
    #[dissolve]
    fn halves<First: Domain, Second: Domain, A: Meaning, B: Meaning>(
        self,
        first: A,
        second: B,
    ) -> Outcome<Self::Answer> {
        self.pair(first, second)
    }

    /// By default the pair is a variable, read as an expression.
    #[dissolve]
    fn pair<A: Meaning, B: Meaning>(self, _first: A, second: B) -> Outcome<Self::Answer> {
        second.meet(self)
    }

    fn procedure<P: Procedure>(self, _procedure: P) -> Outcome<Self::Answer> {
        ill_typed()
    }

    /// A function on the heap. By default it is wanted as a procedure.
    fn routine<A: Domain, B: Domain>(
        self,
        routine: &Routine<A::Value, B::Value>,
    ) -> Outcome<Self::Answer> {
        self.procedure(heap::Calling::<A, B>(routine))
    }

    /// A command of the heap dialects that has started, and returns data of domain `D`.
    fn action<D: Domain>(self, _action: &Acting<D::Value>) -> Outcome<Self::Answer> {
        ill_typed()
    }

    fn generic<G: Generic>(self, _generic: G) -> Outcome<Self::Answer> {
        ill_typed()
    }

    /// The contents of a package, with what its abstract type stands for.
    fn package<X: Argument, M: Meaning>(self, _contents: M) -> Outcome<Self::Answer> {
        ill_typed()
    }

    /// By default a phrase of an erased type is wanted at that type's bound.
    fn veiled<Bound: Domain>(self, phrase: Veiled<'_, Bound>) -> Outcome<Self::Answer> {
        phrase.as_bound.meet(self)
    }

    fn field<L: Label, A: Meaning, R: Meaning>(self, _field: A, _rest: R) -> Outcome<Self::Answer> {
        ill_typed()
    }

    fn variant<L: Label, A: Meaning>(self, _payload: A) -> Outcome<Self::Answer> {
        ill_typed()
    }

    #[inline(always)]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<Self::Answer> {
        self.view::<D>(slots.read_only())
    }

    fn view<D: Domain>(self, _slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<Self::Answer> {
        ill_typed()
    }

    #[inline(always)]
    fn grid<D: Domain>(self, grid: Grid<'_, D>) -> Outcome<Self::Answer> {
        self.grid_view(grid.read_only())
    }

    fn grid_view<D: Domain>(self, _grid: Grid<'_, D, ReadOnly>) -> Outcome<Self::Answer> {
        ill_typed()
    }

    /// If this demands one element and does not check its index, has that meet `observer` too.
    #[dissolve]
    fn show_element(
        self,
        _array: impl Meaning,
        _observer: impl Demand<Answer = ()>,
    ) -> Outcome<()> {
        Ok(())
    }

    /// The elements of a sequence. They are not a view, which a command could hold while they move.
    fn items<D: Domain>(self, _items: &[D::Value]) -> Outcome<Self::Answer> {
        ill_typed()
    }

    /// The elements of a sequence that is stored at a subtype. One that needs few converts few.
    fn converted<D: Domain>(self, items: Converted<'_, D>) -> Outcome<Self::Answer> {
        self.items::<D>(&items.all()?)
    }
}

/// ⟦θ⟧: how phrases of one type are called indirectly and, for data, stored.
pub trait Domain: Sized + 'static {
    /// A stored value; `()` where the type is not data. Data types that differ have
    /// different Rust types here, and those that are the same have one.
    type Value: Clone + Send + Sync + 'static;
    /// The meaning of a constant.
    type Held<'a>: Meaning;
    /// A demand, in the one form that all callers share.
    type Request<'r>;
    type Reply;

    const CODE: Code<Self::Value> = Code::NONE;
    /// Whether a copy of a value costs no more than a reference.
    const IS_CHEAP: bool = <Self as Domain>::CODE.is_plain();
    /// How many pairs deep the data that it gives is, along their second parts.
    const PAIRS: usize = 0;
    /// Whether serving a request makes exactly one demand, and does nothing before it.
    const ASKS_ONCE: bool = false;
    const ACCEPTING: Accepting = Accepting::No;
    type IsData: Bool;
    /// Whether reading it at any supertype evaluates all of it: there is no field to drop.
    type IsStrict: Bool;
    /// With `Whole` for each [`Hole`] that passes over `Skips` recursive domains outside this one.
    type Tied<Skips: Key, Whole: Domain>: Domain;

    fn hold(value: &Self::Value) -> Self::Held<'_>;

    /// Answers a request by making the demand that it stands for.
    fn serve<M: Meaning>(meaning: M, request: Self::Request<'_>) -> Outcome<Self::Reply>;

    /// A copy of a request that [asks once](Self::ASKS_ONCE).
    fn again<'r>(_request: &Self::Request<'r>) -> Self::Request<'r> {
        ill_typed()
    }

    /// Runs `callee` out of line, with the handles of the request as arguments of their own, after
    /// those `ahead`. Rust would pass the whole tuple through memory.
    #[dissolve]
    fn spread<'r, P, Q, R, S, T, U, Z>(
        ahead: (P, Q, R, S, T, U),
        request: Self::Request<'r>,
        callee: impl FnOnce((P, Q, R, S, T, U), Self::Request<'r>) -> Z,
    ) -> Z {
        let (p, q, r, s, t, u) = ahead;
        indirect::out_of_line(p, q, r, s, t, u, request, callee)
    }

    /// Meets a demand by sending the request that stands for it.
    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer>;

    /// Applies a procedure to an argument of this domain.
    #[dissolve]
    fn supply<P: Meaning, A: Meaning, K: Demand>(
        procedure: P,
        argument: A,
        demand: K,
    ) -> Outcome<K::Answer> {
        procedure.meet(Apply(argument, demand))
    }

    /// Meets a demand for part of a value.
    fn open<K: Demand>(_value: &Self::Value, _demand: K) -> Outcome<K::Answer> {
        ill_typed()
    }

    /// By default the pair is a variable, read as an expression.
    #[dissolve]
    fn from_pair<A: Meaning, B: Meaning>(_first: A, second: B) -> Outcome<Self::Value> {
        read::<Self>(second)
    }

    fn from_record<M: Meaning>(_record: M) -> Outcome<Self::Value> {
        ill_typed()
    }

    fn from_variant<L: Label, M: Meaning>(_payload: M) -> Outcome<Self::Value> {
        ill_typed()
    }

    fn from_items<Found: Domain>(_items: &[Found::Value]) -> Outcome<Self::Value> {
        ill_typed()
    }

    fn from_routine<A: Domain, B: Domain>(
        _routine: &Routine<A::Value, B::Value>,
    ) -> Outcome<Self::Value> {
        ill_typed()
    }

    fn from_action<Found: Domain>(_action: &Acting<Found::Value>) -> Outcome<Self::Value> {
        ill_typed()
    }

    /// The value of a phrase that can be kept. Only a function needs to keep it.
    fn from_lasting(phrase: impl heap::Lasting) -> Outcome<Self::Value> {
        phrase.meet(Read::<Self>(PhantomData))
    }

    /// The field `L` of a record, which is a `V`.
    fn field_mut<L: Label, V: 'static>(_record: &mut Self::Value) -> &mut V {
        ill_typed()
    }

    /// The field or the payload `L`, if it has that, and from there the rest of the way.
    #[dissolve]
    fn part<L: Label, R: Reach>(_value: &Self::Value) -> Option<&R::Part> {
        None
    }

    /// An integer as an `i64`, or the nearest to it.
    fn ordinal(_integer: &Self::Value) -> i64 {
        ill_typed()
    }

    /// A value as `dbg` prints it, down to that `depth` of recursive data.
    fn shown(_value: &Self::Value, _depth: usize) -> String {
        "…".into()
    }

    /// What `new x: τ;` starts with.
    fn initial() -> Self::Value {
        ill_typed()
    }
}

/// What stands for values of some size in a term.
pub trait Sizable {
    const WIDTH: Width;
}

impl<D: Domain> Sizable for D {
    const WIDTH: Width = Width::of::<D::Value>();
}

impl<D: Domain> Coded for D {
    type Of = D::Value;
    const CODE: Code<D::Value> = <D as Domain>::CODE;
}

/// The far side of an indirect call.
pub trait Port<D: Domain>: Copy {
    fn send<'r>(&'r self, request: D::Request<'r>) -> Outcome<D::Reply>;
}
