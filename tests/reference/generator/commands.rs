//! Builders of the commands, variables and arrays of the call-by-name dialects.

use super::{Generator, only_if};
use crate::checker::JUMPS;
use crate::syntax::{Declaration, Feature, Literal, Name, P, Phrase, Ty};

fn is_command(of: &Ty) -> bool {
    matches!(of, Ty::Comm | Ty::Returns(_))
}

impl Generator {
    /// The type of one of the names that the limits allow at it, or of what `part_of` takes from that.
    pub(super) fn type_in_scope(&mut self, part_of: impl Fn(&Ty) -> Option<Ty>) -> Option<Ty> {
        let values = self.checker.values();
        let allowed = values
            .iter()
            .filter(|it| it.1.variables.is_empty() && self.allows(&it.1.uses, &it.1.of));
        let types: Vec<_> = allowed.filter_map(|it| part_of(&it.1.of)).collect();
        self.pick_early(&types)
    }

    fn command_under(&mut self, binders: &[(Name, Ty)], depth: usize) -> Option<P> {
        self.under(binders, |this| this.boxed(&Ty::Comm, depth))
    }

    /// A count or a position, which is most often in range.
    pub(super) fn bounded(&mut self, range: std::ops::Range<i128>) -> Option<P> {
        let of = self.integer_type();
        if self.blindness > 0.0 || self.one_in(8) {
            return self.with_blindness(self.blindness / 2.0, |this| this.boxed(&of, 0));
        }
        Some(Phrase::Literal(Literal::Int(self.random.i128(range), of.suffix())).into())
    }

    pub(super) fn assertion(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(self.gives_nothing(wanted))?;
        let mut arguments = vec![self.part(&Ty::Bool, depth)?];
        if self.one_in(2) {
            let logged = Phrase::predefined("string", [self.logged(&Ty::Int, 0)?]);
            arguments.push(if self.one_in(2) { logged } else { self.part(&Ty::Str, depth)? });
        }
        Some(Phrase::predefined("assert", arguments))
    }

    pub(super) fn debugging(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = if is_command(wanted) {
            self.data_type(1)?.1
        } else {
            wanted.is_data().then(|| wanted.clone())?
        };
        let call = Phrase::predefined("dbg", [self.part(&of, depth)?]);
        Some(if is_command(wanted) { call.then(self.part(wanted, depth)?) } else { call })
    }

    pub(super) fn skip(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        (*wanted == Ty::Comm).then_some(Phrase::Skip)
    }

    /// A command whose result, if it has one, is dropped.
    fn any_command(&mut self, like: &Ty, depth: usize) -> Option<Phrase> {
        let result = if self.one_in(3) { Ty::Unit } else { self.data_type(0)?.1 };
        self.part(&if *like == Ty::Comm { Ty::Comm } else { Ty::of(Ty::Returns, result) }, depth)
    }

    /// Whether a loop will do. To a blind builder, any command will.
    fn gives_nothing(&self, wanted: &Ty) -> bool {
        is_command(wanted)
            && (self.blindness > 0.0 || wanted.parts().iter().all(|it| **it == Ty::Unit))
    }

    pub(super) fn sequence(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(is_command(wanted))?;
        Some(self.any_command(wanted, depth)?.then(self.part(wanted, depth)?))
    }

    pub(super) fn parallel(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let left = self.boxed(wanted, depth)?;
        let right = self.apart_from(&left, |this| this.boxed(wanted, depth))?;
        Some(Phrase::Parallel(left, right))
    }

    pub(super) fn assignment(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm && self.nesting < 8)?;
        let of = self.type_in_scope(|it| it.element().as_ref().unwrap_or(it).accepted())?;
        let acceptor = Ty::of(Ty::Acc, of.clone());
        let target = match self.blindness > 0.0 || self.one_in(4) {
            true => self.part(&acceptor, depth)?,
            false => self.use_of_a_name(&acceptor, depth)?,
        };
        Some(Phrase::Assign(target.into(), self.boxed(&of, depth)?))
    }

    pub(super) fn dereference(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_data())?;
        self.boxed(&Ty::of(Ty::Var, wanted.clone()), depth).map(Phrase::Deref)
    }

    pub(super) fn guarded(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(self.gives_nothing(wanted))?;
        Some(Phrase::If(
            self.test(wanted, depth)?.into(),
            self.any_command(wanted, depth)?.into(),
            None,
        ))
    }

    /// A counter or a process of its own ends it, unless it is blind.
    pub(super) fn while_loop(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(self.gives_nothing(wanted))?;
        let jumps = if *wanted == Ty::Comm { &JUMPS[..] } else { &[] };
        let (test, body) =
            (self.test(wanted, depth)?, self.under(jumps, |this| this.any_command(wanted, depth))?);
        if self.blindness > 0.0 {
            return Some(Phrase::While(test.into(), body.into()));
        }
        if self.has(Feature::Processes) {
            return Some(Self::driven_loop(body));
        }
        let is_early = |count| Phrase::binary("<", Phrase::name(count), Phrase::int(2));
        let next = |count| Phrase::binary("+", Phrase::name(count), Phrase::int(1)).into();
        let (counter, test, body) = if *wanted == Ty::Comm {
            let counter =
                Declaration::New { name: "round", length: None, of: Ty::Int, initial: None };
            let body = Phrase::Assign(Phrase::name("round").into(), next("round")).then(body);
            (counter, Phrase::binary("and", is_early("round"), test), body)
        } else {
            let round = || Phrase::Reference("round").into();
            let test =
                Phrase::Set(round(), next("past")).then(Phrase::Ret(is_early("past").into()));
            (
                Declaration::Dcl("round", Phrase::int(0)),
                test.after(Declaration::Bind("past", Phrase::Get(round()))),
                body,
            )
        };
        Some(Phrase::While(test.into(), body.into()).after(counter))
    }

    pub(super) fn initial(&mut self, of: &Ty, depth: usize) -> Option<Option<Phrase>> {
        let is_left_out = self.one_in(3) && (of.has_default() || self.is_blind());
        if is_left_out { Some(None) } else { self.part(of, depth).map(Some) }
    }

    pub(super) fn do_block(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(wanted.is_data() || self.one_in(4) && self.is_blind())?;
        let (result, of) = (self.fresh(), self.checker.spell(wanted)?);
        let initial = self.initial(wanted, depth)?.map(Box::new);
        let body = self.passively(|this| {
            this.command_under(&[(result, Ty::of(Ty::Var, wanted.clone()))], depth)
        })?;
        Some(Phrase::Do { result, of, initial, body })
    }

    pub(super) fn repetition(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let body = self.command_under(&[JUMPS[1].clone(), ("exit", Ty::Comm)], depth)?;
        Some(Phrase::Loop(if self.one_in(3) && self.is_blind() {
            body
        } else {
            body.then(Phrase::name("exit")).into()
        }))
    }

    fn handling(
        &mut self,
        depth: usize,
        body: impl FnOnce(&mut Self) -> Option<Phrase>,
    ) -> Option<Phrase> {
        let (exception, payload, (written, of)) = (self.fresh(), self.fresh(), self.data_type(1)?);
        let body = self.under(&[(exception, Ty::of(Ty::Exception, of.clone()))], body)?.into();
        let handler =
            self.under(&[(payload, of)], |this| this.using_newest(&Ty::Comm, depth))?.into();
        Some(Phrase::Try { exception, of: written, body, payload, handler, gives: None })
    }

    pub(super) fn try_block(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        self.handling(depth, |this| this.part(wanted, depth + 1))
    }

    pub(super) fn handled_raise(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        self.handling(depth, |this| this.raise(wanted, depth))
    }

    pub(super) fn raise(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let of = self.type_in_scope(|it| matches!(it, Ty::Exception(_)).then(|| it.clone()))?;
        let exception = self.with_blindness(self.blindness / 2.0, |this| this.boxed(&of, 0))?;
        Some(Phrase::Raise(exception, self.boxed(of.parts()[0], depth)?))
    }

    pub(super) fn slice(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        (*wanted == Ty::of(Ty::View, Ty::Int)).then(|| Phrase::Slice(vec![3, 1, 4]))
    }

    pub(super) fn element(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let array = match wanted {
            Ty::Var(data) | Ty::Acc(data) => Ty::Array(data.clone()),
            data => data.is_data().then(|| Ty::of(Ty::View, data.clone()))?,
        };
        Some(Phrase::Index(self.boxed(&array, depth)?, self.bounded(0..2)?))
    }

    /// An array or a view, and its type.
    fn array(&mut self, depth: usize) -> Option<(P, Ty)> {
        let of = self.type_in_scope(|it| it.element().map(|_| it.clone()))?;
        let array = self.boxed(&of, depth.min(1))?;
        let real = self.type_of(&array).filter(|it| it.element().is_some());
        Some((array, real.unwrap_or(of)))
    }

    pub(super) fn split(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let ((array, of), halves) = (self.array(depth)?, [self.fresh(), self.fresh()]);
        let body = self.apart_from(&array, |this| {
            this.command_under(&halves.map(|it| (it, of.clone())), depth)
        })?;
        Some(Phrase::Split { array, at: self.bounded(2..3)?, halves, body })
    }

    pub(super) fn par_for(&mut self, has_width: bool, wanted: &Ty, depth: usize) -> Option<Phrase> {
        only_if(*wanted == Ty::Comm)?;
        let ((array, of), index, part) = (self.array(depth)?, self.fresh(), self.fresh());
        let (width, of) =
            if has_width { (Some(self.bounded(2..4)?), of) } else { (None, of.element()?) };
        let body = |this: &mut Self| this.command_under(&[(index, Ty::Int), (part, of)], depth);
        let body = self.apart_from(&array, |this| this.passively(body))?;
        Some(Phrase::ParFor { index, part, array, width, body })
    }
}
