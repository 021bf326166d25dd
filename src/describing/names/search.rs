//! From a documentation comment ID back to the type or member.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::uid::{self, ROSLYN};
use crate::base::limits;
use crate::reading::model::{Hierarchy, InBlock, Member, Module, Type};

#[derive(Clone)]
pub(crate) enum Found<'a> {
    Type(Type<'a>),
    Member(Arc<Member<'a>>),
}

/// As seen from a module.
type TypesByUid<'a> = FxHashMap<(&'a Module, Box<str>), Option<Type<'a>>>;
type MembersById<'a> = FxHashMap<String, Arc<Member<'a>>>;

/// One thread's memory of what it has looked for.
#[derive(Default)]
pub(crate) struct IdSearch<'a> {
    types: RefCell<TypesByUid<'a>>,
    members: RefCell<FxHashMap<Type<'a>, Rc<MembersById<'a>>>>,
    hidden_members: RefCell<FxHashMap<Type<'a>, Rc<MembersById<'a>>>>,
}

impl<'a> IdSearch<'a> {
    /// What `T:Zoo.Cat` or `M:Zoo.Cat.Speak(System.Int32)` means in a comment of `home`. `Overload:` gives the first.
    /// A member of an `extension` block goes by the ID of its skeleton or of a method behind it, and a block is its class.
    pub(crate) fn find(&self, hierarchy: &Hierarchy<'a>, home: &'a Module, comment_id: &str) -> Option<Found<'a>> {
        if let Some((owner, name)) = comment_id.strip_prefix("Overload:").and_then(|id| id.rsplit_once('.')) {
            let members = hierarchy.members(self.find_type(hierarchy, home, owner)?);
            return members.named(&name.replace('#', ".")).next().cloned().map(Found::Member);
        }
        let (prefix, uid) = comment_id.split_at_checked(2)?;
        if let Some((class, skeleton)) = InBlock::split_id(uid) {
            let class = self.find_type(hierarchy, home, class)?;
            let member = || self.members(hierarchy, class).get(skeleton).cloned().map(Found::Member);
            return if prefix == "T:" { Some(Found::Type(class)) } else { member() };
        }
        if prefix == "T:" {
            return self.find_type(hierarchy, home, uid).map(Found::Type);
        }
        let (owner, id) = split_member(uid).filter(|_| prefix != "N:")?;
        let members = self.members(hierarchy, self.find_type(hierarchy, home, owner)?);
        let member = members.get(id).filter(|member| uid::comment_prefix(member) == prefix)?;
        Some(Found::Member(Arc::clone(member)))
    }

    /// As [`find`](Self::find), but a comment can also inherit from a member of its own assembly that is not listed.
    pub(crate) fn find_even_hidden(
        &self,
        hierarchy: &Hierarchy<'a>,
        home: &'a Module,
        comment_id: &str,
    ) -> Option<Found<'a>> {
        self.find(hierarchy, home, comment_id).or_else(|| {
            let (owner, id) = split_member(comment_id.get(2..)?)?;
            let owner =
                self.find_type(hierarchy, home, owner).filter(|owner| owner.module.assembly == home.assembly)?;
            let index = || {
                let hidden = owner.annotated(owner.declared().filter(|member| !hierarchy.model.lists(member.access)));
                Rc::new(hidden.into_iter().map(|member| (id_of(&member), member)).collect())
            };
            let hidden = Rc::clone(self.hidden_members.borrow_mut().entry(owner).or_insert_with(index));
            hidden.get(id).cloned().map(Found::Member)
        })
    }

    /// Forgets everything once it holds much.
    pub(crate) fn trim(&self) {
        const WORTH_KEEPING: usize = 256;
        if self.members.borrow().len() > WORTH_KEEPING || self.types.borrow().len() > WORTH_KEEPING * 32 {
            self.members.take();
            self.hidden_members.take();
            self.types.take();
        }
    }

    fn find_type(&self, hierarchy: &Hierarchy<'a>, home: &'a Module, uid: &str) -> Option<Type<'a>> {
        // A UID does not show where the namespace ends and the enclosing types begin.
        let search = || {
            let dots = uid.rmatch_indices('.').map(|(dot, _)| (&uid[..dot], &uid[dot + 1..])).take(limits::NESTING);
            let readings = dots.chain([("", uid)]).map(|(namespace, path)| (namespace, path.split('.')));
            let readings =
                Vec::from_iter(readings.filter_map(|(namespace, mut path)| Some((namespace, path.next()?, path))));
            let outermost = readings.iter().map(|&(namespace, name, _)| (namespace, name));
            hierarchy.model.assemblies_around(home, outermost).find_map(|assembly| {
                readings.iter().find_map(|(namespace, name, nested)| {
                    let outermost = hierarchy.model.top_level(assembly, namespace, name)?;
                    nested
                        .clone()
                        .try_fold(outermost, Type::nested_named)
                        .filter(|ty| ty.module == home || hierarchy.model.lists_type(*ty))
                })
            })
        };
        *self.types.borrow_mut().entry((home, uid.into())).or_insert_with(search)
    }

    fn members(&self, hierarchy: &Hierarchy<'a>, ty: Type<'a>) -> Rc<MembersById<'a>> {
        let by_id = |member: &Arc<Member<'a>>| (id_of(member), member.shared_as_declared());
        let by_skeleton = |member: &Arc<Member<'a>>| {
            let uid = member.in_block.as_ref().map(|own| super::text(|out| ROSLYN.member(out, &own.skeleton)))?;
            Some((InBlock::split_id(&uid)?.1.to_owned(), Arc::clone(member)))
        };
        let index = || {
            let (compiled, declared) = (hierarchy.compiled_members(ty), hierarchy.members(ty));
            Rc::new(compiled.all.iter().rev().map(by_id).chain(declared.all.iter().filter_map(by_skeleton)).collect())
        };
        Rc::clone(self.members.borrow_mut().entry(ty).or_insert_with(index))
    }
}

/// What follows the type and the dot in a member's UID.
fn id_of(member: &Member) -> String {
    super::text(|out| ROSLYN.member_id(out, member))
}

/// The UID of a member's type, and what follows it and the dot.
fn split_member(uid: &str) -> Option<(&str, &str)> {
    let dot = uid[..uid.find(['(', '~']).unwrap_or(uid.len())].rfind('.')?;
    Some((&uid[..dot], &uid[dot + 1..]))
}
