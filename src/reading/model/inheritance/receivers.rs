//! Narrows thousands of extension methods to the few that a type might call, without inferring anything.
//!
//! A method needs some types to appear among those that its receiver converts to, or in their arguments. It is filed
//! under the one that the fewest other methods need.

use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use crate::reading::model::{Model, Shape, Ty, Variance};

/// A named or primitive type without its arguments.
pub(super) type Head = u64;

pub(super) fn head(ty: &Ty) -> Option<Head> {
    let mut state = FxHasher::default();
    match ty.primitive() {
        Some(primitive) => state.write(primitive.name().as_bytes()),
        None => ty.name()?.hash_name(&mut state),
    }
    Some(state.finish())
}

/// Adds the head of the type, and of every type in it.
pub(super) fn add_all_heads(ty: &Ty, heads: &mut Vec<Head>) {
    heads.extend(head(ty));
    ty.parts().for_each(|part| add_all_heads(part, heads));
}

/// Adds what a type must offer to convert to `target`.
pub(super) fn add_needs<'a>(model: &'a Model, target: &Ty<'a>, needs: &mut Vec<Head>) {
    needs.extend(head(target));
    let Shape::Named { arguments, .. } = &target.shape else { return };
    let mut variances = model.definition(target).into_iter().flat_map(|definition| definition.variances());
    for argument in arguments {
        match variances.next() {
            None | Some(Variance::None) => add_all_heads(argument, needs),
            Some(Variance::Out) => needs.extend(head(argument)),
            Some(Variance::In) => {}
        }
    }
}

/// Positions of methods by their rarest need. Those that need nothing are under `None`.
#[derive(Default)]
pub(super) struct Receivers(FxHashMap<Option<Head>, Vec<usize>>);

impl Receivers {
    pub(super) fn new(needs: &[Vec<Head>]) -> Self {
        let mut counts = FxHashMap::<Head, usize>::default();
        needs.iter().flatten().for_each(|&need| *counts.entry(need).or_default() += 1);
        let mut receivers = Self::default();
        for (position, needs) in needs.iter().enumerate() {
            let rarest = needs.iter().copied().min_by_key(|need| counts.get(need));
            receivers.0.entry(rarest).or_default().push(position);
        }
        receivers
    }

    /// In their order.
    pub(super) fn candidates(&self, mut offered: Vec<Head>) -> Vec<usize> {
        offered.sort_unstable();
        offered.dedup();
        let keys = offered.into_iter().map(Some).chain([None]);
        let mut candidates: Vec<_> = keys.filter_map(|key| self.0.get(&key)).flatten().copied().collect();
        candidates.sort_unstable();
        candidates
    }
}
