//! Blurs and sharpens a grey picture of bytes, with its rows shared out among threads.

use idealized_algol::prelude::*;

const BLUR: [i32; 9] = [1, 2, 1, 2, 4, 2, 1, 2, 1];
const SHARPEN: [i32; 9] = [0, -1, 0, -1, 5, -1, 0, -1, 0];

const WIDTH: usize = 6;

/// A dot, and an edge.
#[rustfmt::skip]
const PICTURE: [u8; 3 * WIDTH] = [
    0,   0, 0, 0, 100, 100,
    0, 160, 0, 0, 100, 100,
    0,   0, 0, 0, 100, 100,
];

fn main() -> Result<(), Fault> {
    // The kernel is 3 × 3, and its weights have a sum above 0.
    let filter = scir! {
        proc clamp(val n: int, val end: int) -> int { max(0, min(n, end - 1)) }
        fn(picture: view u8, val width: int, kernel: view i32, out: array u8) {
            val height = len(picture) / width;
            val weight = { new sum: i32; for w in kernel { sum += w } sum };
            // Beyond the border, the nearest pixel repeats.
            proc pixel(val x: int, val y: int) -> i32 { i32(picture[clamp(y, height) * width + clamp(x, width)]) }
            par for (y, row) in out by width {
                for x in 0..width {
                    new sum: i32 = weight / 2;
                    for dy in -1..=1 {
                        for dx in -1..=1 { sum += kernel[3 * dy + dx + 4] * pixel(x + dx, y + dy) }
                    }
                    row[x] := u8(max(0, min(sum / weight, 255)))
                }
            }
        }
    };
    for (name, kernel) in [("blurred", BLUR), ("sharpened", SHARPEN)] {
        let mut out: Vec<u8> = vec![0; PICTURE.len()];
        filter.call((&PICTURE, WIDTH as i64, &kernel, &mut out))?;
        println!("{name}:");
        for row in out.chunks(WIDTH) {
            println!("{row:3?}");
        }
    }
    Ok(())
}
