//! The layout of `info`: a title, facts beside their labels, and tables.

use std::io;

use dllmeta::Printable;
use indicatif::HumanCount;

use crate::cli::console::counted;
use crate::cli::paint::{CODE, FAINT, PLAIN, Page, STRONG, painted};

/// Room for the longest label and a gap.
const LABEL: usize = 14;

/// One long name does not push all other rows to the right.
const WIDEST_COLUMN: usize = 64;

pub(super) fn title(page: &mut Page, kind: &str, name: &str) -> io::Result<()> {
    page.line(0, format_args!("{} {}", painted(STRONG, kind), painted(CODE.bold(), name)))
}

/// The label stands beside the first line. Without a line there is no label.
pub(super) fn fact(page: &mut Page, label: &str, lines: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
    let mut label = label;
    for line in lines {
        let own = format!("{:LABEL$}", std::mem::take(&mut label));
        page.line(2, format_args!("{}{}", painted(FAINT, &own), painted(PLAIN, line.as_ref())))?;
    }
    Ok(())
}

/// As [`fact`], for text that a terminal may fill.
pub(super) fn prose(page: &mut Page, label: &str, text: Option<&str>) -> io::Result<()> {
    let words = Vec::from_iter(text.unwrap_or_default().split_whitespace()).join(" ");
    let lines = page.filled(2 + LABEL, &words);
    fact(page, label, lines.iter().filter(|line| !line.is_empty()))
}

/// Each row as a line, with its cells below those of the others.
pub(super) fn aligned(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<String> {
    let shown = |row: Vec<String>| Vec::from_iter(row.iter().map(|cell| Printable::new(cell).to_string()));
    let rows = Vec::from_iter(rows.into_iter().map(shown));
    let width = |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.chars().count())).max();
    let widths = Vec::from_iter((0..).map_while(width).map(|width| width.min(WIDEST_COLUMN)));
    let line = |row: &Vec<String>| {
        String::from_iter(row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}  ")))
            .trim_end()
            .to_owned()
    };
    rows.iter().map(line).collect()
}

/// Their total, and then each with its count.
pub(super) fn namespaces<'n>(page: &mut Page, counts: impl IntoIterator<Item = (&'n str, usize)>) -> io::Result<()> {
    let counts = Vec::from_iter(counts);
    let total: usize = counts.iter().map(|(_, types)| types).sum();
    if total == 0 {
        return fact(page, "Types", ["none"]);
    }
    fact(
        page,
        "Types",
        [format!("{} in {}", HumanCount(total as u64), counted(counts.len(), "namespace", "namespaces"))],
    )?;
    let width = HumanCount(total as u64).to_string().len();
    let line = |&(name, types): &(&str, usize)| {
        format!("{:>width$}  {}", HumanCount(types as u64).to_string(), if name.is_empty() { "(global)" } else { name })
    };
    fact(page, "", counts.iter().map(line))
}
