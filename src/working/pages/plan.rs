//! What has to be known of all pages before one can be written: which there are, their files, and who derives from whom.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::extensions::Reach;
use super::filter::Filter;
use super::namespaces::{self, NamespacePage};
use crate::base::diagnostics::{counted, some_of};
use crate::base::output::Folder;
use crate::base::parallel::{self, Queue};
use crate::describing::comments::{Comment, Reader};
use crate::reading::model::{Extensions, Listed, Member, Model, Module, Type, TypeKind};
use crate::{Result, Warning};

pub(crate) struct Plan<'a> {
    pub(crate) context: &'a Context<'a>,
    /// By namespace, and then by UID.
    pub(crate) pages: Vec<TypePage<'a>>,
    /// By UID.
    pub(crate) namespaces: Vec<NamespacePage<'a>>,
    extensions: Extensions<'a, Reach<'a>>,
    page_by_type: FxHashMap<Type<'a>, usize>,
}

pub(crate) struct TypePage<'a> {
    pub(crate) listed: Listed<'a>,
    pub(crate) uid: String,
    pub(crate) file: String,
    /// The pages of the classes that derive from it directly, or of all types that implement it.
    pub(crate) derived: Vec<usize>,
}

/// A page, by its place in the site.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PageId {
    Namespace(usize),
    Type(usize),
}

/// What a first look at a type that is shown finds.
#[derive(Default)]
struct Survey<'a> {
    position: usize,
    uid: String,
    supertypes: Vec<Type<'a>>,
    extension_methods: Vec<Member<'a>>,
}

impl<'a> Plan<'a> {
    /// Without a folder, files are named as on a file system that tells case apart.
    pub(crate) fn new(context: &'a Context<'a>, folder: Option<&Folder>) -> Result<Self> {
        Self::surveyed(context, folder, true)
    }

    /// For a job that only links to pages. It knows of no derived types and no extension methods.
    pub(super) fn of_addresses(context: &'a Context<'a>) -> Result<Self> {
        Self::surveyed(context, None, false)
    }

    fn surveyed(context: &'a Context<'a>, folder: Option<&Folder>, with_relations: bool) -> Result<Self> {
        let listed: Vec<_> = context.model.namespaces().into_iter().flat_map(|namespace| namespace.types).collect();
        let mut surveys = survey(context, &listed, with_relations)?;
        if context.ids.global.is_empty() {
            let global = surveys.extract_if(.., |survey| listed[survey.position].ty.namespace().is_empty());
            warn_of_global_types(context.model, global.map(|survey| survey.uid).collect());
        }
        surveys.sort_by_key(|survey| survey.position);
        surveys.sort_by(|a, b| {
            (listed[a.position].ty.namespace(), &a.uid).cmp(&(listed[b.position].ty.namespace(), &b.uid))
        });

        let mut listed: Vec<_> = listed.into_iter().map(Some).collect();
        let page = |survey: &mut Survey| {
            let (listed, uid) = (listed[survey.position].take()?, std::mem::take(&mut survey.uid));
            Some(TypePage { listed, uid, file: String::new(), derived: Vec::new() })
        };
        let pages: Vec<_> = surveys.iter_mut().filter_map(page).collect();
        let mut plan = Self {
            context,
            page_by_type: pages
                .iter()
                .enumerate()
                .flat_map(|(index, page)| page.listed.definitions().map(move |ty| (ty, index)))
                .collect(),
            namespaces: namespaces::plan(
                context,
                &pages.iter().map(|page| page.listed.ty.namespace()).collect::<Vec<_>>(),
            ),
            extensions: Extensions::new(
                context.model,
                surveys.iter_mut().flat_map(|survey| survey.extension_methods.drain(..)).map(|method| {
                    let reach = Reach::of(context.model, &method);
                    (method, reach)
                }),
            ),
            pages,
        };
        for (derived, survey) in surveys.iter().enumerate() {
            for supertype in survey.supertypes.iter().filter_map(|supertype| plan.page_by_type.get(supertype)) {
                plan.pages[*supertype].derived.push(derived);
            }
        }
        plan.name_files(folder);
        Ok(plan)
    }

    fn name_files(&mut self, folder: Option<&Folder>) {
        let namespaces = self.namespaces.iter_mut().map(|page| (page.uid, &mut page.file));
        let types = self.pages.iter_mut().map(|page| (page.uid.as_str(), &mut page.file));
        let (stems, files): (Vec<_>, Vec<_>) =
            namespaces.chain(types).map(|(uid, file)| (uid.replace('`', "-"), file)).unzip();
        let names = self.context.file_names(&stems, &[&format!("toc{}", self.context.extension)], folder);
        files.into_iter().zip(names).for_each(|(file, name)| *file = name);
    }

    /// The namespaces, and then the types.
    pub(crate) fn ids(&self) -> impl Iterator<Item = PageId> {
        (0..self.namespaces.len()).map(PageId::Namespace).chain((0..self.pages.len()).map(PageId::Type))
    }

    pub(crate) fn uid_and_file(&self, page: PageId) -> (&str, &str) {
        match page {
            PageId::Namespace(index) => (self.namespaces[index].uid, &self.namespaces[index].file),
            PageId::Type(index) => (&self.pages[index].uid, &self.pages[index].file),
        }
    }

    pub(crate) fn page_of(&self, ty: Type<'a>) -> Option<&TypePage<'a>> {
        self.page_by_type.get(&ty).map(|&index| &self.pages[index])
    }

    pub(crate) fn namespace_file(&self, uid: &str) -> Option<&str> {
        let found = self.namespaces.binary_search_by(|page| page.uid.cmp(uid));
        found.ok().map(|index| self.namespaces[index].file.as_str())
    }

    /// Whether a namespace, or one within it, has a page.
    pub(crate) fn has_namespace(&self, name: &str) -> bool {
        let later = self.namespaces[self.namespaces.partition_point(|page| page.uid < name)..].iter();
        later.map_while(|page| page.uid.strip_prefix(name)).any(|rest| rest.is_empty() || rest.starts_with('.'))
    }

    /// The modules that have pages.
    fn modules(&self) -> impl Iterator<Item = &'a Module> {
        self.page_by_type.keys().map(|ty| ty.module).collect::<FxHashSet<_>>().into_iter()
    }

    /// The comment of a namespace, and the module in which to look for what it mentions.
    pub(crate) fn namespace_comment(
        &self,
        reader: &Reader<'a>,
        page: &NamespacePage,
    ) -> Option<(Comment<'a>, Option<&'a Module>)> {
        if page.types.is_empty() {
            return reader.namespace_comment(page.name, self.context.model.inputs());
        }
        let mut modules: Vec<_> = self.pages[page.types.clone()]
            .iter()
            .flat_map(|page| page.listed.definitions())
            .map(|ty| ty.module)
            .collect();
        modules.sort_by_key(|module| module.id);
        modules.dedup();
        reader.namespace_comment(page.name, modules.into_iter())
    }

    /// The extension methods that the page of `ty` lists, in no order. A static class can call none.
    pub(crate) fn extension_methods(&self, filter: &Filter<'a>, ty: Type<'a>) -> Result<Vec<Arc<Member<'a>>>> {
        if ty.is_static() {
            return Ok(Vec::new());
        }
        self.extensions.callable_on(ty, &filter.reader.hierarchy, |reach| reach.includes(ty, self.context.builds))
    }

    /// To be called once the pages have been written. It tells of all that they could not show.
    pub(crate) fn warn_of_gaps(&self) -> Result<()> {
        let Context { model, library, options, rules, .. } = self.context;
        if let Some(filter) = options.filter.as_deref().filter(|_| self.pages.is_empty()) {
            let warning = Warning::new(format_args!("the filter {} leaves no type to write about", filter.display()));
            model.journal().warn(warning);
        }
        rules.confirm_verdicts()?;
        library.warn_of_broken_crefs();
        library.hint_at_missing_files(self.modules());
        model.warn_of_missing_references("inherited members and links may be missing");
        Ok(())
    }

    /// Runs of pages for one thread each: assembly by assembly, and the largest first.
    ///
    /// The pages of an assembly share references, which each thread renders anew. So a run is as long as it can be without
    /// leaving the other threads idle at the end.
    pub(crate) fn in_working_order(&self) -> Vec<Vec<PageId>> {
        let assembly_and_weight = |page| match page {
            PageId::Type(index) => (Some(self.pages[index].listed.ty.module), self.pages[index].listed.weight()),
            PageId::Namespace(index) => (None, 1 + self.namespaces[index].types.len()),
        };
        let mut pages = Vec::from_iter(self.ids().map(|page| (page, assembly_and_weight(page))));
        let mut weights = FxHashMap::<_, usize>::default();
        pages.iter().for_each(|&(_, (assembly, weight))| *weights.entry(assembly).or_default() += weight);
        pages.sort_by_cached_key(|(_, (own, _))| {
            (own.is_none(), Reverse(weights.get(own).copied()), own.map(|own| own.id))
        });

        let (mut runs, mut left) = (Vec::<Vec<_>>::new(), weights.values().sum::<usize>());
        for of_assembly in pages.chunk_by(|(_, (a, _)), (_, (b, _))| a == b) {
            let mut room = 0;
            for &(page, (_, weight)) in of_assembly {
                match runs.last_mut().filter(|_| weight <= room) {
                    Some(run) => run.push(page),
                    None => {
                        runs.push(vec![page]);
                        room = left / (8 * rayon::current_num_threads());
                    }
                }
                (room, left) = (room.saturating_sub(weight), left - weight);
            }
        }
        runs
    }
}

fn survey<'a>(context: &'a Context<'a>, listed: &[Listed<'a>], with_relations: bool) -> Result<Vec<Survey<'a>>> {
    let jobs: Vec<_> = listed.iter().enumerate().collect();
    let queue = Queue::new(&jobs);
    let surveys = parallel::workers(|| {
        let (filter, mut surveys) = (Filter::new(context), Vec::new());
        queue.drain(|&(position, listed)| {
            filter.reader.trim();
            if filter.shows_type(listed.ty) {
                let uid = context.ids.definition(listed.ty.name());
                let survey = surveys.push_mut(Survey { position, uid, ..Survey::default() });
                if with_relations {
                    survey.supertypes = direct_base_and_interfaces(&filter, listed.ty)?;
                    let methods = listed.definitions().flat_map(Type::extension_methods);
                    survey.extension_methods.extend(methods.filter(|method| filter.shows_member(method)));
                }
            }
            Ok(())
        })?;
        Ok(surveys)
    })?;
    Ok(surveys.into_iter().flatten().collect())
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
