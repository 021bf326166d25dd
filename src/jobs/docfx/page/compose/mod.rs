//! What goes on each page, and in which order. The files here are parts of one type.

mod members;
mod namespaces;
mod types;

use std::cell::RefCell;
use std::rc::Rc;

use super::api::ApiPage;
use super::linker::{Elsewhere, Linker};
use super::markdown::Markdown;
use super::model::{Block, Entry, Layout, Level, Phrase, Status};
use super::places::Places;
use super::{prose, status};
use crate::Result;
use crate::base::output::Folder;
use crate::describing::comments::commonmark::{Mention, Prose};
use crate::describing::comments::{Comment, Subject};
use crate::jobs::docfx::html::Flavor;
use crate::reading::model::{Member, MemberKind, Module, Token, Type};
use crate::working::pages::{PageId, Site, TypePage};

/// One thread's writer of pages.
pub(super) struct Composer<'a> {
    site: &'a Site<'a>,
    places: &'a Places<'a>,
    folder: &'a Folder,
    linker: Linker<'a>,
    layout: RefCell<Box<dyn Layout>>,
    pub(super) tally: RefCell<Tally>,
}

/// What the run reports of the pages that one thread wrote.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) members: usize,
    pub(super) broken_crefs: Vec<String>,
}

/// A comment, and from where its references are seen.
struct Said<'a> {
    comment: Comment<'a>,
    /// Text from mappings has none, and mentions nothing.
    home: Option<&'a Module>,
    /// The type whose page it is on.
    within: Option<Type<'a>>,
}

impl<'a> Composer<'a> {
    pub(super) fn new(places: &'a Places<'a>, elsewhere: &'a Elsewhere, folder: &'a Folder) -> Self {
        let layout: Box<dyn Layout> =
            if places.is_markdown { Box::<Markdown>::default() } else { Box::<ApiPage>::default() };
        let linker = Linker::new(places, elsewhere);
        Self { site: places.site, places, folder, linker, layout: layout.into(), tally: RefCell::default() }
    }

    pub(super) fn write(&self, job: PageId) -> Result<()> {
        self.linker.trim();
        match job {
            PageId::Namespace(index) => self.namespace_page(&self.site.namespaces[index]),
            PageId::Type(index) => self.type_pages(&self.site.pages[index]),
        }
    }

    fn add(&self, block: Block) {
        self.layout.borrow_mut().add(block);
    }

    /// Ends the page.
    fn save(&self, file: &str) -> Result<()> {
        let mut result = Ok(());
        self.layout.borrow_mut().finish(&mut |bytes| result = self.folder.write(file, bytes));
        result
    }

    fn said(&self, subject: &Subject<'a>, owner: Type<'a>) -> Said<'a> {
        let comment = self.linker.filter.reader.comment_of(subject).unwrap_or_default();
        Said { comment, home: Some(owner.module), within: Some(owner) }
    }

    fn resolver(&self, said: &Said<'a>) -> impl Fn(&str) -> Option<Mention> {
        move |id| self.linker.cref(said.home?, said.within, id)
    }

    /// All that the comment of the item `uid` says.
    fn prose(&self, said: &Said<'a>, uid: &str) -> Prose {
        let mut prose = match self.places.is_markdown {
            true => said.comment.prose(&self.resolver(said)),
            false => prose::for_docfx(&said.comment, Flavor::of(self.site.context.options), &self.resolver(said)),
        };
        self.note_broken_crefs(&mut prose, uid);
        prose
    }

    fn note_broken_crefs(&self, prose: &mut Prose, uid: &str) {
        let located = |cref: String| format!("{} (on {uid})", cref.trim_start_matches("!:"));
        self.tally.borrow_mut().broken_crefs.extend(prose.broken_crefs.drain(..).map(located));
    }

    /// What an overview says of the item `uid`.
    fn gist(&self, said: &Said<'a>, uid: &str) -> String {
        if self.places.is_markdown {
            said.comment.first_sentence(&self.resolver(said))
        } else {
            self.prose(said, uid).summary
        }
    }

    fn status(&self, owner: Type<'a>, row: Token) -> Status {
        status::of(self.site.context.model, owner, row)
    }

    /// Where the type is to be found.
    fn facts(&self, page: &TypePage<'a>) -> Vec<(&'static str, Vec<Rc<Phrase>>)> {
        let namespace = self.linker.namespace(self.site.context.ids.namespace(page.listed.ty.namespace()));
        let mut assemblies: Vec<_> =
            page.listed.definitions().map(|ty| format!("{}.dll", ty.module.assembly_name)).collect();
        assemblies.dedup();
        let assemblies = assemblies.into_iter().map(|name| Phrase::of(Mention { name, url: None }));
        vec![("Namespace", vec![Phrase::of(namespace)]), ("Assembly", assemblies.collect())]
    }

    fn entries(&self, level: Level, title: &'static str, entries: &[Entry]) {
        if !entries.is_empty() {
            self.add(Block::Heading(level, title));
            self.add(Block::Entries(entries));
        }
    }

    fn related(&self, level: Level, title: &'static str, phrases: impl Iterator<Item = Rc<Phrase>>) {
        let phrases: Vec<_> = phrases.collect();
        if !phrases.is_empty() {
            self.add(Block::Related(level, title, &phrases));
        }
    }

    /// The parameters and the result of a member, or of a delegate's `Invoke`. An API page lists no indexer's parameters.
    fn signature(&self, level: Level, member: &Member<'a>, prose: &Prose) {
        let (parameters, member) = (member.described_parameters(), member.as_declared());
        if member.kind.is_method() || self.places.is_markdown {
            let described = by_name(&prose.parameters);
            let parameters = parameters.iter().map(|parameter| Entry {
                name: parameter.name(),
                ty: Some(self.linker.ty(&parameter.ty)),
                description: described(parameter.name()),
                is_optional: parameter.is_optional,
            });
            self.entries(level, "Parameters", &parameters.collect::<Vec<_>>());
        }
        let title = match member.kind {
            MemberKind::Field => "Field Value",
            MemberKind::Property => "Property Value",
            MemberKind::Event => "Event Type",
            _ if member.result.ty.is_void() => return,
            _ => "Returns",
        };
        let ty = Some(self.linker.ty(&member.result.ty));
        self.entries(level, title, &[Entry { ty, description: &prose.returns, ..Entry::default() }]);
    }

    fn type_parameters(&self, level: Level, names: impl Iterator<Item = &'a str>, prose: &Prose) {
        let described = by_name(&prose.type_parameters);
        let entry = |name| Entry { name, description: described(name), ..Entry::default() };
        self.entries(level, "Type Parameters", &names.map(entry).collect::<Vec<_>>());
    }

    fn examples_and_remarks(&self, level: Level, prose: &Prose) {
        for (title, texts) in [("Examples", &prose.examples[..]), ("Remarks", std::slice::from_ref(&prose.remarks))] {
            if texts.iter().any(|text| !text.is_empty()) {
                self.add(Block::Heading(level, title));
                texts.iter().filter(|text| !text.is_empty()).for_each(|text| self.add(Block::Text(text)));
            }
        }
    }

    fn exceptions(&self, level: Level, prose: &Prose) {
        let thrown = prose.exceptions.iter();
        let entries =
            thrown.map(|(ty, description)| Entry { ty: Some(Phrase::of(ty.clone())), description, ..Entry::default() });
        self.entries(level, "Exceptions", &entries.collect::<Vec<_>>());
    }

    fn see_also(&self, level: Level, prose: &Prose) {
        self.related(level, "See Also", prose.see_also.iter().cloned().map(Phrase::of));
    }
}

/// Finds the first description of a name.
fn by_name<'p>(descriptions: &'p [(String, String)]) -> impl Fn(&str) -> &'p str {
    let mut sorted: Vec<_> = descriptions.iter().collect();
    sorted.sort_by_key(|(name, _)| name);
    move |name| {
        let found = sorted.get(sorted.partition_point(|(own, _)| own.as_str() < name));
        found.filter(|(own, _)| own == name).map_or("", |(_, text)| text)
    }
}
