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
enum Place {
    Root,
    Map,
    List,
    /// The key that was just written.
    Value,
}

/// Writes one document. In a map, call [`key`](Self::key) and then one value; in a list, values alone.
pub(crate) struct Emitter {
    out: Vec<u8>,
    format: Format,
    indent: usize,
    place: Place,
    /// Nothing has been written to the innermost map or list yet.
    is_empty: bool,
    /// In YAML, the next key or item goes on the current line: the document's first, or one that follows a dash.
    stays_on_line: bool,
}

/// Fragments, and the place in a document where they belong.
pub(crate) struct Gap {
    at: usize,
    separator: &'static [u8],
    fragments: Vec<Vec<u8>>,
}

/// A document whose bytes lie in several buffers.
pub(crate) struct Patchwork {
    frame: Vec<u8>,
    gap: Gap,
}

impl Patchwork {
    pub(crate) fn parts(&self) -> Vec<&[u8]> {
        let (head, tail) = self.frame.split_at(self.gap.at);
        let fragments = self.gap.fragments.iter().flat_map(|fragment| [self.gap.separator, fragment]).skip(1);
        [head].into_iter().chain(fragments).chain([tail]).collect()
    }
}

impl Emitter {
    pub(crate) fn new(format: Format) -> Self {
        Self::reusing(format, Vec::new())
    }

    /// Writes into `buffer` from its start.
    pub(crate) fn reusing(format: Format, mut buffer: Vec<u8>) -> Self {
        buffer.clear();
        Self { out: buffer, format, indent: 0, place: Place::Root, is_empty: true, stays_on_line: true }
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
            self.new_line();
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
        let quote = if self.format == Format::Json { "\"" } else { "" };
        self.start_scalar();
        self.raw(quote);
        self.raw(word);
        self.raw(quote);
    }

    /// A number, `true`, `false` or `null`, already spelled.
    #[inline(always)]
    pub(crate) fn literal(&mut self, text: &str) {
        self.start_scalar();
        self.raw(text);
    }

    #[inline]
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
        self.fragment_with_capacity(0)
    }

    pub(crate) fn fragment_with_capacity(&self, bytes: usize) -> Self {
        Self { out: Vec::with_capacity(bytes), is_empty: true, stays_on_line: false, ..*self }
    }

    pub(crate) fn into_fragment(self) -> Vec<u8> {
        self.out
    }

    /// Adds what a [`fragment`](Self::fragment) of a map or list at this depth rendered.
    pub(crate) fn splice(&mut self, fragment: &[u8]) {
        if fragment.is_empty() {
            return;
        }
        if self.format == Format::Json && !self.is_empty {
            self.out.push(b',');
        }
        self.out.extend_from_slice(fragment);
        self.is_empty = false;
    }

    /// As [`splice`](Self::splice) for all that the innermost map or list holds, but without copying it.
    pub(crate) fn gap(&mut self, mut fragments: Vec<Vec<u8>>) -> Gap {
        fragments.retain(|fragment| !fragment.is_empty());
        self.is_empty = fragments.is_empty();
        Gap { at: self.out.len(), separator: if self.format == Format::Json { b"," } else { b"" }, fragments }
    }

    pub(crate) fn finish_around(self, gap: Gap) -> Patchwork {
        Patchwork { frame: self.finish(), gap }
    }

    #[inline]
    fn container<R>(&mut self, kind: Place, brackets: &str, body: impl FnOnce(&mut Self) -> R) -> R {
        let (outer, outer_indent) = (self.place, self.indent);
        self.start_value();
        match (self.format, outer, kind) {
            (Format::Json, ..) => {
                self.raw(&brackets[..1]);
                self.indent += 2;
            }
            (Format::Yaml, Place::Root, _) | (Format::Yaml, Place::Value, Place::List) => {}
            (Format::Yaml, ..) => {
                self.stays_on_line = outer == Place::List;
                self.indent += 2;
            }
        }
        let resumed = self.place;
        (self.place, self.is_empty) = (kind, true);
        let result = body(self);
        self.indent = outer_indent;
        match self.format {
            Format::Json => {
                if !self.is_empty {
                    self.new_line();
                }
                self.raw(&brackets[1..]);
            }
            Format::Yaml if self.is_empty => {
                self.raw(if outer == Place::Value { " " } else { "" });
                self.raw(brackets);
            }
            Format::Yaml => {}
        }
        (self.place, self.is_empty, self.stays_on_line) = (resumed, false, false);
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

    #[inline]
    fn start_line(&mut self) {
        if self.format == Format::Json && !self.is_empty {
            self.out.push(b',');
        }
        if self.format == Format::Json || !self.stays_on_line {
            self.new_line();
        }
        (self.is_empty, self.stays_on_line) = (false, false);
    }

    #[inline]
    fn new_line(&mut self) {
        // A copy of fixed size is a few instructions, where one of the exact size is a call.
        const LINE: &[u8; 32] = b"\n                               ";
        let end = self.out.len() + 1 + self.indent;
        self.out.extend_from_slice(LINE);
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
