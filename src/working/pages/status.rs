//! What a page says of an item that is obsolete, experimental, or not there for everyone.

use super::availability::Availability;
use crate::describing::comments::commonmark::escape;
use crate::describing::comments::prose::is_absolute;
use crate::describing::names;
use crate::reading::model::{DiagnosticId, Experimental, Obsolete};

/// Why to think twice before using an item. No filter of attributes hides this.
#[derive(Default)]
pub(crate) struct Status {
    pub(crate) obsolete: Option<Obsolete>,
    pub(crate) experimental: Option<Experimental>,
    pub(crate) availability: Availability,
}

impl Status {
    pub(crate) fn cautions(&self) -> impl Iterator<Item = Caution<'_>> {
        self.obsolete.iter().map(Caution::from).chain(self.experimental.iter().map(Caution::from))
    }
}

/// One thing that a status warns of. All but the label can be empty.
pub(crate) struct Caution<'s> {
    pub(crate) label: &'static str,
    /// It may lack its full stop.
    pub(crate) message: &'s str,
    /// A sentence on what the compiler makes of a use.
    pub(crate) consequence: &'static str,
    /// The ID under which the compiler reports a use, and where that is explained.
    pub(crate) diagnostic: Option<(&'s str, Option<&'s str>)>,
}

impl<'s> From<&'s Obsolete> for Caution<'s> {
    fn from(Obsolete { message, is_error, diagnostic }: &'s Obsolete) -> Self {
        let consequence = if *is_error { "Using it is an error." } else { "" };
        Self { label: "Obsolete", message: message.trim(), consequence, diagnostic: diagnostic.as_ref().map(linked) }
    }
}

impl<'s> From<&'s Experimental> for Caution<'s> {
    fn from(Experimental { message, diagnostic }: &'s Experimental) -> Self {
        let message = if message.is_empty() { "A later version may change or remove it." } else { message.trim() };
        Self { label: "Experimental", message, consequence: "", diagnostic: diagnostic.as_ref().map(linked) }
    }
}

fn linked(DiagnosticId { id, url }: &DiagnosticId) -> (&str, Option<&str>) {
    (id, url.as_deref().filter(|url| is_absolute(url)))
}

impl Caution<'_> {
    /// Whether the attribute has no more to say than that it is there.
    pub(crate) fn is_bare(&self) -> bool {
        self.message.is_empty() && self.consequence.is_empty() && self.diagnostic.is_none()
    }

    /// All but the label.
    pub(crate) fn markdown(&self) -> String {
        let sentence = names::text(|out| {
            escape::text(out, self.message);
            escape::line_start(out, 0);
            out.push_str(if out.ends_with(char::is_alphanumeric) { "." } else { "" });
        });
        let diagnostic = names::text(|out| {
            let Some((id, url)) = self.diagnostic else { return };
            out.push('(');
            match url {
                Some(url) => escape::link(out, id, url),
                None => escape::text(out, id),
            }
            out.push(')');
        });
        Vec::from_iter([&sentence, self.consequence, &diagnostic].into_iter().filter(|part| !part.is_empty())).join(" ")
    }
}
