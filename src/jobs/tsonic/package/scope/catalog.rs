//! Every type that the package can name: where it is declared, and as what.

use rustc_hash::{FxHashMap, FxHashSet};

use super::identifier::{distinct, identifier, is_reserved_for_types};
use super::libs::{Lib, LibType};
use crate::describing::names::{self, clr};
use crate::jobs::tsonic::bindings;
use crate::reading::model::{Namespace, TypeKind, TypeName};

#[derive(Default)]
pub(crate) struct Catalog {
    homes: Vec<Home>,
    /// By full name. As in C#, and in the compiler, the assembly plays no part.
    types: FxHashMap<String, Entry>,
    /// How many homes wish for each alias.
    aliases: FxHashMap<String, usize>,
}

/// The `internal/index.d.ts` of one namespace in one package.
pub(crate) struct Home {
    /// `None` for the package that is being written.
    pub(crate) package: Option<String>,
    pub(crate) folder: String,
    /// The name under which other files import it.
    pub(crate) alias: String,
    /// What it declares, if it is being written.
    pub(crate) names: FxHashSet<String>,
}

impl Home {
    /// What imports it. `own` is the way to the folder of the package that is being written.
    pub(crate) fn specifier(&self, own: &str) -> String {
        format!("{}/{}/internal/index.js", self.package.as_deref().unwrap_or(own), self.folder)
    }
}

#[derive(PartialEq, Eq)]
pub(crate) struct Entry {
    pub(crate) home: usize,
    pub(crate) name: String,
    /// Whether the name gave way to a keyword or to another type's.
    is_renamed: bool,
    /// In the bindings of a `--lib`.
    assembly: Option<String>,
    /// An enum in a generic type has that type's parameters in .NET, and none in TypeScript.
    pub(super) is_enum: bool,
}

impl Catalog {
    /// Of two packages that declare a type, the first counts.
    pub(crate) fn of(libs: &[Lib]) -> Self {
        let mut catalog = Self::default();
        for (lib, namespace) in libs.iter().flat_map(|lib| lib.namespaces.iter().map(move |inner| (lib, inner))) {
            let home = catalog.add_home(Some(lib.name.clone()), namespace.folder.clone());
            for LibType { full_name, name, assembly, is_enum } in namespace.types.iter().cloned() {
                catalog.types.entry(full_name).or_insert(Entry { home, name, is_renamed: false, assembly, is_enum });
            }
        }
        catalog
    }

    /// Adds a namespace of the package that is being written, and returns its home.
    pub(crate) fn add(&mut self, namespace: &Namespace, folder: String) -> usize {
        let home = self.add_home(None, folder);
        let own: Vec<_> =
            namespace.types.iter().map(|it| names::text(|out| clr::nested_name(out, it.ty.name()))).collect();
        let given = distinct(own.iter().map(String::as_str), is_reserved_for_types);
        for ((listed, own), name) in namespace.types.iter().zip(own).zip(given) {
            let is_renamed = name != own.replace(['`', '+'], "_");
            let is_enum = listed.ty.kind() == TypeKind::Enum;
            self.homes[home].names.insert(name.clone());
            self.types.entry(full_name(listed.ty.name())).or_insert(Entry {
                home,
                name,
                is_renamed,
                assembly: None,
                is_enum,
            });
        }
        home
    }

    /// The compiler looks through a qualifier that ends in `_Internal`.
    fn add_home(&mut self, package: Option<String>, folder: String) -> usize {
        let wish = identifier(&folder);
        let earlier = self.aliases.entry(wish.clone()).and_modify(|count| *count += 1).or_default();
        let alias = if *earlier == 0 { format!("${wish}_Internal") } else { format!("${wish}${earlier}_Internal") };
        self.homes.push(Home { package, folder, alias, names: FxHashSet::default() });
        self.homes.len() - 1
    }

    pub(crate) fn home(&self, index: usize) -> &Home {
        &self.homes[index]
    }

    pub(crate) fn find(&self, name: TypeName) -> Option<&Entry> {
        self.named(&full_name(name))
    }

    pub(super) fn named(&self, full_name: &str) -> Option<&Entry> {
        self.types.get(full_name)
    }
}

impl bindings::Names for Catalog {
    fn alias(&self, name: TypeName) -> Option<&str> {
        self.find(name).filter(|entry| entry.is_renamed).map(|entry| entry.name.as_str())
    }

    fn assembly(&self, name: TypeName) -> Option<&str> {
        self.find(name)?.assembly.as_deref()
    }
}

fn full_name(name: TypeName) -> String {
    names::text(|out| clr::full_name(out, name))
}
