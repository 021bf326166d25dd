//! A type's methods under the keys that a container has for them. Exporting and applying share these, so they agree.

use rustc_hash::{FxBuildHasher, FxHashMap};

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
    pub(crate) fn all_of(owner: Type<'a>) -> impl ExactSizeIterator<Item = Self> {
        let mut all = Vec::from_iter(owner.raw().methods().map(|row| Self::new(owner, row, 0)));
        let mut seen = FxHashMap::with_capacity_and_hasher(all.len(), FxBuildHasher);
        let mut twins = Vec::new();
        for (position, own) in all.iter().enumerate() {
            let earlier = *seen.entry((own.name, &*own.descriptor)).and_modify(|count| *count += 1).or_insert(0);
            twins.extend((earlier > 0).then_some((position, earlier)));
        }
        twins.into_iter().for_each(|(position, earlier)| all[position] = Self::new(owner, all[position].row, earlier));
        all.into_iter()
    }

    fn new(owner: Type<'a>, row: rows::MethodDef<'a>, earlier_twins: usize) -> Self {
        let (name, signature) = (row.name(), owner.stored_signature(row));
        let arity = owner.module.metadata().generic_params(row.token()).len();
        let mut descriptor = String::with_capacity(64 * (signature.parameters.len() + 1));
        spelling::method(&mut descriptor, &signature, arity, earlier_twins);
        let indexes = spelling::indexes(&signature.parameters, row.flags() & STATIC == 0);
        Self { owner, row, name: if name == ".ctor" { "<init>" } else { name }, descriptor, indexes }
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
