//! Items as indented lines, each with the frameworks that have it.

use super::conditions::Conditions;
use super::line::on_one_line;
use super::outline::{Form, Item};
use crate::working::editions::{Editions, Presence};

/// What is the same for all parts of one file.
pub(super) struct Format<'e> {
    pub(super) editions: &'e Editions,
    /// `None` for a listing.
    pub(super) conditions: Option<Conditions>,
    /// Whether the stubs begin with nullable annotations on.
    pub(super) is_annotated: bool,
}

/// A part of the file.
pub(super) struct Text<'f> {
    format: &'f Format<'f>,
    /// The one whose frameworks the lines name.
    pub(super) assembly: &'f str,
    is_annotated: bool,
    pub(super) written: String,
    pub(super) counts: Counts,
}

/// How many declarations were written.
#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    pub(super) types: usize,
    pub(super) members: usize,
    /// Those that C# cannot declare, which the stubs have as comments.
    pub(super) undeclarable: usize,
}

/// Where an item stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) depth: usize,
    /// The editions that have the block around it.
    pub(super) around: Presence,
    /// Whether that block is a comment.
    pub(super) is_comment: bool,
}

impl Counts {
    pub(super) fn add(&mut self, more: Self) {
        self.types += more.types;
        self.members += more.members;
        self.undeclarable += more.undeclarable;
    }
}

impl Format<'_> {
    pub(super) fn text(&self) -> Text<'_> {
        let (assembly, written, counts) = Default::default();
        Text { format: self, assembly, is_annotated: self.is_annotated, written, counts }
    }

    pub(super) fn at_depth(&self, depth: usize) -> Place {
        Place { depth, around: (0..self.editions.all().len()).collect(), is_comment: false }
    }
}

impl Text<'_> {
    /// It leaves the annotations as it found them, so that parts can be written apart.
    pub(super) fn items(&mut self, items: &[Item], place: Place) {
        items.iter().for_each(|item| self.item(item, place));
        self.annotate(Some(self.format.is_annotated));
    }

    fn item(&mut self, item: &Item, mut place: Place) {
        if !place.is_comment && item.forms.iter().any(|(form, _)| !form.compiles) {
            self.counts.undeclarable += 1;
            place.is_comment = true;
        }
        self.counts.types += usize::from(item.is_type);
        self.counts.members += usize::from(item.is_member);
        let Some(block) = &item.block else { return self.forms(item, place) };
        let own = item.presence();
        self.annotate(item.forms[0].0.is_annotated);
        self.only_for(own, place, |text| {
            text.forms(item, Place { around: own, ..place });
            text.line("{", place);
            block.iter().for_each(|item| text.item(item, Place { depth: place.depth + 1, around: own, ..place }));
            text.line("}", place);
        });
    }

    fn forms(&mut self, item: &Item, place: Place) {
        for (Form { text, is_annotated, .. }, presence) in &item.forms {
            self.annotate(*is_annotated);
            self.only_for(*presence, place, |own| own.labelled(text, *presence, place));
        }
    }

    /// In a listing, with the frameworks that have it at its end.
    pub(super) fn labelled(&mut self, text: &str, presence: Presence, place: Place) {
        let Format { editions, conditions, .. } = self.format;
        let has_labels = conditions.is_none() && editions.all().len() > 1;
        match has_labels.then(|| editions.frameworks(presence, self.assembly)).flatten() {
            Some(names) => self.line(&format!("{text} // {}", on_one_line(names.join(", "))), place),
            None => self.line(text, place),
        }
    }

    pub(super) fn line(&mut self, text: &str, place: Place) {
        (0..place.depth).for_each(|_| self.written.push_str("    "));
        self.written.extend([if place.is_comment && !text.starts_with("//") { "// " } else { "" }, text, "\n"]);
    }

    /// In stubs, puts what `write` adds under `#if`, unless the block around it is for the same frameworks.
    fn only_for(&mut self, presence: Presence, place: Place, write: impl FnOnce(&mut Self)) {
        let Some(conditions) = self.format.conditions.as_ref().filter(|_| presence != place.around) else {
            return write(self);
        };
        let before = self.is_annotated;
        self.written.extend(["#if ", &conditions.for_editions(presence), "\n"]);
        write(self);
        self.annotate(Some(before));
        self.written.push_str("#endif\n");
    }

    fn annotate(&mut self, is_annotated: Option<bool>) {
        if let Some(wanted) = is_annotated.filter(|&wanted| wanted != self.is_annotated) {
            self.written.push_str(nullable_directive(wanted));
            self.is_annotated = wanted;
        }
    }
}

pub(super) fn nullable_directive(is_annotated: bool) -> &'static str {
    if is_annotated { "#nullable enable annotations\n" } else { "#nullable disable\n" }
}
