//! Where each part of a reference's name leads.
//!
//! docfx gives a link to a page of the site only within one assembly, and leaves the others to `docfx build`, which
//! finds them by UID. Where it could link to the site or to Microsoft Learn, the first assembly that it happens to read
//! decides. Here that is always the assembly of the page being written.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::describing::names::uid::{self, ROSLYN};
use crate::describing::names::{self, Target};
use crate::jobs::docfx::html::keyword_url;
use crate::jobs::docfx::{Dialect, MemberLayout};
use crate::reading::model::{Member, Module, Ty, Type, TypeKind, TypeName};
use crate::working::pages::anchors::html_page;
use crate::working::pages::filter::Filter;
use crate::working::pages::{Site, learn};

#[derive(Default)]
pub(crate) struct Link {
    pub(crate) uid: String,
    pub(crate) href: Option<String>,
    /// Its page in the site, for a type of another assembly than the one being written.
    pub(crate) page: Option<String>,
    /// Whether it is declared in the source of the inputs. docfx calls all else external.
    pub(crate) is_declared: bool,
}

impl Link {
    /// A type's own reference always leads to its page, since in docfx the type's assembly writes that reference too.
    pub(crate) fn target(&self, in_type_definition: bool) -> Option<&String> {
        self.href.as_ref().or(self.page.as_ref().filter(|_| in_type_definition))
    }
}

/// The links from the pages of one assembly.
pub(crate) struct Links<'a> {
    site: &'a Site<'a>,
    pub(crate) home: Option<&'a Module>,
    types: FxHashMap<TypeName<'a>, Rc<Link>>,
}

impl<'a> Links<'a> {
    pub(crate) fn new(site: &'a Site<'a>, home: Option<&'a Module>) -> Self {
        Self { site, home, types: FxHashMap::default() }
    }

    /// A member is linked by its definition.
    pub(crate) fn of(
        &mut self,
        filter: &Filter<'a>,
        target: Target<'_, 'a>,
        definition: Option<&Arc<Member<'a>>>,
    ) -> Rc<Link> {
        let ids = self.site.context.ids;
        match target {
            Target::Type(TypeName::Written(word @ "dynamic"), []) => {
                Rc::new(Link { uid: word.to_owned(), href: keyword_url(word), ..Link::default() })
            }
            Target::Type(name, []) => self.of_type(filter, name),
            Target::Type(name, outer) => {
                let link = self.of_type(filter, name);
                let uid = ids.ty(&Ty::named(name, false, outer.to_vec()));
                Rc::new(Link { uid, href: link.href.clone(), page: link.page.clone(), is_declared: link.is_declared })
            }
            Target::Primitive(primitive) => {
                let definition = self.site.context.model.definition(&primitive.into());
                self.of_type(filter, definition.map_or(TypeName::Written(primitive.full_name()), Type::name))
            }
            Target::Member(member) => {
                let href = definition.and_then(|definition| self.member_href(filter, definition));
                Rc::new(Link { uid: ids.member(member), href, page: None, is_declared: member.owner.is_from_source() })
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
            uid: member.map_or_else(|| link.uid.clone(), |member| self.site.context.ids.overloads(member)) + "*",
            href,
            page: None,
            is_declared: link.is_declared,
        }
    }

    /// `assembly` is one that has types in it.
    pub(crate) fn of_namespace(&self, name: &str, assembly: Option<&str>) -> Link {
        let is_foreign = |assembly: &&str| self.home.is_some_and(|home| home.assembly_name != *assembly);
        let is_of_dotnet = name == "System" || name.starts_with("System.");
        let built = || self.site.context.model.inputs().filter(|module| module.build.is_some());
        let is_built = self.home.map_or_else(|| built().next().is_some(), |home| home.build.is_some());
        // A project can have a name or a namespace like those of .NET.
        let is_of_project = is_built
            && assembly.map_or_else(
                || self.site.namespace_file(name).is_some(),
                |assembly| built().any(|module| module.assembly_name == assembly),
            );
        let is_on_learn = !is_of_project && assembly.filter(is_foreign).map_or(is_of_dotnet, learn::documents);
        let is_declared = is_built && !is_on_learn && self.site.has_namespace(name);
        let page = self.site.namespace_file(name).filter(|_| self.site.context.options.dialect == Dialect::Spec);
        Link {
            uid: name.to_owned(),
            href: page.map(str::to_owned).or(is_on_learn.then(|| learn::page(name))),
            page: None,
            is_declared,
        }
    }

    fn of_type(&mut self, filter: &Filter<'a>, name: TypeName<'a>) -> Rc<Link> {
        if let Some(known) = self.types.get(&name) {
            return Rc::clone(known);
        }
        let definition = self.site.context.model.resolve(name);
        let mut link = Link { uid: self.site.context.ids.definition(name), ..Link::default() };
        link.is_declared = definition.is_some_and(Type::is_from_source);
        if definition.is_none_or(|definition| filter.shows_type(definition)) {
            link.page = definition.and_then(|definition| self.page_of(definition));
            link.href = link.page.clone().filter(|_| definition.is_some_and(|definition| self.is_near(definition)));
            let assembly = definition.map_or(name, Type::name).assembly();
            if link.href.is_none() && assembly.map_or(name.namespace() == "System", learn::documents) {
                link.href = Some(learn::page(&link.uid));
            }
        }
        Rc::clone(self.types.entry(name).or_insert(Rc::new(link)))
    }

    fn is_near(&self, ty: Type) -> bool {
        let is_home = |home: &Module| {
            home.assembly_name == ty.module.assembly_name || (home.build.is_some() && ty.is_from_source())
        };
        self.site.context.options.dialect == Dialect::Spec || self.home.is_none_or(is_home)
    }

    /// The page that `docfx build` makes. The published format links to the metadata file itself.
    fn page_of(&self, ty: Type<'a>) -> Option<String> {
        let file = &self.site.page_of(ty)?.file;
        Some(match self.site.context.options.dialect {
            Dialect::Docfx => html_page(file),
            Dialect::Spec => file.clone(),
        })
    }

    fn member_href(&self, filter: &Filter<'a>, member: &Member<'a>) -> Option<String> {
        let (owner, context) = (member.owner, self.site.context);
        let is_in_enum = owner.kind() == TypeKind::Enum;
        if !filter.shows_member(member) {
            return None;
        }
        if let Some(page) = self.page_of(owner).filter(|_| self.is_near(owner)) {
            let page = match (context.options.dialect, context.options.member_layout) {
                (Dialect::Spec, _) => return Some(page),
                (_, MemberLayout::SeparatePages) if !is_in_enum => {
                    context.ids.overloads(member).replace(['`', '#'], "-") + ".html"
                }
                _ => page,
            };
            let mut href = page + "#";
            href.extend(context.ids.member(member).chars().map(|c| if c.is_alphanumeric() { c } else { '_' }));
            return Some(href);
        }
        if !learn::documents(&owner.module.assembly_name) {
            return None;
        }
        let owner_uid = names::text(|out| uid::definition(out, owner.name()));
        let page = match is_in_enum {
            true => learn::page(&owner_uid),
            false => learn::member_page(&owner_uid, &names::text(|out| uid::member_name(out, member.name))),
        };
        let has_overloads =
            member.kind.is_method() && filter.reader.hierarchy.members(owner).named(member.name).len() > 1;
        Some(match is_in_enum || has_overloads {
            true => page + "#" + &learn::fragment(&names::text(|out| ROSLYN.member(out, member))),
            false => page,
        })
    }
}
