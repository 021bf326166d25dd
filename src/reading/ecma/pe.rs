//! The PE file around the metadata (II.25).

use object::read::pe::{DataDirectories, ImageNtHeaders, SectionTable};
use object::{LittleEndian as LE, ReadRef, pe};

use super::{Fault, Result};

/// A PE32 or PE32+ file.
pub(crate) struct Image<'a> {
    bytes: &'a [u8],
    directories: DataDirectories<'a>,
    sections: SectionTable<'a>,
}

/// The part of a PDB's ID that an assembly repeats, to show that the two belong together.
pub(crate) type PdbGuid = [u8; 16];

/// A portable PDB inside an assembly, as a raw Deflate stream.
pub(crate) struct EmbeddedPdb<'a> {
    pub(crate) size: u32,
    pub(crate) deflated: &'a [u8],
}

impl<'a> Image<'a> {
    pub(crate) fn parse(bytes: &'a [u8]) -> Result<Self> {
        match bytes {
            [] => return Err(Fault::Empty),
            [b'M', b'Z', ..] => {}
            [0x7f, b'E', b'L', b'F', ..] | [0xcf, 0xfa, 0xed, 0xfe, ..] | [0xca, 0xfe, 0xba, 0xbe, ..] => {
                return Err(Fault::Native);
            }
            _ if bytes.starts_with(b"version https://git-lfs") => return Err(Fault::LfsPointer),
            _ => return Err(Fault::NotPe),
        }
        part(bytes, "DOS header", 0, size_of::<pe::ImageDosHeader>())?;
        let start = pe::ImageDosHeader::parse(bytes).map_err(bad_header)?.nt_headers_offset() as usize;
        let header = part(bytes, "PE header", start, size_of::<pe::ImageNtHeaders64>())?;
        if !header.starts_with(b"PE\0\0") {
            return Err(Fault::NotPe);
        }
        match object::read::pe::optional_header_magic(bytes).map_err(bad_header)? {
            pe::IMAGE_NT_OPTIONAL_HDR64_MAGIC => Self::parse_headers::<pe::ImageNtHeaders64>(bytes, start),
            _ => Self::parse_headers::<pe::ImageNtHeaders32>(bytes, start),
        }
    }

    fn parse_headers<Headers: ImageNtHeaders>(bytes: &'a [u8], start: usize) -> Result<Self> {
        if let Ok(file) = bytes.read_at::<pe::ImageFileHeader>(start as u64 + 4) {
            let sections = usize::from(file.number_of_sections.get(LE)) * size_of::<pe::ImageSectionHeader>();
            let size = size_of::<pe::ImageFileHeader>() + usize::from(file.size_of_optional_header.get(LE)) + sections;
            part(bytes, "section table", start + 4, size)?;
        }
        let mut offset = start as u64;
        let (headers, directories) = Headers::parse(bytes, &mut offset).map_err(bad_header)?;
        Ok(Self { bytes, directories, sections: headers.sections(bytes, offset).map_err(bad_header)? })
    }

    /// The bytes from the metadata root on (II.25.3.3).
    pub(crate) fn metadata(&self) -> Result<&'a [u8]> {
        let entry = self.directories.get(pe::IMAGE_DIRECTORY_ENTRY_COM_DESCRIPTOR).ok_or(Fault::Native)?;
        let header = self.at_address("CLI header", entry.address_range().0, size_of::<pe::ImageCor20Header>())?;
        let header: &pe::ImageCor20Header = header.read_at(0).map_err(|()| Fault::damaged("it has no CLI header"))?;
        let (address, size) = header.meta_data.address_range();
        self.at_address("metadata", address, size as usize)
    }

    /// The ID of the PDB that was built with this file.
    pub(crate) fn pdb_guid(&self) -> Option<PdbGuid> {
        self.debug_entry(b"RSDS")?.first_chunk().copied()
    }

    pub(crate) fn embedded_pdb(&self) -> Option<EmbeddedPdb<'a>> {
        let (size, deflated) = self.debug_entry(b"MPDB")?.split_first_chunk()?;
        Some(EmbeddedPdb { size: u32::from_le_bytes(*size), deflated })
    }

    /// What follows `magic` in the last entry of the debug directory that begins with it. A ReadyToRun file lists the
    /// PDB of its native code first.
    fn debug_entry(&self, magic: &[u8; 4]) -> Option<&'a [u8]> {
        let (address, size) = self.directories.get(pe::IMAGE_DIRECTORY_ENTRY_DEBUG)?.address_range();
        let directory = self.at_address("debug directory", address, size as usize).ok()?;
        let count = directory.len() / size_of::<pe::ImageDebugDirectory>();
        directory.read_slice_at::<pe::ImageDebugDirectory>(0, count).ok()?.iter().rev().find_map(|entry| {
            let (start, size) = (entry.pointer_to_raw_data.get(LE) as usize, entry.size_of_data.get(LE) as usize);
            part(self.bytes, "debug entry", start, size).ok()?.strip_prefix(magic)
        })
    }

    fn at_address(&self, what: &'static str, address: u32, size: usize) -> Result<&'a [u8]> {
        let range = self.sections.pe_file_range_at(address);
        let (start, _) = range.ok_or_else(|| Fault::damaged(format_args!("its {what} lies in no section")))?;
        part(self.bytes, what, start as usize, size)
    }
}

/// Whether a native program is a .NET application with its assemblies packed into it. Each of the SDK's hosts has this
/// signature, and before it the place of the bundle, which is 0 without one.
pub(crate) fn is_single_file_application(bytes: &[u8]) -> bool {
    const SIGNATURE: &[u8; 32] = b"\x8b\x12\x02\xb9\x6a\x61\x20\x38\x72\x7b\x93\x02\x14\xd7\xa0\x32\
        \x13\xf5\xb9\xe6\xef\xae\x33\x18\xee\x3b\x2d\xce\x24\xb3\x6a\xae";
    memchr::memmem::find(bytes, SIGNATURE).and_then(|at| bytes[..at].last_chunk()).is_some_and(|place| *place != [0; 8])
}

fn part<'a>(bytes: &'a [u8], part: &'static str, start: usize, size: usize) -> Result<&'a [u8]> {
    let end = start.saturating_add(size);
    bytes.get(start..end).ok_or(Fault::Truncated { part, end, size: bytes.len() })
}

fn bad_header(cause: object::Error) -> Fault {
    Fault::damaged(format_args!("its PE header cannot be read ({cause})"))
}
