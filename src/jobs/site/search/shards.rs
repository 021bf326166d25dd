//! The files of an index. They are scripts, since a page from `file://` can load nothing else.
//!
//! Each holds a stamp, which is a hash of its content. The list of an index has the stamps of all its shards, so the
//! browser notices a shard of another build, and may keep one that did not change. `client/shards.js` reads them.

use rayon::prelude::*;
use serde::Serialize;
use serde_json::Value;

use crate::Result;
use crate::base::output::stable_hash;
use crate::jobs::site::files::Files;

/// Raise it, here and in `client/shards.js`, when a script of one release would misread the index of another.
const FORMAT: u32 = 1;

const STAMP_LENGTH: usize = 8;

/// Writes the file that the script reads first.
pub(super) fn write_list(files: &dyn Files, name: &str, mut list: Value) -> Result<()> {
    list["format"] = FORMAT.into();
    write(files, name, &list).map(drop)
}

/// Writes `FAMILY-0.js` and so on, one for each part, and returns their stamps.
pub(super) fn write_family<'p, P: Sync, S: Serialize>(
    files: &dyn Files,
    family: &str,
    parts: &'p [P],
    shard: impl Fn(&'p P) -> S + Sync,
) -> Result<Vec<String>> {
    let write_part = |(number, part)| write(files, &format!("{family}-{number}"), &shard(part));
    parts.par_iter().enumerate().map(write_part).collect()
}

/// Writes one shard, and returns its stamp.
pub(super) fn write(files: &dyn Files, name: &str, content: &impl Serialize) -> Result<String> {
    // Only a map whose keys are not text fails to become JSON.
    let json = serde_json::to_vec(content).unwrap_or_default();
    let mut stamp = stable_hash(&json);
    stamp.truncate(STAMP_LENGTH);
    let start = format!("document.currentScript.shard=[\"{stamp}\",");
    files.write(&format!("assets/dllmeta/search/{name}.js"), &[start.as_bytes(), &json, b"];\n"])?;
    Ok(stamp)
}

/// Cuts `items` into runs. Each ends with the item that brings it to `size`.
pub(super) fn cut<T>(items: &[T], size: usize, size_of: impl Fn(&T) -> usize) -> Vec<&[T]> {
    let mut filled = 0;
    let goes_on = |item: &T, _: &T| {
        filled += size_of(item);
        let has_room = filled < size;
        filled = if has_room { filled } else { 0 };
        has_room
    };
    items.chunk_by(goes_on).collect()
}

/// As much of a title or a summary as a result has room for.
pub(super) fn shortened(text: &str) -> &str {
    const SHOWN: usize = 160;
    if text.len() <= SHOWN {
        return text;
    }
    text.char_indices().nth(SHOWN).map_or(text, |(end, _)| &text[..end])
}
