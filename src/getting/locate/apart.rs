//! The inputs one by one, each with its name, for a batch.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::Inputs;
use crate::base::input::{Directory, Given, Journal, Source, given};
use crate::getting::git;
use crate::getting::nuget::{Client, Identity, Manifest, Request};
use crate::{Error, ErrorKind, Result};

/// One input, with no wildcard and no floating version left in it.
pub(crate) struct Single {
    pub(crate) path: PathBuf,
    /// A package's `ID.VERSION`, or else the name of the file or folder. It is not yet safe in a path.
    pub(crate) name: String,
    /// The name without its version or its ending.
    pub(crate) id: String,
    pub(crate) is_package: bool,
    /// Whether a wildcard matched it.
    pub(crate) is_match: bool,
    /// Whether it is a file that a wildcard matched as an assembly, which it may not be.
    pub(crate) is_guess: bool,
    /// Why it cannot be read, where the run is to keep going.
    pub(crate) failure: Option<Error>,
}

/// In the order in which they were given. Packages by name are fetched, since only they know how they are spelled.
pub(crate) fn apart(inputs: &Inputs, journal: &Journal) -> Result<Vec<Single>> {
    let client = Client::new(inputs.sources.clone(), inputs.offline, inputs.progress.clone());
    let mut singles = Vec::new();
    for path in &inputs.paths {
        let found = match (Request::parse(path), git::Request::parse(path)) {
            (Some(request), _) => vec![by_name(inputs, journal, &client, path, &request?)?],
            (_, Some(request)) => at_commit(inputs, journal, path, &request?)?,
            _ => matching(journal, path)?,
        };
        match found.iter().find_map(|single| single.failure.as_ref()) {
            Some(failure) if !inputs.keep_going => return Err(failure.clone()),
            _ => singles.extend(found),
        }
    }
    Ok(singles)
}

/// As in any run, a package that does not exist is an error even where the run is to keep going.
fn by_name(inputs: &Inputs, journal: &Journal, client: &Client, path: &Path, request: &Request) -> Result<Single> {
    let identity = client.get(journal, request, inputs.pack_framework().as_ref()).and_then(|root| {
        let nameless =
            || Error::file(ErrorKind::Invalid, &root.path(), "has no .nuspec that states its ID and version");
        stated(journal, &root).ok_or_else(nameless)
    });
    match identity {
        Ok(identity) => Ok(Single::of_package(request.pinned(&identity.version).as_deref().unwrap_or(path), &identity)),
        Err(error) if error.kind() == ErrorKind::NotFound => Err(error),
        Err(error) => Ok(Single { failure: Some(error), ..Single::of_file(path) }),
    }
}

/// What is no package is named `NAME.REF`, as a package is `ID.VERSION`.
fn at_commit(inputs: &Inputs, journal: &Journal, input: &Path, request: &git::Request) -> Result<Vec<Single>> {
    let mut singles = matching(journal, &request.find(inputs.offline, journal)?)?;
    for single in &mut singles {
        if !single.is_package {
            single.name = format!("{}.{}", single.id, request.revision);
        }
        if !single.is_match {
            input.clone_into(&mut single.path);
        }
    }
    Ok(singles)
}

fn matching(journal: &Journal, pattern: &Path) -> Result<Vec<Single>> {
    let singles = given(journal, pattern)?.into_iter().filter_map(|given| on_disk(journal, pattern, given));
    Ok(singles.map(|single| Single { is_match: single.path != pattern, ..single }).collect())
}

/// `None` for what `pattern` only happens to match, such as the XML file beside an assembly.
fn on_disk(journal: &Journal, pattern: &Path, given: Given) -> Option<Single> {
    match given {
        Given::File(file) if file.has_ending(&["nupkg"]) => Some(of_archive(journal, file.path())),
        Given::File(file) => {
            let is_guess = !file.is_named() && file.has_ending(&Source::ASSEMBLY_ENDINGS);
            let is_asked_for =
                file.is_named() || pattern.extension().is_some_and(|it| file.has_ending(&[&it.to_string_lossy()]));
            (is_guess || is_asked_for).then(|| Single { is_guess, ..Single::of_file(file.path()) })
        }
        // `**/*.dll` also matches the folders that an earlier batch named after its assemblies.
        Given::Folder(folder) if folder.path() != pattern && Source::is_named_as_assembly(&folder.path()) => None,
        Given::Folder(folder) => Some(of_folder(journal, &folder)),
    }
}

fn of_archive(journal: &Journal, path: &Path) -> Single {
    match Directory::of_package(journal, path).map(|root| stated(journal, &root)) {
        Ok(Some(identity)) => Single::of_package(path, &identity),
        nameless => Single { failure: nameless.err(), ..Single::of_file(path) },
    }
}

fn of_folder(journal: &Journal, folder: &Directory) -> Single {
    let path = folder.path();
    // `.` and `..` are no names, and a pack goes by that of the folder above too. A link keeps its own.
    let spelled = match path.parent().zip(path.file_name()) {
        Some((above, _)) if above.file_name().is_some() => None,
        Some((above, name)) => journal.real_path(above).map(|above| above.join(name)),
        None => journal.real_path(&path),
    };
    let spelled = spelled.as_deref().unwrap_or(&path);
    match stated(journal, folder).or_else(|| Identity::of_installed(journal, spelled)) {
        Some(identity) => Single::of_package(&path, &identity),
        None => Single::new(&path, text(spelled.file_name()), text(spelled.file_name())),
    }
}

/// A manifest that cannot be read states nothing, and does not stop the job either.
fn stated(journal: &Journal, root: &Directory) -> Option<Identity> {
    Manifest::of(journal, root).ok()?.identity()
}

impl Single {
    fn new(path: &Path, name: String, id: String) -> Self {
        Self { path: path.to_owned(), name, id, is_package: false, is_match: false, is_guess: false, failure: None }
    }

    fn of_file(path: &Path) -> Self {
        Self::new(path, text(path.file_name()), text(path.file_stem()))
    }

    fn of_package(path: &Path, Identity { id, version }: &Identity) -> Self {
        Self { is_package: true, ..Self::new(path, format!("{id}.{version}"), id.to_string()) }
    }
}

fn text(name: Option<&OsStr>) -> String {
    name.unwrap_or_default().to_string_lossy().into_owned()
}
