//! What can be foreseen of operators and functions.

use super::terms::foreseen;
use super::{Sketched, is_trusted};
use crate::domain::bits;
use crate::domain::foresight::{
    Answer, Known, Names, Operation, Question, Sight, Sketch, Span, Summand, Values, Verdict,
    is_integer, require,
};
use crate::meaning::strategy::{Strategy, Trust};
use crate::meaning::vocabulary::*;
use crate::operator::{Described, Describes, Mixed};
use crate::runtime::trusted::{are_one, rename};
use crate::terms::{Binary, Unary};
use std::mem::needs_drop;

/// Whether the term `P`, an operator on a left operand of domain `L`, cannot overflow in `E`.
pub const fn has_trusted_operator<E: Env, P: Sketched, Op: Describes, L: Domain>() -> bool {
    is_trusted::<E, P>() && may_overflow::<Op, L>()
}

/// Whether it is worked out in 32 bits, of which a vector holds twice as many, with more operations.
pub const fn is_narrow<E: Env, P: Sketched, Op: Describes, L: Domain>() -> bool {
    use Operation::{Divide, Max, Min, Minus, Plus, Times};
    <<E::Strategy as Strategy>::Trust<P>>::IS_NARROW
        && are_one::<L, Word<i64>>()
        && !Op::WRAPS
        && matches!(Operation::of(Op::SYMBOL), Plus | Minus | Times | Divide | Min | Max)
}

/// Whether even 16 bits will do.
const fn is_short<P: Sketched>() -> bool {
    P::SKETCH.roots == Sketch::NARROW | Sketch::SMALL
}

#[dissolve]
pub fn narrowly<P: Sketched, Op: Describes, D: Domain, Out: Domain>(
    left: &D::Value,
    right: &D::Value,
) -> Out::Value {
    macro_rules! within {
        ($narrow:ty) => {{
            // The bound changes no value that was foreseen. Without it the optimiser goes back to 64 bits.
            let (a, b): ($narrow, $narrow) = (bits::<D>(left) as $narrow, (bits::<D>(right) as $narrow).max(-<$narrow>::MAX));
            i64::from(match const { Operation::of(Op::SYMBOL) } {
                Operation::Plus => a.wrapping_add(b),
                Operation::Minus => a.wrapping_sub(b),
                Operation::Times => a.wrapping_mul(b),
                Operation::Divide => a / b.max(1),
                Operation::Min => a.min(b),
                _ => a.max(b),
            })
        }};
    }

    rename::<Word<i64>, Out>(if const { is_short::<P>() } { within!(i16) } else { within!(i32) })
}

/// Whether the operator is a test of a kernel's counter, whose operands are to lose their lag.
pub const fn is_guard<E: Env, P: Sketched, Op: Describes, L: Domain>() -> bool {
    <<E::Strategy as Strategy>::Trust<P>>::IS_GUARD
        && Op::Compares::VALUE
        && are_one::<L, Word<i64>>()
}

/// Another value in the span of each operand, which is the same in every round.
#[dissolve]
pub fn without_lag<D: Domain>(
    values: (D::Value, D::Value),
    (left, right): (&impl Term, &impl Term),
    env: &impl Env,
) -> (D::Value, D::Value) {
    let less =
        |value: D::Value, lag: i64| rename::<Word<i64>, D>(bits::<D>(&value).wrapping_sub(lag));
    (less(values.0, left.lag(env)), less(values.1, right.lag(env)))
}

const fn may_overflow<Op: Describes, L: Domain>() -> bool {
    is_integer::<L>() && !Op::WRAPS && Operation::of(Op::SYMBOL).only_overflows()
}

const fn operator_sketch<Op: Describes, L: Domain, R: Domain, A: Term, B: Term>() -> Sketch {
    let (left, right): (Sketch, Sketch) = (A::SKETCH, B::SKETCH);
    let mut both: Sketch = left.and(right).plain_if(!needs_drop::<L::Value>());
    both.runs_rust |= !L::IS_CHEAP || !R::IS_CHEAP;
    if !is_integer::<L>() {
        return both;
    }
    if Op::Compares::VALUE {
        return left.compared(right);
    }
    let roots: Names = match Operation::of(Op::SYMBOL) {
        Operation::Plus | Operation::Minus if !Op::WRAPS => {
            return left.plus(right);
        }
        Operation::And => return both.giving(right.roots).cut_down(left),
        Operation::ShiftLeft | Operation::ShiftRight if B::NAMES != 0 => Sketch::WILD,
        Operation::Other => Sketch::WILD,
        Operation::Times | Operation::ShiftLeft
            if (left.roots | right.roots) & Sketch::NARROW != 0 =>
        {
            left.roots | right.roots | Sketch::GROWN
        }
        _ => left.roots | right.roots,
    };
    if may_overflow::<Op, L>() { both.giving(roots).checking(roots) } else { both.giving(roots) }
}

#[dissolve]
fn operator<P: Sketched, Op: Describes, L: Domain, R: Domain, E: Env, Q: Question>(
    (left, right): (&impl Term, &impl Term),
    env: &E,
    question: Q,
    sight: &Sight,
) -> Answer {
    if const {
        Q::IS_SUMMAND
            && !is_narrow::<E, P, Op, L>()
            && has_trusted_operator::<E, P, Op, L>()
            && matches!(Operation::of(Op::SYMBOL), Operation::Plus | Operation::Minus)
    } {
        let start: Known = attempt!(left.foresee(env, Summand, sight));
        return sum::<Op, L, R>(start, attempt!(right.foresee(env, Values, sight)), sight);
    }
    let left: Known = attempt!(left.foresee(env, Values, sight));
    let right: Known = attempt!(right.foresee(env, Values, sight));
    let checks: Checks = const {
        Checks {
            is_trusted: has_trusted_operator::<E, P, Op, L>(),
            is_guard: is_guard::<E, P, Op, L>(),
            narrowed_to: match (is_narrow::<E, P, Op, L>(), is_short::<P>()) {
                (false, _) => None,
                (true, false) => Some(i32::MAX as u64),
                (true, true) => Some(i16::MAX as u64),
            },
        }
    };
    question.datum(attempt!(result::<Op, L, R>(left, right, checks, sight)), sight)
}

/// What a kernel takes for granted at one operator. As a value, it lets many share their code.
#[derive(Clone, Copy)]
struct Checks {
    is_trusted: bool,
    is_guard: bool,
    /// The greatest magnitude that it is worked out for, if it is [narrow](is_narrow).
    narrowed_to: Option<u64>,
}

#[dissolve]
fn sum<Op: Describes, L: Domain, R: Domain>(start: Known, step: Known, sight: &Sight) -> Answer {
    let step: Known = step.or(Span::all::<R>());
    let is_plus: bool = const { matches!(Operation::of(Op::SYMBOL), Operation::Plus) };
    attempt!(sight.add::<L>(start, if is_plus { step } else { step.and_then(Span::negated) }));
    // The start has been allowed for.
    Ok(Some(Span::exactly(0)))
}

#[dissolve]
fn result<Op: Describes, L: Domain, R: Domain>(
    left: Known,
    right: Known,
    checks: Checks,
    sight: &Sight,
) -> Answer {
    if const { !is_integer::<L>() } {
        return Ok(None);
    }
    if const { Op::Compares::VALUE } {
        let verdict: Verdict = Verdict::comparing(Op::SYMBOL, left, right);
        if checks.is_guard {
            sight.settle(verdict);
        }
        return Ok(verdict.known());
    }
    let result: Known =
        const { Operation::of(Op::SYMBOL) }.apply::<L>(left, right.or(Span::all::<R>()));
    if let Some(greatest) = checks.narrowed_to {
        let fits = |known: Known| known.is_some_and(|it| it.magnitude() <= greatest);
        attempt!(require(fits(left) && fits(right) && fits(result)));
    }
    require(result.is_some() || !checks.is_trusted).map(|()| result)
}

/// The same as [`has_trusted_operator`], for a function.
pub const fn has_trusted_function<E: Env, P: Sketched, F: Described, In: Domain, Out: Domain>()
-> bool {
    is_trusted::<E, P>() && may_not_fit::<F, In, Out>()
}

const fn may_not_fit<F: Described, In: Domain, Out: Domain>() -> bool {
    let always_fits: bool = matches!(F::NAME.as_bytes(), b"convert") && Span::includes::<Out, In>();
    is_integer::<In>() && is_integer::<Out>() && !F::WRAPS && !always_fits
}

/// Whether the operand's type says enough of it, so that no array need be measured.
const fn widens<In: Domain, Out: Domain>() -> bool {
    let (from, to): (usize, usize) = (size_of::<In::Value>(), size_of::<Out::Value>());
    Span::includes::<Out, In>() && (from == 1 && to > 1 || to >= 4 * from)
}

const fn function_sketch<F: Described, In: Domain, Out: Domain>(operand: Sketch) -> Sketch {
    let whole: Sketch = operand.and(Sketch::EMPTY).plain_if(In::IS_CHEAP && Out::IS_CHEAP);
    match (is_integer::<In>(), is_integer::<Out>()) {
        (_, false) => whole,
        (false, true) => whole.giving(Sketch::WILD),
        _ if widens::<In, Out>() => {
            let small: Sketch = whole.cut_down(operand);
            small.giving(
                small.roots
                    | if small.roots == 0 {
                        0
                    } else if size_of::<In::Value>() == 1 {
                        Sketch::NARROW
                    } else {
                        Sketch::NARROW | Sketch::GROWN
                    },
            )
        }
        _ if may_not_fit::<F, In, Out>() => whole.giving(operand.roots).checking(operand.roots),
        _ => whole.giving(operand.roots),
    }
}

foreseen! {
    self, env: E, question: Q, sight;

    [Op: Describes, T: crate::runtime::trusted::Plain, A: Term, B: Term, S] Binary<Op, Word<T>, A, B, S>:
        operator_sketch::<Op, Word<T>, Word<T>, A, B>(),
        operator::<Self, Op, Word<T>, Word<T>, E, Q>((&self.0, &self.1), env, question, sight),
        lags match const { Operation::of(Op::SYMBOL) } {
            Operation::Plus => self.0.lag(env).wrapping_add(self.1.lag(env)),
            Operation::Minus => self.0.lag(env).wrapping_sub(self.1.lag(env)),
            _ => 0,
        };
    [Op: Describes, L: Domain, R: Domain, How, A: Term, B: Term, S] Binary<Op, Mixed<L, R, How>, A, B, S>:
        operator_sketch::<Op, L, R, A, B>(),
        operator::<Self, Op, L, R, E, Q>((&self.0, &self.1), env, question, sight);
    [F: Described, In: Domain, Out: Domain, How, A: Term, S] Unary<F, In, Out, How, A, S>:
        function_sketch::<F, In, Out>(A::SKETCH), {
        let operand: Known = attempt!(self.0.foresee(env, Values, sight));
        if const { !is_integer::<In>() || !is_integer::<Out>() } {
            return question.datum(None, sight);
        }
        let operand: Known = operand.filter(|it| !(it.is_measured && const { widens::<In, Out>() })).or(Span::all::<In>());
        let result: Known = match F::NAME.as_bytes() {
            b"convert" => operand,
            b"-" => operand.and_then(Span::negated),
            b"abs" => operand.and_then(Span::absolute),
            _ => None,
        }
        .and_then(Span::within::<Out>);
        attempt!(require(result.is_some() || const { !has_trusted_function::<E, Self, F, In, Out>() }));
        question.datum(result, sight)
    };
}
