//! Builders of blocks that give a value, and of procedures that return or call each other.

use super::{Generator, only_if};
use crate::checker::JUMPS;
use crate::syntax::{Arm, Declaration, Feature, Parameter, Phrase, Procedure, Ty};

impl Generator {
    pub(super) fn braces(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        self.boxed(wanted, depth).map(Phrase::Block)
    }

    /// Some declarations and commands, and then `end`.
    fn statements(
        &mut self,
        depth: usize,
        end: &mut dyn FnMut(&mut Self) -> Option<Phrase>,
    ) -> Option<Phrase> {
        let declaration = match self.random.usize(..8) {
            0 => self.val(0)?,
            1 => self.definition(0)?,
            2 => self.new_array(0)?,
            _ => self.new_variable(0)?,
        };
        let rest = self.scoped(|this| {
            this.checker.enter(&declaration).ok()?;
            match this.random.usize(..5) {
                0 => end(this),
                1 => this.statements(depth, end),
                _ => Some(this.part(&Ty::Comm, depth)?.then(end(this)?)),
            }
        })?;
        Some(rest.after(declaration))
    }

    pub(super) fn block_value(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_data() || matches!(wanted, Ty::Pair(..)))?;
        let block =
            self.passively(|this| this.statements(depth, &mut |this| this.part(wanted, depth)))?;
        Some(if self.one_in(2) { Phrase::Block(block.into()) } else { block })
    }

    fn leaving(&mut self, result: &Ty, depth: usize) -> Option<Phrase> {
        let has_value = (*result != Ty::Comm) != (self.one_in(8) && self.is_blind());
        Some(Phrase::Return(if has_value { Some(self.boxed(result, depth)?) } else { None }))
    }

    /// The end of the block of a `proc`.
    fn ending(&mut self, result: &Ty, depth: usize) -> Option<Phrase> {
        self.fuel = self.fuel.checked_sub(20)?;
        Some(match self.random.usize(..14) {
            0 => Phrase::conditional(
                self.test(result, depth)?,
                self.ending(result, 0)?,
                self.ending(result, 0)?,
            ),
            1 => Phrase::Block(self.statements(0, &mut |this| this.ending(result, 0))?.into()),
            2 => {
                let binder = self.fresh();
                let union = Phrase::Variant("a", self.boxed(&Ty::Int, 0)?);
                let body = self.under(&[(binder, Ty::Int)], |this| this.ending(result, 0))?;
                Phrase::Case(union.into(), vec![Arm::flat(Some("a"), binder, body)])
            }
            3 | 4 => {
                let round = |this: &mut Self| {
                    Some(this.part(&Ty::Comm, depth)?.then(this.leaving(result, 0)?))
                };
                Phrase::Loop(
                    if self.one_in(4) { self.under(&JUMPS, round) } else { round(self) }?.into(),
                )
            }
            5 | 6 => self.leaving(result, depth)?,
            7..10 => {
                let early = self.leaving(result, depth)?;
                self.sometimes(early, depth)?.then(self.ending(result, 0)?)
            }
            _ => self.part(result, depth)?,
        })
    }

    /// A call of a `proc` with commands, which is likely to `return`.
    pub(super) fn returning(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_data() || *wanted == Ty::Comm)?;
        let (result, (written, of)) = (self.checker.spell(wanted)?, self.any_type(1)?);
        let parameter = self.parameter(written, &of, wanted);
        let block = |this: &mut Self| {
            this.under(&[("return", wanted.clone())], |this| match this.one_in(3) {
                true => this.ending(wanted, depth),
                false => this.statements(depth, &mut |this| this.ending(wanted, depth)),
            })
        };
        let body = self.under(&[(parameter.name, of.clone())], |this| {
            if wanted.is_data() { this.passively(block) } else { block(this) }
        })?;
        let procedure = Procedure {
            name: "leaves",
            type_parameters: Vec::new(),
            parameters: vec![parameter],
            result,
            body,
        };
        let (call, declaration) = (Phrase::name(procedure.name), Declaration::Proc(procedure));
        let argument = self
            .apart_from(&call.clone().after(declaration.clone()), |this| this.part(&of, depth))?;
        Some(call.call([argument]).after(declaration))
    }

    /// A full call whose argument for a `val` parameter is not kept apart from the rest.
    pub(super) fn val_first(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let other = self.type_in_scope(|it| (!it.is_passive()).then(|| it.clone()))?;
        let value = other.iterated().or(Some(other.read()).filter(Ty::is_data)).unwrap_or(Ty::Int);
        let mut binders = [("f", other), ("g", value)];
        self.random.shuffle(&mut binders);
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for (name, of) in &binders {
            parameters.push(Parameter { name, is_val: *name == "g", of: self.checker.spell(of)? });
            arguments.push(self.part(of, depth)?);
        }
        let apart = arguments[usize::from(binders[1].0 == "f")].clone();
        let body = self.apart_from(&apart, |this| {
            this.under(&binders, |this| this.using_newest(wanted, depth))
        })?;
        let result = self.checker.spell(wanted)?;
        let procedure =
            Procedure { name: "takes", type_parameters: Vec::new(), parameters, result, body };
        Some(Phrase::name(procedure.name).call(arguments).after(Declaration::Proc(procedure)))
    }

    /// Two procedures that count down, each by calling the other.
    pub(super) fn mutual_recursion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let passed = self.any_type(1)?;
        let (one, arguments) = self.countdown(["ping", "pong"], passed.clone(), wanted, depth)?;
        let callee = self.pick(&["ping", "ping", "pong"])?;
        let (other, _) = self.countdown(["pong", callee], passed, wanted, 0)?;
        let call = Phrase::name(self.pick(&["ping", "pong"])?).call(arguments);
        let is_twice = self.has(Feature::Separation) && *wanted == Ty::Comm && self.one_in(3);
        let rest = if is_twice { Phrase::Parallel(call.clone().into(), call.into()) } else { call };
        Some(rest.after(Declaration::Mutual(vec![one, other])))
    }
}
