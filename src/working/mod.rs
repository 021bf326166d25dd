//! What several jobs need to have worked out: the model of the inputs, what has a page, and what changed.

pub(crate) mod changes;
#[cfg(feature = "formats")]
pub(crate) mod docset;
#[cfg(feature = "formats")]
pub(crate) mod maps;
pub(crate) mod open;
#[cfg(feature = "formats")]
pub(crate) mod pages;
