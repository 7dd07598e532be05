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
        P::Variant(_, a) | P::Ret(a) | P::Cmd(a) => adapts(a),
        P::Pair(a, b) | P::Disjoint(a, b) => adapts(a) || adapts(b),
        P::Record { fields, .. } => fields.iter().any(|it| adapts(&it.1)),
        _ => match phrase.as_predefined() {
            Some(("abs" | "pow" | "wrapping", [first, ..])) => adapts(first),
            Some(("min" | "max", both)) => both.iter().all(adapts),
            _ => false,
        },
    }
}

/// An arm or an element, and what its pattern binds.
pub type Alternative<'a> = (Option<(Name, Ty)>, &'a Phrase);

impl Checker {
    pub(super) fn literal(&mut self, phrase: &Phrase, value: &Literal, hint: Hint) -> Checked<Ty> {
        let mut number = |suffix: &Option<Name>, is_alike: fn(&Ty) -> bool, default| {
            let taken = hint.map(Ty::exposed).filter(is_alike).filter(|it| *it != default);
            if suffix.is_none() && taken.is_some() {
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
            let hint = hint.or(others.as_ref());
            let (uses, of) = self.under(binder.as_slice(), |this| this.expecting(phrase, hint))?;
            others = others.and_then(|it| common(&it, &of)).or(Some(of.clone()));
            judged.push((place, (uses, of)));
        }
        judged.sort_by_key(|it| it.0);
        Ok(judged.into_iter().map(|it| it.1).collect())
    }
}
