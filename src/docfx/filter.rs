//! Which types, members and attributes the documentation shows.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Dialect;
use super::default_rules::{self, EDITOR_BROWSABLE, NEVER};
use super::rules::{self, Candidate, Kinds, Rule, WantedAttribute};
use super::site::Context;
use crate::comments::{Reader, Subject};
use crate::model::{
    Argument, Attribute, AttributeData, Constant, Member, MemberKind, Module, Token, Ty, Type, TypeKind, Value,
    enum_members,
};
use crate::names::uid::{self, ROSLYN};
use crate::names::{self, literal};

/// One thread's view of the model, without what is hidden.
pub(super) struct Filter<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) reader: Reader<'a>,
    types: RefCell<FxHashMap<Type<'a>, bool>>,
    attributes: RefCell<FxHashMap<(&'a Module, Token), Treatment>>,
}

/// What to do with the attributes of one constructor.
#[derive(Clone, Copy)]
struct Treatment {
    is_shown: bool,
    is_editor_browsable: bool,
}

impl<'a> Filter<'a> {
    pub(super) fn new(context: &'a Context<'a>) -> Self {
        Self {
            context,
            reader: Reader::new(context.library),
            types: RefCell::default(),
            attributes: RefCell::default(),
        }
    }

    pub(super) fn shows_type(&self, ty: Type<'a>) -> bool {
        if let Some(&known) = self.types.borrow().get(&ty) {
            return known;
        }
        let is_shown = self.context.model.lists(ty.access())
            && !ty.metadata_name().contains(['<', '>'])
            && match ty.enclosing() {
                Some(enclosing) => self.shows_type(enclosing),
                None => and_parents(ty.namespace())
                    .all(|name| namespace_verdict(self.context.rules.for_apis(), name) != Some(false)),
            }
            && self.allows(type_kind(ty.kind()), ty, ty.token(), &|| Subject::of(ty).comment_id());
        self.types.borrow_mut().insert(ty, is_shown);
        is_shown
    }

    /// Also true of a type whose definition is not found.
    pub(super) fn shows(&self, ty: &Ty<'a>) -> bool {
        self.context.model.definition(ty).is_none_or(|definition| self.shows_type(definition))
    }

    /// For a member as it is declared.
    pub(super) fn shows_member(&self, member: &Member<'a>) -> bool {
        let (model, options) = (self.context.model, self.context.options);
        let wants_explicit =
            model.private || options.include_explicit_interface_implementations || options.dialect == Dialect::Spec;
        let is_accessible = match wants_explicit.then(|| member.explicit_interface()).flatten() {
            Some(interface) => self.shows(&interface),
            None => model.lists(member.access),
        };
        let comment_id = || names::text(|out| uid::comment_id(out, member));
        is_accessible
            && self.shows_type(member.owner)
            && self.allows(member_kind(member.kind), member.owner, member.token, &comment_id)
    }

    fn allows(&self, kind: Kinds, owner: Type<'a>, row: Token, comment_id: &dyn Fn() -> String) -> bool {
        let has_attribute =
            |wanted: &WantedAttribute| owner.attributes(row).any(|attribute| self.is_wanted(attribute, wanted));
        let candidate = Candidate { kind, uid: &|| comment_id().split_off("T:".len()), has_attribute: &has_attribute };
        let by_default =
            || self.context.options.disable_default_filter || !owner.attributes(row).any(|a| self.is_never_browsed(a));
        rules::verdict(self.context.rules.for_apis(), &candidate).unwrap_or_else(by_default)
            && !self.context.library.excludes(owner.module, comment_id)
    }

    fn is_never_browsed(&self, attribute: Attribute<'a>) -> bool {
        let is_never = |data: AttributeData| matches!(&data.arguments[..], [Argument { value: Value::Constant(state), .. }] if state.integer() == Some(NEVER));
        self.treatment(attribute).is_editor_browsable && attribute.read(self.context.model).is_some_and(is_never)
    }

    fn is_wanted(&self, attribute: Attribute<'a>, wanted: &WantedAttribute) -> bool {
        let has_arguments = |data: AttributeData<'a>| {
            let spelled = data.arguments.iter().map(|argument| self.spell(argument));
            let has_named = |(name, value): (&String, &String)| {
                data.named.iter().any(|own| own.0 == name && self.spell(&own.1) == *value)
            };
            wanted.ctor_arguments.as_ref().is_none_or(|all| spelled.eq(all.iter().map(String::as_str)))
                && wanted.ctor_named_arguments.iter().all(has_named)
        };
        attribute.ty().is_some_and(|ty| names::text(|out| ROSLYN.ty(out, &ty)) == wanted.uid)
            && attribute.read(self.context.model).is_some_and(has_arguments)
    }

    /// An argument as a filter file gives it.
    fn spell(&self, argument: &Argument<'a>) -> String {
        names::text(|out| match &argument.value {
            Value::Constant(Constant::Null) => out.push_str("null"),
            Value::Constant(value) => match self.enum_member(&argument.ty, value) {
                Some(name) => {
                    ROSLYN.ty(out, &argument.ty);
                    out.extend([".", name]);
                }
                None => literal::plain(out, value),
            },
            Value::Type(ty) => ROSLYN.ty(out, ty),
            Value::Array(items) => names::separated(out, ",", items, |out, item| out.push_str(&self.spell(item))),
        })
    }

    fn enum_member(&self, ty: &Ty<'a>, value: &Constant) -> Option<&'a str> {
        let members = self.reader.hierarchy.members(self.context.model.resolve(ty.name()?)?);
        let value = value.integer()? as i64;
        enum_members(&members.all).find(|&(_, own)| own == value).map(|(name, _)| name)
    }

    /// The attributes to show on a row of `owner`.
    pub(super) fn attributes(&self, owner: Type<'a>, row: Option<Token>) -> Vec<AttributeData<'a>> {
        let all = row.into_iter().flat_map(|row| owner.attributes(row));
        all.filter(|&attribute| self.treatment(attribute).is_shown)
            .filter_map(|attribute| attribute.read(self.context.model))
            .collect()
    }

    fn treatment(&self, attribute: Attribute<'a>) -> Treatment {
        let key = (attribute.module(), attribute.constructor);
        if let Some(&known) = self.attributes.borrow().get(&key) {
            return known;
        }
        let ty = attribute.ty();
        let treatment = Treatment {
            is_shown: self.context.model.lists(attribute.constructor_access())
                && ty.as_ref().is_some_and(|ty| self.shows_attribute(ty)),
            is_editor_browsable: ty.is_some_and(|ty| ty.is(EDITOR_BROWSABLE.0, EDITOR_BROWSABLE.1)),
        };
        self.attributes.borrow_mut().insert(key, treatment);
        treatment
    }

    /// The rules must let its constructor pass, and its type, and each namespace around that.
    fn shows_attribute(&self, ty: &Ty<'a>) -> bool {
        let Context { model, library, options, .. } = self.context;
        let Some(name) = ty.name() else { return false };
        let (rules, by_default) = (self.context.rules.for_attributes(), !options.disable_default_filter);
        let type_uid = names::text(|out| uid::definition(out, name));
        let verdict = |kind, suffix| {
            rules::verdict(
                rules,
                &Candidate { kind, uid: &|| format!("{type_uid}{suffix}"), has_attribute: &|_| false },
            )
        };
        let short_name = name.metadata_name().trim_end_matches("Attribute");
        let is_hidden =
            by_default && name.enclosing().is_none() && default_rules::hides_attribute(name.namespace(), short_name);
        let shows_namespace = |name| {
            namespace_verdict(rules, name).unwrap_or(!(by_default && default_rules::hides_attribute_namespace(name)))
        };
        let is_accessible = |ty: Type| model.lists_type(ty) && !library.excludes(ty.module, || format!("T:{type_uid}"));
        verdict(Kinds::METHOD, ".#ctor").unwrap_or(true)
            && verdict(Kinds::CLASS, "").unwrap_or(!is_hidden)
            && and_parents(name.namespace()).all(shows_namespace)
            && model.resolve(name).is_none_or(is_accessible)
    }
}

/// `A.B.C`, `A.B` and `A`.
pub(super) fn and_parents(namespace: &str) -> impl Iterator<Item = &str> {
    let first = Some(namespace).filter(|name| !name.is_empty());
    std::iter::successors(first, |name| Some(name.rsplit_once('.')?.0)).take(crate::limits::NESTING)
}

fn namespace_verdict(rules: &[Rule], name: &str) -> Option<bool> {
    rules::verdict(rules, &Candidate { kind: Kinds::NAMESPACE, uid: &|| name.to_owned(), has_attribute: &|_| false })
}

fn type_kind(kind: TypeKind) -> Kinds {
    match kind {
        TypeKind::Class => Kinds::CLASS,
        TypeKind::Struct => Kinds::STRUCT,
        TypeKind::Interface => Kinds::INTERFACE,
        TypeKind::Enum => Kinds::ENUM,
        TypeKind::Delegate => Kinds::DELEGATE,
    }
}

fn member_kind(kind: MemberKind) -> Kinds {
    match kind {
        MemberKind::Field => Kinds::FIELD,
        MemberKind::Property => Kinds::PROPERTY,
        MemberKind::Event => Kinds::EVENT,
        _ => Kinds::METHOD,
    }
}
