//! What a type has from other types: bases, overrides, implementations and extension methods.

pub(super) mod extension;
pub(super) mod hierarchy;
mod receivers;
pub(super) mod relations;
