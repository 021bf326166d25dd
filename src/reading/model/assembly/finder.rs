//! How a model gets the files of the assemblies that its inputs refer to.

use std::path::{Path, PathBuf};

use super::load::Assembly;
use crate::base::input::{Journal, Source};

/// Opens a file, and gives the assembly with its version if it is the one that is being looked for.
pub(crate) type Opener<'o> = dyn Fn(&Source) -> Option<(Assembly, [u16; 4])> + 'o;

/// Knows where references lie. A model is given one, so that it need not know of packages, SDKs or servers.
pub(crate) trait ReferenceFinder: Send + Sync {
    /// Exactly the files that the compiler had for the input at `assembly`. Empty where that is not known.
    fn compiled_with(&self, assembly: &Path) -> Vec<PathBuf>;

    /// The XML documentation of an assembly that has none beside it.
    fn comments_elsewhere(&self, journal: &Journal, assembly: &Source) -> Option<Source>;

    /// The assembly `name` from a place that the user or the build stated, whatever its version.
    fn stated(&self, journal: &Journal, name: &str, open: &Opener) -> Option<Assembly>;

    /// The version of the assembly `name` that best meets `demand`, from wherever else it can be had.
    ///
    /// This is apart from [`stated`](Self::stated) because working out the demand can open other references.
    fn nearest(&self, journal: &Journal, name: &str, demand: Demand, open: &Opener) -> Option<Assembly>;
}

/// The version of an assembly to look for.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    pub(crate) version: [u16; 4],
    /// Whether an input itself refers to it.
    pub(crate) is_direct: bool,
}
