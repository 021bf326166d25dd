//! A comment as a tree of blocks and spans, with its links resolved and its author's Markdown read.
//!
//! This is the one place that knows what each tag means. A writer of Markdown, plain text or JSDoc only lays the tree out.

mod builder;
mod markdown;
mod mention;
mod sentence;
mod tags;
mod typed;

use std::borrow::Cow;

pub(crate) use mention::{Mention, Resolver, comment_id_of, mention};
pub(crate) use sentence::{first_sentence, first_sentence_of_text};
pub(super) use tags::name_in;
pub(crate) use typed::is_absolute;

use super::tree::{Comment, Element, elements};
use builder::Builder;

/// A part of a text that takes whole lines. None is empty.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Block<'c> {
    Paragraph(Vec<Span<'c>>),
    /// `language` is the name by which highlighters know it.
    Code {
        language: String,
        code: String,
    },
    /// Only a numbered list has a first number.
    List {
        first_number: Option<usize>,
        items: Vec<Vec<Block<'c>>>,
    },
    /// A quotation, or with a label such as "Warning" a note.
    Quote {
        label: Option<&'static str>,
        blocks: Vec<Block<'c>>,
    },
    /// The header has no cells if the author gave none. Rows can differ in length.
    Table {
        header: Row<'c>,
        rows: Vec<Row<'c>>,
    },
    /// Text from a site's own files that stands in for a part of the comment. No comment is lowered to this.
    Rendered {
        html: &'c str,
        markdown: &'c str,
        plain: &'c str,
        has_diagram: bool,
    },
}

/// The cells of a table's row.
pub(crate) type Row<'c> = Vec<Vec<Block<'c>>>;

/// A part of a paragraph. A [`Space`](Self::Space) or [`LineBreak`](Self::LineBreak) stands only between two others.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Span<'c> {
    /// Words. Each run of white space between them stands for one space.
    Text(Cow<'c, str>),
    Space,
    LineBreak,
    /// It may have white space at either end.
    Code(Cow<'c, str>),
    Marked(Mark, Vec<Span<'c>>),
    Picture {
        description: String,
        url: String,
    },
    /// LaTeX, without its dollar signs. Only the pages of a [site](Lowering::site) have formulas.
    Formula {
        source: String,
        is_displayed: bool,
    },
    /// A tag that means nothing in a comment, as it was typed. Most are XML that the author forgot to escape.
    UnknownTag(String),
}

/// What can be put around spans. None stands within another of its kind.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Mark {
    Strong,
    Emphasis,
    /// A harmless element of HTML that the author wrote, such as `sup`.
    Html(&'static str),
    /// To this URL.
    Link(String),
}

/// The sections of a comment. Each is empty if the comment lacks it.
#[derive(Debug, Default)]
pub(crate) struct Prose<'c> {
    pub(crate) summary: Vec<Block<'c>>,
    pub(crate) remarks: Vec<Block<'c>>,
    /// `<returns>` or `<value>`.
    pub(crate) returns: Vec<Block<'c>>,
    /// Each with its name, in the order in which they were written.
    pub(crate) parameters: Vec<(&'c str, Vec<Block<'c>>)>,
    pub(crate) type_parameters: Vec<(&'c str, Vec<Block<'c>>)>,
    pub(crate) examples: Vec<Vec<Block<'c>>>,
    pub(crate) exceptions: Vec<Thrown<'c>>,
    /// With the author's label for a name, if there is one.
    pub(crate) see_also: Vec<Mention>,
}

/// An `<exception>`.
#[derive(Debug)]
pub(crate) struct Thrown<'c> {
    /// Its `cref`, as the compiler wrote it.
    pub(crate) cref: &'c str,
    pub(crate) ty: Mention,
    pub(crate) when: Vec<Block<'c>>,
}

/// One section of a comment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Section<'n> {
    Summary,
    Remarks,
    /// `<returns>` or `<value>`.
    Returns,
    Parameter(&'n str),
}

impl Section<'_> {
    #[inline(always)]
    pub(super) fn is(self, element: &Element) -> bool {
        match self {
            Self::Summary => element.name == "summary",
            Self::Remarks => element.name == "remarks",
            Self::Returns => matches!(element.name, "returns" | "value"),
            Self::Parameter(name) => element.name == "param" && element.attribute("name") == Some(name),
        }
    }
}

/// Finds the URL for a relative link, if that leads anywhere.
pub(crate) type PathResolver<'r> = dyn Fn(&str) -> Option<String> + 'r;

/// How a comment's XML becomes its tree.
#[derive(Clone, Copy)]
pub(crate) struct Lowering<'r> {
    pub(crate) resolve: &'r Resolver<'r>,
    /// Whether the text between the tags is Markdown, as docfx takes it to be. If not, its marks stay as they were typed.
    pub(crate) reads_markdown: bool,
    /// Only a page of a finished site has this. It knows where it lies, and it can show formulas.
    pub(crate) site: Option<&'r PathResolver<'r>>,
}

impl Lowering<'static> {
    /// For plain text, which has no links, and in which the author's marks read well as they are.
    pub(crate) const PLAIN: Self = Self { resolve: &|_| None, reads_markdown: false, site: None };
}

impl Lowering<'_> {
    pub(crate) fn prose<'c>(self, comment: &'c Comment) -> Prose<'c> {
        Prose {
            summary: self.section(comment, Section::Summary),
            remarks: self.section(comment, Section::Remarks),
            returns: self.section(comment, Section::Returns),
            see_also: self.see_also(comment),
            ..self.repeated_sections(comment)
        }
    }

    /// Only the sections that come as lists: parameters, type parameters, exceptions and examples.
    pub(crate) fn repeated_sections<'c>(self, comment: &'c Comment) -> Prose<'c> {
        let mut prose = Prose::default();
        for section in elements(&comment.nodes) {
            let blocks = || self.blocks(section);
            match section.name {
                "param" if let Some(name) = section.attribute("name") => prose.parameters.push((name, blocks())),
                "typeparam" if let Some(name) = section.attribute("name") => {
                    prose.type_parameters.push((name, blocks()))
                }
                "example" => prose.examples.extend(Some(blocks()).filter(|example| !example.is_empty())),
                "exception" if let Some(cref) = section.attribute("cref") => {
                    prose.exceptions.push(Thrown { cref, ty: mention(self.resolve, cref), when: blocks() });
                }
                _ => {}
            }
        }
        prose
    }

    /// All the remarks one after another. Of any other section, the first that says something counts.
    pub(crate) fn section<'c>(self, comment: &'c Comment, section: Section) -> Vec<Block<'c>> {
        let mut all =
            elements(&comment.nodes).filter(|element| section.is(element)).map(|element| self.blocks(element));
        match section {
            Section::Remarks => all.flatten().collect(),
            _ => all.find(|blocks| !blocks.is_empty()).unwrap_or_default(),
        }
    }

    pub(crate) fn see_also(self, comment: &Comment) -> Vec<Mention> {
        let by_url = |url: &str| Mention { name: url.into(), url: self.url(url) };
        let of_section = |section: &Element| {
            let by_cref = section.attribute("cref").map(|cref| mention(self.resolve, cref));
            let target = by_cref.or_else(|| section.attribute("href").map(by_url))?;
            let label = Some(tags::code_text(section).trim().to_owned()).filter(|label| !label.is_empty());
            Some(Mention { name: label.unwrap_or(target.name), url: target.url })
        };
        elements(&comment.nodes).filter(|section| section.name == "seealso").filter_map(of_section).collect()
    }

    /// Where the author's link or picture leads. Off a site, nothing says that a relative one leads anywhere.
    fn url(self, written: &str) -> Option<String> {
        if is_absolute(written) { Some(written.to_owned()) } else { self.site?(written) }
    }

    /// The content of one section.
    fn blocks<'c>(self, section: &'c Element) -> Vec<Block<'c>> {
        Builder::default().nested(|out| self.content(section, out))
    }
}
