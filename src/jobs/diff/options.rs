//! What a comparison can be told.

use std::path::PathBuf;

/// Which breaks to excuse.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Files in the format of ApiCompat's `CompatibilitySuppressions.xml`.
    pub suppression_files: Vec<PathBuf>,
    /// Rules whose breaks are all excused: `nullability`, or an ID of ApiCompat such as `CP0017`.
    pub allowed_rules: Vec<String>,
}
