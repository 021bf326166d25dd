//! A UID, or what someone typed for one, taken apart. Any text parses: what has no known shape is one plain name.

use std::borrow::Cow;

/// What may stand between a parent's UID and a child's ID.
pub(super) const SEPARATORS: [char; 4] = ['.', ':', '/', '\\'];

pub(super) const CONSTRUCTOR: &str = "#ctor";

/// A UID without white space.
pub(super) struct Name<'a> {
    /// All before the overload section.
    pub(super) path: &'a str,
    /// What is between the overload section's brackets.
    pub(super) parameters: Option<&'a str>,
    /// A conversion operator's target.
    pub(super) returns: Option<&'a str>,
    /// It ends in `*`, as docfx's UID for all overloads of a member does.
    pub(super) is_group: bool,
}

impl<'a> Name<'a> {
    pub(super) fn parse(text: &'a str) -> Self {
        Self::with_overload_section(text).unwrap_or_else(|| {
            let group = text.strip_suffix('*').filter(|path| !path.is_empty());
            Self { path: group.unwrap_or(text), parameters: None, returns: None, is_group: group.is_some() }
        })
    }

    fn with_overload_section(text: &'a str) -> Option<Self> {
        let mut outer = outermost(text);
        let (open, _) = outer.find(|&(at, byte)| at > 0 && matches!(byte, b'(' | b'['))?;
        let (close, _) = outer.next()?;
        let returns = match &text[close + 1..] {
            "" => None,
            rest => Some(rest.strip_prefix('~')?),
        };
        Some(Self { path: &text[..open], parameters: Some(&text[open + 1..close]), returns, is_group: false })
    }
}

/// What lies between two separators.
#[derive(Clone, Copy)]
pub(super) struct Segment<'a> {
    /// Where it begins in its path.
    pub(super) start: usize,
    /// What precedes it. The first has a dot, and the parts of an explicit implementation after its first have `#`.
    pub(super) separator: u8,
    pub(super) name: &'a str,
    /// The number after the backticks.
    pub(super) arity: Option<usize>,
    /// What is between `<>` or `{}`.
    pub(super) arguments: Option<&'a str>,
}

impl<'a> Segment<'a> {
    fn parse(text: &'a str, start: usize, separator: u8) -> Self {
        let plain = Self { start, separator, name: text, arity: None, arguments: None };
        plain.generic().unwrap_or(plain)
    }

    fn generic(self) -> Option<Self> {
        let (name, rest) = self.name.split_at(self.name.find(['`', '<', '{']).filter(|&at| at > 0)?);
        let (ticks, brackets) = rest.split_at(rest.find(['<', '{']).unwrap_or(rest.len()));
        let arity = if ticks.is_empty() { None } else { Some(ticks.trim_start_matches('`').parse().ok()?) };
        let arguments = if brackets.is_empty() { None } else { Some(brackets[1..].strip_suffix(['>', '}'])?) };
        Some(Self { name, arity, arguments, ..self })
    }

    /// How many type parameters it says that it has. `<>` is one, and `<,>` two.
    pub(super) fn type_parameters(&self) -> Option<usize> {
        self.arity.or_else(|| self.arguments.map(|arguments| list(arguments).len().max(1)))
    }
}

/// Never empty.
pub(super) fn segments(path: &str) -> impl Iterator<Item = Segment<'_>> {
    let (mut start, mut separator) = (0, b'.');
    outermost(path).chain([(path.len(), b'.')]).filter_map(move |(at, byte)| {
        // The `#` of `#ctor` is part of the name.
        let ends = SEPARATORS.contains(&char::from(byte)) || (byte == b'#' && at > start);
        let segment = ends.then(|| Segment::parse(&path[start..at], start, separator))?;
        (start, separator) = (at + 1, byte);
        Some(segment)
    })
}

/// The last two names of a path, without their arity. The first is empty if there is only one.
pub(super) fn last_names(path: &str) -> (&str, &str) {
    segments(path).fold(("", ""), |(_, owner), segment| (owner, segment.name))
}

/// The path without its last ID. Empty for an item that has no parent.
pub(super) fn parent(path: &str) -> &str {
    let id = segments(path).filter(|segment| segment.separator != b'#').last();
    &path[..id.map_or(0, |id| id.start.saturating_sub(1))]
}

/// The items of a list with commas.
pub(super) fn list(text: &str) -> Vec<&str> {
    if text.is_empty() {
        return Vec::new();
    }
    let ends = outermost(text).filter(|&(_, byte)| byte == b',').map(|(at, _)| at).chain([text.len()]);
    ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end])).collect()
}

/// The bytes that no brackets enclose, the outermost brackets included, with their offsets.
pub(super) fn outermost(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let mut depth = 0_usize;
    text.bytes().enumerate().filter(move |&(_, byte)| match byte {
        b'(' | b'[' | b'{' | b'<' => {
            depth += 1;
            depth == 1
        }
        b')' | b']' | b'}' | b'>' => {
            depth = depth.saturating_sub(1);
            depth == 0
        }
        _ => depth == 0,
    })
}

pub(super) fn without_white_space(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |plain, byte| plain & byte.is_ascii_graphic()) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.split_whitespace().collect())
    }
}

/// A documentation comment ID's prefix, and the UID that follows it.
pub(super) fn comment_id(text: &str) -> Option<(&str, &str)> {
    text.split_once(':').filter(|(prefix, _)| matches!(*prefix, "N" | "T" | "M" | "P" | "F" | "E" | "Overload"))
}

/// The type that a C# keyword stands for.
pub(super) fn keyword(word: &str) -> Option<&'static str> {
    Some(match word {
        "bool" => "System.Boolean",
        "byte" => "System.Byte",
        "char" => "System.Char",
        "decimal" => "System.Decimal",
        "double" => "System.Double",
        "dynamic" | "object" => "System.Object",
        "float" => "System.Single",
        "int" => "System.Int32",
        "long" => "System.Int64",
        "nint" => "System.IntPtr",
        "nuint" => "System.UIntPtr",
        "sbyte" => "System.SByte",
        "short" => "System.Int16",
        "string" => "System.String",
        "uint" => "System.UInt32",
        "ulong" => "System.UInt64",
        "ushort" => "System.UInt16",
        "void" => "System.Void",
        _ => return None,
    })
}
