//! The frameworks on this machine that suit the inputs: reference packs and runtimes, installed or in the NuGet cache.

use std::cmp::Reverse;
use std::sync::OnceLock;

use super::by_name::ByName;
use crate::base::input::{Directory, Journal, Source};
use crate::getting::homes::Homes;
use crate::getting::nuget::{Cache, Family, Framework, Identity, Layout, Release, framework_pack_target};

/// The packs of .NET and .NET Standard that the SDK restores into the NuGet cache, where it does not bring them along.
const CACHED: [&str; 6] = [
    "microsoft.aspnetcore.app.ref",
    "microsoft.windowsdesktop.app.ref",
    "microsoft.netcore.app.ref",
    "microsoft.netcore.app",
    "netstandard.library.ref",
    "netstandard.library",
];

pub(super) struct Pack {
    pub(super) framework: Framework,
    /// Whether it has `System.Object`, as opposed to ASP.NET Core or the like.
    is_base: bool,
    root: Directory,
    assemblies: OnceLock<ByName>,
}

impl Pack {
    pub(super) fn new(framework: Framework, is_base: bool, root: Directory) -> Self {
        Self { framework, is_base, root, assemblies: OnceLock::new() }
    }

    fn of(product: &str, Release { version, root }: Release) -> Self {
        let (product, [major, minor, ..]) = (product.to_lowercase(), version.numbers);
        let (name, is_base) = match framework_pack_target(&product) {
            Some(name) => (name.to_owned(), true),
            None if product.starts_with("netstandard.") => (format!("netstandard{major}.{minor}"), true),
            None => (format!("netcoreapp{major}.{minor}"), product.starts_with("microsoft.netcore.app")),
        };
        Self::new(Framework::parse(&name), is_base, root)
    }

    /// Whether a build can take the framework's own assemblies from it.
    pub(super) fn is_core(&self, journal: &Journal) -> bool {
        self.is_base && !self.assemblies(journal).is_empty()
    }

    pub(super) fn assemblies(&self, journal: &Journal) -> &ByName {
        self.assemblies.get_or_init(|| {
            let below = ["Facades", "WPF"].into_iter().filter_map(|name| self.root.folder(journal, name));
            let loose = [self.root.clone()].into_iter().chain(below).filter_map(|own| own.assemblies(journal).ok());
            let packed = Layout::read(journal, &self.root).map(|layout| layout.nearest(journal, None));
            ByName::new(loose.chain(packed).flatten())
        })
    }
}

/// Whether the file is part of a framework: it lies in a pack of .NET, or with the `mscorlib` that every framework has.
pub(in crate::getting) fn is_in_framework(journal: &Journal, file: &Source) -> bool {
    let is_facade = file.path().parent().is_some_and(|folder| folder.ends_with("Facades"));
    Identity::of_pack_around(file.path()).is_some()
        || file.folder_above(usize::from(is_facade)).is_some_and(|own| own.file(journal, "mscorlib.dll").is_some())
}

/// The packs for `target`: of its own version, then later ones, then earlier ones. Without a target, the newest first.
///
/// .NET has facades for the other families. They follow the packs of .NET Standard, and stand in for .NET Framework only
/// if that is not here at all, since they forward to types that it does not have.
pub(super) fn packs(journal: &Journal, homes: &Homes, cache: &Cache, target: Option<&Framework>) -> Vec<Pack> {
    let family = target.map_or(Family::Core, |target| target.family);
    let mut packs = Vec::new();
    for group in ["packs", "shared"] {
        let start = packs.len();
        let products =
            homes.dotnet.iter().filter_map(|home| Directory::on_disk(home.join(group)).folders(journal).ok());
        for (name, product) in products.flatten() {
            packs.extend(Release::all_in(journal, &product).into_iter().map(|release| Pack::of(&name, release)));
        }
        if group == "packs" {
            let mut ids = CACHED.map(str::to_owned).to_vec();
            if family == Family::Framework {
                ids.extend(cache.ids(journal).into_iter().filter(|id| framework_pack_target(id).is_some()));
            }
            packs
                .extend(ids.iter().flat_map(|id| cache.releases(journal, id).into_iter().map(|own| Pack::of(id, own))));
        }
        // The base framework has only stand-ins for some assemblies of the others, such as WindowsBase.
        packs[start..].sort_by_key(|pack| pack.is_base);
    }
    if family == Family::Framework {
        let versions = homes.framework.iter().filter_map(|home| Directory::on_disk(home).folders(journal).ok());
        packs.extend(versions.flatten().filter_map(|(name, root)| {
            let version = name.strip_prefix('v').or(name.strip_suffix("-api"))?;
            Some(Pack::new(Framework::parse(&format!("net{version}")), true, root))
        }));
    }
    let is_usable = |pack: &Pack| match pack.framework.family {
        // Windows often has a folder for a version with only its XML in it.
        Family::Framework => family == Family::Framework && !pack.assemblies(journal).is_empty(),
        Family::Standard => {
            family == Family::Standard && Some(&pack.framework.version) >= target.map(|own| &own.version)
        }
        _ => true,
    };
    packs.retain(is_usable);
    if packs.iter().any(|pack| pack.framework.family == Family::Framework) {
        packs.retain(|pack| pack.framework.family == Family::Framework);
    }
    packs.sort_by_key(|pack| {
        let version = pack.framework.version;
        let is_later = target.is_some_and(|target| target.family == pack.framework.family && version >= target.version);
        (!is_later, is_later.then_some(version), Reverse(version))
    });
    packs
}

/// The pack that a build of the inputs would take the framework's own assemblies from.
pub(super) fn base<'a>(journal: &Journal, packs: &'a [Pack]) -> Option<&'a Pack> {
    packs.iter().find(|pack| pack.is_core(journal))
}

/// The newest reference assemblies of .NET Framework that are here, and their version.
pub(in crate::getting) fn desktop_pack(
    journal: &Journal,
    homes: &Homes,
    cache: &Cache,
    target: &Framework,
) -> Option<(Framework, Vec<Source>)> {
    let all = packs(journal, homes, cache, Some(target)).into_iter();
    let newest =
        all.filter(|pack| pack.framework.family == Family::Framework).max_by_key(|pack| pack.framework.version)?;
    Some((newest.framework.clone(), newest.assemblies(journal).all()))
}
