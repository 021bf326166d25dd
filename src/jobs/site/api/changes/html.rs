//! The page of changes as HTML.

use super::{Row, TITLE, Version};
use crate::jobs::site::api::article::{Article, long_badge};
use crate::jobs::site::highlight;
use crate::jobs::site::html::Heading;
use crate::jobs::site::theme::label;

impl Article<'_, '_> {
    pub(in crate::jobs::site::api) fn changes(&mut self, versions: &[Version]) {
        self.html.tags(["<h1>", TITLE, "</h1>\n"]);
        if versions.is_empty() {
            self.html.tags(["<p>", super::NO_VERSION, "</p>\n"]);
        }
        for Version { title, anchor, summary, lists } in versions {
            self.open("h2", anchor);
            self.html.text(title);
            self.html.tags(["</h2>\n"]);
            for paragraph in summary {
                self.html.tags(["<p>"]);
                self.html.text(paragraph);
                self.html.tags(["</p>\n"]);
            }
            self.outline.push(Heading { level: 2, id: anchor.clone(), text: title.clone() });
            for &(heading, ref rows) in lists {
                let id = [anchor, "-", &heading.to_lowercase()].concat();
                self.open("h3", &id);
                self.html.tags([heading, "</h3>\n<ul class=\"changes\">"]);
                self.outline.push(Heading { level: 3, id, text: heading.to_owned() });
                rows.iter().for_each(|row| self.change(row));
                self.html.tags(["</ul>\n"]);
            }
        }
    }

    fn change(&mut self, Row { name, url, is_breaking, frameworks, reasons, declarations, successor }: &Row) {
        let html = &mut self.html;
        html.tags(["<li><p class=\"item\">"]);
        html.link("a", url.as_deref(), |html| html.tags([&label(name)]));
        html.tags([if *is_breaking { " <span class=\"badge breaking\">breaking</span>" } else { "" }]);
        frameworks.iter().for_each(|words| long_badge(html, words));
        html.tags(["</p>"]);
        if !reasons.is_empty() {
            html.tags(["<p>"]);
            html.text(&reasons.join(" "));
            html.tags(["</p>"]);
        }
        for (caption, declaration) in declarations {
            if !caption.is_empty() {
                self.caption(caption);
            }
            self.html.tags(["<pre class=\"declaration\"><code>"]);
            highlight::code(&mut self.html.out, "csharp", declaration);
            self.html.tags(["</code></pre>"]);
        }
        if let Some((name, url)) = successor {
            self.html.tags(["<p>See "]);
            self.html.link("a", url.as_deref(), |html| html.text(name));
            self.html.tags([".</p>"]);
        }
        self.html.tags(["</li>\n"]);
    }
}
