//! What a page has to say, as typed sections that hold declarations and comments.
//!
//! Nothing here is text of any format, and nothing says in which order it goes. Each writer makes those choices.

use std::rc::Rc;
use std::sync::Arc;

use super::addresses::Anchors;
use super::availability::{Availability, Form, Span};
use super::contents::{self, Child};
use super::linker::{Linker, Phrase};
use super::source::SourceFinder;
use super::status::Status;
use super::{Category, TypePage};
use crate::Result;
use crate::describing::comments::prose::{Mention, is_absolute};
use crate::describing::comments::{Comment, Subject};
use crate::describing::names::{self, Declarer, Sink, TypeHeader, literal};
use crate::reading::model::{
    AttributeData, Listed, Member, MemberKind, Module, Shape, Supertypes, Token, Ty, Type, TypeKind,
};
use crate::working::docset::EnumOrder;

/// A comment, with the place from which its references are seen. It is empty if the item has none.
#[derive(Default)]
pub(crate) struct PageComment<'a> {
    pub(crate) xml: Comment<'a>,
    /// The module in which to look for what it mentions. Text from mappings has none, and mentions nothing.
    pub(super) home: Option<&'a Module>,
    /// The type on whose page it stands. Members of that type go by their own names there.
    pub(super) within: Option<Type<'a>>,
}

/// The page of a type.
pub(crate) struct TypeSection<'a> {
    pub(crate) page: &'a TypePage<'a>,
    pub(crate) header: TypeHeader<'a>,
    pub(crate) comment: PageComment<'a>,
    pub(crate) status: Status,
    /// Where a browser shows its source.
    pub(crate) source: Option<String>,
    /// In metadata order, and with those that have no section of their own.
    pub(crate) children: Vec<Child<'a>>,
    pub(crate) anchors: Rc<Anchors<'a>>,
    /// Empty unless frameworks declare it in different ways.
    pub(crate) forms: Vec<Form<'a>>,
    span: Span,
    supertypes: Rc<Supertypes<'a>>,
    /// One for each edition that has it.
    sources: Vec<SourceFinder<'a>>,
}

/// One member, on its type's page or on the page of its name.
pub(crate) struct MemberSection<'t, 'a> {
    pub(crate) child: &'t Child<'a>,
    pub(crate) category: Category,
    pub(crate) title: String,
    pub(crate) anchor: &'t str,
    /// Empty unless frameworks declare it in different ways.
    pub(crate) forms: Vec<Form<'a>>,
    pub(crate) status: Status,
}

/// A type or a namespace as a list on another page has it.
pub(crate) struct Listing<'a> {
    pub(crate) url: String,
    pub(crate) comment: PageComment<'a>,
    pub(crate) status: Status,
}

/// Something to say of an item in a few links, such as what it overrides.
pub(crate) struct Fact {
    pub(crate) label: &'static str,
    /// Never empty.
    pub(crate) phrases: Vec<Rc<Phrase>>,
}

impl Fact {
    /// `None` if there are no phrases.
    pub(crate) fn new(label: &'static str, phrases: impl IntoIterator<Item = Rc<Phrase>>) -> Option<Self> {
        Some(Self { label, phrases: phrases.into_iter().collect() }).filter(|fact| !fact.phrases.is_empty())
    }
}

/// The sections of types.
impl<'a> Linker<'a> {
    pub(crate) fn type_section(&self, page: &'a TypePage<'a>) -> Result<TypeSection<'a>> {
        let (ty, filter) = (page.listed.ty, &self.filters.all()[page.edition]);
        let (children, supertypes) = (self.filters.children(page)?, filter.reader.hierarchy.supertypes(ty)?);
        let contexts = self.addresses.plan.contexts;
        let sources = Vec::from_iter(page.editions().map(|(at, listed)| SourceFinder::new(&contexts[at], listed.ty)));
        let span = self.span_of_type(page);
        Ok(TypeSection {
            page,
            header: filter.header(ty, &supertypes),
            comment: self.comment(&Subject::of(ty), ty),
            status: self.status(ty, ty.token(), self.availability(&span, &self.everywhere(), ty.module)),
            forms: self.forms_of_type(page)?,
            span,
            source: sources[0].url(None).filter(|url| is_absolute(url)),
            anchors: self.anchors(page, || &children),
            children,
            supertypes,
            sources,
        })
    }

    pub(crate) fn declare_type(&self, out: &mut impl Sink<'a>, section: &TypeSection<'a>) {
        self.declarer(section.header.ty).ty(out, &section.header);
    }

    /// Its namespace and its assemblies, and its frameworks and version where those tell something.
    pub(crate) fn whereabouts(&self, TypeSection { page, status, .. }: &TypeSection<'a>) -> Vec<Fact> {
        let namespace = self.namespace(self.context.ids.namespace(page.listed.ty.namespace()));
        let mut files: Vec<_> =
            page.listed.definitions().map(|ty| format!("{}.dll", ty.module.assembly_name)).collect();
        files.dedup();
        let files = files.into_iter().map(|name| Phrase::of(Mention { name, url: None }));
        let places = [Fact::new("Namespace", [Phrase::of(namespace)]), Fact::new("Assembly", files)];
        places.into_iter().flatten().chain(status.availability.facts()).collect()
    }

    /// The `Invoke` of a delegate, whose parameters and result are described as the delegate's own.
    pub(crate) fn invoke(&self, ty: Type<'a>) -> Option<Arc<Member<'a>>> {
        let members =
            (ty.kind() == TypeKind::Delegate).then(|| self.filters.of(ty.module).reader.hierarchy.members(ty))?;
        members.named("Invoke").next().cloned()
    }

    /// For a class that has a base: from the root down to the class itself.
    pub(crate) fn ancestry(&self, section: &TypeSection<'a>) -> Option<Fact> {
        let (ty, bases) = (section.header.ty, &section.supertypes.bases);
        (ty.kind() == TypeKind::Class && !bases.is_empty()).then_some(())?;
        Fact::new(
            "Inheritance",
            bases.iter().rev().map(|base| base.ty.as_ancestor()).chain([ty.as_ty()]).map(|ty| self.short_type(&ty)),
        )
    }

    /// The classes that derive from it directly, or for an interface the types that implement it.
    pub(crate) fn heirs(&self, section: &TypeSection<'a>) -> Option<Fact> {
        let mut heirs =
            Vec::from_iter(section.page.derived.iter().map(|&index| self.addresses.plan.pages[index].listed.ty));
        heirs.sort_by_key(|ty| ty.metadata_name());
        let label = if section.header.ty.is_interface() { "Implemented by" } else { "Derived" };
        Fact::new(label, heirs.into_iter().map(|ty| self.short_type(&ty.as_ty())))
    }

    /// Those of an enum and of a delegate are the same for all of their kind, and are left out.
    pub(crate) fn interfaces(&self, section: &TypeSection<'a>) -> Option<Fact> {
        let interfaces = section.header.interfaces.iter().filter(|_| section.has_member_sections());
        Fact::new("Implements", interfaces.map(|ty| self.short_type(ty)))
    }

    /// What it inherits from the types that `counts` takes, the nearest type's first. Older editions add what they
    /// have from types with a page, and may repeat a member.
    pub(crate) fn inherited(
        &self,
        section: &TypeSection<'a>,
        counts: impl Fn(Type<'a>) -> bool,
    ) -> Result<Vec<Arc<Member<'a>>>> {
        let (page, mut all) = (section.page, Vec::new());
        for (edition, &Listed { ty, .. }) in page.editions() {
            let (filter, plan) = (&self.filters.all()[edition], self.addresses.plan);
            let counts = |owner| counts(owner) && (edition == page.edition || plan.page_of(owner).is_some());
            let supertypes = filter.reader.hierarchy.supertypes(ty)?;
            let sources = if ty.is_interface() { &supertypes.interfaces } else { &supertypes.bases };
            if sources.iter().filter_map(|source| source.definition).any(counts) {
                let own = contents::inherited_members(filter, ty, &section.children, &supertypes, contents::signature)?;
                all.extend(own.into_iter().filter(|member| counts(member.owner)));
            }
        }
        Ok(all)
    }

    /// By name.
    pub(crate) fn extension_methods(&self, page: &TypePage<'a>) -> Result<Vec<Arc<Member<'a>>>> {
        let mut methods = Vec::new();
        for (edition, listed) in page.editions() {
            methods.extend(self.addresses.plan.extension_methods(&self.filters.all()[edition], listed.ty)?);
        }
        methods.sort_by_key(|method| method.name);
        Ok(methods)
    }

    pub(super) fn comment(&self, subject: &Subject<'a>, owner: Type<'a>) -> PageComment<'a> {
        let xml = self.filters.of(owner.module).reader.comment_of(subject).unwrap_or_default();
        PageComment { xml, home: Some(owner.module), within: Some(owner) }
    }

    /// Finds the name and the address for each ID that the comment mentions.
    pub(crate) fn resolver(&self, comment: &PageComment<'a>) -> impl Fn(&str) -> Option<Mention> {
        move |id| self.cref(comment.home?, comment.within, id)
    }

    pub(super) fn status(&self, owner: Type<'a>, row: Token, availability: Availability) -> Status {
        let model = self.filters.of(owner.module).context.model;
        Status { obsolete: owner.obsolete(model, row), experimental: owner.experimental(model, row), availability }
    }

    pub(super) fn declarer(&self, ty: Type<'a>) -> Declarer<'_, 'a> {
        Declarer::new(&self.filters.of(ty.module).reader.hierarchy, self.addresses.style(ty))
    }
}

impl MemberSection<'_, '_> {
    /// That of a constant, as a plain number or text.
    pub(crate) fn value(&self) -> String {
        names::text(|out| self.child.member.result.value.iter().for_each(|value| literal::plain(out, value)))
    }
}

impl<'a> TypeSection<'a> {
    /// Without those that it has from the types around it.
    pub(crate) fn type_parameter_names(&self) -> Vec<&'a str> {
        self.header.ty.parameter_names().skip(self.header.ty.inherited_arity()).collect()
    }

    /// An enum has a table of its constants instead, and a delegate's declaration says all that its members would.
    fn has_member_sections(&self) -> bool {
        !matches!(self.header.ty.kind(), TypeKind::Enum | TypeKind::Delegate)
    }
}

/// The sections of members.
impl<'a> Linker<'a> {
    /// By category and name. Overloads stay in the order of their declarations.
    pub(crate) fn member_sections<'t>(&self, of: &'t TypeSection<'a>) -> Vec<MemberSection<'t, 'a>> {
        let has_sections = of.has_member_sections() || !self.addresses.member_pages(of.page).is_empty();
        let mut children = Vec::from_iter(of.children.iter().filter(|_| has_sections));
        children.sort_by_key(|child| (Category::from(child.member.kind), child.member.name));
        children.into_iter().map(|child| self.member_section(of, child)).collect()
    }

    /// The members of an enum, in the order that the options ask for. Any other type has none.
    pub(crate) fn constants<'t>(&self, of: &'t TypeSection<'a>) -> Vec<MemberSection<'t, 'a>> {
        let is_enum = of.header.ty.kind() == TypeKind::Enum;
        let mut children =
            Vec::from_iter(of.children.iter().filter(|child| is_enum && child.member.kind == MemberKind::Field));
        if self.context.options.enum_sort_order == EnumOrder::Alphabetic {
            children.sort_by_key(|child| child.member.name);
        }
        children.into_iter().map(|child| self.member_section(of, child)).collect()
    }

    fn member_section<'t>(&self, of: &'t TypeSection<'a>, child: &'t Child<'a>) -> MemberSection<'t, 'a> {
        let member = &child.member;
        MemberSection {
            child,
            category: member.kind.into(),
            title: self.title(member),
            anchor: of.anchors.get(member).unwrap_or_default(),
            forms: self.forms_of_member(child),
            status: self.status(member.owner, member.token, self.availability_of_member(child, &of.span)),
        }
    }

    /// It is no part of the section, since the comments of all members of a large type would not fit the processor's cache.
    pub(crate) fn member_comment(&self, section: &MemberSection<'_, 'a>) -> PageComment<'a> {
        let member = &section.child.member;
        self.comment(&Subject::Member(Arc::clone(member)), member.owner)
    }

    pub(crate) fn declare_member(&self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        self.declarer(member.owner).member(out, member, &self.attributes_of(member));
    }

    pub(super) fn attributes_of(&self, member: &Member<'a>) -> Vec<AttributeData<'a>> {
        let shown = self.addresses.style(member.owner).form_of(member);
        self.filters.of(member.owner.module).attributes(member.owner, Some(shown.token))
    }

    /// What it overrides and implements, and its frameworks and version where they are not those of its type.
    pub(crate) fn relations(&self, MemberSection { child, status, .. }: &MemberSection<'_, 'a>) -> Vec<Fact> {
        let relations = &child.relations;
        let all = [("Overrides", relations.overridden.as_slice()), ("Implements", &relations.implemented)];
        all.into_iter()
            .filter_map(|(label, others)| Fact::new(label, others.iter().map(|it| self.member(it))))
            .chain(status.availability.facts())
            .collect()
    }
}

impl<'a> TypeSection<'a> {
    /// Where a browser shows the source of one of its members.
    pub(crate) fn source_of(&self, member: &Member<'a>) -> Option<String> {
        let sources = self.sources.iter().find(|own| own.context.model.has(member.owner.module))?;
        sources.url(Some(member)).filter(|url| is_absolute(url))
    }
}

/// The heading over a member's result. `None` for a method that returns nothing.
pub(crate) fn result_heading(member: &Member) -> Option<&'static str> {
    match member.kind {
        MemberKind::Field => Some("Field Value"),
        MemberKind::Property => Some("Property Value"),
        MemberKind::Event => Some("Event Type"),
        _ => (!member.result.ty.is_void()).then_some("Returns"),
    }
}

/// The names of a member's type parameters, after those of its `extension` block.
pub(crate) fn type_parameter_names<'a>(member: &Member<'a>) -> Vec<&'a str> {
    let name = |ty: &Ty<'a>| if let Shape::Parameter { name, .. } = ty.shape { Some(name) } else { None };
    member.as_compiled().type_arguments.iter().filter_map(name).collect()
}
