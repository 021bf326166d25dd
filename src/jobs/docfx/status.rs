//! What a page says of an item that is obsolete or experimental. Both kinds of page take it as Markdown.

use crate::describing::comments::commonmark::escape;
use crate::describing::comments::prose::is_absolute;
use crate::describing::names;
use crate::reading::model::{DiagnosticId, Experimental, Obsolete};

/// Empty if the attribute has no more to say than that it is there.
pub(super) fn obsolete(obsolete: &Obsolete) -> String {
    let error = if obsolete.is_error { "Using it is an error." } else { "" };
    let parts = [&sentence(&obsolete.message), error, &diagnostic(obsolete.diagnostic.as_ref())];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(" ")
}

pub(super) fn experimental(Experimental { message, diagnostic: id }: &Experimental) -> String {
    let message = sentence(if message.is_empty() { "A later version may change or remove it." } else { message });
    [message, diagnostic(id.as_ref())].join(" ").trim().to_owned()
}

fn sentence(message: &str) -> String {
    names::text(|out| {
        escape::text(out, message.trim());
        escape::line_start(out, 0);
        out.push_str(if out.ends_with(char::is_alphanumeric) { "." } else { "" });
    })
}

fn diagnostic(diagnostic: Option<&DiagnosticId>) -> String {
    let Some(DiagnosticId { id, url }) = diagnostic else { return String::new() };
    names::text(|out| {
        out.push('(');
        match url.as_deref().filter(|url| is_absolute(url)) {
            Some(url) => escape::link(out, id, url),
            None => escape::text(out, id),
        }
        out.push(')');
    })
}
