//! Where the pages of a part lie, and what they offer to link to. The addresses are those of the site that docfx builds.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Catalog, Entry, Part, changes};
use crate::Result;
use crate::describing::comments::Library;
use crate::describing::names::Extent;
use crate::jobs::site::links;
use crate::jobs::site::markdown::Target;
use crate::jobs::site::theme::Node;
use crate::reading::model::Member;
use crate::working::docset::{Options, OutputFormat};
use crate::working::pages::addresses::{Addresses, Conventions};
use crate::working::pages::contents::has_overloads;
use crate::working::pages::targets::{self, LinkTarget, Locator};
use crate::working::pages::toc::{self, TocEntry};
use crate::working::pages::{Context, TypePage, anchors, markdown};

/// The plan names the file of each page's Markdown copy. That name is the longer one, so the page's fits as well.
pub(super) fn contexts<'a>(libraries: &'a [Library<'a>], options: &'a Options) -> Result<Vec<Context<'a>>> {
    let mut contexts = Context::all(libraries, options)?;
    contexts.iter_mut().for_each(|context| context.extension = ".html.md");
    Ok(contexts)
}

/// The name of the page for a file of the plan.
fn page_name(file: &str) -> &str {
    file.strip_suffix(".md").unwrap_or(file)
}

/// docfx has one scheme for the pages that it makes of metadata, and another for those that it writes finished.
pub(super) fn conventions(options: &Options) -> Conventions {
    let of_finished = Conventions { link_to: |file| links::to(page_name(file)), ..markdown::CONVENTIONS };
    match options.output_format {
        OutputFormat::Markdown | OutputFormat::ApiPage => of_finished,
        OutputFormat::Mref => Conventions {
            anchor: anchors::on_built_site,
            member_file: |file| file.as_split_off(),
            splits_delegates: true,
            ..of_finished
        },
    }
}

/// A part, with the files of its plan.
pub(super) struct Planned<'a> {
    pub(super) part: &'a Part,
    pub(super) addresses: &'a Addresses<'a>,
    /// The files that are left to a later part in the same folder.
    displaced: FxHashSet<&'a str>,
    /// The link to the part's folder.
    base: String,
}

impl<'a> Planned<'a> {
    pub(super) fn all(parts: impl DoubleEndedIterator<Item = (&'a Part, &'a Addresses<'a>)>) -> Vec<Self> {
        let (mut all, mut taken) = (Vec::new(), FxHashMap::<_, FxHashSet<_>>::default());
        for (part, addresses) in parts.rev() {
            let mut planned = Self { part, addresses, displaced: FxHashSet::default(), base: links::to(&part.folder) };
            let taken = taken.entry(&part.folder).or_default();
            planned.displaced = planned.files().filter(|file| taken.contains(file)).collect();
            // The members of a type go with it.
            let lost = addresses.plan.pages.iter().filter(|page| taken.contains(&*page.file));
            planned.displaced.extend(lost.flat_map(|page| addresses.member_pages(page)).map(|page| &*page.file));
            taken.extend(planned.files());
            all.push(planned);
        }
        all.reverse();
        all
    }

    /// Those that are not displaced, with the index first.
    pub(super) fn files(&self) -> impl Iterator<Item = &'a str> {
        let addresses = self.addresses;
        let with_members = |page: &'a TypePage<'a>| {
            [&page.file].into_iter().chain(addresses.member_pages(page).iter().map(|own| &own.file))
        };
        let namespaces = addresses.plan.namespaces.iter().map(|page| &page.file);
        let all = [&addresses.index_file]
            .into_iter()
            .chain(&addresses.changes_file)
            .chain(namespaces)
            .chain(addresses.plan.pages.iter().flat_map(with_members));
        all.map(String::as_str).filter(|file| !self.is_displaced(file))
    }

    pub(super) fn is_displaced(&self, file: &str) -> bool {
        self.displaced.contains(file)
    }

    /// Of the page for a file of the plan.
    pub(super) fn address(&self, file: &str) -> String {
        [&self.part.folder, page_name(file)].concat()
    }

    /// From the site's root.
    pub(super) fn link(&self, file: &str) -> String {
        [&*self.base, &self.addresses.url(file)].concat()
    }

    pub(super) fn catalog(&self) -> Result<Catalog> {
        let plan = self.addresses.plan;
        let entry = |LinkTarget { uid, comment_id, href, csharp, .. }: LinkTarget| {
            let [name, name_with_type, full_name] = csharp.clone();
            let target = Target { link: href.to_owned(), name, name_with_type, full_name };
            Entry { uid: uid.to_owned(), comment_id: comment_id.to_owned(), target }
        };
        let changes = self.addresses.changes_file.as_deref().filter(|file| !self.is_displaced(file));
        let mut contents = match plan.context.options.output_format {
            OutputFormat::Mref => toc::by_uid(plan, markdown::type_name),
            OutputFormat::Markdown | OutputFormat::ApiPage => {
                toc::by_category(self.addresses, markdown::type_name, false)
            }
        };
        // It comes last, since a link to these contents leads to their first page. Without a docfx.json the top bar has it.
        if let Some(file) = changes.filter(|_| plan.context.options.config_folder().is_some()) {
            contents.push(TocEntry { name: changes::TITLE.to_owned(), file: Some(file), children: Vec::new() });
        }
        Ok(Catalog {
            changes: changes.map(|file| self.address(file)),
            pages: self.files().map(|file| self.address(file)).collect(),
            entries: targets::of_plan(plan, self, |file| !self.is_displaced(file), entry)?,
            contents: self.nodes(contents),
        })
    }

    fn nodes(&self, entries: Vec<TocEntry>) -> Vec<Node> {
        let node = |TocEntry { name, file, children }| Node {
            name,
            link: file.map(|file| self.link(file)),
            children: self.nodes(children),
            ..Node::default()
        };
        entries.into_iter().map(node).collect()
    }
}

impl<'a> Locator<'a> for Planned<'a> {
    const READS_VISUAL_BASIC: bool = false;

    fn page(&self, _: &str, file: &str) -> String {
        self.link(file)
    }

    /// What a whole page is about needs no anchor there.
    fn member(&self, page: &TypePage<'a>, link: &str, uid: &str, member: &Member<'a>, extent: Extent) -> String {
        match self.addresses.member_page(page, member) {
            Some(own) if extent == Extent::Overloads || !has_overloads(member) => self.link(&own.file),
            Some(own) => [&self.link(&own.file), "#", &self.addresses.anchor(uid)].concat(),
            None => [link, "#", &self.addresses.anchor(uid)].concat(),
        }
    }
}
