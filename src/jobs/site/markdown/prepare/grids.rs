//! Grid tables, as far as a pipe table can stand for one: a cell holds one paragraph, and spans no other.

/// The lines of the pipe table, which are no more than those of the grid. Without a header, it gets an empty one.
pub(super) fn as_pipe_table(lines: &[&str]) -> Option<Vec<String>> {
    let is_border =
        |line: &&str| line.starts_with('+') && line.len() > 2 && line.bytes().all(|byte| b"+-=: ".contains(&byte));
    let (top, rest) = lines.split_first().filter(|(top, _)| is_border(top))?;
    let mut table = Vec::new();
    for row in rest.split(is_border).filter(|row| !row.is_empty()) {
        let mut cells: Vec<String> = Vec::new();
        for line in row {
            let inside = line.strip_prefix('|')?;
            for (column, part) in inside.strip_suffix('|').unwrap_or(inside).split('|').enumerate() {
                cells.resize(cells.len().max(column + 1), String::new());
                cells[column].extend([" ", part.trim()]);
            }
        }
        table.push(format!("|{} |", cells.join(" |")));
    }
    if !rest.iter().copied().find(is_border)?.contains('=') {
        table.insert(0, "| |".to_owned());
    }
    table.insert(table.len().min(1), top.replace('+', "|"));
    (table.len() <= lines.len()).then_some(table)
}
