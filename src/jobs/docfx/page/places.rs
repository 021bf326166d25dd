//! The file and the anchor of everything on the site. They are docfx's, so that links to its pages hold.

use rustc_hash::{FxHashMap, FxHashSet};

use super::model::Category;
use crate::Result;
use crate::base::output::{CaseTwins, Folder};
use crate::base::parallel::{self, Queue};
use crate::describing::names::{self, Extent, Keywords, Language, Qualifier, Style};
use crate::jobs::docfx::{MemberLayout, OutputFormat};
use crate::reading::model::{Member, Token, Type, TypeKind};
use crate::working::pages::anchors::html_page;
use crate::working::pages::contents::{self, Child};
use crate::working::pages::filter::Filter;
use crate::working::pages::{Site, TypePage};

pub(super) struct Places<'a> {
    pub(super) site: &'a Site<'a>,
    pub(super) is_markdown: bool,
    pub(super) index_file: String,
    pub(super) types_by_uid: FxHashMap<&'a str, Type<'a>>,
    /// By the type's page, if members have pages of their own. Each list is sorted by `name`.
    member_pages: FxHashMap<Type<'a>, Vec<MemberPage<'a>>>,
}

/// The page that the overloads of one name share.
pub(super) struct MemberPage<'a> {
    /// As in metadata.
    name: &'a str,
    pub(super) title: String,
    pub(super) category: Category,
    pub(super) file: String,
}

impl<'a> Places<'a> {
    pub(super) fn plan(site: &'a Site<'a>, folder: &Folder) -> Result<Self> {
        let options = site.context.options;
        let mut places = Self {
            site,
            is_markdown: options.output_format == OutputFormat::Markdown,
            index_file: "index".to_owned(),
            types_by_uid: site.pages.iter().map(|page| (&*page.uid, page.listed.ty)).collect(),
            member_pages: FxHashMap::default(),
        };
        let mut member_pages = match options.member_layout {
            MemberLayout::SeparatePages => places.find_member_pages()?,
            MemberLayout::SamePage => Vec::new(),
        };
        member_pages.sort_unstable_by_key(|(index, _)| *index);

        let taken = site.pages.iter().map(|page| &*page.file).chain(site.namespaces.iter().map(|page| &*page.file));
        let taken: Vec<_> = taken.chain(["toc.yml"]).collect();
        let member_files = member_pages.iter_mut().flat_map(|(_, pages)| pages).map(|page| &mut page.file);
        let files: Vec<_> = member_files.chain([&mut places.index_file]).collect();
        let names = folder.safe_names(&files, site.context.extension(), &taken, CaseTwins::KeptIfPossible);
        files.into_iter().zip(names).for_each(|(file, name)| *file = name);
        places.member_pages.extend(member_pages.into_iter().map(|(index, pages)| (site.pages[index].listed.ty, pages)));
        Ok(places)
    }

    /// With the stem of each file's name, and the index of the type's page.
    fn find_member_pages(&self) -> Result<Vec<(usize, Vec<MemberPage<'a>>)>> {
        let context = self.site.context;
        let has_members = |ty: Type| !matches!(ty.kind(), TypeKind::Enum | TypeKind::Delegate);
        let jobs: Vec<_> = self.site.pages.iter().enumerate().filter(|(_, page)| has_members(page.listed.ty)).collect();
        let queue = Queue::new(&jobs);
        let page_of = |member: &Member<'a>| MemberPage {
            name: member.name,
            title: names::text(|out| self.style().qualified(Qualifier::None).member(out, member, Extent::Overloads)),
            category: member.as_declared().kind.into(),
            file: context.ids.overloads(member).replace(['`', '#'], "-"),
        };
        let found = parallel::workers(|| {
            let (filter, mut found) = (Filter::new(context), Vec::new());
            queue.drain(|&(index, page)| {
                filter.reader.trim();
                let (children, mut names) = (contents::children(&filter, &page.listed)?, FxHashSet::default());
                let firsts = children.iter().filter(|child| names.insert(child.member.name));
                let mut pages: Vec<_> = firsts.map(|child| page_of(&child.member)).collect();
                pages.sort_unstable_by_key(|page| page.name);
                found.push((index, pages));
                Ok(())
            })?;
            Ok(found)
        })?;
        Ok(found.into_iter().flatten().collect())
    }

    pub(super) fn style(&self) -> Style {
        self.site.context.declaration_style(Language::CSharp)
    }

    /// In Markdown, the page of `int` is that of `Int32`, as on Microsoft Learn.
    pub(super) fn type_name(&self, page: &TypePage) -> String {
        let style = if self.is_markdown { Style { keywords: Keywords::NONE, ..self.style() } } else { self.style() };
        names::text(|out| style.ty(out, &page.listed.ty.as_ty()))
    }

    pub(super) fn page_count(&self) -> usize {
        let of_members: usize = self.member_pages.values().map(Vec::len).sum();
        self.site.namespaces.len() + self.site.pages.len() + of_members + usize::from(self.is_markdown)
    }

    pub(super) fn member_pages(&self, page: &TypePage<'a>) -> &[MemberPage<'a>] {
        self.member_pages.get(&page.listed.ty).map_or(&[], Vec::as_slice)
    }

    /// `None` if the members of that name are on their type's page.
    pub(super) fn member_page(&self, page: &TypePage<'a>, name: &str) -> Option<&MemberPage<'a>> {
        let pages = self.member_pages(page);
        pages.binary_search_by(|page| page.name.cmp(name)).ok().map(|index| &pages[index])
    }

    /// How one page refers to another.
    pub(super) fn url(&self, file: &str) -> String {
        match self.is_markdown {
            true => as_url(file),
            false => html_page(file),
        }
    }

    /// Of a member that has `anchor`. A delegate's page lists no members, and an API page gives an enum's no anchors.
    pub(super) fn member_url(&self, page: &TypePage<'a>, member: &Member, anchor: &str) -> String {
        let url = self.url(self.member_page(page, member.name).map_or(&page.file, |own| &own.file));
        match page.listed.ty.kind() {
            TypeKind::Delegate => url,
            TypeKind::Enum if !self.is_markdown => url,
            _ => [&url, "#", anchor].concat(),
        }
    }
}

pub(super) fn as_url(file: &str) -> String {
    if file.contains(['%', '#']) { file.replace('%', "%25").replace('#', "%23") } else { file.to_owned() }
}

/// Each UTF-16 unit of the UID that .NET takes for no part of a word becomes `_`.
pub(super) fn anchor(uid: &str) -> String {
    let kept = |byte: u8| if byte.is_ascii_alphanumeric() { byte } else { b'_' };
    if uid.is_ascii() {
        return String::from_utf8(uid.bytes().map(kept).collect()).unwrap_or_default();
    }
    let mut anchor = String::with_capacity(uid.len());
    for c in uid.chars() {
        match c.len_utf16() {
            1 => anchor.push(if c.is_alphanumeric() { c } else { '_' }),
            _ => anchor.push_str("__"),
        }
    }
    anchor
}

/// The anchors of one type's members.
pub(super) struct Anchors<'a>(FxHashMap<(Type<'a>, Token), String>);

impl<'a> Anchors<'a> {
    /// docfx gives `F(int*)` and `F(ref int)` one anchor. Here the first keeps it, and the others are numbered.
    pub(super) fn of(children: &[Child<'a>]) -> Self {
        let mut anchors: Vec<_> = children.iter().map(|child| anchor(&child.uid)).collect();
        let mut counts = FxHashMap::<_, usize>::with_capacity_and_hasher(anchors.len(), Default::default());
        let numbers: Vec<_> =
            anchors.iter().map(|anchor| *counts.entry(anchor).and_modify(|n| *n += 1).or_insert(1)).collect();
        for (anchor, number) in anchors.iter_mut().zip(numbers).filter(|(_, number)| *number > 1) {
            anchor.push('-');
            names::push_number(anchor, number);
        }
        Self(children.iter().map(|child| (child.member.owner, child.member.token)).zip(anchors).collect())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn get(&self, member: &Member<'a>) -> Option<&str> {
        self.0.get(&(member.owner, member.token)).map(String::as_str)
    }

    pub(super) fn contains(&self, anchor: &str) -> bool {
        self.0.values().any(|own| own == anchor)
    }
}

#[cfg(test)]
mod tests {
    use super::anchor;

    #[test]
    fn an_anchor_keeps_the_letters_of_any_alphabet() {
        assert_eq!(anchor("Zoo.Herd`1.#ctor(`0[])"), "Zoo_Herd_1__ctor__0___");
        assert_eq!(anchor("Zoo.Größe𝒳\"<"), "Zoo_Größe____");
    }
}
