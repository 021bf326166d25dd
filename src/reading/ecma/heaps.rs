//! The heaps that rows point into (II.24.2.3 to II.24.2.5). Index 0 means "none" in each.

use std::borrow::Cow;
use std::ops::Range;

use super::blob::Reader;
use super::streams::Streams;
use crate::base::scan;

pub(super) struct Heaps<'a> {
    strings: Cow<'a, str>,
    blobs: &'a [u8],
    guids: &'a [[u8; 16]],
}

impl<'a> Heaps<'a> {
    pub(super) fn new(streams: &Streams<'a>) -> Self {
        let strings = str::from_utf8(streams.strings).map_or_else(|_| mended(streams.strings).into(), Cow::Borrowed);
        Self { strings, blobs: streams.blobs, guids: streams.guids.as_chunks().0 }
    }

    /// `None` if the index is outside the heap, or inside a character.
    #[inline]
    pub(super) fn string(&self, index: u32) -> Option<&str> {
        if index == 0 {
            return Some("");
        }
        let rest = self.strings.get(index as usize..).filter(|rest| !rest.is_empty())?;
        rest.get(..scan::position(rest, |byte| byte.one_of(&[0])).unwrap_or(rest.len()))
    }

    /// Where a string that [`string`](Self::string) gave lies in the heap.
    pub(super) fn range_of(&self, string: &str) -> Range<u32> {
        let start =
            string.as_bytes().first().and_then(|first| self.strings.as_bytes().element_offset(first)).unwrap_or(0);
        start as u32..(start + string.len()) as u32
    }

    #[inline]
    pub(super) fn text(&self, range: &Range<u32>) -> &str {
        self.strings.get(range.start as usize..range.end as usize).unwrap_or_default()
    }

    /// `None` if the blob does not lie within the heap.
    #[inline]
    pub(super) fn blob(&self, index: u32) -> Option<&'a [u8]> {
        if index == 0 {
            return Some(&[]);
        }
        match self.blobs.get(index as usize..)? {
            [length @ ..0x80, rest @ ..] => rest.get(..usize::from(*length)),
            long => long_blob(long),
        }
    }

    pub(super) fn guid(&self, index: u32) -> Option<&'a [u8; 16]> {
        self.guids.get((index as usize).checked_sub(1)?)
    }
}

/// One whose length takes more than a byte.
#[cold]
fn long_blob(bytes: &[u8]) -> Option<&[u8]> {
    Reader::new(bytes, "a blob").sized().ok()
}

/// Obfuscators write names that are not UTF-8. Each bad byte becomes `?`, so that every index stays right.
fn mended(heap: &[u8]) -> String {
    let mut text = String::with_capacity(heap.len());
    for chunk in heap.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| '?'));
    }
    text
}
