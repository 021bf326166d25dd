//! A documentation comment as plain text.

use serde::Serialize;

use crate::describing::comments::{Reader, Section, Subject};

/// An item's XML documentation as plain text, with `<inheritdoc>` expanded.
///
/// A text has a line for each paragraph, list item and line of code, and is empty if the comment lacks that part.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Comment {
    /// `<summary>`
    #[serde(skip)]
    pub summary: String,
    /// `<typeparam>`
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub type_parameters: Vec<Topic>,
    /// `<param>`
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<Topic>,
    /// `<returns>` or `<value>`
    #[serde(skip_serializing_if = "String::is_empty")]
    pub returns: String,
    /// `<exception>`
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub exceptions: Vec<Topic>,
    /// `<remarks>`
    #[serde(skip_serializing_if = "String::is_empty")]
    pub remarks: String,
    /// `<example>`
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub examples: Vec<String>,
}

/// What a comment says of one parameter, type parameter or exception.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Topic {
    /// The parameter's name, or the exception's UID.
    pub name: String,
    /// As plain text.
    pub text: String,
}

impl Comment {
    /// `None` if there is no text at all.
    pub(crate) fn read<'a>(reader: &Reader<'a>, subject: &Subject<'a>) -> Option<Self> {
        let comment = reader.comment_of(subject)?;
        let text = |section| comment.lines(section).join("\n");
        let topics = |tag| {
            let topic = |(name, lines): (&str, Vec<String>)| {
                // A `cref` begins with `T:`, or with `!:` if the compiler did not find it.
                let name = name.split_once(':').map_or(name, |(_, uid)| uid);
                Topic { name: name.to_owned(), text: lines.join("\n") }
            };
            comment.all_lines(tag).map(topic).filter(|topic| tag == "exception" || !topic.text.is_empty()).collect()
        };
        let examples = comment.all_lines("example").map(|(_, lines)| lines.join("\n"));
        let comment = Self {
            summary: text(Section::Summary),
            type_parameters: topics("typeparam"),
            parameters: topics("param"),
            returns: text(Section::Returns),
            exceptions: topics("exception"),
            remarks: text(Section::Remarks),
            examples: examples.filter(|example| !example.is_empty()).collect(),
        };
        (comment != Self::default()).then_some(comment)
    }
}
