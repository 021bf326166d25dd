//! The course of one build.

use std::path::Path;
use std::sync::Arc;

use super::Options;
use super::files::{Files, Stored};
use crate::Result;
use crate::base::input::Journal;

/// Writes every file of the site, and returns the summary. Nothing under `output` is taken for content.
pub(super) fn whole(options: &Options, output: &Path, journal: &Arc<Journal>, files: &dyn Files) -> Result<String> {
    todo!()
}

/// Builds one site again and again, in memory. It keeps the API's pages while nothing changes that they were made from.
#[derive(Default)]
pub(super) struct Rebuilder {}

/// A site in memory.
pub(super) struct Built {
    /// An address is in at most one of them.
    pub(super) layers: Vec<Arc<Stored>>,
    pub(super) summary: String,
}

impl Rebuilder {
    /// Whether it fails or not, `journal` then has all that was looked at, and the warnings.
    pub(super) fn build(&mut self, options: &Options, journal: &Arc<Journal>) -> Result<Built> {
        todo!()
    }
}
