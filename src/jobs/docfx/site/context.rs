//! What a run works from, before anything is known of its pages.

use std::path::PathBuf;

use super::ids::Ids;
use crate::Result;
use crate::base::input::{absolute, or_current};
use crate::describing::comments::{Flavor, Library};
use crate::describing::names::{Keywords, Language, Style};
use crate::describing::source::{Declarations, Remotes};
use crate::jobs::docfx::config::rules::Rules;
use crate::jobs::docfx::{Dialect, Format, Options, OutputFormat};
use crate::reading::model::Model;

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

    pub(crate) fn flavor(&self) -> Flavor {
        if self.options.should_skip_markup { Flavor::Html } else { Flavor::Markdown }
    }

    pub(crate) fn extension(&self) -> &'static str {
        match (self.options.output_format, self.options.format) {
            (OutputFormat::Markdown, _) => ".md",
            (OutputFormat::Mref, Format::Json) => ".json",
            _ => ".yml",
        }
    }
}
