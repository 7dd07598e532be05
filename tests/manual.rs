//! The manual's links lead somewhere, and its indexes are complete.

use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

fn pages() -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

/// The text outside code that is set off by that mark.
fn outside(mark: &str, text: &str) -> String {
    text.split(mark).step_by(2).collect()
}

fn links(page: &str) -> Vec<String> {
    let prose = outside("`", &outside("```", page));
    prose.split("](").skip(1).map(|it| it.split(')').next().unwrap().to_owned()).collect()
}

/// The anchors of the headings, as git hosts and rustdoc both make them.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|it| it.is_alphanumeric() || "-_".contains(*it)).collect()
    };
    outside("```", page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

fn leads_somewhere(link: &str, page: &Path) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
    target.exists() && (anchor.is_empty() || anchors(&read(target)).iter().any(|it| it == anchor))
}

#[test]
fn every_relative_link_leads_somewhere() {
    let mut broken = Vec::new();
    for page in pages().into_iter().chain([Path::new(ROOT).join("README.md")]) {
        for link in links(&read(&page)) {
            if !link.contains("://") && !leads_somewhere(&link, &page) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn links_are_found_and_broken_ones_noticed() {
    assert_eq!(
        links("[`a`](b.md#c) `d[0](e)`\n```\nf[0](g)\n```\n![h](i.png)"),
        ["b.md#c", "i.png"]
    );
    let page = Path::new(ROOT).join("docs/faults.md");
    assert!(leads_somewhere("#assert-and-dbg", &page));
    assert!(!leads_somewhere("tutorial.md#assert-and-dbg", &page));
    assert!(!leads_somewhere("absent.md", &page));
}

#[test]
fn every_page_is_in_rustdoc_once_and_in_its_index() {
    let manual = read("src/manual.rs");
    for page in pages() {
        let name = page.file_stem().unwrap().to_str().unwrap();
        let module = name.replace('-', "_");
        for entry in [format!(" {module} \"docs/{name}.md\""), format!("](self::{module}) |")] {
            assert_eq!(manual.matches(&entry).count(), 1, "src/manual.rs needs one `{entry}`");
        }
    }
}

/// The functions that a module defines or exports, in order.
fn public_functions(module: &str) -> Vec<&str> {
    let is_name = |it: char| it.is_alphanumeric() || it == '_';
    let defined = module.split("\npub fn ").skip(1).filter_map(|it| it.split(['(', '<']).next());
    let exported = module.split("\npub use ").skip(1).flat_map(|it| {
        it.split(';').next().unwrap().rsplit("::").next().unwrap().split(move |it| !is_name(it))
    });
    let mut names: Vec<_> =
        defined.chain(exported).filter(|it| it.starts_with(char::is_lowercase)).collect();
    names.sort_unstable();
    names
}

/// The names in the second column of the tables, in order.
fn listed_functions(tables: &str) -> Vec<&str> {
    let cells = tables.lines().filter_map(|line| line.strip_prefix("| ")?.split(" | ").nth(1));
    let mut names: Vec<_> = cells.flat_map(|it| it.split('`').skip(1).step_by(2)).collect();
    names.sort_unstable();
    names
}

#[test]
fn the_index_of_rules_has_each_public_function_once() {
    let index = read("docs/rules.md");
    let (common, rest) = index.split_once("## Modernized Algol").unwrap();
    let (modernized, rest) = rest.split_once("## Free assignables").unwrap();
    let (free, concurrent) = rest.split_once("## Processes").unwrap();
    let modules = ["mod.rs", "modernized/mod.rs", "free/mod.rs", "concurrent.rs"];
    for (tables, module) in [common, modernized, free, concurrent].into_iter().zip(modules) {
        let source = read(Path::new("src/rules").join(module)).replace("hidden)]\npub use", "");
        assert_eq!(listed_functions(tables), public_functions(&source));
    }
}
