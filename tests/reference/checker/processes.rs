//! Processes, channels, messages and events.

use super::{Checked, Checker, Rejection, Uses, converts, needed, require};
use crate::syntax::{Name, Phrase, Ty};

impl Checker {
    pub(super) fn communication(
        &mut self,
        word: Name,
        written: Option<&Ty>,
        arguments: &[Phrase],
    ) -> Checked<Ty> {
        let (here, returns) = (self.site, |of| Ty::of(Ty::Returns, of));
        let written = written.map(|it| self.annotation(it)).transpose()?;
        Ok(match (word, written, arguments) {
            ("newch", Some(of), []) => returns(Ty::of(Ty::Chan, of).sited(here)),
            ("never", Some(of), []) => Ty::of(Ty::Event, of).sited(here),
            ("acc", _, []) => returns(Ty::Classified.sited(here)),
            ("spawn", _, [command]) => {
                self.at(command, &Ty::of(Ty::Cmd, Ty::Unit).sited(here))?;
                returns(Ty::Unit)
            }
            ("emit", _, [message]) => {
                self.at(message, &Ty::Classified.sited(here))?;
                returns(Ty::Unit)
            }
            ("sync", _, [event]) => {
                let (site, of) = self.event(event)?;
                require(site == here).map(|()| returns(of))?
            }
            ("mk", _, [channel, value]) => {
                let (site, of) = self.channel(channel)?;
                self.at(value, &of).map(|_| Ty::Classified.sited(site))?
            }
            ("isin", _, [channel, message]) => {
                let (_, of) = self.channel(channel)?;
                require(*self.phrase(message)?.1.unsited() == Ty::Classified)?;
                Ty::Union([("none", Ty::Unit), ("some", of)].into())
            }
            ("rcv", _, [channel]) => {
                let (site, of) = self.channel(channel)?;
                Ty::of(Ty::Event, of).sited(site)
            }
            ("wrap", _, [event, function]) => {
                let (site, of) = self.event(event)?;
                let (from, to) = needed(self.phrase(function)?.1.as_procedure())?;
                require(converts(&of, &from)).map(|()| Ty::of(Ty::Event, to).sited(site))?
            }
            ("choose", _, events) => {
                let events = events.iter().map(|it| self.event(it)).collect::<Checked<Vec<_>>>()?;
                let site = events[0].0;
                require(events.iter().all(|it| it.0 == site))?;
                let arms = events.into_iter().map(|it| (Uses::new(), it.1)).collect();
                Ty::of(Ty::Event, self.branches(Uses::new(), arms)?.1).sited(site)
            }
            _ => return Err(Rejection::Type),
        })
    }

    /// Its site, and what it carries.
    fn channel(&mut self, channel: &Phrase) -> Checked<(Option<Name>, Ty)> {
        let (_, whole) = self.phrase(channel)?;
        let Ty::Chan(of) = whole.unsited() else { return Err(Rejection::Type) };
        Ok((whole.site(), (**of).clone()))
    }

    /// Its site, and what it gives.
    fn event(&mut self, event: &Phrase) -> Checked<(Option<Name>, Ty)> {
        let (_, whole) = self.phrase(event)?;
        let Ty::Event(of) = whole.unsited() else { return Err(Rejection::Type) };
        Ok((whole.site(), (**of).clone()))
    }
}
