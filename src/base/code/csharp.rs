//! C# as tokens, without comments and without what `#if` leaves out.

use std::ops::Range;

use super::conditions::Conditions;
use super::tokens::{Text, Token, is_in_word, is_line_end};
use crate::base::limits;

pub(crate) fn tokens<'t>(text: &'t str, symbols: &[String]) -> Vec<Token<'t>> {
    let mut tokens = Vec::new();
    for_each_token(text, symbols, |token, _| tokens.push(token));
    tokens
}

/// Visits each token with its bytes in the text.
pub(crate) fn for_each_token<'t>(whole: &'t str, symbols: &[String], mut visit: impl FnMut(Token<'t>, Range<usize>)) {
    let (mut text, mut conditions) = (Text { rest: whole, line: 0 }, Conditions::new(symbols, false));
    while !text.rest.is_empty() {
        text.take_while(|c| c.is_whitespace() || c == '\u{feff}');
        let (line, start) = (text.line, whole.len() - text.rest.len());
        if text.eat("#") {
            conditions.directive(text.take_while(|_| true));
        } else if !conditions.is_open() {
            text.take_while(|_| true);
            text.bump();
        } else if let Some(found) = token(&mut text, 0) {
            visit(Token { text: found, line }, start..whole.len() - text.rest.len());
        }
    }
}

/// `None` for a comment or white space. `depth` counts the interpolated strings around it.
fn token<'t>(text: &mut Text<'t>, depth: usize) -> Option<&'t str> {
    let start = text.rest;
    if text.eat("//") {
        text.take_while(|_| true);
        return None;
    }
    if text.eat("/*") {
        while !text.eat("*/") && text.bump().is_some() {}
        return None;
    }
    let prefix = text.take_while(|c| matches!(c, '$' | '@'));
    if text.rest.starts_with(['"', '\'']) {
        literal(text, prefix, depth);
        return Some("\"");
    }
    let is_long = !text.take_while(is_in_word).is_empty() || !prefix.is_empty() || text.eat("=>") || text.eat("::");
    (is_long || !text.bump()?.is_whitespace()).then(|| text.since(start))
}

/// A character or any kind of string, after its `$` and `@`.
fn literal(text: &mut Text, prefix: &str, depth: usize) {
    let (dollars, is_verbatim) = (prefix.matches('$').count(), prefix.contains('@'));
    let is_raw = text.rest.starts_with("\"\"\"") && !is_verbatim;
    let start = text.rest;
    if is_raw {
        text.take_while(|c| c == '"');
    } else {
        text.bump();
    }
    let closing = text.since(start);
    loop {
        if text.rest.starts_with('{') && dollars > 0 {
            let braces = text.take_while(|c| c == '{').len();
            if depth < limits::NESTING && if is_raw { braces >= dollars } else { braces % 2 == 1 } {
                interpolation(text, depth + 1);
            }
        } else if is_raw && text.rest.starts_with('"') {
            if text.take_while(|c| c == '"').len() >= closing.len() {
                return;
            }
        } else if !(is_verbatim && text.eat("\"\"")) {
            let next = if !is_raw && text.eat(closing) { None } else { text.bump() };
            match next {
                None => return,
                Some(_) if is_raw || is_verbatim => {}
                Some('\\') => _ = text.bump(),
                Some(c) if is_line_end(c) => return,
                Some(_) => {}
            }
        }
    }
}

/// The code in a string, up to its format or its closing brace.
fn interpolation(text: &mut Text, depth: usize) {
    let mut brackets = 0_usize;
    while !text.rest.is_empty() {
        match token(text, depth) {
            Some("(" | "[" | "{") => brackets += 1,
            Some(":" | "}") if brackets == 0 => return,
            Some(")" | "]" | "}") => brackets = brackets.saturating_sub(1),
            _ => {}
        }
    }
}
