//! The file mappings of a `docfx.json`, and the files that they match.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::de::{IgnoredAny, MapAccess};

use super::lenient::{Fields, Object, Text, list, value};
use super::paths;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{self, Glob, GlobOptions, Journal, or_current};
use crate::{Place, Result, Warning};

/// The endings of what `src` can hold: docfx's, and those of the other inputs of dllmeta.
const ENDINGS: &str = "dll exe csproj vbproj sln slnx slnf cs vb fsproj winmd netmodule nupkg";

#[derive(Default)]
pub(super) struct Mapping {
    src: Text,
    /// This and the group matter in the mappings of `build` only.
    pub(super) dest: Text,
    pub(super) group: Text,
    files: Vec<Text>,
    exclude: Vec<Text>,
    options: GlobOptions,
    unknown: Vec<String>,
}

impl Fields for Mapping {
    const EXPECTED: &str = "a pattern, or an object with `files`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key.to_ascii_lowercase() {
            "src" | "cwd" => self.src = value(map)?,
            "dest" => self.dest = value(map)?,
            "group" | "version" => self.group = value(map)?,
            "files" => self.files = list(map)?,
            "exclude" => self.exclude = list(map)?,
            "case" => self.options.case_sensitive = value(map)?,
            "dot" => self.options.hidden = value(map)?,
            "nonegate" => self.options.no_negation = value(map)?,
            "noexpand" => self.options.no_braces = value(map)?,
            "noescape" => self.options.no_escapes = value(map)?,
            "noglobstar" => self.options.no_double_star = value(map)?,
            other => {
                map.next_value::<IgnoredAny>()?;
                if !matches!(other, "name" | "roottocpath" | "comment") {
                    self.unknown.push(key);
                }
            }
        }
        Ok(())
    }

    fn abbreviated(pattern: Text) -> Option<Self> {
        Some(Self { files: vec![pattern], ..Self::default() })
    }
}

impl Mapping {
    fn glob_options(&self) -> GlobOptions {
        GlobOptions { only_caret_negates_class: true, ..self.options }
    }

    /// Whether it would match a file with this path from its folder.
    pub(super) fn takes(&self, name: &str) -> bool {
        let matches =
            |Text(pattern): &Text| Glob::new(pattern, self.glob_options()).is_ok_and(|glob| glob.matches(name));
        self.files.iter().any(matches) && !self.exclude.iter().any(matches)
    }
}

/// The line of a JSON file on which a key or a string first stands.
fn place_in_json(path: &Path, text: &str, word: &str) -> Option<Place> {
    let quoted = format!("\"{}\"", word.to_ascii_lowercase());
    let has_word = |line: &str| !line.trim_start().starts_with("//") && line.to_ascii_lowercase().contains(&quoted);
    Some(Place::line(path, text.lines().position(has_word)? + 1))
}

/// Looks for the files that one `docfx.json` names.
pub(super) struct Search<'a> {
    pub(super) config: &'a Path,
    pub(super) text: &'a str,
    pub(super) journal: &'a Journal,
}

impl Search<'_> {
    pub(super) fn path(&self, written: &str) -> PathBuf {
        paths::joined(self.config.parent().unwrap_or(Path::new("")), written)
    }

    pub(super) fn warning(&self, message: impl std::fmt::Display) -> Warning {
        Warning::new(format_args!("{}: {message}", self.config.display()))
    }

    /// At the line that has this key or string.
    pub(super) fn warning_at(&self, word: &str, message: impl std::fmt::Display) -> Warning {
        match place_in_json(self.config, self.text, word) {
            Some(place) => Warning::new(message).at(place),
            None => self.warning(message),
        }
    }

    pub(super) fn warn_of_unknown(&self, keys: &[String]) {
        for key in keys {
            self.journal
                .warn(self.warning_at(key, format_args!("the option `{key}` is not supported, and is ignored")));
        }
    }

    /// The files that can be documented. A glob such as `Zoo.*` matches others too.
    pub(super) fn inputs(&self, mappings: &[Object<Mapping>]) -> Result<Vec<PathBuf>> {
        let is_input = |path: &PathBuf| {
            path.extension().is_some_and(|own| ENDINGS.split(' ').any(|ending| own.eq_ignore_ascii_case(ending)))
        };
        let (inputs, others): (Vec<_>, Vec<_>) = self.files(mappings)?.into_iter().partition(is_input);
        if !others.is_empty() {
            let (config, count) = (self.config.display(), counted(others.len(), "file", "files"));
            let names = some_of(others.iter().map(|path| path.display()));
            let message = format_args!("{config}: skipped {count} with no assembly, project or source code: {names}");
            self.journal.warn(Warning::note(message));
        }
        Ok(inputs)
    }

    /// In the order of the mappings, and none twice.
    pub(super) fn files(&self, mappings: &[Object<Mapping>]) -> Result<Vec<PathBuf>> {
        let (mut files, mut seen) = (Vec::new(), HashSet::new());
        for Object(mapping) in mappings {
            files.extend(self.expand(mapping)?.into_iter().filter(|path| seen.insert(path.clone())));
        }
        Ok(files)
    }

    pub(super) fn folder_of(&self, mapping: &Mapping) -> PathBuf {
        let variable = |name: &str| self.journal.variable(name)?.into_string().ok();
        self.path(&paths::with_variables(&mapping.src.0, variable))
    }

    fn expand(&self, mapping: &Mapping) -> Result<Vec<PathBuf>> {
        self.expand_but(mapping, |_| false)
    }

    /// Nothing is said of a missing file or folder that `is_expected` to be missing.
    pub(super) fn expand_but(&self, mapping: &Mapping, is_expected: impl Fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
        let Self { journal, .. } = self;
        self.warn_of_unknown(&mapping.unknown);
        let folder = self.folder_of(mapping);
        if !journal.is_dir(&folder) {
            if !is_expected(&folder) {
                journal.warn(
                    self.warning_at(&mapping.src.0, format_args!("the folder {} does not exist", folder.display())),
                );
            }
            // A depfile lists the folder in which it would appear.
            let _ = folder.ancestors().find(|above| journal.is_dir(above)).map(|above| journal.list(above));
            return Ok(Vec::new());
        }

        let options = mapping.glob_options();
        let (idle, exclude): (Vec<_>, Vec<_>) = mapping.exclude.iter().partition(|pattern| pattern.0.starts_with("./"));
        for Text(pattern) in idle {
            let warning = self.warning_at(pattern, format_args!("as in docfx, the glob {pattern} excludes nothing"));
            journal.warn(warning.with_help("leave out the ./"));
        }
        let found = input::glob(journal, &folder, &mapping.files, &exclude, options)?;

        let names: HashSet<_> = found.iter().filter_map(|path| path.strip_prefix(&folder).ok()).collect();
        let is_literal =
            |name: &str| !name.contains(['*', '?', '[', '{']) && !name.starts_with('!') && !name.contains("../");
        for Text(name) in mapping.files.iter().filter(|name| is_literal(&name.0) && !names.contains(Path::new(&name.0)))
        {
            if !is_expected(&folder.join(name)) && input::glob(journal, &folder, &[name], &[""; 0], options)?.is_empty()
            {
                let warning =
                    self.warning_at(name, format_args!("there is no file {name} in {}", or_current(&folder).display()));
                let is_escaped = name.contains('\\');
                journal.warn(if is_escaped {
                    warning.with_help("write / between the parts of a glob")
                } else {
                    warning
                });
            }
        }
        Ok(found)
    }
}
