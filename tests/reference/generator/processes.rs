//! Builders of processes, channels and events.

use super::modernized::returned;
use super::sites::FAR;
use super::{Generator, only_if};
use crate::checker::converts;
use crate::syntax::{Declaration, Literal, Name, Phrase, Ty};

pub fn newch(written: Ty) -> Phrase {
    Phrase::Control("newch", Some(written), Vec::new())
}

pub fn spawn(command: Phrase) -> Phrase {
    Phrase::control("spawn", [Phrase::Cmd(command.into())])
}

pub fn send(channel: Phrase, value: Phrase) -> Phrase {
    Phrase::control("emit", [Phrase::control("mk", [channel, value])])
}

fn receive(channel: Phrase) -> Phrase {
    Phrase::control("sync", [Phrase::control("rcv", [channel])])
}

/// `rest`, after a new channel on which each value is on offer.
fn offering(name: Name, written: Ty, values: Vec<Phrase>, rest: Phrase) -> Phrase {
    let offer = |rest, value| spawn(send(Phrase::name(name), value)).then(rest);
    values.into_iter().fold(rest, offer).after(Declaration::Bind(name, newch(written)))
}

impl Generator {
    /// The start of a pool. What needs a site is left out of it where there are none.
    pub(super) fn served_channels() -> Vec<Declaration> {
        let served = |values: &[i128]| {
            let values = values.iter().map(|it| Phrase::int(*it)).collect();
            offering("c", Ty::Int, values, Phrase::Ret(Phrase::name("c").into()))
        };
        vec![
            Declaration::Site(FAR),
            Declaration::Bind("z", Phrase::Visit(FAR, served(&[4]).into())),
            Declaration::Bind("y", served(&[3])),
            Declaration::Bind("x", served(&[1, 2])),
        ]
    }

    /// A loop that another process ends after two rounds.
    pub(super) fn driven_loop(body: Phrase) -> Phrase {
        let signal = |goes_on| send(Phrase::name("more"), Phrase::Literal(Literal::Bool(goes_on)));
        spawn(signal(true).then(signal(true).then(signal(false))))
            .then(Phrase::While(receive(Phrase::name("more")).into(), body.into()))
            .after(Declaration::Bind("more", newch(Ty::Bool)))
    }

    /// What a channel of that site carries, if one that fits is in scope.
    pub(super) fn carried(&mut self, site: Option<Name>, fits: impl Fn(&Ty) -> bool) -> Option<Ty> {
        self.type_in_scope(|it| match it.unsited() {
            Ty::Chan(of) if it.site() == site && fits(of) => Some((**of).clone()),
            _ => None,
        })
    }

    pub(super) fn new_channel(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let channel = returned(wanted)?;
        let Ty::Chan(of) = channel.unsited() else { return None };
        let command = newch(self.at_site(channel.site(), |this| this.checker.spell(of))?);
        Some(self.visiting(channel.site(), command))
    }

    pub(super) fn channel(&mut self, _: usize) -> Option<Declaration> {
        Some(Declaration::Bind(self.fresh(), newch(self.data_type(1)?.0)))
    }

    /// The command, which returns `()`, and then whatever else is wanted.
    fn and_the_rest(&mut self, command: Phrase, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let is_enough = *returned(wanted)? == Ty::Unit;
        Some(if is_enough { command } else { command.then(self.fitting(wanted, depth)?) })
    }

    /// `inside`, after a new channel on which one or two values of that type are on offer.
    fn with_offers(
        &mut self,
        of: &Ty,
        inside: impl FnOnce(&mut Self) -> Option<Phrase>,
    ) -> Option<Phrase> {
        let (name, written) = (self.fresh(), self.checker.spell(of)?);
        self.under(&[(name, Ty::of(Ty::Chan, of.clone()).sited(self.checker.site))], |this| {
            let values = (0..this.random.usize(1..3)).map(|_| this.fitting(of, 0));
            Some(offering(name, written, values.collect::<Option<_>>()?, inside(this)?))
        })
    }

    pub(super) fn spawning(&mut self, is_block: bool, wanted: &Ty, depth: usize) -> Option<Phrase> {
        returned(wanted)?;
        let command = if is_block {
            spawn(self.part(&Ty::of(Ty::Returns, Ty::Unit), depth + 1)?)
        } else {
            let written = Ty::of(Ty::Cmd, Ty::Unit);
            let of = written.clone().sited(self.nearby_site());
            let value = match self.part(&of, depth)? {
                block @ Phrase::Cmd(_) => Phrase::As(block.into(), written),
                other => other,
            };
            Phrase::control("spawn", [value])
        };
        self.and_the_rest(command, wanted, depth)
    }

    /// Mostly with a process to take the message.
    pub(super) fn emission(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        returned(wanted)?;
        let message = Ty::Classified.sited(self.nearby_site());
        let command = Phrase::control("emit", [self.part(&message, depth)?]);
        let taker =
            Phrase::control("acc", []).then(Phrase::Ret(Phrase::Literal(Literal::Unit).into()));
        let command = self.and_the_rest(command, wanted, depth)?;
        Some(if self.one_in(6) { command } else { spawn(taker).then(command) })
    }

    pub(super) fn acceptance(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let message = returned(wanted).filter(|it| *it.unsited() == Ty::Classified)?;
        Some(self.visiting(message.site(), Phrase::control("acc", [])))
    }

    pub(super) fn served_acceptance(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        returned(wanted)?;
        let (name, of) = (self.fresh(), self.data_type(0)?.1);
        let binder = [(name, Ty::Classified.sited(self.checker.site))];
        self.with_offers(&of, |this| {
            let rest = this.under(&binder, |this| this.is_in(wanted, depth))?;
            Some(rest.after(Declaration::Bind(name, Phrase::control("acc", []))))
        })
    }

    pub(super) fn synchronization(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let of = returned(wanted)?;
        let event = Ty::of(Ty::Event, of.clone()).sited(self.nearby_site());
        let sync = |this: &mut Self| Some(Phrase::control("sync", [this.part(&event, depth)?]));
        match self.carried(event.site(), |it| converts(it, of)) {
            Some(_) if self.one_in(2) => sync(self),
            _ => self.with_offers(of, sync),
        }
    }

    pub(super) fn reception(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Event(given) = wanted.unsited() else { return None };
        let of = self.carried(wanted.site(), |it| converts(it, given))?;
        Some(Phrase::control(
            "rcv",
            [self.part(&Ty::of(Ty::Chan, of).sited(wanted.site()), depth)?],
        ))
    }

    /// Seldom where a message could be had, since it would hide the rest of the program.
    pub(super) fn never(&mut self, wanted: &Ty, _: usize) -> Option<Phrase> {
        let Ty::Event(of) = wanted.unsited() else { return None };
        only_if(wanted.site() == self.checker.site)?;
        only_if(self.carried(wanted.site(), |it| converts(it, of)).is_none() || self.one_in(4))?;
        let of = self.narrower(of);
        Some(Phrase::Control("never", Some(self.checker.spell(&of)?), Vec::new()))
    }

    pub(super) fn choice(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Event(_) = wanted.unsited() else { return None };
        let events = (0..self.pick(&[2, 2, 3])?).map(|_| {
            let site =
                if self.one_in(2) && self.is_blind() { self.any_site() } else { wanted.site() };
            self.part(&wanted.unsited().clone().sited(site), depth)
        });
        Some(Phrase::control("choose", events.collect::<Option<Vec<_>>>()?))
    }

    pub(super) fn wrap(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Event(to) = wanted.unsited() else { return None };
        let from = self.carried(wanted.site(), |_| true)?;
        let event = self.part(&Ty::of(Ty::Event, from.clone()).sited(wanted.site()), depth)?;
        let function = self.part(&self.dialect.arrow(from, (**to).clone()), depth)?;
        Some(Phrase::control("wrap", [event, function]))
    }

    /// A command that shows what a `cmd`, an event, a channel or a message of this site is.
    pub(super) fn exercise(&mut self, value: Phrase, of: &Ty) -> Option<Phrase> {
        Some(match of {
            Ty::Cmd(_) => Phrase::Activate(value.into()),
            Ty::Event(_) => Phrase::control("sync", [value]),
            Ty::Chan(of) => spawn(send(value.clone(), self.fitting(of, 0)?)).then(receive(value)),
            _ => {
                let site = self.checker.site;
                let channel = Ty::of(Ty::Chan, self.carried(site, |_| true)?).sited(site);
                Phrase::Ret(Phrase::control("isin", [self.fitting(&channel, 0)?, value]).into())
            }
        })
    }
}
