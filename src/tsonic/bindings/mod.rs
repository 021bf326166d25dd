//! A namespace's `bindings.json`, and the entry of each type in it.
//!
//! The format is that of Tsonic's generator, which reads assemblies through .NET's reflection. So where a sidecar gives
//! C#'s view, this gives the runtime's: raw flags, every interface, and types under the assemblies that define them.

mod identity;
mod members;
mod reflection;
mod selection;

use super::document::{self, Document};
use crate::Result;
use crate::emit::Emitter;
use crate::model::{Access, Hierarchy, Instance, Listed, Model, Namespace, Ty, Type, TypeKind};
use crate::names::{self, clr};
use reflection::Reflection;
use selection::{Allowance, Selection};

pub(super) fn render<'a>(model: &'a Model, namespace: &Namespace<'a>) -> Result<Document> {
    let allowance = Allowance::new(namespace);
    Document::new(|out| {
        out.key("schema").word("tsonic.bindings");
        out.key("provider").map(|out| {
            out.key("namespace").string(namespace.name);
            out.key("ownerIdentities").strings(namespace.assemblies());
        });
        let write_run = |out: &mut Emitter, run: &[Listed<'a>]| {
            let (hierarchy, reflection) = (Hierarchy::new(model), Reflection::new(model));
            let write = |listed| {
                let selection = Selection::of(listed, &hierarchy, &reflection, &allowance)?;
                out.map(|out| {
                    header(out, &reflection, listed.ty, &selection.interfaces);
                    members::write_lists(out, model, &selection.members);
                });
                Ok(selection.members.len())
            };
            run.iter().map(write).sum()
        };
        let types = |out: &mut Emitter| document::entries(out, &namespace.types, Listed::weight, write_run);
        out.key("targetSurface").map(|out| out.key("types").list(types))
    })
}

/// All of a type's entry but its members.
fn header<'a>(out: &mut Emitter, reflection: &Reflection<'a>, ty: Type<'a>, interfaces: &[Instance<'a>]) {
    let (assembly, name) = (&ty.module.assembly_name, names::text(|out| clr::full_name(out, ty.name())));
    out.key("stableId").string(&format!("{assembly}:{name}"));
    out.key("targetName").string(&name);
    out.key("ownerIdentity").string(assembly);
    // The generator writes no token for a type.
    out.key("metadataToken").integer(0);
    out.key("kind").word(kind(ty));
    out.key("accessibility").word(accessibility(ty.access()));
    out.key("isAbstract").bool(ty.is_abstract() || ty.is_static());
    out.key("isSealed").bool(ty.is_sealed() || ty.is_static());
    out.key("isStatic").bool(ty.is_static() && !ty.is_value_type());
    out.key("arity").integer(ty.total_arity());
    if let Some(base) = ty.base() {
        out.key("baseType").map(|out| supertype(out, reflection, ty, &base));
    }
    if !interfaces.is_empty() {
        out.key("interfaces").list(|out| {
            interfaces.iter().for_each(|interface| out.map(|out| supertype(out, reflection, ty, &interface.ty)));
        });
    }
    out.non_empty("typeParameters", &ty.parameter_names().collect::<Vec<_>>());
}

fn supertype<'a>(out: &mut Emitter, reflection: &Reflection<'a>, of: Type<'a>, ty: &Ty<'a>) {
    let name = names::text(|out| clr::plain(out, ty));
    out.key("stableId").string(&format!("{}:{name}", reflection.assembly_of(ty, of.module).name()));
    out.key("targetName").string(&name);
    let arguments: Vec<_> = ty.arguments().iter().map(|ty| names::text(|out| reflection::argument(out, ty))).collect();
    out.non_empty("typeArguments", &arguments);
}

fn kind(ty: Type) -> &'static str {
    match ty.kind() {
        TypeKind::Class if ty.is_static() => "StaticNamespace",
        TypeKind::Class => "Class",
        TypeKind::Struct => "Struct",
        TypeKind::Interface => "Interface",
        TypeKind::Enum => "Enum",
        TypeKind::Delegate => "Delegate",
    }
}

fn accessibility(access: Access) -> &'static str {
    match access {
        Access::Public => "Public",
        Access::ProtectedInternal => "ProtectedInternal",
        Access::Protected => "Protected",
        Access::Internal => "Internal",
        Access::PrivateProtected => "PrivateProtected",
        Access::Private => "Private",
    }
}
