//! What can be linked to on the site that `docfx build` makes, or on Microsoft Learn, for an xref map.

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::anchors::{self, html_page};
use super::contents::{Child, has_overloads};
use super::editions::Filters;
use super::titles::{MemberNames, Names, namespace_names};
use super::{Context, Loaded, PageId, Plan, TypePage, learn};
use crate::base::input::Journal;
use crate::base::parallel;
use crate::describing::comments::Library;
use crate::describing::names::Extent;
use crate::reading::model::Member;
use crate::working::docset::Options;
use crate::working::maps;
use crate::{Inputs, Result, Warning};

/// Whose pages the entries for assemblies lead to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Addresses {
    /// Those that `docfx build` makes.
    #[default]
    Docfx,
    /// Those of Microsoft Learn, where the libraries of .NET are documented.
    Learn,
}

/// Says where the items of a plan are.
pub(crate) trait Locator<'a>: Sync {
    /// Whether anything reads the names that members have in Visual Basic.
    const READS_VISUAL_BASIC: bool;

    /// The link to the namespace or type that has this file in the plan.
    fn page(&self, uid: &str, file: &str) -> String;

    /// The link to a member of the type that has `page` at `link`, or to all its overloads.
    fn member(&self, page: &TypePage<'a>, link: &str, uid: &str, member: &Member<'a>, extent: Extent) -> String;
}

impl<'a> Locator<'a> for Addresses {
    const READS_VISUAL_BASIC: bool = true;

    fn page(&self, uid: &str, file: &str) -> String {
        match self {
            Self::Docfx => html_page(file),
            Self::Learn => learn::address(uid),
        }
    }

    fn member(&self, _: &TypePage<'a>, link: &str, uid: &str, member: &Member<'a>, extent: Extent) -> String {
        match self {
            Self::Docfx => [link, "#", &anchors::on_built_site(uid)].concat(),
            Self::Learn => learn::member_address(member, extent),
        }
    }
}

pub(crate) struct LinkTarget<'t> {
    pub(crate) uid: &'t str,
    pub(crate) comment_id: &'t str,
    pub(crate) href: &'t str,
    /// `name`, `nameWithType` and `fullName`.
    pub(crate) csharp: &'t [String; 3],
    pub(crate) visual_basic: &'t [String; 3],
}

impl<'t> LinkTarget<'t> {
    fn new(uid: &'t str, comment_id: &'t str, href: &'t str, [csharp, visual_basic]: &'t Names) -> Self {
        Self { uid, comment_id, href, csharp, visual_basic }
    }
}

/// Lends `then` the plan of the pages that these addresses are of.
pub(crate) fn with_plan<R>(
    inputs: &Inputs,
    global_namespace_id: Option<&str>,
    addresses: Addresses,
    journal: &Arc<Journal>,
    then: impl FnOnce(&Plan) -> R,
) -> Result<R> {
    let loaded = Loaded::of_inputs(inputs, journal)?;
    let model = &loaded.editions.newest().opened.model;
    let is_for_learn = addresses == Addresses::Learn;
    if is_for_learn && !model.inputs().any(|module| learn::documents(&module.assembly_name)) {
        let warning = Warning::new("no input is a library that Microsoft Learn is known to document");
        journal.warn(warning.with_help("for a site of your own, leave out --addresses learn and give --base-url"));
    }
    let options = Options {
        global_namespace_id: global_namespace_id.map(str::to_owned),
        // Learn has pages for these, which docfx hides by default.
        include_explicit_interface_implementations: is_for_learn,
        disable_default_filter: is_for_learn,
        ..Options::default()
    };
    let libraries = Vec::from_iter(loaded.libraries(&options).into_iter().map(Library::only_for_exclusions));
    let contexts = Context::all(&libraries, &options)?;
    Ok(then(&Plan::of_addresses(&loaded, &contexts)?))
}

/// Every namespace, type, member and group of overloads on the pages whose files `has_page` takes, page by page.
///
/// A target only borrows its text, so each becomes what `keep` makes of it at once.
pub(crate) fn of_plan<'a, T: Send>(
    plan: &'a Plan<'a>,
    locator: &impl Locator<'a>,
    has_page: impl Fn(&str) -> bool,
    keep: impl Fn(LinkTarget) -> T + Sync,
) -> Result<Vec<T>> {
    let (pages, mut all) = (Vec::from_iter(plan.ids().filter(|&page| has_page(plan.uid_and_file(page).1))), Vec::new());
    let worker = || {
        let (finder, keep) = (Finder::new(plan, locator), &keep);
        move |&page: &PageId| {
            let mut kept = Vec::new();
            finder.find(&[page], |target| kept.push(keep(target)));
            Ok(kept)
        }
    };
    parallel::in_order(&pages, worker, |mut kept| {
        all.append(&mut kept);
        Ok(())
    })?;
    Ok(all)
}

/// The pages in groups, so that in a map all the targets of a group come before those of the next.
///
/// Most groups are one page. But a nested type's UID lies among those of the members around it.
pub(crate) fn in_order(plan: &Plan) -> Vec<Vec<PageId>> {
    let mut pages = Vec::from_iter(plan.ids().map(|page| (plan.uid_and_file(page).0, page)));
    let order = maps::order_of(pages.iter().map(|&(uid, _)| uid));
    pages.sort_by(|a, b| order(a.0, b.0));
    let (mut groups, mut previous, mut open_type) = (Vec::<Vec<_>>::new(), None, None::<&str>);
    for (uid, page) in pages {
        // A member's UID is that of its type and a dot, and then anything.
        let is_within = |ty: &str| uid.strip_prefix(ty).is_some_and(|rest| rest.bytes().next() <= Some(b'.'));
        open_type = open_type.filter(|ty| is_within(ty));
        match groups.last_mut() {
            Some(group) if open_type.is_some() || previous == Some(uid) => group.push(page),
            _ => groups.push(vec![page]),
        }
        (previous, open_type) = (Some(uid), open_type.or(matches!(page, PageId::Type(_)).then_some(uid)));
    }
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups
}

/// One thread's way to the targets on pages. Their links are relative.
pub(crate) struct Finder<'f, 'a, L> {
    plan: &'a Plan<'a>,
    locator: &'f L,
    filters: Filters<'a>,
}

/// What a UID on a page is of.
enum Item<'f, 'a> {
    Namespace(&'a str),
    Type(&'f TypePage<'a>),
    Member(&'f TypePage<'a>, &'f Child<'a>, Extent),
}

impl<'f, 'a, L: Locator<'a>> Finder<'f, 'a, L> {
    pub(crate) fn new(plan: &'a Plan<'a>, locator: &'f L) -> Self {
        Self { plan, locator, filters: Filters::new(plan) }
    }

    /// In the order of a map. Those with one UID are in the order of their pages.
    pub(crate) fn find(&self, pages: &[PageId], mut found: impl FnMut(LinkTarget)) {
        self.filters.trim();
        let Self { plan, locator, filters } = self;
        let context = plan.context;
        let contents = Vec::from_iter(pages.iter().map(|&page| {
            let (uid, file) = plan.uid_and_file(page);
            let children = match page {
                PageId::Namespace(_) => Vec::new(),
                PageId::Type(index) => filters.unrelated_children(&plan.pages[index]),
            };
            (page, locator.page(uid, file), children)
        }));
        let mut items = Vec::with_capacity(contents.iter().map(|(.., children)| 1 + 2 * children.len()).sum());
        for (page, link, children) in &contents {
            self.list(*page, children, |uid, item| items.push((uid, link, item)));
        }
        let order = maps::order_of(items.iter().map(|(uid, ..)| &**uid));
        items.sort_by(|a, b| order(&a.0, &b.0));

        let names = plan.contexts.iter().map(MemberNames::new);
        let mut names =
            Vec::from_iter(names.map(|own| if L::READS_VISUAL_BASIC { own } else { own.in_csharp_alone() }));
        for (uid, link, item) in &items {
            match *item {
                Item::Namespace(name) => {
                    found(LinkTarget::new(uid, &["N:", uid].concat(), link, &namespace_names(name)))
                }
                Item::Type(page) => {
                    found(LinkTarget::new(
                        uid,
                        &["T:", uid].concat(),
                        link,
                        names[page.edition].of_type(page.listed.ty),
                    ));
                }
                Item::Member(page, child, extent) => {
                    let comment_id = match extent {
                        Extent::Signature => child.comment_id(context.ids),
                        Extent::Overloads => ["Overload:", &uid[..uid.len() - 1]].concat(),
                    };
                    let href = locator.member(page, link, uid, &child.member, extent);
                    let mut target =
                        LinkTarget::new(uid, &comment_id, &href, names[child.edition].of(&child.member, extent));
                    // A group that Visual Basic cannot name goes by its names in C#.
                    if extent == Extent::Overloads && target.visual_basic[0].is_empty() {
                        target.visual_basic = target.csharp;
                    }
                    found(target);
                }
            }
        }
    }

    fn list<'c>(&'c self, page: PageId, children: &'c [Child<'a>], mut add: impl FnMut(Cow<'c, str>, Item<'c, 'a>)) {
        let page = match page {
            PageId::Type(index) => &self.plan.pages[index],
            PageId::Namespace(index) => {
                let namespace = &self.plan.namespaces[index];
                return add(namespace.uid.into(), Item::Namespace(namespace.name));
            }
        };
        add(page.uid.as_str().into(), Item::Type(page));
        let mut groups = FxHashSet::with_capacity_and_hasher(children.len(), FxBuildHasher);
        for child @ Child { uid, member, .. } in children {
            if has_overloads(member) && groups.insert(member.as_compiled().name) {
                let uid = self.plan.context.ids.overloads(member) + "*";
                add(uid.into(), Item::Member(page, child, Extent::Overloads));
            }
            add(uid.into(), Item::Member(page, child, Extent::Signature));
        }
    }
}
