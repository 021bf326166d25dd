//! A documentation file: its encoding, and its comments by ID.

use std::borrow::Cow;
use std::fmt::Display;
use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::Reader;
use quick_xml::events::Event;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::scan;
use crate::base::diagnostics::counted;
use crate::base::input::{Bytes, Journal};
use crate::describing::comments::tree::{self, Comment};
use crate::describing::source::Location;
use crate::{Place, Warning};

/// How many bytes at either end of a file are enough to tell what it is.
const EDGE: usize = 4096;

/// Lines are counted once for each stretch of this many bytes, so that many warnings stay cheap.
const LINE_STRIDE: usize = 4096;

/// The `X.xml` beside an `X.dll`.
pub(crate) struct XmlFile {
    path: PathBuf,
    /// UTF-8, but checked only a comment at a time.
    xml: Arc<Bytes>,
    /// Sorted by hash, then ID, then position.
    index: Vec<Entry>,
    /// Where the entries of each [bucket](Self::bucket_of) begin in `index`, and then its length.
    buckets: Vec<u32>,
    /// The hash of each entry's [bare name](scan::bare_name) and its place in `index`, sorted.
    by_name: OnceLock<Vec<(u32, u32)>>,
    /// Where the compiler says that it dropped a comment, by that comment's ID.
    dropped: FxHashMap<String, usize>,
    lines_before_stride: OnceLock<Vec<usize>>,
}

/// From one `<member` to the next.
struct Entry {
    hash: u32,
    start: u32,
    end: u32,
    /// Of an ID that stands in the tag as it is meant, and where compilers put it.
    id_length: Option<NonZeroU32>,
}

impl Entry {
    fn bytes<'a>(&self, xml: &'a [u8]) -> &'a [u8] {
        &xml[self.start as usize..self.end as usize]
    }

    fn id<'a>(&self, xml: &'a [u8]) -> Cow<'a, [u8]> {
        match self.id_length {
            Some(length) => self.bytes(xml)[scan::BEFORE_ID.len()..][..length.get() as usize].into(),
            None => scan::member_id(self.bytes(xml)).unwrap_or_default(),
        }
    }
}

impl XmlFile {
    /// Indexes the file. What is wrong with it as a whole is a warning now; what is wrong with a comment, when that
    /// is parsed.
    pub(crate) fn new(path: impl Into<PathBuf>, bytes: Arc<Bytes>, journal: &Journal) -> Self {
        let mut file = Self {
            path: path.into(),
            xml: bytes,
            index: Vec::new(),
            buckets: Vec::new(),
            by_name: OnceLock::new(),
            dropped: FxHashMap::default(),
            lines_before_stride: OnceLock::new(),
        };
        file.decode(journal);
        let hidden = scan::hidden_ranges(&file.xml);
        file.dropped = scan::dropped_comments(&file.xml, &hidden).collect();
        file.index = file.build_index(&hidden, journal);
        file.buckets = file.find_buckets();
        if let Some((offset, cause)) = file.flaw() {
            file.warn(journal, offset, cause);
        }
        file
    }

    /// The comment of `T:Zoo.Cat`. Of two with one ID, the later counts, as in Roslyn.
    pub(crate) fn get(&self, comment_id: &str) -> Option<RawComment<'_>> {
        let id = scan::canonical(comment_id.as_bytes());
        let hash = hash_of(&id);
        let [start, end] = [0, 1].map(|step| self.buckets[self.bucket_of(hash) + step] as usize);
        let start = start + self.index[start..end].partition_point(|entry| entry.hash < hash);
        let alike = &self.index[start..end][..self.index[start..end].partition_point(|entry| entry.hash == hash)];
        let last = if alike.len() == 1 {
            0
        } else {
            alike.partition_point(|entry| entry.id(&self.xml) <= id).checked_sub(1)?
        };
        (alike[last].id(&self.xml) == id).then_some(RawComment::new(self, start + last))
    }

    /// There are about as many buckets as entries, and the hashes of one are next to each other.
    fn bucket_of(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.index.len() as u64) >> u32::BITS) as usize
    }

    fn find_buckets(&self) -> Vec<u32> {
        let mut buckets = vec![0; self.index.len() + 2];
        self.index.iter().for_each(|entry| buckets[self.bucket_of(entry.hash)] += 1);
        buckets.iter_mut().fold(0, |start, bucket| start + std::mem::replace(bucket, start));
        buckets
    }

    /// The comments whose IDs have this [bare name](scan::bare_name).
    pub(crate) fn named(&self, name: &[u8]) -> impl Iterator<Item = RawComment<'_>> {
        let name_of = |entry: &Entry| scan::bare_name(&entry.id(&self.xml));
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name: Vec<_> = self.index.iter().map(|entry| hash_of(&name_of(entry))).zip(0..).collect();
            by_name.sort_unstable();
            by_name
        });
        let hash = hash_of(name);
        let alike =
            by_name[by_name.partition_point(|&(own, _)| own < hash)..].iter().take_while(move |&&(own, _)| own == hash);
        alike.map(|&(_, place)| RawComment::new(self, place as usize)).filter(move |raw| name_of(raw.entry()) == name)
    }

    /// Warns if the compiler dropped the comment of this ID for not being well-formed XML.
    pub(crate) fn warn_if_dropped<'a>(
        &self,
        journal: &Journal,
        id: impl FnOnce() -> String,
        declared_at: impl FnOnce() -> Option<Location<'a>>,
    ) {
        let dropped = &self.dropped;
        if let Some((id, &offset)) = (!dropped.is_empty()).then(id).and_then(|id| dropped.get_key_value(&id)) {
            self.warn_of_comment(journal, (offset, declared_at()), id, "is left out: it is not well-formed XML");
        }
    }

    fn warn_of_comment(
        &self,
        journal: &Journal,
        (offset, declared_at): (usize, Option<Location>),
        id: &str,
        predicate: impl Display,
    ) {
        let place = declared_at.map_or_else(|| Place::line(&self.path, self.line_at(offset)), Location::place);
        journal.warn(lost_comment(id, predicate, place));
    }

    /// The C++ compiler alone puts the assembly's name in quotes.
    pub(crate) fn is_of_cpp(&self) -> bool {
        head(&self.xml).split_once("<assembly>").is_some_and(|(_, rest)| rest.trim_start().starts_with('"'))
    }

    fn decode(&mut self, journal: &Journal) {
        let encoding = encoding_of(&self.xml).unwrap_or_else(|label| {
            self.warn(journal, 0, format_args!("the encoding \"{label}\" is unknown, so UTF-8 is assumed"));
            UTF_8
        });
        if encoding == UTF_8 {
            return;
        }
        let (text, had_errors) = encoding.decode_with_bom_removal(&self.xml);
        let first_error = had_errors.then(|| text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        self.xml = Arc::new(text.into_owned().into_bytes().into());
        if let Some(offset) = first_error {
            self.warn(journal, offset, format_args!("bytes that are not {} were replaced", encoding.name()));
        }
    }

    fn build_index(&self, hidden: &[Range<usize>], journal: &Journal) -> Vec<Entry> {
        let xml = &**self.xml;
        let (mut starts, mut index) = (scan::member_starts(xml, hidden).peekable(), Vec::new());
        let (mut first_unnamed, mut unnamed) = (None, 0);
        while let Some(start) = starts.next() {
            let end = starts.peek().copied().unwrap_or(xml.len());
            // The limit on a file's size keeps offsets within 32 bits, even once it is decoded.
            match (scan::member_id(&xml[start..end]), u32::try_from(start), u32::try_from(end)) {
                (Some(id), Ok(start), Ok(end)) => {
                    let id_length = NonZeroU32::new(id.len() as u32).filter(|_| matches!(id, Cow::Borrowed(_)));
                    index.push(Entry { hash: hash_of(&id), start, end, id_length });
                }
                _ => (first_unnamed, unnamed) = (first_unnamed.or(Some(start)), unnamed + 1),
            }
        }
        if let Some(start) = first_unnamed {
            let left_out = counted(unnamed, "such comment is", "such comments are");
            self.warn(journal, start, format_args!("a <member> has no readable name; {left_out} left out"));
        }
        index.sort_unstable_by_key(|entry| entry.hash);
        for twins in index.chunk_by_mut(|a, b| a.hash == b.hash).filter(|twins| twins.len() > 1) {
            twins.sort_by_cached_key(|entry| (entry.id(xml), entry.start));
        }
        index
    }

    /// Where and why the file is no documentation, or only a part of it.
    fn flaw(&self) -> Option<(usize, String)> {
        if self.index.is_empty()
            && let Some(cause) = why_not_documentation(&self.xml)
        {
            return Some((0, format!("this is no XML documentation: {cause}")));
        }
        let tail = &self.xml[self.xml.len().saturating_sub(EDGE)..];
        let is_cut = !self.index.is_empty() && memchr::memmem::find(tail, b"</doc").is_none();
        is_cut.then(|| (self.xml.len(), "the file is truncated: it ends before </doc>".to_owned()))
    }

    fn warn(&self, journal: &Journal, offset: usize, cause: impl Display) {
        journal.warn(Warning::new(cause).at(Place::line(&self.path, self.line_at(offset))));
    }

    fn line_at(&self, offset: usize) -> usize {
        let count = |bytes: &[u8]| memchr::memchr_iter(b'\n', bytes).count();
        let offset = offset.min(self.xml.len());
        let stride = offset / LINE_STRIDE;
        // The first stride needs no table, so a warning before the file is decoded leaves none behind.
        let before = stride.checked_sub(1).map_or(0, |last| {
            let running_total = |total: &mut usize, bytes| {
                *total += count(bytes);
                Some(*total)
            };
            self.lines_before_stride.get_or_init(|| self.xml.chunks(LINE_STRIDE).scan(0, running_total).collect())[last]
        });
        1 + before + count(&self.xml[stride * LINE_STRIDE..offset])
    }
}

/// The most bytes that [`may_have_exclusions`] has to see together.
pub(crate) const EXCLUSION_LENGTH: usize = "<exclude/".len();

/// Whether a part of a file that has not been decoded may have an `<exclude/>`. That is much less work than to index it.
pub(crate) fn may_have_exclusions(offset: usize, part: &[u8]) -> bool {
    offset == 0 && !encoding_of(part).is_ok_and(Encoding::is_ascii_compatible) || scan::has_exclude(part)
}

fn hash_of(id: &[u8]) -> u32 {
    FxBuildHasher.hash_one(id) as u32
}

/// The start of the file, as far as it is UTF-8.
fn head(xml: &[u8]) -> &str {
    xml[..xml.len().min(EDGE)].utf8_chunks().next().map_or("", |chunk| chunk.valid())
}

/// By the byte-order mark, else the first character, else the declaration. The error is a label that names none.
fn encoding_of(bytes: &[u8]) -> Result<&'static Encoding, String> {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) => return Ok(encoding),
        (None, [b'<', 0, ..]) => return Ok(UTF_16LE),
        (None, [0, b'<', ..]) => return Ok(UTF_16BE),
        _ => {}
    }
    let Ok(Event::Decl(declaration)) = Reader::from_str(head(bytes).trim_start()).read_event() else {
        return Ok(UTF_8);
    };
    let Some(Ok(label)) = declaration.encoding() else { return Ok(UTF_8) };
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    let encoding = Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| label.to_string())?;
    Ok(encoding.output_encoding())
}

/// For a file without members. `None` if it is documentation all the same, of an assembly with no comments.
fn why_not_documentation(xml: &[u8]) -> Option<String> {
    let head = head(xml);
    if head.starts_with("version https://git-lfs") {
        return Some("it is a Git LFS pointer".to_owned());
    }
    let mut reader = Reader::from_str(head);
    let root = loop {
        match reader.read_event() {
            Ok(Event::Start(root) | Event::Empty(root)) => break root,
            Ok(Event::Eof) if xml.trim_ascii().is_empty() => return Some("it is empty".to_owned()),
            Ok(Event::Eof) | Err(_) => return Some("it is not XML".to_owned()),
            Ok(_) => {}
        }
    };
    match (root.name().0, root.try_get_attribute("redirect")) {
        ("doc", Ok(Some(target))) => Some(format!("it only redirects to {}", target.value)),
        ("doc", _) => None,
        (name, _) => Some(format!("its root is <{name}>, not <doc>")),
    }
}

/// One `<member>`, not yet parsed.
#[derive(Clone, Copy)]
pub(crate) struct RawComment<'a> {
    file: &'a XmlFile,
    /// In the file's index.
    place: usize,
    /// Where its item is declared, if that was built from source. A warning then names this, which the user can edit.
    pub(crate) declared_at: Option<Location<'a>>,
}

impl<'a> RawComment<'a> {
    fn new(file: &'a XmlFile, place: usize) -> Self {
        Self { file, place, declared_at: None }
    }

    /// Whether it has `<exclude/>`, which hides its item from docfx. That is never inherited.
    pub(crate) fn is_excluded(self) -> bool {
        scan::has_exclude(self.bytes())
    }

    /// The comment as it was written, with `inheritdoc` left in. `None`, and a warning, if it is malformed.
    pub(crate) fn parse(self, journal: &Journal) -> Option<Comment<'a>> {
        tree::parse(self.bytes())
            .map_err(|flaw| self.warn_at(journal, flaw.offset, format_args!("is left out: {}", flaw.cause)))
            .ok()
    }

    fn entry(self) -> &'a Entry {
        &self.file.index[self.place]
    }

    pub(crate) fn bytes(self) -> &'a [u8] {
        self.entry().bytes(&self.file.xml)
    }

    pub(crate) fn id(self) -> String {
        String::from_utf8_lossy(&self.entry().id(&self.file.xml)).into_owned()
    }

    /// Where it stands in its file.
    pub(crate) fn position(self) -> usize {
        self.entry().start as usize
    }

    /// Whether an earlier comment has the same ID.
    pub(crate) fn has_twin(self) -> bool {
        let (own, xml) = (self.entry(), &self.file.xml);
        self.file.index[..self.place].last().is_some_and(|other| other.hash == own.hash && other.id(xml) == own.id(xml))
    }

    /// Whether it is a bare `<inheritdoc/>`.
    pub(crate) fn only_inherits(self) -> bool {
        scan::only_inherits(self.bytes())
    }

    /// `predicate` completes a sentence that begins with "the comment of T:Zoo.Cat".
    pub(crate) fn warn(self, journal: &Journal, predicate: impl Display) {
        self.warn_at(journal, 0, predicate);
    }

    fn warn_at(self, journal: &Journal, offset: usize, predicate: impl Display) {
        self.file.warn_of_comment(journal, (self.position() + offset, self.declared_at), &self.id(), predicate);
    }
}

/// `predicate` completes a sentence that begins with "the comment of T:Zoo.Cat".
pub(crate) fn lost_comment(id: &str, predicate: impl Display, place: Place) -> Warning {
    Warning::new(format_args!("the comment of {id} {predicate}")).at(place).with_code("lost-comment")
}
