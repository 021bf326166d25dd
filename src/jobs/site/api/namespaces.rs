//! The page of a namespace, and the index of them.

use super::article::{Article, Scope, badges};
use crate::working::pages::markdown::INDEX_TITLE;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::Listing;
use crate::working::pages::walk::TypeGroup;

/// Each with its UID.
type Listings<'l, 'a> = [(&'l str, Listing<'a>)];

impl<'a> Article<'_, 'a> {
    pub(super) fn index(&mut self, namespaces: &Listings) {
        self.html.tags(["<h1>", INDEX_TITLE, "</h1>\n"]);
        self.namespaces(namespaces);
    }

    /// `of_types` has a listing for each of `types`, in their order.
    pub(super) fn namespace_page(
        &mut self,
        page: &NamespacePage<'a>,
        inner: &Listings,
        types: &[TypeGroup<'a>],
        of_types: &Listings,
    ) {
        let (anchor, text) = (self.linker.addresses.anchor(page.uid), self.texts.0.get(page.uid));
        self.title(&anchor, "Namespace", page.uid);
        self.facts(&Vec::from_iter(self.linker.availability_of_namespace(page).facts()), None);
        self.html.blocks(self.texts.summary(page.uid));
        if !inner.is_empty() {
            self.heading("namespaces", "Namespaces");
            self.namespaces(inner);
        }
        let mut listings = of_types.iter();
        for (category, types) in types {
            self.heading(&category.plural().to_lowercase(), category.plural());
            self.overview(category.singular(), |article| {
                types.iter().zip(&mut listings).for_each(|((name, _), listing)| article.listing(name, listing));
            });
        }
        if let Some(text) = text {
            self.remarks_and_examples(Scope::Page, &anchor, &text.prose);
            self.see_also(Scope::Page, &text.prose);
        }
    }

    fn namespaces(&mut self, listings: &Listings) {
        self.overview("Namespace", |article| listings.iter().for_each(|listing| article.listing(listing.0, listing)));
    }

    fn listing(&mut self, name: &str, (uid, Listing { url, status, .. }): &(&str, Listing)) {
        self.row(name, url, |html| badges(html, status), self.texts.summary(uid));
    }
}
