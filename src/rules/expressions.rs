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
#[rule]
pub fn constant<D: Dialect, K: Literal>(value: K) -> Axiom<D, K::Type, Constant<K>> {
    Phrase { judgement: PhantomData, term: Constant(value, PhantomData) }
}

/// What `new x: τ;` starts with: 0, `false`, a Rust type's default, or a record of such
///
/// ```text
/// ───────────────
/// ⊢ initial : τ
/// ```
#[rule]
pub fn initial<D, T>() -> Axiom<D, T, Initial<T>>
where
    D: Dialect,
    T: Type,
    WrittenData<T, D>: Holds,
    HasInitial<DataOf<T>>: Holds,
{
    Phrase { judgement: PhantomData, term: Initial(PhantomData) }
}

/// `succ`, `pred`, `real`, `floor` or `sqrt`
///
/// ```text
/// ─────────────
/// ⊢ f : σ -> τ
/// ```
#[rule]
pub fn primitive<D, F, S>(
    _f: F,
    site: S,
) -> Axiom<D, Procedure<D, F::Param, F::Result>, Predefined<F, S>>
where
    D: Dialect,
    F: Primitive,
    S: Site,
{
    Phrase { judgement: PhantomData, term: Predefined(site, PhantomData) }
}

/// `E + F`, and the other [operators](crate::operator)
///
/// ```text
/// Γ ⊢ E : τ    Δ ⊢ F : τ    τ has the operator
/// ────────────────────────────────────────────
///   Γ, Δ ⊢ E + F : τ, or bool if it compares
/// ```
#[rule]
pub fn binary<D, Op, S, G, A, P, U, H, B, Q, V, K, C, Rust>(
    _operator: Op,
    left: Phrase<D, G, A, P, U>,
    right: Phrase<D, H, B, Q, V>,
    site: S,
) -> Phrase<D, K, C, Binary<Op, Rust, P, Q, S>, (Step<G, A, U>, Step<H, B, V>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    Op: Operator + Evaluates<RustOperand<A, Op>>,
    S: Site,
    HasOperator<A, Op>: Holds,
    Converts<B, Operand<A, Op>>: Holds,
    Agree<G, H>: Holds,
    (Operands<G, H, D>, Output<A, Op>, RustOperand<A, Op>): Equals<It = (K, C, Rust)>,
{
    Phrase { judgement: PhantomData, term: Binary(left.term, right.term, site, PhantomData) }
}

/// `-E`
///
/// ```text
/// Γ ⊢ E : τ    τ a number
/// ───────────────────────
///       Γ ⊢ -E : τ
/// ```
#[rule]
pub fn negate<D, S, G, A, P, U>(
    operand: Phrase<D, G, A, P, U>,
    site: S,
) -> Conclusion<
    D,
    G,
    Operand<A, Negate>,
    Negation<Negate, RustOperand<A, Negate>, P, S>,
    (Step<G, A, U>,),
>
where
    D: Dialect,
    G: Context,
    A: Type,
    S: Site,
    HasOperator<A, Negate>: Holds,
    Negate: Evaluates<RustOperand<A, Negate>>,
{
    Phrase { judgement: PhantomData, term: Negation(operand.term, site, PhantomData) }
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
        #[rule]
        pub fn $name<D, G, A, P, U, H, B, Q, V>(
            left: Phrase<D, G, A, P, U>,
            right: Phrase<D, H, B, Q, V>,
        ) -> Phrase<
            D,
            Operands<G, H, D>,
            Bool,
            Connective<$is_or, P, Q>,
            (Step<G, A, U>, Step<H, B, V>),
        >
        where
            D: Dialect,
            G: Context,
            A: Type,
            H: Context,
            B: Type,
            Converts<A, Bool>: Holds,
            Converts<B, Bool>: Holds,
            Agree<G, H>: Holds,
        {
            Phrase { judgement: PhantomData, term: Connective(left.term, right.term, PhantomData) }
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
#[rule]
pub fn not<D, G, A, P, U>(
    operand: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, Bool, Complement<P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Converts<A, Bool>: Holds,
{
    Phrase { judgement: PhantomData, term: Complement(operand.term, PhantomData) }
}

/// `deref(P)`
///
/// ```text
///  Γ ⊢ P : var τ
/// ────────────────
/// Γ ⊢ deref(P) : τ
/// ```
#[rule]
pub fn deref<D, G, A, P, U>(
    variable: Phrase<D, G, A, P, U>,
) -> Conclusion<D, G, ContentsOf<A>, Dereference<P>, (Step<G, A, U>,)>
where
    D: Dialect,
    G: Context,
    A: Type,
    Variable<A>: Holds,
{
    Phrase { judgement: PhantomData, term: Dereference(variable.term, PhantomData) }
}

/// `if E { P } else { Q }`
///
/// ```text
/// Γ ⊢ E : bool    Δ ⊢ P : A    Θ ⊢ Q : A    A allowed by rule 8
/// ─────────────────────────────────────────────────────────────
///            Γ, Δ, Θ ⊢ if E { P } else { Q } : A
/// ```
#[rule]
pub fn if_else<D, G, A, P, U, H, B, Q, V, K, C, R, W, Whole, T>(
    condition: Phrase<D, G, A, P, U>,
    then: Phrase<D, H, B, Q, V>,
    otherwise: Phrase<D, K, C, R, W>,
) -> Phrase<D, Whole, T, If<P, Q, R>, (Step<G, A, U>, Step<H, B, V>, Step<K, C, W>)>
where
    D: Dialect,
    G: Context,
    A: Type,
    H: Context,
    B: Type,
    K: Context,
    C: Type,
    Converts<A, Bool>: Holds,
    Joins<C, B>: Holds,
    (As<D, Share<Value<D, G>, Share<H, K>>, Branching<B, C>>, Branching<B, C>):
        Equals<It = (Whole, T)>,
    Agree<H, K>: Holds,
    Agree<G, Share<H, K>>: Holds,
{
    Phrase {
        judgement: PhantomData,
        term: If(condition.term, then.term, otherwise.term, PhantomData),
    }
}
