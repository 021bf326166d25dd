//! `NAMESPACE.d.ts`, which programs import: each type under the name that C# has for it.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::extensions;
use super::jsdoc::JsDoc;
use super::module::HEADER;
use crate::describing::names;
use crate::jobs::tsonic::package::scope::identifier::{self, is_identifier, is_reserved_for_types};
use crate::jobs::tsonic::package::surface::{Surface, is_static_class};

/// The most type parameters that one name takes by their number. `Func` has 17.
const LARGEST_FAMILY: usize = 32;

#[derive(Default)]
pub(crate) struct Facade<'n> {
    names: FxHashSet<&'n str>,
    /// The types that differ only in their number of type parameters, by the name that they share.
    families: BTreeMap<&'n str, Vec<Export<'n>>>,
}

struct Export<'n> {
    name: &'n str,
    arity: usize,
    /// What follows its name in that of its constant, if it has one.
    value: Option<&'static str>,
}

impl<'n> Facade<'n> {
    /// Whether no type of this name has been added. Two types can have one full name, and the first stands for both.
    pub(crate) fn is_new(&self, name: &str) -> bool {
        !self.names.contains(name)
    }

    pub(crate) fn add(&mut self, surface: &Surface, name: &'n str) {
        let (ty, own_arity) = (surface.ty, surface.ty.name().bare_name_and_arity().1);
        let stem =
            name.strip_suffix(&format!("_{own_arity}")).filter(|_| own_arity > 0 && own_arity == ty.total_arity());
        let stem = stem.filter(|stem| is_identifier(stem) && !is_reserved_for_types(stem)).unwrap_or(name);
        let value = surface.has_value().then_some(if is_static_class(ty) { "$instance" } else { "" });
        self.names.insert(name);
        self.families.entry(stem).or_default().push(Export { name, arity: ty.total_arity(), value });
    }

    /// `table` is the name of the namespace's extension methods, if it has any.
    pub(crate) fn render(mut self, folder: &str, about: &[String], table: Option<&str>) -> String {
        let from = names::text(|out| identifier::string(out, &format!("./{folder}/internal/index.js")));
        let mut out = HEADER.to_owned();
        JsDoc::plain(about).write(&mut out, "");
        out.extend(["import * as Internal from ", &from, ";\n\n"]);
        let mut file = File { out, from, taken: FxHashSet::default(), has_family: false };
        if let Some(table) = table {
            file.taken.insert("ExtensionMethods".to_owned());
            file.out.extend(["export type { ", table, " as ExtensionMethods } from "]);
            identifier::string(&mut file.out, &format!("./{}/{folder}.js", extensions::FOLDER));
            file.out.push_str(";\n");
        }
        for (stem, family) in &mut self.families {
            family.sort_by_key(|export| export.arity);
            file.family(stem, family);
        }
        // Each type is also there under its full name, which is the only way to some constructors.
        for export in self.families.values().flatten() {
            file.export(export, export.name);
        }
        if file.has_family {
            file.out.push_str("\ndeclare const $unspecified: unique symbol;\nexport type __ = typeof $unspecified;\n");
        }
        file.out
    }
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
        let has_no_gap = family.windows(2).all(|pair| pair[0].arity + 1 == pair[1].arity);
        match family {
            [first, .., last]
                if has_no_gap && last.arity <= LARGEST_FAMILY && stem != "Internal" && !self.taken.contains(stem) =>
            {
                self.taken.insert(stem.to_owned());
                if let Some(side) = first.value {
                    self.out.extend(["export const ", stem, ": typeof Internal.", first.name, side, ";\n"]);
                }
                self.by_arity(stem, family, last.arity);
            }
            // As in the generator's packages: `KeyValuePair` is the struct, and `KeyValuePair_0` the static class.
            [plain, generic, ..] if plain.arity == 0 => {
                self.export(generic, stem);
                self.export(plain, &format!("{stem}_0"));
            }
            _ => family.iter().take(1).for_each(|first| self.export(first, stem)),
        }
    }

    /// One type for all, which picks by how many arguments it is given. The compiler knows the default `__` by its name.
    fn by_arity(&mut self, stem: &str, family: &[Export], most: usize) {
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
