//! Which items a model has.

use rustc_hash::FxHashSet;

use crate::base::input::digest;
use crate::describing::names::uid;
use crate::reading::model::{Model, Type};

/// The comment IDs of the namespaces, types and members that a model lists, with explicit implementations.
///
/// Only their digests are kept, and no reference is opened for them.
pub(crate) struct Inventory(FxHashSet<u64>);

impl Inventory {
    /// On one thread, since one that waits for the others' work may be given a job that waits for this.
    pub(crate) fn of(model: &Model) -> Self {
        Self(model.listed_types().flat_map(|ty| digests(model, ty)).collect())
    }

    /// `id` is such as `N:Zoo`, `T:Zoo.Cat` or `M:Zoo.Cat.Speak(System.Int32)`.
    pub(crate) fn has(&self, id: &str) -> bool {
        self.0.contains(&digest(id))
    }
}

/// Of the type, its namespace and its members.
fn digests(model: &Model, ty: Type) -> Vec<u64> {
    let (namespace, mut id) = (format!("N:{}", ty.namespace()), format!("T:{}", uid::type_uid(ty.name())));
    let mut all = vec![digest(&*namespace), digest(&*id)];
    for declared in ty.declared().filter(|member| model.lists(member.access) || member.implements_by_row()) {
        id.clear();
        uid::comment_id(&mut id, &declared.read());
        all.push(digest(&*id));
    }
    all
}
