//! The blocks that a page is made of. Names are plain text, and whatever comes from a comment is Markdown.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::describing::comments::commonmark::Mention;
use crate::reading::model::{MemberKind, TypeKind};

/// Spells the blocks of one page after another.
pub(super) trait Layout {
    fn add(&mut self, block: Block);

    /// Hands over the page's bytes, and starts the next.
    fn finish(&mut self, save: &mut dyn FnMut(&[u8]));
}

pub(super) enum Block<'b> {
    /// A namespace, type or member, or the overloads that share a page.
    Item(&'b Item<'b>),
    Heading(Level, &'static str),
    Text(&'b str),
    /// Types or members that have to do with the item, under a label.
    Related(Level, &'static str, &'b [Rc<Phrase>]),
    /// From the root to the type itself.
    Inheritance(&'b [Rc<Phrase>]),
    /// Parameters, a result, or exceptions.
    Entries(&'b [Entry<'b>]),
    /// Items that are described elsewhere, with a word for one of them.
    Overview(&'static str, &'b [Row]),
    /// The members of an enum.
    Constants(&'b [Row]),
    /// Names of members, by the type that declares them.
    Digest(&'b [Group]),
}

/// Of a heading, from 1 to 4.
pub(super) type Level = usize;

#[derive(Default)]
pub(super) struct Item<'b> {
    pub(super) level: Level,
    pub(super) title: &'b str,
    pub(super) anchor: &'b str,
    pub(super) uid: &'b str,
    /// `T:`, or whatever else makes a comment ID of the UID.
    pub(super) comment_prefix: &'static str,
    pub(super) source: Option<String>,
    pub(super) status: Status,
    pub(super) facts: Vec<(&'static str, Vec<Rc<Phrase>>)>,
    pub(super) declaration: &'b str,
    pub(super) summary: &'b str,
    /// The summary as plain text, for search engines.
    pub(super) description: String,
}

/// Why to think twice before using an item. Each is Markdown, and may be empty.
#[derive(Default, Clone)]
pub(super) struct Status {
    pub(super) obsolete: Option<String>,
    pub(super) experimental: Option<String>,
}

#[derive(Default)]
pub(super) struct Entry<'b> {
    pub(super) name: &'b str,
    pub(super) ty: Option<Rc<Phrase>>,
    pub(super) description: &'b str,
    pub(super) is_optional: bool,
}

#[derive(Default)]
pub(super) struct Row {
    pub(super) name: String,
    /// In an overview where it leads, and for a constant its anchor.
    pub(super) target: String,
    pub(super) value: String,
    pub(super) status: Status,
    pub(super) summary: String,
}

pub(super) struct Group {
    pub(super) owner: Rc<Phrase>,
    pub(super) members: Vec<Rc<Phrase>>,
    /// How many more names there are.
    pub(super) left_out: usize,
}

/// A name whose parts may be links.
#[derive(Default)]
pub(super) struct Phrase {
    pub(super) parts: Vec<Mention>,
    /// The same phrases come back on many pages.
    pub(super) markdown: OnceCell<String>,
}

impl Phrase {
    pub(super) fn of(mention: Mention) -> Rc<Self> {
        Rc::new(Self { parts: vec![mention], markdown: OnceCell::new() })
    }

    pub(super) fn push(&mut self, text: &str, url: Option<String>) {
        match self.parts.last_mut() {
            Some(last) if last.url.is_none() && url.is_none() => last.name.push_str(text),
            _ => self.parts.push(Mention { name: text.to_owned(), url }),
        }
    }
}

/// The kinds of type and member, in the order in which pages and the table of contents list them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Category {
    Class,
    Struct,
    Interface,
    Enum,
    Delegate,
    Constructor,
    Field,
    Property,
    Method,
    Event,
    Operator,
}

impl Category {
    pub(super) fn singular(self) -> &'static str {
        self.words().0
    }

    pub(super) fn plural(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Class => ("Class", "Classes"),
            Self::Struct => ("Struct", "Structs"),
            Self::Interface => ("Interface", "Interfaces"),
            Self::Enum => ("Enum", "Enums"),
            Self::Delegate => ("Delegate", "Delegates"),
            Self::Constructor => ("Constructor", "Constructors"),
            Self::Field => ("Field", "Fields"),
            Self::Property => ("Property", "Properties"),
            Self::Method => ("Method", "Methods"),
            Self::Event => ("Event", "Events"),
            Self::Operator => ("Operator", "Operators"),
        }
    }
}

impl From<TypeKind> for Category {
    fn from(kind: TypeKind) -> Self {
        match kind {
            TypeKind::Class => Self::Class,
            TypeKind::Struct => Self::Struct,
            TypeKind::Interface => Self::Interface,
            TypeKind::Enum => Self::Enum,
            TypeKind::Delegate => Self::Delegate,
        }
    }
}

impl From<MemberKind> for Category {
    fn from(kind: MemberKind) -> Self {
        match kind {
            MemberKind::Constructor => Self::Constructor,
            MemberKind::Field => Self::Field,
            MemberKind::Property => Self::Property,
            MemberKind::Method | MemberKind::Finalizer => Self::Method,
            MemberKind::Event => Self::Event,
            MemberKind::Operator | MemberKind::Conversion => Self::Operator,
        }
    }
}
