//! The frameworks that an input has assemblies for.

use std::path::PathBuf;

use crate::base::input::Source;
use crate::getting::nuget::Layout;
use crate::getting::sdk::Build;

/// A package or project, which can have several frameworks, and the one of them that was taken. Each goes by its own name.
#[derive(Clone)]
pub(crate) struct Targeting {
    pub(crate) is_package: bool,
    pub(crate) frameworks: Vec<String>,
    /// The frameworks that need no assembly from a package, since they have its API themselves.
    pub(crate) built_in: Vec<String>,
    pub(crate) taken: String,
    /// Those of the framework that was taken.
    pub(crate) assemblies: Vec<PathBuf>,
}

impl Targeting {
    pub(super) fn of_package(layout: &Layout, taken: &str, sources: &[Source]) -> Self {
        let (frameworks, built_in) = layout.framework_names();
        let assemblies = sources.iter().map(|source| source.path().to_owned()).collect();
        Self { is_package: true, frameworks, built_in, taken: taken.to_owned(), assemblies }
    }

    /// `None` for source files that belong to no project.
    pub(crate) fn of_build(build: &Build) -> Option<Self> {
        (!build.is_loose).then(|| Self {
            is_package: false,
            frameworks: build.frameworks.clone(),
            built_in: Vec::new(),
            taken: build.framework.clone(),
            assemblies: vec![build.assembly.clone()],
        })
    }
}
