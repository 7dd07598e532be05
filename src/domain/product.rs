//! The domains of pairs and records.

use super::function::{Callback, Force};
use super::scalar::{ground, held_by_reference};
use super::{
    Accepting, Demand, Domain, First, Indirect, Meaning, Pairwise, Parts, Port, Reach, Read,
    Second, Select, Structured, cast_mut, ill_typed, read,
};
use crate::label::{Label, SameLabel, text_of};
use crate::logic::{And, Bool, False, Key, True};
use crate::runtime::stop::Outcome;
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;

pub type Product<A, B> = (A, B);

/// The pairs of data of `ma!`, which are values.
pub type Tuple<A, B> = Structured<Product<A, B>, True>;

/// Records with a field `L` of domain `A`, and then the fields `R`.
pub type Fields<L, A, R> = (L, A, R);

pub type NoFields = ();

/// The fields of a record. A walk takes two at a step, to spare rustc's recursion limit.
pub trait FieldList: Parts {
    type First: Domain;
    type Rest: FieldList;
    type TiedFields<Skips: Key, Whole: Domain>: FieldList;
}

impl FieldList for NoFields {
    type First = Self;
    type Rest = Self;
    type TiedFields<Skips: Key, Whole: Domain> = Self;
}

impl<L: Label, A: Domain, B: FieldList> FieldList for Fields<L, A, B> {
    type First = A;
    type Rest = B;
    type TiedFields<Skips: Key, Whole: Domain> =
        Fields<L, A::Tied<Skips, Whole>, B::TiedFields<Skips, Whole>>;
}

/// A stored field or payload. The label keeps different records and unions different Rust types.
pub struct Labelled<L, T>(pub T, pub PhantomData<fn() -> L>);

impl<L, T: Clone> Clone for Labelled<L, T> {
    #[dissolve]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

#[derive(Clone, Copy)]
pub(super) struct AsPair<A, B>(pub A, pub B);

pub(super) struct AsRecord<L, A, R>(pub A, pub R, pub PhantomData<L>);

impl<A: Meaning, B: Meaning> Meaning for AsPair<A, B> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.pair(self.0, self.1)
    }
}

impl<L: Label, A: Meaning, R: Meaning> Meaning for AsRecord<L, A, R> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        demand.field::<L, A, R>(self.0, self.1)
    }
}

/// A request or reply about one part.
pub enum Part<A, B> {
    Left(A),
    Right(B),
}

/// A domain `D` of two parts, with the port of the whole narrowed to one of them.
pub(super) struct LeftOf<D, P>(pub P, pub PhantomData<D>);
pub(super) struct RightOf<D, P>(pub P, pub PhantomData<D>);

/// One part of a meaning, by the demand that reaches it.
#[derive(Clone, Copy)]
pub struct FirstOf<M>(pub M);
#[derive(Clone, Copy)]
pub struct SecondOf<M>(pub M);
struct FieldOf<L, M>(M, PhantomData<L>);

copy!([L, A: Copy, R: Copy] AsRecord<L, A, R>, [L, M: Copy] FieldOf<L, M>);
copy!([D, P: Copy] LeftOf<D, P>, [D, P: Copy] RightOf<D, P>);

impl<M: Meaning> Meaning for FirstOf<M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(First(demand))
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        self.0.is_quick()
    }
}

impl<M: Meaning> Meaning for SecondOf<M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(Second(demand))
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        self.0.is_quick()
    }
}

impl<L: Label, M: Meaning> Meaning for FieldOf<L, M> {
    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        self.0.meet(Select::<L, K>(demand, PhantomData))
    }
}

/// Makes one side of a two-part domain a port and a meaning in its own right.
macro_rules! side {
    ([$($generics:tt)*] $whole:ty, $side:ident, $variant:ident, $part:ty) => {
        impl<$($generics)*, P: Port<$whole>> Port<$part> for $side<$whole, P> {
            #[dissolve]
            fn send<'r>(
                &'r self,
                request: <$part>::Request<'r>,
            ) -> Outcome<<$part as Domain>::Reply> {
                match self.0.send(Part::$variant(request))? {
                    Part::$variant(reply) => Ok(reply),
                    _ => ill_typed(),
                }
            }
        }

        impl<$($generics)*, P: Port<$whole>> Meaning for $side<$whole, P> {
            #[dissolve]
            fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
                <$part>::forward(self, demand)
            }
        }
    };
}

side!([A: Domain, B: Domain] Product<A, B>, LeftOf, Left, A);
side!([A: Domain, B: Domain] Product<A, B>, RightOf, Right, B);
side!([L: Label, A: Domain, B: FieldList] Fields<L, A, B>, LeftOf, Left, A);
side!([L: Label, A: Domain, B: FieldList] Fields<L, A, B>, RightOf, Right, B);

/// The [`Domain`] items of two parts `A` and `B`, given how to take them apart and present them.
macro_rules! two_parts {
    (|$whole:ident| ($left:expr, $right:expr), $present:ident::<$($given:ty),*>) => {
        type Request<'r> = Part<A::Request<'r>, B::Request<'r>>;
        type Reply = Part<A::Reply, B::Reply>;
        type IsStrict = False;
        type Tied<Skips: Key, Whole: Domain> = <Self as Parts>::TiedParts<Skips, Whole>;
        held_by_reference!();

        #[dissolve]
        fn serve<M: Meaning>($whole: M, request: Self::Request<'_>) -> Outcome<Self::Reply> {
            match request {
                Part::Left(request) => Ok(Part::Left(A::serve($left, request)?)),
                Part::Right(request) => Ok(Part::Right(B::serve($right, request)?)),
            }
        }

        #[dissolve]
        fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
            demand.$present::<$($given,)* _, _>(
                LeftOf::<Self, P>(port, PhantomData),
                RightOf::<Self, P>(port, PhantomData),
            )
        }
    };
}

impl<A: Domain, B: Domain> Domain for Product<A, B> {
    type IsData = And<A::IsData, B::IsData>;
    type Value = (A::Value, B::Value);
    const PAIRS: usize = B::PAIRS + !matches!(A::ACCEPTING, Accepting::Only) as usize;
    const ACCEPTING: Accepting =
        if let Accepting::Only = A::ACCEPTING { Accepting::OrRead } else { Accepting::No };
    two_parts!(
        |pair| (
            FirstOf(Pairwise::<Self, M>(pair, PhantomData)),
            SecondOf(Pairwise::<Self, M>(pair, PhantomData))
        ),
        halves::<A, B>
    );

    #[dissolve]
    fn open<K: Demand>((first, second): &Self::Value, demand: K) -> Outcome<K::Answer> {
        demand.pair(A::hold(first), B::hold(second))
    }

    fn shown((first, second): &Self::Value, depth: usize) -> String {
        format!("({}, {})", A::shown(first, depth), B::shown(second, depth))
    }

    #[dissolve]
    fn from_pair<P: Meaning, Q: Meaning>(first: P, second: Q) -> Outcome<Self::Value> {
        Ok((read::<A>(first)?, read::<B>(second)?))
    }

    #[dissolve]
    fn initial() -> Self::Value {
        (A::initial(), B::initial())
    }
}

impl<A: Domain, B: Domain> Parts for Product<A, B> {
    type TiedParts<Skips: Key, Whole: Domain> =
        Product<A::Tied<Skips, Whole>, B::Tied<Skips, Whole>>;
    const ARE_SEVERAL: bool = true;

    fn expose<M: Meaning>(pair: M, callback: Callback<'_, Self>) -> Outcome<()> {
        Pairwise::<Self, M>(pair, PhantomData).meet(Force(callback))
    }
}

/// Hand over the record that the phrase comes to, reading any variable on the way.
struct ForceRecord<'r, D: Domain>(Callback<'r, D>);

copy!([D: Domain] ForceRecord<'_, D>);

impl<D: Domain> Demand for ForceRecord<'_, D> {
    type Answer = ();
    const WHOLE: bool = true;

    fn field<L: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<()> {
        self.0(Indirect(&AsRecord::<L, A, R>(field, rest, PhantomData)))
    }
}

impl<L: Label, A: Domain, B: FieldList> Parts for Fields<L, A, B> {
    type TiedParts<Skips: Key, Whole: Domain> = <Self as FieldList>::TiedFields<Skips, Whole>;
    const ARE_SEVERAL: bool = true;

    fn expose<M: Meaning>(record: M, callback: Callback<'_, Self>) -> Outcome<()> {
        record.meet(ForceRecord(callback))
    }
}

impl Parts for NoFields {
    type TiedParts<Skips: Key, Whole: Domain> = Self;
    const ARE_SEVERAL: bool = false;
}

impl<L: Label, A: Domain, B: FieldList> Domain for Fields<L, A, B> {
    type IsData = And<And<A::IsData, <B::First as Domain>::IsData>, <B::Rest as Domain>::IsData>;
    type Value = HCons<Labelled<L, A::Value>, B::Value>;
    two_parts!(|record| (FieldOf::<L, M>(record, PhantomData), record), field::<L>);

    #[dissolve]
    fn open<K: Demand>(record: &Self::Value, demand: K) -> Outcome<K::Answer> {
        demand.field::<L, _, _>(A::hold(&record.head.0), B::hold(&record.tail))
    }

    #[dissolve]
    fn part<Wanted: Label, R: Reach>(record: &Self::Value) -> Option<&R::Part> {
        if const { SameLabel::<L, Wanted>::VALUE } {
            R::reach::<A>(&record.head.0)
        } else {
            B::part::<Wanted, R>(&record.tail)
        }
    }

    #[dissolve]
    fn field_mut<Wanted: Label, V: 'static>(record: &mut Self::Value) -> &mut V {
        if const { SameLabel::<L, Wanted>::VALUE } {
            let Ok(field) = cast_mut(&mut record.head.0) else { ill_typed() };
            field
        } else {
            B::field_mut::<Wanted, V>(&mut record.tail)
        }
    }

    fn shown(record: &Self::Value, depth: usize) -> String {
        let others: String = B::shown(&record.tail, depth);
        let comma: &str = if others == "{}" { "" } else { ", " };
        format!("{{{} = {}{comma}{}", text_of::<L>(), A::shown(&record.head.0, depth), &others[1..])
    }

    #[dissolve]
    fn from_record<M: Meaning>(record: M) -> Outcome<Self::Value> {
        let field: A::Value = record.meet(Select::<L, _>(Read::<A>(PhantomData), PhantomData))?;
        Ok(HCons { head: Labelled(field, PhantomData), tail: B::from_record(record)? })
    }

    #[dissolve]
    fn initial() -> Self::Value {
        HCons { head: Labelled(A::initial(), PhantomData), tail: B::initial() }
    }
}

impl Domain for NoFields {
    type Value = HNil;
    ground!();
    held_by_reference!();

    fn shown(_: &HNil, _: usize) -> String {
        "{}".into()
    }

    #[dissolve]
    fn from_record<M: Meaning>(_: M) -> Outcome<HNil> {
        Ok(HNil)
    }

    #[dissolve]
    fn initial() -> HNil {
        HNil
    }
}
