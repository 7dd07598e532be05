//! Operators, and the functions of one operand.

use super::Suffix;
use super::arrays::bad_length;
use super::kernels::{
    has_trusted_function, has_trusted_operator, is_guard, is_narrow, narrowly, without_lag,
};
use super::parallel_loops::Fold;
use super::vocabulary::*;
use crate::domain::{Edit, List, Object, Store, borrow, borrow_items};
use crate::operator::{Describes, Evaluates, Maps, Mixed, Operator, Sequences};
use crate::runtime::trusted::Plain;
use crate::terms::{Binary, Unary};
use std::cell::{Cell, RefCell};
use std::mem::needs_drop;

impl<Op: Evaluates<T, T, ()>, T: Plain, A: Term, B: Term, S: Site> Term
    for Binary<Op, Word<T>, A, B, S>
{
    const FOLD: Fold = Fold::operation::<A, B>(Op::SYMBOL);

    #[inline(always)]
    fn degree<I: Name>() -> u8 {
        let (left, right): (u8, u8) = (A::degree::<I>(), B::degree::<I>());
        match const { (Op::SYMBOL.as_bytes(), Op::WRAPS) } {
            (b"+" | b"-", false) => left.max(right),
            (b"*", false) => (left + right).min(2),
            _ if left + right == 0 => 0,
            _ => 2,
        }
    }

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let mut left: T = attempt!(self.0.meaning(env, Read::<Word<T>>(PhantomData)));
        let mut right: T = attempt!(self.1.meaning(env, Read::<Word<T>>(PhantomData)));
        E::Meter::step(Op::SYMBOL);
        if const { is_guard::<E, Self, Op, Word<T>>() } {
            (left, right) = only_if!(
                is_guard::<E, Self, Op, Word<T>>(),
                without_lag::<Word<T>>,
                (left, right),
                (&self.0, &self.1),
                env
            );
        }
        if const { is_narrow::<E, Self, Op, Word<T>>() } {
            return demand.value::<Op::Gives<Word<T>>>(narrowly::<
                Self,
                Op,
                Word<T>,
                Op::Gives<Word<T>>,
            >(&left, &right));
        }
        let result = if const { has_trusted_operator::<E, Self, Op, Word<T>>() } {
            Op::evaluate::<true>(&left, &right)
        } else {
            Op::evaluate::<false>(&left, &right)
        };
        match result {
            Ok(result) => demand.value::<Op::Gives<Word<T>>>(result),
            Err(kind) => {
                let spelling: Spelling = (Op::SYMBOL, Op::LEVEL);
                Err(operator_fault::<Word<T>, Word<T>>(kind, &{ self.2 }, spelling, left, right))
            }
        }
    }
}

/// An operator's symbol, and its level if it stands between its operands.
type Spelling = (&'static str, Option<u8>);

#[cold]
#[inline(never)]
fn operator_fault<L: Domain, R: Domain>(
    kind: FaultKind,
    site: &dyn Located,
    (symbol, level): Spelling,
    left: L::Value,
    right: R::Value,
) -> Stop {
    let (left, right): (String, String) = (L::shown(&left, 0), R::shown(&right, 0));
    match level {
        Some(_) => Stop::fault(kind, site, format_args!("{left} {symbol} {right}")),
        None => Stop::fault(kind, site, format_args!("{symbol}({left}, {right})")),
    }
}

/// The items of a [`Term`] for a `+` that may append, whose left operand has the domain `$whole`.
/// `$add` appends the right operand to a `RefCell`, and `$join` one whole to another.
macro_rules! appending {
    (if $appends:expr, $whole:ty, $this:ident, |$right:ident, $so_far:ident| $add:expr, $join:expr) => {
        const ROOT: Option<usize> = if $appends { A::ROOT } else { None };

        #[dissolve]
        fn suffix<E: Env, D: Domain>(&$this, env: &E) -> Outcome<Suffix<D::Value>> {
            let Suffix { value, is_whole } = $this.0.suffix::<E, $whole>(env)?;
            let ($right, $so_far) = (Closure(&$this.1, env), RefCell::new(value));
            $add?;
            E::Meter::step("+");
            let value: D::Value = Read::<D>(PhantomData).value::<$whole>($so_far.into_inner())?;
            Ok(Suffix { value, is_whole })
        }

        #[dissolve]
        fn append<E: Env>(&$this, env: &E, root: impl Meaning) -> Outcome<()> {
            if const { $appends && A::SIZE == 1 } && attempt!(append_literal::<E>($this.1.text(), root)) {
                return Ok(());
            }
            let Suffix { value, is_whole } = $this.suffix::<E, $whole>(env)?;
            E::Meter::step(":=");
            if is_whole {
                return root.meet(Store::<$whole>(&Cell::new(Some(value))));
            }
            let suffix: Cell<Option<_>> = Cell::new(Some(value));
            let change: &dyn Fn(&mut _) -> Outcome<()> = &|contents| suffix.take().map_or(Ok(()), |suffix| $join(contents, suffix));
            root.meet(Edit::<$whole, _>(change, PhantomData))
        }
    };
}

impl<Op, L: Domain, R: Domain, How, A: Term, B: Term, S: Site> Term
    for Binary<Op, Mixed<L, R, How>, A, B, S>
where
    Op: Evaluates<L::Value, R::Value, How>,
{
    const FOLD: Fold = Fold::operation::<A, B>(Op::SYMBOL);

    appending!(
        if Op::APPENDS, L, self,
        |right, text| append_text::<Op, L, R, How>(&text, right),
        |text, suffix| {
            Op::join(text, &suffix);
            Ok(())
        }
    );

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let (left, right): (Closure<'_, A, E>, Closure<'_, B, E>) =
            (Closure(&self.0, env), Closure(&self.1, env));
        if const { Op::APPENDS } {
            let text: L::Value =
                attempt!(only_if!(Op::APPENDS, appended::<Op, L, R, How>, left, right));
            E::Meter::step(Op::SYMBOL);
            return demand.value::<L>(text);
        }
        let result: Op::Output = if const { !is_lent::<Op, L>() } {
            let left: L::Value = attempt!(left.meet(Read::<L>(PhantomData)));
            let right: R::Value = attempt!(right.meet(Read::<R>(PhantomData)));
            attempt!(operate::<Op, L, R, How, E::Meter, S>(
                &left,
                &right,
                self.2,
                const { has_trusted_operator::<E, Self, Op, L>() }
            ))
        } else {
            attempt!(only_if!(
                is_lent::<Op, L>(),
                operate_on_loans::<Op, L, R, How, E::Meter, S>,
                left,
                right,
                self.2
            ))
        };
        demand.value::<Op::Gives<L>>(result)
    }
}

/// Arithmetic on a small type takes its operands by value anyway.
const fn is_lent<Op: Describes, L: Domain>() -> bool {
    !L::IS_CHEAP && (needs_drop::<L::Value>() || Op::Compares::VALUE)
}

#[dissolve]
fn operate_on_loans<
    Op: Evaluates<L::Value, R::Value, How>,
    L: Domain,
    R: Domain,
    How,
    M: Meter,
    S: Site,
>(
    left: impl Meaning,
    right: impl Meaning,
    site: S,
) -> Outcome<Op::Output> {
    borrow::<L, _>(left, &|left| {
        borrow::<R, _>(right, &|right| operate::<Op, L, R, How, M, S>(left, right, site, false))
    })
}

#[dissolve]
fn appended<Op: Evaluates<L::Value, R::Value, How>, L: Domain, R: Domain, How>(
    left: impl Meaning,
    right: impl Meaning,
) -> Outcome<L::Value> {
    let text: RefCell<L::Value> = RefCell::new(left.meet(Read::<L>(PhantomData))?);
    append_text::<Op, L, R, How>(&text, right).map(|()| text.into_inner())
}

#[dissolve]
fn operate<Op: Evaluates<L::Value, R::Value, How>, L: Domain, R: Domain, How, M: Meter, S: Site>(
    left: &L::Value,
    right: &R::Value,
    site: S,
    is_trusted: bool,
) -> Outcome<Op::Output> {
    M::step(Op::SYMBOL);
    match if is_trusted {
        Op::evaluate::<true>(left, right)
    } else {
        Op::evaluate::<false>(left, right)
    } {
        Ok(result) => Ok(result),
        Err(kind) => Err(operator_fault::<L, R>(
            kind,
            &{ site },
            (Op::SYMBOL, Op::LEVEL),
            left.clone(),
            right.clone(),
        )),
    }
}

/// Appends a string literal with no copy, if there is one, and says so.
#[dissolve]
fn append_literal<E: Env>(literal: Option<&str>, root: impl Meaning) -> Outcome<bool> {
    let Some(literal) = literal else { return Ok(false) };
    let change = |text: &mut String| {
        E::Meter::step("+");
        E::Meter::step(":=");
        text.push_str(literal);
        Ok(())
    };
    root.meet(Edit::<Object<String>, _>(&change, PhantomData)).map(|()| true)
}

#[dissolve]
fn append_text<Op: Evaluates<L::Value, R::Value, How>, L: Domain, R: Domain, How>(
    text: &RefCell<L::Value>,
    more: impl Meaning,
) -> Outcome<()> {
    borrow::<R, _>(more, &|more| {
        Op::append(&mut text.borrow_mut(), more);
        Ok(())
    })
}

#[dissolve]
fn append_items<D: Domain>(
    items: &RefCell<Vec<D::Value>>,
    more: impl Meaning,
    site: &dyn Located,
) -> Outcome<()> {
    borrow_items::<D, _>(more, &|more| {
        make_room(&mut items.borrow_mut(), more.len(), site)?;
        items.borrow_mut().extend_from_slice(more);
        Ok(())
    })
}

#[dissolve]
fn join_items<T>(items: &mut Vec<T>, more: Vec<T>, site: &dyn Located) -> Outcome<()> {
    make_room(items, more.len(), site).map(|()| items.extend(more))
}

/// Elements that take no memory could outnumber the integers.
fn make_room<T>(items: &mut Vec<T>, more: usize, site: &dyn Located) -> Outcome<()> {
    match i64::try_from(items.len().saturating_add(more)) {
        Ok(_) if items.try_reserve(more).is_ok() => Ok(()),
        length => Err(bad_length(site, "length", length.unwrap_or(i64::MAX))),
    }
}

impl<Op: Operator, T: Type, A: Term, B: Term, S: Site> Term for Binary<Op, Sequences<T>, A, B, S> {
    appending!(
        if true, List<DomainIn<T, E>>, self,
        |right, items| append_items::<DomainIn<T, E>>(&items, right, &self.2),
        |items, suffix| join_items(items, suffix, &self.2)
    );

    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let items: RefCell<Vec<ValueIn<T, E>>> =
            RefCell::new(self.0.meaning(env, Read::<List<DomainIn<T, E>>>(PhantomData))?);
        append_items::<DomainIn<T, E>>(&items, Closure(&self.1, env), &self.2)?;
        E::Meter::step(Op::SYMBOL);
        demand.value::<List<DomainIn<T, E>>>(items.into_inner())
    }
}

impl<F, In: Domain, Out: Domain, How, A: Term, S: Site> Term for Unary<F, In, Out, How, A, S>
where
    F: Maps<In::Value, How, Output = Out::Value>,
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let result: Out::Value = if const { In::IS_CHEAP } {
            let operand: In::Value = attempt!(self.0.meaning(env, Read::<In>(PhantomData)));
            attempt!(map::<F, In, How, E::Meter, S>(
                &operand,
                self.1,
                const { has_trusted_function::<E, Self, F, In, Out>() }
            ))
        } else {
            attempt!(only_if!(
                !In::IS_CHEAP,
                map_loan::<F, In, How, E::Meter, S>,
                Closure(&self.0, env),
                self.1
            ))
        };
        demand.value::<Out>(result)
    }
}

#[dissolve]
fn map_loan<F: Maps<In::Value, How, Output: 'static>, In: Domain, How, M: Meter, S: Site>(
    operand: impl Meaning,
    site: S,
) -> Outcome<F::Output> {
    borrow::<In, _>(operand, &|operand| map::<F, In, How, M, S>(operand, site, false))
}

#[dissolve]
fn map<F: Maps<In::Value, How>, In: Domain, How, M: Meter, S: Site>(
    operand: &In::Value,
    site: S,
    is_trusted: bool,
) -> Outcome<F::Output> {
    M::step(F::NAME);
    match if is_trusted { F::map::<true>(operand) } else { F::map::<false>(operand) } {
        Ok(result) => Ok(result),
        Err(kind) => Err(function_fault::<In>(kind, &{ site }, F::written, operand.clone())),
    }
}

#[cold]
#[inline(never)]
fn function_fault<D: Domain>(
    kind: FaultKind,
    site: &dyn Located,
    name: fn() -> String,
    operand: D::Value,
) -> Stop {
    Stop::fault(kind, site, format_args!("{}({})", name(), D::shown(&operand, 0)))
}
