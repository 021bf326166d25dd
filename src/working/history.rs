//! Earlier versions of the inputs: which of them brought an item, and what each changed.
//!
//! A version speaks only of its own assemblies, so the history of one package says nothing about another.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::changes::{self, Change, Pair};
use super::editions::{Edition, Editions};
use crate::base::input::Journal;
use crate::base::lookup::NamespaceChoice;
use crate::getting::git;
use crate::getting::locate::Targeting;
use crate::getting::nuget::{Framework, Identity, Version};
use crate::reading::model::{Model, Module, dotted};
use crate::{Inputs, Result, Warning};

/// What stands for the version of inputs whose number is not above those of their history.
pub(crate) const UNRELEASED: &str = "unreleased";

/// The versions that [`Inputs::history`] names.
#[derive(Default)]
pub(crate) struct History {
    /// The oldest first.
    releases: Vec<Release>,
}

struct Release {
    name: String,
    editions: Editions,
}

/// What one version changed.
pub(crate) struct Step {
    pub(crate) version: String,
    /// The version that it is compared with.
    pub(crate) previous: String,
    pub(crate) changes: Vec<Change>,
    /// The frameworks that it is the first to be built for.
    pub(crate) gained: Vec<String>,
    /// The frameworks whose callers can no longer use it.
    pub(crate) dropped: Vec<String>,
}

impl History {
    /// Reads each version for the frameworks that the inputs ask for, or for what a caller on that one gets. They are in
    /// the order of their numbers if all have one, and otherwise as they were given.
    pub(crate) fn open(inputs: &Inputs, journal: &Journal) -> Result<Self> {
        let open = |path: &Path| -> Result<Release> {
            let (history, namespaces, excluded_namespaces, mappings) = Default::default();
            let (paths, is_for_caller, is_compared) = (vec![path.to_owned()], true, true);
            let plain = Inputs { paths, history, namespaces, excluded_namespaces, mappings, ..inputs.clone() };
            let own = Inputs { is_for_caller, is_compared, skips_native: false, guesses_framework: true, ..plain };
            let editions = Editions::open(&own, &journal.aside())?;
            editions.take_stock();
            Ok(Release { name: name_of(path, &editions), editions })
        };
        let open = |(path, is_matched): &(PathBuf, bool)| match open(path) {
            // A project need not be as old as the first tag of its repository.
            Err(error) if *is_matched && error.is_for_lack_of_release() => {
                journal.warn(Warning::note(format_args!("{error}, so that is no version of it")));
                None
            }
            release => Some(release),
        };
        let opened: Vec<_> = versions(inputs, journal)?.par_iter().with_max_len(1).filter_map(open).collect();
        let mut releases = opened.into_iter().collect::<Result<Vec<_>>>()?;
        if releases.iter().all(|release| number_in(&release.name).is_some()) {
            releases.sort_by_cached_key(|release| number_in(&release.name));
        }
        Ok(Self { releases })
    }

    /// Forgets the versions that share no assembly with these inputs, which are only a part of what was asked for.
    pub(crate) fn keep_those_of(&mut self, current: &Editions) {
        let is_current = |assembly: String| current.models().any(|model| model.input_named(&assembly).is_some());
        self.releases.retain(|release| assemblies(&release.editions).any(is_current));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.releases.is_empty()
    }

    /// The version since which the assembly of this name has had the item with this comment ID without a gap. `None` if
    /// the oldest has it too, or no version tells.
    pub(crate) fn since(&self, current: &Editions, id: &str, assembly: &str) -> Option<String> {
        let mut earlier = self.releases.iter().rev().filter(|release| speaks_of(&release.editions, current, assembly));
        let mut first_with: Option<&String> = None;
        loop {
            let release = earlier.next()?;
            if release.editions.having(id) == Default::default() {
                return Some(first_with.cloned().unwrap_or_else(|| self.current_name(current, assembly)));
            }
            first_with = Some(&release.name);
        }
    }

    /// The newest first, and so the current version.
    pub(crate) fn steps(&self, current: &Editions) -> Result<Vec<Step>> {
        let mut steps = Vec::new();
        for (position, old) in self.releases.iter().enumerate().rev() {
            let shared = |new: &Editions| assemblies(new).find(|own| has_assembly(&old.editions, current, own));
            let later = self.releases[position + 1..].iter().find(|new| shared(&new.editions).is_some());
            let (version, new) = match (later, shared(current)) {
                (Some(later), _) => (later.name.clone(), &later.editions),
                (None, Some(assembly)) => (self.current_name(current, &assembly), current),
                (None, None) => continue,
            };
            let changes = changes_between(Pair { old: &old.editions, new }, &current.newest().opened.model)?;
            // The current version may be named among its own history.
            if version != old.name || !changes.is_empty() {
                let (gained, dropped) = changes_of_frameworks(Pair { old: &old.editions, new });
                steps.push(Step { version, previous: old.name.clone(), changes, gained, dropped });
            }
        }
        Ok(steps)
    }

    /// A project keeps the number of its last release, or has none, until it is released again.
    fn current_name(&self, current: &Editions, assembly: &str) -> String {
        let Some((name, is_package)) = stated_version(current, assembly) else { return UNRELEASED.to_owned() };
        let earlier = self.releases.iter().filter(|release| speaks_of(&release.editions, current, assembly));
        let is_below = |release: &Release| number_in(&release.name).is_some_and(|own| Some(own) < number_in(&name));
        if is_package || earlier.into_iter().all(is_below) { name } else { UNRELEASED.to_owned() }
    }
}

/// Each with whether a wildcard has matched it, as `git:v*` does each such tag.
fn versions(inputs: &Inputs, journal: &Journal) -> Result<Vec<(PathBuf, bool)>> {
    let mut all = Vec::new();
    for path in &inputs.history {
        let request = git::Request::parse(path).transpose()?;
        match request.map(|own| own.for_each_tag(inputs.offline, journal)).transpose()?.flatten() {
            Some(tagged) => all.extend(tagged.into_iter().map(|path| (path, true))),
            None => all.push((path.clone(), false)),
        }
    }
    Ok(all)
}

/// In the assemblies that both speak of, and the namespaces that `shown` does not leave out.
fn changes_between(versions: Pair<&Editions>, shown: &Model) -> Result<Vec<Change>> {
    let mut pairs = changes::pair_editions(versions);
    let of_old_callers = pairs.len();
    pairs.extend(pairs_of_new_frameworks(versions, &pairs));
    let mut entries = changes::compare_editions(&pairs, NamespaceChoice { wanted: &[], excluded: &[] })?;
    // A change goes by the framework of those who meet it.
    for (pair, entries) in pairs.iter_mut().zip(&mut entries).skip(of_old_callers) {
        pair.old = pair.new;
        for changes::Entry { change, assemblies, .. } in entries {
            let assembly = assemblies.new.or(assemblies.old).map_or("", |module| &module.assembly_name);
            change.frameworks = vec![pair.new.framework_of(assembly).to_owned()];
        }
    }
    let is_known = |entry: &changes::Entry| match entry.assemblies {
        Pair { old: Some(old), new: None } => speaks_of(versions.new, versions.old, &old.assembly_name),
        Pair { old: None, new: Some(new) } => speaks_of(versions.old, versions.new, &new.assembly_name),
        _ => true,
    };
    let is_shown = |entry: &changes::Entry| entry.namespace().is_none_or(|name| !shown.leaves_out(name));
    let kept = entries.into_iter().flatten().filter(|entry| is_known(entry) && is_shown(entry));
    Ok(changes::merged(kept.collect(), &pairs))
}

/// Each new edition that no old one leads to, with the old one that its callers had. What only it has is new as well.
fn pairs_of_new_frameworks<'e>(versions: Pair<&'e Editions>, known: &[Pair<&Edition>]) -> Vec<Pair<&'e Edition>> {
    let earlier = Vec::from_iter(versions.old.all().iter().map(|own| Framework::parse(&own.framework)));
    let unpaired = versions.new.all().iter().filter(|&new| !known.iter().any(|pair| std::ptr::eq(pair.new, new)));
    let pair = |new: &'e Edition| {
        Some(Pair { old: &versions.old.all()[Framework::parse(&new.framework).nearest_among(&earlier)?], new })
    };
    unpaired.filter_map(pair).collect()
}

/// Those that were gained and those that were dropped, the newest first. Only a package or a project tells them.
fn changes_of_frameworks(versions: Pair<&Editions>) -> (Vec<String>, Vec<String>) {
    let (old, new) = match (&versions.old.newest().opened.targeting[..], &versions.new.newest().opened.targeting[..]) {
        ([old], [new]) if versions.old.all().len() > 1 || versions.new.all().len() > 1 => (old, new),
        _ => return Default::default(),
    };
    let unserved = |wanted: &Targeting, offer: &Targeting, is_served: fn(&Framework, &[Framework]) -> bool| {
        let offered = Vec::from_iter(offer.frameworks.iter().chain(&offer.built_in).map(|name| Framework::parse(name)));
        let mut names = wanted.frameworks.clone();
        names.retain(|name| !is_served(&Framework::parse(name), &offered));
        names.sort_by_cached_key(|name| std::cmp::Reverse(Framework::parse(name)));
        names
    };
    (
        unserved(new, old, |own, offered| own.same_among(offered).is_some()),
        unserved(old, new, |own, offered| own.nearest_among(offered).is_some()),
    )
}

fn assemblies(version: &Editions) -> impl Iterator<Item = String> {
    version.models().flat_map(Model::inputs).map(|module| module.assembly_name.clone())
}

/// If it and the `other` version are one assembly each, that is the same under any name.
fn has_assembly(version: &Editions, other: &Editions, assembly: &str) -> bool {
    let is_single =
        |version: &Editions| version.models().all(|model| model.inputs().all(|own| own.assembly.start == 0));
    version.models().any(|model| model.input_named(assembly).is_some()) || is_single(version) && is_single(other)
}

/// Whether `version` tells what there was of an assembly of `other`, be it nothing. A package tells of all that its
/// other version holds, and a solution or a folder of everything.
fn speaks_of(version: &Editions, other: &Editions, assembly: &str) -> bool {
    let opened = &version.newest().opened;
    let is_same_package = || {
        let mut own = opened.named.origins.iter().filter_map(|origin| Some(&origin.identity.as_ref()?.id));
        own.any(|id| package_of(other, assembly).is_some_and(|theirs| theirs.id == *id))
    };
    let is_whole = || opened.named.origins.is_empty() && opened.model.inputs().any(|own| own.assembly.start > 0);
    has_assembly(version, other, assembly) || is_same_package() || is_whole()
}

fn package_of<'e>(version: &'e Editions, assembly: &str) -> Option<&'e Identity> {
    version.all().iter().find_map(|edition| {
        let file = edition.opened.model.input_named(assembly)?.source.path();
        let has_file = |own: &Targeting| own.assemblies.iter().any(|path| path == file);
        let origin = edition.opened.named.origins.iter().find(|origin| origin.targeting.as_ref().is_some_and(has_file));
        origin?.identity.as_ref()
    })
}

/// That of the assembly's package, or else its own without the commit after `+`. And whether it is a package's.
fn stated_version(version: &Editions, assembly: &str) -> Option<(String, bool)> {
    let own = |module: &Module| {
        let informational = module.assembly_texts("System.Reflection", "AssemblyInformationalVersionAttribute").next();
        let number = informational.and_then(Version::parse).or_else(|| Version::parse(&dotted(module.version)));
        number.filter(|number| number.numbers != [0; 4])
    };
    let of_package = package_of(version, assembly).map(|identity| (identity.version.to_string(), true));
    of_package
        .or_else(|| Some((own(version.models().find_map(|model| model.input_named(assembly))?)?.to_string(), false)))
}

/// A commit goes by what the user called it, since the number in a project's file is often none of a release.
fn name_of(path: &Path, version: &Editions) -> String {
    let given = path.to_string_lossy();
    let commit = git::Request::parse(path).and_then(Result::ok).map(|request| request.revision);
    let stated = || Some(stated_version(version, &assemblies(version).next()?)?.0);
    commit.map(str::to_owned).or_else(stated).unwrap_or_else(|| given.to_string())
}

/// The version that a name ends with, as `v2.0` and `release/2.0.1-rc.1` do. A commit's hash has none.
fn number_in(name: &str) -> Option<Version> {
    let number = name.trim_start_matches(|c: char| !c.is_ascii_digit());
    Version::parse(number).filter(|_| number.contains('.') || name.len() == number.len() + 1 && name.starts_with('v'))
}

#[cfg(test)]
mod tests {
    use super::number_in;

    #[test]
    fn a_tag_is_ordered_by_its_number_and_a_hash_has_none() {
        let names = ["v2", "release/2.0.1-rc.1", "2.0.1", "v2.9", "v2.10"];
        assert!(names.map(number_in).is_sorted_by(|a, b| a.is_some() && a < b));
        assert_eq!(["main", "HEAD~1", "abc1234", "1234567"].map(number_in), [None, None, None, None]);
    }
}
