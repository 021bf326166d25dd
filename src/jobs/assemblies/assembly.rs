//! An assembly, and the name by which others refer to it.

use std::fmt;
use std::path::Path;

use super::{Assemblies, Attribute};
use crate::reading::ecma::{Table, rows};
use crate::reading::model::{self, Module, Token};

/// One of the input assemblies.
#[derive(Clone, Copy)]
pub struct Assembly<'a> {
    assemblies: &'a Assemblies,
    manifest: &'a Module,
}

/// An assembly's identity. It displays as `Zoo, Version=1.2.3.0, Culture=neutral, PublicKeyToken=null`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AssemblyName<'a> {
    /// Without a file's ending.
    pub name: &'a str,
    /// Major, minor, build and revision.
    pub version: [u16; 4],
    /// Empty if it is neutral.
    pub culture: &'a str,
    /// `None` if it has no strong name.
    pub public_key_token: Option<[u8; 8]>,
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
        let (metadata, row) = (self.manifest.metadata(), Token { table: Table::Assembly, row: 1 });
        // The first type stands for the module itself.
        let scope = (self.manifest.has_manifest() && metadata.count(Table::TypeDef) > 0).then_some(1);
        let scope = scope.map(|row| model::Type::new(self.manifest, row));
        scope.map_or_else(Vec::new, |scope| Attribute::all(self.assemblies, scope, Some(row)))
    }
}

impl<'a> AssemblyName<'a> {
    pub(crate) fn of(manifest: &'a Module) -> Self {
        let row = manifest.metadata().rows::<rows::Assembly>().next();
        Self {
            name: &manifest.assembly_name,
            version: manifest.version,
            culture: row.map_or("", |row| row.culture()),
            public_key_token: row.and_then(|row| token_of(row.public_key())),
        }
    }

    pub(crate) fn of_reference(row: rows::AssemblyRef<'a>) -> Self {
        /// The row holds the whole public key and not its token (ECMA-335 II.23.1.2).
        const HAS_FULL_KEY: u32 = 0x1;
        let key = row.public_key_or_token();
        Self {
            name: row.name(),
            version: [row.major(), row.minor(), row.build(), row.revision()],
            culture: row.culture(),
            public_key_token: if row.flags() & HAS_FULL_KEY != 0 { token_of(key) } else { key.first_chunk().copied() },
        }
    }
}

/// The last eight bytes of the key's SHA-1 hash, backwards (ECMA-335 II.6.3).
fn token_of(public_key: &[u8]) -> Option<[u8; 8]> {
    let mut hash = sha1_smol::Sha1::from(public_key).digest().bytes();
    hash.reverse();
    hash.first_chunk().copied().filter(|_| !public_key.is_empty())
}

impl fmt::Display for AssemblyName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, [major, minor, build, revision]) = (self.name, self.version);
        let culture = if self.culture.is_empty() { "neutral" } else { self.culture };
        write!(f, "{name}, Version={major}.{minor}.{build}.{revision}, Culture={culture}, PublicKeyToken=")?;
        match self.public_key_token {
            Some(token) => write!(f, "{:016x}", u64::from_be_bytes(token)),
            None => f.write_str("null"),
        }
    }
}

impl fmt::Debug for Assembly<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Assembly").field(&self.manifest.assembly_name).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_standard_public_key_has_the_token_of_mscorlib() {
        let public_key_token = token_of(&[0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0]);
        let name = AssemblyName { name: "mscorlib", version: [4, 0, 0, 0], culture: "", public_key_token };
        assert_eq!(name.to_string(), "mscorlib, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089");
    }
}
