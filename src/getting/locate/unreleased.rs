//! Whether the inputs name something that has never been released.

use std::path::PathBuf;

use super::Inputs;
use crate::Error;
use crate::base::input::Journal;
use crate::getting::git;
use crate::getting::nuget::{Client, Request};

impl Inputs {
    /// The error for the first path, if it is certain of each that there has been no such release.
    pub(crate) fn lack_of_release(&self) -> Option<Error> {
        let journal = Journal::default();
        let client = Client::new(self.sources.clone(), self.offline, self.progress.clone()).for_comparing();
        let lack = |path: &PathBuf| {
            let error = match git::Request::parse(path) {
                Some(request) => request.ok()?.for_baseline(self.is_baseline).find(self.offline, &journal).err(),
                None => client.get(&journal, &Request::parse(path)?.ok()?, None).err(),
            };
            error.filter(Error::is_for_lack_of_release)
        };
        self.paths.iter().map(lack).collect::<Option<Vec<_>>>()?.into_iter().next()
    }
}
