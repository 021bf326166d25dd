//! What sets one programming language apart from another, as data.

use rustc_hash::FxHashMap;

use super::cursor::{Class, Cursor};

#[derive(Default)]
pub(super) struct Grammar {
    pub(super) words: Words,
    pub(super) line_comment: Option<&'static str>,
    pub(super) block_comment: Option<(&'static str, &'static str)>,
    /// The first that fits is taken.
    pub(super) quotes: Vec<Quote>,
    /// Whether `'a'` is a character. An apostrophe that starts no such thing is plain.
    pub(super) has_characters: bool,
    /// Whether `#` at the start of a line makes it a directive.
    pub(super) has_directives: bool,
    /// What `@name` is. Without it, the `@` only keeps the name from being a keyword.
    pub(super) at_name: Option<Class>,
    /// Whether a string before a colon is a key.
    pub(super) has_keys: bool,
    pub(super) types: Types,
    /// Is asked first at each token, and says whether it read one.
    pub(super) oddities: Option<fn(&mut Cursor) -> bool>,
}

/// How the name of a type is told from other names.
#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub(super) enum Types {
    /// Only by the keyword before it.
    #[default]
    Announced,
    /// By its capital too, since nothing else has one.
    Capitalized,
    /// By its capital and what stands around it, since members have capitals too.
    Placed,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Keyword,
    /// A keyword that a type follows: `new`.
    BeforeType,
    /// A keyword that starts a line of types: `class`.
    Declaring,
    /// A keyword that the name of a function follows: `def`.
    BeforeFunction,
    /// A keyword that a namespace follows: `using`.
    BeforeNamespace,
    /// A keyword where an operand follows it, and a name elsewhere: `select`.
    Contextual,
    /// Both contextual and declaring: `record`.
    MaybeDeclaring,
    /// A keyword where a body or a semicolon follows it: `get`.
    Accessor,
    Literal,
    Type,
}

#[derive(Default)]
pub(super) struct Words {
    roles: FxHashMap<&'static [u8], Role>,
    ignores_case: bool,
}

impl Words {
    /// Each list has spaces between its words. A later list wins.
    pub(super) fn new(lists: &[(Role, &'static str)]) -> Self {
        let words = |&(role, list): &(Role, &'static str)| list.split(' ').map(move |word| (word.as_bytes(), role));
        Self { roles: lists.iter().flat_map(words).collect(), ignores_case: false }
    }

    /// The lists are in lower case.
    pub(super) fn in_any_case(lists: &[(Role, &'static str)]) -> Self {
        Self { ignores_case: true, ..Self::new(lists) }
    }

    pub(super) fn role_of(&self, word: &str) -> Option<Role> {
        const LONGEST: usize = 24;
        if !self.ignores_case {
            return self.roles.get(word.as_bytes()).copied();
        }
        let mut buffer = [0; LONGEST];
        let lower = buffer.get_mut(..word.len())?;
        lower.copy_from_slice(word.as_bytes());
        lower.make_ascii_lowercase();
        self.roles.get(&*lower).copied()
    }
}

/// One way to write a string.
#[derive(Clone, Copy)]
pub(super) struct Quote {
    pub(super) open: &'static str,
    pub(super) close: &'static str,
    /// What keeps the next character from ending the string.
    pub(super) escape: Option<u8>,
    /// Whether `close` twice stands for itself.
    pub(super) is_doubled: bool,
    pub(super) spans_lines: bool,
    /// What starts code within it, which `}` ends.
    pub(super) hole: Option<&'static str>,
}

impl Quote {
    /// One line, with backslashes.
    pub(super) const fn new(open: &'static str, close: &'static str) -> Self {
        Self { open, close, escape: Some(b'\\'), is_doubled: false, spans_lines: false, hole: None }
    }

    pub(super) const fn raw(self) -> Self {
        Self { escape: None, ..self }
    }

    pub(super) const fn doubled(self) -> Self {
        Self { is_doubled: true, ..self.raw() }
    }

    pub(super) const fn long(self) -> Self {
        Self { spans_lines: true, ..self }
    }

    pub(super) const fn with_holes(self, hole: &'static str) -> Self {
        Self { hole: Some(hole), ..self }
    }
}

pub(super) const DOUBLE: Quote = Quote::new("\"", "\"");
pub(super) const SINGLE: Quote = Quote::new("'", "'");
pub(super) const TRIPLE: Quote = Quote::new("\"\"\"", "\"\"\"").long();
pub(super) const TRIPLE_SINGLE: Quote = Quote::new("'''", "'''").long();
