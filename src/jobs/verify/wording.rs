//! A fault in words: what is wrong with which item, and what is there in its place.

use super::checks::Checker;
use super::fault::{Demand, Fault, Generic, Refusal, Unfit};
use super::finding::Kind;
use crate::Result;
use crate::describing::names::uid::is_conversion;
use crate::describing::names::{self, uid};
use crate::reading::ecma::rows;
use crate::reading::ecma::signature::{has_this, is_field};
use crate::reading::model::{Access, AssemblyName, Module, Type, TypeKind, TypeName, dotted};
use crate::working::linking::shapes::Instance;
use crate::working::linking::spelling::{Spelled, reference_uid, type_name};
use crate::working::linking::{Definition, Lookup, Mismatch, names as named};

/// An item as a finding names it.
pub(super) struct Subject {
    pub(super) uid: String,
    pub(super) name: String,
}

impl Subject {
    fn of_type(name: TypeName) -> Self {
        Self { uid: uid::type_uid(name), name: type_name(name) }
    }

    fn of_member(member: Definition) -> Self {
        let declared = member.owner.declared_at(member.token);
        let uid = names::text(|out| declared.into_iter().for_each(|own| uid::ROSLYN.member(out, &own.read())));
        let spelled = Spelled::new(member.owner.module, member.signature, member.owner);
        Self { uid, name: member_name(member.owner, member.name, &spelled) }
    }
}

/// An accessor keeps its name, which is the one in the exception.
fn member_name(owner: Type, name: &str, spelled: &Spelled) -> String {
    let (owner, parameters) = (type_name(owner.name()), &spelled.parameters);
    if name == ".ctor" { format!("new {owner}{parameters}") } else { format!("{owner}.{name}{parameters}") }
}

impl<'a> Checker<'a> {
    /// Opening a module does not bound how long a reference is once its names are written out.
    pub(super) fn afford(&self, fault: &Fault) -> Result<()> {
        if let Fault::Member { row, .. } = fault {
            let all = named::in_signature(self.module.metadata(), row.signature(), &self.shapes.work);
            let names = all.iter().filter_map(|own| TypeName::of(self.module, own.token));
            self.shapes.work.spend(names.map(TypeName::full_length).fold(0, usize::saturating_add));
        }
        self.shapes.work.check()
    }

    pub(super) fn describe(&self, fault: &Fault<'a>) -> (Kind, Subject, String) {
        let cannot_load = |subject, reason: &str| (Kind::CannotLoad, subject, reason.to_owned());
        match *fault {
            Fault::Assembly { by, reference, refused } => {
                let kind = if refused.is_some() { Kind::OldAssembly } else { Kind::MissingAssembly };
                let subject = Subject { uid: reference.name().to_owned(), name: reference.name().to_owned() };
                (kind, subject, self.why_no_assembly(by, reference, refused))
            }
            Fault::Type { name, within } => (Kind::MissingType, Subject::of_type(name), self.why_no_type(name, within)),
            Fault::Member { row, owner } => {
                let spelled = Spelled::new(self.module, row.signature(), owner);
                let subject =
                    Subject { uid: reference_uid(self.module, row), name: member_name(owner, row.name(), &spelled) };
                (Kind::MissingMember, subject, self.why_no_member(row, owner, &spelled))
            }
            Fault::HiddenType(ty) => {
                let least = ty.and_enclosing().min_by_key(|own| own.access()).unwrap_or(ty);
                let within =
                    if least == ty { String::new() } else { format!("is within {}, which ", type_name(least.name())) };
                (Kind::Inaccessible, Subject::of_type(ty.name()), format!("{within}is {}", least.access().in_csharp()))
            }
            Fault::Abstract(constructor) => {
                (Kind::Inaccessible, Subject::of_member(constructor), "is of a class that is now abstract".to_owned())
            }
            Fault::HiddenMember(member) => {
                (Kind::Inaccessible, Subject::of_member(member), format!("is {}", member.access().in_csharp()))
            }
            Fault::OtherKind(ty) => cannot_load(Subject::of_type(ty.name()), &format!("is now {}", kind_words(ty))),
            Fault::RefStruct(ty) => {
                cannot_load(Subject::of_type(ty.name()), "is now a ref struct, and cannot be kept on the heap")
            }
            Fault::Supertype(ty, unfit) => cannot_load(
                Subject::of_type(ty.name()),
                &match unfit {
                    Unfit::Sealed if ty.is_static() => "is now static, and cannot be extended".to_owned(),
                    Unfit::Sealed if !ty.is_value_type() => "is now sealed, and cannot be extended".to_owned(),
                    Unfit::Sealed | Unfit::Interface => format!("is now {}, and cannot be extended", kind_words(ty)),
                    Unfit::NoInterface => format!("is now {}, and cannot be implemented", kind_words(ty)),
                },
            ),
            Fault::Override(method, refusal) => cannot_load(
                Subject::of_member(method),
                &match refusal {
                    Refusal::Sealed => "is now sealed, and cannot be overridden".to_owned(),
                    Refusal::NotVirtual => "is no longer virtual, and cannot be overridden".to_owned(),
                    Refusal::Hidden => format!("is now {}, and cannot be overridden", method.access().in_csharp()),
                    Refusal::Narrowed => format!("is now {}, and its override is not", method.access().in_csharp()),
                    Refusal::Covariant => "now has a more derived result than its override".to_owned(),
                    Refusal::Constraints => "now has other constraints than its override or implementation".to_owned(),
                },
            ),
            Fault::Unimplemented(method, _) => cannot_load(Subject::of_member(method), "has no implementation"),
            Fault::Constraint { generic, parameter, argument, demand } => {
                let subject = match generic {
                    Generic::Type(ty) => Subject::of_type(ty.name()),
                    Generic::Method(method) => Subject::of_member(method),
                };
                let argument = argument.map_or("its argument".to_owned(), |ty| type_name(ty.name()));
                cannot_load(
                    subject,
                    &format!("needs {} for {parameter}, which {argument} is not", demand_words(demand)),
                )
            }
        }
    }

    fn why_no_assembly(
        &self,
        by: &Module,
        reference: rows::AssemblyRef,
        refused: Option<(&Module, Mismatch)>,
    ) -> String {
        let asked = AssemblyName::of_reference(reference).version;
        let reason = match refused {
            None => "is not there".to_owned(),
            Some((_, Mismatch::Key)) => "is there with another public key".to_owned(),
            Some((found, Mismatch::Version(wanted))) => {
                let verb = if wanted == asked { "is asked for" } else { "is what a redirect leads to" };
                format!("is there as version {}, and {} {verb}", dotted(found.version), dotted(wanted))
            }
        };
        if by == self.module { reason } else { format!("{reason}, though {} forwards types to it", by.assembly_name) }
    }

    /// A type that only changed its namespace or its assembly is named.
    fn why_no_type(&self, name: TypeName, within: &'a Module) -> String {
        let all = within.types().take_while(|_| name.enclosing().is_none() && self.shapes.work.spend(1));
        let mut alike = all.filter(|own| own.metadata_name() == name.metadata_name() && own.enclosing().is_none());
        match (alike.next(), alike.next()) {
            // A library declares it only in its builds for old frameworks.
            _ if name.metadata_name() == "IsExternalInit" => {
                "is missing, so the `init` accessors that have it in their signatures are too".to_owned()
            }
            (Some(only), None) if only.access() == Access::Public => {
                format!("is missing, and there is one in the namespace {}", only.namespace())
            }
            _ if self.is_of_framework(within) => "is not in this framework".to_owned(),
            _ => "is missing".to_owned(),
        }
    }

    fn why_no_member(&self, row: rows::MemberRef<'a>, owner: Type<'a>, wanted: &Spelled) -> String {
        let (name, blob) = (row.name(), row.signature());
        let all = self.shapes.members_named(owner, name).filter(|own| is_field(own.signature) == is_field(blob));
        let all = all.map(|own| (own, Spelled::new(owner.module, own.signature, owner)));
        let all: Vec<_> = all.take_while(|(_, own)| self.shapes.work.spend(own.parameters.len())).collect();
        // Conversions are overloaded by their results.
        let is_same = |own: &Spelled| {
            own.parameters == wanted.parameters && (own.result == wanted.result || !is_conversion(name))
        };
        let Some((same, spelled)) = all.iter().find(|(_, spelled)| is_same(spelled)) else {
            let mut visible = all.iter().filter(|(own, _)| own.access().is_visible() && !is_conversion(name));
            // Any other overload may have been there all along.
            let has_grown = |own: &Spelled| {
                let rest = own.parameters.strip_prefix(wanted.parameters.trim_end_matches(')'));
                rest.is_some_and(|rest| rest.starts_with(',') || wanted.parameters.ends_with("()"))
            };
            return match (visible.next(), visible.next()) {
                (Some((_, only)), None) if has_grown(only) => format!("now takes {}", only.parameters),
                (Some((_, only)), None) => format!("is missing, and there is only {}", member_name(owner, name, only)),
                (Some(_), Some(_)) => "is missing, and its overloads take other parameters".to_owned(),
                _ => self.successor(row, owner).unwrap_or_else(|| "is missing".to_owned()),
            };
        };
        match () {
            () if same.is_constant() => "is now a constant".to_owned(),
            () if spelled.result != wanted.result && is_field(blob) => format!("is now of the type {}", spelled.result),
            () if spelled.result != wanted.result => format!("now returns {}", spelled.result),
            () if has_this(blob) && same.is_static() => "is now static".to_owned(),
            () if has_this(same.signature) != has_this(blob) => "is no longer static".to_owned(),
            () => self.unseen_difference(blob, *same),
        }
    }

    /// What has taken the place of a member, where the runtime will not look.
    fn successor(&self, row: rows::MemberRef<'a>, owner: Type<'a>) -> Option<String> {
        let (name, wants_field) = (row.name(), is_field(row.signature()));
        let has = |name: &str, field: bool| {
            self.shapes
                .members_named(owner, name)
                .any(|own| is_field(own.signature) == field && own.access().is_visible())
        };
        if wants_field && has(&format!("get_{name}"), false) {
            return Some("is now a property".to_owned());
        }
        let accessor = name.split_once('_').filter(|(role, _)| matches!(*role, "get" | "set" | "add" | "remove"));
        if accessor.is_some_and(|(_, name)| has(name, true)) {
            return Some("is missing, and there is a field in its place".to_owned());
        }
        let classes = self.shapes.lineage(Instance::of(owner)).classes;
        let supertypes = if owner.is_interface() { self.shapes.interfaces(&classes).0 } else { classes };
        let is_there = |own: &Instance<'a>| matches!(self.shapes.member(self.module, row, own.ty), Lookup::Found(_));
        let home = supertypes.into_iter().filter(|_| wants_field || owner.is_interface()).find(is_there)?;
        Some(format!("is now inherited from {}, where the runtime does not look for it", type_name(home.ty.name())))
    }

    /// Between two signatures that read the same in C#.
    fn unseen_difference(&self, blob: &[u8], found: Definition<'a>) -> String {
        let (linker, other) = (self.shapes.linker, found.owner.module);
        let [ours, theirs] = [(self.module, blob), (other, found.signature)]
            .map(|(module, blob)| named::in_signature(module.metadata(), blob, &self.shapes.work));
        let difference = ours.iter().zip(&theirs).filter(|_| ours.len() == theirs.len()).find_map(|(ours, theirs)| {
            let (meant, there) = (linker.find(self.module, ours.token)?, linker.find(other, theirs.token)?);
            let name = type_name(there.name());
            match () {
                () if meant.namespace() != there.namespace() => {
                    Some(format!("now has the {name} of the namespace {}", there.namespace()))
                }
                () if meant != there => Some(format!(
                    "now has the {name} of {}, and not that of {}",
                    there.module.assembly_name, meant.module.assembly_name
                )),
                () => (ours.is_value_type != theirs.is_value_type)
                    .then(|| format!("has another signature, since {name} is now {}", kind_words(there))),
            }
        });
        let of_modifier = || {
            let modifiers =
                [("IsExternalInit", "`init`"), ("IsVolatile", "`volatile`"), ("InAttribute", "`in` or `ref readonly`")];
            modifiers.into_iter().find_map(|(name, words)| {
                let [before, now] = [(self.module, &ours), (other, &theirs)].map(|(module, all)| {
                    all.iter()
                        .filter_map(|own| TypeName::of(module, own.token))
                        .filter(|own| own.metadata_name() == name)
                        .count()
                });
                let verb = if now > before { "now has" } else { "no longer has" };
                (now != before).then(|| format!("{verb} {words} in its signature"))
            })
        };
        difference.or_else(of_modifier).unwrap_or_else(|| "has other modifiers in its signature".to_owned())
    }
}

fn kind_words(ty: Type) -> &'static str {
    match ty.kind() {
        TypeKind::Class => "a class",
        TypeKind::Struct => "a struct",
        TypeKind::Interface => "an interface",
        TypeKind::Enum => "an enum",
        TypeKind::Delegate => "a delegate",
    }
}

fn demand_words(demand: Demand) -> String {
    match demand {
        Demand::Class => "a reference type".to_owned(),
        Demand::Struct => "a value type that is not nullable".to_owned(),
        Demand::Constructor => "a type with a public constructor without parameters".to_owned(),
        Demand::NoRefStruct => "an ordinary struct or class".to_owned(),
        Demand::Type(ty) => format!("a type that converts to {}", type_name(ty.name())),
    }
}
