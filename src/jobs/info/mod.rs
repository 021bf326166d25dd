//! What an assembly, a package or a project is: its name, frameworks, platform, signing, references and namespaces.
//!
//! ```no_run
//! let info = dllmeta::info::describe(&dllmeta::Inputs::new(["nuget:Serilog"]))?;
//! for assembly in &info.assemblies {
//!     println!("{} {} has {} types", assembly.name, assembly.version, assembly.types);
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod assembly;
mod image;
mod package;

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

pub use assembly::{Assembly, Namespace, Pdb, Reference};
pub use image::{Architecture, Platform, Signing, StrongName};
pub use package::{Dependency, DependencyGroup, Package, Project};

use crate::working::open;
use crate::{Error, Inputs, Result, Warning};

/// What the inputs are. As JSON it is what `dllmeta info --json` prints.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Info {
    /// The packages and packs among the inputs, by ID.
    pub packages: Vec<Package>,
    /// The projects among the inputs, by name.
    pub projects: Vec<Project>,
    /// By name. Of a package or project they are those of one framework.
    pub assemblies: Vec<Assembly>,
    /// What the user should know.
    #[serde(skip)]
    pub warnings: Vec<Warning>,
    /// The inputs that [`Inputs::keep_going`] carried on without.
    #[serde(skip)]
    pub failures: Vec<Error>,
}

/// Reads the inputs, and none of their references. A package need not have an assembly.
pub fn describe(inputs: &Inputs) -> Result<Info> {
    let (journal, mut inputs) = (Arc::default(), inputs.clone());
    inputs.takes_empty_packages = true;
    let opened = open::opened(&inputs, &journal)?;
    let manifests = Vec::from_iter(opened.model.inputs().filter(|module| module.id == module.assembly.start));
    let assemblies: Vec<_> = manifests.par_iter().map(|manifest| Assembly::of(&opened.model, manifest)).collect();
    let assemblies = assemblies.into_iter().collect::<Result<_>>()?;
    let (packages, projects) = (Package::all(&opened, &journal)?, Project::all(&opened, &journal));
    Inputs::overwritten().map_or(Ok(()), Err)?;
    Ok(Info { packages, projects, assemblies, warnings: journal.warnings(), failures: journal.failures() })
}

/// A path need not be Unicode, and JSON must.
fn lossy<S: serde::Serializer>(path: &std::path::Path, to: S) -> Result<S::Ok, S::Error> {
    to.collect_str(&path.display())
}
