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
}

impl<'a> IdSearch<'a> {
    /// What `T:Zoo.Cat` or `M:Zoo.Cat.Speak(System.Int32)` means in a comment of `home`. `Overload:` gives the first.
    /// A member of an `extension` block is the method that implements it, and a block is its class.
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
        let dot = uid[..uid.find(['(', '~']).unwrap_or(uid.len())].rfind('.').filter(|_| prefix != "N:")?;
        let members = self.members(hierarchy, self.find_type(hierarchy, home, &uid[..dot])?);
        let member = members.get(&uid[dot + 1..]).filter(|member| uid::comment_prefix(member.kind) == prefix)?;
        Some(Found::Member(Arc::clone(member)))
    }

    /// Forgets everything once it holds much.
    pub(crate) fn trim(&self) {
        const WORTH_KEEPING: usize = 512;
        if self.members.borrow().len() > WORTH_KEEPING || self.types.borrow().len() > WORTH_KEEPING * 16 {
            self.members.take();
            self.types.take();
        }
    }

    fn find_type(&self, hierarchy: &Hierarchy<'a>, home: &'a Module, uid: &str) -> Option<Type<'a>> {
        // A UID does not show where the namespace ends and the enclosing types begin.
        let within = |assembly| {
            let dots = uid.rmatch_indices('.').map(|(dot, _)| (&uid[..dot], &uid[dot + 1..])).take(limits::NESTING);
            dots.chain([("", uid)]).find_map(|(namespace, path)| {
                let mut path = path.split('.');
                let outermost = hierarchy.model.top_level(assembly, namespace, path.next()?)?;
                path.try_fold(outermost, Type::nested_named)
                    .filter(|ty| ty.module == home || hierarchy.model.lists_type(*ty))
            })
        };
        let search = || hierarchy.model.assemblies_around(home).find_map(within);
        *self.types.borrow_mut().entry((home, uid.into())).or_insert_with(search)
    }

    fn members(&self, hierarchy: &Hierarchy<'a>, ty: Type<'a>) -> Rc<MembersById<'a>> {
        let by_id = |member: &Arc<Member<'a>>| (super::text(|out| ROSLYN.member_id(out, member)), Arc::clone(member));
        let by_skeleton = |member: &Arc<Member<'a>>| {
            let skeleton = &member.in_block.as_ref().filter(|in_block| in_block.is_first)?.skeleton;
            Some((
                InBlock::split_id(&super::text(|out| ROSLYN.member(out, skeleton)))?.1.to_owned(),
                Arc::clone(member),
            ))
        };
        let index = || {
            let members = hierarchy.members(ty);
            Rc::new(members.all.iter().rev().map(by_id).chain(members.all.iter().filter_map(by_skeleton)).collect())
        };
        Rc::clone(self.members.borrow_mut().entry(ty).or_insert_with(index))
    }
}
