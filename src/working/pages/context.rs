//! What a run works from, before anything is known of its pages.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::ids::Ids;
use crate::Result;
use crate::base::emit::Format;
use crate::base::input::{Journal, absolute, or_current};
use crate::base::output::{self, CaseTwins, Folder};
use crate::describing::comments::{CodeFolders, Library};
use crate::describing::names::{Dialect, Keywords, Language, Spelling, Style};
use crate::describing::source::{Builds, Declarations, Remotes};
use crate::reading::model::{Model, Type};
use crate::working::docset::rules::Rules;
use crate::working::docset::{Job, Options, OutputFormat};
use crate::working::open;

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

/// Loads the inputs of a job.
pub(crate) fn open(Job { inputs, options, .. }: &Job, journal: &Arc<Journal>) -> Result<(Model, Builds)> {
    let mut inputs = inputs.clone();
    if let Some(config) = &options.origin.file {
        journal.read(config)?;
        inputs.skips_native = true;
    }
    open::model(&inputs, journal)
}

/// Their comments, which take in the code that they name.
pub(crate) fn library<'a>((model, builds): &'a (Model, Builds), options: &Options) -> Library<'a> {
    let (base, config) = (options.code_source_base_path.clone(), options.config_folder().map(Path::to_owned));
    Library::new(model, builds).including_code(CodeFolders { base, config })
}

impl<'a> Context<'a> {
    pub(crate) fn new(model: &'a Model, library: &'a Library<'a>, options: &'a Options) -> Result<Self> {
        let rules = options.filter.as_deref().map(|file| Rules::read(file, model.journal())).transpose()?;
        // The first opens the core library, which every other thread would wait for.
        let (keywords, ()) = rayon::join(|| Keywords::of(model), || library.look_ahead());
        let keywords = Keywords { builtin: !options.use_clr_type_names, ..keywords };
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
