//! The pages that no author wrote: redirects, the page for missing files, and large contents in full.

use askama::Template;

use super::contents::{Entry, Origin};
use super::page::{View, render};
use super::{Frame, Hidden, Layout, Page, Settings, assets, tree};
use crate::Result;
use crate::jobs::site::files::Files;

/// A page that sends the reader on.
#[derive(Template)]
#[template(path = "theme/templates/redirect.html")]
pub(in crate::jobs::site) struct Redirect {
    /// As the page has to spell it.
    pub(in crate::jobs::site) href: String,
    /// The site has no such page, so the text offers no link to it.
    pub(in crate::jobs::site) is_broken: bool,
}

impl Redirect {
    pub(in crate::jobs::site) fn to(href: String) -> Self {
        Self { href, is_broken: false }
    }

    pub(in crate::jobs::site) fn write(&self, files: &dyn Files, address: &str) -> Result<()> {
        let mut html = String::new();
        render(self, &mut html, address)?;
        files.write(address, &[html.as_bytes()])
    }
}

#[derive(Template)]
#[template(path = "theme/templates/not-found.html")]
struct NotFound {
    /// As HTML.
    home: Option<String>,
}

/// Writes `404.html`, which a host shows at any depth.
///
/// Such a page cannot know where the site's files are, so it has its styles within it and shows no image. Its links start
/// from the path of the base URL, or else from the host's root, and its script mends them if the site is elsewhere.
pub(in crate::jobs::site) fn write_not_found(files: &dyn Files, frame: Frame) -> Result<()> {
    let settings = Settings {
        logo: None,
        footer: None,
        layout: Layout::Landing,
        hides: Hidden { search: true, ..frame.settings.hides },
        is_unlisted: true,
        ..frame.settings.clone()
    };
    let base_url = settings.base_url.as_deref().unwrap_or("/");
    let url = url::Url::parse(base_url).ok();
    let path = url.as_ref().map_or(base_url, url::Url::path);
    let origin = Origin::anywhere(if path.starts_with('/') { path } else { "/" });

    let (address, mut body) = ("404.html", String::new());
    render(&NotFound { home: settings.home.as_deref().map(|home| origin.spell(home)) }, &mut body, address)?;
    let page = Page { address, title: "Page not found", body: &body, ..Page::default() };
    let mut view = View::new(Frame { settings: &settings, side: None, ..frame }, &page, &origin);
    view.markdown_copy = None;
    view.inlined = Some((assets::stylesheet(), assets::script(&[include_str!("scripts/not-found.js")])));
    view.write(files)
}

/// Writes what pages leave out of `frame.side`, if it is large: a page with all entries, and the same as a script, from
/// which a page fills its list on demand. It has to be called once for all contents that a page has at its side.
pub(in crate::jobs::site) fn write_contents(files: &dyn Files, frame: Frame) -> Result<()> {
    let Some(contents) = frame.side.filter(|contents| contents.is_large()) else { return Ok(()) };
    let origin = Origin::of(&contents.address);
    let mut body = String::from("<h1>Contents</h1><nav class=\"site-index\" aria-label=\"Contents\">");
    tree::whole(&mut body, contents, &origin, &contents.roots);
    body.push_str("</nav>");

    let settings = Settings { layout: Layout::Landing, is_unlisted: true, ..frame.settings.clone() };
    let page = Page { address: &contents.address, title: "Contents", body: &body, ..Page::default() };
    let mut view = View::new(Frame { settings: &settings, ..frame }, &page, &origin);
    view.markdown_copy = None;
    view.write(files)?;

    let row =
        |entry: &Entry| serde_json::json!([entry.name, entry.href.as_ref().map(|href| &href.link), entry.descendants]);
    let rows = serde_json::Value::from_iter(contents.entries.iter().map(row)).to_string();
    let parts = ["document.dispatchEvent(new CustomEvent(\"dllmeta-contents\", { detail: ", &rows, " }));\n"];
    files.write(&contents.script_address(), &parts.map(str::as_bytes))
}
