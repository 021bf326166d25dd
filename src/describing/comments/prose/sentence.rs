//! Where the first sentence of a summary ends. Overviews show no more than that.

use std::borrow::Cow;

use super::{Block, Span};

/// The start of `blocks`, up to the end of the first sentence, line or block.
pub(crate) fn first_sentence<'b, 'c>(blocks: &'b [Block<'c>]) -> Cow<'b, [Block<'c>]> {
    let shortened = |blocks| first_sentence(blocks).into_owned();
    Cow::Owned(vec![match blocks.first() {
        None => return Cow::Borrowed(&[]),
        Some(Block::Paragraph(spans)) => match cut(spans, &mut false) {
            Some(spans) => Block::Paragraph(spans),
            None => return Cow::Borrowed(&blocks[..1]),
        },
        Some(Block::Code { code, .. }) => {
            Block::Paragraph(vec![Span::Code(code.lines().next().unwrap_or_default().to_owned().into())])
        }
        Some(Block::Rendered { plain, .. }) => {
            Block::Paragraph(vec![Span::Text(first_sentence_of_text(plain.trim()).into())])
        }
        Some(Block::List { first_number, items }) => Block::List {
            first_number: *first_number,
            items: items.iter().take(1).map(|item| shortened(item)).collect(),
        },
        Some(Block::Quote { label, blocks }) => Block::Quote { label: *label, blocks: shortened(blocks) },
        Some(Block::Table { header, rows }) => {
            let first = if header.is_empty() { rows.first().unwrap_or(header) } else { header };
            Block::Table { header: first.iter().map(|cell| shortened(cell)).collect(), rows: Vec::new() }
        }
    }])
}

/// The first sentence of plain text, or its first line if that is shorter.
pub(crate) fn first_sentence_of_text(text: &str) -> &str {
    let line = text.lines().next().unwrap_or_default();
    &line[..end_within(line).unwrap_or(line.len())]
}

/// The spans up to the end of the sentence, or `None` if it does not end before they do.
///
/// `may_have_ended` says whether the last text ended like a sentence. Only what follows it can confirm that.
fn cut<'c>(spans: &[Span<'c>], may_have_ended: &mut bool) -> Option<Vec<Span<'c>>> {
    for (position, span) in spans.iter().enumerate() {
        let ending_with = |last: Option<Span<'c>>| Some(spans[..position].iter().cloned().chain(last).collect());
        match span {
            Span::LineBreak => return ending_with(None),
            Span::Space if *may_have_ended && !begins_in_lower_case(&spans[position + 1..]) => {
                return ending_with(None);
            }
            Span::Text(text) => match end_within(text) {
                Some(end) => return ending_with(Some(Span::Text(text[..end].to_owned().into()))),
                None => *may_have_ended = ends_like_a_sentence(text),
            },
            Span::Marked(mark, inner) => {
                if let Some(inner) = cut(inner, may_have_ended) {
                    return ending_with(Some(Span::Marked(mark.clone(), inner)));
                }
            }
            _ => *may_have_ended = false,
        }
    }
    None
}

fn begins_in_lower_case(spans: &[Span]) -> bool {
    match spans.first() {
        Some(Span::Text(text)) => text.starts_with(char::is_lowercase),
        Some(Span::Marked(_, inner)) => begins_in_lower_case(inner),
        _ => false,
    }
}

/// A sentence ends at a mark before a word that is not in lower case. Chinese and Japanese have no space after theirs.
fn end_within(text: &str) -> Option<usize> {
    let wide = (!text.is_ascii()).then(|| text.match_indices(['。', '！', '？']).next()).flatten();
    let wide = wide.map(|(at, mark)| at + mark.len());
    let marks = memchr::memchr3_iter(b'.', b'!', b'?', &text.as_bytes()[..wide.unwrap_or(text.len())]);
    let end = marks.map(|at| at + 1).find(|&end| {
        let next = text[end..].trim_ascii_start();
        let has_space = next.len() < text.len() - end;
        has_space && !next.starts_with(char::is_lowercase) && ends_like_a_sentence(&text[..end])
    });
    end.or(wide)
}

/// The stop of an abbreviation ends no sentence, and nor does the `?` or `!` of an expression such as `a ? B : C`.
fn ends_like_a_sentence(text: &str) -> bool {
    match text.strip_suffix('.') {
        Some(rest) => {
            let word = rest.rsplit([' ', '(']).next().unwrap_or(rest);
            !["e.g", "i.e", "vs", "cf", "U.S"].iter().any(|abbreviation| abbreviation.eq_ignore_ascii_case(word))
        }
        None => text.strip_suffix(['!', '?']).is_some_and(|rest| !rest.ends_with(' ')),
    }
}

#[cfg(test)]
mod tests {
    use super::first_sentence_of_text;

    #[test]
    fn a_sentence_does_not_end_at_a_name_a_number_or_an_abbreviation() {
        for (text, sentence) in [
            ("Reads a .NET file. Then stops.", "Reads a .NET file."),
            ("Calls Cat.Speak (e.g. Meow) 1.5 times! Twice.", "Calls Cat.Speak (e.g. Meow) 1.5 times!"),
            ("Feeds cats, dogs etc. and rests\n\nSecond paragraph.", "Feeds cats, dogs etc. and rests"),
            ("Gives a ? B : C. Why? Because.", "Gives a ? B : C."),
            ("获取名称。可以为空。", "获取名称。"),
            ("", ""),
        ] {
            assert_eq!(first_sentence_of_text(text), sentence);
        }
    }
}
