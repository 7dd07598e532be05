//! Making a macro's term from its type; see `rules::expansion`.

use super::{Compound, Shape};
use crate::literal::{BoolLiteral, CharLiteral, IntLiteral, RealLiteral, TextLiteral};
use crate::numeral::Numeral;
use crate::runtime::fault::Line;
use crate::runtime::needs::Needs;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

/// A term, or a field of one, that has no value but the splices that it takes from `S`.
pub trait Rebuilt<S> {
    /// The term with those in its holes.
    type Filled;

    /// Its one value, if it has no hole. A constant is no code to compile.
    const BLANK: Option<ManuallyDrop<Self::Filled>>;

    fn assemble(splices: &mut S) -> Self::Filled;
}

/// A term with no hole. It needs no [`Rebuilt::Filled`], on which rustc's next trait solver
/// would spend two levels of the recursion limit for each level of the term.
pub trait Holeless {
    const TERM: Self;
}

/// The splices of a macro call, which make a term of what `F` abbreviates.
pub trait Completes<F> {
    type Name: Abbreviates;

    fn complete(self) -> Named<Self::Name>;
}

/// The `$term`, with no call unless it has a splice.
macro_rules! rebuilt {
    ($term:ty, $kinds:ty, $splices:expr) => {
        if const { <$term as Rebuilt<$kinds>>::BLANK.is_some() } {
            match <$term as Rebuilt<$kinds>>::BLANK {
                Some(blank) => std::mem::ManuallyDrop::into_inner(blank),
                None => unreachable!(),
            }
        } else {
            <$term as Rebuilt<$kinds>>::assemble($splices)
        }
    };
}
pub(crate) use rebuilt;

impl<F: Abbreviates<Term: Holeless>> Completes<F> for () {
    type Name = F;

    #[inline]
    fn complete(self) -> Named<F> {
        Named::TERM
    }
}

macro_rules! splices {
    ($([$($generics:tt)*] $splices:ty;)*) => {$(
        impl<F: Abbreviates<Term: Rebuilt<Self>>, $($generics)*> Completes<F> for $splices {
            type Name = Filling<F, Self>;

            #[inline]
            fn complete(mut self) -> Named<Self::Name> {
                Named(rebuilt!(F::Term, Self, &mut self), PhantomData)
            }
        }
    )*};
}

splices! {
    [P] Option<P>;
    [Left, Right] (Left, Right);
}

macro_rules! blanks {
    ($([$($generics:tt)*] $blank:ty = $value:expr;)*) => {$(
        impl<$($generics)*> Holeless for $blank {
            const TERM: Self = $value;
        }

        impl<S, $($generics)*> Rebuilt<S> for $blank {
            type Filled = Self;

            const BLANK: Option<ManuallyDrop<Self>> = Some(ManuallyDrop::new($value));

            fn assemble(_: &mut S) -> Self {
                $value
            }
        }
    )*};
}

blanks! {
    [] () = ();
    [const VALUE: i64] IntLiteral<VALUE> = IntLiteral;
    [const BITS: u64] RealLiteral<BITS> = RealLiteral;
    [const VALUE: bool] BoolLiteral<VALUE> = BoolLiteral;
    [const VALUE: char] CharLiteral<VALUE> = CharLiteral;
    [P, const INDEX: usize] TextLiteral<P, INDEX> = TextLiteral::Here;
    [T, Written] Numeral<T, Written> = Numeral(PhantomData);
    [P, const INDEX: usize] Line<P, INDEX> = Line::Here;
}

type Marker<T> = PhantomData<fn() -> T>;

/// A Rust type that stands for a term. A closure's name spells out nothing of its result's.
pub trait Abbreviates {
    type Term;
}

/// The term that `F` abbreviates. This keeps a long name out of all the types that mention it.
pub struct Named<F: Abbreviates>(pub(crate) F::Term, pub(crate) Marker<F>);

/// The term that `F` abbreviates, filled from the splices `S`.
pub struct Filling<F, S>(Marker<(F, S)>);

impl<S, F: Abbreviates<Term: Rebuilt<S>>> Abbreviates for Filling<F, S> {
    type Term = <F::Term as Rebuilt<S>>::Filled;
}

/// The closed term `P`, in which nothing is copied to its uses.
pub struct Uncopied<P>(pub(crate) P, pub(crate) Marker<()>);

impl<P> super::Opaque for Uncopied<P> {}

/// Terms that are another in all but their type.
macro_rules! wrappers {
    ($([$($generics:tt)*] $wrapper:ty: $inner:ty;)*) => {$(
        #[allow(clippy::non_canonical_clone_impl)]
        impl<$($generics)*> Clone for $wrapper where $inner: Clone {
            #[inline]
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<$($generics)*> Copy for $wrapper where $inner: Copy {}

        impl<$($generics)*> Shape for $wrapper where $inner: Shape {
            const QUICK: bool = <$inner>::QUICK;
            const SIZE: usize = <$inner>::SIZE;
            const NEEDS: Needs = <$inner>::NEEDS;
            const NAMES: u128 = <$inner>::NAMES;
            type Strictness = <$inner as Shape>::Strictness;
            type Form = Compound;
        }
    )*};
}

wrappers! {
    [F: Abbreviates] Named<F>: F::Term;
    [P] Uncopied<P>: P;
}

impl<F: Abbreviates<Term: Holeless>> Holeless for Named<F> {
    const TERM: Self = Named(F::Term::TERM, PhantomData);
}

impl<S, F: Abbreviates<Term: Rebuilt<S>>> Rebuilt<S> for Named<F> {
    type Filled = Named<Filling<F, S>>;

    const BLANK: Option<ManuallyDrop<Self::Filled>> = match <F::Term as Rebuilt<S>>::BLANK {
        Some(term) => Some(ManuallyDrop::new(Named(ManuallyDrop::into_inner(term), PhantomData))),
        None => None,
    };

    #[inline]
    fn assemble(splices: &mut S) -> Self::Filled {
        Named(F::Term::assemble(splices), PhantomData)
    }
}
