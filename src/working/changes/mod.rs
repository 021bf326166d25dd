//! What changed between two models, and whether it breaks a caller.

mod apicompat;
mod assemblies;
mod callers;
mod change;
mod frameworks;
mod members;
mod overloads;
mod pairing;
mod reach;
mod report;
pub(crate) mod rules;
mod successors;
mod types;
mod versions;

pub(crate) use callers::{Callers, Library};
pub use change::{Bump, Change, ChangeKind, Finding, Successor};
pub(crate) use frameworks::{compare_editions, merged, pair_editions};
pub(crate) use report::Entry;
pub(crate) use versions::Pair;
