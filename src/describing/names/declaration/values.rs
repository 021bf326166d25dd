//! The values in a declaration: constants, defaults and attributes, with enums by their members' names.

use super::Declarer;
use crate::describing::names::{self, Qualifier, Sink, Target, TokenKind, literal, separated};
use crate::reading::model::{
    Argument, AttributeData, Constant, Known, Member, Parameter, Primary, Shape, Ty, Type, TypeKind, TypeName, Value,
};

/// Where a value stands, which decides how an enum's member is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    /// `Hunger.Peckish`, which docfx writes as `Peckish`.
    Constant,
    /// The value of an enum's own member: a number, or the flags that it combines.
    EnumMember,
    /// `Hunger.Peckish | Hunger.Hungry`
    Default,
    /// `Outer.Hunger.Peckish|Outer.Hunger.Hungry`
    Attribute,
}

/// Passes tokens on, but leaves `Attribute` off the end of an attribute's own name.
struct WithoutSuffix<'s, 'a, S> {
    out: &'s mut S,
    attribute: Option<TypeName<'a>>,
}

impl<'a, S: Sink<'a>> Sink<'a> for WithoutSuffix<'_, 'a, S> {
    fn token(&mut self, kind: TokenKind, text: &str) {
        self.out.token(kind, text);
    }

    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        let is_own = matches!(target, Target::Type(name, _) if Some(name) == self.attribute);
        self.out.link(text.strip_suffix("Attribute").filter(|_| is_own).unwrap_or(text), target);
    }
}

impl<'a> Declarer<'_, 'a> {
    /// Each stands on a line of its own, after `indent`.
    pub(super) fn attributes(&self, out: &mut impl Sink<'a>, attributes: &[AttributeData<'a>], indent: &str) {
        let style = self.lax_style();
        for attribute in attributes {
            out.marks(indent);
            out.marks(style.pick("[", "<"));
            style.ty(&mut WithoutSuffix { out, attribute: attribute.ty.name() }, &attribute.ty);
            if !attribute.arguments.is_empty() || !attribute.named.is_empty() {
                let fixed = attribute.arguments.iter().map(|argument| (None, argument));
                let named = attribute.named.iter().map(|(name, argument)| (Some(*name), argument));
                out.marks("(");
                separated(out, ", ", fixed.chain(named), |out, (name, argument)| {
                    if let Some(name) = name {
                        style.identifier(name, |name| out.name(name));
                        out.marks(style.pick(" = ", ":="));
                    }
                    self.argument(out, argument);
                });
                out.marks(")");
            }
            out.marks(style.pick("]\n", ">\n"));
        }
    }

    fn argument(&self, out: &mut impl Sink<'a>, argument: &Argument<'a>) {
        let style = self.lax_style();
        match &argument.value {
            Value::Constant(Constant::Null) => self.literal(out, &Constant::Null),
            Value::Constant(value) => self.value(out, &argument.ty, value, Position::Attribute),
            Value::Type(ty) => {
                out.keyword(style.pick("typeof", "GetType"));
                out.marks("(");
                style.ty(out, ty);
                out.marks(")");
            }
            Value::Array(items) => {
                out.modifiers(style.pick("new", "New"));
                style.ty(out, &argument.ty);
                out.marks(" { ");
                separated(out, ", ", items, |out, item| self.argument(out, item));
                out.marks(if items.is_empty() { "}" } else { " }" });
            }
        }
    }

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

    fn literal(&self, out: &mut impl Sink<'a>, value: &Constant) {
        out.token(TokenKind::Literal, &names::text(|text| literal::write(text, self.style, value)));
    }

    fn value(&self, out: &mut impl Sink<'a>, ty: &Ty<'a>, value: &Constant, position: Position) {
        let (style, ty) = (self.style, ty.nullable_value().unwrap_or(ty));
        let (Some(number), Shape::Named { .. }) = (value.integer(), &ty.shape) else { return self.literal(out, value) };
        let definition = self.hierarchy.model.definition(ty);
        if definition.is_some_and(|definition| definition.kind() != TypeKind::Enum) {
            return self.literal(out, value);
        }
        let names =
            definition.map(|definition| self.enum_names(definition, number as i64, position)).unwrap_or_default();
        if !names.is_empty() {
            let or = if position == Position::Attribute { style.pick("|", "Or") } else { style.pick(" | ", " Or ") };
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

    /// The members that make up a value, the smallest first. Empty if they do not add up to it.
    fn enum_names(&self, definition: Type<'a>, value: i64, position: Position) -> Vec<&'a str> {
        let is_flags = definition.has(Known::Flags);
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
            _ => return !ty.is_value_type() || ty.nullable_value().is_some() || ty.is_stub(),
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
}
