//! UIDs: Roslyn's documentation comment IDs without their prefix, and docfx's spec IDs for constructed things.

use super::{Segment, for_each_segment, push_number, separated};
use crate::base::scan;
use crate::reading::model::{Member, MemberKind, Parameter, Shape, Traits, Ty, Type, TypeName};

/// How a UID is spelled.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Uid {
    /// Type parameters go by name, as in the spec ID `List{{T}}`, and not by position, as in ``List{`0}``.
    pub(crate) names_parameters: bool,
    /// An indexer's parameters stand in square brackets, as the published format has it.
    pub(crate) square_indexers: bool,
    /// A generic type as another assembly refers to it is never taken for its definition. So docfx has it for DLLs.
    pub(crate) keeps_assemblies_apart: bool,
}

/// Roslyn's spelling.
pub(crate) const ROSLYN: Uid = Uid { names_parameters: false, square_indexers: false, keeps_assemblies_apart: false };

/// What a documentation comment ID begins with.
pub(crate) fn comment_prefix(member: &Member) -> &'static str {
    match member.as_compiled().kind {
        MemberKind::Field => "F:",
        MemberKind::Property => "P:",
        MemberKind::Event => "E:",
        _ => "M:",
    }
}

/// [`definition`] as a string of its own.
pub(crate) fn type_uid(name: TypeName) -> String {
    super::text(|out| definition(out, name))
}

/// Whether a method of this name has its result in its UID, since it can be overloaded by that.
pub(crate) fn is_conversion(method: &str) -> bool {
    matches!(method, "op_Implicit" | "op_Explicit" | "op_CheckedExplicit")
}

/// ``Ns.Outer`1.Inner``
pub(crate) fn definition(out: &mut String, name: TypeName) {
    for_each_segment(name, &[], &mut |segment| {
        segment_name(out, &segment);
        arity(out, "`", segment.arity);
    });
}

/// `M:Zoo.Cat.Speak(System.Int32)`
pub(crate) fn comment_id(out: &mut String, member: &Member) {
    out.push_str(comment_prefix(member));
    ROSLYN.member(out, member);
}

/// The name, and a generic method's arity.
pub(crate) fn member_stem(out: &mut String, member: &Member) {
    // Roslyn escapes nothing in the name of a field.
    if member.kind == MemberKind::Field {
        return out.push_str(member.name);
    }
    member_name(out, member.name);
    arity(out, "``", member.type_arguments.len());
}

/// The name, with `#` for each dot and braces for angle brackets.
pub(crate) fn member_name(out: &mut String, name: &str) {
    if !scan::any(name, |byte| byte.one_of(b".<>")) {
        return out.push_str(name);
    }
    // An explicit implementation's name may begin with an extern alias.
    let name = name.split_once("::").map_or(name, |(_, name)| name);
    out.extend(name.chars().map(|c| match c {
        '.' => '#',
        '<' => '{',
        '>' => '}',
        other => other,
    }));
}

impl Uid {
    /// A type on its own. A generic type with its own parameters for arguments is its definition.
    pub(crate) fn ty(self, out: &mut String, ty: &Ty) {
        self.write_type(out, ty, false);
    }

    /// A type as it stands in a parameter list.
    pub(crate) fn parameter_type(self, out: &mut String, ty: &Ty) {
        self.write_type(out, ty, true);
    }

    pub(crate) fn member(self, out: &mut String, member: &Member) {
        self.owner(out, member);
        out.push('.');
        self.member_id(out, member);
    }

    /// The type that a member belongs to.
    pub(crate) fn owner(self, out: &mut String, member: &Member) {
        match &member.owner_arguments {
            Some(arguments) => self.named(out, member.owner.name(), arguments, false),
            None => definition(out, member.owner.name()),
        }
    }

    /// What follows the owner and the dot. A member of an `extension` block has that of the method which implements it.
    pub(crate) fn member_id(self, out: &mut String, member: &Member) {
        let member = member.as_compiled();
        member_stem(out, member);
        self.signature(out, member, &member.parameters);
    }

    /// The parameter list if there is one, and a conversion's target.
    pub(crate) fn signature(self, out: &mut String, member: &Member, parameters: &[Parameter]) {
        let is_varargs = member.is(Traits::VARARGS);
        if !parameters.is_empty() || is_varargs {
            let is_square = self.square_indexers && member.is_indexer();
            out.push(if is_square { '[' } else { '(' });
            separated(out, ",", parameters, |out, parameter| {
                self.write_type(out, &parameter.ty, true);
                out.extend(parameter.is_by_ref().then_some('@'));
            });
            out.extend((is_varargs && !parameters.is_empty()).then_some(','));
            out.push(if is_square { ']' } else { ')' });
        }
        if member.kind.is_method() && is_conversion(member.name) {
            out.push('~');
            self.write_type(out, &member.result.ty, true);
        }
    }

    fn write_type(self, out: &mut String, ty: &Ty, in_signature: bool) {
        match &ty.shape {
            Shape::Primitive(primitive) | Shape::Native(primitive) => out.push_str(primitive.full_name()),
            Shape::Dynamic => out.push_str("System.Object"),
            Shape::Named { name, arguments, .. } => self.named(out, *name, arguments, in_signature),
            Shape::Parameter { name, .. } if self.names_parameters => out.extend(["{", name, "}"]),
            Shape::Parameter { scope, index, .. } => {
                out.push_str(if scope.is_some() { "`" } else { "``" });
                push_number(out, *index);
            }
            Shape::Array { element, rank } => {
                self.write_type(out, element, in_signature);
                out.push('[');
                separated(out, ",", 0..rank.unwrap_or(0), |out, _| out.push_str("0:"));
                out.push(']');
            }
            Shape::Pointer(target) | Shape::Ref(target) => {
                self.write_type(out, target, in_signature);
                out.push(if matches!(ty.shape, Shape::Pointer(_)) { '*' } else { '@' });
            }
            // Roslyn has no spelling for a function pointer.
            Shape::Function(_) => {}
        }
    }

    fn named(self, out: &mut String, name: TypeName, arguments: &[Ty], in_signature: bool) {
        for_each_segment(name, arguments, &mut |segment| {
            segment_name(out, &segment);
            if segment.arguments.is_empty()
                || !in_signature && self.is_definition(segment.name, segment.arguments_so_far)
            {
                return arity(out, "`", segment.arity);
            }
            out.push('{');
            separated(out, ",", segment.arguments, |out, argument| self.write_type(out, argument, in_signature));
            out.push('}');
        });
    }

    /// Whether the arguments are just the type's own parameters.
    pub(super) fn is_definition(self, name: TypeName, arguments: &[Ty]) -> bool {
        let is_it = |ty: Type| ty.name() == name || !self.keeps_assemblies_apart && ty.name().is_same(name);
        let is_own = |scope: Type| scope.and_enclosing().any(is_it);
        arguments.iter().zip(0..).all(|(argument, position)| {
        matches!(argument.shape, Shape::Parameter { scope: Some(scope), index, .. } if index == position && is_own(scope))
    })
    }
}

fn segment_name(out: &mut String, segment: &Segment) {
    let namespace = if segment.is_outermost { segment.name.namespace() } else { "" };
    out.push_str(namespace);
    if !segment.is_outermost || !namespace.is_empty() {
        out.push('.');
    }
    out.push_str(segment.bare_name);
}

fn arity(out: &mut String, mark: &str, arity: usize) {
    if arity > 0 {
        out.push_str(mark);
        push_number(out, arity);
    }
}
