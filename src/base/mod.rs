//! Files, messages and threads, which every other floor uses. Nothing here reads metadata.

pub(crate) mod aliases;
pub(crate) mod code;
pub(crate) mod diagnostics;
pub(crate) mod emit;
pub(crate) mod input;
pub(crate) mod interrupt;
pub(crate) mod limits;
pub(crate) mod lookup;
pub(crate) mod output;
pub(crate) mod parallel;
mod rename;
pub(crate) mod scan;

pub(crate) use rename::rename;
