//! What the inputs depend on, where that is to be read as an input too.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use super::by_name::ByName;
use super::expand::Located;
use super::packs::{self, Pack};
use super::{Inputs, ReferenceSearch};
use crate::base::input::{Journal, Source};
use crate::getting::homes::Homes;
use crate::getting::nuget::{self, CORE_PACK, Client, Dependent, Family, Framework, Layout, Missing, Reach};
use crate::getting::sdk::Build;
use crate::{Error, Result, Warning};

/// How the assemblies begin that are both in a framework and in packages. No other makes a framework be looked for.
const FRAMEWORK_PREFIXES: [&str; 4] = ["system.", "microsoft.csharp", "microsoft.visualbasic", "microsoft.win32."];

/// The packages that the inputs depend on, and the references of their projects.
pub(crate) struct Dependencies {
    /// The nearer first. Some may be packaged copies of what the framework has.
    pub(crate) sources: Vec<Source>,
    missing: Missing,
    /// `None` for the newest .NET.
    target: Option<Framework>,
    framework: OnceCell<Option<ByName>>,
}

impl Dependencies {
    /// Takes the packages out of `located`, since they leave nothing for the search for references to fetch.
    pub(crate) fn of(inputs: &Inputs, located: &mut Located, builds: &[Build], journal: &Journal) -> Result<Self> {
        let projects = || builds.iter().filter(|build| !build.is_loose);
        if located.packages.is_empty() && projects().next().is_none() {
            journal.warn(Warning::note("--with-dependencies adds nothing, since no input is a package or a project"));
        }
        let own = located.origins.iter().filter_map(|origin| origin.framework.clone());
        let newest = own.chain(projects().map(|build| Framework::parse(&build.framework))).max();
        let given = inputs.framework.as_deref().map(Framework::parse);
        let is_wish = given.is_some() && !inputs.guesses_framework;
        // No program runs on .NET Standard, so unless the user asks for that, a library for it goes with the newest .NET.
        let target = given.or(newest).filter(|own| is_wish || matches!(own.family, Family::Core | Family::Framework));
        let consumer = target.clone().unwrap_or(Framework::plain(Family::Core, [u32::MAX; 4]));

        let named = Vec::from_iter(located.packages.drain(..).map(|own| Dependent { fetches: true, ..own }));
        let (roots, missing) = nuget::restore(journal, &located.client, &named, Some(&consumer), Reach::Libraries);
        let mut sources = Vec::new();
        for root in &roots {
            match Layout::read(journal, root) {
                Ok(layout) => sources.extend(layout.nearest(journal, Some(&consumer))),
                Err(error) => carry_on(inputs, journal, error)?,
            }
        }
        let referenced: BTreeSet<_> = projects().flat_map(|build| &build.references).collect();
        let referenced = referenced.into_iter().filter(|file| journal.is_file(file)).cloned().map(Source::found);
        sources.extend(referenced.filter(|file| !packs::is_in_framework(journal, file)));
        Ok(Self { sources, missing, target, framework: OnceCell::new() })
    }

    /// The framework's own file for the assembly `name`. A framework among the references goes before any other.
    pub(crate) fn in_framework(&self, name: &str, search: &ReferenceSearch, journal: &Journal) -> Option<Source> {
        let lower = name.to_lowercase();
        FRAMEWORK_PREFIXES.iter().find(|prefix| lower.starts_with(**prefix))?;
        if search.given.get("mscorlib").is_empty() {
            let framework = self.framework.get_or_init(|| self.find_framework(&search.client, journal));
            return framework.as_ref()?.get(name).into_iter().next();
        }
        search.given.get(name).into_iter().find(|file| packs::is_in_framework(journal, file))
    }

    /// A dependency that cannot be had is an input that is not there, unless the framework has it.
    pub(crate) fn require_all(mut self, inputs: &Inputs, search: &ReferenceSearch, journal: &Journal) -> Result<()> {
        let mut missing = std::mem::take(&mut self.missing);
        missing.retain(|id| self.in_framework(id, search, journal).is_none());
        let Some((message, cause)) = missing.described() else { return Ok(()) };
        let error = Error::new(cause.kind(), message).with_details(vec![cause.to_string()]);
        carry_on(inputs, journal, cause.help().into_iter().fold(error, Error::with_help))
    }

    /// Each version of .NET takes in more packages, so another version stands in only if the right one cannot be fetched.
    fn find_framework(&self, client: &Client, journal: &Journal) -> Option<ByName> {
        let target = self.target.as_ref();
        let family = target.map_or(Family::Core, |target| target.family);
        let all = packs::packs(journal, &Homes::find(journal), client.cache(journal), target);
        let nearest = all.into_iter().find(|pack| pack.is_core(journal) && pack.framework.family == family);
        let is_right = |pack: &Pack| target.is_none_or(|target| target.has_version_of(&pack.framework));
        let is_settled = family != Family::Core || nearest.as_ref().is_some_and(is_right);
        let nearest = nearest.map(|pack| pack.assemblies(journal).clone());
        if is_settled {
            return nearest;
        }
        let fetched = client.core_pack(journal, target, true).and_then(Result::ok);
        let found = fetched.map(|root| ByName::of_packages(journal, [root], None)).or(nearest);
        if found.is_none() {
            let warning = Warning::new("no .NET was found, so the dependencies that are part of it are inputs too");
            journal
                .warn(warning.with_help(format_args!("name a source that has {CORE_PACK}, or a pack with --ref-dir")));
        }
        found
    }
}

fn carry_on(inputs: &Inputs, journal: &Journal, error: Error) -> Result<()> {
    if !inputs.keep_going {
        return Err(error);
    }
    journal.fail(error);
    Ok(())
}
