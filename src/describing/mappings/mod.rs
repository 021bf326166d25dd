//! Parchment's mapping data containers as they are read, and how their names and texts are laid over a model.

mod apply;
mod container;
pub(crate) mod javadoc;
pub(crate) mod overload;
pub(crate) mod read;
pub(crate) mod spelling;
mod table;

use std::path::Path;

pub use container::{Class, Container, Field, Method, Package, Parameter};

use crate::Result;
use crate::base::input::Journal;
use crate::reading::model::Model;

/// Gives the model the parameter names and documentation that `files` hold.
pub(crate) fn apply(files: &[impl AsRef<Path>], model: &mut Model) -> Result<()> {
    if !files.is_empty() {
        apply::apply(&load(files, model.journal())?, model);
    }
    Ok(())
}

/// All that `files` hold. A later file wins, key by key.
pub(crate) fn load(files: &[impl AsRef<Path>], journal: &Journal) -> Result<Container> {
    let mut merged = Container::default();
    for file in files {
        merged.merge(read::file(file.as_ref(), journal)?);
    }
    Ok(merged)
}
