//! The stylesheet and the script. Each is several files here, and one in a site.

use super::icons;
use crate::Result;
use crate::jobs::site::files::Files;

const STYLES: &[&str] = &[
    include_str!("styles/base.css"),
    include_str!("styles/top-bar.css"),
    include_str!("styles/frame.css"),
    include_str!("styles/contents.css"),
    include_str!("styles/article.css"),
    include_str!("styles/blocks.css"),
    include_str!("styles/api.css"),
    include_str!("../api/api.css"),
    include_str!("styles/bootstrap.css"),
    crate::jobs::site::search::STYLES,
    include_str!("styles/print.css"),
];

/// What the page for missing files needs too.
const FRAME_SCRIPTS: [&str; 2] = [include_str!("scripts/base.js"), include_str!("scripts/top-bar.js")];

const PAGE_SCRIPTS: [&str; 6] = [
    crate::jobs::site::search::EARLY_SCRIPT,
    include_str!("scripts/contents.js"),
    include_str!("scripts/outline.js"),
    include_str!("scripts/article.js"),
    include_str!("scripts/tabs.js"),
    include_str!("scripts/diagrams.js"),
];

/// Writes the styles and scripts, all under `assets/dllmeta/`.
pub(in crate::jobs::site) fn write_assets(files: &dyn Files) -> Result<()> {
    files.write("assets/dllmeta/site.css", &[stylesheet().as_bytes()])?;
    files.write("assets/dllmeta/site.js", &[script(&PAGE_SCRIPTS).as_bytes()])?;
    files.write("assets/dllmeta/icon.svg", &[include_bytes!("icon.svg")])
}

pub(super) fn stylesheet() -> String {
    icons::styles() + &STYLES.concat()
}

/// The frame's scripts and `further` ones, in a scope of their own, so that no name meets one of the author's.
pub(super) fn script(further: &[&str]) -> String {
    format!("(() => {{\n\"use strict\";\n{}{}}})();\n", FRAME_SCRIPTS.concat(), further.concat())
}
