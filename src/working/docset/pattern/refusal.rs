//! Why a pattern is not taken.

/// Its text completes a sentence that begins with the pattern.
#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    /// .NET refuses it too.
    #[error("is no regular expression: {0}")]
    Invalid(String),
    #[error("cannot be matched here as .NET matches it: {0}")]
    Unsupported(String),
    #[error("is past the limit of {0} nested groups or classes")]
    TooDeep(usize),
}

pub(super) fn invalid<T>(cause: impl ToString) -> Result<T, Refusal> {
    Err(Refusal::Invalid(cause.to_string()))
}

pub(super) fn unsupported<T>(construct: impl ToString) -> Result<T, Refusal> {
    Err(Refusal::Unsupported(construct.to_string()))
}

/// Groups within groups, and classes within classes. The engine has its own bound, a little higher.
const NESTING: usize = 48;

pub(super) fn deeper(depth: usize) -> Result<usize, Refusal> {
    if depth < NESTING { Ok(depth + 1) } else { Err(Refusal::TooDeep(NESTING)) }
}
