//! What names are written to.

use crate::reading::model::{Member, Primitive, Ty, TypeName};

/// What a part of a name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Target<'t, 'a> {
    /// A type, with the arguments of its enclosing types.
    Type(TypeName<'a>, &'t [Ty<'a>]),
    Primitive(Primitive),
    /// The member being named.
    Member(&'t Member<'a>),
    /// A tuple, and the name of one of its elements.
    TupleElement(&'t Ty<'a>, &'a str),
}

impl Target<'_, '_> {
    /// docfx takes `dynamic` for a type of that name.
    pub(crate) const DYNAMIC: Self = Self::Type(TypeName::Written("dynamic"), &[]);
}

/// Takes a name part by part.
pub(crate) trait Sink<'a> {
    /// One word or mark.
    fn word(&mut self, text: &str);
    /// Marks and spaces, each a part of its own.
    fn marks(&mut self, text: &'static str);
    fn link(&mut self, text: &str, target: Target<'_, 'a>);
}

impl<'a> Sink<'a> for String {
    #[inline]
    fn word(&mut self, text: &str) {
        self.push_str(text);
    }

    #[inline]
    fn marks(&mut self, text: &'static str) {
        self.push_str(text);
    }

    #[inline]
    fn link(&mut self, text: &str, _: Target) {
        self.push_str(text);
    }
}

/// What `write` appends to an empty buffer.
pub(crate) fn text(write: impl FnOnce(&mut String)) -> String {
    let mut text = String::with_capacity(192);
    write(&mut text);
    text
}

/// Writes each item, with `separator` between them.
pub(crate) fn separated<'a, S: Sink<'a>, T>(
    out: &mut S,
    separator: &'static str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut S, T),
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.marks(separator);
        }
        write(out, item);
    }
}

pub(crate) fn push_number(out: &mut String, number: impl itoa::Integer) {
    out.push_str(itoa::Buffer::new().format(number));
}
