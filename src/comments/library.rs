//! The comments of a model's types and members: from the XML file beside each assembly, or from mappings.

use std::sync::{Arc, OnceLock};

use super::inherit::resolve_amended;
use super::overlay::Overlay;
use super::{Comment, Documentation, Documented, Flavor, RawComment, Section, XmlFile, resolve};
use crate::Warning;
use crate::diagnostics::some_of;
use crate::model::{
    Hierarchy, ItemKey, Member, MemberKind, Model, Module, Shape, Substitution, Topic, Traits, Ty, Type, TypeKind,
};
use crate::names::uid::{self, ROSLYN};
use crate::names::{self, Found, IdSearch};

/// The XML files, each opened when something first asks for it. Threads share it.
pub(crate) struct Library<'a> {
    model: &'a Model,
    /// By module ID.
    files: boxcar::Vec<OnceLock<Option<XmlFile>>>,
    overlay: Overlay<'a>,
}

/// What a comment can be about, with the type arguments through which it was reached.
#[derive(Clone)]
pub(crate) enum Subject<'a> {
    Type(Type<'a>, Box<[Ty<'a>]>),
    Member(Arc<Member<'a>>),
}

impl<'a> Subject<'a> {
    pub(crate) fn of(ty: Type<'a>) -> Self {
        Self::Type(ty, Box::default())
    }

    fn module(&self) -> &'a Module {
        match self {
            Self::Type(ty, _) => ty.module,
            Self::Member(member) => member.owner.module,
        }
    }

    fn key(&self) -> ItemKey {
        match self {
            Self::Type(ty, _) => ItemKey::new(ty.module, ty.token()),
            Self::Member(member) => ItemKey::new(member.owner.module, member.token),
        }
    }

    /// Without the type arguments.
    fn definition(&self) -> Self {
        match self {
            Self::Type(ty, _) => Self::of(*ty),
            Self::Member(member) => Self::Member(Arc::clone(member.definition())),
        }
    }

    /// That of its definition.
    pub(crate) fn comment_id(&self) -> String {
        names::text(|out| match self {
            Self::Type(ty, _) => {
                out.push_str("T:");
                uid::definition(out, ty.name());
            }
            Self::Member(member) => uid::comment_id(out, member.definition()),
        })
    }
}

impl<'a> From<Found<'a>> for Subject<'a> {
    fn from(found: Found<'a>) -> Self {
        match found {
            Found::Type(ty) => Self::of(ty),
            Found::Member(member) => Self::Member(member),
        }
    }
}

impl PartialEq for Subject<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Type(a, _), Self::Type(b, _)) => a == b,
            (Self::Member(a), Self::Member(b)) => a.owner == b.owner && a.token == b.token,
            _ => false,
        }
    }
}

impl<'a> Library<'a> {
    pub(crate) fn new(model: &'a Model) -> Self {
        Self { model, files: boxcar::Vec::new(), overlay: Overlay::new(&model.mappings) }
    }

    pub(crate) fn file(&self, module: &Module) -> Option<&XmlFile> {
        let manifest = self.model.manifest(module);
        let slot = loop {
            match self.files.get(manifest.id) {
                Some(slot) => break slot,
                None => self.files.push(OnceLock::new()),
            };
        };
        let open = || {
            let journal = self.model.journal();
            let source = manifest.source.companion(journal, "xml")?;
            let bytes = source.read(journal).map_err(|error| journal.warn(Warning::new(error))).ok()?;
            Some(XmlFile::new(source.path(), bytes, journal))
        };
        slot.get_or_init(open).as_ref()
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

    /// The subject's own comment, as it was written.
    pub(crate) fn raw(&self, subject: &Subject) -> Option<RawComment<'_>> {
        self.file(subject.module())?.get(&subject.comment_id())
    }

    /// What mappings say of a namespace, as HTML.
    pub(crate) fn namespace_summary(&self, name: &str) -> Option<String> {
        self.overlay.namespace_summary(name).filter(|html| !html.is_empty())
    }

    /// A namespace's summary as plain text: from mappings, or else from the first of these modules that has one.
    pub(crate) fn namespace_lines(&self, name: &str, mut modules: impl Iterator<Item = &'a Module>) -> Vec<String> {
        if let Some(text) = self.model.mappings.namespaces.get(name) {
            return text.lines().map(str::to_owned).collect();
        }
        let id = format!("N:{name}");
        let comment = modules.find_map(|module| self.file(module)?.get(&id));
        comment.and_then(|raw| raw.parse(self.model.journal())).unwrap_or_default().lines(Section::Summary)
    }

    /// Whether its comment has `<exclude/>`.
    pub(crate) fn excludes(&self, module: &Module, comment_id: impl FnOnce() -> String) -> bool {
        let file = self.file(module).filter(|file| file.has_exclusions());
        file.and_then(|file| file.get(&comment_id())).is_some_and(RawComment::is_excluded)
    }
}

/// One thread's way to comments, and to the items that they name.
pub(crate) struct Reader<'a> {
    pub(crate) library: &'a Library<'a>,
    pub(crate) hierarchy: Hierarchy<'a>,
    search: IdSearch<'a>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(library: &'a Library<'a>) -> Self {
        Self { library, hierarchy: Hierarchy::new(library.model), search: IdSearch::default() }
    }

    /// Keeps memory from growing with the number of types. Call it between them.
    pub(crate) fn trim(&self) {
        self.hierarchy.trim();
        self.search.trim();
    }

    /// With all that it inherits, and what mappings say.
    pub(crate) fn comment_of(&self, subject: &Subject<'a>) -> Option<Comment<'a>> {
        let amend = |inherited: &Subject<'a>, comment: &mut Comment<'a>| comment.amend(&self.edits(inherited));
        let comment = resolve_amended(self, subject, self.library.model.journal(), &amend);
        let edits = self.edits(subject);
        let mut comment = comment.or_else(|| (!edits.is_empty()).then(Comment::default))?;
        comment.amend(&edits);
        self.library.overlay.rename(subject.key(), &mut comment);
        Some(comment)
    }

    fn edits(&self, subject: &Subject<'a>) -> Vec<&'a (Topic, String)> {
        let unmapped = || resolve(self, &subject.definition(), self.library.model.journal()).unwrap_or_default();
        self.library.overlay.edits(subject.key(), unmapped)
    }

    /// Its summary as plain text, with no lines if it has none. A terminal needs them made printable.
    pub(crate) fn summary_lines(&self, subject: &Subject<'a>) -> Vec<String> {
        self.comment_of(subject).unwrap_or_default().lines(Section::Summary)
    }

    /// Its comment as docfx's HTML. `None` if it neither has one nor could inherit one.
    pub(crate) fn documentation(&self, subject: &Subject<'a>, flavor: Flavor) -> Option<Documentation> {
        Some(self.comment_of(subject)?.documentation(flavor))
    }

    pub(crate) fn find(&self, home: &'a Module, comment_id: &str) -> Option<Found<'a>> {
        self.search.find(&self.hierarchy, home, comment_id)
    }

    fn inherited_member(&self, member: &Arc<Member<'a>>) -> Option<Arc<Member<'a>>> {
        let inherited = if member.kind == MemberKind::Constructor {
            self.hierarchy.base_constructor(member.definition())?
        } else {
            let all = self.hierarchy.relations(member.owner).ok()?;
            let relations = all.get(&member.token)?;
            let overrides = member.is(Traits::OVERRIDE) && member.implemented_by_row().next().is_none();
            if overrides { relations.overridden.as_ref() } else { relations.implemented.first() }?.clone()
        };
        inherited.instantiate(member.owner_arguments.as_deref().unwrap_or_default(), &[]).ok()
    }

    fn inherited_type(&self, ty: Type<'a>, arguments: &[Ty<'a>]) -> Option<Subject<'a>> {
        let inherited = match ty.kind() {
            TypeKind::Class => ty.base()?,
            TypeKind::Interface => ty.interfaces().next()?.0,
            _ => return None,
        };
        let inherited = Substitution::new(ty, arguments).apply(&inherited).ok()?;
        Some(Subject::Type(self.library.model.definition(&inherited)?, inherited.arguments().into()))
    }
}

impl<'a> Documented<'a> for Reader<'a> {
    type Item = Subject<'a>;

    fn comment(&self, subject: &Subject<'a>) -> Option<RawComment<'a>> {
        self.library.raw(subject)
    }

    fn inherits_from(&self, subject: &Subject<'a>) -> Option<Subject<'a>> {
        match subject {
            Subject::Type(ty, arguments) => self.inherited_type(*ty, arguments),
            Subject::Member(member) => self.inherited_member(member).map(Subject::Member),
        }
    }

    fn by_cref(&self, subject: &Subject<'a>, comment_id: &str) -> Option<Subject<'a>> {
        self.find(subject.module(), comment_id).map(Subject::from)
    }

    fn inherits_without_tag(&self, subject: &Subject<'a>) -> bool {
        let Subject::Member(member) = subject else { return false };
        let is_related = || self.hierarchy.relations(member.owner).is_ok_and(|all| all.contains_key(&member.token));
        !matches!(member.kind, MemberKind::Finalizer | MemberKind::Field)
            && (member.is(Traits::OVERRIDE) || is_related())
    }

    fn type_argument(&self, subject: &Subject<'a>, name: &str) -> Option<String> {
        let (owner, arguments) = match subject {
            Subject::Type(ty, arguments) => (*ty, &**arguments),
            Subject::Member(member) => (member.owner, member.owner_arguments.as_deref()?),
        };
        let argument = arguments.get(owner.parameter_names().position(|own| own == name)?)?;
        match argument.shape {
            Shape::Parameter { .. } => None,
            _ => Some(names::text(|out| {
                out.push_str("T:");
                match argument.name() {
                    Some(name) => uid::definition(out, name),
                    None => ROSLYN.ty(out, argument),
                }
            })),
        }
    }
}
