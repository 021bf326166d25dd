//! A `docfx.json`, and the filters and tables of contents that it names.

#[cfg(feature = "site")]
pub(crate) mod build;
pub(crate) mod default_rules;
mod entry;
mod files;
mod lenient;
mod options;
mod paths;
mod pattern;
pub(crate) mod rules;
#[cfg(feature = "site")]
pub(crate) mod toc;

use std::path::{Path, PathBuf};

use crate::base::diagnostics::some_of;
use crate::base::input::{Journal, or_current, text};
use crate::{Error, ErrorKind, Inputs, Result, Warning};
use entry::{Config, Entry};
use files::Search;
use lenient::Object;
pub use options::{CategoryLayout, EnumOrder, MemberLayout, NamespaceLayout, Options, OutputFormat};
pub(crate) use paths::joined;

/// What one entry of the `metadata` section asks for.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Job {
    /// The files that `src` and `references` match, and how to build them.
    pub inputs: Inputs,
    /// The entry's options.
    pub options: Options,
    /// The folder that `output` and `dest` name.
    pub output: PathBuf,
}

impl Job {
    /// A job that no `docfx.json` describes.
    pub fn new(inputs: Inputs, options: Options, output: impl Into<PathBuf>) -> Self {
        Self { inputs, options, output: output.into() }
    }
}

/// Reads the `metadata` section of a `docfx.json`, and expands its globs. Each entry that matches a file is a job.
///
/// The jobs of one folder are in one list, for [`generate_together`](crate::docfx::generate_together). No list is empty.
pub fn read_entries(path: impl AsRef<Path>) -> Result<Vec<Vec<Job>>> {
    let mut folders = read(path.as_ref())?;
    for first in folders.iter_mut().filter(|jobs| jobs.len() > 1).map(|jobs| &mut jobs[0]) {
        let warning = sharing(path.as_ref(), first, "so as in docfx its table of contents is that of the last");
        let help = "put their files into one entry, or give each a `dest` of its own";
        first.options.origin.warnings.push(warning.with_help(help));
    }
    Ok(folders)
}

/// As [`read_entries`], with one job for each folder: it has the files of all its entries, and the first one's options.
pub fn read_config(path: impl AsRef<Path>) -> Result<Vec<Job>> {
    let absorb = |mut first: Job, later: Job| {
        first.inputs.paths.extend(later.inputs.paths);
        first.inputs.references.extend(later.inputs.references);
        let warning = sharing(path.as_ref(), &first, "so they are one run with the first one's options");
        first.options.origin.warnings.push(warning);
        first
    };
    Ok(read(path.as_ref())?.into_iter().filter_map(|jobs| jobs.into_iter().reduce(absorb)).collect())
}

fn sharing(config: &Path, job: &Job, consequence: &str) -> Warning {
    let (config, output) = (config.display(), job.output.display());
    Warning::new(format_args!("{config}: several entries write to {output}, {consequence}"))
}

fn read(path: &Path) -> Result<Vec<Vec<Job>>> {
    let journal = Journal::default();
    let bytes = journal.read(path)?;
    let entries = parse(path, &bytes)?;
    if entries.is_empty() {
        return Err(Error::file(ErrorKind::Usage, path, "has no `metadata` section"));
    }
    let search = Search { config: path, text: &text::decode_lossy(&bytes), journal: &journal };
    let mut folders = Vec::<(PathBuf, Vec<Job>)>::new();
    for job in jobs(entries, &search)? {
        let identity = paths::identity(&job.output, &journal);
        match folders.iter_mut().find(|(earlier, _)| *earlier == identity) {
            Some((_, jobs)) => jobs.push(job),
            None => folders.push((identity, vec![job])),
        }
    }

    // What is said of the whole file is said once. Any folder may come to hold a file for any entry.
    let mut warnings = journal.warnings();
    let searched: Vec<_> = journal.observations().dependencies().map(Path::to_owned).collect();
    for job in folders.iter_mut().flat_map(|(_, jobs)| jobs) {
        let origin = &mut job.options.origin;
        (origin.warnings, origin.searched) = (std::mem::take(&mut warnings), searched.clone());
    }
    Ok(folders.into_iter().map(|(_, jobs)| jobs).collect())
}

/// One for each entry that matches a file. If there are entries and none does, that is an error.
fn jobs(entries: Vec<Object<Entry>>, search: &Search) -> Result<Vec<Job>> {
    let Search { config, journal, .. } = search;
    let (mut jobs, mut idle) = (Vec::new(), Vec::new());
    for (number, Object(entry)) in (1..).zip(entries) {
        match job(entry, search)? {
            job if job.inputs.paths.is_empty() => idle.push(number),
            job => jobs.push(job),
        }
    }
    if jobs.is_empty() && !idle.is_empty() {
        let error = Error::file(ErrorKind::Usage, config, "has a `src` that matches no file");
        return Err(match &journal.warnings()[..] {
            [] => error.with_help("patterns are relative to the folder of this file, and a DLL has to be built first"),
            reasons => error.with_help(some_of(reasons)),
        });
    }
    for number in idle {
        journal.warn(search.warning(format_args!("the `src` of entry {number} matches no file, so it writes nothing")));
    }
    Ok(jobs)
}

fn parse(path: &Path, bytes: &[u8]) -> Result<Vec<Object<Entry>>> {
    lenient::parse(path, bytes, text::lenient_json).map(|Object(Config { metadata })| metadata)
}

fn job(entry: Entry, search: &Search) -> Result<Job> {
    let Entry { mut inputs, mut options, .. } = entry;
    search.warn_of_unknown(&entry.unknown);
    inputs.paths = search.inputs(&entry.src)?;
    inputs.references = search.files(&entry.references)?;
    options.filter = (!entry.filter.0.is_empty()).then(|| search.path(&entry.filter.0));
    options.code_source_base_path = entry.code_source_base_path.map(|written| {
        // docfx takes this one path from the current folder.
        let from_here = Some(paths::joined("".as_ref(), &written.0)).filter(|folder| search.journal.is_dir(folder));
        or_current(&from_here.unwrap_or_else(|| search.path(&written.0))).to_owned()
    });
    options.origin.file = Some(search.config.to_owned());
    let output = paths::joined(&search.path(&entry.output.0), &entry.dest.0);
    Ok(Job::new(inputs, options, or_current(&output)))
}

/// Reads `bytes` as a `docfx.json`, as a filter, and as a pattern with UIDs on the lines after it.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let path = Path::new("fuzz");
    let _ = std::hint::black_box((parse(path, bytes), rules::Rules::parse(path, bytes, &Journal::default())));
    pattern::fuzz(bytes);
}
