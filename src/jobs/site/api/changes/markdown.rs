//! The Markdown copy of the page of changes.

use super::{NO_VERSION, Row, TITLE, Version};
use crate::describing::comments::commonmark::escape;

pub(in crate::jobs::site::api) fn as_markdown(versions: &[Version]) -> String {
    let mut out = format!("# {TITLE}\n");
    if versions.is_empty() {
        out.extend(["\n", NO_VERSION, "\n"]);
    }
    for Version { title, anchor, summary, lists } in versions {
        out.extend(["\n## <a id=\"", anchor, "\"></a>"]);
        escape::text(&mut out, title);
        out.push_str("\n\n");
        escape::text(&mut out, &summary.join(" "));
        out.push('\n');
        for (heading, rows) in lists {
            out.extend(["\n### ", heading, "\n\n"]);
            rows.iter().for_each(|row| item(&mut out, row));
        }
    }
    out
}

fn item(out: &mut String, Row { name, url, is_breaking, frameworks, reasons, declarations, successor }: &Row) {
    let mention = |out: &mut String, name: &str, url: &Option<String>| match url {
        Some(url) => escape::link(out, name, url),
        None => escape::code(out, name),
    };
    out.push_str("- ");
    mention(out, name, url);
    out.push_str(if *is_breaking { " **Breaking.**" } else { "" });
    for words in frameworks.iter().map(|own| format!("({own})")).chain(reasons.iter().cloned()) {
        out.push(' ');
        escape::text(out, &words);
    }
    if let Some((name, url)) = successor {
        out.push_str(" See ");
        mention(out, name, url);
        out.push('.');
    }
    for (caption, declaration) in declarations {
        out.extend(["\n  - ", caption, if caption.is_empty() { "" } else { ": " }]);
        escape::code(out, &Vec::from_iter(declaration.lines().map(str::trim)).join(" "));
    }
    out.push('\n');
}
