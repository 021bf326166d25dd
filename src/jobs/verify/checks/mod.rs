//! Asks of one module what the runtime will: whether its references resolve, its types load, and its code may do what it does.

mod access;
mod constraints;
mod loading;
mod overrides;
mod references;

use rustc_hash::FxHashMap;

use super::fault::Fault;
use crate::Result;
use crate::getting::application::Role;
use crate::reading::ecma::il::Operation;
use crate::reading::model::{Known, Module, Token, Type};
use crate::working::linking::shapes::{Form, Shapes};
use crate::working::linking::usage::{How, Site, Usage, User};
use crate::working::linking::{Definition, Linker};

pub(super) struct Checker<'a> {
    pub(super) module: &'a Module,
    pub(super) shapes: Shapes<'a>,
    friends: access::Friends<'a>,
    cases: Vec<Case<'a>>,
}

/// What is wrong, or would be if it were used in the wrong place.
struct Case<'a> {
    fault: Fault<'a>,
    /// The row whose uses have to be looked for.
    reference: Option<Token>,
    sites: Vec<Site<'a>>,
}

impl<'a> Checker<'a> {
    pub(super) fn new(linker: &'a Linker<'a>, module: &'a Module) -> Self {
        Self {
            module,
            shapes: Shapes::new(linker, module),
            friends: access::Friends::of(linker, module),
            cases: Vec::new(),
        }
    }

    /// All that will throw, each with those who make it throw.
    pub(super) fn run(&mut self) -> Result<Vec<(Fault<'a>, Vec<User>)>> {
        self.check_types();
        self.check_members();
        self.check_kinds();
        self.check_instantiations();
        self.module.types().for_each(|ty| self.check_loading(ty));
        self.shapes.work.check()?;
        if self.cases.is_empty() {
            return Ok(Vec::new());
        }
        let usage = Usage::open(self.module, self.shapes.linker.journal)?;
        self.find_sites(&usage)?;
        let mut found = Vec::new();
        for Case { fault, sites, .. } in std::mem::take(&mut self.cases) {
            if !sites.is_empty() || fault.needs_no_user() {
                let users = sites.iter().map(|site| usage.user(site));
                let users = users.take_while(|user| self.shapes.work.spend(user.size()));
                found.push((fault, users.collect()));
            }
        }
        self.shapes.work.check().map(|()| found)
    }

    fn find_sites(&mut self, usage: &Usage<'a>) -> Result<()> {
        let mut by_reference = FxHashMap::<_, Vec<_>>::default();
        for (position, case) in self.cases.iter().enumerate() {
            case.reference.into_iter().for_each(|reference| by_reference.entry(reference).or_default().push(position));
        }
        for site in usage.sites(&by_reference.keys().copied().collect())? {
            for &position in by_reference.get(&site.reference).into_iter().flatten() {
                if self.throws_at(&self.cases[position].fault, &site) {
                    self.cases[position].sites.push(site);
                }
            }
        }
        Ok(())
    }

    fn throws_at(&self, fault: &Fault<'a>, site: &Site<'a>) -> bool {
        match *fault {
            Fault::HiddenType(ty) => self.refuses_type(ty, site),
            Fault::HiddenMember(member) => self.refuses_member(member, site),
            Fault::Abstract(_) => site.how == How::Code(Operation::New),
            // A generic type is named by a signature wherever it has arguments.
            Fault::OtherKind(ty) => site.how.is_in_signature() || ty.total_arity() > 0,
            Fault::RefStruct(ty) => {
                let is_on_heap = |field: Definition| field.is_static() || !site.owner.has(Known::IsByRefLike);
                site.how == How::Code(Operation::Cast)
                    || self.field_at(site).is_some_and(|(field, of)| of == ty && is_on_heap(field))
            }
            _ => true,
        }
    }

    /// The field whose signature is the site, and the definition of its type.
    fn field_at(&self, site: &Site<'a>) -> Option<(Definition<'a>, Type<'a>)> {
        let row = self.module.metadata().get(site.member.filter(|_| site.how == How::Signature)?)?;
        let field = Definition::of_field(site.owner, row);
        let Form::Named(instance) = self.shapes.reader(self.module, &[]).types(field.signature)?.pop()?.form else {
            return None;
        };
        Some((field, instance.ty))
    }

    /// For a fault of a row, wherever that is used.
    fn watch(&mut self, reference: Token, fault: Fault<'a>) {
        self.cases.push(Case { fault, reference: Some(reference), sites: Vec::new() });
    }

    /// For a fault of the type itself.
    fn blame(&mut self, ty: Type<'a>, fault: Fault<'a>) {
        if self.shapes.work.spend(crate::base::limits::SITE_STEPS) {
            self.cases.push(Case {
                fault,
                reference: None,
                sites: vec![Site::new(ty.token(), How::Supertype, ty, None)],
            });
        }
    }

    fn is_foreign(&self, ty: Type) -> bool {
        ty.module.assembly != self.module.assembly
    }

    /// No type of `System` has ever changed its kind, and no interface there has gained a method that must be implemented.
    fn may_have_changed(&self, ty: Type) -> bool {
        let is_of_system = ty.namespace().split('.').next() == Some("System");
        self.can_judge(ty) && (!is_of_system || self.shapes.linker.file_of(ty.module).role == Role::Own)
    }

    /// Whether it is another assembly's, and that is the one which will run.
    fn can_judge(&self, ty: Type) -> bool {
        self.is_foreign(ty) && !self.shapes.linker.is_stand_in(ty.module)
    }
}
