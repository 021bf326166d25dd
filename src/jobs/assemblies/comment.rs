//! A documentation comment as plain text.

use serde::Serialize;

use crate::describing::comments::prose::{Block, Lowering, Thrown};
use crate::describing::comments::{Reader, Section, Subject, plain};
use crate::describing::names::{self, Found, Keywords, Language, Qualifier, Style};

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
    #[serde(skip)]
    csharp_name: Option<String>,
}

impl Topic {
    /// Its name as C# writes it. That differs from [`name`](Self::name) for a generic exception: `Zoo.Fault<T>`.
    pub fn display_name(&self) -> &str {
        self.csharp_name.as_deref().unwrap_or(&self.name)
    }

    fn of_exception<'a>(reader: &Reader<'a>, subject: &Subject<'a>, thrown: &Thrown) -> Self {
        // A `cref` begins with `T:`, or with `!:` if the compiler did not find it.
        let name = thrown.cref.split_once(':').map_or(thrown.cref, |(_, uid)| uid);
        // Only a generic type is looked for, since that can open references.
        let csharp_name = name.contains('`').then(|| match reader.find(subject.module(), thrown.cref) {
            Some(Found::Type(ty)) => {
                let style = Style::new(Language::CSharp, Keywords::ALL).qualified(Qualifier::Namespace);
                names::text(|out| style.ty(out, &ty.as_ty()))
            }
            _ => thrown.ty.name.clone(),
        });
        Self { name: name.to_owned(), text: text_of(&thrown.when), csharp_name }
    }
}

impl Comment {
    /// `None` if there is no text at all.
    pub(crate) fn read<'a>(reader: &Reader<'a>, subject: &Subject<'a>) -> Option<Self> {
        let comment = reader.comment_of(subject)?;
        let prose = Lowering::PLAIN.repeated_sections(&comment);
        let section = |section| comment.lines(section).join("\n");
        let topic = |name: &str, text: String| {
            (!text.is_empty()).then(|| Topic { name: name.to_owned(), text, csharp_name: None })
        };
        let topics = |named: &[(&str, Vec<Block>)]| {
            named.iter().filter_map(|(name, blocks)| topic(name, text_of(blocks))).collect()
        };
        let comment = Self {
            summary: section(Section::Summary),
            type_parameters: topics(&prose.type_parameters),
            parameters: topics(&prose.parameters),
            returns: section(Section::Returns),
            exceptions: prose.exceptions.iter().map(|thrown| Topic::of_exception(reader, subject, thrown)).collect(),
            remarks: section(Section::Remarks),
            examples: prose.examples.iter().map(|example| text_of(example)).filter(|text| !text.is_empty()).collect(),
        };
        (comment != Self::default()).then_some(comment)
    }
}

fn text_of(blocks: &[Block]) -> String {
    plain::lines(blocks).join("\n")
}
