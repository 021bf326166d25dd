//! Builds and loads the inputs for every framework.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::Edition;
use crate::base::input::Journal;
use crate::base::limits;
use crate::getting::locate;
use crate::getting::nuget::Framework;
use crate::getting::sdk::Build;
use crate::working::open;
use crate::{Error, ErrorKind, Inputs, Result};

/// At least one, the newest first.
pub(super) fn every(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Vec<Edition>> {
    let inputs = &inputs.plain(journal)?;
    let (builds, others) = inputs.compiled(journal)?;
    let mut projects = BTreeMap::<(&Path, _), Vec<&Build>>::new();
    builds.iter().for_each(|build| projects.entry((&build.project, build.language)).or_default().push(build));
    let locate = |framework: Option<&String>, journal: &Journal| {
        let (is_for_caller, guesses_framework) = (framework.is_some(), true);
        let inputs = Inputs { framework: framework.cloned(), is_for_caller, guesses_framework, ..inputs.clone() };
        let chosen = projects.values().filter_map(|own| for_caller(own, framework)).cloned().collect();
        let (inputs, builds) = inputs.with_builds(chosen, others.clone(), journal);
        locate::sources(&inputs, journal).map(|located| (inputs, located, builds))
    };

    let newest = locate(None, journal)?;
    let of_packages = newest.1.targeting.iter().map(|package| Framework::distinct(&package.frameworks));
    let of_projects = projects.values().map(|own| own.iter().filter(|build| !build.is_loose));
    let of_projects = of_projects.map(|own| Framework::distinct(own.map(|build| &build.framework)));
    let offers: Vec<_> = of_packages.chain(of_projects).collect();
    let mut editions = if offers.iter().all(|offer| offer.len() <= 1) {
        vec![Edition::only(open::loaded(&newest.0, newest.1, newest.2, journal)?)]
    } else {
        let frameworks = Framework::distinct(offers.iter().flatten());
        if frameworks.len() > limits::FRAMEWORKS {
            let message = format_args!("the inputs are past a limit: they have over {} frameworks", limits::FRAMEWORKS);
            return Err(Error::new(ErrorKind::Limit, message).with_help("name one with --framework"));
        }
        let load = |(position, framework): (usize, String)| {
            let journal = if position == 0 { Arc::clone(journal) } else { journal.silent() };
            let (inputs, located, builds) = locate(Some(&framework), &journal)?;
            Ok(Edition { framework, opened: open::loaded(&inputs, located, builds, &journal)? })
        };
        let loaded: Vec<_> = frameworks.into_par_iter().enumerate().map(load).collect();
        loaded.into_iter().collect::<Result<_>>()?
    };
    open::choose_and_map(inputs, &mut Vec::from_iter(editions.iter_mut().map(|edition| &mut edition.opened.model)))?;
    Ok(editions)
}

/// The build that a caller on this framework gets, or else the newest.
fn for_caller<'b>(builds: &[&'b Build], caller: Option<&String>) -> Option<&'b Build> {
    let frameworks: Vec<_> = builds.iter().map(|build| Framework::parse(&build.framework)).collect();
    let nearest = caller.and_then(|name| Framework::parse(name).nearest_among(&frameworks));
    nearest.or_else(|| Framework::newest_among(&frameworks)).map(|position| builds[position])
}
