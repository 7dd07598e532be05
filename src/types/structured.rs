//! Records, unions and recursive data.

use super::conversion::{Misfit, When};
use super::generic::{Enclosing, Unbounded};
use super::kind::{self, Is, IsEither, grade};
use super::quantified::{Unused, Wider};
use super::row::{Listing, Row};
use super::substitution::{self, Covariant, Loose, Mapped, Passes};
use super::table::{ChooseType, Exposed, IfType, Inner, RowOf};
use super::{Structure, Type, algol};
use crate::domain::{Hole, Recursive, Structured};
use crate::label::{Label, text_of};
use crate::logic::{And, AtLeast, False, Key, Min, Or, True};
use frunk_core::hlist::HCons;

fn entries<R: Row>(implied: &str) -> String {
    let entry = |(label, of): (String, String)| match of == implied {
        true => label,
        false => format!("{label}: {of}"),
    };
    R::written().into_iter().map(entry).collect::<Vec<String>>().join(", ")
}

phrase_type! {
    /// `{a: A, b: B}`: a record, over a frunk HList of `Field<label, type>`.
    ///
    /// Its fields may interfere with each other. It is data if they all are, as in `ma!` they must be.
    Record<R: Row> {
        kind: kind::Record, shown: <R::Shown as Listing>::Record,
        written: format!("{{{}}}", entries::<R>("")),
        passive: R::Passive, conditional: R::Conditional, grade: R::Grade,
        within: And<Or<D::ByName, AtLeast<R::Grade, grade::Opaque>>, R::Within<D>>,
        valued: Record<R::Valued>, row: R,
        accepts: When<Is<Exposed<Found>, kind::Record>, R::AsFieldsOf<RowOf<Exposed<Found>>>>,
        join: IfType<
            Is<Exposed<Other>, kind::Record>,
            Record<R::Intersection<RowOf<Exposed<Other>>>>,
            Self,
        >,
        infer: R::Infer<Name, RowOf<Exposed<Actual>>>,
        domain: Structured<<R::Sorted as Row>::Fields<S>>,
    }
}

phrase_type! {
    /// `union {a: τ, b}`: a tagged union of data, over a frunk HList of `Field<label, type>`.
    Union<R: Row> {
        kind: kind::Union, shown: <R::Shown as Listing>::Union,
        written: format!("union {{{}}}", entries::<R>("()")),
        passive: True, grade: Min<R::Grade, grade::Concrete>,
        within: And<R::Within<D>, AtLeast<R::Grade, grade::Opaque>>,
        row: R,
        accepts: When<
            IsEither<Exposed<Found>, kind::Union, kind::Rec>,
            <RowOf<Exposed<Found>> as Row>::AsVariantsOf<R>,
        >,
        folds: R::AsVariantsOf<Target::Row>,
        join: IfType<
            Is<Exposed<Other>, kind::Rec>,
            Exposed<Other>,
            IfType<Is<Exposed<Other>, kind::Union>, Union<R::Union<RowOf<Exposed<Other>>>>, Self>,
        >,
        infer: R::Infer<Name, RowOf<Exposed<Actual>>>,
        domain: Structured<<R::Sorted as Row>::Variants<S>>,
    }
}

phrase_type! {
    /// What the later arms of a `case` see: a union of the variants `R`, still stored as
    /// the `Whole`. Storing it afresh for each arm would take code cubic in their number.
    Remainder<R: Row, Whole: Type> {
        kind: kind::Remainder, shown: <R::Shown as Listing>::Union, written: Union::<R>::written(),
        passive: True, within: False,
        read: Union<R>, inner: Whole,
        accepts: Misfit,
        join: <Union<R> as Structure>::Join<Other>,
        domain: Whole::Domain<S>,
    }
}

/// What the names of the recursive types `A` and `B` stand for while their bodies are looked at.
type Placeholder<A, B> = Unused<A, B, Unbounded>;

/// The body of the recursive type `R`, with `Z` for its name.
type Opened<R, Z> = Mapped<Inner<R>, substitution::Unfold<<R as Structure>::Label, Z>>;

pub type IsCovariantInItself<R> =
    Passes<Opened<R, Placeholder<R, R>>, Covariant<<Placeholder<R, R> as Structure>::Label>>;

type Unfolded<L, Body> = Mapped<Body, substitution::Unfold<L, Rec<L, Body>>>;

phrase_type! {
    /// `rec L union {…}`: recursive data. In the [`Union`], [`SelfRef<L>`] is the whole.
    ///
    /// It and its unfolding convert to each other. It converts to another if its body does, when the two names are one type.
    /// If it is in a `ref`, a class or a function's parameter, it converts only to an equal one.
    Rec<L: Label, Body: Type> {
        kind: kind::Rec, shown: algol::recursive<L::Shown>,
        written: format!("rec {} {}", text_of::<L>(), Body::written()),
        passive: True, grade: Body::Grade,
        // A `SelfRef` is no type by itself, so one that nothing binds is refused.
        within: And<
            And<Is<Body, kind::Union>, <Opened<Self, Placeholder<Self, Self>> as Structure>::Within<D>>,
            Passes<Opened<Self, Placeholder<Self, Self>>, Loose<<Placeholder<Self, Self> as Structure>::Label>>,
        >,
        inner: Body, row: RowOf<Unfolded<L, Body>>, label: L,
        accepts: <Exposed<Found> as Structure>::Folds<Self>,
        folds: <AtLeast<Body::Grade, grade::Concrete> as ChooseType>::Bodies<
            Opened<Self, Placeholder<Self, Target>>,
            Opened<Target, Placeholder<Self, Target>>,
            <Placeholder<Self, Target> as Structure>::Label,
        >,
        join: Wider<Self, IfType<Is<Exposed<Other>, kind::Rec>, Exposed<Other>, Self>>,
        map: Rec<L, Body::Map<F::UnderRec<L>>>,
        test: Body::Test<Q::Inside<Self>>,
        infer: Body::Infer<Name, Actual>,
        domain: Structured<Recursive<<<RowOf<Body> as Row>::Sorted as Row>::Variants<HCons<Enclosing<L>, S>>>>,
    }
}

phrase_type! {
    /// Inside [`Rec<L, _>`], that recursive type. `Skips`, a typenum number, says how many
    /// nearer recursive types with the same label to pass over.
    SelfRef<L: Label, Skips: Key = typenum::U0> {
        kind: kind::SelfRef, shown: algol::recursive<L::Shown>,
        written: format!("{}{}", "^".repeat(Skips::VALUE), text_of::<L>()),
        passive: True, grade: grade::Concrete, within: False,
        label: L, code: Skips,
        accepts: Misfit,
        map: F::Itself<L, Skips>,
        domain: Hole<S::Distance<L, Skips, typenum::U0>>,
    }
}
