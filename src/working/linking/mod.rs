//! What refers to what, in rows and signatures below C#'s view.

pub(crate) mod spelling;
pub(crate) mod usage;
mod work;

pub(crate) use spelling::reference_uid;
