//! One thing that will throw, as users get it.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use crate::User;

/// What one assembly will fail to find or to load.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Finding {
    /// Which exception it is.
    pub kind: Kind,
    /// The simple name of the assembly that has the reference.
    pub assembly: String,
    /// The UID of the type or member that it refers to, or the name of an assembly. An accessor goes by its own name.
    pub uid: String,
    /// The same in C#, without its namespace.
    pub name: String,
    /// In plain words, to follow the name: `now returns long`.
    pub reason: String,
    /// The methods and types that will throw, sorted. It is empty for a reference that nothing in the assembly uses.
    pub used_by: Vec<User>,
    /// Whether a baseline excuses it.
    pub suppressed: bool,
    /// What it shares with the other findings between the same two packages.
    #[serde(flatten)]
    pub cause: Cause,
}

/// What the runtime throws.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// `FileNotFoundException`.
    MissingAssembly,
    /// `FileLoadException` or `FileNotFoundException`: the assembly is too old, or on .NET Framework not the very one.
    OldAssembly,
    /// `TypeLoadException`.
    MissingType,
    /// `TypeLoadException`: an abstract member without an implementation, a sealed base, a constraint that is not met.
    CannotLoad,
    /// `MissingMethodException` or `MissingFieldException`.
    MissingMember,
    /// `MethodAccessException` and its like.
    Inaccessible,
}

/// As in JSON: `missing-member`.
impl Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// Two assemblies that do not fit.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Cause {
    /// The one that has the reference.
    pub caller: Part,
    /// The one that lacks something, has changed, or is missing.
    pub target: Part,
    /// The version of the target's assembly that the caller asks for, where it names that assembly.
    pub built_against: Option<String>,
    /// What to do about it, as a sentence.
    pub advice: String,
}

/// An assembly, and where it comes from. It displays as its package with that one's version, or else as itself.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Part {
    /// Its simple name.
    pub assembly: String,
    /// `None` for one that is missing.
    pub assembly_version: Option<String>,
    /// The package, project or framework, where a `.deps.json` or a restore tells it.
    pub package: Option<String>,
    /// The version of that.
    pub package_version: Option<String>,
}

impl Part {
    pub(super) fn name(&self) -> &str {
        self.package.as_ref().unwrap_or(&self.assembly)
    }
}

impl Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        self.package_version
            .iter()
            .chain(&self.assembly_version)
            .take(1)
            .try_for_each(|version| write!(f, " {version}"))
    }
}

impl Finding {
    /// Its place in a report. Everything counts, so that threads cannot change the order.
    pub(super) fn rank(&self) -> impl Ord {
        (self.pair(), self.kind, &self.uid, &self.reason, &self.cause, &self.name)
    }

    /// What the findings of one conflict share. Missing assemblies have no package, so those with one remedy count as one.
    pub(super) fn pair(&self) -> impl Ord + use<> {
        let Cause { caller, target, advice, .. } = &self.cause;
        let is_there = target.assembly_version.is_some();
        (self.suppressed, caller.to_string(), is_there, if is_there { target.to_string() } else { advice.clone() })
    }
}
