//! How often each word occurs, by a hash table: `cargo run --example word_count [file]`.

use idealized_algol::prelude::*;
use std::error::Error;

/// The opening of Dickens's A Tale of Two Cities.
const SAMPLE: &str = "It was the best of times, it was the worst of times, \
    it was the age of wisdom, it was the age of foolishness";

#[derive(Clone, Default, Data)]
struct Tally {
    word: String,
    count: u32,
}

fn main() -> Result<(), Box<dyn Error>> {
    let (is_letter, lowercase) = (char::is_alphabetic, str::to_lowercase);
    let count_words = scir! {
        proc words(text: string) -> seq string {
            new all: seq string;
            new word: string;
            for c in text + ' ' {
                if #is_letter(c) { word += c } else if word != "" { push(all, #lowercase(word)); word := "" }
            }
            all
        }
        // FNV-1a, over characters.
        proc hash(word: string) -> u64 {
            new h: u64 = 0xcbf2_9ce4_8422_2325;
            for c in word { h := wrapping((h ^ u64(c)) * 0x100_0000_01b3) }
            h
        }
        fn(text: string) {
            val all = words(text);
            new tallies: seq Tally;
            // Positions in `tallies`. The table is never half full, so a probe soon meets a -1.
            new table[2 * len(all) + 1]: int = -1;
            for word in all {
                new slot: int = int(hash(word) % u64(len(table)));
                while table[slot] >= 0 and tallies[table[slot]].word != word { slot := (slot + 1) % len(table) }
                if table[slot] < 0 {
                    table[slot] := len(tallies);
                    push(tallies, record { word = word, count = 0 } as Tally)
                }
                tallies[table[slot]].count += 1
            }
            tallies
        }
    };

    let text: String = match std::env::args().nth(1) {
        Some(file) => std::fs::read_to_string(file)?,
        None => SAMPLE.into(),
    };
    let mut tallies: Vec<Tally> = count_words.call((text,))?;
    tallies.sort_by(|a, b| b.count.cmp(&a.count).then_with(|| a.word.cmp(&b.word)));
    for Tally { word, count } in tallies {
        println!("{count} {word}");
    }
    Ok(())
}
