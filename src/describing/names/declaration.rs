//! A type's or member's declaration, as docfx shows it in C# and Visual Basic.

use super::display::{Style, keywords_then_space};
use super::display_member::{Extent, passing_keywords, visual_basic_operator};
use super::sink::{Target, separated};
use super::values::Position;
use crate::base::limits;
use crate::reading::model::{
    Access, Accessor, AttributeData, Hierarchy, InBlock, Known, Member, MemberKind, Operator, Passing, Primary,
    Primitive, Traits, Ty, Type, TypeKind, TypeParameter, Variance,
};

pub(crate) struct Declarer<'h, 'a> {
    pub(super) hierarchy: &'h Hierarchy<'a>,
    pub(super) style: Style,
}

impl<'h, 'a> Declarer<'h, 'a> {
    pub(crate) fn new(hierarchy: &'h Hierarchy<'a>, style: Style) -> Self {
        Self { hierarchy, style: Style { escapes: true, is_published: false, ..style } }
    }

    /// `base` and `interfaces` are those to list after the name.
    pub(crate) fn ty(
        &self,
        out: &mut String,
        ty: Type<'a>,
        attributes: &[AttributeData<'a>],
        base: Option<&Ty<'a>>,
        interfaces: &[&Ty<'a>],
    ) {
        let (style, kind) = (self.style, ty.kind());
        self.attributes(out, attributes);
        self.access(out, ty.access());
        self.type_keywords(out, ty, kind);
        let members = (kind == TypeKind::Delegate).then(|| self.hierarchy.members(ty));
        let invoke = members.as_ref().and_then(|members| members.named("Invoke").next());
        if let Some(invoke) = invoke {
            if style.is_csharp() { self.result_before(out, invoke) } else { self.procedure_keyword(out, invoke) }
        }

        let parameters = &ty.type_parameters()[ty.inherited_arity()..];
        let own = ty.as_ty();
        let mut enclosing = ty.and_enclosing().count();
        style.segments(out, ty.name(), own.arguments(), &mut |out, arguments| {
            enclosing -= 1;
            if enclosing > 0 {
                style.type_arguments(out, arguments, ", ")
            } else {
                self.type_parameters(out, parameters)
            }
        });
        match (kind, invoke) {
            (_, Some(invoke)) => {
                self.parameters(out, invoke);
                self.result_after(out, invoke);
            }
            (TypeKind::Enum, _) => self.underlying_type(out, ty),
            (TypeKind::Delegate, _) => {}
            _ => self.supertypes(out, kind, base, interfaces),
        }
        self.where_clauses(out, parameters);
    }

    fn type_keywords(&self, out: &mut String, ty: Type, kind: TypeKind) {
        let known = ty.module.known(ty.token());
        let (csharp, visual_basic) = match kind {
            TypeKind::Class if ty.is_module_in_source() => ("class ", "Module "),
            TypeKind::Class if ty.is_static() => ("static class ", "Module "),
            TypeKind::Class if self.style.is_csharp() && ty.is_record() => match (ty.is_abstract(), ty.is_sealed()) {
                (true, _) => ("abstract record ", ""),
                (_, true) => ("sealed record ", ""),
                _ => ("record ", ""),
            },
            TypeKind::Class if ty.is_abstract() => ("abstract class ", "MustInherit Class "),
            TypeKind::Class if ty.is_sealed() => ("sealed class ", "NotInheritable Class "),
            TypeKind::Class => ("class ", "Class "),
            TypeKind::Struct if ty.is_record() && known.has(Known::IsReadOnly) => {
                ("readonly record struct ", "Structure ")
            }
            TypeKind::Struct if ty.is_record() => ("record struct ", "Structure "),
            TypeKind::Struct => match (known.has(Known::IsReadOnly), known.has(Known::IsByRefLike)) {
                (true, true) => ("readonly ref struct ", "Structure "),
                (true, false) => ("readonly struct ", "Structure "),
                (false, true) => ("ref struct ", "Structure "),
                (false, false) => ("struct ", "Structure "),
            },
            TypeKind::Interface => ("interface ", "Interface "),
            TypeKind::Enum => ("enum ", "Enum "),
            TypeKind::Delegate => ("delegate ", "Delegate "),
        };
        out.push_str(self.style.pick(csharp, visual_basic));
    }

    fn underlying_type(&self, out: &mut String, ty: Type<'a>) {
        if let Some(underlying) = ty.underlying_type().filter(|ty| ty.primitive() != Some(Primitive::Int32)) {
            out.push_str(self.style.pick(" : ", " As "));
            self.unescaped().ty(out, &underlying);
        }
    }

    fn supertypes(&self, out: &mut String, kind: TypeKind, base: Option<&Ty<'a>>, interfaces: &[&Ty<'a>]) {
        let style = self.unescaped();
        let base = base.filter(|base| base.primitive() != Some(Primitive::Object) && !base.is("System", "ValueType"));
        if let Some(base) = base {
            out.push_str(style.pick(" : ", " Inherits "));
            style.ty(out, base);
        }
        if !interfaces.is_empty() {
            let visual_basic = if kind == TypeKind::Interface { " Inherits " } else { " Implements " };
            out.push_str(style.pick(if base.is_some() { ", " } else { " : " }, visual_basic));
            separated(out, ", ", interfaces, |out, interface| style.ty(out, interface));
        }
    }

    /// In C#, a member of an `extension` block stands in that block. Visual Basic sees the static method.
    pub(crate) fn member(&self, out: &mut String, member: &Member<'a>, attributes: &[AttributeData<'a>]) {
        let Some(InBlock { block, receiver, declared, .. }) =
            member.shown_in_block().filter(|_| self.style.is_csharp())
        else {
            return self.member_alone(out, member, attributes);
        };
        let type_parameters = block.type_parameters();
        out.push_str("extension");
        self.type_parameters(out, &type_parameters);
        out.push('(');
        self.style.parameter_modifiers(out, receiver);
        self.style.ty(out, &receiver.ty);
        if !receiver.given_name.is_empty() {
            self.style.identifier(receiver.given_name, |name| out.extend([" ", name]));
        }
        out.push(')');
        self.where_clauses(out, &type_parameters);
        out.push_str("\n{");
        let inner = super::text(|out| self.member_alone(out, declared, attributes));
        out.extend(inner.split('\n').flat_map(|line| ["\n    ", line]));
        out.push_str("\n}");
    }

    fn member_alone(&self, out: &mut String, member: &Member<'a>, attributes: &[AttributeData<'a>]) {
        let style = self.style;
        self.attributes(out, attributes);
        let owner_kind = member.owner.kind();
        if owner_kind == TypeKind::Enum && member.is(Traits::CONST) {
            out.push_str(member.name);
            return self.initializer(
                out,
                member,
                &member.result.ty,
                member.result.value.as_ref(),
                Position::EnumMember,
            );
        }
        let interface = member.explicit_interface();
        let in_interface = owner_kind == TypeKind::Interface;
        if interface.is_none() && (!in_interface || member.is(Traits::STATIC)) {
            self.access(out, member.access);
        }
        if !style.can_name(member, interface.is_some()) {
            return;
        }
        self.modifiers(out, member, in_interface);
        if style.is_csharp() {
            self.csharp_head(out, member, interface.as_ref())
        } else {
            self.visual_basic_head(out, member)
        }
        style.member_name(out, member, Target::Member(member), interface.as_ref(), Extent::Signature);
        let mut type_parameters = member.type_parameters();
        // Those of an `extension` block come first, and stand in its head.
        type_parameters.drain(..type_parameters.len().saturating_sub(member.type_arguments.len()));
        self.type_parameters(out, &type_parameters);
        self.parameters(out, member);
        self.result_after(out, member);
        self.where_clauses(out, &type_parameters);
        self.initializer(out, member, &member.result.ty, member.result.value.as_ref(), Position::Constant);
        if member.kind == MemberKind::Property && style.is_csharp() {
            self.accessors(out, member);
        }
    }

    /// What another assembly sees of it, unless private members are listed. `None` if that is nothing.
    fn shown(&self, access: Access) -> Option<Access> {
        match access {
            _ if self.hierarchy.model.private => Some(access),
            Access::ProtectedInternal => Some(Access::Protected),
            _ => Some(access).filter(|access| access.is_visible()),
        }
    }

    fn access(&self, out: &mut String, access: Access) {
        let (csharp, visual_basic) = match self.shown(access) {
            None => return,
            Some(Access::Public) => ("public ", "Public "),
            Some(Access::ProtectedInternal) => ("protected internal ", "Protected Friend "),
            Some(Access::Protected) => ("protected ", "Protected "),
            Some(Access::Internal) => ("internal ", "Friend "),
            Some(Access::PrivateProtected) => ("private protected ", "Private Protected "),
            Some(Access::Private) => ("private ", "Private "),
        };
        out.push_str(self.style.pick(csharp, visual_basic));
    }

    fn modifiers(&self, out: &mut String, member: &Member, in_interface: bool) {
        const IN_INTERFACE: &[(Traits, &str, &str)] = &[
            (Traits::CONST, "const ", "Const "),
            (Traits::STATIC, "static ", "Shared "),
            (Traits::ABSTRACT, "abstract ", "MustInherit "),
        ];
        const ELSEWHERE: &[(Traits, &str, &str)] = &[
            (Traits::CONST, "const ", "Const "),
            (Traits::STATIC, "static ", "Shared "),
            (Traits::SEALED, "", "NotOverridable "),
            (Traits::ABSTRACT, "", "MustOverride "),
            (Traits::OVERRIDE, "override ", "Overrides "),
            (Traits::ABSTRACT, "abstract ", ""),
            (Traits::SEALED, "sealed ", ""),
            (Traits::EXTERN, "extern ", ""),
            (Traits::VIRTUAL, "virtual ", "Overridable "),
            (Traits::REQUIRED, "required ", ""),
        ];
        let traits = match member.kind {
            MemberKind::Finalizer => return,
            _ if in_interface && !member.is(Traits::STATIC) => return,
            _ if member.is(Traits::CONST) => Traits::CONST,
            _ => member.traits,
        };
        let words = if in_interface { IN_INTERFACE } else { ELSEWHERE }.iter().filter(|word| traits.contains(word.0));
        out.extend(words.map(|&(_, csharp, visual_basic)| self.style.pick(csharp, visual_basic)));
    }

    fn csharp_head(&self, out: &mut String, member: &Member<'a>, interface: Option<&Ty>) {
        let is_readonly = match member.kind {
            MemberKind::Property => {
                self.shown_accessors(member).all(|(_, accessor)| is_readonly_in_struct(member, accessor.traits))
            }
            MemberKind::Field => member.is(Traits::READONLY),
            _ => is_readonly_in_struct(member, member.traits),
        };
        out.push_str(if is_readonly { "readonly " } else { "" });
        out.push_str(if member.kind == MemberKind::Field && member.result.ty.has_modifier("IsVolatile") {
            "volatile "
        } else {
            ""
        });
        out.push_str(if member.kind == MemberKind::Event { "event " } else { "" });
        let converts_explicitly =
            interface.is_some() && Operator::named(member.simple_name()).is_some_and(Operator::is_conversion);
        if !converts_explicitly
            && !matches!(member.kind, MemberKind::Constructor | MemberKind::Finalizer | MemberKind::Conversion)
        {
            self.result_before(out, member);
        }
    }

    fn result_before(&self, out: &mut String, member: &Member<'a>) {
        keywords_then_space(out, passing_keywords(member.result.passing));
        if member.result.ty.is_void() {
            out.push_str("void")
        } else {
            self.style.ty(out, &member.result.ty)
        }
        out.push(' ');
    }

    fn visual_basic_head(&self, out: &mut String, member: &Member<'a>) {
        match (member.kind, visual_basic_operator(member)) {
            (MemberKind::Field, _) => out.push_str(if member.is(Traits::READONLY) { "ReadOnly " } else { "" }),
            (MemberKind::Event, _) => out.push_str("Event "),
            (MemberKind::Property, _) => {
                out.push_str(match self.readable_and_writable(member) {
                    (true, false) => "ReadOnly ",
                    (false, true) => "WriteOnly ",
                    _ => "",
                });
                out.push_str(if member.is(Traits::DEFAULT) { "Default " } else { "" });
                out.push_str(if member.result.passing == Passing::Ref { "ByRef Property " } else { "Property " });
            }
            (MemberKind::Conversion, Some(direction)) => out.extend([direction, " Operator "]),
            (_, Some(_)) => out.push_str("Operator "),
            (MemberKind::Operator, None) => out.push_str("Function "),
            _ => self.procedure_keyword(out, member),
        }
    }

    /// An override also has the accessors that it inherits, and a virtual accessor counts though it is not shown.
    fn readable_and_writable(&self, property: &Member<'a>) -> (bool, bool) {
        let overridden =
            |member: &Member<'a>| self.hierarchy.relations(member.owner).ok()?.get(&member.token)?.overridden.clone();
        let is_imported = |accessor: Option<Accessor>| {
            accessor.is_some_and(|accessor| {
                accessor.traits.intersects(Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE)
                    || self.shown(accessor.access).is_some()
                    || self.shown(property.access).is_none()
                    || property.owner.is_from_source()
            })
        };
        let has = |member: &Member| (is_imported(member.getter), is_imported(member.setter));
        let first = property.is(Traits::OVERRIDE).then(|| overridden(property)).flatten();
        let inherited = std::iter::successors(first, |member| overridden(member)).take(limits::NESTING);
        inherited.map(|member| has(&member)).fold(has(property), |a, b| (a.0 || b.0, a.1 || b.1))
    }

    fn procedure_keyword(&self, out: &mut String, method: &Member) {
        out.push_str(if method.result.passing == Passing::Ref { "ByRef " } else { "" });
        out.push_str(if method.result.ty.is_void() { "Sub " } else { "Function " });
    }

    fn result_after(&self, out: &mut String, member: &Member<'a>) {
        if !self.style.is_csharp() && !member.result.ty.is_void() {
            out.push_str(" As ");
            self.style.ty(out, &member.result.ty);
        }
    }

    fn parameters(&self, out: &mut String, member: &Member<'a>) {
        let style = self.style;
        let mut is_receiver = member.is(Traits::EXTENSION);
        style.parameter_list(out, member, ", ", |out, parameter| {
            out.push_str(if std::mem::take(&mut is_receiver) { style.pick("this ", "") } else { "" });
            style.parameter_modifiers(out, parameter);
            if style.is_csharp() {
                style.ty(out, &parameter.ty);
                out.push(' ');
            }
            style.identifier(parameter.name(), |name| out.push_str(name));
            if !style.is_csharp() {
                out.push_str(" As ");
                style.ty(out, &parameter.ty);
            }
            self.initializer(out, member, &parameter.ty, parameter.value.as_ref(), Position::Default);
        });
    }

    fn shown_accessors(&self, property: &Member<'a>) -> impl Iterator<Item = (&'static str, Accessor<'a>)> {
        let setter = if property.is(Traits::INIT_ONLY) { "init" } else { "set" };
        let accessors = [("get", property.getter), (setter, property.setter)].into_iter();
        let is_hidden = self.shown(property.access).is_none();
        accessors.filter_map(move |(word, accessor)| {
            Some((word, accessor.filter(|a| is_hidden || self.shown(a.access).is_some())?))
        })
    }

    fn accessors(&self, out: &mut String, property: &Member<'a>) {
        let is_readonly = |accessor: Accessor| is_readonly_in_struct(property, accessor.traits);
        let is_all_readonly = self.shown_accessors(property).all(|(_, accessor)| is_readonly(accessor));
        out.push_str(" {");
        for (word, accessor) in self.shown_accessors(property) {
            out.push(' ');
            if self.shown(accessor.access) != self.shown(property.access) {
                self.access(out, accessor.access);
            }
            out.extend([if is_readonly(accessor) && !is_all_readonly { "readonly " } else { "" }, word, ";"]);
        }
        out.push_str(" }");
    }

    /// With their variance, and in Visual Basic their constraints.
    fn type_parameters(&self, out: &mut String, parameters: &[TypeParameter<'a>]) {
        let style = self.style;
        if parameters.is_empty() {
            return;
        }
        style.open_type_arguments(out);
        separated(out, ", ", parameters, |out, parameter| {
            out.push_str(match parameter.variance {
                Variance::None => "",
                Variance::Out => style.pick("out ", "Out "),
                Variance::In => style.pick("in ", "In "),
            });
            style.identifier(parameter.name, |name| out.push_str(name));
            match self.constraints(parameter).filter(|_| !style.is_csharp()).as_deref() {
                None => {}
                Some([one]) => out.extend([" As ", one]),
                Some(several) => out.extend([" As {", &several.join(", "), "}"]),
            }
        });
        out.push_str(style.pick(">", ")"));
    }

    fn where_clauses(&self, out: &mut String, parameters: &[TypeParameter<'a>]) {
        for parameter in parameters.iter().filter(|_| self.style.is_csharp()) {
            if let Some(constraints) = self.constraints(parameter) {
                out.push_str(" where ");
                self.style.identifier(parameter.name, |name| out.push_str(name));
                out.extend([" : ", &constraints.join(", ")]);
            }
        }
    }

    fn constraints(&self, parameter: &TypeParameter<'a>) -> Option<Vec<String>> {
        let style = self.style;
        let primary = match parameter.primary {
            Some(Primary::Class) => style.pick("class", "Class"),
            Some(Primary::NullableClass) => style.pick("class?", "Class"),
            Some(Primary::Struct) => style.pick("struct", "Structure"),
            Some(Primary::Unmanaged) => style.pick("unmanaged", "Structure"),
            Some(Primary::NotNull) => style.pick("notnull", ""),
            None => "",
        };
        let constructor = if parameter.needs_constructor { style.pick("new()", "New") } else { "" };
        let ref_struct = if parameter.allows_ref_struct { style.pick("allows ref struct", "") } else { "" };
        let types = parameter.constraints.iter().map(|ty| super::text(|out| style.ty(out, ty)));
        let all = [primary.to_owned()].into_iter().chain(types).chain([constructor, ref_struct].map(str::to_owned));
        Some(all.filter(|constraint| !constraint.is_empty()).collect::<Vec<_>>()).filter(|all| !all.is_empty())
    }
}

/// In a readonly struct every member is, and none says so.
fn is_readonly_in_struct(member: &Member, traits: Traits) -> bool {
    traits.contains(Traits::READONLY) && !member.owner.module.known(member.owner.token()).has(Known::IsReadOnly)
}
