//! The bounds on untrusted input. docs/limits.md states each for users.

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

/// Levels of nesting in a YAML file. `serde_json` has its own bound of 128.
pub(crate) const YAML_NESTING: usize = 64;

/// Parser events (a scalar, or the start or end of a collection) that the aliases of a YAML file may repeat.
pub(crate) const YAML_ALIAS_EVENTS: usize = 1_000_000;

/// Bytes of text that the aliases of a YAML file may add to it.
pub(crate) const YAML_ALIAS_BYTES: usize = 16 << 20;

/// Includes within each other, in an article.
#[cfg(feature = "site")]
pub(crate) const INCLUDE_DEPTH: usize = 16;

/// Includes and snippets in one article, with those of the files that it includes.
#[cfg(feature = "site")]
pub(crate) const INCLUDED_FILES: usize = 2000;

/// Bytes in the files of all those.
#[cfg(feature = "site")]
pub(crate) const INCLUDED_SIZE: usize = 32 << 20;

/// Ranges of lines that one snippet shows, or highlights.
#[cfg(feature = "site")]
pub(crate) const SNIPPET_RANGES: usize = 256;

/// Bytes in one formula.
#[cfg(feature = "site")]
pub(crate) const FORMULA_SIZE: usize = 1 << 14;

/// Abbreviations that one Markdown file defines.
#[cfg(feature = "site")]
pub(crate) const ABBREVIATIONS: usize = 256;

/// Bytes in a glob, once its braces are written out.
pub(crate) const GLOB_SIZE: usize = 8192;

/// Bytes in one signature, once its names are written out.
pub(crate) const SIGNATURE_SIZE: usize = 1 << 22;

/// Interfaces that one type implements, with all that they extend.
pub(crate) const INTERFACES: usize = 4096;

/// How many times its size a module's metadata may be, once each name and blob is written out wherever it is used.
pub(crate) const EXPANSION_FACTOR: u64 = 256;

/// The bytes that any module may expand by on top of that, since a small one has a small share.
const EXPANSION_ALLOWANCE: u64 = 1 << 24;

/// The bytes that so many bytes of metadata, or of a compressed PDB, may stand for.
pub(crate) fn expansion_of(size: usize) -> u64 {
    EXPANSION_ALLOWANCE + size as u64 * EXPANSION_FACTOR
}

/// Forwarders on the way to one type. Real chains have two or three, so a longer one is a cycle.
pub(crate) const FORWARDERS: usize = 32;

/// Steps in following the references of a module, for each byte of its metadata.
pub(crate) const LINKING_FACTOR: u64 = 64;

/// What one use of a reference counts for in those steps, since it is kept and given a name.
pub(crate) const SITE_STEPS: usize = 128;

/// The steps for so many bytes. A small module can have large bodies, or refer to large types.
pub(crate) fn linking_steps(size: usize) -> u64 {
    (1 << 26) + size as u64 * LINKING_FACTOR
}

/// Steps in matching all changes with their callers: a member or a use that is looked at, and [`SITE_STEPS`] for each hit.
pub(crate) const CALLER_STEPS: usize = 1 << 29;

/// Bytes in the ID of a heading that search leads to. The index repeats it for each part of a long section.
pub(crate) const SEARCHED_ANCHOR: usize = 1000;

/// Bytes that the highlighter looks ahead to tell what a token is.
pub(crate) const HIGHLIGHT_LOOKAHEAD: usize = 512;

/// Interpolated strings within each other whose holes are highlighted as code.
pub(crate) const HIGHLIGHT_HOLES: usize = 8;

/// Properties and events that one method is an accessor of.
pub(crate) const ACCESSOR_ROLES: u8 = 16;

/// Bytes in all the base types and interfaces of one type, and in all that is looked at to see whether it can call one
/// extension method, once their type arguments are written out.
pub(crate) const SUPERTYPES_SIZE: usize = 1 << 24;

/// Interfaces and inherited members of all the types in one `bindings.json`.
pub(crate) const INHERITED_BINDINGS: usize = 1 << 20;

/// Bytes in the name or culture of an assembly, which `bindings.json` repeats for each member and type argument.
pub(crate) const ASSEMBLY_NAME: usize = 512;

/// Bytes that are read of what MSBuild or a compiler prints.
pub(crate) const BUILD_LOG: u64 = 1 << 26;

/// Bytes in the full name of a type in a source file, which each type within it repeats. Compilers allow 1,024.
pub(crate) const SOURCE_NAME: usize = 4096;

/// The findings of ApiCompat on one item's parameters, or on its constraints. Each holds the item's whole ID.
pub(crate) const FINDINGS: usize = 100;

/// Folders that one run writes to. Each holds a lock, and a frame of the stack, until all are in place.
pub(crate) const OUTPUT_FOLDERS: usize = 1000;

/// Frameworks that are read side by side.
pub(crate) const FRAMEWORKS: usize = 64;

/// Levels of a site's table of contents. Entries that lie deeper are shown on the last level.
pub(crate) const CONTENTS_DEPTH: usize = 32;

/// Entries of a site's tables of contents, with those of all that they include.
pub(crate) const TOC_ENTRIES: usize = 1 << 20;

/// Files in one commit that is checked out, with those of its submodules.
pub(crate) const CHECKOUT_FILES: usize = 1_000_000;

/// Bytes in all those files.
pub(crate) const CHECKOUT_SIZE: u64 = 32 << 30;

/// Submodules of one commit, with theirs.
pub(crate) const SUBMODULES: usize = 1000;

/// Bytes that are read of what git prints, such as the list of a commit's files.
pub(crate) const GIT_OUTPUT: u64 = 1 << 28;
