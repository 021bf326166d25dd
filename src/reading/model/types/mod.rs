//! Types: their definitions, their names, and their uses in signatures.

mod contents;
pub(super) mod definition;
pub(super) mod generics;
pub(super) mod layout;
pub(super) mod name;
pub(super) mod read;
pub(super) mod ty;
pub(super) mod written;
