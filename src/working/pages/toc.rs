//! The table of contents of finished pages: namespaces, their types, and the members that have pages.

use super::addresses::Addresses;
use super::namespaces::NamespacePage;
use super::walk::TypeNaming;
use super::{Category, Plan, TypePage};
use crate::working::docset::CategoryLayout;

/// An entry, with those below it.
pub(crate) struct TocEntry<'p> {
    pub(crate) name: String,
    /// The label of a category has none.
    pub(crate) file: Option<&'p str>,
    pub(crate) children: Vec<TocEntry<'p>>,
}

/// As `docfx build` shows metadata: the types of each namespace in the order of their UIDs.
pub(crate) fn by_uid<'p>(plan: &'p Plan, name: TypeNaming) -> Vec<TocEntry<'p>> {
    let entry =
        |page: &'p TypePage| TocEntry { name: name(plan.context, page), file: Some(&page.file), children: Vec::new() };
    tree(plan, &|namespace| plan.pages[namespace.types.clone()].iter().map(entry).collect())
}

/// As Markdown pages and API pages have it: types by kind and name, and so their members if it `lists_members`.
pub(crate) fn by_category<'p>(addresses: &'p Addresses, name: TypeNaming, lists_members: bool) -> Vec<TocEntry<'p>> {
    let plan = addresses.plan;
    let layout = plan.context.options.category_layout;
    let entry = |page| {
        let members = addresses.member_pages(page).iter().filter(|_| lists_members);
        let members = members.map(|own| {
            (own.category, TocEntry { name: own.title.clone(), file: Some(&own.file), children: Vec::new() })
        });
        let children = grouped(layout, members.collect());
        (page.listed.ty.kind().into(), TocEntry { name: name(plan.context, page), file: Some(&page.file), children })
    };
    tree(plan, &|namespace| grouped(layout, plan.pages[namespace.types.clone()].iter().map(entry).collect()))
}

/// Gives the entries for the types of a namespace.
type Types<'t, 'p> = &'t dyn Fn(&NamespacePage) -> Vec<TocEntry<'p>>;

fn tree<'p>(plan: &'p Plan, types: Types<'_, 'p>) -> Vec<TocEntry<'p>> {
    plan.namespaces.iter().filter(|page| page.parent.is_none()).map(|page| namespace(plan, page, types)).collect()
}

fn namespace<'p>(plan: &'p Plan, page: &'p NamespacePage, types: Types<'_, 'p>) -> TocEntry<'p> {
    let parent_length = page.parent.map_or(0, |parent| plan.namespaces[parent].uid.len() + 1);
    let inner = page.namespaces.iter().map(|&child| namespace(plan, &plan.namespaces[child], types));
    TocEntry {
        name: page.uid.get(parent_length..).unwrap_or_default().to_owned(),
        file: Some(&page.file),
        children: inner.chain(types(page)).collect(),
    }
}

fn grouped(layout: CategoryLayout, mut entries: Vec<(Category, TocEntry)>) -> Vec<TocEntry> {
    entries.sort_by(|a, b| (a.0, &a.1.name).cmp(&(b.0, &b.1.name)));
    let (mut all, mut previous) = (Vec::new(), None);
    for (category, entry) in entries {
        if previous.replace(category) != Some(category) && layout != CategoryLayout::None {
            all.push(TocEntry { name: category.plural().to_owned(), file: None, children: Vec::new() });
        }
        match all.last_mut() {
            Some(label) if layout == CategoryLayout::Nested => label.children.push(entry),
            _ => all.push(entry),
        }
    }
    all
}
