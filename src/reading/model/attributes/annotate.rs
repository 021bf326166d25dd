//! What C# knows of a type and the runtime does not: `?`, `dynamic`, `nint` and tuple names.
//!
//! Each is an attribute with one value for each type in the signature, from the outside in.

use crate::reading::ecma::TableRow;
use crate::reading::model::{
    Access, Constant, Declared, Known, Member, Module, Parameter, Primitive, Shape, Token, Traits, Ty, Type,
};

/// The values of `NullableAttribute`.
pub(crate) mod nullability {
    pub(in crate::reading::model) const OBLIVIOUS: u8 = 0;
    pub(in crate::reading::model) const NOT_NULL: u8 = 1;
    pub(in crate::reading::model) const NULLABLE: u8 = 2;
}

/// Reads the annotations within one type or method.
#[derive(Clone, Copy)]
pub(crate) struct Annotator<'a> {
    module: &'a Module,
    /// The nullability of a type that has no attribute.
    context: u8,
}

impl<'a> Annotator<'a> {
    pub(crate) fn of(ty: Type<'a>) -> Self {
        let context = ty.and_enclosing().find_map(|ty| context_of(ty.module, ty.token()));
        Self { module: ty.module, context: context.unwrap_or(nullability::OBLIVIOUS) }
    }

    pub(crate) fn within(self, method: Token) -> Self {
        Self { context: context_of(self.module, method).unwrap_or(self.context), ..self }
    }

    /// The one value that `row` has, for a type parameter.
    pub(crate) fn nullability(self, row: Token) -> u8 {
        self.nullabilities(row).and_then(|values| values.first().copied()).unwrap_or(self.context)
    }

    fn nullabilities(self, row: Token) -> Option<&'a [u8]> {
        self.module.known_bytes(row, Known::Nullable)
    }

    fn is_oblivious(self, row: Option<Token>) -> bool {
        let values = row.and_then(|row| self.nullabilities(row));
        values.unwrap_or(&[self.context]).iter().all(|&value| value == nullability::OBLIVIOUS)
    }

    /// Applies the attributes of `row`. A reference takes up one of the flags for `dynamic`.
    pub(crate) fn apply(self, ty: &mut Ty<'a>, row: Option<Token>, is_by_ref: bool) {
        let known = row.map(|row| self.module.known(row)).unwrap_or_default();
        if known.is_empty() && self.context != nullability::NULLABLE {
            return;
        }
        let values = |kind, element| self.module.known_values(row.filter(|_| known.has(kind))?, kind, element);
        let flags = |kind| Some(Flags::new(values(kind, Primitive::Boolean)?));
        if let Some(mut flags) = flags(Known::Dynamic) {
            flags.skip(is_by_ref.into());
            mark_dynamic(ty, &mut flags);
        }
        if let Some(mut flags) = flags(Known::NativeInteger) {
            mark_native(ty, &mut flags);
        }
        if let Some(names) = values(Known::TupleElementNames, Primitive::String) {
            label_tuples(ty, &mut names.iter().map(Constant::borrowed_text));
        }
        match row.filter(|_| known.has(Known::Nullable)).and_then(|row| self.nullabilities(row)) {
            None if self.context != nullability::NULLABLE => {}
            None => mark_nullable(ty, &mut std::iter::repeat(self.context)),
            Some(&[all]) => mark_nullable(ty, &mut std::iter::repeat(all)),
            Some(each) => mark_nullable(ty, &mut each.iter().copied()),
        }
    }

    fn apply_to(self, parameter: &mut Parameter<'a>) {
        let is_by_ref = parameter.is_by_ref();
        self.apply(&mut parameter.ty, parameter.token, is_by_ref);
    }

    /// Reads a member of this annotator's type.
    pub(crate) fn read(self, declared: Declared<'a>) -> Member<'a> {
        let mut member = declared.read();
        member.traits.set(Traits::HAS_METHOD_IMPL, declared.implements_by_row());
        let outer =
            Self { context: if self.is_recorded_for(&member) { self.context } else { nullability::OBLIVIOUS }, ..self };
        let inner = member.methods().last().map_or(outer, |(method, _)| outer.within(method));
        if member.kind.is_method() { inner } else { outer }.apply_to(&mut member.result);
        member.parameters.iter_mut().for_each(|parameter| inner.apply_to(parameter));
        if member.is_indexer() {
            let default = self.module.known_arguments(member.owner.token(), Known::DefaultMember, [Primitive::String]);
            member
                .traits
                .set(Traits::DEFAULT, default.is_some_and(|name| name == [Constant::String(member.name.into())]));
        }
        member
    }

    /// A compiler can be told to record nullability only for what other assemblies see.
    fn is_recorded_for(self, member: &Member) -> bool {
        let access = member.owner.and_enclosing().map(Type::access).fold(member.access, Access::min);
        if access.is_visible() {
            return true;
        }
        let module = Token { table: crate::reading::ecma::Table::Module, row: 1 };
        let public_only = self.module.known_arguments(module, Known::NullablePublicOnly, [Primitive::Boolean]);
        public_only.is_none_or(|includes_internals| {
            access > Access::Private && includes_internals == [Constant::Boolean(true)]
        })
    }
}

fn context_of(module: &Module, row: Token) -> Option<u8> {
    module.known_byte(row, Known::NullableContext)
}

/// The flags of an attribute. One that has no argument means `true` for the one type that it can be about.
struct Flags {
    values: std::vec::IntoIter<bool>,
    is_always_set: bool,
}

impl Flags {
    fn new(values: Vec<Constant>) -> Self {
        let values: Vec<_> = values.iter().map(|value| value.integer() == Some(1)).collect();
        Self { is_always_set: values.is_empty(), values: values.into_iter() }
    }

    fn next(&mut self) -> bool {
        self.is_always_set || self.values.next() == Some(true)
    }

    fn skip(&mut self, count: usize) {
        self.values.by_ref().take(count).for_each(drop);
    }
}

fn mark_dynamic(ty: &mut Ty, flags: &mut Flags) {
    flags.skip(ty.modifiers.len());
    if flags.next() && ty.primitive() == Some(Primitive::Object) {
        ty.shape = Shape::Dynamic;
    }
    ty.parts_mut().for_each(|part| mark_dynamic(part, flags));
}

fn mark_native(ty: &mut Ty, flags: &mut Flags) {
    if let Some(primitive @ (Primitive::IntPtr | Primitive::UIntPtr)) = ty.primitive()
        && flags.next()
    {
        ty.shape = Shape::Native(primitive);
    }
    ty.parts_mut().for_each(|part| mark_native(part, flags));
}

fn label_tuples<'a>(ty: &mut Ty<'a>, names: &mut dyn Iterator<Item = Option<&'a str>>) {
    if ty.tuple_elements().is_some() {
        label_elements(ty, names);
    }
    ty.parts_mut().for_each(|part| label_tuples(part, names));
}

/// The tuple in the eighth place gets its names with the first seven, and later a run of nulls for itself.
fn label_elements<'a>(tuple: &mut Ty<'a>, names: &mut dyn Iterator<Item = Option<&'a str>>) {
    for (position, element) in tuple.parts_mut().enumerate() {
        match position {
            Ty::TUPLE_REST => label_elements(element, names),
            _ => element.label = names.next().flatten().or(element.label),
        }
    }
}

fn mark_nullable(ty: &mut Ty, values: &mut dyn Iterator<Item = u8>) {
    // Whether the type takes a value, and whether that can make it nullable.
    let (has_value, can_be_null) = match &ty.shape {
        Shape::Named { is_value_type: true, arguments, .. } => {
            (!arguments.is_empty() && ty.nullable_value().is_none(), false)
        }
        Shape::Pointer(_) | Shape::Function(_) => (true, false),
        Shape::Primitive(Primitive::String | Primitive::Object) => (true, true),
        Shape::Primitive(_) | Shape::Native(_) | Shape::Ref(_) => (false, false),
        Shape::Named { .. } | Shape::Dynamic | Shape::Parameter { .. } | Shape::Array { .. } => (true, true),
    };
    ty.is_nullable = has_value && values.next() == Some(nullability::NULLABLE) && can_be_null;
    ty.parts_mut().for_each(|part| mark_nullable(part, values));
}

impl<'a> Type<'a> {
    /// [`base`](Self::base), with its annotations.
    pub(crate) fn annotated_base(self) -> Option<Ty<'a>> {
        Some(self.annotated_supertype(self.base()?, self.token()))
    }

    /// [`interfaces`](Self::interfaces), with their annotations.
    pub(crate) fn annotated_interfaces(self) -> impl Iterator<Item = Ty<'a>> {
        self.stored_interfaces().map(move |(interface, row)| self.annotated_supertype(interface, row).without_mark())
    }

    /// Whether its type parameters and supertypes were compiled without nullable annotations. `None` if it has no such.
    pub(crate) fn has_oblivious_head(self) -> Option<bool> {
        let (annotator, metadata) = (Annotator::of(self), self.module.metadata());
        let generic = self.base().map(|base| (base, self.token())).into_iter().chain(self.stored_interfaces());
        let generic = generic.filter(|(supertype, _)| !supertype.arguments().is_empty()).map(|(_, row)| row);
        let rows = metadata.generic_params(self.token()).map(TableRow::token).chain(generic);
        rows.map(|row| annotator.is_oblivious(Some(row))).min()
    }

    fn annotated_supertype(self, mut supertype: Ty<'a>, row: Token) -> Ty<'a> {
        if !supertype.arguments().is_empty() {
            Annotator::of(self).apply(&mut supertype, Some(row), false);
            supertype.is_nullable = false;
        }
        supertype
    }
}

impl Member<'_> {
    /// Whether its result or one of its parameters was compiled without nullable annotations, and so says nothing of null.
    pub(crate) fn is_oblivious(&self, parameter: &Parameter) -> bool {
        let is_own_type = !self.kind.is_method() && parameter.token == Some(self.token);
        // A property of an `extension` block has its type from its skeleton, and its receiver from its static method.
        let of_block = self.in_block.as_ref().filter(|_| is_own_type).map(|in_block| &in_block.skeleton);
        let holder = of_block.unwrap_or(self.as_compiled());
        let (outer, method) = (Annotator::of(holder.owner), holder.methods().last().filter(|_| !is_own_type));
        let annotator = method.map_or(outer, |(method, _)| outer.within(method));
        annotator.is_oblivious(parameter.token)
    }
}
