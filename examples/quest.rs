//! The examples of Cardelli's Quest (sections 5 to 8), in this language.

#[path = "quest/higher.rs"]
mod higher;

use idealized_algol::prelude::*;

fn main() -> Result<(), Fault> {
    functions_and_state()?;
    exceptions_and_dynamics()?;
    subtypes()?;
    modules()?;
    higher::impredicativity()?;
    higher::list_interface()?;
    higher::subtypes()?;
    higher::first_class_modules()
}

fn functions_and_state() -> Result<(), Fault> {
    let fact =
        scir! { proc fact(val n: int) -> int { if n == 0 { 1 } else { n * fact(n - 1) } } fact(5) };
    println!("fact 5 = {}", fact.run()?);

    let gcd = scir! {
        fn(n: int, m: int) {
            do a: int = n {
                new b: int = m;
                loop { if a == b { exit } if a > b { a -= b } else { b -= a } }
            }
        }
    };
    println!("gcd(12, 20) = {}", gcd.call((12, 20))?);

    let sum = scir! { fn(a: view int) { do total: int { for x in a { total += x } } } };
    println!("array sum = {}", sum.call((&[0, 1, 2, 3, 4],))?);

    // A variable lives on the stack, so the object is handed to its client instead of being returned.
    let own_variable = scir! {
        type Object = {f: acc int -> comm, g: acc int -> comm};
        proc with_object(client: Object -> comm) {
            new x: int = 3;
            client(record { f = fn(r: acc int) { x += 1; r := x }, g = fn(r: acc int) { x += 2; r := x } })
        }
        fn(out: acc int) { with_object(fn(t: Object) { t.f(out); t.g(out) }) }
    };
    let mut results: Vec<i64> = Vec::new();
    own_variable.call((sink(|n| results.push(n)),))?;
    println!("own variable: {results:?}");
    Ok(())
}

fn exceptions_and_dynamics() -> Result<(), Fault> {
    let caught = scir! {
        try other: string { try e: int { raise e(55) } catch x { x + 5 } } catch { 1 }
    };
    println!("try = {}", caught.run()?);

    let narrowed = scir! {
        val d = dynamic(3);
        (case narrow::<int>(d) { 'some(n) => n, 'none => 0 }, case narrow::<bool>(d) { 'some => true, 'none => false })
    };
    println!("dynamic 3 as an int, and whether it is a bool: {:?}", narrowed.run()?);
    Ok(())
}

fn subtypes() -> Result<(), Fault> {
    let vehicle = scir! {
        proc age(object: {age: int}) -> int { object.age }
        age(record { age = 3, speed = 120 })
    };
    println!("a Vehicle as an Object has age {}", vehicle.run()?);

    let weekday = scir! {
        type Day = union { mon, tue, wed, thu, fri, sat, sun };
        type WeekDay = union { mon, tue, wed, thu, fri };
        proc is_weekend(day: Day) -> bool { case day { 'sat => true, 'sun => true, _ => false } }
        val today: WeekDay = 'wed;
        is_weekend(today)
    };
    println!("a WeekDay as a Day is at the weekend: {}", weekday.run()?);

    let car = scir! {
        proc object_id<A: {age: int}>(object: A) -> A { object }
        object_id(record { age = 3, speed = 120, fuel = "gas" }).fuel
    };
    println!("the bounded identity keeps a Car's fuel: {}", car.run()?);
    Ok(())
}

fn modules() -> Result<(), Fault> {
    // `t1.a + 1` and `t1.f(t2.a)` do not compile.
    let abstract_type = scir! {
        interface T { type A; a: A; f: A -> int }
        module t1: T { type A = int; let a = 0; proc f(x: A) -> int { x + 1 } }
        module t2: T { type A = bool; let a = false; proc f(x: A) -> int { if x { 0 } else { 1 } } }
        t1.f(t1.a)
    };
    println!("t1.f(t1.a) = {}", abstract_type.run()?);

    let diamond = scir! {
        interface A { type T; make: int -> T; value: T -> int }
        module a: A { type T = int; proc make(x: int) -> T { x } let value = make; }
        module b: {x: a.T} { let x = a.make(0); }
        module c: {f: a.T -> int} { proc f(x: a.T) -> int { a.value(x) + 1 } }
        module d: {z: int} { let z = c.f(b.x); }
        d.z
    };
    println!("the diamond import gives {}", diamond.run()?);
    Ok(())
}
