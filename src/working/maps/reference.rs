//! What a reference asks for: `uid?displayProperty=fullName&text=words#bookmark`.

use percent_encoding::percent_decode_str;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Reference {
    pub(crate) uid: String,
    pub(crate) display_property: Option<String>,
    pub(crate) text: Option<String>,
    /// The text for an entry that has no link.
    pub(crate) alt: Option<String>,
    /// The parameters that are not ours, which go on to the link.
    pub(crate) query: String,
    pub(crate) bookmark: Option<String>,
}

impl Reference {
    pub(crate) fn parse(typed: &str) -> Self {
        let (uid, rest) = typed.split_at(end_of_uid(typed));
        let (query, bookmark) = rest.split_once('#').unwrap_or((rest, ""));
        let bookmark = (!bookmark.is_empty()).then(|| bookmark.to_owned());
        let mut reference = Self { uid: decoded(uid.trim()), bookmark, ..Self::default() };
        let mut others = Vec::new();
        for parameter in query.get(1..).unwrap_or_default().split('&').filter(|parameter| !parameter.is_empty()) {
            match parameter.split_once('=') {
                Some(("displayProperty", value)) => reference.display_property = Some(decoded(value)),
                Some(("text", value)) => reference.text = Some(decoded(&value.replace('+', " "))),
                Some(("alt", value)) => reference.alt = Some(decoded(&value.replace('+', " "))),
                _ => others.push(parameter),
            }
        }
        Self { query: others.join("&"), ..reference }
    }

    /// The link of the UID's entry, with the parameters added to its query, and the bookmark in place of its fragment.
    pub(crate) fn added_to(&self, href: &str) -> String {
        let (page, fragment) = href.split_once('#').map_or((href, None), |(page, fragment)| (page, Some(fragment)));
        let mut link = page.to_owned();
        if !self.query.is_empty() {
            link.extend([if page.contains('?') { "&" } else { "?" }, &self.query]);
        }
        link.extend(self.bookmark.as_deref().or(fragment).into_iter().flat_map(|fragment| ["#", fragment]));
        link
    }

    /// The reading in which each `#` before the query is part of the UID, as in an explicit implementation's.
    pub(crate) fn without_bookmark(typed: &str) -> Self {
        let (uid, query) = typed.split_at(typed.find('?').unwrap_or(typed.len()));
        Self::parse(&(uid.replace('#', "%23") + query))
    }
}

/// The first `?` or `#` that is not C#'s: those of `Run(int?)` and `.#ctor` are.
fn end_of_uid(typed: &str) -> usize {
    let (mut depth, mut previous) = (0_usize, b'.');
    let end = typed.bytes().position(|byte| {
        match byte {
            b'(' | b'[' | b'{' | b'<' => depth += 1,
            b')' | b']' | b'}' | b'>' => depth = depth.saturating_sub(1),
            _ => {}
        }
        let is_constructor = std::mem::replace(&mut previous, byte) == b'.';
        depth == 0 && (byte == b'?' || (byte == b'#' && !is_constructor))
    });
    end.unwrap_or(typed.len())
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::Reference;

    #[test]
    fn a_bookmark_replaces_the_fragment_and_parameters_join_the_query() {
        assert_eq!(Reference::parse("uid?b=2#new").added_to("a?v=1#old"), "a?v=1&b=2#new");
        assert_eq!(Reference::parse("uid?b=2").added_to("a#old"), "a?b=2#old");
    }
}
