//! Sections 3.2 and 3.3: implementations as arguments, and values that carry their operations.

use idealized_algol::prelude::*;

/// The client takes the parameterised module itself, and `reverse` works on any stack.
pub fn client_of_any_stack() -> Result<(), Fault> {
    let top = pcf! {
        type Operations<E, S> = {empty: S, push: E -> S -> S, pop: S -> union {none, some: (E, S)}};
        type Stack<E> = some<S> Operations<E, S>;
        module StackFromList<E>: Stack<E> {
            type S = rec List union { none, some: (E, List) };
            let empty = 'none;
            proc push(e: E, s: S) -> S { 'some((e, s)) }
            proc pop(s: S) -> S { s }
        }
        proc reverse<E, S>(stack: Operations<E, S>, x: S) -> S {
            proc onto(val y: S, val z: S) -> S {
                case stack.pop(y) { 'none => z, 'some((top, rest)) => onto(rest, stack.push(top, z)) }
            }
            onto(x, stack.empty)
        }
        proc client(stacks: for<E> Stack<E>) -> int {
            module ints = stacks::<int>;
            val s = ints.push(3, ints.push(2, ints.push(1, ints.empty)));
            case ints.pop(reverse(ints, s)) { 'some((top, _)) => top, 'none => 0 }
        }
        client(StackFromList)
    };
    println!("the top of 3, 2, 1 once reversed = {}", top.run()?);
    Ok(())
}

/// An atom has a procedure in it, so it cannot be stored. A list of atoms is its own fold instead.
pub fn mixed_list() -> Result<(), Fault> {
    let printed = pcf! {
        interface Atom { type T; value: T; print: T -> string }
        type Atoms = for<R> (Atom -> R -> R) -> R -> R;
        proc nil<R>(step: Atom -> R -> R, end: R) -> R { end }
        proc cons(head: Atom, tail: Atoms) -> Atoms {
            fn<R>(step: Atom -> R -> R, end: R) { step(head, tail(step, end)) }
        }
        proc print_atom(atom: Atom) -> string { module a = atom; a.print(a.value) }
        proc print_list(atoms: Atoms) -> string {
            atoms(fn(head: Atom, tail: string) { "[" + print_atom(head) + ", " + tail + "]" }, "[]")
        }
        let hello: Atom = record { value = "Hello", print = fn(text: string) { text } };
        let three: Atom = record { value = 3, print = fn(n: int) { string(n) } };
        print_list(cons(hello, cons(three, nil)))
    };
    println!("a mixed list: {}", printed.run()?);
    Ok(())
}
