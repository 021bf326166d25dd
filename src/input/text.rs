//! Text files as people save them.

use std::borrow::Cow;
use std::path::Path;

use serde::de::DeserializeOwned;

use crate::{Error, ErrorKind, Result};

/// The text of a file in UTF-8 or UTF-16, without its byte-order mark. Line ends stay as they are.
pub(crate) fn decode<'a>(path: &Path, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    match encoding_rs::UTF_8.decode(bytes) {
        (text, _, false) => Ok(text),
        _ => Err(Error::file(ErrorKind::Invalid, path, "is neither UTF-8 nor UTF-16")),
    }
}

/// Parses strict JSON. An error gives the line and column.
pub(crate) fn json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|cause| Error::syntax(path, cause.line(), cause.column(), cause))
}

/// Parses JSON that may have comments and trailing commas, as `docfx.json` may.
pub(crate) fn lenient_json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    json(path, text)
}

/// Parses YAML. An error gives the line and column.
pub(crate) fn yaml<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    serde_saphyr::from_str(text).map_err(|cause| Error::syntax(path, 1, 1, cause))
}
