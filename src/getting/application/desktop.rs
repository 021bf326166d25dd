//! An application for .NET Framework, and what its `.config` says of where assemblies are and which versions to take.

use std::ops::RangeInclusive;
use std::path::Path;

use super::{Application, Context, File, Role, Rules, name_of, version_in};
use crate::Result;
use crate::base::input::text::{self, Element};
use crate::base::input::{Directory, Source, absolute};
use crate::getting::nuget::Framework;

pub(crate) struct Redirects {
    /// The name of the file that has them, or would.
    pub(crate) file: String,
    all: Vec<Redirect>,
}

struct Redirect {
    name: String,
    /// A redirect without the key's token applies to nothing.
    token: String,
    from: RangeInclusive<[u16; 4]>,
    to: [u16; 4],
}

impl Redirects {
    /// The version that a reference to a strong name gets. The first redirect that fits counts.
    pub(crate) fn apply(&self, name: &str, token: [u8; 8], version: [u16; 4]) -> [u16; 4] {
        let token = format!("{:016x}", u64::from_be_bytes(token));
        let fits = |own: &&Redirect| {
            own.name.eq_ignore_ascii_case(name) && own.token.eq_ignore_ascii_case(&token) && own.from.contains(&version)
        };
        self.all.iter().find(fits).map_or(version, |redirect| redirect.to)
    }
}

#[derive(Default)]
pub(super) struct Config {
    redirects: Vec<Redirect>,
    /// More folders with assemblies, below the application's.
    private_paths: Vec<String>,
    /// Files that are named one by one. They let two versions of an assembly run side by side.
    code_bases: Vec<String>,
}

impl Config {
    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        text::xml(path, bytes, |root| {
            let mut config = Self::default();
            for binding in root.all("runtime").flat_map(|runtime| runtime.all("assemblyBinding")) {
                let paths = binding.all("probing").filter_map(|probing| probing.attribute("privatePath"));
                config.private_paths.extend(paths.flat_map(|paths| paths.split(';')).map(str::to_owned));
                binding.all("dependentAssembly").try_for_each(|assembly| config.add(path, assembly))?;
            }
            Ok(config)
        })
    }

    fn add(&mut self, path: &Path, assembly: Element) -> Result<()> {
        let identity = |name| assembly.all("assemblyIdentity").find_map(|own| own.attribute(name)).unwrap_or_default();
        self.code_bases.extend(assembly.all("codeBase").filter_map(|own| own.attribute("href")).map(str::to_owned));
        for redirect in assembly.all("bindingRedirect") {
            let [old, new] = ["oldVersion", "newVersion"].map(|name| redirect.attribute(name).unwrap_or_default());
            let (first, last) = old.split_once('-').unwrap_or((old, old));
            let [Some(first), Some(last), Some(to)] = [first, last, new].map(version_in) else {
                return Err(redirect.error(path, "this redirect needs versions such as 0.0.0.0-2.0.0.0 and 2.0.0.0"));
            };
            let (name, token) = (identity("name").trim().to_owned(), identity("publicKeyToken").trim().to_owned());
            self.redirects.push(Redirect { name, token, from: first..=last, to });
        }
        Ok(())
    }
}

/// `own` are the assemblies in the program's folder.
pub(super) fn program(
    context: &Context,
    file: &Source,
    framework: &Framework,
    mut own: Vec<File>,
) -> Result<Application> {
    let name = format!("{}.config", file.path().file_name().unwrap_or_default().display());
    // Each other program has redirects of its own, and is verified with those.
    own.retain(|other| !other.source.has_ending(&["exe"]) || name_of(&other.source) == name_of(file));
    configured(context, &Directory::on_disk(super::folder::around(file)), name, framework, own)
}

/// The `bin` of an ASP.NET site, whose redirects are in the `web.config` above it. `None` for any other folder.
pub(super) fn site(
    context: &Context,
    folder: &Directory,
    framework: &Framework,
    own: Vec<File>,
) -> Result<Option<Application>> {
    let path = absolute(&folder.path());
    let site = path.parent().filter(|_| path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("bin")));
    match site.map(Directory::on_disk).filter(|site| site.file(context.journal, "web.config").is_some()) {
        Some(site) => configured(context, &site, "web.config".to_owned(), framework, own).map(Some),
        None => Ok(None),
    }
}

fn configured(
    context: &Context,
    base: &Directory,
    file: String,
    framework: &Framework,
    mut own: Vec<File>,
) -> Result<Application> {
    let journal = context.journal;
    let read = |source: Source| Config::parse(source.path(), &source.read(journal)?);
    let config = base.file(journal, &file).map(read).transpose()?.unwrap_or_default();
    let names = |path: &str| {
        Vec::from_iter(path.trim().split(['/', '\\']).filter(|name| !matches!(*name, "" | ".")).map(str::to_owned))
    };
    let below = |path: &String| names(path).iter().try_fold(base.clone(), |folder, name| folder.folder(journal, name));
    let mut more =
        Vec::from_iter(config.code_bases.iter().filter_map(|href| base.file(journal, &names(href).join("/"))));
    for folder in config.private_paths.iter().filter_map(below) {
        more.extend(folder.files(journal, &["dll"])?);
    }
    own.extend(more.into_iter().map(|source| File::new(source, Role::Own)));
    let mut application = Application::new(context, Rules::Desktop(Redirects { file, all: config.redirects }), own);
    context.installed.add_desktop(&mut application, framework);
    Ok(application)
}
