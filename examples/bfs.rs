//! A breadth-first search, with each level in parallel. Its tree is the same on any number of threads.
//!
//! The edges from node `v` are those from `start[v]` up to `start[v + 1]`, and edge `e` leads to `target[e]`.

use idealized_algol::prelude::*;

/// The parent of a node that no path reaches.
pub const NONE: usize = usize::MAX;

/// Each node's parent: the lowest node of the level before that has an edge to it. The root is its own.
pub fn search() -> program!(scir: view usize -> view usize -> usize -> seq usize) {
    scir! {
        fn(start: view usize, target: view usize, val root: usize) {
            new parent[len(start) - 1]: usize = #NONE;
            new way_in[len(parent)]: usize = #NONE;
            new frontier: seq usize = seq![root];
            parent[root] := root;
            while len(frontier) > 0 {
                val level = frontier;
                // Several edges may lead to one new node. The lowest wins, whichever thread is first.
                par for k in 0..len(level) reduce(min: way_in) {
                    for e in start[level[k]]..start[level[k] + 1] {
                        if parent[target[e]] == #NONE { way_in[target[e]] min= e }
                    }
                }
                // The winners make the next level. `+` joins sequences in the order of the rounds.
                frontier := seq![];
                par for k in 0..len(level) reduce(min: parent, +: frontier) {
                    for e in start[level[k]]..start[level[k] + 1] {
                        if way_in[target[e]] == e {
                            parent[target[e]] min= level[k];
                            frontier += seq![target[e]]
                        }
                    }
                }
            }
            seq(parent)
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    // 0 → 2, 1;  1 → 3;  2 → 3, 4;  3 → 0;  5 → 4
    let start: [usize; 7] = [0, 2, 3, 5, 6, 6, 7];
    let target: [usize; 7] = [2, 1, 3, 3, 4, 0, 4];
    for (node, parent) in search().call((&start, &target, 0))?.into_iter().enumerate() {
        match parent {
            NONE => println!("{node} is not reached"),
            parent => println!("{node} from {parent}"),
        }
    }
    Ok(())
}
