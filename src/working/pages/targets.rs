//! What can be linked to on the site that `docfx build` makes, or on Microsoft Learn, for an xref map.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::anchors::{self, html_page};
use super::contents::{self, Child, has_overloads};
use super::filter::Filter;
use super::titles::{MemberNames, Names, namespace_names, type_names};
use super::{Context, Plan, TypePage, learn};
use crate::base::input::Journal;
use crate::base::parallel::{self, Queue};
use crate::describing::comments::Library;
use crate::describing::names::Extent;
use crate::reading::model::Member;
use crate::working::docset::Options;
use crate::working::open;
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

/// Every namespace, type, member and group of overloads that the site has, page by page. The links are relative.
///
/// A target only borrows its text, so each becomes what `keep` makes of it at once.
pub(crate) fn link_targets<T: Send>(
    inputs: &Inputs,
    global_namespace_id: Option<&str>,
    addresses: Addresses,
    journal: &Arc<Journal>,
    keep: impl Fn(LinkTarget) -> T + Sync,
) -> Result<Vec<T>> {
    let (model, builds) = open::model(inputs, journal)?;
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
    let library = Library::new(&model, &builds);
    let context = Context::new(&model, &library, &options)?;
    of_plan(&Plan::new(&context, None)?, &addresses, |_| true, keep)
}

/// As [`link_targets`], for the pages of a plan whose files `has_page` takes.
pub(crate) fn of_plan<'a, T: Send>(
    plan: &Plan<'a>,
    locator: &impl Locator<'a>,
    has_page: impl Fn(&str) -> bool,
    keep: impl Fn(LinkTarget) -> T + Sync,
) -> Result<Vec<T>> {
    let pages: Vec<_> = plan.pages.iter().filter(|page| has_page(&page.file)).enumerate().collect();
    let queue = Queue::new(&pages);
    let by_worker = parallel::workers(|| {
        let (filter, mut done) = (Filter::new(plan.context), Vec::new());
        queue.drain(|&(position, page)| {
            let mut kept = Vec::new();
            of_page(plan, &filter, page, locator, |target| kept.push(keep(target)));
            done.push((position, kept));
            Ok(())
        })?;
        Ok(done)
    })?;
    let mut of_types: Vec<_> = by_worker.into_iter().flatten().collect();
    of_types.sort_unstable_by_key(|&(position, _)| position);
    let of_namespaces = plan.namespaces.iter().filter(|page| has_page(&page.file)).map(|page| {
        let href = locator.page(page.uid, &page.file);
        keep(LinkTarget::new(page.uid, &["N:", page.uid].concat(), &href, &namespace_names(page.name)))
    });
    let mut all: Vec<_> = of_namespaces.collect();
    all.reserve_exact(of_types.iter().map(|(_, kept)| kept.len()).sum());
    all.extend(of_types.into_iter().flat_map(|(_, kept)| kept));
    Ok(all)
}

/// In the order of their UIDs, in which the whole map is then sorted at little cost.
fn of_page<'a, L: Locator<'a>>(
    plan: &Plan<'a>,
    filter: &Filter<'a>,
    page: &TypePage<'a>,
    locator: &L,
    mut found: impl FnMut(LinkTarget),
) {
    filter.reader.trim();
    let (ids, file) = (plan.context.ids, locator.page(&page.uid, &page.file));
    found(LinkTarget::new(&page.uid, &["T:", &page.uid].concat(), &file, &type_names(plan.context, page.listed.ty)));

    let children = contents::unrelated_children(filter, &page.listed);
    let (mut items, mut groups) = (Vec::new(), FxHashSet::default());
    for Child { uid, member, .. } in children {
        if has_overloads(&member) && groups.insert(member.as_compiled().name) {
            items.push((ids.overloads(&member) + "*", Arc::clone(&member), Extent::Overloads));
        }
        items.push((uid, member, Extent::Signature));
    }
    items.sort_by(|a, b| a.0.cmp(&b.0));

    let names = MemberNames::new(plan.context);
    let mut names = if L::READS_VISUAL_BASIC { names } else { names.in_csharp_alone() };
    for (uid, member, extent) in &items {
        let comment_id = match extent {
            Extent::Signature => ids.member_comment(member),
            Extent::Overloads => ["Overload:", &uid[..uid.len() - 1]].concat(),
        };
        let href = locator.member(page, &file, uid, member, *extent);
        let mut target = LinkTarget::new(uid, &comment_id, &href, names.of(member, *extent));
        // A group that Visual Basic cannot name goes by its names in C#.
        if *extent == Extent::Overloads && target.visual_basic[0].is_empty() {
            target.visual_basic = target.csharp;
        }
        found(target);
    }
}
