//! Programs of a few processes that pass numbers about, so that the schedule matters.

use super::Generator;
use super::observer::digest;
use super::processes::{newch, send, spawn};
use super::sites::FAR;
use crate::syntax::{Arm, Declaration, HOME, Literal, Name, Parameter, Phrase, Ty};

/// The channels, each with its site where there are any.
const CHANNELS: [(Name, Name); 3] = [("c0", HOME), ("c1", HOME), ("c2", FAR)];
/// What one process has heard.
const HEARD: &[Name] = &["h0", "h1", "h2", "h3"];

impl Generator {
    pub(super) fn conversation(&mut self) -> Option<Phrase> {
        let mut whole = self.script(3, 0, true)?;
        for _ in 0..self.random.usize(2..5) {
            whole = spawn(self.script(3, 0, false)?).then(whole);
        }
        let mentioned = self.words(&whole);
        let used = CHANNELS.into_iter().filter(|it| mentioned.iter().any(|word| word == it.0));
        Some(used.fold(whole, |rest, (name, site)| {
            let channel = self.visiting(self.checker.site.and(Some(site)), newch(Ty::Int));
            rest.after(Declaration::Bind(name, channel))
        }))
    }

    /// At most so many steps of a process that has heard so many numbers.
    fn script(&mut self, steps: usize, heard: usize, is_main: bool) -> Option<Phrase> {
        if steps == 0 || steps < 3 && (heard > 0 || !is_main) && self.one_in(3) {
            let nothing = Phrase::Ret(Phrase::Literal(Literal::Unit).into());
            return Some(if is_main { digest(HEARD[..heard].iter().copied()) } else { nothing });
        }
        let site = self.checker.site.and(self.pick(&[HOME, HOME, FAR]));
        let listens = self.random.usize(..10) < if is_main { 8 } else { 3 };
        let step = if listens { self.listening(site) } else { self.speaking(site, heard) }?;
        let step = self.visiting(site, step);
        let rest = self.script(steps - 1, heard + usize::from(listens), is_main)?;
        Some(if listens {
            rest.after(Declaration::Bind(HEARD[heard], step))
        } else {
            step.then(rest)
        })
    }

    fn channel_at(&mut self, site: Option<Name>) -> Option<Phrase> {
        let local: Vec<_> = CHANNELS.iter().filter(|it| it.1 == site.unwrap_or(HOME)).collect();
        self.pick_early(&local).map(|it| Phrase::name(it.0))
    }

    /// A command that returns `()`.
    fn speaking(&mut self, site: Option<Name>, heard: usize) -> Option<Phrase> {
        let (channel, number) = (self.channel_at(site)?, self.small(6));
        let last = HEARD[..heard].last().map(|it| Phrase::name(it));
        Some(match (last, self.random.usize(..6)) {
            (Some(last), 0..3) => Phrase::predefined("assert", [Phrase::binary("<", last, number)]),
            (Some(last), _) => send(channel, Phrase::binary("+", last, Phrase::int(10))),
            (None, 0) => spawn(send(channel, number)),
            (None, _) => send(channel, number),
        })
    }

    /// A command that returns an `int`.
    fn listening(&mut self, site: Option<Name>) -> Option<Phrase> {
        if !self.one_in(4) {
            return Some(Phrase::control("sync", [self.number_event(site, 2)?]));
        }
        let test = Phrase::control("isin", [self.channel_at(site)?, Phrase::name("m")]);
        let arms = vec![
            Arm::flat(Some("some"), "n", Phrase::name("n")),
            Arm::flat(Some("none"), "_", Phrase::int(7)),
        ];
        let number = Phrase::Ret(Phrase::Case(test.into(), arms).into());
        Some(number.after(Declaration::Bind("m", Phrase::control("acc", []))))
    }

    fn number_event(&mut self, site: Option<Name>, depth: usize) -> Option<Phrase> {
        Some(match self.random.usize(..if depth == 0 { 1 } else { 4 }) {
            0 | 1 => Phrase::control("rcv", [self.channel_at(site)?]),
            2 => {
                let both =
                    [self.number_event(site, depth - 1)?, self.number_event(site, depth - 1)?];
                Phrase::control("choose", both)
            }
            _ => {
                // A division faults after the sender has been let go.
                let body =
                    Phrase::binary(self.pick(&["-", "/"])?, Phrase::int(60), Phrase::name("n"));
                let function = Phrase::Fn(vec![Parameter::by_name("n", Ty::Int)], body.into());
                Phrase::control("wrap", [self.number_event(site, depth - 1)?, function])
            }
        })
    }
}
