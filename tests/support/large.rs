//! Programs of the sizes that must compile at rustc's default `recursion_limit`.

#![allow(dead_code)]

/// The body of a procedure of `out: var int`, and the value that it leaves there.
pub struct Large {
    pub name: String,
    pub body: String,
    pub answer: i64,
}

impl Large {
    fn new(name: &str, count: usize, body: String, answer: usize) -> Self {
        Self { name: format!("{name}_{count}"), body, answer: answer as i64 }
    }

    /// A whole crate that prints the answer.
    pub fn source(&self) -> String {
        let body = &self.body;
        format!(
            "fn main() {{
                let program = idealized_algol::scir! {{ fn(out: var int) {{ {body} }} }};
                let mut out = std::hint::black_box(0);
                program.call((&mut out,)).unwrap();
                print!(\"{{out}}\");
            }}"
        )
    }
}

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

/// Assignments of the form `x := (y + k) ^ z` over that many variables, no two alike.
pub fn statements(count: usize, variables: usize) -> Large {
    let mut values = vec![0; variables];
    let operands = |k: usize| [k % variables, (k * 7 + 1) % variables, (k * 11 + 2) % variables];
    for k in 0..count {
        let [x, y, z] = operands(k);
        values[x] = (values[y] + k) ^ values[z];
    }
    let body = each(variables, |x| format!("new x{x}: int = out;\n"))
        + &each(count, |k| {
            let [x, y, z] = operands(k);
            format!("x{x} := (x{y} + {k}) ^ x{z};\n")
        });
    Large::new(&format!("statements_over_{variables}"), count, body + "out := x0", values[0])
}

/// Each declaration is followed by a statement, and the last uses every identifier.
pub fn identifiers(count: usize) -> Large {
    let declarations = each(count, |x| format!("new x{x}: int; x{x} := {x};\n"));
    let uses = each(count, |x| format!("out := out + x{x};\n"));
    Large::new("identifiers", count, declarations + &uses, (0..count).sum())
}

pub fn blocks(count: usize) -> Large {
    let opening =
        each(count, |x| format!("new x{x}: int = 1; out := out + x{x}; if x{x} > 0 {{\n"));
    Large::new("blocks", count, opening + &"}; out := out + 1\n".repeat(count), 2 * count)
}

/// Blocks that are each long enough for a short name, inside that many declarations.
pub fn long_blocks(count: usize) -> Large {
    let sum = |part: &str| format!("({part} + {part})");
    let statement = format!("out += {};", sum(&sum(&sum("((v1 + 1) * (v1 + 2))"))));
    let blocks = format!("{statement} {{\n").repeat(14) + "out += 1" + &"}".repeat(14);
    let body = each(count, |k| format!("val v{k} = {k};\n")) + &blocks;
    Large::new("long_blocks", count, body, 14 * 8 * 6 + 1)
}

pub fn else_ifs(count: usize) -> Large {
    let arms = each(count, |k| format!("if out + {count} == {} {{ out := {k} }} else\n", k + 1));
    Large::new("else_ifs", count, arms + "{ skip }", count - 1)
}

pub fn operands(count: usize) -> Large {
    Large::new(
        "operands",
        count,
        format!("out := out{}", each(count - 1, |k| format!(" + {k}"))),
        (0..count - 1).sum(),
    )
}

/// Each procedure calls the one before twice, of which a test lets one run.
pub fn procedures(count: usize) -> Large {
    let chain = each(count - 1, |k| {
        format!(
            "proc p{}(n: int, r: var int) {{ if n > 0 {{ p{k}(n + 1, r) }} else {{ p{k}(n, r) }} }}\n",
            k + 1
        )
    });
    let body = format!("proc p0(n: int, r: var int) {{ r := n }}\n{chain}p{}(1, out)", count - 1);
    Large::new("procedures", count, body, count)
}

pub fn nested_calls(count: usize) -> Large {
    let body = format!(
        "proc next(val n: int) -> int {{ n + 1 }} out := {}out{}",
        "next(".repeat(count),
        ")".repeat(count)
    );
    Large::new("nested_calls", count, body, count)
}

/// Every statement has a variable on both sides of a `||`.
pub fn parallels(count: usize) -> Large {
    let body = "new x: int; new y: int; new z: int = 1;\n".to_owned()
        + &each(count, |k| format!("x := x + z || y := z + {k};\n"));
    Large::new("parallels", count, body + "out := x", count)
}

/// Only declarations, and one statement that uses the first and the last.
pub fn variables(count: usize) -> Large {
    let declarations = each(count, |x| format!("new x{x}: int = {x};\n"));
    let body = format!("{declarations}out := x0 + x{}", count - 1);
    Large::new("variables", count, body, count - 1)
}

pub fn arms(count: usize) -> Large {
    let body = format!(
        "val u: union {{ {} }} = 'v{}; out := case u {{ {} }}",
        each(count, |k| format!("v{k}, ")),
        count - 2,
        each(count, |k| format!("'v{k} => {k}, "))
    );
    Large::new("arms", count, body, count - 2)
}

pub fn fields(count: usize) -> Large {
    let body = format!(
        "val r: {{ {} }} = record {{ {} }}; out := r.f0 + r.f{}",
        each(count, |k| format!("f{k}: int, ")),
        each(count, |k| format!("f{k} = {k}, ")),
        count - 1
    );
    Large::new("fields", count, body, count - 1)
}

/// Copying each argument to its uses would double this one's depth at each level.
pub fn compositions(count: usize) -> Large {
    let body = format!(
        "proc twice(f: int -> int, x: int) -> int {{ f(f(x)) }} out := {}succ{}(out)",
        "twice(".repeat(count),
        ")".repeat(count)
    );
    Large::new("compositions", count, body, 1 << count)
}

/// Each definition calls the one before with a longer argument.
pub fn higher_orders(count: usize) -> Large {
    let chain = each(count - 1, |k| {
        format!("proc h{}(f: int -> int) -> int {{ h{k}(fn(x: int) {{ f(x) + 1 }}) }}\n", k + 1)
    });
    let body =
        format!("proc h0(f: int -> int) -> int {{ f(0) }}\n{chain}out := h{}(succ)", count - 1);
    Large::new("higher_orders", count, body, count)
}

/// A recursive procedure, so that its calls go through a request with that many parts.
pub fn parameters(count: usize) -> Large {
    let last: usize = count - 1;
    let body = format!(
        "proc f(val n: int{}) -> int {{ if n == 0 {{ a1 + a{last} }} else {{ f(n - 1{}) }} }} out := f(2{})",
        each(last, |k| format!(", a{}: int", k + 1)),
        each(last, |k| format!(", a{}", k + 1)),
        each(last, |k| format!(", {}", k + 1))
    );
    Large::new("parameters", count, body, count)
}

/// A variable whose type has that many constructors around `int`, each between `open` and `close`.
fn nested(name: &str, count: usize, [of, value]: [[&str; 2]; 2]) -> Large {
    let around = |[open, close]: [&str; 2], core: &str| -> String {
        format!("{}{core}{}", open.repeat(count), close.repeat(count))
    };
    let body = format!("let x: {} = {}; out := 1", around(of, "int"), around(value, "out"));
    Large::new(name, count, body, 1)
}

pub fn nested_pairs(count: usize) -> Large {
    nested("nested_pairs", count, [["(int, ", ")"], ["(1, ", ")"]])
}

pub fn nested_records(count: usize) -> Large {
    nested("nested_records", count, [["{a: ", "}"], ["record {a = ", "}"]])
}

pub fn nested_unions(count: usize) -> Large {
    nested("nested_unions", count, [["union {a: ", "}"], ["'a(", ")"]])
}

/// A record with long labels that is stored, joined, passed to a recursive procedure and inferred from.
pub fn wide_records(count: usize) -> Large {
    let last: usize = count - 1;
    let body = format!(
        "type Wide = {{ {} }}; new a: Wide; new b: Wide = record {{ {} }};
        proc same<T>(x: T) -> T {{ x }}
        proc pass(val n: int, r: Wide) -> Wide {{ if n == 0 {{ r }} else {{ pass(n - 1, r) }} }}
        a := pass(2, same(if out == 0 {{ b }} else {{ a }})); out := a.long_field_name_{last}",
        each(count, |k| format!("long_field_name_{k}: int, ")),
        each(count, |k| format!("long_field_name_{k} = {k}, "))
    );
    Large::new("wide_records", count, body, last)
}

/// A union with long labels that is joined from the arms of an `if`, out of order, and made recursive.
pub fn wide_unions(count: usize) -> Large {
    let last: usize = count - 1;
    let body = format!(
        "type Wide = rec W union {{ {} more: W }};
        proc find(val w: Wide) -> int {{ case w {{ 'more(w) => find(w), 'long_variant_{last} => 1, _ => 0 }} }}
        val u = {} {{ 'long_variant_{last} }}; out := find('more(u))",
        each(count, |k| format!("long_variant_{k}, ")),
        each(last, |k| format!("if out == {} {{ 'long_variant_{k} }} else ", k + 1))
    );
    Large::new("wide_unions", count, body, 1)
}

/// A procedure that uses every variable, beside a command that it must be apart from.
pub fn captures(count: usize) -> Large {
    let body = format!(
        "{} proc all() {{ {} }} all() || x0 := x0",
        each(count, |x| format!("new x{x}: int = {x};\n")),
        each(count - 1, |x| format!("out := out + x{};\n", x + 1))
    );
    Large::new("captures", count, body, (0..count).sum())
}
