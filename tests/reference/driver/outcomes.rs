//! What the library finds when it searches the schedules of a program.

use std::collections::BTreeSet;

pub struct Exploration {
    pub is_complete: bool,
    found: BTreeSet<String>,
    /// The outcomes of single runs.
    seeded: Vec<String>,
}

impl Exploration {
    /// Reads what `explored` prints in a generated crate.
    pub fn printed_as(result: &str) -> Option<Self> {
        let (is_complete, found, seeded) = serde_json::from_str(result).ok()?;
        Some(Self { is_complete, found, seeded })
    }

    pub fn agrees_with(&self, outcomes: &BTreeSet<&str>) -> bool {
        self.found.iter().chain(&self.seeded).all(|it| outcomes.contains(it.as_str()))
            && (!self.is_complete || self.found.len() == outcomes.len())
    }
}
