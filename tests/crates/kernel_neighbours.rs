//! Kernels beside other threads and the user's code. `tests/kernels` and `.ci/sanitize` optimise it.

use idealized_algol::prelude::*;

#[derive(Clone, Debug, Default, Data)]
struct Square {
    area: i64,
}

impl std::ops::Add for Square {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        assert!(self.area >= 0, "the operator was given a product that had wrapped");
        Self { area: self.area.max(other.area) }
    }
}

fn an_operator_sees_no_wrapped_value() {
    let large = scir! {
        fn(sides: view int) {
            do count: int {
                for i in 0..len(sides) {
                    val area = sides[i] * sides[i];
                    val larger = (record { area = area } as Square) + (record { area = 0 } as Square);
                    if larger.area > 5 { count += 1 }
                }
            }
        }
    };
    assert_eq!(large.call((&[3; 16],)), Ok(16));
    assert_eq!(large.call((&[3_037_000_500; 16],)).unwrap_err().kind(), FaultKind::Overflow);
}

fn a_variable_under_len_stays_with_its_branch() -> Result<(), Fault> {
    let program = scir! {
        proc first(v: view int, k: int) -> view int { v }
        fn(a: array int, b: view int, x: var int, val n: int) {
            let named = first(b, x);
            {
                for r in 0..n {
                    for i in 0..len(a) { a[i] := len(first(b, x)) }
                    for i in 0..len(a) { a[i] := len(named) }
                }
            } || { new k: int; while k < 100 * n { x += 1; k += 1 } }
        }
    };
    let (mut a, mut x) = (vec![0; 1024], 0);
    program.call((&mut a, &[1, 2], &mut x, 5000))?;
    assert_eq!((a[0], x), (2, 500_000));
    Ok(())
}

fn inner_blocks_share_the_outer_total() -> Result<(), Fault> {
    let sum = scir! {
        fn(v: view int, s: var int) {
            par for r in 0..1 reduce(+: s) {
                s += 7;
                par for i in 0..len(v) reduce(+: s) { s += v[i] }
            }
        }
    };
    let (ones, mut s) = (vec![1; 1 << 20], 0);
    sum.call((&ones, &mut s))?;
    assert_eq!(s, 7 + (1 << 20));
    Ok(())
}

fn two_views_of_one_memory_are_measured_at_their_own_types() {
    let add = scir! {
        fn(s: view i8, u: view u8, x: array i8, y: array u8) {
            for i in 0..len(s) { x[i] := s[i] + 1; y[i] := u[i] + 100 }
        }
    };
    let bytes = [255_u8; 64];
    // SAFETY: any byte is an `i8`. `bytemuck::cast_slice` does this for safe code.
    let signed: &[i8] = unsafe { std::slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len()) };
    let outcome = add.call((signed, &bytes, &mut [0_i8; 64], &mut [0_u8; 64]));
    assert_eq!(outcome.unwrap_err().kind(), FaultKind::Overflow);
}

fn main() -> Result<(), Fault> {
    an_operator_sees_no_wrapped_value();
    two_views_of_one_memory_are_measured_at_their_own_types();
    a_variable_under_len_stays_with_its_branch()?;
    inner_blocks_share_the_outer_total()?;
    println!("done");
    Ok(())
}
