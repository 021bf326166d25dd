//! The lines in which a stored listing differs from today's.

use std::path::Path;

use imara_diff::{Algorithm, Diff, InternedInput};

use crate::base::input::{Journal, text};
use crate::{Result, Warning};

/// A line that only one of the file and the listing has.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// Whether the listing has it, and not the file.
    pub is_new: bool,
    /// With its indentation.
    pub text: String,
    /// The heads of the namespace and the types that it stands in, from the outermost.
    pub within: Vec<String>,
}

/// `None` if there is no such file. Git or an editor may have changed its encoding and the ends of its lines.
pub(super) fn from(path: &Path, listing: &[u8], journal: &Journal) -> Result<Option<Vec<Difference>>> {
    // The file is no input, so the run's own journal must not see it.
    let reader = Journal::default();
    if !reader.is_file(path) {
        let note = Warning::note(format_args!("{} does not exist", path.display()));
        journal.warn(note.with_help("the same command without --check writes it"));
        return Ok(None);
    }
    let stored = reader.read(path)?;
    Ok(Some(between(&text::decode_lossy(&text::gunzipped(path, &stored)?), &String::from_utf8_lossy(listing))))
}

fn between(old: &str, new: &str) -> Vec<Difference> {
    let [old, new] =
        [old, new].map(|text| Vec::from_iter(text.split(['\n', '\r']).map(str::trim_end).filter(|it| !it.is_empty())));
    let mut input = InternedInput::default();
    input.update_before(old.iter().copied());
    input.update_after(new.iter().copied());
    let mut diff = Diff::compute(Algorithm::Histogram, &input);
    diff.postprocess_no_heuristic(&input);

    let (mut sides, mut all) = ([Walk::new(&old), Walk::new(&new)], Vec::new());
    for hunk in diff.hunks() {
        for (is_new, lines) in [(false, hunk.before), (true, hunk.after)] {
            let side = &mut sides[usize::from(is_new)];
            // The lines of a type that came or went whole are shown together, in the place of its head.
            let within = side.heads_around(lines.start as usize);
            let texts = side.lines[lines.start as usize..lines.end as usize].iter();
            all.extend(texts.map(|&text| Difference { is_new, text: text.to_owned(), within: within.clone() }));
        }
    }
    all
}

/// Goes through the lines of a listing, and knows the blocks that it is in.
struct Walk<'t> {
    lines: &'t [&'t str],
    position: usize,
    heads: Vec<&'t str>,
}

impl<'t> Walk<'t> {
    /// No real listing is deeper, and each line of a difference repeats its heads.
    const DEPTH: usize = 8;
    const HEAD: usize = 120;

    fn new(lines: &'t [&'t str]) -> Self {
        Self { lines, position: 0, heads: Vec::new() }
    }

    /// Each call must be for a later line than the last.
    fn heads_around(&mut self, position: usize) -> Vec<String> {
        for at in std::mem::replace(&mut self.position, position)..position {
            match self.lines[at].trim_start() {
                "{" => self.heads.push(self.lines[at.saturating_sub(1)]),
                "}" => _ = self.heads.pop(),
                _ => {}
            }
        }
        self.heads
            .iter()
            .take(Self::DEPTH)
            .map(|head| without_attributes(head).chars().take(Self::HEAD).collect())
            .collect()
    }
}

/// A type's head up to its supertypes.
fn without_attributes(head: &str) -> &str {
    let start = ["] public ", "] protected "].iter().find_map(|after| head.rfind(after)).map_or(0, |at| at + 2);
    head[start..]
        .split(" : ")
        .next()
        .and_then(|head| head.split(" where ").next()?.split(" //").next())
        .unwrap_or(head)
        .trim()
}

#[cfg(test)]
mod tests {
    use super::between;

    #[test]
    fn a_line_is_told_with_the_heads_around_it_and_line_endings_do_not_count() {
        let old = "namespace N\r\n{\r\n  [A] public class C : B\r\n  {\r\n    int A;  \r\n    int B;\r\n  }\r\n}";
        let all = between(old, "namespace N\n{\n  [A] public class C : B\n  {\n    int A;\n    long B;\n  }\n}\n");
        let told = Vec::from_iter(all.iter().map(|line| (line.is_new, &*line.text, line.within.join("|"))));
        let within = "namespace N|public class C".to_owned();
        assert_eq!(told, [(false, "    int B;", within.clone()), (true, "    long B;", within)]);
    }
}
