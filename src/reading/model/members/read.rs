//! Builds a type's [`Member`]s from its rows.

use crate::reading::ecma::flags::{field, member, method, param, semantics};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::attributes::known::KnownSet;
use crate::reading::model::types::read::Scope;
use crate::reading::model::{
    Access, Accessor, Constant, Convention, Known, Member, MemberKind, Operator, Parameter, Passing, Shape, Token,
    Traits, Ty, Type, TypeKind,
};

/// A member of which only the name and accessibility have been read, so that callers can skip most cheaply.
#[derive(Clone, Copy)]
pub(crate) struct Declared<'a> {
    owner: Type<'a>,
    row: Row<'a>,
    pub(crate) name: &'a str,
    pub(crate) access: Access,
}

#[derive(Clone, Copy)]
enum Row<'a> {
    Field(rows::Field<'a>),
    Method(rows::MethodDef<'a>),
    Property(rows::Property<'a>, Accessors<'a>),
    Event(rows::Event<'a>, Accessors<'a>),
}

/// `get` and `set`, or `add` and `remove`.
type Accessors<'a> = [Option<rows::MethodDef<'a>>; 2];

const GETTERS: u16 = semantics::GETTER | semantics::ADD_ON;
const SETTERS: u16 = semantics::SETTER | semantics::REMOVE_ON;

impl<'a> Type<'a> {
    /// Fields, methods, properties and events, each in metadata order.
    ///
    /// What source code cannot name is left out: compiler-generated members, static constructors, accessors, an enum's
    /// `value__` and an event's backing field.
    pub(crate) fn declared(self) -> impl Iterator<Item = Declared<'a>> {
        let metadata = self.module.metadata();
        let is_enum = self.kind() == TypeKind::Enum;
        let event_names: rustc_hash::FxHashSet<_> = self.declared_events().map(|event| event.name).collect();
        let fields = self.raw().fields().filter(move |row| !is_enum || row.flags() & member::STATIC != 0);
        let fields = fields.map(move |row| self.declared_field(row));
        let fields = fields.filter(move |field| field.access != Access::Private || !event_names.contains(field.name));

        let is_accessor = move |row: &rows::MethodDef| {
            metadata.accessor_roles(row.token()).any(|role| role.semantics() & (GETTERS | SETTERS) != 0)
        };
        let methods =
            self.raw().methods().filter(move |row| !is_accessor(row)).map(move |row| self.declared_method(row));
        let methods = methods.filter(|method| method.name != ".cctor" && !method.name.starts_with("_VtblGap"));

        let all = fields.chain(methods).chain(self.declared_properties()).chain(self.declared_events());
        all.filter(|member| !member.name.starts_with('<'))
    }

    pub(crate) fn declared_field(self, row: rows::Field<'a>) -> Declared<'a> {
        Declared { owner: self, row: Row::Field(row), name: row.name(), access: Access::of_member(row.flags()) }
    }

    /// Any method as a member, even an accessor.
    pub(crate) fn declared_method(self, row: rows::MethodDef<'a>) -> Declared<'a> {
        Declared { owner: self, row: Row::Method(row), name: row.name(), access: Access::of_member(row.flags()) }
    }

    pub(crate) fn declared_properties(self) -> impl Iterator<Item = Declared<'a>> {
        let properties = self.module.metadata().property_maps(self.token()).flat_map(|map| map.properties());
        properties.filter_map(move |row| self.declared_property(row))
    }

    pub(crate) fn declared_events(self) -> impl Iterator<Item = Declared<'a>> {
        let events = self.module.metadata().event_maps(self.token()).flat_map(|map| map.events());
        events.filter_map(move |row| self.declared_event(row))
    }

    /// The member in this row, which must be one of the type's own.
    pub(crate) fn declared_at(self, token: Token) -> Option<Declared<'a>> {
        let metadata = self.module.metadata();
        match token.table {
            Table::Field => Some(self.declared_field(metadata.get(token)?)),
            Table::Property => self.declared_property(metadata.get(token)?),
            Table::Event => self.declared_event(metadata.get(token)?),
            _ => Some(self.declared_method(metadata.get(token)?)),
        }
    }

    fn declared_property(self, row: rows::Property<'a>) -> Option<Declared<'a>> {
        let (accessors, access) = self.accessors(row.token())?;
        Some(Declared { owner: self, row: Row::Property(row, accessors), name: row.name(), access })
    }

    fn declared_event(self, row: rows::Event<'a>) -> Option<Declared<'a>> {
        let (accessors, access) = self.accessors(row.token())?;
        Some(Declared { owner: self, row: Row::Event(row, accessors), name: row.name(), access })
    }

    /// The getter's result and the setter's value, where the compiler moves a property's `[AllowNull]` and its like.
    pub(crate) fn values_of_property(self, property: Token) -> impl Iterator<Item = Token> {
        let accessors = (property.table == Table::Property).then(|| self.accessors(property)).flatten();
        let [getter, setter] = accessors.map(|(both, _)| both).unwrap_or_default();
        let result = getter.and_then(|getter| getter.params().find(|row| row.sequence() == 0));
        let value = setter.and_then(|setter| setter.params().max_by_key(|row| row.sequence()));
        [result, value].map(|row| row.map(TableRow::token)).into_iter().flatten()
    }

    /// With the accessibility of the more open one. `None` if there is neither.
    fn accessors(self, of: Token) -> Option<(Accessors<'a>, Access)> {
        let roles = self.module.metadata().accessors(of);
        let accessors =
            [GETTERS, SETTERS].map(|kind| roles.clone().find(|role| role.semantics() & kind != 0)?.method());
        Some((accessors, accessors.iter().flatten().map(|row| Access::of_member(row.flags())).max()?))
    }
}

impl<'a> Declared<'a> {
    /// The member as the runtime sees its types. [`Hierarchy::members`](crate::reading::model::Hierarchy::members) adds what C# says of them.
    pub(crate) fn read(self) -> Member<'a> {
        match self.row {
            Row::Field(row) => self.field(row),
            Row::Method(row) => self.method(row),
            Row::Property(row, accessors) => self.property(row, accessors),
            Row::Event(row, accessors) => {
                let handler = row.event_type().map(|handler| Scope::of(self.owner).type_of(handler));
                let handler = handler.unwrap_or_else(|| crate::reading::model::Primitive::Object.into());
                self.with_accessors(self.member(MemberKind::Event, row.token(), Parameter::new(handler)), accessors)
            }
        }
    }

    pub(crate) fn token(self) -> Token {
        match self.row {
            Row::Field(row) => row.token(),
            Row::Method(row) => row.token(),
            Row::Property(row, _) => row.token(),
            Row::Event(row, _) => row.token(),
        }
    }

    /// Whether a `MethodImpl` row names it, as it does an explicit implementation.
    pub(crate) fn implements_by_row(self) -> bool {
        let methods = match self.row {
            Row::Field(_) => [None; 2],
            Row::Method(row) => [Some(row), None],
            Row::Property(_, accessors) | Row::Event(_, accessors) => accessors,
        };
        methods.iter().flatten().any(|method| self.owner.module.metadata().overrides(method.token()).len() > 0)
    }

    #[inline(always)]
    fn member(self, kind: MemberKind, token: Token, mut result: Parameter<'a>) -> Member<'a> {
        if !kind.is_method() {
            result.describe_result(token, self.owner.module.known(token));
        }
        Member {
            owner: self.owner,
            owner_arguments: None,
            original: None,
            token,
            kind,
            name: self.name,
            access: self.access,
            traits: Traits::empty(),
            type_arguments: Box::default(),
            parameters: Vec::new(),
            result,
            getter: None,
            setter: None,
            in_block: None,
            implements: None,
        }
    }

    fn field(self, row: rows::Field<'a>) -> Member<'a> {
        let (module, flags) = (self.owner.module, row.flags());
        let known = module.known(row.token());
        let mut field =
            self.member(MemberKind::Field, row.token(), Parameter::new(Scope::of(self.owner).field(row.signature())));
        // The runtime has no decimal constants, so compilers write a read-only field with an attribute.
        let is_decimal =
            flags & member::STATIC != 0 && flags & field::INIT_ONLY != 0 && known.has(Known::DecimalConstant);
        if flags & field::LITERAL != 0 || is_decimal {
            field.result.value = module.constant(row.token(), known).filter(|_| !known.has(Known::Filler));
            field.traits |= Traits::CONST;
        } else if flags & field::INIT_ONLY != 0 {
            field.traits |= Traits::READONLY;
        }
        field.traits.set(Traits::STATIC, flags & member::STATIC != 0);
        field.traits.set(Traits::REQUIRED, known.has(Known::RequiredMember));
        if let Some((element, _)) = known.has(Known::FixedBuffer).then(|| module.fixed_buffer(row.token())).flatten() {
            field.result.ty = Shape::Pointer(Box::new(element.into())).into();
            field.traits |= Traits::FIXED_BUFFER;
        }
        field
    }

    fn method(self, row: rows::MethodDef<'a>) -> Member<'a> {
        let (owner, module) = (self.owner, self.owner.module);
        let signature = Scope { owner, method: Some(row.token()) }.method_of(row.signature(), Parameter::new);
        let mut method = self.member(MemberKind::Method, row.token(), signature.returns);
        method.parameters = signature.parameters;
        describe_parameters(&mut method, row);
        map_parameter_names(&mut method, row);
        let type_parameters = module.metadata().generic_params(row.token()).enumerate();
        if type_parameters.len() > 0 {
            method.type_arguments =
                type_parameters.map(|(index, row)| Ty::parameter(None, index, row.name())).collect();
        }

        let known = module.known(row.token());
        method.traits = as_marked(owner.method_traits(row), known);
        method.traits.set(Traits::VARARGS, signature.convention == Convention::Varargs);
        method.traits.set(Traits::READONLY, known.has(Known::IsReadOnly));
        let can_extend = method.is(Traits::STATIC) && method.parameters.first().is_some_and(|this| !this.is_params);
        if can_extend && known.has(Known::Extension) && module.known(owner.token()).has(Known::Extension) {
            method.traits |= Traits::EXTENSION;
        }
        method.kind = kind_of(&method, row.flags());
        method
    }

    fn property(self, row: rows::Property<'a>, accessors: Accessors<'a>) -> Member<'a> {
        let scope = Scope::of(self.owner);
        let signature = scope.method_of(row.signature(), Parameter::new);
        let mut property = self.member(MemberKind::Property, row.token(), signature.returns);
        property.parameters = signature.parameters;
        // Where the accessors disagree, C# goes by the setter.
        if let Some(&accessor) = accessors.iter().flatten().last().filter(|_| property.is_indexer()) {
            describe_parameters(&mut property, accessor);
            accessors.iter().flatten().rev().for_each(|&accessor| map_parameter_names(&mut property, accessor));
        }
        let mut property = self.with_accessors(property, accessors);
        let is_init = |setter: rows::MethodDef| scope.method(setter.signature()).returns.has_modifier("IsExternalInit");
        property.traits.set(Traits::INIT_ONLY, accessors[1].is_some_and(is_init));
        property.traits.set(Traits::REQUIRED, self.owner.module.known(row.token()).has(Known::RequiredMember));
        property
    }

    fn with_accessors(self, mut member: Member<'a>, accessors: Accessors<'a>) -> Member<'a> {
        [member.getter, member.setter] = accessors.map(|row| {
            let row = row?;
            let mut traits = self.owner.method_traits(row);
            traits.set(Traits::READONLY, self.owner.module.known(row.token()).has(Known::IsReadOnly));
            Some(Accessor { token: row.token(), name: row.name(), access: Access::of_member(row.flags()), traits })
        });
        let of_any = member.accessors().fold(Traits::empty(), |traits, accessor| traits | accessor.traits);
        let of_all = member.accessors().fold(Traits::all(), |traits, accessor| traits & accessor.traits);
        member.traits = of_any & (Traits::ABSTRACT | Traits::OVERRIDE | Traits::EXTERN)
            | of_all & (Traits::STATIC | Traits::SEALED | Traits::READONLY);
        if !member.is(Traits::ABSTRACT | Traits::OVERRIDE) {
            member.traits |= of_any & Traits::VIRTUAL;
        }
        member.traits = as_marked(member.traits, self.owner.module.known(member.token));
        member
    }
}

/// An override of a member that was not found is compiled without that word, and with a mark in its place.
fn as_marked(traits: Traits, known: KnownSet) -> Traits {
    match (known.has(Known::Override), known.has(Known::Sealed)) {
        (_, true) => traits | Traits::OVERRIDE | Traits::SEALED,
        (true, _) => traits.difference(Traits::VIRTUAL) | Traits::OVERRIDE,
        _ => traits,
    }
}

fn kind_of(method: &Member, flags: u16) -> MemberKind {
    let is_finalizer = || {
        let overrides_that_of_object = method.is(Traits::OVERRIDE) || method.owner.is("System", "Object");
        overrides_that_of_object && method.parameters.is_empty() && method.result.ty.is_void()
    };
    match method.name {
        ".ctor" => MemberKind::Constructor,
        "Finalize" if is_finalizer() => MemberKind::Finalizer,
        _ if flags & method::SPECIAL_NAME != 0 => Operator::kind_of(method).unwrap_or(MemberKind::Method),
        _ => MemberKind::Method,
    }
}

/// Adds what the `Param` rows of a method or accessor say. A parameter need not have one.
fn describe_parameters<'a>(member: &mut Member<'a>, method: rows::MethodDef<'a>) {
    let module = member.owner.module;
    for row in method.params() {
        let known = module.known(row.token());
        let Some(position) = usize::from(row.sequence()).checked_sub(1) else {
            if member.kind.is_method() {
                member.result.describe_result(row.token(), known);
            }
            continue;
        };
        let Some(parameter) = member.parameters.get_mut(position) else { continue };
        parameter.describe(row, known);
        parameter.is_optional = row.flags() & param::OPTIONAL != 0 && parameter.can_be_left_out(member.owner);
        if parameter.is_optional && known.has(Known::Filler) {
            parameter.value = Some(Constant::Null);
        } else if parameter.is_optional {
            parameter.value = module.constant(row.token(), known);
        }
    }
}

/// Gives parameters the names that `--mappings` has for those of a method or accessor.
fn map_parameter_names<'a>(member: &mut Member<'a>, method: rows::MethodDef<'a>) {
    let module = member.owner.module;
    for (position, parameter) in member.parameters.iter_mut().enumerate() {
        parameter.given_name = module.mapped_name(method.token(), position).unwrap_or(parameter.given_name);
    }
}

impl<'a> Parameter<'a> {
    #[inline]
    fn new(mut ty: Ty<'a>) -> Self {
        let mut passing = Passing::Value;
        if let Shape::Ref(mut target) = ty.shape {
            target.modifiers = target.modifiers.iter().chain(&ty.modifiers).copied().collect();
            (ty, passing) = (*target, Passing::Ref);
        }
        Self {
            given_name: "",
            ty,
            passing,
            is_params: false,
            is_optional: false,
            is_scoped: false,
            value: None,
            token: None,
        }
    }

    fn describe_result(&mut self, token: Token, known: KnownSet) {
        self.token = Some(token);
        if self.is_by_ref() && known.has(Known::IsReadOnly) {
            self.passing = Passing::RefReadonly;
        }
    }

    /// Visual Basic and COM mark references as optional too, but C# leaves out only a `ref` of a COM type.
    fn can_be_left_out(&self, owner: Type) -> bool {
        match self.passing {
            Passing::Out => false,
            Passing::Ref => owner.is_com_import(),
            Passing::Value | Passing::In | Passing::RefReadonly => !self.is_params,
        }
    }

    #[inline]
    fn describe(&mut self, row: rows::Param<'a>, known: KnownSet) {
        (self.given_name, self.token) = (row.name(), Some(row.token()));
        self.is_params = known.has(Known::ParamArray) || known.has(Known::ParamCollection);
        self.is_scoped = known.has(Known::ScopedRef);
        if self.is_by_ref() {
            self.passing = match row.flags() & (param::IN | param::OUT) {
                param::OUT => Passing::Out,
                _ if known.has(Known::RequiresLocation) => Passing::RefReadonly,
                _ if known.has(Known::IsReadOnly) => Passing::In,
                _ => Passing::Ref,
            };
        }
    }
}
