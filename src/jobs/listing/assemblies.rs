//! What a listing says of an assembly itself: who it is, its frameworks, its attributes, and the types that it forwards.

use super::line::{Printer, is_identifier, on_one_line};
use super::outline::{Entry, Key, Rank};
use crate::describing::names::{COMPILER_SERVICES, Sink};
use crate::describing::source::Builds;
use crate::getting::nuget::Framework;
use crate::reading::model::{AssemblyName, Module, Ty, TypeName, hexadecimal};
use crate::working::editions::Editions;

/// Those that its package or project has it for. A plain assembly has none, since it cannot lose one, as `diff` sees it.
pub(super) fn frameworks_line(editions: &Editions, assembly: &str) -> Option<String> {
    let taken = editions.all().iter().filter_map(|edition| Some(&*edition.targeting_of(assembly)?.taken));
    let names = Framework::distinct(taken.filter(|name| !name.is_empty())).join(", ");
    (!names.is_empty()).then(|| on_one_line(format!("// Frameworks: {names}")))
}

impl<'a> Printer<'_, 'a> {
    /// Without its version, which changes with every release. Source files that belong to no project have no name.
    pub(super) fn identity(&self, manifest: &'a Module, builds: &Builds) -> Option<Entry<'a>> {
        let AssemblyName { name, culture, public_key_token, .. } = AssemblyName::of(manifest);
        let mut text = format!("// Assembly {}", builds.assembly_name(manifest).and(Some(name))?);
        text.extend((!culture.is_empty()).then(|| format!(", Culture={culture}")));
        text.extend(public_key_token.map(|token| format!(", PublicKeyToken={}", hexadecimal(token))));
        Some(self.entry(Key::new(Rank::Remark, name), on_one_line(text)))
    }

    /// Its attributes, and then its forwarders.
    pub(super) fn assembly_entries(&self, manifest: &'a Module) -> Vec<Entry<'a>> {
        let mut entries = Vec::new();
        for (target, row) in [("assembly", manifest.assembly_row()), ("module", manifest.module_row())] {
            for attribute in row.into_iter().flat_map(|(owner, row)| self.attributes(owner, row, |_| true)) {
                let text = on_one_line(format!("[{target}: {attribute}]"));
                entries.push(self.entry(Key { signature: text.clone(), ..Key::new(Rank::Remark, "") }, text));
            }
        }
        for row in manifest.forwarded().filter(|row| !self.model.leaves_out(row.namespace())) {
            let target = self.model.top_level(manifest, row.namespace(), row.name());
            if target.is_none_or(|target| self.model.lists_type(target)) {
                let dot = if row.namespace().is_empty() { "" } else { "." };
                let (name, mut line) = ([row.namespace(), dot, row.name()].concat(), self.line(None));
                line.marks("[assembly: ");
                self.declarer.implied_name(&mut line, COMPILER_SERVICES, "TypeForwardedTo");
                line.marks("(typeof(");
                let mut spelled = String::new();
                self.declarer.style().ty(&mut spelled, &Ty::named(TypeName::Written(&name), false, Vec::new()));
                line.compiles = name.split(['.', '`']).all(|part| is_identifier(part) || part.parse::<u8>().is_ok());
                line.marks(if name == "System.Void" { "void" } else { &spelled });
                line.marks("))]");
                entries.push(self.entry(Key { signature: name, ..Key::new(Rank::Hidden, "") }, line));
            }
        }
        entries
    }
}
