//! Which assemblies a version speaks of. The history of one package says nothing about another.

use std::path::PathBuf;

use crate::Inputs;
use crate::base::input::{Journal, has_ending};
use crate::describing::names::uid;
use crate::getting::git;
use crate::getting::locate::Targeting;
use crate::getting::nuget::Identity;
use crate::reading::model::Model;
use crate::working::editions::Editions;

#[derive(Clone, Copy)]
pub(super) struct Scope<'e> {
    pub(super) editions: &'e Editions,
    /// Whether it is all that there was, as a solution or a folder is. An assembly that it lacks did not exist then.
    pub(super) is_whole: bool,
}

impl Scope<'_> {
    /// Whether it tells what there was of an assembly of `other`, be it nothing. A package tells of all that its other
    /// version holds.
    pub(super) fn speaks_of(self, other: &Editions, assembly: &str) -> bool {
        self.is_whole || has_assembly(self.editions, other, assembly) || has_package_of(self.editions, other, assembly)
    }
}

/// As [`Scope::is_whole`], for the inputs that `editions` were read from, which are also given as [`Inputs::plain`].
pub(super) fn is_whole(inputs: &Inputs, plain: &Inputs, editions: &Editions, journal: &Journal) -> bool {
    let is_commit =
        |path: &PathBuf| git::Request::parse(path).is_some_and(|own| own.is_ok_and(|own| own.path.is_none()));
    let is_all = |path: &PathBuf| has_ending(path, &["sln", "slnx", "slnf"]) || journal.is_dir(path);
    // With no input, the current version is all the libraries that were found. That says nothing of a release.
    let were_found = inputs.build.libraries_only && !inputs.history.is_empty();
    editions.newest().opened.named.origins.is_empty()
        && (were_found || inputs.paths.iter().any(is_commit) || plain.paths.iter().any(is_all))
}

/// Whether they share an assembly or a package, or are one assembly that was renamed.
pub(super) fn are_related(version: &Editions, current: &Editions) -> bool {
    let is_shared = |assembly: String| {
        current.models().any(|model| model.input_named(&assembly).is_some())
            || has_package_of(current, version, &assembly)
    };
    let mut types = current.newest().opened.model.listed_types().map(|ty| format!("T:{}", uid::type_uid(ty.name())));
    assemblies(version).any(is_shared) || is_single(version) && is_single(current) && types.any(|id| version.has(&id))
}

pub(super) fn assemblies(version: &Editions) -> impl Iterator<Item = String> {
    version.models().flat_map(Model::inputs).map(|module| module.assembly_name.clone())
}

/// If it and the `other` version are one assembly each, that is the same under any name.
pub(super) fn has_assembly(version: &Editions, other: &Editions, assembly: &str) -> bool {
    version.models().any(|model| model.input_named(assembly).is_some()) || is_single(version) && is_single(other)
}

/// Whether `version` is also one of the package that has this assembly in `other`.
fn has_package_of(version: &Editions, other: &Editions, assembly: &str) -> bool {
    let mut own = version.newest().opened.named.origins.iter().filter_map(|origin| origin.identity.as_ref());
    package_of(other, assembly).is_some_and(|theirs| own.any(|own| own.id == theirs.id))
}

fn is_single(version: &Editions) -> bool {
    version.models().all(|model| model.inputs().all(|own| own.assembly.start == 0))
}

pub(super) fn package_of<'e>(version: &'e Editions, assembly: &str) -> Option<&'e Identity> {
    version.all().iter().find_map(|edition| {
        let file = edition.opened.model.input_named(assembly)?.source.path();
        let has_file = |own: &Targeting| own.assemblies.iter().any(|path| path == file);
        let origin = edition.opened.named.origins.iter().find(|origin| origin.targeting.as_ref().is_some_and(has_file));
        origin?.identity.as_ref()
    })
}
