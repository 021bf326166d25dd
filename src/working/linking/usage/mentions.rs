//! Which of the wanted references a token or a signature leads to.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::reading::ecma::signature::{Decoder, MethodSignature, Owner, TypeBuilder};
use crate::reading::ecma::{Metadata, Primitive, Table, TableRow, Token, rows};
use crate::working::linking::work::Work;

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
    /// The wanted types of the signature that is being read.
    found: Vec<Token>,
}

impl<'w, 'a> Mentions<'w, 'a> {
    pub(super) fn new(metadata: &'a Metadata<'a>, wanted: &'w FxHashSet<Token>, work: &'w Work<'a>) -> Self {
        let wants_types = wanted.iter().any(|token| token.table == Table::TypeRef);
        Self { metadata, wanted, work, wants_types, known: FxHashMap::default(), found: Vec::new() }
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
    fn collect(&mut self, token: Token, all: &mut Mentioned) {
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
                (self.read(|decoder| drop(decoder.type_of(token))), Role::Argument)
            }
            _ => return,
        };
        all.extend(types.into_iter().map(|ty| (ty, role)));
    }

    /// The wanted types in a signature of any kind.
    pub(super) fn in_signature(&mut self, blob: &[u8]) -> Vec<Token> {
        self.read(|decoder| drop(decoder.any_signature(blob)))
    }

    fn read(&mut self, decode: impl FnOnce(Decoder<'a, '_, Self>)) -> Vec<Token> {
        if self.wants_types && self.work.spend(1) {
            decode(Decoder::new(self.metadata, self));
        }
        std::mem::take(&mut self.found)
    }
}

impl TypeBuilder for Mentions<'_, '_> {
    type Type = ();

    fn primitive(&mut self, _: Primitive) {
        self.work.spend(1);
    }

    fn named(&mut self, name: Token, _: bool, _: Vec<()>) {
        self.work.spend(1);
        self.found.extend(self.wanted.get(&name));
    }

    fn parameter(&mut self, _: Owner, _: u32) {
        self.work.spend(1);
    }

    fn array(&mut self, (): (), _: Option<u8>) {}

    fn pointer(&mut self, (): ()) {}

    fn by_ref(&mut self, (): ()) {}

    fn function(&mut self, _: MethodSignature<()>) {}

    fn modified(&mut self, (): (), modifier: Token, _: bool) {
        self.named(modifier, false, Vec::new());
    }
}
