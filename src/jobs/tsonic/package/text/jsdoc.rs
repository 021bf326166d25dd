//! A comment as JSDoc.

use rustc_hash::FxHashMap;

use super::inert;
use crate::describing::comments::Subject;
use crate::describing::comments::commonmark::{self, escape};
use crate::describing::comments::prose::{Block, Lowering, Mention, Prose};
use crate::describing::names;
use crate::jobs::tsonic::package::scope::Finder;
use crate::jobs::tsonic::package::scope::identifier::is_identifier;

/// The lines between `/**` and `*/`.
#[derive(Default)]
pub(super) struct JsDoc(Vec<String>);

impl JsDoc {
    /// `parameters` are the names that a member's parameters have in TypeScript.
    pub(super) fn of<'a>(finder: &Finder<'a>, subject: &Subject<'a>, parameters: &[impl AsRef<str>]) -> Self {
        let mut doc = Self::default();
        if let Some(comment) = finder.reader.comment_of(subject) {
            let mut prose = Lowering { reads_markdown: true, ..Lowering::PLAIN }.prose(&comment);
            // Each goes by its name in TypeScript. An extension method's receiver is no parameter there.
            let described: FxHashMap<_, _> = std::mem::take(&mut prose.parameters).into_iter().rev().collect();
            let declared = if let Subject::Member(member) = subject { &member.parameters[..] } else { &[] };
            for (parameter, name) in declared.iter().zip(parameters).filter(|(_, name)| name.as_ref() != "this") {
                prose.parameters.extend(described.get(parameter.name()).map(|text| (name.as_ref(), text.clone())));
            }
            doc.prose(&prose);
        }
        let (owner, token) = match subject {
            Subject::Type(ty, _) => (*ty, ty.token()),
            Subject::Member(member) => (member.owner, member.as_declared().token),
        };
        if let Some(obsolete) = owner.obsolete(finder.model(), token) {
            doc.deprecate(&obsolete.message);
        }
        doc
    }

    fn prose(&mut self, prose: &Prose) {
        let text = |blocks: &[Block]| {
            if blocks.is_empty() { String::new() } else { names::text(|out| commonmark::blocks(out, blocks)) }
        };
        self.0.extend(inert::lines(&text(&prose.summary)));
        self.tag("@remarks", &text(&prose.remarks));
        for (name, blocks) in prose.type_parameters.iter().filter(|(name, _)| is_identifier(name)) {
            self.tag(&format!("@typeParam {name} -"), &text(blocks));
        }
        prose.parameters.iter().for_each(|(name, blocks)| self.tag(&format!("@param {name} -"), &text(blocks)));
        self.tag("@returns", &text(&prose.returns));
        for thrown in &prose.exceptions {
            self.tag("@throws", &format!("{} {}", shown(&thrown.ty), text(&thrown.when)));
        }
        // A new line, or editors would take the first for the example's caption.
        prose.examples.iter().for_each(|example| self.tag("@example", &format!("\n{}", text(example))));
        prose.see_also.iter().for_each(|mention| self.tag("@see", &shown(mention)));
    }

    /// Lines of plain text.
    pub(super) fn plain(lines: &[String]) -> Self {
        Self(lines.iter().map(|line| plain(line)).collect())
    }

    pub(super) fn deprecate(&mut self, message: &str) {
        self.0.push(format!("@deprecated {}", plain(message)));
    }

    fn tag(&mut self, tag: &str, text: &str) {
        let mut lines = inert::lines(text);
        // A fence counts only at the start of a line.
        let first = if text.starts_with("```") { Some(String::new()) } else { lines.next() };
        self.0.extend(first.map(|first| format!("{tag} {first}")));
        self.0.extend(lines);
    }

    pub(super) fn write(&self, out: &mut String, indent: &str) {
        match &self.0[..] {
            [] => {}
            [line] => out.extend([indent, "/** ", line.trim_end(), " */\n"]),
            lines => {
                out.extend([indent, "/**\n"]);
                for line in lines.iter().map(|line| line.trim_end()) {
                    out.extend([indent, if line.is_empty() { " *" } else { " * " }, line, "\n"]);
                }
                out.extend([indent, " */\n"]);
            }
        }
    }
}

/// Plain text as one line.
fn plain(text: &str) -> String {
    inert::lines(&names::text(|out| escape::text(out, text))).collect()
}

fn shown(mention: &Mention) -> String {
    names::text(|out| match &mention.url {
        Some(url) => escape::link(out, &mention.name, url),
        None => escape::code(out, &mention.name),
    })
}
