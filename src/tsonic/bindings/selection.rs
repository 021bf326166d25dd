//! Which interfaces and members a type's entry lists.

use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::FxHashSet;

use super::reflection::Reflection;
use crate::diagnostics::grouped;
use crate::ecma::flags::method as flag;
use crate::ecma::rows;
use crate::model::{
    Access, Accessor, Declared, Hierarchy, Instance, Listed, Member, MemberKind, Model, Namespace, Substitution, Token,
    Traits, Ty, Type,
};
use crate::names::{self, clr};
use crate::{Error, ErrorKind, Result, limits};

pub(super) struct Selection<'a> {
    /// Those of its base types and of its other interfaces too.
    pub(super) interfaces: Vec<Instance<'a>>,
    /// Its own, and for an interface those that it inherits.
    pub(super) members: Vec<Binding<'a>>,
}

/// A member that is listed.
pub(super) struct Binding<'a> {
    pub(super) member: Member<'a>,
    /// In its owner's terms, even where another interface inherits it.
    pub(super) signature: String,
}

/// How much the types of a namespace have inherited so far, which can be the square of what its assemblies declare.
pub(super) struct Allowance<'n> {
    namespace: &'n Namespace<'n>,
    spent: AtomicUsize,
}

impl<'n> Allowance<'n> {
    pub(super) fn new(namespace: &'n Namespace<'n>) -> Self {
        Self { namespace, spent: AtomicUsize::new(0) }
    }

    fn spend(&self, entries: usize) -> Result<()> {
        let spent = self.spent.fetch_add(entries, Ordering::Relaxed) + entries;
        // Which type crosses the limit depends on the threads, so the error names none.
        let Some(first) = self.namespace.types.first().filter(|_| spent > limits::INHERITED_BINDINGS) else {
            return Ok(());
        };
        let (name, limit) = (self.namespace.name, grouped(limits::INHERITED_BINDINGS));
        let cause =
            format_args!("is past a limit: the types of {name} have over {limit} interfaces and inherited members");
        Err(Error::file(ErrorKind::Limit, first.ty.module.source.path(), cause))
    }
}

impl<'a> Selection<'a> {
    pub(super) fn of(
        listed: &Listed<'a>,
        hierarchy: &Hierarchy<'a>,
        reflection: &Reflection<'a>,
        allowance: &Allowance,
    ) -> Result<Self> {
        let model = hierarchy.model;
        let mut interfaces = hierarchy.supertypes(listed.ty)?.interfaces.clone();
        allowance.spend(interfaces.len())?;
        interfaces.retain(|interface| interface.definition.is_none_or(|found| model.lists_type(found)));

        // Overloads that differ only in what reflection's names leave out have one ID, which stands for the first.
        let mut ids = FxHashSet::default();
        let bind = |member| Binding { signature: reflection.signature(&member), member };
        let own = listed.definitions().flat_map(|ty| declared(model, ty)).map(bind);
        let mut members: Vec<_> = own.filter(|own| ids.insert((own.member.name, own.signature.clone()))).collect();
        if listed.ty.is_interface() {
            let inherited = inherited(model, &members, &interfaces, allowance)?;
            members.extend(inherited.into_iter().map(bind));
        }
        Ok(Self { interfaces, members })
    }
}

/// The members of these interfaces that nothing before them hides. Of a generic interface, the first instance counts.
fn inherited<'a>(
    model: &'a Model,
    own: &[Binding<'a>],
    interfaces: &[Instance<'a>],
    allowance: &Allowance,
) -> Result<Vec<Member<'a>>> {
    let mut taken = own.iter().map(|own| slot(&own.member, &[])).collect::<Result<FxHashSet<_>>>()?;
    let (mut visited, mut inherited) = (FxHashSet::default(), Vec::new());
    for interface in interfaces {
        let Some(definition) = interface.definition.filter(|&found| visited.insert(found)) else { continue };
        for member in declared(model, definition).filter(|member| member.kind != MemberKind::Field) {
            allowance.spend(1)?;
            if taken.insert(slot(&member, interface.ty.arguments())?) {
                inherited.push(member);
            }
        }
    }
    Ok(inherited)
}

/// What two members share when one hides the other: the name, and for overloads their types without arguments.
fn slot<'a>(member: &Member<'a>, arguments: &[Ty<'a>]) -> Result<(&'a str, Vec<String>)> {
    let substitution = Substitution::new(member.owner, arguments);
    let types = member.types().filter(|_| member.kind != MemberKind::Property || member.is_indexer());
    let types = types.map(|ty| substitution.apply(ty).map(|ty| names::text(|out| clr::plain(out, &ty))));
    Ok((member.name, types.collect::<Result<_>>()?))
}

/// Unlike a sidecar, this has an enum's `value__` and a record's `<Clone>$`, and no operators.
fn declared<'a>(model: &'a Model, ty: Type<'a>) -> impl Iterator<Item = Member<'a>> {
    let methods = ty.raw().methods().filter(move |row| {
        let is_plain = row.flags() & flag::SPECIAL_NAME == 0 || row.name() == ".ctor";
        is_plain && is_usable(model, ty.declared_method(*row).access, row.flags())
    });
    let methods = methods.map(move |row| ty.declared_method(row).read());
    let fields = ty.raw().fields().filter(move |&row| is_usable(model, ty.declared_field(row).access, 0));
    let fields = fields.map(move |row| {
        let mut field = ty.declared_field(row).read();
        if field.is(Traits::FIXED_BUFFER) {
            field.result.ty = ty.stored_type(row);
        }
        field
    });
    let others = ty.declared_properties().chain(ty.declared_events()).filter(|member| model.lists(member.access));
    let others = others.map(Declared::read).filter(|member| {
        let setter = member.setter.filter(|_| member.kind == MemberKind::Property);
        member.getter.into_iter().chain(setter).any(|accessor| is_usable_accessor(model, member.owner, &accessor))
    });
    methods.chain(fields).chain(others)
}

/// What is public, and of what is protected only that which a TypeScript class can override.
fn is_usable(model: &Model, access: Access, method_flags: u16) -> bool {
    model.private || access == Access::Public || access.is_visible() && method_flags & flag::VIRTUAL != 0
}

pub(super) fn is_usable_accessor(model: &Model, owner: Type, accessor: &Accessor) -> bool {
    is_usable(model, accessor.access, method_flags(owner, accessor.token))
}

pub(super) fn method_flags(owner: Type, method: Token) -> u16 {
    owner.module.metadata().get::<rows::MethodDef>(method).map_or(0, |row| row.flags())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_namespace_that_inherits_too_much_is_refused() {
        let inputs = crate::Inputs::new([concat!(env!("CARGO_MANIFEST_DIR"), "/test-assemblies/zoo/Zoo.Core.dll")]);
        let model = crate::assemblies::open(&inputs, &Default::default()).unwrap();
        let namespaces = model.namespaces();
        let allowance = Allowance::new(&namespaces[0]);
        allowance.spend(limits::INHERITED_BINDINGS).unwrap();
        let refusal = allowance.spend(1).unwrap_err().to_string();
        assert!(refusal.contains("Zoo.Core.dll is past a limit: the types of Zoo.Animals have over"), "{refusal}");
    }
}
