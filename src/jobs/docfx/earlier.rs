//! Tells the pages of an earlier run where there is no ledger, as in a fresh clone.
//!
//! A page is ours if it begins as ours do and a generated table of contents lists it. Either alone could be true of a
//! person's file: a copy of a page, or a guide that was added to the table.

use std::cell::LazyCell;
use std::collections::HashSet;

use super::toc;
use crate::base::emit::fields;
use crate::base::output::{Unclaimed, safe_names};
use crate::working::pages::{anchors, markdown};

const TABLES: [(&str, &str); 2] = [("toc.yml", ".yml"), ("toc.json", ".json")];
const MANIFEST: &str = ".manifest";

/// Where several entries share the folder, its table lists only the last one's pages. A page that is named after its
/// item then counts without that.
pub(super) fn files(folder: &Unclaimed, is_shared: bool) -> Vec<String> {
    // Only the final line break tells our manifest from docfx's, whose pages are not ours to remove.
    let is_of_docfx = || folder.text_of(MANIFEST).is_some_and(|manifest| !manifest.ends_with('\n'));
    let listed = LazyCell::new(|| (!is_of_docfx()).then(|| listed(folder)).filter(|listed| !listed.is_empty()));
    let is_ours = |name: &String| {
        let Some(start) = folder.start_of_leftover(name) else { return false };
        let Some(listed) = &*listed else { return false };
        match name.as_str() {
            MANIFEST => fields(&start).next().is_some_and(|(_, page)| listed.contains(page)),
            "index.md" if markdown::is_index(&start) => true,
            "toc.yml" | "toc.json" => listed.contains(name),
            _ => anchor_of(&start).is_some_and(|own| listed.contains(name) || is_shared && is_named_after(name, &own)),
        }
    };
    folder.names_in("").filter(is_ours).collect()
}

/// The generated tables of contents, and the files that they lead to.
fn listed(folder: &Unclaimed) -> HashSet<String> {
    let mut names = HashSet::new();
    for (table, extension) in TABLES {
        let Some(text) = folder.text_of(table).filter(|text| toc::is_generated(table, text, &|_| true)) else {
            continue;
        };
        let values = |wanted| fields(&text).filter(move |(key, _)| *key == wanted).map(|(_, value)| value);
        let stems: Vec<_> = values("uid").map(|uid| uid.replace('`', "-")).collect();
        names.extend([false, true].into_iter().flat_map(|folds| safe_names(&stems, extension, &[table], folds)));
        names.extend(values("href").map(anchors::linked_file).chain([table.to_owned()]));
    }
    names
}

/// That of the item which a page is about, if it begins as a generated page of any format does.
fn anchor_of(start: &str) -> Option<String> {
    let mut lines = start.lines();
    if let (Some(title), Some(""), Some(third)) = (lines.next(), lines.next(), lines.next()) {
        let (anchor, rest) = third.strip_prefix("<a id=\"")?.split_once("\"></a>")?;
        let has_facts = rest.starts_with("Namespace: ") || rest.starts_with("Type: ") || rest.starts_with("Assembl");
        return (title.starts_with("# Namespace ") || title.starts_with("# ") && has_facts).then(|| anchor.to_owned());
    }
    let is_head = |key: &str| matches!(key, "### YamlMime" | "items");
    let is_api_page = start.starts_with("### YamlMime:ApiPage");
    let mut fields = fields(start).skip_while(|&(key, _)| if is_api_page { key != "uid" } else { is_head(key) });
    let (("uid", uid), ("commentId", comment_id)) = (fields.next()?, fields.next()?) else { return None };
    (comment_id.split_once(':')?.1 == uid.trim_end_matches('*')).then(|| anchors::on_page(uid))
}

/// Names that differ only in case are numbered after a `~`.
fn is_named_after(file: &str, anchor: &str) -> bool {
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let stem = stem.split('~').next().unwrap_or(stem);
    anchors::on_page(stem).trim_end_matches('_') == anchor.trim_end_matches('_')
}
