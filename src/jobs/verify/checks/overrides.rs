//! Whether a type's methods may still override or implement what they do (II.10.3).

use super::Checker;
use super::loading::methods_with;
use crate::jobs::verify::fault::{Fault, Refusal};
use crate::reading::ecma::flags::method;
use crate::reading::ecma::rows;
use crate::reading::ecma::signature::generic_arity;
use crate::reading::model::{Access, Type};
use crate::working::linking::shapes::Instance;
use crate::working::linking::{Definition, Lookup};

impl<'a> Checker<'a> {
    /// The overrides that go by name and signature. One that finds nothing to override begins a new method, which is no fault.
    pub(super) fn refused_overrides(&self, classes: &[Instance<'a>]) -> Vec<Fault<'a>> {
        let Some((own, bases)) = classes.split_first() else { return Vec::new() };
        let overrides = methods_with(own.ty, method::VIRTUAL).filter(|own| own.reuses_slot()).filter_map(|method| {
            let slot = self.slot(own, method)?;
            let (position, overridden) =
                bases.iter().enumerate().find_map(|(position, base)| Some((position, self.virtual_in(base, slot)?)))?;
            let covariant = bases[..position].iter().filter(|base| self.can_judge(base.ty)).find_map(|base| {
                let mut named = self.shapes.members_named(base.ty, method.name).filter(|own| own.is(method::NEW_SLOT));
                let narrower = named.find(|own| base.ty.module.metadata().overrides(own.token).len() > 0)?;
                self.has_row_for(base, slot, None).then_some(Fault::Override(narrower, Refusal::Covariant))
            });
            if covariant.is_some() || !self.can_judge(overridden.owner) {
                return covariant;
            }
            let refusal = self.refusal(method, overridden);
            let refusal = refusal.or_else(|| self.asks_more(method, overridden, &bases[position]));
            Some(Fault::Override(overridden, refusal?))
        });
        overrides.collect()
    }

    /// Of the methods that implement an interface's by name and signature, only a generic one can be refused.
    pub(super) fn refused_implementations(&self, class: &Instance<'a>) -> Vec<Fault<'a>> {
        let may_implement = |own: &Definition| own.access() == Access::Public && generic_arity(own.signature) > 0;
        let generic = methods_with(class.ty, method::VIRTUAL).filter(may_implement);
        let slots: Vec<_> = generic.filter_map(|method| Some((method, self.slot(class, method)?))).collect();
        if slots.is_empty() || class.ty.is_interface() {
            return Vec::new();
        }
        let (interfaces, _) = self.shapes.interfaces(std::slice::from_ref(class));
        let pairs = interfaces.iter().filter(|own| self.can_judge(own.ty));
        let pairs = pairs.flat_map(|interface| slots.iter().map(move |slot| (interface, slot)));
        let refused = pairs.take_while(|_| self.shapes.work.spend(1)).filter_map(|(interface, &(method, slot))| {
            let declared = self.virtual_in(interface, slot)?;
            let refusal = self.asks_more(method, declared, interface)?;
            (!self.has_row_for(class, slot, Some(interface))).then_some(Fault::Override(declared, refusal))
        });
        refused.collect()
    }

    /// The overrides that a `MethodImpl` row states.
    pub(super) fn refused_rows(&self, ty: Type<'a>) -> impl Iterator<Item = Fault<'a>> {
        let metadata = self.module.metadata();
        metadata.method_impls(ty.token()).filter_map(move |row| {
            let declaration = metadata.get::<rows::MemberRef>(row.declaration()?)?;
            let owner = self.shapes.owner_of(self.module, declaration).filter(|&owner| self.can_judge(owner))?;
            let Lookup::Found(overridden) = self.shapes.member(self.module, declaration, owner) else { return None };
            let of_constraints = || {
                let body =
                    metadata.get::<rows::MethodDef>(row.body()?).filter(|own| generic_arity(own.signature()) > 0)?;
                let named = self.shapes.reader(self.module, &[]).instance(declaration.class()?)?;
                self.asks_more(Definition::of_method(ty, body), overridden, &self.shapes.declaring(named, overridden)?)
            };
            Some(Fault::Override(overridden, closed(overridden).or_else(of_constraints)?))
        })
    }

    fn refusal(&self, method: Definition, overridden: Definition) -> Option<Refusal> {
        let other = overridden.owner.module;
        let is_hidden = match overridden.access() {
            Access::Internal | Access::PrivateProtected => !self.is_friend_of(other),
            access => access == Access::Private,
        };
        let is_refused = is_hidden && overridden.is(method::STRICT) && !self.ignores_access_to(other);
        // In another assembly, `protected` stands for `protected internal` (II.10.3.3).
        let is_narrowed = match overridden.access() {
            Access::Public => method.access() < Access::Public,
            Access::Protected | Access::ProtectedInternal => method.access() < Access::Protected,
            Access::Internal => method.access() == Access::Protected,
            _ => false,
        };
        closed(overridden).or(is_refused.then_some(Refusal::Hidden)).or(is_narrowed.then_some(Refusal::Narrowed))
    }
}

/// A method that only implements an interface's is virtual and final in the metadata, and neither in the source.
fn closed(overridden: Definition) -> Option<Refusal> {
    match (overridden.is(method::VIRTUAL), overridden.is(method::FINAL)) {
        (true, false) => None,
        (true, true) if overridden.reuses_slot() => Some(Refusal::Sealed),
        _ => Some(Refusal::NotVirtual),
    }
}
