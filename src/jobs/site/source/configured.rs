//! The site that a `docfx.json` describes, and what of it is not carried over.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::Value;

use super::metadata::Metadata;
use super::{ArticleFile, MARKDOWN, Mapped, Source, is_named, template};
use crate::base::diagnostics::some_of;
use crate::base::input::{Journal, absolute, has_ending, text};
use crate::jobs::site::{Options, api, markdown};
use crate::working::docset::build::{Build, field};
use crate::working::docset::{Job, OutputFormat};
use crate::working::maps::kind::mime;
use crate::{Inputs, Result, Warning};

pub(super) fn read(config: &Path, options: &Options, output: Option<&Path>, journal: &Journal) -> Result<Source> {
    let mut build = Build::read(config, output, journal)?;
    warn_of_losses(&build, journal);
    let part = |(mut job, folder): (Job, String)| {
        lay_over(&mut job.inputs, &options.inputs);
        job.options.disable_git_features |= options.api.disable_git_features;
        api::Part { job, folder }
    };
    let mut source = Source {
        root: config.parent().unwrap_or("".as_ref()).to_owned(),
        parts: std::mem::take(&mut build.api).into_iter().map(part).collect(),
        resources: std::mem::take(&mut build.resources),
        metadata: Metadata::new(build.global_metadata.clone(), &build.file_metadata)?,
        markdown: markdown_properties(&build, journal),
        uses_git: !build.disable_git_features,
        ..Source::default()
    };
    template::add_all(&mut source, &build, journal)?;
    sort_content(&mut source, std::mem::take(&mut build.content), journal)?;
    if source.articles.is_empty() && source.parts.is_empty() {
        journal.warn(build.warning_at("content", "`content` matches no article, and there is no API"));
    }
    Ok(Source { overwrites: build.overwrites, maps: build.maps, sitemap: build.sitemap, ..source })
}

/// What the caller says of the inputs wins over an entry of `metadata`, or adds to it.
fn lay_over(own: &mut Inputs, given: &Inputs) {
    let entry = std::mem::replace(own, given.clone());
    (own.paths, own.skips_native) = (entry.paths, true);
    own.references.extend(entry.references);
    own.private |= entry.private;
    own.build.properties.splice(..0, entry.build.properties);
    own.build.no_restore |= entry.build.no_restore;
    own.build.allow_compilation_errors |= entry.build.allow_compilation_errors;
}

fn warn_of_losses(build: &Build, journal: &Journal) {
    let is_set =
        |key| build.global_metadata.get(key).is_some_and(|value| !value.is_null() && value != false && value != "");
    if build.wants_pdf || is_set("pdf") {
        journal.warn(build.warning_at("pdf", "no PDF is made").with_help("every page has a print style"));
    }
    if is_set("_googleAnalyticsTagId") {
        let warning = build.warning_at("_googleAnalyticsTagId", "pages get no script for analytics");
        journal.warn(warning.with_help("a script in `_appFooter` is on every page"));
    }
    let is_built_in = |name: &&String| matches!(name.as_str(), "ExtractSearchIndex" | "SitemapGenerator" | "");
    for name in build.post_processors.iter().filter(|name| !is_built_in(name)) {
        journal.warn(build.warning_at(name, format_args!("the plug-in {name} is not run, so pages lack what it adds")));
    }
}

fn markdown_properties(build: &Build, journal: &Journal) -> markdown::Properties {
    let mut properties = markdown::Properties::default();
    for extension in field(&build.markdown, "markdigExtensions").and_then(Value::as_array).into_iter().flatten() {
        // One with options is an object with its name as the key.
        let Some(name) = extension.as_str().or_else(|| Some(extension.as_object()?.keys().next()?)) else { continue };
        if !markdown::supports(&name.to_lowercase()) {
            journal.warn(
                build.warning_at(name, format_args!("the extension {name} is not supported, so its syntax stays text")),
            );
        }
        properties.extensions.push(name.to_lowercase());
    }
    let alerts = field(&build.markdown, "alerts").and_then(Value::as_object).into_iter().flatten();
    properties
        .alerts
        .extend(alerts.filter_map(|(kind, classes)| Some((kind.to_uppercase(), classes.as_str()?.to_owned()))));
    properties
}

/// Tells articles from tables of contents, from what `docfx metadata` left behind, and from what gets no page.
fn sort_content(source: &mut Source, content: Vec<Mapped>, journal: &Journal) -> Result<()> {
    let generated: BTreeMap<_, _> =
        source.parts.iter().map(|part| (absolute(&part.job.output), part.job.options.output_format)).collect();
    let mut lost = BTreeMap::<_, Vec<_>>::new();
    for file in content {
        let format = absolute(&file.path).parent().and_then(|folder| generated.get(folder)).copied();
        let text = || journal.read(&file.path).map(|bytes| text::decode_lossy(&bytes).into_owned());
        let loss = match &file.path {
            path if format.is_some() && has_ending(path, &["yml"]) => None,
            path if is_named(path, "toc.md") => Some(TOC_MD),
            path if is_named(path, "toc.yml") => {
                source.tocs.push(file);
                continue;
            }
            path if has_ending(path, MARKDOWN) => {
                let is_left_behind = format == Some(OutputFormat::Markdown) && text()?.starts_with("# <a id=\"");
                source.articles.extend((!is_left_behind).then(|| ArticleFile::of(file)));
                continue;
            }
            path if has_ending(path, &["yml", "yaml"]) => is_page(&text()?).then_some(YAML),
            path if has_ending(path, &["json"]) => text()?.contains("\"swagger\"").then_some(REST),
            _ => None,
        };
        loss.into_iter().for_each(|loss| lost.entry(loss).or_default().push(file.path.display().to_string()));
    }
    for ((loss, help), files) in lost {
        journal.warn(Warning::new(format_args!("{loss}: {}", some_of(files))).with_help(help));
    }
    Ok(())
}

/// Whether docfx would make a page of this YAML. People put the header of an API's page on their filters too.
fn is_page(text: &str) -> bool {
    let is_filter = text.lines().any(|line| line.starts_with("apiRules") || line.starts_with("attributeRules"));
    mime(text).is_some_and(|kind| kind != "XRefMap") && !is_filter
}

const TOC_MD: (&str, &str) =
    ("a toc.md is not read, so its pages have no contents beside them", "write it as a toc.yml");
const YAML: (&str, &str) = ("YAML files get no pages", "API pages are made from what `metadata` names");
const REST: (&str, &str) = ("REST APIs get no pages", "build those with docfx, and add them as a resource");
