//! The files that a `.deps.json` or a restore lists for a platform, where they lie.

use super::{Context, File, Package, Role, platform, version_in};
use crate::base::input::{Directory, Source};
use crate::getting::nuget::{DepsFile, RuntimeFile};

/// Where the listed files are looked for.
pub(super) struct Places<'a> {
    /// The application's own folder, if it has been built into one.
    pub(super) folder: Option<&'a Directory>,
    /// Each has a folder `ID/VERSION` for each package.
    pub(super) packages: &'a [Directory],
}

/// One that is listed and not there is left out. That is no fault until something refers to it.
pub(super) fn files(
    context: &Context,
    deps: &DepsFile,
    target: &str,
    needs_windows: bool,
    places: &Places,
) -> Vec<File> {
    let stated = target.split_once('/').map(|(_, runtime)| runtime).or(context.runtime);
    let platforms = platform::fallbacks(&stated.map_or_else(|| platform::usual(needs_windows), str::to_owned));
    let file = |listed: RuntimeFile| {
        let in_folder = places.folder.and_then(|folder| folder.file(context.journal, listed.beside_program));
        let in_package =
            |root: &Directory| root.file(context.journal, &format!("{}/{}", listed.package_path?, listed.path));
        let source = in_folder.or_else(|| places.packages.iter().find_map(in_package))?;
        let (id, version) = listed.library.split_once('/')?;
        // A self-contained application lists its framework as `runtimepack.Microsoft.NETCore.App.Runtime.win-x64`.
        let framework = id.strip_prefix("runtimepack.").map(|pack| pack.split(".Runtime.").next().unwrap_or(pack));
        let is_project = listed.kind != "package" && framework.is_none();
        Some(File {
            source,
            role: if framework.is_some() { Role::Runtime } else { Role::Own },
            package: Some(Package { id: framework.unwrap_or(id).to_owned(), version: version.to_owned(), is_project }),
            stated_version: listed.assembly_version.and_then(version_in),
        })
    };
    // A package marks a framework that it has nothing for with an empty file `_._`.
    let assemblies =
        deps.runtime_files(target, &platforms).filter(|own| Source::is_named_as_assembly(own.path.as_ref()));
    assemblies.filter_map(file).collect()
}
