//! Prepares a page of the manual for rustdoc. Only `cargo doc` expands this.
//!
//! The pages are written for a git host, where a link is a file's name. In rustdoc a page is a
//! module, and no other file is beside it.

use proc_macro::{Literal, TokenStream, TokenTree};
use std::path::{Path, PathBuf};

/// The text of the page whose path, from the package's root, is the input's string literal.
pub fn page(input: &TokenStream) -> TokenStream {
    let root: PathBuf = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into();
    let path: PathBuf = root.join(input.to_string().trim_matches('"'));
    let text: String = String::from_utf8_lossy(&read(&path)).into_owned();
    TokenTree::from(Literal::string(&relinked(&text, &path))).into()
}

fn read(path: &Path) -> Vec<u8> {
    std::fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn relinked(text: &str, page: &Path) -> String {
    let mut pieces = text.split("](");
    let mut result: String = pieces.next().unwrap_or_default().into();
    for piece in pieces {
        let (link, rest): (&str, &str) = piece.split_at(piece.find([')', '#']).unwrap_or(0));
        result += "](";
        result += target(link, page).as_deref().unwrap_or(link);
        result += rest;
    }
    result
}

/// What rustdoc needs in place of a link to a page or an image.
fn target(link: &str, page: &Path) -> Option<String> {
    match link.rsplit_once('.')? {
        ("../README", "md") => Some("crate".into()),
        _ if link.contains('/') => None,
        (name, "md") => Some(format!("crate::manual::{}", name.replace('-', "_"))),
        (_, "png") => {
            Some(format!("data:image/png;base64,{}", base64(&read(&page.with_file_name(link)))))
        }
        _ => None,
    }
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut text: String = String::new();
    for chunk in bytes.chunks(3) {
        let bits: usize =
            (0..3).fold(0, |all, at| all << 8 | usize::from(*chunk.get(at).unwrap_or(&0)));
        for at in 0..4 {
            text.push(if at > chunk.len() {
                '='
            } else {
                DIGITS[bits >> (18 - 6 * at) & 63].into()
            });
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_to_pages_become_paths_and_nothing_else_changes() {
        let page: &Path = Path::new("docs/page.md");
        assert_eq!(
            relinked("[a](by-hand.md#x), [b](rust.md), [c](../README.md)", page),
            "[a](crate::manual::by_hand#x), [b](crate::manual::rust), [c](crate)"
        );
        let others: &str = "[a](#x), [b](https://example.org/b.md), `f[0](p.x)`, `g[0](";
        assert_eq!(relinked(others, page), others);
    }

    #[test]
    fn base64_is_padded() {
        let encoded = ["", "f", "fo", "foo", "foob"].map(|it| base64(it.as_bytes()));
        assert_eq!(encoded, ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYg=="]);
        assert_eq!(base64(&[0xfb, 0xff, 0xbf]), "+/+/");
    }
}
