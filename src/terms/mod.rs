//! The syntax tree, one Rust type for each construct.
//!
//! A term has no context and proves nothing. The rules build terms, `meaning`
//! runs them and `explain` prints them. In the parameters, `X` and `Y` are names,
//! `T` and `U` phrase types, `L` a label, and `Free` the names that a part needs.

pub mod rebuild;

use crate::context::Name;
use crate::domain::foresight::Sketch;
use crate::domain::{Domain, Function, IfDomain, Product, Sizable};
use crate::logic::{And, Key};
use crate::runtime::needs::{Needs, Width};
use crate::types::generic::Bindings;
use crate::types::kind::{self, Is, IsEither};
use crate::types::{Evaluated, Structure, Type};
use rebuild::{Holeless, Rebuilt, rebuilt};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

/// What is known of a term without running it.
pub trait Shape {
    /// Whether it takes a few steps at most, provided its free identifiers do.
    const QUICK: bool;
    /// How many constructs it has.
    const SIZE: usize;
    /// What the runtime must provide for it.
    const NEEDS: Needs;
    /// The [bits](bit_of) of the names that it mentions.
    const NAMES: u128;
    /// Its leading parameters, as far as they can be seen.
    type Strictness: Mask;
    /// The term itself if it is just a name, and otherwise [`Compound`].
    type Form;
}

pub enum Compound {}

/// Names may share a bit, so it can show only that a name is not mentioned.
pub const fn bit_of<X: Name>() -> u128 {
    1 << (X::Number::VALUE % Sketch::NAMES)
}

/// A list of parameters, which turns a procedure type into a calling convention.
pub trait Mask: 'static {
    /// The domain of `T`, with arguments passed by value where the list says so.
    type Signature<T: Type, S: Bindings>: Domain;
}

/// A parameter that is called by name, and then the `Rest`.
pub struct Lazy<Rest>(PhantomData<Rest>);

/// A `val` parameter of type `Own`, and then the `Rest`.
pub struct Strict<Own, Rest>(PhantomData<(Own, Rest)>);

/// The parameters of each part of a pair, such as that of two procedures which call each other.
pub struct Each<First, Second>(PhantomData<(First, Second)>);

impl<First: Mask, Second: Mask> Mask for Each<First, Second> {
    type Signature<T: Type, S: Bindings> = IfDomain<
        And<Is<T, kind::Pair>, And<IsProcedures<T::First>, IsProcedures<T::Second>>>,
        Product<First::Signature<T::First, S>, Second::Signature<T::Second, S>>,
        T::Unevaluated<S>,
    >;
}

type IsProcedures<T> = IsEither<T, kind::Fun, kind::Pair>;

impl Mask for () {
    type Signature<T: Type, S: Bindings> = T::Unevaluated<S>;
}

impl<Rest: Mask> Mask for Lazy<Rest> {
    type Signature<T: Type, S: Bindings> =
        Function<<T::Param as Structure>::Passing<S>, Rest::Signature<T::Result, S>>;
}

/// The argument is evaluated at the parameter's own type, whatever the procedure was converted to.
impl<Own: Type, Rest: Mask> Mask for Strict<Own, Rest> {
    type Signature<T: Type, S: Bindings> =
        Function<Evaluated<Own, S>, Rest::Signature<T::Result, S>>;
}

/// A construct that [cannot be foreseen](crate::domain::foresight), so a loop with it keeps its checks.
pub trait Opaque {}

/// `Name<static parameters>(parts; other fields) pace[, NEEDS]`. The pace is `quick` or `slow`
/// for what is [`Opaque`], and `plain` or `looping` for what is not.
macro_rules! terms {
    ($($name:ident<$($param:ident $(: $bound:ident)?),*>($($part:ident),* $(; $field:ident)?) $speed:ident $(, $needs:ident)? $([$mask:ty])?;)*) => {$(
        pub struct $name<$($param: ?Sized,)* $($part,)* $($field)?>(
            $(pub(crate) $part,)*
            $(pub(crate) $field,)?
            pub(crate) PhantomData<fn($(&$param),*)>,
        );

        #[allow(non_snake_case, clippy::non_canonical_clone_impl)]
        impl<$($param,)* $($part: Clone,)* $($field: Clone)?> Clone for $name<$($param,)* $($part,)* $($field)?> {
            #[inline]
            fn clone(&self) -> Self {
                let Self($($part,)* $($field,)? _) = self;
                Self($($part.clone(),)* $($field.clone(),)? PhantomData)
            }
        }

        impl<$($param,)* $($part: Copy,)* $($field: Copy)?> Copy for $name<$($param,)* $($part,)* $($field)?> {}

        impl<$($param,)* $($part: Holeless,)* $($field: Holeless)?> Holeless for $name<$($param,)* $($part,)* $($field)?> {
            const TERM: Self = $name($($part::TERM,)* $($field::TERM,)? PhantomData);
        }

        #[allow(non_snake_case, unused_variables, unreachable_patterns)]
        impl<S, $($param,)* $($part: Rebuilt<S>,)* $($field: Rebuilt<S>)?> Rebuilt<S>
            for $name<$($param,)* $($part,)* $($field)?>
        {
            type Filled = $name<$($param,)* $($part::Filled,)* $($field::Filled)?>;

            const BLANK: Option<ManuallyDrop<Self::Filled>> = match ($($part::BLANK,)* $($field::BLANK,)?) {
                ($(Some($part),)* $(Some($field),)?) => Some(ManuallyDrop::new($name(
                    $(ManuallyDrop::into_inner($part),)* $(ManuallyDrop::into_inner($field),)? PhantomData,
                ))),
                _ => None,
            };

            #[inline]
            fn assemble(splices: &mut S) -> Self::Filled {
                $name($(rebuilt!($part, S, splices),)* $(rebuilt!($field, S, splices),)? PhantomData)
            }
        }

        terms!(@opaque $speed $name<$($param,)* $($part,)* $($field)?>);

        impl<$($param $(: $bound)?,)* $($part: Shape,)* $($field)?> Shape for $name<$($param,)* $($part,)* $($field)?> {
            const QUICK: bool = terms!(@$speed) $(&& $part::QUICK)*;
            const SIZE: usize = 1 $(+ $part::SIZE)*;
            const NEEDS: Needs = terms!(@needs $($needs)?)
                $($(.with_value(terms!(@width $param: $bound)))?)*
                $(.and($part::NEEDS))*;
            const NAMES: u128 = terms!(@names $($($param: $bound)?)*) $(| $part::NAMES)*;
            type Strictness = terms!(@mask $($mask)?);
            type Form = terms!(@form $name);
        }
    )*};
    (@form Mention) => { Self };
    (@form $other:ident) => { Compound };
    (@opaque plain $($term:tt)*) => {};
    (@opaque looping $($term:tt)*) => {};
    (@opaque $pace:ident $name:ident<$($param:ident),* $(,)?>) => { impl<$($param),*> Opaque for $name<$($param),*> {} };
    (@plain) => { true };
    (@looping) => { false };
    (@quick) => { true };
    (@slow) => { false };
    (@needs) => { Needs::NOTHING };
    (@needs $needs:ident) => { Needs::$needs };
    (@names $name:ident: Name) => { bit_of::<$name>() };
    (@names $($other:tt)*) => { 0 };
    (@width $name:ident: Name) => { Width::NONE };
    (@width $param:ident: $bound:ident) => { $param::WIDTH };
    (@mask) => { () };
    (@mask $mask:ty) => { $mask };
}

pub mod heap;

terms! {
    Mention<X: Name>() plain;
    Lambda<X, T>(Body) plain [Lazy<Body::Strictness>];
    ValLambda<X, T: Type>(Body) plain [Strict<T, Body::Strictness>];
    Application<T: Type, Free>(F, A) plain;
    Call<T: Type, Free, Gives>(F, A; Site) plain;
    Pairing<IsDisjoint, T>(A, B) quick [Each<A::Strictness, B::Strictness>];
    Projection<IsSecond, T>(P) quick;
    Promotion<>(P) plain;
    Fix<T: Type, Free>(F; Site) slow;
    Recursion<X, T: Type, Free>(Body; Site) slow [Body::Strictness];
    Recursor<X, Y, T: Type, Free>(E, Zero, Step; Site) slow;

    Let<X, T: Type, Free, IsShared>(P, Body) plain;
    LetParts<X, Y, T, Free>(P, Body) quick;
    Val<X, T: Type>(E, Body) plain;

    Constant<>(; Value) plain;
    Initial<T: Type>() plain;
    Binary<Op, Operands: Sizable>(A, B; Site) plain;
    Unary<F, Operand: Sizable, Image, How>(A; Site) plain;
    Connective<IsOr>(A, B) plain;
    Complement<>(A) plain;
    Conditional<>(C, A, B) plain;
    Predefined<Which>(; Site) plain;
    Dereference<>(P) plain;
    Inspection<T: Type, How>(E; Site) slow;
    Combinator<Which, T: Type>() slow, THREADS;

    Skip<>() plain;
    Sequence<>(A, B) plain;
    Assignment<T: Type>(P, E) plain;
    New<X, T: Type>(E, Body) plain;
    Do<X, T: Type>(E, Body) plain;
    While<>(C, Body) slow;
    For<X, Free>(From, To, Body) looping;
    ForRange<X, Counter, Stride, Order, Free>(From, To, Step, Body; Site) looping;
    ForEach<X, Over, T: Type, Free>(P, Body) slow;
    Assertion<>(C, Message; Site) quick;
    Parallel<FreeA, FreeB>(A, B) plain, THREADS;
    Loop<X>(Body) slow;
    Try<X, Y, T: Type>(Body, Catch) quick;
    Raise<T: Type>(P, E) quick;
    Escape<X, T: Type>(Body; Site) quick;
    Leave<>(K, P) quick;

    NewArray<X, T: Type>(Len, E, Body; Site) slow;
    Index<How>(P, E; Site) plain;
    Length<>(P) plain;
    Split<X, Y>(P, E, Body; Site) quick;
    ParFor<X, Y, Free>(P, Body) slow, THREADS;
    ParChunks<X, Y, Free>(P, E, Body; Site) slow, THREADS;
    ChunkWidth<>(P, E; Site) quick;

    Position<>(E, Rest) plain;
    Between<>(From, To, Rest) quick;
    Onwards<>(From, Rest) quick;
    NewGrid<X, T: Type>(Extents, E, Body; Site) slow;
    Cell<>(P, Subscripts; Site) plain;
    Serial<>(P, Subscripts; Site) plain;
    Extent<Rank>(P, E; Site) plain;
    Part<X>(P, Subscripts, Body; Site) quick;

    ParRange<X, Counter, Order, Free>(From, To, Body) slow, THREADS;
    Round<>(Clauses, Body) plain;
    Claim<Writes>(P, Subscripts, Rest; Site) plain;
    Reduction<T: Type, Into>(P, F, Rest; Site) plain;
    Rereduction<T: Type, Into>(P, Outer, F, Rest; Site) plain;

    Singleton<T: Type>(E) quick;
    Snapshot<T: Type>(P) slow;
    Push<T: Type>(P, E) quick;
    Pop<T: Type>(P; Site) quick;

    EmptyRecord<>() plain;
    Extension<L>(P, Rest) plain;
    Selection<L>(P) plain;
    Component<L, Whole: Type, Field, How>(P) plain;
    Unpacking<How>(P) plain;
    Packing<T: Type, How>(P) plain;
    Variant<L>(E) quick;
    When<L, X, Y, T: Type, Payload: Type>(E, P, Q) quick;
    Only<L, T, Payload: Type>(E) quick;
    Injection<T: Type>(E) quick;
    Narrowing<T: Type, IsExact>(E) quick;

    Generalization<T>(P) quick;
    Instantiation<T: Type>(P) quick;
    Sealing<T>(P) plain;
    Packaging<T: Type>(P) quick;
    Unpackaging<X, V>(P, Body) quick;

    StrictPair<T: Type, U: Type>(A, B) quick;
    Encapsulation<>(M) quick;
    Activation<>(E) quick;
    Return<>(E) quick;
    Bind<X, T: Type>(M, Body) quick;
    Then<T: Type>(M, N) quick;
    Declaration<X, T: Type>(E, Body) quick;
    Reference<>(A) quick;
    Get<>(E) quick;
    Set<T: Type>(R, E) quick;
    SameReference<>(A, B) quick;
    ParBind<X, Y, T: Type, U: Type, FreeA, FreeB>(A, B, Body) quick, THREADS;
    Forced<T: Type>(P) quick;
    Tabulation<X, T: Type, Free>(Count, Body; Site) slow, THREADS;
    Mapping<X, U: Type, T: Type, Free>(E, Body; Site) slow, THREADS;
    Generation<T>() quick;
    Classification<T: Type>(C, E) slow;
    Declassification<T: Type>(C, E) slow;
    Put<U: Type, T: Type>(A, E, Body) slow;
    Lookup<T: Type>(A; Site) slow;
    Raising<T>(E; Site) slow;
    Handling<X, T: Type>(Body, Catch) slow;
    Letcc<X, T: Type>(Body) slow;
    Throw<T>(K, E) slow;

    RustFunction<Signature>(; F) slow, RUST;
    RustSlice<T>(; Values) plain;
    Library<>(; Pointer) slow, ALL;
}

/// A name by itself.
#[diagnostic::on_unimplemented(message = "this must be an identifier")]
pub trait IsMention {}

impl<X> IsMention for Mention<X> {}

/// Subscripts as their rules built them. Any other phrase of their type might be of another scope.
#[diagnostic::on_unimplemented(message = "subscripts must be written out where they are used")]
pub trait IsSubscripts {}

impl IsSubscripts for Constant<()> {}
impl<E, Rest: IsSubscripts> IsSubscripts for Position<E, Rest> {}
impl<From, To, Rest: IsSubscripts> IsSubscripts for Between<From, To, Rest> {}
impl<From, Rest: IsSubscripts> IsSubscripts for Onwards<From, Rest> {}

/// What a [`Reduction`] gathers its contributions in.
pub struct InVariable<InLanes>(PhantomData<InLanes>);
pub enum InArray {}

/// The constants that a [`Combinator`] can be.
pub mod combinator {
    pub trait Named {
        const NAME: &'static str;
    }

    macro_rules! named {
        ($($which:ident $name:literal)*) => {$(
            pub enum $which {}

            impl Named for $which {
                const NAME: &'static str = $name;
            }
        )*};
    }

    named! {
        Not "not" Eq "eq" Cond "cond" Rec "rec" Deref "deref" Assign "assign"
        Sequence "sequence" Parallel "parallel" New "new"
    }
}
