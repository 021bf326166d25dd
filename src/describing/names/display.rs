//! Types as C# and Visual Basic write them. The two share one walk, and differ only in spelling.

use super::sink::{Sink, Target, TokenKind};
use super::{csharp_keyword, for_each_segment, keywords, separated};
use crate::describing::names::uid::ROSLYN;
use crate::reading::model::{Convention, MethodSignature, Model, Primitive, Shape, Ty, TypeName};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Language {
    CSharp,
    VisualBasic,
}

/// How much of what contains a type is written before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Qualifier {
    None,
    Types,
    Namespace,
    /// With `global::` before the namespace, so that no nearer name can hide it.
    Global,
}

/// Which types go by their keyword.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Keywords {
    /// `int`, `string` and the rest.
    pub(crate) builtin: bool,
    /// `nint` for every `IntPtr`, and not only where it was written so.
    pub(crate) native: bool,
}

impl Keywords {
    pub(crate) const NONE: Self = Self { builtin: false, native: false };
    pub(crate) const ALL: Self = Self { builtin: true, native: true };

    /// All that the inputs' core library has.
    pub(crate) fn of(model: &Model) -> Self {
        Self { builtin: true, native: model.has_numeric_int_ptr() }
    }
}

/// Whose habits a name or declaration follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// C# as the compiler takes it. It is the same whether an assembly was given as a DLL or as source.
    Exact,
    /// What docfx writes for an item of a DLL, with all that it drops. Only docfx's own formats use this.
    DocfxFromDll,
    /// What docfx writes for an item whose source it read. It knows a little more there, such as a `record struct`.
    DocfxFromSource,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Style {
    pub(crate) language: Language,
    pub(crate) spelling: Spelling,
    pub(crate) qualifier: Qualifier,
    pub(crate) keywords: Keywords,
    /// `string?`
    pub(crate) shows_nullability: bool,
    /// `@class` and `[Class]`
    pub(crate) escapes: bool,
    /// Members as the published DocFX format names them: `Equality(String,String)`, `Item[Int32]`.
    pub(crate) is_published: bool,
}

impl Style {
    pub(crate) fn new(language: Language, keywords: Keywords) -> Self {
        Self {
            language,
            spelling: Spelling::Exact,
            qualifier: Qualifier::Types,
            keywords,
            shows_nullability: true,
            escapes: false,
            is_published: false,
        }
    }

    pub(crate) fn qualified(self, qualifier: Qualifier) -> Self {
        Self { qualifier, ..self }
    }

    pub(super) fn is_csharp(self) -> bool {
        self.language == Language::CSharp
    }

    pub(super) fn is_exact(self) -> bool {
        self.spelling == Spelling::Exact
    }

    #[inline]
    pub(super) fn pick<T>(self, csharp: T, visual_basic: T) -> T {
        if self.is_csharp() { csharp } else { visual_basic }
    }

    pub(crate) fn ty<'a>(self, out: &mut impl Sink<'a>, ty: &Ty<'a>) {
        match &ty.shape {
            &Shape::Primitive(primitive) | &Shape::Native(primitive) => self.primitive(out, ty, primitive),
            Shape::Dynamic if self.is_csharp() => out.link("dynamic", Target::DYNAMIC),
            Shape::Dynamic => out.token(TokenKind::Type, "Object"),
            &Shape::Named { name, ref arguments, .. } => self.named(out, ty, name, arguments),
            Shape::Parameter { name, .. } => self.type_identifier(name, |name| out.token(TokenKind::Type, name)),
            Shape::Array { .. } => return self.array(out, ty),
            Shape::Pointer(target) => {
                self.ty(out, target);
                out.marks("*");
            }
            Shape::Ref(target) => self.ty(out, target),
            Shape::Function(signature) if self.is_csharp() => self.function_pointer(out, signature),
            Shape::Function(_) => {}
        }
        self.nullability(out, ty);
    }

    fn primitive<'a>(self, out: &mut impl Sink<'a>, ty: &Ty, primitive: Primitive) {
        let target = Target::Primitive(primitive);
        match self.keyword(ty) {
            Some(keyword) => out.link(keyword, target),
            None if self.qualifier >= Qualifier::Namespace => {
                self.root(out);
                out.link(primitive.full_name(), target);
            }
            None => self.identifier(primitive.name(), |name| out.link(name, target)),
        }
    }

    pub(super) fn root<'a>(self, out: &mut impl Sink<'a>) {
        if self.qualifier == Qualifier::Global {
            out.keyword("global");
            out.marks("::");
        }
    }

    pub(crate) fn namespace<'a>(self, out: &mut impl Sink<'a>, name: &str) {
        // No keyword begins with a capital, and nearly every part of a namespace does.
        let is_plain = |part: &[u8]| part[0] != b'.' || part[1].is_ascii_uppercase();
        let has_capitals = || name.starts_with(char::is_uppercase) && name.as_bytes().windows(2).all(is_plain);
        if !(self.escapes && self.is_exact() && self.is_csharp()) || has_capitals() {
            return out.name(name);
        }
        separated(out, ".", name.split('.'), |out, part| self.identifier(part, |part| out.name(part)));
    }

    fn keyword(self, ty: &Ty) -> Option<&'static str> {
        let has_keyword = match ty.shape {
            Shape::Native(_) => !self.is_published,
            Shape::Primitive(Primitive::IntPtr | Primitive::UIntPtr) => self.keywords.native,
            _ => self.keywords.builtin,
        };
        has_keyword.then(|| if self.is_csharp() { csharp_keyword(ty) } else { keywords::visual_basic_type(ty) })?
    }

    fn nullability<'a>(self, out: &mut impl Sink<'a>, ty: &Ty) {
        if self.marks_nullable(ty) {
            out.marks("?");
        }
    }

    fn marks_nullable(self, ty: &Ty) -> bool {
        ty.is_nullable && self.shows_nullability && self.is_csharp()
    }

    fn named<'a>(self, out: &mut impl Sink<'a>, ty: &Ty<'a>, name: TypeName<'a>, arguments: &[Ty<'a>]) {
        if ty.is_value_type() && !self.is_published && name.namespace() == "System" {
            if let Some(keyword) = self.keyword(ty) {
                return out.link(keyword, Target::Type(name, &[]));
            }
            let has_shorthand = self.is_csharp() || self.keywords.builtin;
            if let Some(value) = ty.nullable_value().filter(|_| has_shorthand && !ROSLYN.is_definition(name, arguments))
            {
                self.ty(out, value);
                return out.marks("?");
            }
            if let Some(elements) = ty.tuple_elements().filter(|elements| elements.len() > 1) {
                return self.tuple(out, ty, &elements);
            }
        }
        self.segments(out, name, arguments, &mut |out, arguments| self.type_arguments(out, arguments, ", "));
    }

    /// The name with its qualifiers. `write_arguments` is called after each part.
    pub(super) fn segments<'a, S: Sink<'a>>(
        self,
        out: &mut S,
        name: TypeName<'a>,
        arguments: &[Ty<'a>],
        write_arguments: &mut dyn FnMut(&mut S, &[Ty<'a>]),
    ) {
        let mut is_qualified = false;
        for_each_segment(name, arguments, &mut |segment| {
            if self.qualifier == Qualifier::None && segment.name != name {
                return;
            }
            if segment.is_outermost && self.qualifier >= Qualifier::Namespace {
                self.root(out);
                is_qualified = !name.namespace().is_empty();
                if is_qualified {
                    self.namespace(out, name.namespace());
                }
            }
            if is_qualified {
                out.marks(".");
            }
            let outer = &segment.arguments_so_far[..segment.arguments_so_far.len() - segment.arguments.len()];
            let link = |text: &str| out.link(text, Target::Type(segment.name, outer));
            match self.is_csharp() {
                true => self.type_identifier(segment.bare_name, link),
                false => self.identifier_after(is_qualified, segment.bare_name, link),
            }
            is_qualified = true;
            if segment.arguments.is_empty() && segment.arity > 0 {
                // An unbound type, as in `typeof(Dictionary<,>)`.
                self.open_type_arguments(out);
                (1..segment.arity).for_each(|_| out.marks(","));
                return out.marks(self.pick(">", ")"));
            }
            write_arguments(out, segment.arguments);
        });
    }

    pub(super) fn type_arguments<'a>(self, out: &mut impl Sink<'a>, arguments: &[Ty<'a>], comma: &'static str) {
        if !arguments.is_empty() {
            self.open_type_arguments(out);
            separated(out, comma, arguments, |out, argument| self.ty(out, argument));
            out.marks(self.pick(">", ")"));
        }
    }

    pub(super) fn open_type_arguments<'a>(self, out: &mut impl Sink<'a>) {
        out.marks(self.pick("<", "("));
        if !self.is_csharp() {
            out.modifiers("Of");
        }
    }

    fn tuple<'a>(self, out: &mut impl Sink<'a>, tuple: &Ty<'a>, elements: &[&Ty<'a>]) {
        out.marks("(");
        separated(out, ", ", elements, |out, element| {
            if let Some(label) = element.label.filter(|_| !self.is_csharp()) {
                self.identifier(label, |text| out.link(text, Target::TupleElement(tuple, label)));
                out.infix("As");
            }
            self.ty(out, element);
            if let Some(label) = element.label.filter(|_| self.is_csharp()) {
                out.marks(" ");
                self.identifier(label, |text| out.link(text, Target::TupleElement(tuple, label)));
            }
        });
        out.marks(")");
    }

    /// The outermost array's brackets come first, except that a `?` closes a run of them.
    fn array<'a>(self, out: &mut impl Sink<'a>, array: &Ty<'a>) {
        let mut ranks = Vec::new();
        let mut inner = array;
        while let Shape::Array { element, rank } = &inner.shape
            && (ranks.is_empty() || !self.marks_nullable(inner))
        {
            ranks.push(*rank);
            inner = element;
        }
        self.ty(out, inner);
        for rank in ranks {
            out.marks(self.pick("[", "("));
            out.marks(if rank == Some(1) { "*" } else { "" });
            (1..rank.unwrap_or(1)).for_each(|_| out.marks(","));
            out.marks(self.pick("]", ")"));
        }
        self.nullability(out, array);
    }

    fn function_pointer<'a>(self, out: &mut impl Sink<'a>, signature: &MethodSignature<Ty<'a>>) {
        out.keyword("delegate");
        out.marks("*");
        let modifiers = signature.returns.modifiers.iter().rev();
        let conventions: Option<Vec<_>> = match signature.convention {
            Convention::Managed | Convention::Varargs => None,
            Convention::Cdecl => Some(vec!["Cdecl"]),
            Convention::Stdcall => Some(vec!["Stdcall"]),
            Convention::Thiscall => Some(vec!["Thiscall"]),
            Convention::Fastcall => Some(vec!["Fastcall"]),
            Convention::Unmanaged => {
                Some(modifiers.filter_map(|m| m.name.metadata_name().strip_prefix("CallConv")).collect())
            }
        };
        if let Some(conventions) = conventions {
            out.marks(" ");
            out.keyword("unmanaged");
            if !conventions.is_empty() {
                out.marks("[");
                separated(out, ", ", conventions, |out, convention| out.name(convention));
                out.marks("]");
            }
        }
        out.marks("<");
        let parameters = signature.parameters.iter().map(|parameter| (parameter, "in"));
        separated(out, ", ", parameters.chain([(&signature.returns, "ref readonly")]), |out, (ty, read_only)| {
            if let Shape::Ref(_) = ty.shape {
                let passing = [
                    ("InAttribute", read_only),
                    ("OutAttribute", "out"),
                    ("RequiresLocationAttribute", "ref readonly"),
                ];
                out.modifiers(passing.iter().find(|(name, _)| ty.has_modifier(name)).map_or("ref", |found| found.1));
            }
            self.ty(out, ty);
        });
        out.marks(">");
    }

    /// Calls `write` with the name, escaped if it is a keyword and the style asks for that.
    #[inline]
    pub(super) fn identifier(self, name: &str, write: impl FnOnce(&str)) {
        self.identifier_after(false, name, write);
    }

    /// The same for a type, or its constructor. Some words are free as other names, and begin a declaration in its place.
    #[inline]
    pub(crate) fn type_identifier(self, name: &str, write: impl FnOnce(&str)) {
        let is_contextual = || matches!(name, "record" | "required" | "scoped" | "file" | "extension");
        match self.escapes && self.is_exact() && self.is_csharp() && is_contextual() {
            true => write(&format!("@{name}")),
            false => self.identifier(name, write),
        }
    }

    /// After a dot, Visual Basic needs no escape.
    #[inline]
    fn identifier_after(self, follows_dot: bool, name: &str, write: impl FnOnce(&str)) {
        match self.language {
            Language::CSharp if self.escapes && keywords::is_csharp(name) => write(&format!("@{name}")),
            Language::VisualBasic if self.escapes && !follows_dot && keywords::is_visual_basic(name) => {
                write(&format!("[{name}]"))
            }
            _ => write(name),
        }
    }
}
