//! What a JSON or YAML file is, from a look at its text.

use std::path::Path;

use serde::de::DeserializeOwned;

use crate::Result;
use crate::base::input::text;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// An xref map that says that it is one.
    Map,
    /// DocFX metadata in either dialect.
    Metadata,
    /// A table of contents, whose UIDs are references and define nothing.
    Contents,
    /// JSON with `$schema`, or YAML with a `YamlMime` line.
    Data,
    Unmarked,
}

impl Kind {
    pub(crate) fn of(path: &Path, text: &str) -> Self {
        let is_toc = path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("toc"));
        match mime(text) {
            Some("XRefMap") => Self::Map,
            Some("TableOfContent") => Self::Contents,
            Some("ManagedReference" | "UniversalReference") => Self::Metadata,
            _ if is_toc => Self::Contents,
            Some(_) => Self::Data,
            None if is_json(path, text) && text.contains("xrefmap.schema.json\"") => Self::Map,
            None if is_json(path, text) && text.contains("\"$schema\"") => Self::Data,
            None if begins_with_an_item(text) => Self::Metadata,
            None => Self::Unmarked,
        }
    }
}

/// What follows `### YamlMime:` on the first line, or just after a document marker.
pub(crate) fn mime(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let comment =
        text.strip_prefix("---").unwrap_or(text).trim_start().strip_prefix('#')?.split(['\r', '\n']).next()?;
    Some(comment.trim_start_matches('#').trim().strip_prefix("YamlMime:")?.trim())
}

fn begins_with_an_item(text: &str) -> bool {
    let lines = text.split(['\r', '\n']).filter(|line| !line.starts_with('#') && line.trim_end() != "---");
    let start: String = lines.flat_map(str::chars).filter(|c| !c.is_whitespace() && *c != '"').take(16).collect();
    ["-uid:", "items:-uid:", "[{uid:", "{items:[{uid:"].iter().any(|shape| start.starts_with(shape))
}

/// The ending decides, and where it does not, as in many URLs, the first character.
pub(super) fn is_json(path: &Path, text: &str) -> bool {
    match ending(path).as_str() {
        "json" => true,
        "yml" | "yaml" => false,
        _ => text.trim_start().starts_with(['{', '[']),
    }
}

/// A file's extension in lower case.
pub(crate) fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

pub(crate) fn parse<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    // Strict JSON is the fast and usual case. docfx also takes comments and trailing commas.
    match is_json(path, text) {
        true => text::json(path, text).or_else(|_| text::lenient_json(path, text)),
        false => text::yaml(path, text),
    }
}
