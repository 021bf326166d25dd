//! Where each part of a reference's name leads.
//!
//! docfx gives a link to a page of the site only within one assembly, and leaves the others to `docfx build`, which
//! finds them by UID. Where it could link to the site or to Microsoft Learn, the first assembly that it happens to read
//! decides. Here that is always the assembly of the page being written.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::emit::Emitter;
use crate::describing::names::Target;
use crate::jobs::docfx::{Dialect, MemberLayout};
use crate::reading::model::{Member, Module, Token, Ty, Type, TypeKind, TypeName};
use crate::working::pages::anchors::{self, html_page};
use crate::working::pages::filter::Filter;
use crate::working::pages::{Plan, learn};

/// Each word with what was rendered for it.
type Parts = Vec<(String, Vec<u8>)>;

#[derive(Default)]
pub(crate) struct Link {
    pub(crate) uid: String,
    pub(crate) href: Option<String>,
    /// Its page in the site, for a type of another assembly than the one being written.
    pub(crate) page: Option<String>,
    /// Whether it is declared in the source of the inputs. docfx calls all else external.
    pub(crate) is_declared: bool,
    /// A type is a part of thousands of names, so that is rendered once for each word that it goes by. Other links have none.
    parts: Option<RefCell<Parts>>,
}

impl Link {
    /// Adds what `write` writes for the part of a name that leads here, which must always be the same for one `word`.
    pub(super) fn splice_part(&self, list: &mut Emitter, word: &str, write: impl FnOnce(&mut Emitter)) {
        let Some(mut parts) = self.parts.as_ref().map(RefCell::borrow_mut) else { return write(list) };
        let at = parts.iter().position(|(own, _)| own == word).unwrap_or_else(|| {
            let mut part = list.fragment_in(Vec::with_capacity(256));
            write(&mut part);
            parts.push((word.to_owned(), part.into_fragment()));
            parts.len() - 1
        });
        list.splice(&parts[at].1);
    }

    /// A type's own reference always leads to its page, since in docfx the type's assembly writes that reference too.
    pub(crate) fn target(&self, in_type_definition: bool) -> Option<&String> {
        self.href.as_ref().or(self.page.as_ref().filter(|_| in_type_definition))
    }
}

/// The links from the pages of one assembly.
pub(crate) struct Links<'a> {
    plan: &'a Plan<'a>,
    pub(crate) home: Option<&'a Module>,
    types: FxHashMap<TypeName<'a>, Rc<Link>>,
    generic_members: FxHashMap<(Type<'a>, Token), Option<String>>,
}

impl<'a> Links<'a> {
    pub(crate) fn new(plan: &'a Plan<'a>, home: Option<&'a Module>) -> Self {
        Self { plan, home, types: FxHashMap::default(), generic_members: FxHashMap::default() }
    }

    /// A member is linked by its definition.
    pub(crate) fn of(
        &mut self,
        filter: &Filter<'a>,
        target: Target<'_, 'a>,
        definition: Option<&Arc<Member<'a>>>,
    ) -> Rc<Link> {
        let ids = self.plan.context.ids;
        match target {
            Target::Type(TypeName::Written(word @ "dynamic"), []) => {
                Rc::new(Link { uid: word.to_owned(), href: Some(learn::DYNAMIC.to_owned()), ..Link::default() })
            }
            Target::Type(name, []) => self.of_type(filter, name),
            Target::Type(name, outer) => {
                let link = self.of_type(filter, name);
                let uid = ids.ty(&Ty::named(name, false, outer.to_vec()));
                Rc::new(Link {
                    uid,
                    href: link.href.clone(),
                    page: link.page.clone(),
                    is_declared: link.is_declared,
                    parts: None,
                })
            }
            Target::Primitive(primitive) => {
                let definition = self.plan.context.model.definition(&primitive.into());
                self.of_type(filter, definition.map_or(TypeName::Written(primitive.full_name()), Type::name))
            }
            Target::Member(member) => {
                let href = definition.and_then(|definition| match member.original {
                    Some(_) => self.href_of_instance(filter, definition),
                    None => self.member_href(filter, definition),
                });
                let is_declared = self.plan.context.builds.has_source_of(member.owner);
                Rc::new(Link { uid: ids.member(member), href, is_declared, ..Link::default() })
            }
            Target::TupleElement(tuple, label) => {
                let owner = ids.ty(tuple);
                Rc::new(Link {
                    uid: format!("{owner}.{label}"),
                    href: Some(learn::member_page(&owner, label)),
                    ..Link::default()
                })
            }
        }
    }

    /// A link to all the overloads of a member, from a link to one of them or to a type in its name.
    ///
    /// docfx ends the anchor where the UID has a colon, as for `int[,]`. No page shows that link, so it is kept.
    pub(crate) fn of_overloads(&self, link: &Link, member: Option<&Member>) -> Link {
        let mut href = link.href.clone();
        if let Some((href, cut)) = href.as_mut().zip(link.uid.find(':').filter(|_| member.is_some())) {
            let kept = href.char_indices().nth_back(link.uid[cut..].chars().count() - 1);
            href.truncate(kept.map_or(href.len(), |(end, _)| end));
        }
        Link {
            uid: member.map_or_else(|| link.uid.clone(), |member| self.plan.context.ids.overloads(member)) + "*",
            href,
            is_declared: link.is_declared,
            ..Link::default()
        }
    }

    /// `assembly` is one that has types in it.
    pub(crate) fn of_namespace(&self, name: &str, assembly: Option<&str>) -> Link {
        let is_foreign = |assembly: &&str| self.home.is_some_and(|home| home.assembly_name != *assembly);
        let (builds, is_of_dotnet) = (self.plan.context.builds, learn::of_namespace(name).is_some());
        let built = || self.plan.context.model.inputs().filter(|module| builds.of(module).is_some());
        let is_built = self.home.map_or(!builds.is_empty(), |home| builds.of(home).is_some());
        // A project can have a name or a namespace like those of .NET.
        let is_of_project = is_built
            && assembly.map_or_else(
                || self.plan.namespace_file(name).is_some(),
                |assembly| built().any(|module| module.assembly_name == assembly),
            );
        let is_on_learn = !is_of_project && assembly.filter(is_foreign).map_or(is_of_dotnet, learn::documents);
        let is_declared = is_built && !is_on_learn && self.plan.has_namespace(name);
        let page = self.plan.namespace_file(name).filter(|_| self.plan.context.options.dialect == Dialect::Spec);
        Link {
            uid: name.to_owned(),
            href: page.map(str::to_owned).or(is_on_learn.then(|| learn::page(name))),
            is_declared,
            ..Link::default()
        }
    }

    fn of_type(&mut self, filter: &Filter<'a>, name: TypeName<'a>) -> Rc<Link> {
        if let Some(known) = self.types.get(&name) {
            return Rc::clone(known);
        }
        let definition = self.plan.context.model.resolve(name);
        let mut link =
            Link { uid: self.plan.context.ids.definition(name), parts: Some(RefCell::default()), ..Link::default() };
        link.is_declared = definition.is_some_and(|own| self.plan.context.builds.has_source_of(own));
        if definition.is_none_or(|definition| filter.shows_type(definition)) {
            link.page = definition.and_then(|definition| self.page_of(definition));
            link.href = link.page.clone().filter(|_| definition.is_some_and(|definition| self.is_near(definition)));
            link.href = link.href.or_else(|| learn::of_type(filter, name));
        }
        Rc::clone(self.types.entry(name).or_insert(Rc::new(link)))
    }

    fn is_near(&self, ty: Type) -> bool {
        let builds = self.plan.context.builds;
        let is_home = |home: &Module| {
            home.assembly_name == ty.module.assembly_name || (builds.of(home).is_some() && builds.has_source_of(ty))
        };
        self.plan.context.options.dialect == Dialect::Spec || self.home.is_none_or(is_home)
    }

    /// The page that `docfx build` makes. The published format links to the metadata file itself.
    fn page_of(&self, ty: Type<'a>) -> Option<String> {
        let file = &self.plan.page_of(ty)?.file;
        Some(match self.plan.context.options.dialect {
            Dialect::Docfx => html_page(file),
            Dialect::Spec => file.clone(),
        })
    }

    /// All the instances of a generic member lead to one place.
    fn href_of_instance(&mut self, filter: &Filter<'a>, definition: &Member<'a>) -> Option<String> {
        let key = (definition.owner, definition.token);
        if let Some(known) = self.generic_members.get(&key) {
            return known.clone();
        }
        let href = self.member_href(filter, definition);
        self.generic_members.entry(key).or_insert(href).clone()
    }

    fn member_href(&self, filter: &Filter<'a>, member: &Member<'a>) -> Option<String> {
        let (owner, context) = (member.owner, self.plan.context);
        let Some(page) = self.page_of(owner).filter(|_| self.is_near(owner)) else {
            return learn::of_member(filter, member);
        };
        let page = match (context.options.dialect, context.options.member_layout) {
            _ if !filter.shows_member(member) => return None,
            (Dialect::Spec, _) => return Some(page),
            (_, MemberLayout::SeparatePages) if owner.kind() != TypeKind::Enum => {
                context.ids.overloads(member).replace(['`', '#'], "-") + ".html"
            }
            _ => page,
        };
        Some(page + "#" + &anchors::in_metadata(&context.ids.member(member)))
    }
}
