//! Reads a container's JSON.
//!
//! Parchment's own writer strays from its specification in two ways, and both are accepted: it leaves out an empty
//! collection, and it can write `null` in a collection for an entry that has no documentation.

use std::path::Path;

use serde::de::{Error as _, Unexpected};
use serde::{Deserialize, Deserializer};

use super::{Class, Container, Field, Method, Package, Parameter};
use crate::base::input::{Journal, text};
use crate::{Error, ErrorKind, Result};

impl Container {
    /// Reads a file of any version 1.x, in UTF-8 or UTF-16. Unknown keys are ignored.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        file(path.as_ref(), &Journal::default())
    }
}

pub(super) fn file(path: &Path, journal: &Journal) -> Result<Container> {
    parse(path, &text::gunzipped(path, &journal.read(path)?)?)
}

pub(crate) fn parse(path: &Path, bytes: &[u8]) -> Result<Container> {
    let json = text::decode(path, bytes)?;
    if let Some(error) = not_an_object(path, &json) {
        return Err(error);
    }
    match text::json::<ContainerJson>(path, &json) {
        Ok(ContainerJson { version: Version, packages, classes }) => {
            Ok(Container::new(packages.into_entries(), classes.into_entries()))
        }
        // Another version may have another shape, and may say so only at its end.
        Err(error) => Err(text::json(path, &json).map_or_else(|earlier| earlier, |Header { version: Version }| error)),
    }
}

fn not_an_object(path: &Path, json: &str) -> Option<Error> {
    let content = json.trim_start();
    let before = &json[..json.len() - content.len()];
    let (line, column) = (before.split('\n').count(), before.bytes().rev().take_while(|byte| *byte != b'\n').count());
    match content.as_bytes().first() {
        Some(b'{') => None,
        Some(_) => {
            Some(Error::syntax(path, line, column + 1, "this is no mapping data container, which is a JSON object"))
        }
        None => Some(Error::file(ErrorKind::Invalid, path, "is empty")),
    }
}

#[derive(Deserialize)]
struct Header {
    version: Version,
}

#[derive(Deserialize)]
struct ContainerJson {
    version: Version,
    #[serde(default)]
    packages: Optional<Vec<Option<PackageJson>>>,
    #[serde(default)]
    classes: Optional<Vec<Option<ClassJson>>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a package")]
struct PackageJson {
    name: String,
    #[serde(default)]
    javadoc: Optional<Vec<String>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a class")]
struct ClassJson {
    name: String,
    #[serde(default)]
    javadoc: Optional<Vec<String>>,
    #[serde(default)]
    fields: Optional<Vec<Option<FieldJson>>>,
    #[serde(default)]
    methods: Optional<Vec<Option<MethodJson>>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a field")]
struct FieldJson {
    name: String,
    descriptor: String,
    #[serde(default)]
    javadoc: Optional<Vec<String>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a method")]
struct MethodJson {
    name: String,
    descriptor: String,
    #[serde(default)]
    javadoc: Optional<Vec<String>>,
    #[serde(default)]
    parameters: Optional<Vec<Option<ParameterJson>>>,
    #[serde(default, rename = "moreParameters")]
    more_parameters: Optional<Vec<Option<ParameterJson>>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a parameter")]
struct ParameterJson {
    #[serde(deserialize_with = "index")]
    index: u8,
    #[serde(default)]
    name: Optional<String>,
    #[serde(default)]
    javadoc: Optional<String>,
}

/// A version that can be read: 1.x or 1.x.y.
struct Version;

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        let version = String::deserialize(json)?;
        let numbers: Option<Vec<u32>> = version.splitn(4, '.').map(|number| number.parse().ok()).collect();
        match numbers.as_deref() {
            Some([1, _] | [1, _, _]) => Ok(Self),
            Some([_, _] | [_, _, _]) => {
                Err(D::Error::custom(format_args!("version {version} cannot be read, only 1.x")))
            }
            _ => Err(D::Error::custom(format_args!("the version \"{version}\" is not of the form 1.1.0"))),
        }
    }
}

/// The value of a key that may be absent, but not null: a merge could not tell whether that keeps or erases.
struct Optional<T>(Option<T>);

impl<T> Default for Optional<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Optional<T> {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        match Option::deserialize(json)? {
            None => Err(D::Error::custom("a key cannot be null; leave it out instead")),
            value => Ok(Self(value)),
        }
    }
}

impl<J> Optional<Vec<Option<J>>> {
    fn into_entries<T: From<J>>(self) -> impl Iterator<Item = T> {
        self.0.unwrap_or_default().into_iter().flatten().map(T::from)
    }
}

fn index<'de, D: Deserializer<'de>>(json: D) -> Result<u8, D::Error> {
    let number = serde_json::Number::deserialize(json)?;
    let index = number.as_u64().and_then(|index| u8::try_from(index).ok());
    index.ok_or_else(|| D::Error::invalid_value(Unexpected::Other(&number.to_string()), &"an index from 0 to 255"))
}

impl From<PackageJson> for Package {
    fn from(json: PackageJson) -> Self {
        Self { name: json.name, javadoc: json.javadoc.0 }
    }
}

impl From<ClassJson> for Class {
    fn from(json: ClassJson) -> Self {
        let mut class = Self::new(json.name, json.fields.into_entries(), json.methods.into_entries());
        class.javadoc = json.javadoc.0;
        class
    }
}

impl From<FieldJson> for Field {
    fn from(json: FieldJson) -> Self {
        Self { name: json.name, descriptor: json.descriptor, javadoc: json.javadoc.0 }
    }
}

impl From<MethodJson> for Method {
    fn from(json: MethodJson) -> Self {
        let parameters = json.parameters.into_entries().chain(json.more_parameters.into_entries());
        let mut method = Self::new(json.name, json.descriptor, parameters);
        method.javadoc = json.javadoc.0;
        method
    }
}

impl From<ParameterJson> for Parameter {
    fn from(json: ParameterJson) -> Self {
        Self { index: json.index, name: json.name.0, javadoc: json.javadoc.0 }
    }
}
