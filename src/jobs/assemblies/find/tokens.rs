//! Text whose pieces have kinds.

use crate::describing::names::{Sink, TokenKind};

/// Runs of text, each of one kind. They share one string, since a list can have millions of them.
#[derive(Debug, Clone, Default)]
pub(super) struct Tokens {
    text: String,
    /// Where each run ends.
    ends: Vec<(TokenKind, usize)>,
}

impl Tokens {
    pub(super) fn iter(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.ends.iter().scan(0, |start, &(kind, end)| Some((kind, &self.text[std::mem::replace(start, end)..end])))
    }
}

impl Sink<'_> for Tokens {
    fn token(&mut self, kind: TokenKind, text: &str) {
        self.text.push_str(text);
        match self.ends.last_mut() {
            Some((last, end)) if *last == kind => *end = self.text.len(),
            _ => self.ends.extend((!text.is_empty()).then_some((kind, self.text.len()))),
        }
    }
}
