//! Builders of numbers, their conversions and functions, and literals without a suffix.

use super::{Generator, only_if};
use crate::checker::{Checker, Rejection, applies};
use crate::syntax::{Literal, NUMBERS, Name, Phrase, Ty};

/// The same phrase, with less said about its type.
fn loosened(phrase: &Phrase) -> Option<Phrase> {
    match phrase {
        Phrase::Literal(Literal::Int(n, Some(_))) => Some(Phrase::int(*n)),
        Phrase::Literal(Literal::Real(x, Some(_))) => {
            Some(Phrase::Literal(Literal::Real(*x, None)))
        }
        Phrase::As(inner, _) if matches!(&**inner, Phrase::Seq(none) if none.is_empty()) => {
            Some((**inner).clone())
        }
        _ => None,
    }
}

impl Generator {
    pub(super) fn number_type(&mut self) -> Ty {
        let name = if self.one_in(4) { self.pick(NUMBERS) } else { self.pick(&NUMBERS[..4]) };
        name.map_or(Ty::Int, Ty::Number)
    }

    pub(super) fn any_number(&mut self) -> Ty {
        match self.random.usize(..5) {
            0 | 1 => Ty::Int,
            2 => Ty::Real,
            _ => self.number_type(),
        }
    }

    /// The type of a position or a count.
    pub(super) fn integer_type(&mut self) -> Ty {
        Some(self.number_type()).filter(|it| it.is_integer() && self.one_in(3)).unwrap_or(Ty::Int)
    }

    /// A small number, or with those odds against it one at an edge of its type.
    pub(super) fn number(&mut self, of: &Ty, odds: usize) -> Option<Phrase> {
        let is_extreme = self.one_in(odds);
        let value = match of.range().map(|it| it.into_inner()) {
            Some((least, most)) if is_extreme => {
                let beyond = if self.one_in(4) && self.is_blind() { most + 1 } else { most };
                Literal::Int(
                    self.pick(&[least, least.max(-1), least.max(-3), most / 2 + 1, most, beyond])?,
                    of.suffix(),
                )
            }
            Some(_) => Literal::Int(self.random.i128(0..10), of.suffix()),
            None if is_extreme => {
                Literal::Real(self.pick(&[0.1, 2.5, 255.5, 1e19, 3e38])?, of.suffix())
            }
            None => Literal::Real(self.pick(&[0.0, 0.5, 2.0, 7.25])?, of.suffix()),
        };
        of.is_number().then_some(Phrase::Literal(value))
    }

    /// An operand, which is often at an edge of its type.
    fn edgy(&mut self, of: &Ty, depth: usize) -> Option<Phrase> {
        if of.is_number() && self.blindness < 0.5 && self.one_in(2) {
            self.number(of, 2)
        } else {
            self.part(of, depth)
        }
    }

    pub(super) fn number_conversion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let name = match wanted {
            Ty::Int => self.pick(&["int", "int", "i64"])?,
            Ty::Real => self.pick(&["real", "real", "f64"])?,
            Ty::Char => "char",
            other => other.suffix()?,
        };
        let from = if wanted.is_integer() && self.one_in(6) { Ty::Char } else { self.any_number() };
        Some(Phrase::predefined(name, [self.edgy(&from, depth)?]))
    }

    pub(super) fn numeric(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let names: &[Name] = match self.random.usize(..3) {
            0 if *wanted == Ty::Int => &["floor", "ceil", "round"],
            0 | 1 if wanted.is_float() => &["sqrt", "exp", "ln", "sin", "cos", "tan", "atan2"],
            _ => &["abs", "min", "max", "pow"],
        };
        let name = self.pick(names)?;
        let types = match name {
            "floor" | "ceil" | "round" => vec![self.pick(&[Ty::Real, Ty::Number("f32")])?],
            _ if !applies(name, wanted) => return None,
            "pow" if wanted.is_integer() || self.one_in(2) => {
                vec![wanted.clone(), self.integer_type()]
            }
            "min" | "max" | "pow" | "atan2" => vec![wanted.clone(); 2],
            _ => vec![wanted.clone()],
        };
        let arguments = types.iter().map(|it| self.edgy(it, depth)).collect::<Option<Vec<_>>>()?;
        Some(Phrase::predefined(name, arguments))
    }

    pub(super) fn wrapping(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let inner = match self.random.usize(..6) {
            _ if !wanted.is_integer() => self.one_in(4).then(|| self.part(wanted, depth + 1))??,
            0 => self.number_conversion(wanted, depth)?,
            1 => self.numeric(wanted, depth)?,
            2 => Phrase::Negate(self.edgy(wanted, depth)?.into()),
            _ => {
                let operator = self.pick(&["+", "-", "*", "/", "%", "<<", ">>"])?;
                Phrase::binary(operator, self.edgy(wanted, depth)?, self.edgy(wanted, depth)?)
            }
        };
        Some(Phrase::predefined("wrapping", [inner]))
    }

    /// A phrase without suffixes, next to something that has the type which its literals need.
    pub(super) fn adapted(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.contains(&|it| it.suffix().is_some()))?;
        let mut loose = self.fitting(wanted, depth + 1)?;
        loose.visit(&mut |it| loosened(it).into_iter().for_each(|new| *it = new));
        if self.one_in(3) {
            return Some(Phrase::As(loose.into(), self.checker.spell(wanted)?));
        }
        let mut both = [loose, self.part(wanted, depth)?];
        self.random.shuffle(&mut both);
        let [a, b] = both;
        Some(match self.random.usize(..4) {
            0 if wanted.is_number() => Phrase::binary(self.pick(&["+", "*", "<<"])?, a, b),
            1 if wanted.is_number() => Phrase::predefined(self.pick(&["max", "pow"])?, [a, b]),
            2 if wanted.is_data() => {
                Phrase::Index(Phrase::Seq(vec![a, b]).into(), self.small(2).into())
            }
            _ => Phrase::conditional(self.test(wanted, 0)?, a, b),
        })
    }

    /// The program without most of the suffixes that its verdict does not depend on.
    pub(super) fn with_fewer_suffixes(&mut self, mut program: Phrase) -> Phrase {
        let verdict = Checker::verdict(self.dialect, &program);
        if verdict.as_ref().is_err_and(|why| *why < Rejection::Interference) {
            return program;
        }
        for (place, phrase) in program.subphrases().iter().enumerate().rev() {
            let changed =
                loosened(phrase).filter(|_| !self.one_in(4)).map(|it| program.with(place, &it));
            program = changed
                .filter(|it| Checker::verdict(self.dialect, it) == verdict)
                .unwrap_or(program);
        }
        program
    }
}
