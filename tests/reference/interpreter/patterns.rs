//! `case`.

use super::{Env, Machine, Outcome, Thunk, Value};
use crate::syntax::{Arm, Pattern, Phrase};

impl<'p> Machine<'p> {
    /// The arm that is taken, with what its pattern binds.
    pub(super) fn arm(
        &mut self,
        whole: &'p Phrase,
        arms: &'p [Arm],
        env: &Env<'p>,
    ) -> Outcome<(&'p Phrase, Env<'p>)> {
        let whole = self.value(whole, env)?.into();
        for Arm { pattern, body } in arms {
            let mut inside = env.clone();
            if self.matches(pattern, &whole, &mut inside)? {
                return Ok((body, inside));
            }
        }
        unreachable!("the checker found the arms exhaustive")
    }

    /// Binds the pattern's names as it goes through data that has been read.
    fn matches(&mut self, pattern: &Pattern, data: &Thunk<'p>, env: &mut Env<'p>) -> Outcome<bool> {
        let parts = match (pattern, data.force(self)?) {
            (Pattern::Any(name), value) => {
                *env = env.with(name, value);
                Vec::new()
            }
            (Pattern::Variant(wanted, _), Value::Variant(label, _)) if *wanted != label => {
                return Ok(false);
            }
            (Pattern::Variant(_, pattern), Value::Variant(_, payload)) => {
                vec![(&**pattern, payload)]
            }
            (Pattern::Pair(patterns), Value::Pair(parts, _)) => {
                patterns.iter().zip(parts).collect()
            }
            (Pattern::Record(patterns), Value::Record(fields)) => {
                patterns.iter().map(|(label, it)| (it, fields[label].clone())).collect()
            }
            _ => unreachable!("the checker found that {pattern} fits"),
        };
        parts.iter().try_fold(true, |so_far, (it, part)| Ok(so_far && self.matches(it, part, env)?))
    }
}
