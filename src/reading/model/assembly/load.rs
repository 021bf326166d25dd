//! Opens the inputs: each assembly once, with its modules, in an order that the arguments' order does not change.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::finder::ReferenceFinder;
use super::module::{Module, unreadable};
use super::resolve::References;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{Journal, Source};
use crate::reading::ecma::{Fault, flags, pe, rows};
use crate::reading::model::{Mappings, Model};
use crate::{Error, ErrorKind, Result, Warning};

/// An assembly's modules, the one with the manifest first.
pub(crate) struct Assembly(Vec<Module>);

/// The input assemblies, checked and in order. They say which framework they are for, which a finder of references needs
/// to know before there can be a model.
pub(crate) struct InputAssemblies(Vec<Assembly>);

/// Which files that are no assemblies a run carries on without.
#[derive(Clone, Copy)]
pub(crate) struct Tolerance {
    /// A native binary is skipped even if it was named on its own.
    pub(crate) skips_native: bool,
    /// Any file that cannot be read becomes one of the journal's failures.
    pub(crate) keeps_going: bool,
}

impl InputAssemblies {
    pub(crate) fn open(files: &[Source], tolerance: Tolerance, journal: &Journal) -> Result<Self> {
        let (assemblies, native) = open_all(files, tolerance, journal)?;
        if native.is_empty() {
            return Ok(Self(distinct(assemblies)));
        }
        let is_bundle = |source: &Source| !source.has_ending(&["dll"]) && is_single_file_application(source, journal);
        let names = native.iter().map(|source| {
            let name = source.path().file_name().unwrap_or_default().display();
            format!("{name}{}", if is_bundle(source) { " (a single-file application)" } else { "" })
        });
        let skipped = format!("{}: {}", counted(native.len(), "native binary", "native binaries"), some_of(names));
        if assemblies.is_empty() && journal.failures().is_empty() {
            return Err(Error::new(ErrorKind::Usage, format_args!("no assembly was found, only {skipped}")));
        }
        journal.warn(Warning::note(format_args!("skipped {skipped}")));
        Ok(Self(distinct(assemblies)))
    }

    /// Opens what the inputs depend on. Nobody chose these files, so native ones are skipped without a word.
    pub(crate) fn open_dependencies(files: &[Source], tolerance: Tolerance, journal: &Journal) -> Result<Self> {
        let (assemblies, _native) = open_all(files, Tolerance { skips_native: true, ..tolerance }, journal)?;
        Ok(Self(distinct(assemblies)))
    }

    /// Adds the `dependencies` that have a visible type or forward one and that `keep` takes. As in a build there is one
    /// assembly of a name: the input, or else the highest version.
    pub(crate) fn join(&mut self, dependencies: Self, keep: impl Fn(&Module) -> bool) {
        let mut names: HashSet<_> = self.0.iter().map(|own| own.manifest().assembly_name.to_lowercase()).collect();
        let mut all = std::mem::take(&mut self.0);
        all.extend(dependencies.0.into_iter().filter(|assembly| {
            let (manifest, mut types) = (assembly.manifest(), assembly.0.iter().flat_map(Module::types));
            names.insert(manifest.assembly_name.to_lowercase())
                && (manifest.forwards_types() || types.any(|ty| ty.access().is_visible()))
                && keep(manifest)
        }));
        self.0 = distinct(all);
    }

    /// The manifest of the assembly whose name sorts first.
    pub(crate) fn first(&self) -> Option<&Module> {
        self.0.first().map(Assembly::manifest)
    }

    pub(crate) fn target_frameworks(&self) -> Vec<String> {
        self.0.par_iter().filter_map(|assembly| assembly.manifest().target_framework()).collect()
    }
}

impl Model {
    /// Nothing is asked of `finder` until something needs a reference, but for what each input was compiled with.
    ///
    /// With `private`, internal and private types and members are listed too.
    pub(crate) fn load(
        inputs: InputAssemblies,
        private: bool,
        finder: Box<dyn ReferenceFinder>,
        journal: &Arc<Journal>,
    ) -> Self {
        let modules = boxcar::Vec::new();
        for mut assembly in inputs.0 {
            assembly.0[0].compiled_with = finder.compiled_with(assembly.manifest().source.path());
            assembly.add_to(&modules, true);
        }
        Self {
            input_count: modules.count(),
            references: References::new(finder, &modules),
            modules,
            journal: Arc::clone(journal),
            private,
            left_out: Default::default(),
            mappings: Mappings::default(),
        }
    }
}

/// Returns the assemblies, and the native binaries that were skipped.
fn open_all<'s>(
    sources: &'s [Source],
    tolerance: Tolerance,
    journal: &Journal,
) -> Result<(Vec<Assembly>, Vec<&'s Source>)> {
    let opened: Vec<_> = sources.par_iter().map(|source| Assembly::open(source, journal)).collect();
    let (mut assemblies, mut native) = (Vec::new(), Vec::new());
    for (source, opened) in sources.iter().zip(opened) {
        let error = match opened {
            Ok(Some(assembly)) => {
                assemblies.push(assembly);
                continue;
            }
            Ok(None) if source.is_named() && !tolerance.skips_native => why_native(source, journal),
            Ok(None) => {
                native.push(source);
                continue;
            }
            Err(error) => error,
        };
        if tolerance.keeps_going { journal.fail(error) } else { return Err(error) }
    }
    Ok((assemblies, native))
}

/// The program that `dotnet build` or `dotnet publish` makes is native, and its name suggests otherwise.
fn why_native(source: &Source, journal: &Journal) -> Error {
    let path = source.path();
    if is_single_file_application(source, journal) {
        let error = Error::file(
            ErrorKind::Invalid,
            path,
            "is a single-file application: a native binary with its assemblies packed into it",
        );
        return error.with_help("name the DLL that it was published from, such as the one in bin/Release/net10.0");
    }
    let name = if source.has_ending(&["exe"]) { path.file_stem() } else { path.file_name() };
    match name.and_then(|name| source.neighbour(journal, &format!("{}.dll", name.display()))) {
        Some(dll) => Error::file(
            ErrorKind::Invalid,
            path,
            format_args!("is a native launcher: the assembly is {}", dll.path().display()),
        )
        .with_help("name that in its place"),
        None => unreadable(path, &Fault::Native),
    }
}

fn is_single_file_application(source: &Source, journal: &Journal) -> bool {
    source.open(journal).is_ok_and(|file| pe::is_single_file_application(&file))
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
    pub(crate) fn open(source: &Source, journal: &Journal) -> Result<Option<Self>> {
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

    pub(crate) fn manifest(&self) -> &Module {
        &self.0[0]
    }

    fn identity(&self) -> impl Ord {
        let manifest = self.manifest();
        (&manifest.assembly_name, Reverse(manifest.version), manifest.mvid())
    }

    /// Returns the manifest's ID. Only one thread may add to `modules` at a time.
    pub(crate) fn add_to(self, modules: &boxcar::Vec<Module>, is_input: bool) -> usize {
        let ids = modules.count()..modules.count() + self.0.len();
        for (id, mut module) in ids.clone().zip(self.0) {
            (module.id, module.assembly, module.is_input) = (id, ids.clone(), is_input);
            modules.push(module);
        }
        ids.start
    }
}

fn open_module(source: &Source, journal: &Journal) -> Result<Option<Module>> {
    let mut file = source.open(journal)?;
    file.load_if_small();
    match Module::read(source.clone(), &file) {
        Ok(module) => Ok(Some(module)),
        Err(Fault::Native) => Ok(None),
        // The run may carry on without the file, and the next one may be able to read it.
        Err(Fault::Unread(error)) => {
            journal.mark_volatile();
            Err(error)
        }
        Err(fault) => Err(unreadable(source.path(), &fault)),
    }
}
