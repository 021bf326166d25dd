//! `package.json`.

use std::collections::BTreeSet;

use super::scope::libs::{Lib, is_package_name};
use crate::base::emit::{Emitter, Format};
use crate::reading::ecma::rows;
use crate::reading::model::Model;
use crate::{Error, ErrorKind, Result};

/// The package that declares `int` and its like.
const CORE: &str = "@tsonic/core";
const GENERATOR: &str = "dllmeta";

pub(super) fn checked_name(name: Option<&str>) -> Result<&str> {
    match name {
        Some(name) if is_package_name(name) => Ok(name),
        Some(name) => Err(Error::new(ErrorKind::Usage, format_args!("{name:?} is no name for an npm package"))
            .with_help("a name is like zoo-types or @acme/zoo: letters, digits, '-', '.' and '_'")),
        None => Err(Error::new(ErrorKind::Usage, "--schema package needs --package-name")
            .with_help("that is the name which programs import, such as zoo-types")),
    }
}

/// The version is that of the first assembly, since npm packs nothing without one.
pub(super) fn render(name: &str, model: &Model, libs: &[Lib]) -> Vec<u8> {
    let assembly = model.inputs().find_map(|module| module.metadata().rows::<rows::Assembly>().next());
    let [major, minor, patch] = assembly.map_or([0; 3], |row| [row.major(), row.minor(), row.build()]);
    let peers: BTreeSet<_> =
        libs.iter().map(|lib| lib.name.as_str()).chain([CORE]).filter(|&peer| peer != name).collect();
    let mut out = Emitter::new(Format::Json);
    out.map(|out| {
        out.key("name").string(name);
        out.key("version").string(&format!("{major}.{minor}.{patch}"));
        out.key("description").word("Declarations and bindings of .NET types, for Tsonic");
        out.key("type").word("module");
        out.key("generator").word(GENERATOR);
        // The compiler loads the bindings of the packages that are named here.
        out.key("peerDependencies").map(|out| peers.iter().for_each(|peer| out.text_key(peer).word("*")));
    });
    out.finish()
}

/// Whether dllmeta wrote this `package.json`, and so may replace it.
pub(super) fn is_generated(content: &[u8]) -> bool {
    serde_json::from_slice::<serde_json::Value>(content).is_ok_and(|manifest| manifest["generator"] == GENERATOR)
}
