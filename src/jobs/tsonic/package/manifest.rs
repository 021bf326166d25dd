//! `package.json`, which dllmeta and the user both write into.

use std::collections::BTreeSet;
use std::path::Path;

use serde::Serialize;
use serde_json::ser::PrettyFormatter;
use serde_json::{Map, Serializer, Value};

use super::scope::libs::{Lib, is_package_name};
use super::version::Version;
use crate::base::input::{BOOKKEEPING, Journal, text};
use crate::base::output::Folder;
use crate::{Error, ErrorKind, Result, Warning};

type Manifest = Map<String, Value>;

const FILE: &str = "package.json";
const MARK: &str = "\u{feff}";

/// The package that declares `int` and its like.
const CORE: &str = "@tsonic/core";
const GENERATOR: &str = "dllmeta";

/// The key that tells our entries in a map from the user's. It is not in the ledger, since a fresh clone has none.
const RECORD: &str = "dllmeta";
/// It is not called `version`, since scripts look for the line that has the package's.
const RECORD_FORMAT: u32 = 1;

/// What npm packs besides the manifest, a README and a licence. A depfile or an earlier tarball is none of these.
const PUBLISHED: [&str; 3] = ["**/*.d.ts", "*.js", "*/*.json"];

/// `JSON.stringify` takes no longer one.
const LONGEST_INDENT: usize = 10;

pub(super) fn checked_name(name: Option<&str>) -> Result<&str> {
    match name {
        Some(name) if is_package_name(name) => Ok(name),
        Some(name) => Err(Error::new(ErrorKind::Usage, format_args!("{name:?} is no name for an npm package"))
            .with_help("a name is like zoo-types or @acme/zoo: letters, digits, '-', '.' and '_'")),
        None => Err(Error::new(ErrorKind::Usage, "--schema package needs --package-name")
            .with_help("that is the name which programs import, such as zoo-types")),
    }
}

/// Writes what dllmeta has to say into the file that is there, and leaves the rest of it to the user.
///
/// Of a file that dllmeta has not written into before, a copy is kept.
pub(super) fn write(name: &str, version: &Version, libs: &[Lib], journal: &Journal, folder: &Folder) -> Result<()> {
    let (text, earlier) = read(&folder.path_of(FILE), name, journal).unwrap_or_default();
    if !is_generated(&earlier) {
        folder.keep_handwork(FILE, |_, _| false);
    }
    // The user's layout is no change, so that `--check` passes after an edit.
    match updated(earlier.clone(), name, version, libs) {
        manifest if manifest == earlier => folder.write(FILE, text.as_bytes()),
        manifest => folder.write(FILE, &laid_out(&manifest, &text)?),
    }
}

/// The text and the keys of this package's manifest. `None` for another package's, and for one that cannot be read.
///
/// It is an output, so the run's journal is not told of it: the ledger notices an edit.
fn read(path: &Path, name: &str, journal: &Journal) -> Option<(String, Manifest)> {
    // dllmeta writes no link, and a pipe would keep the run waiting.
    path.symlink_metadata().ok().filter(|found| found.is_file() && found.len() > 0)?;
    let parsed = Journal::default().read(path).and_then(|bytes| {
        let text = text::decode(path, &bytes)?;
        // npm reads only UTF-8, but takes that with its mark too.
        let mark = if bytes.starts_with(MARK.as_bytes()) { MARK } else { "" };
        Ok((text::json::<Manifest>(path, &text)?, format!("{mark}{text}")))
    });
    let warn = |error: &Error| {
        journal.warn(Warning::of_error(error).with_help("the file is written anew, without the keys that were added"));
        // The warning is about this run only, and a skipped one would repeat it.
        journal.mark_volatile();
    };
    let (manifest, text) = parsed.inspect_err(warn).ok()?;
    (is_generated(&manifest) || manifest.get("name").is_none_or(|own| own == name)).then_some((text, manifest))
}

/// A key that is there keeps its place, and a new one goes last.
fn updated(mut manifest: Manifest, name: &str, version: &Version, libs: &[Lib]) -> Manifest {
    manifest.insert("name".into(), name.into());
    manifest.insert("version".into(), version.text.as_str().into());
    manifest.entry("description").or_insert("Declarations and bindings of .NET types, for Tsonic".into());
    manifest.insert("type".into(), "module".into());
    manifest.insert("generator".into(), GENERATOR.into());
    complete_files(manifest.entry("files").or_insert(Value::Null));

    // The compiler loads the bindings of the packages that are named here.
    let peers: BTreeSet<_> =
        libs.iter().map(|lib| lib.name.as_str()).chain([CORE]).filter(|&peer| peer != name).collect();
    let peers = peers.into_iter().map(|peer| (peer.into(), "*".into())).collect();
    let tag = Map::from_iter(version.tag.map(|tag| ("tag".into(), tag.into())));
    let earlier = manifest.get(RECORD).filter(|record| record["format"] == RECORD_FORMAT).cloned().unwrap_or_default();
    let mut record = Map::from_iter([("format".into(), RECORD_FORMAT.into())]);
    for (key, entries) in [("peerDependencies", peers), ("publishConfig", tag)] {
        share(&mut manifest, key, &entries, &earlier[key]);
        record.extend((!entries.is_empty()).then(|| (key.into(), entries.into())));
    }
    manifest.insert(RECORD.into(), record.into());
    manifest
}

/// Has `entries` take the place of the `earlier` ones in the map under `key`. One that the user added or changed stays.
fn share(manifest: &mut Manifest, key: &str, entries: &Manifest, earlier: &Value) {
    let mut map = manifest.get(key).and_then(Value::as_object).cloned().unwrap_or_default();
    let had_any = !map.is_empty();
    let is_ours = |name: &str, value: &Value| earlier.get(name) == Some(value);
    map.retain(|name, value| !is_ours(name, value) || entries.contains_key(name));
    for (name, value) in entries {
        if map.get(name).is_none_or(|own| is_ours(name, own)) {
            map.insert(name.clone(), value.clone());
        }
    }
    if !map.is_empty() {
        manifest.insert(key.into(), map.into());
    } else if had_any {
        manifest.shift_remove(key);
    }
}

/// Of two patterns the later wins. So the user's go after ours, but none that could take the ledger in goes last.
fn complete_files(files: &mut Value) {
    let mut patterns = files.as_array().cloned().unwrap_or_default();
    let lacking: Vec<_> = PUBLISHED.into_iter().map(Value::from).filter(|own| !patterns.contains(own)).collect();
    patterns.splice(..0, lacking);
    let exclusion = Value::from(format!("!{BOOKKEEPING}*"));
    let is_wide = |pattern: &Value| pattern.as_str().is_some_and(|own| !own.starts_with('!') && own.contains('*'));
    if patterns.iter().rfind(|pattern| **pattern == exclusion || is_wide(pattern)) != Some(&exclusion) {
        patterns.retain(|pattern| *pattern != exclusion);
        patterns.push(exclusion);
    }
    *files = patterns.into();
}

/// With the indentation and the line ends of the `earlier` text, as npm keeps them.
fn laid_out(manifest: &Manifest, earlier: &str) -> Result<Vec<u8>> {
    let indents = earlier.lines().map(|line| &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]);
    let indent = { indents }.find(|indent| (1..=LONGEST_INDENT).contains(&indent.len())).unwrap_or("  ");
    let mut out = Serializer::with_formatter(Vec::new(), PrettyFormatter::with_indent(indent.as_bytes()));
    manifest.serialize(&mut out).map_err(|cause| Error::new(ErrorKind::Invalid, format_args!("{FILE}: {cause}")))?;
    let text = String::from_utf8_lossy(&out.into_inner()).into_owned() + "\n";
    Ok(if earlier.contains("\r\n") { text.replace('\n', "\r\n") } else { text }.into_bytes())
}

fn is_generated(manifest: &Manifest) -> bool {
    manifest.get("generator").is_some_and(|generator| generator == GENERATOR)
}
