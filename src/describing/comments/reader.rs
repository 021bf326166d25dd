//! One thread's way to finished comments, and to the items that they name.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::code::Inclusion;
use super::cref::Cref;
use super::inherit::{Documented, resolve, resolve_amended};
use super::library::{Library, NAMESPACE_DOC, as_filed};
use super::prose::Section;
use super::subject::Subject;
use super::tree::Comment;
use super::xml::file::{RawComment, XmlFile, lost_comment};
use super::xml::pairing;
use crate::Result;
use crate::describing::names::uid::{self, ROSLYN};
use crate::describing::names::{self, Found, IdSearch};
use crate::describing::source::Location;
use crate::getting::sdk::Language;
use crate::reading::ecma::TableRow;
use crate::reading::model::{
    Hierarchy, InBlock, ItemKey, Known, Member, MemberKind, Module, Relations, Shape, Token, Topic, Traits, Type,
    TypeKind,
};

pub(crate) struct Reader<'a> {
    pub(crate) library: &'a Library<'a>,
    pub(crate) hierarchy: Hierarchy<'a>,
    search: IdSearch<'a>,
    /// The comments of a type's members, where their IDs alone do not give them.
    paired: RefCell<FxHashMap<Type<'a>, Rc<FxHashMap<Token, RawComment<'a>>>>>,
    /// For an item that only passes on what it inherits, the first above it that does not.
    origins: RefCell<FxHashMap<ItemKey, Option<Subject<'a>>>>,
    /// The relations of types from source.
    bridged: RefCell<FxHashMap<Type<'a>, Rc<FxHashMap<Token, Relations<'a>>>>>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(library: &'a Library<'a>) -> Self {
        let (search, paired, origins, bridged) = Default::default();
        Self { library, hierarchy: Hierarchy::new(library.model), search, paired, origins, bridged }
    }

    /// Keeps memory from growing with the number of types. Call it between them.
    pub(crate) fn trim(&self) {
        self.hierarchy.trim();
        self.search.trim();
        const WORTH_KEEPING: usize = 1 << 15;
        if self.paired.borrow().len() + self.origins.borrow().len() + self.bridged.borrow().len() > WORTH_KEEPING {
            self.paired.take();
            self.origins.take();
            self.bridged.take();
        }
    }

    /// As the source has them: what a bridge of the compiler implements, the method behind it does.
    pub(crate) fn relations(&self, ty: Type<'a>) -> Result<Rc<FxHashMap<Token, Relations<'a>>>> {
        let mut relations = self.hierarchy.relations(ty)?;
        if self.library.declarations.builds.of(ty.module).is_none() {
            return Ok(relations);
        } else if let Some(known) = self.bridged.borrow().get(&ty) {
            return Ok(Rc::clone(known));
        }
        let members = self.hierarchy.members(ty);
        let is_bridge = |own: &&Arc<Member<'a>>| {
            own.is(Traits::HAS_METHOD_IMPL)
                && own.simple_name() != own.name
                && self.library.declarations.is_implicit(own)
        };
        for bridge in members.all.iter().filter(is_bridge) {
            let implemented = relations.get(&bridge.token).map(|own| own.implemented.clone()).unwrap_or_default();
            if let Some(method) = members.named(bridge.simple_name()).find(|own| own.has_same_signature(bridge)) {
                Rc::make_mut(&mut relations).entry(method.token).or_default().implemented.extend(implemented);
            }
        }
        self.bridged.borrow_mut().insert(ty, Rc::clone(&relations));
        Ok(relations)
    }

    /// With all that it inherits, and what mappings say.
    pub(crate) fn comment_of(&self, subject: &Subject<'a>) -> Option<Comment<'a>> {
        let amend = |inherited: &Subject<'a>, comment: &mut Comment<'a>| comment.amend(&self.edits(inherited));
        let mut comment = resolve_amended(self, subject, self.library.model.journal(), &amend);
        self.add_block_texts(subject, &mut comment);
        let edits = self.edits(subject);
        let mut comment = comment.or_else(|| (!edits.is_empty()).then(Comment::default))?;
        comment.amend(&edits);
        self.library.overlay.rename(subject.key(), &mut comment);
        Some(comment)
    }

    /// They follow the member's own, which so count first.
    fn add_block_texts(&self, subject: &Subject<'a>, comment: &mut Option<Comment<'a>>) {
        if let Subject::Member(member) = subject
            && let Some(in_block) = member.block()
            && let Some(of_block) = resolve(self, &Subject::of(in_block.block), self.library.model.journal())
        {
            comment.get_or_insert_default().nodes.extend(of_block.nodes);
        }
    }

    /// The comment of a namespace from the first of these modules that has one, with what mappings say. The module is
    /// where to look for what it mentions.
    pub(crate) fn namespace_comment(
        &self,
        name: &str,
        modules: impl Iterator<Item = &'a Module>,
    ) -> Option<(Comment<'a>, Option<&'a Module>)> {
        let found = self.library.namespace(name, modules);
        let read = |(raw, module): (RawComment<'a>, &'a Module)| {
            if let Some(class) = module.defined(None, name, NAMESPACE_DOC).filter(|_| raw.id().starts_with("T:")) {
                return self.comment_of(&Subject::of(class));
            }
            let mut comment = raw.parse(self.library.model.journal())?;
            self.complete_in(module, raw, &mut comment);
            Some(comment)
        };
        let comment = self.library.overlay.over_namespace(name, found.and_then(read))?;
        Some((comment, found.map(|(_, module)| module)))
    }

    /// The subject's own comment, as it was written. If the compiler dropped it, there is a warning.
    pub(crate) fn raw(&self, subject: &Subject<'a>) -> Option<RawComment<'a>> {
        let (file, is_foreign) = self.library.opened(subject.module())?;
        let found = match subject {
            Subject::Type(..) => file.get(&subject.comment_id()),
            Subject::Member(member) => self.raw_of_member(file, *is_foreign, as_filed(member.definition())),
        };
        let Some(mut raw) = found else {
            if subject.module().is_input {
                file.warn_if_dropped(self.library.model.journal(), || subject.filed_id(), || self.location(subject));
                self.warn_if_dropped_silently(subject);
            }
            return None;
        };
        raw.declared_at = self.location(subject);
        Some(raw)
    }

    fn warn_if_dropped_silently(&self, subject: &Subject<'a>) {
        let declarations = &self.library.declarations;
        let own = match subject {
            _ if declarations.builds.language(subject.module()) != Some(Language::VisualBasic) => None,
            Subject::Type(ty, _) => declarations.of_type(*ty),
            Subject::Member(member) => declarations.of_member(member.definition()),
        };
        if let Some(location) = own.filter(|location| location.has_comment) {
            let warning =
                lost_comment(&subject.filed_id(), "is left out: the compiler could not read it", location.place());
            self.library.model.journal().warn(warning);
        }
    }

    /// Where the subject is declared in the user's source. A DLL has no such place.
    fn location(&self, subject: &Subject<'a>) -> Option<Location<'a>> {
        let declarations = &self.library.declarations;
        declarations.builds.of(subject.module())?;
        match subject {
            Subject::Type(ty, _) => declarations.of_type(*ty),
            Subject::Member(member) => {
                declarations.of_member(member.definition()).or_else(|| declarations.of_type(member.owner))
            }
        }
    }

    fn raw_of_member(&self, file: &'a XmlFile, is_foreign: bool, member: &Member<'a>) -> Option<RawComment<'a>> {
        if !is_foreign && !pairing::may_share_id(member) {
            let id = names::text(|out| uid::comment_id(out, member));
            match file.get(&id) {
                Some(raw) if !raw.has_twin() => return Some(raw),
                Some(_) => {}
                None => return of_field_with_events(file, member),
            }
        }
        let pair = || Rc::new(pairing::pair(member.owner, file, is_foreign, self.library.model.journal()));
        let paired = Rc::clone(self.paired.borrow_mut().entry(member.owner).or_insert_with(pair));
        paired.get(&member.token).copied().or_else(|| of_field_with_events(file, member))
    }

    /// Takes in the code that the comment names, and makes its crefs those that every output can link to. Returns how many
    /// bytes that added.
    fn complete_in(&self, home: &'a Module, raw: RawComment<'a>, comment: &mut Comment<'a>) -> usize {
        let (library, journal) = (self.library, self.library.model.journal());
        let (mut read, mut added) = (0, 0);
        comment.visit_elements(&mut |element| {
            if let Some(folders) = &library.code
                && element.name == "code"
                && element.attribute("source").is_some()
            {
                let first_file = || Some(library.declarations.builds.of(home)?.sources.first()?.as_path());
                let written_in = raw.declared_at.map(|location| location.file).or_else(first_file);
                Inclusion { folders, journal, comment: raw, written_in }.fill(element, &mut read);
                added += element.text().len();
            }
            // The compiler replaces each `<include>` that it can.
            if element.name == "include" && raw.declared_at.is_some() {
                raw.warn(
                    journal,
                    format_args!("includes nothing from {}", element.attribute("file").unwrap_or("its file")),
                );
            }
            if let Some((_, id)) = element.attributes.iter_mut().find(|(key, _)| *key == "cref") {
                self.complete_cref(home, raw, id);
            }
        });
        added
    }

    fn complete_cref(&self, home: &'a Module, raw: RawComment<'a>, id: &mut Cow<'a, str>) {
        if let Some(group) = id.strip_prefix("O:") {
            // This is how Sandcastle spells a group of overloads.
            *id = format!("Overload:{group}").into();
        } else if InBlock::split_id(id).is_some()
            && let Some(found) = self.find(home, id)
        {
            // A member of an `extension` block has its page under another ID than the compiler gives it.
            *id = Subject::from(found).comment_id().into();
        } else if home.is_input && !Cref::is_id(id) {
            self.library.broken_crefs.add(id, raw, self.library.model.manifest(home).is_of_dotnet());
        }
    }

    fn edits(&self, subject: &Subject<'a>) -> Vec<&'a (Topic, String)> {
        let unmapped = || {
            let mut comment = resolve(self, &subject.definition(), self.library.model.journal());
            self.add_block_texts(subject, &mut comment);
            comment.unwrap_or_default()
        };
        self.library.overlay.edits(subject.key(), unmapped)
    }

    /// Its summary as plain text, with no lines if it has none. A terminal needs them made printable.
    pub(crate) fn summary_lines(&self, subject: &Subject<'a>) -> Vec<String> {
        self.comment_of(subject).unwrap_or_default().lines(Section::Summary)
    }

    pub(crate) fn find(&self, home: &'a Module, comment_id: &str) -> Option<Found<'a>> {
        self.search.find(&self.hierarchy, home, comment_id)
    }

    /// What the definition of `subject` inherits from.
    fn parent(&self, subject: &Subject<'a>) -> Option<Subject<'a>> {
        match subject {
            Subject::Type(ty, _) => self.inherited_type(*ty),
            Subject::Member(member) => self.inherited_member(member).map(Subject::Member),
        }
    }

    /// The first item from `start` upwards that does more than pass on what it inherits. Each link of such a chain is
    /// followed once, so it can be of any length.
    fn origin(&self, start: Subject<'a>) -> Option<Subject<'a>> {
        let passes_on = |subject: &Subject<'a>| {
            !self.library.overlay.has(subject.key())
                && self.raw(subject).map_or_else(|| self.inherits_without_tag(subject), RawComment::only_inherits)
        };
        let (mut chain, mut seen, mut next) = (Vec::new(), FxHashSet::default(), start);
        let mut origin = loop {
            if let Some(known) = self.origins.borrow().get(&next.key()) {
                break known.as_ref().and_then(|origin| origin.seen_from(&next));
            }
            let Some(parent) = passes_on(&next).then(|| self.parent(&next)).flatten() else { break Some(next) };
            if !seen.insert(next.key()) {
                break None;
            }
            chain.push(std::mem::replace(&mut next, parent));
        };
        for link in chain.iter().rev() {
            self.origins.borrow_mut().insert(link.key(), origin.clone());
            origin = origin.and_then(|origin| origin.seen_from(link));
        }
        origin
    }

    fn inherited_member(&self, member: &Arc<Member<'a>>) -> Option<Arc<Member<'a>>> {
        if member.kind == MemberKind::Constructor {
            self.hierarchy.base_constructor(member.definition())
        } else {
            let all = self.relations(member.owner).ok()?;
            let relations = all.get(&member.token)?;
            let overrides = member.is(Traits::OVERRIDE) && member.implemented_by_row().next().is_none();
            if overrides { relations.overridden.as_ref() } else { relations.implemented.first() }.cloned()
        }
    }

    fn inherited_type(&self, ty: Type<'a>) -> Option<Subject<'a>> {
        let inherited = match ty.kind() {
            TypeKind::Class => ty.base()?,
            TypeKind::Interface => ty.interfaces().next()?.0,
            _ => return None,
        };
        Some(Subject::Type(self.library.model.definition(&inherited)?, inherited.arguments().into()))
    }
}

/// Visual Basic files the comment of a `WithEvents` property under the field behind it.
fn of_field_with_events<'f>(file: &'f XmlFile, property: &Member) -> Option<RawComment<'f>> {
    let owner = Some(property.owner).filter(|_| property.kind == MemberKind::Property)?;
    let raw = file.get(&names::text(|out| {
        out.push_str("F:");
        uid::definition(out, owner.name());
        out.extend(["._", property.name]);
    }))?;
    let field = owner.raw().fields().find(|field| field.name().strip_prefix('_') == Some(property.name))?;
    owner.module.known(field.token()).has(Known::AccessedThroughProperty).then_some(raw)
}

impl<'a> Documented<'a> for Reader<'a> {
    type Item = Subject<'a>;

    fn comment(&self, subject: &Subject<'a>) -> Option<RawComment<'a>> {
        self.raw(subject)
    }

    fn complete(&self, subject: &Subject<'a>, raw: RawComment<'a>, comment: &mut Comment<'a>) -> usize {
        self.complete_in(subject.module(), raw, comment)
    }

    fn inherits_from(&self, subject: &Subject<'a>) -> Option<Subject<'a>> {
        self.origin(self.parent(subject)?)?.seen_from(subject)
    }

    fn by_cref(&self, subject: &Subject<'a>, comment_id: &str) -> Option<Subject<'a>> {
        self.search.find_even_hidden(&self.hierarchy, subject.module(), comment_id).map(Subject::from)
    }

    fn inherits_without_tag(&self, subject: &Subject<'a>) -> bool {
        let Subject::Member(member) = subject else { return false };
        let is_related = || self.relations(member.owner).is_ok_and(|all| all.contains_key(&member.token));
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
