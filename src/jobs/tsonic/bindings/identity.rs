//! An assembly's display name: `Zoo, Version=1.2.3.0, Culture=neutral, PublicKeyToken=null`.

use crate::reading::ecma::rows;
use crate::reading::model::{AssemblyName, Model, Module, Token};

/// An assembly, known by its manifest or only by a reference to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Assembly<'a> {
    Found(&'a Module),
    /// A row of this module's `AssemblyRef` table.
    Missing(&'a Module, Token),
}

impl<'a> Assembly<'a> {
    pub(super) fn name(self) -> &'a str {
        match self {
            Self::Found(module) => &module.assembly_name,
            Self::Missing(..) => self.reference().map_or("", |row| row.name()),
        }
    }

    fn reference(self) -> Option<rows::AssemblyRef<'a>> {
        let Self::Missing(module, token) = self else { return None };
        module.metadata().get(token)
    }

    pub(super) fn display_name(self, model: &Model) -> String {
        match self {
            Self::Found(module) => AssemblyName::of(model.manifest(module)).to_string(),
            Self::Missing(..) => {
                self.reference().map(|row| AssemblyName::of_reference(row).to_string()).unwrap_or_default()
            }
        }
    }
}
