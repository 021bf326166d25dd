//! How many processes MSBuild works in. Each has to load all of MSBuild's code, which takes as long as several projects do.

use std::collections::BTreeSet;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use super::Goal;
use super::binlog::Properties;
use super::mentions::Mentions;
use crate::base::input::{Journal, text};
use crate::getting::sdk::Language;

const BUILDS_PER_NODE: usize = 4;
/// A survey only evaluates.
const SURVEYS_PER_NODE: usize = 32;

pub(super) fn count(projects: &[&Path], goal: Goal) -> usize {
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    let wanted = match goal {
        Goal::Survey => projects.len().div_ceil(SURVEYS_PER_NODE),
        Goal::Compile | Goal::Plan => reached(projects).map_or(cores, |all| all.div_ceil(BUILDS_PER_NODE)),
    };
    wanted.clamp(1, cores)
}

/// The number of projects, with those that their text leads to. `None` if a wildcard or a property may stand for many.
fn reached(projects: &[&Path]) -> Option<usize> {
    let (journal, none) = (Journal::default(), Properties::new());
    let mut pending: Vec<PathBuf> = projects.iter().map(|&project| project.to_owned()).collect();
    let mut seen = BTreeSet::new();
    while let Some(project) = pending.pop() {
        if journal.real_path(&project).is_some_and(|real| seen.insert(real))
            && let Ok(bytes) = journal.read(&project)
        {
            let mut mentions = Mentions::new(project.parent()?, &none);
            mentions.add(&project, &text::decode_lossy(&bytes));
            if mentions.trees.values().flatten().any(|ending| ending.ends_with("proj")) {
                return None;
            }
            pending.extend(mentions.files.into_iter().filter(|file| Language::of_project(file).is_some()));
        }
    }
    Some(seen.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_projects_that_are_referred_to_count_once_each() {
        let folder = tempfile::tempdir().unwrap();
        let write = |name: &str, others: &str| {
            let file = folder.path().join(name);
            std::fs::write(&file, format!(r#"<Project><ProjectReference Include="{others}" /></Project>"#)).unwrap();
            file
        };
        let first = write("A.csproj", "B.vbproj;C.fsproj;Gone.csproj");
        write("B.vbproj", r".\C.fsproj");
        write("C.fsproj", "A.csproj");
        assert_eq!((reached(&[&first]), count(&[&first], Goal::Compile)), (Some(3), 1));
        for many in ["*/*.csproj", "$(Root)D.csproj"] {
            write("C.fsproj", many);
            assert_eq!((reached(&[&first]), count(&[&first], Goal::Survey)), (None, 1));
        }
    }
}
