//! Which of the wanted references a token or a signature leads to.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::reading::ecma::il::Body;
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

type Mentioned = Vec<(Token, Role)>;

pub(super) struct Mentions<'w, 'a> {
    metadata: &'a Metadata<'a>,
    wanted: &'w FxHashSet<Token>,
    work: &'w Work<'a>,
    /// Without a wanted type, no signature has to be read.
    pub(super) wants_types: bool,
    /// Only the rows that lead to something, which few do.
    leading: FxHashMap<Token, Mentioned>,
    /// The tables of those rows.
    tables: Vec<Table>,
}

impl<'w, 'a> Mentions<'w, 'a> {
    pub(super) fn new(metadata: &'a Metadata<'a>, wanted: &'w FxHashSet<Token>, work: &'w Work<'a>) -> Self {
        let wants_types = wanted.iter().any(|token| token.table == Table::TypeRef);
        let mut mentions =
            Self { metadata, wanted, work, wants_types, leading: FxHashMap::default(), tables: Vec::new() };
        // A row leads on only to the tables before its own. What the module defines leads to nothing: that is the user.
        for table in [Table::TypeRef, Table::TypeSpec, Table::StandAloneSig, Table::MemberRef, Table::MethodSpec] {
            for token in (1..=metadata.count(table)).map(|row| Token { table, row }) {
                let mut all = mentions.collect(token);
                if !all.is_empty() && work.spend(all.len()) {
                    all.sort_unstable();
                    all.dedup_by_key(|(reference, _)| *reference);
                    mentions.leading.insert(token, all);
                    mentions.tables.extend((mentions.tables.last() != Some(&table)).then_some(table));
                }
            }
        }
        mentions
    }

    #[inline]
    pub(super) fn of(&self, token: Token) -> &[(Token, Role)] {
        self.leading.get(&token).map_or(&[], Vec::as_slice)
    }

    pub(super) fn may_be_in(&self, body: &Body) -> bool {
        self.tables.iter().any(|&table| body.possible_rows(table).any(|token| self.leading.contains_key(&token)))
    }

    fn collect(&self, token: Token) -> Mentioned {
        let metadata = self.metadata;
        let mut all = Vec::from_iter(self.wanted.contains(&token).then_some((token, Role::Itself)));
        let (types, role) = match token.table {
            Table::MethodSpec => {
                let row = rows::MethodSpec::new(metadata, token.row);
                all.extend(row.method().into_iter().flat_map(|method| self.of(method)));
                (self.in_signature(row.instantiation()), Role::Argument)
            }
            Table::MemberRef => {
                let row = rows::MemberRef::new(metadata, token.row);
                all.extend(row.class().into_iter().flat_map(|class| self.of(class)));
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
            _ => return all,
        };
        all.extend(types.into_iter().map(|ty| (ty, role)));
        all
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
