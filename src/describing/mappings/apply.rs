//! Finds the items that a container's entries are about, and gives the model their names and texts.

use std::collections::{BTreeMap, HashMap};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::overload::Overload;
use super::{Class, Container, Method, Package, javadoc, spelling};
use crate::Warning;
use crate::base::diagnostics::{counted, some_of};
use crate::describing::names;
use crate::reading::ecma::TableRow;
use crate::reading::model::{ItemKey, Mapped, Model, Token, Topic, Type};

/// Entries match whatever the inputs define, listed or not, so that one container serves with any options.
pub(super) fn apply(container: &Container, model: &mut Model) {
    let mut found = Found::default();
    found.add_packages(container.packages(), model);
    let types = types_by_class(model);
    let of_class = |class: &Class| {
        let mut found = Found::default();
        found.add_class(class, types.get(&class.name).map_or(&[], Vec::as_slice));
        found
    };
    let of_classes: Vec<_> = container.classes().par_iter().map(of_class).collect();
    of_classes.into_iter().for_each(|other| found.append(other));

    if !found.unmatched.is_empty() {
        let count = counted(found.unmatched.len(), "mapping matches", "mappings match");
        let warning = Warning::new(format_args!("{count} nothing in the inputs: {}", some_of(&found.unmatched)));
        model.journal().warn(warning.with_help("`dllmeta mdc export` shows the names, descriptors and indexes"));
    }
    let mut names = FxHashMap::<_, HashMap<_, _>>::default();
    for Rename { module, method, position, name } in found.renames {
        names.entry(module).or_default().insert((method, position), name);
    }
    for module in model.inputs() {
        names.remove(&module.id).into_iter().for_each(|names| module.rename_parameters(names));
    }
    model.mappings.namespaces.extend(found.namespaces);
    model.mappings.items.reserve(found.items.len());
    for (item, mapped) in found.items {
        let all = model.mappings.items.entry(item).or_default();
        all.texts.extend(mapped.texts);
        all.renamed.extend(mapped.renamed);
    }
}

/// The definitions of each class, in the order in which they win.
fn types_by_class(model: &Model) -> FxHashMap<String, Vec<Type<'_>>> {
    let mut types: Vec<_> = model.inputs().flat_map(|module| module.types()).collect();
    types.sort_by_cached_key(|&ty| !model.lists_type(ty));
    let mut by_class = FxHashMap::<_, Vec<_>>::default();
    for ty in types {
        by_class.entry(names::text(|out| spelling::class(out, ty.name()))).or_default().push(ty);
    }
    by_class
}

#[derive(Default)]
struct Found {
    namespaces: Vec<(String, String)>,
    items: Vec<(ItemKey, Mapped)>,
    renames: Vec<Rename>,
    /// What is inside such an entry is not named as well.
    unmatched: Vec<String>,
}

struct Rename {
    module: usize,
    method: Token,
    position: usize,
    name: String,
}

/// A method, and the entry for it if there is one.
struct Match<'a, 'c> {
    overload: Overload<'a>,
    entry: Option<&'c Method>,
}

impl Found {
    fn append(&mut self, other: Self) {
        self.namespaces.extend(other.namespaces);
        self.items.extend(other.items);
        self.renames.extend(other.renames);
        self.unmatched.extend(other.unmatched);
    }

    fn add_item(&mut self, owner: Type, token: Token, mapped: Mapped) {
        if !mapped.is_empty() {
            self.items.push((ItemKey::new(owner.module, token), mapped));
        }
    }

    /// A package also matches a namespace that holds only other namespaces.
    fn add_packages(&mut self, packages: &[Package], model: &Model) {
        let mut namespaces: Vec<_> = model.inputs().flat_map(|module| module.types()).map(Type::namespace).collect();
        namespaces.dedup();
        let with_slash = |namespace| names::text(|out| spelling::package(out, namespace)) + "/";
        let namespaces: BTreeMap<_, _> = namespaces.into_iter().map(|name| (with_slash(name), name)).collect();
        for package in packages {
            let prefix = format!("{}/", package.name);
            let Some((_, within)) = namespaces.range(prefix.clone()..).next().filter(|(n, _)| n.starts_with(&prefix))
            else {
                self.unmatched.push(prefix);
                continue;
            };
            let parts: Vec<_> = within.split('.').take(prefix.matches('/').count()).collect();
            self.namespaces.extend(package.javadoc.as_ref().map(|lines| (parts.join("."), lines.join("\n"))));
        }
    }

    fn add_class(&mut self, class: &Class, definitions: &[Type]) {
        let Some(&first) = definitions.first() else { return self.unmatched.push(class.name.clone()) };
        self.add_item(first, first.token(), documented(class.javadoc.as_deref()));

        // An entry is taken by the first member that it fits.
        let mut fields: BTreeMap<_, _> = class.fields().iter().map(|field| (&*field.name, field)).collect();
        let mut methods: BTreeMap<_, _> = class.methods().iter().map(|m| ((&*m.name, &*m.descriptor), m)).collect();
        for &ty in definitions {
            for row in ty.raw().fields() {
                if let Some(field) = fields.remove(row.name()) {
                    self.add_item(ty, row.token(), documented(field.javadoc.as_deref()));
                }
            }
            if !methods.is_empty() {
                let matches = Overload::all_of(ty).map(|overload| {
                    let entry = class.method(overload.name, &overload.descriptor);
                    let entry = entry.and_then(|entry| methods.remove(&(&*entry.name, &*entry.descriptor)));
                    (overload.token(), Match { overload, entry })
                });
                self.add_methods(class, ty, matches.collect());
            }
        }
        self.unmatched.extend(fields.keys().map(|name| format!("{}.{name}", class.name)));
        self.unmatched.extend(methods.keys().map(|(name, descriptor)| format!("{}.{name}{descriptor}", class.name)));
    }

    fn add_methods(&mut self, class: &Class, ty: Type, mut matches: FxHashMap<Token, Match>) {
        for member in ty.declared_properties().chain(ty.declared_events()).map(|declared| declared.read()) {
            let accessors: Vec<_> = member.accessors().filter_map(|accessor| matches.remove(&accessor.token)).collect();
            let mapped = self.member(class, &accessors, member.parameters.len());
            self.add_item(ty, member.token, mapped);
        }
        for method in ty.raw().methods().filter_map(|row| matches.remove(&row.token())) {
            let mut mapped = self.member(class, std::slice::from_ref(&method), 0);
            if method.overload.is_delegate_signature() {
                let texts = mapped.texts.extract_if(.., |(topic, _)| matches!(topic, Topic::Parameter(_))).collect();
                self.add_item(ty, ty.token(), Mapped { texts, renamed: mapped.renamed.clone() });
            }
            self.add_item(ty, method.overload.token(), mapped);
        }
    }

    /// What is said of a member that consists of these methods, which have their first `shared` parameters in common.
    fn member(&mut self, class: &Class, methods: &[Match], shared: usize) -> Mapped {
        let mut mapped = Mapped::default();
        if methods.iter().all(|method| method.entry.is_none()) {
            return mapped;
        }
        let old_names: Vec<_> = methods.iter().map(Match::parameter_names).collect();
        for (method, old) in methods.iter().zip(&old_names) {
            mapped.texts.extend(documented(method.entry.and_then(|entry| entry.javadoc.as_deref())).texts);
            for (position, &(_, old_name)) in old.iter().enumerate() {
                let of_any = || methods.iter().zip(&old_names).find_map(|(other, old)| other.new_name(position, old));
                let new_name = method.new_name(position, old).or_else(|| of_any().filter(|_| position < shared));
                if let Some(name) = new_name {
                    let (module, method) = (method.overload.owner.module.id, method.overload.token());
                    self.renames.push(Rename { module, method, position, name: name.to_owned() });
                }
                // A comment cannot mean one of several parameters that share a name, as unnamed ones do.
                let is_distinct = old.iter().filter(|(_, other)| *other == old_name).count() == 1;
                let known_as = new_name.filter(|_| !is_distinct).unwrap_or(old_name);
                if let Some(name) = new_name.filter(|&name| name != known_as) {
                    mapped.renamed.entry(known_as.to_owned()).or_insert_with(|| name.to_owned());
                }
                let text = method.parameter(position).and_then(|entry| entry.javadoc.clone());
                mapped.texts.extend(text.map(|text| (Topic::Parameter(known_as.to_owned()), text)));
            }
            self.unmatched.extend(method.unmatched_indexes().map(|index| {
                format!("{}.{}{} index {index}", class.name, method.overload.name, method.overload.descriptor)
            }));
        }
        mapped
    }
}

impl<'a, 'c> Match<'a, 'c> {
    /// Of each parameter that has an index: the name in the metadata, and the one that it goes by.
    fn parameter_names(&self) -> Vec<(&'a str, &'a str)> {
        let parameters = self.overload.parameters().into_iter().take(self.overload.indexes.len());
        parameters.map(|parameter| (parameter.given_name, parameter.name())).collect()
    }

    fn parameter(&self, position: usize) -> Option<&'c super::Parameter> {
        self.entry?.parameter(*self.overload.indexes.get(position)?)
    }

    /// `None` if the entry has no name for it, or the old one.
    fn new_name(&self, position: usize, old: &[(&str, &str)]) -> Option<&'c str> {
        let (given_name, _) = old.get(position)?;
        self.parameter(position)?.name.as_deref().filter(|name| !name.is_empty() && name != given_name)
    }

    fn unmatched_indexes(&self) -> impl Iterator<Item = u8> {
        let indexes = self.entry.into_iter().flat_map(Method::parameters).map(|parameter| parameter.index);
        indexes.filter(|index| self.overload.indexes.binary_search(index).is_err())
    }
}

fn documented(javadoc: Option<&[String]>) -> Mapped {
    Mapped { texts: javadoc.map(javadoc::topics).unwrap_or_default(), ..Mapped::default() }
}
