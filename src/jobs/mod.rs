//! One module for each command, which is also its public API. No job imports another.

pub(crate) mod assemblies;
#[cfg(feature = "formats")]
pub mod batch;
pub mod diff;
#[cfg(feature = "formats")]
pub mod docfx;
pub mod info;
pub mod listing;
pub mod mdc;
#[cfg(feature = "site")]
pub mod site;
#[cfg(feature = "formats")]
pub mod tsonic;
pub mod verify;
#[cfg(feature = "formats")]
pub mod xref;
