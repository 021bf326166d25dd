//! Type parameters and their constraints.

use super::Declarer;
use crate::describing::names::{Sink, TokenKind, separated};
use crate::reading::model::{Primary, Ty, TypeParameter, Variance};

enum Constraint<'p, 'a> {
    Keyword(&'static str),
    Type(&'p Ty<'a>),
}

impl<'a> Declarer<'_, 'a> {
    /// With their variance, and in Visual Basic with their constraints.
    pub(super) fn type_parameters(&self, out: &mut impl Sink<'a>, parameters: &[TypeParameter<'a>]) {
        let style = self.style;
        if parameters.is_empty() {
            return;
        }
        style.open_type_arguments(out);
        separated(out, ", ", parameters, |out, parameter| {
            out.modifiers(match parameter.variance {
                Variance::None => "",
                Variance::Out => style.pick("out", "Out"),
                Variance::In => style.pick("in", "In"),
            });
            style.identifier(parameter.name, |name| out.token(TokenKind::Type, name));
            let constraints = if style.is_csharp() { Vec::new() } else { self.constraints(parameter) };
            if !constraints.is_empty() {
                let [open, close] = if constraints.len() > 1 { ["{", "}"] } else { [""; 2] };
                out.infix("As");
                out.marks(open);
                self.write_constraints(out, constraints);
                out.marks(close);
            }
        });
        out.marks(style.pick(">", ")"));
    }

    /// Visual Basic has none, and gets nothing here.
    pub(super) fn where_clauses(&self, out: &mut impl Sink<'a>, parameters: &[TypeParameter<'a>]) {
        for parameter in parameters.iter().filter(|_| self.style.is_csharp()) {
            let constraints = self.constraints(parameter);
            if !constraints.is_empty() {
                out.marks(" ");
                out.may_break();
                out.modifiers("where");
                self.style.identifier(parameter.name, |name| out.token(TokenKind::Type, name));
                out.marks(" : ");
                self.write_constraints(out, constraints);
            }
        }
    }

    /// In the order that the language asks for.
    fn constraints<'p>(&self, parameter: &'p TypeParameter<'a>) -> Vec<Constraint<'p, 'a>> {
        let keyword = |csharp, visual_basic| {
            Some(self.style.pick(csharp, visual_basic)).filter(|word: &&str| !word.is_empty()).map(Constraint::Keyword)
        };
        let primary = parameter.primary.and_then(|primary| match primary {
            Primary::Class => keyword("class", "Class"),
            Primary::NullableClass => keyword("class?", "Class"),
            Primary::Struct => keyword("struct", "Structure"),
            Primary::Unmanaged => keyword("unmanaged", "Structure"),
            Primary::NotNull => keyword("notnull", ""),
        });
        let constructor = keyword("new()", "New").filter(|_| parameter.needs_constructor);
        let ref_struct = keyword("allows ref struct", "").filter(|_| parameter.allows_ref_struct);
        let types = parameter.constraints.iter().map(Constraint::Type);
        primary.into_iter().chain(types).chain(constructor).chain(ref_struct).collect()
    }

    fn write_constraints(&self, out: &mut impl Sink<'a>, constraints: Vec<Constraint<'_, 'a>>) {
        separated(out, ", ", constraints, |out, constraint| match constraint {
            Constraint::Keyword(word) => out.keyword(word),
            Constraint::Type(ty) => self.style.ty(out, ty),
        });
    }
}
