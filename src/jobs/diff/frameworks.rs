//! Which framework of each version is compared, and which frameworks were dropped. docs/diff.md has the rules.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::base::input::Journal;
use crate::getting::locate::Targeting;
use crate::getting::nuget::{Family, Framework};
use crate::working::changes::{self, Entry, Pair};
use crate::working::editions::{Edition, Editions};
use crate::working::open::{self, Opened};
use crate::{Error, ErrorKind, Inputs, Result, Warning};

/// Opens every framework of the two versions, and says which are compared. Each version has a journal of its own.
pub(super) fn open_all(inputs: Pair<&Inputs>, journal: &Journal) -> Result<Pair<Editions>> {
    let open = |inputs: &Inputs| Editions::open(&inputs.as_version().or_all_frameworks(), &Arc::default());
    let (old, new) = rayon::join(|| open(inputs.old), || open(inputs.new));
    let versions = Pair { old: old?, new: new? };
    let pairs = changes::pair_editions(versions.map(|version| version));
    let is_compared = |edition: &&Edition| pairs.iter().any(|pair| std::ptr::eq(pair.new, *edition));
    let unreached = listed(versions.new.all().iter().filter(|own| !is_compared(own)).map(|own| &own.framework));
    if versions.old.all().len() + versions.new.all().len() > 2 {
        let described = |pair: &Pair<&Edition>| match pair.map(|edition| listed([&edition.framework])) {
            Pair { old, new } if old == new => old,
            Pair { old, new } => format!("the old {old} with the new {new}"),
        };
        let compared = format!("compared {}", Vec::from_iter(pairs.iter().map(described)).join(", "));
        journal.warn(match unreached.is_empty() {
            true => Warning::note(compared),
            false => Warning::note(format_args!("{compared}, and left out the new {unreached}"))
                .with_help("--framework compares what the callers on another one get"),
        });
    }
    Ok(versions)
}

/// The frameworks of the old version whose callers get something of the new, and that could not be built for one of the two.
pub(super) fn not_compared(versions: Pair<&Editions>, pairs: &[Pair<&Edition>]) -> String {
    let Pair { old, new } = versions.map(|version| frameworks_of(&version.newest().opened));
    let is_compared =
        |name: &String| pairs.iter().flat_map(|pair| &pair.old.opened.targeting).any(|own| is_same(&own.taken, name));
    let is_offered = !versions.old.newest().opened.targeting.is_empty();
    listed(old.iter().filter(|name| is_offered && nearest(name, &new).is_some() && !is_compared(name)))
}

/// Opens the two versions for the frameworks that one caller would get, and says which those are.
pub(super) fn open_one(inputs: Pair<&Inputs>, known_caller: Option<&str>, journal: &Journal) -> Result<Pair<Editions>> {
    let versions = open_alike(inputs, known_caller)?;
    note_choice(&versions, journal);
    Ok(Pair { old: Editions::only(versions.old), new: Editions::only(versions.new) })
}

/// What a version has is known only once it is open, so the first guess is that of the usual case. The new version is
/// opened for the framework of the old, and a version is opened again only if that was not the one to compare.
///
/// `known_caller` is the framework of the callers, where they were named and no framework was.
fn open_alike(inputs: Pair<&Inputs>, known_caller: Option<&str>) -> Result<Pair<Opened>> {
    let open = |inputs: &Inputs, caller: Option<&str>| {
        let framework = inputs.framework.as_deref().or(caller).map(str::to_owned);
        let mut inputs = inputs.as_version();
        (inputs.guesses_framework, inputs.framework) = (inputs.framework.is_none(), framework);
        open::opened(&inputs, &Arc::default())
    };
    let old = open(inputs.old, inputs.new.framework.as_deref().or(known_caller))?;
    // A project on .NET can use a package that is only for .NET Framework, and then its own framework tells nothing.
    if let Some(caller) = known_caller.filter(|caller| require(&old, caller).is_ok()) {
        return Ok(Pair { old, new: open(inputs.new, Some(caller))? });
    }
    if let Some(caller) = inputs.old.framework.as_deref() {
        require(&old, caller)?;
    }
    let guess = inputs.old.framework.clone().or_else(|| as_option(newest(&frameworks_of(&old))?));
    let new = open(inputs.new, guess.as_deref())?;
    if inputs.old.framework.is_some() || inputs.new.framework.is_some() {
        return Ok(Pair { old, new });
    }
    // Plain assemblies have the one framework, so that is the one to compare.
    let caller = match [&old, &new].into_iter().find(|version| version.targeting.is_empty()) {
        Some(plain) => newest(&frameworks_of(plain)).and_then(|name| as_option(name)),
        None => common_caller(&frameworks_of(&old), &frameworks_of(&new)),
    };
    let Some(caller) = caller else {
        return Ok(Pair { old, new });
    };
    let settled = |opened: Opened, inputs| {
        let is_right = |own: &Targeting| nearest(&caller, &own.frameworks).is_none_or(|name| is_same(name, &own.taken));
        if opened.targeting.iter().all(is_right) { Ok(opened) } else { open(inputs, Some(&caller)) }
    };
    Ok(Pair { old: settled(old, inputs.old)?, new: settled(new, inputs.new)? })
}

/// An old package with nothing for the caller's framework has no caller to break, so the framework is a mistake.
fn require(old: &Opened, caller: &str) -> Result<()> {
    let Some(lacking) = old.targeting.iter().find(|own| own.is_package && nearest(caller, &own.frameworks).is_none())
    else {
        return Ok(());
    };
    let message = format_args!(
        "the old {} has no assemblies for {caller}, only for {}",
        title(lacking),
        listed(&lacking.frameworks)
    );
    Err(Error::new(ErrorKind::Invalid, message).with_help("name one of these with --framework"))
}

/// Those of its packages and projects. If it has none, those that its assemblies were built for.
fn frameworks_of(version: &Opened) -> Vec<String> {
    match &version.targeting[..] {
        [] => version
            .model
            .inputs()
            .filter(|module| version.builds.of(module).is_none())
            .filter_map(|module| module.target_framework())
            .collect(),
        all => all.iter().flat_map(|own| own.frameworks.clone()).collect(),
    }
}

/// The newest framework of the old version if the new one has it too, or else the newest that gets something of both.
fn common_caller(old: &[String], new: &[String]) -> Option<String> {
    let kept = newest(old).filter(|&name| new.iter().any(|own| is_same(own, name)));
    let served = old.iter().chain(new).filter(|name| nearest(name, old).is_some() && nearest(name, new).is_some());
    as_option(kept.or_else(|| served.max_by_key(|name| Framework::parse(name)))?)
}

/// The name as `--framework` takes it. An assembly has the long form, which MSBuild does not take.
pub(super) fn as_option(name: &str) -> Option<String> {
    let framework = Framework::parse(name);
    framework.is_known().then(|| if name.starts_with('.') { framework.to_string() } else { name.to_owned() })
}

fn newest(names: &[String]) -> Option<&String> {
    names.iter().max_by_key(|name| Framework::parse(name))
}

/// The one of `names` that a caller on this framework gets.
fn nearest<'n>(caller: &str, names: &'n [String]) -> Option<&'n String> {
    let frameworks: Vec<_> = names.iter().map(|name| Framework::parse(name)).collect();
    names.get(Framework::parse(caller).nearest_among(&frameworks)?)
}

fn is_same(a: &str, b: &str) -> bool {
    Framework::parse(a) == Framework::parse(b)
}

/// The newest first, and none twice.
fn listed<'n>(names: impl IntoIterator<Item = &'n String>) -> String {
    let sorted: BTreeSet<_> = names.into_iter().map(|name| (Framework::parse(name), name.to_lowercase())).collect();
    Vec::from_iter(
        sorted.into_iter().rev().map(|(_, name)| if name.is_empty() { "any framework".into() } else { name }),
    )
    .join(", ")
}

/// What messages call a package or project: the name of its first assembly.
fn title(targeting: &Targeting) -> String {
    targeting.assemblies.first().and_then(|path| path.file_stem()).unwrap_or_default().to_string_lossy().into_owned()
}

/// A break for each framework whose callers get nothing any more. With a `caller`, only that framework counts.
///
/// A plain DLL says nothing of the other frameworks of its library, so only packages and projects are judged.
pub(super) fn dropped(versions: Pair<&Opened>, caller: Option<&str>) -> Result<Vec<Entry<'static>>> {
    let Pair { old: olds, new: news } = versions.map(|version| &version.targeting);
    let mut entries = Vec::new();
    for old in olds {
        let is_successor =
            |new: &&Targeting| olds.len() == 1 && news.len() == 1 || title(new).eq_ignore_ascii_case(&title(old));
        let Some(new) = news.iter().find(is_successor) else { continue };
        let is_served = |name: &str| {
            Framework::parse(name).family == Family::Unnamed
                || [&new.frameworks, &new.built_in].iter().any(|own| nearest(name, own).is_some())
        };
        let lost: BTreeSet<_> = match caller {
            Some(caller) => nearest(caller, &old.frameworks).filter(|_| !is_served(caller)).into_iter().collect(),
            None => old.frameworks.iter().filter(|name| !is_served(name)).collect(),
        };
        for name in lost {
            let long_name = Framework::parse(name).long_name().unwrap_or_else(|| name.clone());
            entries.extend(Entry::of_dropped_framework(name, long_name, &title(old))?);
        }
    }
    Ok(entries)
}

/// Says which frameworks were compared, unless there was no choice.
fn note_choice(versions: &Pair<Opened>, journal: &Journal) {
    let all = || versions.old.targeting.iter().chain(&versions.new.targeting);
    let has_one_framework =
        all().all(|own| own.frameworks.iter().all(|name| all().all(|other| is_same(&other.taken, name))));
    if has_one_framework {
        return;
    }
    let is_taken = |name: &&String| all().any(|own| is_same(&own.taken, name));
    let left_out = listed(all().flat_map(|own| &own.frameworks).filter(|name| !is_taken(name)));
    let Pair { old, new } = versions.map(|version| match &version.targeting[..] {
        [] => "assemblies".to_owned(),
        own => listed(own.iter().map(|own| &own.taken)),
    });
    let compared = format!("compared the old {old} with the new {new}");
    journal.warn(match left_out.is_empty() {
        true => Warning::note(compared),
        false => Warning::note(format_args!("{compared}, and left out {left_out}"))
            .with_help("--framework compares what the callers on another one get"),
    });
}

#[cfg(test)]
mod tests {
    use super::common_caller;

    #[test]
    fn the_caller_is_on_the_old_newest_framework_if_that_was_kept_and_else_on_the_newest_that_both_serve() {
        for (old, new, expected) in [
            ("netstandard2.0 net6.0", "netstandard2.0 net6.0 net10.0", Some("net6.0")),
            ("netstandard2.0 net6.0", "netstandard2.0 net8.0", Some("net8.0")),
            ("netstandard2.0 net8.0", "netstandard2.0", Some("net8.0")),
            ("net48", "netstandard2.0", Some("net48")),
            ("net48", "net10.0", None),
        ] {
            let [old, new] = [old, new].map(|names| Vec::from_iter(names.split(' ').map(str::to_owned)));
            assert_eq!(common_caller(&old, &new).as_deref(), expected, "{old:?} {new:?}");
        }
    }
}
