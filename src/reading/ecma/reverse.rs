//! Which rows of a table point at a given row: a type's interfaces, a method's attributes.

use std::marker::PhantomData;

use super::Metadata;
use super::row::{TableRow, Token};
use super::schema::{Column, TABLE_COUNT, Table};
use super::tables::Tables;

/// One column turned around. It takes linear time to build, and does not need the table to be sorted.
pub(super) struct ReverseIndex {
    /// Where each target table's rows begin in `ends`, and after the last table, the end of `ends`.
    bases: [u32; TABLE_COUNT + 1],
    /// Where each target's run of `rows` ends. The first entry is 0.
    ends: Vec<u32>,
    rows: Vec<u32>,
}

impl ReverseIndex {
    pub(super) fn build(tables: &Tables, table: Table, column_name: &str) -> Self {
        let mut columns = table.columns().iter().enumerate();
        let (position, &(_, column)) = columns.find(|(_, c)| c.0 == column_name).unwrap_or((0, &("", Column::U16)));
        let targets = tables.cells(table, position).map(|cell| Token::from_cell(column, cell));

        let mut bases = [0; TABLE_COUNT + 1];
        for target in targets.clone().flatten() {
            let highest = &mut bases[target.table as usize + 1];
            *highest = target.row.max(*highest);
        }
        for number in 0..TABLE_COUNT {
            bases[number + 1] += bases[number];
        }
        let slot = |target: Token| (bases[target.table as usize] + target.row) as usize;

        // A counting sort: each slot holds its run's length, then its start, and in the end its end.
        let mut ends = vec![0; bases[TABLE_COUNT] as usize + 1];
        targets.clone().flatten().for_each(|target| ends[slot(target)] += 1);
        let total = ends.iter_mut().fold(0, |start, slot| start + std::mem::replace(slot, start));
        let mut rows = vec![0; total as usize];
        for (row, target) in (1..).zip(targets) {
            if let Some(target) = target {
                let end = &mut ends[slot(target)];
                rows[*end as usize] = row;
                *end += 1;
            }
        }
        Self { bases, ends, rows }
    }

    /// In the table's order.
    #[inline]
    pub(super) fn rows_pointing_at(&self, target: Token) -> &[u32] {
        let (base, next_base) = (self.bases[target.table as usize], self.bases[target.table as usize + 1]);
        if target.row == 0 || target.row > next_base - base {
            return &[];
        }
        let slot = (base + target.row) as usize;
        &self.rows[self.ends[slot - 1] as usize..self.ends[slot] as usize]
    }
}

/// The rows that point at one row. Any of them is reached at once, as a signature needs for a generic parameter.
#[derive(Clone)]
pub(crate) struct Found<'a, T> {
    metadata: &'a Metadata<'a>,
    numbers: std::slice::Iter<'a, u32>,
    rows: PhantomData<T>,
}

impl<'a, T> Found<'a, T> {
    #[inline]
    pub(super) fn new(metadata: &'a Metadata<'a>, numbers: &'a [u32]) -> Self {
        Self { metadata, numbers: numbers.iter(), rows: PhantomData }
    }
}

impl<'a, T: TableRow<'a>> Iterator for Found<'a, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.numbers.next().map(|&row| T::new(self.metadata, row))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        self.numbers.nth(n).map(|&row| T::new(self.metadata, row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.numbers.size_hint()
    }
}

impl<'a, T: TableRow<'a>> ExactSizeIterator for Found<'a, T> {}
