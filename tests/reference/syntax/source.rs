//! Source text. Every compound phrase is bracketed, so precedence never matters.

use super::{
    Adapter, Declaration, Dialect, Feature, Interface, Literal, Module, Name, Over, Parameter,
    Phrase, Procedure, Range, Subscript, Sweep, Ty, TypeParameter, angled, listed,
};

#[derive(Clone, Copy)]
pub struct Printer(pub Dialect);

fn literal(value: &Literal) -> String {
    match value {
        Literal::Int(n @ ..0, suffix) => format!("({n}{})", suffix.unwrap_or("")),
        Literal::Int(n @ 100.., suffix) if n % 2 == 1 => format!("{n:#x}{}", suffix.unwrap_or("")),
        Literal::Int(n, suffix) => format!("{n}{}", suffix.unwrap_or("")),
        Literal::Real(x, suffix) => format!("{x:?}{}", suffix.unwrap_or("")),
        Literal::Bool(truth) => truth.to_string(),
        Literal::Char(letter) => format!("{letter:?}"),
        Literal::Str(text) => format!("{text:?}"),
        Literal::Unit => "()".into(),
        Literal::Rust(path) => format!("#({path})"),
    }
}

fn parameters(parameters: &[Parameter]) -> String {
    listed(parameters, |it| {
        format!("{}{}: {}", if it.is_val { "val " } else { "" }, it.name, it.of)
    })
}

fn type_parameters(parameters: &[TypeParameter]) -> String {
    angled("", parameters, TypeParameter::to_string)
}

impl Printer {
    /// The macro call, on one line.
    pub fn program(self, phrase: &Phrase) -> String {
        format!("{}! {{ {} }}", self.0.word(), self.items(phrase))
    }

    /// The phrase as the inside of a block.
    fn items(self, phrase: &Phrase) -> String {
        match phrase {
            Phrase::Declare(first, rest) => {
                format!("{}; {}", self.declaration(first), self.items(rest))
            }
            Phrase::Sequence(first, rest) => format!("{}; {}", self.loose(first), self.items(rest)),
            other => self.loose(other),
        }
    }

    fn block(self, phrase: &Phrase) -> String {
        format!("{{ {} }}", self.items(phrase))
    }

    fn optional(self, prefix: &str, phrase: Option<&Phrase>) -> String {
        phrase.map_or(String::new(), |it| format!(" {prefix} {}", self.tight(it)))
    }

    /// The phrase as an operand.
    fn tight(self, phrase: &Phrase) -> String {
        use Phrase::*;
        match phrase {
            Name(name @ ("break" | "continue"), _) => format!("({name})"),
            Literal(_) | Name(..) | Primitive(_) | Log | Slice(_) | Boxed(..) | Skip | Call(..)
            | Select(..) | Index(..) | Subscripted(..) | Pair(..) => self.loose(phrase),
            _ => format!("({})", self.loose(phrase)),
        }
    }

    /// The phrase before a `.`, which after a number would be a decimal point.
    fn dotted(self, phrase: &Phrase) -> String {
        match phrase {
            Phrase::Literal(value) => format!("({})", literal(value)),
            other => self.tight(other),
        }
    }

    fn loose(self, phrase: &Phrase) -> String {
        use Phrase as P;
        let (tight, loose, block) =
            (|it: &P| self.tight(it), |it: &P| self.loose(it), |it: &P| self.block(it));
        match phrase {
            P::Literal(value) => literal(value),
            P::Name(name, types) => format!("{name}{}", angled("::", types, Ty::to_string)),
            P::Primitive(name) => (*name).into(),
            P::Log => "#log".into(),
            P::Slice(values) => format!("#(Vec::<i64>::from({values:?}))"),
            P::Boxed(closed, of) => {
                format!("#({}.boxed::<{}>())", self.program(closed), self.0.rust_type(of))
            }
            P::Binary(operator, a, b) => format!("{} {operator} {}", tight(a), tight(b)),
            P::Not(a) => format!("not {}", if let P::Not(_) = **a { loose(a) } else { tight(a) }),
            P::Negate(a) => format!("-({})", loose(a)),
            P::If(test, a, None) => format!("if {} {}", tight(test), block(a)),
            P::If(test, a, Some(b)) => format!("if {} {} else {}", tight(test), block(a), block(b)),
            P::As(a, of) => format!("{} as {of}", tight(a)),
            P::Declare(..) | P::Sequence(..) => block(phrase),
            P::Block(inner) => block(inner),
            P::Seq(elements) => format!("seq![{}]", listed(elements, loose)),
            P::Compound(meaning) => self.compound(meaning).unwrap_or_else(|| loose(meaning)),
            P::Return(value) => format!("return{}", self.optional("", value.as_deref())),
            P::Fn(names, body) => match &**body {
                P::Cmd(command) => format!("proc({}) {}", parameters(names), block(command)),
                _ => format!("fn({}) {}", parameters(names), block(body)),
            },
            P::Call(f, arguments) => format!("{}({})", tight(f), listed(arguments, loose)),
            P::Generic(variable, names, body) => {
                format!("fn<{variable}>({}) {}", parameters(names), block(body))
            }
            P::Instantiate(a, of) => format!("({})::<{of}>", loose(a)),
            P::Package(module, of) => format!("{module} as {of}"),
            P::Inspect(of, a) => format!("inspect::<{of}>({})", loose(a)),
            P::Promote(a) => format!("promote({})", loose(a)),
            P::Rec(a) => format!("rec({})", loose(a)),
            P::Pair(a, b) => format!("({}, {})", loose(a), loose(b)),
            P::Disjoint(a, b) => format!("[{}, {}]", loose(a), loose(b)),
            P::Project(a, side) => format!("{}.{side}", self.dotted(a)),
            P::Record { fields, in_series } => {
                let fields: Vec<_> =
                    fields.iter().map(|(label, it)| format!("{label} = {}", loose(it))).collect();
                format!("record {{ {} }}", fields.join(if *in_series { "; " } else { ", " }))
            }
            P::Select(a, label) => format!("{}.{label}", self.dotted(a)),
            P::Variant(label, a) => format!("'{label}({})", loose(a)),
            P::Case(a, arms) => {
                format!(
                    "case {} {{ {} }}",
                    tight(a),
                    listed(arms, |it| format!("{} => {}", it.pattern, loose(&it.body)))
                )
            }
            P::Dynamic(a) => format!("dynamic({})", loose(a)),
            P::Narrow(of, a) => format!("narrow::<{of}>({})", loose(a)),
            P::Skip => "skip".into(),
            P::Parallel(a, b) => format!("{} || {}", tight(a), tight(b)),
            P::Assign(a, b) => format!("{} := {}", tight(a), tight(b)),
            P::Deref(a) => format!("deref({})", loose(a)),
            P::While(test, body) => format!("while {} {}", tight(test), block(body)),
            P::For { counter, range, body } => {
                format!("for {counter} in {} {}", self.range(range), block(body))
            }
            P::ForEach { item, items, body } => {
                format!("for {item} in {} {}", tight(items), block(body))
            }
            P::Do { result, of, initial, body } => {
                format!(
                    "do {result}: {of}{} {}",
                    self.optional("=", initial.as_deref()),
                    block(body)
                )
            }
            P::Loop(body) => format!("loop {}", block(body)),
            P::Try { exception, of, body, payload, handler, gives } => {
                let whole = format!(
                    "try {exception}: {of} {} catch {payload} {}",
                    block(body),
                    block(handler)
                );
                gives.as_ref().map_or(whole.clone(), |it| format!("({whole}) as {it}"))
            }
            P::Raise(a, b) => format!("raise {}({})", tight(a), loose(b)),
            P::Index(a, b) => format!("{}[{}]", tight(a), tight(b)),
            P::Len(a) => format!("len({})", loose(a)),
            P::Subscripted(a, subscripts) => format!("{}{}", tight(a), self.subscripts(subscripts)),
            P::Extent(a, b) => format!("len({}, {})", loose(a), loose(b)),
            P::Sweep(sweep) => self.sweep(sweep),
            P::Contribution(it) => format!(
                "{}{} {}= {}",
                it.target,
                self.subscripts(&it.subscripts),
                it.operator,
                tight(&it.value)
            ),
            P::Split { array, at, halves: [x, y], body } => {
                format!("split {} at {} into {x}, {y} {}", tight(array), tight(at), block(body))
            }
            P::ParFor { index, part, array, width, body } => {
                let width = self.optional("by", width.as_deref());
                format!("par for ({index}, {part}) in {}{width} {}", tight(array), block(body))
            }
            P::Ret(a) => format!("ret {}", tight(a)),
            P::Cmd(a) => format!("cmd {}", block(a)),
            P::Activate(a) => {
                format!("{} {}", if let P::Call(..) = **a { "call" } else { "do" }, tight(a))
            }
            P::Reference(name) => format!("&{name}"),
            P::Get(a) => match **a {
                P::Reference(name) => format!("@{name}"),
                _ => format!("* {}", tight(a)),
            },
            P::Set(a, b) => match **a {
                P::Reference(name) => format!("{name} := {}", tight(b)),
                _ => format!("* {} := {}", tight(a), tight(b)),
            },
            P::Same(a, b) => format!("same({}, {})", loose(a), loose(b)),
            P::Recursor { number, of, zero, names: [x, y], step } => {
                format!(
                    "rec {} -> {of} {{ 0 => {}, succ({x}) with {y} => {} }}",
                    tight(number),
                    tight(zero),
                    tight(step)
                )
            }
            P::Tab(index, a, b) => format!("tab {index} in {} {}", tight(a), block(b)),
            P::Map(item, a, b) => format!("map {item} in {} {}", tight(a), block(b)),
            P::Handle(a, name, b) => format!("try {} catch {name} {}", block(a), block(b)),
            P::Letcc(name, of, body) => format!("letcc {name}: {of} {}", block(body)),
            P::Control(name, of, arguments) => match (*name, &arguments[..]) {
                ("acc", _) => "acc".into(),
                ("spawn", [P::Cmd(command)]) => format!("spawn {}", block(command)),
                _ => format!(
                    "{name}{}({})",
                    angled("::", of.as_slice(), Ty::to_string),
                    listed(arguments, loose)
                ),
            },
            P::Benign(a) => format!("benign {}", block(a)),
            P::Susp(None, a) => format!("susp {}", block(a)),
            P::Susp(Some((name, of)), a) => format!("susp {name}: {of} {}", block(a)),
            P::Stream { name, state, head, next } => format!(
                "stream {name} = {} {{ hd => {}, tl => {} }}",
                tight(state),
                loose(head),
                loose(next)
            ),
            P::Visit(site, a) => format!("at {site} {}", block(a)),
            P::Located(site, none, a) if none.is_empty() => format!("cmd[{site}] {}", block(a)),
            P::Located(site, names, a) => {
                format!("proc[{site}]({}) {}", parameters(names), block(a))
            }
        }
    }

    fn subscripts(self, subscripts: &[Subscript]) -> String {
        let bound = |it: &Option<Phrase>| it.as_ref().map_or(String::new(), |it| self.tight(it));
        let list = listed(subscripts, |it| match it {
            Subscript::At(position) => self.tight(position),
            Subscript::Range(from, to) => format!("{} .. {}", bound(from), bound(to)),
        });
        if list.is_empty() { list } else { format!("[{list}]") }
    }

    fn sweep(self, Sweep { counter, over, claims, reductions, body }: &Sweep) -> String {
        let head = match over {
            Over::Range { from, to, is_inclusive } => {
                format!(
                    "{counter} in {} ..{} {}",
                    self.tight(from),
                    if *is_inclusive { "=" } else { "" },
                    self.tight(to)
                )
            }
            Over::Array { part, array, width } => {
                format!(
                    "({counter}, {part}) in {}{}",
                    self.tight(array),
                    self.optional("by", width.as_ref())
                )
            }
        };
        let claims = listed(claims, |it| {
            format!(
                "{}{} = {}{}",
                if it.is_val { "val " } else { "" },
                it.name,
                self.tight(&it.array),
                self.subscripts(&it.subscripts)
            )
        });
        let reductions = listed(reductions, |(operator, target)| format!("{operator}: {target}"));
        let claims = if claims.is_empty() { claims } else { format!(" with {claims}") };
        let reductions =
            if reductions.is_empty() { reductions } else { format!(" reduce({reductions})") };
        format!("par for {head}{claims}{reductions} {}", self.block(body))
    }

    fn range(self, Range { from, to, is_inclusive, adapters }: &Range) -> String {
        let dots = if *is_inclusive { "..=" } else { ".." };
        let plain = format!("{} {dots} {}", self.tight(from), self.tight(to));
        let adapter = |it: &Adapter| match it {
            Adapter::Reversed => ".rev()".into(),
            Adapter::Step(step) => format!(".step_by({})", self.loose(step)),
        };
        let adapters: String = adapters.iter().map(adapter).collect();
        if adapters.is_empty() { plain } else { format!("({plain}){adapters}") }
    }

    /// `P op= E` for `P := P op E`, or by value for `old <- *P; *P := old op E`.
    fn compound(self, meaning: &Phrase) -> Option<String> {
        use Phrase as P;
        let (target, old, value) = match meaning {
            P::Assign(target, value) => (self.tight(target), self.tight(target), value),
            P::Declare(read, write) => {
                let (Declaration::Bind(old, P::Get(from)), P::Set(to, value)) = (&**read, &**write)
                else {
                    return None;
                };
                let target = match (&**from, &**to) {
                    (P::Reference(from), P::Reference(to)) if from == to => (*to).into(),
                    (P::Name(from, _), P::Name(to, _)) if from == to => format!("* {to}"),
                    _ => return None,
                };
                (self.loose(value).matches(old).count() == 1)
                    .then(|| (target, (*old).into(), value))?
            }
            _ => return None,
        };
        let (operator, left, right) = match &**value {
            P::Binary(operator, left, right) => (*operator, &**left, &**right),
            P::Call(function, arguments) => match (&**function, &arguments[..]) {
                (P::Name(name, _) | P::Primitive(name), [left, right])
                    if self.tight(function) == *name =>
                {
                    (*name, left, right)
                }
                _ => return None,
            },
            _ => return None,
        };
        let is_allowed = !["==", "!=", "<", "<=", ">", ">=", "and", "or"].contains(&operator);
        (is_allowed && self.tight(left) == old)
            .then(|| format!("{target} {operator}= {}", self.tight(right)))
    }

    /// `x = P`, or `x: A = P` for a conversion.
    fn named(self, name: Name, symbol: &str, phrase: &Phrase) -> String {
        match phrase {
            Phrase::As(inner, of) => {
                format!("{name}: {of} {symbol} {}", self.loose(inner))
            }
            other => format!("{name} {symbol} {}", self.loose(other)),
        }
    }

    fn declaration(self, declaration: &Declaration) -> String {
        use Declaration as D;
        let names = |names: &[Name]| angled("", names, Name::to_string);
        match declaration {
            D::New { name, length, of, initial } => {
                let length =
                    length.as_ref().map_or(String::new(), |it| format!("[{}]", self.tight(it)));
                format!("new {name}{length}: {of}{}", self.optional("=", initial.as_ref()))
            }
            D::NewGrid { name, extents, of, initial } => {
                format!(
                    "new {name}[{}]: {of}{}",
                    listed(extents, |it| self.tight(it)),
                    self.optional("=", initial.as_ref())
                )
            }
            D::Val(name, value) => format!("val {}", self.named(name, "=", value)),
            D::Let(name, definition) => format!("let {}", self.named(name, "=", definition)),
            D::LetParts([x, y], pair) => format!("let [{x}, {y}] = {}", self.loose(pair)),
            D::Proc(procedure) => self.procedure(procedure),
            D::Mutual(group) => {
                group.iter().map(|it| self.procedure(it)).collect::<Vec<_>>().join(" and ")
            }
            D::Open(record) => format!("open {}", self.tight(record)),
            D::Import(record) => format!("import {}", self.tight(record)),
            D::LetFields(labels, record) => {
                format!("let {{{}}} = {}", labels.join(", "), self.loose(record))
            }
            D::Type(name, parameters, of) => format!("type {name}{} = {of}", names(parameters)),
            D::Interface(Interface { name, parameters, abstracts, fields }) => {
                let types = abstracts.iter().map(|name| format!("type {name}"));
                let values = fields.iter().map(|(label, of)| format!("{label}: {of}"));
                let members: Vec<_> = types.chain(values).collect();
                format!("interface {name}{} {{ {} }}", names(parameters), members.join("; "))
            }
            D::Module(module) => self.module(module),
            D::Instance { name, functor, types, modules } => {
                let modules = if modules.is_empty() {
                    String::new()
                } else {
                    format!("({})", modules.join(", "))
                };
                format!("module {name} = {functor}{}{modules}", angled("::", types, Ty::to_string))
            }
            D::Opening(name, of, package) => {
                format!("module {name}: {of} = {}", self.loose(package))
            }
            D::Bind(name, command) => format!("{name} <- {}", self.loose(command)),
            D::Dcl(name, value) => format!("dcl {}", self.named(name, ":=", value)),
            D::Site(name) => format!("site {name}"),
            D::Par([(x, a), (y, b)]) => {
                format!("par {x} = {}, {y} = {}", self.loose(a), self.loose(b))
            }
        }
    }

    fn procedure(self, it: &Procedure) -> String {
        let (word, result, body) = match (it.site(), &it.result, &it.body) {
            (_, result, body) if self.0.has(Feature::ByName) => ("proc".into(), result, body),
            (_, Ty::Cmd(result), Phrase::Cmd(body)) => ("proc".into(), &**result, &**body),
            (Some(site), Ty::Cmd(result), Phrase::Located(.., body)) => {
                (format!("proc[{site}]"), &**result, &**body)
            }
            (_, result, body) => ("fn".into(), result, body),
        };
        let (types, values) = (type_parameters(&it.type_parameters), parameters(&it.parameters));
        format!("{word} {}{types}({values}) -> {result} {}", it.name, self.block(body))
    }

    fn module(self, it: &Module) -> String {
        let modules = match it.parameters.as_slice() {
            [] => String::new(),
            modules => format!("({})", parameters(modules)),
        };
        let body: Vec<_> = it.body.iter().map(|member| self.declaration(member)).collect();
        let types = type_parameters(&it.type_parameters);
        format!("module {}{types}{modules} : {} {{ {}; }}", it.name, it.interface, body.join("; "))
    }
}
