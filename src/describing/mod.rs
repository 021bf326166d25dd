//! An item as a name, a declaration, a comment or a place in its source.

pub(crate) mod comments;
pub(crate) mod mappings;
pub(crate) mod names;
pub(crate) mod source;
