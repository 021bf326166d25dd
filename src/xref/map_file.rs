//! The xref map as a file: `.xrefmap.json` or `xrefmap.yml`, plain, gzipped or in a zip archive.

use std::cmp::Ordering;
use std::io::{Cursor, Read};
use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::entry::Entry;
use super::kind;
use crate::diagnostics::grouped;
use crate::emit::{Emitter, Format};
use crate::input::text;
use crate::{Error, ErrorKind, Result, limits};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an xref map")]
pub(super) struct MapFile {
    pub(super) base_url: Option<String>,
    pub(super) redirections: Option<Vec<Redirection>>,
    pub(super) references: Option<Vec<Entry>>,
    /// DocFX metadata has these, and its `references` are no map.
    items: Option<IgnoredAny>,
}

/// Says that the UIDs with a prefix are in another map.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Redirection {
    #[serde(default)]
    pub(super) uid_prefix: String,
    pub(super) href: String,
}

impl MapFile {
    pub(super) fn parse(path: &Path, text: &str) -> Result<Self> {
        if text.trim_start().starts_with('<') {
            return Err(Error::file(ErrorKind::Invalid, path, "is HTML or XML, and not an xref map"));
        }
        if text.trim().is_empty() {
            return Err(Error::file(ErrorKind::Invalid, path, "is empty"));
        }
        let map: Self = kind::parse(path, text)?;
        if map.items.is_some() {
            return Err(Error::file(ErrorKind::Invalid, path, "is not an xref map: it has `items`"));
        }
        if map.references.is_none() && map.redirections.is_none() && kind::Kind::of(path, text) != kind::Kind::Map {
            return Err(Error::file(ErrorKind::Invalid, path, "is not an xref map: it has no `references`"));
        }
        Ok(map)
    }

    /// Reads a map that may be compressed. The maps of an archive become one.
    pub(super) fn unpack(path: &Path, bytes: &[u8]) -> Result<Self> {
        let plain = |path: &Path, bytes: &[u8]| Self::parse(path, &text::decode(path, bytes)?);
        match bytes {
            [0x1f, 0x8b, ..] => {
                plain(path, &read_up_to(limits::FILE_SIZE, path, flate2::read::MultiGzDecoder::new(bytes))?)
            }
            [b'P', b'K', 3 | 5, ..] => Self::unzip(path, bytes),
            _ => plain(path, bytes),
        }
    }

    fn unzip(path: &Path, bytes: &[u8]) -> Result<Self> {
        let damaged = |cause| Error::file(ErrorKind::Invalid, path, format_args!("is a damaged zip archive: {cause}"));
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut references, mut room) = (Vec::new(), limits::FILE_SIZE);
        for index in 0..archive.len() {
            let file = archive.by_index(index).map_err(damaged)?;
            let inner = path.join(file.enclosed_name().unwrap_or_default());
            if matches!(kind::ending(&inner).as_str(), "json" | "yml" | "yaml") {
                let bytes = read_up_to(room, &inner, file)?;
                room -= bytes.len() as u64;
                let map = Self::parse(&inner, &text::decode(&inner, &bytes)?)?;
                let base = super::link::Base::of_map(map.base_url.as_deref(), None);
                references.extend(map.references.into_iter().flatten().map(|entry| base.applied(entry)));
            }
        }
        Ok(Self { base_url: None, redirections: None, references: Some(references), items: None })
    }
}

/// All that `reader` gives, which may be far more than what it decompresses.
pub(super) fn read_up_to(limit: u64, path: &Path, reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limit + 1).read_to_end(&mut bytes).map_err(|cause| Error::io("read", path, &cause))?;
    if bytes.len() as u64 > limit { Err(too_large(limit, path)) } else { Ok(bytes) }
}

pub(super) fn too_large(limit: u64, path: &Path) -> Error {
    let limit = grouped(usize::try_from(limit).unwrap_or(usize::MAX));
    Error::file(ErrorKind::Limit, path, format_args!("is past the limit of {limit} bytes for an xref map"))
}

/// Sorts the entries by UID as .NET's ordinal comparer does, since docfx searches a `sorted` map by halves.
pub(super) fn write(format: Format, mut entries: Vec<Entry>) -> Vec<u8> {
    entries.sort_by(|a, b| ordinal(a.uid(), b.uid()));
    let mut out = Emitter::new(format);
    out.mime("XRefMap");
    out.map(|out| {
        out.flag("sorted", format == Format::Yaml);
        out.key("references").list(|out| entries.iter().for_each(|entry| entry.write(out)));
    });
    out.finish()
}

fn ordinal(a: &str, b: &str) -> Ordering {
    if a.is_ascii() || b.is_ascii() { a.cmp(b) } else { a.encode_utf16().cmp(b.encode_utf16()) }
}
