//! Markdown that neither ends a JSDoc comment nor holds a tag or a directive, and that an editor shows as it was written.
//!
//! Markdown's own escapes do that in prose. In code they would show, and TypeScript finds tags there too, even between
//! backticks. So code stays as it is wherever that is harmless, and elsewhere gets a character that has no width.

/// The word joiner. TypeScript takes the other characters without width for white space.
const UNSEEN: char = '\u{2060}';

/// `markdown` is as dllmeta writes it: a fence begins its line, and a backtick in prose has a backslash.
pub(super) fn lines(markdown: &str) -> impl Iterator<Item = String> {
    let mut fence = None;
    markdown.lines().map(move |line| {
        let is_fenced = fence.is_some();
        let ticks = backticks(line);
        if ticks >= fence.unwrap_or(3) && !line[ticks..].contains('`') {
            fence = if is_fenced { None } else { Some(ticks) };
        }
        inert(line, is_fenced || fence.is_some())
    })
}

fn backticks(text: &str) -> usize {
    text.bytes().take_while(|&byte| byte == b'`').count()
}

fn inert(text: &str, is_fenced: bool) -> String {
    // A test that never stops early is done on many bytes at once.
    if !text.bytes().fold(false, |found, byte| found | (byte == b'*') | (byte == b'@') | !matches!(byte, b' '..=b'~')) {
        return text.to_owned();
    }
    let (mut line, mut previous) = (String::with_capacity(text.len()), ' ');
    // How many backticks opened the code span, and whether a backslash in prose makes the next character plain.
    let (mut span, mut is_escaped) = (None, false);
    for (at, c) in text.char_indices() {
        let c = if (c.is_control() && c != '\t') || matches!(c, '\u{2028}' | '\u{2029}') { ' ' } else { c };
        let is_code = is_fenced || span.is_some();
        match c {
            '/' if previous == '*' => line.extend([if is_code { UNSEEN } else { '\\' }, c]),
            '@' => push_at_sign(&mut line, previous, &text[at + 1..], is_code),
            _ => line.push(c),
        }
        if c == '`' && previous != '`' && !is_escaped {
            let ticks = backticks(&text[at..]);
            span = if span == Some(ticks) { None } else { span.or(Some(ticks)) };
        }
        // An escaped backtick is no part of a run that follows it.
        previous = if is_escaped && c == '`' { '\'' } else { c };
        is_escaped = c == '\\' && !is_escaped && !is_code;
    }
    line
}

fn push_at_sign(line: &mut String, previous: char, rest: &str, is_code: bool) {
    let begins = |word: &str| rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    // TypeScript looks for these with patterns, which pay no heed to what comes before.
    let is_directive = begins("ts-") || begins("jsx");
    if !is_code {
        return line.push_str(if previous.is_alphanumeric() && !is_directive { "@" } else { "&#64;" });
    }
    let follows_space = previous.is_whitespace() || matches!(previous, '\u{200b}' | '\u{feff}');
    line.extend((follows_space || (previous == '{' && begins("link"))).then_some(UNSEEN));
    line.push('@');
    line.extend(is_directive.then_some(UNSEEN));
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With `~` for the character that has no width.
    fn shown(markdown: &str) -> String {
        Vec::from_iter(lines(markdown)).join("\n").replace(UNSEEN, "~")
    }

    #[test]
    fn prose_has_the_escapes_of_markdown() {
        assert_eq!(shown("a */ @ts-ignore\n{@link b} c@d.e"), "a *\\/ &#64;ts-ignore\n{&#64;link b} c@d.e");
        assert_eq!(shown(r"\` @a \\`@b` @c \``@d` x@jsx"), r"\` &#64;a \\`@b` &#64;c \``@d` x&#64;jsx");
    }

    #[test]
    fn code_changes_only_where_typescript_would_act_on_it() {
        assert_eq!(shown(r#"`{@Order}` `(@"a\")` ``a` @b`` @c"#), r#"`{@Order}` `(@"a\")` ``a` ~@b`` &#64;c"#);
        assert_eq!(
            shown("````\n@page /* a */\n```\n{@link b} //@ts-ignore\n````\n@c"),
            "````\n~@page /* a *~/\n```\n{~@link b} //@~ts-ignore\n````\n&#64;c"
        );
    }
}
