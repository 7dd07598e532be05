//! Random loops, most of them near to what an optimised build runs with no checks.

use fastrand::Rng;

/// Each as Rust and as ALGOL write it.
const TYPES: [(&str, &str); 7] = [
    ("i64", "int"),
    ("i64", "int"),
    ("i32", "i32"),
    ("u8", "u8"),
    ("u64", "u64"),
    ("i16", "i16"),
    ("u32", "u32"),
];

/// A phrase is a template, in which each capital stands for a phrase of its own kind.
fn templates(kind: char) -> &'static [&'static str] {
    match kind {
        // Indices, values and tests.
        'I' => &[
            "i",
            "i",
            "i",
            "i",
            "i + q",
            "i - 1",
            "p * i + q - 1",
            "to - 1 - i",
            "at(i)",
            "q",
            "i / p",
            "(i + q) % len(b)",
            "min(i + p, to - 1)",
            "max(i - q, 0)",
            "keys[i]",
            "keys[i] & 15",
            "(i << 1) >> 1",
            "abs(i - p)",
            "i ^ 1",
            "wrapping(p * i)",
            "t",
            "if i % 2 == 0 { i } else { i + p }",
            "len(a) - q - i",
            "int(u8(i % 9))",
            "-(-i)",
        ],
        'V' => &[
            "b[I]",
            "b[i]",
            "b[i]",
            "k",
            "3",
            "s",
            "a[I]",
            "m[1, I]",
            "(V + V)",
            "(V + V)",
            "(V - V)",
            "(k * V)",
            "(V * V)",
            "min(V, V)",
            "max(V, V)",
            "(V / 3)",
            "(V % k)",
            "(V >> 2)",
            "(V << 3)",
            "(V & 7)",
            "(V | V)",
            "abs(V)",
            "T(I)",
            "wrapping(V * V)",
            "twice(V)",
            "T(int(V) * p / 2)",
            "T(min(int(V) + q, 100))",
            "(if C { V } else { V })",
            "do r: T { r += V; r += V }",
        ],
        'C' => &["V < k", "i > p", "V == V", "i % 3 == 0 and V > k", "G", "G and V > k"],
        // Tests for an edge, and indices that need one.
        'G' => &[
            "i > 0",
            "i == from",
            "i < to - 1",
            "i + q < len(b)",
            "0 <= i - p",
            "to - i != 1",
            "t >= 0",
            "(G and G)",
            "(G or G)",
            "not (G)",
        ],
        'E' => &["i - 1", "i + 1", "i + q", "i - p", "i"],
        // The ranges and the bodies of inner loops.
        'R' => &[
            "0..p % 9",
            "-(q % 4)..=q % 4",
            "0..min(p, 5) + 2",
            "i % 4..5",
            "(0..=2).rev()",
            "(q % 9..9).step_by(p)",
            "0..t % 4",
            "0..to % 24",
        ],
        'N' => &[
            "l += b[i + d]",
            "s += b[E + d]",
            "a[i] := a[i] * k",
            "l := l * k",
            "a[E] := b[j]; j += 1",
            "if i + d >= 0 and i + d < to { s += b[i + d] }",
            "t += d",
            "S",
        ],
        'S' => &[
            "a[I] := V",
            "a[i] := V",
            "a[i] += V",
            "a[I] -= V",
            "a[i] := a[i] * k + V",
            "if G { a[i] := b[E] }",
            "a[i] := if G { b[E] } else { V }",
            "if G { S } else { a[E] := k }",
            "{ new l: T = k; new j: int = i; for d in R { N } a[i] := l }",
            "{ new l: T = k; new j: int = i; for d in R { N } s += l }",
            "m[q, I] += V",
            "m[2, i] := V",
            "s += V",
            "s += V",
            "s -= V",
            "s := s + V + V",
            "s := V",
            "t += 1",
            "t += int(V)",
            "t += I",
            "if C { S }",
            "if C { S } else { S }",
            "{ S; S }",
            "{ val v = V; a[I] := v + v }",
            "{ val j = I; a[j] := b[j] }",
            "{ new l: T = V; for d in 0..3 { l += b[I + d] } a[i] := l }",
            "{ new j: int = i; if C { j := j + p } s += b[j] }",
            "{ let place = a[I]; place += V }",
            "add(s, k)",
            "also += V",
            "other[I] += V",
        ],
        // What the rounds of a parallel loop may do.
        'P' => &[
            "a[i] := W",
            "a[i] += W",
            "m[1, i] := W",
            "if W < k { a[i] := a[i] * k }",
            "if i > 0 and i + 1 < to { a[i] := b[E] } else { a[i] := k }",
            "for d in 0..p % 9 + 1 { a[i] += b[i + d] }",
        ],
        'W' => &["b[J]", "b[i]", "k", "(W + W)", "(W * W)", "(W - k)", "T(J)", "twice(W)"],
        'J' => &["i", "i + q", "i - 1", "p * i", "keys[i]", "keys[i] & 15"],
        _ => &[
            "for i in from..to { S }",
            "for i in from..to { S }",
            "for i in from..to { S }",
            "for i in from..to { S; S }",
            "for i in (from..=to).rev() { S }",
            "for i in (from..to).step_by(p) { S }",
            "for u in u32(abs(from))..u32(abs(to)) { val i = int(u); a[u] := V }",
            "{ val i = from; for x in b { s += x; S } }",
            "{ val i = from; for x in a { a[q] += x; s -= x } }",
            "par for i in from..to { P }",
            "par for (i, x) in a { x := x * k + W }",
            "par for (i, x) in a { x += W }",
            "par for (i, x) in a { x := if i >= p and i != q { b[i - p] } else { W } }",
            "par for i in from..to reduce(+: s) { s += W }",
            "par for (i, x) in b reduce(max: s, +: t) { s max= x; t += int(W) }",
            "par for i in from..to reduce(+: a) { a[J] += W }",
            "par for r in 0..3 reduce(+: s) { for i in from..to { s += W } }",
            "par for i in from..to with x = a[p * i], val y = b[i + q] { x += y + W }",
        ],
    }
}

fn expand(kind: char, depth: usize, of: &str, random: &mut Rng) -> String {
    let fits = |it: &&&str| depth < 4 || !it.contains(kind);
    let choices: Vec<&&str> = templates(kind).iter().filter(fits).collect();
    // The earlier templates are the likelier to be foreseen.
    let template = choices[random.usize(..choices.len()).min(random.usize(..2 * choices.len()))];
    let part = |letter| match letter {
        'T' => of.into(),
        'A'..='Z' => expand(letter, depth + 1, of, random),
        _ => String::from(letter),
    };
    template.chars().map(part).collect()
}

/// A call of `trial!`. The names `also` and `other` are aliases, which only `ia!` lets a loop mix.
pub fn trial(seed: u64) -> String {
    let random = &mut Rng::with_seed(seed);
    let (rust, of) = TYPES[random.usize(..TYPES.len())];
    let body = expand('L', 0, of, random);
    let dialect = if body.contains("par for") { "scir" } else { "ia" };
    let names = [
        ("at(", "proc at(j: int) -> int { j * p + q - 1 }".into()),
        ("twice(", format!("proc twice(x: {of}) -> {of} {{ x + x }}")),
        ("add(", format!("proc add(total: var {of}, val more: {of}) {{ total += more }}")),
        ("also", "let also = s;".into()),
        ("other", "let other = a;".into()),
    ];
    let used: String = names.into_iter().filter(|it| body.contains(it.0)).map(|it| it.1).collect();
    format!("trial!({dialect}, {rust}, {of}, {used} {body});")
}
