//! The metadata root, which says where the streams are (II.24.2.1, II.24.2.2).

use super::blob::Reader;
use super::{Fault, Result};

/// The streams that we read. One that is absent is empty.
#[derive(Default)]
pub(super) struct Streams<'a> {
    /// `#~`, or the unoptimised `#-`.
    pub(super) tables: &'a [u8],
    pub(super) strings: &'a [u8],
    pub(super) blobs: &'a [u8],
    pub(super) guids: &'a [u8],
    /// Present in a portable PDB only.
    pub(super) pdb: &'a [u8],
    /// A `#JTD` stream makes every index four bytes wide.
    pub(super) all_wide: bool,
}

impl<'a> Streams<'a> {
    pub(super) fn parse(metadata: &'a [u8]) -> Result<Self> {
        let mut root = Reader::new(metadata, "its metadata root");
        if root.bytes(4)? != b"BSJB" {
            return Err(root.invalid("does not begin with BSJB"));
        }
        let _versions_and_reserved = root.bytes(8)?;
        let version_length = root.number::<u32>()?;
        let _version = root.bytes(version_length as usize)?;
        let _flags = root.number::<u16>()?;

        let mut streams = Self::default();
        for _ in 0..root.number::<u16>()? {
            let (start, size) = (root.number::<u32>()? as usize, root.number::<u32>()? as usize);
            let length = memchr::memchr(0, root.rest()).unwrap_or(root.rest().len());
            let name = &root.bytes((length + 1).next_multiple_of(4))?[..length];
            let stream = match name {
                b"#~" | b"#-" => &mut streams.tables,
                b"#Strings" => &mut streams.strings,
                b"#Blob" => &mut streams.blobs,
                b"#GUID" => &mut streams.guids,
                b"#Pdb" => &mut streams.pdb,
                // `#US` holds the strings of method bodies, and obfuscators add streams of their own.
                _ => {
                    streams.all_wide |= name == b"#JTD";
                    continue;
                }
            };
            *stream = metadata.get(start..start.saturating_add(size)).ok_or_else(|| {
                Fault::damaged(format_args!("its {} stream ends past its metadata", name.escape_ascii()))
            })?;
        }
        if streams.tables.is_empty() { Err(root.invalid("lists no tables")) } else { Ok(streams) }
    }
}
