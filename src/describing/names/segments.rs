//! A nested type's name as C# writes it, `Outer<A>.Inner<B>`, where metadata has one list of arguments for all.

use crate::reading::model::{Ty, TypeName};

pub(crate) struct Segment<'t, 'a> {
    pub(crate) name: TypeName<'a>,
    /// Without its arity.
    pub(crate) bare_name: &'a str,
    /// The arguments for this type's own parameters.
    pub(crate) arguments: &'t [Ty<'a>],
    /// Those, after the arguments of the enclosing types.
    pub(crate) arguments_so_far: &'t [Ty<'a>],
    /// The number of type parameters that it declares, which stands even where no arguments are given.
    pub(crate) arity: usize,
    pub(crate) is_outermost: bool,
}

/// Visits the enclosing types from the outermost in, and then the type itself.
#[inline]
pub(crate) fn for_each_segment<'t, 'a>(
    name: TypeName<'a>,
    arguments: &'t [Ty<'a>],
    visit: &mut impl FnMut(Segment<'t, 'a>),
) {
    if name.enclosing().is_some() {
        visit_from_outermost(name, arguments, true, visit);
        return;
    }
    let (bare_name, arity) = name.bare_name_and_arity();
    let arity = arity.max(arguments.len());
    visit(Segment { name, bare_name, arguments, arguments_so_far: arguments, arity, is_outermost: true });
}

/// Returns how many arguments the segments took.
fn visit_from_outermost<'t, 'a>(
    name: TypeName<'a>,
    arguments: &'t [Ty<'a>],
    is_innermost: bool,
    visit: &mut impl FnMut(Segment<'t, 'a>),
) -> usize {
    let enclosing = name.enclosing();
    let start = enclosing.map_or(0, |enclosing| visit_from_outermost(enclosing, arguments, false, visit));
    let (bare_name, arity) = name.bare_name_and_arity();
    // A reference to a generic type whose name has no arity shows that only by its arguments.
    let end = if is_innermost { arguments.len() } else { arguments.len().min(start + arity) };
    let (arguments, arguments_so_far) = (&arguments[start..end], &arguments[..end]);
    let arity = arity.max(arguments.len());
    visit(Segment { name, bare_name, arguments, arguments_so_far, arity, is_outermost: enclosing.is_none() });
    end
}
