//! Footnotes, which are numbered as they are referred to, and come last.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::Writer;
use crate::jobs::site::markdown::Document;
use crate::jobs::site::markdown::draft::{Draft, Position};

/// The number of a file, and a label of it in lower case.
type Key = (usize, String);

#[derive(Default)]
pub(super) struct Footnotes {
    files: usize,
    references: usize,
    texts: FxHashMap<Key, Draft>,
    /// Each note's position in `used`.
    positions: FxHashMap<Key, usize>,
    /// With the numbers of the references to it.
    used: Vec<(Key, Vec<usize>)>,
}

impl Footnotes {
    pub(super) fn next_file(&mut self) -> usize {
        self.files += 1;
        self.files
    }

    /// Appends the notes that something refers to.
    pub(super) fn finish(&mut self, document: &mut Document) {
        if self.used.is_empty() {
            return;
        }
        let html = &mut document.html;
        html.push("<section class=\"footnotes\">\n<ol>\n");
        for ((key, references), number) in self.used.iter().zip(1..) {
            _ = write!(html.text, "<li id=\"fn:{number}\">");
            document.anchors.push(format!("fn:{number}"));
            html.append(&self.texts.remove(key).unwrap_or_default());
            let end_tag = if html.text.ends_with("</p>\n") { "</p>\n" } else { "" };
            html.text.truncate(html.text.len() - end_tag.len());
            for reference in references {
                _ = write!(
                    html.text,
                    " <a href=\"#fnref:{reference}\" class=\"footnote-back-ref\" aria-label=\"Back\">↩</a>"
                );
            }
            html.text.extend([end_tag, "</li>\n"]);
        }
        html.push("</ol>\n</section>\n");
    }
}

impl Writer<'_> {
    pub(super) fn footnote_reference(&mut self, label: &str) {
        let (key, Footnotes { references, positions, used, .. }) = (self.key(label), &mut self.article.footnotes);
        let position = *positions.entry(key.clone()).or_insert_with(|| {
            used.push((key, Vec::new()));
            used.len() - 1
        });
        *references += 1;
        used[position].1.push(*references);
        let (html, number) = (&mut self.article.document.html.text, position + 1);
        _ = write!(
            html,
            "<a id=\"fnref:{references}\" href=\"#fn:{number}\" class=\"footnote-ref\"><sup>{number}</sup></a>"
        );
    }

    pub(super) fn end_footnote(&mut self, label: &str, start: Position) {
        let (key, text) = (self.key(label), self.html().split_off(start));
        self.article.footnotes.texts.entry(key).or_insert(text);
    }

    fn key(&self, label: &str) -> Key {
        (self.serial, self.masks.restored(label).to_lowercase())
    }
}
