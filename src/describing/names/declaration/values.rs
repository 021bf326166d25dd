//! The values in a declaration: constants and defaults, with enums by their members' names.

use super::Declarer;
use crate::describing::names::{self, Qualifier, Sink, TokenKind, literal, separated};
use crate::reading::model::{Constant, Known, Member, Parameter, Shape, Ty, Type, TypeKind};

/// Where a value stands, which decides how an enum's member is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    /// `Hunger.Peckish`, which docfx writes as `Peckish`.
    Constant,
    /// The value of an enum's own member: a number, or the flags that it combines.
    EnumMember,
    /// `Hunger.Peckish | Hunger.Hungry`
    Default,
    /// As a default, which docfx writes as `Outer.Hunger.Peckish|Outer.Hunger.Hungry`.
    Attribute,
}

impl<'a> Declarer<'_, 'a> {
    /// Writes ` = ` and the value of a parameter or of a member's result, if it has one that the language can write.
    pub(super) fn initializer(
        &self,
        out: &mut impl Sink<'a>,
        member: &Member<'a>,
        of: &Parameter<'a>,
        position: Position,
    ) {
        let is_csharp = self.style.is_csharp();
        let Some(value) = of.value.as_ref().filter(|value| !(is_csharp && matches!(value, Constant::Date(_)))) else {
            return;
        };
        out.marks(" = ");
        match value {
            Constant::Null if is_csharp && !self.can_be_null(&of.ty, member.as_compiled()) => out.keyword("default"),
            _ => self.value(out, &of.ty, value, position),
        }
    }

    pub(super) fn literal(&self, out: &mut impl Sink<'a>, value: &Constant) {
        out.token(TokenKind::Literal, &names::text(|text| literal::write(text, self.style, value)));
    }

    pub(super) fn value(&self, out: &mut impl Sink<'a>, ty: &Ty<'a>, value: &Constant, position: Position) {
        let (style, ty) = (self.style, ty.nullable_value().unwrap_or(ty));
        let (Some(number), Shape::Named { .. }) = (value.integer(), &ty.shape) else { return self.literal(out, value) };
        let definition = self.hierarchy.model.definition(ty);
        if definition.is_some_and(|definition| definition.kind() != TypeKind::Enum) {
            return self.literal(out, value);
        }
        let names =
            definition.map(|definition| self.enum_names(definition, number as i64, position)).unwrap_or_default();
        if !names.is_empty() && !definition.is_some_and(|own| self.is_listing && self.has_forbidden(own, &names)) {
            let or = if position == Position::Attribute && !style.is_exact() {
                style.pick("|", "Or")
            } else {
                style.pick(" | ", " Or ")
            };
            return separated(out, or, names, |out, name| self.enum_member(out, ty, name, position));
        }
        let is_cast = position != Position::EnumMember && style.is_csharp();
        if is_cast {
            out.marks("(");
            style.ty(out, ty);
            out.marks(")");
        }
        // C# reads `(Hunger)-1` as a subtraction.
        let [open, close] = if is_cast && number < 0 && style.is_exact() { ["(", ")"] } else { [""; 2] };
        out.marks(open);
        self.literal(out, value);
        out.marks(close);
    }

    fn enum_member(&self, out: &mut impl Sink<'a>, ty: &Ty<'a>, name: &str, position: Position) {
        let style_of_enum = match position {
            Position::EnumMember => None,
            Position::Attribute if self.style.is_exact() => Some(self.style_in_attribute(ty)),
            _ if self.style.is_exact() => Some(self.style),
            Position::Constant => None,
            Position::Default => Some(self.lax_style().qualified(Qualifier::None)),
            Position::Attribute => Some(self.style),
        };
        if let Some(style) = style_of_enum {
            style.ty(out, ty);
            out.marks(".");
        }
        self.lax_style().identifier(name, |name| out.name(name));
    }

    /// Whether one of these members of an enum is obsolete, and an error to use.
    fn has_forbidden(&self, definition: Type<'a>, names: &[&str]) -> bool {
        let (members, model) = (self.hierarchy.members(definition), self.hierarchy.model);
        let mut named = names.iter().flat_map(|name| members.named(name).take(1));
        named.any(|member| definition.obsolete(model, member.token).is_some_and(|obsolete| obsolete.is_error))
    }

    /// The members that make up a value, the smallest first. Empty if they do not add up to it.
    fn enum_names(&self, definition: Type<'a>, value: i64, position: Position) -> Vec<&'a str> {
        let is_flags = definition.has(Known::Flags);
        if position == Position::EnumMember && (self.is_listing || !is_flags || value.count_ones() < 2) {
            return Vec::new();
        }
        let members = self.hierarchy.members(definition);
        let mut constants = members.constants_by_value();
        if !is_flags || value == 0 {
            let first = constants.get(constants.partition_point(|&(_, own)| own > value));
            return Vec::from_iter(first.filter(|&&(_, own)| own == value).map(|&(name, _)| name));
        }
        let (mut names, mut rest) = (Vec::new(), value);
        while rest != 0 {
            let is_part = |&(_, bits): &(_, i64)| {
                bits != 0 && bits & rest == bits && (bits != value || position != Position::EnumMember)
            };
            constants = &constants[constants.partition_point(|&(_, bits)| bits > rest & i64::MAX)..];
            let Some(found) = constants.iter().position(is_part) else { return Vec::new() };
            let (name, bits) = constants[found];
            names.insert(0, name);
            (rest, constants) = (rest & !bits, &constants[found + 1..]);
        }
        names
    }

    /// Whether Roslyn writes the type's default as `null`, which it does not for a function pointer.
    fn can_be_null(&self, ty: &Ty<'a>, member: &Member<'a>) -> bool {
        let (scope, index) = match ty.shape {
            Shape::Parameter { scope, index, .. } => (scope, index),
            Shape::Function(_) => return false,
            _ => return !ty.is_value_type() || ty.nullable_value().is_some() || ty.is_stub(),
        };
        let of_method = member.type_parameters();
        let parameters = if scope.is_some() { &member.owner.type_parameters() } else { &of_method };
        parameters.get(index as usize).is_some_and(|parameter| self.is_reference(parameter, member, &of_method))
    }
}
