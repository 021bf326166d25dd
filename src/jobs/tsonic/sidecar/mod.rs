//! A namespace's `metadata.json`, and the entry of each type in it.

mod members;

use rustc_hash::FxHashSet;

use super::options::Options;
use super::{keys, naming, written_size};
use crate::Result;
use crate::base::emit::{Emitter, Format};
use crate::base::output::Draft;
use crate::describing::names::{self, clr, uid};
use crate::reading::model::{Listed, Member, Model, Namespace, Primitive, Shape, Traits, Ty, Type, TypeKind};
use members::MemberWriter;

/// Returns the number of members.
pub(super) fn render(draft: &mut Draft, model: &Model, namespace: &Namespace, options: &Options) -> Result<usize> {
    let mut types: Vec<_> = naming::type_names(&namespace.types, options).into_iter().zip(&namespace.types).collect();
    types.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    let write_run = |out: &mut Emitter, run: &[(String, &Listed)]| {
        Ok(run
            .iter()
            .map(|(name, listed)| out.text_key(name).map(|out| entry(out, model, name, listed, options)))
            .sum())
    };
    draft.document(Emitter::new(Format::Json), |draft, out| {
        out.key("namespace").string(namespace.name);
        out.key("sourceAssemblies").strings(namespace.assemblies());
        out.key("types").map(|out| draft.fill(out, &types, |(_, listed)| written_size(listed), || write_run))
    })
}

/// Returns the number of members.
fn entry(out: &mut Emitter, model: &Model, name: &str, listed: &Listed, options: &Options) -> usize {
    let (ty, kind) = (listed.ty, listed.ty.kind());
    out.key("clrName").string(&names::text(|out| clr::nested_name(out, ty.name())));
    out.key("tsEmitName").string(name);
    out.key("fullName").string(&names::text(|out| clr::full_name(out, ty.name())));
    let uid = uid::type_uid(ty.name());
    out.key("uid").string(&uid);
    out.key("kind").string(match kind {
        TypeKind::Class => "class",
        TypeKind::Struct => "struct",
        TypeKind::Interface => "interface",
        TypeKind::Enum => "enum",
        TypeKind::Delegate => "delegate",
    });
    out.key("accessibility").string(members::accessibility(ty.access()));
    out.key("isAbstract").bool(ty.is_abstract());
    out.key("isSealed").bool(ty.is_sealed() || ty.is_static());
    out.key("isStatic").bool(ty.is_static());
    out.key("isValueType").bool(ty.is_value_type());
    out.non_empty("genericParameters", &ty.parameter_names().collect::<Vec<_>>());
    supertypes(out, model, ty);

    let members = listed.members(|member| model.lists(member.access));
    let mut writer = MemberWriter::new(model, &uid);
    out.key("members").map(|out| {
        let names = naming::member_names(kind, &members, options);
        for ((member, key), name) in members.iter().zip(keys::keys(&members)).zip(names) {
            out.text_key(&key).map(|out| writer.entry(out, member, &name));
        }
    });
    out.key("intentionalOmissions").map(|out| omissions(out, &mut writer, ty, &members));
    members.len()
}

fn supertypes(out: &mut Emitter, model: &Model, ty: Type) {
    let plain = |ty: &Ty| names::text(|out| clr::plain(out, ty));
    let constructed = |ty: &Ty| names::text(|out| clr::constructed(out, ty));
    match ty.base().filter(|base| base.primitive() != Some(Primitive::Object) && !base.is("System", "ValueType")) {
        Some(base) => {
            out.key("baseType").string(&plain(&base));
            out.optional("constructedBaseType", (!base.arguments().is_empty()).then(|| constructed(&base)));
        }
        None => out.key("baseType").null(),
    }
    let interfaces: Vec<_> =
        ty.interfaces().map(|(interface, _)| interface).filter(|i| model.lists_mentioned(i)).collect();
    let mut seen = FxHashSet::default();
    out.key("interfaces").strings(interfaces.iter().map(plain).filter(|name| seen.insert(name.clone())));
    if interfaces.iter().any(|interface| !interface.arguments().is_empty()) {
        out.key("constructedInterfaces").strings(interfaces.iter().map(constructed));
    }
}

/// What a `.d.ts` file cannot declare.
fn omissions(out: &mut Emitter, writer: &mut MemberWriter, ty: Type, members: &[Member]) {
    let mut list = |key, reason, type_parameters: &[Ty], is_omitted: &dyn Fn(&Member) -> bool| {
        out.key(key).list(|out| {
            for member in members.iter().filter(|member| is_omitted(member)) {
                out.map(|out| {
                    out.key("signature").string(&keys::signature(member, type_parameters));
                    out.key("reason").string(reason);
                    writer.uid(out, member);
                });
            }
        });
    };
    list("indexers", "TypeScript has no indexers with parameters of any type", &[], &|member| member.is_indexer());

    let is_of_type = |ty: &Ty| matches!(ty.shape, Shape::Parameter { scope: Some(_), .. });
    let is_generic = ty.total_arity() > 0;
    let is_generic_static = |member: &Member| {
        is_generic
            && member.is(Traits::STATIC)
            && !member.is(Traits::CONST)
            && member.types().any(|ty| ty.contains(&is_of_type))
    };
    let reason = "TypeScript forbids a static member to use a type parameter of its class (TS2302)";
    list("genericStaticMembers", reason, ty.as_ty().arguments(), &is_generic_static);
}
