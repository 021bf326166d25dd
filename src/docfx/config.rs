//! The `metadata` section of a `docfx.json`.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::{EnumOrder, MemberLayout, NamespaceLayout, Options};
use crate::input::{self, GlobOptions, Journal, text};
use crate::{Error, ErrorKind, Inputs, Result, Warning};

/// What one entry of the `metadata` section asks for.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Job {
    /// The files that `src` and `references` match.
    pub inputs: Inputs,
    /// The entry's options.
    pub options: Options,
    /// The folder that `output` and `dest` name.
    pub output: PathBuf,
}

/// The `docfx.json` that some options come from, and what there is to say about it.
#[derive(Debug, Clone, Default)]
pub(super) struct Origin {
    file: Option<PathBuf>,
    warnings: Vec<Warning>,
}

impl Origin {
    /// Makes the file count as read by the run, so that a depfile lists it.
    pub(super) fn record(&self, journal: &Journal) -> Result<()> {
        self.warnings.iter().for_each(|warning| journal.warn(warning.clone()));
        self.file.iter().try_for_each(|file| journal.read(file).map(drop))
    }
}

/// Reads the `metadata` section of a `docfx.json`, and expands its globs. Entries with one output folder become one job.
pub fn read_config(path: impl AsRef<Path>) -> Result<Vec<Job>> {
    let (path, journal) = (path.as_ref(), Journal::default());
    let config: Config = text::lenient_json(path, &text::decode(path, &journal.read(path)?)?)?;
    let mut jobs = Vec::<Job>::new();
    for entry in config.metadata.0 {
        let job = entry.job(path, &journal)?;
        match jobs.iter_mut().find(|earlier| earlier.output == job.output) {
            Some(earlier) => earlier.absorb(job, path),
            None => jobs.push(job),
        }
    }
    if jobs.is_empty() { Err(Error::file(ErrorKind::Usage, path, "has no `metadata` section")) } else { Ok(jobs) }
}

impl Job {
    /// docfx would let the later entry overwrite the earlier one's table of contents.
    fn absorb(&mut self, later: Self, config: &Path) {
        self.inputs.paths.extend(later.inputs.paths);
        self.inputs.references.extend(later.inputs.references);
        let (config, output) = (config.display(), self.output.display());
        let warning =
            format!("{config}: several entries write to {output}, so they are one run with the first one's options");
        self.options.origin.warnings.push(Warning::new(warning));
    }
}

#[derive(Deserialize)]
struct Config {
    #[serde(default, alias = "Metadata")]
    metadata: OneOrMany<Entry>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object with `src`")]
struct Entry {
    src: OneOrMany<Files>,
    references: OneOrMany<Files>,
    dest: Option<String>,
    output: Option<String>,
    filter: Option<String>,
    disable_default_filter: bool,
    include_private_members: bool,
    include_explicit_interface_implementations: bool,
    global_namespace_id: Option<String>,
    #[serde(deserialize_with = "namespace_layout")]
    namespace_layout: NamespaceLayout,
    #[serde(deserialize_with = "member_layout")]
    member_layout: MemberLayout,
    #[serde(deserialize_with = "enum_order")]
    enum_sort_order: EnumOrder,
    use_clr_type_names: bool,
    should_skip_markup: bool,
    #[serde(flatten)]
    others: BTreeMap<String, Value>,
}

impl Entry {
    fn job(self, config: &Path, journal: &Journal) -> Result<Job> {
        let base = config.parent().unwrap_or(Path::new(""));
        let mut inputs = Inputs::new(expand(&self.src, base, journal)?);
        refuse_source_code(config, &self.src, &inputs.paths)?;
        if inputs.paths.is_empty() {
            let error = Error::file(ErrorKind::Usage, config, "has a `src` that matches no file");
            return Err(error.with_help("build the project first; patterns are relative to the folder of this file"));
        }
        inputs.references = expand(&self.references, base, journal)?;
        inputs.private = self.include_private_members;

        let ignored = self.others.iter().filter(|(key, value)| would_change_output(key, value));
        let warn = |(key, _)| {
            Warning::new(format_args!("{}: the option `{key}` is not supported, and is ignored", config.display()))
        };
        let options = Options {
            filter: self.filter.map(|filter| base.join(portable(&filter))),
            disable_default_filter: self.disable_default_filter,
            include_explicit_interface_implementations: self.include_explicit_interface_implementations,
            global_namespace_id: self.global_namespace_id,
            namespace_layout: self.namespace_layout,
            member_layout: self.member_layout,
            enum_sort_order: self.enum_sort_order,
            use_clr_type_names: self.use_clr_type_names,
            should_skip_markup: self.should_skip_markup,
            origin: Origin { file: Some(config.to_owned()), warnings: ignored.map(warn).collect() },
            ..Options::default()
        };
        let folders = [self.output, self.dest].into_iter().flatten();
        let output = folders.fold(base.to_owned(), |path, folder| path.join(portable(&folder)));
        Ok(Job { inputs, options, output: if output.as_os_str().is_empty() { ".".into() } else { output } })
    }
}

/// Options about compiling projects, and those at their defaults, make no difference for assemblies.
fn would_change_output(key: &str, value: &Value) -> bool {
    match key {
        "properties" | "noRestore" | "allowCompilationErrors" | "categoryLayout" | "comment" | "force" => false,
        "outputFormat" => !value.as_str().is_some_and(|format| format.eq_ignore_ascii_case("mref")),
        _ => !matches!(value, Value::Null | Value::Bool(false)) && !key.starts_with(['$', '/', '_']),
    }
}

fn refuse_source_code(config: &Path, patterns: &OneOrMany<Files>, matched: &[PathBuf]) -> Result<()> {
    const NEEDS_A_COMPILER: [&str; 8] = ["csproj", "vbproj", "fsproj", "sln", "slnx", "slnf", "cs", "vb"];
    let patterns = patterns.0.iter().flat_map(|files| &files.files.0).map(Path::new);
    let is_code =
        |path: &&Path| path.extension().is_some_and(|own| NEEDS_A_COMPILER.iter().any(|e| own.eq_ignore_ascii_case(e)));
    match patterns.chain(matched.iter().map(PathBuf::as_path)).find(is_code) {
        Some(code) => Err(Error::file(
            ErrorKind::Invalid,
            config,
            format_args!("has {} in `src`, which needs a compiler: name the built DLL instead", code.display()),
        )),
        None => Ok(()),
    }
}

/// A file written on Windows may have backslashes.
fn portable(path: &str) -> String {
    path.replace('\\', "/")
}

fn expand(mappings: &OneOrMany<Files>, base: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for mapping in &mappings.0 {
        let folder = mapping.src.as_deref().map_or_else(|| base.to_owned(), |src| base.join(portable(src)));
        let options = GlobOptions { case_sensitive: mapping.case, hidden: mapping.dot };
        paths.extend(input::glob(journal, &folder, &mapping.files.0, &mapping.exclude.0, options)?);
    }
    Ok(paths)
}

/// A file mapping. A string stands for `{"files": [string]}`.
#[derive(Default, Deserialize)]
#[serde(default, remote = "Self")]
struct Files {
    files: OneOrMany<String>,
    exclude: OneOrMany<String>,
    #[serde(alias = "cwd")]
    src: Option<String>,
    case: bool,
    dot: bool,
}

impl<'de> Deserialize<'de> for Files {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct PatternOrMapping;

        impl<'de> Visitor<'de> for PatternOrMapping {
            type Value = Files;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a pattern, or an object with `files`")
            }

            fn visit_str<E: de::Error>(self, pattern: &str) -> Result<Files, E> {
                Ok(Files { files: OneOrMany(vec![pattern.to_owned()]), ..Files::default() })
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Files, A::Error> {
                Files::deserialize(MapAccessDeserializer::new(map))
            }
        }
        deserializer.deserialize_any(PatternOrMapping)
    }
}

/// docfx takes one value wherever it takes a list. An untagged enum would lose the position of a mistake.
struct OneOrMany<T>(Vec<T>);

impl<T> Default for OneOrMany<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for OneOrMany<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Items<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
            type Value = Vec<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a list")
            }

            fn visit_unit<E: de::Error>(self) -> Result<Vec<T>, E> {
                Ok(Vec::new())
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<T>, E> {
                Ok(vec![T::deserialize(StrDeserializer::new(text))?])
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Vec<T>, A::Error> {
                Ok(vec![T::deserialize(MapAccessDeserializer::new(map))?])
            }

            fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Vec<T>, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(items))
            }
        }
        deserializer.deserialize_any(Items(PhantomData)).map(Self)
    }
}

fn namespace_layout<'de, D: Deserializer<'de>>(word: D) -> Result<NamespaceLayout, D::Error> {
    one_of(word, &[("flattened", NamespaceLayout::Flattened), ("nested", NamespaceLayout::Nested)])
}

fn member_layout<'de, D: Deserializer<'de>>(word: D) -> Result<MemberLayout, D::Error> {
    one_of(word, &[("samePage", MemberLayout::SamePage), ("separatePages", MemberLayout::SeparatePages)])
}

fn enum_order<'de, D: Deserializer<'de>>(word: D) -> Result<EnumOrder, D::Error> {
    one_of(word, &[("alphabetic", EnumOrder::Alphabetic), ("declaringOrder", EnumOrder::DeclaringOrder)])
}

/// docfx reads such a word in any letter case.
pub(super) fn one_of<'de, D: Deserializer<'de>, T: Copy>(word: D, choices: &[(&str, T)]) -> Result<T, D::Error> {
    let word = String::deserialize(word)?;
    choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word.trim())).map(|&(_, choice)| choice).ok_or_else(
        || {
            let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
            de::Error::custom(format_args!("`{word}` is not one of {}", names.join(", ")))
        },
    )
}
