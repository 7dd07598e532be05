//! The typing rules of `docs/typing.md`, written out plainly.

use crate::syntax::{Fields, Name, Parameter, Phrase, Ty};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    Ia,
    Sci,
    Scir,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rejection {
    Type,
    Interference,
    Passivity,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    Passive,
    Active,
    Clashing,
}

/// Each free identifier, by the depth of its binder.
type Context = BTreeMap<usize, Use>;
type Judgement = (Context, Ty);
type Checked<T> = Result<T, Rejection>;

fn require(premise: bool) -> Checked<()> {
    if premise { Ok(()) } else { Err(Rejection::Type) }
}

fn field(fields: &Fields<Ty>, label: Name) -> Option<&Ty> {
    fields.iter().find(|it| it.0 == label).map(|it| &it.1)
}

fn is_passive(of: &Ty) -> bool {
    match of {
        Ty::Comm | Ty::Var(_) | Ty::Acc(_) | Ty::Array | Ty::Exception => false,
        Ty::Fun(_, result) => is_passive(result),
        Ty::Pair(a, b) | Ty::Disjoint(a, b) => is_passive(a) && is_passive(b),
        Ty::Record(fields) => fields.iter().all(|it| is_passive(&it.1)),
        _ => true,
    }
}

fn is_data(of: &Ty) -> bool {
    match of {
        Ty::Int
        | Ty::Bool
        | Ty::Unit
        | Ty::Dynamic
        | Ty::Union(_)
        | Ty::Nat
        | Ty::Variable
        | Ty::Abstract(_) => true,
        Ty::Record(fields) => fields.iter().all(|it| is_data(&it.1)),
        _ => false,
    }
}

/// Rule 8.
pub fn may_depend_on_state(of: &Ty) -> bool {
    match of {
        Ty::Disjoint(..) | Ty::Array | Ty::View => false,
        Ty::Fun(_, result) | Ty::PassiveFun(_, result) => may_depend_on_state(result),
        Ty::Pair(a, b) => may_depend_on_state(a) && may_depend_on_state(b),
        Ty::Record(fields) => fields.iter().all(|it| may_depend_on_state(&it.1)),
        _ => true,
    }
}

/// `acc τ` is `τ -> comm`, and `var τ` is `(acc τ, τ)`.
fn expanded(of: &Ty) -> Ty {
    match of {
        Ty::Acc(data) => Ty::fun((**data).clone(), Ty::Comm),
        Ty::Var(data) => Ty::Pair(Ty::Acc(data.clone()).into(), data.clone()),
        other => other.clone(),
    }
}

/// The acceptor and the expression of a type that is a variable.
fn as_variable(of: &Ty) -> Option<(Ty, Ty)> {
    let Ty::Pair(acceptor, expression) = expanded(of) else { return None };
    let (accepted, result) = as_procedure(&acceptor)?;
    (result == Ty::Comm && is_data(&accepted) && converts(&expression, &accepted))
        .then(|| (*acceptor, read(&expression)))
}

fn as_procedure(of: &Ty) -> Option<(Ty, Ty)> {
    match expanded(of) {
        Ty::Fun(from, to) | Ty::PassiveFun(from, to) => Some((*from, *to)),
        _ => as_procedure(&as_variable(of)?.0),
    }
}

fn read(of: &Ty) -> Ty {
    as_variable(of).map_or(of.clone(), |it| it.1)
}

fn exposed(of: &Ty) -> Ty {
    match read(of) {
        Ty::Variable => Ty::bound(),
        Ty::Nat => Ty::unfolded_nat(),
        other => other,
    }
}

pub fn converts(found: &Ty, wanted: &Ty) -> bool {
    let as_function = |from: &Ty, to: &Ty| {
        as_procedure(found).is_some_and(|it| converts(from, &it.0) && converts(&it.1, to))
    };
    match (expanded(found), expanded(wanted)) {
        (found, wanted) if found == wanted => true,
        (Ty::Array, Ty::View) => true,
        (_, Ty::Fun(from, to)) | (Ty::PassiveFun(..), Ty::PassiveFun(from, to)) => {
            as_function(&from, &to)
        }
        (Ty::Pair(a, b), Ty::Pair(c, d)) | (Ty::Disjoint(a, b), Ty::Disjoint(c, d)) => {
            converts(&a, &c) && converts(&b, &d)
        }
        (_, wanted) if read(found) == wanted => true,
        (_, wanted) => {
            match (exposed(found), if wanted == Ty::Nat { Ty::unfolded_nat() } else { wanted }) {
                (Ty::Record(has), Ty::Record(needs)) => needs
                    .iter()
                    .all(|(label, of)| field(&has, label).is_some_and(|it| converts(it, of))),
                (Ty::Union(has), Ty::Union(allowed)) => has
                    .iter()
                    .all(|(label, of)| field(&allowed, label).is_some_and(|it| converts(of, it))),
                _ => false,
            }
        }
    }
}

/// The generator gives the arms one type, or a variable and its data.
fn common(a: Ty, b: Ty) -> Checked<Ty> {
    let both = if converts(&b, &a) { a } else { require(converts(&a, &b)).map(|()| b)? };
    require(may_depend_on_state(&both)).map(|()| both)
}

/// Rule 3.
fn share(mut left: Context, right: Context) -> Context {
    for (identifier, usage) in right {
        left.entry(identifier).and_modify(|it| *it = usage.max(*it)).or_insert(usage);
    }
    left
}

pub struct Checker {
    dialect: Dialect,
    /// Whether rules 5 and 6 apply.
    controls_interference: bool,
    /// What a mention of each name gives, and whether it is polymorphic.
    scope: Vec<(Name, Judgement, bool)>,
}

impl Checker {
    pub fn check(dialect: Dialect, program: &Phrase) -> Checked<()> {
        Self { dialect, controls_interference: true, scope: Vec::new() }.phrase(program).map(drop)
    }

    pub fn is_typed_but_for_interference(dialect: Dialect, program: &Phrase) -> bool {
        Self { dialect, controls_interference: false, scope: Vec::new() }.phrase(program).is_ok()
    }

    /// Rule 4.
    fn apart(&self, left: Context, right: Context) -> Context {
        let clashes = |x: &usize| {
            self.dialect != Dialect::Ia
                && right.get(x).is_some_and(|it| left[x].max(*it) != Use::Passive)
        };
        let clashing: Context =
            left.keys().filter(|x| clashes(x)).map(|x| (*x, Use::Clashing)).collect();
        share(share(left, right), clashing)
    }

    /// Rule 2.
    fn settled(&self, (mut context, of): Judgement) -> Judgement {
        if is_passive(&of) && self.dialect != Dialect::Sci {
            context.values_mut().for_each(|it| *it = Use::Passive);
        }
        (context, of)
    }

    /// Rule 6.
    fn passive(&self, context: Context) -> Checked<Context> {
        if !self.controls_interference || context.values().all(|it| *it == Use::Passive) {
            Ok(context)
        } else {
            Err(Rejection::Passivity)
        }
    }

    fn converted(&self, (context, found): Judgement, wanted: &Ty) -> Checked<Context> {
        require(converts(&found, wanted)).map(|()| self.settled((context, wanted.clone())).0)
    }

    fn at(&mut self, phrase: &Phrase, wanted: &Ty) -> Checked<Context> {
        let judgement = self.phrase(phrase)?;
        self.converted(judgement, wanted)
    }

    fn data(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        let (context, of) = self.phrase(phrase)?;
        require(is_data(&read(&of))).map(|()| self.settled((context, read(&of))))
    }

    /// Rules 1 and 5.
    fn bind(
        &mut self,
        name: Name,
        of: &Ty,
        usage: Use,
        scope: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        let depth = self.scope.len();
        let (mut context, result) =
            self.named(name, ([(depth, usage)].into(), of.clone()), false, scope)?;
        if context.remove(&depth) == Some(Use::Clashing) && self.controls_interference {
            Err(Rejection::Interference)
        } else {
            Ok((context, result))
        }
    }

    fn named(
        &mut self,
        name: Name,
        it: Judgement,
        is_generic: bool,
        scope: impl FnOnce(&mut Self) -> Checked<Judgement>,
    ) -> Checked<Judgement> {
        self.scope.push((name, it, is_generic));
        let judgement = scope(self);
        self.scope.pop();
        judgement
    }

    fn under(&mut self, binders: &[(Name, Ty)], body: &Phrase) -> Checked<Judgement> {
        let Some(((name, of), others)) = binders.split_first() else { return self.phrase(body) };
        self.bind(name, of, Use::Active, |this| this.under(others, body))
    }

    fn command_under(&mut self, binders: &[(Name, Ty)], body: &Phrase) -> Checked<Context> {
        self.under(binders, &Phrase::As(body.clone().into(), Ty::Comm)).map(|it| it.0)
    }

    /// Rule 7.
    fn define(
        &mut self,
        name: Name,
        definition: Judgement,
        is_generic: bool,
        rest: &Phrase,
    ) -> Checked<Judgement> {
        let (context, of) =
            self.named(name, definition.clone(), is_generic, |this| this.phrase(rest))?;
        Ok((share(definition.0, context), of))
    }

    fn lookup(&self, name: Name) -> &(Name, Judgement, bool) {
        self.scope
            .iter()
            .rev()
            .find(|it| it.0 == name)
            .expect("the generator writes no unbound name")
    }

    fn procedure(
        &mut self,
        name: Name,
        parameters: &[Parameter],
        result: &Ty,
        body: &Phrase,
    ) -> Checked<Judgement> {
        let own =
            parameters.iter().rev().fold(result.clone(), |to, from| Ty::fun(from.of.clone(), to));
        let whole = parameters
            .iter()
            .rev()
            .fold(Phrase::As(body.clone().into(), result.clone()), |body, it| {
                Phrase::Fn(it.clone(), body.into())
            });
        let (depth, mut is_recursive) = (self.scope.len(), false);
        let usage = if self.dialect == Dialect::Scir { Use::Passive } else { Use::Active };
        let (context, of) = self.bind(name, &own, usage, |this| {
            this.phrase(&whole).inspect(|it| is_recursive = it.0.contains_key(&depth))
        })?;
        Ok((
            if is_recursive && self.dialect != Dialect::Ia {
                self.passive(context)?
            } else {
                context
            },
            of,
        ))
    }

    fn phrase(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        let judgement = self.unsettled(phrase)?;
        Ok(self.settled(judgement))
    }

    fn unsettled(&mut self, phrase: &Phrase) -> Checked<Judgement> {
        use Phrase as P;
        let none = Context::new;
        Ok(match phrase {
            P::Int(_) => (none(), Ty::Int),
            P::Unit => (none(), Ty::Unit),
            P::Skip => (none(), Ty::Comm),
            P::Name(x) => self.lookup(x).1.clone(),
            P::Operator(op, a, b) => (
                share(self.at(a, &Ty::Int)?, self.at(b, &Ty::Int)?),
                if *op == '<' { Ty::Bool } else { Ty::Int },
            ),
            P::If(c, a, b) => {
                let (test, a, b) = (self.at(c, &Ty::Bool)?, self.phrase(a)?, self.phrase(b)?);
                (share(test, share(a.0, b.0)), common(a.1, b.1)?)
            }
            P::Sequence(a, b) => (share(self.at(a, &Ty::Comm)?, self.at(b, &Ty::Comm)?), Ty::Comm),
            P::Parallel(a, b) => {
                let (a, b) = (self.at(a, &Ty::Comm)?, self.at(b, &Ty::Comm)?);
                (self.apart(a, b), Ty::Comm)
            }
            P::Assign(target, value) => {
                let (context, of) = self.phrase(target)?;
                let (accepted, _) = as_procedure(&of)
                    .filter(|it| is_data(&it.0) && it.1 == Ty::Comm)
                    .ok_or(Rejection::Type)?;
                (share(context, self.at(value, &accepted)?), Ty::Comm)
            }
            P::New(x, of, e, rest) => (
                share(
                    self.at(e, of)?,
                    self.command_under(&[(x, Ty::Var(of.clone().into()))], rest)?,
                ),
                Ty::Comm,
            ),
            P::NewArray(a, e, rest) => (
                share(self.at(e, &Ty::Int)?, self.command_under(&[(a, Ty::Array)], rest)?),
                Ty::Comm,
            ),
            P::For(i, to, body) => (
                share(self.at(to, &Ty::Int)?, self.command_under(&[(i, Ty::Int)], body)?),
                Ty::Comm,
            ),
            P::Val(x, e, rest) => {
                let (value, of) = self.data(e)?;
                let (context, result) = self.under(&[(x, of)], rest)?;
                require(may_depend_on_state(&result)).map(|()| (share(value, context), result))?
            }
            P::Let(x, p, rest) => {
                let definition = self.phrase(p)?;
                self.define(x, definition, false, rest)?
            }
            P::LetParts(x, y, p, rest) => {
                let (pair, Ty::Disjoint(a, b)) = self.phrase(p)? else {
                    return Err(Rejection::Type);
                };
                let (context, result) = self.under(&[(x, *a), (y, *b)], rest)?;
                (self.apart(pair, context), result)
            }
            P::Proc(f, parameters, result, body, rest) => {
                let definition = self.procedure(f, parameters, result, body)?;
                self.define(f, definition, parameters[0].of == Ty::Variable, rest)?
            }
            P::Fn(x, body) => {
                let (context, result) = self.under(&[(x.name, x.of.clone())], body)?;
                require(!x.is_val || may_depend_on_state(&result))
                    .map(|()| (context, Ty::fun(x.of.clone(), result)))?
            }
            P::Apply(f, a) => {
                let ((context, mut of), argument) = (self.phrase(f)?, self.phrase(a)?);
                if matches!(**f, P::Name(name) if self.lookup(name).2) {
                    let actual = read(&argument.1);
                    of = require(is_data(&actual) && converts(&actual, &Ty::bound()))
                        .map(|()| of.substitute(&actual))?;
                }
                let (from, to) = as_procedure(&of).ok_or(Rejection::Type)?;
                (self.apart(context, self.converted(argument, &from)?), to)
            }
            P::Pair(a, b) => {
                let (a, b) = (self.phrase(a)?, self.phrase(b)?);
                (share(a.0, b.0), Ty::Pair(a.1.into(), b.1.into()))
            }
            P::Disjoint(a, b) => {
                let (a, b) = (self.phrase(a)?, self.phrase(b)?);
                (self.apart(a.0, b.0), Ty::Disjoint(a.1.into(), b.1.into()))
            }
            P::Project(p, side) => {
                let (context, of) = self.phrase(p)?;
                let (Ty::Pair(a, b) | Ty::Disjoint(a, b)) = expanded(&of) else {
                    return Err(Rejection::Type);
                };
                (context, if *side == 0 { *a } else { *b })
            }
            P::Index(a, i) => {
                let (context, of) = self.phrase(a)?;
                require(converts(&of, &Ty::View))?;
                (
                    share(context, self.at(i, &Ty::Int)?),
                    if of == Ty::Array { Ty::var() } else { Ty::Int },
                )
            }
            P::Len(a) => (self.at(a, &Ty::View)?, Ty::Int),
            P::Deref(v) => {
                let (context, of) = self.phrase(v)?;
                (context, as_variable(&of).ok_or(Rejection::Type)?.1)
            }
            P::Do(r, body) => (
                self.command_under(&[(r, Ty::var())], body).and_then(|it| self.passive(it))?,
                Ty::Int,
            ),
            P::Promote(p) => {
                let (context, of) = self.phrase(p)?;
                let (from, to) = as_procedure(&of).ok_or(Rejection::Type)?;
                (self.passive(context)?, Ty::PassiveFun(from.into(), to.into()))
            }
            P::Rec(p) => {
                let (context, of) = self.phrase(p)?;
                let (a, _) = as_procedure(&of).ok_or(Rejection::Type)?;
                let arrow = if self.dialect == Dialect::Ia { Ty::Fun } else { Ty::PassiveFun };
                require(converts(&of, &arrow(a.clone().into(), a.clone().into())))
                    .map(|()| (context, a))?
            }
            P::Split(a, at, x, y, body) => {
                let ((array, of), at) = (self.phrase(a)?, self.at(at, &Ty::Int)?);
                require(converts(&of, &Ty::View))?;
                let body = self.command_under(&[(x, of.clone()), (y, of)], body)?;
                (share(at, self.apart(array, body)), Ty::Comm)
            }
            P::ParFor(i, x, a, width, body) => {
                let (array, part) =
                    (self.at(a, &Ty::Array)?, if width.is_some() { Ty::Array } else { Ty::var() });
                let width = width.as_ref().map_or(Ok(none()), |it| self.at(it, &Ty::Int))?;
                let body = self
                    .command_under(&[(i, Ty::Int), (x, part)], body)
                    .and_then(|it| self.passive(it))?;
                (share(width, self.apart(array, body)), Ty::Comm)
            }
            P::As(p, of) => (self.at(p, of)?, of.clone()),
            P::Record(fields) => {
                let (mut context, mut types) = (none(), Vec::new());
                for (label, p) in fields {
                    let (more, of) = self.phrase(p)?;
                    context = share(context, more);
                    types.push((*label, of));
                }
                (context, Ty::Record(types))
            }
            P::Select(r, label) => {
                let (context, of) = self.phrase(r)?;
                let Ty::Record(fields) = exposed(&of) else { return Err(Rejection::Type) };
                (context, field(&fields, label).ok_or(Rejection::Type)?.clone())
            }
            P::Variant(label, e) => {
                self.data(e).map(|(context, of)| (context, Ty::Union(vec![(label, of)])))?
            }
            P::Case(e, arms) => {
                let (mut context, of) = self.data(e)?;
                let Ty::Union(variants) = exposed(&of) else { return Err(Rejection::Type) };
                require(variants.len() == arms.len())?;
                let mut result = None;
                for (label, (x, arm)) in arms {
                    let (more, of) = self.under(
                        &[(x, field(&variants, label).ok_or(Rejection::Type)?.clone())],
                        arm,
                    )?;
                    context = share(context, more);
                    result = Some(common(result.unwrap_or(of.clone()), of)?);
                }
                (context, result.ok_or(Rejection::Type)?)
            }
            P::Dynamic(e) => {
                let (context, of) = self.data(e)?;
                require(!matches!(of, Ty::Variable | Ty::Abstract(_)))
                    .map(|()| (context, Ty::Dynamic))?
            }
            P::Narrow(e) => {
                (self.at(e, &Ty::Dynamic)?, Ty::Union(vec![("none", Ty::Unit), ("some", Ty::Int)]))
            }
            P::Try(e, body, x, handler) => (
                share(
                    self.command_under(&[(e, Ty::Exception)], body)?,
                    self.command_under(&[(x, Ty::Int)], handler)?,
                ),
                Ty::Comm,
            ),
            P::Raise(e, payload) => (
                share(self.at(&P::Name(e), &Ty::Exception)?, self.at(payload, &Ty::Int)?),
                Ty::Comm,
            ),
            P::Loop(body) => (self.command_under(&[("exit", Ty::Comm)], body)?, Ty::Comm),
            P::Module(m, a, f, rest) => {
                let members = P::Record(vec![("a", (**a).clone()), ("f", (**f).clone())]);
                let sealed =
                    (self.at(&members, &Ty::interface(Ty::Int))?, Ty::interface(Ty::Abstract(m)));
                // The members are named by `let` outside the module, and so share with its scope.
                let (context, of) = self.define(m, sealed, false, rest)?;
                (share(share(self.phrase(a)?.0, self.phrase(f)?.0), context), of)
            }
        })
    }
}
