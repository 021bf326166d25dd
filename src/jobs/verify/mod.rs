//! What the runtime will fail to find in an application. Nothing is run.
//!
//! ```no_run
//! use dllmeta::{Inputs, verify};
//!
//! let verification = verify::check(&Inputs::new(["bin/Release/net10.0"]), &verify::Options::default())?;
//! for conflict in verification.conflicts() {
//!     println!("{}. {}", conflict.headline(), conflict.explanation());
//! }
//! assert!(verification.passes());
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod baseline;
mod cause;
mod checks;
mod fault;
mod finding;
mod report;
mod run;
mod wording;

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::base::input::{Journal, Source};
use crate::getting::application::applications;
use crate::reading::model::Assembly;
use crate::{Error, ErrorKind, Inputs, Result, User, Warning};
use baseline::Baseline;
pub use finding::{Cause, Finding, Kind, Part};
pub use report::Conflict;

/// Where the application runs, and which findings to excuse.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Files with the findings of earlier runs, as JSON.
    pub baselines: Vec<PathBuf>,
    /// The platform whose files in `runtimes/` count, such as `win-x64`. By default that of this machine.
    pub runtime: Option<String>,
}

/// What [`check`] found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Verification {
    /// By pair of packages, kind and UID, with the suppressed ones last.
    pub findings: Vec<Finding>,
    /// How many assemblies were verified.
    pub assemblies: usize,
    /// The frameworks that are not on this machine, so that references to them could not be checked.
    pub unchecked: Vec<String>,
    /// What the user should know of the inputs and the baselines.
    pub warnings: Vec<Warning>,
    /// The files that [`Inputs::keep_going`] carried on without.
    pub failures: Vec<Error>,
}

/// Resolves every reference of every assembly of the applications as the runtime would.
///
/// Each of [`Inputs::paths`] is a folder that was built or published into, a program in one, a project or a solution.
/// [`Inputs::references`] are what a host supplies, such as the program that loads a plug-in.
pub fn check(inputs: &Inputs, options: &Options) -> Result<Verification> {
    let journal = Journal::default();
    let baseline = Baseline::read(&options.baselines, &journal)?;
    let inputs = &inputs.plain_with_programs(&journal)?;
    inputs.paths.iter().try_for_each(|input| run::refuse_bundle(input, &journal))?;
    let framework_of = |file: &Source| Assembly::open(file, &journal).ok()??.manifest().target_framework();
    let (mut findings, mut verified, mut unchecked) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    for application in applications(inputs, options.runtime.as_deref(), &framework_of, &journal)? {
        let outcome = run::application(&application, inputs.keep_going, &journal)?;
        findings.extend(outcome.findings);
        verified.extend(outcome.verified);
        unchecked.extend(application.absent);
    }
    if verified.is_empty() && journal.failures().is_empty() {
        return Err(Error::new(ErrorKind::Usage, "no assembly was found that an application would load"));
    }
    for framework in &unchecked {
        let warning =
            Warning::new(format_args!("{framework} is not on this machine, so references to it are not checked"));
        journal.warn(
            warning.with_help("install it, restore a project that targets it, or name its assemblies with --ref-dir"),
        );
    }
    baseline.apply(&mut findings, &journal);
    journal.check_files()?;
    let (assemblies, unchecked) = (verified.len(), unchecked.into_iter().collect());
    Ok(Verification {
        findings: merged(findings),
        assemblies,
        unchecked,
        warnings: journal.warnings(),
        failures: journal.failures(),
    })
}

/// Several rows can name one member, and several applications can have one assembly.
fn merged(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.sort_by(|a, b| a.rank().cmp(&b.rank()));
    findings.dedup_by(|later, first| {
        let is_same = later.rank().cmp(&first.rank()).is_eq();
        if is_same {
            first.used_by.append(&mut later.used_by);
        }
        is_same
    });
    findings.iter_mut().for_each(|own| own.used_by = User::distinct(std::mem::take(&mut own.used_by)));
    findings
}

impl Verification {
    /// Whether there is no finding but those that are suppressed, and every file could be read.
    pub fn passes(&self) -> bool {
        self.failures.is_empty() && self.findings.iter().all(|finding| finding.suppressed)
    }

    /// The findings that are not suppressed, grouped as a report shows them.
    pub fn conflicts(&self) -> Vec<Conflict<'_>> {
        Conflict::all(&self.findings)
    }

    /// One line that counts the findings.
    pub fn summary(&self) -> String {
        report::summary(self)
    }

    /// The conflicts and the summary, as a section for a pull request.
    pub fn markdown(&self) -> String {
        report::markdown(self)
    }
}
