//! A module's tables and heaps, and the ways from one row to the rows that belong to it.

use std::sync::OnceLock;

use super::heaps::Heaps;
use super::reverse::{Found, ReverseIndex};
use super::row::{Rows, TableRow, Token};
use super::streams::Streams;
use super::tables::Tables;
use super::type_names::TypeNames;
use super::{Result, Table, rows};

/// The metadata of a module or a portable PDB.
pub(crate) struct Metadata<'a> {
    pub(super) tables: Tables<'a>,
    pub(super) heaps: Heaps<'a>,
    indexes: Box<Indexes>,
    pub(super) type_names: TypeNames,
    /// The `TypeDef` row of each `MethodDef` row.
    method_owners: OnceLock<Vec<u32>>,
}

impl<'a> Metadata<'a> {
    pub(super) fn unchecked(streams: &Streams<'a>) -> Result<Self> {
        let tables = Tables::parse(streams)?;
        Ok(Self {
            tables,
            heaps: Heaps::new(streams),
            indexes: Box::default(),
            type_names: TypeNames::default(),
            method_owners: OnceLock::new(),
        })
    }

    #[inline]
    pub(crate) fn count(&self, table: Table) -> u32 {
        self.tables.count(table)
    }

    pub(crate) fn rows<T: TableRow<'a>>(&'a self) -> Rows<'a, T> {
        Rows::all(self)
    }

    /// `None` if the token is of another table.
    #[inline]
    pub(crate) fn get<T: TableRow<'a>>(&'a self, token: Token) -> Option<T> {
        (token.table == T::TABLE).then(|| T::new(self, token.row))
    }

    pub(crate) fn owner_of(&'a self, method: rows::MethodDef<'a>) -> Option<rows::TypeDef<'a>> {
        let owners = self.method_owners.get_or_init(|| {
            let mut owners = vec![0; self.count(Table::MethodDef) as usize + 1];
            for owner in self.rows::<rows::TypeDef>() {
                owner.methods().for_each(|method| owners[method.row() as usize] = owner.row());
            }
            owners
        });
        owners.get(method.row() as usize).filter(|&&row| row != 0).map(|&row| rows::TypeDef::new(self, row))
    }
}

/// Declares a method that lists the rows of a table whose column points at a token. Each index is built on first use.
macro_rules! reverse_indexes {
    ($($name:ident: $table:ident.$column:ident)*) => {
        #[derive(Default)]
        struct Indexes { $($name: OnceLock<ReverseIndex>),* }

        impl<'a> Metadata<'a> {$(
            #[inline]
            pub(crate) fn $name(&'a self, of: Token) -> Found<'a, rows::$table<'a>> {
                let _the_column_exists = rows::$table::$column;
                let build = || ReverseIndex::build(&self.tables, Table::$table, stringify!($column));
                let found = self.indexes.$name.get_or_init(build).rows_pointing_at(of);
                Found::new(self, found)
            }
        )*}
    };
}

reverse_indexes! {
    attributes: CustomAttribute.parent
    constants: Constant.parent
    interfaces: InterfaceImpl.class
    enclosing: NestedClass.nested
    nested: NestedClass.enclosing
    generic_params: GenericParam.owner
    constraints: GenericParamConstraint.owner
    property_maps: PropertyMap.parent
    event_maps: EventMap.parent
    class_layouts: ClassLayout.parent
    field_layouts: FieldLayout.field
    accessors: MethodSemantics.association
    accessor_roles: MethodSemantics.method
    overrides: MethodImpl.body
    method_impls: MethodImpl.class
    debug_information: CustomDebugInformation.parent
    state_machines: StateMachineMethod.kickoff
}
