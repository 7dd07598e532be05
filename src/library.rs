//! Parallel algorithms, written in `scir!` for any data type.
//!
//! Each function gives a [`Program`](crate::Program), to be called from Rust or spliced into another.
//! Its result depends on its arguments alone.
//!
//! ```
//! use idealized_algol::{library, prelude::*};
//!
//! let mut numbers = [5, 2, 3];
//! library::sort::<i64>().call((&mut numbers,))?;
//! assert_eq!(numbers, [2, 3, 5]);
//!
//! let odd = scir! { fn(v: view int) { #(library::filter::<i64>())(fn(x: int) { x % 2 == 1 }, v) } };
//! assert_eq!(odd.call((&numbers,)), Ok(vec![3, 5]));
//! # Ok::<(), Fault>(())
//! ```

// Only here does rustc lint the imports that a splice expands to.
#![allow(unused_imports)]

use crate::Data;

/// Replaces each element by the combination of all up to and including it.
///
/// The function gets them in order, and should be associative. The work is linear and the span logarithmic.
pub fn scan<T: Data>() -> program!(scir: (T -> T -> T) -> array T -> comm) {
    scir! { fn(combine: T -> T -> T, all: array T) {
        val width = 256;
        proc scan(a: array T) {
            par for (_, chunk) in a by width {
                for k in 1..len(chunk) { chunk[k] := combine(chunk[k - 1], chunk[k]) }
            }
            if len(a) > width {
                new totals[(len(a) - 1) / width]: T;
                par for (i, total) in totals { total := a[i * width + width - 1] }
                scan(totals);
                par for (i, chunk) in a[width..] by width {
                    for k in 0..len(chunk) { chunk[k] := combine(totals[i], chunk[k]) }
                }
            }
        }
        scan(all)
    } }
    .boxed()
}

/// The elements that pass the test, in their order.
///
/// Each is tested once. The work is linear and the span logarithmic.
pub fn filter<T: Data>() -> program!(scir: (T -> bool) -> view T -> seq T) {
    scir! { fn(passes: T -> bool, all: view T) {
        val width = 256;
        val chunks = (len(all) + width - 1) / width;
        new passed[len(all)]: bool;
        new ends[chunks + 1]: int;
        par for (i, chunk) in passed by width with count = ends[i + 1] {
            for k in 0..len(chunk) {
                if passes(all[i * width + k]) { chunk[k] := true; count += 1 }
            }
        }
        #(scan::<i64>())(fn(a: int, b: int) { a + b }, ends);
        new kept[ends[chunks]]: T;
        par for i in 0..chunks with own = kept[ends[i]..ends[i + 1]] {
            new next: int;
            for k in i * width..min((i + 1) * width, len(all)) {
                if passed[k] { own[next] := all[k]; next += 1 }
            }
        }
        seq(kept)
    } }
    .boxed()
}

/// The first index whose element passes the test, or -1.
///
/// It searches stretches of doubling length, so it may test some later elements too. The work is
/// linear in the index that it finds, and the span is at most the square of log n.
pub fn first_index<T: Data>() -> program!(scir: (T -> bool) -> view T -> int) {
    scir! { fn(passes: T -> bool, all: view T) {
        val width = 256;
        proc first(val from: int, val to: int) -> int {
            if to - from <= width {
                for i in from..to { if passes(all[i]) { return i } }
                return -1
            }
            val middle = from + (to - from) / 2;
            new left: int;
            new right: int;
            left := first(from, middle) || right := first(middle, to);
            if left >= 0 { left } else { right }
        }
        new found: int = -1;
        new searched: int;
        while found < 0 and searched < len(all) {
            val end = searched + min(max(searched, width), len(all) - searched);
            found := first(searched, end);
            searched := end
        }
        found
    } }
    .boxed()
}

/// A merge sort of `all`, after the parameters and the declaration that give it `less`.
macro_rules! merge_sort {
    (fn($($parameters:tt)*) { $($declaration:tt)* }) => {
        scir! { fn($($parameters)* all: array T) {
            $($declaration)*
            // How many of the sorted elements go before the pivot. Of equals, the left ones do.
            proc place(sorted: view T, val pivot: T, val is_left: bool) -> int {
                new low: int;
                new high: int = len(sorted);
                while low < high {
                    val middle = low + (high - low) / 2;
                    val goes_before = if is_left { not less(pivot, sorted[middle]) } else { less(sorted[middle], pivot) };
                    if goes_before { low := middle + 1 } else { high := middle }
                }
                low
            }
            // It works from both ends, since the processor can do two independent steps at once.
            proc merge_in_turn(left: view T, right: view T, out: array T) {
                new i: int;
                new j: int;
                new left_end: int = len(left);
                new right_end: int = len(right);
                wrapping(for k in 0..min(len(left), len(right)) {
                    val first = if less(right[j], left[i]) { 1 } else { 0 };
                    out[k] := if first == 1 { right[j] } else { left[i] };
                    j += first;
                    i += 1 - first;
                    val last = if less(right[right_end - 1], left[left_end - 1]) { 1 } else { 0 };
                    out[len(out) - 1 - k] := if last == 1 { left[left_end - 1] } else { right[right_end - 1] };
                    left_end -= last;
                    right_end -= 1 - last
                });
                // The ends cross only if `less` is no order. Starting again loses no element.
                if i > left_end or j > right_end { i := 0; j := 0; left_end := len(left); right_end := len(right) }
                for k in i + j..left_end + right_end {
                    if i == left_end or j < right_end and less(right[j], left[i]) { out[k] := right[j]; j += 1 } else { out[k] := left[i]; i += 1 }
                }
            }
            proc merge(left: view T, right: view T, out: array T) {
                if len(out) <= 2048 {
                    merge_in_turn(left, right, out)
                } else {
                    val halves_left = len(left) >= len(right);
                    val i = if halves_left { len(left) / 2 } else { place(left, right[len(right) / 2], true) };
                    val j = if halves_left { place(right, left[i], false) } else { len(right) / 2 };
                    split out at i + j into front, back {
                        merge(left[..i], right[..j], front) || merge(left[i..], right[j..], back)
                    }
                }
            }
            // Sorts the elements of `a`, and leaves them there or else in `spare`.
            proc sort(a: array T, spare: array T, val stays: bool) {
                if len(a) <= 8 {
                    for k in 1..len(a) {
                        val next = a[k];
                        new hole: int = k;
                        while hole > 0 and less(next, a[hole - 1]) { a[hole] := a[hole - 1]; hole -= 1 }
                        a[hole] := next
                    }
                    if not stays { for k in 0..len(a) { spare[k] := a[k] } }
                } else {
                    val half = len(a) / 2;
                    split a at half into front, back {
                        split spare at half into spare_front, spare_back {
                            sort(front, spare_front, not stays) || sort(back, spare_back, not stays)
                        }
                    }
                    if stays { merge(spare[..half], spare[half..], a) } else { merge(a[..half], a[half..], spare) }
                }
            }
            new spare[len(all)]: T;
            sort(all, spare, true)
        } }
        .boxed()
    };
}

/// Sorts into ascending order. Equal elements keep their order.
///
/// The work is n log n, and the span is the cube of log n.
pub fn sort<T: Data + PartialOrd>() -> program!(scir: array T -> comm) {
    merge_sort! { fn() { proc less(a: T, b: T) -> bool { a < b } } }
}

/// [`sort`], by a function that says whether its first argument goes strictly before its second.
pub fn sort_by<T: Data>() -> program!(scir: (T -> T -> bool) -> array T -> comm) {
    merge_sort! { fn(less: T -> T -> bool,) {} }
}
