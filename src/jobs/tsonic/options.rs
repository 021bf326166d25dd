//! What to write, and under which names.

use std::hash::Hash;
use std::mem::discriminant;

use crate::base::output::Request;
use std::borrow::Cow;
use std::path::PathBuf;

/// Which files each namespace gets. The two sidecars can share an output folder.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Schema {
    /// `metadata.json`: C#'s view of each type, with its names in TypeScript. It needs no references.
    #[default]
    Metadata,
    /// `bindings.json`: the runtime's view, which the Tsonic compiler loads. It has no names in TypeScript.
    Bindings,
    /// An npm package: declarations and `bindings.json`, under [`Options::package_name`].
    Package,
}

impl Schema {
    /// What the ledger calls it, which for a sidecar is the name of its files without `.json`.
    pub(super) fn stem(self) -> &'static str {
        match self {
            Self::Metadata => "metadata",
            Self::Bindings => "bindings",
            Self::Package => "package",
        }
    }
}

/// What to write, and how to name things in TypeScript. By default every name stays as it is.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Which file each namespace gets.
    pub schema: Schema,
    /// The folders of namespaces.
    pub namespace_names: Casing,
    /// Classes, structs, enums and delegates.
    pub class_names: Casing,
    /// Interfaces.
    pub interface_names: Casing,
    /// Methods and operators.
    pub method_names: Casing,
    /// Properties, fields and events.
    pub property_names: Casing,
    /// The members of enums.
    pub enum_member_names: Casing,
    /// The name in `package.json`, which [`Schema::Package`] needs.
    pub package_name: Option<String>,
    /// The version in `package.json`. By default that of the NuGet package, or else that of the first assembly.
    pub package_version: Option<String>,
    /// The folders of packages whose types a package imports and does not declare again.
    pub libs: Vec<PathBuf>,
}

impl Request for Options {
    fn key(&self) -> impl Hash {
        let Self {
            schema,
            namespace_names,
            class_names,
            interface_names,
            method_names,
            property_names,
            enum_member_names,
            package_name,
            package_version,
            libs,
        } = self;
        let casings = [namespace_names, class_names, interface_names, method_names, property_names, enum_member_names];
        (discriminant(schema), casings.map(discriminant), package_name, package_version, libs)
    }
}

impl Options {
    pub(super) fn renames_types_or_members(&self) -> bool {
        [self.class_names, self.interface_names, self.method_names, self.property_names, self.enum_member_names]
            .iter()
            .any(|&casing| casing != Casing::Unchanged)
    }
}

/// How a kind of name is spelled in TypeScript.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Casing {
    /// As in the assembly.
    #[default]
    Unchanged,
    /// `URL`, `IOStream` and `ToUInt32` become `url`, `ioStream` and `toUInt32`.
    Camel,
}

impl Casing {
    pub(super) fn apply(self, name: &str) -> Cow<'_, str> {
        if self == Self::Unchanged {
            return name.into();
        }
        let rest = name.trim_start_matches(char::is_uppercase);
        let capitals = &name[..name.len() - rest.len()];
        // The last of several capitals begins the next word, if there is one.
        let last = capitals.char_indices().last().map_or(0, |(at, _)| at);
        let end = if last > 0 && rest.starts_with(char::is_lowercase) { last } else { capitals.len() };
        (name[..end].to_lowercase() + &name[end..]).into()
    }

    pub(super) fn apply_to_parts(self, name: &str, separator: char) -> String {
        name.split(separator).map(|part| self.apply(part)).collect::<Vec<_>>().join(separator.encode_utf8(&mut [0; 4]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn camel_case_lowers_the_first_word() {
        let names = ["URL", "IOStream", "ToUInt32", "X", "_under", "Größe", "名前", "UTF8", ""];
        let camel = ["url", "ioStream", "toUInt32", "x", "_under", "größe", "名前", "utf8", ""];
        assert_eq!(names.map(|name| Casing::Camel.apply(name)), camel);
    }
}
