//! Binding identifiers, and mentioning them.

use super::Expander;
use super::code::{Code, name_marker};
use super::scope::{Checkpoint, Entry, Meaning, Variable, VariableId};
use super::types::Ty;
use crate::ast::Name;
use crate::dialect::Dialect;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// The most that the copies of one definition may add to a program before it is shared instead.
const COPYING_BUDGET: usize = 500;
/// The deepest definition that is copied, so that chains of them stay shallow.
const COPYING_DEPTH: usize = 28;

/// Where an identifier gets its type.
pub enum Typing<'a> {
    Written(Ty),
    /// A procedure's name in its own body.
    Own(Ty),
    /// The part, named as in the library, of a stashed phrase's type.
    Part(TokenStream, &'a Code),
    /// A stashed definition, and whether its code is shared.
    Defined(&'a Code, bool),
}

pub struct Binder<'a> {
    pub name: &'a Name,
    pub typing: Typing<'a>,
    pub is_constant: bool,
    pub meaning: Meaning,
}

impl<'a> Binder<'a> {
    pub fn new(name: &'a Name, typing: Typing<'a>) -> Self {
        Self { name, typing, is_constant: false, meaning: Meaning::default() }
    }

    pub fn constant(name: &'a Name, typing: Typing<'a>) -> Self {
        Self { is_constant: true, ..Self::new(name, typing) }
    }
}

/// The rest of a scope, to be expanded once its names are bound.
pub type Rest<'a> = &'a mut dyn FnMut(&mut Expander) -> Code;

impl Expander {
    pub(super) fn part<'a>(&self, which: &str, of: &'a Code, at: Span) -> Typing<'a> {
        Typing::Part(self.library.item(which, at), of)
    }

    /// Expands `rest` with the binders in scope. Gives their identifiers, which `statements` now declares.
    pub(super) fn bind<const COUNT: usize>(
        &mut self,
        binders: [Binder<'_>; COUNT],
        statements: &mut TokenStream,
        rest: Rest<'_>,
    ) -> ([Code; COUNT], Code) {
        let outside: Checkpoint = self.scope.checkpoint();
        let bound: [(VariableId, Span); COUNT] = binders
            .map(|binder| (binder.name.span, binder))
            .map(|(at, binder)| (self.declare(binder, statements), at));
        let mut body: Code = rest(self);
        self.scope.roll_back(outside);
        for (variable, _) in bound {
            body = self.audit_clashes(variable, body);
            body.free.remove(&variable);
        }
        (bound.map(|(variable, at)| Code::aside(self.local(variable, at))), body)
    }

    fn declare(&mut self, binder: Binder<'_>, statements: &mut TokenStream) -> VariableId {
        let Binder { name, typing, is_constant, meaning } = binder;
        let variable: VariableId = self.variables.len();
        let (local, marker): (Ident, Ident) =
            (self.fresh("__identifier", name.span), self.marker(name));
        let (private, dialect): (TokenStream, TokenStream) =
            (self.library.at(name.span), self.dialect(name.span));
        let mut mention: Code =
            Code { free: [variable].into(), size: 1, depth: 1, derivation: 1, ..Code::default() };
        let span: Span = self.library.span(name.span);
        let typed = |of: TokenStream| quote_spanned!(span=> #private::identifier::<#dialect, #marker, #of>());
        let value: TokenStream = match typing {
            Typing::Written(ref of) | Typing::Own(ref of) => {
                let ident: TokenStream = typed(self.type_tokens(of, name.span));
                mention.written = Some(of.clone());
                if matches!(typing, Typing::Own(_)) {
                    quote_spanned!(span=> #private::own(#ident))
                } else {
                    ident
                }
            }
            Typing::Part(which, Code { tokens, written, .. }) => {
                mention.written = written.clone().filter(|_| is_constant);
                quote_spanned!(span=> #private::typed_as(#private::PhantomData::<(#marker, #which)>, &#tokens))
            }
            Typing::Defined(definition, is_shared) => {
                mention.free.clone_from(&definition.free);
                mention.written.clone_from(&definition.written);
                if !is_shared {
                    (mention.size, mention.depth) = (definition.size, definition.depth);
                }
                let (ident, tokens): (TokenStream, &TokenStream) =
                    (typed(quote!(#private::Unit)), &definition.tokens);
                quote_spanned!(span=> #private::defined_as(#ident, &#tokens))
            }
        };
        statements.extend(quote_spanned!(span=> let #local = #value;));
        let is_constant: bool = is_constant && self.report.dialect != Dialect::Sci;
        self.variables.push(Variable {
            name: name.text.clone(),
            local,
            is_constant,
            clashes: Vec::new(),
            mention,
        });
        self.scope.push(&name.text, Entry::Value(Meaning { variable, ..meaning }));
        self.scope.level += 1;
        variable
    }

    /// The type that names the next identifier.
    fn marker(&mut self, name: &Name) -> Ident {
        let key: (usize, String) = (self.scope.level, name.text.clone());
        if let Some(marker) = self.markers.get(&key) {
            return marker.clone();
        }
        let marker: Ident = self.fresh("__N", name.span);
        self.items.extend(name_marker(&self.library.at(name.span), &marker, key.0, &key.1));
        self.markers.insert(key, marker.clone());
        marker
    }

    pub(super) fn local(&self, variable: VariableId, at: Span) -> TokenStream {
        let mut local: Ident = self.variables[variable].local.clone();
        local.set_span(self.library.span(at));
        quote!(#local)
    }

    pub(super) fn mention(&mut self, meaning: &Meaning, at: Span) -> Code {
        let whole: Code = Code {
            tokens: self.local(meaning.variable, at),
            ..self.variables[meaning.variable].mention.clone()
        };
        match &meaning.field {
            Some(field) => self.select(whole, &Name::new(&field.text, at), at.into()),
            None => whole,
        }
    }

    /// `let name = definition; rest`
    pub(super) fn define(
        &mut self,
        name: &Name,
        definition: Code,
        meaning: Meaning,
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let copies: usize =
            self.mentions.get(&name.text).map_or(0, |count| count.saturating_sub(2));
        let is_large: bool =
            definition.size * copies > COPYING_BUDGET || definition.depth > COPYING_DEPTH;
        let is_shared: bool = is_large && meaning.type_parameters == 0;
        let mut statements: TokenStream = TokenStream::new();
        let definition: Code = self.stash(definition, name.span, &mut statements);
        let binder: Binder<'_> =
            Binder { meaning, ..Binder::new(name, Typing::Defined(&definition, is_shared)) };
        let ([ident], body) = self.bind([binder], &mut statements, rest);
        let written: Option<Ty> = body.written.clone();
        let code: Code = self.rule(
            if is_shared { "let_shared" } else { "let_in" },
            at.into(),
            vec![ident, definition, body],
        );
        self.after(&statements, at, Code { written, ..code })
    }

    /// A rule that takes an identifier, a phrase of whose type it is that part, and its scope.
    pub(super) fn bind_part(
        &mut self,
        (rule, which): (&str, &str),
        name: &Name,
        value: Code,
        at: Span,
        rest: Rest<'_>,
    ) -> Code {
        let mut statements: TokenStream = TokenStream::new();
        let value: Code = self.stash(value, at, &mut statements);
        let ([ident], body) = self.bind(
            [Binder::constant(name, self.part(which, &value, at))],
            &mut statements,
            rest,
        );
        let written: Option<Ty> = body.written.clone();
        let code: Code = self.rule(rule, at.into(), vec![ident, value, body]);
        self.after(&statements, at, Code { written, ..code })
    }
}

/// The rule and the part for a `val`.
pub const VAL: (&str, &str) = ("val", "TheValue");
