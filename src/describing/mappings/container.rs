//! The container and its five kinds of entry.

use super::table::{Entry, Table};

/// Packages and classes, each sorted by name.
///
/// Wherever two entries of a collection share a key they become one, in which the later wins, key by key. A `javadoc`
/// or `name` of `None` says nothing, so it leaves the earlier one, while an empty one replaces it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Container {
    packages: Table<Package>,
    classes: Table<Class>,
}

/// A namespace.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Package {
    /// With `/` between its parts: `Zoo/Animals`.
    pub name: String,
    /// Lines of plain text.
    pub javadoc: Option<Vec<String>>,
}

/// A type.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// With its package, and `$` before a nested type: ``Zoo/Animals/Herd`1$Enumerator``.
    pub name: String,
    /// Lines of plain text.
    pub javadoc: Option<Vec<String>>,
    fields: Table<Field>,
    methods: Table<Method>,
}

/// A field, constant or enum member. Its name alone is its key.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// As in the metadata.
    pub name: String,
    /// Its type, in the JVM's grammar: `LSystem/String;`.
    pub descriptor: String,
    /// Lines of plain text.
    pub javadoc: Option<Vec<String>>,
}

/// A method, constructor or accessor. Its name and descriptor are its key.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Method {
    /// As in the metadata, but `<init>` for a constructor.
    pub name: String,
    /// Its signature, in the JVM's grammar: `(I)LSystem/String;`.
    pub descriptor: String,
    /// Lines of plain text.
    pub javadoc: Option<Vec<String>>,
    parameters: Table<Parameter>,
}

/// A method's parameter.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its slot, from 0. `this` takes the first, and a `long` or `double` takes two.
    pub index: u8,
    /// What to call it.
    pub name: Option<String>,
    /// Plain text.
    pub javadoc: Option<String>,
}

impl Container {
    /// A container of these entries, given in any order.
    pub fn new(packages: impl IntoIterator<Item = Package>, classes: impl IntoIterator<Item = Class>) -> Self {
        Self { packages: Table::new(packages), classes: Table::new(classes) }
    }

    /// Sorted by name.
    pub fn packages(&self) -> &[Package] {
        self.packages.entries()
    }

    /// Sorted by name.
    pub fn classes(&self) -> &[Class] {
        self.classes.entries()
    }

    /// The package of this name, such as `Zoo/Animals`.
    pub fn package(&self, name: &str) -> Option<&Package> {
        self.packages.find(|key| key.cmp(name))
    }

    /// The class of this name, such as `Zoo/Animals/Cat`.
    pub fn class(&self, name: &str) -> Option<&Class> {
        self.classes.find(|key| key.cmp(name))
    }

    /// Adds all that `later` holds. It wins, key by key.
    pub fn merge(&mut self, later: Self) {
        self.packages.append(later.packages);
        self.packages.settle();
        self.classes.append(later.classes);
        self.classes.settle();
    }
}

impl Package {
    /// A package without documentation.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), javadoc: None }
    }
}

impl Class {
    /// A class without documentation.
    pub fn new(
        name: impl Into<String>,
        fields: impl IntoIterator<Item = Field>,
        methods: impl IntoIterator<Item = Method>,
    ) -> Self {
        Self { name: name.into(), javadoc: None, fields: Table::new(fields), methods: Table::new(methods) }
    }

    /// Sorted by name.
    pub fn fields(&self) -> &[Field] {
        self.fields.entries()
    }

    /// Sorted by name, then descriptor.
    pub fn methods(&self) -> &[Method] {
        self.methods.entries()
    }

    /// The field of this name.
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.find(|key| key.cmp(name))
    }

    /// The overload of this name that has this descriptor.
    pub fn method(&self, name: &str, descriptor: &str) -> Option<&Method> {
        self.methods.find(|key| key.cmp(&(name, descriptor)))
    }
}

impl Field {
    /// A field without documentation.
    pub fn new(name: impl Into<String>, descriptor: impl Into<String>) -> Self {
        Self { name: name.into(), descriptor: descriptor.into(), javadoc: None }
    }
}

impl Method {
    /// A method without documentation.
    pub fn new(
        name: impl Into<String>,
        descriptor: impl Into<String>,
        parameters: impl IntoIterator<Item = Parameter>,
    ) -> Self {
        Self { name: name.into(), descriptor: descriptor.into(), javadoc: None, parameters: Table::new(parameters) }
    }

    /// Sorted by index.
    pub fn parameters(&self) -> &[Parameter] {
        self.parameters.entries()
    }

    /// The parameter in this slot.
    pub fn parameter(&self, index: u8) -> Option<&Parameter> {
        self.parameters.find(|key| key.cmp(&index))
    }
}

impl Parameter {
    /// A parameter without a name or documentation.
    pub fn new(index: u8) -> Self {
        Self { index, name: None, javadoc: None }
    }
}

fn overwrite<T>(earlier: &mut Option<T>, later: Option<T>) {
    *earlier = later.or(earlier.take());
}

impl Entry for Package {
    type Key<'a> = &'a str;

    fn key(&self) -> &str {
        &self.name
    }

    fn absorb(&mut self, later: Self) {
        overwrite(&mut self.javadoc, later.javadoc);
    }
}

impl Entry for Class {
    type Key<'a> = &'a str;

    fn key(&self) -> &str {
        &self.name
    }

    fn absorb(&mut self, later: Self) {
        overwrite(&mut self.javadoc, later.javadoc);
        self.fields.append(later.fields);
        self.methods.append(later.methods);
    }

    fn settle(&mut self) {
        self.fields.settle();
        self.methods.settle();
    }
}

impl Entry for Field {
    type Key<'a> = &'a str;

    fn key(&self) -> &str {
        &self.name
    }

    fn absorb(&mut self, later: Self) {
        self.descriptor = later.descriptor;
        overwrite(&mut self.javadoc, later.javadoc);
    }
}

impl Entry for Method {
    type Key<'a> = (&'a str, &'a str);

    fn key(&self) -> (&str, &str) {
        (&self.name, &self.descriptor)
    }

    fn absorb(&mut self, later: Self) {
        overwrite(&mut self.javadoc, later.javadoc);
        self.parameters.append(later.parameters);
    }

    fn settle(&mut self) {
        self.parameters.settle();
    }
}

impl Entry for Parameter {
    type Key<'a> = u8;

    fn key(&self) -> u8 {
        self.index
    }

    fn absorb(&mut self, later: Self) {
        overwrite(&mut self.name, later.name);
        overwrite(&mut self.javadoc, later.javadoc);
    }
}
