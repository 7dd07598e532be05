//! Calling a polymorphic phrase or a package indirectly.
//!
//! One side of such a call is compiled with the type variable [`Erased`], and the other with what
//! it stands for. Between them each phrase is converted by its type, as far as it is demanded.

use super::generic::Bindings;
use super::kind::{self, Is, IsEither};
use super::quantified::{BodyOf, VariableOf};
use super::row::Row;
use super::substitution::{Omits, Passes};
use super::table::{IfType, Inner};
use super::{Structure, Type};
use crate::domain::{
    Applied, Argument, Change, Converted, Demand, Domain, Editable, Erased, Generic, Indirect,
    Instantiated, Mailbox, Meaning, Pairwise, Place, Port, Procedure, not_data, read,
};
use crate::label::Label;
use crate::logic::{Bool, False, Not, Or, True};
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::Slot;
use frunk_core::hlist::HCons;
use std::marker::PhantomData;

type Under<V, X, S> = HCons<(<V as Structure>::Label, X), S>;
type BoundIn<V, S> = <Inner<V> as Structure>::Domain<S>;
type ErasedIn<V, Body, S> = <Body as Structure>::Domain<Under<V, Erased<BoundIn<V, S>>, S>>;

/// The domain of `for<V> Body`.
pub struct Polymorphic<V, Body, S>(PhantomData<(V, Body, S)>);

/// The domain of `some<V> Body`.
pub struct Packaged<V, Body, S>(PhantomData<(V, Body, S)>);

/// Declares wrappers of a phrase, a demand or a port `M`, which add only type parameters.
macro_rules! wrappers {
    ($($(#[$doc:meta])* $name:ident<$($param:ident),*>;)*) => {$(
        $(#[$doc])*
        struct $name<$($param,)* M>(M, PhantomData<($($param,)*)>);

        copy!([$($param,)* M: Copy] $name<$($param,)* M>);
    )*};
}

wrappers! {
    /// A polymorphic phrase behind a port.
    Remote<V, Body, S>;
    /// Its one instance.
    Forwarded<V, Body, S>;
    /// Hand over the contents of a package, erased.
    Unpack<V, Body, S>;
    /// A phrase of type `T`, as it is seen at the end of the way `W`.
    Coerced<T, W>;
    /// A demand on that, as one on the phrase itself.
    Across<T, W>;
}

impl<V: Type, Body: Type, S: Bindings> Domain for Polymorphic<V, Body, S> {
    type Request<'r> = <ErasedIn<V, Body, S> as Domain>::Request<'r>;
    type Reply = <ErasedIn<V, Body, S> as Domain>::Reply;
    not_data!();

    fn serve<M: Meaning>(generic: M, request: Self::Request<'_>) -> Outcome<Self::Reply> {
        let instance = Instantiated::<Erased<BoundIn<V, S>>, M>(generic, PhantomData);
        ErasedIn::<V, Body, S>::serve(instance, request)
    }

    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        demand.generic(Remote::<V, Body, S, P>(port, PhantomData))
    }
}

impl<V: Type, Body: Type, S: Bindings, P> Generic for Remote<V, Body, S, P>
where
    P: Port<Polymorphic<V, Body, S>>,
{
    fn instance<X: Argument, K: Demand>(self, rest: K) -> Outcome<K::Answer> {
        let erased: Forwarded<V, Body, S, P> = Forwarded(self.0, PhantomData);
        coerced::<Body, Crossing<V, X, S, S, False>, _>(erased).meet(rest)
    }
}

impl<V: Type, Body: Type, S: Bindings, P> Port<ErasedIn<V, Body, S>> for Forwarded<V, Body, S, P>
where
    P: Port<Polymorphic<V, Body, S>>,
{
    fn send<'r>(
        &'r self,
        request: <ErasedIn<V, Body, S> as Domain>::Request<'r>,
    ) -> Outcome<<ErasedIn<V, Body, S> as Domain>::Reply> {
        self.0.send(request)
    }
}

impl<V: Type, Body: Type, S: Bindings, P> Meaning for Forwarded<V, Body, S, P>
where
    P: Port<Polymorphic<V, Body, S>>,
{
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        ErasedIn::<V, Body, S>::forward(self, demand)
    }
}

type Client<'r, V, Body, S> = &'r dyn Fn(Indirect<'_, ErasedIn<V, Body, S>>) -> Outcome<()>;

impl<V: Type, Body: Type, S: Bindings> Domain for Packaged<V, Body, S> {
    type Request<'r> = Client<'r, V, Body, S>;
    type Reply = ();
    not_data!();

    fn serve<M: Meaning>(package: M, client: Self::Request<'_>) -> Outcome<()> {
        package.meet(Unpack::<V, Body, S, _>(client, PhantomData))
    }

    fn forward<P: Port<Self>, K: Demand>(port: P, demand: K) -> Outcome<K::Answer> {
        Mailbox::collect(|answer| {
            port.send(&|contents| {
                answer.relay(|| demand.package::<Erased<BoundIn<V, S>>, _>(contents))
            })
        })
    }
}

impl<V: Type, Body: Type, S: Bindings> Demand for Unpack<V, Body, S, Client<'_, V, Body, S>> {
    type Answer = ();

    fn package<X: Argument, M: Meaning>(self, contents: M) -> Outcome<()> {
        self.0(Indirect(&coerced::<Body, Crossing<V, X, S, S, True>, M>(contents)))
    }
}

/// One direction across the call.
trait Way: 'static {
    type Label: Label;
    /// What the variable stands for on the side that knows.
    type Own: Domain;
    type Bound: Domain;
    type Erases: Bool;
    /// The type variables at its start and at its end.
    type Before: Bindings;
    type After: Bindings;
    type Back: Way;
    /// Inside a type that binds `V`, which stands for `X` on both sides.
    type Under<V: Type, X: Argument>: Way;
}

/// The way on which `V`, which stands for `X` under `Outer`, is erased or is restored.
struct Crossing<V, X, Outer, S, Erases>(PhantomData<(V, X, Outer, S, Erases)>);

type Seen<V, X, Outer, S, IsErased> = Under<
    V,
    <IsErased as crate::domain::ChooseDomain>::IfArgument<Erased<BoundIn<V, Outer>>, X>,
    S,
>;

impl<V: Type, X: Argument, Outer: Bindings, S: Bindings, Erases: Bool> Way
    for Crossing<V, X, Outer, S, Erases>
{
    type Label = V::Label;
    type Own = X::Domain;
    type Bound = BoundIn<V, Outer>;
    type Erases = Erases;
    type Before = Seen<V, X, Outer, S, Not<Erases>>;
    type After = Seen<V, X, Outer, S, Erases>;
    type Back = Crossing<V, X, Outer, S, Not<Erases>>;
    type Under<U: Type, Y: Argument> = Crossing<V, X, Outer, Under<U, Y, S>, Erases>;
}

/// An abstract type is stored as its representation.
type Concrete<T> = IfType<Is<T, kind::Abstract>, super::abstraction::RepresentationOf<T>, T>;
type IsProcedure<T> =
    Or<IsEither<T, kind::Fun, kind::PassiveFun>, IsEither<T, kind::Acc, kind::Exception>>;
type ParameterOf<T> = IfType<Is<T, kind::Exception>, Inner<T>, <T as Structure>::Param>;
type Entry<T, L> = <<T as Structure>::Row as Row>::Find<L>;

#[dissolve]
fn coerced<T, W, M>(phrase: M) -> Coerced<T, W, M> {
    Coerced(phrase, PhantomData)
}

impl<T: Type, W: Way, M: Meaning> Meaning for Coerced<T, W, M> {
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        let (phrase, across): (M, Across<T, W, K>) = (self.0, Across(demand, PhantomData));
        choose!(
            Passes<T, Omits<W::Label>>,
            phrase.meet(demand),
            choose!(
                Is<T, kind::TypeVar>,
                choose!(
                    W::Erases,
                    Erased::<W::Bound>::veil::<W::Own, K>(phrase, demand),
                    Erased::<W::Bound>::unveil::<W::Own, K>(phrase, demand),
                ),
                choose!(
                    Is<T, kind::Abstract>,
                    coerced::<Concrete<T>, W, M>(phrase).meet(demand),
                    choose!(
                        IsProcedure<T>,
                        demand.procedure(self),
                        choose!(
                            Is<T, kind::Pair>,
                            Pairwise::<T::Domain<W::Before>, M>(phrase, PhantomData).meet(across),
                            phrase.meet(across),
                        ),
                    ),
                ),
            ),
        )
    }
}

impl<T: Type, W: Way, M: Meaning> Procedure for Coerced<T, W, M> {
    fn enter<A: Meaning, K: Demand>(self, argument: A, rest: K) -> Outcome<K::Answer> {
        let argument = coerced::<ParameterOf<T>, W::Back, A>(argument);
        coerced::<T::Result, W, _>(Applied(self.0, argument)).meet(rest)
    }
}

impl<T: Type, W: Way, G: Generic> Generic for Coerced<T, W, G> {
    fn instance<X: Argument, K: Demand>(self, rest: K) -> Outcome<K::Answer> {
        let instance = Instantiated::<X, _>(crate::domain::AsGeneric(self.0), PhantomData);
        coerced::<BodyOf<T>, W::Under<VariableOf<T>, X>, _>(instance).meet(rest)
    }
}

type HasHalves<T> = Not<Is<<T as Structure>::First, kind::Absent>>;
type After<T, W> = <T as Structure>::Domain<<W as Way>::After>;

/// A value of type `T`, which is stored at `D`, at the end of the way.
fn carried<T: Type, W: Way, D: Domain, To: Domain>(value: &D::Value) -> Outcome<To::Value> {
    read::<To>(coerced::<T, W, _>(D::hold(value)))
}

/// A variable that holds a `T`. It is found once for each change, as it is where nothing is erased.
impl<T: Type, W: Way, V: Editable> Editable for Coerced<T, W, V> {
    type Of = After<T, W>;

    fn edit(self, change: impl Change<Self::Of>) -> Outcome<()> {
        self.0.edit(&|contents: &mut <V::Of as Domain>::Value| {
            let mut copy = carried::<T, W, V::Of, Self::Of>(contents)?;
            change.apply(&mut copy)?;
            *contents = carried::<T, W::Back, Self::Of, V::Of>(&copy)?;
            Ok(())
        })
    }

    fn peek(self) -> Outcome<Option<<Self::Of as Domain>::Value>> {
        self.0.peek()?.map(|value| carried::<T, W, V::Of, Self::Of>(&value)).transpose()
    }
}

impl<T: Type, W: Way, K: Demand> Demand for Across<T, W, K> {
    type Answer = K::Answer;
    const WHOLE: bool = K::WHOLE;

    fn variable<D: Domain>(self, slot: Slot<'_, D::Value>) -> Outcome<K::Answer> {
        let place: Place<'_, D> = Place(slot);
        choose!(HasHalves<T>, self.pair(place, place), self.borrowed::<D>(slot.contents()))
    }

    fn editable<A: Meaning, B: Meaning, V: Editable>(
        self,
        acceptor: A,
        expression: B,
        variable: V,
    ) -> Outcome<K::Answer> {
        // A port takes no request to change a cheap value in place.
        if const { V::Of::IS_CHEAP } {
            return self.pair(acceptor, expression);
        }
        choose!(
            Is<T, kind::Var>,
            self.0.editable(
                coerced::<T::First, W, A>(acceptor),
                coerced::<T::Second, W, B>(expression),
                coerced::<T::Second, W, V>(variable),
            ),
            self.pair(acceptor, expression),
        )
    }

    fn pair<A: Meaning, B: Meaning>(self, first: A, second: B) -> Outcome<K::Answer> {
        choose!(
            HasHalves<T>,
            self.0.halves::<After<T::First, W>, After<T::Second, W>, _, _>(
                coerced::<T::First, W, A>(first),
                coerced::<T::Second, W, B>(second),
            ),
            second.meet(self),
        )
    }

    fn generic<G: Generic>(self, generic: G) -> Outcome<K::Answer> {
        self.0.generic(coerced::<T, W, G>(generic))
    }

    fn package<X: Argument, M: Meaning>(self, contents: M) -> Outcome<K::Answer> {
        self.0.package::<X, _>(coerced::<BodyOf<T>, W::Under<VariableOf<T>, X>, M>(contents))
    }

    fn field<L: Label, A: Meaning, R: Meaning>(self, field: A, rest: R) -> Outcome<K::Answer> {
        self.0.field::<L, _, _>(coerced::<Entry<T, L>, W, A>(field), coerced::<T, W, R>(rest))
    }

    /// Recursive data is converted all the way down, so this may need more stack.
    fn variant<L: Label, A: Meaning>(self, payload: A) -> Outcome<K::Answer> {
        let payload = coerced::<Entry<T, L>, W, A>(payload);
        Mailbox::collect(|answer| answer.relay(|| self.0.variant::<L, _>(payload)))
    }

    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<K::Answer> {
        self.converted(Converted::<D> { len: items.len(), get: &|at| Ok(items[at].clone()) })
    }

    fn converted<D: Domain>(self, items: Converted<'_, D>) -> Outcome<K::Answer> {
        let get = |at: usize| {
            read::<After<T::Inner, W>>(coerced::<T::Inner, W, _>(D::hold(&(items.get)(at)?)))
        };
        self.0.converted(Converted::<After<T::Inner, W>> { len: items.len, get: &get })
    }
}
