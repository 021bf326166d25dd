//! Where the callers name the library's types and members.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Callers;
use super::attributes::{self, Named};
use crate::Result;
use crate::describing::names::uid::type_uid;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::{Module, Token, TypeName};
use crate::working::linking::reference_uid;
use crate::working::linking::usage::Site;

/// One place where a type is named.
pub(super) struct TypeUse<'a> {
    pub(super) site: Site<'a>,
    name: TypeName<'a>,
}

impl TypeUse<'_> {
    /// Whether the caller looks for the type in this assembly. `None` stands for any.
    pub(super) fn goes_through(&self, assembly: Option<&str>) -> bool {
        assembly.is_none_or(|assembly| self.name.assembly().is_some_and(|own| own.eq_ignore_ascii_case(assembly)))
    }
}

/// By UID. An accessor goes by its own name.
#[derive(Default)]
pub(super) struct References<'a> {
    /// In order, so that nested types follow their enclosing one.
    types: BTreeMap<String, Vec<TypeUse<'a>>>,
    members: FxHashMap<String, Vec<Site<'a>>>,
    /// The uses of types again, by the assembly in which the caller looks for them, in lower case.
    assemblies: FxHashMap<String, Vec<Site<'a>>>,
}

impl<'a> References<'a> {
    /// Has all of the library's types, and of members those with the `wanted` UIDs.
    pub(super) fn new(callers: &Callers<'a>, wanted: &FxHashSet<String>) -> Result<Self> {
        let mut references = Self::default();
        for module in callers.modules() {
            references.add_rows(callers, module, wanted)?;
            for (named, site) in attributes::arguments(callers, module)? {
                match named {
                    Named::Type(name) => references.add_type(name, site),
                    Named::Member(uid) => references.members.entry(uid).or_default().push(site),
                }
            }
        }
        Ok(references)
    }

    fn add_rows(&mut self, callers: &Callers<'a>, module: &'a Module, wanted: &FxHashSet<String>) -> Result<()> {
        let is_of_library = |token: &Token| callers.library.has(callers.model, TypeName::Ref(module, token.row));
        let types = module.metadata().rows::<rows::TypeRef>().map(TableRow::token);
        let mut tokens: FxHashSet<_> = types.filter(is_of_library).collect();
        if tokens.is_empty() {
            return Ok(());
        }
        let mut members = FxHashMap::default();
        for row in module.metadata().rows::<rows::MemberRef>() {
            let uid = reference_uid(module, row);
            callers.spend(uid.len())?;
            members.extend(wanted.get(&uid).map(|uid| (row.token(), uid)));
        }
        tokens.extend(members.keys());
        for site in callers.usage(module)?.sites(&tokens)? {
            match members.get(&site.reference) {
                Some(&uid) => self.members.entry(uid.clone()).or_default().push(site),
                None => self.add_type(TypeName::Ref(module, site.reference.row), site),
            }
        }
        Ok(())
    }

    fn add_type(&mut self, name: TypeName<'a>, site: Site<'a>) {
        self.assemblies.entry(name.assembly().unwrap_or_default().to_lowercase()).or_default().push(site);
        self.types.entry(type_uid(name)).or_default().push(TypeUse { site, name });
    }

    /// Each type that is named, once.
    pub(super) fn names(&self) -> impl Iterator<Item = (&str, TypeName<'a>)> {
        self.types.iter().filter_map(|(uid, uses)| Some((uid.as_str(), uses.first()?.name)))
    }

    pub(super) fn of_type(&self, uid: &str) -> impl Iterator<Item = &TypeUse<'a>> + use<'_, 'a> {
        self.types.get(uid).into_iter().flatten()
    }

    /// The uses of the types that are nested in this one, at any depth.
    pub(super) fn within(&self, uid: &str) -> impl Iterator<Item = &TypeUse<'a>> + use<'_, 'a> {
        // The slash is the character after the dot.
        let uses = self.types.range(format!("{uid}.")..format!("{uid}/")).flat_map(|(_, uses)| uses);
        uses.filter(|it| it.name.enclosing().is_some())
    }

    /// The uses of any type of this assembly, or with `None` of the whole library.
    pub(super) fn of_assembly(&self, name: Option<&str>) -> Vec<Site<'a>> {
        match name {
            Some(name) => self.assemblies.get(&name.to_lowercase()).cloned().unwrap_or_default(),
            None => self.assemblies.values().flatten().copied().collect(),
        }
    }

    pub(super) fn of_member(&self, uid: &str) -> &[Site<'a>] {
        self.members.get(uid).map_or(&[], Vec::as_slice)
    }
}
