//! Explicit implementations of the interfaces that callers can see, as C# declares them.

use std::sync::Arc;

use super::line::Printer;
use super::members::Owner;
use super::outline::Entry;
use crate::Result;
use crate::reading::model::{Access, Member, Parameter, Traits, Ty, Type};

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
                if !is_usual || member.kind.is_method() && is_named_as_accessor(declared.name) {
                    entries.extend(self.stand_in(member, owner, declared.owner, declared.name)?);
                } else if !self.is_hidden_in(&declared.owner, declared.name) {
                    entries.push(self.member_entry(member, owner, Some(as_listed(member.owner, declared.owner))));
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// An interface can have internal members.
    fn is_hidden_in(&self, interface: &Ty<'a>, method: &str) -> bool {
        let definition = self.model.definition(interface);
        let mut named =
            definition.iter().flat_map(|ty| ty.raw().methods()).filter(|row| row.name() == method).peekable();
        named.peek().is_some() && named.all(|row| !self.model.lists(Access::of_member(row.flags())))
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
        let interface = self.hierarchy.instance(interface);
        let mut candidates =
            self.hierarchy.members_of(&interface, |own| own.methods().any(|(_, name)| name == method))?;
        for property in candidates.iter_mut().filter(|own| own.is_indexer() && !own.is(Traits::DEFAULT)) {
            let accessor = property.methods().filter(|&(_, name)| name == method);
            let accessor =
                property.owner.annotated(accessor.filter_map(|(row, _)| property.owner.declared_at(row))).pop();
            *property = accessor.as_ref().unwrap_or(property).instantiate(interface.ty.arguments(), &[])?;
        }
        let is_it = |own: &&Arc<Member>| candidates.len() == 1 || has_parameters_of(own, body);
        Ok(candidates.iter().find(is_it).map(|implemented| {
            let traits = implemented.traits & (Traits::STATIC | Traits::INIT_ONLY | Traits::VARARGS);
            let plain = |parameter: &Parameter<'a>| Parameter { is_optional: false, value: None, ..parameter.clone() };
            let parameters = implemented.parameters.iter().map(plain).collect();
            let member = Member { traits, parameters, ..Member::clone(implemented) };
            self.finish_entry(self.line(None), &member, owner, Some(interface.ty))
        }))
    }
}

/// The row of an implementation has its interface without annotations. The type's own list of interfaces has them.
fn as_listed<'a>(ty: Type<'a>, interface: Ty<'a>) -> Ty<'a> {
    let is_generic = !interface.arguments().is_empty();
    is_generic.then(|| ty.annotated_interfaces().find(|own| own.is_same(&interface))).flatten().unwrap_or(interface)
}

fn is_named_as_accessor(name: &str) -> bool {
    ["get_", "set_", "add_", "remove_"].iter().any(|prefix| name.starts_with(prefix))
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
