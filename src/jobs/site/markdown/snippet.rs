//! The lines of a source file that `[!code[](…)]` or `:::code` asks for.

use std::ops::RangeInclusive;

use super::prepare::{Directive, Embedding};
use crate::Warning;
use crate::base::diagnostics::{counted, some_of};
use crate::base::limits;
use crate::jobs::site::near::{nearest, suggesting};

/// Counted from 1.
pub(super) type Lines = Vec<RangeInclusive<usize>>;

/// What begins and ends a comment that may hold `<name>` or `</name>`. docfx chooses by language, but no line of one
/// language looks like such a comment of another.
const COMMENTS: [(&str, &str); 9] =
    [("//", ""), ("<!--", "-->"), ("--", ""), ("#", ""), ("'", ""), ("rem", ""), ("%", ""), (";", ""), ("/*", "*/")];

#[derive(Default)]
pub(super) struct Snippet<'a> {
    pub(super) path: &'a str,
    pub(super) language: &'a str,
    /// Of the lines that are shown.
    pub(super) highlighted: Lines,
    region: Option<&'a str>,
    lines: Lines,
    dedent: Option<usize>,
}

impl<'a> Snippet<'a> {
    /// The target is `path?name=a&highlight=1-2`, `path#a` or `path#L1-L2`.
    pub(super) fn of_embedding(Embedding { language, target }: &'a Embedding) -> Self {
        let (target, fragment) = target.split_once('#').unwrap_or((target, ""));
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let mut snippet = Self::new(path.trim(), language);
        let (mut start, mut end) = (None, None);
        for (key, value) in query.split('&').filter_map(|parameter| parameter.trim().split_once('=')) {
            match &*key.to_ascii_lowercase() {
                "name" => snippet.region = Some(value),
                "range" => snippet.lines = ranges(value),
                "highlight" => snippet.highlighted = ranges(value),
                "dedent" => snippet.dedent = value.parse().ok(),
                "start" => start = value.parse().ok(),
                "end" => end = value.parse().ok(),
                _ => {}
            }
        }
        if let Some(start) = start {
            snippet.lines = vec![start..=end.unwrap_or(start)];
        }
        match range(&fragment.replace(['L', 'l'], "")).filter(|_| fragment.starts_with(['L', 'l'])) {
            Some(lines) => snippet.lines = vec![lines],
            None if !fragment.is_empty() => snippet.region = Some(fragment.trim()),
            None => {}
        }
        snippet
    }

    pub(super) fn of_directive(directive: &'a Directive) -> Self {
        let value = |name| directive.attributes.get(name).unwrap_or_default();
        Self {
            region: directive.attributes.get("id"),
            lines: ranges(value("range")),
            highlighted: ranges(value("highlight")),
            ..Self::new(value("source"), value("language"))
        }
    }

    fn new(path: &'a str, language: &'a str) -> Self {
        let ending = path.rsplit_once('.').map_or("", |(_, ending)| ending);
        Self { path, language: if language.is_empty() { ending } else { language }, ..Self::default() }
    }

    /// The chosen lines of `source`, without the indentation that they share.
    pub(super) fn code(&self, source: &str) -> Result<String, Box<Warning>> {
        let all: Vec<_> = source.lines().collect();
        let chosen = match self.region {
            Some(name) => self.region(&all, name)?,
            None if self.lines.is_empty() => all,
            None => self.ranges(&all)?,
        };
        let shared = chosen.iter().filter(|line| !line.trim().is_empty()).map(|line| indentation(line)).min();
        let dedent = self.dedent.or(shared).unwrap_or(0);
        let mut code = String::new();
        for line in chosen {
            code.extend(std::iter::repeat_n(' ', indentation(line).saturating_sub(dedent)));
            code.extend([line.trim_start_matches([' ', '\t']), "\n"]);
        }
        Ok(code)
    }

    fn ranges<'s>(&self, all: &[&'s str]) -> Result<Vec<&'s str>, Box<Warning>> {
        let within =
            |lines: &RangeInclusive<usize>| all.get(lines.start().saturating_sub(1)..all.len().min(*lines.end()));
        let mut size = 0;
        let fits = |line: &&str| {
            size += line.len() + 1;
            size <= 2 * limits::INCLUDED_SIZE
        };
        let chosen: Vec<_> = self.lines.iter().filter_map(within).flatten().copied().take_while(fits).collect();
        if chosen.is_empty() {
            let has = counted(all.len(), "line", "lines");
            return Err(Box::new(Warning::new(format_args!("{} has {has}, and none in the range", self.path))));
        }
        Ok(chosen)
    }

    /// Of two regions with one name the last counts. The bounds of the regions within it are left out, if of its kind.
    fn region<'s>(&self, all: &[&'s str], name: &str) -> Result<Vec<&'s str>, Box<Warning>> {
        let bounds: Vec<_> = all.iter().map(|line| Bound::of(line)).collect();
        let start_of = |name: &str, is_directive| {
            let is_it = |own: &Bound| !own.is_end && own.is_directive == is_directive && own.is_named(name);
            bounds.iter().rposition(|bound| bound.as_ref().is_some_and(is_it)).map(|start| (start + 1, is_directive))
        };
        let prefixed = format!("snippet{name}");
        let found =
            [false, true].into_iter().find_map(|kind| start_of(name, kind).or_else(|| start_of(&prefixed, kind)));
        let Some((start, is_directive)) = found else {
            let names: Vec<_> = bounds.iter().flatten().filter(|bound| !bound.is_end).map(|bound| bound.name).collect();
            let warning = Warning::new(format_args!("{} has no region {name}", self.path));
            let near = nearest(name, names.iter().map(|&own| (own.into(), own)));
            let lists_all = near.is_empty() && !names.is_empty();
            return Err(Box::new(if lists_all {
                warning.with_help(format_args!("it has {}", some_of(names)))
            } else {
                suggesting(warning, near)
            }));
        };
        let (mut chosen, mut depth) = (Vec::new(), 0_usize);
        for (line, bound) in all.iter().zip(&bounds).skip(start) {
            match bound.as_ref().filter(|bound| bound.is_directive == is_directive) {
                None => chosen.push(*line),
                Some(bound) if !bound.is_end => depth += 1,
                Some(bound) if bound.is_named(name) || bound.is_named(&prefixed) || (is_directive && depth == 0) => {
                    return Ok(chosen);
                }
                Some(_) => depth = depth.saturating_sub(1),
            }
        }
        Err(Box::new(Warning::new(format_args!("the region {name} of {} has no end", self.path))))
    }
}

/// A line that begins or ends a region.
struct Bound<'a> {
    /// Empty for `#endregion`.
    name: &'a str,
    is_end: bool,
    /// It is `#region` or `#endregion`, and not a comment.
    is_directive: bool,
}

impl<'a> Bound<'a> {
    fn of(line: &'a str) -> Option<Self> {
        if after_spaced(line, "#endregion").is_some() {
            return Some(Self { name: "", is_end: true, is_directive: true });
        } else if let Some(name) = after_spaced(line, "#region") {
            return Some(Self { name: name.trim().trim_matches('"'), is_end: false, is_directive: true });
        }
        COMMENTS.into_iter().find_map(|(opening, closing)| {
            let (inside, rest) = after_spaced(after_spaced(line, opening)?, "<")?.split_once('>')?;
            let name = inside.trim().trim_start_matches('/').trim_start();
            let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_.-".contains(c));
            let is_end = inside.trim_start().starts_with('/');
            (is_name && rest.trim() == closing).then_some(Self { name, is_end, is_directive: false })
        })
    }

    fn is_named(&self, name: &str) -> bool {
        self.name.chars().flat_map(char::to_lowercase).eq(name.chars().flat_map(char::to_lowercase))
    }
}

/// What follows `start` in a line that may have it in any case, and with white space anywhere.
fn after_spaced<'a>(line: &'a str, start: &str) -> Option<&'a str> {
    start
        .chars()
        .try_fold(line, |rest, wanted| rest.trim_start().strip_prefix(|c: char| c.eq_ignore_ascii_case(&wanted)))
}

/// In columns, with a tab stop at every fourth.
fn indentation(line: &str) -> usize {
    let blanks = line.bytes().take_while(|byte| matches!(byte, b' ' | b'\t'));
    blanks.fold(0, |column, byte| if byte == b'\t' { column / 4 * 4 + 4 } else { column + 1 })
}

/// `1,3-4,7-`
fn ranges(text: &str) -> Lines {
    text.split(',').take(limits::SNIPPET_RANGES).filter_map(range).collect()
}

fn range(text: &str) -> Option<RangeInclusive<usize>> {
    let (start, end) = text.split_once('-').unwrap_or((text, text));
    let end = if end.trim().is_empty() { usize::MAX } else { end.trim().parse().ok()? };
    Some(start.trim().parse().ok()?..=end)
}
