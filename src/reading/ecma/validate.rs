//! Checks, once and up front, everything that the model follows.
//!
//! Tables that no format reads are left alone, since obfuscators fill them with rubbish that the runtime ignores too.

use super::expansion::{self, Budget};
use super::row::{TableRow, Token};
use super::schema::{Column, Table};
use super::streams::Streams;
use super::type_names::TypeNames;
use super::{Fault, Metadata, Result, rows};
use crate::base::limits;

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

impl<'a> Metadata<'a> {
    /// Reads and checks a module's metadata, from its root on.
    pub(crate) fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut metadata = Self::unchecked(&Streams::parse(bytes)?)?;
        let budget = module(&metadata, bytes.len())?;
        metadata.type_names = TypeNames::read(&metadata)?;
        expansion::measure(&metadata, budget)?;
        Ok(metadata)
    }
}

/// Returns what is left of the budget for [`expansion`], which checks the signatures.
fn module(metadata: &Metadata, size: usize) -> Result<Budget> {
    if metadata.count(Table::Module) == 0 {
        return Err(Fault::damaged("its Module table is empty"));
    }
    let mut budget = Budget::of(size);
    for &table in TABLES_READ {
        for (position, &(name, column)) in table.columns().iter().enumerate() {
            cells(metadata, table, position, column, &mut budget).map_err(|(row, fault)| match fault {
                Some(fault) => fault.at(Token { table, row }),
                None => Fault::damaged(format_args!("the column `{name}` is out of range")).at(Token { table, row }),
            })?;
        }
    }
    TABLES_READ.iter().try_for_each(|&table| pointers(metadata, table))?;
    accessors(metadata)?;
    Ok(budget)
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
            // The highest cell for each tag. One that is not used has none, so only a null cell may have it.
            let (bits, targets) = (coded.tag_bits(), coded.targets());
            let highest =
                |tag: usize| targets.get(tag).copied().flatten().map_or(0, |to| tables.count(to) << bits | tag as u32);
            let highest: Vec<_> = (0..1 << bits).map(highest).collect();
            cells.find(|&(_, cell)| cell > highest[cell as usize & (highest.len() - 1)])
        }
        Column::List(target) => {
            // Lists that overlapped would let a small file list its members many times over.
            let (mut previous, past_last) = (0, tables.count(tables.list_target(target)) + 1);
            cells.find(|&(_, cell)| cell != 0 && !(std::mem::replace(&mut previous, cell)..=past_last).contains(&cell))
        }
    };
    bad.map_or(Ok(()), |(row, _)| Err((row, None)))
}

/// A row that a pointer table listed many times would be written as often, and be counted once.
fn pointers(metadata: &Metadata, table: Table) -> Result<()> {
    let Some(pointers) = table.pointers().filter(|&pointers| metadata.count(pointers) > 0) else { return Ok(()) };
    let mut is_listed = vec![false; metadata.count(table) as usize + 1];
    let mut cells = (1..).zip(metadata.tables.cells(pointers, 0));
    match cells.find(|&(_, cell)| std::mem::replace(&mut is_listed[cell as usize], true)) {
        Some((row, _)) => Err(Fault::damaged("a row is listed twice").at(Token { table: pointers, row })),
        None => Ok(()),
    }
}

/// Each property or event reads its accessors anew.
fn accessors(metadata: &Metadata) -> Result<()> {
    let mut roles = vec![0_u8; metadata.count(Table::MethodDef) as usize + 1];
    for row in metadata.rows::<rows::MethodSemantics>() {
        let Some(method) = row.method() else { continue };
        let count = &mut roles[method.row() as usize];
        *count += 1;
        if *count > limits::ACCESSOR_ROLES {
            let cause = format_args!("a method is an accessor over {} times", limits::ACCESSOR_ROLES);
            return Err(Fault::limit(cause).at(row.token()));
        }
    }
    Ok(())
}
