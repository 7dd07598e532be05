//! A recursive-descent calculator: `cargo run --example calculator "2 * (3 + 4)"`.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = factor {("*" | "/") factor}
//! factor  = "-" factor | "(" sum ")" | digits ["." digits]
//! ```

use idealized_algol::prelude::*;

#[derive(Clone, Default, Data)]
enum Answer {
    #[default]
    Blank,
    Value(f64),
    Mistake(String),
}

fn main() -> Result<(), Fault> {
    let calculate = scir! {
        fn(line: string, answer: acc Answer) {
            val text = chars(line);
            proc peek(val at: int) -> char { if at < len(text) { text[at] } else { '\n' } }
            proc is_digit(val c: char) -> bool { '0' <= c and c <= '9' }
            proc digit(val c: char) -> real { real(int(c) - int('0')) }
            proc skip_spaces(at: var int) { while peek(at) == ' ' { at += 1 } }

            proc number(at: var int, value: var real) {
                value := 0.0;
                while is_digit(peek(at)) { value := 10.0 * value + digit(peek(at)); at += 1 }
                if peek(at) != '.' { return }
                at += 1;
                new scale: real = 1.0;
                while is_digit(peek(at)) { value := 10.0 * value + digit(peek(at)); scale *= 10.0; at += 1 }
                value /= scale
            }

            // Each moves `at` past what it reads, and past the spaces after that.
            proc sum(at: var int, value: var real, expected: exception string) {
                product(at, value, expected);
                while peek(at) == '+' or peek(at) == '-' {
                    val sign = peek(at);
                    new term: real;
                    at += 1;
                    product(at, term, expected);
                    if sign == '+' { value += term } else { value -= term }
                }
            } and proc product(at: var int, value: var real, expected: exception string) {
                factor(at, value, expected);
                while peek(at) == '*' or peek(at) == '/' {
                    val sign = peek(at);
                    new operand: real;
                    at += 1;
                    factor(at, operand, expected);
                    if sign == '*' { value *= operand } else { value /= operand }
                }
            } and proc factor(at: var int, value: var real, expected: exception string) {
                skip_spaces(at);
                if peek(at) == '-' {
                    at += 1;
                    factor(at, value, expected);
                    value := -value
                } else if peek(at) == '(' {
                    at += 1;
                    sum(at, value, expected);
                    if peek(at) != ')' { raise expected("`)`") }
                    at += 1
                } else if is_digit(peek(at)) {
                    number(at, value)
                } else {
                    raise expected("a number")
                }
                skip_spaces(at)
            }

            new at: int;
            new value: real;
            try expected: string {
                skip_spaces(at);
                if at == len(text) { answer := 'Blank as Answer } else {
                    sum(at, value, expected);
                    if at < len(text) { raise expected("an operator") }
                    answer := 'Value(value) as Answer
                }
            } catch what {
                answer := 'Mistake("expected " + what + " at column " + string(at + 1)) as Answer
            }
        }
    };

    let mut lines: Vec<String> = std::env::args().skip(1).collect();
    if lines.is_empty() {
        lines = ["1 + 2 * 3", "10 - 4 - 3", "-(1.5 + 2.25) * 8 / -4", "2 * (3 + 4", "1 + * 2"]
            .map(String::from)
            .into();
    }
    for line in lines {
        let mut answer = Answer::Blank;
        calculate.call((line.as_str(), &mut answer))?;
        match answer {
            Answer::Blank => {}
            Answer::Value(value) => println!("{line} = {value}"),
            Answer::Mistake(mistake) => println!("{line}: {mistake}"),
        }
    }
    Ok(())
}
