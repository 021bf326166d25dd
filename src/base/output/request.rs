//! The key by which a run is told from the last one, so that it can be skipped.

use std::hash::Hash;

/// Options that the bytes of an output depend on.
///
/// Each implementation takes its struct apart with a pattern that has no `..`. A new field then does not compile until
/// someone has decided whether it counts.
pub(crate) trait Request {
    /// All of the options that can change what a run writes or reports.
    fn key(&self) -> impl Hash;
}
