//! Text, code and URLs spelled so that GitHub, Python-Markdown and MDX all show them as they are.
//!
//! Python-Markdown takes a backslash before a few marks only, so the others become character references.

use std::fmt::Write;

use crate::base::diagnostics::is_unprintable;
use crate::base::scan;

/// Appends `text` for the inside of a line, a link or a table's cell. Each run of white space becomes one space.
pub(crate) fn text(out: &mut String, text: &str) {
    const NEEDS_A_LOOK: [bool; 256] = {
        // The last two begin, in UTF-8, the characters beyond ASCII that control a terminal or the direction of text.
        let (mut table, marks, mut at) = ([false; 256], b"\\`*_{[]|<&~$\x7f\xc2\xe2", 0);
        while at < b' ' as usize {
            table[at] = true;
            table[marks[at % marks.len()] as usize] = true;
            at += 1;
        }
        table
    };
    if is_plain(text.as_bytes()) {
        return out.push_str(text);
    }
    let (bytes, mut done, mut previous) = (text.as_bytes(), 0, b'a');
    for (at, &byte) in bytes.iter().enumerate() {
        let before = std::mem::replace(&mut previous, byte);
        // One branch, which spaces between words do not upset.
        if !(NEEDS_A_LOOK[usize::from(byte)] | (byte.max(before) <= b' ')) {
            continue;
        }
        let after = bytes.get(at + 1).copied().unwrap_or_default();
        let spelling = match byte {
            b'_' if before.is_ascii_alphanumeric() && after.is_ascii_alphanumeric() => continue,
            b'&' if after == b' ' => continue,
            b'\\' => r"\\",
            b'`' => r"\`",
            b'*' => r"\*",
            b'_' => r"\_",
            b'{' => r"\{",
            b'[' => r"\[",
            // Tools that look for links by a pattern pay no heed to a backslash.
            b']' if after == b'(' => "&#93;",
            b']' => r"\]",
            b'|' => r"\|",
            b'<' => "&lt;",
            b'&' => "&amp;",
            b'~' => "&#126;",
            b'$' => "&#36;",
            0xc2 | 0xe2 => {
                let Some(hidden) = text[at..].chars().next().filter(|&c| is_unprintable(c)) else { continue };
                out.extend([&text[done..at], "\u{fffd}"]);
                done = at + hidden.len_utf8();
                continue;
            }
            _ if !byte.is_ascii_whitespace() => "\u{fffd}",
            _ if before.is_ascii_whitespace() => "",
            _ => " ",
        };
        out.extend([&text[done..at], spelling]);
        done = at + 1;
    }
    out.push_str(&text[done..]);
}

/// A quick test that spares most text a closer look.
fn is_plain(text: &[u8]) -> bool {
    !scan::any(text, |byte| byte.one_of(b"$&*<") | byte.within(b'['..=b'`') | !byte.within(b' '..=b'z'))
        && !scan::any_pair(text, |byte, next| byte.one_of(b" ") & next.one_of(b" "))
}

/// Keeps the escaped text from `start` on, which begins a line, from beginning a heading, list, quote or MDX import.
pub(crate) fn line_start(out: &mut String, start: usize) {
    let line = &out[start..];
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    match line.as_bytes()[digits..] {
        [b'.' | b')'] | [b'.' | b')', b' ', ..] if digits > 0 => out.insert(start + digits, '\\'),
        _ if digits > 0 => {}
        [b'#' | b'>', ..] | [b'-' | b'+'] | [b'-' | b'+', b' ' | b'-', ..] | [b'!', b'!', ..] => {
            out.insert(start, '\\')
        }
        [first, ..] if ["=", ":", "???", "///", "import ", "export "].iter().any(|word| line.starts_with(word)) => {
            out.replace_range(start..=start, &format!("&#{first};"));
        }
        _ => {}
    }
}

/// Appends a code span, or nothing for blank `code`.
pub(crate) fn code(out: &mut String, code: &str) {
    if !code.is_empty() && !scan::any(code, |byte| !byte.within(b'!'..=b'~') | byte.one_of(b"`")) {
        return out.extend(["`", code, "`"]);
    }
    let Some(first) = code.split_whitespace().next() else { return };
    let ticks = "`".repeat(longest_run_of_backticks(code) + 1);
    let padding = if first.starts_with('`') || code.trim_end().ends_with('`') { " " } else { "" };
    out.extend([&ticks, padding]);
    for word in code.split_whitespace() {
        push_printable(out, word);
        out.push(' ');
    }
    out.pop();
    out.extend([padding, &ticks]);
}

/// A sentence that quotes the inputs. In a pull request GitHub would make a mention, a link or a picture of some words
/// whatever their escapes, so those become code.
pub(crate) fn inert(out: &mut String, sentence: &str) {
    let is_live = |word: &str| {
        let lower = word.to_ascii_lowercase();
        let has_number_after =
            |mark| lower.split(mark).skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        word.contains('@')
            || word.matches(':').count() > 1
            || lower.contains("://")
            || lower.contains("www.")
            || has_number_after("#")
            || has_number_after("gh-")
    };
    for (position, word) in sentence.split_ascii_whitespace().enumerate() {
        out.extend((position > 0).then_some(' '));
        let (word, stop) = word.split_at(word.trim_end_matches([',', ';', '.']).len());
        if is_live(word) {
            code(out, word)
        } else {
            text(out, word)
        }
        out.push_str(stop);
    }
}

/// As [`code`], in a table's cell. Readers disagree on `\|` within a span, so each bar stands between two spans.
pub(crate) fn code_in_cell(out: &mut String, text: &str) {
    for (index, part) in text.split('|').enumerate() {
        if index > 0 {
            out.push_str(if part.starts_with(char::is_whitespace) { r"\| " } else { r"\|" });
        }
        code(out, part);
        if part.ends_with(char::is_whitespace) && out.ends_with('`') {
            out.push(' ');
        }
    }
}

/// Appends a fenced block without a final line end. It must begin a line, outside any list or quote.
pub(crate) fn fence(out: &mut String, language: &str, code: &str) {
    let ticks = "`".repeat(longest_run_of_backticks(code).max(2) + 1);
    let is_name = language.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-_".contains(&byte));
    // Docusaurus runs a block of this language.
    out.extend([&*ticks, if is_name && language != "mdx-code-block" { language } else { "text" }, "\n"]);
    for line in code.lines() {
        push_printable(out, line.trim_end());
        out.push('\n');
    }
    out.push_str(&ticks);
}

/// Appends what goes between the parentheses of a link.
fn url(out: &mut String, url: &str) {
    const DEEPEST_PARENTHESES: usize = 8;
    if !scan::any(url, |byte| !(byte.alphanumeric() | byte.within(b'-'..=b':') | byte.one_of(b"_#"))) {
        return out.push_str(url);
    }
    let depth = url.bytes().try_fold(0_usize, |depth, byte| match byte {
        b'(' => Some(depth + 1).filter(|&depth| depth <= DEEPEST_PARENTHESES),
        b')' => depth.checked_sub(1),
        _ => Some(depth),
    });
    let may_hold_entity = url.contains(';');
    for c in url.chars() {
        match c {
            '(' | ')' if depth == Some(0) => out.push(c),
            '&' if may_hold_entity => out.push_str("&amp;"),
            '\0'..=' ' | '\x7f' | '(' | ')' | '<' | '>' | '\\' | '|' | '`' | '"' | '\'' | '{' | '}' => {
                let _ = write!(out, "%{:02X}", u32::from(c));
            }
            _ if is_unprintable(c) => {
                c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| _ = write!(out, "%{byte:02X}"))
            }
            _ => out.push(c),
        }
    }
}

/// Appends `[name](target)`.
pub(crate) fn link(out: &mut String, name: &str, target: &str) {
    open_link(out);
    text(out, name);
    close_link(out, target);
}

pub(super) fn close_link(out: &mut String, target: &str) {
    out.push_str("](");
    url(out, target);
    out.push(')');
}

/// After an exclamation mark, a link would be a picture.
pub(super) fn open_link(out: &mut String) {
    if out.ends_with('!') {
        out.insert(out.len() - 1, '\\');
    }
    out.push('[');
}

fn longest_run_of_backticks(code: &str) -> usize {
    if scan::any(code, |byte| byte.one_of(b"`")) {
        code.split(|c| c != '`').map(str::len).max().unwrap_or(0)
    } else {
        0
    }
}

fn push_printable(out: &mut String, text: &str) {
    let is_control = |c: char| is_unprintable(c) && c != '\t';
    match scan::any(text, |byte| !byte.within(b' '..=b'~')) {
        true => out.push_str(&text.replace(is_control, "\u{fffd}")),
        false => out.push_str(text),
    }
}
