//! One section of `NuGet.Config`, merged over all the files.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::base::input::text::Element;

pub(super) struct Section<T> {
    /// Those of the furthest file first.
    items: Vec<Item<T>>,
    /// How many files have had the section.
    layers: usize,
}

struct Item<T> {
    layer: usize,
    key: String,
    value: T,
}

impl<T> Default for Section<T> {
    fn default() -> Self {
        Self { items: Vec::new(), layers: 0 }
    }
}

impl<T> Section<T> {
    /// Takes in the section `name` of a nearer file. `read` gives the key and the value of an element that is an item.
    ///
    /// The oddities are NuGet's. It reads a file's first section of exactly this name, and its first `<clear/>`. An
    /// item replaces one with exactly its key, but in the furthest file that has the section both stay.
    pub(super) fn lay_over(&mut self, root: Element, name: &str, read: impl Fn(Element) -> Option<(String, T)>) {
        let Some(section) = root.children().find(|own| own.is(name)).filter(|own| own.name() == name) else { return };
        let clear = section.children().position(|item| item.is("clear"));
        if clear.is_some() {
            self.items.clear();
        }
        let items = section.children().skip(clear.unwrap_or(0)).filter(|item| !item.is("clear")).filter_map(read);
        let layer = self.layers;
        self.items.extend(items.map(|(key, value)| Item { layer, key, value }));
        if layer > 0 {
            let nearer = self.items.iter().enumerate().filter(|(_, item)| item.layer == layer);
            let last: HashMap<_, _> = nearer.map(|(at, item)| (item.key.clone(), at)).collect();
            let mut places = 0..;
            self.items.retain(|item| places.next().is_some_and(|at| last.get(&item.key).is_none_or(|&own| own == at)));
        }
        self.layers += 1;
    }

    pub(super) fn get(&self, key: &str) -> Option<&T> {
        self.items.iter().find(|item| item.key == key).map(|item| &item.value)
    }

    /// Those of the nearest file first, each in the order of its file.
    pub(super) fn nearest_first(&self) -> impl Iterator<Item = (&str, &T)> {
        let mut items: Vec<_> = self.items.iter().collect();
        items.sort_by_key(|item| Reverse(item.layer));
        items.into_iter().map(|item| (item.key.as_str(), &item.value))
    }
}

/// The key of an `<add>`.
pub(super) fn key_of(item: Element) -> Option<String> {
    item.attribute("key").filter(|_| item.is("add")).map(str::to_owned)
}
