//! The page of what each version added, changed and removed.

mod html;
mod markdown;

pub(super) use markdown::as_markdown;

use crate::Result;
use crate::base::diagnostics::counted;
use crate::getting::nuget::Framework;
use crate::working::changes::{Change, ChangeKind};
use crate::working::history::{Step, UNRELEASED};
use crate::working::pages::Plan;
use crate::working::pages::availability::version_anchor;

pub(in crate::jobs::site) const TITLE: &str = "Changes";
pub(in crate::jobs::site) const DESCRIPTION: &str = "What each version added, changed and removed.";

const NO_VERSION: &str = "There is no earlier version to compare with.";

/// The part of the page for one version.
pub(super) struct Version {
    title: String,
    anchor: String,
    /// A few short paragraphs.
    summary: Vec<String>,
    /// Each with its heading. None is empty.
    lists: Vec<(&'static str, Vec<Row>)>,
}

/// What became of one item.
struct Row {
    name: String,
    url: Option<String>,
    is_breaking: bool,
    /// Such as `for callers on .NET 8`.
    frameworks: Option<String>,
    /// Whole sentences. One that would only repeat the heading is left out.
    reasons: Vec<String>,
    /// Each after its caption, which may be empty.
    declarations: Vec<(&'static str, String)>,
    /// The name and the link of what most likely takes its place.
    successor: Option<(String, Option<String>)>,
}

/// Gives the link to the item of the site that has a UID.
type Link<'l> = &'l dyn Fn(&str) -> Option<String>;

/// The newest first. A step that several plans have is shown once, with the changes of all.
pub(super) fn versions<'p>(plans: impl Iterator<Item = &'p Plan<'p>>, link: Link) -> Result<Vec<Version>> {
    let (mut steps, mut global) = (Vec::<Step>::new(), "");
    for plan in plans {
        global = if global.is_empty() { plan.context.ids.global } else { global };
        for mut step in plan.history.steps(plan.editions)? {
            step.changes.retain(|change| !is_hidden(change, plan, &|uid| linked(link, global, uid)));
            match steps.iter_mut().find(|own| (&own.version, &own.previous) == (&step.version, &step.previous)) {
                Some(known) => known.changes.append(&mut step.changes),
                None => steps.push(step),
            }
        }
    }
    Ok(steps.into_iter().map(|step| Version::of(step, &|uid| linked(link, global, uid))).collect())
}

/// A change knows nothing of the name that pages give to the `global` namespace.
fn linked(link: Link, global: &str, uid: &str) -> Option<String> {
    link(uid).or_else(|| link(&[global, ".", uid].concat()))
}

/// What the author keeps off the site is no news here either, unless an item breaks as it is hidden.
fn is_hidden(change: &Change, plan: &Plan, link: Link) -> bool {
    let Some((_, uid)) = change.target.split_once(':') else { return false };
    let outer = uid.split(['(', '~']).next().and_then(|path| path.rsplit_once('.')).map(|(outer, _)| outer);
    let is_outer_hidden = |outer: &str| {
        link(outer).is_none() && ["T:", "N:"].iter().any(|prefix| plan.editions.has(&[prefix, outer].concat()))
    };
    link(uid).is_none() && (!change.breaking && plan.editions.has(&change.target) || outer.is_some_and(is_outer_hidden))
}

impl Version {
    fn of(Step { version, previous, mut changes, gained, dropped }: Step, link: Link) -> Self {
        changes.sort_by(|a, b| item_of(a).cmp(&item_of(b)));
        let kinds = [("Removed", ChangeKind::Removed), ("Changed", ChangeKind::Changed), ("Added", ChangeKind::Added)];
        let lists = kinds.into_iter().filter_map(|(heading, kind)| {
            let own = Vec::from_iter(changes.iter().filter(|change| change.change == kind));
            let rows = Vec::from_iter(own.chunk_by(|a, b| item_of(a) == item_of(b)).map(|all| Row::of(all, link)));
            (!rows.is_empty()).then_some((heading, rows))
        });
        let lists = Vec::from_iter(lists);

        let counts = lists.iter().map(|(heading, rows)| format!("{} {}", rows.len(), heading.to_lowercase()));
        let counts = Vec::from_iter(counts).join(", ");
        let breaking = lists.iter().flat_map(|(_, rows)| rows).filter(|row| row.is_breaking);
        let mut summary = vec![match breaking.count() + dropped.len() {
            _ if lists.is_empty() => format!("No type or member has changed since {previous}."),
            0 => format!("Since {previous}: {counts}. None of that breaks a caller."),
            breaks => format!("Since {previous}: {counts}. That includes {}.", counted(breaks, "break", "breaks")),
        }];
        summary.extend((!gained.is_empty()).then(|| format!("It is now also built for {}.", titles(&gained))));
        summary
            .extend((!dropped.is_empty()).then(|| format!("Projects for {} can no longer use it.", titles(&dropped))));
        let anchor = version_anchor(&version);
        Self { title: if version == UNRELEASED { "Unreleased".to_owned() } else { version }, anchor, summary, lists }
    }
}

/// The changes that agree in this share a row.
fn item_of(change: &Change) -> impl Ord {
    (&change.type_name, &change.member_name, &change.uid, change.only_for(), &change.before, &change.after)
}

fn titles(frameworks: &[String]) -> String {
    Vec::from_iter(frameworks.iter().map(|name| Framework::title_of(name))).join(", ")
}

impl Row {
    /// There is at least one change.
    fn of(changes: &[&Change], link: Link) -> Self {
        let Change { type_name, member_name, uid, target, before, after, successor, .. } = changes[0];
        let is_news = |reason: &&String| !matches!(reason.as_str(), "was added" | "was removed");
        let mut reasons =
            Vec::from_iter(changes.iter().map(|own| &own.reason).filter(is_news).map(|own| sentence(own)));
        reasons.dedup();
        // An assembly has no page, though a namespace may have its name.
        let url = target.contains(':').then(|| link(changes[0].new_uid.as_ref().unwrap_or(uid))).flatten();
        let declarations = match (before, after) {
            (Some(before), Some(after)) if before != after => vec![("Before", before), ("After", after)],
            // Its page has the declaration.
            (None, Some(_)) if url.is_some() => Vec::new(),
            _ => Vec::from_iter(before.iter().chain(after).take(1).map(|only| ("", only))),
        };
        Self {
            name: member_name.as_ref().map_or_else(|| type_name.clone(), |member| format!("{type_name}.{member}")),
            url,
            is_breaking: changes.iter().any(|own| own.breaking),
            frameworks: changes[0].only_for().map(|frameworks| format!("for callers on {}", titles(frameworks))),
            reasons,
            declarations: declarations.into_iter().map(|(caption, text)| (caption, text.clone())).collect(),
            successor: successor.as_ref().map(|own| (own.name.clone(), link(&own.uid))),
        }
    }
}

/// A reason is worded to follow the name of its item.
fn sentence(reason: &str) -> String {
    format!("It {reason}{}", if reason.ends_with(['.', '!', '?']) { "" } else { "." })
}
