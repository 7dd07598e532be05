//! The forms in which a phrase must mean the same, as changes to a program.

use crate::checker::{Checker, Notes, Typing, runs_commands};
use crate::interpreter;
use crate::syntax::{
    Declaration, Dialect, Feature, Literal, Name, Parameter, Phrase, Procedure, Ty,
};
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    InPlace,
    Copied,
    Shared,
    Recursion,
    Boxed,
}

/// A name for each phrase that is changed in one program, so that none captures another.
const NAMES: [Name; 3] = ["form0", "form1", "form2"];
/// The macro shares a definition that is deep enough. Half the depth is in a definition of its own.
const PADDING: usize = 16;

impl Form {
    pub const ALL: [Self; 5] =
        [Self::InPlace, Self::Copied, Self::Shared, Self::Recursion, Self::Boxed];

    /// Call by value has no definitions, so nothing to share.
    pub fn is_in(self, dialect: Dialect) -> bool {
        match self {
            Self::Shared => dialect.has(Feature::ByName),
            Self::Recursion => dialect.has(Feature::Recursion),
            _ => true,
        }
    }

    /// The program, with a few of the phrases that it runs in this form, and then itself too.
    pub fn of(self, dialect: Dialect, program: &Phrase, random: &mut Rng) -> Phrase {
        if self == Self::InPlace {
            return program.clone();
        }
        let mut program = program.clone();
        for name in &NAMES[1..] {
            program = self.inside(dialect, &program, name, random).unwrap_or(program);
        }
        let notes = Checker::notes(dialect, &program).expect("the program is well typed");
        self.change(dialect, &program, &notes, NAMES[0], false)
            .expect("a whole program has every form")
    }

    fn inside(
        self,
        dialect: Dialect,
        program: &Phrase,
        name: Name,
        random: &mut Rng,
    ) -> Option<Phrase> {
        // A visit needs a tree of its own, and the notes go by its addresses.
        let mut tree = program.clone();
        let mut addresses = Vec::new();
        tree.visit(&mut |it| addresses.push(std::ptr::from_ref(it)));
        let notes = Checker::notes(dialect, &tree).ok()?;
        let reached = interpreter::run(dialect, &tree, &notes).reached;
        let mut candidates = Vec::new();
        tree.visit(&mut |it| {
            let address = std::ptr::from_ref(&*it);
            let Some(typing) = notes
                .phrases
                .get(&address)
                .filter(|_| reached.contains(&(address, it.construct())))
            else {
                return;
            };
            // Calling conventions show in procedures and structured data.
            let odds = if typing.of.is_scalar() || typing.of == Ty::Comm { 40 } else { 8 };
            let changed = self.change(dialect, it, &notes, name, random.bool());
            candidates.extend(changed.map(|changed| (random.usize(..odds), address, changed)));
        });
        candidates.remove(0);
        random.shuffle(&mut candidates);
        candidates.sort_by_key(|it| it.0);
        // A form is not always allowed: by rule 8, say, or because it makes two names one.
        candidates.into_iter().take(12).find_map(|(_, address, changed)| {
            let changed = program.with(addresses.iter().position(|it| *it == address)?, &changed);
            Checker::verdict(dialect, &changed).is_ok().then_some(changed)
        })
    }

    fn change(
        self,
        dialect: Dialect,
        phrase: &Phrase,
        notes: &Notes,
        name: Name,
        in_parts: bool,
    ) -> Option<Phrase> {
        let typing = |phrase: &Phrase| notes.phrases.get(&std::ptr::from_ref(phrase));
        let Typing { of, written, free } = typing(phrase)?;
        // A command that returns can be handed about only as a `cmd`.
        let (value, written) = match of {
            Ty::Returns(result) => {
                let mut outside = Checker::lenient(dialect);
                let of = Ty::Cmd(result.clone()).sited(outside.site);
                (Phrase::Cmd(phrase.clone().into()), outside.spell(&of))
            }
            _ => (phrase.clone(), written.clone()),
        };
        let changed = match (self, phrase) {
            (Self::InPlace, _) => value,
            (Self::Copied, _) if dialect.has(Feature::ByValue) => {
                Phrase::name(name).after(Declaration::Val(name, value))
            }
            (Self::Copied, _) => Phrase::name(name).after(Declaration::Let(name, value)),
            (Self::Shared, Phrase::Declare(declaration, rest)) if in_parts => {
                let Declaration::Proc(it) = &**declaration else { return None };
                if it.result != Ty::Comm && runs_commands(&it.body) {
                    return None;
                }
                let procedure =
                    Declaration::Proc(Procedure { body: padded(&it.body, name), ..it.clone() });
                rest.clone().after(procedure).after(padding(name))
            }
            (Self::Shared, _) => shared(&value, name),
            (Self::Recursion, Phrase::Call(procedure, arguments)) if in_parts => {
                let parts: Vec<_> = [&**procedure].into_iter().chain(arguments).collect();
                let types =
                    parts.iter().map(|it| typing(it)?.written.clone()).collect::<Option<_>>()?;
                passed_down(dialect, name, parts.into_iter().cloned().collect(), types, written?)?
            }
            (Self::Recursion, _) => {
                passed_down(dialect, name, vec![value], vec![written.clone()?], written?)?
            }
            // Another macro call is not written inside this one's `wrapping`.
            (Self::Boxed, _) if notes.wrapping.contains(&std::ptr::from_ref(phrase)) => {
                return None;
            }
            (Self::Boxed, _) => boxed(dialect, value, written?, free)?,
        };
        Some(if matches!(of, Ty::Returns(_)) { Phrase::Activate(changed.into()) } else { changed })
    }
}

fn deepened(phrase: Phrase) -> Phrase {
    (0..PADDING).fold(phrase, |it, _| Phrase::Not(it.into()))
}

fn padding(name: Name) -> Declaration {
    Declaration::Let(name, deepened(Phrase::Literal(Literal::Bool(true))))
}

/// The same phrase, but deep. Its parameters stay outermost, where they choose the calling convention.
fn padded(phrase: &Phrase, padding: Name) -> Phrase {
    match phrase {
        Phrase::Fn(parameters, body) => {
            Phrase::Fn(parameters.clone(), padded(body, padding).into())
        }
        Phrase::As(inner, of) => Phrase::As(padded(inner, padding).into(), of.clone()),
        _ => Phrase::Project(
            Phrase::Pair(phrase.clone().into(), deepened(Phrase::name(padding)).into()).into(),
            0,
        ),
    }
}

pub fn shared(phrase: &Phrase, name: Name) -> Phrase {
    Phrase::name(name).after(Declaration::Let(name, padded(phrase, name))).after(padding(name))
}

/// Hands the parts down two recursive calls, and there applies the first to the others.
fn passed_down(
    dialect: Dialect,
    name: Name,
    parts: Vec<Phrase>,
    types: Vec<Ty>,
    result: Ty,
) -> Option<Phrase> {
    let names = ["part0", "part1", "part2", "part3"].get(..parts.len())?;
    let count = Parameter { name: "n", is_val: dialect.has(Feature::ByName), of: Ty::Int };
    let passed = names.iter().zip(types).map(|(name, of)| Parameter::by_name(name, of));
    let mentions: Vec<_> = names.iter().map(|it| Phrase::name(it)).collect();
    let bottom = if parts.len() == 1 {
        mentions[0].clone()
    } else {
        mentions[0].clone().call(&mentions[1..])
    };
    let again = Phrase::name(name)
        .call([vec![Phrase::binary("-", Phrase::name("n"), Phrase::int(1))], mentions].concat());
    let body =
        Phrase::conditional(Phrase::binary("<", Phrase::name("n"), Phrase::int(1)), bottom, again);
    let parameters = [count].into_iter().chain(passed).collect();
    let procedure = Procedure { name, type_parameters: Vec::new(), parameters, result, body };
    Some(
        Phrase::name(name)
            .call([vec![Phrase::int(2)], parts].concat())
            .after(Declaration::Proc(procedure)),
    )
}

/// Only a closed phrase can be boxed, so its free names become parameters.
fn boxed(dialect: Dialect, phrase: Phrase, of: Ty, free: &[(Name, Ty)]) -> Option<Phrase> {
    if free.is_empty() {
        return Some(Phrase::Boxed(phrase.into(), of));
    }
    if free.iter().any(|it| matches!(it.0, "break" | "continue" | "return")) {
        return None;
    }
    let written = |(name, of): &(Name, Ty)| Some((*name, Checker::lenient(dialect).spell(of)?));
    let free: Vec<_> = free.iter().map(written).collect::<Option<_>>()?;
    let parameters = free.iter().map(|(name, of)| Parameter::by_name(name, of.clone())).collect();
    let of = free.iter().rfold(of, |to, from| dialect.arrow(from.1.clone(), to));
    let arguments: Vec<_> = free.iter().map(|it| Phrase::name(it.0)).collect();
    Some(Phrase::Boxed(Phrase::Fn(parameters, phrase.into()).into(), of).call(arguments))
}
