//! Text as the terms that it is found by. `client/terms.js` does the same to a query, and has to agree.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// A longer word is found by its start.
const TERM_LENGTH: usize = 40;

/// `text` in lower case and without accents.
pub(super) fn folded(mut text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    // Most text is ASCII but for a few quotes and dashes, and normalizing is slow.
    while !text.is_empty() {
        let (ascii, rest) = text.split_at(text.bytes().position(|byte| !byte.is_ascii()).unwrap_or(text.len()));
        let (other, rest) = rest.split_at(rest.bytes().position(|byte| byte.is_ascii()).unwrap_or(rest.len()));
        folded.push_str(ascii);
        push_folded(&mut folded, other);
        text = rest;
    }
    folded.make_ascii_lowercase();
    folded
}

fn push_folded(folded: &mut String, text: &str) {
    let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
    // Composing it again restores Korean syllables and Japanese voiced sounds.
    for c in text.nfkd().filter(|c| !is_accent(c)).nfc().flat_map(char::to_lowercase) {
        match c {
            'ß' => folded.push_str("ss"),
            'æ' => folded.push_str("ae"),
            'œ' => folded.push_str("oe"),
            'ø' => folded.push('o'),
            'ł' => folded.push('l'),
            'đ' => folded.push('d'),
            'ı' => folded.push('i'),
            'ς' => folded.push('σ'),
            _ => folded.push(c),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Separator,
    Letter,
    /// A letter of a script that does not set its words apart. Korean does, but joins its particles to them.
    Unspaced,
}

fn class_of(c: char) -> Class {
    match c {
        _ if c.is_ascii_alphanumeric() => Class::Letter,
        _ if c.is_ascii() || !(c.is_alphanumeric() || is_combining_mark(c)) => Class::Separator,
        '\u{e00}'..='\u{eff}' // Thai and Lao
        | '\u{1000}'..='\u{109f}' // Burmese
        | '\u{1780}'..='\u{17ff}' // Khmer
        | '\u{3000}'..='\u{9fff}' // Japanese and Chinese
        | '\u{ac00}'..='\u{d7af}' // Korean
        | '\u{20000}'..='\u{3ffff}' => Class::Unspaced,
        _ => Class::Letter,
    }
}

/// Calls `visit` with each word of a [folded] text. Where words are not set apart, each letter with the next is a term.
pub(super) fn each<'t>(mut text: &'t str, mut visit: impl FnMut(&'t str)) {
    let start_of = |text: &'t str, letters| text.char_indices().nth(letters).map_or(text, |(end, _)| &text[..end]);
    while let Some(class) = text.chars().next().map(class_of) {
        let (run, rest) = text.split_at(text.find(|c| class_of(c) != class).unwrap_or(text.len()));
        match class {
            Class::Separator => {}
            Class::Letter if run.len() <= TERM_LENGTH => visit(run),
            Class::Letter => visit(start_of(run, TERM_LENGTH)),
            Class::Unspaced => run.char_indices().for_each(|(at, _)| visit(start_of(&run[at..], 2))),
        }
        text = rest;
    }
}
