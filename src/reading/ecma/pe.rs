//! The PE file around the metadata (II.25).

use std::ops::Range;

use object::read::pe::{DataDirectories, ImageNtHeaders, SectionTable};
use object::{LittleEndian as LE, ReadRef, pe};

use super::{Fault, Result};
use crate::base::input::{Bytes, OpenFile};

/// Compilers write three or four. Each costs a read.
const DEBUG_ENTRIES: usize = 64;

/// The parts of a PE32 or PE32+ file that dllmeta has a use for. Code and resources, which are most of it, are not among them.
pub(crate) struct Image {
    /// From the metadata root on (II.25.3.3).
    pub(crate) metadata: Bytes,
    pub(crate) debug: DebugEntries,
}

/// What the debug directory says of the PDB.
#[derive(Default)]
pub(crate) struct DebugEntries {
    /// The ID of the PDB that was built with this file.
    pub(crate) pdb_guid: Option<PdbGuid>,
    /// What follows `MPDB`.
    embedded: Option<Bytes>,
}

/// The part of a PDB's ID that an assembly repeats, to show that the two belong together.
pub(crate) type PdbGuid = [u8; 16];

/// A portable PDB inside an assembly, as a raw Deflate stream.
pub(crate) struct EmbeddedPdb<'a> {
    pub(crate) size: u32,
    pub(crate) deflated: &'a [u8],
}

impl DebugEntries {
    pub(crate) fn embedded_pdb(&self) -> Option<EmbeddedPdb<'_>> {
        let (size, deflated) = self.embedded.as_ref()?.split_first_chunk()?;
        Some(EmbeddedPdb { size: u32::from_le_bytes(*size), deflated })
    }
}

impl Image {
    pub(crate) fn read(file: &OpenFile) -> Result<Self> {
        Layout::with(file, |layout| {
            Ok(Self { metadata: layout.metadata()?, debug: layout.debug_entries().unwrap_or_default() })
        })
    }
}

/// What the headers say of where a file runs and how it was signed. The model has no use for this, so it is read apart.
pub(crate) struct Headers {
    /// In a ReadyToRun file it is mixed with a number for the operating system.
    pub(crate) machine: u16,
    /// II.25.3.3.1
    pub(crate) cli_flags: u32,
    pub(crate) is_ready_to_run: bool,
    /// Whether the room for a strong name's signature has been filled.
    pub(crate) has_signature: bool,
    /// Whether it has an Authenticode certificate.
    pub(crate) has_certificate: bool,
}

impl Headers {
    pub(crate) fn read(file: &OpenFile) -> Result<Self> {
        Layout::with(file, |layout| {
            let cli = layout.cli_header()?;
            let start_of = |entry: pe::ImageDataDirectory, most: usize| {
                let (address, size) = entry.address_range();
                layout.at_address("CLI header", address, most.min(size as usize)).ok()
            };
            Ok(Self {
                machine: layout.machine,
                cli_flags: cli.flags.get(LE).0,
                is_ready_to_run: start_of(cli.managed_native_header, 4).is_some_and(|start| *start == *b"RTR\0"),
                has_signature: start_of(cli.strong_name_signature, 32)
                    .is_some_and(|start| start.iter().any(|&byte| byte != 0)),
                has_certificate: layout.directories.get(pe::IMAGE_DIRECTORY_ENTRY_SECURITY).is_some(),
            })
        })
    }
}

/// The part of a file that holds its method bodies.
pub(crate) struct Code {
    /// The addresses of each section, and where it begins in the file.
    sections: Vec<(Range<u32>, usize)>,
    start: usize,
    bytes: Bytes,
}

impl Code {
    /// Reads from the first of the bodies to the metadata, which compilers put after the last, or else to the file's end.
    pub(crate) fn read(file: &OpenFile, bodies: impl Iterator<Item = u32>) -> Result<Self> {
        /// Windows loads no file with more.
        const SECTIONS: usize = 96;
        Layout::with(file, |layout| {
            let sections = layout.sections.iter().take(SECTIONS).map(|section| {
                let (address, (start, size)) = (section.virtual_address.get(LE), section.pe_file_range());
                (address..address.saturating_add(size), start as usize)
            });
            let mut code = Self { sections: sections.collect(), start: 0, bytes: Vec::new().into() };
            let places = bodies.filter_map(|address| code.place_of(address)).map(|place| (place, place));
            let Some((first, last)) = places.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else { return Ok(code) };
            let metadata = code.place_of(layout.cli_header()?.meta_data.address_range().0);
            let end = metadata.filter(|&metadata| metadata > last).unwrap_or(file.size());
            (code.start, code.bytes) = (first, file.part(first..end).map_err(Fault::Unread)?);
            Ok(code)
        })
    }

    /// From a body's header on. Empty for an address that is not in the file.
    pub(crate) fn at(&self, address: u32) -> &[u8] {
        self.place_of(address).and_then(|place| self.bytes.get(place.checked_sub(self.start)?..)).unwrap_or_default()
    }

    fn place_of(&self, address: u32) -> Option<usize> {
        let (addresses, start) = self.sections.iter().find(|(addresses, _)| addresses.contains(&address))?;
        start.checked_add((address - addresses.start) as usize)
    }
}

/// Where a file's parts lie.
struct Layout<'a> {
    file: &'a OpenFile,
    machine: u16,
    directories: DataDirectories<'a>,
    sections: SectionTable<'a>,
}

impl<'a> Layout<'a> {
    /// Reads the headers, which the layout borrows, and hands it to `read`.
    fn with<T>(file: &OpenFile, read: impl FnOnce(&Layout) -> Result<T>) -> Result<T> {
        let dos_header = part(file, "DOS header", 0, size_of::<pe::ImageDosHeader>().min(file.size()))?;
        match &*dos_header {
            [] => return Err(Fault::Empty),
            [b'M', b'Z', ..] => {}
            [0x7f, b'E', b'L', b'F', ..] | [0xcf, 0xfa, 0xed, 0xfe, ..] | [0xca, 0xfe, 0xba, 0xbe, ..] => {
                return Err(Fault::Native);
            }
            start if start.starts_with(b"version https://git-lfs") => return Err(Fault::LfsPointer),
            _ => return Err(Fault::NotPe),
        }
        within(file, "DOS header", 0, size_of::<pe::ImageDosHeader>())?;
        let start = pe::ImageDosHeader::parse(&*dos_header).map_err(bad_header)?.nt_headers_offset() as usize;
        let first = part(file, "PE header", start, size_of::<pe::ImageNtHeaders64>())?;
        let header = first.read_at::<pe::ImageNtHeaders32>(0).ok().filter(|_| first.starts_with(b"PE\0\0"));
        let pe::ImageNtHeaders32 { file_header, optional_header, .. } = header.ok_or(Fault::NotPe)?;
        let sections = usize::from(file_header.number_of_sections.get(LE)) * size_of::<pe::ImageSectionHeader>();
        let size = 4 + size_of_val(file_header) + usize::from(file_header.size_of_optional_header.get(LE)) + sections;
        let headers = part(file, "section table", start, size.max(first.len()))?;
        let layout = match optional_header.magic.get(LE) {
            pe::IMAGE_NT_OPTIONAL_HDR64_MAGIC => Layout::parse::<pe::ImageNtHeaders64>(file, &headers),
            _ => Layout::parse::<pe::ImageNtHeaders32>(file, &headers),
        }?;
        read(&layout)
    }

    /// `bytes` go from the PE signature to the end of the section table.
    fn parse<Nt: ImageNtHeaders>(file: &'a OpenFile, bytes: &'a [u8]) -> Result<Self> {
        let mut offset = 0;
        let (headers, directories) = Nt::parse(bytes, &mut offset).map_err(bad_header)?;
        let machine = headers.file_header().machine.get(LE).0;
        Ok(Self { file, machine, directories, sections: headers.sections(bytes, offset).map_err(bad_header)? })
    }

    fn cli_header(&self) -> Result<pe::ImageCor20Header> {
        let entry = self.directories.get(pe::IMAGE_DIRECTORY_ENTRY_COM_DESCRIPTOR).ok_or(Fault::Native)?;
        let header = self.at_address("CLI header", entry.address_range().0, size_of::<pe::ImageCor20Header>())?;
        header.read_at(0).copied().map_err(|()| Fault::damaged("it has no CLI header"))
    }

    fn metadata(&self) -> Result<Bytes> {
        let (address, size) = self.cli_header()?.meta_data.address_range();
        self.at_address("metadata", address, size as usize)
    }

    /// Of each kind the last counts, since a ReadyToRun file lists the PDB of its native code first.
    fn debug_entries(&self) -> Option<DebugEntries> {
        const ENTRY: usize = size_of::<pe::ImageDebugDirectory>();
        let (address, size) = self.directories.get(pe::IMAGE_DIRECTORY_ENTRY_DEBUG)?.address_range();
        let count = (size as usize / ENTRY).min(DEBUG_ENTRIES);
        let directory = self.at_address("debug directory", address, count * ENTRY).ok()?;
        let entries = directory.read_slice_at::<pe::ImageDebugDirectory>(0, count).ok()?;
        let after = |magic: &[u8; 4]| {
            entries.iter().rev().find_map(|entry| {
                let (start, size) = (entry.pointer_to_raw_data.get(LE) as usize, entry.size_of_data.get(LE) as usize);
                let read = |start, size| part(self.file, "debug entry", start, size).ok();
                read(start, 4).filter(|own| **own == *magic).and_then(|_| read(start + 4, size.checked_sub(4)?))
            })
        };
        Some(DebugEntries {
            pdb_guid: after(b"RSDS").and_then(|entry| entry.first_chunk().copied()),
            embedded: after(b"MPDB"),
        })
    }

    fn at_address(&self, what: &'static str, address: u32, size: usize) -> Result<Bytes> {
        let range = self.sections.pe_file_range_at(address);
        let (start, _) = range.ok_or_else(|| Fault::damaged(format_args!("its {what} lies in no section")))?;
        part(self.file, what, start as usize, size)
    }
}

/// Whether a native program is a .NET application with its assemblies packed into it. Each of the SDK's hosts has this
/// signature, and before it the place of the bundle, which is 0 without one.
pub(crate) fn is_single_file_application(file: &OpenFile) -> bool {
    /// The largest host, with the runtime in it, has a third of this. The bundle follows it.
    const HOST_SIZE: usize = 32 << 20;
    const SIGNATURE: &[u8; 32] = b"\x8b\x12\x02\xb9\x6a\x61\x20\x38\x72\x7b\x93\x02\x14\xd7\xa0\x32\
        \x13\xf5\xb9\xe6\xef\xae\x33\x18\xee\x3b\x2d\xce\x24\xb3\x6a\xae";
    let Ok(host) = file.part(0..HOST_SIZE) else { return false };
    memchr::memmem::find(&host, SIGNATURE).and_then(|at| host[..at].last_chunk()).is_some_and(|place| *place != [0; 8])
}

fn part(file: &OpenFile, what: &'static str, start: usize, size: usize) -> Result<Bytes> {
    file.part(within(file, what, start, size)?).map_err(Fault::Unread)
}

fn within(file: &OpenFile, part: &'static str, start: usize, size: usize) -> Result<Range<usize>> {
    let end = start.saturating_add(size);
    if end <= file.size() { Ok(start..end) } else { Err(Fault::Truncated { part, end, size: file.size() }) }
}

fn bad_header(cause: object::Error) -> Fault {
    Fault::damaged(format_args!("its PE header cannot be read ({cause})"))
}
