//! What one page refers to.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::references::Reference;
use crate::base::emit::Emitter;

/// The references of one page, each once.
#[derive(Default)]
pub(super) struct Mentions {
    /// How many pages came before this one.
    page: usize,
    seen: FxHashSet<Rc<str>>,
    list: Vec<Rc<Reference>>,
}

impl Mentions {
    /// Returns the UID to refer to it by.
    pub(super) fn add(&mut self, reference: Rc<Reference>) -> Rc<str> {
        let uid = Rc::clone(&reference.uid);
        let is_repeat = reference.last_page.replace(Some(self.page)) == Some(self.page);
        if !is_repeat && self.seen.insert(Rc::clone(&uid)) {
            self.list.push(reference);
        }
        uid
    }

    /// Keeps a UID out of the references, because the page has the item itself.
    pub(super) fn exclude(&mut self, uid: &str) {
        self.seen.insert(uid.into());
        self.list.retain(|reference| *reference.uid != *uid);
    }

    /// Writes them, and all that they lead to, as items of the current list. That leaves none.
    pub(super) fn drain_into(&mut self, out: &mut Emitter) {
        let mut position = 0;
        while let Some(reference) = self.list.get(position).cloned() {
            out.splice(&reference.rendered);
            reference.related.iter().flatten().for_each(|related| drop(self.add(Rc::clone(related))));
            position += 1;
        }
        self.page += 1;
        self.seen.clear();
        self.list.clear();
    }
}
