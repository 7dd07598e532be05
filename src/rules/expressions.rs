//! Constants, operators and the conditional.

use super::vocabulary::*;
use crate::literal::Literal;
use crate::operator::recovery::{After, Settled};
use crate::operator::{
    Accompanies, ClosedDomain, Evaluates, HasFunction, HasOperator, Image, Maps, Negate, Operand,
    Operands, Operator, Output, Primitive, Right, RustLeft, RustOf, RustRight, UnaryFunction,
};
use crate::terms::{
    Binary, Complement, Conditional as If, Connective, Constant, Dereference, Initial, Inspection,
    Predefined, Unary,
};
use crate::types::shown::{Showing, Shows};

/// `1`, `2.5`, `true`, `'c'`, `"text"` or `()`
///
/// ```text
/// ─────────
/// ⊢ k : τ
/// ```
#[rule]
pub fn constant<K: Literal>(value: K) -> Conclusion<Empty, K::Type> {
    Constant(value)
}

/// What `new x: τ;` starts with: 0, `false`, a Rust type's default, or a record of such
///
/// ```text
/// ───────────────
/// ⊢ initial : τ
/// ```
#[rule]
pub fn initial<T: Type>() -> Conclusion<Empty, T>
where
    WrittenData<T, D>: Holds,
    HasInitial<DataOf<T>>: Holds,
{
    Initial::<T>()
}

/// `succ`, `pred`, `real`, `floor` or `sqrt`
///
/// ```text
/// ─────────────
/// ⊢ f : σ -> τ
/// ```
#[rule]
pub fn primitive<F: Primitive, S: Site>(
    function: F,
    site: S,
) -> Conclusion<Empty, Procedure<D, F::Param, F::Result>> {
    Predefined::<F>(site)
}

/// `E + F`, and the other [operators](crate::operator). The right operand has a type of its own
/// if it is a shift count, an exponent, or the `char` after a string.
///
/// ```text
/// Γ ⊢ E : τ    Δ ⊢ F : τ    τ has the operator
/// ────────────────────────────────────────────
///   Γ, Δ ⊢ E + F : τ, or bool if it compares
/// ```
#[rule]
pub fn binary<Op: Operator, S: Site, How>(
    operator: Op,
    left: Premise<G, A>,
    right: Premise<H, B>,
    site: S,
) -> Conclusion<Share<G, H>, Output<A, B, Op>>
where
    HasOperator<A, B, Op>: Holds,
    After<Right<A, B, Op>, Op>: Evaluates<RustLeft<A, B, Op>, RustRight<A, B, Op>, How>,
    Accompanies<B, A, Op>: Holds,
{
    Binary::<After<How, Op>, Operands<A, B, Op, How>>(left, right, site)
}

/// `abs(E)`, `u8(E)`, and the other [functions](crate::operator) of one operand
///
/// ```text
/// Γ ⊢ E : σ    f takes σ to τ
/// ───────────────────────────
///        Γ ⊢ f(E) : τ
/// ```
#[rule]
pub fn unary<F: UnaryFunction, S: Site, How>(
    function: F,
    operand: Premise<G, A>,
    site: S,
) -> Conclusion<G, Settled<How, Image<A, F>>>
where
    HasFunction<A, F>: Holds,
    F: Maps<RustOf<Operand<A>>, How>,
{
    Unary::<After<How, F>, ClosedDomain<Operand<A>>, ClosedDomain<Image<A, F>>, How>(operand, site)
}

/// `-E`
///
/// ```text
/// Γ ⊢ E : τ    τ a number
/// ───────────────────────
///       Γ ⊢ -E : τ
/// ```
#[rule]
pub fn negate<S: Site, How>(operand: Premise<G, A>, site: S) -> Conclusion<G, Operand<A>>
where
    HasFunction<A, Negate>: Holds,
    Negate: Maps<RustOf<Operand<A>>, How>,
{
    Unary::<After<How, Negate>, ClosedDomain<Operand<A>>, ClosedDomain<Operand<A>>, How>(
        operand, site,
    )
}

/// `dbg(E)`, which prints the site and the value to standard error
///
/// ```text
///    Γ ⊢ E : τ
/// ───────────────
/// Γ ⊢ dbg(E) : τ
/// ```
#[rule]
pub fn inspect<S: Site>(value: Premise<G, A>, site: S) -> Conclusion<G, DataOf<A>>
where
    GivesData<A>: Holds,
    Showing<DataOf<A>>: Shows,
{
    Inspection::<DataOf<A>, Showing<DataOf<A>>>(value, site)
}

/// `E and F`, which evaluates `F` only if it must
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ F : bool
/// ────────────────────────────
///    Γ, Δ ⊢ E and F : bool
/// ```
#[rule]
pub fn and(left: Premise<G, A>, right: Premise<H, B>) -> Conclusion<Share<G, H>, Bool>
where
    Converts<A, Bool>: Holds,
    Converts<B, Bool>: Holds,
{
    Connective::<False>(left, right)
}

/// `E or F`, which evaluates `F` only if it must
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ F : bool
/// ────────────────────────────
///    Γ, Δ ⊢ E or F : bool
/// ```
#[rule]
pub fn or(left: Premise<G, A>, right: Premise<H, B>) -> Conclusion<Share<G, H>, Bool>
where
    Converts<A, Bool>: Holds,
    Converts<B, Bool>: Holds,
{
    Connective::<True>(left, right)
}

/// `not E`
///
/// ```text
///   Γ ⊢ E : bool
/// ────────────────
/// Γ ⊢ not E : bool
/// ```
#[rule]
pub fn not(operand: Premise<G, A>) -> Conclusion<G, Bool>
where
    Converts<A, Bool>: Holds,
{
    Complement(operand)
}

/// `deref(P)`
///
/// ```text
///  Γ ⊢ P : var τ
/// ────────────────
/// Γ ⊢ deref(P) : τ
/// ```
#[rule]
pub fn deref(variable: Premise<G, A>) -> Conclusion<G, ContentsOf<A>>
where
    Variable<A>: Holds,
{
    Dereference(variable)
}

/// `if E { P } else { Q }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ P : A    Θ ⊢ Q : A    A allowed by rule 8
/// ─────────────────────────────────────────────────────────────
///            Γ, Δ, Θ ⊢ if E { P } else { Q } : A
/// ```
#[rule]
pub fn if_else(
    condition: Premise<G, A>,
    then: Premise<H, B>,
    otherwise: Premise<K, C>,
) -> Conclusion<Share<Value<D, G>, Share<H, K>>, Branching<B, C>>
where
    Converts<A, Bool>: Holds,
    Joins<C, B>: Holds,
{
    If(condition, then, otherwise)
}
