//! Tells a table of contents that a person wrote from one that docfx or dllmeta did.

use crate::base::output::Folder;

/// The keys that generators write.
const KEYS: [&str; 6] = ["items", "uid", "name", "type", "href", "memberLayout"];

/// Has a table of contents that no generator wrote kept, should the run replace or remove it.
pub(super) fn keep_handwritten(folder: &Folder) {
    folder.keep_handwork("toc.yml", |content, is_ours| {
        let text = String::from_utf8_lossy(content);
        let body = text.trim_start_matches('\u{feff}').strip_prefix("### YamlMime:TableOfContent");
        body.is_some_and(|body| is_generated(body, is_ours))
    });
    folder.keep_handwork("toc.json", |content, is_ours| is_generated(&String::from_utf8_lossy(content), is_ours));
}

/// Generators write a key a line and no comment. They name the layout, or else link to pages, and only to their own.
fn is_generated(text: &str, is_ours: &dyn Fn(&str) -> bool) -> bool {
    let bare = |text| str::trim_matches(text, [' ', '-', '"', '\'', ',', '{', '}', '[', ']']);
    let mut has_mark = false;
    let is_all_generated = text.lines().map(bare).filter(|line| !line.is_empty()).all(|line| {
        let Some((key, value)) = line.split_once(':').map(|(key, value)| (bare(key), bare(value))) else {
            return false;
        };
        has_mark |= matches!(key, "memberLayout" | "href");
        KEYS.contains(&key) && (key != "href" || is_ours(value))
    });
    is_all_generated && has_mark
}
