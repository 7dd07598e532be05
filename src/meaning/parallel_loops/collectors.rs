//! What the body of a parallel loop hands its contributions to.

use crate::domain::foresight::{
    Abstraction, Answer, Datum, Footprint, Parcel, Plan, Question, Role, Sight, Sketch, Taken,
    Values, Visit, With,
};
use crate::domain::{identity, read, seldom};
use crate::logic::Key;
use crate::meaning::arrays::{offset, out_of_range};
use crate::meaning::vocabulary::*;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeMap;
use std::mem::needs_drop;
use std::slice;

/// A block lists the elements that it has touched until they are this share of the array.
const SPARSE: usize = 64;

/// How much a term is of `fn(total: var τ, val more: τ) { total := total op more }`.
#[derive(Clone, Copy)]
pub enum Fold {
    Other,
    /// With the operator's symbol, and the numbers of the names that are still free.
    Operation(&'static str, usize, usize),
    Update(&'static str, usize, usize),
    Taking(&'static str, usize),
    Combiner(&'static str),
}

const fn number_of<P: Term>() -> Option<usize> {
    if P::SIZE == 1 { P::ROOT } else { None }
}

impl Fold {
    pub const fn operation<A: Term, B: Term>(symbol: &'static str) -> Self {
        match (number_of::<A>(), number_of::<B>()) {
            (Some(total), Some(more)) if total != more => Self::Operation(symbol, total, more),
            _ => Self::Other,
        }
    }

    pub const fn assigned_to<P: Term>(self) -> Self {
        match (self, number_of::<P>()) {
            (Self::Operation(symbol, total, more), Some(target)) if target == total => {
                Self::Update(symbol, total, more)
            }
            _ => Self::Other,
        }
    }

    pub const fn of_contribution<X: Name>(self) -> Self {
        match self {
            Self::Update(symbol, total, more) if more == X::Number::VALUE => {
                Self::Taking(symbol, total)
            }
            _ => Self::Other,
        }
    }

    pub const fn of_total<X: Name>(self) -> Self {
        match self {
            Self::Taking(symbol, total) if total == X::Number::VALUE => Self::Combiner(symbol),
            _ => Self::Other,
        }
    }

    /// What a total can start at, and end as if it had started at its first contribution.
    #[inline(always)]
    pub fn identity<D: Domain>(self) -> Option<D::Value> {
        if let Self::Combiner(symbol) = self { identity::<D>(symbol) } else { None }
    }
}

/// The running total of some contributions, if there has been one.
pub type Total<D> = Cell<Option<<D as Domain>::Value>>;

/// Runs `combiner` on a variable and a contribution.
#[dissolve]
pub fn combine<D: Domain>(
    combiner: impl Meaning,
    variable: impl Meaning,
    value: &D::Value,
) -> Outcome<()> {
    combiner.meet(Apply(variable, Apply(D::hold(value), COMMAND)))
}

#[dissolve]
fn add<D: Domain>(combiner: impl Meaning, total: &Total<D>, value: D::Value) -> Outcome<()> {
    let Some(mut so_far) = total.take() else {
        total.set(Some(value));
        return Ok(());
    };
    if const { D::IS_CHEAP } {
        // This cancels the store that `take` made.
        total.set(Some(so_far.clone()));
    }
    attempt!(combine::<D>(combiner, Place::<D>(Slot::new(&mut so_far)), &value));
    total.set(Some(so_far));
    Ok(())
}

/// The totals for the elements of an array that have one, in a list while they are few.
pub struct Table<D: Domain> {
    elements: usize,
    few: RefCell<BTreeMap<usize, D::Value>>,
    /// The one that was asked for last, which is out of the list meanwhile.
    latest: (Cell<usize>, Total<D>),
    all: OnceCell<Box<[Total<D>]>>,
}

impl<D: Domain> Table<D> {
    pub fn new(elements: usize) -> Self {
        Self { elements, few: RefCell::default(), latest: Default::default(), all: OnceCell::new() }
    }

    /// The totals in their order, each with its element's position.
    pub fn into_totals(self) -> impl Iterator<Item = (usize, D::Value)> {
        self.put_back();
        let all = self.all.into_inner().unwrap_or_default().into_iter().enumerate();
        self.few
            .into_inner()
            .into_iter()
            .chain(all.filter_map(|(at, total)| Some((at, total.into_inner()?))))
    }

    #[dissolve]
    fn total(&self, position: i64, site: impl Site) -> Outcome<&Total<D>> {
        match self.all.get().and_then(|all| all.get(offset(position))) {
            Some(total) => Ok(total),
            None => self.one_of_few(position, &{ site }),
        }
    }

    fn put_back(&self) {
        self.few
            .borrow_mut()
            .extend(self.latest.1.take().map(|total| (self.latest.0.get(), total)));
    }

    #[cold]
    #[inline(never)]
    fn one_of_few(&self, position: i64, site: &dyn Located) -> Outcome<&Total<D>> {
        let at: usize = offset(position);
        if at >= self.elements {
            return Err(out_of_range(site, "index", position, self.elements));
        }
        self.put_back();
        if self.few.borrow().len() < self.elements / SPARSE {
            self.latest.0.set(at);
            self.latest.1.set(self.few.borrow_mut().remove(&at));
            return Ok(&self.latest.1);
        }
        let all: &[Total<D>] =
            self.all.get_or_init(|| (0..self.elements).map(|_| Cell::new(None)).collect());
        self.few.take().into_iter().for_each(|(at, total)| all[at].set(Some(total)));
        Ok(&all[at])
    }
}

/// The `acc τ` of a variable.
pub struct ToTotal<'a, D: Domain, F>(pub &'a Total<D>, pub F);

/// The `int -> acc τ` of an array. Its totals are all in the slots, or else in the table.
pub struct ToTable<'a, D: Domain, F, S>(pub Slots<'a, D::Value>, pub &'a Table<D>, pub F, pub S);

/// The same once it has the position `P`.
#[derive(Clone, Copy)]
struct ToElement<T, P>(T, P);

copy!([D: Domain, F: Copy] ToTotal<'_, D, F>, [D: Domain, F: Copy, S: Copy] ToTable<'_, D, F, S>);

impl<D: Domain, F: Meaning> Meaning for ToTotal<'_, D, F> {
    const BULK: usize = F::BULK.saturating_add(1);

    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<D::Value>() && self.1.is_quick()
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        ToTotal::<D, _>(self.0, self.1.parcel())
    }
}

impl<D: Domain, F: Meaning, S: Site> Meaning for ToTable<'_, D, F, S> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self)
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        !needs_drop::<D::Value>() && self.2.is_quick()
    }
}

impl<D: Domain, F: Meaning> Procedure for ToTotal<'_, D, F> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, contribution: A, rest: K) -> Outcome<K::Answer> {
        attempt!(add::<D>(self.1, self.0, attempt!(read::<D>(contribution))));
        rest.value::<Unit>(())
    }
}

impl<D: Domain, F: Meaning, S: Site> Procedure for ToTable<'_, D, F, S> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, position: A, rest: K) -> Outcome<K::Answer> {
        rest.procedure(ToElement(self, position))
    }
}

impl<D: Domain, F: Meaning, S: Site, P: Meaning> Procedure for ToElement<ToTable<'_, D, F, S>, P> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, contribution: A, rest: K) -> Outcome<K::Answer> {
        let Self(ToTable(slots, table, combiner, site), position) = self;
        let value: D::Value = attempt!(read::<D>(contribution));
        let position: i64 = attempt!(position.meet(INT));
        attempt!(match slots.at(offset(position)) {
            Some(total) => combine::<D>(combiner, Place::<D>(total), &value),
            None => {
                seldom();
                add::<D>(combiner, attempt!(table.total(position, site)), value)
            }
        });
        rest.value::<Unit>(())
    }
}

/// The `acc τ` of a total that is the variable `V`.
pub struct ToVariable<D, V, F>(pub V, pub F, pub PhantomData<D>);

/// A procedure that gives `M` whatever its argument is. It can only be asked about.
#[derive(Clone, Copy)]
pub struct Anywhere<M>(pub M);

copy!([D, V: Copy, F: Copy] ToVariable<D, V, F>);

impl<D: Domain, V: Meaning, F: Meaning> Meaning for ToVariable<D, V, F> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.procedure(self)
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        question.procedure(self, sight)
    }
}

impl<D: Domain, V: Meaning, F: Meaning> Procedure for ToVariable<D, V, F> {
    #[dissolve]
    fn enter<A: Meaning, K: Demand>(self, contribution: A, rest: K) -> Outcome<K::Answer> {
        attempt!(combine::<D>(self.1, self.0, &attempt!(read::<D>(contribution))));
        rest.value::<Unit>(())
    }
}

impl<D, V: Meaning, F: Meaning> Abstraction for ToVariable<D, V, F> {
    #[dissolve]
    fn applied(self, contribution: impl Meaning, rest: impl Question, sight: &Sight) -> Answer {
        let more: Datum = Datum(attempt!(contribution.foresee(Values, sight)));
        self.1.foresee(With(self.0, With(more, rest)), sight)
    }
}

impl<M: Meaning> Meaning for Anywhere<M> {
    fn meet<K: Demand>(self, _: K) -> Outcome<K::Answer> {
        crate::domain::ill_typed()
    }

    #[dissolve]
    fn foresee(self, question: impl Question, sight: &Sight) -> Answer {
        question.procedure(self, sight)
    }
}

impl<M: Meaning> Abstraction for Anywhere<M> {
    #[dissolve]
    fn applied(self, position: impl Meaning, rest: impl Question, sight: &Sight) -> Answer {
        attempt!(position.foresee(Values, sight));
        self.0.foresee(rest, sight)
    }
}

/// For a loop inside the body. It can be taken once it has a value.
impl<D: Domain, F: Parcel> Parcel for ToTotal<'_, D, F> {
    const SKETCH: Sketch = F::SKETCH.combining().plain_if(D::IS_CHEAP);
    type Load = (Taken<D::Value>, F::Load);

    #[dissolve]
    fn load(self) -> Option<Self::Load> {
        // The blocks of an inner reduction all take it at once, so this must not write the cell.
        let total: Slot<'_, Option<D::Value>> = Slots::of_cells(slice::from_ref(self.0)).at(0)?;
        Some((Taken::new(total.get()?), self.1.load()?))
    }

    #[dissolve]
    fn open<P: Plan>((total, combiner): &mut Self::Load, role: Role) -> impl Meaning {
        let total = total.open::<D>(Role { is_written: true, ..role });
        ToVariable::<D, _, _>(total, F::open::<P>(combiner, role), PhantomData)
    }

    #[dissolve]
    fn unload(self, (total, combiner): &Self::Load) {
        if let Some(value) = total.changed::<D>() {
            self.0.set(Some(value));
        }
        self.1.unload(combiner);
    }

    #[dissolve]
    fn footprints<P: Plan>(self, role: Role, visit: impl Visit) {
        visit(Footprint::Variable(self.0.as_ptr().cast()), Role { is_written: true, ..role });
        self.1.footprints::<P>(role, visit);
    }
}
