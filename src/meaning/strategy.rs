//! How a definition or an argument reaches its uses. The meaning is the same either way.

use super::environment::{Found, SearchFor, Untrimmed};
use super::kernels::{self, Hastened, Sketched, Work};
use super::vocabulary::*;
use crate::domain::foresight::{Parcel, Sketch};
use crate::domain::{Indirect, Reach};
use crate::logic::{And, False, True};
use crate::runtime::trusted::Locates;
use crate::terms::{Compound, Mention};
use crate::types::Structure;
use crate::types::substitution::{Erasable, Passes};

pub trait Strategy: Pass {
    /// Whether even a small definition is called indirectly.
    type SharesAll: Bool;
    /// Whether an argument of that type is passed by this strategy, and not copied regardless.
    type Passes<T: Type>: Bool;
    /// What an argument with these free names keeps of its environment.
    type Kept<Free: Trim>: Trim;
    /// Whether the check of this part of a term was foreseen to pass.
    type Trust<Part: Sketched>: Trust;
    /// The plan of the [kernel](kernels) that it is the strategy of.
    const PLAN: Option<Sketch> = None;
    const HAS_KERNELS: bool = false;

    /// The counter of a loop that may be a kernel's, with its [lag](Meaning::lag).
    #[inline(always)]
    fn counter(value: impl Meaning, _lag: i64) -> impl Meaning {
        value
    }

    /// See [`kernels::hasten`].
    #[dissolve]
    fn hasten<Free: Trim, W: Work, E: Env>(_: W, _: &W::Term, _: &E) -> Hastened<W> {
        None
    }
}

pub trait Trust {
    const IS_TRUSTED: bool;
    /// Whether it was also foreseen to need only 32 bits.
    const IS_NARROW: bool = false;
    /// Whether it compares the counter, and so may have one verdict in all the rounds.
    const IS_GUARD: bool = false;
}

impl Trust for False {
    const IS_TRUSTED: bool = false;
}

/// Whether a phrase of type `T` may be shared unasked: 10 levels. The code for an indirect call
/// grows steeply with the depth of the type, and only a written type has a limit on that.
pub type IsShareable<T> = <T as Structure>::IsShallow<typenum::U512>;

/// Whether rustc can lay out the request for such a call at all: 32 levels. Like the above, it
/// holds of no polymorphic type.
pub type IsCallable<T> = <T as Structure>::IsShallow<typenum::U2147483648>;

/// A way to make a meaning of an argument of domain `D`.
pub trait Pass {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a>: Meaning;

    fn pass<'a, D: Domain, P: Term, E: Env>(
        argument: &'a Closure<'a, P, E>,
    ) -> Self::Passed<'a, D, P, E>;
}

/// A copy at each use, for the optimiser to dissolve.
pub enum Copying {}

/// One copy, called through a pointer. The code, the names of its types and the depth
/// to which rustc must instantiate it then grow only with the program's text.
pub enum Sharing {}

/// Sharing even of polymorphic arguments, whose variables it erases, where copies would nest too deep.
pub enum Erasing {}

/// Sharing in a debug build, and copying in an optimised one.
pub type ForThisBuild = <Build<{ cfg!(debug_assertions) }> as Prefers>::Strategy;

pub struct Build<const IS_DEBUG: bool>;

pub trait Prefers {
    type Strategy: Strategy;
}

impl Prefers for Build<true> {
    type Strategy = Sharing;
}

impl Prefers for Build<false> {
    type Strategy = Copying;
}

impl Strategy for Copying {
    type SharesAll = False;
    type Passes<T: Type> = True;
    type Kept<Free: Trim> = Free;
    type Trust<Part: Sketched> = False;
    const HAS_KERNELS: bool = true;

    #[dissolve]
    fn hasten<Free: Trim, W: Work, E: Env>(work: W, term: &W::Term, env: &E) -> Hastened<W> {
        kernels::hasten::<Free, W, E>(work, term, env)
    }
}

impl Strategy for Sharing {
    type SharesAll = True;
    type Passes<T: Type> = IsShareable<T>;
    type Kept<Free: Trim> = Untrimmed;
    type Trust<Part: Sketched> = False;
}

impl Strategy for Erasing {
    type SharesAll = True;
    type Passes<T: Type> = And<T::IsShallow<typenum::U1023>, Passes<T, Erasable>>;
    type Kept<Free: Trim> = Untrimmed;
    type Trust<Part: Sketched> = False;
}

impl Pass for Copying {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Argument<'a, P, E>;

    #[dissolve]
    fn pass<'a, D: Domain, P: Term, E: Env>(argument: &'a Closure<'a, P, E>) -> Argument<'a, P, E> {
        Argument(*argument)
    }
}

impl Pass for Sharing {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Indirect<'a, D>;

    #[inline(always)]
    fn pass<'a, D: Domain, P: Term, E: Env>(argument: &'a Closure<'a, P, E>) -> Indirect<'a, D> {
        Indirect(argument)
    }
}

impl Pass for Erasing {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Indirect<'a, D>;

    #[inline(always)]
    fn pass<'a, D: Domain, P: Term, E: Env>(argument: &'a Closure<'a, P, E>) -> Indirect<'a, D> {
        Indirect(argument)
    }
}

/// A definition that is inlined at each use. The macros have weighed that.
pub enum Inlining {}

impl Pass for Inlining {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Closure<'a, P, E>;

    #[dissolve]
    fn pass<'a, D: Domain, P: Term, E: Env>(
        definition: &'a Closure<'a, P, E>,
    ) -> Closure<'a, P, E> {
        *definition
    }
}

/// How an argument is passed: a name as what it stands for, and anything else by the strategy.
pub trait Form {
    type Pass<How: Pass>: Pass;
}

impl<X: Name> Form for Mention<X> {
    type Pass<How: Pass> = Itself<X>;
}

impl Form for Compound {
    type Pass<How: Pass> = How;
}

/// The name `X` is passed as what it stands for, under either strategy.
pub struct Itself<X>(PhantomData<X>);

impl<X: Name> Pass for Itself<X> {
    type Passed<'a, D: Domain, P: Term + 'a, E: Env + 'a> = Found<X, E>;

    #[inline(always)]
    fn pass<'a, D: Domain, P: Term, E: Env>(argument: &'a Closure<'a, P, E>) -> Found<X, E> {
        SearchFor::<X, E>::read(argument.1)
    }
}

/// The largest argument that is always inlined at each use of its parameter.
const SMALL_ARGUMENT: usize = 12;

/// An argument that is copied. Inlining every one could double the code at each nested call.
pub struct Argument<'a, P, E>(Closure<'a, P, E>);

copy!([P, E] Argument<'_, P, E>);

impl<P: Term, E: Env> Meaning for Argument<'_, P, E> {
    const BULK: usize = E::BULK.saturating_add(3);

    #[dissolve]
    fn meet<K: Demand>(self, demand: K) -> Outcome<K::Answer> {
        #[inline]
        fn as_the_optimiser_likes<K: Demand>(
            argument: impl Meaning,
            demand: K,
        ) -> Outcome<K::Answer> {
            argument.meet(demand)
        }

        if const { P::SIZE <= SMALL_ARGUMENT } {
            self.0.meet(demand)
        } else {
            as_the_optimiser_likes(self.0, demand)
        }
    }

    #[dissolve]
    fn is_quick(self) -> bool {
        self.0.is_quick()
    }

    #[dissolve]
    fn constant<'a, R: Reach>(self) -> Option<&'a R::Part>
    where
        Self: 'a,
    {
        self.0.constant::<R>()
    }

    #[dissolve]
    fn parcel(self) -> impl Parcel {
        self.0.parcel()
    }
}
