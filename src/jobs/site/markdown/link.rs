//! A link as it was written, and as the page has it.

use super::Resolver;
use crate::Place;
use crate::working::maps::Reference;

/// A link as the author wrote it.
pub(super) struct Link {
    pub(super) place: Place,
    pub(super) kind: LinkKind,
}

pub(super) enum LinkKind {
    Url(String),
    Xref(Xref),
}

pub(super) struct Xref {
    /// The UID with its query and fragment.
    pub(super) target: String,
    /// What to show if there is no such UID.
    pub(super) fallback: String,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// `<xref:uid>`, or a link to `xref:uid`.
    Address,
    /// `<xref href="uid">`
    Element,
    /// `@uid`, which may be no reference at all.
    Mention,
}

/// A link as the page has it.
pub(super) struct Resolved {
    pub(super) href: Option<String>,
    pub(super) name: String,
    /// It is shown as a reference that leads nowhere.
    pub(super) is_broken: bool,
}

impl Link {
    pub(super) fn resolve(&self, resolver: &dyn Resolver) -> Resolved {
        match &self.kind {
            LinkKind::Url(url) => {
                Resolved { href: Some(resolver.href(url, &self.place)), name: String::new(), is_broken: false }
            }
            LinkKind::Xref(xref) => xref.resolve(resolver, &self.place),
        }
    }
}

impl Xref {
    fn resolve(&self, resolver: &dyn Resolver, place: &Place) -> Resolved {
        // The UID of an explicit implementation has `#` in it.
        let with_hashes = self.target.contains('#').then(|| Reference::without_bookmark(&self.target));
        let reference = with_hashes
            .filter(|whole| resolver.is_listed(&whole.uid))
            .unwrap_or_else(|| Reference::parse(&self.target));
        let is_required = self.form != Form::Mention;
        let Some(target) = resolver.xref(&reference.uid, is_required.then_some(place)) else {
            return Resolved { href: None, name: self.fallback.clone(), is_broken: is_required };
        };
        reference.bookmark.iter().for_each(|anchor| resolver.check_anchor(&reference.uid, anchor, place));
        let href = (!target.link.is_empty()).then(|| reference.added_to(&target.link));
        let shown = match reference.display_property.as_deref() {
            Some("fullName") => target.full_name,
            // Readers of docfx's page saw the whole UID as prose. It gains a link, and loses no word.
            _ if self.form != Form::Address && !resolver.is_listed(&reference.uid) => target.full_name,
            Some("nameWithType") => target.name_with_type,
            _ => String::new(),
        };
        let names = [reference.text.unwrap_or_default(), shown, target.name, reference.uid];
        let name = names.into_iter().find(|name| !name.is_empty()).unwrap_or_default();
        Resolved { is_broken: href.is_none(), href, name }
    }
}
