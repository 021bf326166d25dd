//! Finds the overload that takes over the calls of another, without looking at all overloads for each.

use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::rules::is_same_value;
use crate::reading::model::{Member, Parameter, Ty};

/// How many overloads with the same first parameters are tried. With more, a call that gives only those is ambiguous.
const TRIED: usize = 64;

/// The methods of a type that can be called with fewer or more arguments than they have parameters.
#[derive(Default)]
pub(super) struct Overloads<'a> {
    /// Each under every one of its [`starts`] after which a call may stop.
    by_start: FxHashMap<u64, Vec<Arc<Member<'a>>>>,
    /// Those with `params`, by their [`spread_key`].
    by_spread: FxHashMap<u64, Vec<Arc<Member<'a>>>>,
}

/// An overload with more parameters than an old method, which on recompiling takes calls of that.
pub(super) struct Longer<'o, 'a> {
    pub(super) member: &'o Member<'a>,
    /// How many arguments such a call can give by position. It may give any of the others by name.
    pub(super) positional: RangeInclusive<usize>,
}

impl<'a> Overloads<'a> {
    pub(super) fn new(members: &[Arc<Member<'a>>]) -> Self {
        let mut index = Self::default();
        for member in members.iter().filter(|member| required(member) < member.parameters.len()) {
            for &start in &starts(member)[required(member)..member.parameters.len()] {
                index.by_start.entry(start).or_default().push(Arc::clone(member));
            }
            if let Some(key) = spread_key(member) {
                index.by_spread.entry(key).or_default().push(Arc::clone(member));
            }
        }
        index
    }

    /// Those that take a call of `old` with all its arguments come first.
    pub(super) fn longer_than(&self, old: &Member) -> impl Iterator<Item = Longer<'_, 'a>> {
        let mut seen = FxHashSet::default();
        let alike = starts(old).into_iter().rev().filter_map(|start| self.by_start.get(&start));
        let candidates = alike.flat_map(|members| members.iter().take(TRIED)).filter(move |new| seen.insert(new.token));
        candidates.filter_map(|member| Some(Longer { member, positional: positional_arguments(old, member)? }))
    }

    /// Whether an overload takes the arguments of `old` one by one too, as a span or a list in place of an array.
    pub(super) fn spreads_like(&self, old: &Member) -> bool {
        let is_alike = |new: &Member| {
            let is_as_long = spread_types(new).count() == spread_types(old).count();
            new.name == old.name && is_as_long && spread_types(new).zip(spread_types(old)).all(|(a, b)| a.is_same(b))
        };
        let mut candidates = spread_key(old).and_then(|key| self.by_spread.get(&key)).into_iter().flatten();
        candidates.any(|new| new.access >= old.access && is_alike(new))
    }
}

/// How many arguments a call must give.
fn required(member: &Member) -> usize {
    member
        .parameters
        .iter()
        .rposition(|parameter| !parameter.is_optional && !parameter.is_params)
        .map_or(0, |last| last + 1)
}

/// A hash of the member's name alone, then one with its first parameter, and so on up to all of them.
fn starts(member: &Member) -> Vec<u64> {
    let mut state = FxHasher::default();
    (member.name, member.type_arguments.len()).hash(&mut state);
    let mut starts = vec![state.finish()];
    for parameter in &member.parameters {
        (parameter.name(), parameter.is_by_ref()).hash(&mut state);
        parameter.ty.hash_identity(&mut state);
        starts.push(state.finish());
    }
    starts
}

/// `None` unless `new` is a longer overload that has every parameter of `old`.
fn positional_arguments(old: &Member, new: &Member) -> Option<RangeInclusive<usize>> {
    let takes = |old: &Parameter, new: &Parameter| {
        let keeps_default =
            !old.is_optional || new.is_optional && is_same_value(old.value.as_ref(), new.value.as_ref());
        old.name() == new.name() && old.ty.is_same(&new.ty) && old.passing == new.passing && keeps_default
    };
    let is_overload = new.name == old.name && new.type_arguments.len() == old.type_arguments.len();
    if !is_overload || new.access < old.access || new.parameters.len() <= old.parameters.len() {
        return None;
    }
    let in_place = old.parameters.iter().zip(&new.parameters).take_while(|(old, new)| takes(old, new)).count();
    let by_name: FxHashMap<_, _> = new.parameters[in_place..].iter().map(|new| (new.name(), new)).collect();
    let has_others =
        old.parameters[in_place..].iter().all(|old| by_name.get(old.name()).is_some_and(|new| takes(old, new)));
    has_others.then(|| required(new)..=in_place)
}

/// The types of the parameters, with that of an element for the last.
fn spread_types<'m, 'a>(member: &'m Member<'a>) -> impl Iterator<Item = &'m Ty<'a>> {
    let split = member.parameters.split_last().into_iter();
    split.flat_map(|(last, rest)| rest.iter().map(|parameter| &parameter.ty).chain(last.ty.parts()))
}

/// A hash of the name and the [`spread_types`]. `None` for a member without `params`.
fn spread_key(member: &Member) -> Option<u64> {
    member.parameters.last().filter(|last| last.is_params)?;
    let mut state = FxHasher::default();
    member.name.hash(&mut state);
    spread_types(member).for_each(|ty| ty.hash_identity(&mut state));
    Some(state.finish())
}
