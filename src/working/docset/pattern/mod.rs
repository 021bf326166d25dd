//! .NET's regular expressions. Rust's look the same, and give `\<`, `[[`, `&&`, `\w` and more another meaning, so a
//! pattern is read by .NET's grammar and written again with nothing left to interpretation.

mod characters;
mod groups;
mod refusal;
mod syntax;
#[cfg(test)]
mod tests;

use fancy_regex::Regex;
use serde::Deserialize;

use super::lenient::Text;
use refusal::Refusal;

#[derive(Deserialize)]
#[serde(try_from = "Text")]
pub(super) struct Pattern {
    written: String,
    regex: Regex,
}

impl Pattern {
    /// The error is a sentence on what is wrong.
    fn new(written: &str) -> Result<Self, String> {
        let regex = syntax::translate(written)
            .and_then(|translated| Regex::new(&translated).map_err(|cause| Refusal::Unsupported(cause.to_string())));
        let regex = regex.map_err(|refusal| format!("`{}` {refusal}", shortened(written)))?;
        Ok(Self { written: written.to_owned(), regex })
    }

    /// The error is a sentence too: the search was given up.
    pub(super) fn is_match(&self, uid: &str) -> Result<bool, String> {
        let give_up =
            |_| format!("`{}` is past the limit of backtracking on {}", shortened(&self.written), shortened(uid));
        self.regex.is_match(uid).map_err(give_up)
    }
}

impl TryFrom<Text> for Pattern {
    type Error = String;

    fn try_from(Text(written): Text) -> Result<Self, String> {
        Self::new(&written)
    }
}

fn shortened(text: &str) -> String {
    const SHOWN: usize = 200;
    text.char_indices().nth(SHOWN).map_or_else(|| text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}

/// The first line is a pattern, and each later one a UID.
#[cfg(fuzzing)]
pub(super) fn fuzz(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let mut lines = text.lines();
    if let Ok(pattern) = Pattern::new(lines.next().unwrap_or_default()) {
        lines.for_each(|uid| drop(std::hint::black_box(pattern.is_match(uid))));
    }
}
