//! The least PE file that can hold metadata (ECMA-335 II.25): headers, and one section.

/// The ways to store the same assembly.
#[derive(Debug, Clone, Copy, Default)]
pub struct Layout {
    pub pe32_plus: bool,
    /// Indexes into heaps have four bytes, however small the heaps.
    pub wide_heaps: bool,
    /// A `#JTD` stream gives every index four bytes.
    pub all_wide: bool,
    /// A `#-` stream with pointer tables.
    pub pointers: bool,
    /// A `#-` stream in which tables that are usually sorted run backwards.
    pub unsorted: bool,
}

impl Layout {
    /// Every combination.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..32).map(|bits| {
            let [pe32_plus, wide_heaps, all_wide, pointers, unsorted] = [1, 2, 4, 8, 16].map(|bit| bits & bit != 0);
            Self { pe32_plus, wide_heaps, all_wide, pointers, unsorted }
        })
    }
}

const PE_HEADER: usize = 0x80;
const OPTIONAL_HEADER: usize = PE_HEADER + 24;
/// Where the section lies in the file, and in memory.
const SECTION: usize = 0x200;
const ADDRESS: usize = 0x2000;
/// The section holds these two, the metadata, and then the embedded PDB.
const CLI_HEADER_SIZE: usize = 72;
const DEBUG_ENTRY_SIZE: usize = 28;

pub(super) fn wrap(metadata: &[u8], embedded_pdb: Option<&(u32, Vec<u8>)>, layout: Layout) -> Vec<u8> {
    let (machine, magic, directories) = if layout.pe32_plus { (0x8664, 0x20b, 112) } else { (0x14c, 0x10b, 96) };
    let directory = |number: usize| OPTIONAL_HEADER + directories + 8 * number;
    let pdb = embedded_pdb.map_or(Vec::new(), |(size, deflated)| [b"MPDB", &size.to_le_bytes()[..], deflated].concat());
    let metadata_at = CLI_HEADER_SIZE + DEBUG_ENTRY_SIZE;
    let pdb_at = metadata_at + metadata.len();
    let section_size = pdb_at + pdb.len();

    let mut file = [&vec![0; SECTION + metadata_at], metadata, &pdb].concat();
    let mut put = |at: usize, words: &[usize]| {
        file.splice(at..at + 4 * words.len(), words.iter().flat_map(|&word| (word as u32).to_le_bytes()));
    };
    let halves = |low: usize, high: usize| low | high << 16;
    put(0, &[0x5a4d]);
    put(0x3c, &[PE_HEADER]);
    put(PE_HEADER, &[0x4550, halves(machine, 1), 0, 0, 0, halves(directories + 16 * 8, 0x2002), magic]);
    put(OPTIONAL_HEADER + 32, &[ADDRESS, SECTION]);
    put(directory(0) - 4, &[16]);
    put(directory(14), &[ADDRESS, CLI_HEADER_SIZE]);
    put(directory(16) + 8, &[section_size, ADDRESS, section_size, SECTION]);
    put(SECTION, &[CLI_HEADER_SIZE, halves(2, 5), ADDRESS + metadata_at, metadata.len(), 1]);
    if !pdb.is_empty() {
        put(directory(6), &[ADDRESS + CLI_HEADER_SIZE, DEBUG_ENTRY_SIZE]);
        put(SECTION + CLI_HEADER_SIZE + 12, &[17, pdb.len(), ADDRESS + pdb_at, SECTION + pdb_at]);
    }
    file
}
