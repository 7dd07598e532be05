//! Constants, operators and the conditional.

use super::vocabulary::*;
use crate::literal::Literal;
use crate::operator::{
    Evaluates, HasOperator, Negate, Operand, Operator, Output, Primitive, RustOperand,
};
use crate::terms::{
    Binary, Complement, Conditional as If, Connective, Constant, Dereference, Initial, Negation,
    Predefined,
};

/// `1`, `2.5`, `true`, `'c'`, `"text"` or `()`
///
/// ```text
/// ─────────
/// ⊢ k : τ
/// ```
#[inline]
pub fn constant<D: Dialect, K: Literal>(value: K) -> Axiom<D, K::Type, Constant<K>> {
    Phrase(Constant(value, PhantomData), PhantomData)
}

/// What `new x: τ;` starts with: 0, `false`, a Rust type's default, or a record of such
///
/// ```text
/// ───────────────
/// ⊢ initial : τ
/// ```
#[inline]
pub fn initial<D, T>() -> Axiom<D, T, Initial<T>>
where
    D: Dialect,
    T: Type,
    WrittenData<T, D>: Holds,
    HasInitial<DataOf<T>>: Holds,
{
    Phrase(Initial(PhantomData), PhantomData)
}

/// `succ`, `pred`, `real`, `floor` or `sqrt`
///
/// ```text
/// ─────────────
/// ⊢ f : σ -> τ
/// ```
#[inline]
pub fn primitive<D, F, S>(_f: F, site: S) -> Axiom<D, Procedure<D, F::Param, F::Result>, Predefined<F, S>>
where
    D: Dialect,
    F: Primitive,
    S: Site,
{
    Phrase(Predefined(site, PhantomData), PhantomData)
}

/// `E + F`, and the other [operators](crate::operator)
///
/// ```text
/// Γ ⊢ E : τ    Δ ⊢ F : τ    τ has the operator
/// ────────────────────────────────────────────
///   Γ, Δ ⊢ E + F : τ, or bool if it compares
/// ```
#[inline]
pub fn binary<Op, E, F, S>(
    _operator: Op,
    left: E,
    right: F,
    site: S,
) -> Conclusion<
    E,
    Share<E::Context, F::Context>,
    Output<Op, E::Type>,
    Binary<Op, RustOperand<Op, E::Type>, E::Term, F::Term, S>,
    (E::Proof, F::Proof),
>
where
    Op: Operator + Evaluates<RustOperand<Op, E::Type>>,
    E: Typed,
    F: Typed<Dialect = E::Dialect>,
    S: Site,
    HasOperator<E::Type, Op>: Holds,
    Converts<F::Type, Operand<Op, E::Type>>: Holds,
    Agree<E::Context, F::Context>: Holds,
{
    Phrase(Binary(left.term(), right.term(), site, PhantomData), PhantomData)
}

/// `-E`
///
/// ```text
/// Γ ⊢ E : τ    τ a number
/// ───────────────────────
///       Γ ⊢ -E : τ
/// ```
#[inline]
pub fn negate<E, S>(
    operand: E,
    site: S,
) -> Conclusion<
    E,
    E::Context,
    Operand<Negate, E::Type>,
    Negation<Negate, RustOperand<Negate, E::Type>, E::Term, S>,
    (E::Proof,),
>
where
    E: Typed,
    S: Site,
    HasOperator<E::Type, Negate>: Holds,
    Negate: Evaluates<RustOperand<Negate, E::Type>>,
{
    Phrase(Negation(operand.term(), site, PhantomData), PhantomData)
}

macro_rules! connective {
    ($name:ident, $is_or:ty) => {
        #[doc = concat!("`E ", stringify!($name), " F`, which evaluates `F` only if it must")]
        ///
        /// ```text
        /// Γ ⊢ E : bool    Δ ⊢ F : bool
        /// ────────────────────────────
        #[doc = concat!("    Γ, Δ ⊢ E ", stringify!($name), " F : bool")]
        /// ```
        #[inline]
        pub fn $name<E, F>(
            left: E,
            right: F,
        ) -> Conclusion<
            E,
            Share<E::Context, F::Context>,
            Bool,
            Connective<$is_or, E::Term, F::Term>,
            (E::Proof, F::Proof),
        >
        where
            E: Typed,
            F: Typed<Dialect = E::Dialect>,
            Converts<E::Type, Bool>: Holds,
            Converts<F::Type, Bool>: Holds,
            Agree<E::Context, F::Context>: Holds,
        {
            Phrase(Connective(left.term(), right.term(), PhantomData), PhantomData)
        }
    };
}

connective!(and, False);
connective!(or, True);

/// `not E`
///
/// ```text
///   Γ ⊢ E : bool
/// ────────────────
/// Γ ⊢ not E : bool
/// ```
#[inline]
pub fn not<E>(operand: E) -> Conclusion<E, E::Context, Bool, Complement<E::Term>, (E::Proof,)>
where
    E: Typed,
    Converts<E::Type, Bool>: Holds,
{
    Phrase(Complement(operand.term(), PhantomData), PhantomData)
}

/// `deref(P)`
///
/// ```text
///  Γ ⊢ P : var τ
/// ────────────────
/// Γ ⊢ deref(P) : τ
/// ```
#[inline]
pub fn deref<P>(variable: P) -> Conclusion<P, P::Context, ContentsOf<P::Type>, Dereference<P::Term>, (P::Proof,)>
where
    P: Typed,
    Variable<P::Type>: Holds,
{
    Phrase(Dereference(variable.term(), PhantomData), PhantomData)
}

/// `if E { P } else { Q }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ P : A    Θ ⊢ Q : A    A allowed by rule 8
/// ─────────────────────────────────────────────────────────────
///            Γ, Δ, Θ ⊢ if E { P } else { Q } : A
/// ```
#[inline]
pub fn if_else<E, P, Q>(
    condition: E,
    then: P,
    otherwise: Q,
) -> Conclusion<
    E,
    Share<Value<E>, Share<P::Context, Q::Context>>,
    Branching<P::Type, Q::Type>,
    If<E::Term, P::Term, Q::Term>,
    (E::Proof, P::Proof, Q::Proof),
>
where
    E: Typed,
    P: Typed<Dialect = E::Dialect>,
    Q: Typed<Dialect = E::Dialect>,
    Converts<E::Type, Bool>: Holds,
    Joins<Q::Type, P::Type>: Holds,
    Agree<P::Context, Q::Context>: Holds,
    Agree<E::Context, Share<P::Context, Q::Context>>: Holds,
{
    Phrase(If(condition.term(), then.term(), otherwise.term(), PhantomData), PhantomData)
}
