//! Whether all editions have one and the same API, as those of most libraries do.
//!
//! This looks at the inputs alone, since opening the references of each framework is most of what it costs to join them.
//! In doubt the answer is no, which only costs that time.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Editions;
use super::gist::{is_telling, style};
use crate::base::input::digest;
use crate::describing::names::{self, Declarer, Qualifier, TypeHeader, uid};
use crate::reading::model::{Hierarchy, Model, Token, Type};

impl Editions {
    pub(crate) fn agree(&self) -> bool {
        let (newest, older) = (&self.newest().opened.model, &self.all[1..]);
        if older.is_empty() {
            return true;
        }
        let types = Vec::from_iter(newest.listed_types());
        let others: Vec<_> = older.par_iter().map(|own| (&own.opened.model, by_name(&own.opened.model))).collect();
        let agrees = |&ty: &Type| {
            let (name, own) = (name_of(ty), declarations(newest, ty));
            others.iter().all(|(model, theirs)| theirs.get(&name).is_some_and(|&ty| declarations(model, ty) == own))
        };
        others.iter().all(|(_, theirs)| theirs.len() == types.len()) && types.par_iter().all(agrees)
    }
}

fn by_name(model: &Model) -> FxHashMap<String, Type<'_>> {
    model.listed_types().map(|ty| (name_of(ty), ty)).collect()
}

fn name_of(ty: Type) -> String {
    [&ty.module.assembly_name, " ", &uid::type_uid(ty.name())].concat()
}

/// The digests of the declarations of a type and its members, sorted.
fn declarations<'a>(model: &'a Model, ty: Type<'a>) -> Vec<u64> {
    let hierarchy = Hierarchy::new(model);
    let declarer = Declarer::new(&hierarchy, style(true).qualified(Qualifier::Namespace));
    let attributes = |row: Token| {
        let telling = ty.attributes(row).filter(|own| own.ty().is_some_and(|ty| is_telling(&ty)));
        Vec::from_iter(telling.filter_map(|own| own.read(model)))
    };
    let interfaces = ty.interfaces().map(|(interface, _)| interface).collect();
    let header = TypeHeader { ty, attributes: attributes(ty.token()), base: ty.base(), interfaces, is_module: false };
    let mut all = vec![digest(&*names::text(|out| declarer.ty(out, &header)))];
    for member in &hierarchy.members(ty).all {
        all.push(digest(&*names::text(|out| declarer.member(out, member, &attributes(member.token)))));
    }
    all.sort_unstable();
    all
}
