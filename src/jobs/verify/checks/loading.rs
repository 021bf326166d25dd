//! Whether a type still fits its base classes and interfaces (II.10.3, II.12.2). Those of its own assembly were compiled with it.

use std::cell::LazyCell;

use super::Checker;
use crate::getting::application::Role;
use crate::jobs::verify::fault::{Fault, Unfit};
use crate::reading::ecma::flags::{method, type_def};
use crate::reading::model::{Access, Type};
use crate::working::linking::Definition;
use crate::working::linking::shapes::{Instance, Key, Lineage};

/// A method that a type has to have, with its signature as that type sees it.
#[derive(Clone, Copy)]
pub(super) struct Slot<'a> {
    method: Definition<'a>,
    key: Key,
}

impl<'a> Checker<'a> {
    pub(super) fn check_loading(&mut self, ty: Type<'a>) {
        let mut faults = self.unfit_supertypes(ty);
        if faults.is_empty() && !ty.is_com_import() {
            let lineage = self.shapes.lineage(Instance::of(ty));
            if !self.is_alone(&lineage.classes) {
                faults.extend(self.refused_overrides(&lineage.classes));
            }
            faults.extend(self.refused_implementations(&lineage.classes[0]));
            faults.extend(self.refused_rows(ty));
            if !is_abstract(ty) {
                self.add_unimplemented(&lineage, &mut faults);
            }
        }
        faults.into_iter().for_each(|fault| self.blame(ty, fault));
    }

    /// Whether they were compiled together, but for the roots that every framework has alike.
    fn is_alone(&self, classes: &[Instance<'a>]) -> bool {
        let is_root = |ty: Type| {
            matches!(ty.name().in_system(), Some("Object" | "ValueType" | "Enum" | "Delegate" | "MulticastDelegate"))
        };
        classes.iter().all(|own| !self.is_foreign(own.ty) || is_root(own.ty))
    }

    fn unfit_supertypes(&self, ty: Type<'a>) -> Vec<Fault<'a>> {
        let metadata = self.module.metadata();
        let find = |token| self.shapes.linker.find(self.module, metadata.without_arguments(token));
        let base = ty.raw().extends().and_then(find).filter(|&base| self.can_judge(base)).and_then(|base| {
            let is_sealed = base.raw().flags() & type_def::SEALED != 0;
            let unfit = if base.is_interface() { Some(Unfit::Interface) } else { is_sealed.then_some(Unfit::Sealed) };
            Some(Fault::Supertype(base, unfit?))
        });
        let interfaces = metadata.interfaces(ty.token()).filter_map(|row| find(row.interface()?));
        let classes = interfaces.filter(|&own| !own.is_interface() && self.can_judge(own));
        base.into_iter().chain(classes.map(|own| Fault::Supertype(own, Unfit::NoInterface))).collect()
    }

    /// A class that is not abstract answers for itself, and for the abstract classes up to the next one like it.
    fn add_unimplemented(&self, lineage: &Lineage<'a>, faults: &mut Vec<Fault<'a>>) {
        let classes = &lineage.classes;
        let (answered, rest) = classes.split_at(1 + classes[1..].iter().take_while(|own| is_abstract(own.ty)).count());
        let is_alone = self.is_alone(classes);
        for (position, class) in answered.iter().enumerate().skip(1).filter(|_| !is_alone) {
            let lacking = self.abstract_slots(class).filter(|&slot| !self.is_overridden(&classes[..position], slot));
            faults.extend(lacking.map(|slot| self.unimplemented(slot, classes)));
        }
        if !lineage.is_whole {
            return;
        }
        let (interfaces, inherited) =
            (self.shapes.interfaces(answered).0, LazyCell::new(|| self.shapes.interfaces(rest).0));
        if is_alone && !interfaces.iter().any(|own| self.may_have_changed(own.ty)) {
            return;
        }
        for interface in interfaces.iter().filter(|own| !is_alone || self.is_foreign(own.ty)) {
            let is_implemented = |slot: Slot<'a>| {
                let is_public = |own: Definition| own.access() == Access::Public;
                let by_row = |of: &Instance<'a>| self.has_row_for(of, slot, Some(interface));
                classes.iter().any(|class| self.virtual_in(class, slot).is_some_and(is_public) || by_row(class))
                    || interfaces.iter().chain(&*inherited).any(by_row)
                    || inherited.iter().any(|own| own.is(interface))
                    || lineage.may_inherit_unseen(slot.method.name)
            };
            let lacking = self.abstract_slots(interface).filter(|&slot| !is_implemented(slot));
            faults.extend(lacking.map(|slot| self.unimplemented(slot, classes)));
        }
    }

    /// Where the method is the module's own or the framework's, the package that changed is that of a base class.
    fn unimplemented(&self, slot: Slot<'a>, classes: &[Instance<'a>]) -> Fault<'a> {
        let is_of_package = |&ty: &Type| self.is_foreign(ty) && self.shapes.linker.file_of(ty.module).role == Role::Own;
        let changed = [slot.method.owner].into_iter().chain(classes.iter().map(|own| own.ty)).find(is_of_package);
        Fault::Unimplemented(slot.method, changed.unwrap_or(slot.method.owner).module)
    }

    /// An interface's abstract method that has a `MethodImpl` row only takes another interface's default away.
    fn abstract_slots<'s>(&'s self, of: &'s Instance<'a>) -> impl Iterator<Item = Slot<'a>> + 's {
        let (metadata, is_certain) = (of.ty.module.metadata(), !self.shapes.linker.is_stand_in(of.ty.module));
        let is_own = move |own: &Definition| !of.ty.is_interface() || metadata.overrides(own.token).len() == 0;
        let is_read = is_certain && self.shapes.work.spend(of.ty.raw().methods().len());
        let all = methods_with(of.ty, method::ABSTRACT).take_while(move |_| is_read);
        all.filter(is_own).filter_map(|method| self.slot(of, method))
    }

    /// `derived` are the classes below the one that has the slot. The first method like it, going down, has to override it.
    fn is_overridden(&self, derived: &[Instance<'a>], slot: Slot<'a>) -> bool {
        derived.iter().rev().find_map(|class| self.virtual_in(class, slot)).is_some_and(Definition::reuses_slot)
            || derived.iter().any(|class| self.has_row_for(class, slot, None))
    }

    pub(super) fn slot(&self, of: &Instance<'a>, method: Definition<'a>) -> Option<Slot<'a>> {
        Some(Slot { method, key: self.shapes.within(of).signature(method.signature)? })
    }

    pub(super) fn virtual_in(&self, class: &Instance<'a>, slot: Slot<'a>) -> Option<Definition<'a>> {
        let mut named = self.shapes.members_named(class.ty, slot.method.name).filter(|own| own.is(method::VIRTUAL));
        named.find(|own| self.slot(class, *own).is_some_and(|own| own.key.matches(slot.key)))
    }

    /// Whether a `MethodImpl` row of `of` names the slot's method, as one of `interface` or else of any class.
    pub(super) fn has_row_for(&self, of: &Instance<'a>, slot: Slot<'a>, interface: Option<&Instance<'a>>) -> bool {
        let module = of.ty.module;
        let rows = module.metadata().method_impls(of.ty.token()).take_while(|_| self.shapes.work.spend(1));
        rows.filter_map(|row| module.owner_of_method(row.declaration()?)).any(|(owner, name, signature)| {
            let Some(owner) = (name == slot.method.name).then(|| self.shapes.within(of).instance(owner)) else {
                return false;
            };
            // A row whose type is missing is a finding of its own.
            owner.is_none_or(|owner| {
                interface.map_or(!owner.ty.is_interface(), |interface| interface.is(&owner))
                    && self
                        .shapes
                        .reader(module, owner.arguments())
                        .signature(signature)
                        .is_some_and(|key| key.matches(slot.key))
            })
        })
    }
}

pub(super) fn methods_with(ty: Type<'_>, flag: u16) -> impl Iterator<Item = Definition<'_>> {
    ty.raw().methods().filter(move |row| row.flags() & flag != 0).map(move |row| Definition::of_method(ty, row))
}

/// Interfaces and static classes are too.
pub(super) fn is_abstract(ty: Type) -> bool {
    ty.raw().flags() & (type_def::ABSTRACT | type_def::INTERFACE) != 0
}
