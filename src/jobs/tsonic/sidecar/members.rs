//! The entry of each member in a sidecar.

use crate::base::emit::Emitter;
use crate::describing::names::{civil_time, clr, uid};
use crate::reading::model::{
    Access, Accessor, Constant, Member, MemberKind, Model, Parameter, Passing, Shape, Traits, Ty,
};

/// The largest integer that a JavaScript number holds together with all below it.
const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

/// Writes the members of one type.
pub(super) struct MemberWriter<'w> {
    model: &'w Model,
    owner_uid: &'w str,
    scratch: String,
}

impl<'w> MemberWriter<'w> {
    pub(super) fn new(model: &'w Model, owner_uid: &'w str) -> Self {
        Self { model, owner_uid, scratch: String::with_capacity(256) }
    }

    pub(super) fn entry(&mut self, out: &mut Emitter, member: &Member, ts_name: &str) {
        let is_constructor = member.kind == MemberKind::Constructor;
        out.key("kind").word(match member.kind {
            MemberKind::Constructor => "constructor",
            MemberKind::Field => "field",
            MemberKind::Property => "property",
            MemberKind::Event => "event",
            _ => "method",
        });
        if !is_constructor {
            out.key("clrName").string(member.name);
            out.key("tsEmitName").string(ts_name);
        }
        self.uid(out, member);
        out.key("accessibility").word(accessibility(member.access));
        if !is_constructor {
            out.key("isStatic").bool(member.is(Traits::STATIC));
        }
        match member.kind {
            MemberKind::Constructor => self.parameters(out, member),
            MemberKind::Field => self.field(out, member),
            MemberKind::Property | MemberKind::Event => self.property_or_event(out, member),
            _ => self.method(out, member),
        }
    }

    pub(super) fn uid(&mut self, out: &mut Emitter, member: &Member) {
        self.scratch.clear();
        self.scratch.extend([self.owner_uid, "."]);
        uid::ROSLYN.member_id(&mut self.scratch, member);
        out.key("uid").string(&self.scratch);
    }

    fn field(&mut self, out: &mut Emitter, field: &Member) {
        self.type_string(out.key("type"), &field.result.ty, clr::constructed);
        out.key("isConst").bool(field.is(Traits::CONST));
        out.flag("isReadOnly", field.is(Traits::READONLY));
        value(out.key("value"), field.result.value.as_ref());
    }

    fn method(&mut self, out: &mut Emitter, method: &Member) {
        dispatch(out, method);
        out.key("isSealed").bool(method.is(Traits::SEALED));
        let returned = &method.result.ty;
        self.type_string(out.key("returnType"), returned, clr::plain);
        if returned.contains(&|ty| !ty.arguments().is_empty()) {
            self.type_string(out.key("constructedReturnType"), returned, clr::constructed);
        }
        out.flag("returnsRef", method.result.is_by_ref());
        out.flag("isExtension", method.is(Traits::EXTENSION));
        out.key("genericParameters").list(|out| {
            method.type_arguments.iter().for_each(|parameter| self.type_string(out, parameter, clr::plain));
        });
        self.parameters(out, method);
    }

    fn property_or_event(&mut self, out: &mut Emitter, member: &Member) {
        dispatch(out, member);
        out.flag("isSealed", member.is(Traits::SEALED));
        self.type_string(out.key("type"), &member.result.ty, clr::constructed);
        if member.kind == MemberKind::Event {
            return;
        }
        let is_listed = |accessor: Option<Accessor>| accessor.is_some_and(|accessor| self.model.lists(accessor.access));
        out.key("canRead").bool(is_listed(member.getter));
        out.key("canWrite").bool(is_listed(member.setter));
        out.key("isIndexer").bool(member.is_indexer());
        out.flag("isInitOnly", is_listed(member.setter) && member.is(Traits::INIT_ONLY));
        out.flag("returnsRef", member.result.is_by_ref());
        if member.is_indexer() {
            self.parameters(out, member);
        }
    }

    fn parameters(&mut self, out: &mut Emitter, member: &Member) {
        out.key("parameters").list(|out| member.parameters.iter().for_each(|p| out.map(|out| self.parameter(out, p))));
    }

    fn parameter(&mut self, out: &mut Emitter, parameter: &Parameter) {
        out.key("name").string(parameter.name());
        self.type_string(out.key("type"), &parameter.ty, clr::constructed);
        out.key("isRef").bool(parameter.passing == Passing::Ref);
        out.key("isOut").bool(parameter.passing == Passing::Out);
        out.flag("isIn", matches!(parameter.passing, Passing::In | Passing::RefReadonly));
        out.key("isParams").bool(parameter.is_params);
        out.flag("isOptional", parameter.is_optional);
        value(out.key("defaultValue"), parameter.value.as_ref());
    }

    fn type_string(&mut self, out: &mut Emitter, ty: &Ty, spell: fn(&mut String, &Ty)) {
        if let Shape::Primitive(primitive) = ty.shape {
            return out.word(primitive.full_name());
        }
        self.scratch.clear();
        spell(&mut self.scratch, ty);
        out.string(&self.scratch);
    }
}

pub(super) fn accessibility(access: Access) -> &'static str {
    match access {
        Access::Public => "public",
        Access::Protected | Access::ProtectedInternal => "protected",
        Access::Internal | Access::PrivateProtected => "internal",
        Access::Private => "private",
    }
}

fn dispatch(out: &mut Emitter, member: &Member) {
    let can_be_overridden =
        member.is(Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE) && !member.is(Traits::SEALED);
    out.key("isVirtual").bool(can_be_overridden);
    out.key("isAbstract").bool(member.is(Traits::ABSTRACT));
    out.key("isOverride").bool(member.is(Traits::OVERRIDE));
}

/// A string stands for what a JavaScript number would change.
fn value(out: &mut Emitter, value: Option<&Constant>) {
    match value.unwrap_or(&Constant::Null) {
        Constant::Null => out.null(),
        Constant::Boolean(value) => out.bool(*value),
        Constant::Char(unit) => match char::from_u32((*unit).into()) {
            Some(c) => out.string(c.encode_utf8(&mut [0; 4])),
            None => out.integer(*unit),
        },
        Constant::Signed(value) if value.unsigned_abs() <= MAX_SAFE_INTEGER => out.integer(*value),
        Constant::Unsigned(value) if *value <= MAX_SAFE_INTEGER => out.integer(*value),
        Constant::Signed(value) => out.string(&value.to_string()),
        Constant::Unsigned(value) => out.string(&value.to_string()),
        Constant::Single(value) => float(out, *value),
        Constant::Double(value) => float(out, *value),
        Constant::String(text) => out.string(text),
        Constant::Decimal(digits) => out.string(digits),
        Constant::Date(ticks) => {
            let [year, month, day, hour, minute, second] = civil_time(*ticks);
            out.string(&format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"));
        }
    }
}

/// With the fewest digits that give the same value in its own precision.
fn float(out: &mut Emitter, value: impl Into<f64> + std::fmt::Debug + Copy) {
    match value.into() {
        f64::INFINITY => out.word("Infinity"),
        f64::NEG_INFINITY => out.word("-Infinity"),
        wide if wide.is_nan() => out.word("NaN"),
        _ => out.literal(&format!("{value:?}")),
    }
}
