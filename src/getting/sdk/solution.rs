//! The projects that a solution lists.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::mentions::native;
use crate::base::input::{Journal, text};
use crate::{Error, ErrorKind, Result};

/// Of any kind, and whether or not they exist.
pub(super) fn projects(path: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
    parse(path, &journal.read(path)?)
}

pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Vec<PathBuf>> {
    let folder = path.parent().unwrap_or(path);
    let has_ending = |ending| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
    let (base, listed) = if has_ending("slnf") {
        let Filter { solution } = text::lenient_json(path, &text::decode(path, bytes)?)?;
        let whole = folder.join(native(&solution.path));
        (whole.parent().unwrap_or(folder).to_owned(), solution.projects)
    } else if has_ending("slnx") {
        (folder.to_owned(), in_xml(path, bytes)?)
    } else {
        (folder.to_owned(), in_lines(path, &text::decode(path, bytes)?)?)
    };
    Ok(listed.iter().map(|project| base.join(native(project))).collect())
}

#[derive(Deserialize)]
struct Filter {
    solution: Filtered,
}

#[derive(Deserialize)]
struct Filtered {
    path: String,
    /// From the folder of the whole solution.
    projects: Vec<String>,
}

/// `Project("{KIND}") = "NAME", "PATH", "{ID}"`
fn in_lines(path: &Path, text: &str) -> Result<Vec<String>> {
    if !text.contains("Microsoft Visual Studio Solution File") {
        return Err(Error::file(ErrorKind::Invalid, path, "is not a solution: it lacks Visual Studio's header"));
    }
    let entries = text.split(['\n', '\r']).filter_map(|line| line.trim_start().strip_prefix("Project("));
    Ok(entries.filter_map(|entry| Some(entry.split('"').nth(5)?.to_owned())).collect())
}

fn in_xml(path: &Path, bytes: &[u8]) -> Result<Vec<String>> {
    text::xml(path, bytes, |root| {
        Ok(root.all_within("Project").filter_map(|project| Some(project.attribute("Path")?.to_owned())).collect())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn listed(name: &str, text: &str) -> Vec<PathBuf> {
        parse(Path::new(name), text.as_bytes()).unwrap()
    }

    #[test]
    fn each_form_of_solution_gives_paths_from_its_folder() {
        let lines = "\r\nMicrosoft Visual Studio Solution File, Format Version 12.00\r\n\
            Project(\"{F}\") = \"A, B\", \"src\\A, B\\A.csproj\", \"{1}\"\r\nEndProject\r\n";
        assert_eq!(listed("x/All.sln", lines), [Path::new("x/src/A, B/A.csproj")]);
        let xml = r#"<Solution><Folder><Project Path="R&amp;D\A.csproj"><Build/></Project></Folder>
            <!-- <Project Path="Old.csproj"/> --></Solution>"#;
        assert_eq!(listed("x/All.SLNX", xml), [Path::new("x/R&D/A.csproj")]);
        let filter = r#"{"solution": {"path": "..\\All.sln", "projects": ["src\\A.csproj",]}}"#;
        assert_eq!(listed("x/Some.slnf", filter), [Path::new("x/../src/A.csproj")]);
    }

    #[test]
    fn a_solution_that_is_cut_short_is_not_a_smaller_one() {
        let error = parse(Path::new("A.slnx"), b"<Solution>\n<Project Path=\"A.csproj\"/>").unwrap_err();
        assert_eq!(error.to_string(), "A.slnx:2:27: the file is cut short");
        assert!(parse(Path::new("A.sln"), b"<Project/>").is_err());
    }
}
