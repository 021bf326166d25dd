//! The npm package that Tsonic's compiler takes in place of its generator's.
//!
//! [`scope`] knows what each type is called and where it is declared, [`surface`] chooses what a type declares, and
//! [`text`] writes that as TypeScript. [`arguments`] knows what else a parameter takes, and [`extensions`] arranges a
//! namespace's extension methods.

mod arguments;
mod assignable;
mod extensions;
mod manifest;
mod omissions;
mod scope;
mod surface;
mod text;
mod version;

use std::cmp::Reverse;
use std::sync::Arc;

use super::allowance::Allowance;
use super::bindings;
use super::naming::ROOT_FOLDER;
use super::options::{Casing, Options};
use crate::base::diagnostics::{counted, some_of};
use crate::base::emit::fields;
use crate::base::input::Journal;
use crate::base::lookup::NamespaceChoice;
use crate::base::output::{CaseTwins, Folder, Unclaimed};
use crate::base::parallel::{self, Queue};
use crate::describing::comments::{Library, Reader};
use crate::reading::model::Namespace;
use crate::working::open::{self, Opened};
use crate::{Inputs, Result, Warning};
use omissions::Omissions;
use scope::libs::Lib;
#[cfg(fuzzing)]
pub(crate) use scope::libs::fuzz;
use scope::{Catalog, Finder, Gaps};
use surface::Surface;
use text::{Facade, Module};
use version::Version;

/// Returns the summary.
pub(super) fn write(inputs: &Inputs, options: &Options, journal: &Arc<Journal>, folder: &Folder) -> Result<String> {
    let name = manifest::checked_name(options.package_name.as_deref())?;
    let version = options.package_version.as_deref().map(Version::given).transpose()?;
    if options.renames_types_or_members() || options.namespace_names != Casing::Unchanged {
        journal
            .warn(Warning::new("the Tsonic compiler needs .NET's own names, so no naming option applies to a package"));
    }
    let libs = Lib::open_all(&options.libs, name, journal)?;
    let Opened { model, builds, named, .. } = open::opened(inputs, journal)?;
    let version = version.map_or_else(|| Version::of(&named, journal), Ok)?;
    let mut catalog = Catalog::of(&libs);
    let mut namespaces = model.namespaces();
    let has_types = !namespaces.is_empty();
    namespaces.retain_mut(|namespace| {
        namespace.types.retain(|listed| catalog.find(listed.ty.name()).is_none());
        !namespace.types.is_empty()
    });
    if has_types && namespaces.is_empty() {
        warn_of_emptiness(journal, &libs);
    }
    let homes = folder_names(&namespaces, folder).into_iter().zip(&namespaces);
    let mut jobs: Vec<_> = homes.map(|(folder, namespace)| (namespace, catalog.add(namespace, folder))).collect();
    jobs.sort_by_cached_key(|(namespace, _)| Reverse(namespace.weight()));

    folder.expect_files(2 + 4 * jobs.len());
    manifest::write(name, &version, &libs, journal, folder)?;
    folder.write(text::SUPPORT_FILE, text::SUPPORT.as_bytes())?;
    let (comments, queue) = (Library::new(&model, &builds), Queue::new(&jobs));
    let tallies = parallel::workers(|| {
        let (finder, mut tally) = (Finder::new(&catalog, Reader::new(&comments)), Tally::default());
        queue.drain(|&(namespace, home)| write_namespace(&finder, namespace, home, folder, &mut tally))?;
        Ok((tally, finder.into_gaps()))
    })?;
    folder.recognize_earlier(earlier_files);

    let types = || namespaces.iter().flat_map(|namespace| &namespace.types);
    comments.hint_at_missing_files(types().map(|listed| listed.ty.module));
    let has_dependencies = named.origins.iter().any(|origin| origin.has_dependencies) || builds.has_project();
    let gaps = tallies.iter().fold(Gaps::default(), |all, (_, gaps)| all.with(gaps));
    warn_of_gaps(journal, gaps, has_dependencies && !inputs.with_dependencies);
    Ok(format!(
        "the package {name} ({}, {}, {}, {})",
        counted(namespaces.len(), "namespace", "namespaces"),
        counted(types().count(), "type", "types"),
        counted(tallies.iter().map(|(tally, _)| tally.members).sum(), "member", "members"),
        counted(tallies.iter().map(|(tally, _)| tally.omissions).sum(), "omission", "omissions"),
    ))
}

#[derive(Default)]
struct Tally {
    members: usize,
    omissions: usize,
}

fn write_namespace<'a>(
    finder: &Finder<'a>,
    namespace: &Namespace<'a>,
    home: usize,
    folder: &Folder,
    tally: &mut Tally,
) -> Result<()> {
    let (catalog, allowance) = (finder.catalog, Allowance::new(namespace));
    let name = &catalog.home(home).folder;
    let mut facade = Facade::of(namespace, finder);
    let (mut module, mut omissions) = (Module::new(finder, Some(home)), Omissions::default());
    let (mut extension_methods, mut package) = (Vec::new(), bindings::Package::new(catalog));
    for export in facade.exports() {
        let surface = Surface::of(export.listed, finder, &allowance)?;
        module.declaration(&surface, export.name, &facade.kin(export));
        extension_methods.extend(surface.extension_methods().cloned());
        surface.bind(&mut package);
        tally.members += surface.member_count;
        omissions.add(surface.omitted);
        finder.reader.trim();
    }
    facade.lead_to(module.imports());
    folder.write_parts(&declarations_of(name), &module.finish().each_ref().map(String::as_bytes))?;

    let groups = extensions::groups(finder, extension_methods, &allowance)?;
    let table = (!groups.is_empty()).then(|| text::extensions::name(namespace.name));
    if table.is_some() {
        let mut module = Module::new(finder, None);
        module.extension_table(namespace.name, &groups);
        folder.expect_files(1);
        let path = format!("{}/{name}.d.ts", text::extensions::FOLDER);
        folder.write_parts(&path, &module.finish().each_ref().map(String::as_bytes))?;
    }
    extensions::bind(finder, &groups, &mut package);
    folder.write_draft(&format!("{name}/bindings.json"), |draft| {
        bindings::render(draft, finder.model(), namespace, Some(&package))
    })?;

    let about = finder.reader.library.namespace_lines(namespace.name, namespace.types.iter().map(|it| it.ty.module));
    folder.write(&format!("{name}.d.ts"), facade.render(catalog, name, &about, table.as_deref()).as_bytes())?;
    folder.write(&format!("{name}.js"), text::STUB.as_bytes())?;
    tally.omissions += omissions.len();
    if omissions.len() > 0 {
        folder.expect_files(1);
        folder.write(&format!("{name}/omissions.json"), &omissions.render(namespace.name))?;
    }
    Ok(())
}

/// The file that declares the types of the namespace whose folder has this name.
pub(super) fn declarations_of(home: &str) -> String {
    format!("{home}/internal/index.d.ts")
}

/// Where there is no ledger: the files of each namespace whose declarations say that dllmeta wrote them.
fn earlier_files(folder: &Unclaimed) -> Vec<String> {
    let has_header = |start: &str| start.lines().next() == text::HEADER.lines().next();
    let is_ours = |name: &String| {
        let is_data =
            |start: &str| matches!(fields(start).next(), Some(("schema", "tsonic.bindings") | ("version", "1")));
        folder.start_of_leftover(name).is_some_and(|start| has_header(&start) || is_data(&start))
    };
    let homes =
        folder.names_in("").filter(|home| folder.start_of(&declarations_of(home)).is_some_and(|it| has_header(&it)));
    let files = homes.flat_map(|home| {
        let beside = [".d.ts", ".js", "/bindings.json", "/omissions.json"].map(|ending| format!("{home}{ending}"));
        beside.into_iter().chain([declarations_of(&home), format!("{}/{home}.d.ts", text::extensions::FOLDER)])
    });
    files.filter(is_ours).collect()
}

/// For each namespace a name that is free for a folder, and with `.js` and `.d.ts` for files beside it.
fn folder_names(namespaces: &[Namespace], folder: &Folder) -> Vec<String> {
    let names: Vec<_> = namespaces.iter().map(|namespace| namespace.name).filter(|name| !name.is_empty()).collect();
    let names = folder.safe_names(&names, "", &[], CaseTwins::Numbered);
    let own = [ROOT_FOLDER, "__internal", "package.json", "node_modules"];
    // TypeScript looks for the types of `A.d.js` in `A.d.ts`, so `A.d` is not free beside `A` either.
    let files = names.iter().map(String::as_str).chain([ROOT_FOLDER]);
    let files = files.flat_map(|name| [".js", ".d", ".d.ts"].map(|ending| format!("{name}{ending}.d.ts")));
    let taken: Vec<_> = own.iter().map(|name| format!("{name}.d.ts")).chain(files).collect();
    let taken: Vec<_> = taken.iter().map(String::as_str).collect();
    let mut names = folder.safe_names(&names, ".d.ts", &taken, CaseTwins::Numbered);
    names.iter_mut().for_each(|name| name.truncate(name.len() - ".d.ts".len()));
    if names.len() < namespaces.len() {
        names.insert(0, ROOT_FOLDER.to_owned());
    }
    names
}

fn warn_of_emptiness(journal: &Journal, libs: &[Lib]) {
    let names = some_of(libs.iter().map(|lib| &lib.name));
    let warning =
        Warning::new(format_args!("the package is empty, since a --lib declares every type of the inputs: {names}"));
    journal
        .warn(warning.with_help("--lib names what the inputs build on, and not an earlier package of the same types"));
}

/// An assembly that no package covers is no better for being found, so each is named once.
fn warn_of_gaps(journal: &Journal, mut gaps: Gaps, lacks_dependencies: bool) {
    if !gaps.left_out.is_empty() {
        let count = counted(gaps.left_out.len(), "namespace that is", "namespaces that are");
        let names = some_of(gaps.left_out.iter().copied().map(NamespaceChoice::shown));
        let warning = Warning::new(format_args!("types of {count} left out are declared as unknown: {names}"));
        let help = "choose these namespaces too, or name the package that declares them with --lib";
        journal.warn(warning.with_help(help));
    }
    if !gaps.undeclared.is_empty() {
        let count = counted(gaps.undeclared.len(), "assembly", "assemblies");
        let warning = Warning::new(format_args!(
            "types of {count} are in neither the inputs nor a --lib, so they are declared as unknown: {}",
            some_of(&gaps.undeclared)
        ));
        let other_way =
            if lacks_dependencies { ", or add --with-dependencies for what the inputs depend on" } else { "" };
        let help = format_args!("name the package that declares them with --lib, such as @tsonic/dotnet{other_way}");
        journal.warn(warning.with_help(help));
    }
    gaps.unread.retain(|assembly| !gaps.undeclared.contains(assembly));
    if !gaps.unread.is_empty() {
        let count = counted(gaps.unread.len(), "referenced assembly was", "referenced assemblies were");
        let names = some_of(gaps.unread);
        let warning = Warning::new(format_args!("{count} not found, so inherited interfaces are missing: {names}"));
        journal.warn(warning.with_help("name the folder that holds them with --ref-dir"));
    }
}
