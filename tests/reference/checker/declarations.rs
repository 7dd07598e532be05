//! Declarations: each is entered, and left with the judgement of the rest of its block.

use super::uses::{Uses, share};
use super::{Binding, Checked, Checker, Entry, Judgement, Rejection, needed, number_of, require};
use crate::syntax::{Construct, Declaration, Feature, Name, Phrase, Ty};

/// A declaration whose scope is being checked.
pub struct Entered {
    start: usize,
    uses: Uses,
    rest: Rest,
}

/// What a declaration asks of the rest of its block.
#[derive(Clone, Copy, PartialEq)]
enum Rest {
    Anything,
    Apart,
    Command,
    /// Rule 8.
    Conditional,
    /// That, and that its type does not mention the type variable with this number.
    Confined(usize),
}

fn mentions(of: &Ty, variable: usize) -> bool {
    of.contains(&|it| matches!(it, Ty::Variable(number, _) if *number == variable))
}

impl Entered {
    /// Whether a block that runs commands may give that type from inside this declaration.
    pub fn lets_out(&self, of: &Ty) -> bool {
        !matches!(self.rest, Rest::Confined(number) if mentions(of, number))
    }
}

/// All that `open` and `import` may be followed by.
fn starts_with_name(phrase: &Phrase) -> bool {
    match phrase {
        Phrase::Select(head, _) | Phrase::Call(head, _) | Phrase::Index(head, _) => {
            starts_with_name(head)
        }
        other => matches!(other, Phrase::Name(..)),
    }
}

impl Checker {
    /// Brings its names into scope, or nothing if it is wrong.
    pub fn enter(&mut self, declaration: &Declaration) -> Checked<Entered> {
        let start = self.scope.len();
        let (uses, rest) = self.declare(declaration).inspect_err(|_| self.scope.truncate(start))?;
        Ok(Entered { start, uses, rest })
    }

    pub(super) fn leave(&mut self, entered: Entered, rest: Judgement) -> Checked<Judgement> {
        let (uses, of) = self.unbind(entered.start, rest)?;
        require(match entered.rest {
            Rest::Anything | Rest::Apart => true,
            Rest::Command => matches!(of, Ty::Comm | Ty::Returns(_)),
            Rest::Conditional => of.may_depend_on_state(),
            Rest::Confined(number) => of.may_depend_on_state() && !mentions(&of, number),
        })?;
        let uses = match entered.rest {
            Rest::Apart => self.apart(entered.uses, uses),
            _ => share([entered.uses, uses]),
        };
        Ok((self.settled(uses, &of), of))
    }

    fn declare(&mut self, declaration: &Declaration) -> Checked<(Uses, Rest)> {
        use Declaration as D;
        require(declaration.construct().is_in(self.dialect))?;
        Ok(match declaration {
            D::New { name, length, of, initial } => {
                let of = self.data_annotation(of)?;
                let initial = self.initial(initial.as_ref(), &of)?;
                let length = length.as_ref().map(|it| self.integer(it)).transpose()?;
                self.assume(name, Ty::of(if length.is_some() { Ty::Array } else { Ty::Var }, of));
                (share(length.into_iter().chain([initial])), Rest::Command)
            }
            D::NewGrid { name, extents, of, initial } => {
                let of = self.data_annotation(of)?;
                let initial = self.initial(initial.as_ref(), &of)?;
                let lengths =
                    extents.iter().map(|it| self.integer(it)).collect::<Checked<Vec<_>>>()?;
                self.assume(name, Ty::with_dimensions(true, extents.len(), of));
                (share(lengths.into_iter().chain([initial])), Rest::Command)
            }
            D::Val(name, value) => {
                let is_by_value = self.dialect.has(Feature::ByValue);
                let (uses, of) = if is_by_value {
                    self.expression(value, None)
                } else {
                    self.data(value, None)
                }?;
                self.assume(name, of);
                (uses, Rest::Conditional)
            }
            D::Let(name, definition) => {
                let (uses, of) = self.phrase(definition)?;
                self.definition(name, Binding::new(uses, of))
            }
            D::LetParts([first, second], pair) => {
                let (uses, Ty::Disjoint(a, b)) = self.phrase(pair)? else {
                    return Err(Rejection::Type);
                };
                self.assume(first, *a);
                self.assume(second, *b);
                (uses, Rest::Apart)
            }
            D::Proc(it) => (self.procedures(std::slice::from_ref(it))?, Rest::Anything),
            D::Mutual(group) => (self.procedures(group)?, Rest::Anything),
            D::Open(record) | D::Import(record) => {
                require(starts_with_name(record))?;
                self.open(record, None, matches!(declaration, D::Import(_)))?
            }
            D::LetFields(labels, record) => self.open(record, Some(labels), false)?,
            D::Type(name, parameters, definition) => {
                let (parameters, of) = self.generic(parameters, |this| this.resolve(definition))?;
                self.scope.push((name, Entry::Type(parameters, of)));
                (Uses::new(), Rest::Anything)
            }
            D::Interface(it) => self.interface(it).map(|()| (Uses::new(), Rest::Anything))?,
            D::Module(it) => self
                .module(declaration, it)
                .map(|binding| self.opening(declaration, it.name, binding))?,
            D::Opening(name, of, package) => self
                .unpackaged(declaration, of, package)
                .map(|binding| self.opening(declaration, name, binding))?,
            D::Instance { name, functor, types, modules } => {
                let (binding, arguments) = self.instance(functor, types, modules)?;
                self.note(|notes| notes.module_arguments.insert(declaration, arguments));
                self.definition(name, binding)
            }
            D::Bind(name, command) => {
                self.returned(command, None).map(|of| self.assume(name, of))?;
                (Uses::new(), Rest::Command)
            }
            D::Dcl(name, value) => {
                self.data(value, None).map(|it| self.assume(name, Ty::of(Ty::Assignable, it.1)))?;
                (Uses::new(), Rest::Command)
            }
            D::Site(name) => self.declare_site(name).map(|()| (Uses::new(), Rest::Anything))?,
            D::Par([(x, left), (y, right)]) => {
                let (left, right) = (self.expression(left, None)?, self.expression(right, None)?);
                self.assume(x, left.1);
                self.assume(y, right.1);
                (Uses::new(), Rest::Conditional)
            }
        })
    }

    /// Rule 7.
    fn definition(&mut self, name: Name, binding: Binding) -> (Uses, Rest) {
        let uses = binding.uses.clone();
        self.define(name, binding);
        (uses, Rest::Anything)
    }

    /// The same, and rule 8 if it opens a package.
    fn opening(&mut self, declaration: &Declaration, name: Name, binding: Binding) -> (Uses, Rest) {
        let opens =
            matches!(declaration.construct(), Construct::Opening | Construct::BoundedModule);
        let hidden = binding.members.values().next().filter(|_| opens).map(number_of);
        (self.definition(name, binding).0, hidden.map_or(Rest::Anything, Rest::Confined))
    }

    fn open(
        &mut self,
        record: &Phrase,
        labels: Option<&[Name]>,
        hides: bool,
    ) -> Checked<(Uses, Rest)> {
        let (uses, of) = self.phrase(record)?;
        let fields = needed(of.fields())?;
        if hides {
            self.scope.push(("", Entry::Barrier));
        }
        for label in labels.map_or_else(|| fields.keys().copied().collect(), <[Name]>::to_vec) {
            self.define(label, Binding::new(uses.clone(), needed(fields.get(label))?.clone()));
        }
        Ok((uses, Rest::Anything))
    }

    /// Runs `inside` with unbounded type variables in scope, and gives their numbers too.
    pub(super) fn generic<T>(
        &mut self,
        parameters: &[Name],
        inside: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<(Vec<usize>, T)> {
        let start = self.scope.len();
        let numbers = parameters.iter().map(|name| self.enter_variable(name, None)).collect();
        let result = inside(self)?;
        self.scope.truncate(start);
        Ok((numbers, result))
    }
}
