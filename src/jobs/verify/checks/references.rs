//! Whether each type and member that a module refers to is there, and is still what the module takes it for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use super::loading::is_abstract;
use crate::jobs::verify::fault::Fault;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Known, Token, Type};
use crate::working::linking::names::{self, Named};
use crate::working::linking::{Lookup, Miss};

impl<'a> Checker<'a> {
    pub(super) fn check_types(&mut self) {
        let (module, linker) = (self.module, self.shapes.linker);
        for token in module.metadata().rows::<rows::TypeRef>().map(TableRow::token) {
            let fault = match linker.find(module, token).ok_or_else(|| linker.resolve(module, token.row)) {
                Ok(ty) if ty.and_enclosing().any(|own| self.is_hidden(own, own.access())) => Fault::HiddenType(ty),
                Err(Err(Miss::Assembly { by, reference, refused })) => Fault::Assembly { by, reference, refused },
                Err(Err(Miss::Type { name, within })) if !self.may_be_hidden_in(within) => Fault::Type { name, within },
                _ => continue,
            };
            self.watch(token, fault);
        }
    }

    pub(super) fn check_members(&mut self) {
        for row in self.module.metadata().rows::<rows::MemberRef>() {
            let Some(owner) = self.shapes.owner_of(self.module, row).filter(|&owner| self.is_foreign(owner)) else {
                continue;
            };
            let fault = match self.shapes.member(self.module, row, owner) {
                Lookup::Missing if !self.may_be_hidden_in(owner.module) => Fault::Member { row, owner },
                Lookup::Found(member) if self.is_hidden(member.owner, member.access()) => Fault::HiddenMember(member),
                Lookup::Found(member) if member.name == ".ctor" && is_abstract(owner) && self.can_judge(owner) => {
                    Fault::Abstract(member)
                }
                _ => continue,
            };
            self.watch(row.token(), fault);
        }
    }

    /// A signature says of each type whether it is a value type, and the runtime holds it to that.
    pub(super) fn check_kinds(&mut self) {
        let (module, linker, work) = (self.module, self.shapes.linker, &self.shapes.work);
        let metadata = module.metadata();
        let changeable = |token| linker.find(module, token).filter(|&ty| self.may_have_changed(ty));
        let types = metadata.rows::<rows::TypeRef>().filter_map(|row| Some((row.token(), changeable(row.token())?)));
        let mut open: FxHashMap<Token, Type> = types.collect();
        let ref_structs = open.iter().filter(|(_, ty)| ty.has(Known::IsByRefLike));
        let ref_structs: Vec<_> = ref_structs.map(|(&token, &ty)| (token, Fault::RefStruct(ty))).collect();
        // A member that is missing for this reason has told it already.
        for case in &self.cases {
            if let Fault::Member { row, .. } = case.fault {
                for name in names::in_signature(metadata, row.signature(), work) {
                    open.remove(&name.token);
                }
            }
        }
        let mut seen = FxHashSet::default();
        let blobs = (metadata.rows::<rows::MemberRef>().map(|row| row.signature()))
            .chain(metadata.rows::<rows::Field>().map(|row| row.signature()))
            .chain(metadata.rows::<rows::MethodDef>().map(|row| row.signature()))
            .chain(metadata.rows::<rows::StandAloneSig>().map(|row| row.signature()))
            .chain(metadata.rows::<rows::MethodSpec>().map(|row| row.instantiation()))
            .filter(|blob| seen.insert(blob.as_ptr()));
        let specs = (1..=metadata.count(Table::TypeSpec)).map(|row| Token { table: Table::TypeSpec, row });
        let mut named = (blobs.map(|blob| names::in_signature(metadata, blob, work)))
            .chain(specs.map(|spec| names::in_type_spec(metadata, spec, work)));
        let mut changed = Vec::new();
        while !open.is_empty()
            && let Some(all) = named.next()
        {
            for Named { token, is_value_type } in all {
                let found =
                    is_value_type.and_then(|claim| open.remove(&token).filter(|ty| ty.is_value_type() != claim));
                changed.extend(found.map(|ty| (token, ty)));
            }
        }
        drop(named);
        ref_structs.into_iter().for_each(|(token, fault)| self.watch(token, fault));
        changed.into_iter().for_each(|(token, ty)| self.watch(token, Fault::OtherKind(ty)));
    }
}
