//! What a run works from, before anything is known of its pages.

use std::path::PathBuf;

use super::ids::Ids;
use crate::Result;
use crate::base::emit::Format;
use crate::base::input::{absolute, or_current};
use crate::describing::comments::Library;
use crate::describing::names::{Dialect, Keywords, Language, Spelling, Style};
use crate::describing::source::{Builds, Declarations, Remotes};
use crate::reading::model::{Model, Type};
use crate::working::docset::rules::Rules;
use crate::working::docset::{Options, OutputFormat};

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
    keywords: Keywords,
}

impl<'a> Context<'a> {
    pub(crate) fn new(model: &'a Model, library: &'a Library<'a>, options: &'a Options) -> Result<Self> {
        let rules = options.filter.as_deref().map(|file| Rules::read(file, model.journal())).transpose()?;
        let keywords = Keywords { builtin: !options.use_clr_type_names, ..Keywords::of(model) };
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
            keywords,
        })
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

    pub(crate) fn extension(&self) -> &'static str {
        match (self.options.output_format, self.options.format) {
            (OutputFormat::Markdown, _) => ".md",
            (OutputFormat::Mref, Format::Json) => ".json",
            _ => ".yml",
        }
    }
}
