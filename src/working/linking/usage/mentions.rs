//! Which of the wanted references a token or a signature leads to.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::reading::ecma::{Metadata, Table, TableRow, Token, rows};
use crate::working::linking::Work;
use crate::working::linking::names::{self, Named};

/// How a token leads to a reference.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    /// The token is the reference, instantiates it, or is a member of it.
    Itself,
    /// As a type argument, or as the element of an array.
    Argument,
    /// In the signature of the member that the token names.
    Signature,
}

pub(super) type Mentioned = Vec<(Token, Role)>;

pub(super) struct Mentions<'w, 'a> {
    metadata: &'a Metadata<'a>,
    wanted: &'w FxHashSet<Token>,
    work: &'w Work<'a>,
    /// Without a wanted type, no signature has to be read.
    wants_types: bool,
    known: FxHashMap<Token, Rc<Mentioned>>,
}

impl<'w, 'a> Mentions<'w, 'a> {
    pub(super) fn new(metadata: &'a Metadata<'a>, wanted: &'w FxHashSet<Token>, work: &'w Work<'a>) -> Self {
        let wants_types = wanted.iter().any(|token| token.table == Table::TypeRef);
        Self { metadata, wanted, work, wants_types, known: FxHashMap::default() }
    }

    /// What the module itself defines leads to nothing: its definition is the user.
    pub(super) fn of(&mut self, token: Token) -> Option<Rc<Mentioned>> {
        if matches!(token.table, Table::TypeDef | Table::MethodDef | Table::Field) {
            return None;
        }
        if let Some(known) = self.known.get(&token) {
            return (!known.is_empty()).then(|| Rc::clone(known));
        }
        let mut all = Vec::new();
        self.collect(token, &mut all);
        all.sort_unstable();
        all.dedup_by_key(|(reference, _)| *reference);
        self.known.insert(token, Rc::new(all));
        self.of(token)
    }

    /// Each step leads to a table that comes later in the `match`, so this ends.
    fn collect(&self, token: Token, all: &mut Mentioned) {
        let metadata = self.metadata;
        all.extend(self.wanted.contains(&token).then_some((token, Role::Itself)));
        let (types, role) = match token.table {
            Table::MethodSpec => {
                let row = rows::MethodSpec::new(metadata, token.row);
                row.method().into_iter().for_each(|method| self.collect(method, all));
                (self.in_signature(row.instantiation()), Role::Argument)
            }
            Table::MemberRef => {
                let row = rows::MemberRef::new(metadata, token.row);
                row.class().into_iter().for_each(|class| self.collect(class, all));
                (self.in_signature(row.signature()), Role::Signature)
            }
            Table::StandAloneSig => {
                (self.in_signature(rows::StandAloneSig::new(metadata, token.row).signature()), Role::Signature)
            }
            Table::TypeSpec => {
                let generic = metadata.generic_type(token).filter(|generic| self.wanted.contains(generic));
                all.extend(generic.map(|generic| (generic, Role::Itself)));
                (self.wanted_among(|| names::in_type_spec(metadata, token, self.work)), Role::Argument)
            }
            _ => return,
        };
        all.extend(types.into_iter().map(|ty| (ty, role)));
    }

    /// The wanted types in a signature of any kind.
    pub(super) fn in_signature(&self, blob: &[u8]) -> Vec<Token> {
        self.wanted_among(|| names::in_signature(self.metadata, blob, self.work))
    }

    fn wanted_among(&self, all: impl FnOnce() -> Vec<Named>) -> Vec<Token> {
        let all = if self.wants_types { all() } else { Vec::new() };
        all.iter().map(|named| named.token).filter(|token| self.wanted.contains(token)).collect()
    }
}
