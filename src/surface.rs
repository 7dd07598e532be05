//! The macros. Each hands `$crate` to the parser, so they work under any name for this crate.

/// A closed phrase of PCF: expressions, functions, pairs and recursion, with no state.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let twice = pcf! { let twice = fn(f: int -> int, x: int) { f(f(x)) }; twice(succ, 40) };
/// assert_eq!(twice.run(), Ok(42));
/// ```
#[macro_export]
macro_rules! pcf {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Pcf, $($program)*) };
}

/// A closed phrase of Gödel's T: functions, naturals and the recursor. Every program ends.
///
/// ```
/// use idealized_algol::system_t;
///
/// let double = system_t! { fn(n: nat) { rec n -> nat { 0 => 0, succ(_) with y => succ(succ(y)) } } };
/// assert_eq!(double.call((21,)), Ok(42));
/// ```
#[macro_export]
macro_rules! system_t {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, SystemT, $($program)*) };
}

/// A closed phrase of Idealized ALGOL: PCF with commands, variables and arrays. Aliasing is allowed.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let double = ia! { proc add(a: var int, b: int) { a := a + b } fn(x: var int) { add(x, x) } };
/// let mut x = 21;
/// double.call((&mut x,))?;
/// assert_eq!(x, 42);
/// # Ok::<(), Fault>(())
/// ```
#[macro_export]
macro_rules! ia {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Ia, $($program)*) };
}

/// A closed phrase of Syntactic Control of Interference: phrases that must be apart share no identifier.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let (mut x, mut y) = (0, 0);
/// sci! { fn(x: var int, y: var int) { x := 1 || y := 2 } }.call((&mut x, &mut y))?;
/// assert_eq!((x, y), (1, 2));
/// # Ok::<(), Fault>(())
/// ```
#[macro_export]
macro_rules! sci {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Sci, $($program)*) };
}

/// A closed phrase of SCI Revisited: phrases that must be apart may share what both use passively.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let copy = scir! { fn(x: var int, y: var int, z: var int) { x := z || y := z } };
/// let (mut x, mut y, mut z) = (0, 0, 7);
/// copy.call((&mut x, &mut y, &mut z))?;
/// assert_eq!((x, y), (7, 7));
/// # Ok::<(), Fault>(())
/// ```
#[macro_export]
macro_rules! scir {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Scir, $($program)*) };
}

/// A closed expression or command of Modernized Algol: call by value, with scoped assignables.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// assert_eq!(ma! { dcl a := 20; x <- @a; a := x + 1; y <- @a; ret x + y + 1 }.run(), Ok(42));
/// ```
#[macro_export]
macro_rules! ma {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Ma, $($program)*) };
}

/// A closed expression or command of Modernized Algol with free assignables: every type is mobile.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let twice = fa! {
///     next <- { dcl a := 0; ret cmd { a += 1 } };
///     do next;
///     do next
/// };
/// assert_eq!(twice.run(), Ok(2));
/// ```
#[macro_export]
macro_rules! fa {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Fa, $($program)*) };
}

/// A closed expression or command of Concurrent Algol: processes that communicate on channels.
///
/// Its result may depend on the schedule; see [`with_seed`](crate::with_seed) and [`outcomes`](crate::outcomes).
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let handed = ca! { c <- newch::<int>(); spawn { emit(mk(c, 42)) }; sync(rcv(c)) };
/// assert_eq!(handed.run(), Ok(42));
/// ```
#[macro_export]
macro_rules! ca {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Ca, $($program)*) };
}

/// A closed expression or command of Distributed Algol: [`ca!`] with sites, which one process simulates.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// let fetched = da! {
///     site far;
///     c <- at far { c <- newch::<int>(); spawn { emit(mk(c, 42)) }; ret c };
///     at far { sync(rcv(c)) }
/// };
/// assert_eq!(fetched.run(), Ok(42));
/// ```
#[macro_export]
macro_rules! da {
    ($($program:tt)*) => { $crate::__private::phrase!($crate, Da, $($program)*) };
}

/// A phrase type, written in the surface syntax. `ty!(ma: …)` reads it as `ma!` does, and
/// likewise with `fa`, `ca` and `da`.
///
/// A name is a Rust type: either [`Data`](trait@crate::Data), or another phrase type.
///
/// ```
/// use idealized_algol::{ty, types::{Comm, Fun, Int, Var}};
///
/// type Step = ty!(var int -> comm);
/// let _: Option<Fun<Var<Int>, Comm>> = None::<Step>;
/// type List<T> = ty!(rec List union { nil, cons: { head: T, tail: List } });
/// ```
#[macro_export]
macro_rules! ty {
    ($($written:tt)*) => { $crate::__private::phrase_type!($crate, $($written)*) };
}

/// The [`Program`](crate::Program) of a dialect and a type, for a library's signatures.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// fn swap<T: Data>() -> program!(scir: var T -> var T -> comm) {
///     scir! { fn(a: var T, b: var T) { val t = a; a := b; b := t } }.boxed()
/// }
///
/// let (mut a, mut b) = ('a', 'b');
/// swap::<char>().call((&mut a, &mut b))?;
/// assert_eq!((a, b), ('b', 'a'));
/// # Ok::<(), Fault>(())
/// ```
#[macro_export]
macro_rules! program {
    (pcf: $($written:tt)*) => { $crate::Program<$crate::dialect::Pcf, $crate::ty!($($written)*)> };
    (ia: $($written:tt)*) => { $crate::Program<$crate::dialect::Ia, $crate::ty!($($written)*)> };
    (sci: $($written:tt)*) => { $crate::Program<$crate::dialect::Sci, $crate::ty!($($written)*)> };
    (scir: $($written:tt)*) => { $crate::Program<$crate::dialect::Scir, $crate::ty!($($written)*)> };
    (system_t: $($written:tt)*) => { $crate::Program<$crate::dialect::SystemT, $crate::ty!($($written)*)> };
    (ma: $($written:tt)*) => { $crate::Program<$crate::dialect::Ma, $crate::ty!(ma: $($written)*)> };
    (fa: $($written:tt)*) => { $crate::Program<$crate::dialect::Fa, $crate::ty!(fa: $($written)*)> };
    (ca: $($written:tt)*) => { $crate::Program<$crate::dialect::Ca, $crate::ty!(ca: $($written)*)> };
    (da: $($written:tt)*) => { $crate::Program<$crate::dialect::Da, $crate::ty!(da: $($written)*)> };
}

/// The [`Label`](crate::types::Label) with this name, for building records and unions by hand.
///
/// ```
/// use idealized_algol::{dialect::Pcf, label, rules::*};
///
/// let age = std::marker::PhantomData::<label!(age)>;
/// let person = field(age, constant::<Pcf, _>(3), empty_record());
/// assert_eq!(select(age, person).run(), Ok(3));
/// ```
#[macro_export]
macro_rules! label {
    ($name:ident) => {
        $crate::__private::label!($crate, $name)
    };
}

/// Declares identifiers of one dialect, for building phrases with the [rules](crate::rules).
///
/// Each `x: θ` gives a value `x`, which is an [`Ident`](crate::rules::Ident), and
/// a type `x`, which is its [`Name`](crate::context::Name). Declare all the
/// identifiers of a phrase together, outermost first. One that will name a
/// definition needs no type.
///
/// ```
/// use idealized_algol::{dialect::Pcf, identifiers, operator::Times, rules::*};
///
/// identifiers!(Pcf; n: int, square);
/// let product = binary(Times, n, n, here());
/// let square = defined_as(square, &product);
/// assert_eq!(lambda(n, let_in(square, product, square)).call((7,)), Ok(49));
/// ```
#[macro_export]
macro_rules! identifiers {
    ($dialect:ty; $($declarations:tt)*) => {
        $crate::__private::identifiers!($crate, ($dialect), $($declarations)*);
    };
}
