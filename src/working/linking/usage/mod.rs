//! Who in a module uses one of its references, down to the file and line.
//!
//! [`Usage::sites`] finds the rows and instructions, and [`Usage::user`] tells each as its author would.

mod authors;
mod mentions;
mod sites;

use std::cell::OnceCell;
use std::fmt::{self, Display};
use std::path::Path;

use serde::Serialize;

use super::work::Work;
use crate::base::input::Journal;
use crate::describing::names::{self, uid};
use crate::describing::source::Sources;
use crate::getting::sdk::shown;
use crate::reading::ecma::il::Body;
use crate::reading::ecma::pe::Code;
use crate::reading::ecma::{Table, rows};
use crate::reading::model::{Module, Token, Type, unreadable};
use crate::{Place, Result};
use authors::Authors;
pub(crate) use sites::{How, Site};

/// A method or type that uses something.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct User {
    /// Of the method, property, event, field or type. A lambda or a state machine counts as the method that it was written
    /// in. For an attribute of the assembly, this is the assembly's name.
    pub uid: String,
    /// The source file as the compiler named it, where there is a PDB.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// Counted from 1. A PDB has lines only for code, so that of a type or a signature is the first with code in it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
}

impl User {
    /// `src/Shop.cs:12`, as a report shows it: a file within the current folder is named from there.
    pub fn place(&self) -> Option<String> {
        let file = crate::base::aliases::text_of(shown(Path::new(self.file.as_ref()?)).display());
        Some(self.line.map_or_else(|| file.to_string(), |line| format!("{file}:{line}")))
    }

    /// Its line, for a message that an editor can lead to.
    pub fn source_line(&self) -> Option<Place> {
        Some(Place::line(Path::new(self.file.as_ref()?), self.line? as usize))
    }

    /// The bytes in its texts.
    pub(crate) fn size(&self) -> usize {
        self.uid.len() + self.file.as_ref().map_or(0, String::len)
    }

    /// Sorts them, and keeps the first place of each.
    pub(crate) fn distinct(mut users: Vec<Self>) -> Vec<Self> {
        users.sort_by(|a, b| (&a.uid, a.line.is_none(), a).cmp(&(&b.uid, b.line.is_none(), b)));
        users.dedup_by(|a, b| a.uid == b.uid);
        users
    }
}

/// Its UID without the parameters, and its place if it has one.
impl Display for User {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.uid.split('(').next().unwrap_or_default())?;
        self.place().map_or(Ok(()), |place| write!(f, " at {place}"))
    }
}

/// One module with its method bodies. The PDB is opened when a user is first asked for.
pub(crate) struct Usage<'a> {
    module: &'a Module,
    journal: &'a Journal,
    code: Code,
    work: Work<'a>,
    authors: Authors,
    sources: OnceCell<Option<Sources>>,
}

impl<'a> Usage<'a> {
    pub(crate) fn open(module: &'a Module, journal: &'a Journal) -> Result<Self> {
        let addresses = module.metadata().rows().filter_map(address_of);
        let code = Code::read(&module.source.open(journal)?, addresses);
        let code = code.map_err(|fault| unreadable(module.source.path(), &fault))?;
        Ok(Self {
            module,
            journal,
            code,
            work: Work::of(module),
            authors: Authors::default(),
            sources: OnceCell::new(),
        })
    }

    fn body(&self, method: rows::MethodDef) -> Option<Body<'_>> {
        Body::parse(self.code.at(address_of(method)?)).filter(|body| self.work.spend(body.size()))
    }

    pub(crate) fn user(&self, site: &Site<'a>) -> User {
        let (owner, member) = self.authors.of(self, site.owner, site.member);
        let uid = names::text(|out| match member.and_then(|member| owner.declared_at(self.whole(member))) {
            Some(member) => uid::ROSLYN.member(out, &member.read()),
            None if owner.row() == 1 => out.push_str(&self.module.assembly_name),
            None => uid::definition(out, owner.name()),
        });
        let sources = self.sources.get_or_init(|| Sources::open(self.module, self.journal)).as_ref();
        let (file, line) = sources.and_then(|sources| place(sources, site)).unzip();
        User { uid, file, line: line.flatten() }
    }

    /// The property or event of an accessor, and any other member itself.
    fn whole(&self, member: Token) -> Token {
        self.module.metadata().accessor_roles(member).find_map(|role| role.association()).unwrap_or(member)
    }
}

fn place(sources: &Sources, site: &Site) -> Option<(String, Option<u32>)> {
    let in_method = || sources.line_in(site.member.filter(|member| member.table == Table::MethodDef)?, site.offset);
    let is_of_type = site.member.is_none();
    let around = || site.owner.and_enclosing().find_map(|ty: Type| sources.first_line_of(ty));
    in_method().or_else(|| around().map(|(file, line)| (file, line.filter(|_| is_of_type))))
}

/// `None` for a method without a body, or with one in machine code (II.23.1.11).
fn address_of(method: rows::MethodDef) -> Option<u32> {
    const CODE_TYPE: u16 = 0x3;
    Some(method.rva()).filter(|&address| address != 0 && method.impl_flags() & CODE_TYPE == 0)
}
