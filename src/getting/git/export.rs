//! Writes the files of a commit and of its submodules into an empty folder.

use std::path::{Component, Path, PathBuf};

use super::gap::{self, Cause, Gap};
use super::program::path_of;
use super::replica::{self, Replica};
use super::repository::Repository;
use super::{feeds, lfs, links};
use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

pub(super) struct Export<'a> {
    root: PathBuf,
    /// What messages call the commit.
    revision: &'a str,
    is_offline: bool,
    /// These and the next are from the root.
    files: Vec<PathBuf>,
    links: Vec<PathBuf>,
    gaps: Vec<Gap>,
    size: u64,
    submodules: usize,
}

/// A line of `git ls-tree --long`.
struct Entry {
    kind: Kind,
    size: u64,
    path: PathBuf,
}

enum Kind {
    File,
    Link,
    Submodule { commit: String },
}

impl Entry {
    fn parse(line: &[u8]) -> Option<Self> {
        let (head, path) = line.split_at(memchr::memchr(b'\t', line)?);
        let [mode, _, name, size] = Vec::from_iter(str::from_utf8(head).ok()?.split_whitespace())[..] else {
            return None;
        };
        let kind = match mode {
            "120000" => Kind::Link,
            "160000" => Kind::Submodule { commit: name.to_owned() },
            _ => Kind::File,
        };
        Some(Self { kind, size: size.parse().unwrap_or(0), path: path_of(&path[1..]) })
    }
}

impl<'a> Export<'a> {
    pub(super) fn new(root: PathBuf, revision: &'a str, is_offline: bool) -> Self {
        let (files, links, gaps) = Default::default();
        Self { root, revision, is_offline, files, links, gaps, size: 0, submodules: 0 }
    }

    pub(super) fn add(&mut self, repository: &Repository, commit: &str) -> Result<()> {
        let mut pending = self.add_at(repository, commit, Path::new(""))?;
        while let Some((repository, commit, place)) = pending.pop() {
            pending.extend(self.add_at(&repository, &commit, &place)?);
        }
        Ok(())
    }

    /// The files that were written, and what is lacking. Links come last, when nothing more is written.
    pub(super) fn finish(mut self) -> (Vec<PathBuf>, Vec<Gap>) {
        let help = "name what it leads to, or commit a copy of that";
        let refused = links::make(&self.root, self.links).into_iter();
        self.gaps.extend(refused.map(|path| Gap { path, cause: Cause::Link, help: help.to_owned() }));
        (self.files, self.gaps)
    }

    /// `place` is the empty folder for it. Returns the submodules that can be had, each with its commit and its place.
    fn add_at(
        &mut self,
        repository: &Repository,
        commit: &str,
        place: &Path,
    ) -> Result<Vec<(Repository, String, PathBuf)>> {
        let (root, revision) = (self.root.join(place), self.revision);
        let replica = Replica::create(repository, commit, &root)?;
        replica.complete(revision, self.is_offline)?;
        let failure = format!("git cannot check out {revision}");
        let listing = replica.call().run(&["ls-tree", "-r", "-z", "--long", commit])?.or_fail(&failure)?;
        let entries = Vec::from_iter(listing.output.split(|&byte| byte == 0).filter_map(Entry::parse));
        self.admit(&entries)?;
        // Unlike `git archive`, this has the files with `export-ignore` too.
        replica.call().run(&["read-tree", "--reset", "-u", commit])?.or_fail(&failure)?;
        self.files.extend(replica::FILES.map(|name| place.join(".git").join(name)));

        let (mut submodules, mut names) = (Vec::new(), None);
        for Entry { kind, size, path } in entries {
            let (file, from_root) = (root.join(&path), place.join(&path));
            match kind {
                Kind::File => {
                    feeds::lead_back(&file, || repository.top.as_ref().map(|top| top.join(&path)), &self.root)?;
                    let gap = lfs::fill_in(&file, size, repository)?.map(|store| Gap {
                        path: from_root.clone(),
                        cause: Cause::Pointer { place: store },
                        help: format!("get it with: {} lfs fetch {} {commit}", git_in(place), repository.remote()),
                    });
                    self.gaps.extend(gap);
                    self.files.push(from_root);
                }
                Kind::Link => {
                    self.links.push(from_root.clone());
                    self.files.push(from_root);
                }
                Kind::Submodule { commit } => {
                    let names = match &names {
                        Some(names) => names,
                        None => names.insert(submodule_names(&replica)?),
                    };
                    let name = names.iter().find(|(_, own)| *own == path).map_or(&path, |(name, _)| name);
                    let found = self.find_submodule(repository, name, &path, &commit, &from_root)?;
                    submodules.extend(found.map(|repository| (repository, commit, from_root)));
                }
            }
        }
        Ok(submodules)
    }

    /// A small repository can describe a huge tree, or paths that git itself would never write.
    fn admit(&mut self, entries: &[Entry]) -> Result<()> {
        let revision = self.revision;
        if let Some(entry) = entries.iter().find(|entry| !stays_below(&entry.path)) {
            let message = format!("{revision} has a path that leads out of its folder: {}", entry.path.display());
            return Err(Error::new(ErrorKind::Invalid, message));
        }
        self.size = entries.iter().fold(self.size, |sum, entry| sum.saturating_add(entry.size));
        self.submodules += entries.iter().filter(|entry| matches!(entry.kind, Kind::Submodule { .. })).count();
        let limit = if self.files.len() + entries.len() > limits::CHECKOUT_FILES {
            format!("{} files", grouped(limits::CHECKOUT_FILES))
        } else if self.size > limits::CHECKOUT_SIZE {
            format!("{} GiB", limits::CHECKOUT_SIZE >> 30)
        } else if self.submodules > limits::SUBMODULES {
            format!("{} submodules", grouped(limits::SUBMODULES))
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorKind::Limit, format_args!("{revision} has more than the limit of {limit}")))
    }

    /// Notes a gap if no repository on this machine has its commit. Nothing is fetched from where a commit says.
    fn find_submodule(
        &mut self,
        parent: &Repository,
        name: &Path,
        path: &Path,
        commit: &str,
        from_root: &Path,
    ) -> Result<Option<Repository>> {
        let top = parent.top.as_ref().map(|top| top.join(path));
        let kept = [&parent.own_folder, &parent.common_folder].map(|folder| folder.join("modules").join(name));
        let mut places = Vec::from_iter(top.iter().map(|top| top.join(".git")).chain(kept));
        places.dedup();
        let found = gap::holder(&parent.git, commit, &places, top.as_deref())?;
        if found.is_none() {
            let fetch = format!("{} fetch origin {commit}", git_in(from_root));
            let help = match places.iter().any(|place| place.exists()) {
                true => format!("get it, from the repository's root, with: {fetch}"),
                false => "get it with: git submodule update --init --recursive".to_owned(),
            };
            let cause = Cause::Submodule { commit: commit.to_owned(), places };
            self.gaps.push(Gap { path: from_root.to_owned(), cause, help });
        }
        Ok(found)
    }
}

/// Each name with its path, as the commit's `.gitmodules` has them.
fn submodule_names(replica: &Replica) -> Result<Vec<(PathBuf, PathBuf)>> {
    let answer = replica.call().run(&["config", "-z", "--no-includes", "--file", ".gitmodules", "--list"])?;
    let pair = |(key, path): (String, String)| {
        let name = Path::new(key.strip_prefix("submodule.")?.strip_suffix(".path")?);
        stays_below(name).then(|| (name.to_owned(), path.into()))
    };
    Ok(answer.settings().into_iter().filter_map(pair).collect())
}

fn stays_below(path: &Path) -> bool {
    let is_plain = |part| matches!(part, Component::Normal(name) if !name.eq_ignore_ascii_case(".git"));
    path.components().next().is_some() && path.components().all(is_plain)
}

/// How a command for the repository at this place begins.
fn git_in(place: &Path) -> String {
    if place.as_os_str().is_empty() { "git".to_owned() } else { format!("git -C {}", place.display()) }
}
