//! The name by which assemblies refer to one another.

use std::fmt;

use crate::reading::ecma::rows;
use crate::reading::model::Module;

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

    /// Whether it has one of the keys that the assemblies of .NET's packs are signed with.
    pub(crate) fn is_of_dotnet(self) -> bool {
        const TOKENS: [u64; 6] = [
            0xb77a_5c56_1934_e089,
            0xb03f_5f7f_11d5_0a3a,
            0x31bf_3856_ad36_4e35,
            0x7cec_85d7_bea7_798e,
            0xcc7b_13ff_cd2d_dd51,
            0xadb9_7938_29dd_ae60,
        ];
        self.public_key_token.is_some_and(|token| TOKENS.contains(&u64::from_be_bytes(token)))
    }
}

impl Module {
    /// What is odd about an assembly of .NET is not for the user to mend, so it is a note where it would be a warning.
    pub(crate) fn is_of_dotnet(&self) -> bool {
        AssemblyName::of(self).is_of_dotnet()
    }
}

/// An assembly's version: `1.2.0.0`.
pub(crate) fn dotted([major, minor, build, revision]: [u16; 4]) -> String {
    format!("{major}.{minor}.{build}.{revision}")
}

/// A public key's token: `b77a5c561934e089`.
pub(crate) fn hexadecimal(token: [u8; 8]) -> String {
    format!("{:016x}", u64::from_be_bytes(token))
}

/// The last eight bytes of the key's SHA-1 hash, backwards (ECMA-335 II.6.3).
fn token_of(public_key: &[u8]) -> Option<[u8; 8]> {
    let mut hash = sha1_smol::Sha1::from(public_key).digest().bytes();
    hash.reverse();
    hash.first_chunk().copied().filter(|_| !public_key.is_empty())
}

impl fmt::Display for AssemblyName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, version) = (self.name, dotted(self.version));
        let culture = if self.culture.is_empty() { "neutral" } else { self.culture };
        write!(f, "{name}, Version={version}, Culture={culture}, PublicKeyToken=")?;
        match self.public_key_token {
            Some(token) => f.write_str(&hexadecimal(token)),
            None => f.write_str("null"),
        }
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
