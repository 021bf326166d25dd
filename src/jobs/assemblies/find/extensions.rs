//! The extension members that apply to a type: methods with `this`, and all that an `extension` block can have.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::entries::{self, type_uid};
use crate::reading::model::{
    Extensions, Hierarchy, Known, Listed, Member, Parameter, Substitution, Token, Traits, Type,
};
use crate::{Assemblies, Result};

/// All that the inputs declare.
pub(super) struct ExtensionMembers<'a> {
    /// Each with whether it is called on an instance.
    receivers: Extensions<'a, bool>,
    /// By the class and the row of the first method behind each.
    declared: FxHashMap<(Type<'a>, Token), Arc<Member<'a>>>,
}

impl<'a> ExtensionMembers<'a> {
    pub(super) fn of(assemblies: &'a Assemblies, hierarchy: &Hierarchy<'a>) -> Self {
        let (mut receivers, mut declared) = (Vec::new(), FxHashMap::default());
        let can_extend = |ty: Type| ty.enclosing().is_none() && (ty.has(Known::Extension) || ty.has_extension_blocks());
        for class in entries::types(assemblies).filter(|listed| Listed::definitions(listed).any(can_extend)) {
            for member in class.annotated_members(hierarchy.model, |ty| hierarchy.members(ty)) {
                let Some(method) = as_method_on_receiver(&member) else { continue };
                let is_on_instance = member.in_block.is_none() || !member.is(Traits::STATIC);
                declared.insert((method.owner, method.token), member);
                receivers.push((method, is_on_instance));
            }
        }
        Self { receivers: Extensions::new(hierarchy.model, receivers.into_iter()), declared }
    }

    /// As they were declared, by class, `extension` block and name.
    pub(super) fn on(&self, ty: Type<'a>, hierarchy: &Hierarchy<'a>) -> Result<Vec<Arc<Member<'a>>>> {
        let callable =
            self.receivers.callable_on(ty, hierarchy, |&is_on_instance| !(is_on_instance && ty.is_static()))?;
        let declared = callable.iter().filter_map(|method| self.declared.get(&(method.owner, method.token)));
        let mut members = Vec::from_iter(declared.cloned());
        let block = |member: &Member| member.in_block.as_ref().map(|own| own.block.row());
        members.sort_by_cached_key(|it| (type_uid(it.owner), block(it), it.name, it.parameters.len()));
        Ok(members)
    }
}

/// A method whose first parameter is the receiver, which is all that inference looks at. `None` if it extends nothing.
fn as_method_on_receiver<'a>(member: &Member<'a>) -> Option<Member<'a>> {
    let Some(in_block) = &member.in_block else { return member.is(Traits::EXTENSION).then(|| member.clone()) };
    let method = member.as_compiled();
    let of_type = method.type_arguments.get(..in_block.block.total_arity())?;
    let ty = Substitution::new(in_block.block, of_type).apply(&in_block.receiver.ty).ok()?;
    Some(Member { parameters: vec![Parameter { ty, ..in_block.receiver.clone() }], ..method.clone() })
}
