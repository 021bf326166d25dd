//! `:smile:`, and with the extension `emojis` also `:)`.

/// The longest name has 44 letters.
const LONGEST_NAME: usize = 64;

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
pub(super) fn leading(text: &str, previous: char, has_smileys: bool) -> Option<(&'static str, usize)> {
    if previous.is_alphanumeric() {
        return None;
    }
    let smiley = || SMILEYS.into_iter().find(|(smiley, _)| has_smileys && text.starts_with(smiley));
    named(text).or_else(|| smiley().map(|(smiley, emoji)| (emoji, smiley.len())))
}

fn named(text: &str) -> Option<(&'static str, usize)> {
    let rest = text.strip_prefix(':')?;
    let name = &rest[..rest.bytes().take(LONGEST_NAME).position(|byte| byte == b':')?];
    Some((emojis::get_by_shortcode(name)?.as_str(), name.len() + 2))
}
