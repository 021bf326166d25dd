//! The references of the projects among the inputs, as assemblies that can be looked through.

use std::collections::HashSet;
use std::path::PathBuf;

use super::Assemblies;
use crate::getting::locate::{Provenance, ProvenanceKind};
use crate::reading::model::{Module, Type};
use crate::{Inputs, Result};

impl Assemblies {
    /// The projects among the inputs, together with all that they were compiled with: packages, other projects and the
    /// framework. `None` if no input is a project.
    ///
    /// An [`Item`](super::Item) of those has its [`provenance`](super::Item::provenance). Nothing is built again. Of all
    /// frameworks, they are those of the newest.
    pub fn with_references(&self) -> Result<Option<Self>> {
        let projects = || self.edition().opened.builds.projects();
        if projects().next().is_none() {
            return Ok(None);
        }
        // As in a build there is one assembly of a name, and a project is also among the references of the next.
        let (journal, mut names) = (self.model().journal(), HashSet::new());
        let is_new =
            |file: &&PathBuf| journal.is_file(file) && names.insert(file.file_name().map(|it| it.to_ascii_lowercase()));
        let files = projects().map(|build| &build.assembly).chain(projects().flat_map(|build| &build.references));
        let paths = files.filter(is_new).cloned().collect();
        let (history, with_dependencies, skips_native) = (Vec::new(), false, true);
        let mut all = Self::open(&Inputs { paths, history, with_dependencies, skips_native, ..self.inputs.clone() })?;
        let files = all.model().inputs().map(|module| all.model().manifest(module).source.path());
        all.provenances = Provenance::of_all(files, journal);
        Ok(Some(all))
    }

    pub(super) fn provenance(&self, module: &Module) -> Option<&Provenance> {
        self.provenances.get(module.id)
    }

    pub(super) fn is_of_framework(&self, ty: Type) -> bool {
        self.provenance(ty.module).is_some_and(|own| own.kind == ProvenanceKind::Framework)
    }
}
