//! Which interfaces and members a type's entry lists.

use rustc_hash::{FxHashMap, FxHashSet};

use super::package::Package;
use super::reflection::Reflection;
use super::semantics::array_collections;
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
    /// Its own, and then those that it takes from its interfaces.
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
        package: Option<&Package<'a>>,
        allowance: &Allowance,
    ) -> Result<Self> {
        let model = hierarchy.model;
        let mut interfaces = hierarchy.supertypes(listed.ty)?.interfaces.clone();
        allowance.spend(interfaces.len())?;
        interfaces.retain(|interface| interface.definition.is_none_or(|found| lists_interface(model, found)));
        // The compiler takes every `T[]` for an `Array` when it looks for extension methods.
        if package.is_some() && listed.ty.is("System", "Array") {
            let sequence = model.core_type("System.Collections.Generic", "IEnumerable`1");
            interfaces.extend(array_collections(model).chain(sequence).map(|ty| hierarchy.instance(ty.as_ty())));
        }

        // Overloads that differ only in what reflection's names leave out have one ID, which stands for the first.
        let mut ids = FxHashSet::default();
        let bind = |member| Binding { signature: reflection.signature(&member), member };
        let own = listed.definitions().flat_map(|ty| declared(model, ty)).map(bind);
        let mut members: Vec<_> = own.filter(|own| ids.insert((own.member.name, own.signature.clone()))).collect();
        let inherited = match package {
            Some(package) => borrowed(model, listed.ty, &interfaces, package),
            None if listed.ty.is_interface() => inherited(model, &members, &interfaces, allowance)?,
            None => Vec::new(),
        };
        members.extend(inherited.into_iter().map(bind));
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

/// Those of [`Package::borrowed`], each from the first interface that has its name. The compiler refuses a name with two owners.
fn borrowed<'a>(model: &'a Model, ty: Type<'a>, interfaces: &[Instance<'a>], package: &Package<'a>) -> Vec<Member<'a>> {
    let Some(names) = package.borrowed.get(&ty) else { return Vec::new() };
    let (mut owners, mut visited) = (FxHashMap::default(), FxHashSet::default());
    let definitions = interfaces.iter().filter_map(|it| it.definition).filter(|&it| visited.insert(it));
    let members = definitions.flat_map(|it| declared(model, it)).filter(|it| names.contains(it.name));
    members.filter(|it| !it.is(Traits::STATIC) && *owners.entry(it.name).or_insert(it.owner) == it.owner).collect()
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
