//! The Rust types that programs can hold.

use crate::number::{Calculation, Checked, Wide};
use crate::runtime::trusted::{Code, Plain};

/// A Rust type that ALGOL variables, arrays and expressions can hold.
///
/// `new x: T;` starts at the default value. `==` needs `PartialEq`, `<` needs `PartialOrd`, and
/// `+ - * / %` need their traits of [`std::ops`]. Runs stay deterministic as long as values share
/// no mutable state with their clones. To use a type's fields or variants too,
/// [derive](macro@crate::Data) this trait.
///
/// ```
/// use idealized_algol::prelude::*;
///
/// #[derive(Clone, Debug, Default, PartialEq)]
/// struct Point(i32, i32);
/// impl Data for Point {}
///
/// let mut corner = Point(0, 0);
/// scir! { fn(p: var Point) { p := #(Point(3, 4)) } }.call((&mut corner,))?;
/// assert_eq!(corner, Point(3, 4));
/// # Ok::<(), Fault>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a data type",
    note = "derive `Data` for a type of your own; wrap a type of another crate in a struct of your own, with `impl Data` for that"
)]
pub trait Data: Clone + Default + Send + Sync + 'static {
    // Rust cannot specialise, so the predefined types say here how they differ from the user's.

    #[doc(hidden)]
    const __CODE: Code<Self> = Code::NONE;

    /// Arithmetic. `own` is that of `std::ops`, which for an integer could panic.
    #[doc(hidden)]
    #[inline(always)]
    fn __calculate<Op: Calculation, const WRAPS: bool>(
        a: &Self,
        b: &Self,
        own: impl Fn(Self, Self) -> Self,
    ) -> Checked<Self> {
        Ok(own(a.clone(), b.clone()))
    }

    #[doc(hidden)]
    fn __widened(_: &Self) -> Option<Wide> {
        None
    }

    /// The value of a literal that is in range.
    #[doc(hidden)]
    fn __narrowed(_: Wide) -> Self {
        Self::default()
    }

    #[doc(hidden)]
    fn __shown(_: &Self) -> String {
        format!("{}(…)", short_name::<Self>())
    }
}

macro_rules! data {
    ($($rust:ty, $code:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Data for $rust {
            const __CODE: Code<Self> = $code;

            fn __shown(value: &Self) -> String {
                format!("{value:?}")
            }
        }
    )*};
}

data! {
    bool, <Self as Plain>::CODE;
    char, <Self as Plain>::CODE;
    String, Code::NONE;
}

/// The Rust type of a phrase type that has none.
#[derive(Clone, Debug, Default)]
pub struct Untagged;

#[diagnostic::do_not_recommend]
impl Data for Untagged {}

/// The type's name without its paths.
pub fn short_name<T>() -> String {
    let last_segment = |path: &'static str| path.rsplit("::").next().unwrap_or(path);
    std::any::type_name::<T>().split_inclusive(['<', ',', '>', ' ']).map(last_segment).collect()
}
