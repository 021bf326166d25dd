//! Which extension methods a type can call, with the type arguments that C# would infer from the receiver.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::hierarchy::{Hierarchy, Instance};
use super::receivers::{self, Head, Receivers};
use crate::Result;
use crate::reading::ecma::flags;
use crate::reading::model::types::generics::{Budget, Primary, TypeParameter, Variance};
use crate::reading::model::{
    Access, Known, Member, MemberKind, Model, Primitive, Shape, Substitution, Traits, Ty, Type, TypeKind,
};

/// How far constraints and variance are followed into each other. Real code stays within a few levels.
const MAX_DEPTH: usize = 6;

/// Extension methods, each with a `Reach`: what its user needs to tell whether a type has the method in scope.
pub(crate) struct Extensions<'a, Reach> {
    all: Vec<(Extension<'a>, Reach)>,
    receivers: Receivers,
}

struct Extension<'a> {
    method: Arc<Member<'a>>,
    type_parameters: Vec<TypeParameter<'a>>,
}

impl<'a> Type<'a> {
    /// Its extension methods, annotated, whatever their accessibility. F# can nest them, where C# does not look.
    pub(crate) fn extension_methods(self) -> Vec<Member<'a>> {
        if !self.has(Known::Extension) || self.enclosing().is_some() {
            return Vec::new();
        }
        let members = self.annotated(self.declared()).into_iter();
        members.filter(|member| member.is(Traits::EXTENSION)).map(Arc::unwrap_or_clone).collect()
    }
}

impl<'a> Extension<'a> {
    /// `None` for one on an array or pointer, which no definition is.
    fn new(method: Member<'a>) -> Option<Self> {
        let receiver = &method.parameters.first()?.ty;
        let can_be_definition = receivers::head(receiver).is_some() || is_method_parameter(receiver);
        can_be_definition.then(|| Self { type_parameters: method.type_parameters(), method: Arc::new(method) })
    }

    fn needs(&self, model: &'a Model) -> Vec<Head> {
        let mut needs = Vec::new();
        let Some(receiver) = self.method.parameters.first().map(|this| &this.ty) else { return needs };
        receivers::add_needs(model, receiver, &mut needs);
        if let Shape::Parameter { index, .. } = receiver.shape {
            let is_undecided = |ty: &Ty| is_method_parameter(ty) && !ty.is_same(receiver);
            let constraints = self.type_parameters.get(index as usize).into_iter().flat_map(|own| &own.constraints);
            let judged = constraints.filter(|constraint| !constraint.contains(&is_undecided));
            judged.for_each(|constraint| receivers::add_needs(model, constraint, &mut needs));
        }
        needs
    }
}

impl<'a, Reach> Extensions<'a, Reach> {
    pub(crate) fn new(model: &'a Model, methods: impl Iterator<Item = (Member<'a>, Reach)>) -> Self {
        let all: Vec<_> = methods.filter_map(|(method, reach)| Some((Extension::new(method)?, reach))).collect();
        let needs: Vec<_> = all.iter().map(|(extension, _)| extension.needs(model)).collect();
        Self { all, receivers: Receivers::new(&needs) }
    }

    /// Those of the methods in scope that `ty` can call as its own, each with what was inferred.
    pub(crate) fn callable_on(
        &self,
        ty: Type<'a>,
        hierarchy: &Hierarchy<'a>,
        is_in_scope: impl Fn(&Reach) -> bool,
    ) -> Result<Vec<Arc<Member<'a>>>> {
        let mut callable = Vec::new();
        if self.all.is_empty() {
            return Ok(callable);
        }
        let budget = Budget::new(ty, "constraints and conversions");
        let inference = Inference { hierarchy, within: ty, own_parameters: ty.type_parameters(), budget };
        let receiver = ty.as_ty();
        let views = inference.views(&receiver, 0)?;
        let candidates = self.receivers.candidates(inference.offered(&views)?);
        for (extension, _) in
            candidates.into_iter().map(|position| &self.all[position]).filter(|(_, reach)| is_in_scope(reach))
        {
            inference.budget.refill();
            callable.extend(inference.reduce(extension, &receiver, &views)?);
        }
        Ok(callable)
    }
}

struct Inference<'h, 'a> {
    hierarchy: &'h Hierarchy<'a>,
    /// The receiver's definition, whose type parameters are the ones that stay open.
    within: Type<'a>,
    own_parameters: Vec<TypeParameter<'a>>,
    /// Constraints and variance branch at every level, so a bound on depth alone would allow billions of steps.
    budget: Budget<'a>,
}

impl<'a> Inference<'_, 'a> {
    /// All that is named in the views, and what their covariant arguments convert to.
    fn offered(&self, views: &[Ty<'a>]) -> Result<Vec<Head>> {
        let (mut heads, mut seen) = (Vec::new(), FxHashSet::default());
        for view in views {
            receivers::add_all_heads(view, &mut heads);
            let Some(definition) = self.hierarchy.model.definition(view) else { continue };
            for (argument, variance) in view.arguments().iter().zip(definition.variances()) {
                self.budget.refill();
                if variance == Variance::Out && seen.insert(argument.identity()) && self.is_reference_type(argument, 0)
                {
                    heads.extend(self.views(argument, 0)?.iter().filter_map(receivers::head));
                }
            }
        }
        Ok(heads)
    }

    fn reduce(
        &self,
        extension: &Extension<'a>,
        receiver: &Ty<'a>,
        views: &[Ty<'a>],
    ) -> Result<Option<Arc<Member<'a>>>> {
        let method = &extension.method;
        let Some(this) = method.parameters.first().map(|this| &this.ty) else { return Ok(None) };
        let mut inferred = vec![None; method.type_arguments.len()];
        if this.contains(&is_method_parameter) {
            let mut same_name = views.iter().filter(|view| has_same_name(view, this));
            let source = if is_method_parameter(this) { Some(receiver) } else { same_name.next() };
            // Of two instances of one interface, C# picks neither.
            if same_name.next().is_some() || !source.is_some_and(|source| unify(this, source, &mut inferred)) {
                return Ok(None);
            }
        }
        let arguments: Vec<_> =
            inferred.iter().zip(&method.type_arguments).map(|(found, own)| found.unwrap_or(own).clone()).collect();
        let substitution = Substitution { within: method.owner, of_type: &[], of_method: &arguments };
        for (argument, parameter) in inferred.iter().zip(&extension.type_parameters) {
            if let Some(argument) = argument
                && !self.satisfies(argument, parameter, substitution)?
            {
                return Ok(None);
            }
        }
        let target = substitution.apply(this)?;
        let fits = self.is_among(&target, views, 0)?;
        fits.then(|| method.instantiate(&[], &arguments)).transpose()
    }

    fn satisfies(&self, argument: &Ty<'a>, parameter: &TypeParameter<'a>, with: Substitution<'_, 'a>) -> Result<bool> {
        let is_struct = self.is_value_type(argument) && argument.nullable_value().is_none();
        let meets_primary = match parameter.primary {
            Some(Primary::Class | Primary::NullableClass) => self.is_reference_type(argument, 0),
            Some(Primary::Struct) => is_struct,
            Some(Primary::Unmanaged) => is_struct && self.is_unmanaged(argument, 0),
            Some(Primary::NotNull) | None => true,
        };
        if !meets_primary
            || parameter.needs_constructor && !self.can_construct(argument)
            || !parameter.allows_ref_struct && self.may_be_ref_struct(argument)
        {
            return Ok(false);
        }
        for constraint in &parameter.constraints {
            // One that mentions a parameter which only the other arguments decide cannot be judged yet.
            let constraint = with.apply(constraint)?;
            if !constraint.contains(&is_method_parameter)
                && !self.is_among(&constraint, &self.views(argument, 0)?, 0)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The type itself, and each type that it converts to by reference, by boxing, or as a span.
    fn views(&self, ty: &Ty<'a>, depth: usize) -> Result<Vec<Ty<'a>>> {
        let mut views = vec![self.budget.hold(ty.clone())?];
        if let Some(parameter) = self.parameter(ty).filter(|_| depth < MAX_DEPTH) {
            for constraint in parameter.constraints.iter().take(MAX_DEPTH) {
                views.extend(self.views(constraint, depth + 1)?);
            }
        }
        if let Some(definition) = self.hierarchy.model.definition(ty) {
            let supertypes = self.hierarchy.supertypes(definition)?;
            let is_boxable = !definition.has(Known::IsByRefLike);
            for Instance { ty: supertype, .. } in
                supertypes.bases.iter().chain(&supertypes.interfaces).filter(|_| is_boxable)
            {
                views.push(self.budget.hold(Substitution::new(definition, ty.arguments()).apply(supertype)?)?);
            }
        }
        views.extend((!self.may_be_ref_struct(ty)).then(|| Primitive::Object.into()));
        let element = match ty.arguments() {
            [element] if ty.is("System", "Span`1") => Some(element.clone()),
            _ => (ty.primitive() == Some(Primitive::String)).then(|| Primitive::Char.into()),
        };
        let span = |element| {
            Some(Ty::named(self.hierarchy.model.core_type("System", "ReadOnlySpan`1")?.name(), true, vec![element]))
        };
        views.extend(element.and_then(span));
        Ok(views)
    }

    /// Whether one of `views` is `target`, or becomes it by variance.
    fn is_among(&self, target: &Ty<'a>, views: &[Ty<'a>], depth: usize) -> Result<bool> {
        if views.iter().any(|view| view.is_same(target)) {
            return Ok(true);
        }
        let Some(definition) = self.hierarchy.model.definition(target).filter(|_| depth < MAX_DEPTH) else {
            return Ok(false);
        };
        'views: for view in views.iter().filter(|view| has_same_name(view, target)).take(MAX_DEPTH) {
            for ((given, wanted), variance) in
                view.arguments().iter().zip(target.arguments()).zip(definition.variances())
            {
                let (from, to) = if variance == Variance::In { (wanted, given) } else { (given, wanted) };
                let varies = variance != Variance::None && self.is_reference_type(from, 0);
                if !(given.is_same(wanted) || varies && self.is_among(to, &self.views(from, 0)?, depth + 1)?) {
                    continue 'views;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn parameter(&self, ty: &Ty) -> Option<&TypeParameter<'a>> {
        match ty.shape {
            Shape::Parameter { scope: Some(scope), index, .. } if scope == self.within => {
                self.own_parameters.get(index as usize)
            }
            _ => None,
        }
    }

    fn is_value_type(&self, ty: &Ty) -> bool {
        let is_constrained =
            |parameter: &TypeParameter| matches!(parameter.primary, Some(Primary::Struct | Primary::Unmanaged));
        ty.is_value_type() || self.parameter(ty).is_some_and(is_constrained)
    }

    fn is_reference_type(&self, ty: &Ty<'a>, depth: usize) -> bool {
        // A stub is a class only for want of knowing better.
        let Shape::Parameter { .. } = ty.shape else { return !ty.is_value_type() && !ty.is_stub() };
        if self.budget.take(Ty::LEAST_SIZE).is_err() {
            return false;
        }
        let is_class = |constraint: &Ty<'a>| match self.hierarchy.model.definition(constraint) {
            Some(class) => {
                class.kind() == TypeKind::Class && !class.is("System", "Enum") && !class.is("System", "ValueType")
            }
            None => {
                depth < MAX_DEPTH
                    && self.parameter(constraint).is_some()
                    && self.is_reference_type(constraint, depth + 1)
            }
        };
        self.parameter(ty).is_some_and(|parameter| {
            matches!(parameter.primary, Some(Primary::Class | Primary::NullableClass))
                || parameter.constraints.iter().take(MAX_DEPTH).any(is_class)
        })
    }

    fn is_unmanaged(&self, ty: &Ty<'a>, depth: usize) -> bool {
        if let Some(parameter) = self.parameter(ty) {
            return parameter.primary == Some(Primary::Unmanaged);
        }
        let Some(definition) = self.hierarchy.model.definition(ty).filter(|_| ty.primitive().is_none()) else {
            return ty.is_value_type() || matches!(ty.shape, Shape::Pointer(_) | Shape::Function(_));
        };
        let fields = definition.raw().fields().take(if depth < MAX_DEPTH / 2 { 256 } else { 0 });
        let fields = fields.filter(|row| row.flags() & flags::member::STATIC == 0).take(64);
        let mut fields = fields.map(|row| definition.declared_field(row).read().result.ty);
        let substitution = Substitution::new(definition, ty.arguments());
        definition.is_value_type()
            && fields.all(|field| {
                substitution
                    .apply(&field)
                    .and_then(|ty| self.budget.hold(ty))
                    .is_ok_and(|ty| self.is_unmanaged(&ty, depth + 1))
            })
    }

    fn can_construct(&self, ty: &Ty<'a>) -> bool {
        let has_constructor = |class: Type<'a>| {
            let is_default = |m: &Arc<Member>| {
                m.kind == MemberKind::Constructor && m.parameters.is_empty() && m.access == Access::Public
            };
            !class.is_abstract() && self.hierarchy.members(class).named(".ctor").any(is_default)
        };
        self.is_value_type(ty)
            || self.parameter(ty).is_some_and(|parameter| parameter.needs_constructor)
            || self.hierarchy.model.definition(ty).is_some_and(has_constructor)
    }

    fn may_be_ref_struct(&self, ty: &Ty<'a>) -> bool {
        self.parameter(ty).is_some_and(|parameter| parameter.allows_ref_struct)
            || ty.is_value_type() && self.hierarchy.model.definition(ty).is_some_and(|own| own.has(Known::IsByRefLike))
    }
}

fn is_method_parameter(ty: &Ty) -> bool {
    matches!(ty.shape, Shape::Parameter { scope: None, .. })
}

fn has_same_name(a: &Ty, b: &Ty) -> bool {
    a.name().zip(b.name()).is_some_and(|(a, b)| a.is_same(b))
}

/// Finds what the method's type parameters in `pattern` stand for in `actual`. The rest is for the conversion to judge.
fn unify<'t, 'a>(pattern: &Ty, actual: &'t Ty<'a>, inferred: &mut [Option<&'t Ty<'a>>]) -> bool {
    if let Shape::Parameter { scope: None, index, .. } = pattern.shape {
        return inferred.get_mut(index as usize).is_some_and(|slot| slot.get_or_insert(actual).is_same(actual));
    }
    let is_same_shape = has_same_name(pattern, actual)
        || pattern.name().is_none() && std::mem::discriminant(&pattern.shape) == std::mem::discriminant(&actual.shape);
    !pattern.contains(&is_method_parameter)
        || is_same_shape
            && pattern.parts().zip(actual.parts()).all(|(pattern, actual)| unify(pattern, actual, inferred))
}
