//! Asking whether two Rust types are one.

use crate::runtime::trusted::{Family, recast};
use std::marker::PhantomData;

/// Casts that succeed if `T` is `U`, and otherwise hand the value back.
macro_rules! casts {
    ($($name:ident $family:ident<$a:lifetime>: $from:ty => $to:ty;)*) => {$(
        struct $family<T>(PhantomData<T>);

        impl<T: 'static> Family for $family<T> {
            type Of<$a> = $from;
        }

        #[dissolve]
        #[allow(clippy::needless_lifetimes, clippy::extra_unused_lifetimes)]
        pub fn $name<$a, T: 'static, U: 'static>(value: $from) -> Result<$to, $from> {
            recast::<$family<T>, $family<U>>(value)
        }
    )*};
}

casts! {
    cast Owned<'a>: T => U;
    cast_ref Lent<'a>: &'a T => &'a U;
    cast_mut Exclusive<'a>: &'a mut T => &'a mut U;
    cast_items Sliced<'a>: &'a [T] => &'a [U];
}
