//! Builders of the forms of `da!` that name a site.

use super::Generator;
use super::modernized::returned;
use crate::syntax::{Declaration, Name, Parameter, Phrase, Procedure, Ty};

/// The site that a pool declares.
pub const FAR: Name = "far";

impl Generator {
    /// Nothing in a dialect that has no sites.
    pub(super) fn any_site(&mut self) -> Option<Name> {
        self.checker.site?;
        self.pick_early(&self.checker.sites())
    }

    /// This site, or blindly any.
    pub(super) fn nearby_site(&mut self) -> Option<Name> {
        let here = self.checker.site?;
        if self.is_blind() { self.any_site() } else { Some(here) }
    }

    pub(super) fn at_site<T>(
        &mut self,
        site: Option<Name>,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outside = std::mem::replace(&mut self.checker.site, site);
        let result = inside(self);
        self.checker.site = outside;
        result
    }

    /// The command, after a journey if that is another site.
    pub(super) fn visiting(&self, site: Option<Name>, command: Phrase) -> Phrase {
        match site {
            Some(there) if site != self.checker.site => Phrase::Visit(there, command.into()),
            _ => command,
        }
    }

    pub(super) fn visit(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        returned(wanted)?;
        let site = self.any_site();
        Some(Phrase::Visit(site?, self.at_site(site, |this| this.boxed(wanted, depth + 1))?))
    }

    pub(super) fn located_command(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let Ty::Cmd(result) = wanted.unsited() else { return None };
        let command = Ty::Returns(result.clone());
        let body = self.at_site(wanted.site(), |this| this.boxed(&command, depth + 1))?;
        Some(Phrase::Located(wanted.site()?, Vec::new(), body))
    }

    pub(super) fn located_procedure(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (from, to) = wanted.as_procedure()?;
        let (name, site) = (self.fresh(), to.site()?);
        let command =
            self.under(&[(name, from.clone())], |this| this.located_command(&to, depth))?;
        let Phrase::Located(.., body) = command else { return None };
        let written = self.at_site(Some(site), |this| this.checker.spell(&from))?;
        Some(Phrase::Located(site, vec![Parameter::by_name(name, written)], body))
    }

    /// A named procedure, and a call of it at its own site.
    pub(super) fn remote_call(&mut self, wanted: &Ty, depth: usize) -> Option<Phrase> {
        let (gives, site) = (returned(wanted)?, self.any_site());
        let from = self.at_site(site, |this| this.any_type(1))?.1;
        let of = self.dialect.arrow(from.clone(), Ty::of(Ty::Cmd, gives.clone()).sited(site));
        let Phrase::Located(there, parameters, body) = self.located_procedure(&of, depth)? else {
            return None;
        };
        let procedure = Procedure {
            name: "remote",
            type_parameters: Vec::new(),
            parameters,
            result: Ty::of(Ty::Cmd, self.at_site(site, |this| this.checker.spell(gives))?),
            body: Phrase::Located(there, Vec::new(), body),
        };
        let site = if self.is_blind() { self.any_site() } else { site };
        let argument = self.at_site(site, |this| this.part(&from, depth))?;
        let call = Phrase::Activate(Phrase::name(procedure.name).call([argument]).into());
        Some(self.visiting(site, call).after(Declaration::Proc(procedure)))
    }
}
