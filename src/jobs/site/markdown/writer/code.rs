//! Blocks of code: fenced, indented, and from other files.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event};

use super::{Located, Writer};
use crate::describing::comments::commonmark::escape;
use crate::jobs::site::highlight;
use crate::jobs::site::markdown::draft::Draft;
use crate::jobs::site::markdown::extensions::Extensions;
use crate::jobs::site::markdown::snippet::{Lines, Snippet};

/// Where docfx has a snippet's file missing, its readers see this.
const NO_SNIPPET: &str = "<div class=\"alert alert-warning\" role=\"note\"><p class=\"alert-title\">Warning</p>\n\
    <p>It looks like the sample you are looking for does not exist.</p></div>\n";

impl Writer<'_> {
    pub(super) fn code_block(&mut self, kind: &CodeBlockKind, inside: &[Located]) {
        let lines = inside.iter().map(|(event, _)| if let Event::Text(text) = event { &**text } else { "" });
        let (masked, info) =
            (lines.collect::<String>(), if let CodeBlockKind::Fenced(info) = kind { &**info } else { "" });
        let (code, info) = (self.masks.restored(&masked), self.masks.restored(info));
        let language = info.split([' ', '\t', '{']).next().unwrap_or_default();
        if language.eq_ignore_ascii_case("mermaid") {
            self.article.document.has_diagram = true;
            self.html().push("<pre class=\"mermaid\">");
            self.html().push_escaped(&code);
            return self.html().push("</pre>\n");
        } else if language == "math" && self.extensions.contains(Extensions::AS_ON_GITHUB) {
            return self.formula(&code, true);
        } else if language.eq_ignore_ascii_case("plantuml") && !self.environment.is_foreign {
            let place = self.place();
            self.article.document.plant_uml.get_or_insert(place);
        }
        self.code(language, &code, &Lines::new());
    }

    fn code(&mut self, language: &str, code: &str, highlighted: &Lines) {
        let (language, html) = (language.trim_end_matches("-interactive"), self.html());
        html.push("<pre tabindex=\"0\"><code");
        if !language.is_empty() {
            html.push_attribute("class", &format!("lang-{language}"));
        }
        html.push(">");
        let start = html.text.len();
        highlight::code(&mut html.text, language, code.strip_suffix('\n').unwrap_or(code));
        if !highlighted.is_empty() {
            for (line, number) in html.text.split_off(start).split('\n').zip(1..) {
                let is_marked = highlighted.iter().any(|lines| lines.contains(&number));
                html.push(if number > 1 { "\n" } else { "" });
                html.text.extend(if is_marked { ["<mark>", line, "</mark>"] } else { ["", line, ""] });
            }
        }
        html.push("</code></pre>\n");
        [" ", code, " "].into_iter().for_each(|words| self.words(words));
    }

    pub(super) fn snippet(&mut self, snippet: &Snippet, range: Range<usize>) {
        let file = match self.article.budget.read(self.environment, self.source.path, snippet.path) {
            Ok(file) => file,
            Err(warning) => {
                self.warn(*warning, "snippet-not-found");
                self.copy.replace(range);
                return self.html().push(NO_SNIPPET);
            }
        };
        let counted =
            |code: String| self.article.budget.spend(code.len().saturating_sub(file.text.len())).map(|()| code);
        let code = snippet.code(&file.text).and_then(counted).unwrap_or_else(|warning| {
            self.warn(*warning, "snippet-not-found");
            String::new()
        });
        self.code(snippet.language, &code, &snippet.highlighted);
        let mut fenced = Draft::default();
        escape::fence(&mut fenced.text, snippet.language, &code);
        self.copy.replace_with_lines(range, &fenced);
    }
}
