//! What the `build` section says, as it is written.

use serde::de::{IgnoredAny, MapAccess};
use serde_json::{Map, Value};

use crate::working::docset::entry::Entry;
use crate::working::docset::files::Mapping;
use crate::working::docset::lenient::{Fields, Object, Text, if_meant, list, value};

#[derive(Default)]
pub(super) struct Config {
    pub(super) metadata: Vec<Object<Entry>>,
    pub(super) build: Option<Object<Section>>,
    pub(super) wants_pdf: bool,
    pub(super) unknown: Vec<String>,
}

impl Fields for Config {
    const EXPECTED: &str = "an object with `build`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key.to_ascii_lowercase() {
            "metadata" => self.metadata = list(map)?,
            "build" => self.build = value(map)?,
            "pdf" => self.wants_pdf = if_meant(key, map)?.is_some(),
            // It sets the levels of docfx's own messages.
            "rules" => _ = map.next_value::<IgnoredAny>()?,
            _ => self.unknown.extend(if_meant(key, map)?),
        }
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct Section {
    pub(super) content: Vec<Object<Mapping>>,
    pub(super) resource: Vec<Object<Mapping>>,
    pub(super) overwrite: Vec<Object<Mapping>>,
    pub(super) xref: Vec<Text>,
    pub(super) output: Text,
    pub(super) dest: Text,
    pub(super) global_metadata: Map<String, Value>,
    pub(super) global_metadata_files: Vec<Text>,
    pub(super) file_metadata: Map<String, Value>,
    pub(super) file_metadata_files: Vec<Text>,
    /// With the themes, which docfx lays over them.
    pub(super) templates: Vec<Text>,
    pub(super) post_processors: Vec<Text>,
    pub(super) markdown: Map<String, Value>,
    pub(super) groups: Map<String, Value>,
    pub(super) sitemap: Map<String, Value>,
    pub(super) disable_git_features: bool,
    pub(super) unknown: Vec<String>,
}

/// These tune how docfx works, or once did, and change nothing on the site.
const IDLE: &str = "changesfile cleanupcachehistory debug debugoutput dryrun exportrawmodel exportviewmodel force \
    forcepostprocess intermediatefolder keepfilelink lrusize markdownenginename maxparallelism nolangkeyword \
    rawmodeloutputfolder viewmodeloutputfolder xrefservice";

impl Fields for Section {
    const EXPECTED: &str = "an object with `content`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key.to_ascii_lowercase() {
            "content" => self.content = list(map)?,
            "resource" => self.resource = list(map)?,
            "overwrite" => self.overwrite = list(map)?,
            "xref" => self.xref = list(map)?,
            "output" => self.output = value(map)?,
            "dest" => self.dest = value(map)?,
            "globalmetadata" => self.global_metadata = value(map)?,
            "globalmetadatafiles" => self.global_metadata_files = list(map)?,
            "filemetadata" => self.file_metadata = value(map)?,
            "filemetadatafiles" => self.file_metadata_files = list(map)?,
            "template" => _ = self.templates.splice(..0, list(map)?),
            "theme" => self.templates.extend(list(map)?),
            "postprocessors" => self.post_processors = list(map)?,
            "markdownengineproperties" => self.markdown = value(map)?,
            "groups" | "versions" => self.groups = value(map)?,
            "sitemap" => self.sitemap = value(map)?,
            "disablegitfeatures" => self.disable_git_features = value(map)?,
            other if IDLE.split(' ').any(|idle| idle == other) => _ = map.next_value::<IgnoredAny>()?,
            _ => self.unknown.extend(if_meant(key, map)?),
        }
        Ok(())
    }
}
