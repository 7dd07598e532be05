//! Recursion, and recursive data.

pub mod fibonacci {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        scir! { proc fib(val n: int) -> int { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } } fib }.call((n,))
    }

    pub fn rust(n: i64) -> i64 {
        if n < 2 { n } else { rust(n - 1) + rust(n - 2) }
    }
}

/// A recursion that is deep, and mostly in tail position.
pub mod ackermann {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let ackermann = scir! {
            proc a(val m: int, val n: int) -> int {
                if m == 0 { n + 1 } else if n == 0 { a(m - 1, 1) } else { a(m - 1, a(m, n - 1)) }
            }
            a
        };
        ackermann.call((3, n))
    }

    fn a(m: i64, n: i64) -> i64 {
        match (m, n) {
            (0, _) => n + 1,
            (_, 0) => a(m - 1, 1),
            _ => a(m - 1, a(m, n - 1)),
        }
    }

    pub fn rust(n: i64) -> i64 {
        a(std::hint::black_box(3), n)
    }
}

pub mod takeuchi {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<i64, Fault> {
        let takeuchi = scir! {
            proc t(val x: int, val y: int, val z: int) -> int {
                if y < x { t(t(x - 1, y, z), t(y - 1, z, x), t(z - 1, x, y)) } else { z }
            }
            t
        };
        takeuchi.call((3 * n, 2 * n, n))
    }

    fn t(x: i64, y: i64, z: i64) -> i64 {
        if y < x { t(t(x - 1, y, z), t(y - 1, z, x), t(z - 1, x, y)) } else { z }
    }

    pub fn rust(n: i64) -> i64 {
        t(3 * n, 2 * n, n)
    }
}

/// Recursion with `var` and array parameters.
pub mod hanoi {
    use idealized_algol::prelude::*;

    pub fn algol(n: i64) -> Result<(i64, [i64; 3]), Fault> {
        let solve = scir! {
            proc carry(val n: int, val from: int, val to: int, pegs: array int, moves: var int) {
                if n > 0 {
                    val spare = 3 - from - to;
                    carry(n - 1, from, spare, pegs, moves);
                    pegs[from] := pegs[from] - 1; pegs[to] := pegs[to] + 1; moves := moves + 1;
                    carry(n - 1, spare, to, pegs, moves)
                }
            }
            carry
        };
        let (mut moves, mut pegs): (i64, [i64; 3]) = (0, [n, 0, 0]);
        solve.call((n, 0, 2, &mut pegs[..], &mut moves))?;
        Ok((moves, pegs))
    }

    fn carry(n: i64, from: usize, to: usize, pegs: &mut [i64], moves: &mut i64) {
        if n > 0 {
            let spare: usize = 3 - from - to;
            carry(n - 1, from, spare, pegs, moves);
            pegs[from] -= 1;
            pegs[to] += 1;
            *moves += 1;
            carry(n - 1, spare, to, pegs, moves);
        }
    }

    pub fn rust(n: i64) -> (i64, [i64; 3]) {
        let (mut moves, mut pegs): (i64, [i64; 3]) = (0, [n, 0, 0]);
        carry(n, 0, 2, std::hint::black_box(&mut pegs[..]), &mut moves);
        (moves, pegs)
    }
}

/// Builds a tree, walks it and drops it.
pub mod binary_tree {
    use idealized_algol::prelude::*;

    pub fn algol(depth: i64) -> Result<i64, Fault> {
        let total = scir! {
            type Tree = rec T union { leaf, node: {left: T, key: int, right: T} };
            proc make(val depth: int) -> Tree {
                if depth == 0 { 'leaf } else { 'node(record { left = make(depth - 1), key = depth, right = make(depth - 1) }) }
            }
            proc total(val t: Tree) -> int { case t { 'leaf => 0, 'node(n) => total(n.left) + n.key + total(n.right) } }
            fn(val depth: int) { total(make(depth)) }
        };
        total.call((depth,))
    }

    struct Node {
        left: Tree,
        key: i64,
        right: Tree,
    }

    type Tree = Option<Box<Node>>;

    fn make(depth: i64) -> Tree {
        (depth > 0)
            .then(|| Box::new(Node { left: make(depth - 1), key: depth, right: make(depth - 1) }))
    }

    fn total(tree: &Tree) -> i64 {
        tree.as_ref().map_or(0, |node| total(&node.left) + node.key + total(&node.right))
    }

    pub fn rust(depth: i64) -> i64 {
        total(&make(depth))
    }
}
