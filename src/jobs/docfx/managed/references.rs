//! The entries under `references`. They are most of the output and come back on many pages, so each is rendered once.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::emit::Emitter;
use crate::describing::comments::Cref;
use crate::describing::names::{Extent, Found};
use crate::jobs::docfx::managed::links::{Link, Links};
use crate::jobs::docfx::managed::spelling::{Named, Spelling};
use crate::jobs::docfx::{Dialect, published};
use crate::reading::model::{Member, Module, Shape, Token, Ty, Type, TypeName};
use crate::working::pages::Plan;
use crate::working::pages::filter::Filter;

pub(super) struct Reference {
    pub(super) uid: Rc<str>,
    pub(super) rendered: Box<[u8]>,
    /// Its definition and its parent, which a page lists too.
    pub(super) related: [Option<Rc<Reference>>; 2],
    /// The last page that mentioned it, which mostly does so again and then need not look it up by its UID.
    pub(super) last_page: Cell<Option<usize>>,
}

/// The fields of a reference that do not follow from its name.
#[derive(Default)]
struct Head {
    uid: String,
    comment_id: Option<String>,
    parent: Option<Rc<Reference>>,
    definition: Option<Rc<Reference>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Use {
    /// As it is declared.
    Definition,
    Instance,
    Extension,
}

type MemberKey<'a> = (Use, Type<'a>, Token, Option<Box<[Ty<'a>]>>, Box<[Ty<'a>]>);

/// One thread's references, as seen from the pages of one assembly.
pub(super) struct References<'a> {
    plan: &'a Plan<'a>,
    links: Links<'a>,
    types: FxHashMap<Ty<'a>, Rc<Reference>>,
    members: FxHashMap<MemberKey<'a>, Rc<Reference>>,
    /// Namespaces and crefs, by comment ID.
    by_id: FxHashMap<Box<str>, Rc<Reference>>,
    /// The types that a module refers to, by UID.
    type_refs: FxHashMap<&'a Module, FxHashMap<String, TypeName<'a>>>,
    bytes: usize,
    /// An emitter that stands where a page's references go.
    template: Emitter,
    /// Each is spelled and rendered in these, and then kept in just its size.
    spellings: [Spelling; 2],
    buffer: Vec<u8>,
}

impl<'a> References<'a> {
    pub(super) fn new(plan: &'a Plan<'a>, home: Option<&'a Module>) -> Self {
        let mut page = Emitter::new(plan.context.options.format);
        let template = match plan.context.options.dialect {
            Dialect::Docfx => page.map(|page| page.key("references").list(|list| list.fragment())),
            Dialect::Spec => page.list(|list| list.fragment()),
        };
        let (types, members, by_id, type_refs, spellings, buffer) = Default::default();
        Self {
            plan,
            links: Links::new(plan, home),
            types,
            members,
            by_id,
            type_refs,
            bytes: 0,
            template,
            spellings,
            buffer,
        }
    }

    /// Starts afresh for another assembly, or when it holds much.
    pub(super) fn move_to(&mut self, home: Option<&'a Module>) {
        const WORTH_KEEPING: usize = 8 << 20;
        if self.links.home != home || self.bytes > WORTH_KEEPING {
            *self = Self::new(self.plan, home);
        }
    }

    pub(super) fn namespace(
        &mut self,
        filter: &Filter<'a>,
        name: &str,
        assembly: Option<&str>,
    ) -> Option<Rc<Reference>> {
        let uid = Some(self.plan.context.ids.namespace(name)).filter(|uid| !uid.is_empty())?;
        let comment_id = ["N:", uid].concat();
        // Its links depend on the assembly through which it is reached.
        let key = [&comment_id, " ", assembly.unwrap_or_default()].concat();
        if let Some(known) = self.by_id.get(key.as_str()) {
            return Some(Rc::clone(known));
        }
        let head = Head { uid: uid.to_owned(), comment_id: Some(comment_id), ..Head::default() };
        let reference = self.render(filter, head, Named::Namespace(name, assembly));
        Some(Rc::clone(self.by_id.entry(key.into()).or_insert(reference)))
    }

    pub(super) fn ty(&mut self, filter: &Filter<'a>, ty: &Ty<'a>) -> Rc<Reference> {
        if let Some(known) = self.types.get(ty) {
            return Rc::clone(known);
        }
        let ids = self.plan.context.ids;
        let mut head = Head { uid: ids.type_spec(ty), ..Head::default() };
        match ty.shape {
            Shape::Parameter { name, .. } => {
                head.comment_id = Some(format!("!:{name}"));
                head.definition = Some(self.render(
                    filter,
                    Head { uid: name.to_owned(), ..Head::default() },
                    Named::Text(Some(name)),
                ));
            }
            Shape::Named { name, .. } if name.is_stub() => {
                head.comment_id = Some(format!("!:{}", ids.ty(ty)));
                let is_instance = name.bare_name_and_arity().1 > 0 && !ty.arguments().is_empty();
                head.definition = is_instance.then(|| self.ty(filter, &Ty::named(name, false, Vec::new())));
            }
            Shape::Named { .. } | Shape::Primitive(_) | Shape::Native(_) => {
                let definition = self.plan.context.model.definition(ty);
                let name = definition.map(Type::name).or(ty.name());
                head.comment_id = Some(format!("T:{}", ids.ty(ty)));
                head.parent = self.namespace(
                    filter,
                    name.map_or("System", TypeName::namespace),
                    name.and_then(TypeName::assembly),
                );
                if let Some(name) = name.filter(|&name| !ty.arguments().is_empty() && ids.definition(name) != head.uid)
                {
                    head.definition = Some(
                        self.ty(filter, &definition.map_or_else(|| Ty::named(name, false, Vec::new()), Type::as_ty)),
                    );
                }
            }
            Shape::Dynamic => head.comment_id = Some("T:System.Object".to_owned()),
            _ => {}
        }
        let reference = self.render(filter, head, Named::Type(ty));
        Rc::clone(self.types.entry(ty.clone()).or_insert(reference))
    }

    /// A member that is inherited, overridden or implemented.
    pub(super) fn member(&mut self, filter: &Filter<'a>, member: &Arc<Member<'a>>) -> Rc<Reference> {
        self.member_as(filter, member, Use::Instance)
    }

    /// An extension method as a type calls it.
    pub(super) fn extension(&mut self, filter: &Filter<'a>, method: &Arc<Member<'a>>) -> Rc<Reference> {
        self.member_as(filter, method, Use::Extension)
    }

    fn member_as(&mut self, filter: &Filter<'a>, member: &Arc<Member<'a>>, used: Use) -> Rc<Reference> {
        let key = (
            used,
            member.owner,
            member.as_compiled().token,
            member.owner_arguments.clone(),
            member.type_arguments.clone(),
        );
        if let Some(known) = self.members.get(&key) {
            return Rc::clone(known);
        }
        let (ids, definition) = (self.plan.context.ids, member.definition());
        let (uid, commented) = match used {
            Use::Definition => (ids.member(member), member),
            Use::Instance => (ids.member_spec(member), member),
            Use::Extension => (ids.extension_spec(member), definition),
        };
        let mut head = Head { uid, comment_id: Some(ids.member_comment(commented)), ..Head::default() };
        head.parent = Some(self.ty(filter, &member.owner_ty()));
        if used != Use::Definition {
            head.definition =
                (head.uid != ids.member(definition)).then(|| self.member_as(filter, definition, Use::Definition));
        }
        let reference = self.render(filter, head, Named::Member(member, Extent::Signature));
        Rc::clone(self.members.entry(key).or_insert(reference))
    }

    /// What the overloads of a member share. It leads to this one.
    pub(super) fn overloads(&mut self, filter: &Filter<'a>, member: &Arc<Member<'a>>) -> Rc<Reference> {
        let id = self.plan.context.ids.overloads(member);
        let head = Head { uid: [&id, "*"].concat(), comment_id: Some(["Overload:", &id].concat()), ..Head::default() };
        self.render(filter, head, Named::Member(member, Extent::Overloads))
    }

    /// What a comment mentions.
    pub(super) fn cref(&mut self, filter: &Filter<'a>, cref: &Cref, home: &'a Module) -> Rc<Reference> {
        let comment_id = cref.comment_id();
        if let Some(known) = self.by_id.get(comment_id) {
            return Rc::clone(known);
        }
        let namespace = comment_id.strip_prefix("N:").and_then(|name| self.namespace(filter, name, None));
        let reference = namespace.unwrap_or_else(|| match filter.reader.find(home, comment_id) {
            Some(Found::Type(ty)) => self.ty(filter, &ty.as_ty()),
            Some(Found::Member(member)) if comment_id.starts_with("Overload:") => self.overloads(filter, &member),
            Some(Found::Member(member)) => self.member_as(filter, &member, Use::Definition),
            None if let Some(name) = self.named_by_signatures(home, comment_id) => {
                self.ty(filter, &Ty::named(name, false, Vec::new()))
            }
            None => {
                let head =
                    Head { uid: cref.uid().into_owned(), comment_id: Some(comment_id.to_owned()), ..Head::default() };
                self.render(filter, head, Named::Text(None))
            }
        });
        Rc::clone(self.by_id.entry(comment_id.into()).or_insert(reference))
    }

    /// A type that is not found still has a name if the module refers to it, and a page can mention it both ways.
    fn named_by_signatures(&mut self, home: &'a Module, comment_id: &str) -> Option<TypeName<'a>> {
        let (uid, ids) = (comment_id.strip_prefix("T:")?, self.plan.context.ids);
        let index = || TypeName::referenced_by(home).map(|name| (ids.definition(name), name)).collect();
        self.type_refs.entry(home).or_insert_with(index).get(uid).copied()
    }

    fn render(&mut self, filter: &Filter<'a>, head: Head, named: Named<'_, 'a>) -> Rc<Reference> {
        let context = self.plan.context;
        Spelling::spell(&mut self.spellings, named, &mut self.links, filter);
        let spellings = &self.spellings;
        let is_type_definition = matches!(named, Named::Type(ty) if ty.name().is_some()) && head.definition.is_none();
        let mut out = self.template.fragment_in(std::mem::take(&mut self.buffer));
        out.map(|out| match context.options.dialect {
            Dialect::Docfx => write(out, &head, spellings, is_type_definition),
            Dialect::Spec => {
                published::write_external(out, &head.uid, head.definition.as_ref().map(|d| &*d.uid), spellings)
            }
        });
        self.buffer = out.into_fragment();
        let rendered = self.buffer.as_slice().into();
        self.bytes += self.buffer.len();
        Rc::new(Reference {
            uid: head.uid.into(),
            rendered,
            related: [head.definition, head.parent],
            last_page: Cell::new(None),
        })
    }
}

/// A reference in docfx's dialect.
fn write(out: &mut Emitter, head: &Head, spellings: &[Spelling; 2], is_type_definition: bool) {
    let [csharp, visual_basic] = spellings;

    let links = || spellings.iter().flat_map(|spelling| &spelling.parts).filter_map(|(_, link)| link.as_deref());
    out.key("uid").string(&head.uid);
    out.optional("commentId", head.comment_id.as_ref());
    out.optional("parent", head.parent.as_ref().map(|parent| &*parent.uid));
    out.optional("definition", head.definition.as_ref().map(|definition| &*definition.uid));
    out.flag(
        "isExternal",
        head.definition.is_none()
            && (links().any(|link| !link.is_declared || head.comment_id.is_none()) || csharp.parts.is_empty()),
    );
    if csharp.parts.is_empty() {
        return;
    }
    out.optional("href", links().find_map(|link| link.target(is_type_definition)));
    out.key("name").string(&csharp.name);
    out.key("nameWithType").string(&csharp.with_type);
    out.key("fullName").string(&csharp.full);
    for (key, own, other) in [
        ("nameWithType.vb", &visual_basic.with_type, &csharp.with_type),
        ("fullName.vb", &visual_basic.full, &csharp.full),
        ("name.vb", &visual_basic.name, &csharp.name),
    ] {
        out.optional(key, Some(own).filter(|&own| own != other && !own.is_empty()));
    }
    for (key, spelling) in
        [("spec.csharp", csharp), ("spec.vb", visual_basic)].into_iter().filter(|(_, s)| s.parts.len() > 1)
    {
        out.key(key).list(|out| {
            for (range, link) in &spelling.parts {
                let (name, link) = (&spelling.name[range.clone()], link.as_deref());
                let write = |out: &mut Emitter| write_part(out, name, link, is_type_definition);
                match link.filter(|_| !is_type_definition) {
                    Some(link) => link.splice_part(out, name, write),
                    None => write(out),
                }
            }
        });
    }
}

fn write_part(out: &mut Emitter, name: &str, link: Option<&Link>, is_type_definition: bool) {
    out.map(|out| {
        out.optional("uid", link.map(|link| &link.uid));
        out.key("name").string(name);
        out.flag("isExternal", link.is_some_and(|link| !link.is_declared));
        out.optional("href", link.and_then(|link| link.target(is_type_definition)));
    });
}
