//! One job for each input, written to a folder of its own.
//!
//! ```no_run
//! use dllmeta::batch::Batch;
//! use dllmeta::{Inputs, Output, tsonic};
//!
//! let packs = Inputs::new(["nuget:Microsoft.NETCore.App.Ref@8.*", "nuget:Microsoft.NETCore.App.Ref@10.*"]);
//! let options = tsonic::Options::default();
//! let batch = Batch::new(&packs)?;
//! let outcome = batch.write(&Output::new("out"), |part, output| tsonic::generate(&part.inputs, &options, output))?;
//! for (part, report) in batch.parts().iter().zip(outcome.reports) {
//!     println!("{}: {}", part.name, report?.summary);
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```

use std::collections::HashMap;
use std::fmt::{self, Debug};
use std::path::PathBuf;

use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{Journal, Source};
use crate::base::output::{BatchRun, folded, safe_names};
use crate::getting::locate::{self, Single};
use crate::reading::ecma::{Fault, pe};
use crate::{Error, ErrorKind, Inputs, Output, Report, Result, Warning};

/// Inputs that are kept apart.
pub struct Batch {
    parts: Vec<Part>,
    keeps_going: bool,
    /// What was read and said in finding the parts.
    journal: Journal,
}

/// One input of a batch.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Part {
    /// The name of its folder: a package's `ID.VERSION`, or else the name of the file or folder, made safe for a path.
    pub name: String,
    /// What its versions have in common: a package's ID, a file's name without its ending, or a folder's name.
    pub id: String,
    /// Whether it is a package or a pack, so that [`id`](Self::id) says which library it is.
    pub is_package: bool,
    /// The batch's inputs with this one path. A floating version has been replaced by the one that it means.
    pub inputs: Inputs,
    failure: Option<Error>,
}

/// What a batch did.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    /// One for each [part](Batch::parts), in their order. There is an error only with [`Inputs::keep_going`].
    pub reports: Vec<Result<Report>>,
    /// The files of earlier runs that no part has any more. With [`Output::check`] they would have been removed. Sorted.
    pub removed: Vec<PathBuf>,
    /// What came up in putting the folders in place.
    pub warnings: Vec<Warning>,
}

impl Batch {
    /// Expands wildcards, fetches the packages that are given by name, and names each input. It writes no output.
    ///
    /// One input that is given twice counts once. Two of one name are an error, also if they differ in letter case.
    pub fn new(inputs: &Inputs) -> Result<Self> {
        let journal = Journal::default();
        let mut singles = locate::apart(inputs, &journal)?;
        let native: Vec<_> = singles.extract_if(.., |single| single.is_guess && is_native(single, &journal)).collect();
        if !native.is_empty() {
            let count = counted(native.len(), "native binary", "native binaries");
            journal.warn(Warning::note(format_args!("skipped {count}: {}", some_of(native.iter().map(|it| &it.name)))));
        }

        let common = Inputs { paths: Vec::new(), ..inputs.clone() };
        let (mut parts, mut taken) = (Vec::new(), HashMap::new());
        for Single { path, name, id, is_package, is_match, failure, .. } in singles {
            let name = safe_names(&[name], "", &[], true).remove(0);
            let identity =
                |path: &PathBuf| journal.real_path(path).unwrap_or_else(|| folded(&path.to_string_lossy()).into());
            match taken.insert(folded(&name), path.clone()) {
                Some(earlier) if identity(&earlier) == identity(&path) => {}
                Some(earlier) => {
                    let predicate = format_args!("and {} would both be written to the folder {name}", path.display());
                    let help = "give one of them another name, or a batch and an output folder of its own";
                    return Err(Error::file(ErrorKind::Usage, &earlier, predicate).with_help(help));
                }
                None => {
                    // To carry on without its only assembly, a job would write an empty output over the last good one.
                    let keep_going =
                        common.keep_going && !(Source::is_named_as_assembly(&path) && journal.is_file(&path));
                    let skips_native = common.skips_native || is_match && journal.is_dir(&path);
                    let inputs = Inputs { paths: vec![path], keep_going, skips_native, ..common.clone() };
                    parts.push(Part { name, id, is_package, inputs, failure });
                }
            }
        }
        if parts.is_empty() {
            return Err(match &inputs.paths[..] {
                [] => Error::new(ErrorKind::Usage, "no assembly was given"),
                paths => {
                    let paths = some_of(paths.iter().map(|path| path.display()));
                    Error::new(ErrorKind::Usage, format_args!("no assembly was found in {paths}"))
                }
            });
        }
        Ok(Self { parts, keeps_going: inputs.keep_going, journal })
    }

    /// In the order in which the inputs were given.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// What came up in finding the parts, such as the version that a floating one means.
    pub fn warnings(&self) -> Vec<Warning> {
        self.journal.warnings()
    }

    /// Calls `job` for one part after another, with the output for that part's folder under `output`.
    ///
    /// The job hands that output to one writer that fills a folder, such as `tsonic::generate`, and returns its report.
    /// The files appear only when all jobs are done, so if one fails nothing changes. With [`Inputs::keep_going`] the
    /// others are written all the same. If none fails, what an earlier batch wrote for other inputs is removed.
    pub fn write(&self, output: &Output, mut job: impl FnMut(&Part, &Output) -> Result<Report>) -> Result<Outcome> {
        let mut run = BatchRun::new(output, self.parts.iter().map(|part| part.name.clone()).collect(), &self.journal)?;
        Inputs::build_ahead(self.parts.iter().map(|part| &part.inputs));
        let mut reports = Vec::new();
        for part in &self.parts {
            match run.fill(&part.name, |output| part.failure.clone().map_or_else(|| job(part, output), Err)) {
                Err(error) if !self.keeps_going => return Err(stopped_at(part, error)),
                report => reports.push(report),
            }
        }
        // Options that are wrong are so for every input, and there is nothing to carry on with.
        if let Some(Err(first)) = reports.first()
            && first.kind() == ErrorKind::Usage
            && reports.iter().all(|report| report.as_ref().is_err_and(|error| error.to_string() == first.to_string()))
        {
            return Err(first.clone());
        }
        let (removed, warnings) = run.finish()?;
        Ok(Outcome { reports, removed, warnings })
    }
}

impl Debug for Batch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").field("parts", &self.parts).finish_non_exhaustive()
    }
}

fn is_native(single: &Single, journal: &Journal) -> bool {
    let file = Source::found(single.path.clone()).open(journal);
    file.is_ok_and(|file| matches!(pe::Image::read(&file), Err(Fault::Native)))
}

/// Not every error names the input, and the reports of the jobs before it have come to nothing.
fn stopped_at(part: &Part, error: Error) -> Error {
    let stop = format!("the batch stopped at {}, and no folder was changed", part.name);
    let details = error.details().map(str::to_owned).chain([stop]).collect();
    error.with_details(details)
}
