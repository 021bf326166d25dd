//! The members of a type as entries.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::line::{BODY, Line, Printer, is_identifier};
use super::outline::{Entry, Key, Rank};
use crate::Result;
use crate::describing::names::{COMPILER_SERVICES, INTEROP_SERVICES, Sink, uid};
use crate::reading::ecma::{TableRow, flags, rows};
use crate::reading::model::{Access, Layout, Member, MemberKind, Shape, Token, Traits, Ty, Type, TypeKind};

/// What is the same for all members of a type.
pub(super) struct Owner<'a> {
    name: &'a str,
    kind: TypeKind,
    is_record: bool,
    is_from_fsharp: bool,
    /// Whether its constructors would have to call one of a base class.
    has_base: bool,
    /// Where the order is part of the API: the places of a struct's fields, or of the methods of a COM interface.
    places: FxHashMap<Token, usize>,
    offsets: FxHashMap<&'a str, u32>,
    /// Its interfaces with their annotations, by their identities.
    pub(super) interfaces: OnceCell<FxHashMap<u64, Ty<'a>>>,
}

impl<'a> Printer<'_, 'a> {
    pub(super) fn member_entries(&self, ty: Type<'a>) -> Result<Vec<Entry<'a>>> {
        let (owner, members) = (self.owner(ty), self.hierarchy.members(ty));
        let mut entries = Vec::with_capacity(members.all.len() + 1);
        for member in &members.all {
            let is_implementation = member.is(Traits::HAS_METHOD_IMPL);
            if is_implementation {
                self.add_implementations(&mut entries, member, &owner)?;
            }
            let is_explicit = is_implementation && member.explicit_interface().is_some();
            if !is_explicit && self.model.lists(member.access) && !(self.writes_stubs && is_made_again(member, &owner))
            {
                self.add_member(
                    &mut entries,
                    self.as_csharp_has_it(member, &owner)?.as_ref().unwrap_or(member),
                    &owner,
                );
            }
        }
        self.add_hidden(&mut entries, ty, &members.all, owner.has_base)?;
        Ok(entries)
    }

    fn owner(&self, ty: Type<'a>) -> Owner<'a> {
        let (kind, mut places, mut offsets) = (ty.kind(), FxHashMap::default(), FxHashMap::default());
        if kind == TypeKind::Struct {
            let shown = ty.instance_fields().filter(|&field| self.shows_field(field));
            match ty.layout() {
                Layout::Sequential { .. } => places.extend(shown.map(TableRow::token).zip(0..)),
                Layout::Explicit(stated) => offsets = stated,
                Layout::Auto => {}
            }
        }
        let is_for_com = || {
            ty.is_com_import()
                || ty.has_attribute("System.Runtime.InteropServices.Marshalling", "GeneratedComInterfaceAttribute")
                || ty.has_attribute(INTEROP_SERVICES, "InterfaceTypeAttribute")
        };
        if kind == TypeKind::Interface && is_for_com() {
            places.extend(ty.raw().methods().map(TableRow::token).zip(0..));
        }
        let has_base = kind == TypeKind::Class && ty.base().is_some_and(|base| base.primitive().is_none());
        Owner {
            name: ty.name().bare_name_and_arity().0,
            kind,
            is_from_fsharp: ty.has_attribute("Microsoft.FSharp.Core", "CompilationMappingAttribute"),
            is_record: self.writes_stubs && ty.is_record(),
            has_base,
            places,
            offsets,
            interfaces: OnceCell::new(),
        }
    }

    pub(super) fn shows_field(&self, field: rows::Field) -> bool {
        self.model.lists(Access::of_member(field.flags())) && !field.name().starts_with('<')
    }

    /// F# implements some interfaces with methods that are marked as overrides, and override nothing. It also seals the
    /// overrides of a struct.
    fn as_csharp_has_it(&self, member: &Member<'a>, owner: &Owner) -> Result<Option<Member<'a>>> {
        if !owner.is_from_fsharp || !member.is(Traits::OVERRIDE) {
            return Ok(None);
        }
        let relations = self.hierarchy.relations(member.owner)?;
        let lost = match relations.get(&member.token).and_then(|own| own.overridden.as_ref()) {
            None => Traits::OVERRIDE | Traits::SEALED,
            Some(_) if owner.kind == TypeKind::Struct => Traits::SEALED,
            Some(_) => return Ok(None),
        };
        Ok(Some(Member { traits: member.traits - lost, ..member.clone() }))
    }

    fn add_member(&self, entries: &mut Vec<Entry<'a>>, member: &Member<'a>, owner: &Owner<'a>) {
        if member.is_indexer() && !member.is(Traits::DEFAULT) {
            // C# has no such properties, and calls their accessors.
            let accessors = member.accessors().filter(|accessor| self.model.lists(accessor.access));
            let methods = member.owner.annotated(accessors.filter_map(|own| member.owner.declared_at(own.token)));
            return entries.extend(methods.iter().map(|method| self.member_entry(method, owner, None)));
        }
        let entry = self.member_entry(member, owner, None);
        let Some(in_block) = &member.in_block else { return entries.push(entry) };
        let mut head = self.line(Some(member.owner));
        self.declarer.block_head(&mut head, in_block);
        head.is_annotated =
            entry.form.is_annotated.max(self.writes_stubs.then(|| head.text.contains('?')).filter(|&is| is));
        let key = Key { signature: head.text.clone(), ..Key::new(Rank::ExtensionBlock, "") };
        entries.push(Entry { block: Some(vec![entry]), ..self.entry(key, head) });
    }

    pub(super) fn member_entry(&self, member: &Member<'a>, owner: &Owner<'a>, interface: Option<Ty<'a>>) -> Entry<'a> {
        let mut line = self.line(Some(member.owner));
        line.attributes_before(member);
        if member.is(Traits::DEFAULT) && member.name != "Item" && !member.is(Traits::OVERRIDE) && interface.is_none() {
            line.compiles &= is_identifier(member.name);
            line.implied_attribute(COMPILER_SERVICES, "IndexerName", &format!("(\"{}\")", member.name));
        }
        let is_for_com = owner.kind == TypeKind::Interface && !owner.places.is_empty();
        let method = member.owner.module.metadata().get::<rows::MethodDef>(member.token).filter(|_| is_for_com);
        if method.is_some_and(|row| row.impl_flags() & flags::method::PRESERVE_SIG != 0) {
            line.implied_attribute(INTEROP_SERVICES, "PreserveSig", "");
        }
        if let Some(offset) = owner.offsets.get(member.name).filter(|_| member.kind == MemberKind::Field) {
            line.implied_attribute(INTEROP_SERVICES, "FieldOffset", &format!("({offset})"));
        }
        self.finish_entry(line, member, owner, interface)
    }

    /// Adds the declaration to a line that has its attributes.
    pub(super) fn finish_entry(
        &self,
        mut line: Line<'_, '_, 'a>,
        member: &Member<'a>,
        owner: &Owner<'a>,
        interface: Option<Ty<'a>>,
    ) -> Entry<'a> {
        let (key, start) = (key(member, owner, interface.as_ref()), line.text.len());
        line.has_bodies = self.writes_stubs && !member.is(Traits::ABSTRACT);
        line.is_annotated = self.annotation_of(member);
        line.compiles &= owner.kind == TypeKind::Enum || member.name != owner.name;
        self.declarer.member_alone(&mut line, member, interface);
        match member.kind {
            MemberKind::Field if owner.kind == TypeKind::Enum => line.marks(","),
            MemberKind::Property => {}
            MemberKind::Event if line.has_bodies => line.marks(" { add { } remove { } }"),
            // Such a constructor needs no call of the base's, for which none may be fit.
            MemberKind::Constructor if line.has_bodies && owner.has_base => {
                let after_access = line.text[start..].find(' ').map_or(start, |space| start + space + 1);
                line.text.insert_str(after_access, "extern ");
                line.marks(";");
            }
            kind if kind.is_method() && line.has_bodies => line.marks(BODY),
            _ => line.marks(";"),
        }
        self.entry(key, line)
    }

    /// For stubs: whether it was compiled with nullable annotations. `None` where that makes no difference.
    pub(super) fn annotation_of(&self, member: &Member<'a>) -> Option<bool> {
        let may_be_null = |ty: &Ty| !ty.is_value_type() && !ty.is_void() && !matches!(ty.shape, Shape::Pointer(_));
        let slots = [&member.result].into_iter().chain(&member.parameters).filter(|_| self.writes_stubs);
        slots.filter(|slot| slot.ty.contains(&may_be_null)).map(|slot| !member.is_oblivious(slot)).max()
    }
}

fn key<'a>(member: &Member<'a>, owner: &Owner, interface: Option<&Ty>) -> Key<'a> {
    let number = match owner.kind {
        TypeKind::Enum => member.result.value.as_ref().and_then(|value| value.integer()),
        _ => owner.offsets.get(member.name).map(|&offset| offset.into()),
    };
    let rows = member.methods().map(|(row, _)| row).chain([member.token]);
    let place = rows.filter_map(|row| owner.places.get(&row)).min().map(|&place| place as i128);
    let rank = match member.kind {
        _ if let Some(place) = place => Rank::Numbered(place),
        MemberKind::Field => number.map_or(Rank::Field, Rank::Numbered),
        MemberKind::Constructor => Rank::Constructor,
        MemberKind::Finalizer => Rank::Finalizer,
        MemberKind::Property => Rank::Property,
        MemberKind::Event => Rank::Event,
        MemberKind::Method if !member.simple_name().starts_with("op_") => Rank::Method,
        MemberKind::Method | MemberKind::Operator | MemberKind::Conversion => Rank::Operator,
    };
    let mut signature = String::new();
    interface.into_iter().for_each(|interface| uid::ROSLYN.parameter_type(&mut signature, interface));
    uid::ROSLYN.signature(&mut signature, member, &member.parameters);
    Key { rank, name: member.simple_name(), counts: (member.type_arguments.len(), member.parameters.len()), signature }
}

/// A record gets these from the compiler, and must not declare them.
fn is_made_again(member: &Member, owner: &Owner) -> bool {
    let own = || member.owner.as_ty();
    owner.is_record
        && match (member.name, &member.parameters[..]) {
            ("op_Equality" | "op_Inequality", [a, b]) => a.ty.is_same(&own()) && b.ty.is_same(&own()),
            ("Equals", [other]) => member.is(Traits::OVERRIDE) && !other.ty.is_same(&own()),
            _ => false,
        }
}
