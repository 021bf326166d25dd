//! Reads .NET assemblies without .NET, and writes what other tools need of them.
//!
//! | To | Use |
//! |---|---|
//! | Walk types and members, list UIDs, find an item by name | [`Assemblies`] |
//! | Write Tsonic's sidecars | [`tsonic::generate`] |
//! | Write DocFX metadata | [`docfx::generate`] |
//! | Make xref maps, and resolve references in Markdown | [`xref`] |
//! | Export, merge and read mapping data containers | [`mdc`] |
//!
//! Each writer takes [`Inputs`], its own options and an [`Output`], and returns a [`Report`].
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, tsonic};
//!
//! let mut inputs = Inputs::new(["bin/Release/net10.0"]);
//! inputs.namespaces = vec!["Zoo.Animals".into()];
//! let report = tsonic::generate(&inputs, &tsonic::Options::default(), &Output::new("out"))?;
//! for warning in &report.warnings {
//!     eprintln!("warning: {warning}");
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```
//!
//! The library prints nothing, and bad input is an [`Error`], never a panic. It works on the current
//! [rayon](https://docs.rs/rayon) thread pool, and writes the same bytes on any number of threads.

mod anchor;
mod assemblies;
mod comments;
mod diagnostics;
pub mod docfx;
mod ecma;
mod emit;
mod find;
#[cfg(fuzzing)]
pub mod fuzzing;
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
