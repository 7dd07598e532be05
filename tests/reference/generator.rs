//! Seeded random programs. They aim to be well typed, and now and then slip on purpose.

use crate::checker::{Dialect, converts, may_depend_on_state};
use crate::syntax::{Name, P, Parameter, Phrase, Ty};
use fastrand::Rng;

/// Few, so that names are often shadowed.
const NAMES: &[Name] = &["p", "q", "r", "s", "t", "u", "v", "w", "x", "y"];
const MODULES: &[Name] = &["m0", "m1", "m2", "m3", "m4", "m5", "m6", "m7"];

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Right {
    Hidden,
    Read,
    Write,
}

#[derive(Clone)]
struct Binding {
    name: Name,
    of: Ty,
    right: Right,
}

pub struct Generator {
    random: Rng,
    dialect: Dialect,
    scope: Vec<Binding>,
}

fn name(x: Name) -> P {
    Phrase::Name(x).into()
}

fn parameter(name: Name, of: Ty) -> Parameter {
    Parameter { name, is_val: false, of }
}

impl Generator {
    /// A procedure that runs a random command, and then puts out all its variables.
    pub fn program(seed: u64) -> (Dialect, Phrase) {
        let mut random = Rng::with_seed(seed);
        let dialect =
            [Dialect::Ia, Dialect::Sci].get(random.usize(..8)).copied().unwrap_or(Dialect::Scir);
        let mut this = Self { random, dialect, scope: Vec::new() };
        let binders = [
            ("out", Ty::acc()),
            ("x", Ty::var()),
            ("y", Ty::var()),
            ("z", Ty::var()),
            ("a", Ty::Array),
        ];
        let body = this.under(&binders, |this| {
            Phrase::Sequence(this.command(3).into(), this.command(3).into()).into()
        });
        let put = |e: P| Phrase::Assign(name("out"), e).into();
        let elements = Phrase::For(
            "i",
            Phrase::Int(4).into(),
            put(Phrase::Index(name("a"), name("i")).into()),
        );
        let report = ["x", "y", "z"]
            .iter()
            .fold(elements, |rest, x| Phrase::Sequence(put(name(x)), rest.into()));
        let block = Phrase::NewArray(
            "a",
            Phrase::Int(4).into(),
            Phrase::Sequence(body, report.into()).into(),
        );
        let block = ["x", "y", "z"].iter().zip(1..).fold(block, |rest, (x, n)| {
            Phrase::New(x, Ty::Int, Phrase::Int(n).into(), rest.into())
        });
        (dialect, Phrase::Fn(parameter("out", Ty::acc()), block.into()))
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.random.usize(..odds) == 0
    }

    fn fresh(&mut self) -> Name {
        NAMES[self.random.usize(..NAMES.len())]
    }

    fn separates(&self) -> bool {
        self.dialect != Dialect::Ia
    }

    fn under<T>(&mut self, binders: &[(Name, Ty)], inside: impl FnOnce(&mut Self) -> T) -> T {
        self.scope.extend(binders.iter().map(|(name, of)| Binding {
            name,
            of: of.clone(),
            right: Right::Write,
        }));
        let result = inside(self);
        self.scope.truncate(self.scope.len() - binders.len());
        result
    }

    /// Generates with each name's right cut to `limit`, except where it slips.
    fn limited<T>(
        &mut self,
        limit: impl Fn(usize) -> Right,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let saved = self.scope.clone();
        for (index, binding) in saved.iter().enumerate() {
            let limit = if limit(index) == Right::Read && self.dialect == Dialect::Sci {
                Right::Hidden
            } else {
                limit(index)
            };
            if limit < binding.right && !self.one_in(9) {
                self.scope[index].right = limit;
            }
        }
        let result = inside(self);
        self.scope = saved;
        result
    }

    fn passively<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.limited(|_| Right::Read, inside)
    }

    /// Gives each name to one side, or to both for reading.
    fn apart<A, B>(
        &mut self,
        left: impl FnOnce(&mut Self) -> A,
        right: impl FnOnce(&mut Self) -> B,
    ) -> (A, B) {
        let sides: Vec<_> = self.scope.iter().map(|_| self.random.usize(..5)).collect();
        let rights = [Right::Hidden, Right::Hidden, Right::Read, Right::Write, Right::Write];
        (
            self.limited(|it| rights[sides[it]], left),
            self.limited(|it| rights[4 - sides[it]], right),
        )
    }

    /// A visible name that `fits`, and may be written if `writes`.
    fn pick(&mut self, writes: bool, fits: impl Fn(&Ty) -> bool) -> Option<Binding> {
        let is_visible = |index: usize| {
            self.scope[index + 1..].iter().all(|later| later.name != self.scope[index].name)
        };
        let needed = if writes { Right::Write } else { Right::Read };
        let found: Vec<_> = self
            .scope
            .iter()
            .enumerate()
            .filter(|(index, it)| is_visible(*index) && it.right >= needed && fits(&it.of))
            .collect();
        // The later of two picks, so that the newest names get used.
        let index =
            self.random.usize(..found.len().max(1)).max(self.random.usize(..found.len().max(1)));
        found.get(index).map(|it| it.1.clone())
    }

    fn any_type(&mut self, depth: usize) -> Ty {
        let part = |this: &mut Self| Box::new(this.any_type(depth - 1));
        match self.random.usize(..if depth == 0 { 8 } else { 19 }) {
            0 | 1 => Ty::Int,
            2 | 3 => Ty::var(),
            4 | 5 => Ty::Comm,
            6 => Ty::acc(),
            7 => self.data_type(),
            8 if self.pick(true, |it| *it == Ty::Array).is_some() => Ty::Array,
            9 if self.pick(false, |it| *it == Ty::Array).is_some() => Ty::View,
            10 | 11 => Ty::Pair(part(self), part(self)),
            12 | 13 if self.separates() => Ty::Disjoint(part(self), part(self)),
            14 if self.separates() => Ty::PassiveFun(part(self), part(self)),
            15 => Ty::Record(vec![("c", *part(self)), ("d", Ty::Comm)]),
            _ => Ty::Fun(part(self), part(self)),
        }
    }

    fn data_type(&mut self) -> Ty {
        match self.random.usize(..7) {
            0 => Ty::bound(),
            1 => Ty::of_ints(Ty::Record, &["a", "b"]),
            2 => Ty::of_ints(Ty::Union, &["a"]),
            3 => Ty::of_ints(Ty::Union, &["a", "b"]),
            4 => Ty::Nat,
            5 => Ty::Dynamic,
            _ => Ty::Bool,
        }
    }

    fn literal(&mut self, below: i64) -> P {
        Phrase::Int(self.random.i64(0..below)).into()
    }

    /// A phrase of exactly that type.
    fn exactly(&mut self, of: &Ty, depth: usize) -> P {
        Phrase::As(self.phrase(of, depth), of.clone()).into()
    }

    /// A phrase whose type converts to `wanted`.
    fn phrase(&mut self, wanted: &Ty, depth: usize) -> P {
        let writes = !matches!(wanted, Ty::Int | Ty::Bool | Ty::View);
        if self.one_in(400) {
            return [Phrase::Unit, Phrase::Skip, Phrase::Int(0)][self.random.usize(..3)]
                .clone()
                .into();
        }
        if depth == 0 || self.one_in(if *wanted == Ty::Comm { 8 } else { 3 }) {
            if let Some(found) = self.pick(writes, |it| converts(it, wanted)) {
                return name(found.name);
            }
        }
        let general =
            if depth > 0 && self.one_in(3) { self.elimination(wanted, depth - 1) } else { None };
        general.unwrap_or_else(|| self.introduction(wanted, depth)).into()
    }

    /// The forms that can have any type.
    fn elimination(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let may_branch = may_depend_on_state(wanted) || self.one_in(3);
        let arm = |this: &mut Self| {
            if matches!(wanted, Ty::Int | Ty::Comm) {
                this.phrase(wanted, depth)
            } else {
                this.exactly(wanted, depth)
            }
        };
        let (x, y, other) = (self.fresh(), self.fresh(), self.any_type(1));
        Some(match self.random.usize(..12) {
            0 | 1 if may_branch => {
                Phrase::If(self.phrase(&Ty::Bool, depth.min(1)), arm(self), arm(self))
            }
            2 if may_branch => {
                Phrase::Val(x, self.exactly(&Ty::Int, depth), self.under(&[(x, Ty::Int)], arm))
            }
            3 => Phrase::Let(
                x,
                self.exactly(&other, depth),
                self.under(&[(x, other)], |this| this.phrase(wanted, depth + 1)),
            ),
            4 | 5 => {
                let of = Ty::fun(other.clone(), wanted.clone());
                let (f, a) = self
                    .apart(|this| this.phrase(&of, depth + 1), |this| this.phrase(&other, depth));
                Phrase::Apply(f, a)
            }
            6 => {
                let side = self.random.usize(..2);
                let [a, b] = if side == 0 { [wanted, &other] } else { [&other, wanted] }
                    .map(|it| Box::new(it.clone()));
                let pair = if self.separates() && self.one_in(2) {
                    Ty::Disjoint(a, b)
                } else {
                    Ty::Pair(a, b)
                };
                Phrase::Project(self.phrase(&pair, depth), side)
            }
            7 if self.separates() && x != y => {
                let second = self.any_type(0);
                let of = Ty::Disjoint(other.clone().into(), second.clone().into());
                let rest = |this: &mut Self| {
                    this.under(&[(x, other), (y, second)], |this| this.phrase(wanted, depth + 1))
                };
                let (pair, rest) = self.apart(|this| this.exactly(&of, depth + 1), rest);
                Phrase::LetParts(x, y, pair, rest)
            }
            8 if may_branch => {
                let (union, variants) = match self.random.usize(..3) {
                    0 => (
                        Phrase::Narrow(self.phrase(&Ty::Dynamic, depth)).into(),
                        vec![("some", Ty::Int), ("none", Ty::Unit)],
                    ),
                    1 => {
                        (self.exactly(&Ty::Nat, depth), vec![("more", Ty::Nat), ("zero", Ty::Unit)])
                    }
                    _ => (
                        self.exactly(&Ty::of_ints(Ty::Union, &["a", "b"]), depth),
                        vec![("b", Ty::Int), ("a", Ty::Int)],
                    ),
                };
                let covered = if self.one_in(20) { 1 } else { 2 };
                Phrase::Case(
                    union,
                    variants
                        .into_iter()
                        .take(covered)
                        .map(|(label, of)| (label, (x, *self.under(&[(x, of)], arm))))
                        .collect(),
                )
            }
            _ => self.use_of_a_name(wanted, depth)?,
        })
    }

    /// Calls, or takes a part of, something in scope.
    fn use_of_a_name(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let parts = |of: &Ty| match of {
            Ty::Fun(_, to) | Ty::PassiveFun(_, to) => vec![("()", (**to).clone())],
            Ty::Pair(a, b) | Ty::Disjoint(a, b) => vec![("0", (**a).clone()), ("1", (**b).clone())],
            Ty::Record(fields) => fields.clone(),
            Ty::Var(record) if matches!(**record, Ty::Record(_)) => vec![("a", Ty::Int)],
            _ => Vec::new(),
        };
        let found =
            self.pick(*wanted != Ty::Int, |of| parts(of).iter().any(|it| converts(&it.1, wanted)))?;
        let label = parts(&found.of).into_iter().find(|it| converts(&it.1, wanted))?.0;
        Some(match (found.of, label.parse()) {
            (Ty::Fun(from, _) | Ty::PassiveFun(from, _), _) => {
                Phrase::Apply(name(found.name), self.phrase(&from, depth))
            }
            (_, Ok(side)) => Phrase::Project(name(found.name), side),
            _ => Phrase::Select(name(found.name), label),
        })
    }

    fn array(&mut self, writes: bool) -> Option<P> {
        self.pick(writes, |it| *it == Ty::Array || !writes && *it == Ty::View)
            .map(|it| name(it.name))
    }

    fn abstraction(&mut self, from: &Ty, to: &Ty, depth: usize) -> Phrase {
        let x = Parameter {
            is_val: *from == Ty::Int && may_depend_on_state(to) && self.one_in(2),
            ..parameter(self.fresh(), from.clone())
        };
        Phrase::Fn(x.clone(), self.under(&[(x.name, x.of)], |this| this.phrase(to, depth)))
    }

    fn introduction(&mut self, wanted: &Ty, depth: usize) -> Phrase {
        let less = depth.saturating_sub(1);
        match wanted {
            Ty::Int => self.integer(depth),
            Ty::Bool => {
                Phrase::Operator('<', self.phrase(&Ty::Int, less), self.phrase(&Ty::Int, less))
            }
            Ty::Comm => self.command(depth),
            Ty::Var(data) | Ty::Acc(data) => {
                match (self.pick(true, |it| converts(it, wanted)), self.array(true)) {
                    (_, Some(array)) if self.one_in(3) => Phrase::Index(array, self.literal(2)),
                    (Some(found), _) if !self.one_in(5) => Phrase::Name(found.name),
                    _ if *wanted == Ty::acc() => self.abstraction(data, &Ty::Comm, less),
                    _ => Phrase::As(
                        Phrase::Pair(
                            self.abstraction(data, &Ty::Comm, less).into(),
                            self.phrase(data, less),
                        )
                        .into(),
                        wanted.clone(),
                    ),
                }
            }
            Ty::Array | Ty::View => *self.array(*wanted == Ty::Array).unwrap_or(name("a")),
            Ty::Fun(from, to) => self.abstraction(from, to, less),
            Ty::PassiveFun(from, to) => {
                Phrase::Promote(self.passively(|this| this.abstraction(from, to, less)).into())
            }
            Ty::Pair(a, b) => Phrase::Pair(self.phrase(a, less), self.phrase(b, less)),
            Ty::Disjoint(a, b) => {
                let (a, b) = self.apart(|this| this.phrase(a, less), |this| this.phrase(b, less));
                Phrase::Disjoint(a, b)
            }
            // The fields of data never fault, since the interpreter does not know which a conversion drops.
            Ty::Record(fields) => {
                let extra = self.one_in(2).then(|| ("e", *self.literal(9)));
                let field = |(label, of): &(Name, Ty)| {
                    (
                        *label,
                        if fields[0].0 == "a" { *self.literal(9) } else { *self.phrase(of, less) },
                    )
                };
                Phrase::Record(fields.iter().map(field).chain(extra).collect())
            }
            Ty::Union(variants) => Phrase::Variant(
                variants[self.random.usize(..variants.len())].0,
                self.phrase(&Ty::Int, less),
            ),
            Ty::Nat if depth > 0 => Phrase::Variant("more", self.phrase(&Ty::Nat, less)),
            Ty::Nat => Phrase::Variant("zero", Phrase::Unit.into()),
            Ty::Dynamic => {
                let inside = if self.one_in(2) { Ty::Int } else { Ty::Bool };
                Phrase::Dynamic(self.phrase(&inside, less))
            }
            Ty::Unit | Ty::Exception | Ty::Variable | Ty::Abstract(_) => Phrase::Unit,
        }
    }

    fn integer(&mut self, depth: usize) -> Phrase {
        let x = self.fresh();
        match (if depth == 0 { 0 } else { self.random.usize(..11) }, self.array(false)) {
            (1..=3, _) => Phrase::Operator(
                ['+', '+', '+', '-', '-', '/'][self.random.usize(..6)],
                self.phrase(&Ty::Int, depth - 1),
                self.phrase(&Ty::Int, depth - 1),
            ),
            (4, Some(array)) => Phrase::Index(array, self.literal(2)),
            (5, Some(array)) => Phrase::Len(array),
            (6, _) => Phrase::Deref(self.phrase(&Ty::var(), depth - 1)),
            (7 | 8, _) => Phrase::Do(
                x,
                self.passively(|this| {
                    this.under(&[(x, Ty::var())], |this| this.phrase(&Ty::Comm, depth - 1))
                }),
            ),
            (9, _) => self.polymorphism(),
            (10, _) => self.module(depth - 1),
            _ => *self.literal(9),
        }
    }

    /// A bounded identity, whose result must still have the field that its bound lacks.
    fn polymorphism(&mut self) -> Phrase {
        let labels: &[Name] =
            [&["b"][..], &["a"]].get(self.random.usize(..16)).unwrap_or(&&["a", "b"][..]);
        let argument =
            Phrase::Record(labels.iter().map(|label| (*label, *self.literal(9))).collect());
        let test = Phrase::Operator('<', Phrase::Select(name("it"), "a").into(), self.literal(9));
        let body = Phrase::If(test.into(), name("it"), name("it"));
        let rest = Phrase::Select(Phrase::Apply(name("id"), argument.into()).into(), "b");
        Phrase::Proc(
            "id",
            vec![parameter("it", Ty::Variable)],
            Ty::Variable,
            body.into(),
            rest.into(),
        )
    }

    /// A module and a client, which may slip and pass it a plain integer or another module's value.
    fn module(&mut self, depth: usize) -> Phrase {
        let outer: Vec<_> =
            self.scope.iter().filter(|it| MODULES.contains(&it.name)).map(|it| it.name).collect();
        let (m, a, f) = (
            MODULES[outer.len()],
            self.phrase(&Ty::Int, depth),
            self.phrase(&Ty::fun(Ty::Int, Ty::Int), depth),
        );
        let argument = match (self.random.usize(..12), outer.last()) {
            (0, _) => self.literal(9),
            (1..=4, Some(other)) => Phrase::Select(name(other), "a").into(),
            _ => Phrase::Select(name(m), "a").into(),
        };
        let call = Phrase::Apply(Phrase::Select(name(m), "f").into(), argument);
        let more = self.under(&[(m, Ty::Abstract(m))], |this| this.phrase(&Ty::Int, depth));
        Phrase::Module(m, a, f, Phrase::Operator('+', call.into(), more).into())
    }

    fn command(&mut self, depth: usize) -> Phrase {
        let (x, y, less) = (self.fresh(), self.fresh(), depth.saturating_sub(1));
        let command = |this: &mut Self| this.phrase(&Ty::Comm, less);
        let (array, exception) =
            (self.pick(true, |it| *it == Ty::Array), self.pick(true, |it| *it == Ty::Exception));
        match (
            if depth == 0 { self.random.usize(..2) } else { self.random.usize(..22) },
            array,
            exception,
        ) {
            (1, _, Some(exception)) => Phrase::Raise(exception.name, self.phrase(&Ty::Int, less)),
            (2 | 3, ..) => Phrase::Sequence(command(self), command(self)),
            (4..=8, ..) if self.separates() => {
                let (left, right) = self.apart(command, command);
                Phrase::Parallel(left, right)
            }
            (9, ..) => {
                let of = if self.one_in(2) { Ty::Int } else { self.data_type() };
                Phrase::New(
                    x,
                    of.clone(),
                    self.phrase(&of, less),
                    self.under(&[(x, Ty::Var(of.into()))], command),
                )
            }
            (10, ..) => {
                Phrase::NewArray(x, Phrase::Int(3).into(), self.under(&[(x, Ty::Array)], command))
            }
            (11, ..) => Phrase::For(x, self.literal(4), self.under(&[(x, Ty::Int)], command)),
            (12..=15, Some(array), _) if self.separates() && x != y => {
                self.share_out(array.name, [x, y], less)
            }
            (16, ..) => Phrase::Try(
                x,
                self.under(&[(x, Ty::Exception)], command),
                y,
                self.under(&[(y, Ty::Int)], command),
            ),
            (17, ..) => Phrase::Loop(
                Phrase::Sequence(self.under(&[("exit", Ty::Comm)], command), name("exit")).into(),
            ),
            (18 | 19, ..) => self.recursion(less),
            (20, ..) => self.elimination(&Ty::Comm, less).unwrap_or(Phrase::Skip),
            _ => match self.pick(true, |it| matches!(it, Ty::Var(_) | Ty::Acc(_))) {
                Some(_) if depth > 0 && self.one_in(3) => {
                    Phrase::Assign(self.phrase(&Ty::acc(), less), self.phrase(&Ty::Int, less))
                }
                Some(Binding { name: x, of: Ty::Var(data) | Ty::Acc(data), .. }) => {
                    Phrase::Assign(name(x), self.phrase(&data, depth.min(2)))
                }
                _ => Phrase::Skip,
            },
        }
    }

    /// `split`, or one of the two `par for`s.
    fn share_out(&mut self, array: Name, [x, y]: [Name; 2], depth: usize) -> Phrase {
        let (kind, whole) =
            (self.random.usize(..3), self.scope.iter().rposition(|it| it.name == array));
        let limit = |index| {
            if Some(index) == whole {
                Right::Hidden
            } else {
                [Right::Write, Right::Read, Right::Read][kind]
            }
        };
        let parts = [[Ty::Array, Ty::Array], [Ty::Int, Ty::Array], [Ty::Int, Ty::var()]];
        let [first, second] = parts[kind].clone();
        let body = self.limited(limit, |this| {
            this.under(&[(x, first), (y, second)], |this| this.phrase(&Ty::Comm, depth))
        });
        match kind {
            0 => Phrase::Split(name(array), Phrase::Int(2).into(), x, y, body),
            _ => {
                Phrase::ParFor(x, y, name(array), (kind == 1).then(|| Phrase::Int(2).into()), body)
            }
        }
    }

    /// A procedure that counts down, by `proc` or by `rec`, and a call of it.
    fn recursion(&mut self, depth: usize) -> Phrase {
        let other = self.any_type(1);
        let parameters = vec![
            Parameter { is_val: true, ..parameter("n", Ty::Int) },
            parameter("k", other.clone()),
        ];
        let call = |f: P, n: P, k: P| Box::new(Phrase::Apply(Phrase::Apply(f, n).into(), k));
        let binders = [("again", Ty::Unit), ("n", Ty::Int), ("k", other.clone())];
        let body = self.passively(|this| {
            this.under(&binders, |this| {
                let inner = |this: &mut Self| {
                    call(
                        name("again"),
                        Phrase::Operator('-', name("n"), Phrase::Int(1).into()).into(),
                        this.phrase(&other, depth),
                    )
                };
                let (first, second) = if this.one_in(3) {
                    this.apart(inner, inner)
                } else {
                    (this.phrase(&Ty::Comm, depth), inner(this))
                };
                let step = if this.separates() && this.one_in(3) {
                    Phrase::Parallel(first, second)
                } else {
                    Phrase::Sequence(first, second)
                };
                Box::new(Phrase::If(
                    Phrase::Operator('<', Phrase::Int(0).into(), name("n")).into(),
                    step.into(),
                    this.phrase(&Ty::Comm, 0),
                ))
            })
        });
        let argument = self.under(&binders[..1], |this| this.phrase(&other, depth));
        if self.one_in(3) {
            let whole =
                parameters.iter().rev().fold(body, |body, it| Phrase::Fn(it.clone(), body).into());
            let functional = Box::new(Phrase::Fn(
                parameter("again", Ty::fun(Ty::Int, Ty::fun(other, Ty::Comm))),
                whole,
            ));
            let functional =
                if self.separates() { Phrase::Promote(functional).into() } else { functional };
            return *call(Phrase::Rec(functional).into(), self.literal(4), argument);
        }
        Phrase::Proc(
            "again",
            parameters,
            Ty::Comm,
            body,
            call(name("again"), self.literal(4), argument),
        )
    }
}
