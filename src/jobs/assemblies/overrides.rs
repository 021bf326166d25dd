//! What each override overrides, worked out once for a type.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::Result;
use crate::reading::model::{Hierarchy, ItemKey, Member, MemberAddress, Model, Token, Type};

/// By the token of the override.
type OfType = FxHashMap<Token, MemberAddress>;

/// Finding what one member overrides is most of the work for its whole type, so the answers for the type are kept.
///
/// They are addresses, since a cache of borrowed members would make the public types invariant in their lifetime.
#[derive(Default)]
pub(super) struct Overrides(Mutex<FxHashMap<ItemKey, Arc<OfType>>>);

impl Overrides {
    /// The member of the nearest base class that `member` overrides, as that class declares it.
    pub(super) fn overridden<'a>(&self, model: &'a Model, member: &Member<'a>) -> Result<Option<Member<'a>>> {
        Ok(self.of_type(model, member.owner)?.get(&member.token).and_then(|&address| model.member_at(address)))
    }

    fn of_type<'a>(&self, model: &'a Model, ty: Type<'a>) -> Result<Arc<OfType>> {
        let (key, types) =
            (ItemKey::new(ty.module, ty.token()), || self.0.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(known) = types().get(&key) {
            return Ok(Arc::clone(known));
        }
        // This can open an assembly, so the lock is not held meanwhile.
        let relations = Hierarchy::new(model).relations(ty)?;
        let found = relations.iter().filter_map(|(&token, own)| Some((token, own.overridden.as_ref()?.address())));
        Ok(Arc::clone(types().entry(key).or_insert(Arc::new(found.collect()))))
    }
}
