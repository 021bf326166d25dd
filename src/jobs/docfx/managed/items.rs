//! The items of namespaces, types and members.

use std::sync::Arc;

use super::head::Head;
use super::index::kind_name;
use super::writer::PageWriter;
use super::{attributes, source};
use crate::Result;
use crate::base::emit::Emitter;
use crate::describing::comments::Subject;
use crate::describing::names::{Extent, Language, csharp_keyword};
use crate::jobs::docfx::{Dialect, EnumOrder};
use crate::reading::model::{Member, MemberKind, Traits, TypeKind};
use crate::working::pages::TypePage;
use crate::working::pages::contents::{self, Child};
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::type_parameter_names;
use crate::working::pages::source::SourceFinder;
use crate::working::pages::titles::{MemberNames, Names, namespace_names, type_names};

impl<'a> PageWriter<'a> {
    pub(super) fn namespace_item(&mut self, out: &mut Emitter, page: &NamespacePage<'a>) {
        let plan = self.plan;
        let (types, namespaces) =
            (&plan.pages[page.types.clone()], page.namespaces.iter().map(|&index| &plan.namespaces[index]));
        let mut children: Vec<_> =
            types.iter().map(|ty| ty.uid.as_str()).chain(namespaces.clone().map(|child| child.uid)).collect();
        children.sort_unstable();
        let comment_id = (!types.is_empty() && !page.name.is_empty()).then(|| format!("N:{}", page.uid));
        let names = namespace_names(page.name);
        self.head(
            out,
            &Head {
                uid: page.uid,
                comment_id: comment_id.as_deref(),
                parent: page.parent.map(|parent| plan.namespaces[parent].uid),
                children: Some(&children),
                kind: "Namespace",
                file: &page.file,
                names: &names,
                keyword: None,
                is_explicit: false,
                is_extension: false,
            },
        );
        // docfx names only the first that it reads, which on most systems is the first by file name.
        let modules = types.iter().flat_map(|ty| ty.listed.definitions()).map(|ty| ty.module);
        let first = modules.min_by_key(|module| {
            module.assembly_name.bytes().chain(*b".dll").map(|b| b.to_ascii_lowercase()).collect::<Vec<_>>()
        });
        out.non_empty("assemblies", first.and_then(|module| plan.context.builds.assembly_name(module)).as_slice());
        self.namespace_prose(out, page);
        for namespace in namespaces {
            self.mention_namespace(namespace.name, None);
        }
        for ty in types {
            self.mention(&ty.listed.ty.as_ty());
        }
        if self.dialect() == Dialect::Spec {
            self.mentions.exclude(page.uid);
        }
    }

    pub(super) fn type_items(&mut self, out: &mut Emitter, page: &TypePage<'a>, children: &[Child<'a>]) -> Result<()> {
        let sources = SourceFinder::new(self.plan.context, page.listed.ty);
        if self.dialect() == Dialect::Spec {
            children.iter().map(|child| &child.uid).chain([&page.uid]).for_each(|uid| self.mentions.exclude(uid));
        }
        out.map(|out| self.type_item(out, page, children, &sources))?;
        let mut names = MemberNames::new(self.plan.context);
        for child in children {
            out.map(|out| self.member_item(out, page, child, names.of(&child.member, Extent::Signature), &sources));
        }
        Ok(())
    }

    fn type_item(
        &mut self,
        out: &mut Emitter,
        page: &TypePage<'a>,
        children: &[Child<'a>],
        sources: &SourceFinder<'a>,
    ) -> Result<()> {
        let (plan, ty, kind) = (self.plan, page.listed.ty, page.listed.ty.kind());
        let mut child_uids: Vec<_> = children.iter().map(|child| child.uid.as_str()).collect();
        if kind != TypeKind::Enum || plan.context.options.enum_sort_order == EnumOrder::Alphabetic {
            child_uids.sort_unstable();
        }
        let names = type_names(plan.context, ty);
        self.head(
            out,
            &Head {
                uid: &page.uid,
                comment_id: Some(&format!("T:{}", page.uid)),
                parent: Some(plan.context.ids.namespace(ty.namespace())),
                children: Some(&child_uids),
                kind: kind_name(kind),
                file: &page.file,
                names: &names,
                keyword: csharp_keyword(&ty.as_ty()),
                is_explicit: false,
                is_extension: false,
            },
        );
        source::write(out, sources, None);
        self.mention_namespace(ty.namespace(), Some(&ty.module.assembly_name));
        let documentation = self.prose(out, ty, &Subject::of(ty));

        let supertypes = self.filter.reader.hierarchy.supertypes(ty)?;
        let header = self.filter.header(ty, &supertypes);
        let declarations = self.declarations(ty, |declarer, out| declarer.ty(out, &header));
        let members = self.filter.reader.hierarchy.members(ty);
        let invoke = members.all.iter().find(|member| kind == TypeKind::Delegate && member.name == "Invoke");
        let type_parameters: Vec<_> = ty.parameter_names().skip(ty.inherited_arity()).collect();
        self.syntax(out, &declarations, invoke.map(|invoke| &**invoke), &type_parameters, &documentation);
        self.links_in_comment(out, ty.module, &documentation);

        let mut bases: Vec<_> = supertypes
            .bases
            .iter()
            .filter(|_| kind == TypeKind::Class && !header.is_module)
            .map(|base| self.mention(&base.ty.as_ancestor()))
            .collect();
        if self.dialect() == Dialect::Docfx {
            bases.reverse();
        }
        out.non_empty("inheritance", &bases);
        let mut derived: Vec<_> = page.derived.iter().map(|&index| &plan.pages[index].uid).collect();
        derived.sort_unstable();
        out.non_empty("derivedClasses", &derived);
        if matches!(kind, TypeKind::Class | TypeKind::Struct) {
            out.non_empty(
                "implements",
                &header.interfaces.iter().map(|interface| self.mention(interface)).collect::<Vec<_>>(),
            );
        }
        let key = |member: &Member| hiding_key(plan.context.ids.member_spec(member));
        let inherited = contents::inherited_members(&self.filter, ty, children, &supertypes, key)?;
        self.member_list(out, "inheritedMembers", &inherited);
        let methods = plan.extension_methods(&self.filter, ty)?;
        let mut uids: Vec<_> =
            methods.iter().map(|method| self.mentions.add(self.references.extension(&self.filter, method))).collect();
        uids.sort_unstable();
        out.non_empty("extensionMethods", &uids);
        attributes::write(out, &self.filter, &header.attributes);
        self.visual_basic_names(out, &names);
        Ok(())
    }

    fn member_item(
        &mut self,
        out: &mut Emitter,
        page: &TypePage<'a>,
        child: &Child<'a>,
        names: &Names,
        sources: &SourceFinder<'a>,
    ) {
        // A member of an `extension` block is an item as the static method that implements it, but for its kind and result.
        let (member, compiled) = (&child.member, child.member.as_compiled());
        self.head(
            out,
            &Head {
                uid: &child.uid,
                comment_id: Some(&child.comment_id(self.plan.context.ids)),
                parent: Some(&page.uid),
                children: None,
                kind: match member.kind {
                    MemberKind::Constructor => "Constructor",
                    MemberKind::Operator | MemberKind::Conversion => "Operator",
                    MemberKind::Method | MemberKind::Finalizer => "Method",
                    MemberKind::Field => "Field",
                    MemberKind::Property => "Property",
                    MemberKind::Event => "Event",
                },
                file: &page.file,
                names,
                keyword: None,
                is_explicit: member.explicit_interface().is_some(),
                is_extension: compiled.is(Traits::EXTENSION),
            },
        );
        source::write(out, sources, Some(member));
        let documentation = self.prose(out, member.owner, &Subject::Member(Arc::clone(member)));
        let shown = self.plan.context.docfx_style(Language::CSharp, member.owner).form_of(member);
        let attributes = self.filter.attributes(member.owner, Some(shown.token));
        let declarations = self.declarations(member.owner, |declarer, out| declarer.member(out, member, &attributes));
        self.syntax(out, &declarations, Some(member), &type_parameter_names(member), &documentation);

        if let Some(overridden) = &child.relations.overridden {
            out.key("overridden").string(&self.mentions.add(self.references.member(&self.filter, overridden)));
        }
        if self.dialect() == Dialect::Docfx && contents::has_overloads(member) {
            let render = || self.mentions.add(self.references.overloads(&self.filter, member));
            out.key("overload").string(self.overloads.entry(compiled.name).or_insert_with(render));
        }
        self.links_in_comment(out, member.owner.module, &documentation);
        self.member_list(out, "implements", &child.relations.implemented);
        attributes::write(out, &self.filter, &attributes);
        self.visual_basic_names(out, names);
    }

    fn member_list(&mut self, out: &mut Emitter, key: &'static str, members: &[Arc<Member<'a>>]) {
        if !members.is_empty() {
            out.key(key)
                .strings(members.iter().map(|member| self.mentions.add(self.references.member(&self.filter, member))));
        }
    }
}

/// A spec ID without its leading names. As in docfx, a comma or bracket in the type's arguments ends those early, so a
/// member of such a type stays listed though it is overridden.
fn hiding_key(mut spec_id: String) -> String {
    let is_in_name = |b: u8| b.is_ascii_alphanumeric() || matches!(b, b'_' | b'{' | b'}' | b'`' | b'.' | 0x80..);
    let names = &spec_id[..spec_id.bytes().position(|byte| !is_in_name(byte)).unwrap_or(spec_id.len())];
    spec_id.drain(..names.rfind('.').map_or(0, |dot| dot + 1));
    spec_id
}
