//! What a run works from, before anything is known of its pages.

use std::path::PathBuf;

use super::ids::Ids;
use crate::Result;
use crate::base::emit::Format;
use crate::base::input::{absolute, or_current};
use crate::describing::comments::Library;
use crate::describing::names::{Dialect, Keywords, Language, Style};
use crate::describing::source::{Declarations, Remotes};
use crate::reading::model::Model;
use crate::working::docset::rules::Rules;
use crate::working::docset::{Options, OutputFormat};

pub(crate) struct Context<'a> {
    pub(crate) model: &'a Model,
    pub(crate) library: &'a Library<'a>,
    pub(crate) options: &'a Options,
    pub(crate) rules: Rules,
    pub(crate) ids: Ids<'a>,
    pub(crate) declarations: &'a Declarations<'a>,
    pub(super) remotes: Remotes,
    /// The folder of the docfx.json, or else the current one.
    pub(super) base_folder: PathBuf,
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
            ids: Ids::new(options),
            declarations: &library.declarations,
            remotes: Remotes::default(),
            base_folder: absolute(or_current(options.config_folder().unwrap_or(".".as_ref()))),
            keywords,
        })
    }

    pub(crate) fn declaration_style(&self, language: Language) -> Style {
        Style::new(language, self.keywords)
    }

    pub(crate) fn name_style(&self, language: Language) -> Style {
        match self.options.dialect {
            Dialect::Docfx => self.declaration_style(language),
            Dialect::Spec => {
                Style { is_published: true, shows_nullability: false, ..Style::new(language, Keywords::NONE) }
            }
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
