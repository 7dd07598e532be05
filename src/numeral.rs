//! Number literals that take the type which their place expects.

use crate::domain::{Demand, Object};
use crate::literal::{Literal, Valued};
use crate::logic::{And, AtLeast, Bool, Key, Not, Or, True};
use crate::number::{Integer, Wide};
use crate::runtime::stop::Outcome;
use crate::types::data::IsRust;
use crate::types::preference::Settles;
use crate::types::premises::{Exposed, IfType};
use crate::types::{Data, Int, Real, Structure, Type};
use crate::verdict::{Holds, Require};
use std::marker::PhantomData;

pub struct Digits<const VALUE: i128>;

/// A float, by its bits as each float type.
pub struct Fraction<const DOUBLE: u64, const SINGLE: u32>;

/// The number `Written`, as a literal of the phrase type `T`.
pub struct Numeral<T, Written>(pub(crate) PhantomData<fn(T, Written)>);

copy!([T, Written] Numeral<T, Written>);

/// A Rust type that has integer literals.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Self}`, found `int`",
    label = "an integer literal; one of a float type has a point, as in `1.0`"
)]
pub trait HasDigits {
    /// `Bits` is how many the literal needs beside its sign.
    type Holds<Bits: Key, IsNegative: Bool>: Bool;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> HasDigits for T {
    type Holds<Bits: Key, IsNegative: Bool> =
        And<AtLeast<T::Magnitude, Bits>, Or<T::IsSigned, Not<IsNegative>>>;
}

#[cfg(feature = "bigint")]
#[diagnostic::do_not_recommend]
impl HasDigits for num_bigint::BigInt {
    type Holds<Bits: Key, IsNegative: Bool> = True;
}

/// A Rust type that has float literals.
#[diagnostic::on_unimplemented(
    message = "mismatched types: expected `{Self}`, found `real`",
    label = "a float literal"
)]
pub trait HasFractions {
    type Holds<FitsSingle: Bool>: Bool;
}

#[diagnostic::do_not_recommend]
impl HasFractions for f64 {
    type Holds<FitsSingle: Bool> = True;
}

#[diagnostic::do_not_recommend]
impl HasFractions for f32 {
    type Holds<FitsSingle: Bool> = FitsSingle;
}

/// A number, read as the Rust type `T`. Whether it can be is asked once, where the literal is made.
pub trait Spells<T> {
    fn value() -> T;
}

impl<T: Data, const VALUE: i128> Spells<T> for Digits<VALUE> {
    #[inline(always)]
    fn value() -> T {
        T::__narrowed(Wide::Integer(VALUE))
    }
}

impl<T: Data, const DOUBLE: u64, const SINGLE: u32> Spells<T> for Fraction<DOUBLE, SINGLE> {
    #[inline(always)]
    fn value() -> T {
        let is_single: bool = const { size_of::<T>() == size_of::<f32>() };
        T::__narrowed(Wide::Float(if is_single {
            f32::from_bits(SINGLE).into()
        } else {
            f64::from_bits(DOUBLE)
        }))
    }
}

refutations! {
    OutOfRange<T>: "this literal is out of range for the type `{T}`", "does not fit";
}

type Adapted<Expected, Usual> = IfType<IsRust<Exposed<Expected>>, Exposed<Expected>, Usual>;
type Target<Expected, Usual> = <Adapted<Expected, Usual> as Structure>::Tag;

/// The integer, at the type `T` if that is a Rust type. The rule that takes its phrase still
/// checks the type, so a wrong guess can only make an error.
#[inline]
pub fn integer<const VALUE: i128, Bits: Key, IsNegative: Bool, T: Type, Usual>(
    _: PhantomData<T>,
    _: Usual,
) -> Numeral<Adapted<T, Int>, Digits<VALUE>>
where
    Adapted<T, Int>: Settles<Usual>,
    Target<T, Int>: HasDigits,
    Require<<Target<T, Int> as HasDigits>::Holds<Bits, IsNegative>, OutOfRange<Target<T, Int>>>:
        Holds,
{
    Numeral(PhantomData)
}

/// The same for a float.
#[inline]
pub fn fraction<const DOUBLE: u64, const SINGLE: u32, FitsSingle: Bool, T: Type, Usual>(
    _: PhantomData<T>,
    _: Usual,
) -> Numeral<Adapted<T, Real>, Fraction<DOUBLE, SINGLE>>
where
    Adapted<T, Real>: Settles<Usual>,
    Target<T, Real>: HasFractions,
    Require<<Target<T, Real> as HasFractions>::Holds<FitsSingle>, OutOfRange<Target<T, Real>>>:
        Holds,
{
    Numeral(PhantomData)
}

impl<T: Type<Tag: Data>, Written: Spells<T::Tag>> Literal for Numeral<T, Written> {}

impl<T: Type<Tag: Data>, Written: Spells<T::Tag>> Valued for Numeral<T, Written> {
    type Type = T;

    #[inline(always)]
    fn meet<K: Demand>(&self, demand: K) -> Outcome<K::Answer> {
        demand.value::<Object<T::Tag>>(Written::value())
    }

    fn written(&self) -> String {
        let suffix: String = if IsRust::<T>::VALUE { T::written() } else { String::new() };
        let is_suffix: bool = suffix.starts_with(['i', 'u', 'f']) && suffix != "int";
        T::Tag::__shown(&Written::value()) + if is_suffix { &suffix } else { "" }
    }
}
