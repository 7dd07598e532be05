//! Each example prints the answers that its source gives, and the parallel loops agree with plain Rust.

mod support;

/// Takes in examples as modules, so that their programs can be run on other input.
macro_rules! modules {
    ($($name:ident $file:literal)*) => {$(
        #[allow(dead_code)]
        #[path = $file]
        mod $name;
    )*};
}

modules! {
    bfs "../examples/bfs.rs"
    histogram "../examples/histogram.rs"
    jacobi "../examples/jacobi.rs"
    lu "../examples/lu.rs"
    sparse "../examples/sparse.rs"
}

use fastrand::Rng;
use idealized_algol::{FaultKind, shaped};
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
    free_assignables: "backpatching: 120", "objects: (3, 1)", "primes: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]";
    concurrent_algol: "tea for one coin, coffee for two", "set 7, get 7", "one of [7, 8]";
    distributed_algol: "from another site: 7";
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
        "(3.000, 5.000) in cartesian form, (3.000, 5.000) in polar", "empty: (3, false)",
        "once reversed = 1", "[Hello, [3, []]]";
    quest: "fact 5 = 120", "gcd(12, 20) = 4", "array sum = 10", "own variable: [4, 6]", "try = 60", "bool: (3, false)",
        "has age 3", "weekend: false", "fuel: gas", "t1.f(t1.a) = 1", "diamond import gives 1",
        "own type = 3", "t3.f(t3.a) = 1", "abstract lists: (2, 1)", "chose a char: q", "[3, 120, 11, 11]", "gives 42 and 42";
    modernized_algol: "10! = 3628800", "capability: (21, 42)", "reference: (21, 42)", "on 5: (15, 20)", "a copy: 15";
    control: "product that stops at a zero: 0", "put: 28", "first negative: -2";
    system_t: "A(2, 3) = 9";
    explain: "x := deref(z) || y := deref(z) : comm  [||]", "work 15, span 8";
    lu: "rows [2, 1, 0]\n[ 4.00,  8.00,  4.00]\n[ 0.50, -2.00,  1.00]\n[ 0.25, -0.50,  3.50]";
    jacobi: "[  0.00,  18.75,  25.00,  18.75,   0.00]";
    sparse: "product: [5.0, 0.0, 10.0]", "transposed: [14.0, 9.0, 1.0]";
    histogram: " 2 #\n 3 ##", " 6 #####\n 7 ######\n 8 #####", "11 ##\n12 #";
    bfs: "0 from 0\n1 from 0\n2 from 0\n3 from 1\n4 from 2\n5 is not reached";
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

fn on_each_pool(test: impl Fn() + Sync) {
    for threads in [1, 2, 3, 8] {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(&test);
    }
}

fn reals(count: usize) -> Vec<f64> {
    let mut random = Rng::with_seed(1);
    (0..count).map(|_| random.f64() - 0.5).collect()
}

/// Where each row starts, and the columns of all the rows. A row may be empty, or repeat a column.
fn compressed_rows(rows: usize, columns: usize) -> (Vec<usize>, Vec<usize>) {
    let mut random = Rng::with_seed(2);
    let (mut start, mut all) = (vec![0], Vec::new());
    for row in 0..rows {
        all.extend((0..(row + 3) % 7).map(|_| random.usize(..columns)));
        start.push(all.len());
    }
    (start, all)
}

#[test]
fn lu_agrees_with_rust() {
    const N: usize = 60;
    let mut rows: Vec<Vec<f64>> = reals(N * N).chunks(N).map(Vec::from).collect();
    let mut places: Vec<i64> = (0..N as i64).collect();
    for k in 0..N {
        let best = (k..N).max_by(|a, b| rows[*a][k].abs().total_cmp(&rows[*b][k].abs())).unwrap();
        rows.swap(k, best);
        places.swap(k, best);
        let pivot = rows[k].clone();
        for row in &mut rows[k + 1..] {
            row[k] /= pivot[k];
            (k + 1..N).for_each(|j| row[j] -= row[k] * pivot[j]);
        }
    }
    on_each_pool(|| {
        let (mut matrix, mut order) = (reals(N * N), vec![0; N]);
        lu::factorise().call((shaped(&mut matrix, [N, N]), &mut order)).unwrap();
        assert_eq!((matrix, &order), (rows.concat(), &places));
    });

    let singular = lu::factorise().call((shaped(&mut [1.0, 2.0, 2.0, 4.0], [2, 2]), &mut [0; 2]));
    assert_eq!(singular.unwrap_err().kind(), FaultKind::Assertion);
}

#[test]
fn jacobi_agrees_with_rust() {
    let (rows, columns, tolerance) = (14, 23, 1e-5);
    let (mut expected, mut count) = (reals(rows * columns), 0);
    loop {
        let (old, mut residual) = (expected.clone(), 0f64);
        for at in (1..rows - 1).flat_map(|i| i * columns + 1..(i + 1) * columns - 1) {
            expected[at] =
                (old[at - columns] + old[at + columns] + old[at - 1] + old[at + 1]) / 4.0;
            residual = residual.max((expected[at] - old[at]).abs());
        }
        count += 1;
        if count % 2 == 0 && residual <= tolerance {
            break;
        }
    }
    on_each_pool(|| {
        let (mut plate, mut sweeps) = (reals(rows * columns), 0);
        jacobi::solve()
            .call((shaped(&mut plate, [rows, columns]), tolerance, &mut sweeps))
            .unwrap();
        assert_eq!((&plate, sweeps), (&expected, count));
    });
}

#[test]
fn sparse_agrees_with_rust() {
    let (rows, columns) = (5000, 700);
    let (start, places) = compressed_rows(rows, columns);
    let entries: Vec<_> = (places.iter().zip(reals(places.len())))
        .map(|(&column, value)| sparse::Entry { column, value })
        .collect();
    let row = |i: usize| entries[start[i]..start[i + 1]].iter();
    let x = reals(rows);

    let product: Vec<f64> =
        (0..rows).map(|i| row(i).map(|it| it.value * x[it.column]).sum()).collect();
    // The sums are bracketed as the manual says, here in 64 blocks.
    let mut transposed = vec![0.0; columns];
    for block in Vec::from_iter(0..rows).chunks(rows.div_ceil(64)) {
        let mut totals = vec![0.0; columns];
        for &i in block {
            row(i).for_each(|it| totals[it.column] += it.value * x[i]);
        }
        transposed.iter_mut().zip(totals).for_each(|(sum, total)| *sum += total);
    }
    on_each_pool(|| {
        let mut y = vec![1.0; rows];
        sparse::product().call((&start, &entries, &x[..columns], &mut y)).unwrap();
        assert_eq!(y, product);
        y.truncate(columns);
        sparse::transposed().call((&start, &entries, &x, &mut y)).unwrap();
        assert_eq!(y, transposed);
    });
}

#[test]
fn histogram_agrees_with_rust() {
    for samples in [reals(50_000), vec![2.5; 3], Vec::new()] {
        let least = samples.iter().copied().fold(f64::INFINITY, f64::min);
        let greatest = samples.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let mut expected = [0; 100];
        for sample in &samples {
            // If all the samples are equal this is NaN, which `as` makes 0.
            expected[(((sample - least) * (100.0 / (greatest - least))) as usize).min(99)] += 1;
        }
        on_each_pool(|| {
            let mut bins = [0; 100];
            histogram::histogram().call((&samples, &mut bins)).unwrap();
            assert_eq!(bins, expected);
        });
    }
}

#[test]
fn bfs_agrees_with_rust() {
    let nodes = 20_000;
    let (start, target) = compressed_rows(nodes, nodes);
    let (mut expected, mut level) = (vec![bfs::NONE; nodes], vec![0]);
    expected[0] = 0;
    while !level.is_empty() {
        level.sort_unstable();
        for from in std::mem::take(&mut level) {
            for &to in &target[start[from]..start[from + 1]] {
                if expected[to] == bfs::NONE {
                    expected[to] = from;
                    level.push(to);
                }
            }
        }
    }
    let unreached = expected.iter().filter(|it| **it == bfs::NONE).count();
    assert!((1..nodes / 2).contains(&unreached));
    on_each_pool(|| assert_eq!(bfs::search().call((&start, &target, 0)).unwrap(), expected));
}
