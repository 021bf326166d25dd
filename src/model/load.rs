//! Opens the inputs: each assembly once, with its modules, in an order that the arguments' order does not change.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::module::{Module, unreadable};
use super::{Mappings, Model, resolve};
use crate::diagnostics::{counted, some_of};
use crate::ecma::{Fault, flags, rows};
use crate::input::{self, Journal, ReferenceSearch, Source};
use crate::{Error, ErrorKind, Inputs, Result, Warning};

/// An assembly's modules, the one with the manifest first.
pub(super) struct Assembly(Vec<Module>);

impl Model {
    pub(crate) fn open(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Self> {
        let sources = input::sources(inputs, journal)?;
        let search = ReferenceSearch::new(inputs, &sources, journal)?;
        let modules = boxcar::Vec::new();
        for assembly in distinct(open_all(&sources, inputs.keep_going, journal)?) {
            assembly.add_to(&modules, true);
        }
        Ok(Self {
            input_count: modules.count(),
            references: resolve::References::new(search, &modules),
            modules,
            journal: Arc::clone(journal),
            private: inputs.private,
            wanted_namespaces: inputs.namespaces.clone(),
            mappings: Mappings::default(),
        })
    }
}

fn open_all(sources: &[Source], keep_going: bool, journal: &Journal) -> Result<Vec<Assembly>> {
    let opened: Vec<_> = sources.par_iter().map(|source| Assembly::open(source, journal)).collect();
    let (mut assemblies, mut native) = (Vec::new(), Vec::new());
    for (source, opened) in sources.iter().zip(opened) {
        let error = match opened {
            Ok(Some(assembly)) => {
                assemblies.push(assembly);
                continue;
            }
            Ok(None) if source.is_named() => unreadable(source.path(), &Fault::Native),
            Ok(None) => {
                native.push(source.path().file_name().unwrap_or_default().display());
                continue;
            }
            Err(error) => error,
        };
        if keep_going { journal.fail(error) } else { return Err(error) }
    }
    let skipped = format!("{}: {}", counted(native.len(), "native binary", "native binaries"), some_of(&native));
    if assemblies.is_empty() && journal.failures().is_empty() {
        return Err(Error::new(ErrorKind::Usage, format_args!("no assembly was found, only {skipped}")));
    }
    if !native.is_empty() {
        journal.warn(Warning::note(format_args!("skipped {skipped}")));
    }
    Ok(assemblies)
}

/// Sorts by name, the newest version first, and drops copies and the loose files of multi-module assemblies.
fn distinct(mut assemblies: Vec<Assembly>) -> Vec<Assembly> {
    let linked: HashSet<_> = assemblies.iter().flat_map(|a| &a.0[1..]).filter_map(|m| m.mvid().copied()).collect();
    assemblies.retain(|a| a.manifest().has_manifest() || a.manifest().mvid().is_none_or(|id| !linked.contains(id)));
    assemblies.sort_by(|a, b| a.identity().cmp(&b.identity()));
    assemblies.dedup_by(|a, b| a.identity() == b.identity());
    assemblies
}

impl Assembly {
    /// `None` for a native binary.
    pub(super) fn open(source: &Source, journal: &Journal) -> Result<Option<Self>> {
        let Some(manifest) = open_module(source, journal)? else { return Ok(None) };
        let (mut linked, mut missing) = (Vec::new(), Vec::new());
        let mut seen = HashSet::from([source.path().to_owned()]);
        for file in manifest.metadata().rows::<rows::File>().filter(|f| f.flags() & flags::file::NO_METADATA == 0) {
            match source.neighbour(journal, file.name()) {
                // A file with a manifest of its own is another assembly, or this one under another name.
                Some(file) if seen.insert(file.path().to_owned()) => {
                    linked.extend(open_module(&file, journal)?.filter(|module| !module.has_manifest()));
                }
                Some(_) => {}
                None => missing.push(file.name()),
            }
        }
        if !missing.is_empty() {
            let (path, count) = (source.path().display(), counted(missing.len(), "module that is", "modules that are"));
            journal.warn(Warning::new(format_args!(
                "{path} lacks the types of {count} not beside it: {}",
                some_of(missing)
            )));
        }
        for module in &mut linked {
            (module.assembly_name, module.version) = (manifest.assembly_name.clone(), manifest.version);
        }
        linked.insert(0, manifest);
        Ok(Some(Self(linked)))
    }

    pub(super) fn manifest(&self) -> &Module {
        &self.0[0]
    }

    fn identity(&self) -> impl Ord {
        let manifest = self.manifest();
        (&manifest.assembly_name, Reverse(manifest.version), manifest.mvid())
    }

    /// Returns the manifest's ID. Only one thread may add to `modules` at a time.
    pub(super) fn add_to(self, modules: &boxcar::Vec<Module>, is_input: bool) -> usize {
        let ids = modules.count()..modules.count() + self.0.len();
        for (id, mut module) in ids.clone().zip(self.0) {
            (module.id, module.assembly, module.is_input) = (id, ids.clone(), is_input);
            modules.push(module);
        }
        ids.start
    }
}

fn open_module(source: &Source, journal: &Journal) -> Result<Option<Module>> {
    match Module::parse(source.clone(), source.read(journal)?) {
        Ok(module) => Ok(Some(module)),
        Err(Fault::Native) => Ok(None),
        Err(fault) => Err(unreadable(source.path(), &fault)),
    }
}
