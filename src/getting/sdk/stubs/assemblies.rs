//! The source of the assemblies that declare the stubs.
//!
//! Each is referred to by an `extern alias`. So a stub hides no type that another file can see, no `cref` finds it, and
//! one name can be a class here and a struct there.

use std::collections::{BTreeMap, BTreeSet};

use super::names::{Role, Segment, Stub};
use crate::base::code::STUBS;

/// They tell the model what the source says where its copy says otherwise, and are in the first assembly.
///
/// `Filler` says that a value, the `abstract` of a class or the `class` of a type parameter is only there to compile.
const MARKS: &str = "public class OverrideAttribute : System.Attribute { }
public class SealedAttribute : System.Attribute { }
public class FillerAttribute : System.Attribute { }
public interface Unchecked<T> { }";

/// The namespaces and types of one assembly. Each comes before those in it.
type Tree = BTreeMap<Vec<Segment>, Role>;

pub(super) struct Assemblies {
    /// Each refers only to those before it.
    trees: Vec<Tree>,
    homes: BTreeMap<Stub, usize>,
}

pub(super) fn alias(assembly: usize) -> String {
    format!("__stubs{assembly}")
}

/// How source names one of the [`MARKS`].
pub(super) fn mark(name: &str) -> String {
    format!("{}::{STUBS}.{name}", alias(0))
}

pub(super) fn attribute(name: &str) -> String {
    format!("[{}]", mark(name))
}

impl Assemblies {
    /// Puts each stub into the first assembly where its name is free.
    pub(super) fn new(stubs: BTreeSet<Stub>) -> Self {
        let (mut trees, mut homes) = (vec![Tree::new()], BTreeMap::new());
        let (interfaces, others): (Vec<_>, _) = stubs.into_iter().partition(|stub| stub.role >= Role::Interface);
        for group in [interfaces, others] {
            let first = trees.len() - 1;
            for stub in group {
                let nodes = nodes(&stub);
                let fits = |tree: &Tree| nodes.iter().all(|(path, role)| tree.get(path).is_none_or(|own| own == role));
                let home = (first..trees.len()).find(|&at| fits(&trees[at])).unwrap_or(trees.len());
                trees.resize_with(trees.len().max(home + 1), Tree::new);
                trees[home].extend(nodes);
                homes.insert(stub, home);
            }
        }
        Self { trees, homes }
    }

    pub(super) fn count(&self) -> usize {
        self.trees.len()
    }

    /// What goes before the segments that the source has of a stub's name, which are the last `written`.
    pub(super) fn qualifier(&self, stub: &Stub, written: usize) -> String {
        let unwritten = stub.path.iter().take(stub.path.len().saturating_sub(written)).map(|(name, _)| name);
        let start = alias(self.homes.get(stub).copied().unwrap_or_default()) + "::";
        let text = stub.namespace.iter().chain(unwritten).fold(start, |text, name| text + "@" + name + ".");
        if written == 0 { text.trim_end_matches('.').to_owned() } else { text }
    }

    pub(super) fn source(&self, assembly: usize) -> String {
        let mut text: String = (0..assembly).map(|earlier| format!("extern alias {};\n", alias(earlier))).collect();
        if assembly == 0 {
            text += &format!("namespace {STUBS} {{\n{MARKS}\n}}\n");
        }
        let constraints: Vec<_> = self.homes.iter().filter(|(stub, _)| stub.role == Role::Constraint).collect();
        let mut open = 0;
        for (path, &role) in self.trees.get(assembly).into_iter().flatten() {
            let Some((name, arity)) = path.last() else { continue };
            text += &"}\n".repeat((open + 1_usize).saturating_sub(path.len()));
            open = path.len() - usize::from(role == Role::Delegate);
            let parameters = Vec::from_iter((0..*arity).map(|index| format!("__T{}_{index}", path.len()))).join(", ");
            let parameters = if *arity == 0 { parameters } else { format!("<{parameters}>") };
            // The user's own attributes can derive from it.
            let is_attribute = role == Role::Class && name.ends_with("Attribute");
            let mut bases = Vec::from_iter(is_attribute.then(|| "global::System.Attribute".to_owned()));
            for &(stub, &home) in &constraints {
                let root = if home == assembly { "global".to_owned() } else { alias(home) };
                let full = format!("{root}::@{}", stub.full_name().replace('.', ".@"));
                match stub.path.split_last() {
                    Some((_, outer)) if outer.iter().any(|&(_, arity)| arity > 0) => {}
                    Some(((_, 0), _)) => bases.push(full),
                    Some((last, _)) if Some(last) == path.last() => bases.push(full + &parameters),
                    _ => {}
                }
            }
            let bases = if bases.is_empty() { String::new() } else { format!(" : {}", bases.join(", ")) };
            text += &match role {
                Role::Namespace => format!("namespace @{name} {{\n"),
                Role::Class => format!("public class @{name}{parameters}{bases} {{\n"),
                Role::Record => format!("public record @{name}{parameters}{bases} {{\n"),
                Role::Struct => format!("public struct @{name}{parameters}{bases} {{\n"),
                Role::Interface | Role::Constraint => format!("public interface @{name}{parameters} {{\n"),
                Role::Delegate => format!("public delegate void @{name}{parameters}();\n"),
            };
        }
        text + &"}\n".repeat(open)
    }
}

/// The stub, and all that is around it.
fn nodes(stub: &Stub) -> Vec<(Vec<Segment>, Role)> {
    let full: Vec<_> = stub.namespace.iter().map(|name| (name.clone(), 0)).chain(stub.path.iter().cloned()).collect();
    // A type cannot have the name of the type around it, nor hide `System`.
    let needs_namespace = |at: &usize| full[*at - 1].0 == full[*at].0 || full[*at - 1].0 == "System";
    let namespaces = (1..full.len()).rfind(needs_namespace).unwrap_or(0).max(stub.namespace.len());
    let role = |length| match stub.role {
        _ if length <= namespaces => Role::Namespace,
        _ if length < full.len() => Role::Class,
        Role::Constraint => Role::Interface,
        role => role,
    };
    (1..=full.len()).map(|length| (full[..length].to_vec(), role(length))).collect()
}
