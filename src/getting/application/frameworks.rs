//! The files of the frameworks that an application runs on, or the best that this machine has in their place.

use std::cell::OnceCell;
use std::cmp::Reverse;

use super::{Application, File, Package, Role, name_of};
use crate::base::input::{Directory, Journal, Source};
use crate::getting::homes::Homes;
use crate::getting::locate::desktop_pack;
use crate::getting::nuget::{Cache, Client, Family, Framework, Layout, Release, Version};

pub(super) const CORE: &str = "Microsoft.NETCore.App";
const WEB: &str = "Microsoft.AspNetCore.App";
pub(super) const DESKTOP: &str = "Microsoft.WindowsDesktop.App";

/// The core has empty assemblies of these names, which the real ones of [`DESKTOP`] replace.
const REPLACED_BY_DESKTOP: [&str; 3] = ["windowsbase", "system.drawing", "microsoft.visualbasic"];

/// A shared framework of .NET that an application asks for.
#[derive(Clone)]
pub(super) struct Need {
    pub(super) name: String,
    pub(super) version: [u32; 4],
    /// `rollForward` in lower case. Empty for the default, `Minor`.
    pub(super) policy: String,
}

impl Need {
    pub(super) fn new(name: &str, framework: &Framework) -> Self {
        // .NET Standard runs on any, so the newest is as good as another.
        let (version, policy) = match framework.family {
            Family::Core => (framework.version, ""),
            _ => ([0; 4], "latestmajor"),
        };
        Self { name: name.to_owned(), version, policy: policy.to_owned() }
    }

    pub(super) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    /// Of `releases`, which are sorted newest first, the one that the host takes. Patches add no member, so any will do.
    fn taken<'r>(&self, releases: &'r [Release]) -> Option<&'r Release> {
        let line = |version: [u32; 4]| [version[0], version[1]];
        let allowed = releases.iter().filter(|release| {
            let (found, wanted) = (line(release.version.numbers), line(self.version));
            match &*self.policy {
                "major" | "latestmajor" => found >= wanted,
                "latestpatch" | "disable" => found == wanted,
                _ => found >= wanted && found[0] == wanted[0],
            }
        });
        match self.policy.starts_with("latest") {
            true => allowed.min_by_key(|release| !release.version.is_stable),
            false => allowed.min_by_key(|release| line(release.version.numbers)),
        }
    }
}

/// What this machine has. Nothing is looked for until it is needed.
pub(super) struct Installed<'a> {
    journal: &'a Journal,
    client: &'a Client,
    homes: OnceCell<Homes>,
}

impl<'a> Installed<'a> {
    pub(super) fn new(journal: &'a Journal, client: &'a Client) -> Self {
        Self { journal, client, homes: OnceCell::new() }
    }

    fn homes(&self) -> &Homes {
        self.homes.get_or_init(|| Homes::find(self.journal))
    }

    pub(super) fn cache(&self) -> &Cache {
        self.client.cache(self.journal)
    }

    pub(super) fn add(&self, application: &mut Application, needs: &[Need]) {
        let is_supplied = !application.named("System.Runtime").is_empty();
        let (core, others): (Vec<_>, Vec<_>) = needs.iter().partition(|need| need.is(CORE));
        let mut lacks_desktop = false;
        for need in others.into_iter().chain(core) {
            let mut files = self.files(need);
            if files.first().is_none_or(|file| file.role == Role::StandIn) && !(is_supplied && need.is(CORE)) {
                let version = (need.version != [0; 4]).then(|| format!(" {}.{}", need.version[0], need.version[1]));
                application.absent.push(format!("{}{}", need.name, version.unwrap_or_default()));
                let stand_in = files.first().and_then(|file| Version::parse(&file.package.as_ref()?.version));
                application.has_unknown_assemblies |= stand_in.is_none_or(|own| own.numbers < need.version);
                lacks_desktop |= need.is(DESKTOP) && files.is_empty();
            }
            files.retain(|file| !lacks_desktop || !REPLACED_BY_DESKTOP.contains(&&*name_of(&file.source)));
            files.into_iter().for_each(|file| application.add(file));
        }
    }

    /// For a library, which does not say what it runs on. It gets from the other frameworks what it does not bring along.
    pub(super) fn add_guessed(&self, application: &mut Application, framework: &Framework) {
        let mut needs = vec![Need::new(CORE, framework)];
        needs.extend(framework.is_for_windows().then(|| Need::new(DESKTOP, framework)));
        self.add(application, &needs);
        for file in self.files(&Need::new(WEB, framework)) {
            if application.named(&name_of(&file.source)).is_empty() {
                application.add(file);
            }
        }
    }

    /// .NET Framework 4 is updated in place, so the newest is what runs.
    pub(super) fn add_desktop(&self, application: &mut Application, framework: &Framework) {
        let (found, files) = desktop_pack(self.journal, self.homes(), self.cache(), framework).unzip();
        let role = if found.as_ref().is_some_and(|found| found.version >= framework.version) {
            Role::Contract
        } else {
            application.absent.extend(application.named("mscorlib").is_empty().then(|| ".NET Framework".to_owned()));
            Role::StandIn
        };
        let package = found.map(|found| {
            let version = found.long_name().and_then(|name| Some(name.split_once("=v")?.1.to_owned()));
            Package { id: ".NET Framework".to_owned(), version: version.unwrap_or_default(), is_project: false }
        });
        for source in files.into_iter().flatten() {
            application.add(File { package: package.clone(), ..File::new(source, role) });
        }
    }

    /// The runtime that would be taken, else the reference pack of its version, else the nearest version of either.
    fn files(&self, need: &Need) -> Vec<File> {
        let runtimes = self.releases("shared", &need.name);
        if let Some(runtime) = need.taken(&runtimes) {
            return self.files_in(need, runtime, Role::Runtime);
        }
        let id = format!("{}.Ref", need.name);
        let mut packs = self.releases("packs", &id);
        packs.extend(self.cache().releases(self.journal, &id.to_lowercase()));
        packs.sort_by(|a, b| b.version.cmp(&a.version));
        // A later pack would pass what the application's own version of the framework lacks.
        let exact =
            Need { policy: if need.version == [0; 4] { "latestmajor" } else { "disable" }.into(), ..need.clone() };
        if let Some(pack) = exact.taken(&packs) {
            return self.files_in(need, pack, Role::Contract);
        }
        let nearest = runtimes.iter().chain(&packs).min_by_key(|release| {
            let version = release.version.numbers;
            (version < need.version, (version >= need.version).then_some(version), Reverse(version))
        });
        nearest.map(|release| self.files_in(need, release, Role::StandIn)).unwrap_or_default()
    }

    /// Newest first. An uninstalled one can leave its folder behind.
    fn releases(&self, group: &str, product: &str) -> Vec<Release> {
        let groups = self.homes().dotnet.iter().map(|home| Directory::on_disk(home.join(group)));
        let products = groups.filter_map(|group| group.folder(self.journal, product));
        let mut releases: Vec<_> = products.flat_map(|product| Release::all_in(self.journal, &product)).collect();
        releases.retain(|release| !self.assemblies(&release.root).is_empty());
        releases.sort_by(|a, b| b.version.cmp(&a.version));
        releases
    }

    fn assemblies(&self, root: &Directory) -> Vec<Source> {
        let loose = root.files(self.journal, &["dll"]).ok().filter(|files| !files.is_empty());
        let packed = || Layout::read(self.journal, root).ok().map(|layout| layout.nearest(self.journal, None));
        loose.or_else(packed).unwrap_or_default()
    }

    fn files_in(&self, need: &Need, release: &Release, role: Role) -> Vec<File> {
        let package = Package { id: need.name.clone(), version: release.version.to_string(), is_project: false };
        let file = |source| File { package: Some(package.clone()), ..File::new(source, role) };
        self.assemblies(&release.root).into_iter().map(file).collect()
    }
}
