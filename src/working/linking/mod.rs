//! What refers to what, in rows and signatures below C#'s view.
//!
//! The model finds references as a compiler does, and passes over what it cannot find. A [`Linker`] finds them as the runtime
//! does, and tells why one fails. [`usage`] tells who has it.

mod binding;
mod members;
pub(crate) mod names;
mod resolve;
pub(crate) mod shapes;
pub(crate) mod spelling;
pub(crate) mod usage;
mod work;

pub(crate) use binding::{Linker, Mismatch};
pub(crate) use members::{Definition, Lookup};
pub(crate) use resolve::Miss;
pub(crate) use spelling::reference_uid;
pub(crate) use work::Work;
