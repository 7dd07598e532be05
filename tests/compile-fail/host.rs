use idealized_algol::prelude::*;

#[cfg(not(test))]
fn argument_of_the_wrong_type() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call((1.5_f64,)); //~ mismatched types @ 1.5_f64
}

#[test]
fn argument_of_the_wrong_type_twin() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call((1,));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn too_few_arguments() {
    let p = scir! { fn(n: int, m: int) { n } };
    let result = p.call((1,)); //~ mismatched types @ (1,)
}

#[test]
fn too_few_arguments_twin() {
    let p = scir! { fn(n: int, m: int) { n } };
    let result = p.call((1, 2));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn too_many_arguments() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call((1, 2)); //~ mismatched types @ (1, 2)
}

#[test]
fn too_many_arguments_twin() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call((1,));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn argument_outside_a_tuple() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call(1_i64); //~ mismatched types @ 1_i64
}

#[test]
fn argument_outside_a_tuple_twin() {
    let p = scir! { fn(n: int) { n } };
    let result = p.call((1,));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn running_a_procedure() {
    let result = scir! { fn(n: int) { n } }.run(); //~ too few arguments
}

#[test]
fn running_a_procedure_twin() {
    let result = scir! { fn(n: int) { n } }.call((1,));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn same_variable_twice() {
    let p = scir! { fn(a: var int, b: var int) { a := 1 || b := 2 } };
    let (mut x, mut y) = (0, 0);
    let result = p.call((&mut x, &mut x)); //~ more than once
}

#[test]
fn same_variable_twice_twin() {
    let p = scir! { fn(a: var int, b: var int) { a := 1 || b := 2 } };
    let (mut x, mut y) = (0, 0);
    let result = p.call((&mut x, &mut y));
    assert_eq!((result, x, y), (Ok(()), 1, 2));
}

#[cfg(not(test))]
fn shared_slice_for_an_array() {
    let p = scir! { fn(a: array int) { len(a) } };
    let result = p.call((&[1_i64][..],)); //~ cannot take `&[i64]`
}

#[test]
fn shared_slice_for_an_array_twin() {
    let p = scir! { fn(a: view int) { len(a) } };
    let result = p.call((&[1_i64][..],));
    assert_eq!(result, Ok(1));
}

#[cfg(not(test))]
fn both_branches_read_one_source() {
    let p = scir! {
        fn(input: source int, x: var int, y: var int) { input(x) || input(y) } //~ interference input
    };
}

#[test]
fn both_branches_read_one_source_twin() {
    let p = scir! {
        fn(input: source int, x: var int, y: var int) { input(x) ; input(y) }
    };
    assert!(p.call((source(|| 1), &mut 0, &mut 0)).is_ok());
}

#[cfg(not(test))]
fn aliasing_procedure_spliced_into_scir() {
    let add = ia! { fn(a: var int) { a := a + 1 } };
    let p = scir! { new x: int; #add(x) }; //~ cannot be spliced into `Scir`
}

#[test]
fn aliasing_procedure_spliced_into_scir_twin() {
    let add = sci! { fn(a: var int) { a := a + 1 } };
    let p = scir! { new x: int; #add(x) };
    assert!(p.run().is_ok());
}

#[cfg(not(test))]
fn parallel_procedure_spliced_into_ia() {
    let both = scir! { fn(a: var int, b: var int) { a := 1 || b := 2 } }.boxed::<ty!(var int -> var int -> comm)>();
    let p = ia! { new x: int; new y: int; #both(x, y) }; //~ cannot be spliced into `Ia`
}

#[test]
fn parallel_procedure_spliced_into_ia_twin() {
    let both = scir! { fn(a: var int, b: var int) { a := 1 || b := 2 } }.boxed::<ty!(var int -> var int -> comm)>();
    let p = scir! { new x: int; new y: int; #both(x, y) };
    assert!(p.run().is_ok());
}

#[cfg(not(test))]
fn splice_of_a_type_that_is_not_data() {
    let n = 3_u128;
    let p = scir! { #n + 1 }; //~ `u128` cannot be spliced
}

#[test]
fn splice_of_a_type_that_is_not_data_twin() {
    let n = 3_i64;
    let p = scir! { #n + 1 };
    assert_eq!(p.run(), Ok(4));
}

#[cfg(not(test))]
fn rust_around_a_wrong_program_is_left_alone() {
    let text: String = pcf! { ("a").0 }.run().unwrap(); //~ expected a pair
}

#[test]
fn rust_around_a_wrong_program_is_left_alone_twin() {
    let text: String = pcf! { ("a", 1).0 }.run().unwrap();
    assert_eq!(text, "a");
}

#[cfg(not(test))]
fn splice_of_the_wrong_type() {
    let n = 2.5;
    let p = scir! { 1 + #n }; //~ expected `f64`, found `int`
}

#[test]
fn splice_of_the_wrong_type_twin() {
    let n = 2;
    let p = scir! { 1 + #n };
    assert_eq!(p.run(), Ok(3));
}

#[cfg(not(test))]
fn operator_that_the_rust_type_lacks() {
    #[derive(Clone, Default, PartialEq)]
    struct Colour;
    impl Data for Colour {}
    let p = scir! { #(Colour) < #(Colour) }; //~ does not apply
}

#[test]
fn operator_that_the_rust_type_lacks_twin() {
    #[derive(Clone, Default, PartialEq)]
    struct Colour;
    impl Data for Colour {}
    let p = scir! { #(Colour) == #(Colour) };
    assert_eq!(p.run(), Ok(true));
}

#[cfg(not(test))]
fn main() {}
