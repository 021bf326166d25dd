//! The options of the `metadata` section of a `docfx.json`, as flags of the commands that write API pages.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use dllmeta::docfx::{EnumOrder, MemberLayout, NamespaceLayout, Options};

use super::arguments::usage_error;

pub(super) const CONFIG: &str = "docfx.json";

// The aliases are the flags of `docfx metadata`.
#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "The options of docfx.json")]
pub(super) struct MetadataArgs {
    /// A file of rules on which APIs and attributes to show
    #[arg(long, value_name = "FILE")]
    filter: Option<PathBuf>,

    /// Show what docfx hides by default
    #[arg(long, alias = "disableDefaultFilter")]
    disable_default_filter: bool,

    /// Also explicit implementations of the members of interfaces
    #[arg(long)]
    include_explicit_interface_implementations: bool,

    /// The UID of the global namespace, without which its types are left out
    #[arg(long, alias = "globalNamespaceId", value_name = "NAME")]
    global_namespace_id: Option<String>,

    /// How the table of contents lists namespaces
    #[arg(long, alias = "namespaceLayout", value_name = "LAYOUT", ignore_case = true)]
    namespace_layout: Option<Namespaces>,

    /// Where `docfx build` puts members
    #[arg(long, alias = "memberLayout", value_name = "LAYOUT", ignore_case = true)]
    member_layout: Option<Members>,

    /// How an enum lists its members
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    enum_sort_order: Option<Enums>,

    /// Int32 and String, and not int and string
    #[arg(long)]
    use_clr_type_names: bool,

    /// Comments are HTML alone, and not Markdown
    #[arg(long, alias = "shouldSkipMarkup")]
    should_skip_markup: bool,

    /// An xref map that Markdown and API pages link into
    #[arg(long, value_name = "MAP")]
    xref: Vec<PathBuf>,

    /// Leave the source links out of pages from projects and source files
    #[arg(long, alias = "disableGitFeatures")]
    disable_git_features: bool,

    /// The folder that the paths in `<code source>` start from
    #[arg(long, value_name = "DIR")]
    code_source_base_path: Option<PathBuf>,

    /// Show unknown types as written, and carry on without the projects that do not build
    #[arg(long)]
    pub(super) allow_compilation_errors: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Namespaces {
    Flattened,
    Nested,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
#[value(rename_all = "camelCase")]
enum Members {
    SamePage,
    SeparatePages,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
#[value(rename_all = "camelCase")]
enum Enums {
    Alphabetic,
    DeclaringOrder,
}

impl MetadataArgs {
    /// Whether a flag was given that only the `metadata` section of a `docfx.json` has an option for.
    pub(super) fn shapes_pages(&self) -> bool {
        let Self { xref, allow_compilation_errors, .. } = self;
        *self != Self { xref: xref.clone(), allow_compilation_errors: *allow_compilation_errors, ..Self::default() }
    }

    pub(super) fn apply(&self, options: &mut Options) {
        options.filter = self.filter.clone().or(options.filter.take());
        options.global_namespace_id = self.global_namespace_id.clone().or(options.global_namespace_id.take());
        options.disable_default_filter |= self.disable_default_filter;
        options.include_explicit_interface_implementations |= self.include_explicit_interface_implementations;
        options.use_clr_type_names |= self.use_clr_type_names;
        options.should_skip_markup |= self.should_skip_markup;
        options.disable_git_features |= self.disable_git_features;
        options.code_source_base_path = self.code_source_base_path.clone().or(options.code_source_base_path.take());
        options.xref.extend_from_slice(&self.xref);
        options.namespace_layout = match self.namespace_layout {
            Some(Namespaces::Flattened) => NamespaceLayout::Flattened,
            Some(Namespaces::Nested) => NamespaceLayout::Nested,
            None => options.namespace_layout,
        };
        options.member_layout = match self.member_layout {
            Some(Members::SamePage) => MemberLayout::SamePage,
            Some(Members::SeparatePages) => MemberLayout::SeparatePages,
            None => options.member_layout,
        };
        options.enum_sort_order = match self.enum_sort_order {
            Some(Enums::Alphabetic) => EnumOrder::Alphabetic,
            Some(Enums::DeclaringOrder) => EnumOrder::DeclaringOrder,
            None => options.enum_sort_order,
        };
    }
}

/// The `docfx.json` among the inputs, if one is.
pub(super) fn named_config(paths: &[PathBuf]) -> Option<&Path> {
    let is_config = |path: &PathBuf| {
        let name = path.to_string_lossy().to_lowercase();
        name.ends_with(".json") && !name.starts_with("nuget:")
    };
    match paths {
        [config] if is_config(config) && config.to_string_lossy().to_lowercase().starts_with("git:") => {
            usage_error("a docfx.json is read from the work tree: git:REF:PATH names assemblies, packages and projects")
        }
        [config] if is_config(config) => Some(config),
        _ if paths.iter().any(is_config) => {
            usage_error("a docfx.json names its own assemblies, so it takes no other input")
        }
        _ => None,
    }
}
