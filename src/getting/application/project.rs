//! The application that a project would make. dllmeta's build copies nothing, so this follows the restore.

use std::collections::BTreeSet;
use std::path::Path;

use super::frameworks::{CORE, Need};
use super::listed::{self, Places};
use super::{Application, Context, File, Role, Rules, is_desktop};
use crate::Result;
use crate::base::input::{Directory, Source};
use crate::getting::locate::is_in_framework;
use crate::getting::nuget::{DepsFile, Framework, Identity};
use crate::getting::sdk::Build;

pub(super) fn application(context: &Context, build: &Build) -> Result<Application> {
    let (journal, framework) = (context.journal, Framework::parse(&build.framework));
    let assets = build.assets.as_ref().filter(|assets| journal.is_file(assets));
    let assets = assets.map(|assets| DepsFile::parse(assets, &journal.read(assets)?)).transpose()?;
    let roots: Vec<_> = assets.iter().flat_map(DepsFile::package_folders).map(Path::new).collect();

    // What the compiler had of a package is often not what runs, so only the other references count.
    let others = build.references.iter().filter(|file| !roots.iter().any(|root| file.starts_with(root)));
    let others =
        others.map(|file| Source::found(Build::with_its_pdb(file))).filter(|file| !is_in_framework(journal, file));
    let own = [Source::found(build.assembly.clone())].into_iter().chain(others);
    let mut own: Vec<_> = own.map(|source| File::new(source, Role::Own)).collect();
    if let Some((assets, target)) =
        assets.as_ref().and_then(|assets| Some((assets, assets.target_for(&build.framework)?)))
    {
        let packages: Vec<_> = roots.iter().map(Directory::on_disk).collect();
        let needs_windows = is_desktop(&framework) || framework.is_for_windows();
        own.extend(listed::files(
            context,
            assets,
            target,
            needs_windows,
            &Places { folder: None, packages: &packages },
        ));
    }

    if is_desktop(&framework) {
        let mut application = Application::new(context, Rules::DesktopLibrary, own);
        context.installed.add_desktop(&mut application, &framework);
        return Ok(application);
    }
    let packs = build.references.iter().filter_map(|file| Identity::of_pack_around(file)?.framework_name());
    let names = BTreeSet::from_iter(packs.chain([CORE]));
    let mut application = Application::new(context, Rules::Core, own);
    context.installed.add(&mut application, &Vec::from_iter(names.into_iter().map(|name| Need::new(name, &framework))));
    Ok(application)
}
