//! What refers to what, in rows and signatures below C#'s view.

pub(crate) mod usage;
mod work;
