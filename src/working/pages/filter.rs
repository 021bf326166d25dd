//! Which types, members and attributes the documentation shows.

use std::cell::RefCell;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Context;
use crate::Warning;
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::uid::{self, ROSLYN};
use crate::describing::names::{self, Dialect, TypeHeader, literal};
use crate::reading::ecma::Table;
use crate::reading::model::{
    Argument, Attribute, AttributeData, Constant, Member, MemberKind, Module, Supertypes, Token, Ty, Type, TypeKind,
    TypeName, Value, enum_members,
};
use crate::working::docset::default_rules::{self, EDITOR_BROWSABLE, NEVER};
use crate::working::docset::rules::{Candidate, Kinds, Scope, WantedAttribute};

/// One thread's view of the model, without what is hidden.
pub(crate) struct Filter<'a> {
    pub(crate) context: &'a Context<'a>,
    pub(crate) reader: Reader<'a>,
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
    pub(crate) fn new(context: &'a Context<'a>) -> Self {
        Self {
            context,
            reader: Reader::new(context.library),
            types: RefCell::default(),
            attributes: RefCell::default(),
        }
    }

    pub(crate) fn shows_type(&self, ty: Type<'a>) -> bool {
        if let Some(&known) = self.types.borrow().get(&ty) {
            return known;
        }
        let is_shown = self.context.model.lists(ty.access())
            && !ty.metadata_name().contains(['<', '>'])
            && !self.context.declarations.is_implicit_type(ty)
            && match ty.enclosing() {
                Some(enclosing) => self.shows_type(enclosing),
                None => {
                    and_parents(ty.namespace()).all(|name| self.namespace_verdict(Scope::Apis, name) != Some(false))
                        && self.allows_outermost(Scope::Apis, Some(ty))
                }
            }
            && self.allows(type_kind(ty.kind()), ty, ty.token(), &|| Subject::of(ty).comment_id())
            && !self.context.library.excludes(ty.module, || Subject::of(ty).comment_id());
        self.types.borrow_mut().insert(ty, is_shown);
        is_shown
    }

    /// Also true of a type whose definition is not found.
    pub(crate) fn shows(&self, ty: &Ty<'a>) -> bool {
        self.context.model.definition(ty).is_none_or(|definition| self.shows_type(definition))
    }

    /// For a member as it is declared.
    pub(crate) fn shows_member(&self, member: &Member<'a>) -> bool {
        let (model, options) = (self.context.model, self.context.options);
        let wants_explicit =
            model.private || options.include_explicit_interface_implementations || options.dialect == Dialect::Spec;
        let is_accessible = match wants_explicit.then(|| member.explicit_interface()).flatten() {
            Some(interface) => self.shows(&interface),
            None => model.lists(member.access),
        };
        let (declared, comment_id) = (member.as_declared(), || names::text(|out| uid::comment_id(out, member)));
        is_accessible
            && self.shows_type(member.owner)
            && !self.context.declarations.is_implicit(member)
            && self.allows(member_kind(declared.kind), member.owner, declared.token, &comment_id)
            && !self.context.library.excludes_member(member)
    }

    fn allows(&self, kind: Kinds, owner: Type<'a>, row: Token, comment_id: &dyn Fn() -> String) -> bool {
        let uid = || self.with_global_id(owner.name(), comment_id().split_off("T:".len()));
        let by_default =
            || self.context.options.disable_default_filter || !owner.attributes(row).any(|a| self.is_never_browsed(a));
        self.verdict(Scope::Apis, kind, &uid, Some((owner, row))).unwrap_or_else(by_default)
    }

    /// `attributes` is the row that has them, with a type of its module.
    fn verdict(
        &self,
        scope: Scope,
        kind: Kinds,
        uid: &dyn Fn() -> String,
        attributes: Option<(Type<'a>, Token)>,
    ) -> Option<bool> {
        let has_attribute = |wanted: &WantedAttribute| {
            attributes.is_some_and(|(ty, row)| ty.attributes(row).any(|attribute| self.is_wanted(attribute, wanted)))
        };
        self.context.rules.verdict(scope, &Candidate { kind, uid, has_attribute: &has_attribute })
    }

    fn namespace_verdict(&self, scope: Scope, name: &str) -> Option<bool> {
        self.verdict(scope, Kinds::NAMESPACE, &|| name.to_owned(), None)
    }

    /// Around every namespace lie the global one and the assembly, and a rule can hide those too.
    fn allows_outermost(&self, scope: Scope, ty: Option<Type<'a>>) -> bool {
        let allows_assembly = |ty: Type<'a>| {
            let manifest = self.context.model.manifest(ty.module);
            let attributes = manifest.types().next().map(|first| (first, Token { table: Table::Assembly, row: 1 }));
            self.verdict(scope, Kinds::ASSEMBLY, &|| manifest.assembly_name.clone(), attributes) != Some(false)
        };
        self.namespace_verdict(scope, self.context.ids.global) != Some(false) && ty.is_none_or(allows_assembly)
    }

    /// Rules see the UIDs that the pages have in docfx's dialect.
    fn with_global_id(&self, ty: TypeName, uid: String) -> String {
        let global = self.context.ids.global;
        if global.is_empty() || !ty.namespace().is_empty() { uid } else { format!("{global}.{uid}") }
    }

    fn type_uid(&self, ty: &Ty<'a>) -> String {
        let uid = names::text(|out| ROSLYN.ty(out, ty));
        match ty.name() {
            Some(name) => self.with_global_id(name, uid),
            None => uid,
        }
    }

    fn is_never_browsed(&self, attribute: Attribute<'a>) -> bool {
        let is_never = |data: AttributeData| matches!(&data.arguments[..], [Argument { value: Value::Constant(state), .. }] if state.integer() == Some(NEVER));
        self.treatment(attribute).is_editor_browsable && attribute.read(self.context.model).is_some_and(is_never)
    }

    fn is_wanted(&self, attribute: Attribute<'a>, wanted: &WantedAttribute) -> bool {
        if attribute.ty().is_none_or(|ty| self.type_uid(&ty) != wanted.uid) {
            return false;
        }
        if wanted.arguments.is_none() && wanted.named.is_empty() {
            return true;
        }
        let Some(data) = attribute.read(self.context.model) else {
            self.warn_of_doubt(format_args!("the arguments of a {} cannot be read", wanted.uid));
            return false;
        };
        let equals = |own, text: &Option<String>| text.as_deref().is_some_and(|text| self.is_spelled(own, text));
        let has_all = |all: &Vec<_>| {
            all.len() == data.arguments.len() && data.arguments.iter().zip(all).all(|(own, text)| equals(own, text))
        };
        wanted.arguments.as_ref().is_none_or(has_all)
            && wanted
                .named
                .iter()
                .all(|(name, text)| data.named.iter().any(|own| own.0 == name && equals(&own.1, text)))
    }

    fn is_spelled(&self, argument: &Argument<'a>, text: &str) -> bool {
        let is_equal = self.spell(argument) == text;
        let items = if let Value::Array(items) = &argument.value { items } else { std::slice::from_ref(argument) };
        for item in items.iter().filter(|item| !is_equal && matches!(item.value, Value::Constant(_))) {
            let uid = self.type_uid(&item.ty);
            if text.contains(&format!("{uid}.")) && self.enum_members(&item.ty).is_none() {
                self.warn_of_doubt(format_args!("the enum {uid} was not found"));
            }
        }
        is_equal
    }

    fn warn_of_doubt(&self, cause: std::fmt::Arguments) {
        let filter = self.context.rules.path.display();
        let warning = Warning::new(format_args!("a rule of the filter {filter} is taken not to match, since {cause}"));
        self.context.model.journal().warn(warning.with_help("name the folder of the missing reference with --ref-dir"));
    }

    /// An argument as a filter file gives it.
    fn spell(&self, argument: &Argument<'a>) -> String {
        names::text(|out| match &argument.value {
            Value::Constant(Constant::Null) => out.push_str("null"),
            Value::Constant(value) => match self.enum_member(&argument.ty, value) {
                Some(name) => {
                    out.extend([&self.type_uid(&argument.ty), ".", name]);
                }
                None => literal::plain(out, value),
            },
            Value::Type(ty) => out.push_str(&self.type_uid(ty)),
            Value::Array(items) => names::separated(out, ",", items, |out, item| out.push_str(&self.spell(item))),
        })
    }

    fn enum_member(&self, ty: &Ty<'a>, value: &Constant) -> Option<&'a str> {
        let value = value.integer()? as i64;
        self.enum_members(ty)?.into_iter().find(|&(_, own)| own == value).map(|(name, _)| name)
    }

    /// `None` if the type is not found. The enum that most filters name needs no reference.
    fn enum_members(&self, ty: &Ty<'a>) -> Option<Vec<(&'a str, i64)>> {
        if ty.is(EDITOR_BROWSABLE.0, "EditorBrowsableState") {
            return Some(default_rules::EDITOR_BROWSABLE_STATES.into());
        }
        Some(enum_members(&self.reader.hierarchy.members(self.context.model.resolve(ty.name()?)?).all).collect())
    }

    /// What the declaration of `ty` shows besides the type itself.
    pub(crate) fn header(&self, ty: Type<'a>, supertypes: &Supertypes<'a>) -> TypeHeader<'a> {
        let interfaces = supertypes.interfaces.iter().map(|interface| &interface.ty);
        TypeHeader {
            ty,
            attributes: self.attributes(ty, Some(ty.token())),
            base: supertypes.bases.first().map(|base| base.ty.clone()),
            interfaces: interfaces.filter(|interface| self.shows(interface)).cloned().collect(),
            is_module: self.context.builds.is_written_as_module(ty),
        }
    }

    /// The attributes to show on a row of `owner`.
    pub(crate) fn attributes(&self, owner: Type<'a>, row: Option<Token>) -> Vec<AttributeData<'a>> {
        let all = row.into_iter().flat_map(|row| owner.attributes(row));
        let written = row.filter(|_| self.context.builds.has_source_of(owner));
        let moved = written.into_iter().flat_map(|row| owner.values_of_property(row));
        let is_on_null = |attribute: &Attribute<'a>| {
            attribute
                .ty()
                .and_then(|ty| ty.name())
                .is_some_and(|name| name.namespace() == "System.Diagnostics.CodeAnalysis")
        };
        let all = all.chain(moved.flat_map(|row| owner.attributes(row)).filter(is_on_null));
        let shown = all.filter(|&attribute| self.treatment(attribute).is_shown);
        let mut attributes = shown.filter_map(|attribute| attribute.read(self.context.model)).collect();
        if let Some(row) = written {
            self.context
                .declarations
                .restore_attributes(owner, row, &mut attributes, |ty| self.shows_attribute(None, ty));
        }
        attributes
    }

    fn treatment(&self, attribute: Attribute<'a>) -> Treatment {
        let key = (attribute.module(), attribute.constructor);
        if let Some(&known) = self.attributes.borrow().get(&key) {
            return known;
        }
        let ty = attribute.ty();
        let treatment = Treatment {
            is_shown: self.context.model.lists(attribute.constructor_access())
                && ty.as_ref().is_some_and(|ty| self.shows_attribute(Some(attribute), ty)),
            is_editor_browsable: ty.is_some_and(|ty| ty.is(EDITOR_BROWSABLE.0, EDITOR_BROWSABLE.1)),
        };
        self.attributes.borrow_mut().insert(key, treatment);
        treatment
    }

    /// The rules must let its constructor pass, and its type, and all that is around that. A flag has no row.
    fn shows_attribute(&self, attribute: Option<Attribute<'a>>, ty: &Ty<'a>) -> bool {
        let Context { model, library, options, .. } = self.context;
        let Some(name) = ty.name() else { return false };
        let (definition, by_default) = (model.resolve(name), !options.disable_default_filter);
        let constructor = || {
            let parameters = attribute.and_then(|own| own.read(model)).map(|data| data.parameters).unwrap_or_default();
            let list = names::text(|out| names::separated(out, ",", &parameters, |out, ty| ROSLYN.ty(out, ty)));
            let parameters = if list.is_empty() { list } else { format!("({list})") };
            format!("{}.#ctor{parameters}", self.type_uid(ty))
        };
        let shows_class = |name: TypeName<'a>| {
            let uid = || self.with_global_id(name, uid::type_uid(name));
            let short_name = name.metadata_name().trim_end_matches("Attribute");
            let is_hidden = name.enclosing().is_none() && default_rules::hides_attribute(name.namespace(), short_name);
            let attributes = model.resolve(name).map(|ty| (ty, ty.token()));
            self.verdict(Scope::Attributes, Kinds::CLASS, &uid, attributes).unwrap_or(!(by_default && is_hidden))
        };
        let shows_namespace = |name| {
            let is_hidden = by_default && default_rules::hides_attribute_namespace(name);
            self.namespace_verdict(Scope::Attributes, name).unwrap_or(!is_hidden)
        };
        let is_accessible =
            |ty: Type<'a>| model.lists_type(ty) && !library.excludes(ty.module, || Subject::of(ty).comment_id());
        // From source docfx shows nothing that the compiler made, and it takes an attribute for its constructor.
        let is_made = |own: &Arc<Member<'a>>| self.context.declarations.is_implicit(own);
        let has_made_constructor = |ty: Type<'a>| {
            self.context.builds.has_source_of(ty) && self.reader.hierarchy.members(ty).named(".ctor").any(is_made)
        };
        self.verdict(Scope::Attributes, Kinds::METHOD, &constructor, None).unwrap_or(true)
            && std::iter::successors(Some(name), |name| name.enclosing()).all(shows_class)
            && and_parents(name.namespace()).all(shows_namespace)
            && self.allows_outermost(Scope::Attributes, definition)
            && definition.is_none_or(|ty| is_accessible(ty) && !has_made_constructor(ty))
    }
}

/// `A.B.C`, `A.B` and `A`.
pub(crate) fn and_parents(namespace: &str) -> impl Iterator<Item = &str> {
    let first = Some(namespace).filter(|name| !name.is_empty());
    std::iter::successors(first, |name| Some(name.rsplit_once('.')?.0)).take(crate::base::limits::NESTING)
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
