//! Type parameters and their constraints.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use super::Declarer;
use crate::describing::names::{self, Qualifier, Sink, TokenKind, separated};
use crate::reading::model::{Member, Primary, Shape, Ty, Type, TypeKind, TypeParameter, Variance};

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
            out.attributes_of(parameter.token);
            out.modifiers(match parameter.variance {
                Variance::None => "",
                Variance::Out => style.pick("out", "Out"),
                Variance::In => style.pick("in", "In"),
            });
            style.type_identifier(parameter.name, |name| out.token(TokenKind::Type, name));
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
            self.where_clause(out, parameter, self.constraints(parameter));
        }
    }

    /// An override or an explicit implementation inherits its constraints, and must not repeat them. It only says that a
    /// `T?` is no `Nullable<T>`.
    pub(super) fn clauses_of_override(&self, out: &mut impl Sink<'a>, member: &Member<'a>, all: &[TypeParameter<'a>]) {
        let mut annotated = vec![false; all.len()];
        let mut pending = Vec::from_iter(member.types().filter(|_| !all.is_empty()));
        while let Some(ty) = pending.pop() {
            pending.extend(ty.parts());
            if let Shape::Parameter { scope: None, index, .. } = ty.shape {
                annotated.get_mut(index as usize).into_iter().for_each(|is| *is |= ty.is_nullable);
            }
        }
        for (parameter, _) in all.iter().zip(annotated).filter(|&(_, is_annotated)| is_annotated) {
            let keyword = if self.is_reference(parameter, member, all) { "class" } else { "default" };
            self.where_clause(out, parameter, vec![Constraint::Keyword(keyword)]);
        }
    }

    /// Whether only reference types meet its constraints. `of_method` are the type parameters of `member`.
    pub(super) fn is_reference(
        &self,
        parameter: &TypeParameter<'a>,
        member: &Member<'a>,
        of_method: &[TypeParameter<'a>],
    ) -> bool {
        let is_class = |constraint: &Ty<'a>| {
            let is_open = |class: Type| !class.is("System", "Enum") && !class.is("System", "ValueType");
            self.hierarchy
                .model
                .definition(constraint)
                .is_some_and(|own| matches!(own.kind(), TypeKind::Class | TypeKind::Delegate) && is_open(own))
        };
        // Another parameter passes on a class among its own constraints, but not its `class`.
        let (of_type, mut seen) = (LazyCell::new(|| member.owner.type_parameters()), FxHashSet::default());
        let mut pending = Vec::from_iter(&parameter.constraints);
        while let Some(constraint) = pending.pop() {
            match constraint.shape {
                Shape::Parameter { scope, index, .. } if seen.insert((scope.is_some(), index)) => {
                    let other = if scope.is_some() { &of_type[..] } else { of_method }.get(index as usize);
                    pending.extend(other.iter().flat_map(|other| &other.constraints));
                }
                Shape::Array { .. } => return true,
                _ if is_class(constraint) => return true,
                _ => {}
            }
        }
        matches!(parameter.primary, Some(Primary::Class | Primary::NullableClass))
    }

    fn where_clause(&self, out: &mut impl Sink<'a>, parameter: &TypeParameter<'a>, all: Vec<Constraint<'_, 'a>>) {
        if !all.is_empty() {
            out.marks(" ");
            out.may_break();
            out.modifiers("where");
            self.style.type_identifier(parameter.name, |name| out.token(TokenKind::Type, name));
            out.marks(" : ");
            self.write_constraints(out, all);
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
        let mut types = Vec::from_iter(&parameter.constraints);
        // Their order means nothing, but a class comes first. The compiler's account of stubs has them as they are.
        if self.is_listing && self.style.qualifier != Qualifier::Global && types.len() > 1 {
            let is_class = |ty: &Ty<'a>| self.hierarchy.model.definition(ty).is_some_and(|own| !own.is_interface());
            types.sort_by_cached_key(|ty| (!is_class(ty), names::text(|out| self.style.ty(out, ty))));
        }
        let types = types.into_iter().map(Constraint::Type);
        primary.into_iter().chain(types).chain(constructor).chain(ref_struct).collect()
    }

    fn write_constraints(&self, out: &mut impl Sink<'a>, constraints: Vec<Constraint<'_, 'a>>) {
        separated(out, ", ", constraints, |out, constraint| match constraint {
            Constraint::Keyword(word) => out.keyword(word),
            Constraint::Type(ty) => self.style.ty(out, ty),
        });
    }
}
