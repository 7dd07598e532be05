//! From a data type to its [`Shape`], and between its values and their [`Cell`]s.

use super::conversion::Stored;
use super::kind::{self, Is, IsEither};
use super::row::Row;
use super::{Structure, Type};
use crate::domain::dynamic::{Cell, Entries, Form, Mirror, Shape, find};
use crate::domain::{
    Anything, Converted, Demand, Domain, Mailbox, Meaning, NoFields, Node, ill_typed, read,
};
use crate::label::{Label, text_of};
use crate::logic::Bool;
use crate::runtime::stop::Outcome;
use frunk_core::hlist::HNil;
use std::any::TypeId;
use std::cell::RefCell;
use std::collections::HashMap;
use std::marker::PhantomData;
use std::sync::Arc;

type DomainOf<T> = <T as Structure>::Domain<HNil>;
type Entry<T, L> = <<T as Structure>::Row as Row>::Find<L>;

pub const fn mirror<T: Type>() -> &'static Mirror {
    const { &Mirror { id: TypeId::of::<T>, shape: shape::<T>, cells: cells::<T> } }
}

pub fn shape<T: Type>() -> Shape {
    let mut forms: Forms = Forms::default();
    let root: usize = forms.of::<T>();
    Shape { table: forms.table.into(), root }
}

/// A table in which each type comes once.
#[derive(Default)]
struct Forms {
    table: Vec<Form>,
    places: HashMap<TypeId, usize>,
}

impl Forms {
    fn of<T: Type>(&mut self) -> usize {
        // `int` and `Exp<i64>` are one scalar.
        let id: TypeId = if Is::<T, kind::Scalar>::VALUE {
            TypeId::of::<Stored<T>>()
        } else {
            TypeId::of::<T>()
        };
        let place: usize = self.table.len();
        if let Some(&earlier) = self.places.get(&id) {
            return earlier;
        }
        self.places.insert(id, place);
        self.table.push(Form::Seq(place));
        self.table[place] = if Is::<T, kind::Scalar>::VALUE {
            Form::Scalar(id, T::written())
        } else if Is::<T, kind::Seq>::VALUE {
            Form::Seq(self.of::<T::Inner>())
        } else if Is::<T, kind::Pair>::VALUE {
            Form::Pair(self.of::<T::First>(), self.of::<T::Second>())
        } else {
            let mut entries: Entries = self.entries::<<T::Row as Row>::Sorted>();
            entries.sort();
            match (Is::<T, kind::Record>::VALUE, Is::<T, kind::Rec>::VALUE) {
                (true, _) => Form::Record(entries),
                (_, true) => Form::Rec(text_of::<T::Label>(), entries),
                _ => Form::Union(entries),
            }
        };
        place
    }

    fn entries<R: Row>(&mut self) -> Entries {
        if R::IsEmpty::VALUE {
            return Vec::new();
        }
        let first: (Arc<str>, usize) =
            (text_of::<R::FirstLabel>().into(), self.of::<R::FirstType>());
        [vec![first], self.entries::<R::Tail>()].concat()
    }
}

/// A value whose cell has a place, and is still to be filled in.
type Pending = (usize, Node<Anything>, fn(&Node<Anything>, usize, &Table) -> Outcome<()>);

#[derive(Default)]
struct Table {
    cells: RefCell<Vec<Cell>>,
    pending: RefCell<Vec<Pending>>,
}

fn cells<T: Type>(value: &Node<Anything>) -> Vec<Cell> {
    let table: Table = Table::default();
    let mut next: Option<Pending> = Some((table.reserve(), value.clone(), fill::<T>));
    while let Some((place, value, fill)) = next {
        fill(&value, place, &table).unwrap_or_else(|_| ill_typed());
        next = table.pending.borrow_mut().pop();
    }
    table.cells.into_inner()
}

fn fill<T: Type>(value: &Node<Anything>, place: usize, table: &Table) -> Outcome<()> {
    match value.get::<Stored<T>>() {
        Some(_) if Is::<T, kind::Scalar>::VALUE => table.set(place, Cell::Scalar(value.clone())),
        Some(whole) => Fill::<T>(table, place, PhantomData).borrowed::<DomainOf<T>>(whole),
        None => ill_typed(),
    }
}

impl Table {
    fn reserve(&self) -> usize {
        self.cells.borrow_mut().push(Cell::Record(Vec::new()));
        self.cells.borrow().len() - 1
    }

    fn set(&self, place: usize, cell: Cell) -> Outcome<()> {
        self.cells.borrow_mut()[place] = cell;
        Ok(())
    }

    /// The place that a part is to have.
    fn later<T: Type>(&self, part: impl Meaning) -> Outcome<usize> {
        let (place, value): (usize, Stored<T>) = (self.reserve(), read::<DomainOf<T>>(part)?);
        self.pending.borrow_mut().push((place, Node::new(value), fill::<T>));
        Ok(place)
    }
}

/// Fill in the cell at that place, from a value of type `T`.
struct Fill<'a, T>(&'a Table, usize, PhantomData<T>);

copy!([T] Fill<'_, T>);

impl<T: Type> Demand for Fill<'_, T> {
    type Answer = ();

    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<()> {
        let has_ended: bool = TypeId::of::<D::Value>() == TypeId::of::<HNil>();
        if has_ended { Ok(()) } else { D::open(value, self) }
    }

    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<()> {
        let parts: [usize; 2] =
            [self.0.later::<T::First>(first)?, self.0.later::<T::Second>(second)?];
        self.0.set(self.1, Cell::Items(parts.into()))
    }

    fn field<L: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<()> {
        let entry: (Arc<str>, usize) = (text_of::<L>().into(), self.0.later::<Entry<T, L>>(field)?);
        if let Cell::Record(fields) = &mut self.0.cells.borrow_mut()[self.1] {
            fields.insert(fields.partition_point(|it| *it < entry), entry);
        }
        rest.meet(self)
    }

    fn variant<L: Label, A: Meaning>(self, payload: A) -> Outcome<()> {
        self.0.set(self.1, Cell::Variant(text_of::<L>(), self.0.later::<Entry<T, L>>(payload)?))
    }

    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<()> {
        let places = items.iter().map(|it| self.0.later::<T::Inner>(D::hold(it)));
        self.0.set(self.1, Cell::Items(places.collect::<Outcome<Vec<usize>>>()?))
    }
}

/// The value of type `T` in those cells, which are of a subtype.
pub fn rebuild<T: Type>(cells: &[Cell]) -> Outcome<Stored<T>> {
    read::<DomainOf<T>>(Rebuilt::<T>(cells, 0, PhantomData))
}

/// The cell at that place, as a phrase of type `T`, or as the fields `R` of a record.
struct Rebuilt<'a, T>(&'a [Cell], usize, PhantomData<T>);
struct Fields<'a, R>(&'a [Cell], &'a Entries, PhantomData<R>);

copy!([T] Rebuilt<'_, T>, [R] Fields<'_, R>);

impl<T: Type> Meaning for Rebuilt<'_, T> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        let Self(cells, place, _) = self;
        match &cells[place] {
            Cell::Scalar(value) if const { Is::<T, kind::Scalar>::VALUE } => {
                demand.borrowed::<DomainOf<T>>(value.get().unwrap_or_else(|| ill_typed()))
            }
            Cell::Items(parts) if const { Is::<T, kind::Pair>::VALUE } => demand.pair(
                Rebuilt::<T::First>(cells, parts[0], PhantomData),
                Rebuilt::<T::Second>(cells, parts[1], PhantomData),
            ),
            Cell::Items(items) if const { Is::<T, kind::Seq>::VALUE } => {
                let get = |at: usize| {
                    read::<DomainOf<T::Inner>>(Rebuilt::<T::Inner>(cells, items[at], PhantomData))
                };
                demand.converted(Converted::<DomainOf<T::Inner>> { len: items.len(), get: &get })
            }
            Cell::Record(fields) if const { Is::<T, kind::Record>::VALUE } => {
                Fields::<T::Row>(cells, fields, PhantomData).meet(demand)
            }
            Cell::Variant(label, payload) if const { IsEither::<T, kind::Union, kind::Rec>::VALUE } => {
                Mailbox::collect(|it| {
                    it.relay(|| variant::<T::Row, K>(cells, label, *payload, demand))
                })
            }
            _ => ill_typed(),
        }
    }
}

impl<R: Row> Meaning for Fields<'_, R> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        if const { R::IsEmpty::VALUE } {
            return demand.value::<NoFields>(HNil);
        }
        let place: usize = find(self.1, &text_of::<R::FirstLabel>()).unwrap_or_else(|| ill_typed());
        demand.field::<R::FirstLabel, _, _>(
            Rebuilt::<R::FirstType>(self.0, place, PhantomData),
            Fields::<R::Tail>(self.0, self.1, PhantomData),
        )
    }
}

fn variant<R: Row, K: Demand>(
    cells: &[Cell],
    label: &str,
    payload: usize,
    demand: K,
) -> Outcome<K::Answer> {
    if const { R::IsEmpty::VALUE } {
        ill_typed()
    } else if text_of::<R::FirstLabel>() == label {
        demand.variant::<R::FirstLabel, _>(Rebuilt::<R::FirstType>(cells, payload, PhantomData))
    } else {
        variant::<R::Tail, K>(cells, label, payload, demand)
    }
}
