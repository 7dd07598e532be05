// The start of every generated crate. Each program follows as a function on a line of its own.
#![recursion_limit = "512"]
#![allow(warnings)]
use idealized_algol::prelude::*;
use std::sync::Mutex;

mod one {
    #[derive(Clone, Debug, Default)]
    pub struct Id;
    impl idealized_algol::Data for Id {}
}

mod two {
    #[derive(Clone, Debug, Default)]
    pub struct Id;
    impl idealized_algol::Data for Id {}
}

static OUTPUT: Mutex<Vec<i64>> = Mutex::new(Vec::new());
static LOG: Mutex<Vec<i64>> = Mutex::new(Vec::new());

fn put(n: i64) {
    OUTPUT.lock().unwrap().push(n);
}

fn log(n: i64) -> i64 {
    LOG.lock().unwrap().push(n);
    n
}

fn note(n: i64) {
    log(n);
}

fn count(all: &[i64]) -> i64 {
    all.iter().map(|it| log(*it)).count() as i64
}

fn size(text: &str) -> i64 {
    text.len() as i64
}

fn first(point: &Point) -> i64 {
    point.a
}

fn reversed(all: Vec<i64>) -> Vec<i64> {
    all.into_iter().rev().collect()
}

fn shown<T: std::fmt::Debug>(outcome: Result<T, Fault>) -> String {
    format!("{:?}", outcome.map_err(|fault| fault.kind()))
}

/// Whether the search was complete, what it found, and what some seeds give. Only one run logs.
fn explored(run: impl Fn() -> Result<i64, Fault>) -> String {
    let mut seeded = vec![shown(run())];
    let log = LOG.lock().unwrap().clone();
    seeded.extend((1..4).map(|seed| shown(idealized_algol::with_seed(seed, &run))));
    let all = idealized_algol::outcomes(2000, || shown(run()));
    *LOG.lock().unwrap() = log;
    format!("[{}, {:?}, {seeded:?}]", all.is_complete, all.found)
}

/// Prints a line for each program, from the one that the argument numbers. One that hangs ends the process.
fn main() {
    let first = std::env::args().nth(1).unwrap().parse().unwrap();
    let (sender, results) = std::sync::mpsc::channel();
    std::thread::Builder::new().stack_size(64 << 20).spawn(move || {
        for program in &PROGRAMS[first..] {
            let result = std::panic::catch_unwind(program).unwrap_or_else(|panic| {
                let text = panic.downcast_ref::<&str>().copied();
                format!("a panic: {:?}", text.or(panic.downcast_ref::<String>().map(|it| &**it)))
            });
            let [output, log] = [&OUTPUT, &LOG].map(|it| std::mem::take(&mut *it.lock().unwrap()));
            sender.send(format!("{result}\t{output:?}\t{log:?}"));
        }
    });
    while let Ok(line) = results.recv_timeout(std::time::Duration::from_secs(20)) {
        println!("{line}");
    }
}
