//! Programs beside the same code in plain Rust, both in a debug build: `cargo bench --bench debug_speed`.

#[path = "../../tests/support/mod.rs"]
mod support;

use support::{Mode, Rustc};

fn main() {
    print!("{}", Rustc::new(Mode::Debug).compile("benches/debug_speed/programs.rs".as_ref()).run());
}
