//! The examples in which polymorphic phrases, type operators and modules are passed about.

use idealized_algol::prelude::*;

/// Sections 5.2 and 5.3.
pub fn impredicativity() -> Result<(), Fault> {
    let identity = pcf! {
        proc id<A: phrase>(a: A) -> A { a }
        id::<for<A: phrase> A -> A>(id)(id::<int -> int>(succ))(2)
    };
    println!("the identity at its own type = {}", identity.run()?);

    let itself = pcf! {
        interface T { type A: passive; a: A; f: A -> int }
        module t2: T { type A = bool; let a = false; proc f(x: A) -> int { if x { 0 } else { 1 } } }
        module t3: T { type A = T; let a = t2; proc f(x: A) -> int { module inner = x; inner.f(inner.a) } }
        t3.f(t3.a)
    };
    println!("t3.f(t3.a) = {}", itself.run()?);
    Ok(())
}

/// Sections 6.1 and 6.2.
pub fn list_interface() -> Result<(), Fault> {
    let lengths = pcf! {
        interface List {
            type T<A>;
            nil: for<A> T<A>;
            cons: for<A> A -> T<A> -> T<A>;
            length: for<A> T<A> -> int
        }
        module list: List {
            type T<A> = rec B union { nil, cons: {head: A, tail: B} };
            let nil = 'nil;
            proc cons<A>(head: A, tail: T<A>) -> T<A> { 'cons(record { head = head, tail = tail }) }
            proc length<A>(val all: T<A>) -> int { case all { 'nil => 0, 'cons({tail}) => 1 + length(tail) } }
        }
        val flags = list.cons(true, list.cons(false, list.nil));
        (list.length(flags), list.length(list.cons(flags, list.nil)))
    };
    println!("the lengths of two abstract lists: {:?}", lengths.run()?);

    let chosen = pcf! {
        type False<Then, Else> = Else;
        type Cond<If<_, _>, Then, Else> = If<Then, Else>;
        'q' as Cond<False, int, char>
    };
    println!("a conditional on types chose a char: {}", chosen.run()?);
    Ok(())
}

/// Sections 7.5, 7.6 and 7.8.
pub fn subtypes() -> Result<(), Fault> {
    let ages = pcf! {
        type Object = {age: int};
        type Vehicle = {age: int, speed: int};
        type List<A> = rec List union { nil, cons: (A, List) };
        interface U { type A: Object; a: A; f: A -> int }
        module u: U { type A = Vehicle; let a = record { age = 3, speed = 120 }; proc f(x: A) -> int { x.speed } }
        proc total(val all: List<Object>) -> int { case all { 'nil => 0, 'cons((it, rest)) => it.age + total(rest) } }

        val fleet: List<Vehicle> = 'cons((record { age = 5, speed = 90 }, 'cons((record { age = 6, speed = 80 }, 'nil))));
        seq![u.a.age, u.f(u.a), total(fleet), case inspect::<List<Object>>(dynamic(fleet)) { 'some(all) => total(all), 'none => 0 }]
    };
    println!("partly abstract, and vehicles as objects: {:?}", ages.run()?);
    Ok(())
}

/// Sections 8.1 and 8.2.
pub fn first_class_modules() -> Result<(), Fault> {
    let area = pcf! {
        interface Shapes { type Size = (int, int); type T; make: Size -> T; area: T -> int }
        module lazy: Shapes { type T = Size; proc make(s: Size) -> T { s } proc area(s: T) -> int { s.0 * s.1 } }
        module eager: Shapes { type T = int; proc make(s: Size) -> T { s.0 * s.1 } proc area(n: T) -> int { n } }
        fn(is_eager: bool) {
            module shapes: Shapes = if is_eager { eager } else { lazy };
            shapes.area(shapes.make((6, 7) as Shapes.Size))
        }
    };
    println!("either module gives {} and {}", area.call((true,))?, area.call((false,))?);
    Ok(())
}
