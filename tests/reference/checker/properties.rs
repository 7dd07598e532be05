//! What kind of type a type is.

use super::relations::converts;
use crate::syntax::{Dialect, Feature, Row, Ty};
use std::borrow::Cow;

impl Ty {
    pub fn is_passive(&self) -> bool {
        match self {
            Self::Comm | Self::Var(_) | Self::Acc(_) | Self::Array(_) | Self::Exception(_) => false,
            Self::Returns(_) | Self::Assignable(_) => false,
            Self::Grid(is_array, ..) => !is_array,
            Self::Range(name) => *name != "phrase",
            Self::Variable(_, Some(bound)) => bound.is_passive(),
            Self::Binder(..) => self.opened().is_some_and(|it| it.1.is_passive()),
            Self::Fun(_, result) => result.is_passive(),
            Self::Pair(a, b) | Self::Disjoint(a, b) => a.is_passive() && b.is_passive(),
            Self::Record(fields) => fields.values().all(Self::is_passive),
            _ => true,
        }
    }

    /// Rule 8.
    pub fn may_depend_on_state(&self) -> bool {
        match self {
            Self::Disjoint(..) | Self::Array(_) | Self::View(_) | Self::Assignable(_) => false,
            Self::Grid(..) | Self::Range(_) => false,
            Self::Variable(_, Some(bound)) => bound.may_depend_on_state(),
            Self::Binder("for", ..) => self.opened().is_some_and(|it| it.1.may_depend_on_state()),
            Self::Fun(_, result) | Self::PassiveFun(_, result) => result.may_depend_on_state(),
            Self::Pair(a, b) => a.may_depend_on_state() && b.may_depend_on_state(),
            Self::Record(fields) => fields.values().all(Self::may_depend_on_state),
            _ => true,
        }
    }

    pub fn is_scalar(&self) -> bool {
        use Ty::*;
        matches!(self, Int | Real | Number(_) | Bool | Char | Str | Unit | Dynamic | Rust(_))
    }

    pub fn is_data(&self) -> bool {
        match self {
            Self::Record(row) | Self::Union(row) => row.values().all(Self::is_data),
            Self::Product(a, b) | Self::Pair(a, b) => a.is_data() && b.is_data(),
            Self::Variable(_, Some(bound)) => bound.is_data(),
            Self::Applied(..) | Self::Class(_) | Self::Classified | Self::Fluid(_) => true,
            Self::Rec(_, part) | Self::Seq(part) => part.is_data(),
            Self::Itself(_) | Self::Variable(..) | Self::Abstract(..) | Self::Derived(_) => true,
            other => other.is_scalar(),
        }
    }

    /// Whether a value of it can be returned, stored, or put in a union or a sequence.
    pub fn is_mobile_in(&self, dialect: Dialect) -> bool {
        match dialect.has(Feature::Heap) {
            true => !matches!(self, Self::Returns(_) | Self::Assignable(_)),
            false => self.is_data(),
        }
    }

    /// Whether it can be made `dynamic`.
    pub fn is_concrete(&self) -> bool {
        use Ty::{Abstract, Class, Classified, Fluid, Variable};
        self.is_data()
            && !self.contains(&|it| {
                matches!(it, Variable(..) | Abstract(..) | Class(_) | Classified | Fluid(_))
            })
    }

    pub fn has_default(&self) -> bool {
        match self {
            Self::Record(fields) => fields.values().all(Self::has_default),
            Self::Pair(a, b) | Self::Product(a, b) => a.has_default() && b.has_default(),
            Self::Seq(_) | Self::Derived(_) => true,
            other => other.is_scalar(),
        }
    }

    pub fn is_written_in(&self, dialect: Dialect) -> bool {
        use Ty::*;
        let (feature, holds_data) = match self {
            Returns(_) | Assignable(_) => return false,
            Variable(..) | Abstract(..) | Range(_) => return true,
            Applied(_, argument) => {
                let is_closed = !argument.has_loose_rec_name(0);
                return argument.is_data() && is_closed && argument.is_written_in(dialect);
            }
            Binder(word, _, bound, _) => {
                let is_bound =
                    |it: &Ty| (matches!(it, Range(_)) || it.is_data()) && it.is_written_in(dialect);
                let is_body =
                    |it: Ty| it.is_written_in(dialect) && (*word != "operator" || it.is_data());
                return dialect.has(Feature::Modules)
                    && bound.as_deref().is_none_or(is_bound)
                    && self.opened().is_some_and(|it| is_body(it.1));
            }
            Comm | Var(_) | Acc(_) | Array(_) | View(_) | Grid(..) | Exception(_) => {
                (Feature::State, true)
            }
            Fun(..) | Pair(..) => (Feature::ByName, false),
            Record(_) => (Feature::Core, dialect.has(Feature::ByValue)),
            PassiveFun(..) | Disjoint(..) => (Feature::Separation, false),
            Arrow(..) | Product(..) => (Feature::ByValue, false),
            Cmd(_) => (Feature::ByValue, true),
            Ref(_) => (Feature::Assignables, true),
            Class(_) | Fluid(_) | Cont(_) => (Feature::Control, true),
            Classified => (Feature::Classes, true),
            Susp(_) | Fut(_) | Stream(_) => (Feature::Heap, true),
            Chan(_) | Event(_) => (Feature::Processes, true),
            At(..) => (Feature::Sites, true),
            _ => (Feature::Core, true),
        };
        let fits = |part: &Self| {
            part.is_written_in(dialect) && (part.is_mobile_in(dialect) || !holds_data)
        };
        dialect.has(feature) && self.parts().into_iter().all(fits)
    }

    fn has_loose_rec_name(&self, depth: usize) -> bool {
        let inside = depth + usize::from(matches!(self, Self::Rec(..)));
        matches!(self, Self::Itself(it) if *it >= depth)
            || self.parts().iter().any(|it| it.has_loose_rec_name(inside))
    }

    /// Whether it can go through a recursion, be `boxed` or be a type argument.
    pub fn is_erasable(&self) -> bool {
        let Some((variable, body)) = self.opened() else {
            return self.parts().into_iter().all(Self::is_erasable);
        };
        let holds = |part: &Self| part.contains(&|it| *it == variable);
        let freezes = |of: &Self| match of {
            Self::Applied(_, part) | Self::Binder(_, _, Some(part), _) => holds(part),
            other => other.dimensions().is_some() && holds(other),
        };
        !variable.is_operator() && !body.contains(&freezes) && body.is_erasable()
    }

    pub fn is_operator(&self) -> bool {
        match self {
            Self::Variable(_, Some(bound)) => **bound == Self::Range("operator"),
            other => matches!(other, Self::Binder("operator", ..)),
        }
    }

    pub fn has_binder(&self) -> bool {
        self.contains(&|it| matches!(it, Self::Binder(..)))
    }

    /// The type whose parts `.0` and `.1` give.
    pub fn projected(&self) -> Self {
        let holds = matches!(self, Self::Var(_) | Self::Variable(..));
        holds
            .then(|| self.exposed())
            .filter(|it| matches!(it, Self::Pair(..)))
            .unwrap_or_else(|| self.clone())
    }

    /// `acc τ` is `τ -> comm`, and `var τ` is `(acc τ, τ)`.
    pub fn expanded(&self) -> Cow<'_, Self> {
        match self {
            Self::Acc(data) => Cow::Owned(Self::Fun(data.clone(), Self::Comm.into())),
            Self::Var(data) => Cow::Owned(Self::Pair(Self::Acc(data.clone()).into(), data.clone())),
            other => Cow::Borrowed(other),
        }
    }

    /// The acceptor and the expression of a variable.
    pub fn as_variable(&self) -> Option<(Self, Self)> {
        let Self::Pair(acceptor, expression) = &*self.expanded() else { return None };
        converts(expression, &acceptor.accepted()?)
            .then(|| (*acceptor.clone(), *expression.clone()))
    }

    /// Whether it is a pair that is a variable only because a half's type is from Rust.
    pub fn has_uncompared_halves(&self) -> bool {
        let Self::Pair(acceptor, expression) = self else { return false };
        let is_from_rust =
            |of: &Self| matches!(of, Self::Number(_) | Self::Rust(_) | Self::Derived(_));
        let (accepted, read) = (acceptor.accepted(), expression.read());
        accepted.is_some_and(|it| {
            read.is_data()
                && !converts(&read, &it)
                && (it.contains(&is_from_rust) || read.contains(&is_from_rust))
        })
    }

    /// The parameter and the result of anything that can be called.
    pub fn as_procedure(&self) -> Option<(Self, Self)> {
        match &*self.expanded() {
            Self::Fun(a, b) | Self::PassiveFun(a, b) | Self::Arrow(a, b) => {
                Some((*a.clone(), *b.clone()))
            }
            _ => self.as_variable()?.0.as_procedure(),
        }
    }

    /// The data that an acceptor takes.
    pub fn accepted(&self) -> Option<Self> {
        self.as_procedure().filter(|it| it.0.is_data() && it.1 == Self::Comm).map(|it| it.0)
    }

    pub fn as_pair(&self) -> Option<[Self; 2]> {
        match &*self.expanded() {
            Self::Pair(a, b) | Self::Disjoint(a, b) | Self::Product(a, b) => {
                Some([*a.clone(), *b.clone()])
            }
            _ => None,
        }
    }

    /// The type as an expression: `τ` for a `var τ`.
    pub fn read(&self) -> Self {
        self.as_variable().map_or_else(|| self.clone(), |it| it.1.read())
    }

    /// The type where data is wanted: the variables in its fields are read too.
    pub fn read_fully(&self) -> Self {
        match self.read() {
            Self::Record(fields) => {
                Self::Record(fields.iter().map(|it| (*it.0, it.1.read_fully())).collect())
            }
            Self::Pair(a, b) => Self::of_two(Self::Pair, a.read_fully(), b.read_fully()),
            other => other,
        }
    }

    /// The type as an operand: read, replaced by its bound, and unfolded.
    pub fn exposed(&self) -> Self {
        match self.read() {
            Self::Variable(_, Some(bound)) => bound.exposed(),
            recursive @ Self::Rec(..) => recursive.unfolded(),
            other => other,
        }
    }

    /// The type as it is taken apart.
    fn shape(&self) -> Self {
        let exposed = self.exposed();
        exposed.structure().unwrap_or(exposed)
    }

    pub fn fields(&self) -> Option<Row> {
        if let Self::Record(fields) = self.shape() { Some(fields) } else { None }
    }

    pub fn variants(&self) -> Option<Row> {
        if let Self::Union(variants) = self.shape() { Some(variants) } else { None }
    }

    /// What a sequence holds.
    pub fn item(&self) -> Option<Self> {
        if let Self::Seq(item) = self.exposed() { Some(*item) } else { None }
    }

    /// The type of `x` in `for x in P`.
    pub fn iterated(&self) -> Option<Self> {
        let letter = (self.exposed() == Self::Str).then_some(Self::Char);
        self.element().map(|it| it.read()).or_else(|| self.item()).or(letter)
    }

    /// Whether an array or a view can be written, how many dimensions it has, and what it holds.
    pub fn dimensions(&self) -> Option<(bool, usize, Self)> {
        match self {
            Self::Array(data) | Self::View(data) => {
                Some((matches!(self, Self::Array(_)), 1, *data.clone()))
            }
            Self::Grid(is_array, rank, data) => Some((*is_array, *rank, *data.clone())),
            _ => None,
        }
    }

    /// The reverse, where no dimensions make an element.
    pub fn with_dimensions(is_array: bool, rank: usize, data: Self) -> Self {
        match (rank, is_array) {
            (0, false) => data,
            (0, true) => Self::of(Self::Var, data),
            (1, _) => Self::of(if is_array { Self::Array } else { Self::View }, data),
            _ => Self::Grid(is_array, rank, data.into()),
        }
    }

    /// The type of `P[E]` for an array or a view.
    pub fn element(&self) -> Option<Self> {
        match self {
            Self::Array(data) => Some(Self::Var(data.clone())),
            Self::View(data) => Some((**data).clone()),
            _ => None,
        }
    }
}
