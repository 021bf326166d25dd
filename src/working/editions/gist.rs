//! Whether two frameworks declare an item in ways that a reader would tell apart.
//!
//! Much differs only because the frameworks do: `nint` and `IntPtr`, the interfaces that .NET's own types bring along, the
//! attributes for its analyzers, and nullability that an old compiler did not record.

use rustc_hash::FxHashSet;

use super::Presence;
use crate::Result;
use crate::describing::names::{self, Declarer, Keywords, Language, Style, TypeHeader};
use crate::reading::model::{AttributeData, Hierarchy, Member, Module, Ty};

/// What counts of a declaration.
#[derive(Debug, Clone, Default)]
pub(crate) struct Gist {
    /// Without nullability, and without interfaces.
    plain: String,
    /// With nullability. `None` if its module records none.
    annotated: Option<String>,
    /// Each with whether the author chose it, and no type of another library brought it along.
    interfaces: Vec<(String, bool)>,
}

impl Gist {
    pub(crate) fn of_type<'a>(hierarchy: &Hierarchy<'a>, mut header: TypeHeader<'a>) -> Result<Self> {
        let name = |ty: &Ty<'a>| names::text(|out| style(false).ty(out, ty));
        let (supertypes, mut brought) = (hierarchy.supertypes(header.ty)?, FxHashSet::default());
        let definitions = supertypes.bases.iter().chain(&supertypes.interfaces).filter_map(|own| own.definition);
        for foreign in definitions.filter(|ty| !ty.module.is_input) {
            brought.extend(hierarchy.supertypes(foreign)?.interfaces.iter().filter_map(|own| own.definition));
        }
        let is_chosen = |ty: &Ty<'a>| hierarchy.model.definition(ty).is_none_or(|own| !brought.contains(&own));
        let interfaces = header.interfaces.drain(..).map(|ty| (name(&ty), is_chosen(&ty))).collect();
        header.attributes.retain(|own| is_telling(&own.ty));
        let declare = |out: &mut String, style| Declarer::new(hierarchy, style).ty(out, &header);
        Ok(Self { interfaces, ..Self::of(header.ty.module, declare) })
    }

    pub(crate) fn of_member<'a>(
        hierarchy: &Hierarchy<'a>,
        member: &Member<'a>,
        mut attributes: Vec<AttributeData<'a>>,
    ) -> Self {
        attributes.retain(|own| is_telling(&own.ty));
        Self::of(member.owner.module, |out, style| Declarer::new(hierarchy, style).member(out, member, &attributes))
    }

    fn of(module: &Module, declare: impl Fn(&mut String, Style)) -> Self {
        let annotated = names::text(|out| declare(out, style(true)));
        let plain =
            if annotated.contains('?') { names::text(|out| declare(out, style(false))) } else { annotated.clone() };
        Self { plain, annotated: module.records_nullability().then_some(annotated), interfaces: Vec::new() }
    }

    fn is_like(&self, other: &Self) -> bool {
        let has_chosen_of = |a: &Self, b: &Self| {
            let own = FxHashSet::from_iter(a.interfaces.iter().map(|(name, _)| name));
            b.interfaces.iter().all(|(name, is_chosen)| !is_chosen || own.contains(name))
        };
        self.plain == other.plain
            && self.annotated.as_ref().zip(other.annotated.as_ref()).is_none_or(|(a, b)| a == b)
            && has_chosen_of(self, other)
            && has_chosen_of(other, self)
    }

    /// The first of each form among the `declarations`, with the editions that have that form.
    pub(crate) fn forms<T>(declarations: impl IntoIterator<Item = (usize, Self, T)>) -> Vec<(T, Presence)> {
        let mut forms = Vec::<(Self, T, Presence)>::new();
        for (edition, gist, declaration) in declarations {
            match forms.iter_mut().find(|(known, ..)| known.is_like(&gist)) {
                Some((.., presence)) => *presence = presence.with(edition),
                None => forms.push((gist, declaration, Presence::default().with(edition))),
            }
        }
        forms.into_iter().map(|(_, declaration, presence)| (declaration, presence)).collect()
    }
}

pub(super) fn style(shows_nullability: bool) -> Style {
    Style { shows_nullability, ..Style::new(Language::CSharp, Keywords::ALL) }
}

/// Most attributes of .NET are for its tools, and are on an item wherever the framework has them.
pub(super) fn is_telling(ty: &Ty) -> bool {
    ty.name().is_some_and(|name| !name.is_within_system())
        || ["ObsoleteAttribute", "FlagsAttribute"].iter().any(|name| ty.is("System", name))
}
