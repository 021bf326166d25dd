//! How the site looks: the frame around each page's article, and the files that all pages share.

mod assets;
mod contents;
mod icons;
mod outline;
mod page;
mod special;
#[cfg(test)]
mod tests;
mod top_bar;
mod tree;

pub(super) use assets::write_assets;
pub(super) use contents::Contents;
pub(super) use contents::label;
pub(super) use page::write_page;
pub(super) use special::{Redirect, write_contents, write_not_found};

use super::html::Heading;

/// What the metadata of a page says of its frame. Most pages have the same.
#[derive(Debug, Clone, Default, PartialEq, Hash)]
pub(super) struct Settings {
    /// `_appName`, beside the logo.
    pub(super) name: String,
    /// `_appTitle`, which ends the title of each page.
    pub(super) title: String,
    /// This and the next two are links.
    pub(super) logo: Option<String>,
    pub(super) favicon: Option<String>,
    /// Where the logo leads, if the site has a home page.
    pub(super) home: Option<String>,
    /// The author's own HTML.
    pub(super) footer: Option<String>,
    pub(super) language: Option<String>,
    pub(super) icon_links: Vec<IconLink>,
    /// Links to the author's own styles.
    pub(super) styles: Vec<String>,
    /// A link. The theme has a default.
    pub(super) mermaid: Option<String>,
    /// With a final `/`.
    pub(super) base_url: Option<String>,
    pub(super) layout: Layout,
    pub(super) hides: Hidden,
    /// `_enableNewTab`: links to other hosts open in a new tab.
    pub(super) opens_new_tab: bool,
    /// `_noindex`.
    pub(super) is_unlisted: bool,
}

#[derive(Debug, Clone, PartialEq, Hash)]
pub(super) struct IconLink {
    /// Bootstrap's name for it, such as `github`.
    pub(super) icon: String,
    pub(super) link: String,
    pub(super) title: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Layout {
    #[default]
    Article,
    /// The top bar and the article alone.
    Landing,
    /// The article alone.
    Chromeless,
}

/// The parts of the frame that metadata turns off.
#[derive(Debug, Clone, Copy, Default, PartialEq, Hash)]
pub(super) struct Hidden {
    pub(super) search: bool,
    pub(super) top_links: bool,
    pub(super) contents: bool,
    pub(super) outline: bool,
    pub(super) breadcrumbs: bool,
    pub(super) neighbours: bool,
}

/// An entry of a table of contents.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub(super) name: String,
    pub(super) link: Option<String>,
    pub(super) is_expanded: bool,
    pub(super) children: Vec<Node>,
}

/// What lies around a page.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub(super) settings: &'a Settings,
    /// The top bar shows its first level, and what lies below an entry as a menu.
    pub(super) top: &'a Contents,
    /// It need not list the page.
    pub(super) side: Option<&'a Contents>,
}

/// An article, and what its frame says of it.
#[derive(Default)]
pub(super) struct Page<'a> {
    pub(super) address: &'a str,
    /// Plain text, as is the description.
    pub(super) title: &'a str,
    pub(super) description: &'a str,
    /// What goes inside `<article>`.
    pub(super) body: &'a str,
    pub(super) outline: &'a [Heading],
    pub(super) edit_url: Option<&'a str>,
    pub(super) has_diagram: bool,
    pub(super) is_api: bool,
    /// The address of the page that stands for it in the contents, which do not list it: the type of a member's page.
    pub(super) listed_under: Option<&'a str>,
}
