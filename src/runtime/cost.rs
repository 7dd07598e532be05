//! Work, span and the series-parallel graph of a measured run.

use std::cell::RefCell;
use std::fmt::Write;

/// The most work for which the graph is kept.
const GRAPH_LIMIT: u64 = 2000;

/// What a run cost, from [`Phrase::measure`](crate::Phrase::measure).
///
/// One unit goes to each operator, predefined function, conversion or Rust
/// function applied, each assignment, `raise`, `push`, `pop`, `seq(P)` and
/// `assert`, each test of an `if`, `while` or `case` arm, each round of `for` or
/// `loop`, each call of a recursive procedure, each array made, and each `||`,
/// `par` or `par for` started. A `seq![…]` costs the `+`s that join its elements.
/// Everything else is free, including `dbg`, `break`, `continue` and `return`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    work: u64,
    span: u64,
    nodes: Vec<&'static str>,
    edges: Vec<(usize, usize)>,
}

impl Cost {
    /// All the units: the time on one processor.
    #[must_use]
    pub fn work(&self) -> u64 {
        self.work
    }

    /// The units on the longest chain: the time on any number of processors.
    #[must_use]
    pub fn span(&self) -> u64 {
        self.span
    }

    /// The cost graph in Graphviz DOT, with a node for each unit; `None` if the work is over 2,000.
    #[must_use]
    pub fn to_dot(&self) -> Option<String> {
        if self.work > GRAPH_LIMIT {
            return None;
        }
        let mut dot: String = String::from("digraph cost {\n");
        dot += "  node [shape=box, style=rounded, fontname=monospace, height=0.3, width=0.4];\n";
        for (index, name) in self.nodes.iter().enumerate() {
            writeln!(dot, "  n{index} [label={name:?}];").ok()?;
        }
        for (from, to) in &self.edges {
            writeln!(dot, "  n{from} -> n{to};").ok()?;
        }
        Some(dot + "}\n")
    }
}

/// Where a chain of units has got to.
#[derive(Clone, Default)]
struct Frontier {
    span: u64,
    last_nodes: Vec<usize>,
}

struct Fork {
    start: Frontier,
    joined: Frontier,
}

#[derive(Default)]
struct Tape {
    cost: Cost,
    frontier: Frontier,
    open_forks: Vec<Fork>,
}

scoped_tls::scoped_thread_local!(static TAPE: RefCell<Tape>);

fn with_tape(edit: impl FnOnce(&mut Tape)) {
    TAPE.with(|tape| edit(&mut tape.borrow_mut()));
}

pub fn record<R>(run: impl FnOnce() -> R) -> (R, Cost) {
    let tape: RefCell<Tape> = RefCell::default();
    let result: R = TAPE.set(&tape, run);
    let Tape { cost, frontier, .. } = tape.into_inner();
    (result, Cost { span: frontier.span, ..cost })
}

pub fn step(name: &'static str) {
    with_tape(|Tape { cost, frontier, .. }| {
        cost.work += 1;
        frontier.span += 1;
        if cost.work <= GRAPH_LIMIT {
            let node: usize = cost.nodes.len();
            cost.nodes.push(name);
            cost.edges.extend(frontier.last_nodes.drain(..).map(|last| (last, node)));
            frontier.last_nodes.push(node);
        } else {
            frontier.last_nodes.clear();
        }
    });
}

/// Counts the [`branch`]es that `branches` runs as parallel.
pub fn fork<R>(name: &'static str, branches: impl FnOnce() -> R) -> R {
    step(name);
    with_tape(|tape| {
        tape.open_forks.push(Fork { start: tape.frontier.clone(), joined: Frontier::default() });
    });
    let result: R = branches();
    with_tape(|tape| {
        if let Some(fork) = tape.open_forks.pop().filter(|it| it.joined.span > it.start.span) {
            tape.frontier = fork.joined;
        }
    });
    result
}

pub fn branch<R>(body: impl FnOnce() -> R) -> R {
    let result: R = body();
    with_tape(|Tape { frontier, open_forks, .. }| {
        let Some(Fork { start, joined }) = open_forks.last_mut() else { return };
        let end: Frontier = std::mem::replace(frontier, start.clone());
        if end.span > start.span {
            joined.span = joined.span.max(end.span);
            joined.last_nodes.extend(end.last_nodes);
        }
    });
    result
}
