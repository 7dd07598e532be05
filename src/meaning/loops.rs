//! Sequential loops.

use super::kernels::{By, Counted, Counter, Elementwise, Subject, in_strips};
use super::strategy::Strategy;
use super::vocabulary::*;
use crate::domain::{List, Object, ReadOnly, with_value_of};
use crate::logic::{Key, Same};
use crate::number::Integer;
use crate::operator::{RangeOrder, UpTo};
use crate::runtime::meter::STRIP;
use crate::terms::{For, ForEach, ForRange, While};
use crate::types::kind;

impl<C: Term, Body: Term> Term for While<C, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        loop {
            let condition: bool = self.0.meaning(env, BOOL)?;
            E::Meter::step("while");
            if !condition {
                return demand.value::<Unit>(());
            }
            self.1.meaning(env, COMMAND)?;
            E::Meter::poll()?;
        }
    }
}

/// Runs `$round`, which is the term `Body`, for each `$counter` of a range of the type `$integer`.
/// Quick rounds go in strips, which the optimiser sees as loops with no poll in them.
macro_rules! rounds {
    ($env:expr, $counter:ident: $integer:ty = $from:expr, $to:expr, $round:expr) => {{
        let (mut from, to): ($integer, $integer) = ($from, $to);
        let mut end: $integer = if E::Meter::POLLS && Body::QUICK {
            to.min(from.saturating_add(STRIP as $integer))
        } else {
            to
        };
        // Short loops that call each other could add up to a long time with no poll.
        if const { E::Meter::POLLS && Body::QUICK } && (cfg!(debug_assertions) || !$env.is_quick())
        {
            E::Meter::poll()?;
        }
        loop {
            for $counter in from..end {
                if const { !Body::QUICK } {
                    E::Meter::poll()?;
                }
                E::Meter::step("for");
                attempt!($round);
            }
            if end == to {
                break;
            }
            E::Meter::poll()?;
            (from, end) = (end, to.min(end.saturating_add(STRIP as $integer)));
        }
    }};
}

impl<X: Name, Free: Trim, From: Term, To: Term, Body: Term> Term for For<X, Free, From, To, Body> {
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let (from, to): (i64, i64) = (self.0.meaning(env, INT)?, self.1.meaning(env, INT)?);
        in_strips!(
            Free,
            &self.2,
            env,
            E,
            0..if from < to { to.abs_diff(from) } else { 0 },
            |some| Counted::<X, Word<i64>, UpTo, Body>(
                Counter::new(from as u64, 1, some),
                PhantomData
            ),
            |start, spared| rounds!(
                env, counter: i64 = from.wrapping_add_unsigned(start), to.wrapping_sub_unsigned(spared),
                self.2.meaning(&bind::<X, _, _>(Copied(counter), env), COMMAND)
            )
        );
        demand.value::<Unit>(())
    }
}

impl<
    X: Name,
    D,
    Stride,
    Order: RangeOrder,
    Free: Trim,
    From: Term,
    To: Term,
    Step: Term,
    Body: Term,
    S: Site,
> Term for ForRange<X, D, Stride, Order, Free, From, To, Step, Body, S>
where
    D: Domain<Value: Integer>,
    Stride: Domain<Value: Integer>,
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let from: i128 = Integer::whole(self.0.meaning(env, Read::<D>(PhantomData))?);
        let to: i128 = Integer::whole(self.1.meaning(env, Read::<D>(PhantomData))?);
        let step: u64 = match Integer::whole(self.2.meaning(env, Read::<Stride>(PhantomData))?) {
            step @ 1.. => step as u64,
            step => return Err(super::arrays::bad_length(&{ self.4 }, "a step of", step as i64)),
        };
        // No run lasts for the one round that is lost of 2 to the 64th.
        if let Some(all) = Order::progression(from, to, step) {
            let count: u64 = all.last.saturating_add(1);
            in_strips!(
                Free,
                &self.3,
                env,
                E,
                0..count,
                |some| Counted::<X, D, By<Order, Step>, Body>(
                    Counter::new(all.first, step, some),
                    PhantomData
                ),
                |start, spared| rounds!(env, round: u64 = start, count - spared, {
                    let counter: D::Value = Integer::from_bits(all.at(round));
                    self.3.meaning(&bind::<X, _, _>(D::hold(&counter), env), COMMAND)
                })
            );
        }
        demand.value::<Unit>(())
    }
}

impl<X: Name, Over: Key, T: Type, Free: Trim, P: Term, Body: Term> Term
    for ForEach<X, Over, T, Free, P, Body>
{
    #[dissolve]
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let () = attempt!(if const { Self::IS_SEQUENCE } {
            only_if!(Self::IS_SEQUENCE, Self::over_items::<E>, self, env)
        } else if const { Self::IS_STRING } {
            only_if!(Self::IS_STRING, Self::over_letters::<E>, self, env)
        } else {
            only_if!(
                !Self::IS_SEQUENCE && !Self::IS_STRING,
                P::meaning::<E, _>,
                &self.0,
                env,
                Closure(self, env)
            )
        });
        demand.value::<Unit>(())
    }
}

impl<X: Name, Over: Key, T: Type, Free: Trim, P: Term, Body: Term>
    ForEach<X, Over, T, Free, P, Body>
{
    const IS_SEQUENCE: bool = Same::<Over, kind::Seq>::VALUE;
    const IS_STRING: bool = Same::<Over, kind::Scalar>::VALUE;

    #[dissolve]
    fn over_items<E: Env>(&self, env: &E) -> Outcome<()> {
        with_value_of!(List<DomainIn<T, E>>, Closure(&self.0, env), |items| {
            in_strips!(
                Free,
                &self.1,
                env,
                E,
                0..items.len() as u64,
                |some| Elementwise::<Subject, X, DomainIn<T, E>, _, Body>::new(
                    Slots::of(items),
                    some
                ),
                |start, spared| rounds!(
                    env, index: usize = start as usize, items.len() - spared as usize,
                    self.1.meaning(&bind::<X, _, _>(DomainIn::<T, E>::hold(&items[index]), env), COMMAND)
                )
            );
            Ok(())
        })
    }

    #[dissolve]
    fn over_letters<E: Env>(&self, env: &E) -> Outcome<()> {
        with_value_of!(Object<String>, Closure(&self.0, env), |text| {
            for letter in text.chars() {
                E::Meter::poll()?;
                E::Meter::step("for");
                self.1.meaning(&bind::<X, _, _>(Copied(letter), env), COMMAND)?;
            }
            Ok(())
        })
    }
}

impl<X: Name, Over, T, Free: Trim, P, Body: Term, E: Env> Demand
    for Closure<'_, ForEach<X, Over, T, Free, P, Body>, E>
{
    type Answer = ();

    /// The body may write the array, so each round has a copy of its element.
    #[dissolve]
    fn view<D: Domain>(self, slots: Slots<'_, D::Value, ReadOnly>) -> Outcome<()> {
        let Closure(ForEach(_, body, _), env) = self;
        in_strips!(
            Free,
            body,
            env,
            E,
            0..slots.len() as u64,
            |some| Elementwise::<Subject, X, D, _, Body>::new(slots, some),
            |start, spared| rounds!(env, index: usize = start as usize, slots.len() - spared as usize, match slots.get(index) {
                Some(element) => body.meaning(&bind::<X, _, _>(D::hold(&element), env), COMMAND),
                None => Ok(()),
            })
        );
        Ok(())
    }
}
