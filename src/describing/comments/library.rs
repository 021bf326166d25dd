//! The comments of a model's types and members: from the XML file beside each assembly, or from mappings.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;

use super::broken::BrokenCrefs;
use super::code::CodeFolders;
use super::overlay::Overlay;
use super::prose::Section;
use super::xml::file::{self, RawComment, XmlFile};
use super::xml::pairing;
use crate::Warning;
use crate::base::diagnostics::some_of;
use crate::base::input::{Bytes, Source};
use crate::base::parallel;
use crate::describing::names::{self, uid};
use crate::describing::source::{Builds, Declarations};
use crate::getting::sdk::Language;
use crate::reading::model::{Member, Model, Module};

/// The class whose comment is its namespace's, as in Sandcastle.
pub(super) const NAMESPACE_DOC: &str = "NamespaceDoc";

/// The XML files, each opened when something first asks for it. Threads share it.
pub(crate) struct Library<'a> {
    pub(crate) model: &'a Model,
    /// By module ID.
    slots: boxcar::Vec<Slot>,
    pub(super) overlay: Overlay<'a>,
    pub(crate) declarations: Declarations<'a>,
    pub(super) broken_crefs: BrokenCrefs,
    /// Without them, `<code source>` is left as it is.
    pub(super) code: Option<CodeFolders>,
    /// Whether the comments of the inputs are needed for more than their `<exclude/>`.
    reads_comments: bool,
}

/// What is known of one assembly's file so far.
#[derive(Default)]
struct Slot {
    content: OnceLock<Option<(Source, Arc<Bytes>)>>,
    /// With whether another compiler than Roslyn wrote it.
    file: OnceLock<Option<(XmlFile, bool)>>,
    may_have_exclusions: OnceLock<bool>,
}

impl<'a> Library<'a> {
    pub(crate) fn new(model: &'a Model, builds: &'a Builds) -> Self {
        Self {
            model,
            slots: boxcar::Vec::new(),
            overlay: Overlay::new(&model.mappings),
            declarations: Declarations::read(model, builds),
            broken_crefs: BrokenCrefs::default(),
            code: None,
            reads_comments: true,
        }
    }

    /// Has comments take in the files that their `<code source>` tags name.
    pub(crate) fn including_code(self, folders: CodeFolders) -> Self {
        Self { code: Some(folders), ..self }
    }

    /// For a job that reads no comment but to see whether it hides its item.
    pub(crate) fn only_for_exclusions(self) -> Self {
        Self { reads_comments: false, ..self }
    }

    /// Opens the files of these modules side by side, where threads would otherwise wait for each other.
    pub(crate) fn open_ahead(&self, modules: impl Iterator<Item = &'a Module>) {
        side_by_side(modules.collect::<FxHashSet<_>>(), |module| _ = self.file(module));
    }

    /// Looks for exclusions in the files of the inputs side by side. Each page asks that first.
    pub(crate) fn look_ahead(&self) {
        let has_pages = |module: &&Module| {
            module.types().any(|ty| self.model.lists_type(ty) && !self.model.leaves_out(ty.namespace()))
        };
        side_by_side(self.model.inputs().filter(has_pages), |module| _ = self.may_exclude(module));
    }

    pub(crate) fn file(&self, module: &Module) -> Option<&XmlFile> {
        self.opened(module).map(|(file, _)| file)
    }

    pub(super) fn opened(&self, module: &Module) -> Option<&(XmlFile, bool)> {
        let open = || {
            let (source, bytes) = self.read(module)?;
            let is_csharp = self.declarations.builds.language(module) == Some(Language::CSharp);
            let bytes = if is_csharp { Arc::new(as_in_source(bytes)) } else { Arc::clone(bytes) };
            let file = XmlFile::new(source.path(), bytes, self.model.journal());
            let is_foreign = pairing::is_foreign(self.model.manifest(module), &file);
            Some((file, is_foreign))
        };
        self.slot(module).file.get_or_init(open).as_ref()
    }

    fn slot(&self, module: &Module) -> &Slot {
        loop {
            match self.slots.get(module.assembly.start) {
                Some(slot) => break slot,
                None => self.slots.push(Slot::default()),
            };
        }
    }

    fn read(&self, module: &Module) -> Option<&(Source, Arc<Bytes>)> {
        let journal = self.model.journal();
        let read = || {
            let source = self.model.comments_file(module)?;
            let bytes = source.read(journal).map_err(|error| journal.warn(Warning::of_error(&error))).ok()?;
            Some((source, Arc::new(bytes)))
        };
        self.slot(module).content.get_or_init(read).as_ref()
    }

    /// Warns of the crefs that lead nowhere, in those of the inputs' comments that have been read.
    /// Those of the `others` are told with them.
    pub(crate) fn warn_of_broken_crefs<'o>(&self, others: impl IntoIterator<Item = &'o Library<'o>>) {
        others.into_iter().for_each(|other| self.broken_crefs.take_from(&other.broken_crefs));
        self.broken_crefs.warn(self.model.journal());
    }

    /// Says in one line which of these modules have no XML file.
    pub(crate) fn hint_at_missing_files(&self, modules: impl Iterator<Item = &'a Module>) {
        let missing = modules.filter(|module| self.file(module).is_none()).map(|module| self.model.manifest(module));
        let names = missing
            .filter_map(|module| Some(module.source.path().with_extension("xml").file_name()?.display().to_string()));
        let names: std::collections::BTreeSet<_> = names.collect();
        if !names.is_empty() {
            let hint =
                format!("no documentation was found in {} (GenerateDocumentationFile writes it)", some_of(names));
            self.model.journal().warn(Warning::note(hint));
        }
    }

    /// The first comment on a namespace in these modules: under its own ID, or that of its class `NamespaceDoc`.
    pub(super) fn namespace(
        &self,
        name: &str,
        mut modules: impl Iterator<Item = &'a Module>,
    ) -> Option<(RawComment<'_>, &'a Module)> {
        let dot = if name.is_empty() { "" } else { "." };
        let ids = [format!("N:{name}"), format!("T:{name}{dot}{NAMESPACE_DOC}")];
        modules.find_map(|module| Some((ids.iter().find_map(|id| self.file(module)?.get(id))?, module)))
    }

    /// A namespace's summary as plain text: from mappings, or else from the first of these modules that has one.
    pub(crate) fn namespace_lines(&self, name: &str, modules: impl Iterator<Item = &'a Module>) -> Vec<String> {
        if let Some(text) = self.model.mappings.namespaces.get(name) {
            return text.lines().map(str::to_owned).collect();
        }
        self.namespace(name, modules)
            .and_then(|(raw, _)| raw.parse(self.model.journal()))
            .unwrap_or_default()
            .lines(Section::Summary)
    }

    /// Whether the member's own comment has `<exclude/>`.
    pub(crate) fn excludes_member(&self, member: &Member) -> bool {
        self.excludes(member.owner.module, || names::text(|out| uid::comment_id(out, as_filed(member))))
    }

    /// Whether its comment has `<exclude/>`.
    pub(crate) fn excludes(&self, module: &Module, comment_id: impl FnOnce() -> String) -> bool {
        self.may_exclude(module)
            && self.file(module).and_then(|file| file.get(&comment_id())).is_some_and(RawComment::is_excluded)
    }

    fn may_exclude(&self, module: &Module) -> bool {
        *self.slot(module).may_have_exclusions.get_or_init(|| self.look_for_exclusions(module).unwrap_or(false))
    }

    /// An xref map asks nothing else of a file, and nor do pages of most references. So those are not kept.
    fn look_for_exclusions(&self, module: &Module) -> Option<bool> {
        let (source, journal) = (self.model.comments_file(module)?, self.model.journal());
        let is_packed = source.folder_on_disk().is_none();
        if is_packed || module.is_input && self.reads_comments {
            return self.read(module).map(|(_, bytes)| file::may_have_exclusions(0, bytes));
        }
        let found = source.any_part(journal, file::EXCLUSION_LENGTH, file::may_have_exclusions);
        found.map_err(|error| journal.warn(Warning::of_error(&error))).ok()
    }
}

/// A large module has a large file.
fn side_by_side<'a>(modules: impl IntoIterator<Item = &'a Module>, read: impl Fn(&'a Module) + Sync) {
    let read = |&module: &&'a Module| {
        read(module);
        Ok(())
    };
    let _ = parallel::largest_first(&Vec::from_iter(modules), |module| module.size(), read);
}

/// The compiler indents each comment two levels more in its file than when docfx asks it for one.
fn as_in_source(xml: &[u8]) -> Bytes {
    let lines = xml.split_inclusive(|&byte| byte == b'\n');
    lines.map(|line| line.strip_prefix(&[b' '; 8]).unwrap_or(line)).collect::<Vec<_>>().concat().into()
}

/// The member under whose ID the compiler files the comment that was written for this one.
pub(super) fn as_filed<'m, 'a>(member: &'m Member<'a>) -> &'m Member<'a> {
    member.block().map_or(member, |in_block| &in_block.skeleton)
}
