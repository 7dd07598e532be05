//! The one rule that only Gödel's T has.

use super::vocabulary::*;
use crate::terms::Recursor;

/// `rec E -> A { 0 => P, succ(x) with y => Q }`, where `nat` is `u64`
///
/// ```text
/// Γ ⊢ E : nat    Δ ⊢ P : A    Θ, x: nat, y: A ⊢ Q : A
/// ───────────────────────────────────────────────────────
/// Γ, Δ, Θ ⊢ rec E -> A { 0 => P, succ(x) with y => Q } : A
/// ```
#[rule]
pub fn recursor<S: Site>(
    number: Premise<G, A>,
    zero: Premise<H, B>,
    x: Binder<X, Exp<u64>>,
    y: Binder<Y, _>,
    step: Premise<K, C>,
    site: S,
) -> Conclusion<Share<G, Share<H, OutsideBoth<K, X, Y>>>, Y::Type>
where
    Total<D>: Holds,
    Converts<A, Exp<u64>>: Holds,
    ConvertsToWritten<B, Y::Type, D>: Holds,
    Converts<C, Y::Type>: Holds,
    Crosses<Y::Type>: Holds,
    Binds<K, Y>: Holds,
    Binds<Outside<K, Y>, X>: Holds,
{
    Recursor::<X::Name, Y::Name, Y::Type, Names<Share<H, OutsideBoth<K, X, Y>>>>(
        number, zero, step, site,
    )
}
