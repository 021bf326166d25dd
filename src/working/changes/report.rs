//! From what the rules and ApiCompat say of an item to its changes.

use std::sync::Arc;

use super::change::{Change, ChangeKind, Finding};
use super::reach::{Item, Reach};
use super::rules::{self, Verdicts};
use super::versions::{MemberVersion, Pair, style};
use crate::Result;
use crate::describing::names::{self, Declarer, Extent, Qualifier, TypeHeader, uid};
use crate::reading::model::{Access, Hierarchy, Module, Type};

/// A change, with the assemblies that it lies between.
pub(crate) struct Entry<'a> {
    pub(crate) change: Change,
    pub(crate) assemblies: Pair<Option<&'a Module>>,
    pub(super) item: Item<'a>,
    pub(super) reach: Reach,
}

impl Entry<'_> {
    /// The break for the callers on a framework for which `library` has nothing any more. ApiCompat uses its `long_name`.
    pub(crate) fn of_dropped_framework(name: &str, long_name: String, library: &str) -> Result<Vec<Self>> {
        let reason = format_args!("was dropped, so a project for this framework can no longer use {library}");
        let assessment = Assessment::one(rules::FRAMEWORK, true, reason).with_finding("PKV006", long_name);
        let mut report = Report::new();
        report.add(assessment, || Ok(Subject::undeclared(Item::Framework, "", name.to_owned())))?;
        report.entries.iter_mut().for_each(|entry| entry.change.frameworks = vec![name.to_owned()]);
        Ok(report.entries)
    }

    /// Whether it says that an assembly has another name, culture or key, or a lower version.
    pub(crate) fn is_about_identity(&self) -> bool {
        self.change.rule == rules::ASSEMBLY
    }

    /// That of the type that it is about, or whose member.
    pub(crate) fn namespace(&self) -> Option<&str> {
        match self.item {
            Item::Type(Pair { old, new }) => old.or(new).map(Type::namespace),
            Item::Member { owner, .. } => Some(owner.namespace()),
            Item::Framework | Item::Assembly | Item::Forwarder => None,
        }
    }
}

/// The verdicts of our rules on one item, and ApiCompat's findings.
#[derive(Default)]
pub(super) struct Assessment {
    pub(super) verdicts: Verdicts,
    pub(super) findings: Vec<Finding>,
}

/// An item as its changes name and show it. It is spelled only if it has any.
pub(super) struct Subject<'a> {
    item: Item<'a>,
    kind: ChangeKind,
    prefix: &'static str,
    uid: String,
    type_name: String,
    member_name: Option<String>,
    new_uid: Option<String>,
    declarations: Pair<Option<String>>,
    /// With `--private`, private items are compared, but nobody can depend on them.
    is_private: bool,
}

impl<'a> Subject<'a> {
    /// `identities` stand for its declarations.
    pub(super) fn of_assembly(name: &str, identities: Pair<Option<String>>) -> Self {
        Self::new(Item::Assembly, "", name.to_owned(), name.to_owned(), identities)
    }

    /// Something that was removed and has no declaration: a framework, or a type that only a forwarder names.
    pub(super) fn undeclared(item: Item<'a>, prefix: &'static str, uid: String) -> Self {
        let declarations = Pair { old: None, new: None };
        Self { kind: ChangeKind::Removed, ..Self::new(item, prefix, uid.clone(), uid, declarations) }
    }

    /// `named` is one of the `versions`.
    pub(super) fn of_type(named: Type<'a>, versions: Pair<Option<(&Hierarchy<'a>, Type<'a>)>>) -> Result<Self> {
        let declaration = |(hierarchy, ty)| -> Result<String> {
            let header = TypeHeader::unfiltered(hierarchy, ty)?;
            Ok(names::text(|out| Declarer::new(hierarchy, style()).ty(out, &header)))
        };
        let declared = |version: Option<_>| version.map(declaration);
        let declarations = Pair { old: declared(versions.old).transpose()?, new: declared(versions.new).transpose()? };
        let uid = uid::type_uid(named.name());
        Ok(Self {
            is_private: named.access() == Access::Private,
            ..Self::new(
                Item::Type(versions.map(|version| version.map(|(_, ty)| ty))),
                "T:",
                uid,
                full_name(named),
                declarations,
            )
        })
    }

    /// `named` is one of the `versions`, and `owner` the old version of its type.
    pub(super) fn of_member(
        named: MemberVersion,
        owner: Type<'a>,
        versions: Pair<Option<MemberVersion<'_, 'a>>>,
    ) -> Self {
        let declared = |version: MemberVersion| {
            names::text(|out| Declarer::new(version.of.hierarchy, style()).member(out, &version, &[]))
        };
        let uid = names::text(|out| uid::ROSLYN.member(out, &named));
        let name = names::text(|out| style().qualified(Qualifier::None).member(out, &named, Extent::Signature));
        let declarations = Pair { old: versions.old.map(declared), new: versions.new.map(declared) };
        let item =
            Item::Member { owner, versions: versions.map(|version| version.map(|it| Arc::new(it.member.clone()))) };
        let subject = Self::new(item, uid::comment_prefix(&named), uid, full_name(owner), declarations);
        let uid_of =
            |new: MemberVersion| names::text(|out| uid::ROSLYN.member(out, new.original.as_deref().unwrap_or(&new)));
        let new_uid = versions.old.and(versions.new).map(uid_of).filter(|new| *new != subject.uid);
        Self { member_name: Some(name), new_uid, is_private: named.access == Access::Private, ..subject }
    }

    fn new(
        item: Item<'a>,
        prefix: &'static str,
        uid: String,
        type_name: String,
        declarations: Pair<Option<String>>,
    ) -> Self {
        let kind = match declarations {
            Pair { old: None, .. } => ChangeKind::Added,
            Pair { new: None, .. } => ChangeKind::Removed,
            _ => ChangeKind::Changed,
        };
        Self { item, kind, prefix, uid, type_name, member_name: None, new_uid: None, declarations, is_private: false }
    }

    /// For an item that is still there, though its new declaration is not at hand.
    pub(super) fn still_there(self) -> Self {
        Self { kind: ChangeKind::Changed, ..self }
    }
}

fn full_name(ty: Type) -> String {
    let own = ty.as_ty();
    // C# would write these two as `(T1, T2)` and `T?`.
    if own.tuple_elements().is_some() || own.nullable_value().is_some() {
        return format!(
            "System.{}<{}>",
            ty.name().bare_name_and_arity().0,
            Vec::from_iter(ty.parameter_names()).join(", ")
        );
    }
    let style = names::Style { keywords: names::Keywords::NONE, ..style() };
    names::text(|out| style.qualified(Qualifier::Namespace).ty(out, &own))
}

/// The changes that one thread has found.
pub(super) struct Report<'a> {
    pub(super) entries: Vec<Entry<'a>>,
    /// Those being compared.
    pub(super) assemblies: Pair<Option<&'a Module>>,
    /// Within a type that ApiCompat takes for missing, it finds nothing more.
    pub(super) drops_findings: bool,
}

impl<'a> Report<'a> {
    pub(super) fn new() -> Self {
        Self { entries: Vec::new(), assemblies: Pair { old: None, new: None }, drops_findings: false }
    }

    /// Makes a change of each verdict, and gives each finding to the one that accounts for it.
    pub(super) fn add(&mut self, assessment: Assessment, subject: impl FnOnce() -> Result<Subject<'a>>) -> Result<()> {
        let Assessment { mut verdicts, mut findings } = assessment;
        findings.retain(|_| !self.drops_findings);
        if findings.iter().any(|finding| verdicts.accounting_for(finding.id).is_none()) {
            verdicts.under(rules::API_COMPAT).harmless("differs for ApiCompat, in a way that breaks no caller");
        }
        if verdicts.all().is_empty() {
            return Ok(());
        }
        findings.sort();
        findings.dedup();
        let (subject, last) = (subject()?, verdicts.all().len() - 1);
        for (position, verdict) in verdicts.all().iter().enumerate() {
            let is_own = |finding: &&Finding| verdicts.accounting_for(finding.id).unwrap_or(last) == position;
            let change = Change {
                uid: subject.uid.clone(),
                change: subject.kind,
                breaking: verdict.is_break && !subject.is_private,
                reason: verdict.reason.clone(),
                before: subject.declarations.old.clone(),
                after: subject.declarations.new.clone(),
                suppressed: false,
                api_compat: findings.iter().filter(is_own).cloned().collect(),
                rule: verdict.rule,
                target: [subject.prefix, &subject.uid].concat(),
                type_name: subject.type_name.clone(),
                member_name: subject.member_name.clone(),
                frameworks: Vec::new(),
                is_partial: false,
                new_uid: subject.new_uid.clone(),
                successor: None,
                used_by: None,
                leaves_no_trace: false,
            };
            self.entries.push(Entry {
                change,
                assemblies: self.assemblies,
                item: subject.item.clone(),
                reach: verdict.reach,
            });
        }
        Ok(())
    }
}

impl Assessment {
    pub(super) fn one(rule: &'static str, is_break: bool, reason: impl std::fmt::Display) -> Self {
        let mut assessment = Self::default();
        let reach = if is_break { Reach::DEPENDENTS } else { Reach::USE };
        assessment.verdicts.under(rule).reaching(reach).add(is_break, reason);
        assessment
    }

    pub(super) fn with_finding(mut self, id: &'static str, target: String) -> Self {
        self.findings.push(Finding { id, target });
        self
    }
}
