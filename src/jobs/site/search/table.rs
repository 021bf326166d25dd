//! Rows of texts and numbers, in half the bytes that JSON's arrays would take. `Rows` in `client/shards.js` reads them.

use serde::Serialize;

/// A number is written in base 32, the lowest digit first. Its last digit counts from here.
const LAST_DIGIT: u8 = b']';
/// Its other digits count from here. Neither range has a character that JSON escapes.
const INNER_DIGIT: u8 = b'#';
const BASE: usize = 32;

/// The reader has to ask for texts and numbers in the order in which they were added.
#[derive(Default, Serialize)]
pub(super) struct Table<'a> {
    /// Each without the start that it shares with the one before, whose length is among the numbers.
    texts: Vec<&'a str>,
    numbers: String,
    #[serde(skip)]
    previous: &'a str,
}

impl<'a> Table<'a> {
    pub(super) fn text(&mut self, text: &'a str) {
        // Only ASCII is shared, since Rust and JavaScript agree on its length.
        let pairs = text.bytes().zip(self.previous.bytes());
        let shared = pairs.take_while(|(own, other)| own == other && own.is_ascii()).count();
        self.number(shared);
        self.texts.push(&text[shared..]);
        self.previous = text;
    }

    pub(super) fn number(&mut self, mut number: usize) {
        while number >= BASE {
            self.numbers.push(char::from(INNER_DIGIT + (number % BASE) as u8));
            number /= BASE;
        }
        self.numbers.push(char::from(LAST_DIGIT + number as u8));
    }
}
