//! What can be wrong with a file.

use std::fmt::Display;

use crate::base::diagnostics::grouped;

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// Why some bytes cannot be read. The text completes a sentence that begins with the file's name.
#[derive(Debug, Clone, thiserror::Error)]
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
    /// The file changed meanwhile, or the system failed. The error has a whole sentence of its own.
    #[error("cannot be read: {0}")]
    Unread(crate::Error),
}

impl Fault {
    #[cold]
    pub(super) fn damaged(cause: impl Display) -> Self {
        Self::Damaged(cause.to_string().into())
    }

    #[cold]
    pub(crate) fn limit(cause: impl Display) -> Self {
        Self::Limit(cause.to_string().into())
    }

    /// Says in which row the fault lies.
    #[cold]
    pub(super) fn at(self, row: impl Display) -> Self {
        match self {
            Self::Damaged(cause) => Self::damaged(format_args!("in {row}, {cause}")),
            Self::Limit(cause) => Self::limit(format_args!("in {row}, {cause}")),
            other => other,
        }
    }
}
