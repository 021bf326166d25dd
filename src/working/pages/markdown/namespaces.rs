//! The pages of namespaces, and the index of them.

use super::Writer;
use super::text::Page;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::Listing;
use crate::working::pages::walk::TypeGroup;

pub(crate) const INDEX_TITLE: &str = "API reference";

/// Whether the text is the title and a table, with nothing that a person added.
pub(crate) fn is_index(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.is_empty());
    lines.next().and_then(|line| line.strip_prefix("# ")) == Some(INDEX_TITLE)
        && lines.all(|line| line.starts_with("| "))
}

impl<'a> Writer<'_, 'a> {
    pub(crate) fn index(self) -> Vec<u8> {
        let mut page = Page::new(INDEX_TITLE, "", &[], None);
        self.namespaces(&mut page, &self.linker.addresses.plan.namespaces);
        page.finish()
    }

    pub(crate) fn namespace_page(self, namespace: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8> {
        let (Self { linker, texts }, uid) = (self, namespace.uid);
        let facts = Vec::from_iter(linker.availability_of_namespace(namespace).facts());
        let mut page = Page::new(&format!("Namespace {uid}"), &linker.addresses.anchor(uid), &facts, None);
        let comment = || linker.namespace_comment(namespace);
        texts.with(linker, uid, comment, |text| {
            page.blocks(&text.prose.summary);
            let inner = linker.inner_namespaces(namespace);
            if !inner.is_empty() {
                page.heading(2, "Namespaces");
                self.namespaces(&mut page, inner);
            }
            for (category, types) in types {
                page.heading(2, category.plural());
                page.overview(category.singular(), types, |page, (name, ty)| {
                    self.row(page, name, &ty.uid, &linker.type_listing(ty))
                });
            }
            page.examples_and_remarks(2, &text.prose);
            page.see_also(&text.prose);
        });
        page.finish()
    }

    fn namespaces(self, page: &mut Page, all: impl IntoIterator<Item = &'a NamespacePage<'a>>) {
        page.overview("Namespace", all, |page, own| {
            self.row(page, own.uid, own.uid, &self.linker.namespace_listing(own))
        });
    }

    fn row(self, page: &mut Page, name: &str, uid: &str, Listing { url, comment, status }: &Listing<'a>) {
        self.texts.with_summary(self.linker, uid, || comment, |summary| page.overview_row(name, url, status, summary));
    }
}
