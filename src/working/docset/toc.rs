//! A `toc.yml`, as it is written.

use std::path::Path;

use serde::Deserialize;
use serde::de::{IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_saphyr::Spanned;

use super::lenient::{self, Fields, Object, value};
use crate::Result;
use crate::base::input::{Journal, text};

/// A path or a UID, with the line on which it stands.
#[derive(Clone)]
pub(crate) struct Mention {
    pub(crate) text: String,
    pub(crate) line: usize,
}

/// An entry, or the file as a whole.
#[derive(Default)]
pub(crate) struct Item {
    pub(crate) name: Option<String>,
    /// A page, a URL, a folder whose table of contents it leads to, or a table of contents that it includes.
    pub(crate) href: Option<Mention>,
    /// The page, where `href` is no page.
    pub(crate) topic: Option<Mention>,
    /// A table of contents whose first page it leads to.
    pub(crate) toc: Option<Mention>,
    pub(crate) uid: Option<Mention>,
    pub(crate) is_expanded: bool,
    /// Of the tables of contents that list one page, that with the least is shown beside it.
    pub(crate) order: Option<i64>,
    pub(crate) items: Vec<Item>,
    /// The keys that docfx would hand to a template, each with the line of its value.
    pub(crate) others: Vec<Mention>,
}

pub(crate) const KEYS: [&str; 12] = [
    "name",
    "href",
    "topicHref",
    "homepage",
    "tocHref",
    "uid",
    "topicUid",
    "homepageUid",
    "expanded",
    "order",
    "items",
    "displayName",
];

pub(crate) fn read(path: &Path, journal: &Journal) -> Result<Item> {
    lenient::parse(path, &journal.read(path)?, text::lenient_yaml).map(|File(root)| root)
}

impl Fields for Item {
    const EXPECTED: &str = "an entry with `name`, `href` or `items`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key {
            "name" => self.name = value::<_, Option<String>>(map)?.filter(|name| !name.is_empty()),
            "href" => self.href = mention(map)?,
            "topicHref" => self.topic = mention(map)?,
            "homepage" => self.topic = self.topic.take().or(mention(map)?),
            "tocHref" => self.toc = mention(map)?,
            "uid" | "topicUid" | "homepageUid" => self.uid = mention(map)?,
            "expanded" => self.is_expanded = value::<_, String>(map)?.eq_ignore_ascii_case("true"),
            "order" => self.order = value(map)?,
            "items" => self.items = entries(value(map)?),
            "displayName" => _ = map.next_value::<IgnoredAny>()?,
            _ => {
                let Spanned::<serde_json::Value> { value, referenced, .. } = map.next_value()?;
                let is_set = !value.is_null() && value != false;
                self.others.extend(is_set.then(|| Mention { text: key, line: referenced.line() as usize }));
            }
        }
        Ok(())
    }
}

fn mention<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Option<Mention>, A::Error> {
    let Spanned::<Option<String>> { value, referenced, .. } = map.next_value()?;
    Ok(value.filter(|text| !text.is_empty()).map(|text| Mention { text, line: referenced.line() as usize }))
}

/// docfx passes over an empty entry.
fn entries(written: Vec<Option<Object<Item>>>) -> Vec<Item> {
    written.into_iter().flatten().map(|Object(item)| item).collect()
}

/// A file is a list of entries, or an object with `items`.
#[derive(Default)]
struct File(Item);

impl<'de> Deserialize<'de> for File {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for File {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a list of entries, or an object with `items`")
    }

    fn visit_unit<E>(self) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut written: A) -> Result<Self, A::Error> {
        while let Some(entry) = written.next_element()? {
            self.0.items.extend(entries(vec![entry]));
        }
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self, A::Error> {
        Object(self.0).visit_map(map).map(|Object(root)| Self(root))
    }
}
