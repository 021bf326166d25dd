//! Checks, once and up front, everything that the model follows.
//!
//! Tables that no format reads are left alone, since obfuscators fill them with rubbish that the runtime ignores too.

use super::row::{TableRow, Token};
use super::schema::{Column, Table};
use super::signature::{Decoder, MethodSignature, Owner, Primitive, TypeBuilder};
use super::{Fault, Metadata, Result, rows};
use crate::diagnostics::grouped;
use crate::limits;

const TABLES_READ: &[Table] = {
    use Table::*;
    &[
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
        EventMap,
        EventPtr,
        Event,
        PropertyMap,
        PropertyPtr,
        Property,
        MethodSemantics,
        MethodImpl,
        TypeSpec,
        AssemblyRef,
        File,
        ExportedType,
        NestedClass,
        GenericParam,
        GenericParamConstraint,
    ]
};

pub(super) fn module(metadata: &Metadata, size: usize) -> Result<()> {
    if metadata.count(Table::Module) == 0 {
        return Err(Fault::damaged("its Module table is empty"));
    }
    let mut budget = Budget(limits::EXPANSION_ALLOWANCE + size as u64 * limits::EXPANSION_FACTOR);
    for &table in TABLES_READ {
        for (position, &(name, column)) in table.columns().iter().enumerate() {
            cells(metadata, table, position, column, &mut budget).map_err(|(row, fault)| match fault {
                Some(fault) => fault.at(Token { table, row }),
                None => Fault::damaged(format_args!("the column `{name}` is out of range")).at(Token { table, row }),
            })?;
        }
    }
    signatures(metadata, &mut Measure::new(metadata, budget)?)
}

/// A portable PDB points into its assembly's tables, whose sizes only the assembly knows for sure.
pub(super) fn debug_information(pdb: &Metadata, assembly: &Metadata) -> Result<()> {
    let parents = pdb.rows::<rows::CustomDebugInformation>().map(|row| (row.token(), row.parent()));
    let kickoffs = pdb.rows::<rows::StateMachineMethod>().map(|row| (row.token(), row.kickoff().map(TableRow::token)));
    let is_missing = |target: Token| target.row > pdb.count(target.table).max(assembly.count(target.table));
    match parents.chain(kickoffs).find(|(_, target)| target.is_some_and(is_missing)) {
        Some((row, _)) => Err(Fault::damaged("an index is out of range").at(row)),
        None => Ok(()),
    }
}

/// Checks one column. The error is a row, and a fault unless the cell is simply out of range.
fn cells(
    metadata: &Metadata,
    table: Table,
    position: usize,
    column: Column,
    budget: &mut Budget,
) -> std::result::Result<(), (u32, Option<Fault>)> {
    let Metadata { tables, heaps, .. } = metadata;
    let mut cells = (1..).zip(tables.cells(table, position));
    let mut spend = |row, length: Option<usize>| budget.spend(length.ok_or((row, None))?).map_err(|f| (row, Some(f)));
    let bad = match column {
        Column::U16 | Column::U32 | Column::Guid => None,
        Column::Str => return cells.try_for_each(|(row, cell)| spend(row, heaps.string(cell).map(str::len))),
        Column::Blob => return cells.try_for_each(|(row, cell)| spend(row, heaps.blob(cell).map(<[u8]>::len))),
        Column::Index(target) => cells.find(|&(_, cell)| cell > tables.count(target)),
        Column::Coded(coded) => {
            cells.find(|&(_, cell)| cell != 0 && coded.decode(cell).is_none_or(|(to, row)| row > tables.count(to)))
        }
        Column::List(target) => {
            // Lists that overlapped would let a small file list its members many times over.
            let (mut previous, past_last) = (0, tables.count(tables.list_target(target)) + 1);
            cells.find(|&(_, cell)| cell != 0 && !(std::mem::replace(&mut previous, cell)..=past_last).contains(&cell))
        }
    };
    bad.map_or(Ok(()), |(row, _)| Err((row, None)))
}

fn signatures<'a>(metadata: &'a Metadata<'a>, measure: &mut Measure) -> Result<()> {
    for row in metadata.rows::<rows::TypeSpec>() {
        measure.check(row.token(), |m| Decoder::new(metadata, m).type_of(row.token()))?;
    }
    for row in metadata.rows::<rows::Field>() {
        measure.check(row.token(), |m| Decoder::new(metadata, m).field(row.signature()))?;
    }
    for row in metadata.rows::<rows::MethodDef>() {
        measure.check(row.token(), |m| Decoder::new(metadata, m).method(row.signature()))?;
    }
    for row in metadata.rows::<rows::Property>() {
        measure.check(row.token(), |m| Decoder::new(metadata, m).method(row.signature()))?;
    }
    let bases = metadata.rows::<rows::TypeDef>().map(|row| (row.token(), row.extends()));
    let interfaces = metadata.rows::<rows::InterfaceImpl>().map(|row| (row.token(), row.interface()));
    let events = metadata.rows::<rows::Event>().map(|row| (row.token(), row.event_type()));
    let constraints = metadata.rows::<rows::GenericParamConstraint>().map(|row| (row.token(), row.constraint()));
    for (row, used) in bases.chain(interfaces).chain(events).chain(constraints) {
        measure.check(row, |m| used.map(|used| Decoder::new(metadata, m).type_of(used)).transpose())?;
    }
    // Each member's UID repeats the name of its type.
    for row in metadata.rows::<rows::TypeDef>() {
        let repeated = measure.name_length(row.token()).saturating_mul(row.fields().len() + row.methods().len() + 1);
        measure.budget.spend(repeated).map_err(|fault| fault.at(row.token()))?;
    }
    Ok(())
}

/// How many more bytes a module's names and blobs may take, when each is counted wherever it is used.
struct Budget(u64);

impl Budget {
    #[inline]
    fn spend(&mut self, bytes: usize) -> Result<()> {
        let exceeded = || Fault::limit(format_args!("it expands to over {} times its size", limits::EXPANSION_FACTOR));
        self.0 = self.0.checked_sub(bytes as u64).ok_or_else(exceeded)?;
        Ok(())
    }
}

/// Adds up how long a signature is when its names are written out, and builds nothing.
struct Measure {
    type_defs: Vec<usize>,
    type_refs: Vec<usize>,
    longest_generic_param: usize,
    length: usize,
    budget: Budget,
}

impl Measure {
    /// What a type with no name of its own counts for, such as `System.Int32`.
    const UNNAMED: usize = 12;

    fn new<'a>(metadata: &'a Metadata<'a>, budget: Budget) -> Result<Self> {
        let type_defs = name_lengths(metadata, |row: rows::TypeDef| {
            (
                row.namespace().len() + row.name().len(),
                metadata.enclosing(row.token()).next().and_then(|n| n.enclosing()),
            )
        })?;
        let type_refs = name_lengths(metadata, |row: rows::TypeRef| {
            // Some tools write a reference whose scope is itself, and the runtime loads their files.
            let enclosing = row.scope().filter(|&scope| scope != row.token()).and_then(|scope| metadata.get(scope));
            (row.namespace().len() + row.name().len(), enclosing)
        })?;
        let longest_generic_param =
            metadata.rows::<rows::GenericParam>().map(|row| row.name().len()).max().unwrap_or(0);
        Ok(Self { type_defs, type_refs, longest_generic_param, length: 0, budget })
    }

    fn name_length(&self, name: Token) -> usize {
        let lengths = if name.table == Table::TypeDef { &self.type_defs } else { &self.type_refs };
        lengths.get(name.row as usize).copied().unwrap_or(0)
    }

    fn check<T>(&mut self, row: Token, decode: impl FnOnce(&mut Self) -> Result<T>) -> Result<()> {
        self.length = 0;
        decode(self).map_err(|fault| fault.at(row))?;
        if self.length > limits::SIGNATURE_SIZE {
            let limit = grouped(limits::SIGNATURE_SIZE);
            return Err(Fault::limit(format_args!("a signature expands to over {limit} bytes")).at(row));
        }
        self.budget.spend(self.length).map_err(|fault| fault.at(row))
    }

    fn add(&mut self, bytes: usize) {
        self.length = self.length.saturating_add(Self::UNNAMED + bytes);
    }
}

/// The length of each row's full name, by row. This is where nesting that is circular or too deep is refused.
fn name_lengths<'a, T: TableRow<'a>>(
    metadata: &'a Metadata<'a>,
    own_and_enclosing: impl Fn(T) -> (usize, Option<T>),
) -> Result<Vec<usize>> {
    let full_length = |row: T| {
        let (mut length, mut current) = (0, row);
        for _ in 0..limits::NESTING {
            let (own, enclosing) = own_and_enclosing(current);
            length += own;
            match enclosing {
                None => return Ok(length),
                Some(outer) if outer.row() == row.row() => return Err(Fault::damaged("a type is nested in itself")),
                Some(outer) => current = outer,
            }
        }
        Err(Fault::limit(format_args!("a type is nested over {} levels deep", limits::NESTING)))
    };
    let lengths = metadata.rows().map(|row: T| full_length(row).map_err(|fault| fault.at(row.token())));
    std::iter::once(Ok(0)).chain(lengths).collect()
}

impl TypeBuilder for Measure {
    type Type = ();

    fn primitive(&mut self, _: Primitive) {
        self.add(0);
    }

    fn named(&mut self, name: Token, _: bool, _: Vec<()>) {
        self.add(self.name_length(name));
    }

    fn parameter(&mut self, _: Owner, _: u32) {
        self.add(self.longest_generic_param);
    }

    fn array(&mut self, (): (), rank: Option<u8>) {
        self.add(3 * usize::from(rank.unwrap_or(0)));
    }

    fn pointer(&mut self, (): ()) {
        self.add(0);
    }

    fn by_ref(&mut self, (): ()) {
        self.add(0);
    }

    fn function(&mut self, _: MethodSignature<()>) {
        self.add(0);
    }

    fn modified(&mut self, (): (), modifier: Token, _: bool) {
        self.add(self.name_length(modifier));
    }
}
