//! Resolves the references of one file, and notes what it depends on and what is wrong.

use std::collections::BTreeSet;

use serde_json::Value;

use super::catalog::{Catalog, Target};
use super::docset::Docset;
use super::link;
use super::markdown::{self, Outcome, Site};
use super::problems::{Cause, Problem};
use super::versions::Versions;
use crate::base::input::text;
use crate::working::maps::Reference;
use crate::working::maps::{self, Entry};
use crate::working::pages::anchors;

pub(super) struct Linker<'a> {
    catalog: &'a Catalog<'a>,
    docset: &'a Docset,
    file: usize,
    /// The link to the file from the docset's root.
    href: String,
    versions: Versions,
    pub(super) findings: Findings,
}

#[derive(Default)]
pub(super) struct Findings {
    /// The other files whose UIDs it refers to.
    pub(super) dependencies: BTreeSet<usize>,
    pub(super) problems: Vec<Problem>,
    pub(super) resolved: usize,
}

/// A reference as it stands in a file.
struct Use<'a> {
    target: &'a str,
    typed: &'a str,
    /// The item in which it is written.
    from: Option<&'a str>,
    is_optional: bool,
    must_be_in_scope: bool,
    line: Option<usize>,
    column: Option<usize>,
}

impl<'a> Linker<'a> {
    pub(super) fn new(catalog: &'a Catalog<'a>, docset: &'a Docset, file: usize) -> Self {
        let own = &docset.files[file];
        let (href, versions) = (link::of_path(&own.name), Versions::new(&own.monikers));
        Self { catalog, docset, file, href, versions, findings: Findings::default() }
    }

    /// A page's text after its header, as Markdown or as HTML.
    pub(super) fn page(&mut self, text: &str, body: usize, from: Option<&str>, as_html: bool) -> String {
        let mut cursor = Cursor { text: &text::with_line_feeds(text), offset: 0, line: 1, column: 1 };
        let resolve = |site: &Site| {
            let (line, column) = cursor.advance(body + site.range().start);
            self.outcome(&Use { line: Some(line), column: Some(column), ..Use::at(site, &text[body..], from) })
        };
        if as_html { markdown::to_html(&text[body..], resolve) } else { markdown::rewrite(&text[body..], resolve) }
    }

    /// The HTML of an item's `summary`.
    pub(super) fn summary(&mut self, text: &str, uid: &str) -> String {
        markdown::to_html(text, |site| self.outcome(&Use::at(site, text, Some(uid))))
    }

    /// Replaces each `xref` by its entry, and renders each item's `summary`. `published` has the docset's entries.
    pub(super) fn data(
        &mut self,
        value: &mut Value,
        from: Option<&str>,
        lines: &mut dyn Iterator<Item = usize>,
        published: &[Entry],
    ) {
        let uid = value.get("uid").and_then(Value::as_str).map(str::to_owned);
        let from = uid.as_deref().or(from);
        for item in value.as_array_mut().into_iter().flatten() {
            self.data(item, from, lines, published);
        }
        for (key, item) in value.as_object_mut().into_iter().flatten() {
            let line = if key == "xref" { lines.next() } else { None };
            self.data(item, from, lines, published);
            match (key.as_str(), item, &uid) {
                ("summary", Value::String(text), Some(uid)) => *text = self.summary(text, uid),
                ("xref", Value::Array(items), _) => {
                    items.iter_mut().for_each(|one| self.property(one, from, line, published))
                }
                ("xref", one, _) => self.property(one, from, line, published),
                _ => {}
            }
        }
    }

    fn property(&mut self, value: &mut Value, from: Option<&str>, line: Option<usize>, published: &[Entry]) {
        let Some(typed) = value.as_str() else { return };
        let used = Use { target: typed, typed, from, is_optional: false, must_be_in_scope: false, line, column: None };
        if let Some((target, reference)) = self.find(&used) {
            let entry = target.definition.map_or(target.entry, |own| &published[own]);
            *value = entry.with("href", self.href(target, &reference, &used).as_deref()).to_value();
        }
    }

    fn outcome(&mut self, used: &Use) -> Outcome {
        let Some((target, reference)) = self.find(used) else { return Outcome::Unresolved };
        let property = |key: &str| target.entry.get(key).filter(|text| !text.trim().is_empty());
        let name = reference.display_property.as_deref().and_then(property).or_else(|| property("name"));
        let text = reference.text.as_deref().filter(|text| !text.is_empty()).or(name).unwrap_or(target.entry.uid());
        match self.href(target, &reference, used) {
            Some(href) => Outcome::Link { text: text.to_owned(), href },
            None => Outcome::Text(reference.alt.as_deref().unwrap_or(text).to_owned()),
        }
    }

    fn find(&mut self, used: &Use) -> Option<(Target<'a>, Reference)> {
        let best = |reference: Reference| {
            let found = self.catalog.index.best(&reference.uid, used.from)?;
            (found.is_in_scope || !used.must_be_in_scope).then_some((found, reference))
        };
        let with_hashes = || used.target.contains('#').then(|| Reference::without_bookmark(used.target));
        let Some((found, reference)) = best(Reference::parse(used.target)).or_else(|| best(with_hashes()?)) else {
            if !used.is_optional {
                self.note(
                    used,
                    Cause::NotFound { uid: Reference::parse(used.target).uid, typed: used.typed.to_owned() },
                );
            }
            return None;
        };
        if let Some(rival) = found.rival {
            self.note(
                used,
                Cause::Ambiguous { name: reference.uid.clone(), chosen: found.uid.to_owned(), rival: rival.to_owned() },
            );
        }
        let target = self.catalog.definition(found.uid, &self.versions)?;
        let source = target.definition.map(|own| self.docset.definitions[own].file);
        self.findings.dependencies.extend(source.filter(|&source| source != self.file));
        self.findings.resolved += 1;
        Some((target, reference))
    }

    fn href(&mut self, target: Target, reference: &Reference, used: &Use) -> Option<String> {
        let href = target.base.resolve(target.entry.get("href").filter(|href| !href.is_empty())?);
        if !maps::is_safe(&href) {
            self.note(used, Cause::UnsafeLink { uid: target.entry.uid().to_owned() });
            return None;
        }
        let href = self.markdown_page(target.entry.uid(), &href).map_or(href, Into::into);
        Some(reference.added_to(&link::from_page(&self.href, &href)))
    }

    /// A map of assemblies leads to the pages that `docfx build` makes. Where the docset holds such a page as Markdown, this
    /// is the link to that.
    fn markdown_page(&self, uid: &str, href: &str) -> Option<String> {
        let (page, fragment) = href.split_once('#').unwrap_or((href, ""));
        let stem = page.strip_suffix(".html").filter(|_| maps::is_relative(href))?;
        let name = percent_encoding::percent_decode_str(stem.trim_start_matches("./")).decode_utf8_lossy();
        if !self.docset.has_file(&format!("{name}.md")) || self.docset.has_file(&format!("{name}.html")) {
            return None;
        }
        Some(match fragment {
            "" => format!("{stem}.md"),
            _ if fragment == anchors::on_built_site(uid) => format!("{stem}.md#{}", anchors::on_page(uid)),
            _ => format!("{stem}.md#{fragment}"),
        })
    }

    fn note(&mut self, used: &Use, cause: Cause) {
        self.findings.problems.push(Problem { file: self.file, line: used.line, column: used.column, cause });
    }
}

impl<'a> Use<'a> {
    fn at(site: &'a Site, text: &'a str, from: Option<&'a str>) -> Self {
        Self {
            target: site.target(),
            typed: &text[site.range()],
            from,
            is_optional: site.is_optional(),
            must_be_in_scope: site.may_be_prose(),
            line: None,
            column: None,
        }
    }
}

/// Turns ascending offsets into lines and columns in one pass.
struct Cursor<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
    column: usize,
}

impl Cursor<'_> {
    fn advance(&mut self, to: usize) -> (usize, usize) {
        for c in self.text[self.offset..to].chars() {
            (self.line, self.column) = if c == '\n' { (self.line + 1, 1) } else { (self.line, self.column + 1) };
        }
        self.offset = to;
        (self.line, self.column)
    }
}
