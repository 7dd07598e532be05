//! Whether an optimised build can copy every argument to its uses.
//!
//! Copying is β-reduction at compile time, and `twice(twice(twice(f)))` is exponentially deeper
//! than its text. rustc gives up when one function is instantiated inside itself too often, and
//! only after `cargo check` has passed. So this makes the same copies first, and counts.

use super::weight::weights;
use crate::limits;
use crate::tree::{BinderId, Form, PerBinder, PerTerm, Program, TermId};
use crate::vocabulary::Rule;
use std::collections::HashMap;
use std::rc::Rc;

/// The functions of the evaluator that can be inside themselves.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Function {
    Meaning(Option<Rule>),
    EnterClosure,
    Choose,
}

/// A persistent list.
struct List<T>(Option<Rc<(T, List<T>)>>);

impl<T> List<T> {
    const EMPTY: Self = Self(None);

    fn with(&self, item: T) -> Self {
        Self(Some(Rc::new((item, self.clone()))))
    }

    fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.as_deref(), |it| it.1.0.as_deref()).map(|it| &it.0)
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

#[derive(Clone)]
struct Closure(TermId, Env);

type Env = List<(BinderId, Closure)>;

enum Pending<'p> {
    Argument(Closure),
    Field(&'p str),
    Side(usize),
}

type Demand<'p> = List<Pending<'p>>;

struct Unfolder<'p> {
    program: &'p Program,
    is_shared: &'p PerBinder<bool>,
    sizes: PerTerm<usize>,
    open: HashMap<Function, usize>,
    copies: usize,
}

pub fn can_copy(program: &Program, is_shared: &PerBinder<bool>) -> bool {
    let sizes: PerTerm<usize> = weights(program, |_, _| true).map(|it| it.size);
    let mut unfolder: Unfolder<'_> =
        Unfolder { program, is_shared, sizes, open: HashMap::new(), copies: 0 };
    unfolder.term(program.root, &List::EMPTY, &List::EMPTY).is_some()
}

impl<'p> Unfolder<'p> {
    /// Gives `None` if the function is now inside itself too often.
    fn inside(
        &mut self,
        function: Function,
        body: impl FnOnce(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let open: &mut usize = self.open.entry(function).or_default();
        *open += 1;
        (*open <= limits::NESTING).then_some(())?;
        body(self)?;
        self.open.entry(function).and_modify(|open| *open -= 1);
        Some(())
    }

    fn enter(&mut self, Closure(term, env): &Closure, demand: &Demand<'p>) -> Option<()> {
        self.inside(Function::EnterClosure, |this| this.term(*term, env, demand))
    }

    fn term(&mut self, id: TermId, env: &Env, demand: &Demand<'p>) -> Option<()> {
        self.copies += 1;
        (self.copies <= limits::SIZE).then_some(())?;
        let form: &'p Form = &self.program.terms[id].form;
        let body = |this: &mut Self| this.form(form, env, demand);
        match form.rule() {
            Some(rule) if !rule.is_step() => body(self),
            Some(Rule::Let | Rule::Val | Rule::ValLambda | Rule::First | Rule::Second)
            | Some(Rule::Field | Rule::MaBind | Rule::MaPair | Rule::MaPar) => {
                self.inside(Function::Choose, body)
            }
            Some(Rule::Pack | Rule::Unpack) => self.inside(Function::EnterClosure, body),
            Some(Rule::Or) => self.inside(Function::Meaning(Some(Rule::And)), body),
            Some(Rule::MaIf) => self.inside(Function::Meaning(Some(Rule::If)), body),
            Some(Rule::MaWhile) => self.inside(Function::Meaning(Some(Rule::While)), body),
            Some(Rule::Disjoint) => self.inside(Function::Meaning(Some(Rule::Pair)), body),
            rule => self.inside(Function::Meaning(rule), body),
        }
    }

    fn form(&mut self, form: &'p Form, env: &Env, demand: &Demand<'p>) -> Option<()> {
        if let Form::Use(binder) = form {
            return match env.iter().find(|it| it.0 == *binder) {
                Some((_, closure)) => self.enter(closure, demand),
                None => self.arguments(demand),
            };
        }
        let parts: Vec<TermId> = form.premises().map(|it| it.term).collect();
        let closure = |part: TermId| Closure(part, env.clone());
        let bound = |to: &Closure| {
            form.binders().fold(env.clone(), |env: Env, binder| env.with((binder, to.clone())))
        };
        let label: &'p str = form.label().map_or("", |it| &it.text);
        match (form.rule()?, &parts[..], demand.0.as_deref()) {
            (Rule::Apply, &[procedure, argument], _) => {
                self.term(procedure, env, &demand.with(Pending::Argument(closure(argument))))
            }
            (Rule::Lambda, &[body], Some((Pending::Argument(argument), rest))) => {
                self.term(body, &bound(argument), rest)
            }
            (Rule::ValLambda, &[body], Some((Pending::Argument(argument), rest))) => {
                self.enter(argument, &List::EMPTY)?;
                self.term(body, env, rest)
            }
            (Rule::Let | Rule::LetParts | Rule::OpenPackage, &[definition, body], _)
                if !form.binders().any(|it| self.is_shared[it]) =>
            {
                self.term(body, &bound(&closure(definition)), demand)
            }
            (Rule::Recursive, &[body], _) if self.sizes[body] <= limits::UNROLLED => {
                self.term(body, &bound(&closure(body)), demand)
            }
            (Rule::Select | Rule::Component, &[whole], _) => {
                self.term(whole, env, &demand.with(Pending::Field(label)))
            }
            (Rule::First, &[whole], _) => self.term(whole, env, &demand.with(Pending::Side(0))),
            (Rule::Second, &[whole], _) => self.term(whole, env, &demand.with(Pending::Side(1))),
            (Rule::Field, &[own, others], Some((Pending::Field(wanted), rest))) => {
                let (part, demand) = if *wanted == label { (own, rest) } else { (others, demand) };
                self.enter(&closure(part), demand)
            }
            (Rule::Pair | Rule::Disjoint, [_, _], Some((Pending::Side(side), rest))) => {
                self.enter(&closure(parts[*side]), rest)
            }
            // Which part a name of `let [x, y]` stands for is not kept, so it may be either.
            (Rule::Disjoint, ..) => {
                parts.iter().try_for_each(|it| self.enter(&closure(*it), demand))
            }
            (Rule::Pair | Rule::Field | Rule::Variant, ..) => {
                parts.iter().try_for_each(|it| self.enter(&closure(*it), &List::EMPTY))?;
                self.arguments(demand)
            }
            (_, [], _) => self.arguments(demand),
            (rule, ..) => {
                let arms: usize = if matches!(rule, Rule::If | Rule::When) { 2 } else { 1 };
                let (operands, arms) = parts.split_at(parts.len().saturating_sub(arms));
                operands.iter().try_for_each(|it| self.term(*it, env, &List::EMPTY))?;
                arms.iter().try_for_each(|it| self.term(*it, env, demand))
            }
        }
    }

    /// The arguments of a procedure that is not copied.
    fn arguments(&mut self, demand: &Demand<'p>) -> Option<()> {
        demand.iter().try_for_each(|pending| match pending {
            Pending::Argument(argument) => self.enter(argument, &List::EMPTY),
            _ => Some(()),
        })
    }
}
