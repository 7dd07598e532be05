//! Booleans and numbers at the type level.
//!
//! typenum supplies the values. Its operators are partial, so each use needs a
//! where-clause; these are total, so a wrong program still has a type and earns
//! one error instead of a cascade.

use typenum::{B0, B1, Equal, Greater, Less, UInt, UTerm};

pub type True = B1;
pub type False = B0;

/// A truth value.
///
/// Rust cannot abstract over a bound, so each layer supplies its own
/// conditional as a supertrait. These are the crate's only upward references.
pub trait Bool:
    crate::domain::ChooseDomain
    + crate::types::ChooseType
    + crate::types::row::ChooseRow
    + crate::context::ChooseContext
    + crate::meaning::ChooseMeaning
    + 'static
{
    const VALUE: bool;
    type Not: Bool;
    type And<B: Bool>: Bool;
    type Or<B: Bool>: Bool;
    type If<A, B>;
    type IfKey<A: Key, B: Key>: Key;
    type IfOrder<A: Order, B: Order>: Order;
    /// How this bit compares with `B`; `Tie` if they are equal.
    type Versus<B: Bool, Tie: Order>: Order;

    /// Runs one closure. Unlike the dead arm of an `if`, the other is never instantiated.
    fn choose<R>(yes: impl FnOnce() -> R, no: impl FnOnce() -> R) -> R;
}

/// `if` on a type-level truth value; see [`Bool::choose`].
macro_rules! choose {
    ($truth:ty, $yes:expr, $no:expr $(,)?) => {
        <$truth as $crate::logic::Bool>::choose(
            #[inline(always)]
            || $yes,
            #[inline(always)]
            || $no,
        )
    };
}

impl Bool for True {
    const VALUE: bool = true;
    type Not = False;
    type And<B: Bool> = B;
    type Or<B: Bool> = True;
    type If<A, B> = A;
    type IfKey<A: Key, B: Key> = A;
    type IfOrder<A: Order, B: Order> = A;
    type Versus<B: Bool, Tie: Order> = B::IfOrder<Tie, Greater>;

    #[dissolve]
    fn choose<R>(yes: impl FnOnce() -> R, _: impl FnOnce() -> R) -> R {
        yes()
    }
}

impl Bool for False {
    const VALUE: bool = false;
    type Not = True;
    type And<B: Bool> = False;
    type Or<B: Bool> = B;
    type If<A, B> = B;
    type IfKey<A: Key, B: Key> = B;
    type IfOrder<A: Order, B: Order> = B;
    type Versus<B: Bool, Tie: Order> = B::IfOrder<Less, Tie>;

    #[dissolve]
    fn choose<R>(_: impl FnOnce() -> R, no: impl FnOnce() -> R) -> R {
        no()
    }
}

pub type Not<A> = <A as Bool>::Not;
pub type And<A, B> = <A as Bool>::And<B>;
pub type Or<A, B> = <A as Bool>::Or<B>;
pub type If<C, A, B> = <C as Bool>::If<A, B>;
pub type IfKey<C, A, B> = <C as Bool>::IfKey<A, B>;
type IfOrder<C, A, B> = <C as Bool>::IfOrder<A, B>;

/// The result of comparing two keys.
pub trait Order: crate::context::Step {
    type IsEqual: Bool;
    type IsLess: Bool;
    /// This, with `Tie` to decide if it is `Equal`.
    type Then<Tie: Order>: Order;
}

pub type Then<A, Tie> = <A as Order>::Then<Tie>;

impl Order for Less {
    type IsEqual = False;
    type IsLess = True;
    type Then<Tie: Order> = Self;
}

impl Order for Equal {
    type IsEqual = True;
    type IsLess = False;
    type Then<Tie: Order> = Tie;
}

impl Order for Greater {
    type IsEqual = False;
    type IsLess = False;
    type Then<Tie: Order> = Self;
}

/// A typenum unsigned integer that can be compared with any other.
pub trait Key: 'static {
    const VALUE: usize;
    type High: Key;
    type Low: Bool;
    type IsZero: Bool;
    type Next: Key;
    type Min<K: Key>: Key;
    /// How this compares with `K`; `Tie`, from the bits below, if they are equal.
    type Compare<K: Key, Tie: Order>: Order;
}

impl Key for UTerm {
    const VALUE: usize = 0;
    type High = UTerm;
    type Low = False;
    type IsZero = True;
    type Next = UInt<UTerm, True>;
    type Min<K: Key> = Self;
    type Compare<K: Key, Tie: Order> = IfOrder<K::IsZero, Tie, Less>;
}

impl<High: Key, Low: Bool> Key for UInt<High, Low> {
    const VALUE: usize = 2 * High::VALUE + Low::VALUE as usize;
    type High = High;
    type Low = Low;
    type IsZero = And<<High::High as Key>::IsZero, Not<Or<High::Low, Low>>>;
    type Next = UInt<IfKey<Low, High::Next, High>, Low::Not>;
    type Min<K: Key> = IfKey<Below<Self, K>, Self, K>;
    // Two bits at a step, since every walk ends in a comparison and shares the recursion limit with it.
    type Compare<K: Key, Tie: Order> = <High::High as Key>::Compare<
        <K::High as Key>::High,
        <High::Low as Bool>::Versus<<K::High as Key>::Low, Low::Versus<K::Low, Tie>>,
    >;
}

pub type Compare<A, B> = <A as Key>::Compare<B, Equal>;
pub type Same<A, B> = <Compare<A, B> as Order>::IsEqual;
pub type Below<A, B> = <Compare<A, B> as Order>::IsLess;
pub type AtLeast<A, B> = Not<Below<A, B>>;
pub type Max<A, B> = IfKey<Below<A, B>, B, A>;
pub type Min<A, B> = <A as Key>::Min<B>;

/// Declares type-level functions of a `$subject`, each as an alias for one projection.
///
/// A plain alias is pasted into every signature that uses it, and rustc then
/// works through all its parts at every call. A projection is worked out once
/// for each set of arguments. It also names its subject first, which is how
/// rustc chooses the argument that an error points at.
macro_rules! functions {
    (
        $functions:ident for $subject:ident: $kind:path;
        $($(#[$doc:meta])* $name:ident<$_subject:ident $(, $param:ident: $bound:path)*> $(: $gives:path)? = $body:ty;)*
    ) => {
        pub trait $functions {
            $(type $name<$($param: $bound),*> $(: $gives)?;)*
        }

        impl<$subject: $kind> $functions for $subject {
            $(type $name<$($param: $bound),*> = $body;)*
        }

        $($(#[$doc])* pub type $name<$subject $(, $param)*> = <$subject as $functions>::$name<$($param),*>;)*
    };
}
