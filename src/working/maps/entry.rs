//! One entry of an xref map: a UID and its properties, known or not.

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;

use crate::base::emit::Emitter;

/// Keys and values lie end to end in one string, since a map can have millions of them.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    text: String,
    fields: Vec<Field>,
    /// Where the UID is in the text. Sorting and indexing ask for nothing else.
    uid: Option<Range<usize>>,
}

#[derive(Clone, Copy)]
struct Field {
    key_end: usize,
    value_end: usize,
    /// The value is not a string, and is kept as JSON.
    is_json: bool,
}

impl Entry {
    pub(crate) fn new(uid: &str) -> Self {
        let mut entry = Self::default();
        entry.add("uid", Some(uid));
        entry
    }

    /// The properties that have a value.
    pub(crate) fn of(properties: &[(&str, Option<&str>)]) -> Self {
        let sizes = properties.iter().filter_map(|(key, value)| Some(key.len() + value.as_ref()?.len()));
        let mut entry = Self::with_room(sizes.clone().sum(), sizes.count());
        properties.iter().for_each(|&(key, value)| entry.add(key, value));
        entry
    }

    fn with_room(bytes: usize, properties: usize) -> Self {
        Self { text: String::with_capacity(bytes), fields: Vec::with_capacity(properties), uid: None }
    }

    /// With no property yet, and room for those of an API's usual entry.
    pub(super) fn roomy() -> Self {
        Self::with_room(512, 6)
    }

    pub(super) fn shrunk(mut self) -> Self {
        self.text.shrink_to_fit();
        self
    }

    /// Adds a property at the end, if there is a value. Of two with one key, the first counts.
    pub(crate) fn add(&mut self, key: &str, value: Option<&str>) {
        if let Some(value) = value {
            self.push(key, value, false);
        }
    }

    pub(crate) fn add_list(&mut self, key: &str, items: &[String]) {
        if !items.is_empty() {
            self.push(key, &Value::from(items).to_string(), true);
        }
    }

    fn push(&mut self, key: &str, value: &str, is_json: bool) {
        self.text.push_str(key);
        let key_end = self.text.len();
        self.text.push_str(value);
        self.end_field(key == "uid", key_end, is_json);
    }

    /// Makes a property of the key and value that the text ends in.
    fn end_field(&mut self, is_uid: bool, key_end: usize, is_json: bool) {
        self.fields.push(Field { key_end, value_end: self.text.len(), is_json });
        if is_uid {
            self.uid.get_or_insert(key_end..self.text.len());
        }
    }

    /// A copy with another text for a property that it has, or without that property.
    pub(crate) fn with(&self, key: &str, value: Option<&str>) -> Self {
        let replaced = self.get(key).map_or(0, str::len);
        let mut copy = Self::with_room(self.text.len() - replaced + value.map_or(0, str::len), self.fields.len());
        for (own_key, own_value, is_json) in self.properties() {
            if own_key == key { copy.add(key, value) } else { copy.push(own_key, own_value, is_json) }
        }
        copy
    }

    /// A copy with only some of the properties.
    pub(crate) fn only(&self, keep: impl Fn(&str) -> bool) -> Self {
        let mut copy = Self::default();
        self.properties()
            .filter(|(key, ..)| keep(key))
            .for_each(|(key, value, is_json)| copy.push(key, value, is_json));
        copy
    }

    fn properties(&self) -> impl Iterator<Item = (&str, &str, bool)> {
        self.fields.iter().scan(0, |start, field| {
            let key = &self.text[std::mem::replace(start, field.value_end)..field.key_end];
            Some((key, &self.text[field.key_end..field.value_end], field.is_json))
        })
    }

    fn property(&self, key: &str) -> Option<(&str, bool)> {
        let starts = std::iter::once(0).chain(self.fields.iter().map(|field| field.value_end));
        // As bytes, since then a key of another length is passed over without a look at the text.
        let is_it = |&(field, start): &(&Field, usize)| self.text.as_bytes()[start..field.key_end] == *key.as_bytes();
        let (field, _) = self.fields.iter().zip(starts).find(is_it)?;
        Some((&self.text[field.key_end..field.value_end], field.is_json))
    }

    pub(super) fn has(&self, key: &str) -> bool {
        self.property(key).is_some()
    }

    /// `None` if the property is missing or is not a string.
    pub(crate) fn get(&self, key: &str) -> Option<&str> {
        self.property(key).and_then(|(value, is_json)| (!is_json).then_some(value))
    }

    pub(crate) fn is_set(&self, key: &str) -> bool {
        self.property(key) == Some(("true", true))
    }

    /// The strings of a list. One string is a list too.
    pub(crate) fn list(&self, key: &str) -> Vec<String> {
        match self.property(key) {
            Some((json, true)) => strings(&serde_json::from_str(json).unwrap_or_default()),
            one => one.into_iter().map(|(text, _)| text.to_owned()).collect(),
        }
    }

    pub(crate) fn uid(&self) -> &str {
        &self.text[self.uid.clone().unwrap_or_default()]
    }

    /// About how many bytes [`write`](Self::write) takes, and seldom too few.
    pub(super) fn written_size(&self) -> usize {
        self.text.len() + 16 * (self.fields.len() + 1)
    }

    pub(super) fn write(&self, out: &mut Emitter) {
        // The keys of a usual entry are sooner compared than hashed.
        let (mut few, mut many) = ([""; 12], HashSet::new());
        let is_first = |(at, (key, ..)): &(usize, (_, &str, bool))| match few.get_mut(*at) {
            Some(place) => {
                *place = *key;
                !few[..*at].contains(key)
            }
            None => !few.contains(key) && many.insert(*key),
        };
        out.map(|out| {
            for (_, (key, value, is_json)) in self.properties().enumerate().filter(is_first) {
                match is_json {
                    true => write_value(out.text_key(key), &serde_json::from_str(value).unwrap_or_default()),
                    false => out.text_key(key).string(value),
                }
            }
        });
    }

    pub(crate) fn to_value(&self) -> Value {
        let mut object = serde_json::Map::new();
        for (key, value, is_json) in self.properties() {
            object.entry(key).or_insert(if is_json {
                serde_json::from_str(value).unwrap_or_default()
            } else {
                value.into()
            });
        }
        object.into()
    }
}

/// The strings and numbers of a list, or the value itself if it is one.
pub(crate) fn strings(value: &Value) -> Vec<String> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    items.iter().filter_map(scalar).collect()
}

pub(crate) fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// The parsers bound how deep a value is.
pub(crate) fn write_value(out: &mut Emitter, value: &Value) {
    match value {
        Value::String(text) => out.string(text),
        Value::Array(items) => out.list(|out| items.iter().for_each(|item| write_value(out, item))),
        Value::Object(object) => {
            out.map(|out| object.iter().for_each(|(key, item)| write_value(out.text_key(key), item)))
        }
        _ => out.literal(&value.to_string()),
    }
}

/// Whether the property must be a string.
pub(super) fn is_text(key: &str) -> bool {
    matches!(key, "uid" | "href" | "commentId") || is_name(key)
}

/// `name`, `fullName` or `nameWithType`, in any language.
pub(crate) fn is_name(key: &str) -> bool {
    let in_a_language = |name| key.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    ["name", "fullName", "nameWithType"].into_iter().any(in_a_language)
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        EntrySeed { keeps_other: |_| true }.deserialize(deserializer)
    }
}

/// Reads an entry: its UID, link, comment ID and names, and the other properties that `keeps_other` asks for.
pub(crate) struct EntrySeed {
    pub(crate) keeps_other: fn(&str) -> bool,
}

impl<'de> DeserializeSeed<'de> for EntrySeed {
    type Value = Entry;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Entry, D::Error> {
        deserializer.deserialize_map(self)
    }
}

impl<'de> Visitor<'de> for EntrySeed {
    type Value = Entry;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an entry with a uid")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Entry, A::Error> {
        let mut entry = Entry::roomy();
        let mut start = 0;
        while map.next_key_seed(Append(&mut entry.text))?.is_some() {
            let (key, key_end) = (&entry.text[start..], entry.text.len());
            // Asking for a string keeps YAML's `name: 1.10` and `name: No` as they are spelled.
            let is_json = if is_text(key) {
                map.next_value_seed(AppendUnlessNull(&mut entry.text))?.then_some(false)
            } else if (self.keeps_other)(key) {
                let value = match map.next_value()? {
                    // The schema wants a string here.
                    Value::Bool(is_spec) if key == "isSpec" => Value::from(if is_spec { "True" } else { "False" }),
                    value => value,
                };
                entry.text += &value.as_str().map_or_else(|| value.to_string(), str::to_owned);
                (!value.is_null()).then_some(!value.is_string())
            } else {
                map.next_value::<IgnoredAny>().map(|_| None)?
            };
            match is_json {
                Some(is_json) => entry.end_field(&entry.text[start..key_end] == "uid", key_end, is_json),
                None => entry.text.truncate(start),
            }
            start = entry.text.len();
        }
        if entry.uid().is_empty() {
            return Err(de::Error::custom("this entry has no uid"));
        }
        Ok(entry.shrunk())
    }
}

/// Reads a string onto the end of another.
struct Append<'a>(&'a mut String);

impl<'de> DeserializeSeed<'de> for Append<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_string(self)
    }
}

impl Visitor<'_> for Append<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.0.push_str(text);
        Ok(())
    }
}

/// As [`Append`], and says whether there was a string.
struct AppendUnlessNull<'a>(&'a mut String);

impl<'de> DeserializeSeed<'de> for AppendUnlessNull<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
        deserializer.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for AppendUnlessNull<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_none<E>(self) -> Result<bool, E> {
        Ok(false)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
        Append(self.0).deserialize(deserializer).map(|()| true)
    }
}
