//! The source form of each construct, and the name of its rule.

use crate::context::Name;
use crate::label::{Label, text_of};
use crate::literal::Valued;
use crate::logic::Bool;
use crate::operator::{Operator, Primitive, RangeOrder, UnaryFunction};
use crate::terms::combinator::Named as Spelled;
use crate::terms::rebuild::{Abbreviates, Named, Uncopied};
use crate::terms::*;
use crate::types::{Structure, Type, kind};
use std::fmt::{self, Display, Formatter};

// How tightly each form binds. The operators lie between `AND` and `PREFIX`.
const DECLARATION: u8 = 0;
const SEQUENCE: u8 = 1;
const PARALLEL: u8 = 2;
const STATEMENT: u8 = 3;
const OR: u8 = 4;
const AND: u8 = 5;
const PREFIX: u8 = 13;
const ATOM: u8 = 14;

pub struct Syntax {
    pub rule: &'static str,
    pub text: String,
    level: u8,
    /// In the order of the rule's premises.
    pub parts: Vec<Syntax>,
}

impl Syntax {
    /// The text, bracketed if it binds less tightly than `level`.
    fn at(&self, level: u8) -> String {
        match self.level {
            own if own >= level => self.text.clone(),
            DECLARATION | SEQUENCE => format!("{{ {self} }}"),
            _ => format!("({self})"),
        }
    }

    /// The rest of a list of subscripts or clauses after a separator, unless it is the `()` at the end.
    fn after(&self, separator: &str) -> String {
        if self.rule == "constant" { String::new() } else { format!("{separator}{self}") }
    }

    /// What a reference is to: `*E`, or for `&a` the name with a sign in front.
    fn dereferenced(&self, sign: &str) -> String {
        if self.rule == "ref" {
            format!("{sign}{}", self.parts[0])
        } else {
            format!("*{}", self.at(PREFIX))
        }
    }

    /// The ` = E` of a declaration, unless the value was left out.
    fn initialiser(&self) -> String {
        if self.rule == "initial" { String::new() } else { format!(" = {}", self.at(OR)) }
    }
}

impl Display for Syntax {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

fn wrapped(wraps: bool, text: String) -> String {
    if wraps { format!("wrapping({text})") } else { text }
}

pub trait Printed {
    fn syntax(&self) -> Syntax;
}

/// `Term<static parameters>(parts; other field): rule, level, format arguments;`
macro_rules! printed {
    ($($name:ident<$($param:ident $(: $bound:ident)?),*>($($part:ident: $of:ident),* $(; $field:ident: $other:ident $(: $needs:ident)?)?):
       $rule:expr, $level:expr, $($format:expr),+;)*) => {$(
        impl<$($param $(: $bound)?,)* $($of: Printed,)* $($other $(: $needs)?)?> Printed for $name<$($param,)* $($of,)* $($other)?> {
            fn syntax(&self) -> Syntax {
                let Self($($part,)* $($field,)? _) = self;
                $(let $part: Syntax = $part.syntax();)*
                Syntax { rule: $rule, text: format!($($format),+), level: $level, parts: vec![$($part),*] }
            }
        }
    )*};
}

mod heap;

printed! {
    Mention<X: Name>(): "identifier", ATOM, "{}", X::TEXT;
    Lambda<X: Name, T: Type>(p: P): "fn", STATEMENT, "fn({}: {}) {{ {} }}", X::TEXT, T::written(), p;
    ValLambda<X: Name, T: Type>(p: P): "fn", STATEMENT, "fn(val {}: {}) {{ {} }}", X::TEXT, T::written(), p;
    Application<T, Free>(p: P, q: Q): "apply", ATOM, "{}({})", p.at(ATOM), q.at(PARALLEL);
    Call<T, Free, Gives>(p: P, q: Q; _site: S): "apply", ATOM, "{}({})", p.at(ATOM), q.at(PARALLEL);
    Pairing<IsDisjoint: Bool, T>(p: P, q: Q): if IsDisjoint::VALUE { "disjoint" } else { "pair" }, ATOM,
        "{}{}, {}{}", if IsDisjoint::VALUE { '[' } else { '(' }, p.at(PARALLEL), q.at(PARALLEL),
        if IsDisjoint::VALUE { ']' } else { ')' };
    Projection<IsSecond: Bool, T>(p: P): "project", ATOM, "{}.{}", p.at(ATOM), u8::from(IsSecond::VALUE);
    Promotion<>(p: P): "promote", ATOM, "promote({})", p.at(PARALLEL);
    Fix<T, Free>(p: P; _site: S): "rec", ATOM, "rec({})", p.at(PARALLEL);
    Recursion<X: Name, T, Free>(p: P; _site: S): "proc", STATEMENT, "proc {} {{ {} }}", X::TEXT, p;
    Recursor<X: Name, Y: Name, T: Type, Free>(e: E, p: P, q: Q; _site: S): "recursor", STATEMENT,
        "rec {} -> {} {{ 0 => {}, succ({}) with {} => {} }}", e.at(OR), T::written(), p.at(STATEMENT), X::TEXT, Y::TEXT, q.at(STATEMENT);

    Let<X: Name, T, Free, IsShared>(p: P, q: Q): "let", DECLARATION, "let {} = {}; {}", X::TEXT, p.at(PARALLEL), q;
    LetParts<X: Name, Y: Name, T, Free>(p: P, q: Q): "let", DECLARATION,
        "let [{}, {}] = {}; {}", X::TEXT, Y::TEXT, p.at(PARALLEL), q;
    Val<X: Name, T>(e: E, p: P): "val", DECLARATION, "val {} = {}; {}", X::TEXT, e.at(STATEMENT), p;

    Constant<>(; value: V: Valued): "constant", if value.written().starts_with('-') { PREFIX } else { ATOM },
        "{}", value.written();
    Initial<T: Type>(): "initial", ATOM, "initial::<{}>", T::written();
    Binary<Op: Operator, T>(e: E, f: F; _site: S): Op::SYMBOL, Op::LEVEL.filter(|_| !Op::WRAPS).unwrap_or(ATOM),
        "{}", wrapped(Op::WRAPS, match Op::LEVEL {
            Some(level) => format!("{} {} {}", e.at(level + u8::from(Op::Compares::VALUE)), Op::SYMBOL, f.at(level + 1)),
            None => format!("{}({}, {})", Op::SYMBOL, e.at(OR), f.at(OR)),
        });
    Unary<F: UnaryFunction, In, Out, How>(e: E; _site: S): F::NAME, if F::NAME == "-" { PREFIX } else { ATOM },
        "{}", wrapped(F::WRAPS, if F::NAME == "-" { format!("-{}", e.at(ATOM)) } else { format!("{}({})", F::written(), e.at(OR)) });
    Inspection<T, How>(e: E; _site: S): "dbg", ATOM, "dbg({})", e.at(OR);
    Connective<IsOr: Bool>(e: E, f: F): if IsOr::VALUE { "or" } else { "and" }, if IsOr::VALUE { OR } else { AND },
        "{} {} {}", e.at(AND), if IsOr::VALUE { "or" } else { "and" }, f.at(AND);
    Complement<>(e: E): "not", AND, "not {}", e.at(AND + 1);
    Conditional<>(e: E, p: P, q: Q): "if", STATEMENT, "if {} {{ {} }} else {{ {} }}", e.at(OR), p, q;
    Predefined<F: Primitive>(; _site: S): "constant", ATOM, "{}", F::NAME;
    Dereference<>(p: P): "deref", ATOM, "deref({})", p.at(PARALLEL);
    Combinator<Which: Spelled, T>(): "constant", ATOM, "{}", Which::NAME;

    Skip<>(): "skip", ATOM, "skip";
    Sequence<>(c: C, d: D): ";", d.level.min(SEQUENCE), "{}; {}", c.at(SEQUENCE), d;
    Assignment<T>(p: P, e: E): ":=", STATEMENT, "{} := {}", p.at(OR), e.at(OR);
    New<X: Name, T: Type>(e: E, c: C): "new", DECLARATION, "new {}: {}{}; {}", X::TEXT, T::written(), e.initialiser(), c;
    Do<X: Name, T: Type>(e: E, c: C): "do", ATOM, "do {}: {}{} {{ {} }}", X::TEXT, T::written(), e.initialiser(), c;
    While<>(e: E, c: C): "while", STATEMENT, "while {} {{ {} }}", e.at(OR), c;
    For<X: Name, Free>(e: E, f: F, c: C): "for", STATEMENT, "for {} in {}..{} {{ {} }}", X::TEXT, e.at(OR), f.at(OR), c;
    ForRange<X: Name, Counter, Stride, Order: RangeOrder, Free>(e: E, f: F, k: K, c: C; _site: S): "for", STATEMENT,
        "for {} in {} {{ {} }}", X::TEXT, Order::written(&e.at(OR), &f.at(OR), &k.at(OR)), c;
    ForEach<X: Name, Over, T, Free>(p: P, c: C): "for", STATEMENT, "for {} in {} {{ {} }}", X::TEXT, p.at(OR), c;
    Assertion<>(e: E, f: F; _site: S): "assert", ATOM, "assert({}, {})", e.at(OR), f.at(OR);
    Parallel<FreeA, FreeB>(c: C, d: D): "||", PARALLEL, "{} || {}", c.at(PARALLEL), d.at(PARALLEL);
    Loop<X>(c: C): "loop", STATEMENT, "loop {{ {} }}", c;
    Try<X: Name, Y: Name, T: Type>(c: C, d: D): "try", STATEMENT,
        "try {}: {} {{ {} }} catch {} {{ {} }}", X::TEXT, T::written(), c, Y::TEXT, d;
    Raise<T>(p: P, e: E): "raise", STATEMENT, "raise {}({})", p.at(ATOM), e.at(OR);
    Escape<X: Name, T>(c: C; _site: S): "escape", STATEMENT, "escape {} {{ {} }}", X::TEXT, c;
    Leave<>(k: K, p: P): "leave", STATEMENT, "leave {}({})", k.at(ATOM), p.at(PARALLEL);

    NewArray<X: Name, T: Type>(e: E, f: F, c: C; _site: S): "new", DECLARATION,
        "new {}[{}]: {}{}; {}", X::TEXT, e.at(OR), T::written(), f.initialiser(), c;
    Index<How>(p: P, e: E; _site: S): "index", ATOM, "{}[{}]", p.at(ATOM), e.at(OR);
    Length<>(p: P): "len", ATOM, "len({})", p.at(OR);
    Split<X: Name, Y: Name>(p: P, e: E, c: C; _site: S): "split", STATEMENT,
        "split {} at {} into {}, {} {{ {} }}", p.at(OR), e.at(OR), X::TEXT, Y::TEXT, c;
    ParFor<I: Name, X: Name, Free>(p: P, c: C): "par for", STATEMENT,
        "par for ({}, {}) in {} {{ {} }}", I::TEXT, X::TEXT, p.at(OR), c;
    ParChunks<I: Name, X: Name, Free>(p: P, e: E, c: C; _site: S): "par for", STATEMENT,
        "par for ({}, {}) in {} by {} {{ {} }}", I::TEXT, X::TEXT, p.at(OR), e.at(OR), c;

    ChunkWidth<>(p: P, e: E; _site: S): "width", ATOM, "width({}, {})", p.at(OR), e.at(OR);

    Position<>(e: E, s: L): "subscripts", ATOM, "{}{}", e.at(OR), s.after(", ");
    Between<>(e: E, f: F, s: L): "subscripts", ATOM, "{}..{}{}", e.at(OR), f.at(OR), s.after(", ");
    Onwards<>(e: E, s: L): "subscripts", ATOM, "{}..{}", e.at(OR), s.after(", ");
    NewGrid<X: Name, T: Type>(s: L, f: F, c: C; _site: S): "new", DECLARATION,
        "new {}[{}]: {}{}; {}", X::TEXT, s, T::written(), f.initialiser(), c;
    Cell<>(p: P, s: L; _site: S): "index", ATOM, "{}[{}]", p.at(ATOM), s;
    Serial<>(p: P, s: L; _site: S): "serial", ATOM, "serial({}[{}])", p.at(ATOM), s;
    Extent<Rank>(p: P, e: E; _site: S): "len", ATOM, "len({}, {})", p.at(OR), e.at(OR);
    Part<X: Name>(p: P, s: L, q: Q; _site: S): "part", DECLARATION, "part {} = {}[{}]; {}", X::TEXT, p.at(ATOM), s, q;

    ParRange<I: Name, Counter, Order: RangeOrder, Free>(e: E, f: F, r: R): "par for", STATEMENT,
        "par for {} in {} {}", I::TEXT, Order::written(&e.at(OR), &f.at(OR), ""), r;
    Round<>(l: L, p: P): "round", ATOM, "{}", format!("{} {{ {} }}", l.after(""), p).trim_start();
    Claim<Writes: Bool>(p: P, s: L, r: R; _site: S): "claim", ATOM,
        "with {}{}[{}]{}", if Writes::VALUE { "" } else { "val " }, p.at(ATOM), s, r.after(" ");
    Reduction<T, Into>(p: P, f: F, r: R; _site: S): "reduce", ATOM, "reduce({}: {}){}", f, p.at(OR), r.after(" ");
    Rereduction<T, Into>(p: P, q: Q, f: F, r: R; _site: S): "reduce", ATOM, "reduce({}: {}){}", f, q.at(OR), r.after(" ");

    Singleton<T>(e: E): "seq", ATOM, "seq![{}]", e.at(OR);
    Snapshot<T>(p: P): "seq", ATOM, "seq({})", p.at(OR);
    Push<T>(p: P, e: E): "push", ATOM, "push({}, {})", p.at(OR), e.at(OR);
    Pop<T>(p: P; _site: S): "pop", ATOM, "pop({})", p.at(OR);

    EmptyRecord<>(): "record", ATOM, "record {{}}";
    Extension<L: Label>(p: P, q: Q): "field", ATOM, "record {{ {} = {}{}", text_of::<L>(), p.at(PARALLEL),
        match q.text.strip_prefix("record {") {
            Some("}") => " }".to_owned(),
            Some(others) => format!(",{others}"),
            None => format!(", ..{} }}", q.at(ATOM)),
        };
    Selection<L: Label>(p: P): "select", ATOM, "{}.{}", p.at(ATOM), text_of::<L>();
    Component<L: Label, Whole, Field, How>(p: P): "component", ATOM, "{}.{}", p.at(ATOM), text_of::<L>();
    Unpacking<How>(p: P): "unpack", p.level, "{}", p;
    Packing<T: Type, How>(p: P): "pack", PREFIX, "{} as {}", p.at(ATOM), T::written();
    Variant<L: Label>(e: E): "variant", ATOM, "'{}({})", text_of::<L>(), e.at(OR);
    When<L: Label, X: Name, Y: Name, T, Payload>(e: E, p: P, q: Q): "case", STATEMENT,
        "case {} {{ '{}({}) => {}, {} => {} }}", e.at(OR), text_of::<L>(), X::TEXT, p.at(PARALLEL), Y::TEXT, q.at(PARALLEL);
    Only<L: Label, T, Payload>(e: E): "only", STATEMENT, "case {} {{ '{}(it) => it }}", e.at(OR), text_of::<L>();
    Injection<T>(e: E): "dynamic", ATOM, "dynamic({})", e.at(OR);
    Narrowing<T: Type, IsExact: Bool>(e: E): if IsExact::VALUE { "narrow" } else { "inspect" }, ATOM,
        "{}::<{}>({})", if IsExact::VALUE { "narrow" } else { "inspect" }, T::written(), e.at(OR);

    Generalization<T: Type>(p: P): "generalize", STATEMENT, "<{}> {}", T::written(), p.at(STATEMENT);
    Instantiation<T: Type>(p: P): "instantiate", ATOM, "{}::<{}>", p.at(ATOM), T::written();
    Sealing<T: Type>(p: P): "seal", ATOM, "seal::<{}>({})", T::written(), p.at(PARALLEL);
    Packaging<T: Type>(p: P): "package", ATOM, "package::<{}>({})", T::written(), p.at(PARALLEL);
    Unpackaging<X: Name, V>(p: P, q: Q): "module", DECLARATION, "module {} = {}; {}", X::TEXT, p.at(PARALLEL), q;

    StrictPair<T, U>(e: E, f: F): "pair", ATOM, "({}, {})", e.at(PARALLEL), f.at(PARALLEL);
    Encapsulation<>(m: M): "cmd", ATOM, "cmd {{ {} }}", m;
    Activation<>(e: E): "do", STATEMENT, "do {}", e.at(OR);
    Return<>(e: E): "ret", STATEMENT, "ret {}", e.at(OR);
    Bind<X: Name, T>(m: M, n: N): "bind", DECLARATION, "{} <- {}; {}", X::TEXT, m.at(STATEMENT), n;
    Then<T>(m: M, n: N): ";", n.level.min(SEQUENCE), "{}; {}", m.at(SEQUENCE), n;
    Declaration<X: Name, T>(e: E, m: M): "dcl", DECLARATION, "dcl {} := {}; {}", X::TEXT, e.at(OR), m;
    Reference<>(a: A): "ref", PREFIX, "&{}", a;
    Get<>(e: E): "get", STATEMENT, "{}", e.dereferenced("@");
    Set<T>(e: E, f: F): "set", STATEMENT, "{} := {}", e.dereferenced(""), f.at(OR);
    SameReference<>(e: E, f: F): "same", ATOM, "same({}, {})", e.at(OR), f.at(OR);
    ParBind<X: Name, Y: Name, T, U, FreeA, FreeB>(e: E, f: F, p: P): "par", DECLARATION,
        "par {} = {}, {} = {}; {}", X::TEXT, e.at(OR), Y::TEXT, f.at(OR), p;
    Forced<T>(p: P): "record", ATOM, "{}", p;
    Tabulation<X: Name, T, Free>(e: E, f: F; _site: S): "tab", STATEMENT, "tab {} in {} {{ {} }}", X::TEXT, e.at(OR), f;
    Mapping<X: Name, U, T, Free>(e: E, f: F; _site: S): "map", STATEMENT, "map {} in {} {{ {} }}", X::TEXT, e.at(OR), f;
    Generation<T: Type>(): "symbol", ATOM,
        "{}::<{}>()", if kind::is::<T, kind::Class>() { "class" } else { "fluid" }, T::Inner::written();
    Classification<T>(c: C, e: E): "mk", ATOM, "mk({}, {})", c.at(OR), e.at(OR);
    Declassification<T>(c: C, e: E): "isin", ATOM, "isin({}, {})", c.at(OR), e.at(OR);
    Put<U, T>(a: A, e: E, p: P): "put", ATOM, "put({}, {}, {})", a.at(OR), e.at(OR), p.at(STATEMENT);
    Lookup<T>(a: A; _site: S): "lookup", ATOM, "get({})", a.at(OR);
    Raising<T: Type>(e: E; _site: S): "raise", ATOM, "raise::<{}>({})", T::written(), e.at(OR);
    Handling<X: Name, T>(p: P, q: Q): "try", STATEMENT, "try {{ {} }} catch {} {{ {} }}", p, X::TEXT, q;
    Letcc<X: Name, T: Type>(p: P): "letcc", STATEMENT, "letcc {}: {} {{ {} }}", X::TEXT, T::written(), p;
    Throw<T: Type>(k: K, e: E): "throw", ATOM, "throw::<{}>({}, {})", T::written(), k.at(OR), e.at(OR);

    RustFunction<Signature>(; _function: F): "splice", ATOM, "#(…)";
    RustSlice<T>(; _values: Values): "splice", ATOM, "#(…)";
    Library<>(; _pointer: Pointer): "splice", ATOM, "#(…)";
}

macro_rules! unwrapped {
    ($([$($generics:tt)*] $wrapper:ty),*) => {$(
        impl<$($generics)*> Printed for $wrapper {
            fn syntax(&self) -> Syntax {
                self.0.syntax()
            }
        }
    )*};
}

unwrapped! {
    [F: Abbreviates<Term: Printed>] Named<F>,
    [P: Printed] Uncopied<P>
}
