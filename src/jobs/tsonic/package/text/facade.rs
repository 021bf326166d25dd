//! `NAMESPACE.d.ts`, which programs import: each type under the name that C# has for it.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::extensions;
use super::jsdoc::JsDoc;
use super::module::HEADER;
use crate::describing::names;
use crate::jobs::tsonic::package::scope::identifier::{self, is_identifier, is_reserved_for_types};
use crate::jobs::tsonic::package::scope::{Catalog, Finder};
use crate::jobs::tsonic::package::surface::{has_value, is_creatable, is_static_class};
use crate::reading::model::{Listed, Namespace};

/// The most type parameters that one name takes by their number. `Func` has 17.
const LARGEST_FAMILY: usize = 32;

#[derive(Default)]
pub(crate) struct Facade<'n, 'a> {
    exports: Vec<Export<'n, 'a>>,
    /// The types that differ only in their number of type parameters, from the fewest on, by the name that they share.
    families: BTreeMap<&'a str, Vec<Export<'n, 'a>>>,
    /// The homes of the other types that the namespace's declarations name.
    neighbours: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Export<'n, 'a> {
    pub(crate) listed: &'n Listed<'a>,
    pub(crate) name: &'a str,
    stem: &'a str,
    arity: usize,
    /// What follows its name in that of its constant, if it has one.
    value: Option<&'static str>,
    is_creatable: bool,
}

/// What a type's constant takes from its family. In C# one name has the constructors and static members of them all.
pub(crate) struct Kin {
    pub(super) has_value: bool,
    /// Whether `new` can make it or one of its family.
    pub(super) is_creatable: bool,
    /// The types of the other constants, if this one goes by the family's name.
    pub(super) joined: Vec<String>,
}

/// What a family's name stands for.
enum Sharing<'f, 'n, 'a> {
    /// Whichever type has as many parameters as it is given.
    ByArity,
    /// This type.
    Lent(&'f Export<'n, 'a>),
}

impl<'n, 'a> Facade<'n, 'a> {
    pub(crate) fn of(namespace: &'n Namespace<'a>, finder: &Finder<'a>) -> Self {
        let (mut facade, mut names) = (Self::default(), FxHashSet::default());
        for listed in &namespace.types {
            let (ty, own_arity) = (listed.ty, listed.ty.name().bare_name_and_arity().1);
            // Two types can have one full name, and the first stands for both.
            let Some(name) = finder.find(ty.name()).map(|entry| entry.name.as_str()).filter(|it| names.insert(*it))
            else {
                continue;
            };
            let arity = ty.total_arity();
            let stem = name.strip_suffix(&format!("_{own_arity}")).filter(|_| own_arity > 0 && own_arity == arity);
            let stem = stem.filter(|stem| is_identifier(stem) && !is_reserved_for_types(stem)).unwrap_or(name);
            let value = has_value(listed, finder).then_some(if is_static_class(ty) { "$instance" } else { "" });
            let export = Export { listed, name, stem, arity, value, is_creatable: is_creatable(listed) };
            facade.exports.push(export);
            facade.families.entry(stem).or_default().push(export);
        }
        facade.families.values_mut().for_each(|family| family.sort_by_key(|export| export.arity));
        facade
    }

    /// In the order of the namespace.
    pub(crate) fn exports(&self) -> &[Export<'n, 'a>] {
        &self.exports
    }

    pub(crate) fn kin(&self, export: &Export) -> Kin {
        let family = self.families.get(export.stem).map_or(&[][..], |all| &all[..all.len().min(LARGEST_FAMILY)]);
        let has_the_name = matches!(sharing(export.stem, family), Some(Sharing::Lent(to)) if to.name == export.name);
        let others = family.iter().filter(|other| has_the_name && other.name != export.name);
        Kin {
            has_value: export.value.is_some(),
            is_creatable: family.iter().chain([export]).any(|it| it.is_creatable),
            joined: others.filter_map(|other| other.joinable("")).collect(),
        }
    }

    /// A program may use what a method returns without importing its namespace. The compiler then needs that namespace's
    /// bindings, and loads those that an `export … from` leads to.
    pub(crate) fn lead_to(&mut self, homes: impl Iterator<Item = usize>) {
        self.neighbours.extend(homes);
    }

    /// `table` is the name of the namespace's extension methods, if it has any.
    pub(crate) fn render(self, catalog: &Catalog, folder: &str, about: &[String], table: Option<&str>) -> String {
        let from = names::text(|out| identifier::string(out, &format!("./{folder}/internal/index.js")));
        let mut out = HEADER.to_owned();
        JsDoc::plain(about).write(&mut out, "");
        out.extend(["import * as Internal from ", &from, ";\n\n"]);
        for home in self.neighbours.iter().map(|&home| catalog.home(home)) {
            out.push_str("export {} from ");
            identifier::string(&mut out, &home.specifier("."));
            out.push_str(";\n");
        }
        let mut file = File { out, from, taken: FxHashSet::default(), has_family: false };
        if let Some(table) = table {
            file.taken.insert("ExtensionMethods".to_owned());
            file.out.extend(["export type { ", table, " as ExtensionMethods } from "]);
            identifier::string(&mut file.out, &format!("./{}/{folder}.js", extensions::FOLDER));
            file.out.push_str(";\n");
        }
        for (stem, family) in &self.families {
            file.family(stem, family);
        }
        // Each type is also there under its full name.
        for export in self.families.values().flatten() {
            file.export(export, export.name);
        }
        if file.has_family {
            file.out.push_str("\ndeclare const $unspecified: unique symbol;\nexport type __ = typeof $unspecified;\n");
        }
        file.out
    }
}

impl Export<'_, '_> {
    /// The type of its constant, for an intersection with others. That of a static class would forbid `new`.
    fn joinable(&self, qualifier: &str) -> Option<String> {
        Some(match self.value? {
            "" => format!("typeof {qualifier}{}", self.name),
            side => format!("globalThis.Omit<typeof {qualifier}{}{side}, \"prototype\">", self.name),
        })
    }
}

fn sharing<'f, 'n, 'a>(stem: &str, family: &'f [Export<'n, 'a>]) -> Option<Sharing<'f, 'n, 'a>> {
    let has_no_gap = family.windows(2).all(|pair| pair[0].arity + 1 == pair[1].arity);
    let is_free = !matches!(stem, "Internal" | "ExtensionMethods");
    Some(match family {
        [_, .., last] if has_no_gap && last.arity <= LARGEST_FAMILY && is_free => Sharing::ByArity,
        // As in the generator's packages: `KeyValuePair` is the struct, and `KeyValuePair_0` the static class.
        [plain, generic, ..] if plain.arity == 0 => Sharing::Lent(generic),
        _ => Sharing::Lent(family.first()?),
    })
}

struct File {
    out: String,
    /// The specifier of the namespace's declarations.
    from: String,
    taken: FxHashSet<String>,
    has_family: bool,
}

impl File {
    fn export(&mut self, export: &Export, name: &str) {
        if self.taken.insert(name.to_owned()) {
            let keyword = if export.value.is_some() { "export { " } else { "export type { " };
            self.out.extend([
                keyword,
                export.name,
                export.value.unwrap_or_default(),
                " as ",
                name,
                " } from ",
                &self.from,
                ";\n",
            ]);
        } else if name == "ExtensionMethods" {
            self.export(export, "ExtensionMethods$");
        }
    }

    fn family(&mut self, stem: &str, family: &[Export]) {
        match sharing(stem, family) {
            Some(Sharing::ByArity) if self.taken.insert(stem.to_owned()) => {
                let mut values: Vec<_> = family.iter().filter_map(|export| export.joinable("Internal.")).collect();
                // Tsonic narrows by `instanceof` only to the type of a constructor that it finds written here.
                let plain = family.first().filter(|it| it.arity == 0 && it.value == Some(""));
                values.extend(plain.map(|it| format!("{{ new(none: never): Internal.{} }}", it.name)));
                if !values.is_empty() {
                    self.out.extend(["export const ", stem, ": ", &values.join(" & "), ";\n"]);
                }
                self.by_arity(stem, family);
            }
            Some(Sharing::Lent(to)) => {
                self.export(to, stem);
                let plain = family.iter().filter(|it| it.arity == 0 && it.name != to.name);
                plain.for_each(|plain| self.export(plain, &format!("{stem}_0")));
            }
            _ => {}
        }
    }

    /// One type for all, which picks by how many arguments it is given. The compiler knows the default `__` by its name.
    fn by_arity(&mut self, stem: &str, family: &[Export]) {
        let most = family.last().map_or(0, |last| last.arity);
        self.has_family = true;
        let list = |count: usize, default: &str| {
            let parameters: Vec<_> = (1..=count).map(|number| format!("T{number}{default}")).collect();
            if count == 0 { String::new() } else { format!("<{}>", parameters.join(", ")) }
        };
        self.out.extend(["export type ", stem, &list(most, " = __"), " =\n"]);
        for Export { name, arity, .. } in family {
            let ty = format!("Internal.{name}{}", list(*arity, ""));
            self.out.push_str(&if *arity < most {
                format!("    [T{}] extends [__] ? {ty} :\n", arity + 1)
            } else {
                format!("    {ty};\n")
            });
        }
    }
}
