//! What changed between two models, and whether it breaks a caller.

mod apicompat;
mod assemblies;
mod change;
mod members;
mod overloads;
mod pairing;
mod report;
pub(crate) mod rules;
mod types;
mod versions;

pub(crate) use assemblies::compare;
pub use change::{Bump, Change, ChangeKind, Finding};
pub(crate) use report::Entry;
pub(crate) use versions::Pair;
