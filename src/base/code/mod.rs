//! The text of C# and Visual Basic as tokens, for those that scan source and those that patch it.

pub(crate) mod conditions;
pub(crate) mod csharp;
pub(crate) mod tokens;

/// The namespace of the marks in source that was patched to compile, and the start of the names of its stub assemblies.
pub(crate) const STUBS: &str = "Dllmeta.Stubs";
