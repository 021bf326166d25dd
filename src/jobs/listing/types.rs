//! A type as an entry, with the block of its members and nested types.

use rustc_hash::FxHashSet;

use super::internals;
use super::line::{Line, Printer};
use super::outline::{Entry, Key, Rank};
use crate::Result;
use crate::describing::names::{self, INTEROP_SERVICES, Sink, TypeHeader};
use crate::reading::model::{Layout, Ty, Type, TypeKind};

pub(super) fn key(ty: Type<'_>) -> Key<'_> {
    let rank = match ty.kind() {
        TypeKind::Delegate => Rank::Delegate,
        TypeKind::Enum => Rank::Enum,
        _ => Rank::Type,
    };
    let (name, arity) = ty.name().bare_name_and_arity();
    Key { counts: (arity, 0), ..Key::new(rank, name) }
}

impl<'a> Printer<'_, 'a> {
    /// The depth of nesting was bounded when the module was opened.
    pub(super) fn type_entry(&self, ty: Type<'a>) -> Result<Entry<'a>> {
        let (key, mut line) = (key(ty), self.line(Some(ty)));
        if self.internals.has_shell(ty) {
            line.modifiers(internals::shell_keywords(ty));
            self.declarer.style().type_identifier(key.name, |name| line.name(name));
            line.marks(" { }");
            return Ok(self.entry(Key { rank: Rank::Hidden, ..key }, line));
        }
        line.attributes("", Some(ty.token()), |_| true);
        self.implied_attributes(&mut line, ty);
        line.is_annotated = self.writes_stubs.then(|| ty.has_oblivious_head()).flatten().map(|is| !is);
        if key.rank == Rank::Delegate
            && let Some(invoke) = self.hierarchy.members(ty).named("Invoke").next()
        {
            line.attributes("return: ", invoke.result.token, |_| true);
            line.is_annotated = line.is_annotated.max(self.annotation_of(invoke));
        }
        // Only a polyfill is written though it is not listed.
        line.modifiers(if self.model.lists(ty.access()) { "" } else { "internal" });
        self.declarer.ty(&mut line, &self.header(ty)?);
        if key.rank == Rank::Delegate {
            line.marks(";");
            return Ok(self.entry(key, line));
        }
        let mut block = self.member_entries(ty)?;
        for nested in ty.nested().filter(|nested| self.model.lists_type(*nested) || self.internals.has_shell(*nested)) {
            block.push(self.type_entry(nested)?);
        }
        Ok(Entry { block: Some(block), ..self.entry(key, line) })
    }

    /// Stubs also keep one with an internal type argument, where they have a shell for that.
    pub(super) fn shows_interface(&self, interface: &Ty<'a>) -> bool {
        self.model.can_name(interface)
            || self.writes_stubs
                && internals::shells_for(self.model, interface)
                    .is_some_and(|all| all.iter().all(|&own| self.internals.has_shell(own)))
    }

    /// With the interfaces that the type itself takes on. Those of its base class are that one's, and differ by framework.
    fn header(&self, ty: Type<'a>) -> Result<TypeHeader<'a>> {
        let mut interfaces = Vec::from_iter(ty.annotated_interfaces());
        if !interfaces.iter().all(|own| self.shows_interface(own)) {
            // Visual Basic does not list what it has through another interface.
            let all = self.hierarchy.supertypes(ty)?;
            let declared = all.interfaces.iter().zip(&all.is_declared).filter(|&(_, &is_declared)| is_declared);
            interfaces = declared.map(|(own, _)| own.ty.clone()).filter(|own| self.shows_interface(own)).collect();
        }
        if interfaces.len() > 1 {
            let mut seen = FxHashSet::default();
            interfaces.retain(|own| seen.insert(names::text(|out| names::uid::ROSLYN.parameter_type(out, own))));
            interfaces.sort_by_cached_key(|own| names::text(|out| self.declarer.style().ty(out, own)));
        }
        Ok(TypeHeader { ty, attributes: Vec::new(), base: self.visible_base(ty)?, interfaces, is_module: false })
    }

    /// IL lets a public class derive from an internal one.
    fn visible_base(&self, ty: Type<'a>) -> Result<Option<Ty<'a>>> {
        match ty.annotated_base().filter(|_| ty.kind() == TypeKind::Class) {
            Some(base) if !self.model.lists_mentioned(&base) => {
                let all = self.hierarchy.supertypes(ty)?;
                Ok(all.bases.iter().map(|base| &base.ty).find(|base| self.model.can_name(base)).cloned())
            }
            base => Ok(base),
        }
    }

    /// The layout of a struct matters once callers see a field.
    fn implied_attributes(&self, line: &mut Line, ty: Type<'a>) {
        if ty.is_com_import() && ty.is_interface() {
            line.implied_attribute(INTEROP_SERVICES, "ComImport", "");
        }
        if ty.kind() == TypeKind::Struct && ty.instance_fields().any(|field| self.shows_field(field)) {
            let (kind, packing) = match ty.layout() {
                Layout::Sequential { packing: Layout::USUAL_PACKING } => return,
                Layout::Sequential { packing } => ("Sequential", format!(", Pack = {packing}")),
                Layout::Explicit(_) => ("Explicit", String::new()),
                Layout::Auto => ("Auto", String::new()),
            };
            let kinds = names::text(|out| self.declarer.implied_name(out, INTEROP_SERVICES, "LayoutKind"));
            line.implied_attribute(INTEROP_SERVICES, "StructLayout", &format!("({kinds}.{kind}{packing})"));
        }
    }
}
