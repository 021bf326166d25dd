//! What the search knows of namespaces, types and members.

use super::catalog::Planned;
use super::groups::Group;
use crate::describing::comments::plain;
use crate::describing::comments::prose::{Block, first_sentence};
use crate::jobs::site::search::{Member, Symbol};
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::TypeSection;
use crate::working::pages::texts::Texts;
use crate::working::pages::{Category, markdown};

/// The first sentence, as plain text.
pub(super) fn sentence(summary: &[Block]) -> String {
    plain::lines(&first_sentence(summary)).into_iter().next().unwrap_or_default()
}

pub(super) fn of_namespace(planned: &Planned, texts: &Texts, page: &NamespacePage) -> Symbol {
    let (link, summary) = (planned.link(&page.file), sentence(texts.summary(page.uid)));
    Symbol { name: page.uid.to_owned(), kind: "Namespace", link, summary, ..Symbol::default() }
}

/// Without its members.
pub(super) fn of_type(planned: &Planned, texts: &Texts, TypeSection { page, status, .. }: &TypeSection) -> Symbol {
    let (context, ty) = (planned.addresses.plan.context, page.listed.ty);
    Symbol {
        name: markdown::type_name(context, page),
        namespace: context.ids.namespace(ty.namespace()).to_owned(),
        kind: Category::from(ty.kind()).singular(),
        link: planned.link(&page.file),
        summary: sentence(texts.summary(&page.uid)),
        is_obsolete: status.obsolete.is_some(),
        members: Vec::new(),
    }
}

pub(super) fn of_group(texts: &Texts, group: &Group, link: String) -> Member {
    Member {
        name: group.name.clone(),
        kind: group.first().category.singular(),
        link,
        summary: sentence(group.summary(texts)),
        is_obsolete: group.obsolete_count() == group.members.len(),
    }
}
