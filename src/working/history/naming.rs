//! What a version is called, and the number that orders it.

use std::path::Path;

use super::History;
use super::scope::{assemblies, package_of};
use crate::Warning;
use crate::base::input::Journal;
use crate::getting::git;
use crate::getting::nuget::Version;
use crate::reading::model::{Module, dotted};
use crate::working::editions::Editions;

/// What stands for the version of inputs whose own number cannot be that of a later release.
pub(crate) const UNRELEASED: &str = "unreleased";

/// What the SDK gives a project that states no version.
const UNSTATED: &str = "1.0.0";

impl History {
    /// A project keeps the number of its last release until the next, or gets one only when it is packed.
    pub(super) fn current_name(&self, current: &Editions, assembly: &str) -> String {
        let Some((name, is_package)) = stated_version(current, assembly) else { return UNRELEASED.to_owned() };
        let mut earlier = self.releases.iter().filter(|release| release.scope().speaks_of(current, assembly));
        let is_later = earlier.all(|release| {
            number_in(&release.name).is_some_and(|own| Some(own) < number_in(&name))
                && stated_version(&release.editions, assembly).is_none_or(|(own, _)| own != name)
        });
        let is_built = current.newest().opened.model.input_named(assembly).is_some_and(|own| current.is_built(own));
        if is_package || is_later && !(is_built && name == UNSTATED) { name } else { UNRELEASED.to_owned() }
    }

    /// Numbers that go down would make every addition a removal.
    pub(super) fn warn_of_disorder(&self, current: &Editions, journal: &Journal) {
        let stated = assemblies(current).next().filter(|_| current.newest().opened.named.origins.len() == 1);
        let own = stated.and_then(|assembly| stated_version(current, &assembly)).filter(|&(_, is_package)| is_package);
        let names = self.releases.iter().map(|release| &release.name).chain(own.iter().map(|(name, _)| name));
        let numbered = Vec::from_iter(names.filter_map(|name| Some((number_in(name)?, name))));
        if let Some([(_, earlier), (_, later)]) = numbered.windows(2).find(|pair| pair[0].0 > pair[1].0) {
            let warning = Warning::new(format_args!("{earlier} is taken for an earlier version than {later}"));
            journal.warn(warning.with_help("give --history only versions before the inputs, the oldest first"));
        }
    }
}

/// That of the assembly's package, or else its own without the commit after `+`. And whether it is a package's.
fn stated_version(version: &Editions, assembly: &str) -> Option<(String, bool)> {
    let own = |module: &Module| {
        let informational = module.assembly_texts("System.Reflection", "AssemblyInformationalVersionAttribute").next();
        let number = informational.and_then(Version::parse).or_else(|| Version::parse(&dotted(module.version)));
        number.filter(|number| number.numbers != [0; 4])
    };
    let of_package = package_of(version, assembly).map(|identity| (identity.version.to_string(), true));
    of_package
        .or_else(|| Some((own(version.models().find_map(|model| model.input_named(assembly))?)?.to_string(), false)))
}

/// A commit goes by what the user called it, since the number in a project's file is often none of a release.
pub(super) fn of_release(path: &Path, version: &Editions) -> String {
    let given = path.to_string_lossy();
    let commit = git::Request::parse(path).and_then(Result::ok).map(|request| request.revision);
    let stated = || Some(stated_version(version, &assemblies(version).next()?)?.0);
    commit.map(str::to_owned).or_else(stated).unwrap_or_else(|| given.to_string())
}

/// The version that a name ends with, as `v2.0` and `release/2.0.1-rc.1` do. A commit's hash has none.
pub(super) fn number_in(name: &str) -> Option<Version> {
    let number = name.trim_start_matches(|c: char| !c.is_ascii_digit());
    Version::parse(number).filter(|_| number.contains('.') || name.len() == number.len() + 1 && name.starts_with('v'))
}

#[cfg(test)]
mod tests {
    use super::number_in;

    #[test]
    fn a_tag_is_ordered_by_its_number_and_a_hash_has_none() {
        let names = ["v2", "release/2.0.1-rc.1", "2.0.1", "v2.9", "v2.10"];
        assert!(names.map(number_in).is_sorted_by(|a, b| a.is_some() && a < b));
        assert_eq!(["main", "HEAD~1", "abc1234", "1234567"].map(number_in), [None, None, None, None]);
    }
}
