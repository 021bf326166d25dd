//! The value of a `cref` attribute.

use std::borrow::Cow;

use crate::base::scan;

/// A comment ID that docfx can link to.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Cref(String);

impl Cref {
    /// `None` for what the compiler could not resolve (`!:Missing`), and for anything else that docfx takes for no ID.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        Self::is_id(text).then(|| Self(text.to_owned()))
    }

    pub(super) fn is_id(text: &str) -> bool {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        let is_allowed = |c: char| {
            is_word(c)
                || matches!(c, '.' | ',' | '(' | ')' | '{' | '}' | '[' | ']' | '<' | '>')
                || matches!(c, '`' | '#' | '@' | '~' | '*' | '^' | '|' | '!' | ':')
        };
        let Some((kind, id)) = text.split_once([':']) else { return false };
        let is_usual = !scan::any(id, |byte| !(byte.alphanumeric() | byte.one_of(b".,()`{}")));
        let is_spelled_right = is_usual || id.chars().all(is_allowed);
        let is_id = id.starts_with(|c: char| is_word(c) && !c.is_ascii_digit()) && is_spelled_right;
        is_id && matches!(kind, "N" | "T" | "M" | "P" | "F" | "E" | "Overload")
    }

    /// As it was written: `T:Zoo.Cat`.
    pub(crate) fn comment_id(&self) -> &str {
        &self.0
    }

    /// `Zoo.Cat`, or `Zoo.Cat.Feed*` for `Overload:Zoo.Cat.Feed`.
    pub(crate) fn uid(&self) -> Cow<'_, str> {
        match self.0.strip_prefix("Overload:") {
            Some(group) => format!("{group}*").into(),
            None => self.0.get("T:".len()..).unwrap_or_default().into(),
        }
    }
}

/// What a reader would call the item: `Herd` for ``T:Zoo.Herd`1``, and `Cat.Feed` for `M:Zoo.Cat.Feed(System.Int32)`.
pub(crate) fn short_name(cref: &str) -> String {
    let (kind, id) = cref.split_once([':']).unwrap_or(("T", cref));
    if kind == "T" && !scan::any(id, |byte| byte.one_of(b"({`#")) {
        return id.rsplit(['.']).next().unwrap_or(id).to_owned();
    }
    if matches!(kind, "!" | "N") {
        return id.to_owned();
    }
    let name = outside_braces(id.split_once('(').map_or(id, |(name, _)| name));
    let is_generic = name.contains('`');
    let mut parts = name.rsplit('.').map(|part| if is_generic { part.split('`').next().unwrap_or(part) } else { part });
    match (parts.next().unwrap_or_default(), parts.next()) {
        ("#ctor" | "#cctor", Some(owner)) => owner.to_owned(),
        (member, Some(owner)) if kind != "T" => {
            let member = member.rsplit('#').next().unwrap_or(member);
            // An extension property goes by the ID of its accessor.
            let property = member.strip_prefix("get_").or_else(|| member.strip_prefix("set_")).filter(|_| kind == "M");
            [owner, ".", property.unwrap_or(member)].concat()
        }
        (last, _) => last.to_owned(),
    }
}

fn outside_braces(name: &str) -> Cow<'_, str> {
    if memchr::memchr(b'{', name.as_bytes()).is_none() {
        return name.into();
    }
    let mut depth = 0_usize;
    let is_outside = |c: &char| {
        let was_outside = depth == 0;
        depth = (depth + usize::from(*c == '{')).saturating_sub(usize::from(*c == '}'));
        was_outside && depth == 0
    };
    name.chars().filter(is_outside).collect()
}
