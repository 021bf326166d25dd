//! Takes the XML file's indentation out of a section, in docfx's two steps.

/// Removes the indentation that the lines outside `<pre>` share, and that before a tag which begins the section.
pub(crate) fn outside_pre(html: &str) -> String {
    let counted = lines_and_pre(html).filter(|(line, in_pre)| !in_pre && !is_blank(line));
    let shared = counted.map(|(line, _)| width_of_indent(line)).min().unwrap_or(0);
    let mut out = String::with_capacity(html.len() + 1);
    for (line, in_pre) in lines_and_pre(html) {
        out.push_str(if in_pre { line } else { &line[shared.min(width_of_indent(line))..] });
        out.push('\n');
    }
    let content = out.trim_start();
    if content.starts_with('<') && !content.starts_with("<!--") {
        out.drain(..out.len() - content.len());
    }
    out
}

/// Each line, and whether a `<pre>` that began an earlier line is still open.
fn lines_and_pre(html: &str) -> impl Iterator<Item = (&str, bool)> {
    html.split('\n').scan(false, |in_pre, line| {
        let was_in_pre = *in_pre;
        let content = line.trim().as_bytes();
        let opens = content.first_chunk::<4>().is_some_and(|start| start.eq_ignore_ascii_case(b"<pre"));
        let closes = content.last_chunk::<6>().is_some_and(|end| end.eq_ignore_ascii_case(b"</pre>"));
        *in_pre = (was_in_pre || opens) && !closes;
        Some((line, was_in_pre))
    })
}

/// Removes the indentation that all lines share, and blank lines at either end.
pub(crate) fn everywhere(text: &str) -> String {
    let indent_of = |line: &str| line.chars().take_while(|c| c.is_whitespace()).count();
    let lines = text.trim_end().split('\n');
    let shared = lines.clone().filter(|line| !is_blank(line)).map(indent_of).min().unwrap_or(0);
    let mut out = String::with_capacity(text.len());
    for line in lines.skip_while(|line| is_blank(line)) {
        if !is_blank(line) {
            out.push_str(line.char_indices().nth(shared).map_or("", |(at, _)| &line[at..]));
        }
        out.push('\n');
    }
    out.pop();
    out
}

/// Both steps.
pub(crate) fn of_section(html: &str) -> String {
    // Most sections are one line of text, with or without lines of their own for the tags.
    let text = html.trim();
    if text.contains('\n') { everywhere(&outside_pre(html)) } else { text.to_owned() }
}

/// Removes from each line outside `<pre>` up to as much indentation as `width` gives for where the line starts.
pub(crate) fn without(html: &str, width: impl Fn(usize) -> usize) -> String {
    let (mut out, mut start) = (String::with_capacity(html.len() + 1), 0);
    for (line, in_pre) in lines_and_pre(html) {
        out.extend([if in_pre { line } else { &line[width(start).min(width_of_indent(line))..] }, "\n"]);
        start += line.len() + 1;
    }
    out.pop();
    out
}

fn is_blank(line: &str) -> bool {
    line.trim_start().is_empty()
}

pub(crate) fn width_of_indent(line: &str) -> usize {
    line.bytes().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}
