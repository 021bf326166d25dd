//! The `#if` under which the stubs have what only some frameworks do, in the symbols that the SDK defines.

use crate::getting::nuget::Framework;
use crate::working::editions::{Editions, Presence};

pub(super) struct Conditions {
    /// What holds for each edition, and for no other.
    each: Vec<String>,
}

impl Conditions {
    pub(super) fn new(editions: &Editions) -> Self {
        Self::of(&Vec::from_iter(editions.all().iter().map(|edition| edition.framework.as_str())))
    }

    fn of(names: &[&str]) -> Self {
        let all = Vec::from_iter(names.iter().map(|name| symbols(name)));
        let condition = |(own, platform): &(String, Option<String>)| match platform {
            Some(platform) => format!("{own} && {platform}"),
            None => {
                let platforms = all.iter().filter(|(other, _)| other == own).filter_map(|(_, other)| other.as_ref());
                platforms.fold(own.clone(), |condition, platform| format!("{condition} && !{platform}"))
            }
        };
        Self { each: all.iter().map(condition).collect() }
    }

    /// The newest edition is that of any framework but the others, so a compiler that defines no symbol gets it.
    pub(super) fn for_editions(&self, presence: Presence) -> String {
        let has_newest = presence.has(0);
        let named = self.each.iter().enumerate().filter(|&(position, _)| presence.has(position) != has_newest);
        match (Vec::from_iter(named.map(|(_, condition)| condition.as_str())).join(" || "), has_newest) {
            (any, false) => any,
            (any, true) if any.contains(' ') => format!("!({any})"),
            (one, true) => format!("!{one}"),
        }
    }
}

/// That of the framework, and that of its platform.
fn symbols(name: &str) -> (String, Option<String>) {
    let symbol = |text: &str| text.to_ascii_uppercase().replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let framework = Framework::parse(name);
    match name.split_once('-').filter(|_| framework.version[0] >= 5 && name.starts_with("net")) {
        Some((_, platform)) => {
            let platform = platform.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
            (symbol(&framework.to_string()), Some(symbol(platform)))
        }
        None if name.starts_with(|c: char| c.is_ascii_alphabetic()) => (symbol(name), None),
        None => (format!("FRAMEWORK_{}", symbol(name)), None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_framework_has_a_condition_that_no_other_meets() {
        let conditions = Conditions::of(&["net10.0", "net8.0", "net8.0-windows7.0", "netstandard2.0", "net472"]);
        let of = |positions: &[usize]| conditions.for_editions(positions.iter().copied().collect());
        assert_eq!(of(&[1, 4]), "NET8_0 && !WINDOWS || NET472");
        assert_eq!(of(&[0, 1, 2, 4]), "!NETSTANDARD2_0");
        assert_eq!(of(&[0, 1, 3]), "!(NET8_0 && WINDOWS || NET472)");
    }
}
