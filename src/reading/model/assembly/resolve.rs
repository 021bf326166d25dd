//! From a type's name to its definition, across assemblies and through forwarders. References open on demand.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::BuildHasher;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxBuildHasher;

use super::finder::{Demand, ReferenceFinder};
use super::load::Assembly;
use crate::Warning;
use crate::base::code::STUBS;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::Source;
use crate::base::limits;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Model, Module, Primitive, Shape, Token, Ty, Type, TypeName, dotted};

/// Windows metadata asks for version 255.255.255.255, which means any.
const ANY_MAJOR: u16 = 255;

/// The module ID and row of a definition, once it has been looked for.
type Resolved = OnceLock<Option<(usize, u32)>>;

pub(crate) struct References {
    finder: Box<dyn ReferenceFinder>,
    opened: Mutex<Opened>,
    /// The module that defines `System.Object`.
    core_library: OnceLock<Option<usize>>,
    /// The hash of each name in the inputs, with the ID of its module. Sorted.
    input_names: OnceLock<Vec<(u64, usize)>>,
    /// By their codes, of which that of `Object` is the highest.
    primitives: [Resolved; Primitive::Object as usize + 1],
}

#[derive(Default)]
struct Opened {
    /// The ID of each assembly's manifest, by its name in lower case.
    by_name: HashMap<String, Option<usize>>,
    /// By the same names. Each is held while its assembly is looked for.
    turns: HashMap<String, Arc<Mutex<()>>>,
    /// Those that a project has in place of the one that goes by their name.
    by_path: HashMap<PathBuf, Option<usize>>,
    missing: BTreeSet<String>,
    /// What the facades of a pack among the inputs forward to. They lead to packages that no pack has.
    beyond_packs: BTreeSet<String>,
    /// The version that was found, and the later one that was asked for.
    outdated: BTreeMap<String, ([u16; 4], [u16; 4])>,
    /// By names in lower case.
    demands: HashMap<String, Demand>,
    /// The names that were last added to the demands, whose own references have not been.
    outermost: Vec<String>,
}

impl Opened {
    /// Returns the ID that goes by this name in lower case. Another thread may have been first.
    fn add(&mut self, key: &str, found: Option<Assembly>, modules: &boxcar::Vec<Module>) -> Option<usize> {
        *self.by_name.entry(key.to_owned()).or_insert_with(|| Some(found?.add_to(modules, false)))
    }

    fn add_demands<'a>(&mut self, modules: impl Iterator<Item = &'a Module>, is_direct: bool) {
        let mut highest = BTreeMap::new();
        for row in modules.flat_map(|module| module.metadata().rows::<rows::AssemblyRef>()) {
            let version = highest.entry(row.name().to_lowercase()).or_default();
            *version = version_of(row).max(*version);
        }
        highest.retain(|name, _| !self.demands.contains_key(name));
        self.outermost = highest.keys().cloned().collect();
        self.demands.extend(highest.into_iter().map(|(name, version)| (name, Demand { version, is_direct })));
    }
}

/// What one module has looked up so far.
#[derive(Default)]
pub(crate) struct Resolutions {
    /// Each `TypeDef` and top-level `ExportedType`, sorted by the hash of its name and enclosing type.
    names: OnceLock<Vec<(u64, Token)>>,
    /// What each `TypeRef` stands for.
    type_refs: OnceLock<Vec<Resolved>>,
    records_nullability: OnceLock<bool>,
}

impl References {
    pub(crate) fn new(finder: Box<dyn ReferenceFinder>, inputs: &boxcar::Vec<Module>) -> Self {
        let mut opened = Opened::default();
        for (_, module) in inputs.iter() {
            opened.by_name.entry(module.assembly_name.to_lowercase()).or_insert(Some(module.assembly.start));
        }
        opened.add_demands(inputs.iter().map(|(_, module)| module), true);
        let (core_library, input_names, primitives) = Default::default();
        Self { finder, opened: Mutex::new(opened), core_library, input_names, primitives }
    }

    fn opened(&self) -> MutexGuard<'_, Opened> {
        self.opened.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Model {
    /// The definition of a named or primitive type. `None` for other shapes, and if its assembly is not found.
    pub(crate) fn definition<'a>(&'a self, ty: &Ty<'a>) -> Option<Type<'a>> {
        match ty.shape {
            Shape::Named { name, .. } => self.resolve(name),
            Shape::Primitive(primitive) | Shape::Native(primitive) => self.primitive(primitive),
            Shape::Dynamic => self.primitive(Primitive::Object),
            _ => None,
        }
    }

    fn primitive(&self, primitive: Primitive) -> Option<Type<'_>> {
        let find = || self.core_type("System", primitive.name()).map(|ty| (ty.module.id, ty.row()));
        let (module, row) = (*self.references.primitives[primitive as usize].get_or_init(find))?;
        Some(Type::new(&self.modules[module], row))
    }

    pub(crate) fn resolve<'a>(&'a self, name: TypeName<'a>) -> Option<Type<'a>> {
        match name {
            TypeName::Def(ty) => Some(ty),
            TypeName::Ref(module, row) => {
                let unresolved = || vec![OnceLock::new(); module.metadata().count(Table::TypeRef) as usize + 1];
                let slot = module.resolutions.type_refs.get_or_init(unresolved).get(row as usize)?;
                let found = slot.get_or_init(|| self.follow(module, row).map(|ty| (ty.module.id, ty.row())));
                found.map(|(module, row)| Type::new(&self.modules[module], row))
            }
            TypeName::Written(_) => None,
        }
    }

    fn follow<'a>(&'a self, module: &'a Module, row: u32) -> Option<Type<'a>> {
        let reference = rows::TypeRef::new(module.metadata(), row);
        if let Some(enclosing) = TypeName::Ref(module, row).enclosing() {
            return self.resolve(enclosing)?.nested_named(reference.name());
        }
        let assembly = match reference.scope().and_then(|scope| module.metadata().get(scope)) {
            Some(assembly) => self.as_compiled(module, assembly)?,
            None => module,
        };
        self.top_level(assembly, reference.namespace(), reference.name())
    }

    /// Projects for different frameworks have different assemblies of one name, and each sees its own.
    fn as_compiled(&self, module: &Module, row: rows::AssemblyRef) -> Option<&Module> {
        let common = self.referenced(row)?;
        let is_it = |file: &&PathBuf| file.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(row.name()));
        let own = module.compiled_with.iter().find(is_it);
        let Some(file) = own.filter(|&file| !common.is_input && file != common.source.path()) else {
            return Some(common);
        };
        let open =
            || Some(Assembly::open(&Source::found(file.clone()), &self.journal).ok()??.add_to(&self.modules, false));
        let id = *self.references.opened().by_path.entry(file.clone()).or_insert_with(open);
        Some(id.map_or(common, |id| &self.modules[id]))
    }

    /// The type that the assembly of `module` defines or forwards under this name.
    pub(crate) fn top_level<'a>(&'a self, mut module: &'a Module, namespace: &str, name: &str) -> Option<Type<'a>> {
        for _ in 0..limits::FORWARDERS {
            let mut modules = module.assembly.clone().map(|id| &self.modules[id]);
            if let Some(defined) = modules.find_map(|module| module.defined(None, namespace, name)) {
                return Some(defined);
            }
            let manifest = self.manifest(module);
            module = self.forwarded_to(manifest, manifest.forwarder(namespace, name)?)?;
        }
        None
    }

    fn forwarded_to(&self, from: &Module, row: rows::AssemblyRef) -> Option<&Module> {
        if from.is_input && self.assembly_if_present(row.name(), version_of(row)).is_none() && from.is_of_dotnet() {
            self.references.opened().beyond_packs.insert(row.name().to_owned());
            return None;
        }
        self.referenced(row)
    }

    /// A type of the library that defines `System.Object`.
    pub(crate) fn core_type(&self, namespace: &str, name: &str) -> Option<Type<'_>> {
        let library = self.references.core_library.get_or_init(|| {
            let object = self.inputs().find_map(|module| {
                let references = module.metadata().rows::<rows::AssemblyRef>();
                let is_core = |row: &rows::AssemblyRef| {
                    matches!(row.name(), "System.Runtime" | "System.Private.CoreLib" | "netstandard" | "mscorlib")
                };
                let cores = references.filter(is_core).filter_map(|row| self.referenced(row));
                std::iter::once(module).chain(cores).find_map(|core| self.top_level(core, "System", "Object"))
            });
            object.map(|object| object.module.id)
        });
        self.top_level(&self.modules[(*library)?], namespace, name)
    }

    /// From now on, references to its name mean this assembly, as if it were the input of that name. It is not listed.
    pub(crate) fn stand_in(&self, assembly: Assembly) {
        let (name, mut opened) = (assembly.manifest().assembly_name.to_lowercase(), self.references.opened());
        opened.by_name.insert(name, Some(assembly.add_to(&self.modules, true)));
    }

    /// The manifest of an assembly that a module refers to.
    pub(crate) fn referenced(&self, row: rows::AssemblyRef) -> Option<&Module> {
        self.assembly_named(row.name(), version_of(row))
    }

    pub(crate) fn assembly_named(&self, name: &str, version: [u16; 4]) -> Option<&Module> {
        let found = self.assembly_if_present(name, version);
        match found {
            // The build has warned of what the stubs stand in for.
            None if name.starts_with(STUBS) => {}
            None => drop(self.references.opened().missing.insert(name.to_owned())),
            Some(found) if found.version < version && !found.is_input && version[0] != ANY_MAJOR => {
                let mut opened = self.references.opened();
                let (_, highest) =
                    opened.outdated.entry(found.assembly_name.clone()).or_insert((found.version, version));
                *highest = version.max(*highest);
            }
            Some(_) => {}
        }
        found
    }

    fn assembly_if_present(&self, name: &str, version: [u16; 4]) -> Option<&Module> {
        let key = name.to_lowercase();
        let known = || self.references.opened().by_name.get(&key).copied();
        let open = || {
            // Only those who want the same assembly wait for each other.
            let turn = Arc::clone(self.references.opened().turns.entry(key.clone()).or_default());
            let _turn = turn.lock();
            known().unwrap_or_else(|| {
                let found = self.find_reference(name, version, || self.demand(&mut self.references.opened(), &key));
                self.references.opened().add(&key, found, &self.modules)
            })
        };
        known().unwrap_or_else(open).map(|id| &self.modules[id])
    }

    /// Where to look for a type that a comment in `home` names without its assembly, the likeliest first: the inputs,
    /// all that `home` refers to, directly or not, and then the rest of what its compiler had, if it was built here. Each is
    /// opened only when the search gets to it. Inputs that have no top-level type of these `names` may be left out.
    pub(crate) fn assemblies_around<'a, 'n>(
        &'a self,
        home: &'a Module,
        names: impl Iterator<Item = (&'n str, &'n str)>,
    ) -> impl Iterator<Item = &'a Module> {
        let inputs = std::iter::once_with(|| self.inputs_with(names)).flatten().map(|id| &self.modules[id]);
        let core = std::iter::once_with(|| self.core_type("System", "Object").map(|object| object.module)).flatten();
        let (mut pending, mut seen) = (VecDeque::new(), HashSet::new());
        let mut unexplored = Some(home);
        let referenced = std::iter::from_fn(move || {
            let rows = unexplored.take().into_iter().flat_map(|module| module.metadata().rows::<rows::AssemblyRef>());
            pending.extend(rows.filter(|row| seen.insert(row.name())));
            unexplored = std::iter::from_fn(|| pending.pop_front())
                .find_map(|row| self.assembly_if_present(row.name(), version_of(row)));
            unexplored
        });
        let unused =
            home.compiled_with.iter().filter_map(|file| self.assembly_if_present(file.file_stem()?.to_str()?, [0; 4]));
        [home].into_iter().chain(core).chain(inputs).chain(referenced).chain(unused)
    }

    /// The IDs of those that may define or forward a type of one of these namespaces and names.
    fn inputs_with<'n>(&self, names: impl Iterator<Item = (&'n str, &'n str)>) -> BTreeSet<usize> {
        let all = self.references.input_names.get_or_init(|| {
            let mut all =
                Vec::from_iter(self.inputs().flat_map(|own| own.names().iter().map(|&(hash, _)| (hash, own.id))));
            all.sort_unstable();
            all
        });
        names.flat_map(|(namespace, name)| with_hash(all, name_hash(None, namespace, name))).collect()
    }

    /// The XML documentation of the assembly that `module` belongs to.
    pub(crate) fn comments_file(&self, module: &Module) -> Option<Source> {
        let assembly = &self.manifest(module).source;
        assembly
            .companion(&self.journal, "xml")
            .or_else(|| self.references.finder.comments_elsewhere(&self.journal, assembly))
    }

    /// Whether `IntPtr` and `nint` are one type, as they are from .NET 7 on.
    pub(crate) fn has_numeric_int_ptr(&self) -> bool {
        if self.core_type("System", "Object").is_some() {
            let features = self.core_type("System.Runtime.CompilerServices", "RuntimeFeature");
            return features
                .is_some_and(|features| features.raw().fields().any(|field| field.name() == "NumericIntPtr"));
        }
        let mut references = self.inputs().flat_map(|module| module.metadata().rows::<rows::AssemblyRef>());
        references.any(|row| row.name() == "System.Runtime" && row.major() >= 7)
    }

    fn find_reference(
        &self,
        name: &str,
        version: [u16; 4],
        demand: impl FnOnce() -> Option<Demand>,
    ) -> Option<Assembly> {
        let (finder, journal) = (&self.references.finder, &*self.journal);
        let open = |source: &Source| {
            let passed_over = |error| journal.warn(Warning::new(format_args!("a reference was passed over: {error}")));
            let assembly = Assembly::open(source, journal).map_err(passed_over).ok()??;
            let (is_it, version) =
                (assembly.manifest().assembly_name.eq_ignore_ascii_case(name), assembly.manifest().version);
            is_it.then_some((assembly, version))
        };
        let nearest = || finder.nearest(journal, name, demand().unwrap_or(Demand { version, is_direct: false }), &open);
        finder.stated(journal, name, &open).or_else(nearest)
    }

    /// Which version to look for must not depend on the thread that asks first. So it is the highest that the inputs
    /// refer to, or else that their references do, and so on outwards.
    fn demand(&self, opened: &mut Opened, key: &str) -> Option<Demand> {
        while !opened.demands.contains_key(key) && !opened.outermost.is_empty() {
            let names = std::mem::take(&mut opened.outermost);
            let open = |name: &String| {
                opened.by_name.get(name).copied().unwrap_or_else(|| {
                    let found = self.find_reference(name, [0; 4], || opened.demands.get(name).copied());
                    opened.add(name, found, &self.modules)
                })
            };
            let ids: Vec<_> = names.iter().filter_map(open).collect();
            opened.add_demands(ids.into_iter().map(|id| &self.modules[id]), false);
        }
        opened.demands.get(key).copied()
    }

    /// Warns once of all the assemblies that were needed so far and not found, and once of those that are too old.
    /// `loss` says what a missing one costs.
    pub(crate) fn warn_of_missing_references(&self, loss: &str) {
        let Opened { missing, beyond_packs, outdated, .. } = &*self.references.opened();
        if !outdated.is_empty() {
            let names = outdated
                .iter()
                .map(|(name, &(found, asked))| format!("{name} {} for {}", dotted(found), dotted(asked)));
            let count = counted(outdated.len(), "reference was", "references were");
            let warning = Warning::new(format_args!("{count} found only in an earlier version: {}", some_of(names)));
            self.journal.warn(warning.with_help("name the folder that holds the right ones with --ref-dir"));
        }
        for (names, is_note) in [(missing, false), (&(beyond_packs - missing), true)] {
            if !names.is_empty() {
                let count = counted(names.len(), "referenced assembly was", "referenced assemblies were");
                let warning = Warning::new(format_args!("{count} not found, so {loss}: {}", some_of(names)));
                let warning = warning.with_help("name the folder that holds them with --ref-dir");
                self.journal.warn(if is_note { warning.into_note() } else { warning });
            }
        }
    }

    /// Whether a reference that was needed so far was not found.
    pub(crate) fn lacks_references(&self) -> bool {
        !self.references.opened().missing.is_empty()
    }
}

impl Module {
    /// The type of this module that has this metadata name, at the top level or in `enclosing`.
    pub(crate) fn defined<'a>(&'a self, enclosing: Option<Type>, namespace: &str, name: &str) -> Option<Type<'a>> {
        let candidates = self.named(enclosing, namespace, name).filter(|token| token.table == Table::TypeDef);
        candidates.map(|token| Type::new(self, token.row)).find(|ty| {
            ty.metadata_name() == name
                && ty.enclosing() == enclosing
                && (enclosing.is_some() || ty.namespace() == namespace)
        })
    }

    /// Whether its compiler said of anything that it may be null, or that it may not. The attributes for that are the
    /// framework's from .NET 8 on, and the module's own before.
    pub(crate) fn records_nullability(&self) -> bool {
        let is_mark = |own: TypeName| {
            let names = ["NullableAttribute", "NullableContextAttribute"];
            names.iter().any(|name| own.is("System.Runtime.CompilerServices", name))
        };
        let search = || TypeName::referenced_by(self).chain(self.types().map(Type::name)).any(is_mark);
        *self.resolutions.records_nullability.get_or_init(search)
    }

    /// The assembly that this manifest forwards a type to.
    pub(crate) fn forwarder(&self, namespace: &str, name: &str) -> Option<rows::AssemblyRef<'_>> {
        let metadata = self.metadata();
        let mut exported = self.named(None, namespace, name).filter_map(|row| metadata.get::<rows::ExportedType>(row));
        metadata.get(exported.find(|row| row.name() == name && row.namespace() == namespace)?.implementation()?)
    }

    /// The rows that may have this name.
    fn named(&self, enclosing: Option<Type>, namespace: &str, name: &str) -> impl Iterator<Item = Token> {
        with_hash(self.names(), name_hash(enclosing, namespace, name))
    }

    fn names(&self) -> &[(u64, Token)] {
        self.resolutions.names.get_or_init(|| {
            let defined =
                self.types().map(|ty| (name_hash(ty.enclosing(), ty.namespace(), ty.metadata_name()), ty.token()));
            let exported = self.forwarded().map(|row| (name_hash(None, row.namespace(), row.name()), row.token()));
            let mut names: Vec<_> = defined.chain(exported).collect();
            names.sort_unstable();
            names
        })
    }
}

fn with_hash<T: Copy>(sorted: &[(u64, T)], hash: u64) -> impl Iterator<Item = T> {
    let first = sorted.partition_point(|&(other, _)| other < hash);
    sorted[first..].iter().take_while(move |&&(other, _)| other == hash).map(|&(_, value)| value)
}

fn version_of(row: rows::AssemblyRef) -> [u16; 4] {
    [row.major(), row.minor(), row.build(), row.revision()]
}

fn name_hash(enclosing: Option<Type>, namespace: &str, name: &str) -> u64 {
    match enclosing {
        Some(enclosing) => FxBuildHasher.hash_one((enclosing.row(), name)),
        None => FxBuildHasher.hash_one((namespace, name)),
    }
}
