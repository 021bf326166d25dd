//! What a user can choose.

use std::path::PathBuf;

use super::Format;
use super::config::Origin;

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
    pub(super) origin: Origin,
}

/// DocFX has two formats.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// What `docfx metadata` 2.81 writes and `docfx build` reads.
    #[default]
    Docfx,
    /// The format of DocFX's published specifications, which docfx has since left.
    Spec,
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
