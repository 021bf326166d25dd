//! An assembly's display name: `Zoo, Version=1.2.3.0, Culture=neutral, PublicKeyToken=null`.

use crate::ecma::rows;
use crate::model::{Module, Token};

/// Set on an `AssemblyRef` that holds the whole public key and not its token (ECMA-335 II.23.1.2).
const HAS_FULL_KEY: u32 = 0x1;

/// An assembly, known by its manifest or only by a reference to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Assembly<'a> {
    Found(&'a Module),
    /// A row of this module's `AssemblyRef` table.
    Missing(&'a Module, Token),
}

impl<'a> Assembly<'a> {
    pub(super) fn name(self) -> &'a str {
        match self {
            Self::Found(module) => &module.assembly_name,
            Self::Missing(..) => self.reference().map_or("", |row| row.name()),
        }
    }

    fn reference(self) -> Option<rows::AssemblyRef<'a>> {
        let Self::Missing(module, token) = self else { return None };
        module.metadata().get(token)
    }

    /// `manifest` is the row of an assembly that was found, which a module on its own lacks.
    pub(super) fn display_name(self, manifest: Option<rows::Assembly>) -> String {
        let (version, culture, token) = match (self.reference(), manifest) {
            (Some(row), _) => {
                let key = row.public_key_or_token();
                let token = if row.flags() & HAS_FULL_KEY != 0 { token_of(key) } else { key.to_vec() };
                ([row.major(), row.minor(), row.build(), row.revision()], row.culture(), token)
            }
            (None, Some(row)) => {
                ([row.major(), row.minor(), row.build(), row.revision()], row.culture(), token_of(row.public_key()))
            }
            (None, None) => ([0; 4], "", Vec::new()),
        };
        let version = version.map(|part| part.to_string()).join(".");
        let culture = if culture.is_empty() { "neutral" } else { culture };
        let token: String = token.iter().take(8).map(|byte| format!("{byte:02x}")).collect();
        let token = if token.is_empty() { "null" } else { &token };
        format!("{}, Version={version}, Culture={culture}, PublicKeyToken={token}", self.name())
    }
}

/// The last eight bytes of the key's SHA-1 hash, backwards (ECMA-335 II.6.3).
fn token_of(public_key: &[u8]) -> Vec<u8> {
    if public_key.is_empty() {
        return Vec::new();
    }
    sha1_smol::Sha1::from(public_key).digest().bytes().into_iter().rev().take(8).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_standard_public_key_has_the_token_of_mscorlib() {
        let key = [0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0];
        assert_eq!(token_of(&key), 0xb77a_5c56_1934_e089_u64.to_be_bytes());
    }
}
