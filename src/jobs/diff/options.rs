//! What a comparison can be told.

use std::path::PathBuf;

use crate::Inputs;

/// Which breaks count.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Files in the format of ApiCompat's `CompatibilitySuppressions.xml`.
    pub suppression_files: Vec<PathBuf>,
    /// Rules whose breaks are all excused: `nullability`, or an ID of ApiCompat such as `CP0017`.
    pub allowed_rules: Vec<String>,
    /// Code that was compiled against the old version. Each change is then told with its users there, and a break that hits
    /// nothing passes. Unless the versions name a framework, those that these callers get are compared.
    pub used_by: Option<Inputs>,
    /// Pass, with a note, where it is certain that there is no old version: every source says that it has no version of
    /// the package, the commit has nothing at the path, or no tag of that form exists. The new version is still read.
    pub allow_first_release: bool,
}
