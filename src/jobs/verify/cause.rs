//! Which two packages a fault lies between, and what to do about them.

use super::checks::Checker;
use super::fault::{Demand, Fault};
use super::finding::{Cause, Part};
use crate::getting::application::{Role, Rules};
use crate::reading::ecma::rows;
use crate::reading::model::{AssemblyName, Module, dotted};
use crate::working::linking::Mismatch;

impl<'a> Checker<'a> {
    pub(super) fn cause(&self, fault: &Fault<'a>) -> Cause {
        let target = match *fault {
            Fault::Assembly { reference, refused, .. } => return self.of_assembly(reference, refused),
            Fault::Type { within, .. } | Fault::Unimplemented(_, within) => within,
            Fault::Member { owner: ty, .. }
            | Fault::HiddenType(ty)
            | Fault::OtherKind(ty)
            | Fault::RefStruct(ty)
            | Fault::Supertype(ty, _) => ty.module,
            Fault::HiddenMember(member) | Fault::Abstract(member) | Fault::Override(member, _) => member.owner.module,
            Fault::Constraint { generic, argument, demand, .. } => {
                let (generic, constraint) =
                    (generic.owner_and_token().0, if let Demand::Type(ty) = demand { Some(ty) } else { None });
                let mut modules = [Some(generic), argument, constraint].into_iter().flatten().map(|ty| ty.module);
                modules.find(|&module| module != self.module && !self.is_of_framework(module)).unwrap_or(generic.module)
            }
        };
        let references = self.module.metadata().rows::<rows::AssemblyRef>().take_while(|_| self.shapes.work.spend(1));
        let mut names = references.map(AssemblyName::of_reference);
        let asked = names.find(|own| own.name.eq_ignore_ascii_case(&target.assembly_name)).map(|own| own.version);
        let (caller, target_part) = (self.part(self.module), self.part(target));
        let advice = self.to_make_fit(caller.name(), &target_part, target, asked);
        Cause { caller, target: target_part, built_against: asked.map(dotted), advice }
    }

    fn to_make_fit(&self, caller: &str, part: &Part, target: &Module, asked: Option<[u16; 4]>) -> String {
        let name = part.name();
        let is_package = self.shapes.linker.file_of(self.module).package.as_ref().is_some_and(|own| !own.is_project);
        let rebuild = match is_package {
            true => format!("Take a version of {caller} that was built for this {name}"),
            false => format!("Build {caller} again with this {name}"),
        };
        match asked {
            _ if self.is_of_framework(target) => format!("{rebuild}, or run on the framework that it was built for."),
            Some(asked) if asked < target.version => format!("{rebuild}, or go back to {}.", release(part, asked)),
            Some(asked) if asked > target.version => format!("Take {}, or a later one.", release(part, asked)),
            _ => format!("{rebuild}, or take the release of {name} that it was built with."),
        }
    }

    fn of_assembly(&self, reference: rows::AssemblyRef, refused: Option<(&Module, Mismatch)>) -> Cause {
        let (AssemblyName { name, version, .. }, application) =
            (AssemblyName::of_reference(reference), self.shapes.linker.application);
        let caller = self.part(self.module);
        let absent =
            || Part { assembly: name.to_owned(), assembly_version: None, package: None, package_version: None };
        let target = refused.map_or_else(absent, |(found, _)| self.part(found));
        let advice = match (refused, &application.rules) {
            (None, _) if application.unlisted.contains(&name.to_lowercase()) => format!(
                "{name}.dll is in the folder, but the host loads only what the .deps.json lists. Refer to it from the project."
            ),
            (None, _) => {
                "Add what is missing to the project. If only code that never runs needs it, use a baseline.".to_owned()
            }
            (Some((_, Mismatch::Key)), _) => format!("Take the {name} that is signed as {} expects.", caller.name()),
            (Some((found, _)), Rules::Desktop(redirects)) => format!(
                "In {}, give {name} a <bindingRedirect oldVersion=\"0.0.0.0-{}\" newVersion=\"{}\" />.",
                redirects.file,
                dotted(version.max(found.version)),
                dotted(found.version)
            ),
            (Some((found, _)), _) if !self.is_of_framework(found) => {
                format!("Take {}, or a later one.", release(&target, version))
            }
            (Some(_), _) if application.named(name).iter().any(|&file| application.files[file].role == Role::Own) => {
                format!(
                    "The host takes the framework's {name} unless the .deps.json lists a later one. Refer to a package that has {}.",
                    dotted(version)
                )
            }
            (Some(_), _) => format!(
                "Add the package that has {name} {}, run on a later framework, or take an earlier {}.",
                dotted(version),
                caller.name()
            ),
        };
        Cause { caller, target, built_against: Some(dotted(version)), advice }
    }

    fn part(&self, module: &Module) -> Part {
        let package = self.shapes.linker.file_of(module).package.as_ref();
        Part {
            assembly: module.assembly_name.clone(),
            assembly_version: Some(dotted(module.version)),
            package: package.map(|own| own.id.clone()),
            package_version: package.map(|own| own.version.clone()),
        }
    }

    /// Neither the application's, nor its host's.
    pub(super) fn is_of_framework(&self, module: &Module) -> bool {
        self.shapes.linker.file_of(module).role != Role::Own && module.is_of_dotnet()
    }
}

/// The releases of the target's package whose assembly has this version. Many give it only their first number or two, and
/// some, such as System.Memory, numbers of its own.
fn release(target: &Part, version: [u16; 4]) -> String {
    let (package, assembly) =
        (target.package_version.as_deref(), target.assembly_version.as_deref().unwrap_or_default());
    let stem = assembly.trim_end_matches(".0").split('.').take(3);
    let agrees = |package: &str| stem.zip(package.split(['.', '-'])).all(|(a, b)| a == b);
    let name = target.name();
    match version {
        _ if !package.is_some_and(agrees) => format!("the {name} whose assembly is {}", dotted(version)),
        [major, 0, 0, 0] => format!("{name} {major}.x"),
        [major, minor, 0, 0] => format!("{name} {major}.{minor}.x"),
        [major, minor, build, _] => format!("{name} {major}.{minor}.{build}"),
    }
}
