//! From a `MemberRef` to the field or method that the runtime finds for it (II.22.25).

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::sync::OnceLock;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::shapes::{Instance, Shapes};
use crate::reading::ecma::flags::{field, member, method};
use crate::reading::ecma::signature::{is_field, is_varargs};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Access, Module, Token, Type};

/// A type's fields and methods, sorted by the hashes of their names.
pub(super) type MemberNames = OnceLock<Box<[(u32, Token)]>>;

/// By the owner, and the addresses of a reference's name and signature.
pub(super) type Lookups<'a> = RefCell<FxHashMap<(Type<'a>, *const u8, *const u8), Lookup<'a>>>;

/// A field or a method.
#[derive(Clone, Copy)]
pub(crate) struct Definition<'a> {
    pub(crate) owner: Type<'a>,
    pub(crate) token: Token,
    pub(crate) name: &'a str,
    pub(crate) signature: &'a [u8],
    flags: u16,
}

impl<'a> Definition<'a> {
    pub(crate) fn of_method(owner: Type<'a>, row: rows::MethodDef<'a>) -> Self {
        Self { owner, token: row.token(), name: row.name(), signature: row.signature(), flags: row.flags() }
    }

    pub(crate) fn of_field(owner: Type<'a>, row: rows::Field<'a>) -> Self {
        Self { owner, token: row.token(), name: row.name(), signature: row.signature(), flags: row.flags() }
    }

    pub(crate) fn access(self) -> Access {
        Access::of_member(self.flags)
    }

    pub(crate) fn is_static(self) -> bool {
        self.flags & member::STATIC != 0
    }

    /// Whether it is a method with one of the flags in [`method`].
    pub(crate) fn is(self, flag: u16) -> bool {
        self.token.table == Table::MethodDef && self.flags & flag != 0
    }

    /// Whether it takes the place of a base class's method, and does not begin a new one.
    pub(crate) fn reuses_slot(self) -> bool {
        self.is(method::VIRTUAL) && !self.is(method::NEW_SLOT) && !self.is_static()
    }

    /// A constant is only in the metadata, and no field at run time.
    pub(crate) fn is_constant(self) -> bool {
        self.token.table == Table::Field && self.flags & field::LITERAL != 0
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Lookup<'a> {
    Found(Definition<'a>),
    Missing,
    /// A type on the way to it or in its signature is missing, or is not here to be checked.
    Unknown,
}

impl<'a> Shapes<'a> {
    /// The type's own fields and methods of a name.
    pub(crate) fn members_named<'s>(
        &'s self,
        ty: Type<'a>,
        name: &'s str,
    ) -> impl Iterator<Item = Definition<'a>> + 's {
        let (metadata, hash) = (ty.module.metadata(), |name: &str| FxBuildHasher.hash_one(name) as u32);
        let index = || {
            let fields = ty.raw().fields().map(|row| (hash(row.name()), row.token()));
            let mut all: Box<[_]> =
                fields.chain(ty.raw().methods().map(|row| (hash(row.name()), row.token()))).collect();
            all.sort_unstable();
            all
        };
        let slot = self.linker.tables[ty.module.id].member_names.get(ty.row() as usize);
        let (all, wanted) = (slot.map_or(&[][..], |slot| slot.get_or_init(index)), hash(name));
        let alike = all[all.partition_point(|&(own, _)| own < wanted)..].iter();
        let alike = alike.take_while(move |&&(own, _)| own == wanted && self.work.spend(1)).map(move |&(_, token)| {
            match metadata.get(token) {
                Some(method) => Definition::of_method(ty, method),
                None => Definition::of_field(ty, rows::Field::new(metadata, token.row)),
            }
        });
        alike.filter(move |own| own.name == name)
    }

    /// The definition that a reference names as the member's type. `None` if there is none, as for an array's methods.
    pub(crate) fn owner_of(&self, module: &'a Module, row: rows::MemberRef) -> Option<Type<'a>> {
        self.linker.find(module, module.metadata().without_arguments(row.class()?))
    }

    /// `owner` is the [`owner_of`](Self::owner_of) the row.
    pub(crate) fn member(&self, module: &'a Module, row: rows::MemberRef<'a>, owner: Type<'a>) -> Lookup<'a> {
        // Each instantiation of a generic type has a row of its own for the same member.
        let (name, blob) = (row.name(), row.signature());
        let key = (owner, name.as_ptr(), blob.as_ptr());
        *self.members.borrow_mut().entry(key).or_insert_with(|| self.look_up(module, owner, name, blob))
    }

    fn look_up(&self, module: &'a Module, owner: Type<'a>, name: &str, blob: &[u8]) -> Lookup<'a> {
        let Some(wanted) = self.reader(module, &[]).signature(blob) else { return Lookup::Unknown };
        let in_class = |class: &Instance<'a>| {
            self.members_named(class.ty, name).find(|own| {
                // A call with variable arguments has those in its signature too.
                is_varargs(blob) && is_varargs(own.signature)
                    || may_match(blob, own.signature)
                        && !own.is_constant()
                        && self.within(class).signature(own.signature).is_some_and(|key| key.matches(wanted))
            })
        };
        if let Some(found) = in_class(&Instance::of(owner)) {
            return Lookup::Found(found);
        }
        let is_inherited = !is_field(blob) && name != ".ctor" && !owner.is_interface() && !owner.is_value_type();
        let has_name = self.members_named(owner, name).next().is_some();
        let mut is_sure = !(self.linker.is_stand_in(owner.module) || has_name && self.misses_type(module, blob));
        if is_inherited {
            let lineage = self.lineage(Instance::of(owner));
            if let Some(found) = lineage.classes.iter().skip(1).find_map(in_class) {
                return Lookup::Found(found);
            }
            is_sure &= lineage.is_whole && !lineage.may_inherit_unseen(name);
        }
        if is_sure { Lookup::Missing } else { Lookup::Unknown }
    }

    /// The class among `named` and its bases that declares the member, with its type arguments.
    pub(crate) fn declaring(&self, named: Instance<'a>, member: Definition<'a>) -> Option<Instance<'a>> {
        if named.ty == member.owner {
            return Some(named);
        }
        self.lineage(named).classes.into_iter().find(|own| own.ty == member.owner)
    }

    /// Whether a type in the signature is missing, as opposed to unknown. That may be all that is wrong.
    fn misses_type(&self, module: &'a Module, blob: &[u8]) -> bool {
        let is_missing = |row| !matches!(self.linker.resolve(module, row), Ok(_) | Err(super::Miss::Unknown));
        let names = super::names::in_signature(module.metadata(), blob, &self.work);
        names.iter().any(|name| name.token.table == Table::TypeRef && is_missing(name.token.row))
    }
}

/// Signatures begin with their kind, and those of methods go on with a count. Most overloads differ there.
fn may_match(a: &[u8], b: &[u8]) -> bool {
    a.first() == b.first() && (is_field(a) || a.get(1) == b.get(1))
}
