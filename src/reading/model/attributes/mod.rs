//! Custom attributes, and what compilers record with them.

pub(super) mod annotate;
pub(super) mod custom;
pub(super) mod known;
pub(super) mod stability;
