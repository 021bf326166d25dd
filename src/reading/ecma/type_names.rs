//! The name of each `TypeDef` and `TypeRef`, taken apart once, since formats ask for it at every use of the type.

use std::ops::Range;

use super::row::{TableRow, Token};
use super::{Fault, Metadata, Result, Table, rows};
use crate::base::limits;

/// By row. Row 0 is there too, and empty.
#[derive(Default)]
pub(super) struct TypeNames {
    type_defs: Vec<Entry>,
    type_refs: Vec<Entry>,
}

/// The ranges are of the string heap.
#[derive(Clone, Default)]
struct Entry {
    name: Range<u32>,
    namespace: Range<u32>,
    /// Where the name ends without its arity.
    bare_end: u32,
    arity: u32,
    enclosing: u32,
    full_length: usize,
}

/// The name of one type.
#[derive(Clone, Copy)]
pub(crate) struct Name<'a> {
    metadata: &'a Metadata<'a>,
    entry: &'a Entry,
}

impl<'a> Name<'a> {
    /// With its arity, and without its enclosing types: ``List`1``.
    #[inline]
    pub(crate) fn own(self) -> &'a str {
        self.metadata.heaps.text(&self.entry.name)
    }

    /// That of the outermost type.
    #[inline]
    pub(crate) fn namespace(self) -> &'a str {
        self.metadata.heaps.text(&self.entry.namespace)
    }

    /// The name without its arity, and how many type parameters it adds to those of its enclosing types.
    ///
    /// A reference has only the suffix to go by. For a definition, a suffix that is wrong is part of the name.
    #[inline]
    pub(crate) fn split_arity(self) -> (&'a str, u32) {
        (self.metadata.heaps.text(&(self.entry.name.start..self.entry.bare_end)), self.entry.arity)
    }

    /// A row of the same table.
    #[inline]
    pub(crate) fn enclosing(self) -> Option<u32> {
        Some(self.entry.enclosing).filter(|&row| row != 0)
    }

    /// About how long it is with its namespace and enclosing types.
    #[inline]
    pub(crate) fn full_length(self) -> usize {
        self.entry.full_length
    }
}

/// `("List", 1)` for ``List`1``. A name without such a suffix has the arity 0.
pub(crate) fn split_arity(name: &str) -> (&str, u32) {
    let digits = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let split =
        digits.strip_suffix('`').and_then(|bare| Some((bare, name[digits.len()..].parse::<u16>().ok()?.into())));
    split.filter(|&(_, arity)| arity > 0).unwrap_or((name, 0))
}

impl TypeNames {
    /// This is where nesting that is circular or too deep is refused.
    pub(super) fn read<'a>(metadata: &'a Metadata<'a>) -> Result<Self> {
        let mut type_defs = entries(metadata, |row: rows::TypeDef| {
            (row.name(), row.namespace(), metadata.enclosing(row.token()).next().and_then(|nested| nested.enclosing()))
        })?;
        let parameters = |row| metadata.generic_params(Token { table: Table::TypeDef, row }).len() as u32;
        for (row, entry) in (0..).zip(&mut type_defs) {
            let arity = parameters(row).saturating_sub(parameters(entry.enclosing));
            if arity != entry.arity {
                (entry.bare_end, entry.arity) = (entry.name.end, arity);
            }
        }
        let type_refs = entries(metadata, |row: rows::TypeRef| {
            // Some tools write a reference whose scope is itself, and the runtime loads their files.
            let enclosing = row.scope().filter(|&scope| scope != row.token()).and_then(|scope| metadata.get(scope));
            (row.name(), row.namespace(), enclosing)
        })?;
        Ok(Self { type_defs, type_refs })
    }
}

impl<'a> Metadata<'a> {
    /// Empty for anything but an existing `TypeDef` or `TypeRef`.
    #[inline]
    pub(crate) fn type_name(&'a self, Token { table, row }: Token) -> Name<'a> {
        static NONE: Entry = Entry { name: 0..0, namespace: 0..0, bare_end: 0, arity: 0, enclosing: 0, full_length: 0 };
        let entry = match table {
            Table::TypeDef => self.type_names.type_defs.get(row as usize),
            Table::TypeRef => self.type_names.type_refs.get(row as usize),
            _ => None,
        };
        Name { metadata: self, entry: entry.unwrap_or(&NONE) }
    }
}

fn entries<'a, T: TableRow<'a>>(
    metadata: &'a Metadata<'a>,
    name_namespace_and_enclosing: impl Fn(T) -> (&'a str, &'a str, Option<T>),
) -> Result<Vec<Entry>> {
    let on_its_own = |row: T| {
        let (name, namespace, enclosing) = name_namespace_and_enclosing(row);
        let ((bare, arity), range) = (split_arity(name), metadata.heaps.range_of(name));
        Entry {
            bare_end: range.start + bare.len() as u32,
            name: range,
            namespace: metadata.heaps.range_of(namespace),
            arity,
            enclosing: enclosing.map_or(0, T::row),
            // With a separator, and the commas that C# has for ``Dictionary`2`` where it is given no arguments.
            full_length: 1 + namespace.len() + name.len() + arity as usize,
        }
    };
    let own: Vec<_> = std::iter::once(Entry::default()).chain(metadata.rows().map(on_its_own)).collect();
    let complete = |row: u32| with_enclosing(&own, row).map_err(|fault| fault.at(Token { table: T::TABLE, row }));
    (0..own.len() as u32).map(complete).collect()
}

fn with_enclosing(own: &[Entry], row: u32) -> Result<Entry> {
    let mut entry = own[row as usize].clone();
    let mut next = entry.enclosing;
    for _ in 0..limits::NESTING {
        let outer = match next {
            0 => return Ok(entry),
            _ if next == row => return Err(Fault::damaged("a type is nested in itself")),
            _ => &own[next as usize],
        };
        entry.full_length = entry.full_length.saturating_add(outer.full_length);
        (entry.namespace, next) = (outer.namespace.clone(), outer.enclosing);
    }
    Err(Fault::limit(format_args!("a type is nested over {} levels deep", limits::NESTING)))
}
