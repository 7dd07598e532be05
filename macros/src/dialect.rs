//! Which constructs each dialect's grammar has.
//!
//! The rules check this again. Checking it here gives one error for a program
//! in the wrong dialect, not one for each construct.

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Dialect {
    Pcf,
    Ia,
    Sci,
    Scir,
    Ma,
    Fa,
    Ca,
    Da,
    SystemT,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feature {
    /// Polymorphism, modules and `rec(P)`.
    Modules,
    State,
    Separation,
    /// Call by value, with commands that return values.
    ByValue,
    Assignables,
    /// Nested parallelism, exceptions, continuations and fluids.
    Control,
    /// Closures on the heap, suspensions, futures and streams.
    Heap,
    /// `benign { M }`
    Effects,
    Processes,
    Sites,
}

impl Dialect {
    pub const ALL: [Self; 9] = {
        use Dialect::{Ca, Da, Fa, Ia, Ma, Pcf, Sci, Scir, SystemT};
        [Pcf, Ia, Sci, Scir, Ma, Fa, Ca, Da, SystemT]
    };

    /// The name of its macro, and what it has.
    fn row(self) -> (&'static str, &'static [Feature]) {
        use Feature::*;
        match self {
            Self::Pcf => ("pcf", &[Modules]),
            Self::Ia => ("ia", &[Modules, State]),
            Self::Sci => ("sci", &[Modules, State, Separation]),
            Self::Scir => ("scir", &[Modules, State, Separation]),
            Self::Ma => ("ma", &[ByValue, Assignables, Control]),
            Self::Fa => ("fa", &[ByValue, Assignables, Heap, Effects]),
            Self::Ca => ("ca", &[ByValue, Heap, Processes]),
            Self::Da => ("da", &[ByValue, Heap, Processes, Sites]),
            Self::SystemT => ("system_t", &[]),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| dialect.marker() == name)
    }

    /// The name of its marker type.
    pub fn marker(self) -> String {
        format!("{self:?}")
    }

    /// The name of its macro.
    pub fn word(self) -> &'static str {
        self.row().0
    }

    pub fn macro_name(self) -> String {
        format!("`{}!`", self.word())
    }

    pub fn has(self, feature: Feature) -> bool {
        self.row().1.contains(&feature)
    }
}

/// The dialects that have something, with a verb.
pub fn owners(has: impl Fn(Dialect) -> bool) -> String {
    let mut names: Vec<String> =
        Dialect::ALL.into_iter().filter(|it| has(*it)).map(Dialect::macro_name).collect();
    let last: String = names.pop().unwrap_or_default();
    if names.is_empty() {
        format!("{last} has")
    } else {
        format!("{} and {last} have", names.join(", "))
    }
}
