//! Where an item is declared: the PDB, the source text, and the git remote. It knows nothing of any output format.
//!
//! A PDB knows only the lines that have code, so the text of a build's source files is scanned for its declarations. The
//! compiler has already accepted that text. A scanner therefore checks nothing, and skips what it does not know.

mod attributes;
mod builds;
mod csharp;
mod git;
mod index;
mod outline;
mod pdb;
#[cfg(test)]
mod tests;
mod visual_basic;

pub(crate) use builds::Builds;
pub(crate) use git::{Remote, Remotes, is_commit};
pub(crate) use index::{Declarations, Location};
pub(crate) use pdb::{Place, Sources};

#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let (text, symbols) = (String::from_utf8_lossy(bytes), ["A".to_owned()]);
    csharp::scan(&text, &symbols);
    visual_basic::scan(&text, &symbols, "Root");
    git::remote_in(&text);
}
