//! The pages of namespaces, side by side or as a tree.

use std::collections::BTreeMap;
use std::ops::Range;

use super::context::Context;
use super::filter::and_parents;
use crate::describing::names::Dialect;
use crate::working::docset::NamespaceLayout;

#[derive(Default)]
pub(crate) struct NamespacePage<'a> {
    pub(crate) uid: &'a str,
    /// Empty for the global namespace.
    pub(crate) name: &'a str,
    pub(crate) file: String,
    /// The pages of its types. A namespace that only joins others in the tree has none.
    pub(crate) types: Range<usize>,
    pub(crate) parent: Option<usize>,
    pub(crate) namespaces: Vec<usize>,
}

/// `of_types` has the namespace of each type's page, in their order.
pub(crate) fn plan<'a>(context: &Context<'a>, of_types: &[&'a str]) -> Vec<NamespacePage<'a>> {
    let mut namespaces = Vec::<NamespacePage>::new();
    for run in of_types.chunk_by(|a, b| a == b) {
        let (name, start) = (run[0], namespaces.last().map_or(0, |previous| previous.types.end));
        namespaces.push(NamespacePage {
            uid: context.ids.namespace(name),
            name,
            types: start..start + run.len(),
            ..Default::default()
        });
    }
    // The published format has flat namespaces only.
    let is_nested =
        context.options.namespace_layout == NamespaceLayout::Nested && context.options.dialect == Dialect::Docfx;
    if is_nested {
        add_forks(&mut namespaces);
    }
    namespaces.sort_by_key(|page| page.uid);
    for child in (0..namespaces.len()).filter(|_| is_nested) {
        let mut parents = and_parents(namespaces[child].uid).skip(1);
        namespaces[child].parent = parents.find_map(|uid| namespaces.binary_search_by_key(&uid, |page| page.uid).ok());
        if let Some(parent) = namespaces[child].parent {
            namespaces[parent].namespaces.push(child);
        }
    }
    namespaces
}

/// Adds each namespace without types at which the tree branches.
fn add_forks(namespaces: &mut Vec<NamespacePage>) {
    let mut children = BTreeMap::<_, usize>::new();
    let all: std::collections::BTreeSet<_> = namespaces.iter().flat_map(|page| and_parents(page.uid)).collect();
    all.iter().filter_map(|uid| uid.rsplit_once('.')).for_each(|(parent, _)| *children.entry(parent).or_default() += 1);
    namespaces.iter().for_each(|page| _ = children.remove(page.uid));
    let forks = children.into_iter().filter(|&(uid, count)| count > 1 && !uid.is_empty());
    namespaces.extend(forks.map(|(uid, _)| NamespacePage { uid, name: uid, ..Default::default() }));
}
