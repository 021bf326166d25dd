//! The file mappings of `src` and `references`, and the files that they match.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::de::{IgnoredAny, MapAccess};

use super::lenient::{Fields, Object, Text, list, value};
use super::paths;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{self, GlobOptions, Journal, or_current};
use crate::{Result, Warning};

/// The endings of what `src` can hold: docfx's, and those of the other inputs of dllmeta.
const ENDINGS: &str = "dll exe csproj vbproj sln slnx slnf cs vb fsproj winmd netmodule nupkg";

#[derive(Default)]
pub(super) struct Mapping {
    src: Text,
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
                // These matter in the mappings of `build` only.
                if !matches!(other, "dest" | "name" | "group" | "version" | "roottocpath" | "comment") {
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

/// Looks for the files that one `docfx.json` names.
pub(super) struct Search<'a> {
    pub(super) config: &'a Path,
    pub(super) journal: &'a Journal,
}

impl Search<'_> {
    pub(super) fn path(&self, written: &str) -> PathBuf {
        paths::joined(self.config.parent().unwrap_or(Path::new("")), written)
    }

    pub(super) fn warning(&self, message: impl std::fmt::Display) -> Warning {
        Warning::new(format_args!("{}: {message}", self.config.display()))
    }

    pub(super) fn warn_of_unknown(&self, keys: &[String]) {
        for key in keys {
            self.journal.warn(self.warning(format_args!("the option `{key}` is not supported, and is ignored")));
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

    fn expand(&self, mapping: &Mapping) -> Result<Vec<PathBuf>> {
        let Self { journal, .. } = self;
        self.warn_of_unknown(&mapping.unknown);
        let variable = |name: &str| std::env::var(name).ok();
        let folder = self.path(&paths::with_variables(&mapping.src.0, variable));
        if !journal.is_dir(&folder) {
            journal.warn(self.warning(format_args!("the folder {} does not exist", folder.display())));
            // A depfile lists the folder in which it would appear.
            let _ = folder.ancestors().find(|above| journal.is_dir(above)).map(|above| journal.list(above));
            return Ok(Vec::new());
        }

        let options = GlobOptions { only_caret_negates_class: true, ..mapping.options };
        let (idle, exclude): (Vec<_>, Vec<_>) = mapping.exclude.iter().partition(|pattern| pattern.0.starts_with("./"));
        for Text(pattern) in idle {
            let warning = self.warning(format_args!("as in docfx, the glob {pattern} excludes nothing"));
            journal.warn(warning.with_help("leave out the ./"));
        }
        let found = input::glob(journal, &folder, &mapping.files, &exclude, options)?;

        let names: HashSet<_> = found.iter().filter_map(|path| path.strip_prefix(&folder).ok()).collect();
        let is_literal =
            |name: &str| !name.contains(['*', '?', '[', '{']) && !name.starts_with('!') && !name.contains("../");
        for Text(name) in mapping.files.iter().filter(|name| is_literal(&name.0) && !names.contains(Path::new(&name.0)))
        {
            if input::glob(journal, &folder, &[name], &[""; 0], options)?.is_empty() {
                let warning =
                    self.warning(format_args!("there is no file {name} in {}", or_current(&folder).display()));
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
