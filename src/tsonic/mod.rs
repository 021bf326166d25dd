//! Tsonic's sidecars: one `metadata.json` or `bindings.json` for each namespace.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, tsonic};
//!
//! let report = tsonic::generate(&Inputs::new(["lib"]), &tsonic::Options::default(), &Output::new("out"))?;
//! println!("{}", report.summary);
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod bindings;
mod document;
mod keys;
mod members;
mod naming;
mod sidecar;

use std::sync::atomic::{AtomicUsize, Ordering};

pub use naming::Casing;

use crate::diagnostics::counted;
use crate::model::Namespace;
use crate::output::CaseTwins;
use crate::{Inputs, Output, Report, Result, Warning, assemblies, parallel};

/// Which file each namespace gets. Both can share an output folder.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Schema {
    /// `metadata.json`: C#'s view of each type, with its names in TypeScript. It needs no references.
    #[default]
    Metadata,
    /// `bindings.json`: the runtime's view, which the Tsonic compiler loads. It has no names in TypeScript.
    Bindings,
}

impl Schema {
    /// The name of its files, without `.json`.
    fn stem(self) -> &'static str {
        match self {
            Self::Metadata => "metadata",
            Self::Bindings => "bindings",
        }
    }
}

/// What to write, and how to name things in TypeScript. By default every name stays as it is.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Which file each namespace gets.
    pub schema: Schema,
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

impl Options {
    fn renames_types_or_members(&self) -> bool {
        [self.class_names, self.interface_names, self.method_names, self.property_names, self.enum_member_names]
            .iter()
            .any(|&casing| casing != Casing::Unchanged)
    }
}

/// The folder of the global namespace.
const ROOT_FOLDER: &str = "_root";

/// Writes `NAMESPACE/metadata.json` or `NAMESPACE/bindings.json` under `output` for each namespace of the inputs.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Report> {
    let stem = options.schema.stem();
    output.write_folder(stem, &(inputs, options), |journal, folder| {
        if options.schema == Schema::Bindings && options.renames_types_or_members() {
            journal.warn(Warning::new("bindings.json has no TypeScript names, so only --namespace-names applies"));
        }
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
                let document = match options.schema {
                    Schema::Metadata => sidecar::render(&model, namespace, options)?,
                    Schema::Bindings => bindings::render(&model, namespace)?,
                };
                members.fetch_add(document.member_count, Ordering::Relaxed);
                folder.write_parts(&format!("{name}/{stem}.json"), &document.text.parts())
            },
        )?;
        model.warn_of_missing_references("inherited interfaces are missing and some IDs name the wrong assembly");

        let types = namespaces.iter().map(|namespace| namespace.types.len()).sum();
        Ok(format!(
            "{} ({}, {})",
            counted(namespaces.len(), "sidecar", "sidecars"),
            counted(types, "type", "types"),
            counted(members.into_inner(), "member", "members")
        ))
    })
}
