//! Reads .NET assemblies without .NET, and writes what other tools need of them.
//!
//! | To | Use |
//! |---|---|
//! | Read types, members, attributes and comments, or find an item by name | [`Assemblies`] |
//! | Tell what an assembly or a package is | [`info::describe`] |
//! | Print the public API as C#, to review or to compile | [`listing::generate`] |
//! | See what changed between two versions, and what breaks | [`diff::compare`] |
//! | Learn what the runtime will fail to find in an application | [`verify::check`] |
//! | Write or serve a documentation site | [`site`] |
//! | Write Tsonic's sidecars | [`tsonic::generate`] |
//! | Write DocFX metadata | [`docfx::generate`] |
//! | Make xref maps, and resolve references in Markdown | [`xref`] |
//! | Give each input a folder of its own | [`batch`] |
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
//!
//! | Feature, all on by default | Adds |
//! |---|---|
//! | `formats` | [`docfx`], [`tsonic`], [`xref`] and [`batch`] |
//! | `site` | [`site`], and `formats` |
//! | `http` | Downloads of packages and xref maps |
//! | `cli` | The command, and all of the above |

// What only the formats or the client call is checked for dead code in the full build.
#![cfg_attr(not(all(feature = "site", feature = "http")), allow(dead_code, unused_imports))]

// The floors, from the ground up. docs/architecture.md has the picture, and tests/cli/floors.rs holds their imports.
mod base;

mod getting;
mod reading;

mod describing;

mod working;

mod jobs;

#[cfg(fuzzing)]
pub mod fuzzing;

pub use base::diagnostics::{Error, ErrorKind, Place, Printable, Result, Warning};
pub use base::input::Progress;
pub use base::interrupt::interrupt;
pub use base::output::{Output, Report};
pub use describing::names::{Dialect, TokenKind};
pub use getting::locate::{Inputs, Provenance, ProvenanceKind};
pub use getting::sdk::BuildOptions;
pub use jobs::assemblies::{
    Accessibility, Accessor, Assemblies, Assembly, Attribute, Comment, Form, GenericParameter, Hints, Item, Matches,
    Member, MemberKind, Parameter, Passing, Search, Symbol, Topic, Type, TypeRef, TypeShape, Value, Variance,
};
#[cfg(feature = "site")]
pub use jobs::site;
#[cfg(feature = "formats")]
pub use jobs::{batch, docfx, tsonic, xref};
pub use jobs::{diff, info, listing, mdc, verify};
pub use reading::model::{AssemblyName, TypeKind};
pub use working::linking::usage::User;
