//! A comment as javadoc and back: the summary, and then the other sections under Javadoc's block tags.

use crate::describing::comments::{Comment, Section};
use crate::reading::model::Topic;

static TAGS: [(&str, Topic); 2] = [("@apiNote", Topic::Remarks), ("@return", Topic::Returns)];

/// `None` if it has no text.
pub(crate) fn of_comment(comment: &Comment) -> Option<Vec<String>> {
    let section = |section| comment.lines(section).into_iter().map(without_tag);
    let mut javadoc = Vec::with_capacity(4);
    javadoc.extend(section(Section::Summary));
    for (tag, topic) in &TAGS {
        let mut lines = section(topic.into());
        if let Some(first) = lines.next() {
            javadoc.extend((!javadoc.is_empty()).then(String::new));
            javadoc.push([tag, " ", &first].concat());
            javadoc.extend(lines);
        }
    }
    (!javadoc.is_empty()).then_some(javadoc)
}

/// The text on each topic that it speaks of. It speaks of the summary unless it begins with a tag.
pub(super) fn topics(javadoc: &[String]) -> Vec<(Topic, String)> {
    let starts_with_tag = javadoc.first().is_some_and(|line| tagged(line).is_some());
    let mut topics = if starts_with_tag { Vec::new() } else { vec![(Topic::Summary, String::new())] };
    let mut current = 0;
    for line in javadoc.iter().flat_map(|line| line.split('\n')) {
        let mut line = line;
        if let Some((topic, rest)) = tagged(line) {
            current = topics.iter().position(|(other, _)| other == topic).unwrap_or(topics.len());
            topics.extend((current == topics.len()).then(|| (topic.clone(), String::new())));
            line = rest;
        }
        topics[current].1.extend([line, "\n"]);
    }
    topics
}

/// The topic that the line opens, and the rest of the line.
fn tagged(line: &str) -> Option<(&'static Topic, &str)> {
    TAGS.iter().find_map(|(tag, topic)| {
        let rest = line.strip_prefix(tag)?;
        Some((topic, if rest.is_empty() { rest } else { rest.strip_prefix(char::is_whitespace)? }))
    })
}

/// Indents a line of a comment that would be taken for a tag.
fn without_tag(line: String) -> String {
    if tagged(&line).is_some() { format!(" {line}") } else { line }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_tag_at_the_start_of_a_line_opens_a_topic() {
        let quoted = without_tag("@return in prose".to_owned());
        let javadoc = ["@returns", &quoted, "@return a\n@apiNote b", "@return c"].map(str::to_owned);
        let expected =
            [(Topic::Summary, "@returns\n @return in prose\n"), (Topic::Returns, "a\nc\n"), (Topic::Remarks, "b\n")];
        assert_eq!(topics(&javadoc), expected.map(|(topic, text)| (topic, text.to_owned())));
    }
}
