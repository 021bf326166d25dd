//! What the pages of namespaces list.

use super::TypePage;
use super::filter::and_parents;
use super::linker::Linker;
use super::namespaces::NamespacePage;
use super::sections::{Listing, PageComment};
use super::status::Status;
use crate::describing::comments::Subject;

impl<'a> Linker<'a> {
    pub(crate) fn namespace_comment(&self, page: &NamespacePage<'a>) -> PageComment<'a> {
        let found = self.filters.all().iter().find_map(|own| self.addresses.plan.namespace_comment(&own.reader, page));
        found.map(|(xml, home)| PageComment { xml, home, within: None }).unwrap_or_default()
    }

    /// The namespaces with no other namespace's page between them and `outer`.
    pub(crate) fn inner_namespaces(&self, outer: &NamespacePage<'a>) -> Vec<&'a NamespacePage<'a>> {
        let (plan, prefix) = (self.addresses.plan, format!("{}.", outer.uid));
        let later = &plan.namespaces[plan.namespaces.partition_point(|page| page.uid < prefix.as_str())..];
        let nearest = |uid| and_parents(uid).skip(1).find(|parent| plan.namespace_file(parent).is_some());
        let within = later.iter().take_while(|page| page.uid.starts_with(&prefix));
        within.filter(|page| nearest(page.uid) == Some(outer.uid)).collect()
    }

    pub(crate) fn namespace_listing(&self, page: &NamespacePage<'a>) -> Listing<'a> {
        Listing {
            url: self.addresses.url(&page.file),
            comment: self.namespace_comment(page),
            status: Status { availability: self.availability_of_namespace(page), ..Status::default() },
        }
    }

    pub(crate) fn type_listing(&self, page: &TypePage<'a>) -> Listing<'a> {
        // One namespace can list thousands of types.
        self.trim();
        let ty = page.listed.ty;
        let comment = PageComment { within: None, ..self.comment(&Subject::of(ty), ty) };
        let availability = self.availability(&self.span_of_type(page), &self.span_around(page), ty.module);
        Listing { url: self.addresses.url(&page.file), comment, status: self.status(ty, ty.token(), availability) }
    }
}
