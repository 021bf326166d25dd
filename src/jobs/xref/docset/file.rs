//! One file of a docset, and what it turned out to be.

use std::path::PathBuf;

use serde_json::Value;

use crate::working::maps::Entry;

pub(crate) struct File {
    pub(crate) path: PathBuf,
    /// The path from the docset's root, with `/` between its parts.
    pub(crate) name: String,
    pub(crate) monikers: Vec<String>,
    pub(crate) content: Content,
}

pub(crate) enum Content {
    Markdown {
        text: String,
        /// Where the text after the header begins.
        body: usize,
        uid: Option<String>,
    },
    Data {
        value: Value,
        /// The line of each `xref` property, if they could be told.
        xref_lines: Vec<usize>,
    },
    /// DocFX metadata, or a table of contents.
    Generated,
    Map,
    Other,
}

/// Entries, each with its line if that is known.
pub(super) type Defined = Vec<(Entry, Option<usize>)>;
