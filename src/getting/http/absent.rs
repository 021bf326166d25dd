//! What stands for the client in a build without the feature `http`. Files, folders and caches still work there.

use std::time::Duration;

use url::Url;

use super::address::Credentials;
use super::failure::{Cause, Failure};
use super::response::{Response, Revision};
use super::route::Route;

pub(crate) struct Client;

impl Client {
    pub(crate) fn new(_timeout: Duration, _: Route) -> Self {
        Self
    }

    pub(crate) fn get(&self, url: &Url, _: Option<&Credentials>) -> Result<Response, Failure> {
        Err(Failure::new(Cause::Local, url, "dllmeta was built without its feature `http`"))
    }

    pub(crate) fn get_if_changed(
        &self,
        url: &Url,
        credentials: Option<&Credentials>,
        _: Option<&Revision>,
    ) -> Result<Option<Response>, Failure> {
        self.get(url, credentials).map(Some)
    }
}
