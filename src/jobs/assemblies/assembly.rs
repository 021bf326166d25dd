//! One of the input assemblies.

use std::fmt;
use std::path::Path;

use super::{Assemblies, Attribute};
use crate::reading::model::{AssemblyName, Module};

/// One of the input assemblies.
#[derive(Clone, Copy)]
pub struct Assembly<'a> {
    assemblies: &'a Assemblies,
    manifest: &'a Module,
}

impl<'a> Assembly<'a> {
    pub(super) fn new(assemblies: &'a Assemblies, manifest: &'a Module) -> Self {
        Self { assemblies, manifest }
    }

    /// Its name, version, culture and key.
    pub fn name(&self) -> AssemblyName<'a> {
        AssemblyName::of(self.manifest)
    }

    /// Its file, which may lie within a package.
    pub fn path(&self) -> &'a Path {
        self.manifest.source.path()
    }

    /// The assemblies that it was compiled against.
    pub fn references(&self) -> Vec<AssemblyName<'a>> {
        self.manifest.metadata().rows().map(AssemblyName::of_reference).collect()
    }

    /// Such as `TargetFrameworkAttribute`.
    pub fn attributes(&self) -> Vec<Attribute<'a>> {
        self.manifest
            .assembly_row()
            .map_or_else(Vec::new, |(scope, row)| Attribute::all(self.assemblies, scope, Some(row)))
    }
}

impl fmt::Debug for Assembly<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Assembly").field(&self.manifest.assembly_name).finish()
    }
}
