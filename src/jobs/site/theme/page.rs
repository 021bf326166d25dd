//! The frame around one article.

use askama::Template;

use super::contents::{Contents, Entry, Origin};
use super::{Frame, IconLink, Layout, Page, Settings, icons, outline, top_bar, tree};
use crate::jobs::site::files::Files;
use crate::jobs::site::links;
use crate::{Error, ErrorKind, Result};

/// The CDN is the one that Mermaid's manual names. This build is a classic script, which a page from `file://` can load.
const MERMAID: &str = "https://cdn.jsdelivr.net/npm/mermaid@11.17.2/dist/mermaid.min.js";

/// Contents with more entries than this get a box to filter them.
const FILTERED: usize = 30;

/// Writes a page. Its Markdown copy is the caller's to write.
pub(in crate::jobs::site) fn write_page(files: &dyn Files, frame: Frame, page: &Page) -> Result<()> {
    View::new(frame, page, &Origin::of(page.address)).write(files)
}

/// All that the template shows. A `String` is HTML.
#[derive(Template)]
#[template(path = "theme/templates/page.html")]
pub(super) struct View<'a> {
    page: &'a Page<'a>,
    settings: &'a Settings,
    origin: &'a Origin<'a>,
    top_links: String,
    side: Option<Side<'a>>,
    breadcrumbs: Vec<String>,
    outline: String,
    /// The previous page and the next.
    neighbours: [Option<&'a Entry>; 2],
    pub(super) markdown_copy: Option<String>,
    /// The stylesheet and the script, for a page that can ask for no file.
    pub(super) inlined: Option<(String, String)>,
}

struct Side<'a> {
    contents: &'a Contents,
    list: String,
}

impl<'a> View<'a> {
    pub(super) fn new(frame: Frame<'a>, page: &'a Page, origin: &'a Origin) -> Self {
        let Settings { layout, hides, .. } = *frame.settings;
        let section = frame.top.path_to(top_bar::section(frame, page.address));
        let mut view = Self {
            page,
            settings: frame.settings,
            origin,
            top_links: if hides.top_links { String::new() } else { top_bar::items(frame.top, origin, &section) },
            side: None,
            breadcrumbs: Vec::new(),
            outline: String::new(),
            neighbours: [None, None],
            markdown_copy: Some(origin.spell(&links::to(&links::markdown_copy(page.address)))),
            inlined: None,
        };
        if layout != Layout::Article {
            return view;
        }
        let mut trail = Vec::from_iter(section.iter().map(|&at| &frame.top.entries[at]));
        if let Some(contents) = frame.side.filter(|contents| !contents.entries.is_empty()) {
            let own = contents.find(page.address);
            let path = contents.path_to(own.or_else(|| contents.find(page.listed_under?)));
            // One table of contents may fill both the bar and the side.
            if std::ptr::eq(contents, frame.top) {
                trail.clear();
            }
            trail.extend(path.iter().map(|&at| &contents.entries[at]));
            if !hides.contents {
                view.side = Some(Side { contents, list: tree::beside(contents, origin, &path, own.is_none()) });
            }
            if let Some(own) = own.filter(|_| !hides.neighbours) {
                view.neighbours = contents.neighbours(own);
            }
        }
        if !hides.breadcrumbs {
            view.breadcrumbs = view.breadcrumbs(trail);
        }
        if !hides.outline {
            view.outline = outline::items(page.outline);
        }
        view
    }

    /// The page itself is not among them, since its title comes right below.
    fn breadcrumbs(&self, mut trail: Vec<&Entry>) -> Vec<String> {
        let leads_here =
            |entry: &Entry| entry.href.as_ref().and_then(|href| href.address.as_deref()) == Some(self.page.address);
        trail.pop_if(|last| leads_here(last));
        trail.dedup_by_key(|entry| &entry.name);
        let crumb = |entry: &Entry| {
            let mut out = String::new();
            entry.write(&mut out, self.origin, "");
            out
        };
        trail.into_iter().map(crumb).collect()
    }

    /// The template leaves the article empty, so that its body is never copied.
    pub(super) fn write(&self, files: &dyn Files) -> Result<()> {
        let mut frame = String::with_capacity(1 << 14);
        render(self, &mut frame, self.page.address)?;
        // All before the article is escaped, so the first such tag is the template's.
        let (above, below) = frame.split_at(memchr::memmem::find(frame.as_bytes(), b"</article>").unwrap_or(0));
        files.write(self.page.address, &[above, self.page.body, below].map(str::as_bytes))
    }

    fn title(&self) -> String {
        match (self.page.title, self.settings.title.as_str()) {
            ("", only) | (only, "") => only.to_owned(),
            (page, site) if page == site => page.to_owned(),
            (page, site) => format!("{page} | {site}"),
        }
    }

    /// What stands beside the logo. The bar is not left without either.
    fn name(&self) -> &str {
        let Settings { name, title, logo, .. } = self.settings;
        if name.is_empty() && logo.is_none() { title } else { name }
    }

    fn canonical_url(&self) -> Option<String> {
        let base = self.settings.base_url.as_ref().filter(|_| !self.settings.is_unlisted)?;
        Some(format!("{base}{}", links::to(self.page.address)))
    }

    fn mermaid(&self) -> String {
        self.origin.spell(self.settings.mermaid.as_deref().unwrap_or(MERMAID))
    }

    fn href(&self, entry: &Entry) -> String {
        entry.href.as_ref().map(|href| self.origin.spell(&href.link)).unwrap_or_default()
    }
}

impl Side<'_> {
    fn has_filter(&self) -> bool {
        self.contents.entries.len() > FILTERED
    }

    fn script(&self) -> Option<String> {
        self.contents.is_large().then(|| links::to(&self.contents.script_address()))
    }
}

impl IconLink {
    fn drawing(&self) -> Option<&'static str> {
        icons::find(&self.icon)
    }

    fn name(&self) -> &str {
        [&self.title, &self.icon].into_iter().find(|name| !name.is_empty()).unwrap_or(&self.link)
    }
}

pub(super) fn render(template: &impl Template, out: &mut String, address: &str) -> Result<()> {
    template.render_into(out).map_err(|cause| Error::new(ErrorKind::Invalid, format_args!("{address}: {cause}")))
}
