//! The parts of a pattern that match one character: escapes, categories and classes.

use super::refusal::{Refusal, deeper, invalid, unsupported};

/// Rust's `\w` also has the letter numbers and the other marks.
const WORD: &str = r"\p{L}\p{Mn}\p{Nd}\p{Pc}";

const CATEGORIES: &str =
    "C Cc Cf Cn Co L Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs";

/// The engine knows no blocks of Unicode. These are those of the scripts that names are often in.
const BLOCKS: [(&str, char, char); 11] = [
    ("IsBasicLatin", '\0', '\u{7f}'),
    ("IsLatin-1Supplement", '\u{80}', '\u{ff}'),
    ("IsLatinExtended-A", '\u{100}', '\u{17f}'),
    ("IsGreek", '\u{370}', '\u{3ff}'),
    ("IsCyrillic", '\u{400}', '\u{4ff}'),
    ("IsHebrew", '\u{590}', '\u{5ff}'),
    ("IsArabic", '\u{600}', '\u{6ff}'),
    ("IsHiragana", '\u{3040}', '\u{309f}'),
    ("IsKatakana", '\u{30a0}', '\u{30ff}'),
    ("IsCJKUnifiedIdeographs", '\u{4e00}', '\u{9fff}'),
    ("IsHangulSyllables", '\u{ac00}', '\u{d7af}'),
];

/// What is left of a pattern.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'p>(pub(super) &'p str);

impl<'p> Cursor<'p> {
    pub(super) fn take(&mut self) -> Option<char> {
        let mut chars = self.0.chars();
        let first = chars.next()?;
        self.0 = chars.as_str();
        Some(first)
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn take_while(&mut self, mut wanted: impl FnMut(char) -> bool) -> &'p str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|c| !wanted(c)).unwrap_or(self.0.len()));
        taken
    }

    pub(super) fn digits(&mut self) -> &'p str {
        self.take_while(|c| c.is_ascii_digit())
    }

    /// After a backslash: the class that `\w`, `\p{Lu}` and their like stand for.
    pub(super) fn category(&mut self) -> Result<Option<String>, Refusal> {
        let Some(letter) = self.0.chars().next().filter(|&c| "wWdDsSpP".contains(c)) else { return Ok(None) };
        self.take();
        let members = match letter.to_ascii_lowercase() {
            'w' => WORD.to_owned(),
            'd' => r"\p{Nd}".to_owned(),
            's' => r"\s".to_owned(),
            _ => self.property()?,
        };
        Ok(Some(format!("[{}{members}]", if letter.is_ascii_uppercase() { "^" } else { "" })))
    }

    fn property(&mut self) -> Result<String, Refusal> {
        let (opens, name) = (self.eat("{"), self.take_while(|c| is_word(c) || c == '-'));
        if !opens || !self.eat("}") {
            return invalid(r"`\p` needs a name in braces");
        }
        match BLOCKS.iter().find(|block| block.0 == name) {
            Some(&(_, first, last)) => Ok(format!("{}-{}", literal(first), literal(last))),
            None if CATEGORIES.split(' ').any(|known| known == name) => Ok(format!(r"\p{{{name}}}")),
            None if name == "Cs" || name.starts_with("Is") => unsupported(format_args!("give {name} as a range")),
            None => invalid(format_args!("`{name}` is no category of Unicode")),
        }
    }

    /// After a backslash: the one character that it stands for.
    pub(super) fn escaped(&mut self) -> Result<char, Refusal> {
        if self.0.starts_with(|c: char| c.is_digit(8)) {
            let mut room = 0..3;
            let digits = self.take_while(|c| c.is_digit(8) && room.next().is_some());
            return Ok(char::from(u16::from_str_radix(digits, 8).unwrap_or_default() as u8));
        }
        Ok(match self.take() {
            None => return invalid("it ends in a backslash"),
            Some('a') => '\x07',
            Some('b') => '\x08',
            Some('e') => '\x1b',
            Some('f') => '\x0c',
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some('v') => '\x0b',
            Some('x') => self.hexadecimal(2)?,
            Some('u') => self.hexadecimal(4)?,
            Some('c') => match self.take().map(|c| c.to_ascii_uppercase()) {
                Some(letter @ '@'..='_') => char::from(letter as u8 - b'@'),
                _ => return invalid(r"`\c` needs a letter"),
            },
            Some(other) if is_word(other) => return invalid(format_args!(r"`\{other}` is no escape")),
            Some(other) => other,
        })
    }

    fn hexadecimal(&mut self, length: usize) -> Result<char, Refusal> {
        let mut room = 0..length;
        let digits = self.take_while(|c| c.is_ascii_hexdigit() && room.next().is_some());
        match u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() == length).map(char::from_u32) {
            Some(Some(c)) => Ok(c),
            Some(None) => unsupported(format_args!(r"`\u{digits}` is half a surrogate pair")),
            None => invalid(format_args!("an escape needs {length} hexadecimal digits")),
        }
    }

    /// After `[`: the class, less what a final `-[...]` takes away.
    pub(super) fn class(&mut self, depth: usize) -> Result<String, Refusal> {
        let depth = deeper(depth)?;
        let negation = if self.eat("^") { "^" } else { "" };
        let mut members = String::new();
        loop {
            if !members.is_empty() && self.eat("]") {
                return Ok(format!("[{negation}{members}]"));
            }
            if !members.is_empty() && self.eat("-[") {
                let taken_away = self.class(depth)?;
                if !self.eat("]") {
                    return invalid("what is taken away has to come last in its class");
                }
                return Ok(format!("[[{negation}{members}]--{taken_away}]"));
            }
            members += &self.class_member()?;
        }
    }

    /// A category, a character or a range. Neither a category nor `\-` begins a range.
    fn class_member(&mut self) -> Result<String, Refusal> {
        if self.eat(r"\-") {
            return Ok(literal('-'));
        }
        let mut ahead = *self;
        if ahead.eat(r"\")
            && let Some(category) = ahead.category()?
        {
            *self = ahead;
            return Ok(category);
        }
        let first = self.class_character()?;
        if self.0.starts_with("-]") || self.0.starts_with("-[") || !self.eat("-") {
            return Ok(literal(first));
        }
        match self.class_character()? {
            last if last < first => invalid(format_args!("the range {first}-{last} runs backwards")),
            last => Ok(format!("{}-{}", literal(first), literal(last))),
        }
    }

    fn class_character(&mut self) -> Result<char, Refusal> {
        match self.take() {
            Some('\\') => self.escaped(),
            Some(c) => Ok(c),
            None => invalid("a `[` is not closed"),
        }
    }
}

pub(super) fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// A character as it stands for itself, in a class or out of one.
pub(super) fn literal(c: char) -> String {
    if c.is_ascii_alphanumeric() { c.into() } else { format!(r"\x{{{:x}}}", u32::from(c)) }
}
