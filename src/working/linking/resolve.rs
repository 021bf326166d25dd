//! From a `TypeRef` to its definition, or to the reason why the runtime finds none.

use super::Linker;
use super::binding::{Binding, Mismatch};
use crate::base::limits;
use crate::getting::application::Role;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Module, Primitive, Token, Type, TypeName};

/// Why a type was not found.
#[derive(Clone, Copy)]
pub(crate) enum Miss<'a> {
    /// Nothing here can tell whether it exists.
    Unknown,
    /// `by` has the `reference`. It is another assembly than the one that names the type where that forwards it.
    Assembly { by: &'a Module, reference: rows::AssemblyRef<'a>, refused: Option<(&'a Module, Mismatch)> },
    /// The type, or one that encloses it, is not in the assembly where the search ended.
    Type { name: TypeName<'a>, within: &'a Module },
}

/// The module ID and row of a definition. A miss is rare, so it is worked out again when it is asked for.
pub(super) type Resolved = Option<(usize, u32)>;

impl Linker<'_> {
    /// `None` for a miss, and for a token that is neither a `TypeDef` nor a `TypeRef`.
    #[inline]
    pub(crate) fn find<'l>(&'l self, module: &'l Module, name: Token) -> Option<Type<'l>> {
        if name.table != Table::TypeRef {
            return (name.table == Table::TypeDef).then(|| Type::new(module, name.row));
        }
        let slot = self.tables[module.id].type_refs.get(name.row as usize)?;
        let found = slot.get_or_init(|| self.resolve(module, name.row).ok().map(|ty| (ty.module.id, ty.row())));
        found.map(|(module, row)| Type::new(&self.modules[module], row))
    }

    pub(crate) fn resolve<'l>(&'l self, module: &'l Module, row: u32) -> Result<Type<'l>, Miss<'l>> {
        let (name, reference) = (TypeName::Ref(module, row), rows::TypeRef::new(module.metadata(), row));
        if let Some(TypeName::Ref(_, outer)) = name.enclosing() {
            let enclosing = self.resolve(module, outer)?;
            return enclosing.nested_named(reference.name()).ok_or_else(|| self.lacks(enclosing.module, name));
        }
        let within = match reference.scope() {
            Some(scope) if scope.table == Table::TypeRef => return Err(Miss::Unknown),
            Some(scope) if scope.table == Table::AssemblyRef => self.assembly(module, scope.row)?,
            _ => module,
        };
        self.top_level(within, name.namespace(), name.metadata_name()).map_err(|miss| match miss {
            Ok(within) => self.lacks(within, name),
            Err(miss) => miss,
        })
    }

    /// The error is the assembly that neither defines nor forwards it, or else the miss of a forwarder.
    fn top_level<'l>(
        &'l self,
        mut module: &'l Module,
        namespace: &str,
        name: &str,
    ) -> Result<Type<'l>, Result<&'l Module, Miss<'l>>> {
        for _ in 0..limits::FORWARDERS {
            if let Some(found) = self.modules_of(module).find_map(|own| own.defined(None, namespace, name)) {
                return Ok(found);
            }
            let manifest = self.manifest(module);
            let target = manifest.forwarder(namespace, name).ok_or(Ok(manifest))?;
            module = self.assembly(manifest, target.row()).map_err(Err)?;
        }
        Err(Ok(module))
    }

    fn assembly<'l>(&'l self, by: &'l Module, row: u32) -> Result<&'l Module, Miss<'l>> {
        let reference = rows::AssemblyRef::new(by.metadata(), row);
        let refused = match self.bind(by, reference) {
            Binding::Found(id) => return Ok(&self.modules[id]),
            _ if self.is_stand_in(by) => return Err(Miss::Unknown),
            Binding::Unknown => return Err(Miss::Unknown),
            Binding::Missing => None,
            Binding::Refused(id, mismatch) => Some((&self.modules[id], mismatch)),
        };
        Err(Miss::Assembly { by, reference, refused })
    }

    fn lacks<'l>(&'l self, within: &'l Module, name: TypeName<'l>) -> Miss<'l> {
        if self.is_stand_in(within) { Miss::Unknown } else { Miss::Type { name, within } }
    }

    /// Whether another version of it will run, so that nothing can be held against it.
    pub(crate) fn is_stand_in(&self, module: &Module) -> bool {
        self.file_of(module).role == Role::StandIn
    }

    pub(crate) fn core_library(&self) -> Option<&Module> {
        ["System.Private.CoreLib", "System.Runtime", "mscorlib"].into_iter().find_map(|name| self.winner(name))
    }

    pub(crate) fn primitive(&self, primitive: Primitive) -> Option<Type<'_>> {
        self.top_level(self.core_library()?, "System", primitive.name()).ok()
    }
}
