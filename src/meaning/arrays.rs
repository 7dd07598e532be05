//! Arrays. Each construct demands the elements of its array, and goes on from there.

use super::environment::Untrimmed;
use super::kernels::{Elementwise, in_strips, is_trusted, meet_at};
use super::parallel_loops::pace_of;
use super::strategy::Strategy;
use super::vocabulary::*;
use crate::domain::{Access, Converted, Elements, Grid, ReadOnly, Writable, cast_ref};
use crate::terms::{ChunkWidth, Index, Length, NewArray, ParChunks, ParFor, Split};
use std::ops::Range;

#[cold]
#[inline(never)]
pub(super) fn out_of_range(site: &dyn Located, what: &str, position: i64, len: usize) -> Stop {
    Stop::fault(FaultKind::Index, site, format_args!("{what} {}, length {len}", shown(position)))
}

#[cold]
#[inline(never)]
pub(super) fn bad_length(site: &dyn Located, what: &str, length: i64) -> Stop {
    Stop::fault(FaultKind::Length, site, format_args!("{what} {}", shown(length)))
}

/// An [`Ordinal`] stands for every greater integer too.
pub(super) fn shown(ordinal: i64) -> String {
    format!("{ordinal}{}", if ordinal == i64::MAX { " or more" } else { "" })
}

/// Only a Rust array that takes no memory can be too long.
#[inline(always)]
pub(super) fn as_int(length: usize) -> i64 {
    if length > i64::MAX as usize { i64::MAX } else { length as i64 }
}

/// A position as a `usize`; a negative one is beyond every array.
#[dissolve]
pub(super) fn offset(position: i64) -> usize {
    usize::try_from(position as u64).unwrap_or(usize::MAX)
}

impl<X: Name, T: Type, Len: Term, V: Term, Body: Term, S: Site> Term
    for NewArray<X, T, Len, V, Body, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let length: i64 = self.0.meaning(env, Ordinal)?;
        let fill: ValueIn<T, E> = self.1.meaning(env, Read::<DomainIn<T, E>>(PhantomData))?;
        E::Meter::step("new");
        let Some(mut values) = filled(length, fill) else {
            return Err(bad_length(&self.3, "an array of length", length));
        };
        let array: Elements<'_, DomainIn<T, E>> = Elements(Slots::new(&mut values));
        self.2.meaning(&bind::<X, _, _>(array, env), demand)
    }
}

#[inline]
pub(super) fn filled<T: Clone>(length: i64, fill: T) -> Option<Vec<T>> {
    let length: usize = usize::try_from(length).ok()?;
    let mut values: Vec<T> = Vec::new();
    values.try_reserve_exact(length).ok()?;
    values.resize(length, fill);
    Some(values)
}

/// Meet `K` with the element at a position.
#[derive(Clone, Copy)]
pub(super) struct Element<S, K>(pub i64, pub S, pub K);

impl<S: Site, K: Demand> Demand for Element<S, K> {
    type Answer = K::Answer;

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<K::Answer> {
        match slots.at(offset(self.0)) {
            Some(slot) => self.2.variable::<D>(slot),
            None => Err(out_of_range(&{ self.1 }, "index", self.0, slots.len())),
        }
    }

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<K::Answer> {
        self.items::<D>(slots.contents())
    }

    #[dissolve]
    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<K::Answer> {
        let index: usize = offset(self.0);
        if index < items.len() {
            self.2.borrowed::<D>(&items[index])
        } else {
            Err(out_of_range(&{ self.1 }, "index", self.0, items.len()))
        }
    }

    fn converted<D: Domain>(self, items: Converted<'_, D>) -> Outcome<K::Answer> {
        let index: usize = offset(self.0);
        if index < items.len {
            self.2.borrowed::<D>(&(items.get)(index)?)
        } else {
            Err(out_of_range(&{ self.1 }, "index", self.0, items.len))
        }
    }
}

impl<P: Term, V: Term, S: Site> Term for Index<(), P, V, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        if const { is_trusted::<E, V>() } {
            return only_if!(
                is_trusted::<E, V>(),
                meet_at::<P, V, E, K>,
                &self.0,
                &self.1,
                env,
                demand
            );
        }
        self.0.meaning(env, Element(self.1.meaning(env, Ordinal)?, self.2, demand))
    }
}

#[derive(Clone, Copy)]
struct Count;

impl Demand for Count {
    type Answer = i64;

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<i64> {
        // A plain cast lets the optimiser see that an index below the length is in range.
        Ok(if const { size_of::<D::Value>() > 0 } {
            slots.len() as i64
        } else {
            as_int(slots.len())
        })
    }

    #[dissolve]
    fn items<D: Domain>(self, items: &[D::Value]) -> Outcome<i64> {
        self.view::<D>(Slots::of(items))
    }

    #[dissolve]
    fn grid_view<D: Domain>(self, grid: Grid<'_, D, ReadOnly>) -> Outcome<i64> {
        Ok(as_int(grid.1.lens[0]))
    }

    fn converted<D: Domain>(self, items: Converted<'_, D>) -> Outcome<i64> {
        Ok(as_int(items.len))
    }

    #[dissolve]
    fn borrowed<D: Domain>(self, value: &D::Value) -> Outcome<i64> {
        match cast_ref::<_, String>(value) {
            Ok(text) => Ok(text.len() as i64),
            Err(sequence) => D::open(sequence, self),
        }
    }
}

impl<P: Term> Term for Length<P> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Word<i64>>(self.0.meaning(env, Count)?)
    }
}

/// Constructs whose closure is itself the demand made of their array.
macro_rules! over_elements {
    ($($name:ident<$($param:ident: $bound:ident),*>;)*) => {$(
        impl<$($param: $bound),*> Term for $name<$($param),*> {
            #[dissolve]
            fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
                self.0.meaning(env, Closure(self, env))?;
                demand.value::<Unit>(())
            }
        }
    )*};
}

over_elements! {
    Split<X: Name, Y: Name, P: Term, V: Term, Body: Term, S: Site>;
    ParFor<I: Name, X: Name, Free: Trim, P: Term, Body: Term>;
    ParChunks<I: Name, X: Name, Free: Trim, P: Term, V: Term, Body: Term, S: Site>;
}

impl<X: Name, Y: Name, P, V: Term, Body: Term, S: Site, E: Env> Demand
    for Closure<'_, Split<X, Y, P, V, Body, S>, E>
{
    type Answer = ();

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<()> {
        self.split::<D, _>(slots)
    }

    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<()> {
        self.split::<D, _>(slots)
    }
}

impl<X: Name, Y: Name, P, V: Term, Body: Term, S: Site, E: Env>
    Closure<'_, Split<X, Y, P, V, Body, S>, E>
{
    #[dissolve]
    fn split<D: Domain, A: Access>(self, slots: Slots<'_, D::Value, A>) -> Outcome<()> {
        let Closure(Split(_, middle, body, site, _), env) = self;
        let middle: i64 = middle.meaning(env, Ordinal)?;
        let Some((front, back)) = slots.split(offset(middle)) else {
            return Err(out_of_range(site, "split at", middle, slots.len()));
        };
        let env = bind::<X, _, _>(Elements::<D, A>(front), env);
        body.meaning(&bind::<Y, _, _>(Elements::<D, A>(back), &env), COMMAND)
    }
}

#[dissolve]
fn pace<Body: Term, D: Domain>(env: &impl Env, slots: Slots<'_, D::Value>) -> Pace {
    pace_of::<Body>(env, Elements::<D>(slots).is_quick())
}

impl<I: Name, X: Name, Free: Trim, P, Body: Term, E: Env> Demand
    for Closure<'_, ParFor<I, X, Free, P, Body>, E>
{
    type Answer = ();

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<()> {
        let (body, env): (&Body, Free::Trimmed<E>) = (&self.0.1, Free::trim(self.1));
        E::Meter::each(
            pace::<Body, D>(&env, slots),
            slots.len(),
            #[inline(always)]
            move |piece: Range<usize>| {
                let (env, slots) = (env, slots.prefix(piece.end));
                let is_slow: bool = !pace::<Body, D>(&env, slots).is_quick();
                in_strips!(
                    Untrimmed,
                    body,
                    &env,
                    E,
                    piece.start as u64..piece.end as u64,
                    |rounds| Elementwise::<I, X, D, Writable, Body>::new(slots, rounds),
                    |start, spared| for index in start as usize..slots.len() - spared as usize {
                        let Some(slot) = slots.at(index) else { break };
                        let env = bind::<I, _, _>(Copied(index as i64), &env);
                        body.meaning(&bind::<X, _, _>(Place::<D>(slot), &env), COMMAND)?;
                        if is_slow && E::Meter::is_called() {
                            return Ok(index + 1);
                        }
                    }
                );
                Ok(piece.end)
            },
        )
    }
}

impl<I: Name, X: Name, Free: Trim, P, V: Term, Body: Term, S: Site, E: Env> Demand
    for Closure<'_, ParChunks<I, X, Free, P, V, Body, S>, E>
{
    type Answer = ();

    #[dissolve]
    fn array<D: Domain>(self, slots: Slots<'_, D::Value>) -> Outcome<()> {
        let Closure(ParChunks(_, width, body, site, _), env) = self;
        let width: usize = chunk_width(width.meaning(env, Ordinal)?, site)?;
        let env: Free::Trimmed<E> = Free::trim(env);
        E::Meter::each(
            pace::<Body, D>(&env, slots),
            slots.len().div_ceil(width),
            #[inline(always)]
            move |piece: Range<usize>| {
                let env: Free::Trimmed<E> = env;
                let is_slow: bool = !pace::<Body, D>(&env, slots).is_quick();
                for index in piece.clone() {
                    let Some((_, rest)) = slots.split(index * width) else { break };
                    let env = bind::<I, _, _>(Copied(index as i64), &env);
                    body.meaning(
                        &bind::<X, _, _>(Elements::<D>(rest.prefix(width)), &env),
                        COMMAND,
                    )?;
                    if is_slow && E::Meter::is_called() {
                        return Ok(index + 1);
                    }
                }
                Ok(piece.end)
            },
        )
    }
}

#[dissolve]
fn chunk_width(width: i64, site: &dyn Located) -> Outcome<usize> {
    if width >= 1 { Ok(offset(width)) } else { Err(bad_length(site, "a chunk width of", width)) }
}

impl<P: Term, V: Term, S: Site> Term for ChunkWidth<P, V, S> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let len: usize = offset(self.0.meaning(env, Count)?);
        let width: usize = chunk_width(self.1.meaning(env, Ordinal)?, &self.2)?;
        demand.value::<Word<i64>>(as_int(width.min(len.max(1))))
    }
}
