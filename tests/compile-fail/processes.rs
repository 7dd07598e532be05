use idealized_algol::prelude::*;

#[cfg(not(test))]
fn assignable_among_processes() {
    let _ = ca! { dcl a := 1; spawn { a := 2; ret () } ret 1 }; //~ is not in the dialect
}

#[test]
fn assignable_among_processes_twin() {
    assert_eq!(fa! { dcl a := 1; a := 2; ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn assignable_spliced_among_processes() {
    let _ = ca! { #(fa! { dcl a := 1; @a }) }; //~ cannot be spliced
}

#[test]
fn assignable_spliced_among_processes_twin() {
    assert_eq!(ca! { #(ca! { ret 1 }) }.run(), Ok(1));
}

#[cfg(not(test))]
fn process_in_fa() {
    let _ = fa! { spawn { ret () } ret 1 }; //~ is not in the dialect
}

#[test]
fn process_in_fa_twin() {
    assert_eq!(ca! { spawn { ret () } ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn message_of_another_type() {
    let _ = ca! { c <- newch::<int>(); emit(mk(c, true)) }; //~ mismatched types
}

#[test]
fn message_of_another_type_twin() {
    assert_eq!(ca! { c <- newch::<bool>(); spawn { emit(mk(c, true)) } sync(rcv(c)) }.run(), Ok(true));
}

#[cfg(not(test))]
fn emitting_a_bare_value() {
    let _ = ca! { emit(1) }; //~ mismatched types
}

#[test]
fn emitting_a_bare_value_twin() {
    assert_eq!(ca! { c <- newch::<int>(); spawn { acc; ret () } emit(mk(c, 1)) }.run(), Ok(()));
}

#[cfg(not(test))]
fn syncing_on_a_channel() {
    let _ = ca! { c <- newch::<int>(); sync(c) }; //~ mismatched types
}

#[test]
fn syncing_on_a_channel_twin() {
    assert_eq!(ca! { c <- newch::<int>(); spawn { emit(mk(c, 1)) } sync(rcv(c)) }.run(), Ok(1));
}

#[cfg(not(test))]
fn process_with_a_result() {
    let _ = ca! { spawn { ret 1 } }; //~ mismatched types
}

#[test]
fn process_with_a_result_twin() {
    assert_eq!(ca! { spawn { ret 1; ret () } }.run(), Ok(()));
}

#[cfg(not(test))]
fn choice_of_two_types() {
    let _ = ca! { choose(never::<int>(), never::<bool>()) }; //~ mismatched types
}

#[test]
fn choice_of_two_types_twin() {
    assert_eq!(ca! { val e = choose(never::<int>(), wrap(never::<bool>(), fn(_: bool) { 0 })); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn wrapper_of_another_type() {
    let _ = ca! { wrap(never::<bool>(), succ) }; //~ mismatched types
}

#[test]
fn wrapper_of_another_type_twin() {
    assert_eq!(ca! { val e = wrap(never::<int>(), succ); 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn channel_of_a_subtype() {
    let _ = ca! { c <- newch::<union {a}>(); ret c as chan union {a, b} }; //~ mismatched types
}

#[test]
fn channel_of_a_subtype_twin() {
    assert_eq!(ca! { c <- newch::<union {a}>(); val e = rcv(c) as event union {a, b}; ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn site_in_ca() {
    let _ = ca! { at home { ret 1 } }; //~ is not in the dialect
}

#[test]
fn site_in_ca_twin() {
    assert_eq!(da! { at home { ret 1 } }.run(), Ok(1));
}

#[cfg(not(test))]
fn undeclared_site() {
    let _ = da! { at far { ret 1 } }; //~ unknown site `far`
}

#[test]
fn undeclared_site_twin() {
    assert_eq!(da! { site far; at far { ret 1 } }.run(), Ok(1));
}

#[cfg(not(test))]
fn sync_at_the_wrong_site() {
    let _ = da! { site far; c <- at far { newch::<int>() }; sync(rcv(c)) }; //~ belongs to `far`, but is used at `home`
}

#[test]
fn sync_at_the_wrong_site_twin() {
    assert_eq!(da! { site far; c <- at far { newch::<int>() }; at far { spawn { emit(mk(c, 1)) } sync(rcv(c)) } }.run(), Ok(1));
}

#[cfg(not(test))]
fn emit_at_the_wrong_site() {
    let _ = da! { site away; c <- newch::<int>(); at away { emit(mk(c, 1)) } }; //~ belongs to `home`, but is used at `away`
}

#[test]
fn emit_at_the_wrong_site_twin() {
    assert_eq!(da! { site away; c <- newch::<int>(); spawn { acc; ret () } at away { at home { emit(mk(c, 1)) } } }.run(), Ok(()));
}

#[cfg(not(test))]
fn call_at_the_wrong_site() {
    let _ = da! { site remote; proc[remote] one() -> int { ret 1 } call one() }; //~ belongs to `remote`, but is used at `home`
}

#[test]
fn call_at_the_wrong_site_twin() {
    assert_eq!(da! { site remote; proc[remote] one() -> int { ret 1 } at remote { call one() } }.run(), Ok(1));
}

#[cfg(not(test))]
fn spawn_at_the_wrong_site() {
    let _ = da! { site abroad; spawn(cmd[abroad] { ret () }) }; //~ belongs to `abroad`, but is used at `home`
}

#[test]
fn spawn_at_the_wrong_site_twin() {
    assert_eq!(da! { site abroad; at abroad { spawn(cmd[abroad] { ret () }) } }.run(), Ok(()));
}

#[cfg(not(test))]
fn choice_across_sites() {
    let _ = da! { site east, west; a <- at east { newch::<int>() }; b <- at west { newch::<int>() }; ret choose(rcv(a), rcv(b)) }; //~ an event at `east` and one at `west`
}

#[test]
fn choice_across_sites_twin() {
    assert_eq!(da! { site east; a <- at east { newch::<int>() }; b <- at east { newch::<int>() }; val e = choose(rcv(a), rcv(b)); ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn channel_of_another_site() {
    let _ = da! { site north; c <- newch::<int>(); ret c as chan[north] int }; //~ mismatched types
}

#[test]
fn channel_of_another_site_twin() {
    assert_eq!(da! { site north; c <- at north { newch::<int>() }; val d = c as chan[north] int; ret 1 }.run(), Ok(1));
}

#[cfg(not(test))]
fn arms_at_two_sites() {
    let _ = da! { site south; if true { cmd { ret 1 } } else { cmd[south] { ret 2 } } }; //~ mismatched types
}

#[test]
fn arms_at_two_sites_twin() {
    assert_eq!(da! { site south; if true { cmd { ret 1 } } else { cmd { at south { ret 2 } } } }.run(), Ok(1));
}

#[cfg(not(test))]
fn main() {}
