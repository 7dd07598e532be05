//! Arithmetic, done in 128 bits or in `f64` and then fitted to its type.

use super::{Outcome, Stop};
use crate::syntax::Literal::{self, Char, Int, Real};
use crate::syntax::{Name, Ty};

const OVERFLOW: Stop = Stop::Fault("Overflow");

fn integer_type(suffix: Option<Name>) -> Ty {
    suffix.map_or(Ty::Int, Ty::Number)
}

fn fitted(n: i128, suffix: Option<Name>, wraps: bool) -> Outcome<Literal> {
    let (least, most) = integer_type(suffix).range().expect("it is an integer").into_inner();
    let wrapped = n.wrapping_sub(least).rem_euclid(most - least + 1) + least;
    if wraps || wrapped == n { Ok(Int(wrapped, suffix)) } else { Err(OVERFLOW) }
}

pub fn float(x: f64, suffix: Option<Name>) -> Literal {
    Real(if suffix.is_some() { f64::from(x as f32) } else { x }, suffix)
}

/// The low 128 bits of the power.
fn wrapping_power(base: i128, exponent: i128) -> i128 {
    match exponent {
        0 => 1,
        _ => wrapping_power(base.wrapping_mul(base), exponent / 2)
            .wrapping_mul(if exponent % 2 == 1 { base } else { 1 }),
    }
}

pub fn integers(
    operator: Name,
    a: i128,
    b: i128,
    suffix: Option<Name>,
    wraps: bool,
) -> Outcome<Literal> {
    let bits = i128::from(integer_type(suffix).bits().expect("it is an integer"));
    let result = match operator {
        "/" | "%" if b == 0 => return Err(Stop::Fault("Division")),
        "<<" | ">>" if !wraps && !(0..bits).contains(&b) => return Err(OVERFLOW),
        "pow" if b < 0 => return Err(OVERFLOW),
        "pow" if wraps || a.abs() < 2 => wrapping_power(a, b),
        "pow" => a.checked_pow(b.min(128) as u32).ok_or(OVERFLOW)?,
        "*" if wraps => a.wrapping_mul(b),
        "*" => a.checked_mul(b).ok_or(OVERFLOW)?,
        "+" => a + b,
        "-" => a - b,
        "/" => a / b,
        "%" => a % b,
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        "<<" => a << b.rem_euclid(bits),
        ">>" => a >> b.rem_euclid(bits),
        _ => unreachable!("{operator} is no operator"),
    };
    fitted(result, suffix, wraps)
}

pub fn floats(operator: Name, a: f64, b: f64, suffix: Option<Name>) -> Literal {
    let result = match operator {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "%" => a % b,
        "pow" => a.powf(b),
        "atan2" => a.atan2(b),
        _ => unreachable!("{operator} is no operator"),
    };
    float(result, suffix)
}

fn truncated(x: f64, suffix: Option<Name>) -> Outcome<Literal> {
    if x.is_nan() { Err(OVERFLOW) } else { fitted(x as i128, suffix, false) }
}

fn converted(number: Literal, to: &Ty, wraps: bool) -> Outcome<Literal> {
    let suffix = to.suffix();
    match number {
        Char(letter) => fitted(u32::from(letter).into(), suffix, wraps),
        Int(n, _) if to.is_integer() => fitted(n, suffix, wraps),
        Int(n, _) if suffix.is_some() => Ok(Real(f64::from(n as f32), suffix)),
        Int(n, _) => Ok(Real(n as f64, suffix)),
        // Rust has no wrapping conversion of a float.
        Real(x, _) if to.is_integer() => {
            truncated(x, suffix).map_err(|fault| if wraps { Stop::Unknown } else { fault })
        }
        Real(x, _) if suffix.is_some() && x.is_finite() && (x as f32).is_infinite() => {
            Err(OVERFLOW)
        }
        Real(x, _) => Ok(float(x, suffix)),
        _ => unreachable!("{number:?} is no number"),
    }
}

pub fn unary(function: Name, operand: Literal, wraps: bool) -> Outcome<Literal> {
    if let Some(to) = Ty::number(function) {
        return converted(operand, &to, wraps);
    }
    match (function, operand) {
        ("-", Int(n, suffix)) => fitted(-n, suffix, wraps),
        ("abs", Int(n, suffix)) => fitted(n.abs(), suffix, wraps),
        ("succ", Int(n, suffix)) => fitted(n + 1, suffix, false),
        ("pred", Int(n, _)) => fitted(n - 1, None, false),
        ("char", Int(n, _)) => {
            u32::try_from(n).ok().and_then(char::from_u32).map(Char).ok_or(OVERFLOW)
        }
        ("floor", Real(x, _)) => truncated(x.floor(), None),
        ("ceil", Real(x, _)) => truncated(x.ceil(), None),
        ("round", Real(x, _)) => truncated(x.round(), None),
        (_, Real(x, suffix)) => {
            let result = match function {
                "-" => -x,
                "abs" => x.abs(),
                "sqrt" => x.sqrt(),
                "exp" => x.exp(),
                "ln" => x.ln(),
                "sin" => x.sin(),
                "cos" => x.cos(),
                "tan" => x.tan(),
                _ => unreachable!("{function} is no function"),
            };
            Ok(float(result, suffix))
        }
        (_, operand) => unreachable!("{function}({operand:?})"),
    }
}
