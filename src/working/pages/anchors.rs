//! The fragment that `docfx build` gives an item on its page.

/// Every UTF-16 unit of the UID but ASCII letters and digits becomes `_`, since docfx's templates do this in
/// JavaScript. A page's first item has no anchor in an xref map.
pub(crate) fn anchor(uid: &str) -> String {
    let kept = |byte: u8| if byte.is_ascii_alphanumeric() { byte } else { b'_' };
    let ascii = match uid.is_ascii() {
        true => uid.bytes().map(kept).collect(),
        false => uid.encode_utf16().map(|unit| u8::try_from(unit).map_or(b'_', kept)).collect(),
    };
    String::from_utf8(ascii).unwrap_or_default()
}

/// What `docfx build` calls the page of a metadata file.
pub(crate) fn html_page(file: &str) -> String {
    file.rsplit_once('.').map_or(file, |(stem, _)| stem).replace('%', "%25").replace('#', "%23") + ".html"
}

#[cfg(test)]
mod tests {
    use super::anchor;

    #[test]
    fn all_but_ascii_letters_and_digits_become_underscores() {
        assert_eq!(anchor("Zoo.Herd`1.#ctor(`0[])"), "Zoo_Herd_1__ctor__0___");
        assert_eq!(anchor("Zoo.Cat.Speak*"), "Zoo_Cat_Speak_");
        assert_eq!(anchor("Größe𝒳"), "Gr__e__");
    }
}
