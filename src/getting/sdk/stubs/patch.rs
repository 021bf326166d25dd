//! The changes to one source file, and the text of its copy.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use super::assemblies::{self, Assemblies};
use super::names::Stub;
use super::syntax::{Declaration, Syntax};
use super::trivia;
use crate::base::code::tokens::is_line_end;

/// What becomes of one token.
#[derive(Default)]
pub(super) struct Edit {
    pub(super) before: String,
    pub(super) replacement: Option<&'static str>,
    pub(super) after: &'static str,
    /// The stub whose name begins here, and how many of its segments are written.
    pub(super) stub: Option<(Stub, usize)>,
    /// With all else that was to be written for it.
    is_blank: bool,
    /// Its comment goes too, which would otherwise be that of the next declaration.
    is_removed: bool,
}

/// The edits of a file, by token. Making one twice does no more than making it once.
#[derive(Default)]
pub(super) struct Edits(BTreeMap<usize, Edit>);

impl Edits {
    pub(super) fn at(&mut self, token: usize) -> &mut Edit {
        self.0.entry(token).or_default()
    }

    pub(super) fn prefix(&mut self, token: usize, text: &str) {
        let before = &mut self.at(token).before;
        if !before.contains(text) {
            // An attribute goes before any modifier.
            before.insert_str(if text.starts_with('[') { 0 } else { before.len() }, text);
        }
    }

    pub(super) fn blank(&mut self, tokens: Range<usize>) {
        tokens.for_each(|token| self.at(token).is_blank = true);
    }

    pub(super) fn replace(&mut self, tokens: Range<usize>, text: &'static str) {
        if !tokens.is_empty() {
            self.blank(tokens.start + 1..tokens.end);
            *self.at(tokens.start) = Edit { replacement: Some(text), ..Edit::default() };
        }
    }

    pub(super) fn remove(&mut self, declaration: &Declaration) {
        self.blank(declaration.all.clone());
        declaration.all.clone().for_each(|token| self.at(token).is_removed = true);
    }

    pub(super) fn is_blank(&self, token: usize) -> bool {
        self.0.get(&token).is_some_and(|edit| edit.is_blank)
    }

    pub(super) fn stubs(&self) -> impl Iterator<Item = &Stub> {
        self.0.values().filter(|edit| !edit.is_blank).filter_map(|edit| Some(&edit.stub.as_ref()?.0))
    }

    pub(super) fn stubs_in(&mut self, tokens: Range<usize>) -> impl Iterator<Item = (usize, &mut Stub)> {
        self.0
            .range_mut(tokens.start..tokens.end.max(tokens.start))
            .filter_map(|(&token, edit)| Some((token, &mut edit.stub.as_mut()?.0)))
    }
}

pub(super) struct Patch {
    pub(super) original: PathBuf,
    pub(super) syntax: Syntax,
    pub(super) edits: Edits,
    /// Whether it needs a copy even without edits.
    pub(super) is_changed: bool,
    pub(super) is_left_out: bool,
    /// The line and column of each token in what the compiler last read.
    places: Vec<(usize, usize)>,
}

impl Patch {
    pub(super) fn new(original: PathBuf, text: String, symbols: &[String]) -> Self {
        let (is_changed, syntax) = (trivia::moves_lines(&text), Syntax::new(text, symbols));
        let places = places(&syntax.text, syntax.tokens.iter().map(|(bytes, _)| bytes.start));
        Self { original, syntax, edits: Edits::default(), is_changed, is_left_out: false, places }
    }

    /// The last token that begins at a place or before it.
    pub(super) fn token_at(&self, line: usize, column: usize) -> usize {
        self.places.partition_point(|&place| place <= (line, column)).saturating_sub(1)
    }

    /// `None` if the file will do as it is. `qualifiers` are those of the stubs that a `cref` can mean.
    pub(super) fn copy(&mut self, stubs: &Assemblies, qualifiers: &BTreeMap<String, String>) -> Option<String> {
        let Self { syntax: Syntax { text, tokens, .. }, edits, .. } = &*self;
        if !self.is_changed && edits.0.is_empty() {
            return None;
        }
        let between = |bytes: Range<usize>| trivia::adapt(&text[bytes], &self.original, qualifiers);
        let mut done = trivia::end_of_definitions(&text[..tokens.first().map_or(text.len(), |(bytes, _)| bytes.start)]);
        let mut out = between(0..done);
        out.extend((0..stubs.count()).map(|assembly| format!("extern alias {};\n", assemblies::alias(assembly))));
        let (unchanged, mut starts) = (Edit::default(), Vec::new());
        for (token, (bytes, _)) in tokens.iter().enumerate() {
            let (edit, gap) = (edits.0.get(&token).unwrap_or(&unchanged), between(done..bytes.start));
            out += &if edit.is_removed { trivia::without_documentation(&gap) } else { gap };
            starts.push(out.len());
            if edit.is_blank {
                out.push(' ');
            } else {
                let qualifier = edit.stub.as_ref().map(|(stub, written)| stubs.qualifier(stub, *written));
                let own = edit.replacement.unwrap_or(&text[bytes.clone()]);
                out.extend([&edit.before, qualifier.as_deref().unwrap_or_default(), own, edit.after]);
            }
            done = bytes.end;
        }
        out += &between(done..text.len());
        self.places = places(&out, starts.into_iter());
        Some(out)
    }
}

/// As the compiler counts: from 1, and in units of UTF-16.
fn places(text: &str, offsets: impl Iterator<Item = usize>) -> Vec<(usize, usize)> {
    let (mut done, mut line, mut column) = (0, 1, 1);
    let place = |offset| {
        for (at, c) in text[done..offset].char_indices() {
            let ends_line = is_line_end(c) && !text[done + at..].starts_with("\r\n");
            (line, column) = if ends_line { (line + 1, 1) } else { (line, column + c.len_utf16()) };
        }
        done = offset;
        (line, column)
    };
    offsets.map(place).collect()
}
