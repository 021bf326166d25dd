//! What a user can choose.

use std::hash::Hash;
use std::path::PathBuf;

use crate::base::output::Request;
use crate::working::docset;
use crate::{Inputs, Result};

/// What a site is made of.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// The `docfx.json`. Without one, the site is the README and `docs/` of [`folder`](Self::folder), and the API.
    pub config: Option<PathBuf>,
    /// Where the README and `docs/` are, and the projects if [`inputs`](Self::inputs) names none.
    pub folder: PathBuf,
    /// What the API pages are about. A `docfx.json` names the paths itself, and the rest is laid over each of its entries.
    /// Without one, all frameworks are shown unless these name one.
    pub inputs: Inputs,
    /// How the API is shown, where there is no `docfx.json` to say so. Its xref maps count in any case.
    pub api: docset::Options,
    /// The site's name. It wins over `_appName` and `_appTitle`.
    pub title: Option<String>,
    /// Where the site will be published, for `sitemap.xml`, `llms.txt` and the 404 page. It wins over `sitemap.baseUrl`.
    pub base_url: Option<String>,
    /// Where pages with a diagram load Mermaid's script from: a URL, or a path from the site's root.
    pub mermaid_url: Option<String>,
}

impl Options {
    /// The site that a `docfx.json` describes.
    pub fn of_config(path: impl Into<PathBuf>) -> Self {
        Self { config: Some(path.into()), ..Self::of_inputs(Inputs::default()) }
    }

    /// The README and `docs/` of the current folder, and the API of `inputs`.
    pub fn of_inputs(inputs: Inputs) -> Self {
        let (config, folder, api, title, base_url, mermaid_url) = Default::default();
        Self { config, folder, inputs, api, title, base_url, mermaid_url }
    }

    /// What `dllmeta site` builds in `folder`: its `docfx.json` or that of its `docs/`, or else its README, its `docs/`
    /// and its projects.
    pub fn of_folder(folder: impl Into<PathBuf>) -> Self {
        let folder = folder.into();
        let config =
            ["docfx.json", "docs/docfx.json"].map(|name| folder.join(name)).into_iter().find(|at| at.is_file());
        Self { config, folder, ..Self::of_inputs(Inputs::default()) }
    }

    /// The folder that the `docfx.json` names for the site, or else `_site`.
    pub fn default_output(&self) -> Result<PathBuf> {
        self.config.as_deref().map_or_else(|| Ok(self.folder.join("_site")), docset::build::output_folder)
    }
}

impl Request for Options {
    fn key(&self) -> impl Hash {
        let Self { config, folder, inputs, api, title, base_url, mermaid_url } = self;
        (config, folder, inputs.key(), api.key(), title, base_url, mermaid_url)
    }
}
