//! One difference between two versions, as users get it.

use serde::Serialize;

use crate::working::linking::usage::User;

/// What one rule says of one assembly, type or member. An item can have several.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Change {
    /// The item's UID in the old version, if it is there. For an assembly or a framework, its name.
    pub uid: String,
    /// Whether the item came, went or stayed.
    pub change: ChangeKind,
    /// Whether it can stop a caller from running or from compiling without a warning, or change what it does.
    pub breaking: bool,
    /// In plain words, to follow the item's name: `is now static`.
    pub reason: String,
    /// The item's declaration in C#, unless it was added.
    pub before: Option<String>,
    /// The item's declaration in C#, unless it was removed.
    pub after: Option<String>,
    /// Whether it is a break that the [`Options`](crate::diff::Options) excuse.
    pub suppressed: bool,
    /// What ApiCompat reports for it.
    pub api_compat: Vec<Finding>,
    /// The name of the rule, such as `nullability`.
    pub rule: &'static str,
    /// What a suppression calls the item: its comment ID, or an assembly's name.
    pub target: String,
    /// The C# name of the type that the item is or belongs to, with its namespace. For an assembly, its name.
    #[serde(rename = "type")]
    pub type_name: String,
    /// A member's name in C#, with its parameter types.
    #[serde(rename = "member", skip_serializing_if = "Option::is_none")]
    pub member_name: Option<String>,
    /// The frameworks of the old version in which it occurs, the newest first. Empty unless all frameworks were compared.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frameworks: Vec<String>,
    /// Whether it occurs in only some of the frameworks that were compared.
    #[serde(skip)]
    pub(crate) is_partial: bool,
    /// That of a member which has another one now, since its signature changed or it moved to a base.
    #[serde(skip)]
    pub(crate) new_uid: Option<String>,
    /// For a type or member that was removed, the addition that most likely takes its place.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub successor: Option<Successor>,
    /// The callers' methods and types that it hits, by UID. `None` without [`Options::used_by`](crate::diff::Options::used_by).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used_by: Option<Vec<User>>,
    /// Whether it may hit callers that [`used_by`](Self::used_by) cannot show, since a compiler leaves nothing of their
    /// use, as of a constant's.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub leaves_no_trace: bool,
}

/// An added member of a removed one's name, or an added type of a removed one's name in another namespace.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Successor {
    /// That of its own change.
    pub uid: String,
    /// In C#: a type's with its namespace, or a member's with its parameter types.
    pub name: String,
    /// In C#.
    pub declaration: String,
}

/// Whether an item came, went or stayed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChangeKind {
    /// Callers can use it only in the new version.
    Added,
    /// Callers can use it only in the old version.
    Removed,
    /// It is in both.
    Changed,
}

/// A difference as Microsoft's ApiCompat names it.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// Such as `CP0002`.
    pub id: &'static str,
    /// A comment ID, such as `M:Zoo.Cat.get_Name`, which some rules add to.
    pub target: String,
}

/// A step of Semantic Versioning.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Bump {
    /// Callers see no change.
    Patch,
    /// There are changes, and none breaks a caller.
    Minor,
    /// There is a break.
    Major,
}

impl Change {
    /// Its declarations as a patch marks them: `-` before and `+` after, or a space if they are the same.
    pub fn declarations(&self) -> impl Iterator<Item = (char, &str)> {
        let (before, after) = (self.before.as_deref(), self.after.as_deref());
        let lines = if before == after { [(' ', before), (' ', None)] } else { [('-', before), ('+', after)] };
        lines.into_iter().filter_map(|(mark, line)| Some((mark, line?)))
    }

    /// Whether its declaration says all: the item was added for every framework, and breaks nothing.
    pub fn is_plain_addition(&self) -> bool {
        self.change == ChangeKind::Added && !self.breaking && !self.is_partial
    }

    /// Its [`frameworks`](Self::frameworks), if others were compared too and do not have it.
    pub fn only_for(&self) -> Option<&[String]> {
        self.is_partial.then_some(&self.frameworks)
    }

    /// Whether it hits the callers that were named, or may. Where none were, every change does.
    pub fn concerns_callers(&self) -> bool {
        self.leaves_no_trace || self.used_by.as_ref().is_none_or(|users| !users.is_empty())
    }

    /// Its place in a comparison. Everything counts, so that threads cannot change the order.
    pub(crate) fn rank(&self) -> impl Ord {
        let group = (!self.concerns_callers(), !self.breaking, self.suppressed, &self.type_name);
        (group, self.member_name.is_some(), &self.uid, &self.before, &self.after, self.rule, &self.reason)
    }
}
