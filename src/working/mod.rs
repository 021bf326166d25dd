//! What several jobs need to have worked out: the model of the inputs, what has a page, and what changed.

#[cfg(feature = "formats")]
pub(crate) mod anchor;
#[cfg(feature = "formats")]
pub(crate) mod maps;
pub(crate) mod open;
