//! Rust's number types, their literals and the predefined functions.

use crate::kind;
use idealized_algol::{FaultKind::*, Number, prelude::*};

/// A third of all pairs of bytes, against exact arithmetic.
macro_rules! bytes {
    ($($byte:ident)*) => {paste::paste! {$(
        #[test]
        fn [<each_ $byte _operation_is_exact_or_wraps>]() {
            let exact = pcf! { fn(val k: int, val a: $byte, val b: $byte) {
                if k == 0 { a + b } else if k == 1 { a - b } else if k == 2 { a * b } else if k == 3 { a / b }
                else if k == 4 { a % b } else if k == 5 { a << b } else if k == 6 { a >> b }
                else if k == 7 { -a } else if k == 8 { abs(a) } else { pow(a, b) }
            } };
            let wrapped = pcf! { fn(val k: int, val a: $byte, val b: $byte) { wrapping(
                if k == 0 { a + b } else if k == 1 { a - b } else if k == 2 { a * b } else if k == 3 { a / b }
                else if k == 4 { a % b } else if k == 5 { a << b } else if k == 6 { a >> b }
                else if k == 7 { -a } else { abs(a) }
            ) } };
            for (a, b) in ($byte::MIN..=$byte::MAX).flat_map(|a| ($byte::MIN..=$byte::MAX).step_by(3).map(move |b| (a, b))) {
                let (x, y) = (i128::from(a), i128::from(b));
                let divided = |result: Option<i128>| result.ok_or(Division);
                let count = u32::try_from(y).ok();
                let shifted = |by: fn(i128, u32) -> i128| count.filter(|it| *it < 8).map(|it| by(x, it)).ok_or(Overflow);
                let mut answers = [
                    Ok(x + y), Ok(x - y), Ok(x * y), divided(x.checked_div(y)), divided(x.checked_rem(y)),
                    shifted(|x, y| x << y), shifted(|x, y| x >> y), Ok(-x), Ok(x.abs()),
                    count.and_then(|it| x.checked_pow(it)).ok_or(Overflow),
                ];
                for (k, answer) in (0..).zip(answers) {
                    let fitted = answer.and_then(|it| $byte::try_from(it).or(Err(Overflow)));
                    assert_eq!(kind(exact.call((k, a, b))), fitted, "{k} on {a}, {b}");
                }
                (answers[5], answers[6]) = (Ok(x << (y & 7)), Ok(x >> (y & 7)));
                for (k, answer) in (0..9).zip(answers) {
                    assert_eq!(kind(wrapped.call((k, a, b))), answer.map(|it| it as $byte), "{k} on {a}, {b}");
                }
            }
        }
    )*}};
}

bytes!(u8 i8);

#[test]
fn a_float_converts_toward_zero_or_overflows() {
    let (byte, wide, whole) = (
        pcf! { fn(x: real) { u8(x) } },
        pcf! { fn(x: real) { u64(x) } },
        pcf! { fn(x: real) { int(x) } },
    );
    let bytes = [-1.0, -0.99, 255.99, 256.0, f64::NAN].map(|x| kind(byte.call((x,))));
    assert_eq!(bytes, [Err(Overflow), Ok(0), Ok(255), Err(Overflow), Err(Overflow)]);
    let end = 2_f64.powi(63);
    assert_eq!(
        [-end, end, -end - 2048.0].map(|x| kind(whole.call((x,)))),
        [Ok(i64::MIN), Err(Overflow), Err(Overflow)]
    );
    assert_eq!([end, 2.0 * end].map(|x| kind(wide.call((x,)))), [Ok(1 << 63), Err(Overflow)]);
    assert_eq!(pcf! { wrapping((u8(-1.5), u8(1e30))) }.run(), Ok((255, 0)));
    assert_eq!(kind(pcf! { f32(1e300) }.run()), Err(Overflow));
}

#[test]
fn integers_and_chars_convert() {
    assert_eq!(pcf! { (char(b'a' + 1), u16('é')) }.run(), Ok(('b', 233)));
    assert_eq!(kind(pcf! { char(0xD800) }.run()), Err(Overflow));
    assert_eq!(pcf! { real(u64(18446744073709551615)) }.run(), Ok(u64::MAX as f64));
    assert!(pcf! { u8(300) }.run().unwrap_err().to_string().ends_with("overflow: u8(300)"));
}

#[test]
fn the_functions_take_either_float_type() {
    let single = pcf! { fn(x: f32) { (sqrt(x) + ln(x) + tan(x), (atan2(x, 2.0) + pow(x, 0.5) + sin(x), round(-x))) } };
    let x = 2.5_f32;
    assert_eq!(
        single.call((x,)),
        Ok((x.sqrt() + x.ln() + x.tan(), (x.atan2(2.0) + x.powf(0.5) + x.sin(), -3)))
    );
    assert_eq!(
        pcf! { (pow(-2.0, 3), (min(0.0 / 0.0, 1.0), max("a", "b"))) }.run(),
        Ok((-8.0, (1.0, "b".into())))
    );
    assert_eq!(pcf! { let f = real; let g = sqrt; g(f(9)) }.run(), Ok(3.0));
}

#[test]
fn a_literal_takes_the_type_that_is_expected() {
    let program = scir! {
        proc clamp(val x: i16) -> u8 { if x > 255 { 255 } else if x < 0 { 0 } else { u8(x) } }
        new r: {a: u8, b: union {none, some: seq f32}} = record { a = 1 << 7, b = 'some(seq![1.0 / 3.0]) };
        r.a += clamp(-300) + max(2, 3);
        (r.a, case r.b { 'none => 0.0, 'some(s) => s[0] })
    };
    assert_eq!(program.run(), Ok((131, 1.0_f32 / 3.0)));
    assert_eq!(ma! { dcl a := 250u8; a := 5; a += 1 }.run(), Ok(6_u8));
    assert_eq!(pcf! { (-128i8, 16777217.000001f32) }.run(), Ok((i8::MIN, 16_777_218.0)));
}

#[test]
fn a_literal_takes_a_type_that_only_rustc_knows() {
    let (half, scale) = (|x: u8| x / 2, 2.0_f32);
    assert_eq!(pcf! { (#half(200) + 100, 0.1 * #scale) }.run(), Ok((200_u8, 0.2_f32)));
}

#[test]
fn a_rust_number_with_no_suffix_is_an_int() {
    let (n, all) = (100_000, vec![1 << 20]);
    assert_eq!(
        scir! { #n * #n + #(&all)[0] * #(|| 1 << 20)() }.run().unwrap().to_string(),
        "1109511627776"
    );
    assert_eq!(pcf! { #(|x| x + 1)(3) + #(std::cmp::max)(1, 2) }.run().unwrap().count_ones(), 2);
}

#[test]
fn an_index_a_length_or_a_counter_has_any_integer_type() {
    let program = scir! { fn(val n: usize, val at: u64) { new a[n]: usize; for i in 0..n { a[i] := i * i } a[at] } };
    assert_eq!(program.call((4, 3)), Ok(9));
    let fault = program.call((4, u64::MAX)).unwrap_err().to_string();
    assert!(fault.ends_with("index 9223372036854775807 or more, length 4"), "{fault}");
}

#[test]
fn a_library_is_generic_in_the_new_numbers() {
    fn norm<T: Number>() -> program!(scir: view T -> real) {
        scir! { fn(v: view T) { new s: T; for x in v { s += pow(abs(x), 2) } sqrt(real(s)) } }
            .boxed()
    }
    assert_eq!(
        (norm::<u8>().call((&[3, 4],)), norm::<f32>().call((&[-3.0, 4.0],))),
        (Ok(5.0), Ok(5.0))
    );
    assert_eq!(kind(norm::<u8>().call((&[16],))), Err(Overflow));
}

#[test]
#[allow(clippy::suspicious_arithmetic_impl)]
fn a_users_number_has_the_operators_that_it_implements() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Data)]
    struct Mod7(u8);
    macro_rules! operators {
        ($($operator:ident $method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
            impl std::ops::$operator for Mod7 {
                type Output = Self;
                fn $method(self, Self($b): Self) -> Self {
                    let Self($a) = self;
                    Self($result % 7)
                }
            }
        )*};
    }
    operators! { Add add |a, b| a + b; Sub sub |a, b| a + 7 - b; Mul mul |a, b| a * b; Div div |a, b| (0..7).find(|it| it * b % 7 == a).unwrap(); }
    let program = ia! { fn(x: var Mod7, y: Mod7) { x *= (x + y - y * y) / y } };
    let mut x = Mod7(3);
    program.call((&mut x, Mod7(2))).unwrap();
    assert_eq!(x, Mod7(5));
}
