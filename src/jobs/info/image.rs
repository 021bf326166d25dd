//! Where an assembly runs and how it was signed, from the headers of its file.

use std::fmt;

use serde::Serialize;

use crate::reading::ecma::pe::Headers;
use crate::reading::model::hexadecimal;

/// The flags of the CLI header (ECMA-335 II.25.3.3.1).
const IL_ONLY: u32 = 0x1;
const REQUIRES_32_BITS: u32 = 0x2;
const STRONG_NAME_SIGNED: u32 = 0x8;
const PREFERS_32_BITS: u32 = 0x2_0000;

/// What a ReadyToRun file's machine is combined with by exclusive or, so that no other system loads its code.
const SYSTEMS: [(u16, &str); 6] =
    [(0, "Windows"), (0x7b79, "Linux"), (0x4644, "macOS"), (0xadc4, "FreeBSD"), (0x1993, "NetBSD"), (0x1992, "SunOS")];

/// Where an assembly can run. It displays as `x64, ReadyToRun for Linux`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Platform {
    /// The processor that it needs.
    pub architecture: Architecture,
    /// Whether a program for any processor runs with 32 bits where it can.
    pub prefers_32_bit: bool,
    /// If it was compiled ahead of time: the operating system that this was for, such as `Linux`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ready_to_run: Option<&'static str>,
    /// Whether it has native code beside its IL, as C++/CLI writes.
    pub is_mixed_mode: bool,
    /// Whether it is only for compiling against, so that no runtime loads it.
    pub is_reference_assembly: bool,
}

/// A processor. It displays as MSBuild's `PlatformTarget` spells it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(into = "String")]
#[non_exhaustive]
pub enum Architecture {
    /// Any.
    AnyCpu,
    /// Intel's, with 32 bits.
    X86,
    /// Intel's and AMD's, with 64 bits.
    X64,
    /// Arm's, with 32 bits.
    Arm,
    /// Arm's, with 64 bits.
    Arm64,
    /// Another, by its number in the PE header.
    Other(u16),
}

/// How an assembly was signed. No signature is checked. It displays as `strong name 30ad4fe6b2a6aeed, Authenticode`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Signing {
    /// Whether it has a strong name, and a signature for that.
    pub strong_name: StrongName,
    /// Sixteen hexadecimal digits, if it has a strong name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub public_key_token: Option<String>,
    /// Whether it carries a publisher's certificate.
    pub has_authenticode: bool,
}

/// The state of a strong name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum StrongName {
    /// It has no key.
    None,
    /// It has a key and a signature.
    Signed,
    /// It has a key and is marked as signed, but has no signature.
    PublicSigned,
    /// It has a key, and is yet to be signed.
    DelaySigned,
}

impl Platform {
    pub(super) fn of(headers: &Headers, is_reference_assembly: bool) -> Self {
        let has = |flag| headers.cli_flags & flag != 0;
        let mut systems = SYSTEMS.iter().filter(|_| headers.is_ready_to_run);
        let system =
            systems.find(|(mask, _)| !matches!(Architecture::of(headers.machine ^ mask), Architecture::Other(_)));
        let prefers_32_bit = has(REQUIRES_32_BITS) && has(PREFERS_32_BITS);
        let is_neutral = has(IL_ONLY) && !headers.is_ready_to_run && (prefers_32_bit || !has(REQUIRES_32_BITS));
        Self {
            architecture: match Architecture::of(headers.machine ^ system.map_or(0, |&(mask, _)| mask)) {
                Architecture::X86 if is_neutral => Architecture::AnyCpu,
                own => own,
            },
            prefers_32_bit,
            ready_to_run: headers.is_ready_to_run.then(|| system.map_or("an unknown system", |&(_, name)| name)),
            is_mixed_mode: !has(IL_ONLY) && !headers.is_ready_to_run,
            is_reference_assembly,
        }
    }
}

impl Architecture {
    fn of(machine: u16) -> Self {
        match machine {
            0x14c => Self::X86,
            0x8664 => Self::X64,
            0x1c0 | 0x1c4 => Self::Arm,
            0xaa64 => Self::Arm64,
            other => Self::Other(other),
        }
    }
}

impl Signing {
    pub(super) fn of(headers: &Headers, token: Option<[u8; 8]>) -> Self {
        let strong_name = match token {
            None => StrongName::None,
            Some(_) if headers.cli_flags & STRONG_NAME_SIGNED == 0 => StrongName::DelaySigned,
            Some(_) if headers.has_signature => StrongName::Signed,
            Some(_) => StrongName::PublicSigned,
        };
        Self { strong_name, public_key_token: token.map(hexadecimal), has_authenticode: headers.has_certificate }
    }
}

impl fmt::Display for Architecture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AnyCpu => "AnyCPU",
            Self::X86 => "x86",
            Self::X64 => "x64",
            Self::Arm => "ARM",
            Self::Arm64 => "ARM64",
            Self::Other(machine) => return write!(f, "machine {machine:#06x}"),
        })
    }
}

impl From<Architecture> for String {
    fn from(architecture: Architecture) -> Self {
        architecture.to_string()
    }
}

impl fmt::Display for Platform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.architecture)?;
        self.ready_to_run.iter().try_for_each(|system| write!(f, ", ReadyToRun for {system}"))?;
        let notes = [
            (self.prefers_32_bit, "32-bit preferred"),
            (self.is_mixed_mode, "mixed-mode"),
            (self.is_reference_assembly, "reference assembly"),
        ];
        notes.iter().filter(|(holds, _)| *holds).try_for_each(|(_, note)| write!(f, ", {note}"))
    }
}

impl fmt::Display for Signing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let token = self.public_key_token.as_deref().unwrap_or_default();
        match self.strong_name {
            StrongName::None => f.write_str("no strong name"),
            StrongName::Signed => write!(f, "strong name {token}"),
            StrongName::PublicSigned => write!(f, "strong name {token} (public-signed)"),
            StrongName::DelaySigned => write!(f, "strong name {token} (delay-signed)"),
        }?;
        f.write_str(if self.has_authenticode { ", Authenticode" } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn headers(machine: u16, cli_flags: u32, is_ready_to_run: bool) -> Headers {
        Headers { machine, cli_flags, is_ready_to_run, has_signature: false, has_certificate: false }
    }

    #[test]
    fn the_platform_follows_from_the_machine_and_the_flags() {
        for (machine, flags, is_ready_to_run, expected) in [
            (0x14c, 0x1, false, "AnyCPU"),
            (0x14c, 0x3, false, "x86"),
            (0x14c, 0x2_0003, false, "AnyCPU, 32-bit preferred"),
            (0x14c, 0x10, false, "x86, mixed-mode"),
            (0xaa64, 0x1, false, "ARM64"),
            (0x200, 0x1, false, "machine 0x0200"),
            (0xfd1d, 0x4, true, "x64, ReadyToRun for Linux"),
            (0xec20, 0x4, true, "ARM64, ReadyToRun for macOS"),
            (0x14c, 0x5, true, "x86, ReadyToRun for Windows"),
        ] {
            assert_eq!(Platform::of(&headers(machine, flags, is_ready_to_run), false).to_string(), expected);
        }
    }

    #[test]
    fn a_key_alone_is_no_signature() {
        let state = |headers| Signing::of(&headers, Some([1; 8])).strong_name;
        assert_eq!(state(headers(0x14c, 0x1, false)), StrongName::DelaySigned);
        assert_eq!(state(headers(0x14c, 0x9, false)), StrongName::PublicSigned);
        assert_eq!(state(Headers { has_signature: true, ..headers(0x14c, 0x9, false) }), StrongName::Signed);
    }
}
