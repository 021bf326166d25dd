//! JSON or YAML.

/// The syntax of a file.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// YAML, laid out as docfx lays it out.
    #[default]
    Yaml,
    /// JSON, indented by two spaces.
    Json,
}
