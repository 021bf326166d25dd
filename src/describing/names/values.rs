//! The values in a declaration: constants, defaults and attributes, with enums by their members' names.

use super::declaration::Declarer;
use super::display::{Qualifier, Style};
use super::{literal, separated};
use crate::reading::model::{
    Argument, AttributeData, Constant, Known, Member, Primary, Shape, Ty, Type, TypeKind, Value,
};

/// Where a value stands, which decides how an enum's member is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    /// `Peckish`
    Constant,
    /// The value of an enum's own member: a number, or the flags that it combines.
    EnumMember,
    /// `Hunger.Peckish | Hunger.Hungry`
    Default,
    /// `Outer.Hunger.Peckish|Outer.Hunger.Hungry`
    Attribute,
}

impl<'a> Declarer<'_, 'a> {
    /// Each on a line of its own.
    pub(super) fn attributes(&self, out: &mut String, attributes: &[AttributeData<'a>]) {
        let style = self.unescaped();
        for attribute in attributes {
            out.push_str(style.pick("[", "<"));
            let start = out.len();
            style.ty(out, &attribute.ty);
            let end = out[start..].find(style.pick('<', '(')).map_or(out.len(), |at| start + at);
            if let Some(short) = out[..end].strip_suffix("Attribute") {
                out.replace_range(short.len()..end, "");
            }
            if !attribute.arguments.is_empty() || !attribute.named.is_empty() {
                let fixed = attribute.arguments.iter().map(|argument| (None, argument));
                let named = attribute.named.iter().map(|(name, argument)| (Some(*name), argument));
                out.push('(');
                separated(out, ", ", fixed.chain(named), |out, (name, argument)| {
                    out.extend(name.into_iter().flat_map(|name| [name, style.pick(" = ", ":=")]));
                    self.argument(out, argument);
                });
                out.push(')');
            }
            out.push_str(style.pick("]\n", ">\n"));
        }
    }

    fn argument(&self, out: &mut String, argument: &Argument<'a>) {
        let style = self.unescaped();
        match &argument.value {
            Value::Constant(Constant::Null) => literal::write(out, style.language, &Constant::Null),
            Value::Constant(value) => self.value(out, &argument.ty, value, Position::Attribute),
            Value::Type(ty) => {
                out.push_str(style.pick("typeof(", "GetType("));
                style.ty(out, ty);
                out.push(')');
            }
            Value::Array(items) => {
                out.push_str(style.pick("new ", "New "));
                style.ty(out, &argument.ty);
                out.push_str(" { ");
                separated(out, ", ", items, |out, item| self.argument(out, item));
                out.push_str(if items.is_empty() { "}" } else { " }" });
            }
        }
    }

    /// ` = ` and the value, if there is one that the language can write.
    pub(super) fn initializer(
        &self,
        out: &mut String,
        member: &Member<'a>,
        ty: &Ty<'a>,
        value: Option<&Constant>,
        position: Position,
    ) {
        match value {
            None => {}
            Some(Constant::Date(_)) if self.style.is_csharp() => {}
            Some(Constant::Null) if self.style.is_csharp() && !self.can_be_null(ty, member) => {
                out.push_str(" = default")
            }
            Some(value) => {
                out.push_str(" = ");
                self.value(out, ty, value, position);
            }
        }
    }

    fn value(&self, out: &mut String, ty: &Ty<'a>, value: &Constant, position: Position) {
        let ty = ty.nullable_value().unwrap_or(ty);
        let (Some(number), Shape::Named { .. }) = (value.integer(), &ty.shape) else {
            return literal::write(out, self.style.language, value);
        };
        let definition = self.hierarchy.model.definition(ty);
        if definition.is_some_and(|definition| definition.kind() != TypeKind::Enum) {
            return literal::write(out, self.style.language, value);
        }
        let names =
            definition.map(|definition| self.enum_names(definition, number as i64, position)).unwrap_or_default();
        if !names.is_empty() {
            let or = if position == Position::Attribute {
                self.style.pick("|", "Or")
            } else {
                self.style.pick(" | ", " Or ")
            };
            return separated(out, or, names, |out, name| self.enum_member(out, ty, name, position));
        }
        if position != Position::EnumMember && self.style.is_csharp() {
            out.push('(');
            self.style.ty(out, ty);
            out.push(')');
        }
        literal::write(out, self.style.language, value);
    }

    fn enum_member(&self, out: &mut String, ty: &Ty<'a>, name: &str, position: Position) {
        match position {
            Position::Constant | Position::EnumMember => return out.push_str(name),
            Position::Default => self.unescaped().qualified(Qualifier::None).ty(out, ty),
            Position::Attribute => self.style.ty(out, ty),
        }
        out.extend([".", name]);
    }

    /// The members that make up a value, the smallest first. Empty if they do not add up to it.
    fn enum_names(&self, definition: Type<'a>, value: i64, position: Position) -> Vec<&'a str> {
        let is_flags = definition.module.known(definition.token()).has(Known::Flags);
        if position == Position::EnumMember && (!is_flags || value.count_ones() < 2) {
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
            _ => return !ty.is_value_type() || ty.nullable_value().is_some(),
        };
        let is_class = |constraint: &Ty<'a>| {
            self.hierarchy.model.definition(constraint).is_some_and(|class| {
                class.kind() == TypeKind::Class && !class.is("System", "Enum") && !class.is("System", "ValueType")
            })
        };
        let parameters = if scope.is_some() { member.owner.type_parameters() } else { member.type_parameters() };
        parameters.get(index as usize).is_some_and(|parameter| {
            matches!(parameter.primary, Some(Primary::Class | Primary::NullableClass))
                || parameter.constraints.iter().any(is_class)
        })
    }

    pub(super) fn unescaped(&self) -> Style {
        Style { escapes: false, ..self.style }
    }
}
