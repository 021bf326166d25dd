//! Which inputs came as source, and how each of them was compiled.

use std::sync::Arc;

use crate::getting::sdk::{Build, Language};
use crate::reading::model::{Known, Model, Module, Type};

/// The builds behind a model's inputs. The model itself does not know of them, so it is the same for a DLL and its source.
pub(crate) struct Builds {
    all: Arc<[Build]>,
    /// For each input module, by its ID, the position of its build.
    positions: Vec<Option<usize>>,
}

impl Builds {
    pub(crate) fn new(model: &Model, all: Arc<[Build]>) -> Self {
        let position = |module: &Module| all.iter().position(|build| build.assembly == module.source.path());
        Self { positions: model.inputs().map(position).collect(), all }
    }

    /// Whether every input came as a DLL.
    pub(crate) fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// Whether an input came as a project, and not as a DLL or as source files.
    pub(crate) fn has_project(&self) -> bool {
        self.projects().next().is_some()
    }

    /// Those of the newest framework come first.
    pub(crate) fn projects(&self) -> impl Iterator<Item = &Build> {
        self.all.iter().filter(|build| !build.is_loose)
    }

    /// `None` for a DLL that was given as such, and for a reference.
    pub(crate) fn of(&self, module: &Module) -> Option<&Build> {
        self.all.get((*self.positions.get(module.id)?)?)
    }

    pub(crate) fn language(&self, module: &Module) -> Option<Language> {
        self.of(module).map(|build| build.language)
    }

    /// Whether the type was compiled for this run from C# or Visual Basic, the languages whose source can be scanned.
    pub(crate) fn has_source_of(&self, ty: Type) -> bool {
        self.language(ty.module).is_some_and(|language| language != Language::FSharp)
    }

    /// Whether the author wrote the type as a `Module` of Visual Basic. That has no base type, and in a DLL is a sealed class.
    pub(crate) fn is_written_as_module(&self, ty: Type) -> bool {
        self.has_source_of(ty) && ty.has(Known::StandardModule)
    }

    /// The name of the module's assembly, unless that was made up for source files that belong to no project.
    pub(crate) fn assembly_name<'m>(&self, module: &'m Module) -> Option<&'m str> {
        self.of(module).is_none_or(|build| !build.is_loose).then_some(&module.assembly_name)
    }
}
