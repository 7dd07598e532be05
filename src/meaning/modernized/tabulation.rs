//! The sequences of `ma!` whose elements are worked out in parallel.

use crate::domain::{List, borrow_items, read};
use crate::meaning::parallel_loops::pace_of;
use crate::meaning::vocabulary::*;
use crate::runtime::fluids::Fluids;
use crate::terms::{Mapping, Tabulation};
use std::cell::Cell;
use std::mem::needs_drop;
use std::ops::Range;

#[dissolve]
fn tabulate<T, M: Meter>(
    pace: Pace,
    count: i64,
    site: impl Site,
    element: impl Fn(usize) -> Outcome<T>,
) -> Outcome<Vec<T>> {
    let mut cells: Vec<Cell<Option<T>>> = Vec::new();
    let Some(len) = usize::try_from(count).ok().filter(|it| cells.try_reserve_exact(*it).is_ok())
    else {
        return Err(Stop::fault(FaultKind::Length, &{ site }, format_args!("length {count}")));
    };
    cells.resize_with(len, Cell::default);
    let fluids: Fluids = Fluids::in_force();
    M::each(pace, len, |piece: Range<usize>| {
        fluids.enter(|| {
            M::until_called(pace, piece, |at| element(at).map(|value| cells[at].set(Some(value))))
        })
    })?;
    Ok(cells.into_iter().filter_map(Cell::into_inner).collect())
}

impl<X: Name, T: Type, Free: Trim, Count: Term, Body: Term, S: Site> Term
    for Tabulation<X, T, Free, Count, Body, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let (count, env): (i64, &Free::Trimmed<E>) = (self.0.meaning(env, INT)?, &Free::trim(env));
        let pace: Pace = pace_of::<Body>(env, !needs_drop::<ValueIn<T, E>>());
        let items: Vec<ValueIn<T, E>> = tabulate::<_, E::Meter>(pace, count, self.2, |at| {
            E::Meter::step("tab");
            read::<DomainIn<T, E>>(Closure(&self.1, &bind::<X, _, _>(Copied(at as i64), env)))
        })?;
        demand.value::<List<DomainIn<T, E>>>(items)
    }
}

impl<X: Name, U: Type, T: Type, Free: Trim, V: Term, Body: Term, S: Site> Term
    for Mapping<X, U, T, Free, V, Body, S>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let kept: &Free::Trimmed<E> = &Free::trim(env);
        let pace: Pace = pace_of::<Body>(kept, !needs_drop::<(ValueIn<U, E>, ValueIn<T, E>)>());
        let images: Vec<ValueIn<T, E>> =
            borrow_items::<DomainIn<U, E>, _>(Closure(&self.0, env), &|items| {
                tabulate::<_, E::Meter>(pace, items.len() as i64, self.2, |at| {
                    E::Meter::step("map");
                    let item = DomainIn::<U, E>::hold(&items[at]);
                    read::<DomainIn<T, E>>(Closure(&self.1, &bind::<X, _, _>(item, kept)))
                })
            })?;
        demand.value::<List<DomainIn<T, E>>>(images)
    }
}
