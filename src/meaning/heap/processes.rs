//! Processes, channels and events. An event is a command that does nothing but wait to accept.

use super::commands::done;
use super::vocabulary::*;
use crate::domain::heap::{Actions, Commands, Routines};
use crate::domain::{Opaque, ill_typed};
use crate::runtime::heap::Routine;
use crate::runtime::processes::{Acting, Command};
use crate::runtime::symbol::Symbol;
use crate::terms::heap::{
    Accept, Choice, Emit, Never, NewChannel, Receive, Spawn, Synchronization, Visit, Wrap,
};
use crate::types::Classified;
use std::any::TypeId;

type Message = ValueOf<Classified>;

#[dissolve]
fn event<T: Type>(term: &impl Term, env: &impl Env) -> Outcome<Command<ValueOf<T>>> {
    evaluate::<Commands<DomainOf<T>>>(term, env)
}

impl<T, S: Site> Term for NewChannel<T, S> {
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        E::Meter::step("newch");
        done::<Opaque<Symbol>, K>(Symbol::made_at(self.0.position().1), demand)
    }
}

impl<V: Term, S: Site> Term for Spawn<V, S> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let command: Command<()> = evaluate::<Commands<Unit>>(&self.0, env)?;
        E::Meter::step("spawn");
        demand.value::<Actions<Unit>>(Acting::spawn(command, self.1.position()))
    }
}

impl<W: Type, V: Term, S: Site> Term for Emit<W, V, S> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let message: Message = evaluate::<DomainOf<Classified>>(&self.0, env)?;
        let (channel, site): (Symbol, TypeId) = (message.0, TypeId::of::<W>());
        E::Meter::step("emit");
        demand.value::<Actions<Unit>>(Acting::emit(message, channel, site, self.1.position()))
    }
}

impl<W: Type, S: Site> Term for Accept<W, S> {
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        let action: Acting<Message> = Acting::accept(TypeId::of::<W>());
        E::Meter::step("acc");
        demand.value::<Actions<DomainOf<Classified>>>(action.waiting_at(self.0.position()))
    }
}

fn receiving<D: Domain>(channel: Symbol) -> Command<D::Value> {
    let open = |(_, payload): Message| {
        Ok(Acting::done(payload.get::<D::Value>().unwrap_or_else(|| ill_typed()).clone()))
    };
    Routine::new(move |()| Ok(Acting::receive(channel).then(open)))
}

impl<T: Type, C: Term> Term for Receive<T, C> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let channel: Symbol = evaluate::<Opaque<Symbol>>(&self.0, env)?;
        demand.value::<Commands<DomainOf<T>>>(receiving::<DomainOf<T>>(channel))
    }
}

impl<T: Type> Term for Never<T> {
    fn meaning<E: Env, K: Demand>(&self, _: &E, demand: K) -> Outcome<K::Answer> {
        demand.value::<Commands<DomainOf<T>>>(Routine::new(|()| Ok(Acting::never())))
    }
}

impl<T: Type, A: Term, B: Term> Term for Choice<T, A, B> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let [left, right]: [Command<ValueOf<T>>; 2] =
            [event::<T>(&self.0, env)?, event::<T>(&self.1, env)?];
        let either = move |()| Ok(left.call(())?.or(right.call(())?));
        demand.value::<Commands<DomainOf<T>>>(Routine::new(either))
    }
}

impl<T: Type, U: Type, V: Term, F: Term> Term for Wrap<T, U, V, F> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let inner: Command<ValueOf<T>> = event::<T>(&self.0, env)?;
        let function = evaluate::<Routines<DomainOf<T>, DomainOf<U>>>(&self.1, env)?;
        demand.value::<Commands<DomainOf<U>>>(Routine::new(move |()| {
            let function: Routine<ValueOf<T>, ValueOf<U>> = function.clone();
            Ok(inner.call(())?.then(move |value| function.call(value).map(Acting::done)))
        }))
    }
}

impl<T: Type, V: Term, S: Site> Term for Synchronization<T, V, S> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        let action: Acting<ValueOf<T>> = event::<T>(&self.0, env)?.call(())?;
        E::Meter::step("sync");
        demand.value::<Actions<DomainOf<T>>>(action.waiting_at(self.1.position()))
    }
}

/// Each command knows its site from its type, so there is nothing to move.
impl<W, M: Term> Term for Visit<W, M> {
    fn meaning<E: Env, K: Demand>(&self, env: &E, demand: K) -> Outcome<K::Answer> {
        self.0.meaning(env, demand)
    }
}
