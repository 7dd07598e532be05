//! Operators and predefined functions.

use super::{Outcome, Stop};
use crate::syntax::Literal::{self, Bool, Int, Real, Str};
use crate::syntax::Name;

const LONGEST_STRING: usize = 10_000;

fn exact(result: Option<i64>) -> Outcome<Literal> {
    result.map(Int).ok_or(Stop::Fault("Overflow"))
}

pub fn binary(operator: Name, left: Literal, right: Literal) -> Outcome<Literal> {
    Ok(match (operator, left, right) {
        ("==", a, b) => Bool(a == b),
        ("!=", a, b) => Bool(a != b),
        ("<", a, b) => Bool(a < b),
        ("<=", a, b) => Bool(a <= b),
        (">", a, b) => Bool(a > b),
        (">=", a, b) => Bool(a >= b),
        ("+", Str(a), Str(b)) if a.len() + b.len() > LONGEST_STRING => return Err(Stop::OutOfFuel),
        ("+", Str(a), Str(b)) => Str(a + &b),
        ("+", Real(a), Real(b)) => Real(a + b),
        ("-", Real(a), Real(b)) => Real(a - b),
        ("*", Real(a), Real(b)) => Real(a * b),
        ("/", Real(a), Real(b)) => Real(a / b),
        ("%", Real(a), Real(b)) => Real(a % b),
        (_, Int(a), Int(b)) => exact(unbounded(operator, a.into(), b.into())?.try_into().ok())?,
        (_, a, b) => unreachable!("{a:?} {operator} {b:?}"),
    })
}

fn unbounded(operator: Name, a: i128, b: i128) -> Outcome<i128> {
    Ok(match operator {
        "/" | "%" if b == 0 => return Err(Stop::Fault("Division")),
        "<<" | ">>" if !(0..64).contains(&b) => return Err(Stop::Fault("Overflow")),
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "%" => a % b,
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        "<<" => a << b,
        ">>" => a >> b,
        _ => unreachable!("{operator} is no operator"),
    })
}

pub fn unary(function: Name, operand: Literal) -> Outcome<Literal> {
    match (function, operand) {
        ("-", Int(n)) => exact(n.checked_neg()),
        ("-", Real(x)) => Ok(Real(-x)),
        ("succ", Int(n)) => exact(n.checked_add(1)),
        ("pred", Int(n)) => exact(n.checked_sub(1)),
        ("real", Int(n)) => Ok(Real(n as f64)),
        ("floor", Real(x)) => exact((x.floor() as i128).try_into().ok().filter(|_| !x.is_nan())),
        ("sqrt", Real(x)) => Ok(Real(x.sqrt())),
        (_, operand) => unreachable!("{function}({operand:?})"),
    }
}
