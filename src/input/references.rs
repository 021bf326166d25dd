//! The search for referenced assemblies: where the user says, beside the inputs, then in .NET and the NuGet cache.

use std::cmp::Reverse;
use std::iter;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::expand::{ASSEMBLY_ENDINGS, Finder, subfolders};
use super::framework::{Choice, dotted_version};
use super::{Inputs, Journal, Source};
use crate::Result;

/// No file system holds a longer name.
const LONGEST_NAME: usize = 255;

/// The packs that the SDK restores into the NuGet cache, for a framework other than its own.
const CACHED_PACKS: [&str; 3] =
    ["microsoft.aspnetcore.app.ref", "microsoft.windowsdesktop.app.ref", "microsoft.netcore.app.ref"];

/// Where to look for the assemblies that the inputs refer to.
pub(crate) struct ReferenceSearch {
    given: ByName,
    /// One input from each folder that holds any.
    beside: Vec<Source>,
    framework: Option<String>,
    machine: OnceLock<Machine>,
}

impl ReferenceSearch {
    /// Lists `inputs.references`, which must exist, and reads no assembly.
    pub(crate) fn new(inputs: &Inputs, sources: &[Source], journal: &Journal) -> Result<Self> {
        let choice = Choice::Nearest(inputs.framework.as_deref());
        let finder = Finder { journal, choice, keep_going: inputs.keep_going };
        let mut given = Vec::new();
        for path in &inputs.references {
            given.extend(finder.expand(path)?.into_iter().flatten());
        }
        let mut beside = sources.to_vec();
        beside.sort_by(|a, b| a.path().parent().cmp(&b.path().parent()));
        beside.dedup_by(|a, b| a.path().parent() == b.path().parent());
        Ok(Self { given: ByName::new(given), beside, framework: inputs.framework.clone(), machine: OnceLock::new() })
    }

    /// The files that may be the assembly `name`, best first. Later places are searched only when asked for.
    pub(crate) fn candidates<'a>(
        &'a self,
        journal: &'a Journal,
        name: &'a str,
        version: [u16; 4],
    ) -> impl Iterator<Item = Source> + 'a {
        let version = version.map(u32::from);
        let machine = move || self.machine.get_or_init(|| Machine::new(journal, &Homes::find(journal)));
        let beside = self.beside.iter().flat_map(move |source| {
            ASSEMBLY_ENDINGS.iter().filter_map(move |ending| source.neighbour(journal, &format!("{name}.{ending}")))
        });
        let installed = later(move || {
            let mut packs: Vec<_> = machine().packs.iter().collect();
            packs.sort_by_key(|pack| (pack.version[0] != version[0], Reverse(pack.version[0])));
            packs.into_iter().flat_map(move |pack| pack.assemblies(journal, None).get(name))
        });
        let cached = later(move || machine().packages(journal, name, version))
            .flat_map(move |package| package.assemblies(journal, self.framework.as_deref()).get(name));
        let all = self.given.get(name).into_iter().chain(beside).chain(installed).chain(cached);
        (name.len() <= LONGEST_NAME).then_some(all).into_iter().flatten()
    }

    #[cfg(test)]
    pub(super) fn on_machine(self, journal: &Journal, dotnet: &Path, cache: &Path) -> Self {
        let homes = Homes { dotnet: vec![dotnet.to_owned()], cache: Some(cache.to_owned()) };
        Self { machine: Machine::new(journal, &homes).into(), ..self }
    }
}

fn later<I: IntoIterator>(make: impl FnOnce() -> I) -> impl Iterator<Item = I::Item> {
    iter::once_with(make).flatten()
}

/// Files by their names in lower case, without the ending.
struct ByName(FxHashMap<String, Vec<Source>>);

impl ByName {
    fn new(sources: Vec<Source>) -> Self {
        let mut map = FxHashMap::<_, Vec<_>>::default();
        for source in sources {
            let stem = source.path().file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
            map.entry(stem).or_default().push(source);
        }
        Self(map)
    }

    fn get(&self, name: &str) -> Vec<Source> {
        self.0.get(&name.to_lowercase()).cloned().unwrap_or_default()
    }
}

/// One version of a pack, a runtime or a package.
struct Release {
    folder: PathBuf,
    version: [u32; 4],
    is_stable: bool,
    assemblies: OnceLock<ByName>,
}

impl Release {
    /// The releases in a folder that has one subfolder for each version, newest first.
    fn all_in(journal: &Journal, product: &Path) -> Vec<Self> {
        let mut releases = Vec::new();
        for (name, folder) in subfolders(journal, product).unwrap_or_default().into_iter().rev() {
            let (number, label) = name.split_once('-').unwrap_or((&name, ""));
            let (version, is_stable) = (dotted_version(number), label.is_empty());
            releases.push(Self { folder, version, is_stable, assemblies: OnceLock::new() });
        }
        releases.sort_by_key(|release| Reverse((release.version, release.is_stable)));
        releases
    }

    /// The user did not ask for this folder, so one that cannot be read just holds nothing.
    fn assemblies(&self, journal: &Journal, framework: Option<&str>) -> &ByName {
        let finder = Finder { journal, choice: Choice::Nearest(framework), keep_going: false };
        self.assemblies.get_or_init(|| ByName::new(finder.folder(&self.folder).unwrap_or_default()))
    }
}

/// What is installed.
struct Machine {
    /// Reference packs, then runtimes.
    packs: Vec<Release>,
    cache: Option<PathBuf>,
}

impl Machine {
    fn new(journal: &Journal, homes: &Homes) -> Self {
        let installed = |group: &str| {
            let folders = homes.dotnet.iter().flat_map(|home| subfolders(journal, &home.join(group)).ok()).flatten();
            let mut products: Vec<_> = folders.collect();
            // The base framework has only stand-ins for some assemblies of the others, such as WindowsBase.
            products.sort_by_key(|(name, _)| name.starts_with("Microsoft.NETCore."));
            products.into_iter().map(|(_, folder)| folder)
        };
        let cached = CACHED_PACKS.iter().filter_map(|pack| journal.folder_in(homes.cache.as_ref()?, pack));
        let products = installed("packs").chain(installed("shared")).chain(cached);
        let packs = products.flat_map(|product| Release::all_in(journal, &product)).collect();
        Self { packs, cache: homes.cache.clone() }
    }

    /// The cached packages that may hold an assembly, best first: `nunit.framework` is in `nunit`.
    fn packages(&self, journal: &Journal, name: &str, version: [u32; 4]) -> impl Iterator<Item = Release> {
        let ids = iter::successors(Some(name), |id| Some(id.rsplit_once('.')?.0));
        ids.filter_map(move |id| journal.folder_in(self.cache.as_ref()?, id)).flat_map(move |package| {
            let mut releases = Release::all_in(journal, &package);
            // An assembly's version seldom is its package's, but the more leading parts agree, the likelier it is.
            releases.sort_by_key(|own| Reverse(iter::zip(own.version, version).take_while(|(a, b)| a == b).count()));
            releases
        })
    }
}

/// Where .NET and NuGet keep their files.
struct Homes {
    dotnet: Vec<PathBuf>,
    cache: Option<PathBuf>,
}

impl Homes {
    fn find(journal: &Journal) -> Self {
        let variable = |name| journal.variable(name).map(PathBuf::from);
        let user = variable(if cfg!(windows) { "USERPROFILE" } else { "HOME" });
        let usual = if cfg!(windows) {
            Vec::from_iter(variable("ProgramFiles").map(|folder| folder.join("dotnet")))
        } else {
            ["/usr/share/dotnet", "/usr/lib/dotnet", "/usr/lib64/dotnet", "/usr/local/share/dotnet"]
                .map(PathBuf::from)
                .into()
        };
        let own = user.as_ref().map(|user| user.join(".dotnet"));
        let places = variable("DOTNET_ROOT").into_iter().chain(dotnet_on_path(journal)).chain(usual).chain(own);
        let mut dotnet = Vec::new();
        for home in places.filter_map(|place| journal.real_path(&place)) {
            if !dotnet.contains(&home) {
                dotnet.push(home);
            }
        }
        Self { dotnet, cache: variable("NUGET_PACKAGES").or_else(|| Some(user?.join(".nuget").join("packages"))) }
    }
}

/// The folder of the program itself, since what is on the path is often a link to it.
fn dotnet_on_path(journal: &Journal) -> Option<PathBuf> {
    let (path, name) = (journal.variable("PATH")?, format!("dotnet{}", std::env::consts::EXE_SUFFIX));
    let program = std::env::split_paths(&path).find_map(|folder| journal.real_path(&folder.join(&name)))?;
    program.parent().map(Path::to_owned)
}
