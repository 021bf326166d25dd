//! From a path that the user gave to the files that may be assemblies.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::framework::Choice;
use super::listing::Kind;
use super::package::Package;
use super::{Inputs, Journal, Source, walk};
use crate::diagnostics::some_of;
use crate::{Error, ErrorKind, Result, Warning};

pub(super) const ASSEMBLY_ENDINGS: [&str; 4] = ["dll", "exe", "winmd", "netmodule"];

/// Where a package keeps its frameworks, the better first.
const GROUPS: [&str; 2] = ["ref", "lib"];

/// The files that may be assemblies among `inputs.paths`, sorted by path, none twice.
pub(crate) fn sources(inputs: &Inputs, journal: &Journal) -> Result<Vec<Source>> {
    let choice = Choice::Exactly(inputs.framework.as_deref());
    let finder = Finder { journal, choice, keep_going: inputs.keep_going };
    let (mut found, mut barren) = (Vec::new(), Vec::new());
    for path in &inputs.paths {
        match finder.expand(path)? {
            Some(sources) if sources.is_empty() => barren.push(path.display()),
            sources => found.extend(sources.into_iter().flatten()),
        }
    }
    let message = format!("no assembly was found in {}", some_of(&barren));
    if found.is_empty() {
        return Err(journal.failures().into_iter().next().unwrap_or_else(|| {
            Error::new(ErrorKind::Usage, if barren.is_empty() { "no assembly was given" } else { &message })
                .with_help("name a .dll, a .nupkg, or the folder that holds the DLLs, such as bin/Release/net10.0")
        }));
    }
    if !barren.is_empty() {
        journal.warn(Warning::new(message));
    }
    found.sort_by(|a, b| a.path().cmp(b.path()).then(b.is_named().cmp(&a.is_named())));
    found.dedup_by(|a, b| a.path() == b.path());
    Ok(found)
}

pub(super) struct Finder<'a> {
    pub(super) journal: &'a Journal,
    pub(super) choice: Choice<'a>,
    pub(super) keep_going: bool,
}

impl Finder<'_> {
    /// `None` if the path could not be read, and the run keeps going.
    pub(super) fn expand(&self, path: &Path) -> Result<Option<Vec<Source>>> {
        match self.journal.kind(path) {
            _ if path.as_os_str().is_empty() => Err(Error::new(ErrorKind::Usage, "an input path is empty")),
            Kind::Absent if walk::is_wildcard(path) => self.wildcard(path),
            Kind::Absent => Err(Error::file(ErrorKind::NotFound, path, "does not exist")),
            Kind::Folder => self.tolerate(self.folder(path)),
            _ if has_ending(path, &["nupkg"]) => self.tolerate(self.package(path)),
            _ => Ok(Some(vec![Source::named(path.to_owned())])),
        }
    }

    fn tolerate(&self, found: Result<Vec<Source>>) -> Result<Option<Vec<Source>>> {
        match found {
            Err(error) if self.keep_going => {
                self.journal.fail(error);
                Ok(None)
            }
            found => found.map(Some),
        }
    }

    fn wildcard(&self, pattern: &Path) -> Result<Option<Vec<Source>>> {
        let matches = walk::wildcard(self.journal, pattern)?;
        if matches.is_empty() {
            return Err(Error::file(ErrorKind::NotFound, pattern, "matches no file or folder"));
        }
        let mut found = Vec::new();
        for (path, kind) in matches {
            if kind == Kind::Folder || has_ending(&path, &["nupkg"]) {
                found.extend(self.expand(&path)?.into_iter().flatten());
            } else if has_ending(&path, &ASSEMBLY_ENDINGS) {
                found.push(Source::found(path));
            }
        }
        Ok(Some(found))
    }

    /// The assemblies directly in a folder, or those of the package or pack that it is the root of.
    pub(super) fn folder(&self, folder: &Path) -> Result<Vec<Source>> {
        let direct = self.assemblies_in(folder)?;
        let has_manifest = self.journal.list(folder)?.iter().any(|path| has_ending(path, &["nuspec"]));
        if !direct.is_empty() && !has_manifest {
            return Ok(direct);
        }
        let mut frameworks = Vec::new();
        for group in GROUPS.iter().filter_map(|group| self.journal.folder_in(folder, group)) {
            frameworks.push((String::new(), self.assemblies_in(&group)?));
            for (name, path) in subfolders(self.journal, &group)? {
                frameworks.push((name, self.assemblies_in(&path)?));
            }
        }
        Ok(self.choose(folder, frameworks)?.unwrap_or(direct))
    }

    /// A broken link counts, so that it is reported when it is read.
    fn assemblies_in(&self, folder: &Path) -> Result<Vec<Source>> {
        let listing = self.journal.listing(folder)?;
        let files = listing.entries.iter().filter(|entry| matches!(entry.kind, Kind::File | Kind::Absent));
        let assemblies = files.filter(|entry| is_assembly(entry.name.as_ref()));
        Ok(assemblies.map(|entry| Source::found(folder.join(&entry.name))).collect())
    }

    fn package(&self, path: &Path) -> Result<Vec<Source>> {
        let package = Arc::new(Package::open(self.journal, path)?);
        let mut frameworks = BTreeMap::<_, Vec<_>>::new();
        for entry in package.entries() {
            let (group, framework, file) = match *entry.name.splitn(4, '/').collect::<Vec<_>>() {
                [group, file] => (group, "", file),
                [group, framework, file] if !framework.starts_with('.') => (group, framework, file),
                _ => continue,
            };
            if let Some(rank) = GROUPS.iter().position(|own| own.eq_ignore_ascii_case(group))
                && is_assembly(file.as_ref())
            {
                frameworks.entry((rank, framework.to_lowercase())).or_default().push(Source::packed(&package, entry));
            }
        }
        let frameworks = frameworks.into_iter().map(|((_, name), sources)| (name, sources)).collect();
        Ok(self.choose(path, frameworks)?.unwrap_or_default())
    }

    /// `frameworks` has those under `ref/` first. One with no assembly is a placeholder, and is never chosen.
    fn choose(&self, package: &Path, mut frameworks: Vec<(String, Vec<Source>)>) -> Result<Option<Vec<Source>>> {
        frameworks.retain(|(_, sources)| !sources.is_empty());
        let names: Vec<_> = frameworks.iter().map(|(name, _)| name.as_str()).collect();
        Ok(self.choice.among(package, &names)?.map(|at| frameworks.swap_remove(at).1))
    }
}

/// The name and path of each folder in `folder` that is not hidden.
pub(super) fn subfolders(journal: &Journal, folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let listing = journal.listing(folder)?;
    let folders = listing.entries.iter().filter(|entry| entry.kind == Kind::Folder && !entry.is_hidden());
    Ok(folders.map(|entry| (entry.name.to_string_lossy().into_owned(), folder.join(&entry.name))).collect())
}

fn is_assembly(name: &Path) -> bool {
    !name.as_os_str().as_encoded_bytes().starts_with(b".") && has_ending(name, &ASSEMBLY_ENDINGS)
}

fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}
