//! What a run works from, before anything is known of its pages.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::ids::Ids;
use crate::base::emit::Format;
use crate::base::input::{Journal, absolute, or_current};
use crate::base::output::{self, CaseTwins, Folder};
use crate::describing::comments::{CodeFolders, Library};
use crate::describing::names::{Dialect, Keywords, Language, Spelling, Style};
use crate::describing::source::{Builds, Declarations, Remotes};
use crate::reading::model::{Model, Type};
use crate::working::docset::rules::Rules;
use crate::working::docset::{Job, Options, OutputFormat};
use crate::working::editions::{Edition, Editions};
use crate::working::history::History;
use crate::{Inputs, Result};

/// That of one edition.
pub(crate) struct Context<'a> {
    pub(crate) model: &'a Model,
    pub(crate) library: &'a Library<'a>,
    pub(crate) options: &'a Options,
    pub(crate) rules: Rules,
    pub(crate) ids: Ids<'a>,
    pub(crate) declarations: &'a Declarations<'a>,
    pub(crate) builds: &'a Builds,
    pub(crate) remotes: Remotes,
    /// The folder of the docfx.json, or else the current one.
    pub(crate) base_folder: PathBuf,
    /// How the name of each page's file ends.
    pub(crate) extension: &'static str,
    keywords: Keywords,
}

/// The inputs of a job, for each framework that it asks for.
pub(crate) struct Loaded {
    pub(crate) editions: Editions,
    /// Empty unless the job adds it.
    pub(crate) history: History,
}

impl Loaded {
    pub(crate) fn of_job(Job { inputs, options, .. }: &Job, journal: &Arc<Journal>) -> Result<Self> {
        let mut inputs = inputs.clone();
        if let Some(config) = &options.origin.file {
            journal.read(config)?;
            inputs.skips_native = true;
        }
        Self::of_inputs(&inputs, journal)
    }

    pub(super) fn of_inputs(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Self> {
        Ok(Self { editions: Editions::open(inputs, journal)?, history: History::default() })
    }

    /// The comments of each edition, which take in the code that they name. If all editions agree, the newest stands for them.
    pub(crate) fn libraries(&self, options: &Options) -> Vec<Library<'_>> {
        let shown = if self.editions.agree() { &self.editions.all()[..1] } else { self.editions.all() };
        let all = shown.par_iter().map(|Edition { opened, .. }| {
            let (base, config) = (options.code_source_base_path.clone(), options.config_folder().map(Path::to_owned));
            Library::new(&opened.model, &opened.builds).including_code(CodeFolders { base, config })
        });
        all.collect()
    }
}

impl<'a> Context<'a> {
    /// One for each of the libraries. All spell types as the newest does, so that one page has one word for `nint`.
    pub(crate) fn all(libraries: &'a [Library<'a>], options: &'a Options) -> Result<Vec<Self>> {
        // The first opens the core library, which every other thread would wait for.
        let (keywords, ()) =
            rayon::join(|| Keywords::of(libraries[0].model), || libraries.par_iter().for_each(Library::look_ahead));
        let keywords = Keywords { builtin: !options.use_clr_type_names, ..keywords };
        libraries.iter().map(|library| Self::new(library, options, keywords)).collect()
    }

    fn new(library: &'a Library<'a>, options: &'a Options, keywords: Keywords) -> Result<Self> {
        let model = library.model;
        let rules = options.filter.as_deref().map(|file| Rules::read(file, model.journal())).transpose()?;
        Ok(Self {
            model,
            library,
            options,
            rules: rules.unwrap_or_default(),
            ids: Ids::new(options, library.declarations.builds),
            declarations: &library.declarations,
            builds: library.declarations.builds,
            remotes: Remotes::default(),
            base_folder: absolute(or_current(options.config_folder().unwrap_or(".".as_ref()))),
            extension: match (options.output_format, options.format) {
                (OutputFormat::Markdown, _) => ".md",
                (OutputFormat::Mref, Format::Json) => ".json",
                _ => ".yml",
            },
            keywords,
        })
    }

    /// A safe name for the file of each of these stems. None is `taken`.
    pub(super) fn file_names(&self, stems: &[impl AsRef<str>], taken: &[&str], folder: Option<&Folder>) -> Vec<String> {
        match folder {
            Some(folder) => folder.safe_names(stems, self.extension, taken, CaseTwins::KeptIfPossible),
            None => output::safe_names(stems, self.extension, taken, false),
        }
    }

    /// Exact C#, with the keywords that the options ask for.
    pub(crate) fn exact_style(&self) -> Style {
        Style::new(Language::CSharp, self.keywords)
    }

    /// How docfx declares `ty` and its members. That depends on whether it would have read their source.
    pub(crate) fn docfx_style(&self, language: Language, ty: Type) -> Style {
        let spelling = if self.builds.has_source_of(ty) { Spelling::DocfxFromSource } else { Spelling::DocfxFromDll };
        Style { spelling, ..Style::new(language, self.keywords) }
    }

    /// How docfx's metadata and xref maps name a type, or a member of `owner`.
    pub(crate) fn name_style(&self, language: Language, owner: Option<Type>) -> Style {
        let style =
            owner.map_or_else(|| Style::new(language, self.keywords), |owner| self.docfx_style(language, owner));
        match self.options.dialect {
            Dialect::Docfx => style,
            Dialect::Spec => Style { is_published: true, shows_nullability: false, keywords: Keywords::NONE, ..style },
        }
    }
}
