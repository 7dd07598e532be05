//! Whether the calls of the rules must run, or only be checked. The less, the faster the build.

use crate::tree::{Argument, Program};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stage {
    /// They run. The term has a type that other macro calls can have too, and a closure's would not be.
    Run,
    /// They cannot be reached, so rustc checks their types alone.
    Check,
}

pub fn stage(program: &Program) -> Stage {
    let mut arguments = program.terms.values().flat_map(|it| it.form.arguments());
    let has_own_type: bool = arguments
        .any(|it| matches!(it, Argument::Binder(..) | Argument::Site(_) | Argument::Quote(..)));
    if has_own_type { Stage::Check } else { Stage::Run }
}
