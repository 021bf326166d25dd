//! Globs by docfx's rules, matched one part of a path at a time so that a walk enters only the folders that it must.

use std::borrow::Cow;

use globset::{GlobBuilder, GlobMatcher};

use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// The switches of a file mapping in `docfx.json`.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct GlobOptions {
    pub(crate) case_sensitive: bool,
    /// Wildcards also match names that begin with a dot.
    pub(crate) hidden: bool,
    /// A leading `!` stands for itself.
    pub(crate) no_negation: bool,
    pub(crate) no_braces: bool,
    /// A backslash stands for itself.
    pub(crate) no_escapes: bool,
    /// `**` is `*`.
    pub(crate) no_double_star: bool,
    /// `[!a]` is `!` or `a`, as in docfx, and not as in a shell.
    pub(crate) only_caret_negates_class: bool,
}

/// A pattern for relative paths: `*`, `?`, `[a-z]`, `{a,b}`, `**`, `**.dll` for `**/*.dll`, and `!` to negate.
pub(crate) struct Glob {
    /// The parts of each pattern that the braces stand for, each run closed by [`Part::End`].
    parts: Vec<Part>,
    is_negated: bool,
    options: GlobOptions,
}

enum Part {
    Literal(String),
    Pattern {
        matcher: GlobMatcher,
        allows_hidden: bool,
    },
    /// Any number of folders, or none.
    Folders,
    /// A final `**`: any number of names, but at least one.
    Rest,
    End,
}

/// How far a path has come through a glob: the indexes of the parts that can match its next name.
pub(super) type Positions = Vec<usize>;

impl Glob {
    pub(crate) fn new(pattern: &str, options: GlobOptions) -> Result<Self> {
        let body = if options.no_negation { pattern } else { pattern.trim_start_matches('!') };
        let is_negated = (pattern.len() - body.len()) % 2 == 1;
        let mut parts = Vec::new();
        let body = folded(body, options);
        let body = if options.no_escapes { body.replace('\\', r"\\") } else { body.into_owned() };
        for alternative in if options.no_braces { vec![body] } else { expand_braces(&body)? } {
            push_parts(&mut parts, &alternative, options).map_err(|cause| {
                Error::new(ErrorKind::Invalid, format_args!("the glob {pattern} is not valid: {}", cause.kind()))
            })?;
        }
        Ok(Self { parts, is_negated, options })
    }

    /// `path` is relative, with `/` between its parts.
    pub(crate) fn matches(&self, path: &str) -> bool {
        self.accepts(&path.split('/').fold(self.start(), |positions, name| self.step(&positions, name)))
    }

    pub(super) fn start(&self) -> Positions {
        self.close((0..self.parts.len()).filter(|&at| at == 0 || matches!(self.parts[at - 1], Part::End)).collect())
    }

    pub(super) fn step(&self, positions: &Positions, name: &str) -> Positions {
        let name = folded(name, self.options);
        let is_visible = self.options.hidden || !name.starts_with('.');
        let mut next = Vec::new();
        for &at in positions {
            match &self.parts[at] {
                Part::Literal(text) if *text == name => next.push(at + 1),
                Part::Pattern { matcher, allows_hidden }
                    if (is_visible || *allows_hidden) && matcher.is_match(&*name) =>
                {
                    next.push(at + 1);
                }
                Part::Folders if is_visible => next.push(at),
                Part::Rest if is_visible => next.extend([at, at + 1]),
                _ => {}
            }
        }
        self.close(next)
    }

    /// Adds the positions that a `**` reaches by matching no folder. No two of them are adjacent.
    fn close(&self, mut positions: Positions) -> Positions {
        let skips = positions.iter().filter(|&&at| matches!(self.parts[at], Part::Folders)).map(|at| at + 1);
        positions.extend(skips.collect::<Vec<_>>());
        positions.sort_unstable();
        positions.dedup();
        positions
    }

    pub(super) fn accepts(&self, positions: &Positions) -> bool {
        positions.iter().any(|&at| matches!(self.parts[at], Part::End)) != self.is_negated
    }

    /// Whether to look into the folder that led to `positions`. For `!a/*`, docfx looks where it would not for `a/*`.
    pub(super) fn may_accept_below(&self, positions: &Positions) -> bool {
        positions.iter().any(|&at| !matches!(self.parts[at], Part::End)) != self.is_negated
    }

    /// Whether everything in that folder matches. docfx takes a folder that is no match of `a` for a match of `!a`.
    pub(super) fn accepts_all_below(&self, positions: &Positions) -> bool {
        self.is_negated || positions.iter().any(|&at| matches!(self.parts[at], Part::Rest))
    }
}

/// `globset` ignores the case of ASCII letters only, so both sides are folded here.
fn folded(text: &str, options: GlobOptions) -> Cow<'_, str> {
    if options.case_sensitive { text.into() } else { text.to_lowercase().into() }
}

fn push_parts(parts: &mut Vec<Part>, pattern: &str, options: GlobOptions) -> Result<(), globset::Error> {
    for name in pattern.split('/').filter(|name| !matches!(*name, "" | ".")) {
        let tail = name.trim_start_matches('*');
        if name.len() - tail.len() < 2 {
            parts.push(part(name, options)?);
            continue;
        }
        if options.no_double_star {
            parts.push(part("*", options)?);
        } else if !matches!(parts.last(), Some(Part::Folders)) {
            parts.push(Part::Folders);
        }
        if !tail.is_empty() {
            parts.push(part(&format!("*{tail}"), options)?);
        }
    }
    if parts.pop_if(|last| matches!(last, Part::Folders)).is_some() || pattern.ends_with('/') {
        parts.push(Part::Rest);
    }
    parts.push(Part::End);
    Ok(())
}

fn part(name: &str, options: GlobOptions) -> Result<Part, globset::Error> {
    if !name.contains(['*', '?', '[', '\\']) {
        return Ok(Part::Literal(name.to_owned()));
    }
    let mut pattern = name.to_owned();
    for (at, c) in unescaped(name).collect::<Vec<_>>().into_iter().rev() {
        match c {
            // The braces that are left stand for themselves.
            '{' | '}' => pattern.insert(at, '\\'),
            // A class has no escapes, but `!` is plain after its first member, and no name has a slash.
            '[' if options.only_caret_negates_class && name[at..].starts_with("[!") && name[at..].contains(']') => {
                pattern.insert(at + 1, '/');
            }
            _ => {}
        }
    }
    let glob = GlobBuilder::new(&pattern).backslash_escape(true).allow_unclosed_class(true).build()?;
    Ok(Part::Pattern { matcher: glob.compile_matcher(), allows_hidden: options.hidden || name.starts_with('.') })
}

/// `globset` has braces too, but one choice may span several parts of a path: `{bin/Release,out}/*.dll`.
fn expand_braces(pattern: &str) -> Result<Vec<String>> {
    let (mut done, mut pending) = (Vec::new(), vec![pattern.to_owned()]);
    let mut size = pattern.len();
    while let Some(next) = pending.pop() {
        if size > limits::GLOB_SIZE {
            let start: String = pattern.chars().take(60).collect();
            let message = format_args!("the glob {start} expands past the limit of {} bytes", limits::GLOB_SIZE);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let Some(marks) = first_group(&next) else {
            done.push(next);
            continue;
        };
        let (before, after) = (&next[..marks[0]], &next[marks[marks.len() - 1] + 1..]);
        size -= next.len();
        for pair in marks.windows(2) {
            let alternative = [before, &next[pair[0] + 1..pair[1]], after].concat();
            size += alternative.len() + 1;
            pending.push(alternative);
        }
    }
    Ok(done)
}

/// Where the opening brace, the commas and the closing brace of the first outermost group are.
///
/// People also write `{md|yml}`, which works in docfx because the bar reaches its regular expression.
fn first_group(pattern: &str) -> Option<Vec<usize>> {
    let (mut marks, mut depth) = (Vec::new(), 0);
    for (at, c) in unescaped(pattern) {
        if matches!((c, depth), ('{', 0) | (',' | '|' | '}', 1)) {
            marks.push(at);
        }
        match (c, depth) {
            ('{', _) => depth += 1,
            ('}', 1) => return Some(marks),
            ('}', 2..) => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The characters that follow no backslash.
fn unescaped(pattern: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_escaped = false;
    pattern.char_indices().filter(move |&(_, c)| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !was_escaped;
        !was_escaped
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn globs_follow_the_rules_of_docfx() {
        for (pattern, matching, other) in [
            ("*.dll", "A.DLL", "bin/a.dll"),
            ("**.dll", "a.dll x/y/a.dll", "a.xml .git/a.dll x/.a.dll"),
            ("**/**/bin/**", "bin/a x/bin/y/a", "bin x/bin"),
            ("a**.cs", "ab.cs", "a/b.cs"),
            ("./{bin/Release,out}/*.{dll,e{x,y}e}", "bin/release/a.exe out/a.dll", "bin/a.dll out/a.e"),
            ("**.{md|yml}", "a.md x/toc.yml", "a.txt"),
            (".config/.*", ".config/.a", ".config/a"),
            ("v[0-9]/?.md", "v1/a.md", "vx/a.md v1/ab.md"),
            ("!**.md", "a.txt", "x/a.md"),
            ("obj/", "obj/x/a", "obj"),
            ("Ünï/*", "üNÏ/a", "uni/a"),
            (r"\{a,b\}*", "{a,b}", "a"),
            ("{a[*", "{a[b", "a"),
        ] {
            let glob = Glob::new(pattern, GlobOptions::default()).unwrap();
            matching.split(' ').for_each(|path| assert!(glob.matches(path), "{pattern} {path}"));
            other.split(' ').for_each(|path| assert!(!glob.matches(path), "{pattern} {path}"));
        }
    }

    #[test]
    fn case_and_hidden_names_can_be_switched() {
        let glob =
            Glob::new("**.dll", GlobOptions { case_sensitive: true, hidden: true, ..GlobOptions::default() }).unwrap();
        assert!(glob.matches(".a/.b.dll") && !glob.matches("a.DLL"));
    }

    #[test]
    fn each_kind_of_wildcard_can_be_switched_off() {
        let plain = GlobOptions::default();
        for (options, pattern, matching, other) in [
            (GlobOptions { no_negation: true, ..plain }, "!a", "!a", "b"),
            (GlobOptions { no_braces: true, ..plain }, "{a,b}*", "{a,b}c", "a"),
            (GlobOptions { no_escapes: true, ..plain }, r"a\*", r"a\b", "a*"),
            (GlobOptions { no_double_star: true, ..plain }, "**/a", "x/a", "x/y/a"),
            (GlobOptions { no_double_star: true, ..plain }, "**.dll", "x/a.dll", "a.dll"),
            (GlobOptions { only_caret_negates_class: true, ..plain }, "[!a]", "a", "b"),
        ] {
            let glob = Glob::new(pattern, options).unwrap();
            assert!(glob.matches(matching) && !glob.matches(other), "{pattern}");
        }
    }

    #[test]
    fn braces_that_multiply_are_refused() {
        let error = Glob::new(&"{a,b}".repeat(40), GlobOptions::default()).err().unwrap();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("limit"), "{error}");
    }
}
