//! The types of [`fa!`](crate::fa), [`ca!`](crate::ca) and [`da!`](crate::da), where every type is mobile.
//!
//! | written | Rust type | converts as its `τ` does? |
//! |---|---|---|
//! | `A -> τ` | [`Function<A, τ>`] | yes, and the other way for `A` |
//! | `cmd τ`, `event τ` | [`Command<τ>`], [`Event<τ>`] | yes |
//! | `susp τ`, `fut τ` | [`Susp<τ>`], [`Future<τ>`] | yes |
//! | `ref τ`, `chan τ`, `stream τ` | [`Reference<τ>`], [`Channel<τ>`], [`Stream<τ>`] | no |
//! | `clsfd` | [`Message`] | |
//!
//! A last parameter `W` is the site: an [`At`] in `da!`, and [`Unit`] in the other two.

use super::abstraction::Any;
use super::conversion::{Both, Fit, Fits, Invariant, Misfit, Subtype, When};
use super::data::IsUnit;
use super::kind::{self, Is, IsData, grade};
use super::procedure::{AsProcedure, Narrower, Uncurried};
use super::table::{Shown, written_tightly};
use super::{Classified, Structure, Type, Unit, algol};
use crate::dialect::Features;
use crate::domain::Opaque;
use crate::domain::heap::{Actions, Cells, Commands, Routines, Streams, Thunks};
use crate::logic::{And, False, Key, Not, Or, Same, True};
use crate::runtime::symbol::Symbol;
use std::any::type_name;

type Mobile<D, T> = And<<D as Features>::HasHeap, <T as Structure>::Within<D>>;
type Sendable<D, T> = And<<D as Features>::HasProcesses, <T as Structure>::Within<D>>;
pub(crate) type IsSite<D, W> = Or<
    And<<D as Features>::HasSites, Is<W, kind::Site>>,
    And<Not<<D as Features>::HasSites>, IsUnit<W>>,
>;

/// `Found` is of that kind and at the site `W`, and `Contents` is how the rest of it fits.
type Sited<Found, Kind, W, Contents> =
    When<Is<Found, Kind>, Both<Contents, Subtype<<Found as Structure>::Second, W>>>;

type ShownAt<W, T> = crate::logic::If<Is<W, kind::Site>, algol::at<Shown<W>, T>, T>;

/// The word, with the site if there is one.
fn sited<W: Type>(word: &str) -> String {
    if kind::is::<W, kind::Site>() { format!("{word}[{}]", W::written()) } else { word.into() }
}

fn prefixed<W: Type, T: Type>(word: &str) -> String {
    format!("{} {}", sited::<W>(word), written_tightly::<T>())
}

/// The name of a Rust type, with no path in front.
fn short_name<S: ?Sized>() -> String {
    let name: &str = type_name::<S>();
    let before_arguments: &str = name.split('<').next().unwrap_or(name);
    name[before_arguments.rfind("::").map_or(0, |at| at + "::".len())..].into()
}

/// The site at which a program of `da!` starts.
#[allow(non_camel_case_types)]
pub enum home {}

/// That site, as a type.
pub type Home = At<home, typenum::U1>;

phrase_type! {
    /// The site that the Rust type `Which` stands for. No phrase has this type.
    ///
    /// The macro numbers those that a program declares, which makes the error shorter if two differ.
    At<Which: Any, Number: Key = typenum::U0> {
        kind: kind::Site, shown: Which, written: short_name::<Which>(),
        passive: True, within: False,
        tag: fn(Which), code: Number,
        accepts: When<And<Is<Found, kind::Site>, Same<Found::Code, Number>>, <Fits as Fit>::Given<Found::Tag, fn(Which)>>,
        domain: crate::domain::Unit,
    }
}

phrase_type! {
    /// `A -> B`: a function that owns what it mentions.
    Function<A: Type, B: Type> {
        kind: kind::Fun, shown: Uncurried<A, B>,
        written: format!("{} -> {}", written_tightly::<A>(), B::written()),
        passive: True, grade: grade::Opaque, within: And<Mobile<D, A>, B::Within<D>>,
        param: A, result: B,
        // Any other function is on the stack.
        accepts: When<IsData<Found>, AsProcedure<Found, A, B>>,
        join: Function<Narrower<A, Other::Param>, B::Join<Other::Result>>,
        test: Both<A::Test<Q::Fixed>, B::Test<Q>>,
        domain: Routines<A::Domain<S>, B::Domain<S>>,
    }
}

phrase_type! {
    /// `cmd τ`: a value that holds a command, not yet run, which returns a `τ`.
    Command<T: Type, W: Type = Unit> {
        kind: kind::Cmd, shown: ShownAt<W, algol::cmd<T::Shown>>, written: prefixed::<W, T>("cmd"),
        passive: True, grade: grade::Opaque, within: And<Mobile<D, T>, IsSite<D, W>>,
        second: W, inner: T,
        accepts: Sited<Found, kind::Cmd, W, Subtype<Found::Inner, T>>,
        join: Command<T::Join<Other::Inner>, W>,
        domain: Commands<T::Domain<S>>,
    }
}

phrase_type! {
    /// The judgement `m ~ τ @ w`: a command that returns a `τ`. No expression has this type.
    Returns<T: Type, W: Type = Unit> {
        kind: kind::Returns, shown: ShownAt<W, algol::command_returning<T::Shown>>,
        written: prefixed::<W, T>("returns"),
        passive: False, within: False,
        observed: T::Observed, second: W, inner: T,
        accepts: Sited<Found, kind::Returns, W, Subtype<Found::Inner, T>>,
        join: Returns<T::Join<Other::Inner>, W>,
        domain: Actions<T::Domain<S>>,
    }
}

phrase_type! {
    /// `ref τ`: a reference to a free assignable.
    Reference<T: Type> {
        kind: kind::Ref, shown: algol::reference<T::Shown>, written: prefixed::<Unit, T>("ref"),
        passive: True, grade: grade::Opaque, within: And<Mobile<D, T>, Not<D::HasProcesses>>,
        inner: T,
        accepts: When<Is<Found, kind::Ref>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Fixed>,
        domain: Cells<T::Domain<S>>,
    }
}

phrase_type! {
    /// The judgement `a ~ τ`: a free assignable, which is no variable and has no value.
    Assignable<T: Type> {
        kind: kind::Assignable, shown: algol::assignable<T::Shown>,
        written: prefixed::<Unit, T>("assignable"),
        passive: False, conditional: False, within: False,
        inner: T,
        accepts: Misfit,
        domain: Cells<T::Domain<S>>,
    }
}

phrase_type! {
    /// `susp τ`: an expression that is evaluated when it is first forced.
    Susp<T: Type> {
        kind: kind::Susp, shown: algol::susp<T::Shown>, written: prefixed::<Unit, T>("susp"),
        passive: True, grade: grade::Opaque, within: Mobile<D, T>,
        inner: T,
        accepts: When<Is<Found, kind::Susp>, Subtype<Found::Inner, T>>,
        join: Susp<T::Join<Other::Inner>>,
        domain: Thunks<T::Domain<S>>,
    }
}

phrase_type! {
    /// `fut τ`: an expression that is evaluated whether or not it is needed.
    Future<T: Type> {
        kind: kind::Future, shown: algol::fut<T::Shown>, written: prefixed::<Unit, T>("fut"),
        passive: True, grade: grade::Opaque, within: Mobile<D, T>,
        inner: T,
        accepts: When<Is<Found, kind::Future>, Subtype<Found::Inner, T>>,
        join: Future<T::Join<Other::Inner>>,
        domain: Thunks<T::Domain<S>>,
    }
}

phrase_type! {
    /// `stream τ`: an endless series of values.
    Stream<T: Type> {
        kind: kind::Stream, shown: algol::stream<T::Shown>, written: prefixed::<Unit, T>("stream"),
        passive: True, grade: grade::Opaque, within: Mobile<D, T>,
        inner: T,
        accepts: When<Is<Found, kind::Stream>, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Fixed>,
        domain: Streams<T::Domain<S>>,
    }
}

phrase_type! {
    /// `chan τ`: a channel, which is a class of messages that carry a `τ`.
    Channel<T: Type, W: Type = Unit> {
        kind: kind::Class, shown: ShownAt<W, algol::chan<T::Shown>>, written: prefixed::<W, T>("chan"),
        passive: True, grade: grade::Opaque, within: And<Sendable<D, T>, IsSite<D, W>>,
        second: W, inner: T,
        accepts: Sited<Found, kind::Class, W, Invariant<Found::Inner, T>>,
        test: T::Test<Q::Fixed>,
        domain: Opaque<Symbol>,
    }
}

phrase_type! {
    /// `clsfd`: a message, which is a value with its channel.
    Message<W: Type = Unit> {
        kind: kind::Classified, shown: ShownAt<W, algol::clsfd>, written: sited::<W>("clsfd"),
        passive: True, grade: grade::Opaque, within: And<D::HasProcesses, IsSite<D, W>>,
        second: W,
        accepts: Sited<Found, kind::Classified, W, Fits>,
        domain: <Classified as Structure>::Domain<S>,
    }
}

phrase_type! {
    /// `event τ`: a choice of messages to wait for, which gives a `τ`.
    Event<T: Type, W: Type = Unit> {
        kind: kind::Event, shown: ShownAt<W, algol::event<T::Shown>>, written: prefixed::<W, T>("event"),
        passive: True, grade: grade::Opaque, within: And<Sendable<D, T>, IsSite<D, W>>,
        second: W, inner: T,
        accepts: Sited<Found, kind::Event, W, Subtype<Found::Inner, T>>,
        join: Event<T::Join<Other::Inner>, W>,
        domain: Commands<T::Domain<S>>,
    }
}
