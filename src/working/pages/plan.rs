//! What has to be known of all pages before one can be written: which there are, their files, and who derives from whom.

use std::cmp::Reverse;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::extensions::Reach;
use super::filter::Filter;
use super::namespaces::{self, NamespacePage};
use super::survey::{self, Survey};
use super::{Context, Loaded};
use crate::base::output::Folder;
use crate::describing::comments::{Comment, Reader};
use crate::reading::model::{Extensions, Listed, Member, Module, Type};
use crate::working::editions::{Editions, Joined, Presence, joined};
use crate::working::history::History;
use crate::{Result, Warning};

pub(crate) struct Plan<'a> {
    /// That of the newest edition.
    pub(crate) context: &'a Context<'a>,
    /// One for each edition, or just one if they agree.
    pub(crate) contexts: &'a [Context<'a>],
    pub(crate) editions: &'a Editions,
    pub(crate) history: &'a History,
    /// By namespace, and then by UID.
    pub(crate) pages: Vec<TypePage<'a>>,
    /// By UID.
    pub(crate) namespaces: Vec<NamespacePage<'a>>,
    /// Those of each edition, each with whether no newer edition has it.
    extensions: Vec<Extensions<'a, (Reach<'a>, bool)>>,
    page_by_type: FxHashMap<Type<'a>, usize>,
}

pub(crate) struct TypePage<'a> {
    /// As the newest edition that shows it has it.
    pub(crate) listed: Listed<'a>,
    /// The position of that edition.
    pub(crate) edition: usize,
    /// As the other editions have it, each after its position.
    pub(crate) older: Vec<(usize, Listed<'a>)>,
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

impl<'a> TypePage<'a> {
    /// The type as each edition has it, the newest first.
    pub(crate) fn editions(&self) -> impl Iterator<Item = (usize, &Listed<'a>)> {
        [(self.edition, &self.listed)].into_iter().chain(self.older.iter().map(|(edition, own)| (*edition, own)))
    }

    pub(super) fn presence(&self) -> Presence {
        self.editions().map(|(edition, _)| edition).collect()
    }
}

impl<'a> Plan<'a> {
    /// Without a folder, files are named as on a file system that tells case apart.
    pub(crate) fn new(loaded: &'a Loaded, contexts: &'a [Context<'a>], folder: Option<&Folder>) -> Result<Self> {
        Self::surveyed(loaded, contexts, folder, true)
    }

    /// For a job that only links to pages. It knows of no derived types and no extension methods.
    pub(super) fn of_addresses(loaded: &'a Loaded, contexts: &'a [Context<'a>]) -> Result<Self> {
        Self::surveyed(loaded, contexts, None, false)
    }

    fn surveyed(
        Loaded { editions, history }: &'a Loaded,
        contexts: &'a [Context<'a>],
        folder: Option<&Folder>,
        with_relations: bool,
    ) -> Result<Self> {
        let surveys: Vec<_> = contexts.par_iter().map(|context| survey::all(context, with_relations)).collect();
        let mut surveys = surveys.into_iter().collect::<Result<Vec<_>>>()?;
        let extensions = extensions(contexts, &mut surveys);
        let mut all = joined(surveys.into_iter().enumerate(), |(listed, own)| (listed.ty.namespace(), own.uid.clone()));
        all.sort_by(|a, b| survey::order(&a.newest, &b.newest));

        let (mut pages, mut supertypes) = (Vec::with_capacity(all.len()), Vec::with_capacity(all.len()));
        for Joined { edition, newest: (listed, survey), older } in all {
            let (older, of_older): (_, Vec<_>) =
                older.into_iter().map(|(edition, (listed, own))| ((edition, listed), own.supertypes)).unzip();
            pages.push(TypePage { listed, edition, older, uid: survey.uid, file: String::new(), derived: Vec::new() });
            supertypes.push((survey.supertypes, of_older.concat()));
        }
        let mut page_by_type = FxHashMap::default();
        for (index, page) in pages.iter().enumerate() {
            page_by_type.extend(page.editions().flat_map(|(_, listed)| listed.definitions()).map(|ty| (ty, index)));
        }
        for (derived, (own, of_older)) in supertypes.iter().enumerate() {
            own.iter().filter_map(|ty| page_by_type.get(ty)).for_each(|&base| pages[base].derived.push(derived));
            for &base in of_older.iter().filter_map(|ty| page_by_type.get(ty)) {
                let known = &mut pages[base].derived;
                known.extend((known.last() != Some(&derived)).then_some(derived));
            }
        }
        let context = &contexts[0];
        let namespaces =
            namespaces::plan(context, &Vec::from_iter(pages.iter().map(|page| page.listed.ty.namespace())));
        let mut plan = Self { context, contexts, editions, history, pages, namespaces, extensions, page_by_type };
        plan.name_files(folder);
        Ok(plan)
    }

    /// That of the edition which has this module.
    pub(crate) fn context_of(&self, module: &Module) -> &'a Context<'a> {
        &self.contexts[self.editions.position_of(module)]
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

    /// Each edition has a type of its own for one page, and this one stands for them all.
    pub(super) fn as_newest(&self, ty: Type<'a>) -> Type<'a> {
        self.page_of(ty).filter(|page| !page.older.is_empty()).map_or(ty, |page| page.listed.ty)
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

    /// The modules of the newest edition that have pages.
    fn modules(&self) -> impl Iterator<Item = &'a Module> {
        let all: FxHashSet<_> = self.page_by_type.keys().map(|ty| ty.module).collect();
        all.into_iter().filter(|module| self.context.model.has(module))
    }

    /// The comment of a namespace, and the module in which to look for what it mentions. Only the reader's own
    /// edition is looked at.
    pub(crate) fn namespace_comment(
        &self,
        reader: &Reader<'a>,
        page: &NamespacePage,
    ) -> Option<(Comment<'a>, Option<&'a Module>)> {
        let model = reader.library.model;
        if page.types.is_empty() {
            return reader.namespace_comment(page.name, model.inputs());
        }
        let mut modules: Vec<_> = self.pages[page.types.clone()]
            .iter()
            .flat_map(|page| page.listed.definitions())
            .map(|ty| ty.module)
            .filter(|module| model.has(module))
            .collect();
        modules.sort_by_key(|module| module.id);
        modules.dedup();
        reader.namespace_comment(page.name, modules.into_iter())
    }

    /// The extension methods that the page of `ty` lists, in no order. A static class can call none.
    ///
    /// For the type of an older edition, they are only those that the newer editions lack.
    pub(crate) fn extension_methods(&self, filter: &Filter<'a>, ty: Type<'a>) -> Result<Vec<Arc<Member<'a>>>> {
        if ty.is_static() {
            return Ok(Vec::new());
        }
        let edition = self.editions.position_of(ty.module);
        let is_newest = self.page_of(ty).is_none_or(|page| page.edition == edition);
        self.extensions[edition].callable_on(ty, &filter.reader.hierarchy, |(reach, is_first)| {
            (is_newest || *is_first) && reach.includes(ty, filter.context.builds)
        })
    }

    /// To be called once the pages have been written. It tells of all that they could not show.
    pub(crate) fn warn_of_gaps(&self) -> Result<()> {
        let Context { model, library, options, .. } = self.context;
        if let Some(filter) = options.filter.as_deref().filter(|_| self.pages.is_empty()) {
            let warning = Warning::new(format_args!("the filter {} leaves no type to write about", filter.display()));
            model.journal().warn(warning);
        }
        self.contexts.iter().try_for_each(|own| own.rules.confirm_verdicts())?;
        library.warn_of_broken_crefs(self.contexts[1..].iter().map(|older| older.library));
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

/// Takes the extension methods out of the surveys of each edition.
fn extensions<'a>(
    contexts: &'a [Context<'a>],
    surveys: &mut [Vec<(Listed<'a>, Survey<'a>)>],
) -> Vec<Extensions<'a, (Reach<'a>, bool)>> {
    let mut seen = FxHashSet::default();
    let of_edition = |(context, surveys): (&'a Context<'a>, &mut Vec<(_, Survey<'a>)>)| {
        let methods = surveys.iter_mut().flat_map(|(_, survey)| survey.extension_methods.drain(..));
        let with_reach = methods.map(|method| {
            let is_first = contexts.len() == 1 || seen.insert(context.ids.member(&method));
            let reach = Reach::of(context.model, &method);
            (method, (reach, is_first))
        });
        Extensions::new(context.model, with_reach)
    };
    contexts.iter().zip(surveys).map(of_edition).collect()
}
