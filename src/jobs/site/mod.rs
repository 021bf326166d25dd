//! A finished documentation site: articles, API pages and search, as static files.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, site};
//!
//! // As a docfx.json says:
//! let options = site::Options::of_config("docs/docfx.json");
//! site::generate(&options, &Output::new(options.default_output()?))?;
//!
//! // Or from README.md, docs/ and these assemblies:
//! site::generate(&site::Options::of_inputs(Inputs::new(["lib"])), &Output::new("_site"))?;
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod api;
mod articles;
mod build;
mod directory;
mod files;
mod highlight;
mod html;
mod links;
mod listings;
mod markdown;
mod navigation;
mod near;
mod options;
mod overwrites;
mod rebuild;
mod resolver;
mod search;
mod serve;
mod source;
mod theme;
mod whole;

pub use options::Options;
pub use serve::{Server, Update};

use crate::base::output::Request;
use crate::{Output, Report, Result};

/// Writes the site under `output`. If that fails, the site that was there stays whole.
pub fn generate(options: &Options, output: &Output) -> Result<Report> {
    output.write_folder("site", &options.key(), |journal, folder| build::whole(options, &output.path, journal, folder))
}
