//! The xref map as a file: `.xrefmap.json` or `xrefmap.yml`, plain, gzipped or in a zip archive.

use std::cmp::Ordering;
use std::io::{Cursor, Read};
use std::path::Path;

use rayon::prelude::*;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::base::Base;
use super::entry::Entry;
use super::{kind, yaml};
use crate::base::emit::{Emitter, Format};
use crate::base::input::text;
use crate::base::limits;
use crate::base::output::Draft;
use crate::{Error, ErrorKind, Result};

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
        let map = Self::by_lines(path, text).map_or_else(|| kind::parse(path, text), Ok)?;
        if map.items.is_some() {
            return Err(Error::file(ErrorKind::Invalid, path, "is not an xref map: it has `items`"));
        }
        if map.references.is_none() && map.redirections.is_none() && kind::Kind::of(path, text) != kind::Kind::Map {
            return Err(Error::file(ErrorKind::Invalid, path, "is not an xref map: it has no `references`"));
        }
        Ok(map)
    }

    fn by_lines(path: &Path, text: &str) -> Option<Self> {
        let (rest, entries) = (!kind::is_json(path, text)).then(|| yaml::split(text))??;
        let map: Self = text::yaml(path, &rest).ok()?;
        // Otherwise the line that looked like the key was part of some other value.
        map.references.as_ref()?.is_empty().then_some(Self { references: Some(entries), ..map })
    }

    /// Reads a map that may be compressed. The maps of an archive become one.
    pub(super) fn unpack(path: &Path, bytes: &[u8]) -> Result<Self> {
        match bytes {
            [b'P', b'K', 3 | 5, ..] => Self::unzip(path, bytes),
            _ => Self::parse(path, &text::decode(path, &text::gunzipped(path, bytes)?)?),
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
                let (size, mut bytes) = (file.size(), Vec::new());
                room = room.checked_sub(size).ok_or_else(|| text::expands_too_far(&inner))?;
                // One byte more than it claims lets the reader reach its checksum.
                file.take(size + 1).read_to_end(&mut bytes).map_err(|cause| Error::io("read", &inner, &cause))?;
                if bytes.len() as u64 != size {
                    return Err(Error::file(ErrorKind::Invalid, &inner, "is not as long as its archive says"));
                }
                let map = Self::parse(&inner, &text::decode(&inner, &bytes)?)?;
                let base = Base::of_map(map.base_url.as_deref(), None);
                references.extend(map.references.into_iter().flatten().map(|entry| base.applied(entry)));
            }
        }
        Ok(Self { base_url: None, redirections: None, references: Some(references), items: None })
    }
}

/// A YAML map must mean the same line by line as it does to the parser.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let (path, text) = (Path::new("fuzz.yml"), String::from_utf8_lossy(bytes));
    let values = |map: MapFile| map.references.iter().flatten().map(Entry::to_value).collect::<Vec<_>>();
    if let (Some(by_lines), Ok(parsed)) = (MapFile::by_lines(path, &text), text::yaml(path, &text)) {
        assert_eq!(values(by_lines), values(parsed));
    }
}

/// Sorts by UID, as [`order_of`] has it. Equals keep their order.
pub(crate) fn sort(entries: &mut [Entry]) {
    let order = order_of(entries.iter().map(Entry::uid));
    entries.par_sort_by(|a, b| order(a.uid(), b.uid()));
}

/// The order of a map with these UIDs. It is that of .NET's ordinal comparer, since docfx searches a `sorted` map by halves.
pub(crate) fn order_of<'u>(mut uids: impl Iterator<Item = &'u str>) -> fn(&str, &str) -> Ordering {
    // Only beside a surrogate pair is the order of UTF-16 not that of the bytes.
    let has_pairs = uids.any(|uid| !uid.is_ascii() && uid.chars().any(|c| c > '\u{ffff}'));
    if has_pairs { ordinal } else { str::cmp }
}

/// The entries must be in the order of [`sort`]. Each is dropped once it is written, so its memory serves for later text.
pub(crate) fn write(draft: &mut Draft, format: Format, mut entries: Vec<Entry>) -> Result<()> {
    /// The entries that are worth a task.
    const RUN: usize = 64;
    write_around(draft, format, |draft, out| {
        let fragments: Vec<_> = entries.par_chunks_mut(RUN).map(|run| fragment(out, run)).collect();
        fragments.into_iter().try_for_each(|fragment| draft.splice(out, fragment))
    })
}

/// A map whose list of entries `fill` fills, in their order.
pub(crate) fn write_around<R>(
    draft: &mut Draft,
    format: Format,
    fill: impl FnOnce(&mut Draft, &mut Emitter) -> Result<R>,
) -> Result<R> {
    let mut out = Emitter::new(format);
    out.mime("XRefMap");
    draft.document(out, |draft, out| {
        out.flag("sorted", format == Format::Yaml);
        out.key("references").list(|out| fill(draft, out))
    })
}

fn fragment(list: &Emitter, run: &mut [Entry]) -> Vec<u8> {
    let mut out = list.fragment_in(Vec::with_capacity(run.iter().map(Entry::written_size).sum()));
    run.iter_mut().for_each(|entry| std::mem::take(entry).write(&mut out));
    out.into_fragment()
}

fn ordinal(a: &str, b: &str) -> Ordering {
    if a.is_ascii() || b.is_ascii() { a.cmp(b) } else { a.encode_utf16().cmp(b.encode_utf16()) }
}
