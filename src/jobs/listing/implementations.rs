//! Explicit implementations of the interfaces that callers can see, as C# declares them.

use std::sync::Arc;

use super::line::Printer;
use super::members::Owner;
use super::outline::Entry;
use crate::Result;
use crate::reading::model::{Access, Accessor, Member, Parameter, Traits, Ty, Type};

/// No real interface has more of one name, and each of their implementations looks through them.
const OVERLOADS: usize = 256;

impl<'a> Printer<'_, 'a> {
    /// Those that a member stands for.
    pub(super) fn add_implementations(
        &self,
        entries: &mut Vec<Entry<'a>>,
        member: &Member<'a>,
        owner: &Owner<'a>,
    ) -> Result<()> {
        for (method, name) in member.methods() {
            for declared in member.owner.implemented_by_row(method, name) {
                let is_implicit = member.access == Access::Public && name == declared.name;
                if is_implicit || !self.shows_interface(&declared.owner) {
                    continue;
                }
                let is_usual = name.strip_suffix(declared.name).is_some_and(|interface| interface.ends_with('.'));
                if !is_usual || member.kind.is_method() && accessed(declared.name).is_some() {
                    entries.extend(self.stand_in(member, owner, declared.owner, declared.name)?);
                } else if !self.is_hidden_in(&declared.owner, declared.name) {
                    let member = &self.with_visible_accessors(member, &declared.owner, declared.name);
                    entries.push(self.member_entry(
                        member,
                        owner,
                        Some(as_listed(member.owner, owner, declared.owner)),
                    ));
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// An interface can have internal members.
    fn is_hidden_in(&self, interface: &Ty<'a>, method: &str) -> bool {
        let members = self.model.definition(interface).map(|own| self.hierarchy.members(own));
        members.is_some_and(|all| accessed(method).into_iter().chain([method]).all(|name| all.named(name).len() == 0))
    }

    /// A property of an interface can have an internal accessor. `method` is the name of one of its accessors.
    fn with_visible_accessors(&self, member: &Member<'a>, interface: &Ty<'a>, method: &str) -> Member<'a> {
        let mut member = member.clone();
        let members = self.model.definition(interface).map(|own| self.hierarchy.members(own));
        let mut named = members.iter().zip(accessed(method)).flat_map(|(all, name)| all.named(name)).take(OVERLOADS);
        let is_hidden = |accessor: Option<Accessor>| accessor.is_some_and(|own| !self.model.lists(own.access));
        if let Some(implemented) = named.find(|own| own.parameters.len() == member.parameters.len()) {
            member.getter = member.getter.filter(|_| !is_hidden(implemented.getter));
            member.setter = member.setter.filter(|_| !is_hidden(implemented.setter));
        }
        member
    }

    /// The members of the interface that are this method or have it as an accessor, as C# has them.
    fn members_with(&self, interface: &Ty<'a>, method: &str) -> Result<Vec<Arc<Member<'a>>>> {
        let Some(definition) = self.model.definition(interface) else { return Ok(Vec::new()) };
        let members = self.hierarchy.members(definition);
        let named = members.named(method).chain(accessed(method).into_iter().flat_map(|name| members.named(name)));
        let instance = |member: &Arc<Member<'a>>| {
            let row = member.methods().find(|&(_, name)| name == method)?.0;
            let is_called = member.is_indexer() && !member.is(Traits::DEFAULT);
            let accessor = is_called.then(|| definition.annotated(definition.declared_at(row).into_iter()).pop());
            Some(accessor.flatten().as_ref().unwrap_or(member).instantiate(interface.arguments(), &[]))
        };
        named.take(OVERLOADS).filter_map(instance).collect()
    }

    /// Visual Basic names an implementation freely, and F# has only accessors. So the member of the interface that has
    /// the `method` is written in place of `body`.
    fn stand_in(
        &self,
        body: &Member<'a>,
        owner: &Owner<'a>,
        interface: Ty<'a>,
        method: &str,
    ) -> Result<Option<Entry<'a>>> {
        let candidates = self.members_with(&interface, method)?;
        let is_it = |own: &&Arc<Member>| candidates.len() == 1 || has_parameters_of(own, body);
        Ok(candidates.iter().find(is_it).map(|implemented| {
            let traits = implemented.traits & (Traits::STATIC | Traits::INIT_ONLY | Traits::VARARGS);
            let plain = |parameter: &Parameter<'a>| Parameter { is_optional: false, value: None, ..parameter.clone() };
            let parameters = implemented.parameters.iter().map(plain).collect();
            let member = Member { traits, parameters, ..Member::clone(implemented) };
            self.finish_entry(self.line(None), &member, owner, Some(interface))
        }))
    }
}

/// The row of an implementation has its interface without annotations. The type's own list of interfaces has them.
fn as_listed<'a>(ty: Type<'a>, owner: &Owner<'a>, interface: Ty<'a>) -> Ty<'a> {
    let listed = owner.interfaces.get_or_init(|| ty.annotated_interfaces().map(|own| (own.identity(), own)).collect());
    listed.get(&interface.identity()).filter(|own| own.is_same(&interface)).cloned().unwrap_or(interface)
}

/// The property or event that a method of this name would be an accessor of.
fn accessed(method: &str) -> Option<&str> {
    ["get_", "set_", "add_", "remove_"].iter().find_map(|prefix| method.strip_prefix(prefix))
}

/// `body` may be an accessor of `member`, and then has the value as one more.
fn has_parameters_of(member: &Member, body: &Member) -> bool {
    let extra = body.parameters.len().checked_sub(member.parameters.len());
    extra.is_some_and(|extra| extra == 0 || extra == 1 && body.result.ty.is_void() && !member.kind.is_method())
        && member.type_arguments.len() == body.type_arguments.len()
        && member
            .parameters
            .iter()
            .zip(&body.parameters)
            .all(|(a, b)| a.ty.is_same(&b.ty) && a.is_by_ref() == b.is_by_ref())
}
