//! Reading as leniently as docfx does. Derived or untagged types would refuse too much, or lose a mistake's position.

use std::fmt;
use std::marker::PhantomData;
use std::path::Path;

use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use crate::Result;
use crate::base::input::text;

/// Parses a file with U+FFFD for the bytes of a legacy code page. They do no harm where nothing is read as [`Text`].
pub(super) fn parse<T>(path: &Path, bytes: &[u8], parse: fn(&Path, &str) -> Result<T>) -> Result<T> {
    match text::decode(path, bytes) {
        Ok(text) => parse(path, &text),
        Err(error) if bytes.contains(&0) => Err(error),
        Err(_) => {
            let text = String::from_utf8_lossy(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes));
            let help = "the file is in a legacy code page such as Windows-1252: save it as UTF-8";
            parse(path, &text).map_err(|error| error.with_help(help))
        }
    }
}

/// A string that had no such byte.
#[derive(Default, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Text(pub(super) String);

impl TryFrom<String> for Text {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        if text.contains(char::REPLACEMENT_CHARACTER) {
            return Err(format!("`{text}` is not UTF-8"));
        }
        Ok(Self(text))
    }
}

impl AsRef<str> for Text {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

/// An object that is filled key by key, so that of two equal keys the later wins.
pub(super) trait Fields: Default {
    /// For the message on a value that is no object.
    const EXPECTED: &str;

    /// Takes the value of `key` from `map`.
    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error>;

    /// What a string in place of the object stands for.
    fn abbreviated(_: Text) -> Option<Self> {
        None
    }
}

#[derive(Default)]
pub(super) struct Object<T>(pub(super) T);

impl<'de, T: Fields> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de, T: Fields> Visitor<'de> for Object<T> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(T::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self, E> {
        let object = T::abbreviated(text.to_owned().try_into().map_err(E::custom)?);
        object.map(Self).ok_or_else(|| E::invalid_type(de::Unexpected::Str(text), &self))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(key) = map.next_key()? {
            self.0.read(key, &mut map)?;
        }
        Ok(self)
    }
}

/// The next value. Null stands for the default.
pub(super) fn value<'de, A: MapAccess<'de>, T: Default + Deserialize<'de>>(map: &mut A) -> Result<T, A::Error> {
    map.next_value().map(Option::unwrap_or_default)
}

/// Passes over the value of an unknown key. Returns the key, unless the value is empty or the key marks a remark.
pub(super) fn if_meant<'de, A: MapAccess<'de>>(key: String, map: &mut A) -> Result<Option<String>, A::Error> {
    let is_set = match map.next_value()? {
        Value::Null | Value::Bool(false) => false,
        Value::String(text) => !text.is_empty(),
        Value::Array(items) => !items.is_empty(),
        Value::Object(fields) => !fields.is_empty(),
        Value::Bool(true) | Value::Number(_) => true,
    };
    Ok(Some(key).filter(|key| is_set && !key.eq_ignore_ascii_case("comment") && !key.starts_with(['$', '/', '_'])))
}

/// The next value as a list, for which one item may stand.
pub(super) fn list<'de, A: MapAccess<'de>, T: Deserialize<'de>>(map: &mut A) -> Result<Vec<T>, A::Error> {
    map.next_value_seed(Items(PhantomData))
}

struct Items<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> de::DeserializeSeed<'de> for Items<T> {
    type Value = Vec<T>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Vec<T>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Vec<T>, E> {
        Ok(Vec::new())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<T>, E> {
        Ok(vec![T::deserialize(StrDeserializer::new(text))?])
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Vec<T>, A::Error> {
        Ok(vec![T::deserialize(MapAccessDeserializer::new(map))?])
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Vec<T>, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(items))
    }
}

/// The choice that a word names, in any letter case.
pub(super) fn one_of<T: Copy>(word: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let chosen = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word.trim()));
    chosen.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        format!("`{word}` is not one of {}", names.join(", "))
    })
}
