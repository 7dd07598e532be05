//! Each example prints the answers that its source gives.

mod support;

use std::collections::BTreeMap;
use support::{Mode, Rustc};

fn example(name: &str) -> support::Compiled {
    Rustc::new(Mode::Debug).compile(format!("examples/{name}.rs").as_ref())
}

macro_rules! prints {
    ($($name:ident: $($text:literal),+;)*) => {$(
        #[test]
        fn $name() {
            let printed = example(stringify!($name)).run();
            $(assert!(printed.contains(concat!($text, "\n")), "{:?} is not in:\n{printed}", $text);)+
        }
    )*};
}

prints! {
    tour: "k = 10: -67", "5.187377518", "Fibonacci of 25: 75025";
    sorting: "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]",
        "brown dog fox jumps lazy over quick the the", "agree with Rust: true";
    matrix_product: "[58.0, 64.0]\n[139.0, 154.0]";
    stencil: "2 steps: [100.00, 50.00, 25.00, 0.00, 0.00]", "[100.00, 75.00, 50.00, 25.00, 0.00]";
    n_queens: "6 queens: 4", "8 queens: 92";
    n_body: "-0.169075164\n-0.169087605";
    fft: "4.000 +0.000i\n1.000 -2.414i\n0.000 +0.000i\n1.000 -0.414i",
        "0.000 +0.000i\n1.000 +0.414i\n0.000 +0.000i\n1.000 +2.414i",
        "a chord:\n50 cycles, amplitude 3.000000\n120 cycles, amplitude 0.500000";
    dijkstra: "town 0: 0\ntown 1: 7\ntown 2: 9\ntown 3: 20\ntown 4: 20\ntown 5: 11\ntown 6: no road",
        "stones: [4, 3, 2, 1, 0, 1, 2, 3, 4, 5, 6, 7]";
    // The dot blurs into ten times the kernel, and a quarter of the edge crosses it.
    image_filter:
        "blurred:\n[ 10,  20,  10,  25,  75, 100]\n[ 20,  40,  20,  25,  75, 100]\n[ 10,  20,  10,  25,  75, 100]",
        "sharpened:\n[  0,   0,   0,   0, 200, 100]\n[  0, 255,   0,   0, 200, 100]\n[  0,   0,   0,   0, 200, 100]";
    pebble: "factorial 6 = 720", "twice square 2 = 16", "in parallel (3, 0), in series (3, 3)", "as an argument = 3",
        "sorted [1, 2, 3, 4]: true", "= (true, 3)", "union = 15",
        "(3.000, 5.000) in cartesian form, (3.000, 5.000) in polar", "empty: (3, false)";
    quest: "fact 5 = 120", "gcd(12, 20) = 4", "array sum = 10", "own variable: [4, 6]", "try = 60", "bool: (3, false)",
        "has age 3", "weekend: false", "fuel: gas", "t1.f(t1.a) = 1", "diamond import gives 1";
    modernized_algol: "10! = 3628800", "capability: (21, 42)", "reference: (21, 42)", "on 5: (15, 20)", "a copy: 15";
    explain: "x := deref(z) || y := deref(z) : comm  [||]", "work 15, span 8";
}

#[test]
fn mandelbrot() {
    let file = support::scratch("examples").join("mandelbrot.pgm");
    example("mandelbrot").run_with(&[file.to_str().unwrap()]);
    let picture = std::fs::read(file).unwrap();
    let pixels = picture.strip_prefix(b"P5 600 400 255\n").unwrap();
    let rows: Vec<_> = pixels.chunks(600).collect();
    // The origin is in the set, the corner escapes at once, and the set mirrors about the real axis.
    assert_eq!((rows.len(), rows[200][418], rows[0][0]), (400, 0, 250));
    assert!((1..200).all(|offset| rows[200 - offset] == rows[200 + offset]));
}

#[test]
fn calculator() {
    let calculator = example("calculator");
    assert_eq!(
        calculator.run(),
        "1 + 2 * 3 = 7\n10 - 4 - 3 = 3\n-(1.5 + 2.25) * 8 / -4 = 7.5\n\
         2 * (3 + 4: expected `)` at column 11\n1 + * 2: expected a number at column 5\n"
    );
    assert_eq!(
        calculator.run_with(&["64/4/2", " ", " ((--12)) ", "1 2", "1+"]),
        "64/4/2 = 8\n ((--12))  = 12\n1 2: expected an operator at column 3\n1+: expected a number at column 3\n"
    );
}

#[test]
fn word_count() {
    let word_count = example("word_count");
    assert_eq!(
        word_count.run(),
        "4 it\n4 of\n4 the\n4 was\n2 age\n2 times\n1 best\n1 foolishness\n1 wisdom\n1 worst\n"
    );

    let mut expected: BTreeMap<String, u32> = BTreeMap::new();
    for word in include_str!("../docs/typing.md").split(|c: char| !c.is_alphabetic()) {
        *expected.entry(word.to_lowercase()).or_default() += 1;
    }
    expected.remove("");
    let printed = word_count.run_with(&[&format!("{}/docs/typing.md", support::ROOT)]);
    let tallies = printed.lines().map(|line| line.split_once(' ').unwrap());
    let counted: BTreeMap<String, u32> =
        tallies.map(|(count, word)| (word.into(), count.parse().unwrap())).collect();
    assert_eq!(counted, expected);
}
