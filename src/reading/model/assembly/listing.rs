//! Which namespaces, types and members the inputs offer.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::diagnostics::{counted, some_of};
use crate::base::lookup::NamespaceChoice;
use crate::reading::model::{Declared, Member, Members, Model, Module, Ty, Type, TypeName};
use crate::{ErrorKind, Result, Warning};

pub(crate) struct Namespace<'a> {
    /// Empty for the global namespace.
    pub(crate) name: &'a str,
    /// Sorted by name, each before the types nested in it.
    pub(crate) types: Vec<Listed<'a>>,
}

/// A type, which more than one assembly may define.
pub(crate) struct Listed<'a> {
    /// The definition in the assembly whose name sorts first.
    pub(crate) ty: Type<'a>,
    pub(crate) others: Vec<Type<'a>>,
}

impl Model {
    /// The listed types by namespace, sorted. It warns of what users would not expect to be missing or merged.
    pub(crate) fn namespaces(&self) -> Vec<Namespace<'_>> {
        let inputs: Vec<_> = self.inputs().collect();
        let listed: Vec<Vec<_>> =
            inputs.par_iter().map(|m| m.types().filter(|&ty| self.lists_type(ty)).collect()).collect();
        self.warn_of_empty_assemblies(&inputs, &listed);

        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        for ty in listed.into_iter().flatten() {
            by_name.entry(ty.namespace()).or_default().push(ty);
        }
        by_name.retain(|name, _| !self.leaves_out(name));
        let mut namespaces: Vec<_> = by_name.into_par_iter().map(|(name, types)| Namespace::new(name, types)).collect();
        namespaces.sort_unstable_by_key(|namespace| namespace.name);
        self.warn_of_merged_types(&namespaces);
        namespaces
    }

    /// Whether it and its enclosing types are accessible enough, and have names that source code can use.
    pub(crate) fn lists_type(&self, ty: Type) -> bool {
        ty.and_enclosing().all(|ty| self.lists(ty.access()) && !ty.metadata_name().starts_with('<'))
    }

    /// Whether a caller can write this type down: it and all its type arguments are listed, as far as they are found.
    pub(crate) fn can_name(&self, ty: &Ty) -> bool {
        !ty.contains(&|part| part.name().and_then(|name| self.resolve(name)).is_some_and(|own| !self.lists_type(own)))
    }

    /// Whether a type that an input mentions is listed, as far as the inputs alone can say.
    pub(crate) fn lists_mentioned(&self, ty: &Ty) -> bool {
        let definition = ty.name().and_then(|name| self.among_inputs(name));
        definition.is_none_or(|definition| self.lists_type(definition))
    }

    fn among_inputs<'a>(&'a self, name: TypeName<'a>) -> Option<Type<'a>> {
        match (name, name.enclosing()) {
            (TypeName::Def(ty), _) => Some(ty),
            (_, Some(enclosing)) => self.among_inputs(enclosing)?.nested_named(name.metadata_name()),
            (_, None) => {
                let assembly = name.assembly()?;
                let first = self.first_input_named(assembly);
                let modules = (first..self.input_count).map(|id| &self.modules[id]);
                let mut modules = modules.take_while(|module| module.assembly_name == assembly);
                modules.find_map(|module| module.defined(None, name.namespace(), name.metadata_name()))
            }
        }
    }

    /// The manifest of the input assembly of this name.
    pub(crate) fn input_named(&self, assembly: &str) -> Option<&Module> {
        let first = Some(self.first_input_named(assembly)).filter(|&id| id < self.input_count)?;
        Some(&self.modules[first]).filter(|module| module.assembly_name == assembly)
    }

    /// A binary search, since the inputs are sorted by name.
    fn first_input_named(&self, assembly: &str) -> usize {
        let mut range = 0..self.input_count;
        while !range.is_empty() {
            let middle = range.start.midpoint(range.end);
            if *self.modules[middle].assembly_name < *assembly { range.start = middle + 1 } else { range.end = middle }
        }
        range.start
    }

    /// From now on the models list only the namespaces that `choice` takes of those that any of them has.
    pub(crate) fn choose_namespaces(models: &mut [&mut Self], choice: NamespaceChoice) -> Result<()> {
        let Some(first) = models.first().filter(|_| !choice.takes_all()) else { return Ok(()) };
        let present = models.iter().flat_map(|model| model.listed_types()).map(Type::namespace).collect();
        let chosen = choice.among(&present, "no type", ErrorKind::Invalid, &first.journal)?;
        let left_out: FxHashSet<_> = present.difference(&chosen).map(|&name| name.to_owned()).collect();
        models.iter_mut().for_each(|model| model.left_out.clone_from(&left_out));
        Ok(())
    }

    /// Whatever their namespaces, in the order of their rows.
    pub(crate) fn listed_types(&self) -> impl Iterator<Item = Type<'_>> {
        self.inputs().flat_map(Module::types).filter(|&ty| self.lists_type(ty))
    }

    /// Whether the inputs have this namespace, and the user chose to do without it.
    pub(crate) fn leaves_out(&self, namespace: &str) -> bool {
        self.left_out.contains(namespace)
    }

    fn warn_of_empty_assemblies(&self, inputs: &[&Module], listed: &[Vec<Type>]) {
        // A pack has assemblies that only serve its others.
        let has_others = listed.iter().any(|types| !types.is_empty());
        let is_empty = |manifest: &&Module| {
            manifest.assembly.clone().all(|id| listed[id].is_empty())
                && !manifest.forwards_types()
                && !(has_others && manifest.is_of_dotnet())
        };
        let manifests = inputs.iter().map(|module| self.manifest(module));
        let empty: BTreeSet<_> = manifests.filter(is_empty).map(|module| &module.assembly_name).collect();
        if !empty.is_empty() {
            let count = counted(empty.len(), "assembly has", "assemblies have");
            self.journal.warn(Warning::new(format_args!("{count} no visible type: {}", some_of(empty))));
        }
    }

    fn warn_of_merged_types(&self, namespaces: &[Namespace]) {
        let merged =
            namespaces.iter().flat_map(|namespace| &namespace.types).filter(|listed| !listed.others.is_empty());
        let (mut described, mut builds, mut is_of_dotnet) = (Vec::new(), BTreeSet::new(), true);
        for listed in merged {
            let manifests = || listed.definitions().map(|ty| self.manifest(ty.module));
            let assemblies: BTreeSet<_> = manifests().map(|module| &module.assembly_name).collect();
            let files: BTreeSet<_> = manifests().map(|module| module.source.path()).collect();
            if assemblies.len() > 1 || files.len() == 1 {
                described.push(format!("{} ({})", listed.ty.metadata_name(), some_of(&assemblies)));
                is_of_dotnet = is_of_dotnet && manifests().all(Module::is_of_dotnet);
            }
            if files.len() > assemblies.len() {
                builds.extend(files);
            }
        }
        if !builds.is_empty() {
            let files = some_of(builds.iter().map(|path| path.display()));
            let warning = Warning::new(format_args!(
                "several builds of one assembly were given, and each type is listed with the members of all: {files}"
            ));
            self.journal.warn(warning.with_help("name one build, such as bin/Release/net10.0"));
        }
        if !described.is_empty() {
            let count = counted(described.len(), "type is", "types are");
            let names = some_of(described);
            let message = format!("{count} defined more than once, and listed with the members of all: {names}");
            self.journal.warn(if is_of_dotnet { Warning::note(message) } else { Warning::new(message) });
        }
    }
}

impl<'a> Namespace<'a> {
    /// `types` are in the order of their assemblies.
    fn new(name: &'a str, types: Vec<Type<'a>>) -> Self {
        let path = |ty: Type<'a>| {
            let mut path: Vec<_> = ty.and_enclosing().map(|ty| (ty.metadata_name(), ty.total_arity())).collect();
            path.reverse();
            path
        };
        let mut types: Vec<_> = types.into_iter().map(|ty| (path(ty), ty)).collect();
        types.sort_by(|a, b| a.0.cmp(&b.0));
        let same_name = types.chunk_by(|a, b| a.0 == b.0);
        let listed =
            same_name.map(|all| Listed { ty: all[0].1, others: all[1..].iter().map(|other| other.1).collect() });
        Self { name, types: listed.collect() }
    }

    /// The names of the assemblies that define its types, sorted.
    pub(crate) fn assemblies(&self) -> BTreeSet<&'a str> {
        self.types.iter().flat_map(Listed::definitions).map(|ty| ty.module.assembly_name.as_str()).collect()
    }

    /// About how much work it is to write, so that the largest can start first.
    pub(crate) fn weight(&self) -> usize {
        self.types.iter().map(Listed::weight).sum()
    }
}

impl<'a> Listed<'a> {
    pub(crate) fn definitions(&self) -> impl Iterator<Item = Type<'a>> {
        std::iter::once(self.ty).chain(self.others.iter().copied())
    }

    pub(crate) fn weight(&self) -> usize {
        self.ty.weight()
    }

    /// The listed ones among the `members` of each definition. Where two have the same member, the first wins.
    pub(crate) fn annotated_members(
        &self,
        model: &Model,
        members: impl Fn(Type<'a>) -> Rc<Members<'a>>,
    ) -> Vec<Arc<Member<'a>>> {
        let of = |ty| members(ty).all.clone().into_iter().filter(|member| model.lists(member.access));
        if self.others.is_empty() {
            return of(self.ty).collect();
        }
        let winners = self.members(|member| model.lists(member.access));
        let winners: FxHashSet<_> = winners.iter().map(|member| (member.owner, member.token)).collect();
        let is_winner = |member: &Arc<Member<'a>>| winners.contains(&(member.owner, member.as_compiled().token));
        self.definitions().flat_map(of).filter(is_winner).collect()
    }

    /// The members that `keep` takes, of every definition. Where two have the same member, the first wins.
    pub(crate) fn members(&self, keep: impl Fn(&Declared) -> bool) -> Vec<Member<'a>> {
        let read = |ty: Type<'a>| ty.declared().filter(&keep).map(Declared::read);
        let mut members = Vec::with_capacity(self.weight());
        read(self.ty).for_each(|member| members.push(member));
        let mut seen = FxHashMap::<_, Vec<usize>>::default();
        let mut indexed = 0;
        for &other in &self.others {
            for (index, member) in members.iter().enumerate().skip(indexed) {
                seen.entry((member.name, member.signature_hash())).or_default().push(index);
            }
            indexed = members.len();
            for member in read(other) {
                let alike = seen.get(&(member.name, member.signature_hash())).map_or(&[][..], Vec::as_slice);
                if !alike.iter().any(|&index| members[index].has_same_signature(&member)) {
                    members.push(member);
                }
            }
        }
        members
    }
}
