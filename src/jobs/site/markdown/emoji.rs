//! `:smile:`, and with the extension `emojis` also `:)`.

use super::extensions::Extensions;

const LONGEST_NAME: usize = 64;

/// Markdig's table ends with this version of Unicode, and docfx shows the name of a later emoji as it was typed.
const NEWEST_IN_MARKDIG: u32 = 10;

const SMILEYS: [(&str, &str); 10] = [
    (":-)", "😃"),
    (":)", "😃"),
    (":-(", "😦"),
    (":(", "😦"),
    (";-)", "😉"),
    (";)", "😉"),
    (":-D", "😄"),
    (":D", "😄"),
    (":-P", "😛"),
    (":P", "😛"),
];

/// The emoji that `text` begins with, and the length of its name.
pub(super) fn leading(text: &str, previous: char, extensions: Extensions) -> Option<(&'static str, usize)> {
    if previous.is_alphanumeric() {
        return None;
    }
    let has_smileys = extensions.contains(Extensions::SMILEYS);
    let smiley = || SMILEYS.into_iter().find(|(smiley, _)| has_smileys && text.starts_with(smiley));
    named(text, extensions).or_else(|| smiley().map(|(smiley, emoji)| (emoji, smiley.len())))
}

fn named(text: &str, extensions: Extensions) -> Option<(&'static str, usize)> {
    let rest = text.strip_prefix(':')?;
    let name = &rest[..rest.bytes().take(LONGEST_NAME).position(|byte| byte == b':')?];
    let emoji = emojis::get_by_shortcode(name)?;
    let is_known =
        extensions.contains(Extensions::AS_ON_GITHUB) || emoji.unicode_version().major() <= NEWEST_IN_MARKDIG;
    is_known.then(|| (emoji.as_str(), name.len() + 2))
}
