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
    SystemT,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feature {
    /// Polymorphism, modules and `rec(P)`.
    Modules,
    State,
    Separation,
    Assignables,
}

impl Dialect {
    pub const ALL: [Self; 6] =
        [Self::Pcf, Self::Ia, Self::Sci, Self::Scir, Self::Ma, Self::SystemT];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| dialect.marker() == name)
    }

    /// The name of its marker type.
    pub fn marker(self) -> String {
        format!("{self:?}")
    }

    pub fn macro_name(self) -> String {
        format!("`{}!`", self.marker().to_lowercase().replace("system", "system_"))
    }

    pub fn has(self, feature: Feature) -> bool {
        match feature {
            Feature::Modules => !matches!(self, Self::Ma | Self::SystemT),
            Feature::State => matches!(self, Self::Ia | Self::Sci | Self::Scir),
            Feature::Separation => matches!(self, Self::Sci | Self::Scir),
            Feature::Assignables => self == Self::Ma,
        }
    }
}

impl Feature {
    /// The dialects that have it, with a verb.
    pub fn owners(self) -> String {
        let mut names: Vec<String> =
            Dialect::ALL.into_iter().filter(|it| it.has(self)).map(Dialect::macro_name).collect();
        let last: String = names.pop().unwrap_or_default();
        if names.is_empty() {
            format!("{last} has")
        } else {
            format!("{} and {last} have", names.join(", "))
        }
    }
}
