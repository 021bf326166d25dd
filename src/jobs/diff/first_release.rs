//! A version that has none before it. A gate may pass then, but only where that is certain and nothing else is wrong.

use std::sync::Arc;

use super::Options;
use crate::base::input::Journal;
use crate::working::changes::Pair;
use crate::working::editions::Editions;
use crate::{Error, Inputs, Result, Warning};

/// For versions that could not be opened because of `error`. Returns the new one if that is the first, and may be.
pub(super) fn open(error: Error, inputs: Pair<&Inputs>, options: &Options, journal: &Journal) -> Result<Editions> {
    // The error may as well be about the new version, a dependency or a reference.
    let Some(lack) = error.is_for_lack_of_release().then(|| inputs.old.lack_of_release()).flatten() else {
        return Err(error);
    };
    if !options.allow_first_release {
        let way_out = "this is the first release, --allow-first-release lets it pass";
        let help = lack.help().map_or(format!("if {way_out}"), |own| format!("{own}. If {way_out}"));
        return Err(lack.with_help(help));
    }
    let note = Warning::note(format_args!("{lack}, so this is taken for the first release"));
    journal.warn(lack.help().into_iter().fold(note, Warning::with_help));

    let (namespaces, excluded_namespaces) = (inputs.new.namespaces.clone(), inputs.new.excluded_namespaces.clone());
    let framework = inputs.new.framework.clone().or_else(|| inputs.old.framework.clone());
    let new = Inputs { namespaces, excluded_namespaces, framework, ..inputs.new.as_version() };
    Editions::open(&new, &Arc::default())
}
