//! The public API as C#: a listing for review, or stubs that compile.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, listing};
//!
//! let mut output = Output::new("api.txt");
//! output.check = true;
//! let outcome = listing::generate(&Inputs::new(["src/Zoo"]), &listing::Options::default(), &output)?;
//! for line in &outcome.differences {
//!     println!("{} {}", if line.is_new { '+' } else { '-' }, line.text);
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod assemblies;
mod attributes;
mod conditions;
mod differences;
mod file;
mod hidden;
mod implementations;
mod internals;
mod line;
mod members;
mod outline;
mod text;
mod types;

pub use differences::Difference;

use crate::working::editions::Editions;
use crate::{Error, ErrorKind, Inputs, Output, Report, Result};

/// What a listing is for.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Make it source that compiles to the same API.
    pub stubs: bool,
}

/// What [`generate`] did.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    /// As for every writer.
    pub report: Report,
    /// With [`Output::check`], the lines in which the file differs from the listing. Line endings do not count.
    pub differences: Vec<Difference>,
}

/// Writes all that callers can use as one file, sorted, with a line for each declaration.
///
/// Unless the inputs name a framework, it shows all. A folder without an assembly stands for its one solution or project.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Outcome> {
    if output.check && output.path.as_os_str() == "-" {
        let error = Error::new(ErrorKind::Usage, "--check needs a file to compare with");
        return Err(error.with_help("name it with -o, such as -o api.txt"));
    }
    let mut differences = None;
    let mut report = output.write_lone_file(|journal, draft| {
        let editions = Editions::open(&Inputs { builds_folders: true, ..inputs.or_all_frameworks() }, journal)?;
        let summary = file::write(draft, &editions, options.stubs)?;
        if output.check {
            differences = differences::from(&output.path, &draft.parts().concat(), journal)?;
        }
        Ok(summary)
    })?;
    if differences.as_ref().is_some_and(Vec::is_empty) {
        report.changed.clear();
    }
    Ok(Outcome { report, differences: differences.unwrap_or_default() })
}
