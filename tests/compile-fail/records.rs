use idealized_algol::prelude::*;

#[cfg(not(test))]
fn missing_field() {
    let _ = scir! {
        record { age = 3 }.speed //~ the field `speed` @ speed
    };
}

#[test]
fn missing_field_twin() {
    let twin = scir! {
        record { age = 3 }.age
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn record_with_too_few_fields() {
    let _ = scir! {
        (fn(v: {age: int, speed: int}) { v.age })(record { age = 3 }) //~ with the field
    };
}

#[test]
fn record_with_too_few_fields_twin() {
    let twin = scir! {
        (fn(v: {age: int, speed: int}) { v.age })(record { age = 3, speed = 1 })
    };
    assert_eq!(twin.run(), Ok(3));
}

#[cfg(not(test))]
fn field_of_the_wrong_type() {
    let _ = scir! {
        (fn(v: {age: int}) { 1 })(record { age = true }) //~ expected `int`, found `bool`
    };
}

#[test]
fn field_of_the_wrong_type_twin() {
    let twin = scir! {
        (fn(v: {age: int}) { 1 })(record { age = 3 })
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn fields_may_interfere() {
    let _ = scir! {
        new x: int; new y: int;
        let r = record { a = x := 1, b = y := 2 };
        r.a || r.b //~ interference x //~ interference y
    };
}

#[test]
fn fields_may_interfere_twin() {
    let twin = scir! {
        new x: int; new y: int;
        let r = record { a = x := 1, b = y := 2 };
        r.a ; r.b
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn objects_that_share_a_variable() {
    let _ = scir! {
        new m: int; new n: int;
        let counter = fn(c: var int) { record { bump = c := c + 1, get = deref(c) } };
        counter(m).bump || counter(m).bump //~ interference m
    };
}

#[test]
fn objects_that_share_a_variable_twin() {
    let twin = scir! {
        new m: int; new n: int;
        let counter = fn(c: var int) { record { bump = c := c + 1, get = deref(c) } };
        counter(n).bump || counter(m).bump
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn conversion_keeps_an_active_use_active() {
    let _ = scir! {
        new x: int; new y: int;
        let r = record { get = 1, set = x := 1, other = skip };
        (r as {other: comm}).other || y := x //~ interference x
    };
}

#[test]
fn conversion_keeps_an_active_use_active_twin() {
    let twin = scir! {
        new x: int; new y: int;
        let r = record { get = 1, set = x := 1, other = skip };
        y := (r as {get: int}).get || { val t = x; skip }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn import_hides_the_rest() {
    let _ = scir! {
        val y = 1; let b = record { x = 3 }; import b; x + y //~ unbound y
    };
}

#[test]
fn import_hides_the_rest_twin() {
    let twin = scir! {
        val y = 1; let b = record { x = 3 }; open b; x + y
    };
    assert_eq!(twin.run(), Ok(4));
}

#[cfg(not(test))]
fn variables_are_invariant() {
    let _ = scir! {
        type Object = {age: int}; type Car = {age: int, speed: int};
        proc replace(o: var Object) { o := record { age = 3 } }
        new car: Car;
        replace(car) //~ expected `var {age: int}`
    };
}

#[test]
fn variables_are_invariant_twin() {
    let twin = scir! {
        type Object = {age: int}; type Car = {age: int, speed: int};
        proc replace(o: var Object) { o := record { age = 3 } }
        new car: Object;
        replace(car)
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn arrays_are_invariant() {
    let _ = scir! {
        new a[1]: {age: int, speed: int}; (fn(v: array {age: int}) { skip })(a) //~ expected `array {age: int}`
    };
}

#[test]
fn arrays_are_invariant_twin() {
    let twin = scir! {
        new a[1]: {age: int}; (fn(v: array {age: int}) { skip })(a)
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn acceptors_are_not_covariant() {
    let _ = scir! {
        (fn(a: acc {age: int}) { skip })(fn(v: {age: int, speed: int}) { skip }) //~ expected `acc {age: int}`
    };
}

#[test]
fn acceptors_are_not_covariant_twin() {
    let twin = scir! {
        (fn(a: acc {age: int, speed: int, fuel: int}) { skip })(fn(v: {age: int, speed: int}) { skip })
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn case_must_be_exhaustive() {
    let _ = scir! {
        val d: union {mon, sat, sun} = 'mon; case d { 'mon => 1, 'sat => 2 } //~ does not cover
    };
}

#[test]
fn case_must_be_exhaustive_twin() {
    let twin = scir! {
        val d: union {mon, sat, sun} = 'mon; case d { 'mon => 1, _ => 2 }
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn case_of_a_variant_it_lacks() {
    let _ = scir! {
        val d: union {mon, sat} = 'mon; case d { 'tue => 1, 'mon => 2, 'sat => 3 } //~ with the variant
    };
}

#[test]
fn case_of_a_variant_it_lacks_twin() {
    let twin = scir! {
        val d: union {mon, sat} = 'mon; case d { 'mon => 2, 'sat => 3 }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn day_is_not_a_weekday() {
    let _ = scir! {
        val d: union {mon, sat} = 'mon; (fn(w: union {mon}) { 1 })(d) //~ has no variant
    };
}

#[test]
fn day_is_not_a_weekday_twin() {
    let twin = scir! {
        val d: union {mon, sat} = 'mon; (fn(w: union {mon, sat, sun}) { 1 })(d)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn union_has_no_initial_value() {
    let _ = scir! {
        new d: union {mon, sat}; skip //~ no value to start with
    };
}

#[test]
fn union_has_no_initial_value_twin() {
    let twin = scir! {
        new d: union {mon, sat} = 'mon; skip
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn no_conditional_record_of_arrays() {
    let _ = scir! {
        new a[1]: int; (if true { record { v = a } } else { record { v = a } }).v[0] := 1 //~ cannot be
    };
}

#[test]
fn no_conditional_record_of_arrays_twin() {
    let twin = scir! {
        new a[1]: int; (if true { record { v = a[0] } } else { record { v = a[0] } }).v := 1
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn expression_cannot_raise_outward() {
    let _ = scir! {
        new x: int; try e: int { x := do r: int { raise e(1) } } catch n { x := n } //~ passivity e
    };
}

#[test]
fn expression_cannot_raise_outward_twin() {
    let twin = scir! {
        new x: int; try e: int { raise e(1) } catch n { x := n }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn both_branches_raise_one_exception() {
    let _ = scir! {
        try e { raise e || raise e } catch { skip } //~ interference e
    };
}

#[test]
fn both_branches_raise_one_exception_twin() {
    let twin = scir! {
        try e { raise e || skip } catch { skip }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn exit_from_a_parallel_loop() {
    let _ = scir! {
        new a[2]: int; loop { par for (i, x) in a { exit } } //~ passivity exit
    };
}

#[test]
fn exit_from_a_parallel_loop_twin() {
    let twin = scir! {
        new a[2]: int; loop { for i in 0..2 { exit } }
    };
    assert_eq!(twin.run(), Ok(()));
}

#[cfg(not(test))]
fn main() {}
