//! Which of the types that callers name are the compared library's.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Result;
use crate::reading::model::{Assembly, Model, Module, Type, TypeName};
use crate::working::changes::assemblies::homes;
use crate::working::changes::versions::Pair;

/// The two versions, as callers refer to them.
pub(crate) struct Library<'a> {
    pub(super) versions: Pair<&'a Model>,
    /// The names of their assemblies, in lower case.
    assemblies: Pair<FxHashSet<String>>,
    /// Their top-level types, by namespace and name.
    types: Pair<FxHashMap<(&'a str, &'a str), Type<'a>>>,
}

impl<'a> Library<'a> {
    pub(crate) fn new(versions: Pair<&'a Model>) -> Self {
        let assemblies = versions.map(|model| model.inputs().map(|it| it.assembly_name.to_lowercase()).collect());
        Self { versions, assemblies, types: versions.map(|model| homes(model)) }
    }

    /// Has the callers' model take the old version for the library, whichever lies beside them, if any.
    pub(super) fn stand_in(&self, callers: &Model) -> Result<()> {
        let mut seen = FxHashSet::default();
        for manifest in self.versions.old.inputs().filter(|module| seen.insert(module.assembly_name.to_lowercase())) {
            Assembly::open(&manifest.source, callers.journal())?.into_iter().for_each(|old| callers.stand_in(old));
        }
        Ok(())
    }

    pub(super) fn is_either_version(&self, module: &Module) -> bool {
        self.is_old(&module.assembly_name) || self.assemblies.new.contains(&module.assembly_name.to_lowercase())
    }

    fn is_old(&self, assembly: &str) -> bool {
        self.assemblies.old.contains(&assembly.to_lowercase())
    }

    /// Whether a name in the `callers`' model leads to the old version, be it through another assembly's forwarder.
    pub(super) fn has(&self, callers: &'a Model, name: TypeName<'a>) -> bool {
        let outermost = std::iter::successors(Some(name), |name| name.enclosing()).last().unwrap_or(name);
        // The name is asked first, since to resolve it opens a reference.
        outermost.assembly().is_some_and(|assembly| self.is_old(assembly))
            || self.types.old.contains_key(&(outermost.namespace(), outermost.metadata_name()))
                && callers.resolve(outermost).is_some_and(|ty| self.defines(ty))
    }

    pub(super) fn defines(&self, ty: Type) -> bool {
        self.is_old(&ty.module.assembly_name)
    }

    /// The new version of one of its types.
    pub(super) fn renewed(&self, old: Type) -> Option<Type<'a>> {
        match old.enclosing() {
            Some(enclosing) => self.renewed(enclosing)?.nested_named(old.metadata_name()),
            None => self.types.new.get(&(old.namespace(), old.metadata_name())).copied(),
        }
    }
}
