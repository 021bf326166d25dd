//! Whose spelling of UIDs.

use super::uid::{ROSLYN, Uid};

/// DocFX has two formats.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// What `docfx metadata` 2.81 writes and `docfx build` reads.
    #[default]
    Docfx,
    /// The format of DocFX's published specifications, which docfx has since left.
    Spec,
}

impl Dialect {
    pub(crate) fn spelling(self) -> Uid {
        Uid { square_indexers: self == Self::Spec, ..ROSLYN }
    }
}
