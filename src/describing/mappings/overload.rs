//! A type's methods under the keys that a container has for them. Exporting and applying share these, so they agree.

use rustc_hash::FxHashMap;

use super::spelling;
use crate::reading::ecma::flags::member::STATIC;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::{Parameter, Token, Type, TypeKind};

/// A method, constructor or accessor.
pub(crate) struct Overload<'a> {
    pub(super) owner: Type<'a>,
    row: rows::MethodDef<'a>,
    pub(crate) name: &'a str,
    pub(crate) descriptor: String,
    /// The index of each parameter, as far as a byte holds it.
    pub(crate) indexes: Vec<u8>,
}

impl<'a> Overload<'a> {
    /// In metadata order, and whatever their accessibility, so that no option changes a key.
    pub(crate) fn all_of(owner: Type<'a>) -> impl Iterator<Item = Self> {
        let mut seen = FxHashMap::<_, usize>::default();
        owner.raw().methods().map(move |row| {
            let name = if row.name() == ".ctor" { "<init>" } else { row.name() };
            let signature = owner.stored_signature(row);
            let arity = owner.module.metadata().generic_params(row.token()).len();
            let spell = |earlier_twins| {
                let mut descriptor = String::with_capacity(64 * (signature.parameters.len() + 1));
                spelling::method(&mut descriptor, &signature, arity, earlier_twins);
                descriptor
            };
            let plain = spell(0);
            let earlier_twins = seen.entry((name, plain.clone())).or_default();
            let descriptor = if *earlier_twins == 0 { plain } else { spell(*earlier_twins) };
            *earlier_twins += 1;

            let indexes = spelling::indexes(&signature.parameters, row.flags() & STATIC == 0);
            Self { owner, row, name, descriptor, indexes }
        })
    }

    pub(crate) fn token(&self) -> Token {
        self.row.token()
    }

    /// Of all its parameters, as the model has them now.
    pub(crate) fn parameters(&self) -> Vec<Parameter<'a>> {
        self.owner.declared_method(self.row).read().parameters
    }

    /// Whether the comment on its parameters is that of its type.
    pub(crate) fn is_delegate_signature(&self) -> bool {
        self.name == "Invoke" && self.owner.kind() == TypeKind::Delegate
    }
}
