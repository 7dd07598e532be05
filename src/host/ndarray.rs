//! The arrays of `ndarray` as arguments. One that is not in row order is copied in, and back out.

use super::arguments::Takes;
use super::shaped::by_rows;
use crate::domain::{Elements, Grid, Meaning};
use crate::runtime::layout::Layout;
use crate::runtime::stop::Outcome;
use crate::runtime::trusted::Slots;
use crate::types::{Array, Array2, Array3, Scalar, View, View2, View3};
use ndarray::{ArrayBase, Data, DataMut, Dimension, Ix1, Ix2, Ix3};

/// ndarray has counted the elements already, so that cannot overflow.
fn layout(shape: &[usize]) -> Layout {
    by_rows(shape).unwrap_or_default().0
}

fn writable<'a, T: Clone, S: DataMut<Elem = T>, D: Dimension>(
    array: &'a mut ArrayBase<S, D>,
    copy: &'a mut Vec<T>,
) -> (Slots<'a, T>, Layout) {
    let layout: Layout = layout(array.shape());
    // This gives a shared array its own elements, which may change their order.
    if array.as_slice_mut().is_none() {
        copy.extend(array.iter().cloned());
        return (Slots::new(copy), layout);
    }
    (Slots::new(array.as_slice_mut().unwrap_or_default()), layout)
}

fn readable<'a, T: Clone, S: Data<Elem = T>, D: Dimension>(
    array: &'a ArrayBase<S, D>,
    copy: &'a mut Vec<T>,
) -> (&'a [T], Layout) {
    let elements: &[T] = array.as_slice().unwrap_or_else(|| {
        copy.extend(array.iter().cloned());
        copy
    });
    (elements, layout(array.shape()))
}

/// `array view dimensions: |slots, layout| their meaning;`
macro_rules! ranks {
    ($($array:ident $view:ident $dimensions:ty: |$slots:ident, $layout:pat_param| $meaning:expr;)*) => {$(
        ranks!(@writes $array: &mut ArrayBase<Storage, $dimensions>, |$slots, $layout| $meaning);
        ranks!(@writes $array: ArrayBase<Storage, $dimensions>, |$slots, $layout| $meaning);
        ranks!(@reads $view: &ArrayBase<Storage, $dimensions>, |$slots, $layout| $meaning);
        ranks!(@reads $view: ArrayBase<Storage, $dimensions>, |$slots, $layout| $meaning);
    )*};
    (@writes $parameter:ident: $rust:ty, |$slots:ident, $layout:pat_param| $meaning:expr) => {
        #[diagnostic::do_not_recommend]
        impl<Any, Expected, T: Clone, S: Scalar<T>, Storage: DataMut<Elem = T>> Takes<$parameter<S>, $rust, Expected> for Any {
            type Spare = Vec<T>;

            fn lend<'a>(array: &'a mut $rust, copy: &'a mut Vec<T>) -> Outcome<impl Meaning> {
                let ($slots, $layout) = writable(array, copy);
                Ok($meaning)
            }

            fn give_back(array: &mut $rust, copy: Vec<T>) {
                copy.into_iter().zip(array.iter_mut()).for_each(|(value, place)| *place = value);
            }
        }
    };
    (@reads $parameter:ident: $rust:ty, |$slots:ident, $layout:pat_param| $meaning:expr) => {
        #[diagnostic::do_not_recommend]
        impl<Any, Expected, T: Clone, S: Scalar<T>, Storage: Data<Elem = T>> Takes<$parameter<S>, $rust, Expected> for Any {
            type Spare = Vec<T>;

            fn lend<'a>(array: &'a mut $rust, copy: &'a mut Vec<T>) -> Outcome<impl Meaning> {
                let (elements, $layout) = readable(array, copy);
                let $slots = Slots::of(elements);
                Ok($meaning)
            }
        }
    };
}

ranks! {
    Array View Ix1: |slots, _| Elements::<S::Holding, _>(slots);
    Array2 View2 Ix2: |slots, layout| Grid::<S::Holding, _>(slots, layout);
    Array3 View3 Ix3: |slots, layout| Grid::<S::Holding, _>(slots, layout);
}
