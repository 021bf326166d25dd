//! A namespace's `bindings.json`, and the entry of each type in it.
//!
//! The format is that of Tsonic's generator, which reads assemblies through .NET's reflection. So where a sidecar gives
//! C#'s view, this gives the runtime's: raw flags, every interface, and types under the assemblies that define them.

mod identity;
mod members;
mod package;
mod reflection;
mod selection;
pub(super) mod semantics;

use super::allowance::Allowance;
use super::written_size;
use crate::Result;
use crate::base::emit::{Emitter, Format};
use crate::base::output::Draft;
use crate::describing::names::{self, clr};
use crate::reading::model::{Hierarchy, Instance, Listed, Model, Namespace, Ty, Type, TypeKind};
use members::accessibility;
pub(super) use package::{Extension, Names, Package};
use reflection::Reflection;
use selection::Selection;

/// Without a package they are the generator's. Returns the number of members.
pub(super) fn render<'a>(
    draft: &mut Draft,
    model: &'a Model,
    namespace: &Namespace<'a>,
    package: Option<&Package<'a>>,
) -> Result<usize> {
    let allowance = Allowance::new(namespace);
    draft.document(Emitter::new(Format::Json), |draft, out| {
        out.key("schema").word("tsonic.bindings");
        out.key("provider").map(|out| {
            out.key("namespace").string(namespace.name);
            out.key("ownerIdentities").strings(namespace.assemblies());
        });
        let write_run = |out: &mut Emitter, run: &[Listed<'a>]| {
            let (hierarchy, reflection) = (Hierarchy::new(model), Reflection::new(model));
            let write = |listed| {
                let selection = Selection::of(listed, &hierarchy, &reflection, package, &allowance)?;
                out.map(|out| {
                    header(out, &reflection, package, listed.ty, &selection.interfaces);
                    members::write_lists(out, model, &selection.members, package);
                });
                Ok(selection.members.len())
            };
            run.iter().map(write).sum()
        };
        let types = |out: &mut Emitter| draft.fill(out, &namespace.types, written_size, || write_run);
        out.key("targetSurface").map(|out| out.key("types").list(types))
    })
}

/// All of a type's entry but its members.
fn header<'a>(
    out: &mut Emitter,
    reflection: &Reflection<'a>,
    package: Option<&Package<'a>>,
    ty: Type<'a>,
    interfaces: &[Instance<'a>],
) {
    let (assembly, name) = (&ty.module.assembly_name, names::text(|out| clr::full_name(out, ty.name())));
    out.key("stableId").string(&format!("{assembly}:{name}"));
    out.key("targetName").string(&name);
    out.optional("alias", package.and_then(|it| it.names.alias(ty.name())));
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
        out.key("baseType").map(|out| supertype(out, reflection, package, ty, &base));
    }
    if !interfaces.is_empty() {
        out.key("interfaces").list(|out| {
            interfaces
                .iter()
                .for_each(|interface| out.map(|out| supertype(out, reflection, package, ty, &interface.ty)));
        });
    }
    out.non_empty("typeParameters", &ty.parameter_names().collect::<Vec<_>>());
    semantics::of_type(out, ty.name(), package.and_then(|it| it.awaitables.get(&ty).copied()));
}

fn supertype<'a>(
    out: &mut Emitter,
    reflection: &Reflection<'a>,
    package: Option<&Package<'a>>,
    of: Type<'a>,
    ty: &Ty<'a>,
) {
    let name = names::text(|out| clr::plain(out, ty));
    let imported = ty
        .name()
        .or_else(|| Some(reflection.model.definition(ty)?.name()))
        .and_then(|name| package?.names.assembly(name));
    let assembly = imported.unwrap_or_else(|| reflection.assembly_of(ty, of.module).name());
    out.key("stableId").string(&format!("{assembly}:{name}"));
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
