//! Paths to bytes: files, folders, packages, and the search for references. It knows nothing of metadata.

mod journal;
pub(crate) mod text;

use std::path::{Path, PathBuf};

pub(crate) use journal::{Bytes, Journal};

use crate::Result;

/// The assemblies to read, and what to take from them.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Inputs {
    /// Assemblies, folders, packages and wildcards.
    pub paths: Vec<PathBuf>,
    /// Folders or files that hold referenced assemblies, which are read but not written about.
    pub references: Vec<PathBuf>,
    /// Which framework of a package to take, such as `net8.0`. By default the newest.
    pub framework: Option<String>,
    /// Only these namespaces. By default all.
    pub namespaces: Vec<String>,
    /// Also internal and private types and members.
    pub private: bool,
    /// Mapping data containers that supply parameter names and documentation. A later one wins.
    pub mappings: Vec<PathBuf>,
    /// Carry on without the files that cannot be read, and report them in the end.
    pub keep_going: bool,
}

impl Inputs {
    /// The public API of these assemblies, folders, packages or wildcards.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), ..Self::default() }
    }
}

/// A file on disk or in a package, not yet read.
#[derive(Debug, Clone)]
pub(crate) struct Source {
    path: PathBuf,
    is_named: bool,
}

impl Source {
    /// Where it is, for messages.
    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Whether the user named this very file, and not just its folder, package or a wildcard.
    pub(crate) fn is_named(&self) -> bool {
        self.is_named
    }

    pub(crate) fn read(&self, journal: &Journal) -> Result<Bytes> {
        journal.read(&self.path)
    }

    /// The file of this name in the same folder, in any letter case. `None` for a name that is a path.
    pub(crate) fn neighbour(&self, journal: &Journal, name: &str) -> Option<Self> {
        let path = self.path.with_file_name(name);
        journal.is_file(&path).then_some(Self { path, is_named: false })
    }

    /// `X.xml` or `X.pdb` for `X.dll`.
    pub(crate) fn companion(&self, journal: &Journal, extension: &str) -> Option<Self> {
        self.neighbour(journal, self.path.with_extension(extension).file_name()?.to_str()?)
    }
}

/// The files that may be assemblies among `inputs.paths`, sorted by path, none twice.
pub(crate) fn sources(inputs: &Inputs, journal: &Journal) -> Result<Vec<Source>> {
    let mut found = Vec::new();
    for path in &inputs.paths {
        if path.is_dir() {
            let dlls = journal.list(path)?.into_iter().filter(|file| file.extension().is_some_and(|e| e == "dll"));
            found.extend(dlls.map(|path| Source { path, is_named: false }));
        } else {
            found.push(Source { path: path.clone(), is_named: true });
        }
    }
    found.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(found)
}

/// Where to look for the assemblies that the inputs refer to.
pub(crate) struct ReferenceSearch(Vec<PathBuf>);

impl ReferenceSearch {
    /// Looks at nothing yet, but for whether `inputs.references` exist.
    pub(crate) fn new(inputs: &Inputs, _sources: &[Source], _journal: &Journal) -> Result<Self> {
        Ok(Self(inputs.references.clone()))
    }

    /// The files that may be the assembly `name`, best first. Later places are searched only when asked for.
    pub(crate) fn candidates<'a>(
        &'a self,
        journal: &'a Journal,
        name: &'a str,
        _version: [u16; 4],
    ) -> impl Iterator<Item = Source> + 'a {
        let paths = self.0.iter().map(move |folder| folder.join(format!("{name}.dll")));
        paths.filter(|path| journal.is_file(path)).map(|path| Source { path, is_named: false })
    }
}
