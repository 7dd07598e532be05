use idealized_algol::__private::{PhantomData, expansion, hole, judgements, settle_clashes, settle_passivity};
use idealized_algol::{Phrase, context, dialect::Scir, identifiers, rules::*, scir};

#[cfg(not(test))]
fn clash_cannot_be_settled_without_an_error() {
    identifiers!(Scir; settled: var int);
    let both = parallel(assign(settled, constant(1)), assign(settled, constant(2)));
    let closed = lambda(settled, settle_clashes(settled, both)); //~ type annotations needed
}

#[test]
fn clash_cannot_be_settled_without_an_error_twin() {
    identifiers!(Scir; settled: var int);
    let both = sequence(assign(settled, constant(1)), assign(settled, constant(2)));
    let closed = lambda(settled, settle_clashes(settled, both));
    assert!(closed.call((&mut 0,)).is_ok());
}

#[cfg(not(test))]
fn write_cannot_be_settled_without_an_error() {
    identifiers!(Scir; written: var int);
    let body = settle_passivity(written, assign(written, constant(1))); //~ type annotations needed
}

#[test]
fn write_cannot_be_settled_without_an_error_twin() {
    identifiers!(Scir; written: var int);
    let body = settle_passivity(written, deref(written));
    assert_eq!(lambda(written, body).call((&mut 3,)), Ok(3));
}

#[cfg(not(test))]
fn phrase_of_the_unknown_type_cannot_be_made() {
    let wild = sequence(skip(), idealized_algol::__private::unknown::<Scir, _>()); //~ type annotations needed
}

#[test]
fn phrase_of_the_unknown_type_cannot_be_made_twin() {
    assert!(sequence(skip(), skip::<Scir>()).run().is_ok());
}

#[cfg(not(test))]
fn dead_code_cannot_claim_a_judgement() {
    fn claim<D, G, T, P, U>(_: Phrase<D, G, T, P, U>) -> Phrase<D, context::Empty, T, P, U> {
        unreachable!()
    }
    identifiers!(Scir; claimed: var int);
    let rules = || claim(parallel(assign(claimed, deref(claimed)), assign(claimed, deref(claimed))));
    let closed = expansion((), rules); //~ is not satisfied //~ is not satisfied //~ is not satisfied
}

#[test]
fn dead_code_cannot_claim_a_judgement_twin() {
    fn claim<D, G, T, P, U>(_: Phrase<D, G, T, P, U>) -> Phrase<D, context::Empty, T, P, U> {
        unreachable!()
    }
    let rules = || claim(parallel(skip::<Scir>(), skip()));
    assert!(expansion((), rules).run().is_ok());
}

#[cfg(not(test))]
fn hole_cannot_be_filled_at_another_type() {
    let checked = judgements(&scir! { skip });
    let rules = || hole(PhantomData::<()>, checked);
    let closed = expansion(scir! { 1 }, rules); //~ is not satisfied //~ is not satisfied
}

#[test]
fn hole_cannot_be_filled_at_another_type_twin() {
    let checked = judgements(&scir! { skip });
    let rules = || hole(PhantomData::<()>, checked);
    assert!(expansion(scir! { skip }, rules).run().is_ok());
}

#[cfg(not(test))]
fn identifier_of_the_unknown_type_cannot_be_bound() {
    use idealized_algol::__private::{TheFirst, typed_as};
    identifiers!(Scir; wild);
    let _ = wild;
    let wild = typed_as(PhantomData::<(wild, TheFirst)>, &constant::<Scir, _>(1));
    let closed = lambda(wild, wild); //~ type annotations needed
}

#[test]
fn identifier_of_the_unknown_type_cannot_be_bound_twin() {
    use idealized_algol::__private::{TheFirst, typed_as};
    identifiers!(Scir; wild);
    let _ = wild;
    let wild = typed_as(PhantomData::<(wild, TheFirst)>, &pair(constant::<Scir, _>(1), skip()));
    let closed = lambda(wild, wild);
    assert_eq!(closed.call((5,)), Ok(5));
}

#[cfg(not(test))]
fn main() {}
