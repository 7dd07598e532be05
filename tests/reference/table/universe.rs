//! The types of the table, as they are written.

use crate::checker::{Checker, Entry};
use crate::syntax::Ty::{self, *};
use crate::syntax::{
    Declaration, Dialect, Feature, HOME, Name, RUST_SITE, Spelling, TypeParameter,
};

pub struct Universe {
    /// Has the type variables, abstract types and aliases in scope.
    pub checker: Checker,
    /// Rust items that declare the same names.
    pub items: String,
    pub types: Vec<Ty>,
}

macro_rules! constructors {
    ($($one:ident $One:ident),*; $($two:ident $Two:ident),*) => {
        $(fn $one(part: &Ty) -> Ty { Ty::of($One, part.clone()) })*
        $(fn $two(first: &Ty, second: &Ty) -> Ty { Ty::of_two($Two, first.clone(), second.clone()) })*
    };
}

constructors! {
    seq Seq, var Var, acc Acc, array Array, view View, exception Exception, cmd Cmd, reference Ref, returns Returns, class Class, fluid Fluid, cont Cont,
    susp Susp, fut Fut, stream Stream, chan Chan, event Event;
    fun Fun, passive PassiveFun, pair Pair, disjoint Disjoint, arrow Arrow, product Product
}

macro_rules! row {
    ($kind:ident $($label:ident: $of:expr),*) => { $kind([$((stringify!($label), $of.clone())),*].into()) };
}

fn rec(name: Name, body: Ty) -> Ty {
    Rec(Spelling(name), body.into())
}

/// Two unions, and the one at which they meet.
fn unions() -> (Ty, Ty, Ty) {
    (row!(Union a: Unit), row!(Union b: Int), row!(Union a: Unit, b: Int))
}

/// A recursive type that mentions itself in that way, and the same with one more variant.
fn knots(around: impl Fn(&Ty) -> Ty) -> [Ty; 2] {
    let itself = around(&Ty::named("L"));
    [row!(Union a: Unit, b: itself), row!(Union a: Unit, b: itself, c: Int)].map(|it| rec("L", it))
}

fn binder(word: Name, name: Name, bound: Option<Ty>, body: &Ty) -> Ty {
    Binder(word, name, bound.map(Box::new), body.clone().into())
}

impl Universe {
    fn new(dialect: Dialect) -> Self {
        Self { checker: Checker::lenient(dialect), items: String::new(), types: Vec::new() }
    }

    /// The Rust type for a written type.
    pub fn rust(&self, written: &Ty) -> String {
        match written {
            Range("passive") => "AnyPassive".into(),
            Range(_) => "AnyPhrase".into(),
            Returns(of) if self.checker.dialect.has(Feature::Heap) => {
                format!("heap::Returns<{}>", self.rust(of))
            }
            Returns(of) => format!("Returns<{}>", self.rust(of)),
            Assignable(of) => format!("Assignable<{}>", self.rust(of)),
            _ => self.checker.dialect.rust_type(written),
        }
    }

    fn alias(&mut self, name: Name, parameters: &[Name], definition: Ty) -> Ty {
        self.items +=
            &format!("type {name}<{}> = {};\n", parameters.join(", "), self.rust(&definition));
        self.checker.enter(&Declaration::Type(name, parameters.to_vec(), definition)).unwrap();
        Ty::named(name)
    }

    fn variable(&mut self, name: Name, bound: Option<&Ty>) -> Ty {
        let rust = bound.map_or("ty!(_)".into(), |it| self.rust(it));
        // Short labels are quicker to compare.
        let label = char::from(b'A' + self.checker.scope.len() as u8);
        self.items += &format!("type {name} = TypeVar<label!({label}), {rust}>;\n");
        self.checker
            .enter_type_parameters(&[TypeParameter { name, bound: bound.cloned() }])
            .unwrap();
        Ty::named(name)
    }

    /// The abstract type, stored as an `int`, of the module with that number at that argument.
    fn hidden(&mut self, name: Name, module: usize, argument: &Ty) -> Ty {
        self.items +=
            &format!("type {name} = Abstract<Mark{module}, Int, {}>;\n", self.rust(argument));
        let of = Abstract(module, vec![self.checker.resolve(argument).unwrap()], Int.into());
        self.checker.scope.push((name, Entry::Type(Vec::new(), of)));
        Ty::named(name)
    }

    pub fn by_name() -> Self {
        let mut this = Self::new(Dialect::Scir);
        let (small, large, other) =
            (row!(Record a: Int), row!(Record a: Int, b: Bool), row!(Record a: Int, c: Int));
        let (few, many, itself) =
            (row!(Union a: Unit), row!(Union a: Unit, b: Int), Ty::named("L"));
        let nat = this.alias("Nat", &[], rec("L", row!(Union a: Unit, b: itself)));
        this.alias(
            "List",
            &["T"],
            rec("L", row!(Union a: Unit, b: row!(Record a: Ty::named("T"), b: itself))),
        );
        let list = |of: &Ty| Named("List", vec![of.clone()]);
        let tree = this.alias("Tree", &[], rec("L", row!(Union a: Unit, b: list(&itself))));
        let (free, bounded) = (this.variable("A", None), this.variable("B", Some(&small)));
        let sealed = this.hidden("Sealed", 0, &few);
        let variables = [
            this.variable("UnderA", Some(&free)),
            this.variable("UnderB", Some(&bounded)),
            this.variable("AlsoUnderB", Some(&bounded)),
            this.variable("UnderInt", Some(&Int)),
            this.variable("UnderUnion", Some(&many)),
            this.variable("UnderNat", Some(&nat)),
            this.variable("UnderSealed", Some(&sealed)),
        ];
        let abstracts = [this.hidden("AtMore", 0, &many), this.hidden("Another", 1, &few)];
        let (built, action) = (pair(&var(&Int), &var(&Int)), fun(&Int, &Comm));
        let ranged = [
            this.variable("Calm", Some(&Range("passive"))),
            this.variable("Wild", Some(&Range("phrase"))),
        ];
        let (both, x, y) = (pair(&Int, &Int), Ty::named("X"), Ty::named("Y"));
        this.types = [
            &[Int, Real, Bool, Char, Str, Unit, Dynamic, Rust("one::Id"), Rust("two::Id"), Comm][..],
            &[Int, Bool, small.clone(), large.clone(), few.clone(), nat.clone(), bounded.clone()].map(|it| var(&it)),
            &[Int, small.clone(), large.clone(), many.clone()].map(|it| acc(&it)),
            &[array(&Int), array(&small), array(&nat), view(&Int), view(&large), view(&row!(Union a: Unit, b: nat))],
            &[Grid(true, 2, Int.into()), Grid(true, 3, Int.into()), Grid(false, 2, Int.into()), Grid(false, 2, Bool.into())],
            &[exception(&Int), exception(&small), exception(&large)],
            // Procedures.
            &[action.clone(), fun(&Int, &Int), fun(&var(&Int), &Int), fun(&Int, &var(&Int)), fun(&Comm, &Comm)],
            &[fun(&small, &large), fun(&large, &other), fun(&Int, &array(&Int)), fun(&acc(&Int), &Comm)],
            &[passive(&Int, &Comm), passive(&Int, &Int), passive(&small, &Comm), passive(&Int, &disjoint(&Int, &Int))],
            // Pairs, of which the first row are variables.
            &[pair(&acc(&Int), &Int), built.clone(), pair(&acc(&small), &large), pair(&passive(&Int, &Comm), &Int)],
            &[pair(&acc(&large), &small), pair(&acc(&Int), &Bool), pair(&Int, &Int), pair(&Int, &Comm)],
            &[pair(&built, &pair(&var(&Bool), &var(&Bool))), pair(&large, &few), pair(&other, &many), pair(&view(&Int), &Int)],
            &[ pair(&acc(&small), &row!(Record a: var(&Int)))],
            &[disjoint(&Int, &Int), disjoint(&acc(&Int), &Int), disjoint(&var(&Int), &Comm)],
            // Records and unions.
            &[Record([].into()), small.clone(), large.clone(), other.clone(), row!(Record a: Bool), row!(Record a: var(&Int))],
            &[row!(Record a: Int, b: Comm), row!(Record a: Int, b: array(&Int)), row!(Record a: large), row!(Record a: built)],
            &[row!(Record a: action), row!(Record a: Int, b: list(&Int)), row!(Record a: bounded)],
            &[Union([].into()), few.clone(), many, row!(Union b: Bool), row!(Union c: large), row!(Union a: Unit, c: small)],
            &[row!(Union b: few), row!(Union a: Unit, b: nat), row!(Union b: row!(Record a: Int, b: few, c: Int))],
            // Recursive types: another name, more variants, a shadowed name, and an operator at a `rec` name.
            &[nat.clone(), rec("M", row!(Union a: Unit, b: Ty::named("M"))), rec("L", row!(Union a: Unit, b: nat, c: itself))],
            &[list(&Int), list(&large), list(&small), list(&bounded), tree.clone(), list(&tree)],
            &[rec("L", row!(Union a: Unit, b: rec("L", row!(Union a: Unit, b: row!(Record a: itself, b: itself)))))],
            &[Number("u8"), Number("f32"), var(&Number("u8")), Derived("Point"), Derived("Shape")],
            &[seq(&Int), seq(&large), seq(&other), seq(&small), var(&seq(&Int)), rec("L", row!(Union a: Unit, b: seq(&itself)))],
            // Pairs of data, and variables that hold them.
            &[var(&both), pair(&acc(&both), &both), pair(&both, &both)],
            // Binders: each range, other names, other orders, and a bound.
            &[binder("for", "X", None, &fun(&x, &x)), binder("for", "Y", None, &fun(&y, &y))],
            &["passive", "phrase"].map(|it| binder("for", "X", Some(Range(it)), &fun(&x, &x))),
            &[binder("for", "X", Some(small.clone()), &fun(&x, &small))],
            &[("X", "Y"), ("Y", "X")].map(|it| binder("for", it.0, None, &binder("for", it.1, None, &fun(&x, &y)))),
            &[None, Some(Range("phrase")), Some(Int)].map(|it| binder("some", "X", it, &row!(Record a: x))),
            &ranged,
            &[free, bounded, sealed],
            &variables,
            &abstracts,
        ]
        .concat();
        this
    }

    pub fn by_value() -> Self {
        let mut this = Self::new(Dialect::Ma);
        let (few, other, many) = unions();
        let list = this.alias(
            "Ints",
            &[],
            rec("L", row!(Union a: Unit, b: product(&Int, &Ty::named("L")))),
        );
        this.types = [
            &[
                Int,
                Bool,
                Unit,
                few.clone(),
                other.clone(),
                many.clone(),
                row!(Union b: product(&Int, &few)),
                list.clone(),
            ][..],
            &[
                product(&few, &Int),
                product(&other, &Int),
                product(&Int, &list),
                product(&cmd(&few), &reference(&Int)),
            ],
            &[
                arrow(&Int, &few),
                arrow(&Int, &other),
                arrow(&few, &Int),
                arrow(&many, &Int),
                arrow(&Int, &cmd(&few)),
            ],
            &[
                cmd(&Int),
                cmd(&few),
                cmd(&other),
                cmd(&product(&few, &Int)),
                reference(&Int),
                reference(&few),
                reference(&many),
            ],
            &[Number("u8"), seq(&few), seq(&other), seq(&product(&few, &Int))],
            &[class(&few), class(&many), fluid(&few), cont(&few), cont(&many), Classified],
            &[row!(Record a: few), row!(Record a: other, b: Int)],
            &[returns(&Int), returns(&few), returns(&other), returns(&list)],
            &knots(class),
            &knots(fluid),
        ]
        .concat();
        this
    }

    pub fn with_free_assignables() -> Self {
        let (few, other, many) = unions();
        let types = [
            &[Int, few.clone(), many.clone()][..],
            &[
                susp(&few),
                susp(&other),
                susp(&many),
                fut(&few),
                fut(&many),
                stream(&few),
                stream(&many),
            ],
            &[
                reference(&few),
                reference(&many),
                cmd(&few),
                cmd(&other),
                returns(&cmd(&few)),
                returns(&cmd(&other)),
            ],
            &[
                arrow(&few, &few),
                arrow(&many, &other),
                seq(&arrow(&many, &few)),
                seq(&arrow(&few, &other)),
            ],
            &[row!(Record a: susp(&few), b: Int), row!(Record a: susp(&other))],
            &knots(reference),
            &knots(stream),
            &knots(susp),
            &knots(|it| arrow(it, &Int)),
            &knots(|it| arrow(&Int, it)),
            // The wider type alone is in its own `ref`; a parameter's parameter; an inner `rec`.
            &[rec("L", row!(Union a: Unit))],
            &knots(|it| arrow(&arrow(it, &Int), &Int)),
            &knots(|it| rec("M", row!(Union a: reference(it), b: Ty::named("M")))),
            &knots(|it| rec("M", row!(Union a: it, b: reference(&Ty::named("M"))))),
            &[row!(Union a: Unit, b: reference(&knots(reference)[0]))],
        ];
        Self { types: types.concat(), ..Self::new(Dialect::Fa) }
    }

    pub fn with_processes() -> Self {
        let (few, other, many) = unions();
        let types = [
            &[
                chan(&few),
                chan(&many),
                event(&few),
                event(&other),
                event(&many),
                cmd(&few),
                Classified,
            ][..],
            &knots(chan),
            &knots(event),
        ];
        Self { types: types.concat(), ..Self::new(Dialect::Ca) }
    }

    pub fn with_sites() -> Self {
        let (few, other, _) = unions();
        let local = [chan(&few), event(&few), event(&other), cmd(&few), cmd(&other), Classified];
        let remote = local.clone().map(|it| it.sited(Some(RUST_SITE)));
        let mixed = [chan(&few).sited(Some(HOME)), cmd(&local[0]), cmd(&remote[0])];
        Self { types: [&local[..], &remote, &mixed].concat(), ..Self::new(Dialect::Da) }
    }
}
