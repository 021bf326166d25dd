//! Where a package keeps its assemblies, and which of them count for a framework.

use std::path::PathBuf;

use super::framework::Framework;
use crate::base::input::{Directory, Journal, Source};
use crate::{Error, ErrorKind, Result};

/// An otherwise empty folder with this file says that its framework needs nothing from the package.
const PLACEHOLDER: &str = "_._";

/// The better first.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Ref,
    Lib,
    /// A reference package hands its assemblies to the compiler from a script, and keeps them beside it.
    Build,
    /// What a runtime pack or a tool runs, which no compiler is given.
    Runtime,
}

/// The files of one folder.
struct Group {
    role: Role,
    name: String,
    framework: Framework,
    folder: Directory,
    /// Empty for a placeholder.
    assemblies: Vec<Source>,
}

/// The assemblies of one framework, and the name of their folder.
pub(crate) struct Taken<'l> {
    pub(crate) name: &'l str,
    pub(crate) assemblies: &'l [Source],
}

impl Group {
    fn taken(&self) -> Taken<'_> {
        Taken { name: &self.name, assemblies: &self.assemblies }
    }
}

/// The folders of a package or pack, packed or not, that are for a framework.
pub(crate) struct Layout {
    root: PathBuf,
    /// In the order of their roles.
    groups: Vec<Group>,
}

impl Layout {
    pub(crate) fn read(journal: &Journal, root: &Directory) -> Result<Self> {
        let mut layout = Self { root: root.path(), groups: Vec::new() };
        for (role, name) in [(Role::Ref, "ref"), (Role::Lib, "lib")] {
            let Some(group) = root.folder(journal, name) else { continue };
            for (name, folder) in group.folders(journal)?.into_iter().chain([(String::new(), group)]) {
                layout.add(journal, role, name, folder)?;
            }
        }
        if layout.filled().next().is_none()
            && let Some(build) = root.folder(journal, "build")
        {
            for (name, folder) in build.folders(journal)? {
                if name.eq_ignore_ascii_case(".NETFramework") {
                    for (version, folder) in folder.folders(journal)? {
                        let name = Framework::parse(&format!("{name},Version={version}")).to_string();
                        layout.add(journal, Role::Build, name, folder)?;
                    }
                } else if let Some(folder) = folder.folder(journal, "ref") {
                    layout.add(journal, Role::Build, name, folder)?;
                }
            }
            if layout.filled().next().is_some() {
                layout.groups.retain(|group| group.role == Role::Build);
            }
        }
        Ok(layout)
    }

    /// As [`read`](Self::read), for a package that the user named. That may also be a runtime pack or a tool.
    ///
    /// Of several platforms with one framework, the first by name counts.
    pub(crate) fn read_named(journal: &Journal, root: &Directory) -> Result<Self> {
        let mut layout = Self::read(journal, root)?;
        let below =
            |folder: &Directory, name| folder.folder(journal, name).map_or(Ok(Vec::new()), |it| it.folders(journal));
        if layout.filled().next().is_some() {
            return Ok(layout);
        }
        for (_, platform) in below(root, "runtimes")? {
            let first = layout.groups.len();
            for (name, folder) in below(&platform, "lib")? {
                layout.add(journal, Role::Runtime, name, folder)?;
            }
            // Some runtimes keep their core library with the native code that it is tied to.
            let core = platform.file(journal, "native/System.Private.CoreLib.dll");
            layout.groups[first..].iter_mut().for_each(|group| group.assemblies.extend(core.clone()));
        }
        for (name, framework) in below(root, "tools")? {
            for (platform, folder) in framework.folders(journal)? {
                if platform.eq_ignore_ascii_case("any") || folder.file(journal, "DotnetToolSettings.xml").is_some() {
                    layout.add(journal, Role::Runtime, name.clone(), folder)?;
                }
            }
        }
        Ok(layout)
    }

    fn add(&mut self, journal: &Journal, role: Role, name: String, folder: Directory) -> Result<()> {
        let assemblies = folder.assemblies(journal)?;
        if !name.starts_with('.') && (!assemblies.is_empty() || folder.file(journal, PLACEHOLDER).is_some()) {
            self.groups.push(Group { role, framework: Framework::parse(&name), name, folder, assemblies });
        }
        Ok(())
    }

    fn filled(&self) -> impl Iterator<Item = &Group> + Clone {
        self.groups.iter().filter(|group| !group.assemblies.is_empty())
    }

    fn newest(&self) -> Option<&Group> {
        self.filled().nth(Framework::newest_among(self.filled().map(|group| &group.framework))?)
    }

    /// For an input: the assemblies of exactly this framework, or without one of the newest. `None` if there are none
    /// for any.
    pub(crate) fn exactly(&self, name: Option<&str>) -> Result<Option<Taken<'_>>> {
        let group = match (name, self.newest()) {
            (Some(name), Some(_)) => {
                let at = Framework::parse(name).same_among(self.filled().map(|group| &group.framework));
                Some(at.and_then(|at| self.filled().nth(at)).ok_or_else(|| self.lacks(name))?)
            }
            (_, newest) => newest,
        };
        Ok(group.map(Group::taken))
    }

    /// For an input: the assemblies that a caller on this framework gets, or else those of the newest.
    pub(crate) fn for_caller(&self, caller: &Framework) -> Option<Taken<'_>> {
        let nearest = caller.nearest_among(self.filled().map(|group| &group.framework));
        nearest.and_then(|at| self.filled().nth(at)).or_else(|| self.newest()).map(Group::taken)
    }

    /// The names of the frameworks that have assemblies, and of those that have a placeholder.
    pub(crate) fn framework_names(&self) -> (Vec<String>, Vec<String>) {
        let placeholders = self.groups.iter().filter(|group| group.assemblies.is_empty());
        let name = |group: &Group| group.name.clone();
        (self.filled().map(name).collect(), placeholders.map(name).collect())
    }

    /// For a reference: what a project for `target` compiles against, which is any `ref/` that suits it before the
    /// nearest `lib/`, and nothing if that is a placeholder. Where none suits it, the newest.
    pub(crate) fn nearest(&self, journal: &Journal, target: Option<&Framework>) -> Vec<Source> {
        let of_role = |role| self.nearest_of(role, target?);
        let group =
            [Role::Ref, Role::Lib, Role::Build, Role::Runtime].into_iter().find_map(of_role).or_else(|| self.newest());
        let Some(group) = group else { return Vec::new() };
        let facades = group.folder.folder(journal, "Facades").and_then(|folder| folder.assemblies(journal).ok());
        group.assemblies.iter().cloned().chain(facades.into_iter().flatten()).collect()
    }

    /// Only the `ref/` that suits `target`.
    pub(super) fn contracts(&self, target: &Framework) -> Vec<Source> {
        self.nearest_of(Role::Ref, target).map(|group| group.assemblies.clone()).unwrap_or_default()
    }

    fn nearest_of(&self, role: Role, target: &Framework) -> Option<&Group> {
        let groups = self.groups.iter().filter(|group| group.role == role);
        groups.clone().nth(target.nearest_among(groups.map(|group| &group.framework))?)
    }

    fn lacks(&self, wanted: &str) -> Error {
        let mut present: Vec<_> = self.filled().collect();
        present.sort_by(|a, b| b.framework.cmp(&a.framework));
        present.dedup_by_key(|group| &group.framework);
        let present = present.iter().map(|group| group.name.as_str()).collect::<Vec<_>>().join(", ");
        let is_placeholder = Framework::parse(wanted).same_among(self.groups.iter().map(|g| &g.framework)).is_some();
        let why = if is_placeholder { ", which needs none from it" } else { "" };
        let predicate = format_args!("has no assemblies for {wanted}{why}, only for {present}");
        Error::file(ErrorKind::Invalid, &self.root, predicate).with_help("name one of these with --framework")
    }
}

/// For an assembly in a package's `ref/TFM` or `lib/TFM`, its XML documentation in the other of the two.
pub(crate) fn comments_in_package(journal: &Journal, assembly: &Source) -> Option<Source> {
    let mut folders = assembly.path().iter().rev().skip(1).map(|name| name.to_string_lossy().to_lowercase());
    let (framework, role) = (Framework::parse(&folders.next()?), folders.next()?);
    let other = match &*role {
        "ref" => "lib",
        "lib" => "ref",
        _ => return None,
    };
    let name = assembly.path().with_extension("xml").file_name()?.to_string_lossy().into_owned();
    let folders = assembly.folder_above(2)?.folder(journal, other)?.folders(journal).ok()?;
    let with_file = |(own, folder): (String, Directory)| Some((Framework::parse(&own), folder.file(journal, &name)?));
    let (frameworks, mut files): (Vec<_>, Vec<_>) = folders.into_iter().filter_map(with_file).unzip();
    let nearest = framework.nearest_among(&frameworks).or_else(|| Framework::newest_among(&frameworks))?;
    Some(files.swap_remove(nearest))
}
