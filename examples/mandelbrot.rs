//! Draws the Mandelbrot set as a grey PGM picture: `cargo run --release --example mandelbrot [file]`.

use idealized_algol::prelude::*;
use std::error::Error;

const WIDTH: i64 = 600;
const HEIGHT: i64 = 400;

fn main() -> Result<(), Box<dyn Error>> {
    let draw = scir! {
        // Black inside the set, and lighter the sooner the point escapes.
        proc shade(val re: real, val im: real) -> u8 {
            new grey: u8 = 255;
            new x: real; new y: real;
            while grey > 0 and x * x + y * y <= 4.0 {
                val next = x * x - y * y + re;
                y := 2.0 * x * y + im;
                x := next;
                grey -= 5
            }
            grey
        }
        fn(picture: array u8) {
            val scale = 3.3 / real(#WIDTH);
            par for (line, row) in picture by #WIDTH {
                for column in 0..len(row) {
                    row[column] := shade(real(column) * scale - 2.3, real(line - #HEIGHT / 2) * scale)
                }
            }
        }
    };
    let mut picture: Vec<u8> = vec![0; usize::try_from(WIDTH * HEIGHT)?];
    draw.call((&mut picture,))?;

    let mut bytes: Vec<u8> = format!("P5 {WIDTH} {HEIGHT} 255\n").into_bytes();
    bytes.extend(picture);
    let file: String = std::env::args().nth(1).unwrap_or_else(|| "mandelbrot.pgm".into());
    std::fs::write(&file, bytes)?;
    println!("wrote {file}");
    Ok(())
}
