//! From a lambda, a local function or a state machine to the method that it was written in.
//!
//! Compilers name these after that method, but not so as to tell overloads apart, and each language in its own way. So the
//! code decides: what a compiler made belongs to the first written method whose code leads to it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Usage;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Token, Type};

/// For each written type that was asked about, by its row, the method behind each method and type that was made for it.
#[derive(Default)]
pub(super) struct Authors(RefCell<FxHashMap<u32, FxHashMap<Token, Token>>>);

impl Authors {
    /// The type and member that stand for these in the source. Where no member is found, it is the type alone.
    pub(super) fn of<'a>(
        &self,
        usage: &Usage<'a>,
        owner: Type<'a>,
        member: Option<Token>,
    ) -> (Type<'a>, Option<Token>) {
        let host = owner.and_enclosing().find(|&ty| !is_made_type(ty)).unwrap_or(owner);
        let metadata = usage.module.metadata();
        let method = member.and_then(|member| metadata.get::<rows::MethodDef>(member));
        if host == owner && !method.is_some_and(is_made_method) {
            let field = member.and_then(|member| metadata.get::<rows::Field>(member));
            return (owner, field.map_or(member, |field| written_field(owner, field)));
        }
        let mut hosts = self.0.borrow_mut();
        let authors = hosts.entry(host.row()).or_insert_with(|| Family::of(host, usage).trace(usage));
        let made = member.filter(|_| method.is_some_and(is_made_method)).unwrap_or(owner.token());
        // The class `<>c` is shared by all of its host's methods.
        let author = authors.get(&made).copied().filter(|_| made != owner.token() || owner.metadata_name() != "<>c");
        let declaring = author.and_then(|author| metadata.owner_of(metadata.get(author)?));
        (declaring.map_or(host, |row| Type::new(usage.module, row.row())), author)
    }
}

/// A property has the field `<Name>k__BackingField`.
fn written_field(owner: Type, field: rows::Field) -> Option<Token> {
    let Some(made) = field.name().strip_prefix('<') else { return Some(field.token()) };
    let (name, _) = made.split_once('>')?;
    owner.declared_properties().find(|property| property.name == name).map(|property| property.token())
}

/// As C#, Visual Basic and F# name them.
fn is_made_type(ty: Type) -> bool {
    let name = ty.metadata_name();
    ty.enclosing().is_some() && (name.contains(['<', '@']) || name.starts_with("VB$") || name.starts_with("_Closure$"))
}

/// `<Main>$` and `<Clone>$` were not written either, but no other method stands for them.
fn is_made_method(method: rows::MethodDef) -> bool {
    let name = method.name();
    name.starts_with('<') && !name.ends_with('$') || name.starts_with("_Lambda$")
}

/// A written type, and the types that were made within it.
struct Family<'a> {
    host: Type<'a>,
    /// The methods that were made in any of them, by their type and name, as a `MemberRef` names one.
    methods: FxHashMap<(Token, &'a str), Token>,
    /// The made type that each made type is, and that each of their other members belongs to.
    types: FxHashMap<Token, Type<'a>>,
}

impl<'a> Family<'a> {
    fn of(host: Type<'a>, usage: &Usage) -> Self {
        let mut family = Self { host, methods: FxHashMap::default(), types: FxHashMap::default() };
        let mut pending = vec![host];
        while let Some(ty) = pending.pop() {
            let made = ty.raw().methods().filter(|&method| is_made_method(method));
            family.methods.extend(made.map(|method| ((ty.token(), method.name()), method.token())));
            if ty != host {
                let members = ty.raw().methods().map(TableRow::token).chain(ty.raw().fields().map(TableRow::token));
                family.types.extend(members.chain([ty.token()]).map(|token| (token, ty)));
            }
            pending.extend(ty.nested().filter(|&nested| usage.work.spend(1) && is_made_type(nested)));
        }
        family
    }

    fn trace(&self, usage: &Usage) -> FxHashMap<Token, Token> {
        let metadata = self.host.module.metadata();
        let written = |ty: Type<'a>| ty.raw().methods().filter(|&method| !is_made_method(method));
        // F# puts the closures of a type beside it, in their module.
        let is_module = self.host.nested().any(|own| own.metadata_name().contains('@'));
        let types = [self.host].into_iter().chain(self.host.nested().filter(|&own| is_module && !is_made_type(own)));
        let mut pending: VecDeque<_> = types.flat_map(written).map(|method| (method, method.token())).collect();
        let mut authors = FxHashMap::default();
        while let Some((method, author)) = pending.pop_front() {
            let Some(body) = usage.body(method) else { continue };
            for made in body.operands(metadata).filter_map(|operand| self.made(operand.token)) {
                if let Entry::Vacant(entry) = authors.entry(made) {
                    entry.insert(author);
                    let of_type = self.types.get(&made).filter(|ty| ty.token() == made).map(|&ty| written(ty));
                    let methods = metadata.get(made).into_iter().chain(of_type.into_iter().flatten());
                    pending.extend(methods.map(|method| (method, author)));
                }
            }
        }
        authors
    }

    /// The made method that an operand names, or else the made type that it is or belongs to.
    fn made(&self, operand: Token) -> Option<Token> {
        let metadata = self.host.module.metadata();
        let token = metadata.get::<rows::MethodSpec>(operand).map_or(Some(operand), |spec| spec.method())?;
        let (token, method) = match token.table {
            Table::MemberRef => {
                let row = rows::MemberRef::new(metadata, token.row);
                let class = metadata.without_arguments(row.class()?);
                (class, self.methods.get(&(class, row.name())))
            }
            Table::MethodDef => {
                let row = rows::MethodDef::new(metadata, token.row);
                (token, self.methods.get(&(metadata.owner_of(row)?.token(), row.name())))
            }
            _ => (metadata.without_arguments(token), None),
        };
        method.copied().or_else(|| self.types.get(&token).map(|ty| ty.token()))
    }
}
