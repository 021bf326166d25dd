//! YAML headers: the one at the top of an article, and those that divide an overwrite file.

use std::path::Path;

use serde_json::{Map, Value};

use super::prepare::Fences;
use crate::base::input::{Journal, text};
use crate::{Place, Warning};

/// What stands in the header of a [`Section`] where the author wrote the alias `*content`, which means the body.
pub(in crate::jobs::site) const CONTENT: &str = "*content";

/// A header of an overwrite file, with the Markdown up to the next.
pub(in crate::jobs::site) struct Section<'a> {
    pub(in crate::jobs::site) header: Map<String, Value>,
    pub(in crate::jobs::site) body: &'a str,
    /// The line on which the body begins.
    pub(in crate::jobs::site) first_line: usize,
    /// The line of the opening `---`.
    pub(in crate::jobs::site) header_line: usize,
}

/// The YAML at the top of `text`, from the end of its opening line on, and the offset of what follows the header.
pub(super) fn split(text: &str) -> Option<(&str, usize)> {
    let (fenced, end) = text::header(text, "---", &["---", "..."])?;
    let yaml = fenced.trim_start_matches('-');
    // Two rules in a row are no header.
    (yaml.lines().count() > 1).then_some((yaml, end))
}

/// `yaml` begins on the line `line`. If it is no mapping, that is a warning.
pub(super) fn read(journal: &Journal, path: &Path, yaml: &str, line: usize) -> Option<Map<String, Value>> {
    let warning = match text::lenient_yaml(path, yaml) {
        Ok(Value::Object(header)) => return Some(header),
        Ok(Value::Null) => return Some(Map::new()),
        Ok(_) => Warning::new("the YAML header is not a list of `key: value`").at(Place::line(path, line)),
        Err(error) => {
            let within = error.place().map_or(0, |place| place.line.saturating_sub(1));
            let warning = Warning::new(format_args!("the YAML header cannot be read: {}", error.message()));
            error.help().into_iter().fold(warning.at(Place::line(path, line + within)), Warning::with_help)
        }
    };
    journal.warn(warning.with_code("invalid-yaml-header"));
    None
}

/// The sections of an overwrite file. A `---` begins one only if a `uid` follows, so that a body can have rules.
pub(in crate::jobs::site) fn sections<'a>(journal: &Journal, path: &Path, text: &'a str) -> Vec<Section<'a>> {
    let text = text.trim_start_matches('\u{feff}');
    let names_uid = |yaml: &str| yaml.lines().any(|line| line.trim_start_matches([' ', '"', '\'']).starts_with("uid"));
    let (mut sections, mut fences) = (Vec::new(), Fences::default());
    let (mut at, mut line) = (0, 1);
    // The section whose body has not ended, with the offset of that body.
    let mut open: Option<(Section, usize)> = None;
    let ended = |(section, start): (Section<'a>, usize), end| Section { body: &text[start..end], ..section };
    while let Some(current) = text[at..].split_inclusive('\n').next() {
        let found = if fences.is_code(current.trim()) { None } else { split(&text[at..]) };
        let Some((yaml, length)) = found.filter(|&(yaml, _)| at == 0 || names_uid(yaml)) else {
            (at, line) = (at + current.len(), line + 1);
            continue;
        };
        sections.extend(open.take().map(|section| ended(section, at)));
        let length = length + usize::from(text[..at + length].ends_with('\r') && text[at + length..].starts_with('\n'));
        let first_line = line + text[at..at + length].lines().count();
        // The alias needs an anchor, which takes the place of the opening line.
        let header = read(journal, path, &format!("'{CONTENT}': &content '{CONTENT}'{yaml}"), line);
        open = header.map(|mut header| {
            header.shift_remove(CONTENT);
            (Section { header, body: "", first_line, header_line: line }, at + length)
        });
        (at, line) = (at + length, first_line);
    }
    sections.extend(open.map(|section| ended(section, text.len())));
    sections
}
