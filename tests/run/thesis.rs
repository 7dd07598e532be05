//! Listings of Warren's thesis, built from the rule functions with no program macro.

use idealized_algol::context::{Active, Clashing, Entry, Name, Passive, TypeOf, Unused, UseOf};
use idealized_algol::dialect::{Ia, Pcf, Sci, Scir};
use idealized_algol::rules::constants::{self as k, pred, succ, zero};
use idealized_algol::rules::{self, Typed, apply, disjoint, first, lambda, pair, promote, second};
use idealized_algol::types::{Int, PassiveType, Var};
use idealized_algol::{Phrase, identifiers, ty};
use static_assertions::{assert_impl_all, assert_not_impl_any, assert_type_eq_all};
use std::any::TypeId;

macro_rules! listing_5 {
    ($dialect:ty) => {{
        identifiers!($dialect; g: int -> int -> int, x: int, y: int);
        let is_done = apply(k::eq(), pair(y, zero()));
        let again = apply(apply(g, apply(succ(), x)), apply(pred(), y));
        lambda(g, lambda(x, lambda(y, apply(k::cond::<_, Int>(), pair(pair(is_done, x), again)))))
    }};
}

#[test]
fn listing_5_adds_by_recursion() {
    let add = apply(k::rec::<_, ty!(int -> int -> int)>(), listing_5!(Pcf));
    assert_eq!(apply(apply(add, apply(succ(), zero())), apply(succ(), zero())).run(), Ok(2));
    assert_eq!(add.call((20, 22)), Ok(42));
}

#[test]
fn listing_5_needs_promotion_under_interference_control() {
    assert_eq!(rules::rec(promote(listing_5!(Scir)), rules::here()).call((20, 22)), Ok(42));
}

#[test]
fn listing_11_increments_a_new_variable() {
    identifiers!(Ia; out: acc int, x: var int);
    let clear = apply(k::assign::<_, Int>(), pair(x, zero()));
    let increment =
        apply(k::assign::<_, Int>(), pair(x, apply(succ(), apply(k::deref::<_, Int>(), x))));
    let body = apply(k::sequence(), pair(clear, increment));
    assert_eq!(apply(k::new::<_, Int>(), lambda(x, body)).run(), Ok(()));

    let observed =
        apply(k::new::<_, Int>(), lambda(x, rules::sequence(body, rules::assign(out, x))));
    let mut seen = 0;
    lambda(out, observed).call((&mut seen,)).unwrap();
    assert_eq!(seen, 1);
}

#[test]
fn listing_18_assigns_in_parallel() {
    identifiers!(Sci; x: var int, y: var int);
    let one = apply(succ(), zero());
    let left = apply(k::assign::<_, Int>(), pair(x, one));
    let right = apply(k::assign::<_, Int>(), pair(y, one));
    let (mut a, mut b) = (0, 0);
    lambda(x, lambda(y, apply(k::parallel(), disjoint(left, right))))
        .call((&mut a, &mut b))
        .unwrap();
    assert_eq!((a, b), (1, 1));
}

#[test]
fn listing_22_has_the_context_of_listing_23() {
    identifiers!(Scir; x: var int, y: var int);
    let read = apply(k::deref::<_, Int>(), x);
    let clear = apply(k::assign::<_, Int>(), pair(x, zero()));
    let copy = apply(k::assign::<_, Int>(), pair(y, first(pair(read, clear))));
    let race = apply(k::parallel(), disjoint(clear, copy));
    let whole = pair(apply(succ(), read), race);
    assert_eq!(uses::<x, _>(&race), TypeId::of::<Clashing>());
    assert_eq!(uses::<y, _>(&second(whole)), TypeId::of::<Active>());
    assert_eq!(uses::<y, _>(&read), TypeId::of::<Unused>());

    type Listing23 = frunk_core::HList![Entry<y, Var<Int>, Passive>, Entry<x, Var<Int>, Passive>];
    assert_type_eq_all!(UseOf<Scir, Listing23, x>, UseOf<Scir, Listing23, y>, Passive);
    assert_type_eq_all!(TypeOf<Listing23, x>, TypeOf<Listing23, y>, Var<Int>);
    assert_type_eq_all!(<x as Name>::Number, typenum::U0);
    assert_type_eq_all!(<y as Name>::Number, typenum::U1);
    let listing_22: Phrase<Scir, Listing23, Int, _, _> = first(whole);
    assert_eq!(lambda(x, lambda(y, listing_22)).call((&mut 41, &mut 0)), Ok(42));
}

fn uses<N: Name, P: Typed>(_: &P) -> TypeId {
    TypeId::of::<UseOf<P::Dialect, P::Context, N>>()
}

assert_impl_all!(ty!(int): PassiveType);
assert_impl_all!(ty!(()): PassiveType);
assert_impl_all!(ty!(view int): PassiveType);
assert_impl_all!(ty!(comm -> bool): PassiveType);
assert_impl_all!(ty!(comm => comm): PassiveType);
assert_impl_all!(ty!((int, real)): PassiveType);
assert_impl_all!(ty!([int, real]): PassiveType);
assert_impl_all!(ty!({a: int, f: var int => comm}): PassiveType);
assert_not_impl_any!(ty!(comm): PassiveType);
assert_not_impl_any!(ty!(acc int): PassiveType);
assert_not_impl_any!(ty!(var int): PassiveType);
assert_not_impl_any!(ty!(array int): PassiveType);
assert_not_impl_any!(ty!(exception int): PassiveType);
assert_not_impl_any!(ty!(int -> comm): PassiveType);
assert_not_impl_any!(ty!((int, comm)): PassiveType);
assert_not_impl_any!(ty!([comm, int]): PassiveType);
assert_not_impl_any!(ty!({a: int, c: comm}): PassiveType);
