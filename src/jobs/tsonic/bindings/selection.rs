//! Which interfaces and members a type's entry lists.

use rustc_hash::FxHashSet;

use super::reflection::Reflection;
use crate::Result;
use crate::describing::names::{self, clr};
use crate::jobs::tsonic::allowance::Allowance;
use crate::reading::ecma::flags::method as flag;
use crate::reading::ecma::rows;
use crate::reading::model::{
    Declared, Hierarchy, Instance, Listed, Member, MemberKind, Model, Substitution, Token, Traits, Ty, Type,
};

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
        interfaces.retain(|interface| interface.definition.is_none_or(|found| lists_interface(model, found)));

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
        is_plain && model.lists(ty.declared_method(*row).access)
    });
    let methods = methods.map(move |row| ty.declared_method(row).read());
    let fields = ty.raw().fields().filter(move |&row| model.lists(ty.declared_field(row).access));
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
        member.getter.into_iter().chain(setter).any(|accessor| model.lists(accessor.access))
    });
    methods.chain(fields).chain(others)
}

/// The generator takes some interfaces that no other assembly can see for private by their names, and lists the rest.
fn lists_interface(model: &Model, interface: Type) -> bool {
    const PRIVATE_WORDS: [&str; 8] = [
        "BuiltInJson",
        "Debugger",
        "DeferredDisposable",
        "Internal",
        "ParseAndFormatInfo",
        "Runtime",
        "SecurePooled",
        "StateMachineBox",
    ];
    const PRIVATE_TYPES: [(&str, &str); 6] = [
        ("System", "IUtfChar`1"),
        ("System.Collections.Immutable", "IImmutableArray"),
        ("System.Collections.Immutable", "IStrongEnumerable`2"),
        ("System.Collections.Immutable", "IStrongEnumerator`1"),
        ("System.Runtime.CompilerServices", "ITaskAwaiter"),
        ("System.Runtime.Intrinsics", "ISimdVector`2"),
    ];
    model.lists_type(interface)
        || !PRIVATE_WORDS.iter().any(|word| interface.metadata_name().contains(word))
            && !PRIVATE_TYPES.iter().any(|(namespace, name)| interface.is(namespace, name))
}

pub(super) fn method_flags(owner: Type, method: Token) -> u16 {
    owner.module.metadata().get::<rows::MethodDef>(method).map_or(0, |row| row.flags())
}
