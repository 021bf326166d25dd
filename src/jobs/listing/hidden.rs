//! What callers cannot see of a type and still feel: private fields, and hidden constructors, abstract members and interfaces.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::line::{BODY, Printer, is_identifier, on_one_line};
use super::outline::{Entry, Key, Rank};
use crate::Result;
use crate::describing::names::{self, COMPILER_SERVICES, INTEROP_SERVICES, Sink};
use crate::reading::ecma::flags::method::{ABSTRACT, NEW_SLOT, VIRTUAL};
use crate::reading::ecma::rows;
use crate::reading::model::{Access, Known, Layout, Member, MemberKind, Primitive, Ty, Type, TypeKind};

impl<'a> Printer<'_, 'a> {
    pub(super) fn add_hidden(
        &self,
        entries: &mut Vec<Entry<'a>>,
        ty: Type<'a>,
        members: &[Arc<Member<'a>>],
        has_base: bool,
    ) -> Result<()> {
        match ty.kind() {
            TypeKind::Struct => self.add_private_fields(entries, ty),
            TypeKind::Class => entries.extend(self.hidden_constructor(ty, members, has_base)),
            _ => {}
        }
        let is_open = ty.is_abstract() || ty.is_interface();
        if is_open && self.hidden_methods(ty).any(|method| method.flags() & ABSTRACT != 0) {
            let remark = "// It has abstract members that other assemblies cannot see.";
            entries.push(self.entry(Key::new(Rank::Remark, ""), remark.to_owned()));
        }
        // Callers cannot name `IEnumerable<Secret>`, but they can use it as an `IEnumerable<object>`.
        for interface in
            ty.annotated_interfaces().filter(|own| !own.arguments().is_empty() && !self.shows_interface(own))
        {
            if self.model.lists_mentioned(&interface) {
                let name = names::text(|out| self.declarer.style().ty(out, &interface));
                let remark = on_one_line(format!("// It implements {name}, which other assemblies cannot name."));
                entries.push(self.entry(Key { signature: name, ..Key::new(Rank::Remark, "") }, remark));
            }
        }
        if self.writes_stubs && ty.kind() == TypeKind::Class {
            self.add_hidden_slots(entries, ty)?;
        }
        Ok(())
    }

    /// Without it, C# would read a public one into the class.
    fn hidden_constructor(&self, ty: Type<'a>, members: &[Arc<Member<'a>>], has_base: bool) -> Option<Entry<'a>> {
        let is_record = ty.is_record();
        let is_copy =
            |member: &Member| matches!(&member.parameters[..], [it] if it.ty.is_same(&ty.as_ty())) && is_record;
        let is_shown = |member: &Arc<Member>| member.kind == MemberKind::Constructor && !is_copy(member);
        if ty.is_static() || ty.must_be_static() || members.iter().any(is_shown) {
            return None;
        }
        let (mut line, is_extern) = (self.line(None), self.writes_stubs && has_base);
        line.modifiers(if is_extern { "internal extern" } else { "internal" });
        self.declarer.style().type_identifier(ty.name().bare_name_and_arity().0, |name| line.name(name));
        line.marks("()");
        line.marks(if self.writes_stubs && !is_extern { BODY } else { ";" });
        Some(self.entry(Key::new(Rank::Hidden, ".ctor"), line))
    }

    /// They decide whether a struct is unmanaged, can be assigned field by field, and can lie within another. One field
    /// stands for each of those traits, so that the others can change.
    fn add_private_fields(&self, entries: &mut Vec<Entry<'a>>, ty: Type<'a>) {
        let hidden = Vec::from_iter(ty.instance_fields().filter(|&field| !self.shows_field(field)));
        let Some(&first) = hidden.first() else { return };
        let has_offsets = hidden.len() < ty.instance_fields().count() && matches!(ty.layout(), Layout::Explicit(_));
        let mut add = |name: String, of: &Ty<'a>| {
            let mut line = self.line(None);
            if has_offsets {
                line.implied_attribute(INTEROP_SERVICES, "FieldOffset", "(0)");
            }
            line.modifiers(if ty.has(Known::IsReadOnly) { "private readonly" } else { "private" });
            self.declarer.style().ty(&mut line, of);
            line.text.extend([" ", &name, ";"]);
            entries.push(self.entry(Key { signature: name, ..Key::new(Rank::Hidden, "") }, line));
        };
        // Callers index an inline array, and get the type of its one field.
        let is_array = ty.has_attribute(COMPILER_SERVICES, "InlineArrayAttribute");
        if is_array && let [element] = &ty.annotated([ty.declared_field(first)].into_iter())[..] {
            let (own, stand_in) = (&element.result.ty, Primitive::Object.into());
            return add("_element".to_owned(), if self.model.can_name(own) { own } else { &stand_in });
        }
        let (contents, own) = (ty.contents(self.model, hidden.into_iter()), ty.as_ty());
        let held = Vec::from_iter(contents.parameters.iter().filter_map(|&at| Some((at, own.arguments().get(at)?))));
        held.iter().for_each(|(position, parameter)| add(format!("_hidden{}", position + 1), parameter));
        if contents.has_reference {
            add("_hiddenReference".to_owned(), &Primitive::Object.into());
        } else if held.is_empty() {
            add("_hiddenValue".to_owned(), &Primitive::Int32.into());
        }
    }

    fn hidden_methods(&self, ty: Type<'a>) -> impl Iterator<Item = rows::MethodDef<'a>> {
        let is_hidden = |flags| flags & VIRTUAL != 0 && !self.model.lists(Access::of_member(flags));
        let is_explicit = |flags| Access::of_member(flags) == Access::Private;
        ty.raw().methods().filter(move |method| is_hidden(method.flags()) && !is_explicit(method.flags()))
    }

    /// Only a class of the same assembly can supply a hidden abstract member. The stubs keep that so, with a method for
    /// each name, since the real signatures may have internal types.
    fn add_hidden_slots(&self, entries: &mut Vec<Entry<'a>>, ty: Type<'a>) -> Result<()> {
        let own = Vec::from_iter(self.hidden_methods(ty));
        if own.is_empty() {
            return Ok(());
        }
        let supertypes = self.hierarchy.supertypes(ty)?;
        let bases = supertypes.bases.iter().filter_map(|base| base.definition).filter(|base| base.module.is_input);
        let is_abstract = |method: &rows::MethodDef| method.flags() & ABSTRACT != 0;
        let bases = bases.filter(|&base| self.model.lists_type(base));
        let inherited = BTreeSet::from_iter(
            bases.flat_map(|base| self.hidden_methods(base)).filter(is_abstract).map(|it| it.name()),
        );
        let abstracts =
            BTreeSet::from_iter(own.iter().filter(|method| is_abstract(method)).map(|method| method.name()));
        let overrides = own.iter().filter(|method| method.flags() & NEW_SLOT == 0).map(|method| method.name());
        let names = &abstracts | &overrides.filter(|name| inherited.contains(name)).collect();
        for name in names.into_iter().filter(|name| is_identifier(name)) {
            let text = match (abstracts.contains(name), inherited.contains(name)) {
                (true, true) => format!("internal abstract override void _hidden{name}();"),
                (true, false) => format!("internal abstract void _hidden{name}();"),
                (false, _) => format!("internal override void _hidden{name}(){BODY}"),
            };
            entries.push(self.entry(Key::new(Rank::Remark, name), text));
        }
        Ok(())
    }
}
