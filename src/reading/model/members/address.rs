//! Where a member is, in a form that borrows nothing from the model.

use crate::reading::model::attributes::annotate::Annotator;
use crate::reading::model::{Member, Model, Token, Type};

/// The rows of a member and of its type, in one model.
#[derive(Clone, Copy)]
pub(crate) struct MemberAddress {
    module: usize,
    owner: u32,
    token: Token,
}

impl Member<'_> {
    pub(crate) fn address(&self) -> MemberAddress {
        MemberAddress { module: self.owner.module.id, owner: self.owner.row(), token: self.as_compiled().token }
    }
}

impl Model {
    /// Reads that one member with its annotations, as its type declares it.
    pub(crate) fn member_at(&self, address: MemberAddress) -> Option<Member<'_>> {
        let owner = Type::new(self.modules.get(address.module)?, address.owner);
        Some(Annotator::of(owner).read(owner.declared_at(address.token)?))
    }
}
