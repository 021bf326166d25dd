//! What the `metadata` section says, as it is written. Keys are in any letter case, and null stands for the default.

use serde::de::{self, IgnoredAny, MapAccess};
use serde_json::{Map, Value};

use super::files::Mapping;
use super::lenient::{Fields, Object, Text, if_meant, list, one_of, value};
use super::options::{CategoryLayout, EnumOrder, MemberLayout, NamespaceLayout, Options, OutputFormat};
use crate::Inputs;

#[derive(Default)]
pub(super) struct Config {
    pub(super) metadata: Vec<Object<Entry>>,
}

impl Fields for Config {
    const EXPECTED: &str = "an object with `metadata`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        if key.eq_ignore_ascii_case("metadata") {
            self.metadata = list(map)?;
        } else {
            map.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct Entry {
    pub(super) src: Vec<Object<Mapping>>,
    pub(super) references: Vec<Object<Mapping>>,
    pub(super) output: Text,
    pub(super) dest: Text,
    pub(super) filter: Text,
    pub(super) code_source_base_path: Option<Text>,
    /// All but the paths.
    pub(super) inputs: Inputs,
    pub(super) options: Options,
    /// The keys that look as if they were meant to have an effect, and have none.
    pub(super) unknown: Vec<String>,
}

impl Fields for Entry {
    const EXPECTED: &str = "an object with `src`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        let Self { inputs, options, .. } = self;
        match &*key.to_ascii_lowercase() {
            "src" => self.src = list(map)?,
            "references" => self.references = list(map)?,
            "output" => self.output = value(map)?,
            "dest" => self.dest = value(map)?,
            "filter" => self.filter = value(map)?,
            "codesourcebasepath" => self.code_source_base_path = value(map)?,
            "includeprivatemembers" => inputs.private = value(map)?,
            "properties" => inputs.build.properties = properties(value(map)?).map_err(de::Error::custom)?,
            "norestore" => inputs.build.no_restore = value(map)?,
            "allowcompilationerrors" => inputs.build.allow_compilation_errors = value(map)?,
            "disabledefaultfilter" => options.disable_default_filter = value(map)?,
            "disablegitfeatures" => options.disable_git_features = value(map)?,
            "includeexplicitinterfaceimplementations" => {
                options.include_explicit_interface_implementations = value(map)?;
            }
            "globalnamespaceid" => options.global_namespace_id = map.next_value::<Option<Text>>()?.map(|id| id.0),
            "useclrtypenames" => options.use_clr_type_names = value(map)?,
            "shouldskipmarkup" => options.should_skip_markup = value(map)?,
            "namespacelayout" => options.namespace_layout = choice(map, NAMESPACE_LAYOUTS)?,
            "memberlayout" => options.member_layout = choice(map, MEMBER_LAYOUTS)?,
            "enumsortorder" => options.enum_sort_order = choice(map, ENUM_ORDERS)?,
            "outputformat" => options.output_format = choice(map, OUTPUT_FORMATS)?,
            "categorylayout" => options.category_layout = choice(map, CATEGORY_LAYOUTS)?,
            "force" => _ = map.next_value::<IgnoredAny>()?,
            _ => self.unknown.extend(if_meant(key, map)?),
        }
        Ok(())
    }
}

fn properties(written: Map<String, Value>) -> Result<Vec<(String, String)>, String> {
    let as_text = |(name, value): (String, Value)| match value {
        Value::String(text) => Ok((name, Text::try_from(text)?.0)),
        Value::Null => Ok((name, String::new())),
        Value::Bool(_) | Value::Number(_) => Ok((name, value.to_string())),
        _ => Err(format!("the property `{name}` has to be a string")),
    };
    written.into_iter().map(as_text).collect()
}

const NAMESPACE_LAYOUTS: &[(&str, NamespaceLayout)] =
    &[("flattened", NamespaceLayout::Flattened), ("nested", NamespaceLayout::Nested)];
const MEMBER_LAYOUTS: &[(&str, MemberLayout)] =
    &[("samePage", MemberLayout::SamePage), ("separatePages", MemberLayout::SeparatePages)];
const ENUM_ORDERS: &[(&str, EnumOrder)] =
    &[("alphabetic", EnumOrder::Alphabetic), ("declaringOrder", EnumOrder::DeclaringOrder)];
const OUTPUT_FORMATS: &[(&str, OutputFormat)] =
    &[("mref", OutputFormat::Mref), ("markdown", OutputFormat::Markdown), ("apiPage", OutputFormat::ApiPage)];
const CATEGORY_LAYOUTS: &[(&str, CategoryLayout)] =
    &[("flattened", CategoryLayout::Flattened), ("nested", CategoryLayout::Nested), ("none", CategoryLayout::None)];

/// A member of one of docfx's enums, by its name or by its number, which is its place among `choices`.
fn choice<'de, A: MapAccess<'de>, T: Copy + Default>(map: &mut A, choices: &[(&str, T)]) -> Result<T, A::Error> {
    let word = match map.next_value()? {
        Value::Null => return Ok(T::default()),
        Value::String(word) => word,
        other => other.to_string(),
    };
    let numbered = word.parse().ok().and_then(|number: usize| choices.get(number));
    numbered.map_or_else(|| one_of(&word, choices).map_err(de::Error::custom), |&(_, choice)| Ok(choice))
}
