//! Writes the pages of one part. Each comment is lowered once, for the page, its Markdown copy and the search.

use super::article::Article;
use super::catalog::Planned;
use super::groups::Group;
use super::{Surroundings, Written, changes, symbols};
use crate::describing::comments::prose::{Mention, Prose};
use crate::jobs::site::files::Files;
use crate::jobs::site::search::Symbol;
use crate::jobs::site::{links, theme};
use crate::working::maps::is_safe;
use crate::working::pages::linker::{Linker, OtherPages};
use crate::working::pages::markdown::{self, INDEX_TITLE};
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{Listing, PageComment};
use crate::working::pages::texts::Texts;
use crate::working::pages::{Category, PageId, TypePage, walk};
use crate::{Result, Warning};

/// What the threads share.
pub(super) struct Pages<'a> {
    pub(super) planned: &'a Planned<'a>,
    pub(super) surroundings: &'a dyn Surroundings,
    pub(super) files: &'a dyn Files,
}

/// What is kept of a namespace or a type once its pages are written.
#[derive(Default)]
struct Done {
    symbol: Option<Symbol>,
    /// `None` for anything but a type of this part.
    members: Option<usize>,
}

/// What the frame says of a page.
struct Head<'h> {
    file: &'h str,
    title: &'h str,
    description: &'h str,
    /// The file of the type, on the page of its member.
    owner: Option<&'h str>,
}

impl<'a> Pages<'a> {
    pub(super) fn write(&self, written: &mut Written) -> Result<()> {
        let (addresses, plan) = (self.planned.addresses, self.planned.addresses.plan);
        let all = walk::pages(addresses, self, |linker, job| match job {
            PageId::Namespace(index) => self.write_namespace(linker, &plan.namespaces[index]),
            PageId::Type(index) => self.write_type(linker, &plan.pages[index]),
        })?;
        for Done { symbol, members } in all {
            written.symbols.extend(symbol);
            written.types += usize::from(members.is_some());
            written.members += members.unwrap_or(0);
        }
        self.write_index(&Linker::new(addresses, self))
    }

    fn write_index<'l>(&self, linker: &Linker<'l>) -> Result<()> {
        let (file, namespaces) = (&linker.addresses.index_file, &linker.addresses.plan.namespaces);
        let listings = Vec::from_iter(namespaces.iter().map(|page| (page.uid, linker.namespace_listing(page))));
        let texts = self.summaries(linker, file, &listings);
        let mut article = Article::new(linker, &texts);
        article.index(&listings);
        let head = Head { file, title: INDEX_TITLE, description: "", owner: None };
        self.publish(&head, &article, &markdown::Writer { linker, texts: &texts }.index())
    }

    /// The `parts` of one folder share the page, and the last that has a history writes it.
    pub(super) fn write_changes<'p>(&self, parts: impl Iterator<Item = &'p Planned<'p>>) -> Result<()> {
        let addresses = self.planned.addresses;
        let Some(file) = addresses.changes_file.as_ref().filter(|file| !self.planned.is_displaced(file)) else {
            return Ok(());
        };
        if self.replaces(file) {
            let address = self.planned.address(file);
            let warning =
                Warning::new(format_args!("there is no page of changes, since a file of the site is {address}"));
            addresses.plan.context.model.journal().warn(warning.with_help("give that file another name"));
            return Ok(());
        }
        let link = |uid: &str| self.surroundings.target(uid).and_then(|_| self.url_of(uid));
        let versions = changes::versions(parts.map(|part| part.addresses.plan), &link)?;
        let (linker, texts) = (Linker::new(addresses, self), Texts::default());
        let mut article = Article::new(&linker, &texts);
        article.changes(&versions);
        let head = Head { file, title: changes::TITLE, description: changes::DESCRIPTION, owner: None };
        self.publish(&head, &article, changes::as_markdown(&versions).as_bytes())
    }

    fn write_namespace<'l>(&self, linker: &Linker<'l>, page: &'l NamespacePage<'l>) -> Result<Done> {
        let (file, comment) = (&page.file, linker.namespace_comment(page));
        let types = walk::types_of(linker.addresses.plan, page, markdown::type_name);
        let inner = linker.inner_namespaces(page);
        let mut listings = Vec::from_iter(inner.iter().map(|own| (own.uid, linker.namespace_listing(own))));
        let of_types = types.iter().flat_map(|(_, types)| types);
        listings.extend(of_types.map(|(_, ty)| (&*ty.uid, linker.type_listing(ty))));
        let mut texts = self.summaries(linker, file, &listings);
        self.lower(linker, file, page.uid, &comment, &mut texts);

        let mut article = Article::new(linker, &texts);
        let (namespaces, of_types) = listings.split_at(inner.len());
        article.namespace_page(page, namespaces, &types, of_types);
        let symbol = symbols::of_namespace(self.planned, &texts, page);
        let head = Head { file, title: &["Namespace ", page.uid].concat(), description: &symbol.summary, owner: None };
        self.publish(&head, &article, &markdown::Writer { linker, texts: &texts }.namespace_page(page, &types))?;
        Ok(Done { symbol: self.is_searched(file).then_some(symbol), members: None })
    }

    fn write_type<'l>(&self, linker: &Linker<'l>, page: &'l TypePage<'l>) -> Result<Done> {
        let file = &page.file;
        if self.planned.is_displaced(file) {
            return Ok(Done::default());
        }
        let section = linker.type_section(page)?;
        let (members, constants) = (linker.member_sections(&section), linker.constants(&section));
        let groups = Group::all(linker, members.iter().chain(&constants));
        let comments = Vec::from_iter(members.iter().chain(&constants).map(|own| (own, linker.member_comment(own))));
        let mut texts = Texts::default();
        texts.0.reserve(comments.len() + 1);
        self.lower(linker, file, &page.uid, &section.comment, &mut texts);
        comments.iter().for_each(|(own, comment)| self.lower(linker, file, &own.child.uid, comment, &mut texts));
        for uid in groups.iter().filter_map(|group| group.uid.as_deref()) {
            if self.surroundings.overwrites().contains_key(uid) {
                texts.0.insert(uid, self.overwritten(uid, Prose::default()).into());
            }
        }

        let (copies, relatives) = (markdown::Writer { linker, texts: &texts }, linker.relatives(&section)?);
        let mut symbol = symbols::of_type(self.planned, &texts, &section);
        let mut article = Article::new(linker, &texts);
        article.type_page(&section, &symbol.name, &groups, &relatives);
        let title = [Category::from(page.listed.ty.kind()).singular(), " ", &symbol.name].concat();
        let head = Head { file, title: &title, description: &symbol.summary, owner: None };
        self.publish(&head, &article, &copies.type_page(&section, &members, &relatives))?;
        walk::member_pages(linker, &section, &members, |overloads| {
            let (mut article, group) = (Article::new(linker, &texts), Group::new(linker, overloads.members.to_vec()));
            article.member_page(overloads, &group);
            let description = &symbols::sentence(group.summary(&texts));
            let head = Head { file: &overloads.page.file, title: &overloads.title, description, owner: Some(file) };
            self.publish(&head, &article, &copies.member_page(overloads))
        })?;

        for group in &groups {
            let own_page = linker.addresses.member_page(page, &group.first().child.member);
            if own_page.is_none_or(|own| self.is_searched(&own.file)) {
                let link = own_page
                    .map_or_else(|| [&symbol.link, "#", &group.anchor].concat(), |own| self.planned.link(&own.file));
                symbol.members.push(symbols::of_group(&texts, group, link));
            }
        }
        Ok(Done { symbol: self.is_searched(file).then_some(symbol), members: Some(section.children.len()) })
    }

    /// Adds the whole text of an item on the page of `file`.
    fn lower<'c, 'l>(
        &self,
        linker: &Linker<'l>,
        file: &str,
        uid: &'c str,
        comment: &'c PageComment<'l>,
        texts: &mut Texts<'c>,
    ) where
        'a: 'c,
    {
        let prose = linker.prose(comment, Some(&|written| self.path_in_comment(file, written)));
        texts.0.insert(uid, self.overwritten(uid, prose).into());
    }

    /// The texts of the items that the page of `file` only lists.
    fn summaries<'c, 'l>(&self, linker: &Linker<'l>, file: &str, listings: &'c [(&str, Listing<'l>)]) -> Texts<'c>
    where
        'a: 'c,
    {
        let text = |(uid, listing): &'c (&str, Listing<'l>)| {
            let summary = linker.summary(&listing.comment, Some(&|written| self.path_in_comment(file, written)));
            (*uid, self.overwritten(uid, Prose { summary, ..Prose::default() }).into())
        };
        Texts(listings.iter().map(text).collect())
    }

    fn overwritten<'c>(&self, uid: &str, mut prose: Prose<'c>) -> Prose<'c>
    where
        'a: 'c,
    {
        self.surroundings.overwrites().get(uid).into_iter().for_each(|overwrite| overwrite.lay_over(&mut prose));
        prose
    }

    /// A path from the host's root stays as it is, as in docfx. Any other has to lead to a file of the site.
    fn path_in_comment(&self, file: &str, written: &str) -> Option<String> {
        match written {
            _ if written.is_empty() || !is_safe(written) => None,
            _ if links::is_absolute(written) => written.starts_with('/').then(|| written.to_owned()),
            _ => {
                let address = self.planned.address(file);
                self.surroundings.link(&address, written).map(|link| links::relative(&address, &link))
            }
        }
    }

    fn is_searched(&self, file: &str) -> bool {
        !self.replaces(file) && !self.surroundings.frame(&self.planned.address(file)).settings.is_unlisted
    }

    fn publish(&self, &Head { file, title, description, owner }: &Head, article: &Article, copy: &[u8]) -> Result<()> {
        if self.replaces(file) {
            return Ok(());
        }
        let (address, listed_under) = (&self.planned.address(file), owner.map(|file| self.planned.address(file)));
        let page = theme::Page {
            address,
            title,
            description,
            body: &article.html.out,
            outline: &article.outline,
            has_diagram: article.html.has_diagram,
            is_api: true,
            listed_under: listed_under.as_deref(),
            ..theme::Page::default()
        };
        theme::write_page(self.files, self.surroundings.frame(address), &page)?;
        let address = links::markdown_copy(address);
        if self.surroundings.is_taken(&address) { Ok(()) } else { self.files.write(&address, &[copy]) }
    }
}

/// All pages of a part lie in one folder, so a link is spelled the same on each.
impl OtherPages for Pages<'_> {
    fn mention(&self, uid: &str) -> Option<Mention> {
        let Some(target) = self.surroundings.target(uid) else { return self.surroundings.maps().mention(uid) };
        // An article in the place of a type's page has no anchors for the members.
        let is_article = links::address_of(&target.link).is_some_and(|address| self.surroundings.is_taken(&address));
        let link = if is_article { links::split(&target.link).0 } else { &target.link };
        Some(Mention {
            name: target.name_with_type.clone(),
            url: Some(links::relative(&self.planned.part.folder, link)),
        })
    }

    fn replaces(&self, file: &str) -> bool {
        self.planned.is_displaced(file) || self.surroundings.is_taken(&self.planned.address(file))
    }
}
