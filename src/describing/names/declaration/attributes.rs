//! Attributes, with their arguments.

use super::Declarer;
use super::values::Position;
use crate::describing::names::{Qualifier, Sink, Style, Target, TokenKind, separated};
use crate::reading::model::{
    Argument, AttributeData, Constant, Member, Parameter, Passing, Primitive, Ty, TypeName, Value,
};

pub(crate) const COMPILER_SERVICES: &str = "System.Runtime.CompilerServices";
pub(crate) const INTEROP_SERVICES: &str = "System.Runtime.InteropServices";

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
        for attribute in attributes {
            out.marks(indent);
            out.marks(self.style.pick("[", "<"));
            self.attribute(out, attribute);
            out.marks(self.style.pick("]\n", ">\n"));
        }
    }

    /// Without its brackets.
    pub(crate) fn attribute(&self, out: &mut impl Sink<'a>, attribute: &AttributeData<'a>) {
        let style = self.lax_style();
        // The short name could mean two classes.
        let shortened = attribute.ty.name().filter(|_| style.qualifier != Qualifier::Global);
        self.style_in_attribute(&attribute.ty).ty(&mut WithoutSuffix { out, attribute: shortened }, &attribute.ty);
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
    }

    /// A listing has attributes on the line of their declaration. So .NET's own, and their enums, go without a namespace.
    pub(super) fn style_in_attribute(&self, ty: &Ty) -> Style {
        let is_familiar = ty.arguments().is_empty() && ty.name().is_some_and(TypeName::is_within_system);
        let is_short = self.is_listing && is_familiar && self.style.qualifier == Qualifier::Namespace;
        if is_short { self.style.qualified(Qualifier::Types) } else { self.lax_style() }
    }

    /// The name of one of .NET's attributes or enums, where the metadata does not mention it.
    pub(crate) fn implied_name(&self, out: &mut impl Sink<'a>, namespace: &str, name: &str) {
        if self.style.qualifier == Qualifier::Global {
            self.style.root(out);
            out.name(namespace);
            out.marks(".");
        }
        out.token(TokenKind::Type, name);
    }

    fn argument(&self, out: &mut impl Sink<'a>, argument: &Argument<'a>) {
        let style = self.lax_style();
        match &argument.value {
            Value::Constant(value) => self.typed_value(out, &argument.ty, value),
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

    /// An argument chooses the constructor, and an `object` keeps its type. So the exact spelling says the type where a
    /// bare literal has another, or none.
    fn typed_value(&self, out: &mut impl Sink<'a>, ty: &Ty<'a>, value: &Constant) {
        use Primitive::{Byte, Int16, Int64, SByte, UInt16, UInt32, UInt64};
        let needs_cast = match value {
            Constant::Null => self.style.qualifier == Qualifier::Global,
            _ => matches!(ty.primitive(), Some(SByte | Byte | Int16 | UInt16 | UInt32 | Int64 | UInt64)),
        };
        if needs_cast && self.style.is_exact() && self.style.is_csharp() {
            out.marks("(");
            self.style.ty(out, ty);
            out.marks(")");
        }
        self.value(out, ty, value, Position::Attribute);
    }

    /// Whether C# has ` = VALUE` for it.
    pub(super) fn can_write_default(&self, parameter: &Parameter<'a>) -> bool {
        let is_boxed = parameter.ty.primitive() == Some(Primitive::Object);
        parameter.passing != Passing::Ref
            && match &parameter.value {
                None | Some(Constant::Date(_)) => false,
                Some(value) => *value == Constant::Null || !is_boxed,
            }
    }

    /// What makes a parameter optional where ` = VALUE` cannot.
    pub(super) fn default_as_attributes(
        &self,
        out: &mut impl Sink<'a>,
        member: &Member<'a>,
        parameter: &Parameter<'a>,
    ) {
        let begin = |out: &mut _, mark, namespace, name| {
            Sink::marks(out, mark);
            self.implied_name(out, namespace, name);
        };
        begin(out, "[", INTEROP_SERVICES, "Optional");
        match &parameter.value {
            Some(Constant::Null) if parameter.ty.is_value_type() && parameter.ty.nullable_value().is_none() => {}
            None => {}
            Some(Constant::Date(ticks)) => {
                begin(out, ", ", COMPILER_SERVICES, "DateTimeConstant");
                out.token(TokenKind::Literal, &format!("({ticks})"));
            }
            Some(Constant::Decimal(digits)) => {
                begin(out, ", ", COMPILER_SERVICES, "DecimalConstant");
                out.token(TokenKind::Literal, &decimal_parts(digits));
            }
            Some(value) => {
                begin(out, ", ", INTEROP_SERVICES, "DefaultParameterValue");
                out.marks("(");
                // An `object` does not say which type its value has.
                let stored = parameter.token.and_then(|row| member.owner.module.metadata().constants(row).next());
                let stored = stored.and_then(|row| Primitive::from_code(row.element_type() as u8));
                match (value, stored.filter(|_| parameter.ty.primitive() == Some(Primitive::Object))) {
                    (Constant::Null, _) => self.literal(out, value),
                    (_, Some(stored)) => self.typed_value(out, &stored.into(), value),
                    _ => self.typed_value(out, parameter.ty.nullable_value().unwrap_or(&parameter.ty), value),
                }
                out.marks(")");
            }
        }
        out.marks("] ");
    }
}

/// The scale, the sign and the three words of a decimal, as the arguments of `DecimalConstant`.
fn decimal_parts(digits: &str) -> String {
    let scale = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let number = digits.replace(['-', '.'], "").parse::<u128>().unwrap_or(0);
    let [high, middle, low] = [64, 32, 0].map(|shift| (number >> shift) as u32);
    format!("({scale}, {}, {high}u, {middle}u, {low}u)", u8::from(digits.starts_with('-')))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_decimal_is_taken_apart_as_the_compiler_does() {
        assert_eq!(super::decimal_parts("-42949672.97"), "(2, 1, 0u, 1u, 1u)");
    }
}
