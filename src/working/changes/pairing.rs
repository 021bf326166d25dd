//! Which member of the new version of a type stands for which of the old.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use super::versions::Pair;
use crate::reading::model::{Member, MemberKind, Traits};

/// How alike two members must be to be a pair. Each is tried on what those before it have left.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    /// IL can overload on the result.
    Whole,
    Overload,
    /// A parameter may have become a reference, or a field a property.
    ParameterTypes,
}

impl Likeness {
    pub(super) fn key(self, member: &Member) -> u64 {
        let mut state = FxHasher::default();
        (member.name, self.shape(member)).hash(&mut state);
        for parameter in &member.parameters {
            parameter.ty.hash_identity(&mut state);
            (self != Self::ParameterTypes && parameter.is_by_ref()).hash(&mut state);
        }
        if self.counts_result(member) {
            member.result.ty.hash_identity(&mut state);
        }
        state.finish()
    }

    pub(super) fn holds(self, a: &Member, b: &Member) -> bool {
        let mut parameters = a.parameters.iter().zip(&b.parameters);
        a.name == b.name
            && self.shape(a) == self.shape(b)
            && parameters
                .all(|(a, b)| a.ty.is_same(&b.ty) && (self == Self::ParameterTypes || a.is_by_ref() == b.is_by_ref()))
            && (!self.counts_result(a) || a.result.ty.is_same(&b.result.ty))
    }

    fn shape(self, member: &Member) -> impl Eq + Hash + use<> {
        let table = (self != Self::ParameterTypes).then_some(member.token.table);
        (
            table,
            member.kind.is_method(),
            member.type_arguments.len(),
            member.parameters.len(),
            member.is(Traits::VARARGS),
        )
    }

    fn counts_result(self, member: &Member) -> bool {
        self == Self::Whole || member.kind == MemberKind::Conversion
    }
}

/// Each member of either version once.
pub(super) fn paired<'m, 'a>(members: Pair<Vec<&'m Member<'a>>>) -> Vec<Pair<Option<&'m Member<'a>>>> {
    let Pair { mut old, mut new } = members;
    let mut pairs = Vec::with_capacity(old.len());
    for likeness in [Likeness::Whole, Likeness::Overload, Likeness::ParameterTypes] {
        if old.is_empty() || new.is_empty() {
            break;
        }
        let mut by_key = FxHashMap::<_, Vec<_>>::default();
        new.iter().enumerate().rev().for_each(|(at, member)| by_key.entry(likeness.key(member)).or_default().push(at));
        let mut left: Vec<_> = new.into_iter().map(Some).collect();
        old.retain(|&member| {
            let found = by_key.get_mut(&likeness.key(member)).and_then(|alike| {
                let place = alike.iter().rposition(|&at| left[at].is_some_and(|new| likeness.holds(member, new)))?;
                left[alike.remove(place)].take()
            });
            pairs.extend(found.map(|new| Pair { old: Some(member), new: Some(new) }));
            found.is_none()
        });
        new = left.into_iter().flatten().collect();
    }
    pairs.extend(old.into_iter().map(|old| Pair { old: Some(old), new: None }));
    pairs.extend(new.into_iter().map(|new| Pair { old: None, new: Some(new) }));
    pairs
}
