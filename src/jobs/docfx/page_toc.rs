//! The `toc.yml` of finished pages: namespaces, their types by kind, and the members that have pages.

use crate::base::emit::{Emitter, Format};
use crate::working::docset::CategoryLayout;
use crate::working::pages::addresses::Addresses;
use crate::working::pages::anchors::file_link;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::{Category, TypePage};

/// What a type goes by in the format at hand.
type TypeName<'n> = &'n dyn Fn(&TypePage) -> String;

pub(super) fn render(addresses: &Addresses, type_name: TypeName) -> Vec<u8> {
    let mut out = Emitter::new(Format::Yaml);
    out.mime("TableOfContent");
    let roots = addresses.plan.namespaces.iter().filter(|namespace| namespace.parent.is_none());
    out.list(|out| namespaces(out, addresses, type_name, roots.collect()));
    out.finish()
}

fn namespaces(out: &mut Emitter, addresses: &Addresses, type_name: TypeName, siblings: Vec<&NamespacePage>) {
    let plan = addresses.plan;
    for namespace in siblings {
        let parent_length = namespace.parent.map_or(0, |parent| plan.namespaces[parent].uid.len() + 1);
        out.map(|out| {
            link(out, namespace.uid.get(parent_length..).unwrap_or_default(), &namespace.file);
            out.key("items").list(|out| {
                namespaces(
                    out,
                    addresses,
                    type_name,
                    namespace.namespaces.iter().map(|&child| &plan.namespaces[child]).collect(),
                );
                let types = plan.pages[namespace.types.clone()].iter();
                let types = types.map(|page| (page.listed.ty.kind().into(), type_name(page), page));
                by_category(out, addresses, types.collect(), |out, name, page| {
                    link(out, name, &page.file);
                    let members = addresses.member_pages(page).iter();
                    let members: Vec<_> = members.map(|page| (page.category, page.title.clone(), page)).collect();
                    if !members.is_empty() {
                        let write = |out: &mut Emitter| {
                            by_category(out, addresses, members, |out, name, page| link(out, name, &page.file))
                        };
                        out.key("items").list(write);
                    }
                });
            });
        });
    }
}

fn by_category<T>(
    out: &mut Emitter,
    addresses: &Addresses,
    mut entries: Vec<(Category, String, T)>,
    write: impl Fn(&mut Emitter, &str, &T),
) {
    entries.sort_by(|a, b| (a.0, &a.1).cmp(&(b.0, &b.1)));
    for run in entries.chunk_by(|a, b| a.0 == b.0) {
        let all = |out: &mut Emitter| run.iter().for_each(|(_, name, entry)| out.map(|out| write(out, name, entry)));
        let label = |out: &mut Emitter| out.key("name").word(run[0].0.plural());
        match addresses.plan.context.options.category_layout {
            CategoryLayout::None => all(out),
            CategoryLayout::Flattened => {
                out.map(label);
                all(out);
            }
            CategoryLayout::Nested => out.map(|out| {
                label(out);
                out.key("items").list(all);
            }),
        }
    }
}

fn link(out: &mut Emitter, name: &str, file: &str) {
    out.key("name").string(name);
    out.key("href").string(&file_link(file));
}
