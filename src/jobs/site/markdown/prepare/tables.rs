//! Puts the pipe tables that Markdig reads into the stricter form that the parser does.
//!
//! To Markdig, a pipe in code, a link or a tag ends no cell, and a table is as wide as its widest row. It may follow a
//! paragraph directly, and the line under its header need not have as many cells as that.

use super::grids;
use super::lines::split_indent;
use super::spans::Scanner;
use crate::jobs::site::markdown::extensions::Extensions;

/// Whether it is the line under a table's header.
pub(super) fn is_delimiter_row(line: &str) -> bool {
    line.bytes().all(|byte| b"-|: \t".contains(&byte)) && line.contains('|') && line.contains('-')
}

/// Appends a paragraph, which may be a table or end in one. `margin` gives what its further lines have to begin with.
pub(super) fn write(scanner: &mut Scanner, paragraph: &str, margin: impl FnOnce() -> String) {
    if !paragraph.contains('|') {
        return scanner.write(paragraph, false);
    }
    let lines: Vec<_> = paragraph.split('\n').collect();
    let contents: Vec<_> = lines.iter().map(|line| split_indent(line, usize::MAX).1.trim_end()).collect();
    if let Some(rows) = grids::as_pipe_table(&contents).filter(|_| scanner.extensions.contains(Extensions::GRID_TABLES))
    {
        let margin = margin();
        write_table(scanner, &rows.iter().map(String::as_str).collect::<Vec<_>>(), &margin);
        return (rows.len()..lines.len()).for_each(|_| scanner.out.extend(["\n", &margin]));
    }
    let Some(header) = contents.windows(2).position(|pair| pair[0].contains('|') && is_delimiter_row(pair[1])) else {
        return scanner.write(paragraph, false);
    };
    let margin = margin();
    if header > 0 {
        scanner.write(&lines[..header].join("\n"), false);
        scanner.out.extend(["\n", &margin]);
    }
    write_table(scanner, &contents[header..], &margin);
}

/// The second of `lines` is the delimiter row.
fn write_table(scanner: &mut Scanner, lines: &[&str], margin: &str) {
    let [header, delimiters, body @ ..] = lines else { return };
    let mut masked = |line: &&str| {
        let mut row = String::from(if line.starts_with('|') { "" } else { "| " });
        Scanner { out: &mut row, masks: scanner.masks, extensions: scanner.extensions }.write(line, true);
        if row.len() == 1 || !row.ends_with('|') || row.ends_with("\\|") { row + " |" } else { row }
    };
    let (header, body) = (masked(header), body.iter().map(masked).collect::<Vec<_>>());
    let cells = |row: &String| row.matches('|').count() - row.matches("\\|").count() - 1;
    let width = body.iter().map(cells).fold(cells(&header), usize::max);
    scanner.out.extend([&header, &" |".repeat(width - cells(&header)), "\n", margin, "|"]);
    let delimiters = delimiters.split('|').map(str::trim).filter(|delimiter| !delimiter.is_empty());
    for delimiter in delimiters.chain(std::iter::repeat("-")).take(width) {
        let colon = |is_there| if is_there { ":" } else { "" };
        scanner.out.extend([colon(delimiter.starts_with(':')), "---", colon(delimiter.ends_with(':')), "|"]);
    }
    body.iter().for_each(|row| scanner.out.extend(["\n", margin, row]));
}
