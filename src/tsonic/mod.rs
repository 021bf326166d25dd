//! Tsonic's sidecars: one `metadata.json` for each namespace.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, tsonic};
//!
//! let report = tsonic::generate(&Inputs::new(["lib"]), &tsonic::Options::default(), &Output::new("out"))?;
//! println!("{}", report.summary);
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod keys;
mod members;
mod naming;
mod sidecar;

use std::sync::atomic::{AtomicUsize, Ordering};

pub use naming::Casing;

use crate::diagnostics::counted;
use crate::model::Namespace;
use crate::output::CaseTwins;
use crate::{Inputs, Output, Report, Result, assemblies, parallel};

/// How to name things in TypeScript. By default every name stays as it is.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The folders of namespaces.
    pub namespace_names: Casing,
    /// Classes, structs, enums and delegates.
    pub class_names: Casing,
    /// Interfaces.
    pub interface_names: Casing,
    /// Methods and operators.
    pub method_names: Casing,
    /// Properties, fields and events.
    pub property_names: Casing,
    /// The members of enums.
    pub enum_member_names: Casing,
}

/// The folder of the global namespace.
const ROOT_FOLDER: &str = "_root";

/// Writes `NAMESPACE/metadata.json` under `output` for each namespace of the inputs.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Report> {
    output.write_folder("metadata", &(inputs, options), |journal, folder| {
        let model = assemblies::open(inputs, journal)?;
        let namespaces = model.namespaces();
        let named = namespaces.iter().filter(|namespace| !namespace.name.is_empty());
        let names: Vec<_> =
            named.map(|namespace| options.namespace_names.apply_to_parts(namespace.name, '.')).collect();
        let mut names = folder.safe_names(&names, "", &[ROOT_FOLDER], CaseTwins::Numbered);
        if names.len() < namespaces.len() {
            names.insert(0, ROOT_FOLDER.to_owned());
        }

        folder.expect_files(namespaces.len());
        let members = AtomicUsize::new(0);
        let jobs: Vec<(&Namespace, String)> = namespaces.iter().zip(names).collect();
        parallel::largest_first(
            &jobs,
            |(namespace, _)| namespace.weight(),
            |(namespace, name)| {
                let sidecar = sidecar::render(&model, namespace, options);
                members.fetch_add(sidecar.member_count, Ordering::Relaxed);
                folder.write_parts(&format!("{name}/metadata.json"), &sidecar.document.parts())
            },
        )?;

        let types = namespaces.iter().map(|namespace| namespace.types.len()).sum();
        Ok(format!(
            "{} ({}, {})",
            counted(namespaces.len(), "sidecar", "sidecars"),
            counted(types, "type", "types"),
            counted(members.into_inner(), "member", "members")
        ))
    })
}
