//! What `dbg` prints.

mod support;

use support::{Mode, Rustc};

#[test]
fn dbg_prints_the_place_the_source_and_the_value() {
    let rustc = Rustc { library_name: "renamed", ..Rustc::new(Mode::Debug) };
    rustc.compile("tests/crates/debugging.rs".as_ref()).assert_clean();
    let output =
        std::process::Command::new(support::scratch("built").join("debugging")).output().unwrap();
    let printed =
        String::from_utf8(output.stderr).unwrap().replace("tests/crates/debugging.rs", "");
    let list = format!("[:18:9] l = {}…{}", "'cons(".repeat(32), ")".repeat(32));
    let expected = [
        "[:16:26] a[1].x + 1 = 1",
        r#"[:16:9] record { n = dbg(a[1].x + 1), s = 'some(seq!["a"]) } = {n = 1, s = 'some(["a"])}"#,
        "[:17:9] seq(a) = [Point { x: 0 }, Point { x: 0 }]",
        &list,
        "[:21:32] (x, 'c') = (1, 'c')",
        "[:22:12] 0.5 = 0.5",
    ];
    assert_eq!(printed.lines().collect::<Vec<_>>(), expected);
}
