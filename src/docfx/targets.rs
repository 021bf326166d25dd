//! What the site that `docfx build` makes can be linked to, for an xref map.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::filter::Filter;
use super::head::{Names, member_names, type_names};
use super::links::html_page;
use super::site::{Context, Site, TypePage};
use super::{Options, page};
use crate::anchor::anchor;
use crate::comments::Library;
use crate::input::Journal;
use crate::model::MemberKind;
use crate::names::Extent;
use crate::parallel::{self, Queue};
use crate::{Inputs, Result, assemblies};

pub(crate) struct LinkTarget {
    pub(crate) uid: String,
    pub(crate) comment_id: String,
    pub(crate) href: String,
    /// `name`, `nameWithType` and `fullName`, in C# and then in Visual Basic.
    pub(crate) names: Names,
}

/// Every namespace, type, member and group of overloads that docfx's default options give an item, sorted by UID.
pub(crate) fn link_targets(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Vec<LinkTarget>> {
    let (model, options) = (assemblies::open(inputs, journal)?, Options::default());
    let library = Library::new(&model);
    let context = Context::new(&model, &library, &options)?;
    let site = Site::plan(&context, None)?;
    let queue = Queue::new(&site.pages);
    let of_types = parallel::workers(|| {
        let (filter, mut targets) = (Filter::new(&context), Vec::new());
        queue.drain(|page| add_page(&site, &filter, page, &mut targets))?;
        Ok(targets)
    })?;
    let of_namespaces = site.namespaces.iter().map(|page| LinkTarget {
        uid: page.uid.to_owned(),
        comment_id: format!("N:{}", page.uid),
        href: html_page(&page.file),
        names: [(); 2].map(|()| [(); 3].map(|()| page.name.to_owned())),
    });
    let mut targets: Vec<_> = of_namespaces.chain(of_types.into_iter().flatten()).collect();
    targets.sort_by(|a, b| (&a.uid, &a.href).cmp(&(&b.uid, &b.href)));
    Ok(targets)
}

fn add_page<'a>(
    site: &Site<'a>,
    filter: &Filter<'a>,
    page: &TypePage<'a>,
    targets: &mut Vec<LinkTarget>,
) -> Result<()> {
    filter.reader.trim();
    let (ids, href) = (site.context.ids, html_page(&page.file));
    let names = type_names(site, page.listed.ty);
    targets.push(LinkTarget {
        uid: page.uid.clone(),
        comment_id: format!("T:{}", page.uid),
        href: href.clone(),
        names,
    });
    let mut add = |uid: String, comment_id, names| {
        targets.push(LinkTarget { href: format!("{href}#{}", anchor(&uid)), uid, comment_id, names })
    };
    let mut groups = FxHashSet::default();
    for child in page::children(filter, &page.listed)? {
        let member = &child.member;
        add(child.uid, ids.member_comment(member), member_names(site, member, Extent::Signature));
        if !matches!(member.kind, MemberKind::Field | MemberKind::Event) && groups.insert(member.name) {
            let id = ids.overloads(member);
            // A group that Visual Basic cannot name goes by its names in C#.
            let [csharp, visual_basic] = member_names(site, member, Extent::Overloads);
            let visual_basic = if visual_basic[0].is_empty() { csharp.clone() } else { visual_basic };
            add(format!("{id}*"), format!("Overload:{id}"), [csharp, visual_basic]);
        }
    }
    Ok(())
}
