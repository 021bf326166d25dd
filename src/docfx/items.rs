//! Writes pages: a type with its members, or a namespace, and then what they refer to.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::filter::Filter;
use super::namespaces::NamespacePage;
use super::page::{self, Child};
use super::references::{Mentions, References};
use super::site::{PageId, Site, TypePage};
use super::source::SourceFinder;
use super::{Dialect, EnumOrder, MemberLayout, attributes, index, published};
use crate::Result;
use crate::comments::{Cref, Documentation, Flavor, Link, Subject};
use crate::emit::Emitter;
use crate::model::{Member, MemberKind, Module, Shape, Traits, Ty, Type, TypeKind};
use crate::names::{self, Declarer, Extent, Language, Qualifier, Style, csharp_keyword};
use crate::output::Folder;

/// What the index needs of a page that has been written.
pub(super) struct Written {
    pub(super) job: PageId,
    pub(super) member_count: usize,
    pub(super) manifest: Vec<u8>,
    pub(super) broken_crefs: Vec<String>,
    pub(super) code_sources: Vec<String>,
}

/// One thread's writer.
pub(super) struct PageWriter<'a> {
    site: &'a Site<'a>,
    filter: Filter<'a>,
    references: References<'a>,
    mentions: Mentions,
    /// The UID that the overloads of each name on the page share.
    overloads: FxHashMap<&'a str, Rc<str>>,
    broken_crefs: Vec<String>,
    code_sources: Vec<String>,
    buffer: Vec<u8>,
}

/// What every item begins with.
struct Head<'h> {
    uid: &'h str,
    comment_id: Option<&'h str>,
    parent: Option<&'h str>,
    children: Option<&'h [&'h str]>,
    kind: &'static str,
    file: &'h str,
    names: &'h Names,
    /// C#'s word for a type, which is one more alias.
    keyword: Option<&'static str>,
    is_explicit: bool,
    is_extension: bool,
}

/// `name`, `nameWithType` and `fullName`, in C# and then in Visual Basic.
pub(super) type Names = [[String; 3]; 2];

pub(super) fn type_names(site: &Site, ty: Type) -> Names {
    let ty = ty.as_ty();
    spell(site, [Qualifier::Types, Qualifier::Types, Qualifier::Namespace], |out, style| style.ty(out, &ty))
}

pub(super) fn member_names(site: &Site, member: &Member, extent: Extent) -> Names {
    spell(site, [Qualifier::None, Qualifier::Types, Qualifier::Namespace], |out, style| {
        style.member(out, member, extent)
    })
}

fn spell(site: &Site, qualifiers: [Qualifier; 3], write: impl Fn(&mut String, Style)) -> Names {
    [Language::CSharp, Language::VisualBasic].map(|language| {
        qualifiers
            .map(|qualifier| names::text(|out| write(out, site.context.name_style(language).qualified(qualifier))))
    })
}

pub(super) fn kind_name(kind: TypeKind) -> &'static str {
    match kind {
        TypeKind::Class => "Class",
        TypeKind::Struct => "Struct",
        TypeKind::Interface => "Interface",
        TypeKind::Enum => "Enum",
        TypeKind::Delegate => "Delegate",
    }
}

impl<'a> PageWriter<'a> {
    pub(super) fn new(site: &'a Site<'a>) -> Self {
        Self {
            site,
            filter: Filter::new(site.context),
            references: References::new(site, None),
            mentions: Mentions::default(),
            overloads: FxHashMap::default(),
            broken_crefs: Vec::new(),
            code_sources: Vec::new(),
            buffer: Vec::new(),
        }
    }

    pub(super) fn write(&mut self, job: PageId, folder: &Folder) -> Result<Written> {
        self.filter.reader.trim();
        self.overloads.clear();
        let site = self.site;
        let (uid, file, children) = match job {
            PageId::Namespace(index) => {
                let page = &site.namespaces[index];
                self.references.move_to(None);
                self.document(|writer, out| Ok(out.map(|out| writer.namespace_item(out, page))))?;
                (page.uid, &page.file, Vec::new())
            }
            PageId::Type(index) => {
                let page = &site.pages[index];
                self.references.move_to(Some(page.listed.ty.module));
                let children = page::children(&self.filter, &page.listed)?;
                self.document(|writer, out| writer.type_items(out, page, &children))?;
                (page.uid.as_str(), &page.file, children)
            }
        };
        folder.write(file, &self.buffer)?;

        let is_listed = matches!(job, PageId::Namespace(_)) || site.namespace_file(uid).is_none();
        let mut uids: Vec<_> =
            children.iter().map(|child| child.uid.as_str()).chain(is_listed.then_some(uid)).collect();
        uids.sort_unstable();
        uids.dedup();
        let mut manifest = index::manifest_fragment();
        uids.iter().for_each(|uid| manifest.text_key(uid).string(file));
        Ok(Written {
            job,
            member_count: children.len(),
            manifest: manifest.into_fragment(),
            broken_crefs: std::mem::take(&mut self.broken_crefs),
            code_sources: std::mem::take(&mut self.code_sources),
        })
    }

    /// Leaves the file's bytes in `buffer`.
    fn document(&mut self, items: impl FnOnce(&mut Self, &mut Emitter) -> Result<()>) -> Result<()> {
        let options = self.site.context.options;
        let mut out = Emitter::reusing(options.format, std::mem::take(&mut self.buffer));
        match options.dialect {
            Dialect::Spec => out.list(|out| items(self, out).map(|()| self.mentions.drain_into(out)))?,
            Dialect::Docfx => {
                out.mime("ManagedReference");
                out.map(|out| {
                    out.key("items").list(|out| items(self, out))?;
                    out.key("references").list(|out| self.mentions.drain_into(out));
                    out.flag("shouldSkipMarkup", options.should_skip_markup);
                    out.optional(
                        "memberLayout",
                        (options.member_layout == MemberLayout::SeparatePages).then_some("SeparatePages"),
                    );
                    Result::<()>::Ok(())
                })?;
            }
        }
        self.buffer = out.finish();
        Ok(())
    }

    fn dialect(&self) -> Dialect {
        self.site.context.options.dialect
    }

    fn namespace_item(&mut self, out: &mut Emitter, page: &NamespacePage<'a>) {
        let site = self.site;
        let (types, namespaces) =
            (&site.pages[page.types.clone()], page.namespaces.iter().map(|&index| &site.namespaces[index]));
        let mut children: Vec<_> =
            types.iter().map(|ty| ty.uid.as_str()).chain(namespaces.clone().map(|child| child.uid)).collect();
        children.sort_unstable();
        let comment_id = (!types.is_empty() && !page.name.is_empty()).then(|| format!("N:{}", page.uid));
        let names = [(); 2].map(|()| [(); 3].map(|()| page.name.to_owned()));
        self.head(
            out,
            &Head {
                uid: page.uid,
                comment_id: comment_id.as_deref(),
                parent: page.parent.map(|parent| site.namespaces[parent].uid),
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
        out.non_empty("assemblies", first.map(|module| &module.assembly_name).as_slice());
        out.optional("summary", site.context.library.namespace_summary(page.name));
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

    fn type_items(&mut self, out: &mut Emitter, page: &TypePage<'a>, children: &[Child<'a>]) -> Result<()> {
        let sources = SourceFinder::new(self.site.context, page.listed.ty);
        if self.dialect() == Dialect::Spec {
            children.iter().map(|child| &child.uid).chain([&page.uid]).for_each(|uid| self.mentions.exclude(uid));
        }
        out.map(|out| self.type_item(out, page, children, &sources))?;
        children.iter().for_each(|child| out.map(|out| self.member_item(out, page, child, &sources)));
        Ok(())
    }

    fn type_item(
        &mut self,
        out: &mut Emitter,
        page: &TypePage<'a>,
        children: &[Child<'a>],
        sources: &SourceFinder<'a>,
    ) -> Result<()> {
        let (site, ty, kind) = (self.site, page.listed.ty, page.listed.ty.kind());
        let mut child_uids: Vec<_> = children.iter().map(|child| child.uid.as_str()).collect();
        if kind != TypeKind::Enum || site.context.options.enum_sort_order == EnumOrder::Alphabetic {
            child_uids.sort_unstable();
        }
        let names = type_names(site, ty);
        self.head(
            out,
            &Head {
                uid: &page.uid,
                comment_id: Some(&format!("T:{}", page.uid)),
                parent: Some(site.context.ids.namespace(ty.namespace())),
                children: Some(&child_uids),
                kind: kind_name(kind),
                file: &page.file,
                names: &names,
                keyword: csharp_keyword(&ty.as_ty()),
                is_explicit: false,
                is_extension: false,
            },
        );
        sources.write(out, None);
        self.mention_namespace(ty.namespace(), Some(&ty.module.assembly_name));
        let documentation = self.prose(out, ty, &Subject::of(ty));

        let supertypes = self.filter.reader.hierarchy.supertypes(ty)?;
        let interfaces: Vec<_> =
            supertypes.interfaces.iter().map(|interface| &interface.ty).filter(|ty| self.filter.shows(ty)).collect();
        let attributes = self.filter.attributes(ty, Some(ty.token()));
        let base = supertypes.bases.first().map(|base| &base.ty);
        let declarations = self.declarations(|declarer, out| declarer.ty(out, ty, &attributes, base, &interfaces));
        let members = self.filter.reader.hierarchy.members(ty);
        let invoke = members.all.iter().find(|member| kind == TypeKind::Delegate && member.name == "Invoke");
        let type_parameters: Vec<_> = ty.parameter_names().skip(ty.inherited_arity()).collect();
        self.syntax(out, &declarations, invoke.map(|invoke| &**invoke), &type_parameters, &documentation);
        self.links_in_comment(out, ty.module, &documentation);

        let mut bases: Vec<_> =
            supertypes.bases.iter().filter(|_| kind == TypeKind::Class).map(|base| self.mention(&base.ty)).collect();
        if self.dialect() == Dialect::Docfx {
            bases.reverse();
        }
        out.non_empty("inheritance", &bases);
        let mut derived: Vec<_> = page.derived.iter().map(|&index| &site.pages[index].uid).collect();
        derived.sort_unstable();
        out.non_empty("derivedClasses", &derived);
        if matches!(kind, TypeKind::Class | TypeKind::Struct) {
            out.non_empty(
                "implements",
                &interfaces.iter().map(|interface| self.mention(interface)).collect::<Vec<_>>(),
            );
        }
        let inherited = page::inherited_members(&self.filter, ty, children, &supertypes)?;
        self.member_list(out, "inheritedMembers", &inherited);
        if !ty.is_static() {
            let methods = site.extensions.callable_on(ty, &self.filter.reader.hierarchy)?;
            let mut uids: Vec<_> = methods
                .iter()
                .map(|method| self.mentions.add(self.references.extension(&self.filter, method)))
                .collect();
            uids.sort_unstable();
            out.non_empty("extensionMethods", &uids);
        }
        attributes::write(out, &self.filter, &attributes);
        self.visual_basic_names(out, &names);
        Ok(())
    }

    fn member_item(&mut self, out: &mut Emitter, page: &TypePage<'a>, child: &Child<'a>, sources: &SourceFinder<'a>) {
        let member = &child.member;
        let names = member_names(self.site, member, Extent::Signature);
        self.head(
            out,
            &Head {
                uid: &child.uid,
                comment_id: Some(&self.site.context.ids.member_comment(member)),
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
                names: &names,
                keyword: None,
                is_explicit: member.explicit_interface().is_some(),
                is_extension: member.is(Traits::EXTENSION),
            },
        );
        sources.write(out, Some(member));
        let documentation = self.prose(out, member.owner, &Subject::Member(Arc::clone(member)));
        let attributes = self.filter.attributes(member.owner, Some(member.token));
        let declarations = self.declarations(|declarer, out| declarer.member(out, member, &attributes));
        let parameter_name = |ty: &Ty<'a>| if let Shape::Parameter { name, .. } = ty.shape { Some(name) } else { None };
        let type_parameters: Vec<_> = member.type_arguments.iter().filter_map(parameter_name).collect();
        self.syntax(out, &declarations, Some(member), &type_parameters, &documentation);

        if let Some(overridden) = &child.relations.overridden {
            out.key("overridden").string(&self.mentions.add(self.references.member(&self.filter, overridden)));
        }
        if self.dialect() == Dialect::Docfx && !matches!(member.kind, MemberKind::Field | MemberKind::Event) {
            let render = || self.mentions.add(self.references.overloads(&self.filter, member));
            out.key("overload").string(self.overloads.entry(member.name).or_insert_with(render));
        }
        self.links_in_comment(out, member.owner.module, &documentation);
        self.member_list(out, "implements", &child.relations.implemented);
        attributes::write(out, &self.filter, &attributes);
        self.visual_basic_names(out, &names);
    }

    fn head(&self, out: &mut Emitter, head: &Head) {
        let id = head.parent.and_then(|parent| head.uid.strip_prefix(parent)?.strip_prefix('.')).unwrap_or(head.uid);
        let [[name, with_type, full], [vb_name, _, vb_full]] = head.names;
        out.key("uid").string(head.uid);
        out.optional("commentId", head.comment_id);
        out.key("id").string(id);
        out.flag("isEii", head.is_explicit);
        out.flag("isExtensionMethod", head.is_extension);
        out.optional("parent", head.parent);
        if let Some(children) = head.children {
            out.key("children").strings(children);
        }
        if self.dialect() == Dialect::Spec {
            published::write_aliases(out, id, head.keyword);
            published::write_names(out, [[name, full], [vb_name, vb_full]]);
            out.key("url").string(head.file);
        } else {
            out.key("langs").list(|out| ["csharp", "vb"].into_iter().for_each(|language| out.word(language)));
            out.key("name").string(name);
            // A namespace that only joins others has no more names.
            if head.comment_id.is_some() || name.is_empty() {
                out.key("nameWithType").string(with_type);
                out.key("fullName").string(full);
            }
        }
        out.key("type").word(head.kind);
    }

    fn visual_basic_names(&self, out: &mut Emitter, [csharp, visual_basic]: &Names) {
        for (key, at) in [("nameWithType.vb", 1), ("fullName.vb", 2), ("name.vb", 0)] {
            out.optional(
                key,
                Some(&visual_basic[at]).filter(|&name| *name != csharp[at] && self.dialect() == Dialect::Docfx),
            );
        }
    }

    /// Writes where the item is, and the sections of its comment that stand on their own.
    fn prose(&mut self, out: &mut Emitter, owner: Type<'a>, subject: &Subject<'a>) -> Documentation {
        let context = self.site.context;
        out.key("assemblies").strings([&owner.module.assembly_name]);
        out.key("namespace").string(context.ids.namespace(owner.namespace()));
        let flavor = if context.options.should_skip_markup { Flavor::Html } else { Flavor::Markdown };
        let Some(mut documentation) = self.filter.reader.documentation(subject, flavor) else {
            return Documentation::default();
        };
        out.optional("summary", documentation.summary.as_ref());
        out.optional("remarks", documentation.remarks.as_ref());
        out.key("example").strings(&documentation.examples);
        for cref in &documentation.crefs {
            self.mention_cref(cref, owner.module);
        }
        let located =
            |cref: String| format!("{} (on {})", cref.trim_start_matches("!:"), &subject.comment_id()["T:".len()..]);
        self.broken_crefs.extend(documentation.broken_crefs.drain(..).map(located));
        self.code_sources.append(&mut documentation.code_sources);
        documentation
    }

    fn links_in_comment(&mut self, out: &mut Emitter, home: &'a Module, documentation: &Documentation) {
        let mut write_cref = |out: &mut Emitter, key, cref: &Cref| {
            out.key(key).string(&self.mention_cref(cref, home));
            out.key("commentId").string(cref.comment_id());
        };
        out.maps("exceptions", &documentation.exceptions, |out, exception| {
            write_cref(out, "type", &exception.cref);
            out.key("description").string(&exception.description);
        });
        out.maps("seealso", &documentation.see_alsos, |out, see_also| {
            match &see_also.link {
                Link::Cref(cref) => write_cref(out, "linkId", cref),
                Link::Href(url) => {
                    out.key("linkType").word("HRef");
                    out.key("linkId").string(url);
                }
            }
            out.optional("altText", see_also.alt_text.as_ref());
        });
    }

    fn declarations(&self, write: impl Fn(&Declarer<'_, 'a>, &mut String)) -> [String; 2] {
        let declarer =
            |language| Declarer::new(&self.filter.reader.hierarchy, self.site.context.declaration_style(language));
        [Language::CSharp, Language::VisualBasic].map(|language| names::text(|out| write(&declarer(language), out)))
    }

    /// `signature` is the member itself, or a delegate's `Invoke`.
    fn syntax(
        &mut self,
        out: &mut Emitter,
        [csharp, visual_basic]: &[String; 2],
        signature: Option<&Member<'a>>,
        type_parameters: &[&str],
        documentation: &Documentation,
    ) {
        let is_published = self.dialect() == Dialect::Spec;
        out.key("syntax").map(|out| {
            out.key("content").string(csharp);
            out.optional("content.csharp", is_published.then_some(csharp));
            if let Some(member) =
                signature.filter(|member| !member.parameters.is_empty() || member.kind == MemberKind::Property)
            {
                out.key("parameters").list(|out| {
                    for parameter in &member.parameters {
                        out.map(|out| {
                            out.key("id").string(parameter.name());
                            self.parameter(out, member, parameter, documentation.parameter(parameter.name()));
                        });
                    }
                });
            }
            out.maps("typeParameters", type_parameters, |out, name| {
                out.key("id").string(name);
                out.optional("description", documentation.type_parameter(name));
            });
            if let Some(member) = signature.filter(|member| !member.result.ty.is_void()) {
                out.key("return")
                    .map(|out| self.parameter(out, member, &member.result, documentation.returns.as_deref()));
            }
            out.optional("content.vb", Some(visual_basic).filter(|&own| own != csharp || is_published));
        });
    }

    fn parameter(
        &mut self,
        out: &mut Emitter,
        of: &Member<'a>,
        parameter: &crate::model::Parameter<'a>,
        description: Option<&str>,
    ) {
        out.key("type").string(&self.mention(&parameter.ty));
        out.optional("description", description);
        if of.kind.is_method() {
            attributes::write(out, &self.filter, &self.filter.attributes(of.owner, parameter.token));
        }
    }

    fn member_list(&mut self, out: &mut Emitter, key: &'static str, members: &[Arc<Member<'a>>]) {
        if !members.is_empty() {
            out.key(key)
                .strings(members.iter().map(|member| self.mentions.add(self.references.member(&self.filter, member))));
        }
    }

    fn mention(&mut self, ty: &Ty<'a>) -> Rc<str> {
        self.mentions.add(self.references.ty(&self.filter, ty))
    }

    fn mention_namespace(&mut self, name: &str, assembly: Option<&str>) {
        if let Some(reference) = self.references.namespace(&self.filter, name, assembly) {
            self.mentions.add(reference);
        }
    }

    fn mention_cref(&mut self, cref: &Cref, home: &'a Module) -> Rc<str> {
        self.mentions.add(self.references.cref(&self.filter, cref, home))
    }
}
