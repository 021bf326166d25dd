//! From what the user asked for to the model: the inputs are built and located, then loaded, and mappings laid over them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::base::input::{Journal, Source};
use crate::base::lookup::NamespaceChoice;
use crate::describing::mappings;
use crate::describing::source::Builds;
use crate::getting::locate::{self, Dependencies, Located, Origin, ReferenceSearch, Targeting, Wanted};
use crate::getting::sdk::Build;
use crate::reading::model::{Assembly, Demand, InputAssemblies, Model, Opener, ReferenceFinder, Tolerance};
use crate::{Error, ErrorKind, Inputs, Result};

/// The inputs, loaded, with where they came from.
pub(crate) struct Opened {
    pub(crate) model: Model,
    pub(crate) builds: Builds,
    /// One for each package and project among them.
    pub(crate) targeting: Vec<Targeting>,
    pub(crate) named: Named,
}

/// What the user named, without what that depends on.
pub(crate) struct Named {
    pub(crate) origins: Vec<Origin>,
    /// Of the assembly whose name sorts first.
    pub(crate) first_version: Option<[u16; 4]>,
}

/// The model that every job works from, and how those of its inputs that came as source were built.
pub(crate) fn model(inputs: &Inputs, journal: &Arc<Journal>) -> Result<(Model, Builds)> {
    opened(inputs, journal).map(|opened| (opened.model, opened.builds))
}

pub(crate) fn opened(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Opened> {
    let (inputs, builds) = inputs.built(journal)?;
    let mut opened = loaded(&inputs, locate::sources(&inputs, journal)?, builds, journal)?;
    choose_and_map(&inputs, &mut [&mut opened.model])?;
    Ok(opened)
}

/// Applies the choice of namespaces and the mappings. It is enough that one of the models has a namespace.
pub(super) fn choose_and_map(inputs: &Inputs, models: &mut [&mut Model]) -> Result<()> {
    let choice = NamespaceChoice { wanted: &inputs.namespaces, excluded: &inputs.excluded_namespaces };
    Model::choose_namespaces(models, choice)?;
    models.iter_mut().try_for_each(|model| mappings::apply(&inputs.mappings, model))
}

/// For inputs that have been built and located.
pub(super) fn loaded(inputs: &Inputs, located: Located, builds: Vec<Build>, journal: &Arc<Journal>) -> Result<Opened> {
    let targeting = located.targeting.iter().cloned().chain(builds.iter().filter_map(Targeting::of_build)).collect();
    let tolerance = Tolerance { skips_native: inputs.skips_native, keeps_going: inputs.keep_going };
    let mut assemblies = InputAssemblies::open(&located.sources, tolerance, journal)?;
    let named =
        Named { origins: located.origins.clone(), first_version: assemblies.first().map(|first| first.version) };
    let search = match inputs.with_dependencies {
        true => add_dependencies(&mut assemblies, inputs, located, &builds, tolerance, journal)?,
        false => ReferenceSearch::new(inputs, located, &assemblies.target_frameworks(), journal)?,
    };

    let builds = Arc::<[Build]>::from(builds);
    let finder = Box::new(CompilerFinder { search, builds: Arc::clone(&builds) });
    let model = Model::load(assemblies, inputs.private, finder, journal);
    let builds = Builds::new(&model, builds);
    Ok(Opened { model, builds, targeting, named })
}

/// Returns the search for references, which has to know the frameworks of the dependencies too.
fn add_dependencies(
    assemblies: &mut InputAssemblies,
    inputs: &Inputs,
    mut located: Located,
    builds: &[Build],
    tolerance: Tolerance,
    journal: &Journal,
) -> Result<ReferenceSearch> {
    let dependencies = Dependencies::of(inputs, &mut located, builds, journal)?;
    let more = InputAssemblies::open_dependencies(&dependencies.sources, tolerance, journal)?;
    let built_for = [assemblies.target_frameworks(), more.target_frameworks()].concat();
    let search = ReferenceSearch::new(inputs, located, &built_for, journal)?;
    // As in a build, a package wins over the framework only with a later version.
    assemblies.join(more, |own| {
        let file = dependencies.in_framework(&own.assembly_name, &search, journal);
        let theirs = file.and_then(|file| Assembly::open(&file, journal).ok().flatten());
        theirs.is_none_or(|theirs| theirs.manifest().version < own.version)
    });
    dependencies.require_all(inputs, &search, journal)?;
    if assemblies.first().is_none() {
        let error = Error::new(ErrorKind::Usage, "no assembly was found in the inputs or in what they depend on");
        return Err(journal.failures().into_iter().next().unwrap_or(error));
    }
    Ok(search)
}

/// Finds the references that a compiler would be given for the inputs.
struct CompilerFinder {
    search: ReferenceSearch,
    builds: Arc<[Build]>,
}

impl ReferenceFinder for CompilerFinder {
    fn compiled_with(&self, assembly: &Path) -> Vec<PathBuf> {
        let build = self.builds.iter().find(|build| build.assembly == assembly);
        build.map(|build| build.references.clone()).unwrap_or_default()
    }

    fn comments_elsewhere(&self, journal: &Journal, assembly: &Source) -> Option<Source> {
        self.search.comments_elsewhere(journal, assembly)
    }

    fn stated(&self, journal: &Journal, name: &str, open: &Opener) -> Option<Assembly> {
        self.search.stated(journal, name).find_map(|file| Some(open(&file)?.0))
    }

    fn nearest(&self, journal: &Journal, name: &str, demand: Demand, open: &Opener) -> Option<Assembly> {
        self.search.best(journal, Wanted { name, version: demand.version, is_direct: demand.is_direct }, open)
    }
}
