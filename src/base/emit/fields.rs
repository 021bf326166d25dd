//! Reads back the keys of what was written a key a line, to tell a generator's file from a person's.

/// The key and the value of each line of JSON or YAML, without quotes. A line that has no key is all key, and one of
/// marks alone is left out. Escapes stay as they are.
pub(crate) fn fields(text: &str) -> impl Iterator<Item = (&str, &str)> {
    fn bare(text: &str) -> &str {
        let text = text.trim_matches([' ', ',', '{', '}', '[', ']']);
        text.strip_prefix("- ").unwrap_or(text).trim_matches([' ', '"', '\''])
    }
    let lines = text.trim_start_matches('\u{feff}').lines().filter(|line| !bare(line).is_empty());
    lines.map(|line| line.split_once(':').map_or((bare(line), ""), |(key, value)| (bare(key), bare(value))))
}
