//! How the fields of a type lie in memory (II.10.7).

use rustc_hash::FxHashMap;

use crate::reading::ecma::{TableRow, flags, rows};
use crate::reading::model::Type;

pub(crate) enum Layout<'a> {
    /// The runtime puts the fields where it likes.
    Auto,
    /// In the order of their rows, each aligned to at most `packing` bytes.
    Sequential { packing: u16 },
    /// At these offsets, by the names of the fields.
    Explicit(FxHashMap<&'a str, u32>),
}

impl Layout<'_> {
    /// That of a type which states none.
    pub(crate) const USUAL_PACKING: u16 = 8;
}

impl<'a> Type<'a> {
    /// In the order of their rows, with the private ones and those that the compiler made.
    pub(crate) fn instance_fields(self) -> impl Iterator<Item = rows::Field<'a>> {
        self.raw().fields().filter(|field| field.flags() & flags::member::STATIC == 0)
    }

    pub(crate) fn layout(self) -> Layout<'a> {
        let metadata = self.module.metadata();
        match self.raw().flags() & flags::type_def::LAYOUT {
            flags::type_def::SEQUENTIAL => {
                let stated = metadata.class_layouts(self.token()).next().map(|row| row.packing_size());
                Layout::Sequential { packing: stated.filter(|&packing| packing != 0).unwrap_or(Layout::USUAL_PACKING) }
            }
            flags::type_def::EXPLICIT => {
                let offset = |field: rows::Field<'a>| {
                    Some((field.name(), metadata.field_layouts(field.token()).next()?.offset()))
                };
                Layout::Explicit(self.instance_fields().filter_map(offset).collect())
            }
            _ => Layout::Auto,
        }
    }
}
