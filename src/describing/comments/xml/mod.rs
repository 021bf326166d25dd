//! Documentation files, and which of their comments is whose.

pub(super) mod file;
pub(super) mod pairing;
mod scan;
