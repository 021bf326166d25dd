//! A namespace's extension methods, arranged so that TypeScript and the compiler both find the one that C# would call.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::assignable::is_rest;
use super::scope::{Finder, Meaning};
use super::surface::{Shared, generality, looseness};
use crate::Result;
use crate::jobs::tsonic::allowance::Allowance;
use crate::jobs::tsonic::bindings::{Extension, Package};
use crate::reading::model::{Member, Shape, Ty, Type};

/// The overloads of one name, from all classes.
#[derive(Default)]
pub(super) struct Group<'a> {
    /// In the order in which TypeScript is to try them.
    pub(super) overloads: Vec<Shared<'a>>,
    /// The most signatures of this name that one of the namespace's receivers has.
    pub(super) rivals: usize,
    pub(super) has_several_receivers: bool,
}

/// Sorted by name.
pub(super) fn groups<'a>(finder: &Finder<'a>, all: Vec<Shared<'a>>, allowance: &Allowance) -> Result<Vec<Group<'a>>> {
    let mut groups = BTreeMap::<_, Group>::new();
    let mut receivers = FxHashSet::default();
    for method in all {
        receivers.extend(receiver(&method).and_then(|ty| finder.model().definition(&ty)));
        groups.entry(method.name).or_default().overloads.push(method);
    }
    for definition in receivers {
        for (name, count) in method_counts(finder, definition, allowance)? {
            groups.entry(name).and_modify(|group| group.rivals = group.rivals.max(count));
        }
    }
    // `IQueryable<T>` comes before `IEnumerable<T>`, whatever the other parameters are.
    let rank = |method: &Shared<'a>| {
        (receiver(method).map_or(usize::MAX, |ty| generality(finder, &ty) / 4), looseness(finder, &method.parameters))
    };
    for Group { overloads, has_several_receivers, .. } in groups.values_mut() {
        *has_several_receivers =
            overloads.windows(2).any(|it| receiver_name(finder, &it[0]) != receiver_name(finder, &it[1]));
        overloads.sort_by_cached_key(rank);
    }
    Ok(groups.into_values().collect())
}

/// How many ways to call a method of each name a type has at most, with those that it inherits.
fn method_counts<'a>(finder: &Finder<'a>, ty: Type<'a>, allowance: &Allowance) -> Result<FxHashMap<&'a str, usize>> {
    let supertypes = finder.hierarchy().supertypes(ty)?;
    let inherited = supertypes.bases.iter().chain(&supertypes.interfaces).filter_map(|it| it.definition);
    let mut counts = FxHashMap::default();
    for members in inherited.chain([ty]).map(|ty| finder.hierarchy().members(ty)) {
        allowance.spend(members.all.len())?;
        for method in members.all.iter().filter(|it| it.kind.is_method()) {
            let is_spread = method.parameters.last().is_some_and(is_rest);
            *counts.entry(method.name).or_default() +=
                1 + usize::from(is_spread) + usize::from(method.result.ty.is_nullable);
        }
    }
    Ok(counts)
}

/// The position of the type parameter that is the receiver, as in `AddTimeout<TBuilder>(this TBuilder builder)`.
pub(super) fn open_receiver(method: &Member) -> Option<usize> {
    match method.parameters.first()?.ty.shape {
        Shape::Parameter { scope: None, index, .. } => Some(index as usize),
        _ => None,
    }
}

/// The type that a receiver has at least. For a type parameter that is its first constraint.
fn receiver<'a>(method: &Member<'a>) -> Option<Ty<'a>> {
    match open_receiver(method) {
        Some(index) => method.type_parameters().get(index)?.constraints.iter().find(|ty| ty.name().is_some()).cloned(),
        None => method.parameters.first().map(|it| it.ty.clone()),
    }
}

/// What the compiler reads off the declaration's `this`. It has to name the receiver's type or one of its supertypes, so a
/// type parameter goes by the name of its constraint.
pub(super) fn receiver_name<'a>(finder: &Finder<'a>, method: &Member<'a>) -> &'a str {
    let Some(ty) = receiver(method) else { return "Object" };
    if open_receiver(method).is_some() {
        return ty.name().and_then(|name| finder.find(name)).map_or("Object", |entry| &entry.name);
    }
    match finder.meaning(&ty).0 {
        Meaning::Named(entry, _) => &entry.name,
        Meaning::Primitive("string") => "String",
        Meaning::Primitive("boolean") => "Boolean",
        Meaning::Primitive(name) => name,
        Meaning::Array(_) => "Array",
        Meaning::Function => "Function",
        _ => "Object",
    }
}

/// Tells the bindings of each.
///
/// The compiler looks a method up by its name, its receiver and its number of parameters, and gives up if that leads to two
/// classes. So only the first is listed, and the call is written so that C# chooses among the classes.
pub(super) fn bind<'a>(finder: &Finder<'a>, groups: &[Group<'a>], package: &mut Package<'a>) {
    for Group { overloads, .. } in groups {
        let all: Vec<_> = overloads.iter().map(|it| (it, Extension::new(it, receiver_name(finder, it)))).collect();
        let (mut first_classes, mut listed_classes) = (FxHashMap::default(), FxHashMap::default());
        let mut contested = FxHashSet::default();
        for (method, Extension { receiver, .. }) in &all {
            contested
                .extend((*first_classes.entry(*receiver).or_insert(method.owner) != method.owner).then_some(*receiver));
        }
        for (method, mut extension) in all {
            let listed = *listed_classes.entry((extension.receiver, extension.parameter_count)).or_insert(method.owner);
            (extension.is_listed, extension.is_contested) =
                (listed == method.owner, contested.contains(extension.receiver));
            package.extensions.insert((method.owner, method.token), extension);
        }
    }
}
