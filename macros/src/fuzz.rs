//! Seeded fuzzing: whatever the tokens, a macro answers with code or with errors, and never panics.
//!
//! `FUZZ_ROUNDS` sets how long it runs.

use crate::dialect::Dialect;
use crate::entry;
use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// Valid programs that between them use the whole grammar.
const PROGRAMS: &[(Dialect, &str)] = &[
    (
        Dialect::Scir,
        r#"proc f(val n: int, a: array int, g: var int => comm) -> comm {
               new x: int = -1; new b[len(a)]: real; val t = a[0] + 2 * (3 << 1) % 4; let [p, q] = [skip, (1, 2.5).1];
               while not x < 3 and true or false { x := succ(x) }
               if x == 0 { skip } else if x != 1 { p } else { for i in 0..n { x := do r: int { r := i } } }
               split a at 1 into l, m { f(n - 1, l, g) || par for (i, c) in m by 2 { c[0] := deref(x) } }
           }
           rec(promote(fn(h: () -> string) { fn() { "s" + #name + #(1 + 1) } }))()"#,
    ),
    (
        Dialect::Ia,
        r"type L<T> = rec L union { nil, cons: {head: T, tail: L} }; interface I<E> { type S; e: S; f: S -> E }
          module M<E>(o: {k: E}): I<E> { type S = L<E>; let e = 'nil; proc f(s: S) -> E { case s { 'cons(c) => c.head, _ => o.k } } }
          let o = record { k = 1, j = 'c'; m = k }; module m = M::<int>(o); open m; let {k} = o;
          proc id<A: {k: int}>(x: A) -> A { x } val s: m.S = e; val d = narrow::<a::B<int>>(dynamic(id(o) as #(u8)));
          import o; loop { try e: int { raise e(j) } catch n { exit } }",
    ),
    (
        Dialect::Scir,
        r#"proc f<A>(val n: u8, s: var seq {k: A}) -> int {
               for i in (0..=n).rev().step_by(2) { if i > 1u8 { continue } pop(s) } for c in "ab" { break }
               loop { return wrapping(pow(-int(n), 2) << 1) }
           } and proc g<A>(a: array P, val x: f32) { a[0].x += 0.5 * x; a[1].y max= abs(x); g(a, a[0].x); return }
           new s: seq seq real = seq![seq![], seq![1.0]]; push(s[0], dbg(2.0)); assert(len(s) > 0, "no"); dbg(s);
           case #e { 'A(p) => record { x = 1 } as P, _ => { new t: string; t += 'c'; #h(t) } }"#,
    ),
    (
        Dialect::Scir,
        r"proc f(m: array[,] int, t: view[,,] u8, a: array real) {
              new s: int; new h[2, len(t, 1)]: int;
              par for i in 1..=9 with x = a[2 * i], val r = t[i, 0, 1..] reduce(+: s, max: h) {
                  m[i, 0] := 1; s += len(r[..2]); par for (j, c) in a[i..][..4] by 2 reduce(max: h) { h[i, j] max= 1 }
              }
              for x in m[0, ..] { split a[1..2] at 0 into p, q { f(m[.., 1..], t, p) } }
          }",
    ),
    (
        Dialect::Ma,
        r"fn g(n: int) -> (int, cmd int) { par a = n, b = g(n); b } proc p(r: ref int) -> int { x <- *r; *r := x }
          dcl a := 0; a += 1; while @a { call p(&a) } if same(&a, &a) { do cmd { a := 1 } } ret proc(x: int) { ret x }",
    ),
    (
        Dialect::Ma,
        r"val c = class::<seq clsfd>(); val a = fluid::<{x: int}>(); fn f(k: cont int) -> int { throw(k, get(a).x) }
          letcc k: int { try { put(a, record { x = 1; y = f(k), z = f(k) }, map x in tab i in 2 { i } { raise(mk(c, seq![])) }) } catch e { isin(c, e) } }",
    ),
    (
        Dialect::Fa,
        r"dcl a := susp s: stream int { stream n = #x { hd => succ(n), tl => hd(tl(force(s))) } }; assert(true);
          if { x <- @a; ret same(&a, &a) } { *&a := susp { benign { ret fsyn(fut(1)) } } } ret proc(f: fut ref int) { ret f }",
    ),
    (
        Dialect::Da,
        r"site a, b; proc[a] f(c: chan[b] event clsfd[home]) -> cmd[m::S] int { at b { m <- acc; emit(m) } ret cmd[m::S] { ret 1 } }
          c <- newch::<int>(); spawn { emit(mk(c, 1)) } while sync(choose(wrap(rcv(c), proc[b](x: int) { acc }), never::<bool>())) {}",
    ),
    (
        Dialect::SystemT,
        r"fn(n: nat) { rec n + 1 -> nat -> nat { 0 => succ, succ(x) with y => fn(m: nat) { y(x) } } }",
    ),
];

const EXTRAS: &str = r#"_ 99999999999999999999 1e999 0.2.3 0u8 0x1f b"b" 'x' r#fn größe self Self begin mut = && ! $ ? ~ 'a ::"#;

fn tokens(source: &str) -> Vec<TokenTree> {
    source.parse::<TokenStream>().unwrap().into_iter().collect()
}

fn every_token(stream: Vec<TokenTree>, found: &mut Vec<TokenTree>) {
    for token in stream {
        if let TokenTree::Group(group) = &token {
            every_token(group.stream().into_iter().collect(), found);
        }
        found.push(token);
    }
}

/// Drops, inserts, replaces or regroups about one token in `odds`.
fn mutated(
    stream: Vec<TokenTree>,
    pool: &[TokenTree],
    odds: usize,
    random: &mut Rng,
) -> TokenStream {
    let delimiters =
        [Delimiter::Brace, Delimiter::Bracket, Delimiter::Parenthesis, Delimiter::None];
    let mut result = TokenStream::new();
    for mut token in stream {
        if let TokenTree::Group(group) = &token {
            token = Group::new(
                group.delimiter(),
                mutated(group.stream().into_iter().collect(), pool, odds, random),
            )
            .into();
        }
        let other = pool[random.usize(..pool.len())].clone();
        result.extend(match random.usize(..odds * 4) {
            0 => vec![],
            1 => vec![other, token],
            2 => vec![other],
            3 => vec![Group::new(delimiters[random.usize(..4)], token.into()).into()],
            _ => vec![token],
        });
    }
    result
}

fn expand(dialect: Dialect, program: &TokenStream) -> String {
    let dialect: TokenStream = dialect.marker().parse().unwrap();
    entry::phrase(quote!(library, #dialect, #program)).to_string()
}

#[test]
fn the_seed_programs_expand_without_error() {
    for (dialect, source) in PROGRAMS {
        let expansion = expand(*dialect, &source.parse().unwrap());
        assert!(!expansion.contains("compile_error"), "{expansion}");
    }
}

#[test]
fn names_and_splices_outlive_a_syntax_error() {
    let source = "new x: int = #first +; type T = #(Type) ?; x = #(second()); x := #third";
    let expansion = expand(Dialect::Scir, &source.parse().unwrap());
    assert_eq!(expansion.matches("compile_error").count(), 3, "{expansion}");
    assert_eq!(expansion.matches("__identifier").count(), 3, "{expansion}");
    assert!(["first", "second", "third"].iter().all(|it| expansion.contains(it)), "{expansion}");
    assert!(!expansion.contains("Type"), "{expansion}");
}

#[test]
fn no_tokens_make_a_macro_panic() {
    let rounds: u64 = std::env::var("FUZZ_ROUNDS").map_or(3000, |it| it.parse().unwrap());
    let mut pool = tokens(EXTRAS);
    PROGRAMS.iter().for_each(|(_, source)| every_token(tokens(source), &mut pool));
    let mut accepted = 0;
    for seed in 0..rounds {
        let mut random = Rng::with_seed(seed);
        let (own, source) = PROGRAMS[random.usize(..PROGRAMS.len())];
        let dialect = Dialect::ALL.get(random.usize(..20)).copied().unwrap_or(own);
        let program =
            mutated(tokens(source), &pool, [2, 30, 200, 200][random.usize(..4)], &mut random);
        let expansion = expand(dialect, &program);
        assert!(
            expansion.contains("compile_error") || expansion.contains("__private"),
            "seed {seed}: {expansion}"
        );
        accepted += u64::from(!expansion.contains("compile_error"));

        let soup: TokenStream =
            (0..random.usize(..6)).map(|_| pool[random.usize(..pool.len())].clone()).collect();
        expand(dialect, &soup);
        assert!(!entry::phrase_type(quote!(library, #soup)).is_empty(), "seed {seed}");
        entry::identifiers(quote!(library, (Scir), #soup));
    }
    assert!(accepted > rounds / 50, "too few mutants reach the emitter: {accepted}");
}

#[test]
fn endless_nesting_meets_the_limit() {
    let repeated = [
        "-",
        "not ",
        "1 + ",
        "val x = 1; ",
        "if true { 1 } else ",
        "fn(x: int) { 1 }(1) + ",
        "'a(1).b + ",
    ];
    let chains = repeated.map(|part| part.repeat(5000) + "{ 1 }");
    let others = [
        "(".repeat(400) + "1" + &")".repeat(400),
        "succ".to_owned() + &"(1)".repeat(5000),
        format!("fn(f: {}int) {{ 1 }}", "int -> ".repeat(5000)),
    ];
    for source in chains.into_iter().chain(others) {
        // rustc gives a macro as much stack as this.
        let thread = std::thread::Builder::new().stack_size(8 << 20);
        let expansion = thread
            .spawn(move || expand(Dialect::Scir, &source.parse().unwrap()))
            .unwrap()
            .join()
            .unwrap();
        assert!(expansion.contains("past the limit"), "{expansion}");
    }
}
