//! Reads .NET assemblies without .NET.

mod anchor;
mod comments;
mod diagnostics;
mod emit;
mod input;
mod limits;
mod lookup;
pub mod mdc;
mod output;
pub mod xref;

pub use diagnostics::{Error, ErrorKind, Result, Warning};
pub use input::Inputs;
pub use output::{Output, Report};
