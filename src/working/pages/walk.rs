//! Goes through the finished pages of a plan, in parallel. What is written of each is the format's choice.

use std::collections::BTreeMap;

use super::addresses::{Addresses, MemberPage};
use super::linker::{Linker, OtherPages};
use super::namespaces::NamespacePage;
use super::sections::{Fact, MemberSection, TypeSection};
use super::{Category, Context, PageId, Plan, TypePage};
use crate::Result;
use crate::base::parallel::{self, Queue};

/// What a type goes by in its title, in its namespace's list and in the table of contents.
pub(crate) type TypeNaming = fn(&Context, &TypePage) -> String;

/// A namespace's types of one kind, each with its name, sorted by that.
pub(crate) type TypeGroup<'a> = (Category, Vec<(String, &'a TypePage<'a>)>);

/// The page that the members of one name share.
pub(crate) struct Overloads<'t, 'a> {
    pub(crate) of: &'t TypeSection<'a>,
    pub(crate) page: &'t MemberPage<'a>,
    /// With the kind of member.
    pub(crate) title: String,
    /// It ends in `*`.
    pub(crate) uid: String,
    /// Their type, its namespace and its assemblies.
    pub(crate) facts: Vec<Fact>,
    pub(crate) members: &'t [&'t MemberSection<'t, 'a>],
}

/// Has `write` take each namespace and type, with its thread's linker. Returns what it gave, in the order of the site.
pub(crate) fn pages<'a, T: Send>(
    addresses: &'a Addresses<'a>,
    others: &'a dyn OtherPages,
    write: impl Fn(&Linker<'a>, PageId) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let jobs = addresses.plan.in_working_order();
    let queue = Queue::new(&jobs);
    let by_worker = parallel::workers(|| {
        let (linker, mut done) = (Linker::new(addresses, others), Vec::new());
        let mut write_page = |&job: &PageId| {
            linker.trim();
            write(&linker, job).map(|written| done.push((job, written)))
        };
        queue.drain(|run| run.iter().try_for_each(&mut write_page))?;
        Ok(done)
    })?;
    let mut done = Vec::from_iter(by_worker.into_iter().flatten());
    done.sort_unstable_by_key(|&(job, _)| job);
    Ok(done.into_iter().map(|(_, written)| written).collect())
}

pub(crate) fn types_of<'a>(plan: &'a Plan<'a>, namespace: &NamespacePage, name: TypeNaming) -> Vec<TypeGroup<'a>> {
    let mut groups = BTreeMap::<Category, Vec<_>>::new();
    for page in &plan.pages[namespace.types.clone()] {
        groups.entry(page.listed.ty.kind().into()).or_default().push((name(plan.context, page), page));
    }
    groups.values_mut().for_each(|group| group.sort_by(|a, b| a.0.cmp(&b.0)));
    groups.into_iter().collect()
}

/// Has `write` take each page that some of a type's `members` have of their own.
pub(crate) fn member_pages<'a>(
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    members: &[MemberSection<'_, 'a>],
    mut write: impl FnMut(&Overloads<'_, 'a>) -> Result<()>,
) -> Result<()> {
    let own_page = |section: &MemberSection<'_, 'a>| linker.addresses.member_page(of.page, &section.child.member);
    let mut apart = Vec::from_iter(members.iter().filter(|section| own_page(section).is_some()));
    apart.sort_by_key(|section| section.child.member.as_compiled().name);
    for members in apart.chunk_by(|a, b| a.child.member.as_compiled().name == b.child.member.as_compiled().name) {
        let Some(page) = own_page(members[0]) else { continue };
        let owner = vec![linker.short_type(&of.page.listed.ty.as_ty())];
        write(&Overloads {
            of,
            page,
            title: [page.category.singular(), " ", &page.title].concat(),
            uid: linker.context.ids.overloads(&members[0].child.member) + "*",
            facts: [Fact { label: "Type", phrases: owner }].into_iter().chain(linker.whereabouts(of)).collect(),
            members,
        })?;
    }
    Ok(())
}
