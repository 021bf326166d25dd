//! The pages of namespaces, and the index of them.

use super::prose;
use super::text::Page;
use crate::jobs::docfx::page_writer::TypeGroup;
use crate::working::pages::anchors;
use crate::working::pages::linker::Linker;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::Listing;

const INDEX_TITLE: &str = "API reference";

pub(super) fn index(linker: &Linker) -> Page {
    let mut page = Page::new(INDEX_TITLE, "", &[], None);
    namespaces(&mut page, linker, &linker.addresses.plan.namespaces);
    page
}

/// Whether the text is the title and a table, with nothing that a person added.
pub(crate) fn is_index(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.is_empty());
    lines.next().and_then(|line| line.strip_prefix("# ")) == Some(INDEX_TITLE)
        && lines.all(|line| line.starts_with("| "))
}

pub(super) fn page<'a>(linker: &Linker<'a>, namespace: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Page {
    let comment = linker.namespace_comment(namespace);
    let prose = prose::of(linker, &comment);
    let mut page = Page::new(&format!("Namespace {}", namespace.uid), &anchors::on_page(namespace.uid), &[], None);
    page.blocks(&prose.summary);
    let inner = linker.inner_namespaces(namespace);
    if !inner.is_empty() {
        page.heading(2, "Namespaces");
        namespaces(&mut page, linker, inner);
    }
    for (category, types) in types {
        page.heading(2, category.plural());
        page.overview(category.singular(), types, |page, (name, ty)| row(page, linker, name, &linker.type_listing(ty)));
    }
    page.examples_and_remarks(2, &prose);
    page.see_also(&prose);
    page
}

fn namespaces<'a>(page: &mut Page, linker: &Linker<'a>, all: impl IntoIterator<Item = &'a NamespacePage<'a>>) {
    page.overview("Namespace", all, |page, own| row(page, linker, own.uid, &linker.namespace_listing(own)));
}

fn row<'a>(page: &mut Page, linker: &Linker<'a>, name: &str, Listing { url, comment, status }: &Listing<'a>) {
    page.overview_row(name, url, status, &prose::summary(linker, comment));
}
