//! What Tsonic needs of an assembly: a `metadata.json` or `bindings.json` for each namespace, or a whole npm package.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, tsonic};
//!
//! let report = tsonic::generate(&Inputs::new(["lib"]), &tsonic::Options::default(), &Output::new("out"))?;
//! println!("{}", report.summary);
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod allowance;
mod bindings;
mod earlier;
mod keys;
mod naming;
mod options;
mod package;
mod sidecar;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

pub use options::{Casing, Options, Schema};
#[cfg(fuzzing)]
pub(crate) use package::fuzz;

use crate::base::diagnostics::counted;
use crate::base::input::Journal;
use crate::base::output::{CaseTwins, Folder, Request};
use crate::base::parallel;
use crate::reading::model::{Listed, Namespace};
use crate::working::open;
use crate::{Error, ErrorKind, Inputs, Output, Report, Result, Warning};
use naming::ROOT_FOLDER;

/// Writes the files of [`Options::schema`] under `output`, for each namespace of the inputs.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Report> {
    let describes_package =
        options.package_name.is_some() || options.package_version.is_some() || !options.libs.is_empty();
    if options.schema != Schema::Package && describes_package {
        return Err(Error::new(ErrorKind::Usage, "--package-name, --package-version and --lib need --schema package"));
    }
    output.write_folder(options.schema.stem(), &(inputs.key(), options.key()), |journal, folder| match options.schema {
        Schema::Package => package::write(inputs, options, journal, folder),
        Schema::Metadata | Schema::Bindings => write_sidecars(inputs, options, journal, folder),
    })
}

/// About how many bytes a type takes in either schema.
fn written_size(listed: &Listed) -> usize {
    listed.weight() * 1100
}

fn write_sidecars(inputs: &Inputs, options: &Options, journal: &Arc<Journal>, folder: &Folder) -> Result<String> {
    if options.schema == Schema::Bindings && options.renames_types_or_members() {
        journal.warn(Warning::new("bindings.json has no TypeScript names, so only --namespace-names applies"));
    }
    let (model, _) = open::model(inputs, journal)?;
    let namespaces = model.namespaces();
    let named = namespaces.iter().filter(|namespace| !namespace.name.is_empty());
    let names: Vec<_> = named.map(|namespace| options.namespace_names.apply_to_parts(namespace.name, '.')).collect();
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
            let file = format!("{name}/{}.json", options.schema.stem());
            let count = folder.write_draft(&file, |draft| match options.schema {
                Schema::Metadata => sidecar::render(draft, &model, namespace, options),
                _ => bindings::render(draft, &model, namespace, None),
            })?;
            members.fetch_add(count, Ordering::Relaxed);
            Ok(())
        },
    )?;
    folder.recognize_earlier(|unclaimed| earlier::sidecars(unclaimed, options.schema));
    model.warn_of_missing_references("inherited interfaces are missing and some IDs name the wrong assembly");

    let types = namespaces.iter().map(|namespace| namespace.types.len()).sum();
    Ok(format!(
        "{} ({}, {})",
        counted(namespaces.len(), "sidecar", "sidecars"),
        counted(types, "type", "types"),
        counted(members.into_inner(), "member", "members")
    ))
}
