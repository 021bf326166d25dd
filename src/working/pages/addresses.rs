//! The file and the anchor of everything on the site. They are docfx's, so that links to its pages hold.

use rustc_hash::{FxHashMap, FxHashSet};

use super::contents::Child;
use super::editions::Filters;
use super::{Category, Context, Plan, TypePage};
use crate::Result;
use crate::base::output::Folder;
use crate::base::parallel::{self, Queue};
use crate::describing::names::{self, Extent, Qualifier, Style};
use crate::reading::model::{Member, Token, Type, TypeKind};
use crate::working::docset::MemberLayout;

/// What a format decides of the links between its pages.
#[derive(Clone, Copy)]
pub(crate) struct Conventions {
    /// How one page refers to another, from the name of that page's file.
    pub(crate) link_to: fn(&str) -> String,
    /// One of the schemes in [`anchors`](super::anchors).
    pub(crate) anchor: fn(&str) -> String,
    /// The stem of the name of a [`MemberPage`]'s file.
    pub(crate) member_file: fn(&MemberFile) -> String,
    /// Whether each member of an enum has an anchor on the enum's page.
    pub(crate) anchors_enum_members: bool,
    /// Whether the methods that a DLL has for a delegate get pages of their own, where other members do.
    pub(crate) splits_delegates: bool,
    /// How a type and its members are declared and named.
    pub(crate) style: fn(&Context, Type) -> Style,
}

/// What the file of the members of one name can be named after.
pub(crate) struct MemberFile<'f> {
    type_uid: &'f str,
    /// That of the overloads, without its `*`.
    uid: &'f str,
    title: &'f str,
}

impl MemberFile<'_> {
    /// As `docfx metadata` names a Markdown page or an API page.
    pub(crate) fn as_generated(&self) -> String {
        self.uid.replace(['`', '#'], "-")
    }

    /// As `docfx build` names a page that it splits off a type's metadata. It takes the first name that is short enough.
    pub(crate) fn as_split_off(&self) -> String {
        const LONGEST: usize = 180;
        let is_kept = |unit: &u8| unit.is_ascii_alphanumeric() || b"-_.!()".contains(unit);
        let cleaned = |name: &str| -> String {
            name.encode_utf16().map(|unit| u8::try_from(unit).ok().filter(is_kept).map_or('-', char::from)).collect()
        };
        let own = cleaned(self.uid);
        if own.len() <= LONGEST {
            return own;
        }
        let titles = [self.title, self.title.rsplit('.').next().unwrap_or_default()].into_iter();
        titles
            .map(|title| cleaned(&[self.type_uid, ".", title].concat()))
            .find(|name| name.len() <= LONGEST)
            .unwrap_or(own)
    }
}

/// Where everything of a [`Plan`] lies in one format.
pub(crate) struct Addresses<'a> {
    pub(crate) plan: &'a Plan<'a>,
    conventions: Conventions,
    /// The file for a list of all namespaces, in a format that has one.
    pub(crate) index_file: String,
    /// The file for what each version changed, if the plan has a history.
    pub(crate) changes_file: Option<String>,
    pub(super) types_by_uid: FxHashMap<&'a str, Type<'a>>,
    /// By the type's page, if members have pages of their own. Each list is sorted by `name`.
    member_pages: FxHashMap<Type<'a>, Vec<MemberPage<'a>>>,
}

/// The page that the overloads of one name share.
pub(crate) struct MemberPage<'a> {
    /// As in metadata.
    name: &'a str,
    pub(crate) title: String,
    pub(crate) category: Category,
    pub(crate) file: String,
}

impl<'a> Addresses<'a> {
    /// Without a folder, files are named as on a file system that tells case apart.
    pub(crate) fn new(plan: &'a Plan<'a>, conventions: Conventions, folder: Option<&Folder>) -> Result<Self> {
        let options = plan.context.options;
        let mut addresses = Self {
            plan,
            conventions,
            index_file: "index".to_owned(),
            changes_file: (!plan.history.is_empty()).then(|| "changes".to_owned()),
            types_by_uid: plan.pages.iter().map(|page| (&*page.uid, page.listed.ty)).collect(),
            member_pages: FxHashMap::default(),
        };
        let mut member_pages = match options.member_layout {
            MemberLayout::SeparatePages => addresses.find_member_pages()?,
            MemberLayout::SamePage => Vec::new(),
        };
        member_pages.sort_unstable_by_key(|(index, _)| *index);

        let taken = plan.pages.iter().map(|page| &*page.file).chain(plan.namespaces.iter().map(|page| &*page.file));
        let taken: Vec<_> = taken.chain(["toc.yml"]).collect();
        let member_files = member_pages.iter_mut().flat_map(|(_, pages)| pages).map(|page| &mut page.file);
        let files: Vec<_> =
            member_files.chain([&mut addresses.index_file]).chain(&mut addresses.changes_file).collect();
        let names = plan.context.file_names(&files, &taken, folder);
        files.into_iter().zip(names).for_each(|(file, name)| *file = name);
        addresses
            .member_pages
            .extend(member_pages.into_iter().map(|(index, pages)| (plan.pages[index].listed.ty, pages)));
        Ok(addresses)
    }

    /// With the stem of each file's name, and the index of the type's page.
    fn find_member_pages(&self) -> Result<Vec<(usize, Vec<MemberPage<'a>>)>> {
        let context = self.plan.context;
        let has_members = |ty: Type| match ty.kind() {
            TypeKind::Delegate => self.conventions.splits_delegates,
            kind => kind != TypeKind::Enum,
        };
        let jobs: Vec<_> = self.plan.pages.iter().enumerate().filter(|(_, page)| has_members(page.listed.ty)).collect();
        let queue = Queue::new(&jobs);
        let page_of = |of: &TypePage, member: &Member<'a>| {
            let style = self.style(member.owner).qualified(Qualifier::None);
            let (title, uid) =
                (names::text(|out| style.member(out, member, Extent::Overloads)), context.ids.overloads(member));
            let file = (self.conventions.member_file)(&MemberFile { type_uid: &of.uid, uid: &uid, title: &title });
            MemberPage { name: member.as_compiled().name, title, category: member.kind.into(), file }
        };
        let found = parallel::workers(|| {
            let (filters, mut found) = (Filters::new(self.plan), Vec::new());
            queue.drain(|&(index, page)| {
                filters.trim();
                let (children, mut names) = (filters.unrelated_children(page), FxHashSet::default());
                let firsts = children.iter().filter(|child| names.insert(child.member.as_compiled().name));
                let mut pages: Vec<_> = firsts.map(|child| page_of(page, &child.member)).collect();
                pages.sort_unstable_by_key(|page| page.name);
                found.push((index, pages));
                Ok(())
            })?;
            Ok(found)
        })?;
        Ok(found.into_iter().flatten().collect())
    }

    /// The format's style for `ty` and its members.
    pub(crate) fn style(&self, ty: Type) -> Style {
        (self.conventions.style)(self.plan.context_of(ty.module), ty)
    }

    pub(crate) fn anchor(&self, uid: &str) -> String {
        (self.conventions.anchor)(uid)
    }

    /// How many pages namespaces, types and members have.
    pub(crate) fn page_count(&self) -> usize {
        self.plan.namespaces.len() + self.plan.pages.len() + self.member_pages.values().map(Vec::len).sum::<usize>()
    }

    pub(crate) fn member_pages(&self, page: &TypePage<'a>) -> &[MemberPage<'a>] {
        self.member_pages.get(&page.listed.ty).map_or(&[], Vec::as_slice)
    }

    /// `None` if the member is on its type's page.
    pub(crate) fn member_page(&self, page: &TypePage<'a>, member: &Member) -> Option<&MemberPage<'a>> {
        let (pages, name) = (self.member_pages(page), member.as_compiled().name);
        pages.binary_search_by(|page| page.name.cmp(name)).ok().map(|index| &pages[index])
    }

    /// How one page refers to another.
    pub(crate) fn url(&self, file: &str) -> String {
        (self.conventions.link_to)(file)
    }

    /// Of a member that has `anchor`. A delegate's page lists no members.
    pub(crate) fn member_url(&self, page: &TypePage<'a>, member: &Member, anchor: &str) -> String {
        let url = self.url(self.member_page(page, member).map_or(&page.file, |own| &own.file));
        match page.listed.ty.kind() {
            TypeKind::Delegate => url,
            TypeKind::Enum if !self.conventions.anchors_enum_members => url,
            _ => [&url, "#", anchor].concat(),
        }
    }
}

/// The anchors of one type's members.
pub(crate) struct Anchors<'a>(FxHashMap<(Type<'a>, Token), String>);

impl<'a> Anchors<'a> {
    /// docfx gives `F(int*)` and `F(ref int)` one anchor. Here the first keeps it, and the others are numbered.
    pub(crate) fn of(addresses: &Addresses, children: &[Child<'a>]) -> Self {
        let mut anchors: Vec<_> = children.iter().map(|child| addresses.anchor(&child.uid)).collect();
        let mut counts = FxHashMap::<_, usize>::with_capacity_and_hasher(anchors.len(), Default::default());
        let numbers: Vec<_> =
            anchors.iter().map(|anchor| *counts.entry(anchor).and_modify(|n| *n += 1).or_insert(1)).collect();
        for (anchor, number) in anchors.iter_mut().zip(numbers).filter(|(_, number)| *number > 1) {
            anchor.push('-');
            names::push_number(anchor, number);
        }
        let mut all = FxHashMap::with_capacity_and_hasher(children.len(), Default::default());
        for (child, anchor) in children.iter().zip(anchors) {
            all.extend(child.older.iter().map(|(_, member)| (key(member), anchor.clone())));
            all.insert(key(&child.member), anchor);
        }
        Self(all)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn get(&self, member: &Member<'a>) -> Option<&str> {
        self.0.get(&key(member)).map(String::as_str)
    }

    pub(crate) fn contains(&self, anchor: &str) -> bool {
        self.0.values().any(|own| own == anchor)
    }
}

/// A member of an `extension` block and the method that implements it have one key.
pub(super) fn key<'a>(member: &Member<'a>) -> (Type<'a>, Token) {
    (member.owner, member.as_compiled().token)
}
