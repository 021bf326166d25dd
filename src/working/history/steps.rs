//! What each version changed.

use super::History;
use super::naming::{UNRELEASED, number_in};
use super::scope::{Scope, assemblies, has_assembly};
use crate::Result;
use crate::base::lookup::NamespaceChoice;
use crate::getting::locate::Targeting;
use crate::getting::nuget::Framework;
use crate::reading::model::Module;
use crate::working::changes::{self, Change, Pair};
use crate::working::editions::{Edition, Editions};

/// What one version changed.
pub(crate) struct Step {
    pub(crate) version: String,
    /// The version that it is compared with.
    pub(crate) previous: String,
    pub(crate) changes: Vec<Change>,
    /// The frameworks that it is the first to be built for.
    pub(crate) gained: Vec<String>,
    /// The frameworks whose callers can no longer use it.
    pub(crate) dropped: Vec<String>,
}

impl History {
    /// The newest first, and so the current version.
    pub(crate) fn steps(&self, current: &Editions) -> Result<Vec<Step>> {
        let (shown, mut steps) = (Scope { editions: current, is_whole: self.is_current_whole }, Vec::new());
        for (position, old) in self.releases.iter().enumerate().rev() {
            let shared = |new: &Editions| assemblies(new).find(|own| has_assembly(&old.editions, current, own));
            let later = self.releases[position + 1..].iter().find(|new| shared(&new.editions).is_some());
            let (version, new) = match (later, shared(current)) {
                (Some(later), _) => (later.name.clone(), later.scope()),
                (None, Some(assembly)) => (self.current_name(current, &assembly), shown),
                (None, None) => continue,
            };
            let changes = changes_between(Pair { old: old.scope(), new }, shown)?;
            let (gained, dropped) = changes_of_frameworks(Pair { old: &old.editions, new: new.editions });
            // The inputs may be their own last release, and one release may be named both as a tag and as a package.
            let is_same = version == old.name
                || version == UNRELEASED && self.releases.len() > 1
                || number_in(&version).is_some_and(|number| Some(number) == number_in(&old.name));
            if !(is_same && changes.is_empty() && gained.is_empty() && dropped.is_empty()) {
                steps.push(Step { version, previous: old.name.clone(), changes, gained, dropped });
            }
        }
        Ok(steps)
    }
}

/// In the assemblies that both and `shown` speak of, and the namespaces that it does not leave out.
fn changes_between(scopes: Pair<Scope>, shown: Scope) -> Result<Vec<Change>> {
    let versions = scopes.map(|scope| scope.editions);
    let mut pairs = changes::pair_editions(versions);
    let of_old_callers = pairs.len();
    pairs.extend(pairs_of_new_frameworks(versions, &pairs));
    let mut entries = changes::compare_editions(&pairs, NamespaceChoice { wanted: &[], excluded: &[] })?;
    // A change goes by the framework of those who meet it.
    for (pair, entries) in pairs.iter_mut().zip(&mut entries).skip(of_old_callers) {
        pair.old = pair.new;
        for changes::Entry { change, assemblies, .. } in entries {
            let assembly = assemblies.new.or(assemblies.old).map_or("", |module| &module.assembly_name);
            change.frameworks = vec![pair.new.framework_of(assembly).to_owned()];
        }
    }
    let speaks_of = |scope: Scope, home, module: &Module| scope.speaks_of(home, &module.assembly_name);
    let is_known = |entry: &changes::Entry| match entry.assemblies {
        Pair { old: Some(old), new: None } => [scopes.new, shown].iter().all(|&it| speaks_of(it, versions.old, old)),
        Pair { old: None, new: Some(new) } => [scopes.old, shown].iter().all(|&it| speaks_of(it, versions.new, new)),
        // A release gets its version and its key when it is packed, so a build here has others.
        Pair { new: Some(new), .. } if entry.is_about_identity() && versions.new.is_built(new) => false,
        Pair { new, .. } => new.is_none_or(|new| speaks_of(shown, versions.new, new)),
    };
    let model = &shown.editions.newest().opened.model;
    let is_shown = |entry: &changes::Entry| entry.namespace().is_none_or(|name| !model.leaves_out(name));
    let kept = entries.into_iter().flatten().filter(|entry| is_known(entry) && is_shown(entry));
    Ok(changes::merged(kept.collect(), &pairs))
}

/// Each new edition that no old one leads to, with the old one that its callers had. What only it has is new as well.
fn pairs_of_new_frameworks<'e>(versions: Pair<&'e Editions>, known: &[Pair<&Edition>]) -> Vec<Pair<&'e Edition>> {
    let earlier = Vec::from_iter(versions.old.all().iter().map(|own| Framework::parse(&own.framework)));
    let unpaired = versions.new.all().iter().filter(|&new| !known.iter().any(|pair| std::ptr::eq(pair.new, new)));
    let pair = |new: &'e Edition| {
        Some(Pair { old: &versions.old.all()[Framework::parse(&new.framework).nearest_among(&earlier)?], new })
    };
    unpaired.filter_map(pair).collect()
}

/// Those that were gained and those that were dropped, the newest first. Only a package or a project tells them.
fn changes_of_frameworks(versions: Pair<&Editions>) -> (Vec<String>, Vec<String>) {
    let (old, new) = match (&versions.old.newest().opened.targeting[..], &versions.new.newest().opened.targeting[..]) {
        ([old], [new]) if versions.old.all().len() > 1 || versions.new.all().len() > 1 => (old, new),
        _ => return Default::default(),
    };
    let unserved = |wanted: &Targeting, offer: &Targeting, is_served: fn(&Framework, &[Framework]) -> bool| {
        let offered = Vec::from_iter(offer.frameworks.iter().chain(&offer.built_in).map(|name| Framework::parse(name)));
        let mut names = wanted.frameworks.clone();
        names.retain(|name| !is_served(&Framework::parse(name), &offered));
        Framework::sort_newest_first(&mut names);
        names
    };
    (
        unserved(new, old, |own, offered| own.same_among(offered).is_some()),
        unserved(old, new, |own, offered| own.nearest_among(offered).is_some()),
    )
}
