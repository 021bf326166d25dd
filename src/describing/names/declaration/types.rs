//! The declaration of a type.

use super::{Declarer, TypeHeader};
use crate::describing::names::{Qualifier, Sink, Spelling, separated};
use crate::reading::model::{Access, Known, Primitive, Type, TypeKind};

impl<'a> Declarer<'_, 'a> {
    pub(crate) fn ty(&self, out: &mut impl Sink<'a>, header: &TypeHeader<'a>) {
        let (style, ty, kind) = (self.style, header.ty, header.ty.kind());
        self.attributes(out, &header.attributes, "");
        match ty.access() {
            // In stubs, another type of the assembly may name it.
            Access::ProtectedInternal if style.qualifier == Qualifier::Global => out.modifiers("protected internal"),
            access => self.access(out, access),
        }
        let members = (kind == TypeKind::Delegate).then(|| self.hierarchy.members(ty));
        let invoke = members.as_ref().and_then(|members| members.named("Invoke").next());
        let mentioned = invoke.iter().flat_map(|invoke| invoke.types()).chain(&header.base).chain(&header.interfaces);
        out.modifiers(if self.is_unsafe(mentioned) { "unsafe" } else { "" });
        out.modifiers(if style.is_csharp() { self.csharp_keywords(header) } else { visual_basic_keywords(header) });
        if let Some(invoke) = invoke {
            if style.is_csharp() { self.result_before(out, invoke) } else { self.procedure_keyword(out, invoke) }
        }

        let parameters = &ty.type_parameters()[ty.inherited_arity()..];
        let mut enclosing = if self.is_listing { 1 } else { ty.and_enclosing().count() };
        let own_style = if self.is_listing { style.qualified(Qualifier::None) } else { style };
        own_style.segments(out, ty.name(), ty.as_ty().arguments(), &mut |out, arguments| {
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
            _ => self.supertypes(out, header),
        }
        self.where_clauses(out, parameters);
    }

    fn csharp_keywords(&self, &TypeHeader { ty, is_module, .. }: &TypeHeader) -> &'static str {
        match ty.kind() {
            TypeKind::Class if is_module && !self.style.is_exact() => "class",
            TypeKind::Class if ty.is_static() || self.is_listing && ty.must_be_static() => "static class",
            TypeKind::Class => match (ty.is_abstract(), ty.is_sealed(), ty.is_record()) {
                (true, _, true) => "abstract record",
                (true, _, false) => "abstract class",
                (_, true, true) => "sealed record",
                (_, true, false) => "sealed class",
                (_, _, true) => "record",
                _ => "class",
            },
            TypeKind::Struct => {
                let is_record = self.style.spelling != Spelling::DocfxFromDll && ty.is_record();
                match (ty.has(Known::IsReadOnly), is_record, ty.has(Known::IsByRefLike)) {
                    (true, true, _) => "readonly record struct",
                    (false, true, _) => "record struct",
                    (true, _, true) => "readonly ref struct",
                    (false, _, true) => "ref struct",
                    (true, ..) => "readonly struct",
                    _ => "struct",
                }
            }
            TypeKind::Interface => "interface",
            TypeKind::Enum => "enum",
            TypeKind::Delegate => "delegate",
        }
    }

    fn underlying_type(&self, out: &mut impl Sink<'a>, ty: Type<'a>) {
        if let Some(underlying) = ty.underlying_type().filter(|ty| ty.primitive() != Some(Primitive::Int32)) {
            if self.style.is_csharp() {
                out.marks(" : ")
            } else {
                out.infix("As")
            }
            self.lax_style().ty(out, &underlying);
        }
    }

    fn supertypes(&self, out: &mut impl Sink<'a>, TypeHeader { ty, base, interfaces, .. }: &TypeHeader<'a>) {
        let style = self.lax_style();
        let base =
            base.as_ref().filter(|base| base.primitive() != Some(Primitive::Object) && !base.is("System", "ValueType"));
        if let Some(base) = base {
            if style.is_csharp() {
                out.marks(" : ")
            } else {
                out.infix("Inherits")
            }
            style.ty(out, base);
        }
        if !interfaces.is_empty() {
            match style.is_csharp() {
                true => out.marks(if base.is_some() { ", " } else { " : " }),
                false => out.infix(if ty.is_interface() { "Inherits" } else { "Implements" }),
            }
            separated(out, ", ", interfaces, |out, interface| style.ty(out, interface));
        }
    }
}

fn visual_basic_keywords(&TypeHeader { ty, is_module, .. }: &TypeHeader) -> &'static str {
    match ty.kind() {
        TypeKind::Class if is_module || ty.is_static() => "Module",
        TypeKind::Class if ty.is_abstract() => "MustInherit Class",
        TypeKind::Class if ty.is_sealed() => "NotInheritable Class",
        TypeKind::Class => "Class",
        TypeKind::Struct => "Structure",
        TypeKind::Interface => "Interface",
        TypeKind::Enum => "Enum",
        TypeKind::Delegate => "Delegate",
    }
}
