//! The declaration of a type or member, in C# or Visual Basic.
//!
//! One walk sends its tokens to a [`Sink`](super::Sink). The [`Spelling`](super::Spelling) says whether they are exact or docfx's.

mod attributes;
mod generics;
mod members;
mod modifiers;
mod types;
mod values;
mod visual_basic;

pub(crate) use attributes::{COMPILER_SERVICES, INTEROP_SERVICES};

use super::display::Style;
use crate::Result;
use crate::reading::model::{AttributeData, Hierarchy, Ty, Type};

/// Writes declarations. It needs a hierarchy for the names of enums' members and for what overrides inherit.
pub(crate) struct Declarer<'h, 'a> {
    hierarchy: &'h Hierarchy<'a>,
    style: Style,
    /// See [`for_listing`](Self::for_listing).
    is_listing: bool,
}

/// What a type's declaration has besides the type itself. Each output chooses these by its own filters.
pub(crate) struct TypeHeader<'a> {
    pub(crate) ty: Type<'a>,
    pub(crate) attributes: Vec<AttributeData<'a>>,
    pub(crate) base: Option<Ty<'a>>,
    pub(crate) interfaces: Vec<Ty<'a>>,
    /// Whether its source has it as a `Module` of Visual Basic, which docfx then shows.
    pub(crate) is_module: bool,
}

impl<'a> TypeHeader<'a> {
    /// With no attributes, and with every interface that the model lists.
    pub(crate) fn unfiltered(hierarchy: &Hierarchy<'a>, ty: Type<'a>) -> Result<Self> {
        let supertypes = hierarchy.supertypes(ty)?;
        let interfaces = supertypes.interfaces.iter().map(|interface| &interface.ty);
        Ok(Self {
            ty,
            attributes: Vec::new(),
            base: supertypes.bases.first().map(|base| base.ty.clone()),
            interfaces: interfaces.filter(|interface| hierarchy.model.can_name(interface)).cloned().collect(),
            is_module: false,
        })
    }
}

impl<'h, 'a> Declarer<'h, 'a> {
    pub(crate) fn new(hierarchy: &'h Hierarchy<'a>, style: Style) -> Self {
        Self { hierarchy, style: Style { escapes: true, is_published: false, ..style }, is_listing: false }
    }

    /// For declarations that stand within their types, and change only when the API does. So a nested type has its own
    /// name alone and an enum's member its number, and nothing is `extern` or `protected internal`.
    pub(crate) fn for_listing(hierarchy: &'h Hierarchy<'a>, style: Style) -> Self {
        Self { is_listing: true, ..Self::new(hierarchy, style) }
    }

    pub(crate) fn style(&self) -> Style {
        self.style
    }

    /// The style for the places where docfx does not escape a name that is a keyword, though C# needs it there too.
    fn lax_style(&self) -> Style {
        Style { escapes: self.style.is_exact(), ..self.style }
    }
}
