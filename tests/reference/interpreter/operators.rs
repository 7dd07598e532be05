//! Operators on values.

use super::numbers::{self, float};
use super::{Outcome, Stop, Value};
use crate::syntax::Literal::{Char, Int, Real, Str};
use crate::syntax::Name;
use std::cmp::Ordering::{self, Equal, Greater, Less};

const LONGEST: usize = 2_000;

fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Scalar(a), Value::Scalar(b)) => a.partial_cmp(b),
        (Value::Seq(a), Value::Seq(b)) => {
            let mut orders = a.iter().zip(b.iter()).map(|(a, b)| order(a, b));
            orders.find(|it| *it != Some(Equal)).unwrap_or(Some(a.len().cmp(&b.len())))
        }
        _ => unreachable!("the checker found values with an order"),
    }
}

pub fn binary<'p>(
    operator: Name,
    left: Value<'p>,
    right: Value<'p>,
    wraps: bool,
) -> Outcome<Value<'p>> {
    let is = |wanted: &[Ordering]| order(&left, &right).is_some_and(|it| wanted.contains(&it));
    let is_nan = matches!(left, Value::Scalar(Real(x, _)) if x.is_nan());
    Ok(match (operator, &left, &right) {
        ("==", ..) => Value::bool(is(&[Equal])),
        ("!=", ..) => Value::bool(!is(&[Equal])),
        ("<", ..) => Value::bool(is(&[Less])),
        ("<=", ..) => Value::bool(is(&[Less, Equal])),
        (">", ..) => Value::bool(is(&[Greater])),
        (">=", ..) => Value::bool(is(&[Greater, Equal])),
        ("min", ..) if is_nan || is(&[Greater]) => right,
        ("max", ..) if is_nan || is(&[Less]) => right,
        ("min" | "max", ..) => left,
        (_, Value::Seq(a), Value::Seq(b)) if a.len() + b.len() > LONGEST => {
            return Err(Stop::Unknown);
        }
        (_, Value::Seq(a), Value::Seq(b)) => Value::seq(a.iter().chain(b.iter()).cloned()),
        (_, Value::Scalar(a), Value::Scalar(b)) => Value::Scalar(match (a, b) {
            (Str(a), Str(b)) if a.len() + b.len() > LONGEST => return Err(Stop::Unknown),
            (Str(a), Str(b)) => Str(format!("{a}{b}")),
            (Str(a), Char(b)) => Str(format!("{a}{b}")),
            (Int(a, suffix), Int(b, _)) => numbers::integers(operator, *a, *b, *suffix, wraps)?,
            (Real(a, suffix), Real(b, _)) => numbers::floats(operator, *a, *b, *suffix),
            (Real(a, suffix), Int(n, _)) => float(a.powf(*n as f64), *suffix),
            _ => unreachable!("{a:?} {operator} {b:?}"),
        }),
        _ => unreachable!("the checker found operands of {operator}"),
    })
}
