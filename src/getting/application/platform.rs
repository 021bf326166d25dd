//! Runtime identifiers: which of a package's `runtimes/` folders a platform takes.

use crate::getting::homes::architecture;
use crate::{Error, ErrorKind, Result};

/// The operating systems, each with those whose files it takes next.
const SYSTEMS: [(&str, &[&str]); 12] = [
    ("win", &[]),
    ("linux-musl", &["linux", "unix"]),
    ("linux-bionic", &["linux", "unix"]),
    ("linux", &["unix"]),
    ("osx", &["unix"]),
    ("freebsd", &["unix"]),
    ("android", &["linux-bionic", "linux", "unix"]),
    ("ios", &["unix"]),
    ("tvos", &["unix"]),
    ("maccatalyst", &["ios", "unix"]),
    ("browser", &[]),
    ("wasi", &[]),
];

/// That of this machine, or of Windows for an application that runs nowhere else.
pub(super) fn usual(needs_windows: bool) -> String {
    let system = match std::env::consts::OS {
        _ if needs_windows => "win",
        "windows" => "win",
        "macos" => "osx",
        other => other,
    };
    format!("{system}-{}", architecture())
}

pub(super) fn check(identifier: &str) -> Result<()> {
    let error = || Error::new(ErrorKind::Usage, format_args!("{identifier} is no runtime identifier that is known"));
    system_of(identifier).map(drop).ok_or_else(|| error().with_help("name one such as win-x64, linux-x64 or osx-arm64"))
}

/// Also of those with a version, such as `win10-x64` and `osx.13-arm64`, which .NET knew until version 8.
fn system_of(identifier: &str) -> Option<(&'static str, &'static [&'static str])> {
    let identifier = identifier.to_ascii_lowercase();
    SYSTEMS.into_iter().find(|(system, _)| {
        identifier.strip_prefix(system).is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_alphabetic()))
    })
}

/// The identifiers whose files a platform takes, the best first. One that is not known is a distribution of Linux.
pub(super) fn fallbacks(identifier: &str) -> Vec<String> {
    let (system, next) = system_of(identifier).unwrap_or(("linux", &["unix"]));
    let architecture = identifier.rsplit_once('-').map_or(architecture(), |(_, architecture)| architecture);
    let systems = [system].into_iter().chain(next.iter().copied());
    let portable = systems.flat_map(|system| [format!("{system}-{architecture}"), system.to_owned()]);
    [identifier.to_owned()].into_iter().chain(portable).chain(["any".to_owned()]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_platform_falls_back_to_its_system_and_then_to_its_family() {
        assert_eq!(
            fallbacks("linux-musl-x64")[1..].join(" "),
            "linux-musl-x64 linux-musl linux-x64 linux unix-x64 unix any"
        );
        assert_eq!(fallbacks("win10-arm64").join(" "), "win10-arm64 win-arm64 win any");
        assert_eq!(fallbacks("ubuntu.22.04-x64")[1], "linux-x64");
        assert!(check("osx-arm64").is_ok() && check("windows").is_err());
    }
}
