//! A page as plain Markdown.

use std::rc::Rc;

use super::model::{Block, Entry, Group, Item, Layout, Level, Phrase, Row, Status};
use crate::describing::comments::commonmark::escape;
use crate::describing::names::{push_number, separated};

/// Each block ends in a blank line.
#[derive(Default)]
pub(super) struct Markdown(String);

impl Layout for Markdown {
    fn add(&mut self, block: Block) {
        let out = &mut self.0;
        match block {
            Block::Item(item) => return write_item(out, item),
            Block::Heading(level, title) => out.extend([marks(level), title]),
            Block::Text(text) => out.push_str(text),
            Block::Related(_, label, phrases) => labelled(out, label, phrases, ", "),
            Block::Inheritance(phrases) => labelled(out, "Inheritance", phrases, " → "),
            Block::Entries(entries) => separated(out, "\n\n", entries, write_entry),
            Block::Overview(kind, rows) => overview(out, kind, rows),
            Block::Constants(rows) => constants(out, rows),
            Block::Digest(groups) => separated(out, "\n\n", groups, digest),
        }
        out.push_str("\n\n");
    }

    fn finish(&mut self, save: &mut dyn FnMut(&[u8])) {
        self.0.pop();
        save(self.0.as_bytes());
        self.0.clear();
    }
}

fn marks(level: Level) -> &'static str {
    &"###### "[6 - level.min(6)..]
}

fn write_item(out: &mut String, item: &Item) {
    let anchor = |out: &mut String| out.extend(["<a id=\"", item.anchor, "\"></a>"]);
    out.push_str(marks(item.level));
    if item.level > 1 {
        anchor(out);
    }
    escape::text(out, item.title);
    if out.ends_with('#') {
        out.insert(out.len() - 1, '\\');
    }
    out.push_str("\n\n");
    // Site builders copy the first heading into their menus, some with any tag that is in it.
    if item.level == 1 && !item.anchor.is_empty() {
        anchor(out);
        out.push_str(if item.facts.is_empty() { "\n\n" } else { "" });
    }
    if item.level == 1 {
        facts(out, item, "<br/>\n");
    }
    for (label, text) in labels(&item.status) {
        out.extend(["> **", label, ".**", if text.is_empty() { "" } else { " " }, text, "\n\n"]);
    }
    if !item.declaration.is_empty() {
        escape::fence(out, "csharp", item.declaration);
        out.push_str("\n\n");
    }
    if !item.summary.is_empty() {
        out.extend([item.summary, "\n\n"]);
    }
    if item.level > 1 {
        facts(out, item, " · ");
    }
}

fn facts(out: &mut String, item: &Item, separator: &'static str) {
    separated(out, separator, &item.facts, |out, (label, phrases)| {
        out.extend([label, ": "]);
        separated(out, ", ", phrases, |out, phrase| write_phrase(out, phrase));
    });
    if let Some(url) = &item.source {
        out.extend([if item.facts.is_empty() { "" } else { separator }, "Source: "]);
        escape::link(out, &file_name(url), url);
    }
    if !item.facts.is_empty() || item.source.is_some() {
        out.push_str("\n\n");
    }
}

/// Azure DevOps has the path among the parameters.
fn file_name(url: &str) -> std::borrow::Cow<'_, str> {
    let (address, parameters) = url.split('#').next().map_or((url, ""), |url| url.split_once('?').unwrap_or((url, "")));
    let path = parameters.split('&').find_map(|parameter| parameter.strip_prefix("path=")).unwrap_or(address);
    percent_encoding::percent_decode_str(path.rsplit('/').find(|name| !name.is_empty()).unwrap_or(url))
        .decode_utf8_lossy()
}

fn labels(status: &Status) -> impl Iterator<Item = (&'static str, &str)> {
    let all = [("Obsolete", &status.obsolete), ("Experimental", &status.experimental)];
    all.into_iter().filter_map(|(label, text)| Some((label, text.as_deref()?)))
}

fn labelled(out: &mut String, label: &str, phrases: &[Rc<Phrase>], separator: &'static str) {
    out.extend(["**", label, ":** "]);
    separated(out, separator, phrases, |out, phrase| write_phrase(out, phrase));
}

fn write_phrase(out: &mut String, phrase: &Phrase) {
    out.push_str(phrase.markdown.get_or_init(|| {
        let mut out = String::with_capacity(128);
        for part in &phrase.parts {
            match &part.url {
                Some(url) => escape::link(&mut out, &part.name, url),
                None if phrase.parts.len() == 1 => escape::code(&mut out, &part.name),
                None => escape::text(&mut out, &part.name),
            }
        }
        out
    }));
}

fn write_entry(out: &mut String, entry: &Entry) {
    let start = out.len();
    if !entry.name.trim().is_empty() {
        out.push_str("**");
        escape::code(out, entry.name);
        out.push_str(if entry.ty.is_some() { "** " } else { "**" });
    }
    entry.ty.iter().for_each(|ty| write_phrase(out, ty));
    escape::line_start(out, start);
    out.push_str(if entry.is_optional { " (optional)" } else { "" });
    if !entry.description.is_empty() {
        // Text that begins so has been escaped.
        let after_number = entry.description.trim_start_matches(|c: char| c.is_ascii_digit());
        let is_block = ["- ", "> ", "| ", "```", ". "].iter().any(|start| after_number.starts_with(start));
        out.extend([if is_block { "\n\n" } else { "<br/>\n" }, entry.description]);
    }
}

fn overview(out: &mut String, kind: &str, rows: &[Row]) {
    out.extend(["| ", kind, " | Summary |\n| --- | --- |"]);
    for row in rows {
        out.push_str("\n| ");
        escape::link(out, &row.name, &row.target);
        out.push_str(" | ");
        labels(&row.status).for_each(|(label, _)| out.extend(["**", label, ".** "]));
        out.extend([&row.summary, " |"]);
    }
}

fn constants(out: &mut String, rows: &[Row]) {
    out.push_str("| Name | Value | Description |\n| --- | --: | --- |");
    for row in rows {
        out.extend(["\n| <a id=\"", &row.target, "\"></a>"]);
        escape::code_in_cell(out, &row.name);
        out.push_str(" | ");
        escape::text(out, &row.value);
        out.push_str(" | ");
        for (label, text) in labels(&row.status) {
            out.extend([
                "**",
                label,
                ".** ",
                text,
                if text.is_empty() || row.summary.is_empty() { "" } else { "<br/>" },
            ]);
        }
        out.extend([&row.summary, " |"]);
    }
}

fn digest(out: &mut String, group: &Group) {
    out.push_str("From ");
    write_phrase(out, &group.owner);
    out.push_str(": ");
    separated(out, ", ", &group.members, |out, member| write_phrase(out, member));
    if group.left_out > 0 {
        out.push_str(" and ");
        push_number(out, group.left_out);
        out.push_str(" more");
    }
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn a_source_goes_by_the_name_of_its_file() {
        assert_eq!(file_name("https://git.example/a/blob/main/src/My%20Cat.cs#L12"), "My Cat.cs");
        assert_eq!(file_name("https://dev.example/a/_git/b?path=/src/Cat.cs&version=GBmain"), "Cat.cs");
    }
}
