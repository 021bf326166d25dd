//! The bounds on untrusted input. docs/inputs.md states each for users.

/// Bytes in a file, or in an entry of a package.
pub(crate) const FILE_SIZE: u64 = 1 << 30;

/// Levels of nesting in a signature, type, attribute or comment.
pub(crate) const NESTING: usize = 256;

/// Types in one signature, once its type specs and generic arguments are written out.
pub(crate) const SIGNATURE_TYPES: usize = 1 << 16;

/// Bytes in one documentation comment, and in all that its `inheritdoc` tags read and copy.
pub(crate) const COMMENT_SIZE: usize = 1 << 22;

/// HTTP redirects on the way to one xref map.
pub(crate) const REDIRECTS: usize = 10;

/// Maps that one xref map leads to by its `redirections`, and those by theirs.
pub(crate) const REDIRECTED_MAPS: usize = 256;
