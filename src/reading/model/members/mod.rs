//! Members, from their rows to C#'s view of them.

pub(super) mod address;
pub(super) mod blocks;
pub(super) mod dispatch;
pub(super) mod member;
pub(super) mod operators;
pub(super) mod read;
