//! docfx's API pages. They have its sections in its order, and its spelling of declarations.

mod blocks;
mod texts;

use super::page_writer::PageWriter;
use crate::Result;
use crate::base::emit::Emitter;
use crate::describing::comments::Section;
use crate::describing::names::{self, Language, uid};
use crate::working::pages::addresses::Conventions;
use crate::working::pages::linker::Linker;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{Fact, Listing, MemberSection, PageComment, TypeSection, type_parameter_names};
use crate::working::pages::status::Status;
use crate::working::pages::walk::{Overloads, TypeGroup};
use crate::working::pages::{Category, Context, TypePage, anchors};
use blocks::{Head, Level, Page};
use texts::Texts;

/// It has no index, since a docfx site often has its own `index.md` among these pages.
pub(super) struct ApiPage;

impl PageWriter for ApiPage {
    const CONVENTIONS: Conventions = Conventions {
        link_to: anchors::html_page,
        anchor: anchors::on_page,
        member_file: |file| file.as_generated(),
        anchors_enum_members: false,
        splits_delegates: false,
        style: |context, ty| context.docfx_style(Language::CSharp, ty),
    };

    fn type_name(context: &Context, page: &TypePage) -> String {
        names::text(|out| context.docfx_style(Language::CSharp, page.listed.ty).ty(out, &page.listed.ty.as_ty()))
    }

    fn namespace_page<'a>(linker: &Linker<'a>, namespace: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8> {
        let (comment, uid) = (linker.namespace_comment(namespace), namespace.uid);
        let texts = Texts::new(linker, &comment);
        let mut page = Page::new(&Head {
            title: &format!("Namespace {uid}"),
            anchor: &anchors::on_page(uid),
            uid,
            comment_prefix: "N:",
            status: &Status::default(),
            source: None,
            facts: &[],
        });
        page.text("markdown", &texts.summary());
        let row = |out: &mut Emitter, name: &str, Listing { url, comment, status }: Listing<'a>| {
            blocks::overview_row(out, name, &url, &status, &Texts::new(linker, &comment).summary());
        };
        page.table(3, "Namespaces", &linker.inner_namespaces(namespace), |out, own| {
            row(out, own.uid, linker.namespace_listing(own))
        });
        for (category, types) in types {
            page.table(3, category.plural(), types, |out, (name, ty)| row(out, name, linker.type_listing(ty)));
        }
        texts.write_examples_and_remarks(&mut page, 3);
        texts.write_see_also(&mut page, 3);
        page.finish(&description(&comment))
    }

    fn type_page<'a>(
        linker: &Linker<'a>,
        section: &TypeSection<'a>,
        members: &[MemberSection<'_, 'a>],
    ) -> Result<Vec<u8>> {
        let (ty, texts) = (section.header.ty, Texts::new(linker, &section.comment));
        let mut page = Page::new(&Head {
            title: &[Category::from(ty.kind()).singular(), " ", &Self::type_name(linker.context, section.page)]
                .concat(),
            anchor: &anchors::on_page(&section.page.uid),
            uid: &section.page.uid,
            comment_prefix: "T:",
            status: &section.status,
            source: section.source.as_deref(),
            facts: &linker.whereabouts(section),
        });
        page.text("markdown", &texts.summary());
        page.text("code", &names::text(|out| linker.declare_type(out, section)));
        if let Some(invoke) = linker.invoke(ty) {
            texts.write_signature(&mut page, 4, &invoke);
        }
        texts.write_type_parameters(&mut page, 4, section.type_parameter_names());
        page.list(4, "inheritance", linker.ancestry(section));
        page.list(4, "list", (!ty.is_interface()).then(|| linker.heirs(section)).flatten());
        page.list(4, "list", linker.interfaces(section));
        let (inherited, extensions) = (linker.inherited(section, |_| true)?, linker.extension_methods(section.page)?);
        for (label, others) in [("Inherited Members", inherited), ("Extension Methods", extensions)] {
            page.list(4, "list", Fact::new(label, others.iter().map(|other| linker.member(other))));
        }
        page.table(2, "Fields", &linker.constants(section), |out, constant| write_constant(out, linker, constant));
        texts.write_examples_and_remarks(&mut page, 2);

        // docfx makes its own list of the members that are on the page.
        let are_apart = !linker.addresses.member_pages(section.page).is_empty();
        for run in members.chunk_by(|a, b| a.category == b.category) {
            if are_apart {
                page.table(2, run[0].category.plural(), run, |out, member| {
                    let url = linker.addresses.member_url(section.page, &member.child.member, member.anchor);
                    let summary = Texts::new(linker, &linker.member_comment(member)).summary();
                    blocks::overview_row(out, &member.title, &url, &member.status, &summary);
                });
            } else {
                page.heading(2, run[0].category.plural());
                run.iter().for_each(|member| describe_member(&mut page, 3, linker, section, member));
            }
        }
        texts.write_see_also(&mut page, 2);
        Ok(page.finish(&description(&section.comment)))
    }

    fn member_page<'a>(
        linker: &Linker<'a>,
        Overloads { of, title, uid, facts, members, .. }: &Overloads<'_, 'a>,
    ) -> Vec<u8> {
        let (anchor, status) = (&anchors::on_page(uid), &Status::default());
        let mut page =
            Page::new(&Head { title, anchor, uid, comment_prefix: "Overload:", status, source: None, facts });
        members.iter().for_each(|member| describe_member(&mut page, 2, linker, of, member));
        page.finish("")
    }
}

fn description(comment: &PageComment) -> String {
    comment.xml.lines(Section::Summary).join(" ")
}

fn write_constant<'a>(out: &mut Emitter, linker: &Linker<'a>, constant: &MemberSection<'_, 'a>) {
    let comment = linker.member_comment(constant);
    let (member, texts) = (&constant.child.member, Texts::new(linker, &comment));
    out.key("name").string(member.name);
    out.key("default").string(&constant.value());
    blocks::end_row(out, &constant.status, [texts.summary(), texts.remarks()].join("\n\n").trim());
}

fn describe_member<'a>(
    page: &mut Page,
    level: Level,
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    section: &MemberSection<'_, 'a>,
) {
    let comment = linker.member_comment(section);
    let (member, texts) = (&section.child.member, Texts::new(linker, &comment));
    let source = of.source_of(member);
    let head = Head {
        title: &section.title,
        anchor: section.anchor,
        uid: &section.child.uid,
        comment_prefix: uid::comment_prefix(member),
        status: &section.status,
        source: source.as_deref(),
        facts: &linker.relations(section),
    };
    page.head(level, &head);
    page.text("markdown", &texts.summary());
    page.text("code", &names::text(|out| linker.declare_member(out, member)));
    texts.write_signature(page, level + 1, member);
    texts.write_type_parameters(page, level + 1, type_parameter_names(member));
    texts.write_examples_and_remarks(page, level + 1);
    texts.write_exceptions(page, level + 1);
    texts.write_see_also(page, level + 1);
}
