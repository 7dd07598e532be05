case! { pair_is_data in [pcf, ia, scir] result gives "2":
    proc id<A>(x: A) -> A { x } id((1, 2)).1
}

case! { instance_at_a_function in [pcf, ia] result gives "4":
    proc twice<A: phrase>(f: A -> A, x: A) -> A { f(f(x)) } twice(fn(g: int -> int, n: int) {
    g(g(n)) }, succ)(0)
}

case! { instance_at_a_command in [ia] result gives "4":
    proc twice<A: phrase>(f: A -> A, x: A) -> A { f(f(x)) } do x: int { twice::<comm>(fn(c: comm) {
    c; c }, x := x + 1) }
}

case! { rank_two in [pcf, ia, scir] result gives "3":
    proc id<A>(x: A) -> A { x } proc both(f: for<B> B -> B) -> int { if f(true) { f(3) } else { 0 }
    } both(id)
}

case! { rank_two_through_a_recursion in [pcf, ia, scir] result gives "7":
    proc id<A>(x: A) -> A { x } proc go(f: for<A> A -> A, val n: int) -> int { if n == 0 { f(7) }
    else { go(f, n - 1) } } go(id, 3)
}

case! { identity_at_its_own_type in [pcf] result gives "3":
    proc id<A: phrase>(x: A) -> A { x } let same = id::<for<A: phrase> A -> A>(id); same(3)
}

case! { passive_phrase_may_be_shared in [scir] result gives "2":
    proc dup<A: passive>(x: A) -> [A, A] { [x, x] } dup(succ).1(1)
}

case! { bounded_abstract_type in [pcf, ia, scir] result gives "3":
    interface I { type T: {age: int}; make: T } module m: I { type T = {age: int, speed: int}; let
    make = record { age = 3, speed = 9 }; } m.make.age
}

case! { nested_patterns in [pcf, ia, scir] result gives "2":
    val n = 's('s('z)) as rec N union {z, s: N}; case n { 'z => 0, 's('z) => 1, 's('s(_)) => 2 }
}
