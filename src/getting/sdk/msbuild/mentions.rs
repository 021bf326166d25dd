//! What the text of a project or an import points at. MSBuild does not tell what it looked for and did not find.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::binlog::Properties;
use super::native;
use crate::base::input::absolute;

/// Items that name no file, or none that reaches the compiler.
const INERT_ITEMS: [&str; 8] = [
    "None",
    "Content",
    "Folder",
    "PackageReference",
    "PackageVersion",
    "GlobalPackageReference",
    "Using",
    "InternalsVisibleTo",
];

/// The attributes of items, imports and tasks that list what is read.
const LISTS: [&str; 10] = [
    "Include",
    "Project",
    "Projects",
    "Inputs",
    "File",
    "Files",
    "SourceFiles",
    "AssemblyFile",
    "XmlInputPath",
    "Source",
];

/// A target that is hooked only to these never runs, since the build ends with the compiler.
const TOO_LATE: [&str; 8] =
    ["build", "afterbuild", "corebuild", "postbuildevent", "rebuild", "clean", "pack", "publish"];

pub(super) struct Mentions<'a> {
    project_folder: &'a Path,
    properties: &'a Properties,
    pub(super) files: BTreeSet<PathBuf>,
    /// The words of commands, of which some may be files.
    pub(super) words: BTreeSet<PathBuf>,
    /// The endings that wildcards ask for, by the folder in which they start. An empty one stands for any.
    pub(super) trees: BTreeMap<PathBuf, BTreeSet<String>>,
    /// The properties that are used. The environment can give any of them a value.
    pub(super) variables: BTreeSet<String>,
}

impl<'a> Mentions<'a> {
    pub(super) fn new(project_folder: &'a Path, properties: &'a Properties) -> Self {
        let (files, words, trees, variables) = Default::default();
        Self { project_folder, properties, files, words, trees, variables }
    }

    /// `file` is the project or one of its imports. What MSBuild would refuse adds nothing.
    pub(super) fn add(&mut self, file: &Path, text: &str) {
        for used in text.split("$(").skip(1).chain(text.split("GetEnvironmentVariable(").skip(1)) {
            let name = used.trim_start_matches(is_quote).split(|c: char| !c.is_alphanumeric() && c != '_');
            self.variables.extend(name.take(1).filter(|name| !name.is_empty()).map(str::to_owned));
        }
        let (own_folder, mut reader) = (file.parent().unwrap_or(file), Reader::from_str(text));
        let mut is_command = false;
        while let Some(event) = reader.read_event().ok().filter(|event| *event != Event::Eof) {
            match &event {
                Event::Start(target) if is_too_late(target) => _ = reader.read_to_end(target.name()),
                Event::Start(element) | Event::Empty(element) => {
                    is_command = element.local_name().as_ref() == "PreBuildEvent";
                    self.add_element(element, own_folder);
                }
                Event::Text(text) if is_command => self.add_command(&self.expanded(text, own_folder)),
                Event::Text(text) => self.add_calls(&self.expanded(text, own_folder), own_folder),
                _ => is_command &= !matches!(event, Event::End(_)),
            }
        }
    }

    fn add_element(&mut self, element: &BytesStart, own_folder: &Path) {
        let name = element.local_name();
        // Only imports, and the places of tasks, start from the file that they are in.
        let base = if matches!(name.as_ref(), "Import" | "UsingTask") { own_folder } else { self.project_folder };
        for attribute in element.attributes().flatten() {
            let Ok(value) = quick_xml::escape::unescape(&attribute.value) else { continue };
            let (key, value) = (attribute.key.local_name(), self.expanded(&value, own_folder));
            self.add_calls(&value, own_folder);
            if key.as_ref() == "Command" {
                self.add_command(&value);
            } else if LISTS.contains(&key.as_ref()) && !INERT_ITEMS.contains(&name.as_ref()) {
                value.split(';').for_each(|spec| self.add_spec(base, spec));
            }
        }
    }

    /// The functions that look at the file system.
    fn add_calls(&mut self, text: &str, own_folder: &Path) {
        for (at, _) in text.match_indices('(') {
            let function = text[..at].trim_end().rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
            let rest = &text[at + 1..text.floor_char_boundary(at + 1024)];
            let mut arguments = arguments(rest);
            let mut next = || arguments.next().unwrap_or_default();
            match &*function.to_lowercase() {
                "exists" | "readalltext" | "readallbytes" => {
                    let spec = next();
                    [self.project_folder, own_folder].into_iter().for_each(|base| self.add_spec(base, spec));
                }
                "getfiles" | "getdirectories" => self.add_spec(self.project_folder, &format!("{}/*", next())),
                "getpathoffileabove" => self.add_above(next(), next(), own_folder),
                "getdirectorynameoffileabove" => {
                    let (start, name) = (next(), next());
                    self.add_above(name, start, own_folder);
                }
                _ => {}
            }
        }
    }

    fn add_above(&mut self, name: &str, start: &str, own_folder: &Path) {
        absolute(&own_folder.join(native(start))).ancestors().for_each(|above| self.add_spec(above, name));
    }

    /// Within quotes a blank is part of the word.
    fn add_command(&mut self, command: &str) {
        let words = command.split_whitespace().chain(command.split(['"', '\'', '\n']));
        let words = words.map(|word| word.trim().trim_matches(is_quote)).filter(|word| !word.is_empty());
        self.words.extend(words.map(|word| absolute(&self.project_folder.join(native(word)))));
    }

    /// With the values that the plain properties had in the end. One that is not known stays as it is.
    fn expanded(&self, text: &str, own_folder: &Path) -> String {
        let mut parts = text.split("$(");
        let mut out = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let known = part.split_once(')').and_then(|(name, rest)| match &*name.trim().to_lowercase() {
                "msbuildthisfiledirectory" => Some((format!("{}/", own_folder.display()), rest)),
                "msbuildprojectdirectory" => Some((self.project_folder.display().to_string(), rest)),
                name => Some((self.properties.get(name).filter(|value| !value.is_empty())?.clone(), rest)),
            });
            let (value, rest) = known.unwrap_or_else(|| ("$(".to_owned(), part));
            out.extend([&value, rest]);
        }
        out
    }

    fn add_spec(&mut self, base: &Path, spec: &str) {
        let spec = native(spec.trim());
        // The project's own path may have any character.
        let (base, spec) =
            spec.strip_prefix(self.project_folder).map_or((base, &*spec), |own| (self.project_folder, own));
        let has = |path: &Path, marks: &[&str]| marks.iter().any(|mark| path.to_string_lossy().contains(mark));
        let ending = spec.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let ending = if ending.chars().all(char::is_alphanumeric) { ending } else { String::new() };
        let (is_open, marks) = (has(spec, &["$(", "@(", "%("]), ["*", "?", "$(", "@(", "%("]);
        if !has(spec, &marks) {
            self.files.extend((!spec.as_os_str().is_empty()).then(|| absolute(&base.join(spec))));
        } else if !is_open || !ending.is_empty() {
            // Where only MSBuild knows how it goes on, it is likely to stay below what is known of it.
            let start = spec.ancestors().find(|part| !has(part, &marks)).unwrap_or(Path::new(""));
            let base = if is_open && start.as_os_str().is_empty() { self.project_folder } else { base };
            self.trees.entry(absolute(&base.join(start))).or_default().insert(ending);
        }
    }
}

/// Those of a call, from what follows its opening bracket.
fn arguments(rest: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let end = rest.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth < 0
    });
    let is_padding = |c: char| c.is_whitespace() || is_quote(c);
    rest[..end.unwrap_or(0)].split(',').map(move |argument| argument.trim_matches(is_padding))
}

fn is_quote(c: char) -> bool {
    matches!(c, '\'' | '"' | '`')
}

fn is_too_late(target: &BytesStart) -> bool {
    let hooks = ["BeforeTargets", "AfterTargets"].map(|key| target.try_get_attribute(key).ok().flatten());
    let mut names = hooks.iter().flatten().flat_map(|hook| hook.value.split(';')).peekable();
    names.peek().is_some() && names.all(|name| TOO_LATE.contains(&&*name.trim().to_lowercase()))
}

#[cfg(test)]
#[cfg(unix)]
mod tests {
    use super::*;

    /// The files, then the trees.
    fn mentioned(body: &str) -> String {
        let properties = [("shared".to_owned(), "../Shared".to_owned()), ("empty".to_owned(), String::new())].into();
        let mut mentions = Mentions::new(Path::new("/r/src/A"), &properties);
        mentions.add(Path::new("/r/Directory.Build.props"), &format!("<Project>{body}</Project>"));
        format!("{:?} {:?}", mentions.files, mentions.trees)
    }

    #[test]
    fn a_file_that_is_not_there_yet_is_noted_too() {
        let import = r#"<Import Project="local.props" /><None Include="README.md" />"#;
        assert_eq!(mentioned(import), r#"{"/r/local.props"} {}"#);
        let tested = r#"<A Condition="!exists ( $(MSBuildThisFileDirectory)on.flag ) and '$(CI)' == ''" />"#;
        assert_eq!(mentioned(tested), r#"{"/r/on.flag"} {}"#);
        let above = r#"<Up>$([MSBuild]::GetPathOfFileAbove('My.props', '$(MSBuildProjectDirectory)/..'))</Up>"#;
        assert_eq!(mentioned(above), r#"{"/My.props", "/r/My.props", "/r/src/My.props"} {}"#);
    }

    #[test]
    fn a_wildcard_starts_where_its_properties_lead_and_never_at_the_root_for_want_of_one() {
        let items =
            r#"<Compile Include="$(SHARED)\**\*.cs; $(Empty)/**/*.txt; $(Shared)/$(Late)/a.proto; @(Other)" />"#;
        assert_eq!(mentioned(items), r#"{} {"/r/src/A": {"txt"}, "/r/src/Shared": {"cs", "proto"}}"#);
    }

    #[test]
    fn a_target_that_follows_the_build_is_no_dependency() {
        let target =
            |hook| mentioned(&format!(r#"<Target AfterTargets="{hook}"><Copy SourceFiles="a.txt" /></Target>"#));
        assert_eq!([target("Build; Pack"), target("BeforeBuild")], ["{} {}", r#"{"/r/src/A/a.txt"} {}"#]);
    }
}
