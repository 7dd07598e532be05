//! The README and the manual, whose code blocks run as doctests.

macro_rules! pages {
    ($($name:ident $file:literal)*) => {
        $(#[doc = include_str!(concat!("../", $file, ".md"))] #[cfg(doctest)] mod $name {})*
    };
}

pages! {
    readme "README"
    architecture "docs/architecture"
    by_hand "docs/by-hand"
    dynamic "docs/dynamic"
    errors "docs/errors"
    explain "docs/explain"
    faults "docs/faults"
    language "docs/language"
    kernels "docs/kernels"
    modernized_algol "docs/modernized-algol"
    modules "docs/modules"
    numbers "docs/numbers"
    parallel_loops "docs/parallel-loops"
    performance "docs/performance"
    polymorphism "docs/polymorphism"
    rust "docs/rust"
    runtime "docs/runtime"
    safety "docs/safety"
    sequences "docs/sequences"
    system_t "docs/system-t"
    tutorial "docs/tutorial"
    typing "docs/typing"
}
