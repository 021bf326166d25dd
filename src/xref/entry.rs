//! One entry of an xref map: a UID and its properties, known or not.

use std::collections::HashSet;
use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;

use crate::emit::Emitter;

/// Keys and values lie end to end in one string, since a map can have millions of them.
#[derive(Clone, Default)]
pub(super) struct Entry {
    text: String,
    fields: Vec<Field>,
}

#[derive(Clone, Copy)]
struct Field {
    key_end: usize,
    value_end: usize,
    /// The value is not a string, and is kept as JSON.
    is_json: bool,
}

impl Entry {
    pub(super) fn new(uid: &str) -> Self {
        let mut entry = Self::default();
        entry.add("uid", Some(uid));
        entry
    }

    /// Adds a property at the end, if there is a value. Of two with one key, the first counts.
    pub(super) fn add(&mut self, key: &str, value: Option<&str>) {
        if let Some(value) = value {
            self.push(key, value, false);
        }
    }

    pub(super) fn add_list(&mut self, key: &str, items: &[String]) {
        if !items.is_empty() {
            self.push(key, &Value::from(items).to_string(), true);
        }
    }

    fn push(&mut self, key: &str, value: &str, is_json: bool) {
        self.text.push_str(key);
        let key_end = self.text.len();
        self.text.push_str(value);
        self.fields.push(Field { key_end, value_end: self.text.len(), is_json });
    }

    /// A copy with another text for a property that it has, or without that property.
    pub(super) fn with(&self, key: &str, value: Option<&str>) -> Self {
        let mut copy = Self::default();
        for (own_key, own_value, is_json) in self.properties() {
            if own_key == key { copy.add(key, value) } else { copy.push(own_key, own_value, is_json) }
        }
        copy
    }

    /// A copy with only some of the properties.
    pub(super) fn only(&self, keep: impl Fn(&str) -> bool) -> Self {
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
        self.properties().find(|(own, ..)| *own == key).map(|(_, value, is_json)| (value, is_json))
    }

    /// `None` if the property is missing or is not a string.
    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.property(key).and_then(|(value, is_json)| (!is_json).then_some(value))
    }

    pub(super) fn is_set(&self, key: &str) -> bool {
        self.property(key) == Some(("true", true))
    }

    /// The strings of a list. One string is a list too.
    pub(super) fn list(&self, key: &str) -> Vec<String> {
        match self.property(key) {
            Some((json, true)) => strings(&serde_json::from_str(json).unwrap_or_default()),
            one => one.into_iter().map(|(text, _)| text.to_owned()).collect(),
        }
    }

    pub(super) fn uid(&self) -> &str {
        self.get("uid").unwrap_or_default()
    }

    pub(super) fn write(&self, out: &mut Emitter) {
        let mut written = HashSet::with_capacity(self.fields.len());
        out.map(|out| {
            for (key, value, is_json) in self.properties().filter(|(key, ..)| written.insert(*key)) {
                match is_json {
                    true => write_value(out.text_key(key), &serde_json::from_str(value).unwrap_or_default()),
                    false => out.text_key(key).string(value),
                }
            }
        });
    }

    pub(super) fn to_value(&self) -> Value {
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
pub(super) fn strings(value: &Value) -> Vec<String> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    items.iter().filter_map(scalar).collect()
}

pub(super) fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// The parsers bound how deep a value is.
pub(super) fn write_value(out: &mut Emitter, value: &Value) {
    match value {
        Value::String(text) => out.string(text),
        Value::Array(items) => out.list(|out| items.iter().for_each(|item| write_value(out, item))),
        Value::Object(object) => {
            out.map(|out| object.iter().for_each(|(key, item)| write_value(out.text_key(key), item)))
        }
        _ => out.literal(&value.to_string()),
    }
}

/// `name`, `fullName` or `nameWithType`, in any language.
pub(super) fn is_name(key: &str) -> bool {
    let in_a_language = |name| key.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    ["name", "fullName", "nameWithType"].into_iter().any(in_a_language)
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        EntrySeed { keeps_other: |_| true }.deserialize(deserializer)
    }
}

/// Reads an entry: its UID, link, comment ID and names, and the other properties that `keeps_other` asks for.
pub(super) struct EntrySeed {
    pub(super) keeps_other: fn(&str) -> bool,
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
        // Room for an API's usual entry, so that few grow.
        let mut entry = Entry { text: String::with_capacity(512), fields: Vec::with_capacity(6) };
        let mut start = 0;
        while map.next_key_seed(Append(&mut entry.text))?.is_some() {
            let (key, key_end) = (&entry.text[start..], entry.text.len());
            // Asking for a string keeps YAML's `name: 1.10` and `name: No` as they are spelled.
            let is_json = if matches!(key, "uid" | "href" | "commentId") || is_name(key) {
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
                Some(is_json) => entry.fields.push(Field { key_end, value_end: entry.text.len(), is_json }),
                None => entry.text.truncate(start),
            }
            start = entry.text.len();
        }
        if entry.uid().is_empty() {
            return Err(de::Error::custom("this entry has no uid"));
        }
        entry.text.shrink_to_fit();
        Ok(entry)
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
