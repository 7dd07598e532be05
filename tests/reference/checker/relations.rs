//! The tables "Conversions" and "Common types" of `docs/typing.md`.

use crate::syntax::{Row, Ty};

pub fn converts(found: &Ty, wanted: &Ty) -> bool {
    converts_unless(found, wanted, &[])
}

/// Whether a type variable with that bound may stand for the type.
pub fn admits(bound: Option<&Ty>, of: &Ty) -> bool {
    match bound {
        None => of.is_data(),
        Some(Ty::Range("operator")) => of.is_operator(),
        Some(range @ Ty::Range(_)) => !of.is_operator() && (of.is_passive() || !range.is_passive()),
        Some(bound) => of.is_data() && converts(of, bound),
    }
}

/// Whether the variable occurs in a part that does not convert as the whole does.
fn pins(of: &Ty, variable: &Ty) -> bool {
    use Ty::*;
    of.contains(&|it| match it {
        Class(part) | Fluid(part) | Ref(part) | Chan(part) | Stream(part) | Arrow(part, _) => {
            part.contains(&|it| it == variable)
        }
        Rec(..) => {
            let own = Ty::unused(&[it, variable], None);
            it.contains(&|it| it == variable) && pins(&it.tied(&own), &own)
        }
        _ => false,
    })
}

/// A conversion that depends on itself, and so is among those `asked` already, does not hold.
fn converts_unless(found: &Ty, wanted: &Ty, asked: &[(&Ty, &Ty)]) -> bool {
    use Ty::*;
    let converts = |found: &Ty, wanted: &Ty| converts_unless(found, wanted, asked);
    match (&*found.expanded(), &*wanted.expanded()) {
        (found, wanted) if found == wanted => true,
        (Pair(a, b), Pair(c, d)) if converts(a, c) && converts(b, d) => true,
        (Disjoint(a, b), Disjoint(c, d)) | (Product(a, b), Product(c, d)) => {
            converts(a, c) && converts(b, d)
        }
        (Binder(word, _, own, _), Binder(other, _, asked, _)) if word == other => {
            let (narrower, wider) = if *word == "for" { (asked, own) } else { (own, asked) };
            let any = Ty::unused(&[found, wanted], narrower.as_deref());
            admits(wider.as_deref(), &any) && converts(&found.at(&any), &wanted.at(&any))
        }
        (Rec(..), Rec(..)) => {
            let any = Ty::unused(&[found, wanted], None);
            !pins(&found.tied(&any), &any) && converts(&found.tied(&any), &wanted.tied(&any))
        }
        (Pair(..), Fun(..) | PassiveFun(..)) => {
            found.as_variable().is_some_and(|it| converts(&it.0, wanted))
        }
        (Pair(..), _) => found.as_variable().is_some_and(|it| converts(&it.1, wanted)),
        (Fun(a, b) | PassiveFun(a, b), Fun(c, d))
        | (PassiveFun(a, b), PassiveFun(c, d))
        | (Arrow(a, b), Arrow(c, d)) => converts(c, a) && converts(b, d),
        (Array(a), View(b)) => a == b,
        (Grid(_, m, a), Grid(false, n, b)) => m == n && a == b,
        (Exception(a), Exception(b)) => converts(b, a),
        (Seq(a), Seq(b)) | (Cmd(a), Cmd(b)) | (Returns(a), Returns(b)) => converts(a, b),
        (Susp(a), Susp(b)) | (Fut(a), Fut(b)) | (Event(a), Event(b)) => converts(a, b),
        (At(site, a), At(other, b)) => site == other && converts(a, b),
        (Record(has), Record(needs)) => {
            needs.iter().all(|(label, of)| has.get(label).is_some_and(|it| converts(it, of)))
        }
        (Union(has), Union(allowed)) => {
            has.iter().all(|(label, of)| allowed.get(label).is_some_and(|it| converts(of, it)))
        }
        (Variable(_, Some(bound)), _) => converts(bound, wanted),
        (Rec(..), Union(_)) | (Union(_), Rec(..)) if !asked.contains(&(found, wanted)) => {
            let asked = [asked, &[(found, wanted)]].concat();
            converts_unless(&found.unfolded(), &wanted.unfolded(), &asked)
        }
        _ => false,
    }
}

/// The type of an `if` with these arms, before rule 8.
pub fn common(a: &Ty, b: &Ty) -> Option<Ty> {
    let rows: [fn(&Ty, &Ty) -> Applied; 9] =
        [held_pair, pairs, variable, procedures, type_variable, rows, recursive, covariant, wider];
    let both = rows.iter().find_map(|row| row(a, b).or_else(|| row(b, a)))??;
    (converts(a, &both) && converts(b, &both)).then_some(both)
}

/// Nothing if a row of the table does not apply; otherwise the common type, if there is one.
type Applied = Option<Option<Ty>>;

fn held_pair(variable: &Ty, pair: &Ty) -> Applied {
    let (held @ Ty::Pair(..), Ty::Pair(first, _)) = (variable.as_variable()?.1.exposed(), pair)
    else {
        return None;
    };
    first.as_procedure().is_none().then(|| common(&held, pair))
}

fn pairs(a: &Ty, b: &Ty) -> Applied {
    let (constructor, a, b, c, d): (fn(_, _) -> Ty, _, _, _, _) =
        match (a.expanded().into_owned(), b.expanded().into_owned()) {
            (Ty::Pair(a, b), Ty::Pair(c, d)) => (Ty::Pair, a, b, c, d),
            (Ty::Disjoint(a, b), Ty::Disjoint(c, d)) => (Ty::Disjoint, a, b, c, d),
            (Ty::Product(a, b), Ty::Product(c, d)) => (Ty::Product, a, b, c, d),
            _ => return None,
        };
    Some(common(&a, &c).zip(common(&b, &d)).map(|it| Ty::of_two(constructor, it.0, it.1)))
}

fn variable(variable: &Ty, other: &Ty) -> Applied {
    let (acceptor, expression) = variable.as_variable()?;
    Some(common(if other.as_procedure().is_some() { &acceptor } else { &expression }, other))
}

fn procedures(a: &Ty, b: &Ty) -> Applied {
    let constructor = match (a, b) {
        (Ty::PassiveFun(..), Ty::PassiveFun(..)) => Ty::PassiveFun,
        (Ty::Arrow(..), _) => Ty::Arrow,
        _ => Ty::Fun,
    };
    let ((a, b), (c, d)) = (a.as_procedure()?, b.as_procedure()?);
    let parameter = if converts(&a, &c) { a } else { c };
    Some(common(&b, &d).map(|result| Ty::of_two(constructor, parameter, result)))
}

fn type_variable(variable: &Ty, other: &Ty) -> Applied {
    let Ty::Variable(_, bound) = variable else { return None };
    Some(match converts(other, variable) {
        true => Some(variable.clone()),
        false => bound.as_ref().and_then(|bound| common(bound, other)),
    })
}

fn rows(a: &Ty, b: &Ty) -> Applied {
    let shared = |a: &Row, b: &Row| -> Option<Row> {
        let in_both = a.iter().filter(|(label, _)| b.contains_key(*label));
        in_both.map(|(label, of)| Some((*label, common(of, &b[label])?))).collect()
    };
    match (a, b) {
        (Ty::Record(a), Ty::Record(b)) => Some(shared(a, b).map(Ty::Record)),
        (Ty::Union(a), Ty::Union(b)) => Some(shared(a, b).map(|shared| {
            let mut all = a.clone();
            all.extend(b.clone());
            all.extend(shared);
            Ty::Union(all)
        })),
        _ => None,
    }
}

fn recursive(recursive: &Ty, other: &Ty) -> Applied {
    let is_below = matches!(other, Ty::Rec(..)) && converts(recursive, other);
    matches!(recursive, Ty::Rec(..)).then(|| Some(if is_below { other } else { recursive }.clone()))
}

fn covariant(a: &Ty, b: &Ty) -> Applied {
    use Ty::*;
    match (a, b) {
        (Seq(x), Seq(y))
        | (Cmd(x), Cmd(y))
        | (Returns(x), Returns(y))
        | (Susp(x), Susp(y))
        | (Fut(x), Fut(y))
        | (Event(x), Event(y))
        | (At(_, x), At(_, y)) => Some(a.try_map(|_| common(x, y))),
        _ => None,
    }
}

/// The rows for two exceptions, and for any others.
fn wider(wider: &Ty, other: &Ty) -> Applied {
    converts(other, wider).then(|| Some(wider.clone()))
}
