//! Compares a type and all that is in it.

use super::report::{Assessment, Report, Subject};
use super::rules::{self, ADDED, REMOVED};
use super::versions::{Pair, TypeVersion, Version};
use super::{apicompat, members};
use crate::Result;
use crate::reading::model::{Type, TypeKind};

/// One thread's work.
pub(super) struct Types<'v, 'a> {
    pub(super) versions: &'v Pair<Version<'v, 'a>>,
    pub(super) report: Report<'a>,
}

impl<'a> Types<'_, 'a> {
    pub(super) fn added(&mut self, new: Type<'a>) -> Result<()> {
        let subject = self.subject(new, Pair { old: None, new: Some(new) });
        self.report.add(Assessment::one(ADDED, false, "was added"), || subject)
    }

    pub(super) fn removed(&mut self, old: Type<'a>, reason: &str) -> Result<()> {
        let subject = self.subject(old, Pair { old: Some(old), new: None });
        let mut assessment = Assessment::one(REMOVED, true, reason);
        assessment.findings.extend(apicompat::of_missing_type(old));
        self.report.add(assessment, || subject)
    }

    /// For a type whose new definition is in an assembly that was not found.
    pub(super) fn out_of_sight(&mut self, old: Type<'a>, assessment: Assessment) -> Result<()> {
        let subject = self.subject(old, Pair { old: Some(old), new: None });
        self.report.add(assessment, || subject.map(Subject::still_there))
    }

    /// `assessment` has what is already known of it.
    pub(super) fn kept(&mut self, old: Type<'a>, new: Type<'a>, mut assessment: Assessment) -> Result<()> {
        if !self.versions.new.hierarchy.model.lists_type(new) {
            return self.removed(old, "is no longer public");
        }
        let pair =
            Pair { old: TypeVersion::new(&self.versions.old, old)?, new: TypeVersion::new(&self.versions.new, new)? };
        let is_unmatched = !assessment.findings.is_empty() || !apicompat::matches_type(&pair);
        rules::judge_type(&pair, &mut assessment.verdicts)?;
        if is_unmatched {
            assessment.findings.extend(apicompat::of_missing_type(old));
        } else {
            assessment.findings.extend(apicompat::of_type(&pair));
        }
        let dropped_findings = self.report.drops_findings;
        self.report.drops_findings |= is_unmatched;
        if pair.old.kind == TypeKind::Delegate && pair.new.kind == TypeKind::Delegate {
            let of_signature = members::of_delegate(&pair, &mut assessment.verdicts)?;
            assessment.findings.extend(of_signature.into_iter().filter(|_| !is_unmatched));
        } else {
            members::compare(&pair, &mut self.report)?;
        }
        self.nested(&pair)?;
        self.report.drops_findings = dropped_findings;
        let versions = pair.map(|version| Some((version.hierarchy, version.ty)));
        self.report.add(assessment, || Subject::of_type(old, versions))
    }

    fn nested(&mut self, pair: &Pair<TypeVersion<'_, 'a>>) -> Result<()> {
        let offers = |of: &TypeVersion, ty: Type| of.hierarchy.model.lists_type(ty) && of.offers(ty.access());
        for old in pair.old.ty.nested().filter(|&old| offers(&pair.old, old)) {
            match pair.new.ty.nested_named(old.metadata_name()) {
                Some(new) if offers(&pair.new, new) => self.kept(old, new, Assessment::default())?,
                Some(new) => self.removed(old, members::why_out_of_reach(new.access()))?,
                None => self.removed(old, "was removed")?,
            }
        }
        let is_new =
            |new: Type| !pair.old.ty.nested_named(new.metadata_name()).is_some_and(|old| offers(&pair.old, old));
        pair.new.ty.nested().filter(|&new| offers(&pair.new, new) && is_new(new)).try_for_each(|new| self.added(new))
    }

    fn subject(&self, named: Type<'a>, types: Pair<Option<Type<'a>>>) -> Result<Subject<'a>> {
        let old = types.old.map(|ty| (&self.versions.old.hierarchy, ty));
        Subject::of_type(named, Pair { old, new: types.new.map(|ty| (&self.versions.new.hierarchy, ty)) })
    }
}
