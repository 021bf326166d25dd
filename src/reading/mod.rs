//! From bytes to facts. This floor starts no program, fetches nothing, and knows the habits of no output format.

pub(crate) mod ecma;
pub(crate) mod model;
