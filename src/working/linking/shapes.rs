//! Types and signatures as the runtime compares them: by definition, with custom modifiers, after substitution.

use std::hash::Hasher;
use std::rc::Rc;

use rustc_hash::{FxHashSet, FxHasher};

use super::members::Lookups;
use super::{Linker, Work};
use crate::base::limits;
use crate::reading::ecma::Table;
use crate::reading::ecma::signature::{Decoder, MethodSignature, Owner, TypeBuilder, generic_arity};
use crate::reading::model::{Module, Primitive, Token, Type, TypeName};

/// A digest of a type or a signature.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    names: u64,
    /// Two assemblies can each define a type of one name, and those are two types. `None` if one was not found.
    definitions: Option<u64>,
}

impl Key {
    fn of(number: u64) -> Self {
        Self { names: mixed(0, number), definitions: Some(0) }
    }

    fn and(self, next: Self) -> Self {
        let definitions = self.definitions.zip(next.definitions).map(|(a, b)| mixed(a, b));
        Self { names: mixed(self.names, next.names), definitions }
    }

    /// Where a type is missing, its name has to do. The lack is a finding of its own.
    pub(crate) fn matches(self, other: Self) -> bool {
        self.names == other.names && self.definitions.zip(other.definitions).is_none_or(|(a, b)| a == b)
    }
}

fn mixed(state: u64, number: u64) -> u64 {
    let product = u128::from(state.rotate_left(23) ^ number ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}

/// A type where it is used. Its arguments are shared, so a substitution copies nothing.
#[derive(Clone)]
pub(crate) struct Used<'a> {
    pub(crate) key: Key,
    pub(crate) form: Form<'a>,
    depth: usize,
}

#[derive(Clone)]
pub(crate) enum Form<'a> {
    Named(Instance<'a>),
    Primitive(Primitive),
    /// Of the type or method in which it was read.
    Parameter(Owner, u32),
    Array,
    /// A pointer, a type that was not found, or one that is nested too deep to follow.
    Other,
}

/// A definition with its type arguments. Without any, its parameters stand for themselves.
#[derive(Clone)]
pub(crate) struct Instance<'a> {
    pub(crate) ty: Type<'a>,
    arguments: Option<Rc<[Used<'a>]>>,
}

impl<'a> Instance<'a> {
    pub(crate) fn of(ty: Type<'a>) -> Self {
        Self { ty, arguments: None }
    }

    pub(crate) fn arguments(&self) -> &[Used<'a>] {
        self.arguments.as_deref().unwrap_or_default()
    }

    /// Of its arguments alone.
    pub(crate) fn key(&self) -> Key {
        self.arguments().iter().fold(Key::of(0), |key, argument| key.and(argument.key))
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        self.ty == other.ty && self.key().matches(other.key())
    }
}

/// A class, and then its base classes.
pub(crate) struct Lineage<'a> {
    pub(crate) classes: Vec<Instance<'a>>,
    /// Whether no class was missing but `System.Object` or its like, which add only a few well-known methods.
    pub(crate) is_whole: bool,
}

impl Lineage<'_> {
    /// Whether `System.Object` is not here to be asked, and has a method of this name.
    pub(crate) fn may_inherit_unseen(&self, name: &str) -> bool {
        matches!(
            name,
            "Equals" | "Finalize" | "GetHashCode" | "GetType" | "MemberwiseClone" | "ReferenceEquals" | "ToString"
        ) && self.classes.last().is_some_and(|last| last.ty.raw().extends().is_some())
    }
}

/// One thread's reader of types, on behalf of one module.
pub(crate) struct Shapes<'a> {
    pub(crate) linker: &'a Linker<'a>,
    pub(crate) work: Work<'a>,
    pub(super) members: Lookups<'a>,
}

impl<'a> Shapes<'a> {
    pub(crate) fn new(linker: &'a Linker<'a>, module: &'a Module) -> Self {
        Self { linker, work: Work::of(module), members: Lookups::default() }
    }

    /// Reads signatures of `module`, with these arguments for the parameters of a type.
    pub(crate) fn reader<'s>(&'s self, module: &'a Module, of_type: &'s [Used<'a>]) -> Reader<'s, 'a> {
        Reader { shapes: self, module, of_type, of_method: &[] }
    }

    /// Reads the signatures of an instance's own members and supertypes.
    pub(crate) fn within<'s>(&'s self, instance: &'s Instance<'a>) -> Reader<'s, 'a> {
        self.reader(instance.ty.module, instance.arguments())
    }

    pub(crate) fn lineage(&self, of: Instance<'a>) -> Lineage<'a> {
        let mut classes = vec![of];
        while let Some(last) = classes.last().filter(|_| classes.len() <= limits::NESTING) {
            let Some(base) = last.ty.raw().extends() else { return Lineage { classes, is_whole: true } };
            let Some(base) = self.within(last).instance(base) else {
                let name = TypeName::of(last.ty.module, base).and_then(TypeName::in_system);
                let is_whole = matches!(name, Some("Object" | "ValueType" | "Enum" | "MulticastDelegate"));
                return Lineage { classes, is_whole };
            };
            classes.push(base);
        }
        Lineage { classes, is_whole: false }
    }

    /// All that these types implement, directly or not, and whether all were found.
    pub(crate) fn interfaces(&self, of: &[Instance<'a>]) -> (Vec<Instance<'a>>, bool) {
        let (mut all, mut seen, mut is_whole) = (of.to_vec(), FxHashSet::default(), true);
        let mut next = 0;
        while let Some(instance) = all.get(next).cloned() {
            for row in instance.ty.module.metadata().interfaces(instance.ty.token()) {
                match row.interface().and_then(|interface| self.within(&instance).instance(interface)) {
                    Some(found) if all.len() < limits::INTERFACES => {
                        all.extend(seen.insert((found.ty, found.key())).then_some(found));
                    }
                    _ => is_whole = false,
                }
            }
            next += 1;
        }
        (all.split_off(of.len()), is_whole)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Reader<'s, 'a> {
    shapes: &'s Shapes<'a>,
    module: &'a Module,
    of_type: &'s [Used<'a>],
    of_method: &'s [Used<'a>],
}

impl<'s, 'a> Reader<'s, 'a> {
    /// With these arguments for the parameters of a method.
    pub(crate) fn with_method(self, of_method: &'s [Used<'a>]) -> Self {
        Self { of_method, ..self }
    }

    /// `None` if it is damaged.
    pub(crate) fn ty(mut self, token: Token) -> Option<Used<'a>> {
        self.shapes.work.spend(1).then(|| Decoder::new(self.module.metadata(), &mut self).type_of(token).ok())?
    }

    /// `None` for anything but a class, struct or interface that was found.
    pub(crate) fn instance(self, token: Token) -> Option<Instance<'a>> {
        if let Form::Named(instance) = self.ty(token)?.form { Some(instance) } else { None }
    }

    /// The types in a signature. `None` if it is damaged.
    pub(crate) fn types(mut self, blob: &[u8]) -> Option<Vec<Used<'a>>> {
        self.shapes.work.spend(1).then(|| Decoder::new(self.module.metadata(), &mut self).any_signature(blob).ok())?
    }

    /// With its calling convention, whether it has a `this`, and the number of its type parameters.
    pub(crate) fn signature(self, blob: &[u8]) -> Option<Key> {
        let head = Key::of(u64::from(*blob.first()?) << 32 | u64::from(generic_arity(blob)));
        Some(self.types(blob)?.iter().fold(head, |key, ty| key.and(ty.key)))
    }

    fn name(&self, name: Token) -> (Key, Option<Type<'a>>) {
        let digest = || {
            let mut hasher = FxHasher::default();
            TypeName::of(self.module, name).into_iter().for_each(|name| name.hash_name(&mut hasher));
            hasher.finish()
        };
        let [of_references, of_definitions] = &self.shapes.linker.tables[self.module.id].digests;
        let slot = match name.table {
            Table::TypeRef => of_references.get(name.row as usize),
            Table::TypeDef => of_definitions.get(name.row as usize),
            _ => None,
        };
        let found = self.shapes.linker.find(self.module, name);
        // Each assembly can embed its own copy of a COM interface, and the runtime takes those for one.
        let definitions =
            found.filter(|ty| !ty.is_com_import()).map(|ty| (ty.module.id as u64) << 32 | u64::from(ty.row()));
        (Key { names: slot.map_or_else(digest, |slot| *slot.get_or_init(digest)), definitions }, found)
    }

    /// `mark` tells the ways to make a type of these parts from each other.
    fn made<'u>(&self, mark: u64, parts: impl IntoIterator<Item = &'u Used<'a>>, form: Form<'a>) -> Used<'a>
    where
        'a: 'u,
    {
        self.shapes.work.spend(1);
        let each = |(key, depth): (Key, usize), part: &Used| (key.and(part.key), depth.max(part.depth + 1));
        let (key, depth) = parts.into_iter().fold((Key::of(mark), 0), each);
        Used { key, form: if depth < limits::NESTING { form } else { Form::Other }, depth }
    }
}

impl<'a> TypeBuilder for Reader<'_, 'a> {
    type Type = Used<'a>;

    fn primitive(&mut self, primitive: Primitive) -> Used<'a> {
        self.made(primitive as u64, [], Form::Primitive(primitive))
    }

    fn named(&mut self, name: Token, is_value_type: bool, arguments: Vec<Used<'a>>) -> Used<'a> {
        let (name, found) = self.name(name);
        let arguments = (!arguments.is_empty()).then(|| Rc::<[Used]>::from(arguments));
        let form = found.map_or(Form::Other, |ty| Form::Named(Instance { ty, arguments: arguments.clone() }));
        let used = self.made(0x100 + u64::from(is_value_type), arguments.iter().flat_map(|all| all.iter()), form);
        Used { key: used.key.and(name), ..used }
    }

    fn parameter(&mut self, owner: Owner, index: u32) -> Used<'a> {
        let (arguments, mark) = if owner == Owner::Type { (self.of_type, 1 << 32) } else { (self.of_method, 2 << 32) };
        let itself = self.made(mark | u64::from(index), [], Form::Parameter(owner, index));
        arguments.get(index as usize).cloned().unwrap_or(itself)
    }

    fn array(&mut self, element: Used<'a>, rank: Option<u8>) -> Used<'a> {
        self.made(0x200 + u64::from(rank.unwrap_or(0)), [&element], Form::Array)
    }

    fn pointer(&mut self, target: Used<'a>) -> Used<'a> {
        self.made(0x300, [&target], Form::Other)
    }

    fn by_ref(&mut self, target: Used<'a>) -> Used<'a> {
        self.made(0x400, [&target], Form::Other)
    }

    fn function(&mut self, signature: MethodSignature<Used<'a>>) -> Used<'a> {
        let types = signature.parameters.iter().chain([&signature.returns]);
        self.made(0x500 + signature.convention as u64, types, Form::Other)
    }

    fn modified(&mut self, unmodified: Used<'a>, modifier: Token, is_required: bool) -> Used<'a> {
        self.shapes.work.spend(1);
        let key = unmodified.key.and(Key::of(0x600 + u64::from(is_required))).and(self.name(modifier).0);
        Used { key, ..unmodified }
    }
}
