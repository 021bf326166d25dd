//! Where each table, row and cell lies in the table stream (II.24.2.6).

use super::blob::Reader;
use super::schema::{Column, MAX_COLUMNS, TABLE_COUNT, Table};
use super::streams::Streams;
use super::{Fault, Result};
use crate::base::diagnostics::grouped;

/// A token has three bytes for its row.
const MAX_ROWS: u32 = (1 << 24) - 1;

/// The bits of the header's `HeapSizes`.
mod heap_sizes {
    pub(super) const WIDE_STRINGS: u8 = 0x01;
    pub(super) const WIDE_GUIDS: u8 = 0x02;
    pub(super) const WIDE_BLOBS: u8 = 0x04;
    /// Four more bytes follow the row counts.
    pub(super) const EXTRA_DATA: u8 = 0x40;
}

pub(super) struct Tables<'a>(Box<[Layout<'a>; TABLE_COUNT]>);

#[derive(Clone, Copy, Default)]
struct Layout<'a> {
    bytes: &'a [u8],
    rows: u32,
    row_size: u8,
    /// Each column's offset in a row, and then the row's size.
    offsets: [u8; MAX_COLUMNS + 1],
}

impl<'a> Tables<'a> {
    pub(super) fn parse(streams: &Streams<'a>) -> Result<Self> {
        let mut stream = Reader::new(streams.tables, "its table stream");
        let _reserved_and_version = stream.bytes(6)?;
        let heap_sizes = stream.byte()?;
        let _reserved = stream.byte()?;
        let present = stream.number::<u64>()?;
        let _sorted = stream.number::<u64>()?;
        let counts = row_counts(&mut stream, present)?;
        if heap_sizes & heap_sizes::EXTRA_DATA != 0 {
            stream.bytes(4)?;
        }

        let widths =
            Widths { counts: with_counts_of_assembly(counts, streams.pdb)?, heap_sizes, all: streams.all_wide };
        let mut layouts = Box::new([Layout::default(); TABLE_COUNT]);
        for &table in Table::ALL {
            let layout = &mut layouts[table as usize];
            for (position, &(_, column)) in table.columns().iter().enumerate() {
                layout.row_size += if widths.is_wide(column) { 4 } else { 2 };
                layout.offsets[position + 1] = layout.row_size;
            }
            layout.rows = counts[table as usize];
            layout.bytes = stream.bytes(layout.rows as usize * usize::from(layout.row_size)).map_err(|_| {
                let rows = grouped(layout.rows as usize);
                Fault::damaged(format_args!("the {rows} rows of its {table:?} table do not fit in its table stream"))
            })?;
        }
        Ok(Self(layouts))
    }

    #[inline]
    pub(super) fn count(&self, table: Table) -> u32 {
        self.0[table as usize].rows
    }

    /// The table that a list of `table`'s rows counts in: its pointer table if that has rows, or else itself.
    #[inline]
    pub(super) fn list_target(&self, table: Table) -> Table {
        table.pointers().filter(|&pointers| self.count(pointers) > 0).unwrap_or(table)
    }

    /// 0 for a row that does not exist.
    #[inline]
    pub(super) fn cell(&self, table: Table, row: u32, column: usize) -> u32 {
        let layout = &self.0[table as usize];
        let start = (row.wrapping_sub(1) as usize).saturating_mul(layout.row_size.into());
        layout.bytes.get(start..).map_or(0, |row| layout.cell(row, column))
    }

    /// One column's cells, from the first row to the last.
    pub(super) fn cells(&self, table: Table, column: usize) -> impl Iterator<Item = u32> + Clone {
        let layout = self.0[table as usize];
        layout.bytes.chunks_exact(layout.row_size.into()).map(move |row| layout.cell(row, column))
    }
}

impl Layout<'_> {
    #[inline]
    fn cell(&self, row: &[u8], column: usize) -> u32 {
        match row.get(self.offsets[column].into()..self.offsets[column + 1].into()) {
            Some(&[a, b]) => u16::from_le_bytes([a, b]).into(),
            Some(&[a, b, c, d]) => u32::from_le_bytes([a, b, c, d]),
            _ => 0,
        }
    }
}

/// Reads a count for each bit that is set in `present`.
fn row_counts(stream: &mut Reader, present: u64) -> Result<[u32; TABLE_COUNT]> {
    let mut counts = [0; TABLE_COUNT];
    for number in (0..TABLE_COUNT).filter(|number| present >> number & 1 == 1) {
        let count = stream.number::<u32>()?;
        match Table::ALL.iter().find(|&&table| table as usize == number) {
            None if count > 0 => return Err(stream.invalid(format_args!("has the unknown table {number:#04x}"))),
            Some(table) if count > MAX_ROWS => {
                return Err(stream.invalid(format_args!("claims {} rows of {table:?}", grouped(count as usize))));
            }
            _ => counts[number] = count,
        }
    }
    Ok(counts)
}

/// A portable PDB's indexes point into its assembly too, so the `#Pdb` stream repeats that one's row counts.
fn with_counts_of_assembly(own: [u32; TABLE_COUNT], pdb: &[u8]) -> Result<[u32; TABLE_COUNT]> {
    if pdb.is_empty() {
        return Ok(own);
    }
    let mut stream = Reader::new(pdb, "its #Pdb stream");
    let _id_and_entry_point = stream.bytes(24)?;
    let present = stream.number()?;
    let referenced = row_counts(&mut stream, present)?;
    Ok(std::array::from_fn(|table| own[table].max(referenced[table])))
}

/// What decides between two and four bytes for a column.
struct Widths {
    counts: [u32; TABLE_COUNT],
    heap_sizes: u8,
    all: bool,
}

impl Widths {
    fn is_wide(&self, column: Column) -> bool {
        let outgrows = |table: Table, tag_bits: u32| self.counts[table as usize] >= 1 << (16 - tag_bits);
        match column {
            Column::U16 => false,
            Column::U32 => true,
            _ if self.all => true,
            Column::Str => self.heap_sizes & heap_sizes::WIDE_STRINGS != 0,
            Column::Guid => self.heap_sizes & heap_sizes::WIDE_GUIDS != 0,
            Column::Blob => self.heap_sizes & heap_sizes::WIDE_BLOBS != 0,
            Column::Index(table) => outgrows(table, 0),
            Column::List(table) => outgrows(table, 0) || table.pointers().is_some_and(|pointers| outgrows(pointers, 0)),
            Column::Coded(coded) => coded.targets().iter().flatten().any(|&table| outgrows(table, coded.tag_bits())),
        }
    }
}
