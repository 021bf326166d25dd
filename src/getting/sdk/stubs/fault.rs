//! An error of the compiler at a token, and the kind of remedy that its code calls for.

use crate::getting::sdk::messages::Message;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fault {
    pub(super) file: usize,
    pub(super) token: usize,
    pub(super) code: String,
    pub(super) text: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    /// A name means nothing, or nothing that can be used there.
    Unknown,
    /// The same, in a namespace that was found.
    UnknownInNamespace,
    /// The same, in an expression.
    UnknownValue,
    /// A type of a reference needs one that was not found.
    UnknownDependency,
    /// A member overrides nothing, or not as it should.
    Override,
    VirtualInSealed,
    /// An interface's member is not implemented.
    Unimplemented,
    /// An abstract one is not.
    NotOverridden,
    /// An explicit implementation has no interface.
    Explicit,
    /// A type argument is not a value type.
    NeedsValueType,
    /// It is not a reference type.
    NeedsReferenceType,
    /// It fails any other constraint.
    Constraint,
    DefaultValue,
    ConstantValue,
    /// A member has no body, as when a source generator is missing.
    NoBody,
    /// That modifier cannot stand there.
    Modifier(&'static str),
    Duplicate,
    /// The parts of a type have different base classes.
    TwoBases,
    /// They both have a primary constructor.
    TwoParameterLists,
    /// It goes with the remedy for another error.
    Consequence,
    /// That token should follow.
    Expected(&'static str),
    ErrorDirective,
    Other,
}

/// The file, line and column of a message.
pub(super) fn place(message: &Message) -> Option<(&str, usize, usize)> {
    let (file, numbers) = message.origin.strip_suffix(')')?.rsplit_once('(')?;
    let mut numbers = numbers.split(',').map(str::parse);
    Some((file, numbers.next()?.ok()?, numbers.next()?.ok()?))
}

impl Fault {
    pub(super) fn cause(&self) -> Cause {
        match self.code.strip_prefix("CS").and_then(|number| number.parse().ok()).unwrap_or(0) {
            103 => Cause::UnknownValue,
            12 => Cause::UnknownDependency,
            104 | 118 | 122 | 246 | 305 | 307 | 308 | 400 | 426 | 430 | 432 | 433 => Cause::Unknown,
            234 | 1069 => Cause::UnknownInNamespace,
            115 | 239 | 505..=508 | 544..=546 | 72 | 1715 => Cause::Override,
            549 => Cause::VirtualInSealed,
            535 | 736..=738 => Cause::Unimplemented,
            534 => Cause::NotOverridden,
            538..=540 | 9333 | 9334 => Cause::Explicit,
            453 | 8377 => Cause::NeedsValueType,
            452 => Cause::NeedsReferenceType,
            310..=315 => Cause::Constraint,
            1750 | 1763 | 1770 => Cause::DefaultValue,
            110 | 133 | 134 | 543 => Cause::ConstantValue,
            501 | 8795 | 9248 => Cause::NoBody,
            1983 | 1994 => Cause::Modifier("async"),
            751 | 759 | 9249 => Cause::Modifier("partial"),
            101 | 102 | 260 => Cause::Duplicate,
            8863 => Cause::TwoParameterLists,
            8646 => Cause::Consequence,
            263 => Cause::TwoBases,
            1002 => Cause::Expected(";"),
            1513 => Cause::Expected("}"),
            1029 => Cause::ErrorDirective,
            _ => Cause::Other,
        }
    }

    /// What the message has in quotes, counted from 0.
    pub(super) fn quoted(&self, index: usize) -> &str {
        self.text.split('\'').nth(2 * index + 1).unwrap_or_default()
    }

    /// That without its qualifiers and type arguments.
    pub(super) fn quoted_name(&self, index: usize) -> &str {
        let (mut depth, whole) = (0_usize, self.quoted(index));
        let is_separator = |c| {
            depth = (depth + usize::from(c == '<')).saturating_sub(usize::from(c == '>'));
            c == '.' && depth == 0
        };
        whole.split(is_separator).last().and_then(|last| last.split('<').next()).unwrap_or_default()
    }
}
