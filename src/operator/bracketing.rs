//! How a block of rounds may bracket its contributions to a reduction.

use crate::logic::{Bool, False, True};

/// [`InOrder`] or [`InLanes`].
///
/// This trait is sealed.
pub trait Bracketing: Brackets {}
impl<T: Brackets> Bracketing for T {}

/// From the left, in the order of the rounds.
#[derive(Clone, Copy, Debug)]
pub struct InOrder;

/// In four running totals if the target is a float variable, as `+` and `*` do, and otherwise in order.
#[derive(Clone, Copy, Debug)]
pub struct InLanes;

pub trait Brackets {
    type InLanes: Bool;
}

impl Brackets for InOrder {
    type InLanes = False;
}

impl Brackets for InLanes {
    type InLanes = True;
}
