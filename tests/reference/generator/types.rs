//! Random types.

use super::Generator;
use crate::checker::Entry;
use crate::syntax::{Feature, Name, Row, Spelling, Ty};

pub const LABELS: &[Name] = &["a", "b", "c"];
/// Two Rust types with one short name, which the compiled programs declare.
const RUST_TYPES: &[Name] = &["one::Id", "two::Id"];

/// One inside another may mention that, and then cannot be unfolded by itself.
fn is_recursive(of: &Ty) -> bool {
    matches!(of, Ty::Rec(..))
}

impl Generator {
    /// A written type, and its meaning.
    pub(super) fn resolved(&mut self, written: Ty) -> Option<(Ty, Ty)> {
        self.checker.resolve(&written).ok().map(|of| (written, of))
    }

    pub(super) fn any_type(&mut self, depth: usize) -> Option<(Ty, Ty)> {
        let written = self.written_type(depth);
        self.resolved(written)
    }

    /// A data type, or blindly any type.
    pub(super) fn data_type(&mut self, depth: usize) -> Option<(Ty, Ty)> {
        let is_any = self.one_in(3) && self.is_blind();
        let written = if is_any { self.written_type(depth) } else { self.written_data(depth) };
        self.resolved(written)
    }

    /// The type of any phrase, which by value may be a command.
    pub(super) fn any_sort(&mut self) -> Option<Ty> {
        let depth = self.random.usize(..3);
        if self.has(Feature::ByValue) && self.one_in(3) {
            return Some(Ty::of(Ty::Returns, self.data_type(depth / 2)?.1));
        }
        Some(self.any_type(depth)?.1)
    }

    fn row(&mut self, mut entry: impl FnMut(&mut Self) -> Ty) -> Row {
        let chosen = if self.one_in(30) { 0 } else { self.random.usize(1..8) };
        let labels = LABELS.iter().enumerate().filter(|it| chosen >> it.0 & 1 == 1);
        labels.map(|(_, label)| (*label, entry(self))).collect()
    }

    pub(super) fn written_data(&mut self, depth: usize) -> Ty {
        let part = |this: &mut Self| this.written_data(depth - 1);
        if self.has(Feature::Heap) && depth > 0 && self.one_in(4) {
            return self.heap_type(part);
        }
        match self.random.usize(..if depth == 0 { 20 } else { 40 }) {
            16..19 => self.number_type(),
            19 => Ty::Derived(["Point", "Path", "Shape"][self.random.usize(..3)]),
            20 => Ty::Str,
            21..26 => Ty::of(Ty::Seq, part(self)),
            0..6 => Ty::Int,
            6 | 7 => Ty::Bool,
            8 | 9 => {
                let rust = Ty::Rust(RUST_TYPES[self.random.usize(..2)]);
                let others = [Ty::Real, Ty::Real, Ty::Char, Ty::Str, Ty::Unit, Ty::Dynamic, rust];
                others[self.random.usize(..others.len())].clone()
            }
            10..16 | 26 | 27 => self.declared_type(depth).unwrap_or(Ty::Int),
            28..30 => self.dialect.pair(part(self), part(self)),
            30..34 => Ty::Record(self.row(part)),
            34 | 35 if self.has(Feature::Control) => {
                [Ty::Classified, Ty::of(Ty::Class, part(self)), Ty::of(Ty::Fluid, part(self))]
                    [self.random.usize(..3)]
                .clone()
            }
            34..38 => Ty::Union(self.row(part)),
            _ => self.recursive_type(depth, |this| this.written_data(depth - 1)),
        }
    }

    /// A type that only the dialects with a heap count as mobile.
    fn heap_type(&mut self, part: impl Fn(&mut Self) -> Ty) -> Ty {
        let site = if self.one_in(2) { self.any_site() } else { None };
        match self.random.usize(..if self.has(Feature::Processes) { 13 } else { 9 }) {
            0 => Ty::of(Ty::Susp, part(self)),
            1 => Ty::of(Ty::Fut, part(self)),
            2 => Ty::of(Ty::Stream, part(self)),
            3 | 4 => Ty::of(Ty::Cmd, part(self)).sited(site),
            5 | 6 => self.dialect.arrow(part(self), part(self)),
            _ if self.has(Feature::Assignables) => Ty::of(Ty::Ref, part(self)),
            // No expression makes a channel, so most are like those of the pool.
            7 => Ty::of(Ty::Chan, Ty::Int).sited(site),
            8 => Ty::of(Ty::Chan, part(self)).sited(site),
            9 => Ty::Classified.sited(site),
            10 => Ty::of(Ty::Event, Ty::Int).sited(site),
            _ => Ty::of(Ty::Event, part(self)).sited(site),
        }
    }

    /// Its first variant ends the recursion.
    pub(super) fn recursive_type(
        &mut self,
        depth: usize,
        payload: impl FnOnce(&mut Self) -> Ty,
    ) -> Ty {
        let name = ["L", "L", "M"][self.random.usize(..3)];
        self.scoped(|this| {
            this.checker.enter_variable(name, None);
            let (itself, payload) = (Ty::named(name), payload(this));
            let more =
                match this.random.usize(..3) {
                    _ if this.has(Feature::Heap) && this.one_in(2) => this.heap_type(|this| {
                        if this.one_in(4) { payload.clone() } else { itself.clone() }
                    }),
                    _ if this.has(Feature::Control) && this.one_in(4) => {
                        Ty::of([Ty::Class, Ty::Fluid][this.random.usize(..2)], itself)
                    }
                    0 if this.has(Feature::ByName) => {
                        Ty::Record([("a", payload), ("b", itself)].into())
                    }
                    0 => this.dialect.pair(payload, itself),
                    1 if depth > 0 => payload,
                    _ => Ty::Union([("a", payload), ("c", itself)].into()),
                };
            Ty::Rec(Spelling(name), Ty::Union([("a", Ty::Unit), ("b", more)].into()).into())
        })
    }

    /// A type variable, a `rec` name, an alias, an applied type operator or an abstract type.
    fn declared_type(&mut self, depth: usize) -> Option<Ty> {
        let mut declared = Vec::new();
        for (name, entry) in self.checker.types() {
            match entry {
                Entry::Type(_, of) if of.is_operator() => {
                    declared.push(Ty::Named(name, vec![Ty::Unit]))
                }
                Entry::Type(_, of @ Ty::Variable(..)) if !of.is_data() => {}
                Entry::Type(parameters, _) => {
                    declared.push(Ty::Named(name, vec![Ty::Unit; parameters.len()]))
                }
                _ => {}
            }
        }
        for (module, binding) in self.checker.values().into_iter().filter(|it| !it.1.is_functor()) {
            declared.extend(
                binding
                    .members
                    .iter()
                    .filter(|it| it.1.is_data())
                    .map(|it| Ty::Member(module, it.0)),
            );
        }
        let chosen = self.pick_early(&declared).filter(|it| depth > 0 || it.parts().is_empty())?;
        chosen.try_map(|_| Some(self.written_data(depth - 1)))
    }

    pub(super) fn written_type(&mut self, depth: usize) -> Ty {
        let less = depth.saturating_sub(1);
        let (part, data) =
            (|this: &mut Self| this.written_type(less), |this: &mut Self| this.written_data(less));
        let (has_state, separates) = (self.has(Feature::State), self.has(Feature::Separation));
        match self.random.usize(if depth == 0 { 0..12 } else { 3..27 }) {
            0 | 3 if has_state => Ty::Comm,
            1 | 4 if has_state => Ty::of(Ty::Var, data(self)),
            2 | 5 if has_state => {
                let (of, acceptor) = (data(self), [Ty::Acc, Ty::Var][self.random.usize(..2)]);
                let expression =
                    if self.one_in(3) { Ty::of(Ty::Var, of.clone()) } else { of.clone() };
                self.dialect.pair(Ty::of(acceptor, of), expression)
            }
            6 if has_state => Ty::of(Ty::Acc, data(self)),
            7 if has_state => Ty::of([Ty::Array, Ty::View][self.random.usize(..2)], data(self)),
            3..12 if self.has(Feature::Heap) && depth > 0 => self.heap_type(part),
            3..7 if self.has(Feature::Control) => Ty::of(
                [Ty::Cmd, Ty::Cmd, Ty::Ref, Ty::Ref, Ty::Cont][self.random.usize(..5)],
                data(self),
            ),
            12 | 13 => self.dialect.pair(part(self), part(self)),
            // Parts of one shape, over the same data or other, are rare by chance.
            14 | 15 => {
                let (first, data) = (part(self), self.written_data(0));
                let second = first.replace(&|it, _| it.is_scalar().then(|| data.clone()));
                self.dialect.pair(first, second)
            }
            16 if separates => Ty::of_two(Ty::Disjoint, part(self), part(self)),
            17 if separates => self.dialect.passive_arrow(part(self), part(self)),
            18 | 19 if self.has(Feature::ByName) => Ty::Record(self.row(part)),
            20..23 => self.dialect.arrow(part(self), part(self)),
            23 if has_state => Ty::of(Ty::Exception, data(self)),
            24 | 25 if self.has(Feature::Modules) => self.polymorphic_type(less),
            26 if self.has(Feature::Modules) => self.package_type(less),
            _ => self.written_data(depth),
        }
    }

    /// A type to which that one converts, which is often the same.
    pub(super) fn wider(&mut self, of: &Ty) -> Ty {
        match of {
            _ if self.one_in(3) => of.clone(),
            Ty::Record(fields) => {
                let kept =
                    |(label, of): (&Name, _)| (!self.one_in(3)).then(|| (*label, self.wider(of)));
                Ty::Record(fields.iter().filter_map(kept).collect())
            }
            Ty::Union(variants) => {
                let mut wider = self.row(|_| Ty::Int);
                wider.extend(variants.iter().map(|(label, of)| (*label, self.wider(of))));
                Ty::Union(wider)
            }
            Ty::Rec(name, body) if !body.contains(&is_recursive) && self.one_in(2) => {
                Ty::Rec(*name, self.wider(body).into())
            }
            Ty::Rec(..) => of.unfolded(),
            Ty::Binder(word, name, bound, body) => {
                Ty::Binder(word, name, self.other_range(bound, *word == "some"), body.clone())
            }
            Ty::Var(data) => [Ty::Acc(data.clone()), (**data).clone(), of.expanded().into_owned()]
                [self.random.usize(..3)]
            .clone(),
            Ty::Seq(_) | Ty::Cmd(_) | Ty::Susp(_) | Ty::Fut(_) | Ty::Event(_) | Ty::At(..) => {
                of.try_map(|part| Some(self.wider(part))).unwrap_or(Ty::Unit)
            }
            Ty::Array(data) => Ty::View(data.clone()),
            Ty::Variable(_, Some(bound)) if of.is_data() => self.wider(bound),
            other => other.clone(),
        }
    }

    /// A type that converts to that one, which is often the same.
    pub(super) fn narrower(&mut self, of: &Ty) -> Ty {
        match of {
            _ if self.one_in(3) => of.clone(),
            Ty::Record(fields) => {
                let mut narrower = self.row(|_| Ty::Int);
                narrower.extend(fields.iter().map(|(label, of)| (*label, self.narrower(of))));
                Ty::Record(narrower)
            }
            Ty::Union(_)
            | Ty::Pair(..)
            | Ty::Product(..)
            | Ty::Cmd(_)
            | Ty::Seq(_)
            | Ty::Susp(_)
            | Ty::Fut(_)
            | Ty::Event(_)
            | Ty::At(..) => of.try_map(|part| Some(self.narrower(part))).unwrap_or(Ty::Unit),
            Ty::Rec(name, body) if !body.contains(&is_recursive) && self.one_in(2) => {
                Ty::Rec(*name, self.narrower(body).into())
            }
            Ty::Rec(..) => of.unfolded(),
            Ty::Binder(word, name, bound, body) => {
                Ty::Binder(word, name, self.other_range(bound, *word == "for"), body.clone())
            }
            Ty::Fun(from, to) | Ty::Arrow(from, to) => {
                self.dialect.arrow(self.wider(from), self.narrower(to))
            }
            Ty::Acc(data) => Ty::of([Ty::Acc, Ty::Var][self.random.usize(..2)], (**data).clone()),
            other => other.clone(),
        }
    }
}
