//! The sites of `da!`. A command is always at the site of its text, so its type has none.

use super::modernized::expected_result;
use super::{Checked, Checker, Entry, Hint, Rejection, Uses, require, specified};
use crate::syntax::{HOME, Name, Phrase, RUST_SITE, Ty};

impl Checker {
    pub(super) fn site_rule(&mut self, phrase: &Phrase, hint: Hint) -> Checked<Ty> {
        match phrase {
            Phrase::Visit(site, command) => self.at_site(Some(site), |this| {
                Ok(Ty::of(Ty::Returns, this.returned(command, expected_result(hint))?))
            }),
            Phrase::Located(site, parameters, command) => self.at_site(Some(site), |this| {
                let hint =
                    parameters.iter().fold(hint.cloned(), |of, _| Some(of?.as_procedure()?.1));
                let (_, of) = this.abstraction(parameters, |this| {
                    let result = this.returned(command, expected_result(hint.as_ref()))?;
                    Ok((Uses::new(), Ty::of(Ty::Cmd, result).sited(this.site)))
                })?;
                Ok(of)
            }),
            _ => unreachable!("{phrase:?} has another rule"),
        }
    }

    /// The sites that can be named, newest first.
    pub fn sites(&self) -> Vec<Name> {
        let declared = self.scope.iter().rev().filter(|it| matches!(it.1, Entry::Site));
        declared.map(|it| it.0).chain([HOME, RUST_SITE]).collect()
    }

    pub(super) fn known_site(&self, site: Name) -> Checked<()> {
        self.sites().contains(&site).then_some(()).ok_or(Rejection::Unbound)
    }

    pub(super) fn declare_site(&mut self, name: Name) -> Checked<()> {
        specified(!self.sites().contains(&name))?;
        self.scope.push((name, Entry::Site));
        Ok(())
    }

    /// Checks text that is at that site, if one is written.
    pub(super) fn at_site<T>(
        &mut self,
        site: Option<Name>,
        inside: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        site.map(|it| self.known_site(it)).transpose()?;
        let outside = self.site;
        self.site = site.or(outside);
        let result = inside(self);
        self.site = outside;
        result
    }

    /// The type, less its site, of a phrase that must belong here.
    pub(super) fn local(&mut self, phrase: &Phrase) -> Checked<Ty> {
        let (_, of) = self.phrase(phrase)?;
        require(of.site() == self.site).map(|()| of.unsited().clone())
    }
}
