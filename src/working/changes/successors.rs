//! Which addition most likely takes the place of what was removed.

use rustc_hash::FxHashMap;

use super::change::{ChangeKind, Successor};
use super::reach::Item;
use super::report::Entry;
use super::rules::{ADDED, REMOVED};
use super::versions::Pair;
use crate::reading::model::{Member, MemberKind, Parameter, Type, TypeKind};

/// Among more additions of one name, none is likely, and to weigh each against each removal would take long.
const WEIGHED: usize = 64;

/// What a removed item has in common with its successor.
#[derive(PartialEq, Eq, Hash)]
enum Name<'a> {
    /// Of a top-level type, without its namespace.
    Type(&'a str, TypeKind),
    Member(Type<'a>, &'a str),
}

pub(super) fn find(entries: &mut [Entry]) {
    let mut added = FxHashMap::<_, Vec<_>>::default();
    for entry in entries.iter().filter(|entry| (entry.change.change, entry.change.rule) == (ChangeKind::Added, ADDED)) {
        name_of(&entry.item).into_iter().for_each(|name| added.entry(name).or_default().push(entry));
    }
    let successor = |removed: &Entry| {
        let is_removed = (removed.change.change, removed.change.rule) == (ChangeKind::Removed, REMOVED);
        let alike = added.get(&name_of(&removed.item).filter(|_| is_removed)?).filter(|all| all.len() <= WEIGHED)?;
        let change = &likeliest(removed, alike)?.change;
        let name = change.member_name.as_ref().unwrap_or(&change.type_name).clone();
        Some(Successor { uid: change.uid.clone(), name, declaration: change.after.clone()? })
    };
    let found: Vec<_> = entries.iter().map(successor).collect();
    entries.iter_mut().zip(found).for_each(|(entry, successor)| entry.change.successor = successor);
}

fn name_of<'a>(item: &Item<'a>) -> Option<Name<'a>> {
    match item {
        Item::Type(Pair { old, new }) => {
            old.or(*new).filter(|ty| ty.enclosing().is_none()).map(|ty| Name::Type(ty.metadata_name(), ty.kind()))
        }
        // All conversions have one of two names, whatever they convert.
        Item::Member { owner, .. } => {
            member_of(item).filter(|it| it.kind != MemberKind::Conversion).map(|it| Name::Member(*owner, it.name))
        }
        _ => None,
    }
}

fn member_of<'i, 'a>(item: &'i Item<'a>) -> Option<&'i Member<'a>> {
    let Item::Member { versions, .. } = item else { return None };
    versions.old.as_deref().or(versions.new.as_deref())
}

/// Members of one name are narrowed down by each of these tests that some of them pass, until one is left.
fn likeliest<'e, 'a>(removed: &Entry, alike: &[&'e Entry<'a>]) -> Option<&'e Entry<'a>> {
    let mut left = alike.to_vec();
    let mut narrow = |test: &dyn Fn(&Entry, &Member) -> bool| {
        let passes = |added: &&Entry| member_of(&added.item).is_some_and(|new| test(added, new));
        if left.iter().any(passes) {
            left.retain(passes);
        }
    };
    if let Some(old) = member_of(&removed.item) {
        let begins_alike = |new: &Member, is_alike: fn(&Parameter, &Parameter) -> bool| {
            let mut pairs = old.parameters.iter().zip(&new.parameters);
            new.parameters.len() >= old.parameters.len() && pairs.all(|(old, new)| is_alike(old, new))
        };
        // A name in C# leaves out the namespaces of the parameters' types, which may be all that changed.
        narrow(&|added, _| added.change.member_name == removed.change.member_name);
        narrow(&|_, new| new.type_arguments.len() == old.type_arguments.len());
        narrow(&|_, new| begins_alike(new, |old, new| old.ty.is_same(&new.ty)));
        narrow(&|_, new| begins_alike(new, |old, new| old.name() == new.name()));
    }
    left.pop().filter(|_| left.is_empty())
}
