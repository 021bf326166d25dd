//! Where null can go. It hurts a caller to be given null, or to be refused it, and an override the other way round.

use super::signatures::slot_name;
use super::verdicts::{Members, Types, Verdicts};
use crate::reading::model::{
    Accessor, AttributeData, Constant, MemberKind, Model, Parameter, Passing, Traits, Ty, Value, Variance,
};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{MemberVersion, Pair, now, shown};

pub(super) const CODE_ANALYSIS: &str = "System.Diagnostics.CodeAnalysis";

/// The ways that values go through a slot, as a caller sees them.
#[derive(Clone, Copy)]
struct Flow {
    gives: bool,
    takes: bool,
}

/// What a slot's `?` and attributes say together.
#[derive(PartialEq, Eq)]
struct Promise {
    takes_null: bool,
    /// When the method returns `false`, and when it returns `true`.
    gives_null: [bool; 2],
    /// It gives no null if the parameter in one of these positions is not null.
    unless: Vec<usize>,
}

impl Promise {
    fn new(member: &MemberVersion, slot: &Parameter) -> Self {
        const NAMES: &[&str] =
            &["AllowNull", "DisallowNull", "MaybeNull", "NotNull", "MaybeNullWhen", "NotNullWhen", "NotNullIfNotNull"];
        let is_nullable = is_nullable(&slot.ty);
        let mut promise = Self { takes_null: is_nullable, gives_null: [is_nullable; 2], unless: Vec::new() };
        let moved = member.owner.values_of_property(member.token).filter(|_| slot.token == Some(member.token));
        for token in moved.chain(slot.token) {
            for (name, attribute) in member.row(Some(token)).attributes(CODE_ANALYSIS, NAMES) {
                promise.amend(name, &attribute, member);
            }
        }
        promise
    }

    fn amend(&mut self, name: &str, attribute: &AttributeData, member: &MemberVersion) {
        match (name, attribute.arguments.first().map(|argument| &argument.value)) {
            ("AllowNull" | "DisallowNull", _) => self.takes_null = name == "AllowNull",
            ("MaybeNull" | "NotNull", _) => self.gives_null = [name == "MaybeNull"; 2],
            (_, Some(&Value::Constant(Constant::Boolean(result)))) => {
                self.gives_null[usize::from(result)] = name == "MaybeNullWhen";
            }
            (_, Some(Value::Constant(Constant::String(other)))) => {
                self.unless.extend(member.parameters.iter().position(|parameter| parameter.name() == other));
            }
            _ => {}
        }
    }

    fn gives_null_beyond(&self, other: &Self) -> bool {
        let has_fewer_exceptions = other.unless.iter().any(|position| !self.unless.contains(position));
        self.gives_null.iter().zip(other.gives_null).any(|(&own, other)| own && (!other || has_fewer_exceptions))
    }
}

fn is_nullable(ty: &Ty) -> bool {
    ty.is_nullable || ty.nullable_value().is_some()
}

fn flow_of(members: &Members, is_result: bool, slot: &Parameter) -> Flow {
    let both = |test: &dyn Fn(&MemberVersion) -> bool| test(&members.old) && test(&members.new);
    let has =
        |member: &MemberVersion, accessor: Option<Accessor>| accessor.is_some_and(|it| member.of.offers(it.access));
    let (gives, takes) = match (is_result, members.old.kind) {
        (false, _) => (matches!(slot.passing, Passing::Ref | Passing::Out), slot.passing != Passing::Out),
        (true, _) if slot.passing == Passing::Ref => (true, true),
        (true, MemberKind::Field) => (true, both(&|field| !field.is(Traits::CONST | Traits::READONLY))),
        (true, MemberKind::Property) => (both(&|it| has(it, it.getter)), both(&|it| has(it, it.setter))),
        (true, MemberKind::Event) => (false, true),
        (true, _) => (true, false),
    };
    Flow { gives, takes }
}

pub(super) fn of_member(members: &Members, verdicts: &mut Verdicts) {
    let is_implemented = members.old.is_implemented_by_callers();
    let mut must_follow = false;
    for (name, slots) in members.slots() {
        let (old, new) = (Promise::new(&members.old, slots.old), Promise::new(&members.new, slots.new));
        let flow = flow_of(members, name.is_none(), slots.old);
        let within = harm_within(members.new.of.hierarchy.model, slots.map(|slot| &slot.ty), flow);
        // Code without annotations gives no warnings.
        if old == new && within.is_none() || members.new.is_oblivious(slots.new) {
            continue;
        }
        let slot = slot_name(members, name);
        let mut is_break = |hurts: bool| {
            must_follow |= !hurts && is_implemented;
            hurts || is_implemented
        };
        // A property takes its value through the setter and gives it through the getter, and an index through both.
        let reach = |hurts: bool, part: Reach| {
            let uses = if hurts || !is_implemented { Reach::USE } else { Reach::IMPLEMENTATIONS };
            let has_parts = name.is_none() && !slots.old.is_by_ref() && members.old.kind != MemberKind::Event;
            if has_parts { uses | part } else { uses }
        };
        if flow.takes && old.takes_null != new.takes_null {
            verdicts.reaching(reach(old.takes_null, Reach::SETTER));
            verdicts.add_listed(is_break(old.takes_null), format_args!("{} takes null for", now(new.takes_null)), slot);
        }
        // An argument that may be null can be known not to be after the call, as with `string.IsNullOrEmpty`.
        let tells = flow.gives || name.is_some() && is_nullable(&slots.old.ty) && is_nullable(&slots.new.ty);
        let hurts = new.gives_null_beyond(&old);
        if tells && (hurts || old.gives_null_beyond(&new)) {
            let reason = match (flow.gives, hurts) {
                (false, _) => format!("{} shows that {slot} is not null", now(!hurts)),
                (true, true) if old.gives_null.contains(&true) => format!("gives null as {slot} in more cases"),
                (true, false) if new.gives_null.contains(&true) => format!("gives null as {slot} in fewer cases"),
                (true, _) => format!("can {} give null as {slot}", now(hurts)),
            };
            verdicts.reaching(reach(hurts, Reach::GETTER)).add(is_break(hurts), reason);
        }
        if let Some(hurts) = within {
            verdicts.reaching(if hurts { Reach::USUAL } else { reach(false, Reach::empty()) }).add(
                is_break(hurts),
                format!("now has {} for {slot}, and had {}", shown(&slots.new.ty), shown(&slots.old.ty)),
            );
        }
    }
    if must_follow {
        verdicts.reaching(Reach::IMPLEMENTATIONS).breaks("overrides and implementations must follow");
    }
}

pub(super) fn of_supertypes(types: &Types, verdicts: &mut Verdicts) {
    let generic = types.map(|version| {
        let all = version.ty.annotated_base().into_iter().chain(version.ty.annotated_interfaces());
        Vec::from_iter(all.filter(|supertype| !supertype.arguments().is_empty()))
    });
    let is_annotated = |ty: &Ty| ty.contains(&|part| part.is_nullable);
    // Where `?` is gone it may be because annotations are, so only those that came are judged.
    for new in generic.new.iter().filter(|new| is_annotated(new)) {
        let Some(old) = generic.old.iter().find(|old| old.is_same(new)) else { continue };
        let flow = Flow { gives: true, takes: false };
        if let Some(hurts) = harm_within(types.new.hierarchy.model, Pair { old, new }, flow) {
            let (old, new) = (shown(old), shown(new));
            verdicts.reaching(Reach::CONVERSIONS).add(hurts, format_args!("is now a {new}, and was a {old}"));
        }
    }
}

/// Whether what changed among the elements and type arguments hurts a caller. `None` if nothing did.
fn harm_within<'a>(model: &'a Model, types: Pair<&Ty<'a>>, flow: Flow) -> Option<bool> {
    let mut harm = None;
    for (position, (old, new)) in types.old.parts().zip(types.new.parts()).enumerate() {
        if !differs(old, new) {
            continue;
        }
        let flow = match variance(model, types.new, position) {
            Variance::Out => flow,
            Variance::In => Flow { gives: flow.takes, takes: flow.gives },
            Variance::None => Flow { gives: true, takes: true },
        };
        let own = Pair { old, new }.turned(|ty| ty.is_nullable).map(|is| if is { flow.gives } else { flow.takes });
        harm = harm.max(own).max(harm_within(model, Pair { old, new }, flow));
    }
    harm
}

fn differs(old: &Ty, new: &Ty) -> bool {
    old.is_nullable != new.is_nullable || old.parts().zip(new.parts()).any(|(old, new)| differs(old, new))
}

/// Arrays and tuples convert element by element. Without references, the framework's usual types go by name.
fn variance<'a>(model: &'a Model, ty: &Ty<'a>, position: usize) -> Variance {
    let Some(name) = ty.name().filter(|_| ty.tuple_elements().is_none() && ty.nullable_value().is_none()) else {
        return Variance::Out;
    };
    match (model.definition(ty), name.bare_name_and_arity()) {
        (Some(definition), _) => definition.variances().nth(position).unwrap_or(Variance::None),
        (None, ("IEnumerable" | "IAsyncEnumerable" | "IReadOnlyCollection" | "IReadOnlyList", _)) => Variance::Out,
        (None, ("Func", arity)) if position + 1 == arity => Variance::Out,
        (None, ("Func" | "Action" | "Predicate" | "IComparer" | "IEqualityComparer", _)) => Variance::In,
        _ => Variance::None,
    }
}
