//! What sets the dialects apart, and the premises that ask about it.

use super::Dialect;
use crate::logic::{Bool, Not};
use crate::verdict::Require;

pub trait Features: Sized + 'static {
    /// Call by name, as opposed to call by value.
    type ByName: Bool;
    /// Commands, variables and arrays.
    type HasState: Bool;
    /// Rule 4: some parts must be apart.
    type Separates: Bool;
    /// Rule 2: a phrase of passive type uses its identifiers passively.
    type Passifies: Bool;
    /// General recursion, with which a program need not end.
    type Recurses: Bool;
    /// Closures live on the heap, and so every type is mobile.
    type HasHeap: Bool;
    /// Processes and channels, in place of assignables.
    type HasProcesses: Bool;
    /// Commands and channels belong to sites.
    type HasSites: Bool;
    /// Whether a closed phrase of this dialect is as safe in `D`.
    type Within<D: Dialect>: Bool;
}

/// The premise that `D` has commands, variables and arrays.
pub type Imperative<D> = Require<<D as Features>::HasState, NeedsState<D>>;

/// The premise that `D` controls interference.
pub type Separating<D> = Require<<D as Features>::Separates, NeedsSeparation<D>>;

/// The premise that `D` is call by name.
pub type CallsByName<D> = Require<<D as Features>::ByName, NeedsByName<D>>;

/// The premise that `D` has general recursion.
pub type Recursing<D> = Require<<D as Features>::Recurses, NeedsRecursion<D>>;

/// The premise that `D` has the recursor instead.
pub type Total<D> = Require<Not<<D as Features>::Recurses>, NeedsTotality<D>>;

/// The premise that `D` is call by value.
pub type CallsByValue<D> = Require<Not<<D as Features>::ByName>, NeedsByValue<D>>;

/// The premise that closures live on the stack in `D`.
pub type OnStack<D> = Require<Not<<D as Features>::HasHeap>, NeedsStack<D>>;

/// The premise that they live on the heap.
pub type OnHeap<D> = Require<<D as Features>::HasHeap, NeedsHeap<D>>;

/// The premise that `D` can give a type variable a meaning, as no closure on the heap does.
pub type HasTypeVariables<D> = Require<Not<<D as Features>::HasHeap>, NeedsByName<D>>;

/// The premise that `D` has processes and channels.
pub type Communicating<D> = Require<<D as Features>::HasProcesses, NeedsProcesses<D>>;

/// The premise that a closed phrase of dialect `From` may be spliced into `Into`.
pub type Embeds<From, Into> = Require<<From as Features>::Within<Into>, Foreign<From, Into>>;

refutations! {
    NeedsState<D>: "this construct is not in the dialect `{D}`; `ia!`, `sci!` and `scir!` have it",
        "needs state";
    NeedsSeparation<D>: "this construct is not in the dialect `{D}`; `sci!` and `scir!` have it",
        "needs interference control";
    NeedsByName<D>: "this construct is not in the dialect `{D}`; the call-by-name dialects have it",
        "needs call by name";
    NeedsRecursion<D>: "general recursion is not in the dialect `{D}`, where every program ends",
        "use the recursor, `rec E -> A {{ 0 => P, succ(x) with y => Q }}`";
    NeedsTotality<D>: "this construct is not in the dialect `{D}`; `system_t!` has it",
        "the recursor";
    NeedsByValue<D>: "this construct is not in the dialect `{D}`; the call-by-value dialects have it",
        "needs call by value";
    NeedsStack<D>: "this rule is not in the dialect `{D}`, whose closures live on the heap",
        "use its namesake in `rules::free`";
    NeedsHeap<D>: "this construct is not in the dialect `{D}`; `fa!`, `ca!` and `da!` have it",
        "needs closures on the heap";
    NeedsProcesses<D>: "this construct is not in the dialect `{D}`; `ca!` and `da!` have it",
        "needs processes";
    Foreign<Written, Wanted>: "a phrase of the dialect `{Written}` cannot be spliced into `{Wanted}`",
        "checked by other rules, so write it in `{Wanted}`; only `system_t!` and `pcf!` go into `ia!`, and each of `system_t!`, `pcf!`, `sci!` and `scir!` into the later ones";
}
