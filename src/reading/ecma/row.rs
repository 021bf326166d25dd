//! Rows as typed views, and the macro that makes them from the schema.

use std::marker::PhantomData;
use std::ops::Range;

use super::Metadata;
use super::schema::{Column, Table};

/// A row of some table. Rows count from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Token {
    pub(crate) table: Table,
    pub(crate) row: u32,
}

impl std::fmt::Display for Token {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "row {} of the {:?} table", self.row, self.table)
    }
}

impl Token {
    /// The row that a cell of an index or coded index column names. `None` if it is null.
    #[inline(always)]
    pub(super) fn from_cell(column: Column, cell: u32) -> Option<Self> {
        let (table, row) = match column {
            Column::Index(table) => (table, cell),
            Column::Coded(coded) => coded.decode(cell)?,
            _ => return None,
        };
        (row != 0).then_some(Self { table, row })
    }

    /// As the runtime spells it, with the table in the highest byte.
    pub(crate) fn value(self) -> u32 {
        (self.table as u32) << 24 | self.row
    }
}

/// A view of one row of one table.
pub(crate) trait TableRow<'a>: Copy {
    const TABLE: Table;

    /// A row that does not exist reads as all zeros.
    fn new(metadata: &'a Metadata<'a>, row: u32) -> Self;

    fn row(self) -> u32;

    fn token(self) -> Token {
        Token { table: Self::TABLE, row: self.row() }
    }
}

/// A run of rows: a whole table, or what a list column owns.
#[derive(Clone)]
pub(crate) struct Rows<'a, T> {
    metadata: &'a Metadata<'a>,
    positions: Range<u32>,
    /// The pointer table that the positions go through, if there is one.
    pointers: Option<Table>,
    rows: PhantomData<T>,
}

impl<'a, T: TableRow<'a>> Rows<'a, T> {
    pub(super) fn all(metadata: &'a Metadata<'a>) -> Self {
        Self { metadata, positions: 1..metadata.count(T::TABLE) + 1, pointers: None, rows: PhantomData }
    }

    /// The rows that `column` of `owner` lists.
    #[inline]
    pub(super) fn listed(metadata: &'a Metadata<'a>, owner: Token, column: usize) -> Self {
        let tables = &metadata.tables;
        let listed = tables.list_target(T::TABLE);
        let past_last = tables.count(listed) + 1;
        let end = match owner.row < tables.count(owner.table) {
            true => tables.cell(owner.table, owner.row + 1, column).min(past_last),
            false => past_last,
        };
        let positions = match tables.cell(owner.table, owner.row, column) {
            0 => 0..0,
            start => start..end,
        };
        Self { metadata, positions, pointers: (listed != T::TABLE).then_some(listed), rows: PhantomData }
    }
}

impl<'a, T: TableRow<'a>> Iterator for Rows<'a, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        let position = self.positions.next()?;
        let row = self.pointers.map_or(position, |pointers| self.metadata.tables.cell(pointers, position, 0));
        Some(T::new(self.metadata, row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<'a, T: TableRow<'a>> ExactSizeIterator for Rows<'a, T> {}

/// Makes the `Table` enum, and in `rows` a view for each table with a method for each column.
macro_rules! tables {
    (@type U16) => { u16 };
    (@type U32) => { u32 };
    (@type Str) => { &'a str };
    (@type Guid) => { Option<&'a [u8; 16]> };
    (@type Blob) => { &'a [u8] };
    (@type Index $table:ident) => { Option<$table<'a>> };
    (@type Coded $coded:ident) => { Option<Token> };
    (@type List $table:ident) => { Rows<'a, $table<'a>> };

    (@column Coded $coded:ident) => { Column::Coded(Coded::$coded) };
    (@column $kind:ident $($table:ident)?) => { Column::$kind $((Table::$table))? };

    (@read $row:ident $at:ident U16) => { $row.cell($at) as u16 };
    (@read $row:ident $at:ident U32) => { $row.cell($at) };
    (@read $row:ident $at:ident Str) => { $row.metadata.heaps.string($row.cell($at)).unwrap_or_default() };
    (@read $row:ident $at:ident Guid) => { $row.metadata.heaps.guid($row.cell($at)) };
    (@read $row:ident $at:ident Blob) => { $row.metadata.heaps.blob($row.cell($at)).unwrap_or_default() };
    (@read $row:ident $at:ident Index $table:ident) => {
        Some($row.cell($at)).filter(|&row| row != 0).map(|row| $table::new($row.metadata, row))
    };
    (@read $row:ident $at:ident Coded $coded:ident) => { Token::from_cell(Column::Coded(Coded::$coded), $row.cell($at)) };
    (@read $row:ident $at:ident List $table:ident) => { Rows::listed($row.metadata, $row.token(), $at) };

    ($($number:literal $table:ident { $($column:ident: $kind:ident $(($target:ident))?),* })*) => {
        /// A table, by its number.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) enum Table { $($table = $number),* }

        impl Table {
            pub(super) const ALL: &[Self] = &[$(Self::$table),*];

            pub(super) fn columns(self) -> &'static [(&'static str, Column)] {
                match self { $(Self::$table => &[$((stringify!($column), tables!(@column $kind $($target)?))),*]),* }
            }
        }

        #[allow(dead_code, reason = "every table is declared in full, whether or not a format needs it")]
        pub(crate) mod rows {
            use super::{Coded, Column, Table, tables};
            use crate::reading::ecma::row::{Rows, TableRow, Token};
            use crate::reading::ecma::Metadata;

            $(
                #[derive(Clone, Copy)]
                pub(crate) struct $table<'a> { metadata: &'a Metadata<'a>, row: u32 }

                impl<'a> TableRow<'a> for $table<'a> {
                    const TABLE: Table = Table::$table;

                    fn new(metadata: &'a Metadata<'a>, row: u32) -> Self { Self { metadata, row } }

                    fn row(self) -> u32 { self.row }
                }

                const _: () = {
                    #[allow(non_camel_case_types)]
                    enum Position { $($column),* }

                    impl<'a> $table<'a> {
                        #[inline]
                        fn cell(self, column: usize) -> u32 { self.metadata.tables.cell(Table::$table, self.row, column) }

                        $(
                            #[inline]
                            pub(crate) fn $column(self) -> tables!(@type $kind $($target)?) {
                                let at = Position::$column as usize;
                                tables!(@read self at $kind $($target)?)
                            }
                        )*
                    }
                };
            )*
        }
    };
}

pub(super) use tables;
