//! Which member of a base type a member overrides, and which members of interfaces it implements.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::hierarchy::Hierarchy;
use crate::Result;
use crate::reading::model::types::generics::Budget;
use crate::reading::model::{Access, Member, MemberKind, Token, Traits, Type};

#[derive(Default, Clone)]
pub(crate) struct Relations<'a> {
    pub(crate) overridden: Option<Arc<Member<'a>>>,
    /// In the order of the type's interfaces.
    pub(crate) implemented: Vec<Arc<Member<'a>>>,
}

/// Members by a key that holds their signature's hash, so that a thousand overloads of one name cost no more each.
type BySignature<'m, 'a, K> = FxHashMap<(K, u64), Vec<&'m Arc<Member<'a>>>>;

fn matching<'m, 'a, K: std::hash::Hash + Eq>(
    index: &BySignature<'m, 'a, K>,
    key: K,
    other: &Member,
) -> Option<&'m Arc<Member<'a>>> {
    index.get(&(key, other.signature_hash()))?.iter().copied().find(|own| own.has_same_signature(other))
}

impl<'a> Hierarchy<'a> {
    /// The relations of those members of `ty` that have any, by token.
    pub(crate) fn relations(&self, ty: Type<'a>) -> Result<Rc<FxHashMap<Token, Relations<'a>>>> {
        let info = self.info(ty);
        if let Some(known) = info.relations.get() {
            return Ok(Rc::clone(known));
        }
        let members = self.members(ty);
        let mut relations = FxHashMap::default();
        self.find_overridden(ty, &members.all, &mut relations)?;
        self.find_implemented(ty, &members.all, &mut relations)?;
        Ok(Rc::clone(info.relations.get_or_init(|| Rc::new(relations))))
    }

    /// The constructor of the direct base type that has the same parameters.
    pub(crate) fn base_constructor(&self, constructor: &Member<'a>) -> Option<Arc<Member<'a>>> {
        let info = self.info(constructor.owner);
        let base = &self.bases(constructor.owner, &Budget::new(constructor.owner, "supertypes")).next()?.ok()?;
        let by_signature = info.base_constructors.get_or_init(|| {
            let mut by_signature = FxHashMap::<_, Vec<_>>::default();
            for other in self.members_of(base, |other| other.kind == MemberKind::Constructor).unwrap_or_default() {
                by_signature.entry(other.signature_hash()).or_default().push(other);
            }
            by_signature
        });
        by_signature
            .get(&constructor.signature_hash())?
            .iter()
            .find(|other| other.has_same_signature(constructor))
            .cloned()
    }

    fn find_overridden(
        &self,
        ty: Type<'a>,
        members: &[Arc<Member<'a>>],
        relations: &mut FxHashMap<Token, Relations<'a>>,
    ) -> Result<()> {
        let is_override = |member: &&Arc<Member>| member.is(Traits::OVERRIDE) && member.kind != MemberKind::Finalizer;
        let (mut overrides, mut names) = (BySignature::default(), FxHashSet::default());
        for member in members.iter().filter(is_override) {
            overrides.entry((member.name, member.signature_hash())).or_default().push(member);
            names.insert(member.name);
        }
        let can_be_overridden = Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE;
        let budget = Budget::new(ty, "supertypes");
        let mut bases = self.bases(ty, &budget);
        // The nearest base has most of them, however deep the hierarchy.
        while relations.len() < overrides.len()
            && let Some(base) = bases.next()
        {
            for inherited in
                self.members_of(&base?, |member| member.is(can_be_overridden) && names.contains(member.name))?
            {
                if let Some(own) = matching(&overrides, inherited.name, &inherited) {
                    relations.entry(own.token).or_default().overridden.get_or_insert(inherited);
                }
            }
        }
        Ok(())
    }

    fn find_implemented(
        &self,
        ty: Type<'a>,
        members: &[Arc<Member<'a>>],
        relations: &mut FxHashMap<Token, Relations<'a>>,
    ) -> Result<()> {
        let implements_by_row =
            |member: &Arc<Member>| member.is(Traits::HAS_METHOD_IMPL) && member.implemented_by_row().next().is_some();
        if ty.interfaces().next().is_none() && !members.iter().any(implements_by_row) {
            return Ok(());
        }
        let supertypes = self.supertypes(ty)?;
        let (mut by_row, mut by_name, mut names) =
            (BySignature::default(), BySignature::default(), FxHashSet::default());
        // F# implements a property with plain methods, which leaves no member of the same kind to find.
        let mut taken_by_methods = FxHashSet::default();
        let takes_on_any = supertypes.is_declared.contains(&true);
        for member in members.iter().filter(|member| member.kind != MemberKind::Field) {
            for declared in member.implemented_by_row() {
                by_row
                    .entry(((declared.owner.identity(), declared.name), member.signature_hash()))
                    .or_default()
                    .push(member);
                names.insert(declared.name);
                taken_by_methods.extend(member.kind.is_method().then(|| (declared.owner.identity(), declared.name)));
            }
            if takes_on_any
                && member.access == Access::Public
                && !member.is(Traits::STATIC)
                && !member.owner.is_interface()
            {
                by_name.entry((member.name, member.signature_hash())).or_default().push(member);
                names.extend(member.methods().map(|(_, name)| name));
            }
        }
        let may_be_implemented = |member: &Member| {
            member.is(Traits::VIRTUAL | Traits::ABSTRACT) && member.methods().any(|(_, name)| names.contains(name))
        };
        for (interface, &is_declared) in supertypes.interfaces.iter().zip(&supertypes.is_declared) {
            let identity = interface.ty.identity();
            for required in self.members_of(interface, may_be_implemented)? {
                let explicit = required.methods().find_map(|(_, name)| matching(&by_row, (identity, name), &required));
                let implicit = || {
                    let is_taken =
                        required.accessors().any(|accessor| taken_by_methods.contains(&(identity, accessor.name)));
                    let own = matching(&by_name, required.name, &required).filter(|_| is_declared && !is_taken)?;
                    (own.result.ty.is_same(&required.result.ty) && !required.is(Traits::STATIC)).then_some(own)
                };
                if let Some(own) = explicit.or_else(implicit) {
                    let implemented = required.instantiate(&[], &own.type_arguments)?;
                    relations.entry(own.token).or_default().implemented.push(implemented);
                }
            }
        }
        Ok(())
    }
}
