//! The search for referenced assemblies: where the user or the build says, and then by version on this machine.

use std::iter;
use std::sync::OnceLock;

use super::by_name::ByName;
use super::expand::{Finder, Located};
use super::input_pack::InputPack;
use super::packs::{self, Pack};
use super::{Inputs, cached};
use crate::base::input::{Directory, Journal, Source};
use crate::getting::homes::Homes;
use crate::getting::nuget::{self, Client, Dependent, DepsFile, FRAMEWORK_PACK, Family, Framework, Reach};
use crate::{Result, Warning};

/// No file system holds a longer name.
const LONGEST_NAME: usize = 255;

type Version = [u16; 4];

/// An assembly that something refers to.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'a> {
    pub(crate) name: &'a str,
    pub(crate) version: Version,
    /// Whether an input itself was compiled against this version.
    pub(crate) is_direct: bool,
}

/// Where to look for the assemblies that the inputs refer to. Each place is looked at only when the search gets to it.
pub(crate) struct ReferenceSearch {
    pub(super) given: ByName,
    /// One input from each folder that holds any.
    beside: Vec<Source>,
    /// The newest framework that an input was built for.
    target: Option<Framework>,
    pub(super) client: Client,
    /// The newest pack of .NET among the inputs.
    pack: Option<InputPack>,
    packages: Vec<Dependent>,
    deps_files: OnceLock<Vec<DepsFile>>,
    dependencies: OnceLock<ByName>,
    packs: OnceLock<Vec<Pack>>,
    all_cached: OnceLock<ByName>,
}

impl ReferenceSearch {
    /// Lists `inputs.references`, which must exist, and reads no assembly. `built_for` names the inputs' frameworks.
    pub(crate) fn new(inputs: &Inputs, located: Located, built_for: &[String], journal: &Journal) -> Result<Self> {
        let Located { sources: mut beside, mut packages, targeting, origins, client } = located;
        let pack = InputPack::newest_among(origins);
        // Of equals the last is taken, and only a package's folder tells the platform.
        let own =
            built_for.iter().chain(targeting.iter().map(|package| &package.taken)).map(|name| Framework::parse(name));
        let newest = own.filter(|own| own.family >= Family::Framework).max_by_key(|own| (own.family, own.version));
        let of_pack = || Some(pack.as_ref()?.framework.clone());
        let target = inputs.framework.as_deref().map(Framework::parse).or(newest).or_else(of_pack);
        let finder = Finder::of_references(inputs, journal, &client, target.as_ref())?;
        packages.extend(finder.packages);
        let given = ByName::new(finder.sources);
        beside.sort_by(|a, b| a.path().parent().cmp(&b.path().parent()));
        beside.dedup_by(|a, b| a.path().parent() == b.path().parent());
        let (deps_files, dependencies, packs, all_cached) = Default::default();
        Ok(Self { given, beside, target, client, pack, packages, deps_files, dependencies, packs, all_cached })
    }

    /// The files that the user or the build gives for the assembly `name`, of which the first counts whatever its version.
    pub(crate) fn stated<'a>(&'a self, journal: &'a Journal, name: &'a str) -> impl Iterator<Item = Source> + 'a {
        let beside = self.beside.iter().flat_map(move |source| {
            Source::ASSEMBLY_ENDINGS
                .iter()
                .filter_map(move |ending| source.neighbour(journal, &format!("{name}.{ending}")))
        });
        let listed = iter::once_with(move || self.deps_files(journal)).flatten();
        let listed = listed.flat_map(move |file| file.find(journal, self.client.cache(journal), name));
        let all = self.given.get(name).into_iter().chain(beside).chain(listed);
        (name.len() <= LONGEST_NAME).then_some(all).into_iter().flatten()
    }

    /// The XML documentation for an assembly that has none beside it: from another folder of its package, or else from the
    /// cached package that a `.deps.json` names for it. A build copies a package's DLL to `bin/` and leaves its XML behind.
    pub(crate) fn comments_elsewhere(&self, journal: &Journal, assembly: &Source) -> Option<Source> {
        nuget::comments_in_package(journal, assembly).or_else(|| {
            let name = assembly.path().file_stem()?.to_str()?;
            let mut originals =
                self.deps_files(journal).iter().flat_map(|file| file.find(journal, self.client.cache(journal), name));
            originals
                .find_map(|dll| dll.companion(journal, "xml").or_else(|| nuget::comments_in_package(journal, &dll)))
        })
    }

    fn deps_files(&self, journal: &Journal) -> &[DepsFile] {
        self.deps_files.get_or_init(|| {
            let mut files = Vec::new();
            for input in &self.beside {
                let mut beside = input
                    .folder_on_disk()
                    .and_then(|own| Directory::on_disk(own).files(journal, &["json"]).ok())
                    .unwrap_or_default();
                beside.retain(|file| file.path().to_string_lossy().to_lowercase().ends_with(".deps.json"));
                beside.sort_by_key(|file| file.path() != input.path().with_extension("deps.json"));
                files.extend(beside);
            }
            let passed_over =
                |error| journal.warn(Warning::new(format_args!("a list of references was passed over: {error}")));
            let parse = |file: &Source| DepsFile::parse(file.path(), &file.read(journal)?);
            files.iter().filter_map(|file| parse(file).map_err(passed_over).ok()).collect()
        })
    }

    /// The best that the inputs' dependencies and this machine have: the version that is wanted, then the nearest later
    /// one, then the nearest earlier one. `open` gives a file's content and version, if it is the assembly.
    pub(crate) fn best<T>(
        &self,
        journal: &Journal,
        wanted: Wanted,
        open: impl FnMut(&Source) -> Option<(T, Version)>,
    ) -> Option<T> {
        if wanted.name.len() > LONGEST_NAME {
            return None;
        }
        let mut contest = Contest { wanted: wanted.version, open, seen: Vec::new(), leader: None };
        self.hold(&mut contest, journal, wanted);
        let winner = contest.leader?;
        if let (Some(input), Some(pack)) = (&self.pack, winner.pack) {
            input.warn_of_stand_in(journal, pack);
        }
        if let (Some(target), Some(pack)) = (&self.target, winner.pack.map(|pack| &pack.framework))
            && (target.family, pack.family) == (Family::Framework, Family::Core)
        {
            let message = format_args!(
                "the reference assemblies of {target} were not found, so those of {pack} stand in, and inherited members may differ"
            );
            journal.warn(Warning::new(message).with_help(format_args!("add --ref-dir nuget:{FRAMEWORK_PACK}{target}")));
        }
        Some(winner.content)
    }

    fn hold<'a, T>(
        &'a self,
        contest: &mut Contest<'a, T, impl FnMut(&Source) -> Option<(T, Version)>>,
        journal: &Journal,
        wanted: Wanted,
    ) {
        let (name, target, cache) = (wanted.name, self.target.as_ref(), self.client.cache(journal));
        let packs = self.packs(journal);

        // What an older library wants of the framework, a build takes from the inputs' own.
        let base = packs::base(journal, packs);
        let base_settles = |contest: &mut Contest<'a, T, _>| {
            base.is_some_and(|base| contest.enter(base.assemblies(journal).get(name), Some(base)))
                && (contest.is_won() || !wanted.is_direct)
        };
        // The dependencies may hold the real framework, which facades that only stand in for it must not be mixed with.
        let is_own = base.zip(target).is_none_or(|(base, target)| base.framework.family == target.family);
        if (is_own && base_settles(contest))
            || contest.enter(self.dependencies(journal).get(name), None)
            || base_settles(contest)
        {
            return;
        }
        // A framework's runtime and its later patches have the same versions as its first pack.
        for same in packs.chunk_by(|a, b| a.framework == b.framework) {
            if !contest.is_won() {
                same.iter().any(|pack| contest.enter(pack.assemblies(journal).get(name), Some(pack)));
            }
        }
        if !contest.is_won() {
            contest.enter(cached::likely(journal, cache, name, wanted.version, target), None);
        }
        if contest.leader.as_ref().is_none_or(|leader| leader.version < wanted.version) {
            contest.enter(self.all_cached.get_or_init(|| cached::everything(journal, cache, target)).get(name), None);
        }
    }

    fn packs(&self, journal: &Journal) -> &[Pack] {
        self.packs.get_or_init(|| {
            let target = self.target.as_ref();
            let packs = packs::packs(journal, &Homes::find(journal), self.client.cache(journal), target);
            // A newer input decides the framework, as it does in a build.
            match self.pack.as_ref().filter(|own| target.is_some_and(|target| target.has_version_of(&own.framework))) {
                Some(input) => input.own_packs(journal, &self.client, packs),
                None => packs,
            }
        })
    }

    fn dependencies(&self, journal: &Journal) -> &ByName {
        self.dependencies.get_or_init(|| {
            let target = self.target.as_ref();
            let (roots, missing) = nuget::restore(journal, &self.client, &self.packages, target, Reach::All);
            if let Some((message, cause)) = missing.described() {
                journal.warn(Warning::new(message).with_help(cause));
            }
            ByName::of_packages(journal, roots, target)
        })
    }

    #[cfg(test)]
    pub(super) fn on_machine(self, journal: &Journal, homes: &Homes, cache: std::path::PathBuf) -> Self {
        self.client.set_cache(nuget::Cache::at([cache]));
        let packs = packs::packs(journal, homes, self.client.cache(journal), self.target.as_ref());
        Self { packs: packs.into(), ..self }
    }
}

/// Keeps the best of the files that it is shown. Of two with one version it is the earlier.
struct Contest<'a, T, F> {
    wanted: Version,
    open: F,
    /// Each file is opened once.
    seen: Vec<(Source, Option<Version>)>,
    leader: Option<Entrant<'a, T>>,
}

struct Entrant<'a, T> {
    content: T,
    version: Version,
    /// The pack that it is from.
    pack: Option<&'a Pack>,
}

impl<'a, T, F: FnMut(&Source) -> Option<(T, Version)>> Contest<'a, T, F> {
    /// Stops at the very version that is wanted. Returns whether one of the files has that or a later one.
    fn enter(&mut self, files: impl IntoIterator<Item = Source>, pack: Option<&'a Pack>) -> bool {
        let mut is_enough = false;
        for file in files {
            let known = self.seen.iter().find(|(own, _)| own.path() == file.path()).map(|&(_, version)| version);
            let version = known.unwrap_or_else(|| self.judge(&file, pack));
            self.seen.extend(known.is_none().then_some((file, version)));
            is_enough |= version >= Some(self.wanted);
            if self.is_won() {
                break;
            }
        }
        is_enough
    }

    fn judge(&mut self, file: &Source, pack: Option<&'a Pack>) -> Option<Version> {
        let (content, version) = (self.open)(file)?;
        let is_better =
            |than: Version| if than < self.wanted { version > than } else { (self.wanted..than).contains(&version) };
        if self.leader.as_ref().is_none_or(|leader| is_better(leader.version)) {
            self.leader = Some(Entrant { content, version, pack });
        }
        Some(version)
    }

    fn is_won(&self) -> bool {
        self.leader.as_ref().is_some_and(|leader| leader.version == self.wanted)
    }
}
