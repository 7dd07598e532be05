use idealized_algol::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Data)]
struct Size {
    width: i64,
    height: i64,
}

#[derive(Clone, Debug, Default, PartialEq, Data)]
struct Window {
    size: Size,
}

#[derive(Clone, Debug, Default, PartialEq, Data)]
enum Shape {
    #[default]
    Dot,
    Square(i64),
}

#[cfg(not(test))]
fn arms_differ_at_a_field() {
    let _ = pcf! {
        (if true { record { name = 1 } } else { record { name = true } }).name //~ at `name`: expected `int`, found `bool` @ record
    };
}

#[test]
fn arms_differ_at_a_field_twin() {
    let twin = pcf! {
        (if true { record { name = 1 } } else { record { name = 2 } }).name
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn later_arm_is_a_union() {
    let _ = pcf! {
        (if true { record { name = 1 } } else if false { record { name = 2 } } else { 'none }).name //~ found `union {none}` @ 'none
    };
}

#[test]
fn later_arm_is_a_union_twin() {
    let twin = pcf! {
        (if true { record { name = 1 } } else if false { record { name = 2 } } else { record { name = 3 } }).name
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn payloads_of_arms_differ() {
    let _ = pcf! {
        val u = case 'no as union {no, yes} { 'no => 'some(1), 'yes => 'some("x") }; 1 //~ at `some`: expected `int`, found `string`
    };
}

#[test]
fn payloads_of_arms_differ_twin() {
    let twin = pcf! {
        val u = case 'no as union {no, yes} { 'no => 'some(1), 'yes => 'some(2) }; 1
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn arms_return_different_records() {
    let _ = ma! {
        r <- if true { ret record { name = 1 } } else { ret record { name = true } }; ret r.name //~ at `name`: expected `int`, found `bool`
    };
}

#[test]
fn arms_return_different_records_twin() {
    let twin = ma! {
        r <- if true { ret record { name = 1 } } else { ret record { name = 2 } }; ret r.name
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn elements_differ_at_a_field() {
    let _ = pcf! {
        len(seq![record { name = 1 }, record { name = true }]) //~ at `name`: expected `int`, found `bool`
    };
}

#[test]
fn elements_differ_at_a_field_twin() {
    let twin = pcf! {
        len(seq![record { name = 1 }, record { name = 2 }])
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn arm_lacks_an_expected_field() {
    let _ = pcf! {
        val r = if true { record { name = 1 } } else { record { nam = 2 } }; (fn(p: {name: int}) { p.name })(r) //~ with the field `name`, found `{nam: int}` @ r
    };
}

#[test]
fn arm_lacks_an_expected_field_twin() {
    let twin = pcf! {
        val r = if true { record { name = 1 } } else { record { name = 2 } }; (fn(p: {name: int}) { p.name })(r)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn arm_is_no_expected_variant() {
    let _ = pcf! {
        proc f(val n: int) -> union {none, some: int} { if n == 0 { 'non } else { 'some(n) } } 1 //~ has no variant `non` @ 'non
    };
}

#[test]
fn arm_is_no_expected_variant_twin() {
    let twin = pcf! {
        proc f(val n: int) -> union {none, some: int} { if n == 0 { 'none } else { 'some(n) } } 1
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn assignable_takes_another_record() {
    let _ = ma! {
        dcl a := record { name = 1 }; a := record { nam = 2 }; r <- @a; ret r.name //~ with the field `name`, found `{nam: int}`
    };
}

#[test]
fn assignable_takes_another_record_twin() {
    let twin = ma! {
        dcl a := record { name = 1 }; a := record { name = 2 }; r <- @a; ret r.name
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn assigned_field_is_missing() {
    let _ = scir! {
        new p: {age: int}; p.agee := 1; p.age //~ with the field `agee`, found `var {age: int}` @ agee
    };
}

#[test]
fn assigned_field_is_missing_twin() {
    let twin = scir! {
        new p: {age: int}; p.age := 1; p.age
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn record_is_an_operand() {
    let _ = pcf! {
        val r = record { name = 1 }; 1 + r //~ does not apply to `{name: int}` @ r
    };
}

#[test]
fn record_is_an_operand_twin() {
    let twin = pcf! {
        val r = record { name = 1 }; 1 + r.name
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn record_is_a_subscript() {
    let _ = pcf! {
        val r = record { name = 1 }; seq![5, 6][r] //~ expected an integer, found `{name: int}`
    };
}

#[test]
fn record_is_a_subscript_twin() {
    let twin = pcf! {
        val r = record { name = 1 }; seq![5, 6][r.name]
    };
    assert_eq!(twin.run(), Ok(6));
}

#[cfg(not(test))]
fn record_is_called() {
    let _ = pcf! {
        let r = record { next = succ }; r(1) //~ expected a procedure, found `{next: int -> int}`
    };
}

#[test]
fn record_is_called_twin() {
    let twin = pcf! {
        let r = record { next = succ }; r.next(1)
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn record_has_no_length() {
    let _ = pcf! {
        val r = record { items = seq![1] }; len(r) //~ found `{items: seq int}`
    };
}

#[test]
fn record_has_no_length_twin() {
    let twin = pcf! {
        val r = record { items = seq![1] }; len(r.items)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn record_of_commands_is_no_value() {
    let _ = scir! {
        val r = record { run = skip }; 1 //~ found `{run: comm}`
    };
}

#[test]
fn record_of_commands_is_no_value_twin() {
    let twin = scir! {
        let r = record { run = skip }; 1
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn procedure_gives_a_record_unannounced() {
    let _ = scir! {
        proc f() { record { name = 1 } } f().name //~ expected `comm`, found `{name: int}`
    };
}

#[test]
fn procedure_gives_a_record_unannounced_twin() {
    let twin = scir! {
        proc f() -> {name: int} { record { name = 1 } } f().name
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn type_variable_is_no_number() {
    let _ = pcf! {
        proc f<Item>(x: Item) -> int { x } f(1) //~ expected `int`, found `Item`
    };
}

#[test]
fn type_variable_is_no_number_twin() {
    let twin = pcf! {
        proc f<Item>(x: Item) -> Item { x } f(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn type_variable_is_not_supplied() {
    let _ = pcf! {
        proc f<Item>(x: int) -> int { x } f(1) //~ cannot infer the type argument `Item`
    };
}

#[test]
fn type_variable_is_not_supplied_twin() {
    let twin = pcf! {
        proc f<Item>(x: int) -> int { x } f::<int>(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn type_argument_is_out_of_bounds() {
    let _ = pcf! {
        proc f<Item: {age: int}>(x: int) -> int { x } f::<{size: int}>(1) //~ with the field `age`, found `{size: int}`
    };
}

#[test]
fn type_argument_is_out_of_bounds_twin() {
    let twin = pcf! {
        proc f<Item: {age: int}>(x: int) -> int { x } f::<{age: int}>(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn wrong_argument_is_not_also_uninferred() {
    let _ = pcf! {
        proc f<Item>(x: Item) -> Item { x } f(one) //~ unbound one
    };
}

#[test]
fn wrong_argument_is_not_also_uninferred_twin() {
    let twin = pcf! {
        proc f<Item>(x: Item) -> Item { x } f(1)
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn struct_has_a_field_at_another_type() {
    let _ = pcf! {
        (record { width = 1, height = true } as Size).width //~ with the fields of `Size`
    };
}

#[test]
fn struct_has_a_field_at_another_type_twin() {
    let twin = pcf! {
        (record { width = 1, height = 2 } as Size).width
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn struct_lacks_the_selected_field() {
    let _ = pcf! {
        (fn(s: Size) { s.widht })(#(Size::default())) //~ with the field `widht`, found `Size` @ widht
    };
}

#[test]
fn struct_lacks_the_selected_field_twin() {
    let twin = pcf! {
        (fn(s: Size) { s.width })(#(Size::default()))
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn struct_lacks_the_assigned_field() {
    let _ = scir! {
        new s: Size; s.widht := 1; s.width //~ `Size` has no field of this name @ widht
    };
}

#[test]
fn struct_lacks_the_assigned_field_twin() {
    let twin = scir! {
        new s: Size; s.width := 1; s.width
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn struct_is_no_record() {
    let _ = pcf! {
        (fn(s: Size) { (s as {width: int}).width })(#(Size::default())) //~ expected `{width: int}`, found `Size`
    };
}

#[test]
fn struct_is_no_record_twin() {
    let twin = pcf! {
        (fn(s: Size) { s.width })(#(Size::default()))
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn inner_struct_needs_its_own_as() {
    let _ = pcf! {
        (record { size = record { width = 1, height = 2 } } as Window).size.width //~ expected `Size`, found a record
    };
}

#[test]
fn inner_struct_needs_its_own_as_twin() {
    let twin = pcf! {
        (record { size = record { width = 1, height = 2 } as Size } as Window).size.width
    };
    assert_eq!(twin.run(), Ok(1));
}

#[cfg(not(test))]
fn enum_lacks_the_variant() {
    let _ = pcf! {
        case 'Sqare(2) as Shape { 'Dot => 0, 'Square(n) => n } //~ expected a variant of `Shape`
    };
}

#[test]
fn enum_lacks_the_variant_twin() {
    let twin = pcf! {
        case 'Square(2) as Shape { 'Dot => 0, 'Square(n) => n }
    };
    assert_eq!(twin.run(), Ok(2));
}

#[cfg(not(test))]
fn variant_of_the_enum_is_uncovered() {
    let _ = pcf! {
        case #(Shape::Dot) { 'Dot => 0 } //~ does not cover the variant `Square` of `Shape`
    };
}

#[test]
fn variant_of_the_enum_is_uncovered_twin() {
    let twin = pcf! {
        case #(Shape::Dot) { 'Dot => 0, 'Square(n) => n }
    };
    assert_eq!(twin.run(), Ok(0));
}

#[cfg(not(test))]
fn spliced_record_is_spelt_out() {
    let r = pcf! { record { age = 1 } };
    let _ = pcf! { #(r).0 }; //~ `record<(label<'a', 'g', 'e'>, int)>`
}

#[test]
fn spliced_record_is_spelt_out_twin() {
    let r = pcf! { record { age = 1 } };
    assert_eq!(pcf! { #(r).age }.run(), Ok(1));
}

#[cfg(not(test))]
fn record_result_blames_the_call() {
    let square = pcf! { fn(n: int, m: int) { record { width = n, height = m } } };
    let _ = square.call((1, 2)); //~ the program's result @ call
}

#[test]
fn record_result_blames_the_call_twin() {
    let square = pcf! { fn(n: int, m: int) { record { width = n, height = m } as Size } };
    assert_eq!(square.call((1, 2)), Ok(Size { width: 1, height: 2 }));
}

#[cfg(not(test))]
fn main() {}
