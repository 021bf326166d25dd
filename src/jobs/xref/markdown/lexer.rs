//! Finds what is spelled like a reference, wherever it stands.
//!
//! This comes before the Markdown parser, which would take the backticks of ``@{List`1} and @{Set`1}`` for code.

use std::ops::Range;
use std::sync::LazyLock;

use fancy_regex::Regex;

/// No reference is longer, so that an opener that is never closed costs little.
const LONGEST: usize = 4096;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// `@uid`
    Bare,
    /// `@{uid}` or `@"uid"`
    Enclosed,
    /// `<xref:uid>`
    Autolink,
    /// `<xref href="uid">`, with its content and end tag
    Tag,
    /// The `xref:uid` or `@{uid}` of `[text](xref:uid)` or `[label]: xref:uid`
    Destination,
}

#[derive(Clone)]
pub(super) struct Token {
    pub(super) range: Range<usize>,
    pub(super) form: Form,
    /// The UID with its query and bookmark.
    pub(super) target: String,
    /// What a tag encloses, as written.
    pub(super) content: Option<String>,
    /// That it does not resolve is no mistake.
    pub(super) is_optional: bool,
    /// The length of what follows a bare UID in a script without spaces, and may or may not be part of it.
    pub(super) run_on: usize,
}

/// In order, and none within another.
pub(super) fn tokens(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    for at in memchr::memchr3_iter(b'@', b'<', b']', text.as_bytes()) {
        let before = &text[..at];
        if tokens.last().is_some_and(|last| at < last.range.end) || is_escaped(before) {
            continue;
        }
        let rest = window(&text[at..]);
        let token = match rest.as_bytes()[0] {
            b'@' => enclosed(rest).or_else(|| if ends_in_a_word(before) { None } else { bare(rest) }),
            b'<' => autolink(rest).or_else(|| tag(rest)),
            _ => destination(rest),
        };
        if let Some(token) = token.filter(|token| token.form == Form::Tag || is_one_span(&rest[token.range.clone()])) {
            tokens.push(Token { range: at + token.range.start..at + token.range.end, ..token });
        }
    }
    tokens
}

fn window(text: &str) -> &str {
    &text[..text.floor_char_boundary(LONGEST)]
}

pub(super) fn is_escaped(before: &str) -> bool {
    before.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1
}

/// An `@` there belongs to an e-mail address or a URL.
fn ends_in_a_word(before: &str) -> bool {
    before.trim_end_matches(['.', '_', '-', '+', '/', '=', '%']).ends_with(is_spaced_letter)
}

/// A letter or digit of a script that sets its words apart.
fn is_spaced_letter(c: char) -> bool {
    c.is_alphanumeric() && !is_unspaced(c)
}

/// Thai, Lao, Tibetan, Myanmar and Khmer; Chinese and Japanese; and Korean, whose particles cling to a word.
fn is_unspaced(c: char) -> bool {
    matches!(u32::from(c), 0xe00..=0x109f | 0x1780..=0x17ff)
        || matches!(u32::from(c), 0x2e80..=0x9fff | 0xf900..=0xfaff | 0xff00..=0xffdc | 0x20000..=0x3ffff)
        || matches!(u32::from(c), 0x1100..=0x11ff | 0xac00..=0xd7ff)
}

/// It is on one line, and its backticks are arities that cannot end a code span.
fn is_one_span(text: &str) -> bool {
    !text.contains(['\r', '\n']) && text.match_indices('`').all(|(at, _)| is_arity(&text[at..]))
}

fn is_arity(text: &str) -> bool {
    text.strip_prefix("``").unwrap_or(&text[1..]).starts_with(|c: char| c.is_ascii_digit())
}

fn token(form: Form, end: usize, target: &str) -> Option<Token> {
    let is_optional = form == Form::Bare;
    (!target.trim().is_empty()).then(|| Token {
        range: 0..end,
        form,
        target: target.to_owned(),
        content: None,
        is_optional,
        run_on: 0,
    })
}

/// The offset after the bracket that closes the one at `text`'s start. The search ends where another reference begins.
fn after_closing(text: &str, open: u8, close: u8) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, byte) in text.bytes().enumerate() {
        let rest = &text.as_bytes()[at..];
        if byte == b'\n' || (at > 0 && (rest.starts_with(b"@{") || rest.starts_with(b"<xref"))) {
            break;
        }
        depth = (depth + usize::from(byte == open)).checked_sub(usize::from(byte == close))?;
        if depth == 0 {
            return Some(at + 1);
        }
    }
    None
}

fn enclosed(text: &str) -> Option<Token> {
    let (uid, end) = match *text.as_bytes().get(1)? {
        b'{' => {
            let end = 1 + after_closing(&text[1..], b'{', b'}')?;
            let braces = text[1..].bytes().take_while(|&byte| byte == b'{').count();
            (text[1 + braces..end].strip_suffix(&"}".repeat(braces))?, end)
        }
        quote @ (b'"' | b'\'') => {
            let uid = text[2..].split_once(char::from(quote))?.0;
            (uid, uid.len() + 3)
        }
        _ => return None,
    };
    let options = &text[end..end + word_length(&text[end..])];
    let options =
        if options.starts_with('#') || (options.starts_with('?') && options.contains('=')) { options } else { "" };
    token(Form::Enclosed, end + options.len(), &[uid, options].concat())
}

fn bare(text: &str) -> Option<Token> {
    let rest = text.strip_prefix('@').filter(|rest| rest.starts_with(char::is_alphabetic))?;
    let word = &rest[..word_length(rest)];
    let ends_name = |c| is_spaced_letter(c) || c == ')';
    let resumes = |&(at, c): &(usize, char)| is_unspaced(c) && word[..at].trim_end_matches('*').ends_with(ends_name);
    // A query's values may be in any script.
    let end = word.char_indices().take_while(|&(_, c)| c != '?').find(resumes).map_or(word.len(), |(at, _)| at);
    let uid = word[..end].trim_end_matches('*');
    Some(Token {
        run_on: if uid.len() == end { word.len() - end } else { 0 },
        ..token(Form::Bare, uid.len() + 1, uid)?
    })
}

/// Up to white space or punctuation that is the sentence's. Stars at the end may close an emphasis, so they stay out.
fn word_length(text: &str) -> usize {
    const PUNCTUATION: [char; 7] = ['.', ',', ';', ':', '!', '?', '~'];
    let mut depth = 0_usize;
    let end = text.char_indices().find(|&(at, c)| match c {
        '(' | '{' => {
            depth += 1;
            false
        }
        ')' | '}' => depth.checked_sub(1).map(|outer| depth = outer).is_none(),
        '[' | ']' | '@' | ',' => depth == 0,
        '"' | '\'' | '<' | '>' | '|' | '\\' => true,
        '`' => !is_arity(&text[at..]),
        '*' => depth == 0 && text[at..].starts_with("**"),
        '&' => depth == 0 && !text[..at].contains('?'),
        _ if PUNCTUATION.contains(&c) => text[at + 1..].starts_with(PUNCTUATION),
        _ => !c.is_ascii_graphic() && !c.is_alphanumeric(),
    });
    let word = &text[..end.map_or(text.len(), |(at, _)| at)];
    word.trim_end_matches(|c| PUNCTUATION.contains(&c) || matches!(c, '*' | '_' | '/' | '#' | '(')).len()
}

fn autolink(text: &str) -> Option<Token> {
    let start = text.get(..6).filter(|start| start.eq_ignore_ascii_case("<xref:"))?.len();
    let end = after_closing(text, b'<', b'>')?;
    token(Form::Autolink, end, &text[start..end - 1])
}

/// `text` begins at the `]` of a link's text or label.
fn destination(text: &str) -> Option<Token> {
    let rest = text.strip_prefix("](").or_else(|| text.strip_prefix("]:"))?.trim_start_matches([' ', '\t']);
    let found = match rest.as_bytes().first()? {
        b'<' => autolink(rest)?,
        b'@' => enclosed(rest).or_else(|| bare(rest))?,
        _ => {
            let target = rest.strip_prefix("xref:")?;
            let length = destination_length(target)?;
            token(Form::Destination, "xref:".len() + length, &target[..length])?
        }
    };
    let start = text.len() - rest.len();
    Some(Token { range: start..start + found.range.end, form: Form::Destination, ..found })
}

/// As CommonMark has it, but with white space allowed between parameters.
fn destination_length(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if text[..at].ends_with(']') && text[at..].starts_with("(xref:") => return None,
            b'(' => depth += 1,
            b')' | b' ' | b'\t' | b'\r' | b'\n' if depth == 0 => return Some(at),
            b')' => depth -= 1,
            _ => {}
        }
    }
    (depth == 0).then_some(text.len())
}

#[expect(clippy::expect_used, reason = "the patterns are constant, and the tests compile them")]
fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("a valid pattern")
}

fn tag(text: &str) -> Option<Token> {
    static TAG: LazyLock<Regex> = LazyLock::new(|| {
        pattern(
            r#"(?i)^<xref((?:\s+[a-z0-9_:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]*[^\s"'<>/]))?)+)\s*(?:/>|>(?:([^<\r\n]*)</xref>)?)"#,
        )
    });
    static ATTRIBUTE: LazyLock<Regex> = LazyLock::new(|| pattern(r#"([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))"#));
    let tag = TAG.captures(text).ok()??;
    let attribute = |name: &str| {
        let mut attributes = ATTRIBUTE.captures_iter(&tag[1]).map_while(Result::ok);
        let pair = attributes.find(|pair| pair[1].eq_ignore_ascii_case(name))?;
        let value = pair.iter().skip(2).flatten().next()?.as_str();
        Some(quick_xml::escape::unescape(value).unwrap_or(value.into()).into_owned())
    };
    // `uid` is a UID and nothing more.
    let literal = |uid: String| uid.replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    let target = attribute("href").or_else(|| attribute("uid").map(literal))?;
    let is_optional = match attribute("data-throw-if-not-resolved") {
        Some(throws) => throws.eq_ignore_ascii_case("false"),
        None => attribute("data-raw-source").is_some_and(|source| source.starts_with('@')),
    };
    let content = tag.get(2).map(|content| content.as_str().to_owned()).filter(|content| !content.trim().is_empty());
    Some(Token { content, is_optional, ..token(Form::Tag, tag[0].len(), &target)? })
}
