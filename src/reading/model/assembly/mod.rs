//! The files of assemblies: opening them, what they offer, and finding what they refer to.

pub(super) mod finder;
pub(super) mod identity;
pub(super) mod listing;
pub(super) mod load;
pub(super) mod mapped;
pub(super) mod module;
pub(super) mod resolve;
