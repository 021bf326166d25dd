//! Rows and heaps as the streams of metadata (ECMA-335 II.24).

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::{Builder, Layout, Token};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Table {
    Module = 0x00,
    TypeRef,
    TypeDef,
    FieldPtr,
    Field,
    MethodPtr,
    MethodDef,
    ParamPtr,
    Param,
    InterfaceImpl,
    MemberRef,
    Constant,
    CustomAttribute,
    PropertyMap = 0x15,
    PropertyPtr,
    Property,
    MethodSemantics,
    MethodImpl,
    TypeSpec = 0x1b,
    Assembly = 0x20,
    AssemblyRef = 0x23,
    File = 0x26,
    ExportedType,
    NestedClass = 0x29,
    GenericParam,
    GenericParamConstraint = 0x2c,
    Document = 0x30,
    MethodDebugInformation,
    CustomDebugInformation = 0x37,
}

/// A cell says what kind it is, so tables need no schema.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cell {
    U16(u16),
    U32(u32),
    Str(u32),
    Guid(u32),
    Blob(u32),
    Index(Token),
    /// The first of the rows that this one owns.
    List(Token),
    Coded(coded::Kind, Token),
}

/// Each coded index as its number of tag bits, and the tag of each table that is ever written here.
#[rustfmt::skip]
pub mod coded {
    use super::Table::{self, *};

    pub type Kind = (u32, &'static [(u32, Table)]);

    pub const TYPE: Kind = (2, &[(0, TypeDef), (1, TypeRef), (2, TypeSpec)]);
    pub const HAS_CONSTANT: Kind = (2, &[(0, Field), (1, Param), (2, Property)]);
    pub const MEMBER_OWNER: Kind = (3, &[(0, TypeDef), (1, TypeRef), (3, MethodDef), (4, TypeSpec)]);
    pub const HAS_SEMANTICS: Kind = (1, &[(1, Property)]);
    pub const METHOD: Kind = (1, &[(0, MethodDef), (1, MemberRef)]);
    pub const IMPLEMENTATION: Kind = (2, &[(0, File), (1, AssemblyRef), (2, ExportedType)]);
    pub const CONSTRUCTOR: Kind = (3, &[(2, MethodDef), (3, MemberRef)]);
    pub const SCOPE: Kind = (2, &[(0, Module), (2, AssemblyRef), (3, TypeRef)]);
    pub const GENERIC_OWNER: Kind = (1, &[(0, TypeDef), (1, MethodDef)]);
    pub const HAS_ATTRIBUTE: Kind = (5, &[
        (0, MethodDef), (1, Field), (2, TypeRef), (3, TypeDef), (4, Param), (5, InterfaceImpl), (6, MemberRef),
        (7, Module), (9, Property), (13, TypeSpec), (14, Assembly), (15, AssemblyRef), (16, File), (17, ExportedType),
        (19, GenericParam), (20, GenericParamConstraint),
    ]);
}

type Tables = BTreeMap<Table, Vec<Vec<Cell>>>;

/// Each table that can have a pointer table, with that, and with the table and column that list its rows.
const LISTED: [(Table, Table, Table, usize); 4] = [
    (Table::Param, Table::ParamPtr, Table::MethodDef, 5),
    (Table::Field, Table::FieldPtr, Table::TypeDef, 4),
    (Table::MethodDef, Table::MethodPtr, Table::TypeDef, 5),
    (Table::Property, Table::PropertyPtr, Table::PropertyMap, 1),
];

impl Builder {
    /// From the metadata root on.
    pub fn metadata(&self, layout: Layout) -> Vec<u8> {
        let mut tables = self.tables.clone();
        if layout.pointers {
            add_pointers(&mut tables);
        }
        if layout.unsorted {
            use Table::{Constant, CustomAttribute, MethodImpl, MethodSemantics, NestedClass};
            for table in [Constant, CustomAttribute, MethodSemantics, MethodImpl, NestedClass] {
                reverse(&mut tables, table);
            }
        }
        let name = if layout.pointers || layout.unsorted { "#-" } else { "#~" };
        self.root(name, &tables, layout, layout.all_wide.then_some(("#JTD", &[])))
    }

    /// A portable PDB of the debug tables alone.
    pub fn pdb(&self) -> Vec<u8> {
        let tables = self.tables.clone().split_off(&Table::Document);
        self.root("#~", &tables, Layout::default(), Some(("#Pdb", &[0; 32])))
    }

    fn root(&self, name: &str, tables: &Tables, layout: Layout, extra: Option<(&str, &[u8])>) -> Vec<u8> {
        const HEADERS: usize = 128;
        let tables = self.table_stream(tables, layout);
        let mut streams = vec![(name, &*tables), ("#Strings", &self.strings.bytes), ("#Blob", &self.blobs.bytes)];
        let module_id =
            u128::from(BuildHasherDefault::<DefaultHasher>::new().hash_one(&self.strings.bytes)).to_le_bytes();
        streams.extend([("#GUID", &module_id[..])].into_iter().chain(extra));

        let mut root = b"BSJB\x01\0\x01\0\0\0\0\0\x0c\0\0\0v4.0.30319\0\0\0\0".to_vec();
        root.extend((streams.len() as u16).to_le_bytes());
        let mut content = Vec::new();
        for (name, bytes) in streams {
            root.extend([HEADERS + content.len(), bytes.len()].into_iter().flat_map(|n| (n as u32).to_le_bytes()));
            root.extend(name.bytes());
            root.resize((root.len() + 1).next_multiple_of(4), 0);
            content.extend(bytes);
        }
        root.resize(HEADERS, 0);
        [root, content].concat()
    }

    fn table_stream(&self, tables: &Tables, layout: Layout) -> Vec<u8> {
        let is_large = |heap: &[u8]| layout.wide_heaps || heap.len() > 0xffff;
        let (strings, guids, blobs) = (is_large(&self.strings.bytes), layout.wide_heaps, is_large(&self.blobs.bytes));
        let outgrows = |table, bits: u32| tables.get(&table).is_some_and(|rows| rows.len() > 0xffff_usize >> bits);

        let mut out = vec![0, 0, 0, 0, 2, 0, u8::from(strings) | u8::from(guids) << 1 | u8::from(blobs) << 2, 1];
        out.extend(tables.keys().map(|&table| 1_u64 << table as u8).sum::<u64>().to_le_bytes());
        out.extend([0; 8]);
        out.extend(tables.values().flat_map(|rows| (rows.len() as u32).to_le_bytes()));
        for &cell in tables.values().flatten().flatten() {
            let (value, is_wide) = match cell {
                Cell::U16(number) => (number.into(), false),
                Cell::U32(number) => (number, true),
                Cell::Str(offset) => (offset, strings),
                Cell::Guid(number) => (number, guids),
                Cell::Blob(offset) => (offset, blobs),
                Cell::Index(Token(table, row)) | Cell::List(Token(table, row)) => (row, outgrows(table, 0)),
                Cell::Coded((bits, tags), Token(table, row)) => {
                    let (tag, _) = tags.iter().find(|tag| tag.1 == table).unwrap();
                    (row << bits | tag, tags.iter().any(|tag| outgrows(tag.1, bits)))
                }
            };
            let is_wide = is_wide || layout.all_wide && !matches!(cell, Cell::U16(_));
            out.extend(&value.to_le_bytes()[..if is_wide { 4 } else { 2 }]);
        }
        out
    }
}

/// Stores members backwards, so that only their pointer tables give them to the right owners.
fn add_pointers(tables: &mut Tables) {
    for (table, pointers, owners, column) in LISTED {
        let Some(count) = tables.get(&table).map(|rows| rows.len() as u32) else { continue };
        let mut lists = Vec::new();
        let mut end = count + 1;
        for owner in tables.get_mut(&owners).unwrap().iter_mut().rev() {
            let Cell::List(Token(_, start)) = owner[column] else { unreachable!() };
            lists.push((owner, start..std::mem::replace(&mut end, start)));
        }
        // Lists must ascend as their owners are stored, which methods will be backwards.
        if owners != Table::MethodDef {
            lists.reverse();
        }
        let mut rows = Vec::new();
        for (owner, listed) in lists {
            owner[column] = Cell::List(Token(pointers, rows.len() as u32 + 1));
            rows.extend(listed.map(|row| vec![Cell::Index(Token(table, row))]));
        }
        tables.insert(pointers, rows);
        reverse(tables, table);
    }
}

/// Turns a table around, and keeps every index into it right.
fn reverse(tables: &mut Tables, table: Table) {
    let Some(rows) = tables.get_mut(&table) else { return };
    rows.reverse();
    let past_last = rows.len() as u32 + 1;
    for cell in tables.values_mut().flatten().flatten() {
        if let Cell::Index(token) | Cell::Coded(_, token) = cell
            && token.0 == table
        {
            token.1 = past_last - token.1;
        }
    }
}
