//! The name that each term starts with, where an editor will look for that name's declaration.

use crate::tree::{BinderId, Form, PerTerm, Program};
use crate::vocabulary::Rule::*;

pub fn leading(program: &Program) -> PerTerm<Option<BinderId>> {
    program.terms.scan(|term, leading: &PerTerm<Option<BinderId>>| match &term.form {
        Form::Use(binder) => Some(*binder),
        Form::Rule(Leave, _) => leading[term.form.premises().last()?.term],
        Form::Rule(
            And | Apply | Ascribe | Assign | Binary | Component | Element | First | Index | Infer
            | Instantiate | MaReference | MaSet | MaThen | Or | Pack | Parallel | Resulting
            | Second | Select | Sequence | Singleton | Unpack,
            _,
        ) => leading[term.form.premises().next()?.term],
        Form::Rule(..) => None,
    })
}
