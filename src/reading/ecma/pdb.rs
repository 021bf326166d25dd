//! A portable PDB: which documents and lines a method or type comes from.

use super::blob::Reader;
use super::expansion::Budget;
use super::pe::PdbGuid;
use super::row::{TableRow, Token};
use super::streams::Streams;
use super::{Fault, Metadata, Result, Table, rows, validate};

/// The kinds of `CustomDebugInformation`, as their GUIDs are stored.
const SOURCE_LINK: [u8; 16] = *b"\x56\x05\x11\xcc\x91\xa0\x38\x4d\x9f\xec\x25\xab\x9a\x35\x1a\x6a";
const TYPE_DOCUMENTS: [u8; 16] = *b"\xbc\x74\x2e\x93\xa9\xdb\x78\x44\x8d\x46\x0f\x32\xa7\xba\xb3\xd3";

/// No file system has longer paths.
const LONGEST_NAME: usize = 32 * 1024;

pub(crate) struct Pdb<'a> {
    metadata: Metadata<'a>,
    id: &'a [u8],
}

/// A method's lines in one document, counted from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Extent {
    pub(crate) document: u32,
    /// The first and the last. `None` if all its code there is hidden.
    pub(crate) lines: Option<(u32, u32)>,
}

impl<'a> Pdb<'a> {
    pub(crate) fn parse(bytes: &'a [u8], assembly: &Metadata) -> Result<Self> {
        let streams = Streams::parse(bytes)?;
        if streams.pdb.is_empty() {
            return Err(Fault::damaged("it has no #Pdb stream"));
        }
        let metadata = Metadata::unchecked(&streams)?;
        validate::debug_information(&metadata, assembly)?;
        let pdb = Self { metadata, id: streams.pdb };
        pdb.check_expansion(Budget::of(bytes.len()))?;
        Ok(pdb)
    }

    /// Counts each blob once for each row that leads to it.
    fn check_expansion(&self, mut budget: Budget) -> Result<()> {
        let metadata = &self.metadata;
        let methods = metadata.rows::<rows::MethodDebugInformation>().map(|row| row.sequence_points());
        let state_machines = metadata.rows::<rows::StateMachineMethod>().filter_map(|row| row.move_next());
        let state_machines =
            state_machines.map(|method| rows::MethodDebugInformation::new(metadata, method.row()).sequence_points());
        let others = metadata.rows::<rows::CustomDebugInformation>().map(|row| row.value());
        methods.chain(state_machines).chain(others).try_for_each(|blob| budget.spend(blob.len()))?;
        for document in metadata.rows::<rows::Document>() {
            budget.spend(document.name().len())?;
            budget.spend(self.name_parts(document).flatten().map(<[u8]>::len).fold(0, usize::saturating_add))?;
        }
        Ok(())
    }

    /// What follows the separator in a document's name. `None` for a part that is not in the heap.
    fn name_parts<'p>(&'p self, document: rows::Document<'p>) -> impl Iterator<Item = Option<&'p [u8]>> {
        let mut blob = Reader::new(document.name().get(1..).unwrap_or_default(), "a document's name");
        std::iter::from_fn(move || Some(self.metadata.heaps.blob(blob.compressed().ok()?)))
    }

    pub(crate) fn has_guid(&self, guid: &PdbGuid) -> bool {
        self.id.starts_with(guid)
    }

    /// The Source Link map, which is JSON.
    pub(crate) fn source_link(&self) -> Option<&[u8]> {
        self.information(Token { table: Table::Module, row: 1 }, &SOURCE_LINK)
    }

    pub(crate) fn document_count(&self) -> u32 {
        self.metadata.count(Table::Document)
    }

    /// The path that the compiler saw.
    pub(crate) fn document_name(&self, document: u32) -> Option<String> {
        let document = rows::Document::new(&self.metadata, document);
        let separator = *document.name().first()?;
        let mut name = Vec::new();
        for (position, part) in self.name_parts(document).enumerate() {
            name.extend((position > 0 && separator != 0).then_some(separator));
            let part = part?;
            if name.len() + part.len() > LONGEST_NAME {
                return None;
            }
            name.extend_from_slice(part);
        }
        String::from_utf8(name).ok()
    }

    /// The documents that declare a type, which compilers list when no method shows them.
    pub(crate) fn type_documents(&self, type_def: Token) -> impl Iterator<Item = u32> {
        let mut blob = Reader::new(self.information(type_def, &TYPE_DOCUMENTS).unwrap_or_default(), "a document list");
        std::iter::from_fn(move || blob.compressed().ok())
    }

    /// Where a method's own code is, in the order of its sequence points. Damage cuts the list short.
    pub(crate) fn extents(&self, method: Token) -> Vec<Extent> {
        let row = rows::MethodDebugInformation::new(&self.metadata, method.row);
        let mut extents = Vec::from_iter(row.document().map(|d| Extent { document: d.row(), lines: None }));
        self.each_point(method, |Point { document, lines, .. }| match extents.last_mut() {
            Some(last) if last.document == document => {
                last.lines = [last.lines, lines].into_iter().flatten().reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
            }
            _ => extents.push(Extent { document, lines }),
        });
        extents
    }

    /// The document and line of the instruction at `offset`. Hidden code has those of the code before it, or else after it.
    pub(crate) fn line_at(&self, method: Token, offset: u32) -> Option<(u32, u32)> {
        let mut found = None;
        self.each_point(method, |point| {
            if let Some((line, _)) = point.lines.filter(|_| point.offset <= offset || found.is_none()) {
                found = Some((point.document, line));
            }
        });
        found
    }

    fn each_point(&self, method: Token, each: impl FnMut(Point)) {
        let row = rows::MethodDebugInformation::new(&self.metadata, method.row);
        let blob = Reader::new(row.sequence_points(), "sequence points");
        let _ = read_sequence_points(blob, row.document().map(TableRow::row), each);
    }

    /// The method that holds the code of an iterator or an async method.
    pub(crate) fn move_next(&self, method: Token) -> Option<Token> {
        Some(self.metadata.state_machines(method).next()?.move_next()?.token())
    }

    fn information(&self, parent: Token, kind: &[u8; 16]) -> Option<&[u8]> {
        self.metadata.debug_information(parent).find(|row| row.kind() == Some(kind)).map(|row| row.value())
    }
}

/// Where a stretch of a method's code comes from.
struct Point {
    offset: u32,
    document: u32,
    /// The first and the last. `None` for code that is hidden.
    lines: Option<(u32, u32)>,
}

/// A blob that does not begin with a document takes that of its row.
fn read_sequence_points(mut blob: Reader, document: Option<u32>, mut each: impl FnMut(Point)) -> Result<()> {
    if blob.rest().is_empty() {
        return Ok(());
    }
    let _local_signature = blob.compressed()?;
    let mut document = document.map_or_else(|| blob.compressed(), Ok)?;
    let (mut previous_offset, mut previous_line) = (None::<u32>, None::<u32>);
    while !blob.rest().is_empty() {
        let step = blob.compressed()?;
        if previous_offset.is_some() && step == 0 {
            document = blob.compressed()?;
            continue;
        }
        let offset = *previous_offset.insert(previous_offset.unwrap_or(0).saturating_add(step));
        let more_lines = blob.compressed()?;
        if blob.compressed()? == 0 && more_lines == 0 {
            each(Point { offset, document, lines: None });
            continue;
        }
        let line = match previous_line {
            None => blob.compressed()?,
            Some(previous) => previous.saturating_add_signed(blob.compressed_signed()?),
        };
        let _column = blob.compressed()?;
        previous_line = Some(line);
        each(Point { offset, document, lines: Some((line, line.saturating_add(more_lines))) });
    }
    Ok(())
}
