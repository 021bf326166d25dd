//! What the text of a project or an import points at. MSBuild does not tell what it looked for and did not find.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::base::input::absolute;

/// Items that name no file, or none that reaches the compiler.
const INERT_ITEMS: [&str; 9] = [
    "None",
    "Content",
    "Folder",
    "PackageReference",
    "PackageVersion",
    "GlobalPackageReference",
    "Using",
    "InternalsVisibleTo",
    "ProjectReference",
];

#[derive(Default)]
pub(super) struct Mentions {
    pub(super) files: BTreeSet<PathBuf>,
    /// The endings that wildcards ask for, by the folder in which they start. An empty one stands for any.
    pub(super) trees: BTreeMap<PathBuf, BTreeSet<String>>,
    /// The properties that are used. The environment can give any of them a value.
    pub(super) variables: BTreeSet<String>,
}

impl Mentions {
    /// `file` is the project in `project_folder` or one of its imports. What MSBuild would refuse adds nothing.
    pub(super) fn add(&mut self, project_folder: &Path, file: &Path, text: &str) {
        for used in text.split("$(").skip(1) {
            let used = used.strip_prefix("[System.Environment]::GetEnvironmentVariable(").unwrap_or(used);
            let name = used.trim_start_matches(['\'', '"', '`']).split(|c: char| !c.is_alphanumeric() && c != '_');
            self.variables.extend(name.take(1).filter(|name| !name.is_empty()).map(str::to_owned));
        }
        let (own_folder, mut reader) = (file.parent().unwrap_or(file), Reader::from_str(text));
        while let Some(event) = reader.read_event().ok().filter(|event| *event != Event::Eof) {
            let (Event::Start(element) | Event::Empty(element)) = event else { continue };
            let name = element.local_name();
            let condition = attribute(&element, "Condition").unwrap_or_default();
            let tested = condition.split("xists(").skip(1).filter_map(|call| call.split('\'').nth(1));
            let lists = ["Include", "Project", "Inputs", "File"].map(|key| attribute(&element, key));
            let listed = lists.iter().flatten().filter(|_| !INERT_ITEMS.contains(&name.as_ref()));
            for spec in listed.flat_map(|list| list.split(';')).chain(tested) {
                let base = if name.as_ref() == "Import" { own_folder } else { project_folder };
                let spec = (spec.trim().replace("$(MSBuildThisFileDirectory)", &format!("{}/", own_folder.display())))
                    .replace("$(MSBuildProjectDirectory)", &project_folder.to_string_lossy());
                self.add_spec(project_folder, base, &native(&spec));
            }
        }
    }

    fn add_spec(&mut self, project_folder: &Path, base: &Path, spec: &Path) {
        let has = |path: &Path, marks: &[&str]| marks.iter().any(|mark| path.to_string_lossy().contains(mark));
        let ending = spec.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let ending = if ending.chars().all(char::is_alphanumeric) { ending } else { String::new() };
        if has(spec, &["$(", "@(", "%("]) {
            // Only MSBuild knows where this leads. The project's own folder is the likeliest place.
            if !ending.is_empty() {
                self.trees.entry(project_folder.to_owned()).or_default().insert(ending);
            }
        } else if has(spec, &["*", "?"]) {
            let start = spec.ancestors().find(|part| !has(part, &["*", "?"])).unwrap_or(Path::new(""));
            self.trees.entry(absolute(&base.join(start))).or_default().insert(ending);
        } else if !spec.as_os_str().is_empty() {
            self.files.insert(absolute(&base.join(spec)));
        }
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let value = element.try_get_attribute(name).ok()??.value;
    Some(quick_xml::escape::unescape(&value).ok()?.into_owned())
}

/// MSBuild's files have backslashes on every system.
pub(super) fn native(path: &str) -> PathBuf {
    path.replace(['\\', '/'], std::path::MAIN_SEPARATOR_STR).into()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_not_there_yet_is_noted_too() {
        let text = r#"<Project>
            <Import Project="local.props" Condition="Exists('local.props') and '$(CI)' == ''" />
            <ItemGroup>
              <Compile Include="..\Shared\**\*.cs; $(MSBuildThisFileDirectory)Version.cs" />
              <Protobuf Include="$(Protos)/api.proto" />
              <None Include="README.md" />
            </ItemGroup></Project>"#;
        let mut mentions = Mentions::default();
        mentions.add(Path::new("/r/src/A"), Path::new("/r/Directory.Build.props"), text);
        assert_eq!(Vec::from_iter(mentions.files), ["/r/Version.cs", "/r/local.props"].map(Path::new));
        assert_eq!(format!("{:?}", mentions.trees), r#"{"/r/src/A": {"proto"}, "/r/src/Shared": {"cs"}}"#);
        assert_eq!(Vec::from_iter(mentions.variables), ["CI", "MSBuildThisFileDirectory", "Protos"]);
    }
}
