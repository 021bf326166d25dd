//! One file's bytes as typed, borrowed views: PE, streams, tables, signatures, attributes and portable PDB.
//!
//! [`Metadata::parse`] checks every index and signature that the rest of the crate follows. After it, reading a row
//! cannot fail, so callers handle damage in one place. Section numbers are those of ECMA-335, 6th edition.

pub(crate) mod attribute;
mod blob;
mod constant;
mod expansion;
pub(crate) mod flags;
mod heaps;
mod metadata;
pub(crate) mod pdb;
pub(crate) mod pe;
mod reverse;
mod row;
mod schema;
pub(crate) mod signature;
mod streams;
mod tables;
#[cfg(test)]
mod tests;
pub(crate) mod type_names;
mod validate;

pub(crate) use constant::Constant;
pub(crate) use metadata::Metadata;
pub(crate) use row::{TableRow, Token};
pub(crate) use schema::{Table, rows};
pub(crate) use signature::Primitive;

use crate::diagnostics::grouped;

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// Why some bytes cannot be read. The text completes a sentence that begins with the file's name.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("is empty")]
    Empty,
    #[error("is a Git LFS pointer, not the file that it stands for")]
    LfsPointer,
    #[error("is not an assembly: it does not begin as a PE file does")]
    NotPe,
    #[error("is a native binary, with no .NET metadata")]
    Native,
    #[error("is truncated: its {part} ends at byte {}, and the file has {}", grouped(*end), grouped(*size))]
    Truncated { part: &'static str, end: usize, size: usize },
    #[error("is damaged: {0}")]
    Damaged(Box<str>),
    #[error("is past a limit: {0}")]
    Limit(Box<str>),
}

impl Fault {
    #[cold]
    fn damaged(cause: impl std::fmt::Display) -> Self {
        Self::Damaged(cause.to_string().into())
    }

    #[cold]
    pub(crate) fn limit(cause: impl std::fmt::Display) -> Self {
        Self::Limit(cause.to_string().into())
    }

    /// Says in which row the fault lies.
    #[cold]
    fn at(self, Token { table, row }: Token) -> Self {
        match self {
            Self::Damaged(cause) => Self::damaged(format_args!("in row {row} of the {table:?} table, {cause}")),
            Self::Limit(cause) => Self::limit(format_args!("in row {row} of the {table:?} table, {cause}")),
            other => other,
        }
    }
}
