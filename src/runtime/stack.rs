//! The rule for `Depth`: a limit on the bytes of stack along one chain of calls.
//!
//! A chain is cut into legs, and at the end of each it moves to fresh memory. Legs end at the same
//! depths wherever a run starts and whichever thread takes a branch, so the count is the same too.

use super::context::{Context, Finally, with_context};
use super::fault::{Fault, Located};
use super::needs::Needs;
use super::segment::{self, NoMemory, stack_pointer};
use super::sharing::{self, Claim};
use super::stop::{Outcome, Reason, Shortage, Stop};
use super::trusted::loan::Job;
use std::cell::RefCell;

/// The stack, in bytes, that a chain of calls may use unless [`with_stack_limit`] says otherwise: 1 GiB.
pub const DEFAULT_STACK_LIMIT: usize = 1 << 30;

/// Short enough to fit, with the reserve, on the stack of most threads.
const FIRST_LEG: usize = 256 << 10;
const LEG: usize = 4 << 20;
/// Kept free below a leg for the frames between two checks, and for the user's own closures.
const RESERVE: usize = 512 << 10;
/// Room in each leg for the frames that sharing out work adds, which are not counted.
const SLACK: usize = 128 << 10;
/// More than the frames of one such step, or of one move to fresh memory.
const STEP: usize = 8 << 10;

/// Calls `body` with another stack limit for the runs that it starts on this thread.
///
/// A run in which some chain of calls needs more than `bytes` of stack ends in
/// [`FaultKind::Depth`](crate::FaultKind::Depth), on any number of threads. The default is
/// [`DEFAULT_STACK_LIMIT`].
///
/// ```
/// use idealized_algol::{prelude::*, with_stack_limit};
///
/// let sum = pcf! { proc sum(val n: int) -> int { if n == 0 { 0 } else { n + sum(n - 1) } } sum };
/// assert_eq!(sum.call((50_000,)), Ok(1_250_025_000));
/// let fault = with_stack_limit(64 << 10, || sum.call((50_000,))).unwrap_err();
/// assert_eq!(fault.kind(), FaultKind::Depth);
/// ```
pub fn with_stack_limit<R>(bytes: usize, body: impl FnOnce() -> R) -> R {
    let outer: Chain = chain();
    with_context(|context| context.chain.set(Chain { limit: bytes, ..outer }));
    let _restore: Finally<_> = Finally(|| with_context(|context| context.chain.set(outer)));
    body()
}

/// The state of a chain of calls, apart from how far it is into its leg.
#[derive(Clone, Copy)]
pub(super) struct Chain {
    limit: usize,
    /// What is left of the limit after this leg.
    beyond: usize,
    reserve: usize,
    /// The lowest address that the leg's memory has.
    end: usize,
}

impl Chain {
    pub(super) const fn unused(limit: usize) -> Self {
        Self { limit, beyond: limit, reserve: RESERVE, end: 0 }
    }
}

fn chain() -> Chain {
    with_context(|context| context.chain.get())
}

/// The limit of the run that is under way, in bytes.
pub(super) fn limit() -> usize {
    chain().limit
}

/// What [`with_reserve`] or the start of the run has added to the usual reserve.
pub(super) fn extra_reserve() -> usize {
    chain().reserve - RESERVE
}

/// A point in a chain of calls, from which any thread can go on.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    /// What is left of the leg. It is negative between passing the floor and the next check.
    pub room: isize,
    pub limit: usize,
    pub beyond: usize,
    pub reserve: usize,
}

impl Mark {
    /// The point of the function that got `position` from [`stack_pointer`].
    #[inline]
    pub(super) fn at(context: &Context, position: usize) -> Self {
        let Chain { limit, beyond, reserve, .. } = context.chain.get();
        Self { room: context.room_at(position), limit, beyond, reserve }
    }

    /// The start of a leg of up to `length`, where `left` is left of the limit.
    fn of_leg(length: usize, left: usize, Chain { limit, reserve, .. }: Chain) -> Self {
        let room: usize = length.min(left);
        Self { room: room as isize, limit, beyond: left - room, reserve }
    }

    /// Runs `job` as if it were called at this point.
    pub(super) fn resume(self, job: &dyn Job) -> Result<Outcome<()>, NoMemory> {
        let Self { room, limit, beyond, reserve } = self;
        let below: usize = reserve.saturating_add(SLACK);
        let mut outcome: Outcome<()> = Ok(());
        let needed: usize = below.saturating_add(room.max(0).unsigned_abs());
        segment::with_room(needed, below.saturating_add(leg(reserve)), &mut |end| {
            with_context(|context| {
                let outer: Chain = context.chain.replace(Chain { limit, beyond, reserve, end });
                let _chain: Finally<_> = Finally(|| context.chain.set(outer));
                let _floor: Finally<_> = context.leave_room(stack_pointer(), room);
                outcome = job.run();
            });
        })?;
        Ok(outcome)
    }
}

/// A leg holds the largest frame, or a chain would never get past it.
fn leg(reserve: usize) -> usize {
    LEG.max(reserve)
}

/// Each `position` here is what some function got from [`stack_pointer`].
impl Context {
    #[inline]
    pub(super) fn room_at(&self, position: usize) -> isize {
        position.wrapping_sub(self.floor.get()) as isize
    }

    /// Moves the floor to `room` below `position`, until the result is dropped.
    #[inline]
    pub(super) fn leave_room(&self, position: usize, room: isize) -> Finally<impl FnMut()> {
        let outer: usize = self.floor.replace(position.wrapping_sub(room as usize));
        Finally(move || self.floor.set(outer))
    }

    /// Whether the floor can sink by a few frames that are not to be counted.
    #[inline]
    pub(super) fn has_slack(&self) -> bool {
        let Chain { end, reserve, .. } = self.chain.get();
        self.floor.get() >= end + reserve + STEP
    }

    /// Runs `job` as if it were called from `position`.
    #[inline(always)]
    pub(super) fn run_from(&self, position: usize, job: &dyn Job) -> Outcome<()> {
        if !self.has_slack() {
            return resume_in_turn(Mark::at(self, position), job);
        }
        let _floor: Finally<_> = self.leave_room(stack_pointer(), self.room_at(position));
        job.run()
    }
}

/// Whether to go on through [`grow`]: the leg has ended, or the work has been halted.
#[inline(always)]
pub fn is_low() -> bool {
    let marker: std::mem::MaybeUninit<u8> = std::mem::MaybeUninit::uninit();
    let floor: usize = with_context(|context| match context.board.get() {
        Some(board) => context.floor.get() | board.halt(),
        None => context.floor.get(),
    });
    (&raw const marker).addr() < floor
}

/// The same, in a program that never forks and so is never halted.
#[inline(always)]
pub fn is_at_floor() -> bool {
    let marker: std::mem::MaybeUninit<u8> = std::mem::MaybeUninit::uninit();
    (&raw const marker).addr() < with_context(|context| context.floor.get())
}

/// Code to run once, elsewhere. It is `dyn` so that what moves it is not compiled for each caller.
pub type Body<'a, R> = &'a mut dyn FnMut() -> Outcome<R>;

/// What a [`Body`] moves out of its surroundings.
pub struct Once<T>(Option<T>);

impl<T> Once<T> {
    pub fn new(value: T) -> Self {
        Self(Some(value))
    }

    pub fn take(&mut self) -> T {
        self.0.take().expect("a body runs once")
    }
}

fn as_job<R>(body: Body<'_, R>, runner: &dyn Fn(&dyn Job) -> Outcome<()>) -> Outcome<R> {
    let mut result: Option<R> = None;
    run_once(&mut || body().map(|value| result = Some(value)), runner)?;
    match result {
        Some(value) => Ok(value),
        None => unreachable!("a job that ends well leaves its result"),
    }
}

fn run_once(body: Body<'_, ()>, runner: &dyn Fn(&dyn Job) -> Outcome<()>) -> Outcome<()> {
    let body: RefCell<Body<'_, ()>> = RefCell::new(body);
    runner(&|| body.borrow_mut()())
}

/// Runs `body` in the next leg, or stops if there can be none.
#[cold]
#[inline(never)]
pub fn grow<R>(body: Body<'_, R>) -> Outcome<R> {
    as_job(body, &in_next_leg)
}

/// Runs `job`, in the next leg if this one has ended.
#[dissolve]
pub fn checked(job: &dyn Job) -> Outcome<()> {
    if is_low() { in_next_leg(job) } else { job.run() }
}

#[cold]
#[inline(never)]
fn in_next_leg(job: &dyn Job) -> Outcome<()> {
    sharing::poll()?;
    let chain: Chain = chain();
    let overshoot: usize = with_context(|context| context.room_at(stack_pointer()))
        .min(0)
        .unsigned_abs()
        .saturating_sub(STEP);
    if chain.beyond <= overshoot {
        return Err(Reason::TooDeep(Shortage::Limit(chain.limit)).stop());
    }
    let mark: Mark = Mark::of_leg(leg(chain.reserve), chain.beyond - overshoot, chain);
    let _claim: Option<Claim> = sharing::claim_stack(mark.room.unsigned_abs(), chain.limit)?;
    resume_in_turn(mark, job)
}

/// Memory may be short only because work to the left is using it, which a sequential run would
/// have finished by now.
#[inline(never)]
fn resume_in_turn(mark: Mark, job: &dyn Job) -> Outcome<()> {
    mark.resume(job).unwrap_or_else(|NoMemory| {
        sharing::wait_for_the_left()?;
        mark.resume(job).unwrap_or_else(|NoMemory| Err(Reason::TooDeep(Shortage::Memory).stop()))
    })
}

/// Runs `body` with at least `extra` bytes more than the usual reserve, for large values.
pub fn with_reserve<R>(extra: usize, body: Body<'_, R>) -> Outcome<R> {
    as_job(body, &|job| {
        let mark: Mark = with_context(|context| Mark::at(context, stack_pointer()));
        resume_in_turn(Mark { reserve: mark.reserve.max(RESERVE + extra), ..mark }, job)
    })
}

/// Makes a run of `body`. A fault that has no site of its own is given `site`.
///
/// The result may be large and the caller's stack small, so this frame has few copies of it.
#[inline]
pub fn start<R>(needs: Needs, site: &dyn Located, body: Body<'_, R>) -> Result<R, Fault> {
    let mut result: Option<R> = None;
    if let Some(fault) = start_run(needs, site, &mut || body().map(|value| result = Some(value))) {
        return Err(fault);
    }
    match result {
        Some(value) => Ok(value),
        None => unreachable!("a run that ends well leaves its result"),
    }
}

#[inline(never)]
fn start_run(needs: Needs, site: &dyn Located, body: Body<'_, ()>) -> Option<Fault> {
    let extra: usize = needs.extra_stack();
    let chain: Chain = Chain { reserve: RESERVE + extra, ..Chain::unused(chain().limit) };
    let context: Context = Context::outside();
    context.is_nested.set(with_context(|outer| outer.is_in_a_run()));
    context.enter(|| {
        let _leave: Finally<_> = Finally(|| {
            sharing::leave_seat();
            if extra > 0 {
                segment::free_large_spares();
            }
        });
        let mark: Mark = Mark::of_leg(FIRST_LEG.max(extra), needs.allowance(chain.limit), chain);
        let stop: Stop = run_once(body, &|job| resume_in_turn(mark, job)).err()?;
        Some(stop.reason().into_fault(site.position()))
    })
}
