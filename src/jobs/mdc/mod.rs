//! Parchment's mapping data containers: parameter names and documentation, kept in a JSON file apart from the binary.
//!
//! ```
//! use dllmeta::mdc::{Class, Container, Method, Parameter};
//!
//! let mut times = Parameter::new(1);
//! times.name = Some("times".to_owned());
//! let speak = Method::new("Speak", "(I)V", [times]);
//! let container = Container::new([], [Class::new("Zoo/Cat", [], [speak])]);
//!
//! let method = container.class("Zoo/Cat").and_then(|cat| cat.method("Speak", "(I)V"));
//! assert_eq!(method.and_then(|speak| speak.parameter(1)?.name.as_deref()), Some("times"));
//! ```

mod export;
#[cfg(test)]
mod tests;
mod write;

use std::path::Path;

pub use crate::describing::mappings::{Class, Container, Field, Method, Package, Parameter};

use crate::base::output::Request;
use crate::describing::mappings;
use crate::working::open;
use crate::{Error, ErrorKind, Inputs, Output, Report, Result};

/// Writes a container of the inputs' namespaces, types and members, with their parameter names and documentation.
///
/// A container in its place that was edited is kept under another name, which a warning gives.
pub fn export(inputs: &Inputs, output: &Output) -> Result<Report> {
    output.write_editable_file(&("mdc export", inputs.key()), |journal, draft| {
        let (model, builds) = open::model(inputs, journal)?;
        export::file(draft, &model, &builds)
    })
}

/// Writes one container with all that `files` hold. A later file wins, key by key.
pub fn merge(files: &[impl AsRef<Path>], output: &Output) -> Result<Report> {
    if files.is_empty() {
        return Err(Error::new(ErrorKind::Usage, "there are no containers to merge"));
    }
    let files: Vec<&Path> = files.iter().map(AsRef::as_ref).collect();
    output.write_editable_file(&("mdc merge", &files), |journal, draft| mappings::load(&files, journal)?.render(draft))
}
