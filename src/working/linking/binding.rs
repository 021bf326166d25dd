//! From a reference to the assembly that the runtime would load for it. Files open on demand, on any thread.

use std::sync::{Mutex, OnceLock, PoisonError};

use super::members::MemberNames;
use super::resolve::Resolved;
use crate::Result;
use crate::base::input::Journal;
use crate::getting::application::{Application, File, Redirects, Role, Rules};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Assembly, AssemblyName, Module};

/// The assemblies of one application.
pub(crate) struct Linker<'a> {
    pub(crate) application: &'a Application,
    pub(crate) journal: &'a Journal,
    /// For each of the application's files, the ID of its manifest. `None` for a native one.
    opened: Vec<OnceLock<Result<Option<usize>>>>,
    pub(super) modules: boxcar::Vec<Module>,
    /// By the same IDs.
    pub(super) tables: boxcar::Vec<Tables>,
    adding: Mutex<()>,
}

/// What has been looked up in one module.
pub(super) struct Tables {
    file: usize,
    assembly_refs: Vec<OnceLock<Binding>>,
    pub(super) type_refs: Vec<OnceLock<Resolved>>,
    pub(super) member_names: Vec<MemberNames>,
    /// Of the names of its `TypeRef` and `TypeDef` rows.
    pub(super) digests: [Vec<OnceLock<u64>>; 2],
}

/// With the ID of a manifest.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    Found(usize),
    Refused(usize, Mismatch),
    Missing,
    /// It may be part of a framework that is not here, or its file cannot be read.
    Unknown,
}

/// Why the assembly of the right name will not do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mismatch {
    /// This is the version that is looked for, after any redirect.
    Version([u16; 4]),
    Key,
}

impl<'a> Linker<'a> {
    pub(crate) fn new(application: &'a Application, journal: &'a Journal) -> Self {
        let (modules, tables, adding) = Default::default();
        Self { application, journal, opened: unset(application.files.len()), modules, tables, adding }
    }

    /// The manifest of the file at this position. `None` for a native one.
    pub(crate) fn open(&self, file: usize) -> Result<Option<&Module>> {
        let open =
            || Ok(Assembly::open(&self.application.files[file].source, self.journal)?.map(|own| self.add(own, file)));
        self.opened[file].get_or_init(open).clone().map(|id| id.map(|id| &self.modules[id]))
    }

    fn add(&self, assembly: Assembly, file: usize) -> usize {
        let _alone = self.adding.lock().unwrap_or_else(PoisonError::into_inner);
        let id = assembly.add_to(&self.modules, false);
        for module in self.modules_of(&self.modules[id]) {
            let rows = |table| module.metadata().count(table) as usize + 1;
            let (assembly_refs, type_refs) = (unset(rows(Table::AssemblyRef)), unset(rows(Table::TypeRef)));
            let member_names = unset(rows(Table::TypeDef));
            let digests = [Table::TypeRef, Table::TypeDef].map(|table| unset(rows(table)));
            self.tables.push(Tables { file, assembly_refs, type_refs, member_names, digests });
        }
        id
    }

    /// The errors of the files that were needed so far and cannot be read.
    pub(crate) fn errors(&self) -> impl Iterator<Item = &crate::Error> {
        self.opened.iter().filter_map(|opened| opened.get()?.as_ref().err())
    }

    /// All of its assembly's, the manifest first.
    pub(crate) fn modules_of(&self, module: &Module) -> impl Iterator<Item = &Module> + use<'_, 'a> {
        module.assembly.clone().map(|id| &self.modules[id])
    }

    pub(crate) fn manifest(&self, module: &Module) -> &Module {
        &self.modules[module.assembly.start]
    }

    pub(crate) fn file_of(&self, module: &Module) -> &'a File {
        &self.application.files[self.tables[module.id].file]
    }

    /// Whether the runtime would ever load this one of the application's own assemblies.
    pub(crate) fn is_loaded(&self, manifest: &Module) -> bool {
        match self.application.rules {
            Rules::Desktop(_) => {
                let (own, framework) = self.candidates(&manifest.assembly_name);
                own.contains(&manifest) && framework.is_none_or(|theirs| theirs.version < manifest.version)
            }
            _ => self.winner(&manifest.assembly_name) == Some(manifest),
        }
    }

    /// The application's own assemblies of a name, and the first that it gets from elsewhere.
    fn candidates(&self, name: &str) -> (Vec<&Module>, Option<&Module>) {
        let files = self.application.named(name).iter().copied();
        let (own, others): (Vec<_>, Vec<_>) = files.partition(|&file| self.application.files[file].role == Role::Own);
        let open = |file| self.open(file).ok()?.filter(|found| found.assembly_name.eq_ignore_ascii_case(name));
        (own.into_iter().filter_map(open).collect(), others.into_iter().find_map(open))
    }

    /// The host takes the application's assembly over the framework's only if it has a higher version.
    pub(super) fn winner(&self, name: &str) -> Option<&Module> {
        let (own, framework) = self.candidates(name);
        let wins = |own: &&Module| {
            framework.is_none_or(|theirs| {
                let version = self.file_of(own).stated_version.unwrap_or(own.version);
                self.file_of(theirs).role == Role::StandIn || version > theirs.version
            })
        };
        own.into_iter().next().filter(wins).or(framework)
    }

    pub(super) fn bind(&self, module: &Module, row: rows::AssemblyRef) -> Binding {
        let slot = self.tables[module.id].assembly_refs.get(row.row() as usize);
        slot.map_or(Binding::Unknown, |slot| *slot.get_or_init(|| self.look_for(row)))
    }

    fn look_for(&self, row: rows::AssemblyRef) -> Binding {
        /// II.23.1.2, and the content type of Windows metadata, which the system supplies.
        const RETARGETABLE: u32 = 0x100;
        const WINDOWS_RUNTIME: u32 = 0x200;
        let mut wanted = AssemblyName::of_reference(row);
        // A part of a version that was left open reads as 65535.
        wanted.version = wanted.version.map(|part| if part == u16::MAX { 0 } else { part });
        if row.flags() & RETARGETABLE != 0 {
            (wanted.version, wanted.public_key_token) = ([0; 4], None);
        }
        let binding = match &self.application.rules {
            _ if row.flags() & WINDOWS_RUNTIME != 0 => Binding::Unknown,
            Rules::Desktop(redirects) => self.bind_exactly(wanted, redirects),
            _ => self.bind_to_later(wanted),
        };
        let is_unreadable = self.application.named(wanted.name).iter().any(|&file| self.open(file).is_err());
        match binding {
            Binding::Missing | Binding::Refused(..) if is_unreadable => Binding::Unknown,
            Binding::Missing if self.may_be_elsewhere(wanted) => Binding::Unknown,
            binding => binding,
        }
    }

    fn bind_to_later(&self, wanted: AssemblyName) -> Binding {
        let Some(found) = self.winner(wanted.name) else { return Binding::Missing };
        let (role, is_desktop) = (self.file_of(found).role, !matches!(self.application.rules, Rules::Core));
        let is_unified = role != Role::Own && found.version[0] >= wanted.version[0];
        let is_unchecked = role == Role::StandIn || is_desktop && (is_unified || wanted.public_key_token.is_none());
        match found.version >= wanted.version || is_unchecked {
            true => Binding::Found(found.id),
            false => Binding::Refused(found.id, Mismatch::Version(wanted.version)),
        }
    }

    /// .NET Framework gives its own assemblies to all who ask, and compares no version without a strong name.
    fn bind_exactly(&self, wanted: AssemblyName, redirects: &Redirects) -> Binding {
        let (own, framework) = self.candidates(wanted.name);
        let Some(token) = wanted.public_key_token else {
            return own.first().copied().or(framework).map_or(Binding::Missing, |found| Binding::Found(found.id));
        };
        let version = redirects.apply(wanted.name, token, wanted.version);
        // Microsoft.Build 15 is not the Microsoft.Build 4 of the framework.
        let framework = framework.filter(|theirs| theirs.version[0] >= version[0]);
        let has_key = |own: &Module| AssemblyName::of(own).public_key_token == Some(token);
        let exact = own.iter().copied().find(|own| own.version == version && has_key(own));
        match (exact.filter(|_| framework.is_none_or(|theirs| theirs.version < version)).or(framework), own.first()) {
            (Some(found), _) => Binding::Found(found.id),
            (None, Some(_)) if !self.application.absent.is_empty() && is_in_desktop(wanted, false) => Binding::Unknown,
            (None, Some(own)) if has_key(own) => Binding::Refused(own.id, Mismatch::Version(version)),
            (None, Some(own)) => Binding::Refused(own.id, Mismatch::Key),
            (None, None) => Binding::Missing,
        }
    }

    /// Whether an assembly that is not here could be part of the framework where the application runs.
    fn may_be_elsewhere(&self, wanted: AssemblyName) -> bool {
        let application = self.application;
        let is_absent = !application.absent.is_empty();
        match application.rules {
            // A reference pack has none of the assemblies that only the runtime is meant to use.
            Rules::Core if wanted.name.starts_with("System.Private.") => {
                is_absent || application.files.iter().any(|file| file.role == Role::Contract)
            }
            Rules::Core => application.has_unknown_assemblies && wanted.is_of_dotnet(),
            // Mono's reference assemblies lack WPF.
            _ => is_in_desktop(wanted, true) && (is_absent || wanted.version[1..] == [0; 3]),
        }
    }
}

/// Whether it looks like an assembly of .NET Framework. Packages share its keys, but have a later version or a revision.
/// Those with the key of WPF mostly are packages, so that key counts only `with_wpf`.
fn is_in_desktop(wanted: AssemblyName, with_wpf: bool) -> bool {
    let has_key = match wanted.public_key_token.map(u64::from_be_bytes) {
        Some(0xb77a_5c56_1934_e089 | 0xb03f_5f7f_11d5_0a3a) => true,
        Some(0x31bf_3856_ad36_4e35) => with_wpf,
        _ => return matches!(wanted.name, "netstandard" | "System.ValueTuple"),
    };
    let [major, _, _, revision] = wanted.version;
    has_key && (major <= 4 && revision == 0 || wanted.name.starts_with("Microsoft.Visual"))
}

fn unset<T>(count: usize) -> Vec<OnceLock<T>> {
    std::iter::repeat_with(OnceLock::new).take(count).collect()
}
