//! The entries that `docfx build` makes of a file of DocFX metadata.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::Path;

use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::Result;
use crate::working::maps::entry::{Entry, EntrySeed};
use crate::working::maps::{self, kind};
use crate::working::pages::anchors;

/// Each item of the file and each group of overloads. `page` is the link to the file's page.
pub(super) fn entries(path: &Path, text: &str, page: &str) -> Result<Vec<Entry>> {
    let Either(file) = kind::parse(path, text)?;
    let references = file.references.iter().flatten();
    let mut groups: HashMap<_, _> = references.map(|Item(reference)| (reference.uid(), reference)).collect();
    // Overloads that differ only in function pointers share a UID.
    let (mut entries, mut seen) = (Vec::new(), HashSet::new());
    for Item(item) in file.items.iter().filter(|Item(item)| !item.is_set("isExternal") && seen.insert(item.uid())) {
        let group = item.get("overload").and_then(|uid| groups.remove(uid));
        for item in std::iter::once(item).chain(group) {
            let href = match item.get("url").filter(|url| !maps::is_relative(url)) {
                Some(url) => url.to_owned(),
                None if entries.is_empty() => page.to_owned(),
                None => format!("{page}#{}", anchors::on_built_site(item.uid())),
            };
            entries.push(entry(item, &href));
        }
    }
    Ok(entries)
}

fn entry(item: &Entry, href: &str) -> Entry {
    let name = |key| item.get(key).or_else(|| item.get(&format!("{key}.csharp")));
    let mut entry = Entry::new(item.uid());
    entry.add("name", name("name"));
    entry.add("href", Some(href));
    for key in ["commentId", "name.vb", "fullName", "fullName.vb", "nameWithType", "nameWithType.vb"] {
        entry.add(key, name(key));
    }
    entry.add_list("alias", &item.list("alias"));
    entry
}

#[derive(Deserialize)]
struct File {
    items: Vec<Item>,
    references: Option<Vec<Item>>,
}

struct Item(Entry);

impl<'de> Deserialize<'de> for Item {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let keeps_other = |key: &str| matches!(key, "overload" | "isExternal" | "alias" | "url");
        EntrySeed { keeps_other }.deserialize(deserializer).map(Self)
    }
}

/// A file of either dialect: `items` and `references`, or one list. An untagged enum would lose an error's line.
struct Either(File);

impl<'de> Deserialize<'de> for Either {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(EitherVisitor).map(Self)
    }
}

struct EitherVisitor;

impl<'de> Visitor<'de> for EitherVisitor {
    type Value = File;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("DocFX metadata")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<File, A::Error> {
        File::deserialize(MapAccessDeserializer::new(map))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<File, A::Error> {
        Ok(File { items: Vec::deserialize(SeqAccessDeserializer::new(items))?, references: None })
    }
}
