//! The three forms in which docfx's extensions are spelled: `[!name[title](target)]`, `:::name key="value":::` and
//! `{.class #id key=value}`.

use super::after;

/// `[!include[title](target)]` or `[!code-language[title](target "tooltip")]`.
pub(in super::super) struct Embedding {
    /// What follows the `-` after the name.
    pub(in super::super) language: String,
    pub(in super::super) target: String,
}

impl Embedding {
    /// The one that `text` begins with, and its length. `opening` is `[!` and the name.
    pub(super) fn parse(text: &str, opening: &str) -> Option<(Self, usize)> {
        let (variant, rest) = after(text, opening)?.split_once('[')?;
        let is_plain = matches!(variant.trim(), "" | "+");
        let language = if is_plain { "" } else { variant.strip_prefix('-')?.trim() };
        let title_end = rest.match_indices(']').find(|&(at, _)| !rest[..at].ends_with('\\'))?.0;
        let rest = rest[title_end + 1..].trim_start().strip_prefix('(')?;
        let is_end = |&(at, _): &(usize, &str)| rest[at + 1..].trim_start().starts_with(']');
        let (inside, rest) = rest.split_at(rest.match_indices(')').find(is_end)?.0);
        let target = inside.split('"').next()?.split(" '").next()?.trim();
        let target = target.strip_prefix('<').and_then(|target| target.strip_suffix('>')).unwrap_or(target);
        let length = text.len() - rest[1..].trim_start().len() + 1;
        (!text[..length].contains('\n'))
            .then(|| (Self { language: language.to_owned(), target: unescaped(target) }, length))
    }
}

/// A backslash escapes punctuation, but for the dots of `..\..`. Elsewhere it is Windows' separator.
fn unescaped(path: &str) -> String {
    let mut characters = path.chars().peekable();
    let mut out = String::with_capacity(path.len());
    while let Some(c) = characters.next() {
        let is_escaped = |next: &char| next.is_ascii_punctuation() && !matches!(next, '.' | '\\');
        out.push(if c == '\\' { characters.next_if(is_escaped).unwrap_or('/') } else { c });
    }
    out
}

/// Names and values for an HTML tag, in the author's order.
#[derive(Clone, Default)]
pub(in super::super) struct Attributes(pub(in super::super) Vec<(String, String)>);

impl Attributes {
    /// The `{…}` that `text` begins with, and its length.
    pub(in super::super) fn parse(text: &str) -> Option<(Self, usize)> {
        // Markdig takes the colon of kramdown's `{: .wide }` for an attribute, which does nothing.
        let (mut attributes, mut rest) = (Vec::new(), text.strip_prefix("{: ").or(text.strip_prefix('{'))?);
        let word = |text: &'_ str| text.find([' ', '\t', '\n', '{', '}']).unwrap_or(text.len());
        loop {
            rest = rest.trim_start_matches([' ', '\t']);
            let (name, value);
            if let Some(rest) = rest.strip_prefix('}') {
                return Some((Self(attributes), text.len() - rest.len()));
            } else if let Some(own) = rest.strip_prefix(['.', '#']) {
                name = if rest.starts_with('.') { "class" } else { "id" };
                // Markdig takes no class or ID of one letter.
                (value, rest) = Some(own.split_at(word(own))).filter(|(value, _)| value.len() > 1)?;
            } else {
                (name, rest) = split_name(rest)?;
                (value, rest) =
                    match rest.trim_start_matches(' ').strip_prefix('=').map(|own| own.trim_start_matches(' ')) {
                        Some(own) if own.starts_with(['"', '\'']) => own[1..].split_once(&own[..1])?,
                        Some(own) => Some(own.split_at(word(own))).filter(|(value, _)| !value.is_empty())?,
                        None => Some(("", rest)).filter(|_| rest.starts_with([' ', '}']))?,
                    };
            }
            attributes.push((name.to_owned(), Some(value).filter(|value| !value.contains('\n'))?.to_owned()));
        }
    }

    pub(in super::super) fn get(&self, name: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|(own, value)| own.eq_ignore_ascii_case(name) && !value.is_empty())
            .map(|(_, value)| &**value)
    }
}

fn split_name(text: &str) -> Option<(&str, &str)> {
    let length = text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(byte)).count();
    text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_').then(|| text.split_at(length))
}

/// `:::image source="a.png":::`, or `::: zone pivot="a"`.
pub(in super::super) struct Directive {
    /// In lower case.
    pub(in super::super) name: String,
    pub(in super::super) attributes: Attributes,
}

impl Directive {
    /// The one that `text` begins with, and its length. It ends with `:::` or with the text.
    pub(super) fn parse(text: &str) -> Option<(Self, usize)> {
        let (name, mut rest) = split_name(text.strip_prefix(":::")?.trim_start_matches([':', ' ', '\t']))?;
        let mut attributes = Vec::new();
        loop {
            rest = rest.trim_start_matches([' ', '\t']);
            if let Some(rest) = rest.strip_prefix(":::").or(rest.is_empty().then_some(rest)) {
                let directive = Self { name: name.to_ascii_lowercase(), attributes: Attributes(attributes) };
                return Some((directive, text.len() - rest.len()));
            }
            let (key, value);
            (key, rest) = split_name(rest)?;
            (value, rest) = match rest.trim_start_matches(' ').strip_prefix('=') {
                Some(quoted) => quoted.trim_start_matches(' ').strip_prefix('"')?.split_once('"')?,
                None => ("", rest),
            };
            attributes.push((key.to_owned(), Some(value).filter(|value| !value.contains('\n'))?.to_owned()));
        }
    }

    /// Whether it is an image or a video whose description follows, up to `:::image-end:::`.
    pub(in super::super) fn is_described(&self) -> bool {
        self.attributes.get("type") == Some("complex")
    }
}
