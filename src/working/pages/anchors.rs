//! How a UID becomes the fragment of an address, and a file's name a link.
//!
//! The schemes differ on purpose. Each is that of a program whose links exist already, so none can be changed to match another.

/// The anchor on a page that `docfx build` makes of metadata, which is the one that an xref map leads to.
///
/// Every UTF-16 unit but ASCII letters and digits becomes `_`, since docfx's templates do this in JavaScript.
pub(crate) fn on_built_site(uid: &str) -> String {
    with_underscores(uid, |_| false)
}

/// The anchor on a Markdown page or an API page. docfx makes these in .NET, where a letter of any alphabet is a letter.
pub(crate) fn on_page(uid: &str) -> String {
    with_underscores(uid, char::is_alphanumeric)
}

/// The fragment of a link within docfx's metadata. Unlike [`on_page`], it counts characters and not UTF-16 units.
pub(crate) fn in_metadata(uid: &str) -> String {
    if uid.is_ascii() { on_page(uid) } else { uid.chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).collect() }
}

/// Where an overload or a member of an enum is on its page of Microsoft Learn.
pub(crate) fn on_learn(uid: &str) -> String {
    let mut fragment = String::with_capacity(uid.len());
    for c in uid.chars().map(|c| c.to_ascii_lowercase()) {
        match c {
            '{' => fragment.push_str("(("),
            '}' => fragment.push_str("))"),
            '(' | '[' | '<' => fragment.push('('),
            ')' | ']' | '>' => fragment.push(')'),
            'a'..='z' | '0'..='9' | '*' | '@' => fragment.push(c),
            _ if fragment.is_empty() || fragment.ends_with('-') => {}
            _ => fragment.push('-'),
        }
    }
    fragment.truncate(fragment.trim_end_matches('-').len());
    fragment
}

/// `is_kept` is asked of each character that is not ASCII and takes one UTF-16 unit.
fn with_underscores(uid: &str, is_kept: fn(char) -> bool) -> String {
    if uid.is_ascii() {
        let kept = |byte: u8| if byte.is_ascii_alphanumeric() { byte } else { b'_' };
        return String::from_utf8(uid.bytes().map(kept).collect()).unwrap_or_default();
    }
    let mut anchor = String::with_capacity(uid.len());
    for c in uid.chars() {
        match c.len_utf16() {
            1 => anchor.push(if c.is_ascii_alphanumeric() || !c.is_ascii() && is_kept(c) { c } else { '_' }),
            _ => anchor.push_str("__"),
        }
    }
    anchor
}

/// The link to a file itself.
pub(crate) fn file_link(file: &str) -> String {
    if file.contains(['%', '#']) { file.replace('%', "%25").replace('#', "%23") } else { file.to_owned() }
}

/// The file that a [`file_link`] leads to.
pub(crate) fn linked_file(link: &str) -> String {
    link.replace("%23", "#").replace("%25", "%")
}

/// The link to the page that `docfx build` makes of a file.
pub(crate) fn html_page(file: &str) -> String {
    file_link(file.rsplit_once('.').map_or(file, |(stem, _)| stem)) + ".html"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_schemes_agree_on_ascii_and_differ_on_other_letters() {
        let schemes = [on_built_site, on_page, in_metadata];
        assert_eq!(schemes.map(|scheme| scheme("Zoo.Herd`1.#ctor(`0[])*")), ["Zoo_Herd_1__ctor__0____"; 3]);
        assert_eq!(schemes.map(|scheme| scheme("Größe𝒳\"<")), ["Gr__e____", "Größe____", "Größe𝒳__"]);
    }

    #[test]
    fn a_fragment_on_learn_keeps_the_brackets_of_its_overload() {
        let uid =
            "System.Collections.Generic.List`1.AddRange(System.Collections.Generic.IEnumerable{`0},System.Int32[])";
        let expected =
            "system-collections-generic-list-1-addrange(system-collections-generic-ienumerable((-0))-system-int32())";
        assert_eq!(on_learn(uid), expected);
    }
}
