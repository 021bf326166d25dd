//! What several jobs need to have worked out: the model of the inputs, what has a page, what changed, and what refers to what.

pub(crate) mod changes;
#[cfg(feature = "formats")]
pub(crate) mod docset;
pub(crate) mod editions;
pub(crate) mod history;
pub(crate) mod linking;
#[cfg(feature = "formats")]
pub(crate) mod maps;
pub(crate) mod open;
#[cfg(feature = "formats")]
pub(crate) mod pages;
