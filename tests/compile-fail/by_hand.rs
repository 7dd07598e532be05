use idealized_algol::dialect::*;
use idealized_algol::rules::{constants::succ, constants::zero, *};
use idealized_algol::{identifiers, ty};

#[cfg(not(test))]
fn open_phrase_cannot_run() {
    identifiers!(Pcf; total: int);
    let result = apply(succ(), total).run(); //~ unbound total
}

#[test]
fn open_phrase_cannot_run_twin() {
    identifiers!(Pcf; total: int);
    let result = lambda(total, apply(succ(), total)).call((1,));
    assert_eq!(result, Ok(2));
}

#[cfg(not(test))]
fn one_identifier_at_two_types() {
    identifiers!(Pcf; item: int);
    let other = identifier::<Pcf, item, ty!(bool)>();
    let both = pair(item, other); //~ not one identifier
}

#[test]
fn one_identifier_at_two_types_twin() {
    identifiers!(Pcf; item: int);
    let other = identifier::<Pcf, item, ty!(int)>();
    let both = pair(item, other);
    assert_eq!(lambda(item, both).call((1,)), Ok((1, 1)));
}

#[cfg(not(test))]
fn binder_at_another_type() {
    identifiers!(Pcf; item: int);
    let other = identifier::<Pcf, item, ty!(bool)>();
    let identity = lambda(other, item); //~ not one identifier
}

#[test]
fn binder_at_another_type_twin() {
    identifiers!(Pcf; item: int);
    let other = identifier::<Pcf, item, ty!(int)>();
    let identity = lambda(other, item);
    assert_eq!(identity.call((1,)), Ok(1));
}

#[cfg(not(test))]
fn two_identifiers_with_one_number() {
    identifiers!(Scir; left: var int);
    identifiers!(Scir; right: var int);
    let both = sequence(assign(left, zero()), assign(right, zero())); //~ not one identifier
}

#[test]
fn two_identifiers_with_one_number_twin() {
    identifiers!(Scir; left: var int, right: var int);
    let both = sequence(assign(left, zero()), assign(right, zero()));
    assert!(lambda(left, lambda(right, both)).call((&mut 1, &mut 1)).is_ok());
}

#[cfg(not(test))]
fn clashing_identifier_cannot_be_bound() {
    identifiers!(Scir; total: var int);
    let both = parallel(assign(total, zero()), assign(total, zero()));
    let closed = lambda(total, both); //~ interference total
}

#[test]
fn clashing_identifier_cannot_be_bound_twin() {
    identifiers!(Scir; total: var int);
    let both = sequence(assign(total, zero()), assign(total, zero()));
    let closed = lambda(total, both);
    assert!(closed.call((&mut 1,)).is_ok());
}

#[cfg(not(test))]
fn promoted_procedure_writes_outside() {
    identifiers!(Scir; total: var int, other: var int);
    let promoted = promote(lambda(other, assign(total, other))); //~ passivity total
}

#[test]
fn promoted_procedure_writes_outside_twin() {
    identifiers!(Scir; total: var int, other: var int);
    let promoted = promote(lambda(other, assign(other, total)));
    assert_eq!(promoted.explain().phrase_type(), "var int => comm");
}

#[cfg(not(test))]
fn argument_of_the_wrong_type() {
    let wrong = apply(succ::<Pcf>(), constant(true)); //~ expected `int`, found `bool`
}

#[test]
fn argument_of_the_wrong_type_twin() {
    let wrong = apply(succ::<Pcf>(), constant(1));
    assert_eq!(wrong.run(), Ok(2));
}

#[cfg(not(test))]
fn parallel_in_a_dialect_that_aliases() {
    let both = parallel(skip::<Ia>(), skip()); //~ not in the dialect
}

#[test]
fn parallel_in_a_dialect_that_aliases_twin() {
    let both = parallel(skip::<Sci>(), skip());
    assert!(both.run().is_ok());
}

#[cfg(not(test))]
fn binder_would_capture_a_definition() {
    identifiers!(Scir; shared: var int, other: var int, bump);
    let definition = assign(shared, zero());
    let bump = defined_as(bump, &definition);
    let hidden = lambda(shared, bump); //~ cannot be bound inside the scope
}

#[test]
fn binder_would_capture_a_definition_twin() {
    identifiers!(Scir; shared: var int, other: var int, bump);
    let definition = assign(shared, zero());
    let bump = defined_as(bump, &definition);
    let hidden = lambda(shared, lambda(other, let_in(bump, definition, bump)));
    assert!(hidden.call((&mut 1, &mut 1)).is_ok());
}

#[cfg(not(test))]
fn main() {}
