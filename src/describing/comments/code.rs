//! `<code source="..." region="...">`: code that a comment takes from a file.

use std::fmt::Display;
use std::path::{Component, Path, PathBuf};

use super::tree::{Element, Node};
use super::xml::file::RawComment;
use crate::base::diagnostics::grouped;
use crate::base::input::{Journal, or_current};

/// Bytes in all the files that one comment takes code from.
const INCLUDED_SIZE: usize = 1 << 24;

/// The folders that the user named.
#[derive(Debug, Clone, Default)]
pub(crate) struct CodeFolders {
    /// `codeSourceBasePath`.
    pub(crate) base: Option<PathBuf>,
    /// That of `docfx.json`.
    pub(crate) config: Option<PathBuf>,
}

/// Reads the code for one comment.
pub(super) struct Inclusion<'i> {
    pub(super) folders: &'i CodeFolders,
    pub(super) journal: &'i Journal,
    pub(super) comment: RawComment<'i>,
    /// The user's own source file in which the comment stands. Without one it came with a DLL, and is not trusted.
    pub(super) written_in: Option<&'i Path>,
}

impl Inclusion<'_> {
    /// Gives a `<code source>` its content. If that cannot be had it keeps its own, and there is a warning. `read` counts
    /// the bytes of the comment's files.
    pub(super) fn fill(&self, code: &mut Element, read: &mut usize) {
        let Some(source) = code.attribute("source").filter(|source| !source.is_empty()) else { return };
        match self.text(source, code.attribute("region").filter(|name| !name.is_empty()), read) {
            Ok(text) => code.children = vec![Node::Text(text.into())],
            Err(cause) => self.comment.warn(self.journal, format_args!("includes no code from {source}: {cause}")),
        }
    }

    fn text(&self, source: &str, region: Option<&str>, read: &mut usize) -> Result<String, String> {
        // Authors on Windows write backslashes, and their sites are built on Linux.
        let path = self.locate(Path::new(&source.replace('\\', "/")))?;
        let bytes = self.journal.read(&path).map_err(|error| error.to_string())?;
        *read = read.saturating_add(bytes.len());
        if *read > INCLUDED_SIZE {
            return Err(format!("its files are past the limit of {} bytes", grouped(INCLUDED_SIZE)));
        }
        // As in docfx, a byte of another encoding costs its character alone.
        let text = encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n").replace('\r', "\n");
        let Some(name) = region else { return Ok(text) };
        cut_region(&text, name, Marks::of(&path)).ok_or_else(|| format!("it has no region {name}"))
    }

    fn locate(&self, source: &Path) -> Result<PathBuf, String> {
        let CodeFolders { base, config } = self.folders;
        let start = base.as_deref().or(self.written_in.and_then(Path::parent)).or(config.as_deref());
        let path = start.ok_or("a DLL's comment needs --code-source-base-path for that")?.join(source);
        let absent = || format!("there is no file {}", path.display());
        if self.written_in.is_some() {
            return if self.journal.is_file(&path) { Ok(path) } else { Err(absent()) };
        }
        // On Windows, even a look at an absolute path can reach another machine.
        if source.components().any(|part| matches!(part, Component::RootDir | Component::Prefix(_))) {
            return Err(refusal("an absolute path"));
        }
        let real = self.journal.real_path(&path).filter(|real| self.journal.is_file(real)).ok_or_else(absent)?;
        let roots = base.iter().chain(config).filter_map(|folder| self.journal.real_path(or_current(folder)));
        let below = roots.filter_map(|root| real.strip_prefix(root).ok()).min_by_key(|rest| rest.components().count());
        match below {
            None => Err(refusal("a file outside codeSourceBasePath and the folder of docfx.json")),
            // That is where a checkout keeps its credentials.
            Some(rest) if rest.iter().any(|name| name.as_encoded_bytes().starts_with(b".")) => {
                Err(refusal("a hidden file"))
            }
            Some(_) => Ok(real),
        }
    }
}

fn refusal(what: impl Display) -> String {
    format!("a DLL's comment may not name {what}")
}

/// How a kind of file marks its regions.
#[derive(Clone, Copy)]
enum Marks {
    /// `#region Name`, or Visual Basic's `#Region "Name"`.
    Directives,
    /// `<!-- <Name> -->`
    Comments,
}

enum Mark<'t> {
    Start(&'t str),
    End,
}

impl Marks {
    fn of(path: &Path) -> Self {
        let extension = path.extension().unwrap_or_default();
        let is_markup =
            ["xml", "xaml", "html", "cshtml", "vbhtml"].iter().any(|known| extension.eq_ignore_ascii_case(known));
        if is_markup { Self::Comments } else { Self::Directives }
    }

    fn on(self, line: &str) -> Option<Mark<'_>> {
        let line = line.trim();
        match self {
            Self::Directives if line.starts_with("#endregion") || line.starts_with("#End Region") => Some(Mark::End),
            Self::Directives => {
                let of_visual_basic = || Some(line.strip_prefix("#Region")?.trim().trim_matches('"'));
                line.strip_prefix("#region").map(str::trim).or_else(of_visual_basic).map(Mark::Start)
            }
            Self::Comments => {
                let tag =
                    line.strip_prefix("<!--")?.strip_suffix("-->")?.trim().strip_prefix('<')?.strip_suffix('>')?;
                Some(if tag.starts_with('/') { Mark::End } else { Mark::Start(tag.trim()) })
            }
        }
    }
}

/// The lines of the first region of this name, with the marks of those in it.
fn cut_region(text: &str, name: &str, marks: Marks) -> Option<String> {
    let mut lines = text.split_inclusive('\n');
    lines.find(|line| matches!(marks.on(line), Some(Mark::Start(own)) if own == name))?;
    let mut depth = 1_usize;
    let is_inside = |line: &&str| {
        match marks.on(line) {
            Some(Mark::Start(_)) => depth += 1,
            Some(Mark::End) => depth -= 1,
            None => {}
        }
        depth > 0
    };
    Some(lines.take_while(is_inside).collect())
}

/// The first line names a region of the rest.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    if let Some((name, text)) = String::from_utf8_lossy(bytes).split_once('\n') {
        std::hint::black_box([Marks::Directives, Marks::Comments].map(|marks| cut_region(text, name, marks)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_region_ends_at_its_own_mark() {
        let cut = |file: &str, text, name| cut_region(text, name, Marks::of(file.as_ref()));
        let nested = "a\n  #region Outer \nb\n#region Inner\nc\n#endregion Inner\nd\n#endregion\ne\n";
        assert_eq!(cut("a.cs", nested, "Outer").unwrap(), "b\n#region Inner\nc\n#endregion Inner\nd\n");
        assert_eq!(cut("a.cs", nested, "Inner").unwrap(), "c\n");
        assert_eq!(cut("a.cs", nested, "Out"), None);
        assert_eq!(cut("a.vb", "#Region \"A b\"\nx\n#End Region\ny", "A b").unwrap(), "x\n");
        assert_eq!(cut("a.XAML", "<a>\n<!-- <B> -->\n<b/>\n<!--</B>-->\n</a>", "B").unwrap(), "<b/>\n");
    }
}
