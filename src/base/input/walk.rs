//! The files under a folder that match some globs. Links are followed, but never in a circle.

use std::collections::HashSet;
use std::iter;
use std::path::{Component, Path, PathBuf};

use super::Journal;
use super::glob::{Glob, GlobOptions, Positions};
use super::listing::{Entry, Kind};
use crate::base::limits;
use crate::{Error, ErrorKind, Result, Warning};

/// The files under `base` that match one of `files` and none of `exclude`, as a file mapping of `docfx.json` has them.
/// Each path begins with `base`, and they are sorted. A `base` that is no folder holds nothing.
pub(crate) fn glob(
    journal: &Journal,
    base: &Path,
    files: &[impl AsRef<str>],
    exclude: &[impl AsRef<str>],
    options: GlobOptions,
) -> Result<Vec<PathBuf>> {
    let (include, exclude) = (compile(journal, files, options)?, compile(journal, exclude, options)?);
    if !journal.is_dir(base) {
        return Ok(Vec::new());
    }
    Walk::new(journal, &include, &exclude).files(base)
}

fn compile(journal: &Journal, patterns: &[impl AsRef<str>], options: GlobOptions) -> Result<Vec<Glob>> {
    let patterns = patterns.iter().map(AsRef::as_ref);
    for pattern in patterns.clone().filter(|pattern| pattern.split('/').any(|name| name == "..")) {
        let warning = Warning::new(format_args!("the glob {pattern} matches nothing, since it leaves its folder"));
        journal.warn(warning.with_help("move the part with .. into \"src\""));
    }
    patterns.map(|pattern| Glob::new(pattern, options)).collect()
}

/// Every file under `root`, but for hidden ones and those in hidden folders or in the folder `except`, which is for an
/// output inside the input. Each path begins with `root`, and they are sorted.
pub(crate) fn walk(journal: &Journal, root: &Path, except: Option<&Path>) -> Result<Vec<PathBuf>> {
    let everything = [Glob::new("**", GlobOptions::default())?];
    let except = except.and_then(|folder| journal.real_path(folder));
    Walk { except, ..Walk::new(journal, &everything, &[]) }.files(root)
}

/// The `?` in Windows' prefix `\\?\` is none.
pub(crate) fn is_wildcard(path: &Path) -> bool {
    let has_wildcard = |name: &[u8]| name.iter().any(|byte| b"*?[{".contains(byte));
    path.components().any(|part| matches!(part, Component::Normal(name) if has_wildcard(name.as_encoded_bytes())))
}

/// The files and folders that a path with wildcards stands for.
pub(super) fn wildcard(journal: &Journal, path: &Path) -> Result<Vec<(PathBuf, Kind)>> {
    let is_literal = |folder: &&Path| !is_wildcard(folder) || journal.is_dir(folder);
    let base = path.ancestors().find(is_literal).unwrap_or(Path::new(""));
    if !journal.is_dir(base) {
        return Ok(Vec::new());
    }
    let names = path.components().skip(base.components().count()).map(|part| part.as_os_str().to_string_lossy());
    // With a part before it, a leading `!` is a letter like any other.
    let pattern = iter::once(".".into()).chain(names).collect::<Vec<_>>().join("/");
    Walk::new(journal, &[Glob::new(&pattern, GlobOptions::default())?], &[]).entries(base)
}

struct Walk<'a> {
    journal: &'a Journal,
    include: &'a [Glob],
    exclude: &'a [Glob],
    /// The real path of a folder to stay out of.
    except: Option<PathBuf>,
    /// The real paths of the folders that the walk is in.
    trail: Vec<PathBuf>,
    /// Each link is followed once, since links among a few folders make exponentially many paths.
    followed: HashSet<PathBuf>,
    found: Vec<(PathBuf, Kind)>,
}

impl<'a> Walk<'a> {
    fn new(journal: &'a Journal, include: &'a [Glob], exclude: &'a [Glob]) -> Self {
        Self { journal, include, exclude, except: None, trail: Vec::new(), followed: HashSet::new(), found: Vec::new() }
    }

    fn files(self, base: &Path) -> Result<Vec<PathBuf>> {
        Ok(self.entries(base)?.into_iter().filter(|(_, kind)| *kind == Kind::File).map(|(path, _)| path).collect())
    }

    fn entries(mut self, base: &Path) -> Result<Vec<(PathBuf, Kind)>> {
        let start = |globs: &[Glob]| globs.iter().map(Glob::start).collect::<Vec<_>>();
        let real = self.journal.real_path(base).unwrap_or_default();
        self.visit(base, &real, &start(self.include), &start(self.exclude))?;
        Ok(self.found)
    }

    fn visit(&mut self, folder: &Path, real: &Path, included: &[Positions], excluded: &[Positions]) -> Result<()> {
        if self.trail.len() > limits::NESTING {
            let predicate = format_args!("lies deeper than the limit of {} folders", limits::NESTING);
            return Err(Error::file(ErrorKind::Limit, folder, predicate));
        }
        self.trail.push(real.to_owned());
        for entry in &self.journal.listing(folder)?.entries {
            let (name, path) = (entry.name.to_string_lossy(), folder.join(&entry.name));
            let (included, excluded) = (step(self.include, included, &name), step(self.exclude, excluded, &name));
            if matches!(entry.kind, Kind::File | Kind::Folder)
                && any(self.include, &included, Glob::accepts)
                && !any(self.exclude, &excluded, Glob::accepts)
            {
                self.found.push((path.clone(), entry.kind));
            }
            if entry.kind == Kind::Folder
                && any(self.include, &included, Glob::may_accept_below)
                && !any(self.exclude, &excluded, Glob::accepts_all_below)
                && let Some(real) = self.enter(real, entry)
            {
                self.visit(&path, &real, &included, &excluded)?;
            }
        }
        self.trail.pop();
        Ok(())
    }

    /// The real path of a subfolder, unless the walk must stay out of it.
    fn enter(&mut self, real_parent: &Path, entry: &Entry) -> Option<PathBuf> {
        let mut real = real_parent.join(&entry.name);
        if entry.name == "dllmeta" && self.is_for_intermediate_files(real_parent) {
            return None;
        }
        if entry.is_link {
            let target = self.journal.real_path(&real)?;
            if self.trail.iter().any(|above| above.starts_with(&target)) || !self.followed.insert(real) {
                return None;
            }
            real = target;
        }
        Some(real).filter(|real| self.except.as_ref() != Some(real))
    }

    /// dllmeta builds below such a folder, and what one run leaves there must not become an input of the next. A project
    /// may have it elsewhere than in `obj`, and a restore marks it.
    fn is_for_intermediate_files(&self, folder: &Path) -> bool {
        folder.ends_with("obj") || self.journal.is_file(&folder.join("project.assets.json"))
    }
}

fn step(globs: &[Glob], positions: &[Positions], name: &str) -> Vec<Positions> {
    iter::zip(globs, positions).map(|(glob, positions)| glob.step(positions, name)).collect()
}

fn any(globs: &[Glob], positions: &[Positions], test: fn(&Glob, &Positions) -> bool) -> bool {
    iter::zip(globs, positions).any(|(glob, positions)| test(glob, positions))
}
