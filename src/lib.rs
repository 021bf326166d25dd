//! Reads .NET assemblies without .NET.

mod anchor;
mod assemblies;
mod comments;
mod diagnostics;
pub mod docfx;
mod ecma;
mod emit;
mod find;
mod input;
mod limits;
mod lookup;
pub mod mdc;
mod model;
mod names;
mod output;
mod parallel;
pub mod tsonic;
pub mod xref;

pub use assemblies::{Assemblies, Member, MemberKind, Type};
pub use diagnostics::{Error, ErrorKind, Printable, Result, Warning};
pub use find::Item;
pub use input::Inputs;
pub use model::TypeKind;
pub use output::{Output, Report};
