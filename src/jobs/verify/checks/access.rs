//! Who may use a type or member of another assembly (I.8.5.3).

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Checker;
use crate::getting::application::Role;
use crate::reading::ecma::il::Operation;
use crate::reading::ecma::rows;
use crate::reading::model::{Access, Module, Type, TypeKind};
use crate::working::linking::shapes::Instance;
use crate::working::linking::usage::{How, Site};
use crate::working::linking::{Definition, Linker};

const NAMESPACE: &str = "System.Runtime.CompilerServices";

/// What other assemblies grant one assembly, and what it takes for itself.
pub(super) struct Friends<'a> {
    manifest: &'a Module,
    /// The names in its `IgnoresAccessChecksTo`.
    ignored: Vec<&'a str>,
    /// By the ID of the other's manifest.
    granted: RefCell<FxHashMap<usize, bool>>,
}

impl<'a> Friends<'a> {
    pub(super) fn of(linker: &'a Linker, module: &'a Module) -> Self {
        let manifest = linker.manifest(module);
        let ignored = manifest.assembly_texts(NAMESPACE, "IgnoresAccessChecksToAttribute").map(simple_name).collect();
        Self { manifest, ignored, granted: RefCell::default() }
    }

    fn ignores(&self, other: &Module) -> bool {
        self.ignored.iter().any(|name| name.eq_ignore_ascii_case(&other.assembly_name))
    }

    /// `other` is a manifest. A grant that names a key is only for the assembly that has it.
    fn sees_internals_of(&self, other: &Module) -> bool {
        let own_key = self.manifest.metadata().rows::<rows::Assembly>().next().map_or(&[][..], |row| row.public_key());
        let has_key =
            |hex: &str| hex.eq_ignore_ascii_case(&String::from_iter(own_key.iter().map(|byte| format!("{byte:02x}"))));
        let is_for_us = |grant: &str| {
            let mut parts = grant.split(',').filter_map(|part| part.split_once('='));
            let key = parts.find(|(name, _)| name.trim().eq_ignore_ascii_case("PublicKey"));
            simple_name(grant).eq_ignore_ascii_case(&self.manifest.assembly_name)
                && key.is_none_or(|(_, hex)| has_key(hex.trim()))
        };
        let is_granted = || other.assembly_texts(NAMESPACE, "InternalsVisibleToAttribute").any(is_for_us);
        *self.granted.borrow_mut().entry(other.id).or_insert_with(is_granted)
    }
}

fn simple_name(full: &str) -> &str {
    full.split(',').next().unwrap_or(full).trim()
}

/// The runtime loads what a signature, a `typeof` or a `catch` names without asking, and leaves out an attribute that may not
/// be used.
fn is_checked(how: How) -> bool {
    !matches!(how, How::Signature | How::Attribute | How::Code(Operation::Signature | Operation::Name))
}

impl<'a> Checker<'a> {
    /// Whether some code of the module may not use what `owner` declares with this accessibility.
    pub(super) fn is_hidden(&self, owner: Type<'a>, access: Access) -> bool {
        let is_for_friends = matches!(access, Access::Internal | Access::ProtectedInternal);
        access != Access::Public && self.can_judge(owner) && !(is_for_friends && self.is_friend_of(owner.module))
    }

    pub(super) fn refuses_type(&self, ty: Type<'a>, site: &Site<'a>) -> bool {
        let may_name = |own: Type<'a>| {
            let owner = own.enclosing().unwrap_or(own);
            self.may_use(site.owner, owner, owner, own.access())
        };
        // The runtime has to look into a struct to lay out a field of it, and then it does ask.
        let is_laid_out = || self.field_at(site).is_some_and(|(_, of)| of.kind() == TypeKind::Struct);
        (is_checked(site.how) || is_laid_out()) && !ty.and_enclosing().all(may_name)
    }

    /// A protected member is for those who derive from the type that the reference names, wherever it is declared now.
    pub(super) fn refuses_member(&self, member: Definition<'a>, site: &Site<'a>) -> bool {
        let row = self.module.metadata().get(site.reference);
        let named = row.and_then(|row| self.shapes.owner_of(self.module, row)).unwrap_or(member.owner);
        is_checked(site.how) && !self.may_use(site.owner, member.owner, named, member.access())
    }

    pub(super) fn ignores_access_to(&self, other: &Module) -> bool {
        self.friends.ignores(other)
    }

    pub(super) fn is_friend_of(&self, other: &Module) -> bool {
        self.friends.sees_internals_of(self.shapes.linker.manifest(other))
    }

    /// A reference assembly leaves out what only friends, and those who ignore access checks, can use.
    pub(super) fn may_be_hidden_in(&self, other: &Module) -> bool {
        self.shapes.linker.file_of(other).role == Role::Contract
            && (!self.friends.ignored.is_empty() || self.friends.manifest.is_of_dotnet())
    }

    /// Whether code in `user` may use what `owner` declares with this accessibility, as a member of `named`.
    fn may_use(&self, user: Type<'a>, owner: Type<'a>, named: Type<'a>, access: Access) -> bool {
        let is_friend = || self.is_friend_of(owner.module);
        let is_family = || user.and_enclosing().any(|own| self.may_derive(own, named));
        self.ignores_access_to(owner.module)
            || match access {
                Access::Public => true,
                Access::ProtectedInternal => is_family() || is_friend(),
                Access::Protected => is_family(),
                Access::Internal => is_friend(),
                Access::PrivateProtected => is_friend() && is_family(),
                Access::Private => false,
            }
    }

    /// It may where one of its supertypes is missing.
    fn may_derive(&self, ty: Type<'a>, from: Type<'a>) -> bool {
        let lineage = self.shapes.lineage(Instance::of(ty));
        let (all, is_whole) = match from.is_interface() {
            true => self.shapes.interfaces(&lineage.classes),
            false => (lineage.classes, true),
        };
        !(is_whole && lineage.is_whole) || all.iter().any(|own| own.ty == from)
    }
}
