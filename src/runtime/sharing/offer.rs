//! The owner's side of a right branch that other threads may take.

use super::board::Board;
use super::scout;
use super::seat::{Seat, seated};
use super::strands::Ending;
use crate::runtime::context::{Context, with_context};
use crate::runtime::stack::Mark;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::loan::Loan;
use std::cell::Ref;
use std::mem::ManuallyDrop;
use std::rc::Rc;

/// An open offer. Dropping it unclosed means that the left branch has faulted, thrown or panicked.
pub struct Offer<'a>(&'a Loan<'a>, &'static Board);

impl<'a> Offer<'a> {
    /// Offers a job that is called from the frame at `position`, if any thread could take it.
    #[inline(always)]
    pub fn make(context: &Context, loan: &'a Loan<'a>, position: usize) -> Option<Self> {
        let seat: Ref<'_, Option<Rc<Seat>>> = seated(context);
        let seat: &Seat = seat.as_ref()?;
        loan.put_on(seat.board.push(Mark::at(context, position))?);
        scout::summon(&seat.crew);
        Some(Self(loan, seat.board))
    }

    /// The job's outcome if another thread ran it, and nothing if it is still to be run.
    #[inline(always)]
    pub fn close(self) -> Option<Outcome<()>> {
        let Self(loan, board) = *ManuallyDrop::new(self);
        if loan.withdraw() {
            board.pop();
            return None;
        }
        Self::collect(loan)
    }

    #[inline(never)]
    fn collect(loan: &Loan<'_>) -> Option<Outcome<()>> {
        match seat().wait_for(loan) {
            Ending::Finished => Some(Ok(())),
            Ending::Stopped(reason) => Some(Err(reason.stop())),
            Ending::Panicked(payload) => std::panic::resume_unwind(payload),
            Ending::Declined => None,
        }
    }
}

impl Drop for Offer<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        abandon(self.0);
    }
}

/// A sequential run would not have reached the job, so how it ends does not matter.
#[cold]
#[inline(never)]
fn abandon(loan: &Loan<'_>) {
    let seat: Rc<Seat> = seat();
    let is_withdrawn: bool = loan.withdraw();
    seat.crew.ledger.fail(seat.station, !is_withdrawn);
    if is_withdrawn {
        seat.board.pop();
    } else {
        seat.wait_for(loan);
    }
}

fn seat() -> Rc<Seat> {
    with_context(|context| context.seat()).expect("a thread that made an offer has a seat")
}
