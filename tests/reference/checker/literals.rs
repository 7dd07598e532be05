//! The types of literals, and the phrases that take their type from their neighbours.

use super::{Checked, Checker, Hint, Judgement, common, compares, needed, require, specified};
use crate::syntax::{Construct, Literal, Name, Phrase, Ty};

/// Whether its type can depend on the one that is expected.
pub fn adapts(phrase: &Phrase) -> bool {
    use Phrase as P;
    match phrase {
        P::Literal(Literal::Int(_, None) | Literal::Real(_, None)) => true,
        P::Binary("<<" | ">>", left, _) => adapts(left),
        P::Binary(operator, a, b) => !compares(operator) && adapts(a) && adapts(b),
        P::If(_, a, Some(b)) => adapts(a) && adapts(b),
        P::Case(_, arms) => arms.iter().all(|it| adapts(&it.body)),
        P::Seq(elements) => elements.iter().all(adapts),
        P::Negate(a) | P::Declare(_, a) | P::Sequence(_, a) | P::Block(a) => adapts(a),
        P::Variant(_, a) | P::Fn(_, a) | P::Generic(.., a) | P::Ret(a) | P::Cmd(a) => adapts(a),
        P::Tab(.., a) | P::Map(.., a) | P::Visit(_, a) | P::Located(.., a) => adapts(a),
        P::Susp(None, a) => adapts(a),
        P::Control("fut", _, arguments) => adapts(&arguments[0]),
        P::Handle(a, _, b) => adapts(a) && adapts(b),
        P::Control("put", _, arguments) => adapts(&arguments[2]),
        P::Pair(a, b) | P::Disjoint(a, b) => adapts(a) || adapts(b),
        P::Record { fields, .. } => fields.iter().any(|it| adapts(&it.1)),
        _ => match phrase.as_predefined() {
            Some(("abs" | "pow" | "wrapping" | "dbg", [first, ..])) => adapts(first),
            Some(("min" | "max", both)) => both.iter().all(adapts),
            _ => false,
        },
    }
}

/// Whether a phrase may have another type because this one is expected.
pub fn is_telling(hint: &Ty) -> bool {
    hint.contains(&|it| matches!(it, Ty::Number(_) | Ty::Seq(_) | Ty::Derived(_)))
}

/// Whether a literal or `seq![]` takes a type like this whole, and not from a part of it.
fn is_flat(of: &Ty) -> bool {
    match of {
        Ty::Var(part) | Ty::Seq(part) | Ty::Returns(part) => is_flat(part),
        other => other.is_scalar(),
    }
}

/// Whether it is made of literals alone.
fn is_constant(phrase: &Phrase) -> bool {
    use Phrase as P;
    let is_plain = |it: &P| {
        matches!(
            it,
            P::Literal(_)
                | P::Pair(..)
                | P::Variant(..)
                | P::Seq(_)
                | P::Record { in_series: false, .. }
        )
    };
    phrase.subphrases().iter().all(is_plain)
}

/// An arm or an element, and what its pattern binds.
pub type Alternative<'a> = (Vec<(Name, Ty)>, &'a Phrase);

impl Checker {
    pub(super) fn literal(&mut self, phrase: &Phrase, value: &Literal, hint: Hint) -> Checked<Ty> {
        let mut number = |suffix: &Option<Name>, is_alike: fn(&Ty) -> bool, default| {
            let taken = hint.map(Ty::exposed).filter(is_alike).filter(|it| *it != default);
            if suffix.is_none() && taken.is_some() {
                self.adaptations += 1;
                self.note_construct(phrase, Construct::Adapted);
            }
            suffix.and_then(Ty::number).or(taken).unwrap_or(default)
        };
        Ok(match value {
            Literal::Int(n, suffix) => {
                let of = number(suffix, Ty::is_integer, Ty::Int);
                let range = needed(of.range())?;
                // The sign may be part of the literal, or an operator.
                specified(*n >= 0 || *range.start() < 0)?;
                require(range.contains(n)).map(|()| of)?
            }
            Literal::Real(x, suffix) => {
                let of = number(suffix, Ty::is_float, Ty::Real);
                require(of == Ty::Real || (*x as f32).is_finite()).map(|()| of)?
            }
            Literal::Bool(_) => Ty::Bool,
            Literal::Char(_) => Ty::Char,
            Literal::Str(_) => Ty::Str,
            Literal::Unit => Ty::Unit,
            Literal::Rust(path) => Ty::Rust(path),
        })
    }

    /// Judges an operand that expects the other's type. How far that reaches into its parts is left open.
    pub(super) fn beside(
        &mut self,
        operand: &Phrase,
        other: &Ty,
        judge: impl FnOnce(&mut Self, Hint) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let earlier = self.adaptations;
        let judgement = judge(self, Some(other))?;
        let has_adapted = adapts(operand) && self.adaptations > earlier;
        specified(!has_adapted || is_flat(&other.exposed()) || is_constant(operand))
            .map(|()| judgement)
    }

    /// Judges phrases that must meet. Those that adapt come last, and expect the others' type.
    pub(super) fn alternatives(
        &mut self,
        all: &[Alternative],
        hint: Hint,
    ) -> Checked<Vec<Judgement>> {
        let mut order: Vec<_> = all.iter().enumerate().collect();
        order.sort_by_key(|(_, it)| {
            (adapts(it.1), matches!(it.1, Phrase::Seq(none) if none.is_empty()))
        });
        let (mut judged, mut others) = (Vec::new(), None);
        for (place, (binder, phrase)) in order {
            let (written, earlier) = (hint.filter(|it| is_telling(it)), self.adaptations);
            let hint = written.or(others.as_ref()).or(hint);
            let (uses, of) = self.under(binder, |this| this.expecting(phrase, hint))?;
            // How far one arm's type reaches into the parts of another is left open.
            if written.is_none() && adapts(phrase) && self.adaptations > earlier {
                specified(
                    others.as_ref().is_none_or(|it| is_flat(it) && is_flat(&of))
                        || all.iter().all(|it| is_constant(it.1)),
                )?;
            }
            others = others.and_then(|it| common(&it, &of)).or(Some(of.clone()));
            judged.push((place, (uses, of)));
        }
        judged.sort_by_key(|it| it.0);
        Ok(judged.into_iter().map(|it| it.1).collect())
    }
}
