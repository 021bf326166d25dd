//! Pairs the assemblies of two versions, and shares their types between threads.

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::reach::Item;
use super::report::{Assessment, Entry, Report, Subject};
use super::rules::{self, ADDED, ASSEMBLY, ATTRIBUTE, MOVED, REMOVED};
use super::successors;
use super::types::Types;
use super::versions::{Pair, Version, extended_classes};
use crate::base::lookup::NamespaceChoice;
use crate::base::parallel::{self, Queue};
use crate::describing::source::Builds;
use crate::reading::ecma::rows;
use crate::reading::model::{AssemblyName, Hierarchy, Model, Module, Type};
use crate::{ErrorKind, Result, Warning};

/// A top-level type's namespace and name.
type Name<'a> = (&'a str, &'a str);

/// What one assembly offers under a top-level name.
#[derive(Clone, Copy)]
enum Export<'a> {
    Defined(Type<'a>),
    /// To the assembly of this name.
    Forwarded(&'a str),
}

/// A name, in the two versions of an assembly.
struct Job<'a> {
    name: Name<'a>,
    assemblies: Pair<Option<&'a Module>>,
    exports: Pair<Option<Export<'a>>>,
}

/// Only the chosen `namespaces` are compared.
pub(crate) fn compare<'a>(
    models: Pair<&'a Model>,
    builds: Pair<&Builds>,
    namespaces: NamespaceChoice,
) -> Result<Vec<Entry<'a>>> {
    let pairs = paired(models);
    let mut jobs: Vec<_> = pairs.par_iter().flat_map_iter(|&assemblies| jobs_of(models, assemblies)).collect();
    let mut report = Report::new();
    for &assemblies in &pairs {
        let is_made_up =
            |builds: &Builds, manifest: Option<_>| manifest.is_some_and(|it| builds.assembly_name(it).is_none());
        let has_identities = !is_made_up(builds.old, assemblies.old) && !is_made_up(builds.new, assemblies.new);
        compare_manifests(models, assemblies, has_identities && namespaces.wanted.is_empty(), &mut report)?;
    }
    if !namespaces.takes_all() {
        let present = jobs.iter().map(|job| job.name.0).collect();
        let chosen = namespaces.among(&present, "no type of either version", ErrorKind::Usage, models.new.journal())?;
        jobs.retain(|job| chosen.contains(job.name.0));
    }

    let (old, new) = rayon::join(|| extended_classes(models.old), || extended_classes(models.new));
    let (extended, homes) = (Pair { old, new }, models.map(|model| homes(model)));
    let queue = Queue::new(&jobs);
    let found = parallel::workers(|| {
        let version = |model, extended| Version { hierarchy: Hierarchy::new(model), extended };
        let versions = Pair { old: version(models.old, &extended.old), new: version(models.new, &extended.new) };
        let mut types = Types { versions: &versions, report: Report::new() };
        queue.drain(|job| {
            versions.map(|version| version.hierarchy.trim());
            types.report.assemblies = job.assemblies;
            job.run(&mut types, &homes)
        })?;
        Ok(types.report.entries)
    })?;
    let mut entries: Vec<_> = report.entries.into_iter().chain(found.into_iter().flatten()).collect();
    successors::find(&mut entries);
    Ok(entries)
}

/// By name. If each version is one assembly, those two are a pair under any names.
fn paired(models: Pair<&Model>) -> Vec<Pair<Option<&Module>>> {
    let mut by_name = BTreeMap::<_, Pair<Option<&Module>>>::new();
    let versions = models.old.inputs().map(|module| (module, false));
    for (module, is_new) in versions.chain(models.new.inputs().map(|module| (module, true))) {
        let pair = by_name.entry(module.assembly_name.to_lowercase()).or_insert(Pair { old: None, new: None });
        let first = *if is_new { &mut pair.new } else { &mut pair.old }.get_or_insert(module);
        if first.assembly != module.assembly {
            let (taken, left) = (first.source.path().display(), module.source.path().display());
            let message = format_args!("{left} is not compared, as {taken} is an assembly of the same name");
            models.new.journal().warn(Warning::new(message));
        }
    }
    match by_name.into_values().collect::<Vec<_>>()[..] {
        [Pair { old, new: None }, Pair { old: None, new }] | [Pair { old: None, new }, Pair { old, new: None }] => {
            vec![Pair { old, new }]
        }
        ref pairs => pairs.to_vec(),
    }
}

fn jobs_of<'a>(models: Pair<&'a Model>, assemblies: Pair<Option<&'a Module>>) -> impl Iterator<Item = Job<'a>> {
    let mut by_name = BTreeMap::<_, Pair<_>>::new();
    let none = Pair { old: None, new: None };
    for (name, export) in assemblies.old.into_iter().flat_map(|manifest| exports(models.old, manifest)) {
        by_name.entry(name).or_insert(none).old.get_or_insert(export);
    }
    for (name, export) in assemblies.new.into_iter().flat_map(|manifest| exports(models.new, manifest)) {
        by_name.entry(name).or_insert(none).new.get_or_insert(export);
    }
    by_name.into_iter().map(move |(name, exports)| Job { name, assemblies, exports })
}

fn exports<'a>(model: &'a Model, manifest: &'a Module) -> impl Iterator<Item = (Name<'a>, Export<'a>)> {
    let modules = model.inputs().skip(manifest.assembly.start).take(manifest.assembly.len());
    let defined = modules.flat_map(Module::types).filter(|ty| ty.enclosing().is_none());
    let forwarded = manifest.metadata().rows::<rows::ExportedType>().filter_map(|row| {
        let to = manifest.metadata().get::<rows::AssemblyRef>(row.implementation()?)?;
        Some(((row.namespace(), row.name()), Export::Forwarded(to.name())))
    });
    defined.map(|ty| ((ty.namespace(), ty.metadata_name()), Export::Defined(ty))).chain(forwarded)
}

/// The listed top-level types of all the inputs.
pub(super) fn homes(model: &Model) -> FxHashMap<Name<'_>, Type<'_>> {
    let types = model.inputs().flat_map(Module::types).filter(|&ty| ty.enclosing().is_none() && model.lists_type(ty));
    types.map(|ty| ((ty.namespace(), ty.metadata_name()), ty)).collect()
}

fn compare_manifests<'a>(
    models: Pair<&'a Model>,
    assemblies: Pair<Option<&'a Module>>,
    compares_identities: bool,
    report: &mut Report<'a>,
) -> Result<()> {
    let names = assemblies.map(|manifest| manifest.map(AssemblyName::of));
    let Some(name) = names.old.as_ref().or(names.new.as_ref()).map(|named| named.name) else { return Ok(()) };
    let mut assessment = if compares_identities { assess_identities(&names) } else { Assessment::default() };
    if let Pair { old: Some(old), new: Some(new) } = assemblies {
        rules::of_assembly(
            Pair { old: (models.old, old), new: (models.new, new) },
            assessment.verdicts.under(ATTRIBUTE),
        );
    }
    report.assemblies = assemblies;
    report.add(assessment, || Ok(Subject::of_assembly(name, names.map(|name| name.map(|name| name.to_string())))))
}

fn assess_identities(names: &Pair<Option<AssemblyName>>) -> Assessment {
    let (old, new) = match (&names.old, &names.new) {
        (Some(old), Some(new)) => (old, new),
        (Some(old), None) => {
            return Assessment::one(REMOVED, true, "is an assembly that was removed")
                .with_finding("CP0004", old.to_string());
        }
        (None, _) => return Assessment::one(ADDED, false, "is a new assembly"),
    };
    let mut assessment = Assessment::default();
    for (differs, reason) in [
        (old.name != new.name, "has another name"),
        (old.culture != new.culture, "has another culture"),
        (old.version > new.version, "has a lower assembly version, which the runtime does not load in its place"),
        (old.public_key_token.is_some_and(|token| Some(token) != new.public_key_token), "has another key"),
    ] {
        if differs {
            assessment.verdicts.under(ASSEMBLY).breaks(reason);
            let (id, named) = if old.name == new.name { ("CP0003", new) } else { ("CP0004", old) };
            assessment = assessment.with_finding(id, named.to_string());
        }
    }
    assessment
}

impl<'a> Job<'a> {
    fn run(&self, types: &mut Types<'_, 'a>, homes: &Pair<FxHashMap<Name<'a>, Type<'a>>>) -> Result<()> {
        use Export::{Defined, Forwarded};
        let models = types.versions.map(|version| version.hierarchy.model);
        let follow = |model: &'a Model, manifest: Option<_>| model.top_level(manifest?, self.name.0, self.name.1);
        let homes = homes.map(|homes| homes.get(&self.name).copied());
        match (self.exports.old, self.exports.new) {
            (Some(Defined(old)), new) if models.old.lists_type(old) => match new {
                Some(Defined(new)) => types.kept(old, new, Assessment::default()),
                Some(Forwarded(to)) => {
                    let assessment = Assessment::one(MOVED, false, format_args!("moved to {to}, behind a forwarder"));
                    match follow(models.new, self.assemblies.new) {
                        Some(new) => types.kept(old, new, assessment),
                        None if is_input(models.new, to) => {
                            types.removed(old, "is forwarded to an assembly that does not define it")
                        }
                        None => types.out_of_sight(old, assessment),
                    }
                }
                None => match homes.new {
                    Some(new) => {
                        let reason = format!("moved to {}, and no forwarder leads there", new.module.assembly_name);
                        let assessment = Assessment::one(MOVED, true, reason).with_finding("CP0001", self.comment_id());
                        types.kept(old, new, assessment)
                    }
                    None => types.removed(old, "was removed"),
                },
            },
            // A type that some input defines is compared there.
            (Some(Forwarded(_)), Some(Defined(new))) if homes.old.is_none() => {
                let old = follow(models.old, self.assemblies.old).filter(|&old| models.old.lists_type(old));
                old.map_or(Ok(()), |old| types.kept(old, new, Assessment::default()))
            }
            (Some(Forwarded(to)), None) if homes.old.is_none() || homes.new.is_some() => {
                let is_hidden = follow(models.old, self.assemblies.old).is_some_and(|old| !models.old.lists_type(old));
                let Some(from) = self.assemblies.new.filter(|_| !is_hidden) else { return Ok(()) };
                let reason = format!("is no longer forwarded from {} to {to}", from.assembly_name);
                let assessment = Assessment::one(REMOVED, true, reason).with_finding("CP0001", self.comment_id());
                types.report.add(assessment, || Ok(Subject::undeclared(Item::Forwarder, "T:", self.uid())))
            }
            (_, Some(Defined(new))) if homes.old.is_none() && models.new.lists_type(new) => types.added(new),
            _ => Ok(()),
        }
    }

    fn uid(&self) -> String {
        if self.name.0.is_empty() { self.name.1.to_owned() } else { [self.name.0, self.name.1].join(".") }
    }

    fn comment_id(&self) -> String {
        format!("T:{}", self.uid())
    }
}

fn is_input(model: &Model, assembly: &str) -> bool {
    model.inputs().any(|module| module.assembly_name.eq_ignore_ascii_case(assembly))
}
