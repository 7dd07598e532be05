//! Parallel quicksort and merge sort, as a library that is generic in what it sorts.

use idealized_algol::prelude::*;

fn quicksort<T: Data + PartialOrd>() -> program!(scir: array T -> comm) {
    scir! {
        proc sort(a: array T) {
            if len(a) > 1 {
                val pivot = a[len(a) / 2];
                new i: int = 0;
                new j: int = len(a) - 1;
                while i <= j {
                    while a[i] < pivot { i += 1 }
                    while a[j] > pivot { j -= 1 }
                    if i <= j { val t = a[i]; a[i] := a[j]; a[j] := t; i += 1; j -= 1 }
                }
                split a at j + 1 into small, rest {
                    split rest at i - j - 1 into equal, large { sort(small) || sort(large) }
                }
            }
        }
        sort
    }
    .boxed()
}

/// A stable sort, with one scratch array of the same length.
fn merge_sort<T: Data + PartialOrd>() -> program!(scir: array T -> comm) {
    scir! {
        proc merge(left: view T, right: view T, out: array T) {
            new i: int; new j: int;
            for k in 0..len(out) {
                if j == len(right) or i < len(left) and left[i] <= right[j] {
                    out[k] := left[i]; i += 1
                } else {
                    out[k] := right[j]; j += 1
                }
            }
        }
        // Both arrays hold the data at first, and swap roles at each level.
        proc sort_into(scratch: array T, out: array T) {
            if len(out) > 1 {
                val middle = len(out) / 2;
                split scratch at middle into left, right {
                    split out at middle into front, back { sort_into(front, left) || sort_into(back, right) }
                    merge(left, right, out)
                }
            }
        }
        fn(a: array T) {
            new scratch[len(a)]: T;
            par for (i, x) in scratch { x := a[i] }
            sort_into(scratch, a)
        }
    }
    .boxed()
}

fn main() -> Result<(), Fault> {
    let mut numbers: Vec<i64> = (0..20).map(|k| k * 7 % 20).collect();
    quicksort::<i64>().call((&mut numbers,))?;
    println!("quicksort: {numbers:?}");

    let mut words: Vec<String> =
        "the quick brown fox jumps over the lazy dog".split(' ').map(String::from).collect();
    merge_sort::<String>().call((&mut words,))?;
    println!("merge sort: {}", words.join(" "));

    let both = scir! { fn(a: array int, b: array int) { #(quicksort::<i64>())(a) || #(merge_sort::<i64>())(b) } };
    let mut first: Vec<i64> = (0..10_000).map(|k| k * k % 1009).collect();
    let (mut second, mut expected): (Vec<i64>, Vec<i64>) = (first.clone(), first.clone());
    both.call((&mut first, &mut second))?;
    expected.sort_unstable();
    println!("both at once agree with Rust: {}", first == expected && second == expected);
    Ok(())
}
