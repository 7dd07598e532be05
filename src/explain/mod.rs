//! A phrase's source form, judgement and derivation, read off its Rust type.

mod judgement;
mod latex;
mod source;

use crate::dialect::Dialect;
use crate::phrase::{Phrase, Proof, Step};
use judgement::{Derivation, Hypothesis, Recorded};
use source::{Printed, Syntax};
use std::fmt::{self, Display, Formatter};

/// The typing derivation of a phrase, from [`Phrase::explain`].
///
/// It displays as a text tree, with the conclusion first and each rule's name in brackets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    rule: &'static str,
    context: Vec<Hypothesis>,
    source: String,
    phrase_type: String,
    premises: Vec<Explanation>,
    /// Whether the phrase has parts whose derivations were not kept.
    is_cut: bool,
}

impl<D: Dialect, G, T, P, Premises> Phrase<D, G, T, P, Premises> {
    /// Explains a phrase, open or closed. Nothing is checked again: the contexts
    /// and types are the ones that rustc computed.
    ///
    /// A macro keeps the derivation of a large program only near its root, and
    /// prints `⋮` for the rest.
    ///
    /// ```
    /// use idealized_algol::{dialect::Scir, identifiers, rules::*};
    ///
    /// identifiers!(Scir; x: var int, y: var int);
    /// let explanation = assign(x, deref(y)).explain();
    /// assert_eq!(
    ///     explanation.judgement(),
    ///     "x: var int (active), y: var int (passive) ⊢ x := deref(y) : comm",
    /// );
    /// ```
    #[must_use]
    pub fn explain(&self) -> Explanation
    where
        P: Proof<D, G, T, Term: Printed>,
        Step<G, T, Premises>: Recorded,
    {
        Explanation::new(self.proof.term().syntax(), Step::<G, T, Premises>::derivation::<D>())
    }
}

impl Explanation {
    fn new(syntax: Syntax, derivation: Derivation) -> Self {
        let is_cut: bool = syntax.parts.len() != derivation.premises.len();
        let premises = syntax.parts.into_iter().zip(derivation.premises);
        Self {
            rule: syntax.rule,
            context: derivation.context,
            source: syntax.text,
            phrase_type: derivation.phrase_type,
            premises: premises.map(|(part, premise)| Self::new(part, premise)).collect(),
            is_cut,
        }
    }

    /// The phrase in the surface syntax, with derived forms such as `proc` spelled out.
    #[must_use]
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The phrase's type in the surface syntax.
    #[must_use]
    pub fn phrase_type(&self) -> &str {
        &self.phrase_type
    }

    /// `Γ ⊢ P : θ`, with each free identifier marked passive, active or clashing.
    #[must_use]
    pub fn judgement(&self) -> String {
        let entry = |it: &Hypothesis| format!("{}: {} ({})", it.name, it.phrase_type, it.usage);
        let context: String = self.context.iter().map(entry).collect::<Vec<String>>().join(", ");
        format!("{context} ⊢ {} : {}", self.source, self.phrase_type).trim_start().to_owned()
    }

    /// The derivation as a `prooftree` for the LaTeX package `bussproofs`.
    #[must_use]
    pub fn to_latex(&self) -> String {
        latex::proof_tree(self)
    }

    fn write_tree(&self, out: &mut Formatter<'_>, indent: &str) -> fmt::Result {
        writeln!(out, "{}  [{}]", self.judgement(), self.rule)?;
        if self.is_cut {
            writeln!(out, "{indent}└─ ⋮")?;
        }
        for (index, premise) in self.premises.iter().enumerate() {
            let is_last: bool = index + 1 == self.premises.len();
            let (branch, below): (&str, &str) =
                if is_last { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            write!(out, "{indent}{branch}")?;
            premise.write_tree(out, &format!("{indent}{below}"))?;
        }
        Ok(())
    }
}

impl Display for Explanation {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.write_tree(out, "")
    }
}
