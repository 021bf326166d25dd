//! Tells a table of contents that a person wrote from one that docfx or dllmeta did.

use crate::base::emit::fields;
use crate::base::output::Folder;
use crate::working::pages::anchors;

/// The keys that generators write.
const KEYS: [&str; 6] = ["items", "uid", "name", "type", "href", "memberLayout"];

/// Has a table of contents that no generator wrote kept, should the run replace or remove it.
pub(super) fn keep_handwritten(folder: &Folder) {
    folder.keep_handwork("toc.yml", |text, is_ours| is_generated("toc.yml", &String::from_utf8_lossy(text), is_ours));
    folder.keep_handwork("toc.json", |text, is_ours| is_generated("toc.json", &String::from_utf8_lossy(text), is_ours));
}

/// Generators write a key a line and no comment. They name the layout, or else link to pages, and only to their own.
pub(super) fn is_generated(name: &str, text: &str, is_ours: &dyn Fn(&str) -> bool) -> bool {
    let mut fields = fields(text).peekable();
    if name.ends_with(".yml") && fields.next() != Some(("### YamlMime", "TableOfContent")) {
        return false;
    }
    // That of a run with no page is empty.
    let mut has_mark = fields.peek().is_none();
    let is_all_generated = fields.all(|(key, value)| {
        has_mark |= matches!(key, "memberLayout" | "href");
        KEYS.contains(&key) && (key != "href" || is_ours(&anchors::linked_file(value)))
    });
    is_all_generated && has_mark
}
