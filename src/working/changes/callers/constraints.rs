//! The type arguments that callers give, and whether they meet a constraint that became tighter.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Callers;
use crate::Result;
use crate::base::limits;
use crate::describing::names::uid::type_uid;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::{
    Access, Hierarchy, Known, Module, Primary, Shape, Substitution, Ty, Type, TypeKind, TypeParameter,
};
use crate::working::changes::rules::{extends, not_implied};
use crate::working::changes::versions::Pair;
use crate::working::linking::reference_uid;
use crate::working::linking::usage::{How, Site};

type Arguments<'a> = Rc<[Ty<'a>]>;

/// Generic types and methods by their UIDs, each with the arguments that it is given.
type Given<'w, 'a> = Vec<(&'w String, Arguments<'a>)>;

/// By the UID of a generic type or method.
pub(super) struct Instantiations<'c, 'a> {
    callers: &'c Callers<'a>,
    hierarchy: Hierarchy<'a>,
    all: FxHashMap<&'c String, Vec<(Site<'a>, Arguments<'a>)>>,
}

impl<'c, 'a> Instantiations<'c, 'a> {
    pub(super) fn new(callers: &'c Callers<'a>, wanted: &'c FxHashSet<String>) -> Result<Self> {
        let mut found = Self { callers, hierarchy: Hierarchy::new(callers.model), all: FxHashMap::default() };
        for module in callers.modules().filter(|&module| !wanted.is_empty() && callers.refers_to_library(module)) {
            found.add_rows(module, wanted)?;
            found.add_declarations(module, wanted)?;
        }
        Ok(found)
    }

    /// What code, supertypes and constraints name, and the types of local variables.
    fn add_rows(&mut self, module: &'a Module, wanted: &'c FxHashSet<String>) -> Result<()> {
        let (metadata, mut by_row) = (module.metadata(), FxHashMap::default());
        for row in metadata.rows::<rows::TypeSpec>() {
            by_row.insert(row.token(), self.given_in(&[module.type_of(row.token())], wanted)?);
        }
        for row in metadata.rows::<rows::StandAloneSig>() {
            by_row.insert(row.token(), self.given_in(&module.types_in(row.signature()), wanted)?);
        }
        for row in metadata.rows::<rows::MethodSpec>() {
            let arguments = module.types_in(row.instantiation());
            let mut given = self.given_in(&arguments, wanted)?;
            if let Some(method) = row.method().and_then(|method| metadata.get(method)) {
                let uid = reference_uid(module, method);
                self.callers.spend(uid.len())?;
                given.extend(wanted.get(&uid).map(|uid| (uid, arguments.into())));
            }
            by_row.insert(row.token(), given);
        }
        by_row.retain(|_, given| !given.is_empty());
        if !by_row.is_empty() {
            for site in self.callers.usage(module)?.sites(&by_row.keys().copied().collect())? {
                by_row.get(&site.reference).map_or(Ok(()), |given| self.add(site, given))?;
            }
        }
        Ok(())
    }

    fn add_declarations(&mut self, module: &'a Module, wanted: &'c FxHashSet<String>) -> Result<()> {
        for ty in module.types() {
            let fields = ty.raw().fields().map(|row| (row.token(), row.signature()));
            for (member, signature) in fields.chain(ty.raw().methods().map(|row| (row.token(), row.signature()))) {
                let given = self.given_in(&module.types_in(signature), wanted)?;
                self.add(Site::new(member, How::Signature, ty, Some(member)), &given)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, site: Site<'a>, given: &Given<'c, 'a>) -> Result<()> {
        given.iter().for_each(|(uid, arguments)| self.all.entry(uid).or_default().push((site, Rc::clone(arguments))));
        self.callers.spend(given.len() * limits::SITE_STEPS)
    }

    /// A nested type gives its first arguments to those that enclose it.
    fn given_in(&self, types: &[Ty<'a>], wanted: &'c FxHashSet<String>) -> Result<Given<'c, 'a>> {
        let (mut pending, mut given) = (Vec::from_iter(types), Given::new());
        while let Some(ty) = pending.pop() {
            self.callers.spend(1)?;
            pending.extend(ty.parts());
            let generic = ty.name().filter(|_| !ty.arguments().is_empty());
            for name in std::iter::successors(generic, |name| name.enclosing()) {
                self.callers.spend(name.full_length())?;
                if let Some(uid) = wanted.get(&type_uid(name)) {
                    self.callers.spend(ty.size() / 8)?;
                    given.push((uid, ty.arguments().into()));
                }
            }
        }
        Ok(given)
    }

    /// The uses of a generic type or method with an argument that may not meet what is new in its `parameters`.
    pub(super) fn refused(
        &self,
        uid: &String,
        parameters: &Pair<Vec<TypeParameter<'a>>>,
        of_method: bool,
    ) -> Result<Vec<Site<'a>>> {
        let mut sites = Vec::new();
        for (site, arguments) in self.all.get(uid).into_iter().flatten() {
            let (of_type, of_method): (&[_], &[_]) = if of_method { (&[], arguments) } else { (arguments, &[]) };
            let substitution = Substitution { within: site.owner, of_type, of_method };
            for ((old, new), argument) in parameters.old.iter().zip(&parameters.new).zip(&**arguments) {
                self.callers.spend((1 + old.constraints.len()) * (limits::SITE_STEPS + new.constraints.len()))?;
                let gained = new.constraints.iter().filter(|new| !old.constraints.iter().any(|old| old.is_same(new)));
                let asked = TypeParameter {
                    primary: new.primary.filter(|_| new.primary != old.primary),
                    constraints: gained.map(|ty| substitution.apply(ty)).collect::<Result<_>>()?,
                    needs_constructor: new.needs_constructor && !old.needs_constructor,
                    allows_ref_struct: new.allows_ref_struct || !old.allows_ref_struct,
                    ..*new
                };
                sites.extend((!self.surely_meets(argument, &asked, site)).then_some(site));
            }
            self.hierarchy.trim();
        }
        Ok(sites)
    }

    fn surely_meets(&self, argument: &Ty<'a>, asked: &TypeParameter<'a>, site: &Site<'a>) -> bool {
        if let Shape::Parameter { scope, index, .. } = argument.shape {
            let of_method = || Some(site.owner.declared_at(site.member?)?.read().type_parameters());
            let all = if scope.is_some() { site.owner.type_parameters() } else { of_method().unwrap_or_default() };
            return all.get(index as usize).is_some_and(|own| {
                (asked.allows_ref_struct || !own.allows_ref_struct)
                    && not_implied(asked, own, &self.hierarchy).is_empty()
            });
        }
        let definition = self.hierarchy.model.definition(argument);
        let is_value = argument.is_value_type();
        let is_primary = match asked.primary {
            None => true,
            // Code does not say whether it wrote `string` or `string?`.
            Some(Primary::Class) => false,
            Some(Primary::NullableClass) => !is_value,
            Some(Primary::Struct | Primary::NotNull) => is_value && argument.nullable_value().is_none(),
            Some(Primary::Unmanaged) => {
                is_value && (argument.primitive().is_some() || definition.is_some_and(|ty| ty.kind() == TypeKind::Enum))
            }
        };
        let may_be_ref_struct =
            is_value && argument.name().is_some() && definition.is_none_or(|ty| ty.has(Known::IsByRefLike));
        is_primary
            && (asked.allows_ref_struct || !may_be_ref_struct)
            && (!asked.needs_constructor || is_value || definition.is_some_and(has_default_constructor))
            && asked.constraints.iter().all(|ty| argument.is_same(ty) || extends(&self.hierarchy, argument, ty))
    }
}

fn has_default_constructor(ty: Type) -> bool {
    let mut constructors = ty.raw().methods().filter(|row| row.name() == ".ctor").map(|row| ty.declared_method(row));
    !ty.is_abstract() && constructors.any(|it| it.access == Access::Public && it.read().parameters.is_empty())
}
