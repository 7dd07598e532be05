//! The typing rules, one function each. The macros expand to these.
//!
//! A function's arguments are the phrases above the line, its `where` clause
//! holds the side conditions, and its result type is the judgement below the
//! line. In the rules as drawn, `Γ, Δ` shares (rule 3) and `Γ ∗ Δ` keeps apart
//! (rule 4). Every conclusion of passive type has its context made passive
//! (rule 2), and every premise may convert to the type shown.
//!
//! ```
//! use idealized_algol::{dialect::Scir, identifiers, rules::*};
//!
//! identifiers!(Scir; x: var int, y: var int);
//! let body = parallel(assign(x, constant(1)), assign(y, constant(2)));
//! let (mut a, mut b) = (0, 0);
//! lambda(x, lambda(y, body)).call((&mut a, &mut b))?;
//! assert_eq!((a, b), (1, 2));
//! # Ok::<(), idealized_algol::Fault>(())
//! ```

mod arrays;
pub(crate) mod blame;
mod commands;
pub mod concurrent;
pub mod constants;
mod declarations;
pub(crate) mod doubts;
mod exits;
pub(crate) mod expansion;
mod expressions;
pub mod free;
mod functions;
mod generics;
mod grids;
pub(crate) mod holes;
mod loops;
pub mod modernized;
mod naturals;
mod packages;
mod parallel_loops;
pub(crate) mod parts;
mod records;
pub(crate) mod rust_functions;
mod sequences;
pub(crate) mod splice;

pub use crate::literal::Literal;
pub use crate::phrase::{Ident, Identifier, Typed, counter, defined_as, identifier, own};
pub use crate::runtime::fault::{Site, here};
pub use crate::verdict::Holds;
pub use arrays::{extent, index, len, new_array, own_index, par_for, par_for_by, split};
pub use commands::{assertion, assign, do_block, parallel, sequence, skip};
pub use declarations::{let_in, let_parts, let_shared, new_var, recursive, val};
pub use exits::{escape, leave, raise, repeat, try_catch};
pub use expressions::{
    and, binary, constant, deref, if_else, initial, inspect, negate, not, or, primitive, unary,
};
pub use functions::{
    apply, ascribe, disjoint, first, lambda, pair, promote, rec, second, val_lambda,
};
pub use generics::{generalize, infer, instantiate, seal};
pub use grids::{
    between, element, len_of_axis, new_grid, onwards, own_element, own_position, part, part_named,
    position, serial,
};
pub use loops::{for_each, for_loop, for_range, while_loop};
pub use naturals::recursor;
pub use packages::{contents_named, open_package, package};
pub use parallel_loops::{claim, claim_to_read, par_range, reduce, reduce_again, round};
pub use records::{
    component, dynamic, empty_record, field, inspect_dynamic, narrow, only, pack, select, unpack,
    variant, when,
};
pub use rust_functions::Adapted;
pub use sequences::{empty_seq, pop, push, singleton, to_seq};
pub use splice::{Splice, splice};

// Rules that are of use only to the macros.
#[doc(hidden)]
pub use {arrays::chunk_width, functions::call};

/// What every file of rules needs.
pub(crate) mod vocabulary {
    pub use crate::context::assumption::Ordinary;
    pub use crate::context::list::{Agree, Apart, At, Captures, Names, Passives, Share, Without};
    pub use crate::context::premises::{AllPassive, Bindable, Closed};
    pub use crate::context::{Context, Empty};
    pub(crate) use crate::dialect::{
        CallsByName, CallsByValue, Communicating, Dialect, Features, HasTypeVariables, Imperative,
        OnHeap, OnStack, Recursing, Separating, Total,
    };
    pub use crate::logic::{False, True};
    pub use crate::phrase::{Identifier, Phrase, Proof, Proved, Step, Typed};
    pub use crate::runtime::fault::Site;
    pub use crate::types::premises::*;
    pub use crate::types::*;
    pub use crate::verdict::{Certain, Holds};
    pub use std::marker::PhantomData;

    /// A phrase with no premises and no free identifiers.
    pub type Axiom<D, T, Term> = Phrase<D, Empty, T, Proved<D, Empty, T, Term>, ()>;

    /// Names a computed type.
    pub trait Equals {
        type It;
    }

    impl<T> Equals for T {
        type It = T;
    }

    /// The context `G` of a phrase once it is converted to type `T`.
    pub type As<D, G, T> = At<G, T, D>;

    /// The context `G` of a phrase once it is read for its value.
    pub type Value<D, G> = At<G, Unit, D>;

    /// The context `G` outside the binder of `X`.
    pub type Outside<G, X> = Without<G, <X as Identifier>::Name>;

    /// The context `G` outside the binders of `X` and, within that, `Y`.
    pub type OutsideBoth<G, X, Y> = Outside<Outside<G, Y>, X>;

    /// Rule 5: the premise that `X` can be bound in the context `G`.
    pub type Binds<G, X> =
        Bindable<G, <X as Identifier>::Name, <X as Typed>::Type, <X as Identifier>::Role>;

    /// The type of procedures from `A` to `B` in dialect `D` that live on the stack.
    pub type Procedure<D, A, B> = IfType<<D as Features>::ByName, Fun<A, B>, Arrow<A, B>>;
}
