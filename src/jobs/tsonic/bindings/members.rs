//! The entry of each member in `bindings.json`.

use super::package::{Extension, MASK, Package, invokes_without_parameters, is_instance_method, masked};
use super::selection::{Binding, method_flags};
use super::semantics;
use crate::base::emit::Emitter;
use crate::describing::names::{self, clr};
use crate::reading::ecma::flags::{field, member as member_flag, method, param};
use crate::reading::ecma::rows;
use crate::reading::model::{Access, Accessor, Known, Member, MemberKind, Model, Parameter, Shape, Traits, Ty};

/// Writes a type's five lists of members.
pub(super) fn write_lists<'a>(
    out: &mut Emitter,
    model: &Model,
    bindings: &[Binding<'a>],
    package: Option<&Package<'a>>,
) {
    let masked = package.map(|_| masked(bindings)).unwrap_or_default();
    for list in ["methods", "properties", "fields", "events", "constructors"] {
        out.key(list).list(|out| {
            for Binding { member, signature } in bindings.iter().filter(|binding| list_of(&binding.member) == list) {
                let owner = names::text(|out| clr::full_name(out, member.owner.name()));
                let extension = package.and_then(|it| it.extensions.get(&(member.owner, member.token)));
                let is_masked = masked.contains(member.name) && is_instance_method(member);
                out.map(|out| {
                    Entry { model, member, signature, owner, extension, is_masked }.write(out);
                    if package.is_some() && invokes_without_parameters(member) {
                        out.key("semanticSignature").bool(false);
                    }
                });
            }
        });
    }
}

fn list_of(member: &Member) -> &'static str {
    match member.kind {
        MemberKind::Constructor => "constructors",
        MemberKind::Field => "fields",
        MemberKind::Property => "properties",
        MemberKind::Event => "events",
        _ => "methods",
    }
}

struct Entry<'e> {
    model: &'e Model,
    member: &'e Member<'e>,
    signature: &'e str,
    /// The full name of the type that declares it.
    owner: String,
    extension: Option<&'e Extension<'e>>,
    is_masked: bool,
}

impl Entry<'_> {
    fn write(&self, out: &mut Emitter) {
        let Member { owner, name, kind, token, .. } = *self.member;
        let id = [&owner.module.assembly_name, ":", &self.owner, "::", name, self.signature];
        out.key("stableId").string(&id.concat());
        out.optional("targetName", (kind != MemberKind::Constructor).then_some(name));
        out.key("metadataToken").integer(token.value());
        out.optional(
            "canonicalSignature",
            Some(self.signature).filter(|_| !matches!(kind, MemberKind::Field | MemberKind::Event)),
        );
        match kind {
            MemberKind::Constructor => self.constructor(out),
            MemberKind::Field => self.field(out),
            MemberKind::Property => self.property(out),
            MemberKind::Event => self.event(out),
            _ => self.method(out),
        }
    }

    fn constructor(&self, out: &mut Emitter) {
        self.normalized_signature(out, "");
        out.key("isStatic").bool(self.is_static());
        out.key("parameterCount").integer(self.member.parameters.len());
        self.visibility_and_owner(out, self.member.access);
        self.parameter_modifiers(out);
    }

    fn method(&self, out: &mut Emitter) {
        let member = self.member;
        let flags = method_flags(member.owner, member.token);
        self.normalized_signature(out, "");
        declared_on_the_class(out);
        out.key("arity").integer(member.type_arguments.len());
        out.key("parameterCount").integer(self.extension.map_or(member.parameters.len(), |it| it.parameter_count));
        dispatch(out, flags, overrides(flags));
        out.key("isSealed").bool(flags & method::FINAL != 0);
        self.visibility_and_owner(out, member.access);
        let can_extend =
            self.is_static() && !member.parameters.is_empty() && self.extension.is_none_or(|it| it.is_listed);
        out.key("isExtensionMethod").bool(can_extend && member.owner.module.known(member.token).has(Known::Extension));
        self.parameter_modifiers(out);
        let for_contest = self.extension.filter(|it| it.is_contested).map(|_| "receiver");
        if let Some(style) = for_contest.or_else(|| semantics::call_style(&self.owner, member.name)) {
            out.key("emitSemantics").map(|out| out.key("callStyle").word(style));
        }
    }

    /// Its flags are those of its first usable accessor.
    fn property(&self, out: &mut Emitter) {
        let member = self.member;
        let usable = |accessor: &Accessor| self.model.lists(accessor.access);
        let (getter, setter) = (member.getter.filter(usable), member.setter.filter(usable));
        let flags = getter.or(setter).map_or(0, |accessor| method_flags(member.owner, accessor.token));
        let accessors = match (getter, setter) {
            (Some(_), Some(_)) => "|accessor=getset",
            (Some(_), None) => "|accessor=get",
            (None, _) => "|accessor=set",
        };
        self.normalized_signature(out, accessors);
        declared_on_the_class(out);
        out.key("isIndexer").bool(member.is_indexer());
        out.key("hasGetter").bool(getter.is_some());
        out.key("hasSetter").bool(setter.is_some());
        dispatch(out, flags, getter.is_some() && overrides(flags));
        self.visibility_and_owner(out, self.access_of(getter.or(setter)));
        if setter.is_none() {
            self.callable_accessor(out, "property");
        }
    }

    fn field(&self, out: &mut Emitter) {
        let row = self.member.owner.module.metadata().get::<rows::Field>(self.member.token);
        let has = |flag: u16| row.is_some_and(|row| row.flags() & flag != 0);
        self.normalized_signature(out, if has(field::LITERAL) { "|const=true" } else { "|const=false" });
        out.key("isStatic").bool(self.is_static());
        out.key("isReadOnly").bool(has(field::INIT_ONLY));
        out.key("isLiteral").bool(has(field::LITERAL));
        self.visibility_and_owner(out, self.member.access);
        if has(field::INIT_ONLY | field::LITERAL) {
            self.callable_accessor(out, "field");
        }
    }

    fn event(&self, out: &mut Emitter) {
        self.normalized_signature(out, "");
        out.key("isStatic").bool(self.is_static());
        self.visibility_and_owner(out, self.access_of(self.member.getter));
    }

    fn is_static(&self) -> bool {
        self.member.is(Traits::STATIC)
    }

    fn access_of(&self, accessor: Option<Accessor>) -> Access {
        accessor.map_or(self.member.access, |accessor| accessor.access)
    }

    fn normalized_signature(&self, out: &mut Emitter, ending: &str) {
        let name = if self.member.kind == MemberKind::Constructor { "constructor" } else { self.member.name };
        let is_static = if self.is_static() { "|static=true" } else { "|static=false" };
        let mask = if self.is_masked { MASK } else { "" };
        let signature = self.extension.map_or(self.signature.into(), |it| it.signature(self.signature));
        out.key("normalizedSignature").string(&[name, "|", mask, &signature, is_static, ending].concat());
    }

    fn visibility_and_owner(&self, out: &mut Emitter, access: Access) {
        out.key("visibility").word(accessibility(access));
        out.key("ownerQualifiedName").string(&self.owner);
        out.key("ownerIdentity").string(&self.member.owner.module.assembly_name);
    }

    /// TypeScript forbids a static member to use a type parameter of its class, so it declares a generic function.
    fn callable_accessor(&self, out: &mut Emitter, kind: &'static str) {
        let is_parameter = |ty: &Ty| matches!(ty.shape, Shape::Parameter { .. });
        if self.is_static() && self.member.result.ty.contains(&is_parameter) {
            out.key("emitSemantics").map(|out| out.key("callableStaticAccessorKind").word(kind));
        }
    }

    fn parameter_modifiers(&self, out: &mut Emitter) {
        let parameters = &self.member.parameters;
        if !parameters.iter().any(Parameter::is_by_ref) {
            return;
        }
        out.key("parameterModifiers").list(|out| {
            for (index, parameter) in parameters.iter().enumerate().filter(|(_, parameter)| parameter.is_by_ref()) {
                out.map(|out| {
                    out.key("index").integer(index);
                    out.key("modifier").word(self.modifier(parameter));
                });
            }
        });
    }

    /// By the flags alone, so that `[In, Out] ref` is `out` and `[In] ref` is `in`.
    fn modifier(&self, parameter: &Parameter) -> &'static str {
        let row = parameter.token.and_then(|token| self.member.owner.module.metadata().get::<rows::Param>(token));
        match row.map_or(0, |row| row.flags()) {
            flags if flags & param::OUT != 0 => "out",
            flags if flags & param::IN != 0 => "in",
            _ => "ref",
        }
    }
}

/// The generator has other values for the members that it invents, and dllmeta invents none.
fn declared_on_the_class(out: &mut Emitter) {
    out.key("emitScope").word("ClassSurface");
    out.key("provenance").word("Original");
}

pub(super) fn accessibility(access: Access) -> &'static str {
    match access {
        Access::Public => "Public",
        Access::ProtectedInternal => "ProtectedInternal",
        Access::Protected => "Protected",
        Access::Internal => "Internal",
        Access::PrivateProtected => "PrivateProtected",
        Access::Private => "Private",
    }
}

fn overrides(flags: u16) -> bool {
    flags & (method::VIRTUAL | method::NEW_SLOT) == method::VIRTUAL
}

fn dispatch(out: &mut Emitter, flags: u16, is_override: bool) {
    out.key("isStatic").bool(flags & member_flag::STATIC != 0);
    out.key("isAbstract").bool(flags & method::ABSTRACT != 0);
    out.key("isVirtual").bool(flags & method::VIRTUAL != 0);
    out.key("isOverride").bool(is_override);
}
