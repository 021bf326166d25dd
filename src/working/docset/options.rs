//! What a user can choose.

use std::hash::Hash;
use std::mem::discriminant;
use std::path::{Path, PathBuf};

use crate::Warning;
use crate::base::emit::Format;
use crate::base::input::or_current;
use crate::base::output::Request;
use crate::describing::names::Dialect;

/// The options of the `metadata` section of `docfx.json`, and the choice of format.
///
/// `includePrivateMembers` is [`Inputs::private`](crate::Inputs::private).
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Which of DocFX's two formats to write.
    pub dialect: Dialect,
    /// YAML or JSON.
    pub format: Format,
    /// A file of rules on which APIs and attributes to show.
    pub filter: Option<PathBuf>,
    /// Show what docfx hides by default: APIs that editors do not browse, and most attributes of the framework.
    pub disable_default_filter: bool,
    /// Also explicit implementations of the members of interfaces. The published dialect always has them.
    pub include_explicit_interface_implementations: bool,
    /// The UID of the global namespace. Without one, its types are left out.
    pub global_namespace_id: Option<String>,
    /// How the table of contents lists namespaces.
    pub namespace_layout: NamespaceLayout,
    /// Where `docfx build` puts members.
    pub member_layout: MemberLayout,
    /// How an enum lists its members.
    pub enum_sort_order: EnumOrder,
    /// `Int32` and `String`, and not `int` and `string`.
    pub use_clr_type_names: bool,
    /// Comments are HTML alone, and not Markdown.
    pub should_skip_markup: bool,
    /// Which kind of page to write.
    pub output_format: OutputFormat,
    /// How the table of contents of Markdown and API pages groups a namespace's types.
    pub category_layout: CategoryLayout,
    /// Xref maps, as files or http(s) URLs, that Markdown and API pages link into.
    pub xref: Vec<PathBuf>,
    /// Leave `source` out of the items of projects and source files.
    pub disable_git_features: bool,
    /// The folder that the paths in `<code source>` start from.
    pub code_source_base_path: Option<PathBuf>,
    pub(crate) origin: Origin,
}

impl Request for Options {
    fn key(&self) -> impl Hash {
        let Self {
            dialect,
            format,
            filter,
            disable_default_filter,
            include_explicit_interface_implementations,
            global_namespace_id,
            namespace_layout,
            member_layout,
            enum_sort_order,
            use_clr_type_names,
            should_skip_markup,
            output_format,
            category_layout,
            xref,
            disable_git_features,
            code_source_base_path,
            // A run adds to the folders that the globs list. Only the files that they match count, and those are inputs.
            origin: Origin { file, warnings: _, searched: _ },
        } = self;
        let formats =
            (discriminant(dialect), discriminant(format), discriminant(output_format), discriminant(enum_sort_order));
        let layouts = (discriminant(namespace_layout), discriminant(member_layout), discriminant(category_layout));
        let switches = [
            disable_default_filter,
            include_explicit_interface_implementations,
            use_clr_type_names,
            should_skip_markup,
            disable_git_features,
        ];
        (formats, layouts, switches, filter, global_namespace_id, xref, code_source_base_path, file)
    }
}

impl Options {
    /// The folder of the `docfx.json` that these options come from, if they do.
    pub(crate) fn config_folder(&self) -> Option<&Path> {
        self.origin.file.as_deref()?.parent().map(or_current)
    }
}

/// The `docfx.json` that some options come from, and what came of reading it.
#[derive(Debug, Clone, Default)]
pub(crate) struct Origin {
    pub(crate) file: Option<PathBuf>,
    pub(crate) warnings: Vec<Warning>,
    /// The folders that its globs listed.
    pub(crate) searched: Vec<PathBuf>,
}

/// How the table of contents lists namespaces.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum NamespaceLayout {
    /// Side by side, by their full names.
    #[default]
    Flattened,
    /// As a tree.
    Nested,
}

/// Where `docfx build` puts members.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MemberLayout {
    /// On their type's page.
    #[default]
    SamePage,
    /// On a page for each name.
    SeparatePages,
}

/// How an enum lists its members.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EnumOrder {
    /// By name.
    #[default]
    Alphabetic,
    /// As they are declared.
    DeclaringOrder,
}

/// The kinds of page.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// Metadata, which docfx's templates lay out.
    #[default]
    Mref,
    /// Plain Markdown, which needs no other tool.
    Markdown,
    /// docfx's API pages.
    ApiPage,
}

/// How the table of contents groups a namespace's types by their kind.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CategoryLayout {
    /// Under labels, side by side.
    #[default]
    Flattened,
    /// In a branch for each kind.
    Nested,
    /// Without labels.
    None,
}
