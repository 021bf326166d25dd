//! Types and signatures as .NET's reflection spells them, and as the generator then shortens them.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::identity::Assembly;
use crate::describing::names::{self, clr, separated};
use crate::reading::ecma::{Table, rows};
use crate::reading::model::{Member, MemberKind, Model, Module, Parameter, Shape, Token, Ty, TypeName};

/// Spells types for one thread, and remembers the assemblies that they come from.
pub(super) struct Reflection<'a> {
    pub(super) model: &'a Model,
    display_names: RefCell<FxHashMap<Assembly<'a>, String>>,
    core_libraries: RefCell<FxHashMap<&'a Module, Assembly<'a>>>,
}

impl<'a> Reflection<'a> {
    pub(super) fn new(model: &'a Model) -> Self {
        Self { model, display_names: RefCell::default(), core_libraries: RefCell::default() }
    }

    /// `(A,B&):R` for a method, `[A]:R` or `:R` for a property, and the bare type of a field or event.
    pub(super) fn signature(&self, member: &Member<'a>) -> String {
        let write = |out: &mut String, parameter: &Parameter<'a>| {
            let ty = &parameter.ty;
            if has_full_name(ty) {
                self.full_name(out, ty, member.owner.module)
            } else {
                simple_name(out, ty)
            }
            out.extend(parameter.is_by_ref().then_some('&'));
        };
        let brackets = match member.kind {
            MemberKind::Event if !has_full_name(&member.result.ty) => return "Unknown".to_owned(),
            MemberKind::Field | MemberKind::Event => return names::text(|out| write(out, &member.result)),
            MemberKind::Property if member.is_indexer() => ["[", "]:"],
            MemberKind::Property => ["", ":"],
            _ => ["(", "):"],
        };
        let mut out = String::with_capacity(128);
        out.push_str(brackets[0]);
        separated(&mut out, ",", &member.parameters, write);
        out.push_str(brackets[1]);
        if member.kind == MemberKind::Constructor {
            out.push_str("void")
        } else {
            write(&mut out, &member.result)
        }
        out.retain(|c| c != ' ');
        out.replace('`', "_")
    }

    /// ``Ns.List`1[[System.Int32, System.Private.CoreLib, Version=…]][]``
    fn full_name(&self, out: &mut String, ty: &Ty<'a>, user: &'a Module) {
        if let Some(element) = element(ty) {
            self.full_name(out, element, user);
            return suffix(out, ty);
        }
        clr::plain(out, ty);
        if !ty.arguments().is_empty() {
            out.push('[');
            separated(out, ",", ty.arguments(), |out, argument| {
                out.push('[');
                self.full_name(out, argument, user);
                out.push_str(", ");
                self.display_name(out, self.assembly_of(argument, user));
                out.push(']');
            });
            out.push(']');
        }
    }

    fn display_name(&self, out: &mut String, assembly: Assembly<'a>) {
        let mut known = self.display_names.borrow_mut();
        out.push_str(known.entry(assembly).or_insert_with(|| assembly.display_name(self.model)));
    }

    /// The assembly that defines a type, or if that was not found, the one in which `user` looks for it.
    pub(super) fn assembly_of(&self, ty: &Ty<'a>, user: &'a Module) -> Assembly<'a> {
        if let Some(element) = element(ty) {
            return self.assembly_of(element, user);
        }
        match (self.model.definition(ty), ty.name()) {
            (Some(definition), _) => Assembly::Found(definition.module),
            (None, Some(name)) => named_by(name).unwrap_or(Assembly::Found(user)),
            (None, None) => *self.core_libraries.borrow_mut().entry(user).or_insert_with(|| core_library(user)),
        }
    }
}

/// The assembly in which a reference says that its type is.
fn named_by(name: TypeName<'_>) -> Option<Assembly<'_>> {
    let TypeName::Ref(module, row) = std::iter::successors(Some(name), |name| name.enclosing()).last()? else {
        return None;
    };
    let scope = module.metadata().get::<rows::TypeRef>(Token { table: Table::TypeRef, row })?.scope()?;
    Some(if scope.table == Table::AssemblyRef { Assembly::Missing(module, scope) } else { Assembly::Found(module) })
}

/// A signature gives `int` no assembly. It is the one from which the module takes the roots of its types.
fn core_library(module: &Module) -> Assembly<'_> {
    let mut references = (1..=module.metadata().count(Table::TypeRef)).map(|row| TypeName::Ref(module, row));
    let root = references.find(|name| matches!(name.in_system(), Some("Object" | "ValueType" | "Enum" | "Attribute")));
    root.and_then(named_by).unwrap_or(Assembly::Found(module))
}

fn has_full_name(ty: &Ty) -> bool {
    !ty.contains(&|ty| matches!(ty.shape, Shape::Parameter { .. } | Shape::Function(_)))
}

/// Without namespace, enclosing types or arguments: ``List`1[]``. That of a function pointer is empty.
fn simple_name(out: &mut String, ty: &Ty) {
    if let Some(element) = element(ty) {
        simple_name(out, element);
        return suffix(out, ty);
    }
    match ty.shape {
        Shape::Named { name, .. } => out.push_str(name.metadata_name()),
        Shape::Parameter { name, .. } => out.push_str(name),
        _ => out.extend(ty.primitive().map(|primitive| primitive.name())),
    }
}

/// A type argument of a base type or interface: `KeyValuePair_2[[TKey,String]]`. Every array is `[]`.
pub(super) fn argument(out: &mut String, ty: &Ty) {
    match &ty.shape {
        Shape::Array { element, .. } => {
            argument(out, element);
            out.push_str("[]");
        }
        Shape::Named { name, arguments, .. } => {
            out.push_str(&name.metadata_name().replace('`', "_"));
            if !arguments.is_empty() {
                out.push_str("[[");
                separated(out, ",", arguments, argument);
                out.push_str("]]");
            }
        }
        _ => simple_name(out, ty),
    }
}

fn element<'t, 'a>(ty: &'t Ty<'a>) -> Option<&'t Ty<'a>> {
    match &ty.shape {
        Shape::Array { element, .. } | Shape::Pointer(element) | Shape::Ref(element) => Some(element),
        _ => None,
    }
}

/// What follows the name of the [`element`].
fn suffix(out: &mut String, ty: &Ty) {
    match ty.shape {
        Shape::Array { rank: Some(1), .. } => out.push_str("[*]"),
        Shape::Array { rank, .. } => clr::array_suffix(out, rank),
        Shape::Pointer(_) => out.push('*'),
        _ => out.push('&'),
    }
}
