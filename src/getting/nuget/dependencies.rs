//! All the packages that some depend on, directly or not, in the versions that a restore would take.
//!
//! A restore has two rules. What a package asks for itself overrides what any package below it asks for. Of the
//! requests that remain, on whatever branch and depth, the highest version wins, and what the losers ask for is void.
//! Since the winners decide which requests there are, the graph is walked until they stay the same.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::rc::Rc;

use super::client::Client;
use super::files::Manifest;
use super::framework::Framework;
use super::pack::is_pack;
use super::range::Range;
use super::request::Id;
use super::search::Search;
use super::version::Version;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{Directory, Journal};
use crate::{Error, Warning};

/// Packages that the inputs depend on, directly or not. A feed could go on inventing them.
const DEPENDENCIES: usize = 1024;

/// Two packages that each raise the other only in their lower versions never settle. A restore fails on them.
const WALKS: usize = 32;

/// A package whose dependencies are wanted.
#[derive(Clone)]
pub(crate) struct Dependent {
    pub(crate) root: Directory,
    /// Whether the sources are asked for those that are not on this machine.
    pub(crate) fetches: bool,
}

/// Which of the packages count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    All,
    /// No pack, nor what that depends on: an old one has a package for each assembly of its framework.
    Libraries,
}

/// The IDs of the packages that cannot be had, each with the cause.
#[derive(Default)]
pub(crate) struct Missing(Vec<(String, Error)>);

impl Missing {
    pub(crate) fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.0.retain(|(id, _)| keep(id));
    }

    /// A message that names them, and why the first is missing.
    pub(crate) fn described(&self) -> Option<(String, &Error)> {
        let (_, first) = self.0.first()?;
        let count = counted(self.0.len(), "dependency is", "dependencies are");
        Some((format!("{count} missing: {}", some_of(self.0.iter().map(|(id, _)| id))), first))
    }
}

/// The roots of the packages that a restore would take, the nearer first.
pub(crate) fn restore(
    journal: &Journal,
    client: &Client,
    of: &[Dependent],
    target: Option<&Framework>,
    reach: Reach,
) -> (Vec<Directory>, Missing) {
    let (searches, choices, opened) = Default::default();
    let mut graph = Graph { journal, client, target, reach, searches, choices, opened };
    let inputs: Vec<_> = of.iter().map(|input| (graph.read(input.root.clone()), input.fetches)).collect();
    let mut walk = Walk::default();
    for _ in 0..WALKS {
        let earlier = std::mem::take(&mut walk.winners);
        walk = graph.walk(&inputs, &earlier);
        if walk.winners == earlier {
            break;
        }
    }

    let is_made_up_for = |(id, range, _): &Loss| {
        walk.found.contains_key(&id.lower) && walk.winners.get(&id.lower).is_some_and(|own| !range.begins_after(own))
    };
    let lost: BTreeMap<_, _> =
        walk.lost.iter().filter(|loss| !is_made_up_for(loss)).map(|own| (&own.0.lower, own)).collect();
    let missing = lost.into_values().map(|(id, _, error)| (id.to_string(), error.clone())).collect();
    let mut found: Vec<_> = walk.found.into_values().collect();
    found.sort_by_key(|(depth, _)| *depth);
    (found.into_iter().map(|(_, root)| root).collect(), Missing(missing))
}

/// One version of a package.
struct Package {
    id: Option<Id>,
    root: Directory,
    needs: Vec<(Id, Range)>,
}

/// A request that cannot be met, and why.
type Loss = (Id, Range, Error);

/// The error is `None` where nothing is fetched, since nobody expects all to be at hand.
type Outcome<T> = Result<T, Option<Error>>;

/// What has been looked up, by IDs in lower case and by whether it could be fetched.
struct Graph<'a> {
    journal: &'a Journal,
    client: &'a Client,
    target: Option<&'a Framework>,
    reach: Reach,
    searches: HashMap<String, Search<'a>>,
    choices: HashMap<(String, String, bool), Outcome<Version>>,
    opened: HashMap<(String, Version, bool), Outcome<Rc<Package>>>,
}

/// By IDs in lower case.
#[derive(Default)]
struct Walk {
    /// The highest version that was asked for.
    winners: BTreeMap<String, Version>,
    /// With the depth at which it was first found.
    found: BTreeMap<String, (usize, Directory)>,
    lost: Vec<Loss>,
}

/// A package on the way down from an input.
struct Step {
    package: Rc<Package>,
    /// The IDs that the packages above it have decided on.
    decided: Rc<BTreeSet<String>>,
    depth: usize,
    fetches: bool,
}

impl Graph<'_> {
    /// Goes on only through versions that neither `earlier` nor the walk so far has a higher one for.
    fn walk(&mut self, inputs: &[(Rc<Package>, bool)], earlier: &BTreeMap<String, Version>) -> Walk {
        let named: Rc<BTreeSet<_>> =
            Rc::new(inputs.iter().filter_map(|(own, _)| Some(own.id.clone()?.lower)).collect());
        let first = |(package, fetches): &(Rc<Package>, bool)| Step {
            package: Rc::clone(package),
            decided: Rc::clone(&named),
            depth: 0,
            fetches: *fetches,
        };
        let (mut walk, mut pending) = (Walk::default(), VecDeque::from_iter(inputs.iter().map(first)));
        // There may be too many paths to take each. A request counts unless all paths to its package override it, so a
        // package is entered again only if fewer IDs are decided than on all paths before.
        let mut entered = HashMap::<_, Rc<BTreeSet<String>>>::new();
        while let Some(Step { package, decided, depth, fetches }) = pending.pop_front() {
            let own = package.needs.iter().map(|(id, _)| id.lower.clone());
            let below: Rc<BTreeSet<_>> = Rc::new(decided.iter().cloned().chain(own).collect());
            for (id, range) in package.needs.iter().filter(|(id, _)| !decided.contains(&id.lower)) {
                let mut lose =
                    |error: Option<Error>| walk.lost.extend(error.map(|own| (id.clone(), range.clone(), own)));
                let Ok(version) = self.choose(id, range, fetches).map_err(&mut lose) else { continue };
                let winner = walk.winners.entry(id.lower.clone()).or_insert_with(|| version.clone());
                if version > *winner {
                    walk.found.remove(&id.lower);
                    winner.clone_from(&version);
                }
                if version < *winner || earlier.get(&id.lower).is_some_and(|higher| version < *higher) {
                    continue;
                }
                let Ok(package) = self.open(id, &version, fetches).map_err(&mut lose) else { continue };
                walk.found.entry(id.lower.clone()).or_insert_with(|| (depth, package.root.clone()));
                let key = (id.lower.clone(), version, fetches);
                let decided = match entered.get(&key) {
                    Some(before) if before.is_subset(&below) => continue,
                    Some(before) => Rc::new(&**before & &below),
                    None => Rc::clone(&below),
                };
                entered.insert(key, Rc::clone(&decided));
                pending.push_back(Step { package, decided, depth: depth + 1, fetches });
            }
        }
        walk
    }

    fn choose(&mut self, id: &Id, range: &Range, fetches: bool) -> Outcome<Version> {
        if !self.searches.contains_key(&id.lower) {
            self.admit(self.searches.len(), DEPENDENCIES)?;
            self.searches.insert(id.lower.clone(), Search::new(self.client, self.journal, id.clone(), false));
        }
        let search = self.searches.get(&id.lower).ok_or(None)?;
        let choose = || if fetches { search.best(range).map_err(Some) } else { search.best_at_hand(range).ok_or(None) };
        self.choices.entry((id.lower.clone(), range.to_string(), fetches)).or_insert_with(choose).clone()
    }

    fn open(&mut self, id: &Id, version: &Version, fetches: bool) -> Outcome<Rc<Package>> {
        let key = (id.lower.clone(), version.clone(), fetches);
        if let Some(known) = self.opened.get(&key) {
            return known.clone();
        }
        // The versions that lose count too.
        self.admit(self.opened.len(), 2 * DEPENDENCIES)?;
        let search = self.searches.get(&id.lower).ok_or(None)?;
        let root = if fetches { search.exactly(version).map_err(Some) } else { search.at_hand(version).ok_or(None) };
        let package = root.map(|root| self.read(root));
        self.opened.insert(key, package.clone());
        package
    }

    fn admit(&self, count: usize, limit: usize) -> Outcome<()> {
        if count >= limit {
            self.journal
                .warn(Warning::new(format_args!("dependencies past the limit of {DEPENDENCIES} were left out")));
            return Err(None);
        }
        Ok(())
    }

    fn read(&self, root: Directory) -> Rc<Package> {
        let manifest = Manifest::of(self.journal, &root).unwrap_or_else(|error| {
            self.journal.warn(Warning::new(format_args!("the dependencies of a package are not known: {error}")));
            Manifest::default()
        });
        let counts = |(id, _): &&(Id, Range)| self.reach == Reach::All || !is_pack(&id.lower);
        // One more than the limit is enough to meet it.
        let needs = manifest.dependencies(self.target).iter().filter(counts).take(DEPENDENCIES + 1).cloned().collect();
        Rc::new(Package { id: manifest.id, root, needs })
    }
}
