//! A first look at the types of one edition: which are shown, and what other pages have to know of them.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::Context;
use super::filter::Filter;
use crate::base::diagnostics::{counted, some_of};
use crate::base::parallel::{self, Queue};
use crate::reading::model::{Listed, Member, Model, Type, TypeKind};
use crate::{Result, Warning};

/// What is found of a type that is shown.
#[derive(Default)]
pub(super) struct Survey<'a> {
    pub(super) uid: String,
    pub(super) supertypes: Vec<Type<'a>>,
    pub(super) extension_methods: Vec<Member<'a>>,
}

/// The types that get a page, in the [`order`] of pages.
pub(super) fn all<'a>(context: &'a Context<'a>, with_relations: bool) -> Result<Vec<(Listed<'a>, Survey<'a>)>> {
    let listed: Vec<_> = context.model.namespaces().into_iter().flat_map(|namespace| namespace.types).collect();
    let jobs: Vec<_> = listed.iter().enumerate().collect();
    let queue = Queue::new(&jobs);
    let by_worker = parallel::workers(|| {
        let (filter, mut surveys) = (Filter::new(context), Vec::new());
        queue.drain(|&(position, listed)| {
            filter.reader.trim();
            if filter.shows_type(listed.ty) {
                let mut survey = Survey { uid: context.ids.definition(listed.ty.name()), ..Survey::default() };
                if with_relations {
                    survey.supertypes = direct_base_and_interfaces(&filter, listed.ty)?;
                    let methods = listed.definitions().flat_map(Type::extension_methods);
                    survey.extension_methods.extend(methods.filter(|method| filter.shows_member(method)));
                }
                surveys.push((position, survey));
            }
            Ok(())
        })?;
        Ok(surveys)
    })?;
    let mut surveys = Vec::from_iter(listed.iter().map(|_| None));
    by_worker.into_iter().flatten().for_each(|(position, survey)| surveys[position] = Some(survey));
    let mut all = Vec::from_iter(listed.into_iter().zip(surveys).filter_map(|(listed, own)| Some((listed, own?))));
    if context.ids.global.is_empty() {
        let global = all.extract_if(.., |(listed, _)| listed.ty.namespace().is_empty());
        warn_of_global_types(context.model, global.map(|(_, survey)| survey.uid).collect());
    }
    all.sort_by(order);
    Ok(all)
}

/// By namespace, and then by UID.
pub(super) fn order((a, of_a): &(Listed, Survey), (b, of_b): &(Listed, Survey)) -> Ordering {
    (a.ty.namespace(), &of_a.uid).cmp(&(b.ty.namespace(), &of_b.uid))
}

/// The types that list this one among their `derivedClasses`.
fn direct_base_and_interfaces<'a>(filter: &Filter<'a>, ty: Type<'a>) -> Result<Vec<Type<'a>>> {
    let kind = ty.kind();
    if !matches!(kind, TypeKind::Class | TypeKind::Struct) {
        return Ok(Vec::new());
    }
    let supertypes = filter.reader.hierarchy.supertypes(ty)?;
    let base = supertypes.bases.first().filter(|base| kind == TypeKind::Class && base.ty.primitive().is_none());
    let mut seen = FxHashSet::default();
    Ok(base
        .into_iter()
        .chain(&supertypes.interfaces)
        .filter_map(|supertype| supertype.definition)
        .filter(|&ty| seen.insert(ty))
        .collect())
}

fn warn_of_global_types(model: &Model, mut uids: Vec<String>) {
    if !uids.is_empty() {
        uids.sort();
        let count = counted(uids.len(), "type of the global namespace is", "types of the global namespace are");
        let warning = Warning::new(format_args!("{count} left out: {}", some_of(uids)));
        model
            .journal()
            .warn(warning.with_help("give that namespace a name with --global-namespace-id or globalNamespaceId"));
    }
}
