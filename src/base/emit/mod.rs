//! A streaming writer of indented JSON and block YAML.
//!
//! The large outputs are hundreds of megabytes of short strings under fixed keys. They go straight into a buffer, with
//! no tree in between, and a part that recurs is rendered once and spliced in.

mod fields;
mod format;
mod scalar;
#[cfg(test)]
mod tests;

pub(crate) use fields::fields;
pub use format::Format;
pub(crate) use scalar::stays_plain;

/// What the next thing written belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
enum Place {
    Root,
    Map,
    List,
    /// The key that was just written.
    Value,
}

/// Which entry or item of the innermost map or list comes next.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
enum Next {
    First,
    /// In YAML, a first one that goes on the current line: that of the document, or one that follows a dash.
    FirstOnThisLine,
    Later,
}

/// Writes one document. In a map, call [`key`](Self::key) and then one value; in a list, values alone.
///
/// What changes at each key has a whole word. As bytes beside `format`, they made the processor wait at each look at that.
pub(crate) struct Emitter {
    out: Vec<u8>,
    format: Format,
    indent: u32,
    place: Place,
    next: Next,
}

impl Emitter {
    pub(crate) fn new(format: Format) -> Self {
        Self::reusing(format, Vec::new())
    }

    /// Writes into `buffer` from its start.
    pub(crate) fn reusing(format: Format, mut buffer: Vec<u8>) -> Self {
        buffer.clear();
        Self { out: buffer, format, indent: 0, place: Place::Root, next: Next::FirstOnThisLine }
    }

    /// The `### YamlMime:` line by which docfx knows a file. JSON has none.
    pub(crate) fn mime(&mut self, kind: &str) {
        if self.format == Format::Yaml {
            self.raw("### YamlMime:");
            self.raw(kind);
            self.raw("\n");
        }
    }

    /// The document, with a final newline.
    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.out.push(b'\n');
        self.out
    }

    /// A key that needs no quoting or escapes.
    ///
    /// Always inlined, because then the key's length is known and copying it takes no call.
    #[inline(always)]
    pub(crate) fn key(&mut self, key: &'static str) -> &mut Self {
        self.start_line();
        let is_json = self.format == Format::Json;
        self.push_if(is_json, b"\"");
        self.raw(key);
        self.push_if(is_json, b"\": ");
        self.push_if(!is_json, b":");
        self.place = Place::Value;
        self
    }

    /// A key that comes from the input.
    pub(crate) fn text_key(&mut self, key: &str) -> &mut Self {
        /// YAML allows a key of more than 1,024 characters only after a question mark. An escape takes up to six.
        const LONGEST_IMPLICIT_KEY: usize = 1024 / 6;
        self.start_line();
        let is_explicit = self.format == Format::Yaml && key.len() > LONGEST_IMPLICIT_KEY;
        if is_explicit {
            self.raw("? ");
        }
        scalar::write(self.format, key, &mut self.out);
        if is_explicit {
            self.new_line(false);
        }
        self.raw(if self.format == Format::Json { ": " } else { ":" });
        self.place = Place::Value;
        self
    }

    #[inline]
    pub(crate) fn string(&mut self, text: &str) {
        self.start_scalar();
        scalar::write(self.format, text, &mut self.out);
    }

    /// A string of our own that needs no escapes, and in YAML no quotes.
    #[inline]
    pub(crate) fn word(&mut self, word: &'static str) {
        let is_json = self.format == Format::Json;
        self.start_scalar();
        self.push_if(is_json, b"\"");
        self.raw(word);
        self.push_if(is_json, b"\"");
    }

    /// A number, `true`, `false` or `null`, already spelled.
    #[inline(always)]
    pub(crate) fn literal(&mut self, text: &str) {
        self.start_scalar();
        self.raw(text);
    }

    #[inline(always)]
    pub(crate) fn bool(&mut self, value: bool) {
        if value { self.literal("true") } else { self.literal("false") }
    }

    pub(crate) fn integer(&mut self, value: impl itoa::Integer) {
        self.literal(itoa::Buffer::new().format(value));
    }

    pub(crate) fn null(&mut self) {
        self.literal("null");
    }

    pub(crate) fn strings(&mut self, items: impl IntoIterator<Item = impl AsRef<str>>) {
        self.list(|list| items.into_iter().for_each(|item| list.string(item.as_ref())));
    }

    /// Writes the key and its string, unless there is none.
    #[inline(always)]
    pub(crate) fn optional(&mut self, key: &'static str, text: Option<impl AsRef<str>>) {
        if let Some(text) = text {
            self.key(key).string(text.as_ref());
        }
    }

    /// Writes the key and its list, unless the list is empty.
    pub(crate) fn non_empty(&mut self, key: &'static str, items: &[impl AsRef<str>]) {
        if !items.is_empty() {
            self.key(key).strings(items);
        }
    }

    /// Writes the key and a map for each item, unless there is none.
    pub(crate) fn maps<T>(&mut self, key: &'static str, items: &[T], mut entries: impl FnMut(&mut Self, &T)) {
        if !items.is_empty() {
            self.key(key).list(|list| items.iter().for_each(|item| list.map(|map| entries(map, item))));
        }
    }

    /// Writes the key with `true`, or nothing.
    #[inline(always)]
    pub(crate) fn flag(&mut self, key: &'static str, is_set: bool) {
        if is_set {
            self.key(key).bool(true);
        }
    }

    #[inline]
    pub(crate) fn map<R>(&mut self, entries: impl FnOnce(&mut Self) -> R) -> R {
        self.container(Place::Map, "{}", entries)
    }

    #[inline]
    pub(crate) fn list<R>(&mut self, items: impl FnOnce(&mut Self) -> R) -> R {
        self.container(Place::List, "[]", items)
    }

    /// An emitter for some entries or items of the innermost map or list, to be rendered apart and then spliced in.
    ///
    /// In YAML, that map or list must be the value of a key.
    pub(crate) fn fragment(&self) -> Self {
        self.fragment_in(Vec::new())
    }

    /// It writes into `buffer` from its start.
    pub(crate) fn fragment_in(&self, mut buffer: Vec<u8>) -> Self {
        buffer.clear();
        Self { out: buffer, next: Next::First, ..*self }
    }

    pub(crate) fn into_fragment(self) -> Vec<u8> {
        self.out
    }

    /// Adds what a [`fragment`](Self::fragment) of a map or list at this depth rendered.
    pub(crate) fn splice(&mut self, fragment: &[u8]) {
        if !fragment.is_empty() {
            self.start_fragment();
            self.out.extend_from_slice(fragment);
        }
    }

    /// Hands out all that goes before the next fragment, for a caller that puts the two together without a copy.
    pub(crate) fn take_up_to_fragment(&mut self) -> Vec<u8> {
        self.start_fragment();
        std::mem::take(&mut self.out)
    }

    fn start_fragment(&mut self) {
        self.push_if(self.format == Format::Json && self.next == Next::Later, b",");
        self.next = Next::Later;
    }

    #[inline]
    fn container<R>(&mut self, kind: Place, brackets: &str, body: impl FnOnce(&mut Self) -> R) -> R {
        let (outer, outer_indent) = (self.place, self.indent);
        self.start_value();
        self.next = match (self.format, outer, kind) {
            (Format::Json, ..) => {
                self.raw(&brackets[..1]);
                self.indent += 2;
                Next::First
            }
            (Format::Yaml, Place::Root, _) => Next::FirstOnThisLine,
            (Format::Yaml, Place::Value, Place::List) => Next::First,
            (Format::Yaml, ..) => {
                self.indent += 2;
                if outer == Place::List { Next::FirstOnThisLine } else { Next::First }
            }
        };
        let resumed = std::mem::replace(&mut self.place, kind);
        let result = body(self);
        self.indent = outer_indent;
        match (self.format, self.next) {
            (Format::Json, Next::Later) => {
                self.new_line(false);
                self.raw(&brackets[1..]);
            }
            (Format::Json, _) => self.raw(&brackets[1..]),
            (Format::Yaml, Next::Later) => {}
            (Format::Yaml, _) => {
                self.push_if(outer == Place::Value, b" ");
                self.raw(brackets);
            }
        }
        (self.place, self.next) = (resumed, Next::Later);
        result
    }

    #[inline(always)]
    fn start_scalar(&mut self) {
        if self.place != Place::Value {
            return self.start_value();
        }
        self.push_if(self.format == Format::Yaml, b" ");
        self.place = Place::Map;
    }

    #[inline]
    fn start_value(&mut self) {
        match self.place {
            Place::Value => self.place = Place::Map,
            Place::List => {
                self.start_line();
                if self.format == Format::Yaml {
                    self.raw("- ");
                }
            }
            Place::Root | Place::Map => {}
        }
    }

    #[inline(always)]
    fn start_line(&mut self) {
        match std::mem::replace(&mut self.next, Next::Later) {
            Next::FirstOnThisLine => {}
            next => self.new_line(next == Next::Later && self.format == Format::Json),
        }
    }

    #[inline(always)]
    fn new_line(&mut self, after_comma: bool) {
        // A copy of fixed size is a few instructions, where one of the exact size is a call.
        const LINES: [&[u8; 32]; 2] = [b"\n                               ", b",\n                              "];
        let end = self.out.len() + usize::from(after_comma) + 1 + self.indent as usize;
        self.out.extend_from_slice(LINES[usize::from(after_comma)]);
        if end <= self.out.len() { self.out.truncate(end) } else { self.indent_up_to(end) }
    }

    #[cold]
    fn indent_up_to(&mut self, end: usize) {
        self.out.resize(end, b' ');
    }

    #[inline(always)]
    fn push_if<const N: usize>(&mut self, condition: bool, bytes: &[u8; N]) {
        if condition {
            self.out.extend_from_slice(bytes);
        }
    }

    #[inline(always)]
    fn raw(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }
}
