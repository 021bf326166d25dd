//! Writes finished pages in parallel, with their table of contents. Markdown and API pages each supply a [`PageWriter`].

use std::collections::BTreeMap;

use super::page_toc;
use crate::base::diagnostics::counted;
use crate::base::output::Folder;
use crate::base::parallel::{self, Queue};
use crate::working::maps::Fetching;
use crate::working::pages::addresses::{Addresses, Conventions, MemberPage};
use crate::working::pages::linker::Linker;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{Fact, MemberSection, TypeSection};
use crate::working::pages::{Category, Context, PageId, Plan, TypePage, XrefMaps};
use crate::{Inputs, Result};

/// One format's way from sections to the bytes of a page.
pub(super) trait PageWriter {
    const CONVENTIONS: Conventions;

    /// What a type goes by in its title, in its namespace's list and in the table of contents.
    fn type_name(context: &Context, page: &TypePage) -> String;

    fn namespace_page<'a>(linker: &Linker<'a>, page: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8>;

    /// `members` are described on it, unless they have pages of their own.
    fn type_page<'a>(linker: &Linker<'a>, ty: &TypeSection<'a>, members: &[MemberSection<'_, 'a>]) -> Result<Vec<u8>>;

    fn member_page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Vec<u8>;

    /// Writes the list of all namespaces, if the format has one. Returns how many pages that was.
    fn write_index(_linker: &Linker, _folder: &Folder) -> Result<usize> {
        Ok(0)
    }
}

/// A namespace's types of one kind, each with its name, sorted by that.
pub(super) type TypeGroup<'a> = (Category, Vec<(String, &'a TypePage<'a>)>);

/// The page that the members of one name share.
pub(super) struct Overloads<'t, 'a> {
    pub(super) of: &'t TypeSection<'a>,
    pub(super) title: String,
    /// It ends in `*`.
    pub(super) uid: String,
    /// Their type, its namespace and its assemblies.
    pub(super) facts: Vec<Fact>,
    pub(super) members: &'t [&'t MemberSection<'t, 'a>],
}

/// Writes every page, and returns the summary.
pub(super) fn write<W: PageWriter>(plan: &Plan, inputs: &Inputs, folder: &Folder) -> Result<String> {
    let fetching = Fetching { offline: inputs.offline, ..Fetching::default() };
    let maps = XrefMaps::read(&plan.context.options.xref, &fetching, plan.context.model.journal())?;
    let addresses = Addresses::new(plan, W::CONVENTIONS, folder)?;
    folder.expect_files(addresses.page_count());
    let jobs = plan.in_working_order();
    let queue = Queue::new(&jobs);
    let member_counts = parallel::workers(|| {
        let (linker, mut members) = (Linker::new(&addresses, &maps), 0);
        queue.drain(|&job| {
            linker.trim();
            match job {
                PageId::Namespace(index) => {
                    let page = &plan.namespaces[index];
                    folder.write(&page.file, &W::namespace_page(&linker, page, &types_of::<W>(plan, page)))
                }
                PageId::Type(index) => {
                    write_type::<W>(&linker, &plan.pages[index], folder).map(|count| members += count)
                }
            }
        })?;
        Ok(members)
    })?;
    let pages = addresses.page_count() + W::write_index(&Linker::new(&addresses, &maps), folder)?;
    folder.write("toc.yml", &page_toc::render(&addresses, &|page| W::type_name(plan.context, page)))?;

    let (types, members) = (counted(plan.pages.len(), "type", "types"), member_counts.into_iter().sum());
    Ok(format!("{} ({types}, {})", counted(pages, "page", "pages"), counted(members, "member", "members")))
}

fn types_of<'a, W: PageWriter>(plan: &'a Plan<'a>, namespace: &NamespacePage) -> Vec<TypeGroup<'a>> {
    let mut groups = BTreeMap::<Category, Vec<_>>::new();
    for page in &plan.pages[namespace.types.clone()] {
        groups.entry(page.listed.ty.kind().into()).or_default().push((W::type_name(plan.context, page), page));
    }
    groups.values_mut().for_each(|group| group.sort_by(|a, b| a.0.cmp(&b.0)));
    groups.into_iter().collect()
}

/// Writes the type's own page, and those of its members if they have any. Returns how many members it has.
fn write_type<'a, W: PageWriter>(linker: &Linker<'a>, page: &'a TypePage<'a>, folder: &Folder) -> Result<usize> {
    let ty = linker.type_section(page)?;
    let members = linker.member_sections(&ty);
    folder.write(&page.file, &W::type_page(linker, &ty, &members)?)?;

    let own_page = |section: &MemberSection<'_, 'a>| linker.addresses.member_page(page, &section.child.member);
    let mut apart = Vec::from_iter(members.iter().filter(|section| own_page(section).is_some()));
    apart.sort_by_key(|section| section.child.member.as_compiled().name);
    for members in apart.chunk_by(|a, b| a.child.member.as_compiled().name == b.child.member.as_compiled().name) {
        let Some(MemberPage { title, category, file, .. }) = own_page(members[0]) else { continue };
        let owner = vec![linker.short_type(&page.listed.ty.as_ty())];
        let overloads = Overloads {
            of: &ty,
            title: [category.singular(), " ", title].concat(),
            uid: linker.filter.context.ids.overloads(&members[0].child.member) + "*",
            facts: [Fact { label: "Type", phrases: owner }].into_iter().chain(linker.whereabouts(page)).collect(),
            members,
        };
        folder.write(file, &W::member_page(linker, &overloads))?;
    }
    Ok(ty.children.len())
}
