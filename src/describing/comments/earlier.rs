//! Recognises the plain text that releases up to 0.2 exported for a comment.
//!
//! A container of theirs that nobody edited must still count as unedited, or applying it would cost comments their links.

use super::cref::short_name;
use super::plain;
use super::prose::{Block, Lowering, Section, Span};
use super::tree::{Comment, Node, elements};

/// They took only the first `<remarks>`, named an `<xref>` without its type, and laid out all but paragraphs differently.
pub(super) fn is_export(comment: &Comment, section: Section, text: &str) -> bool {
    let Some(first) = elements(&comment.nodes).find(|element| section.is(element)) else { return false };
    let mut alone = Comment { nodes: vec![Node::Element(first.clone())] };
    alone.visit_elements(&mut |element| {
        if let Some(uid) = element.attribute("uid").filter(|_| element.name == "xref" && element.children.is_empty()) {
            element.children = vec![Node::Text(short_name(uid).into())];
        }
    });
    let blocks = Lowering::PLAIN.section(&alone, section);
    let own = plain::lines(&blocks).join("\n");
    let is_running_text = |block: &Block| matches!(block, Block::Paragraph(spans) if !spans.contains(&Span::LineBreak));
    match blocks.iter().all(is_running_text) {
        true => own.lines().eq(text.trim().lines().map(str::trim)),
        false => without_layout(&own).eq(without_layout(text)),
    }
}

/// The characters of a text but for white space, bullets, the colons between cells, and fences with their languages.
fn without_layout(text: &str) -> impl Iterator<Item = char> {
    let parts = text.split("```").enumerate().map(|(at, part)| match at % 2 {
        1 => part.trim_start_matches(|c: char| !c.is_whitespace()),
        _ => part,
    });
    parts.flat_map(str::chars).filter(|&c| !c.is_whitespace() && !matches!(c, ':' | '-'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unedited_export_is_recognised_and_an_edited_one_is_not() {
        for (remarks, text, expected) in [
            ("One.</remarks><remarks>Two.", "One.", true),
            ("Use <xref uid='N.Pump.Drain(System.Int32)'></xref>.", "Use Drain.", true),
            ("One of:\n - a\n - b", "One of: - a - b", true),
            ("One of:\n - a\n - b", "One of: - a - c", false),
            ("<para>A well known</para><para>pump.</para>", "A well-known\n\npump.", false),
        ] {
            let xml = format!("<member><remarks>{remarks}</remarks></member>");
            let comment = crate::describing::comments::tree::parse(xml.as_bytes()).ok().unwrap();
            assert_eq!(is_export(&comment, Section::Remarks, text), expected, "{text}");
        }
    }
}
