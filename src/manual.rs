//! The manual: a tutorial, and then a page for each topic.
//!
//! The pages are listed here in reading order. They are the files of the package's `docs` folder,
//! and every example in them runs as a test. This module exists only in the documentation.
//!
//! | page | topic |
//! |---|---|
//! | **Starting** | |
//! | [Tutorial](self::tutorial) | from a first program to a parallel sort |
//! | [The language](self::language) | dialects, types and syntax |
//! | [Numbers](self::numbers) | literals, conversions, functions and wrapping |
//! | [Sequences and strings](self::sequences) | their operations, and what is copied |
//! | [Arrays](self::arrays) | views, `split`, several dimensions, and parts |
//! | [Calling to and from Rust](self::rust) | arguments, splices, structs, enums and libraries |
//! | **Parallel programs** | |
//! | [Parallel loops](self::parallel_loops) | claims, reductions, and a scan, filter and sort |
//! | [Parallel patterns](self::patterns) | six common jobs, each beside its form in rayon |
//! | **When something goes wrong** | |
//! | [Debugging](self::debugging) | finding out why a program is wrong or slow |
//! | [Faults](self::faults) | what ends a run, `assert` and `dbg` |
//! | [Errors](self::errors) | each compile error, with its usual fix |
//! | **Larger programs** | |
//! | [Records and unions](self::records) | fields, objects, variants and patterns |
//! | [Exceptions](self::exceptions) | `try` and `raise`, also in parallel branches |
//! | [Polymorphism](self::polymorphism) | type variables, polymorphic types and type operators |
//! | [Modules](self::modules) | interfaces, abstract types and packages |
//! | [Dynamic values](self::dynamic) | testing a type at run time, and saving a value with its type |
//! | **Studying languages** | |
//! | [Typing](self::typing) | the rules, and where they depart from the thesis |
//! | [Derivations and costs](self::explain) | judgements, LaTeX, work and span |
//! | [Building phrases by hand](self::by_hand) | the typing rules as functions |
//! | [Index of rules](self::rules) | the function for each piece of syntax |
//! | [Modernized Algol](self::modernized_algol) | Harper's call-by-value dialect |
//! | [Free assignables](self::free_assignables) | closures on the heap, suspensions, streams and futures |
//! | [Concurrent and Distributed Algol](self::concurrent_algol) | processes, channels, schedules and sites |
//! | [Gödel's T](self::system_t) | the dialect in which every program ends |
//! | [Pebble and Quest](self::pebble_and_quest) | each feature of those languages, as it is written here |
//! | **How it works** | |
//! | [Safety](self::safety) | why a program that compiles cannot race |
//! | [The runtime](self::runtime) | how work is shared out and stopped, and what `Depth` means |
//! | [Loops without checks](self::kernels) | which loops an optimised build vectorises |
//! | [Performance and limits](self::performance) | run times, compile times and sizes |
//! | [Architecture](self::architecture) | the layers, adding a construct, and the compatibility promise |

/// A module for each page, which ends in a link to the next.
///
/// The doctests come from the file itself, so that a failure gives the page's own line.
macro_rules! pages {
    () => {};
    ($name:ident $file:tt $($next:ident $($rest:tt)*)?) => {
        #[cfg_attr(doctest, doc = include_str!(concat!("../", $file)))]
        #[cfg_attr(
            not(doctest),
            doc = idealized_algol_macros::manual_page!($file),
            doc = "\n\n***\n\n[Contents](crate::manual)",
            $(doc = concat!("· [Next page](crate::manual::", stringify!($next), ")"))?
        )]
        pub mod $name {}

        pages!($($next $($rest)*)?);
    };
}

pages! {
    tutorial "docs/tutorial.md"
    language "docs/language.md"
    numbers "docs/numbers.md"
    sequences "docs/sequences.md"
    arrays "docs/arrays.md"
    rust "docs/rust.md"
    parallel_loops "docs/parallel-loops.md"
    patterns "docs/patterns.md"
    debugging "docs/debugging.md"
    faults "docs/faults.md"
    errors "docs/errors.md"
    records "docs/records.md"
    exceptions "docs/exceptions.md"
    polymorphism "docs/polymorphism.md"
    modules "docs/modules.md"
    dynamic "docs/dynamic.md"
    typing "docs/typing.md"
    explain "docs/explain.md"
    by_hand "docs/by-hand.md"
    rules "docs/rules.md"
    modernized_algol "docs/modernized-algol.md"
    free_assignables "docs/free-assignables.md"
    concurrent_algol "docs/concurrent-algol.md"
    system_t "docs/system-t.md"
    pebble_and_quest "docs/pebble-and-quest.md"
    safety "docs/safety.md"
    runtime "docs/runtime.md"
    kernels "docs/kernels.md"
    performance "docs/performance.md"
    architecture "docs/architecture.md"
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
