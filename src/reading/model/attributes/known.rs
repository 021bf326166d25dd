//! The attributes by which compilers record what metadata has no flag for.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::reading::ecma::attribute::{self, Argument, ArgumentType, Value};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Constant, Module, Primitive, Token, TypeName};

macro_rules! known_attributes {
    ($($namespace:literal [$($name:ident)*])*) => {
        /// An attribute, by its name without `Attribute`.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Known { $($($name,)*)* }

        impl Known {
            fn named(name: TypeName) -> Option<Self> {
                let (known, namespace) = match name.metadata_name().strip_suffix("Attribute")? {
                    $($(stringify!($name) => (Self::$name, $namespace),)*)*
                    _ => return None,
                };
                (name.namespace() == namespace).then_some(known)
            }
        }
    };
}

known_attributes! {
    "System" [Flags Obsolete ParamArray]
    "System.Diagnostics.CodeAnalysis" [Experimental UnscopedRef]
    "Microsoft.VisualBasic.CompilerServices" [StandardModule]
    "Dllmeta.Stubs" [Filler Override Sealed]
    "System.Reflection" [DefaultMember]
    "System.Runtime.CompilerServices" [
        AccessedThroughProperty CompilerFeatureRequired CompilerGenerated DateTimeConstant DecimalConstant Dynamic
        Extension ExtensionMarker FixedBuffer
        IsByRefLike IsReadOnly IsUnmanaged NativeInteger Nullable NullableContext NullablePublicOnly ParamCollection
        PreserveBaseOverrides ReferenceAssembly RequiredMember RequiresLocation ScopedRef TupleElementNames
    ]
}

/// The known attributes on one row.
#[derive(Clone, Copy, Default)]
pub(crate) struct KnownSet(u64);

impl KnownSet {
    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub(crate) fn has(self, known: Known) -> bool {
        self.0 >> known as u32 & 1 == 1
    }
}

/// A row with more attributes than this is not searched anew each time that one of its members asks.
const CROWD: usize = 32;

#[derive(Default)]
pub(crate) struct KnownAttributes {
    /// Which known attribute each `CustomAttribute` row of a module is.
    kinds: OnceLock<Vec<Option<Known>>>,
    /// For each row with a [`CROWD`] of attributes, the first of each known kind.
    crowded: OnceLock<FxHashMap<Token, Vec<(Known, u32)>>>,
}

impl Module {
    #[inline(always)]
    pub(crate) fn known(&self, on: Token) -> KnownSet {
        let attributes = self.metadata().attributes(on);
        if attributes.len() == 0 { KnownSet(0) } else { self.known_among(on, attributes) }
    }

    fn known_among<'a>(
        &'a self,
        on: Token,
        attributes: impl ExactSizeIterator<Item = rows::CustomAttribute<'a>>,
    ) -> KnownSet {
        let add = |set: u64, known: Known| set | 1 << known as u32;
        KnownSet(match attributes.len() {
            0..=CROWD => attributes.filter_map(|row| self.known_kind(row)).fold(0, add),
            _ => self.known_in_crowd(on).iter().map(|&(known, _)| known).fold(0, add),
        })
    }

    #[cold]
    fn known_in_crowd(&self, on: Token) -> &[(Known, u32)] {
        let crowded = self.known.crowded.get_or_init(|| {
            let mut crowded = FxHashMap::<_, Vec<(Known, u32)>>::default();
            for row in self.metadata().rows::<rows::CustomAttribute>() {
                if let Some((known, parent)) = self.known_kind(row).zip(row.parent())
                    && self.metadata().attributes(parent).len() > CROWD
                {
                    let firsts = crowded.entry(parent).or_default();
                    firsts.extend(firsts.iter().all(|first| first.0 != known).then_some((known, row.row())));
                }
            }
            crowded
        });
        crowded.get(&on).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub(crate) fn known_kind(&self, attribute: rows::CustomAttribute) -> Option<Known> {
        self.known.kinds.get_or_init(|| self.classify_attributes()).get(attribute.row() as usize - 1).copied()?
    }

    fn classify_attributes(&self) -> Vec<Option<Known>> {
        let mut by_constructor = FxHashMap::default();
        let classify = |constructor| Known::named(TypeName::of(self, self.owner_of_method(constructor)?.0)?);
        let constructors = self.metadata().rows::<rows::CustomAttribute>().map(|row| row.constructor());
        constructors.map(|token| *by_constructor.entry(token?).or_insert_with_key(|&token| classify(token))).collect()
    }

    /// The type, name and signature of a `MethodDef` or `MemberRef`.
    pub(crate) fn owner_of_method(&self, method: Token) -> Option<(Token, &str, &[u8])> {
        let metadata = self.metadata();
        if let Some(row) = metadata.get::<rows::MethodDef>(method) {
            return Some((metadata.owner_of(row)?.token(), row.name(), row.signature()));
        }
        let row = metadata.get::<rows::MemberRef>(method)?;
        let owner =
            row.class().filter(|owner| matches!(owner.table, Table::TypeDef | Table::TypeRef | Table::TypeSpec))?;
        Some((owner, row.name(), row.signature()))
    }

    fn known_row(&self, on: Token, known: Known) -> Option<rows::CustomAttribute<'_>> {
        let mut attributes = self.metadata().attributes(on);
        if attributes.len() <= CROWD {
            return attributes.find(|&row| self.known_kind(row) == Some(known));
        }
        let &(_, row) = self.known_in_crowd(on).iter().find(|first| first.0 == known)?;
        Some(rows::CustomAttribute::new(self.metadata(), row))
    }

    /// The arguments of a known attribute whose constructor takes these types. `None` if it is absent or malformed.
    pub(crate) fn known_arguments<const N: usize>(
        &self,
        on: Token,
        known: Known,
        parameters: [Primitive; N],
    ) -> Option<Vec<Constant<'_>>> {
        constants(decode(self.known_row(on, known)?.value(), &parameters.map(ArgumentType::Primitive))?)
    }

    /// The values of a known attribute that takes one value, an array of them, or nothing.
    pub(crate) fn known_values(&self, on: Token, known: Known, element: Primitive) -> Option<Vec<Constant<'_>>> {
        let row = self.known_row(on, known)?;
        let element = ArgumentType::Primitive(element);
        // The constructor's signature: `instance`, the count, `void`, and then the parameter.
        match self.owner_of_method(row.constructor()?)?.2 {
            [_, 0, ..] => Some(Vec::new()),
            [_, 1, _, _] => constants(decode(row.value(), &[element])?),
            _ => match decode(row.value(), &[ArgumentType::Array(Box::new(element))])?.pop()?.value {
                Value::Array(items) => constants(items),
                _ => None,
            },
        }
    }

    /// As [`known_values`](Self::known_values) for bytes, which nearly every member has for its nullability.
    pub(crate) fn known_bytes(&self, on: Token, known: Known) -> Option<&[u8]> {
        let row = self.known_row(on, known)?;
        match self.owner_of_method(row.constructor()?)?.2 {
            [_, 0, ..] => Some(&[]),
            signature => attribute::bytes(row.value(), !matches!(signature, [_, 1, _, _])),
        }
    }

    /// The argument of a known attribute whose constructor takes a byte.
    pub(crate) fn known_byte(&self, on: Token, known: Known) -> Option<u8> {
        attribute::bytes(self.known_row(on, known)?.value(), false)?.first().copied()
    }

    /// The value of a constant or default, from the `Constant` table or the attribute that stands in for it.
    pub(crate) fn constant(&self, of: Token, known: KnownSet) -> Option<Constant<'_>> {
        if let Some(row) = self.metadata().constants(of).next() {
            return Constant::of(row);
        }
        if known.has(Known::DateTimeConstant) {
            let ticks = self.known_arguments(of, Known::DateTimeConstant, [Primitive::Int64])?.first()?.integer()?;
            return Some(Constant::Date(ticks as i64));
        }
        if !known.has(Known::DecimalConstant) {
            return None;
        }
        use Primitive::{Byte, UInt32};
        let parts = self.known_arguments(of, Known::DecimalConstant, [Byte, Byte, UInt32, UInt32, UInt32])?;
        let [scale, sign, high, middle, low] = *parts.iter().filter_map(Constant::integer).collect::<Vec<_>>() else {
            return None;
        };
        Some(Constant::decimal(sign != 0, (high << 64 | middle << 32 | low).unsigned_abs(), scale as u8))
    }

    /// The element type and the length of a fixed buffer.
    pub(crate) fn fixed_buffer(&self, field: Token) -> Option<(Primitive, i128)> {
        let arguments = self.known_arguments(field, Known::FixedBuffer, [Primitive::String, Primitive::Int32])?;
        let [Constant::String(name), length] = &arguments[..] else { return None };
        Some((Primitive::from_name(name.split(',').next()?.strip_prefix("System.")?)?, length.integer()?))
    }
}

fn decode<'a>(blob: &'a [u8], parameters: &[ArgumentType<()>]) -> Option<Vec<Argument<'a, ()>>> {
    attribute::decode_fixed(blob, parameters).ok()
}

fn constants(arguments: Vec<Argument<'_, ()>>) -> Option<Vec<Constant<'_>>> {
    let constant = |value| if let Value::Constant(constant) = value { Some(constant) } else { None };
    arguments.into_iter().map(|argument| constant(argument.value)).collect()
}
