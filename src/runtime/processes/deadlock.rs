//! The fault that says who waits for what.

use super::{Topic, Wait};
use crate::runtime::fault::{Fault, FaultKind, Position};
use crate::runtime::stop::{Reason, Stop};
use std::collections::HashMap;

/// How many different waits a fault lists, and how many channels of one choice.
const LISTED: usize = 16;

pub(super) struct Waiter<'a> {
    /// Nothing, for the main process.
    pub spawned_at: Option<Position>,
    pub wait: &'a Wait,
    pub at: Position,
}

/// The fault is placed where the first of them waits.
pub(super) fn fault<'a>(waiters: impl Iterator<Item = Waiter<'a>>) -> Stop {
    let mut first: Option<Position> = None;
    let lines: Vec<(String, usize)> = tally(waiters.map(|waiter| {
        first.get_or_insert(waiter.at);
        waiter.described()
    }));
    let mut text: String = "no process can go on".into();
    for (line, count) in lines.iter().take(LISTED) {
        text += &format!("\n  {line}");
        if *count > 1 {
            text += &format!(" ({count} of them)");
        }
    }
    match lines.iter().skip(LISTED).map(|it| it.1).sum::<usize>() {
        0 => {}
        others => text += &format!("\n  … {others} more"),
    }
    Reason::Fault(Fault::new(FaultKind::Deadlock, first.unwrap_or_default(), text)).stop()
}

/// Each text once, in the order in which they first come, with how often it does.
fn tally(texts: impl Iterator<Item = String>) -> Vec<(String, usize)> {
    let mut places: HashMap<String, usize> = HashMap::new();
    let mut counts: Vec<(String, usize)> = Vec::new();
    for text in texts {
        let place: usize = *places.entry(text).or_insert_with_key(|text| {
            counts.push((text.clone(), 0));
            counts.len() - 1
        });
        counts[place].1 += 1;
    }
    counts
}

impl Waiter<'_> {
    fn described(&self) -> String {
        let who: String = match self.spawned_at {
            None => "the main process".into(),
            Some((_, line, ..)) => format!("the process spawned on line {line}"),
        };
        let what: String = match self.wait {
            Wait::Emit(_, [channel, _]) => format!("to emit on {}", channel.described()),
            Wait::Accept(arms) if arms.is_empty() => "for `never`".into(),
            Wait::Accept(arms) => {
                let topics: Vec<(String, usize)> =
                    tally(arms.iter().map(|it| it.topic.described()));
                let listed: Vec<String> = topics.into_iter().take(LISTED).map(|it| it.0).collect();
                format!("for a message on {}", listed.join(" or "))
            }
        };
        let (file, line, ..) = self.at;
        format!("{who} waits at {file}:{line} {what}")
    }
}

impl Topic {
    fn described(self) -> String {
        match self {
            Self::Channel(channel) => format!("a channel made on line {}", channel.line),
            Self::Site(_) => "any channel".into(),
        }
    }
}
