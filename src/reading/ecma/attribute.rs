//! The arguments of a custom attribute (II.23.3).
//!
//! A blob does not say how wide an enum is, so the caller does. `E` is whatever it knows an enum by.

use super::blob::Reader;
use super::signature::element;
use super::{Constant, Fault, Primitive, Result};
use crate::base::diagnostics::grouped;
use crate::base::limits;

/// A type that an argument can have.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum ArgumentType<E> {
    /// `Object` means that the blob gives the type before the value.
    Primitive(Primitive),
    SystemType,
    /// An enum and its underlying type.
    Enum(E, Primitive),
    Array(Box<Self>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Argument<'a, E> {
    pub(crate) ty: ArgumentType<E>,
    pub(crate) value: Value<'a, E>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Value<'a, E> {
    Constant(Constant<'a>),
    /// A type's name as reflection writes it.
    Type(&'a str),
    Array(Vec<Argument<'a, E>>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Arguments<'a, E> {
    pub(crate) fixed: Vec<Argument<'a, E>>,
    pub(crate) named: Vec<(&'a str, Argument<'a, E>)>,
}

/// Decodes the arguments for a constructor that takes `parameters`. `enum_named` finds an enum by its written name.
pub(crate) fn decode<'a, E: Clone>(
    blob: &'a [u8],
    parameters: &[ArgumentType<E>],
    enum_named: &dyn Fn(&'a str) -> Option<(E, Primitive)>,
) -> Result<Arguments<'a, E>> {
    let mut decoder = Decoder { blob: Reader::new(blob, "an attribute"), enum_named };
    let fixed = decoder.fixed_arguments(parameters)?;
    let count = if decoder.blob.rest().is_empty() { 0 } else { decoder.blob.number::<u16>()? };
    Ok(Arguments { fixed, named: (0..count).map(|_| decoder.named_argument()).collect::<Result<_>>()? })
}

/// Whether such arguments take up the whole blob, which tells a right guess at an enum's width from a wrong one.
pub(crate) fn fits<'a, E: Clone>(
    blob: &'a [u8],
    parameters: &[ArgumentType<E>],
    enum_named: &dyn Fn(&'a str) -> Option<(E, Primitive)>,
) -> bool {
    let mut decoder = Decoder { blob: Reader::new(blob, "an attribute"), enum_named };
    let count = decoder.fixed_arguments(parameters).and_then(|_| decoder.blob.number::<u16>());
    count.is_ok_and(|count| (0..count).all(|_| decoder.named_argument().is_ok())) && decoder.blob.rest().is_empty()
}

/// Only the constructor's arguments, none of which is an enum.
pub(crate) fn decode_fixed<'a>(blob: &'a [u8], parameters: &[ArgumentType<()>]) -> Result<Vec<Argument<'a, ()>>> {
    Decoder { blob: Reader::new(blob, "an attribute"), enum_named: &|_| None }.fixed_arguments(parameters)
}

/// The first argument, if that is a byte or, with `is_array`, an array of them. It agrees with [`decode_fixed`].
pub(crate) fn bytes(blob: &[u8], is_array: bool) -> Option<&[u8]> {
    let rest = blob.strip_prefix(&[1, 0])?;
    if !is_array {
        return rest.get(..1);
    }
    let (&count, rest) = rest.split_first_chunk()?;
    rest.get(..u32::from_le_bytes(count) as usize).filter(|bytes| bytes.len() <= limits::SIGNATURE_TYPES)
}

struct Decoder<'a, 'f, E> {
    blob: Reader<'a>,
    enum_named: &'f dyn Fn(&'a str) -> Option<(E, Primitive)>,
}

impl<'a, E: Clone> Decoder<'a, '_, E> {
    fn fixed_arguments(&mut self, parameters: &[ArgumentType<E>]) -> Result<Vec<Argument<'a, E>>> {
        if !self.blob.rest().is_empty() && self.blob.number::<u16>()? != 1 {
            return Err(self.blob.invalid("has no prolog"));
        }
        parameters.iter().map(|ty| self.argument(ty, 0)).collect()
    }

    fn named_argument(&mut self) -> Result<(&'a str, Argument<'a, E>)> {
        let _field_or_property = self.blob.byte()?;
        let ty = self.written_type()?;
        Ok((self.string()?.unwrap_or_default(), self.argument(&ty, 0)?))
    }

    fn argument(&mut self, ty: &ArgumentType<E>, depth: usize) -> Result<Argument<'a, E>> {
        let null = Value::Constant(Constant::Null);
        let value = match ty {
            ArgumentType::Primitive(Primitive::Object) => {
                return match self.written_type()? {
                    ArgumentType::Primitive(Primitive::Object) => Err(self.unknown_type()),
                    boxed => self.argument(&boxed, depth),
                };
            }
            ArgumentType::Primitive(Primitive::String) => {
                self.string()?.map_or(null, |text| Value::Constant(Constant::String(text.into())))
            }
            ArgumentType::Primitive(primitive) | ArgumentType::Enum(_, primitive) => {
                Value::Constant(Constant::read(*primitive, &mut self.blob)?)
            }
            ArgumentType::SystemType => self.string()?.map_or(null, Value::Type),
            ArgumentType::Array(element) => match self.blob.number::<u32>()? {
                u32::MAX => null,
                count if count as usize > self.blob.rest().len() => return Err(self.blob.invalid("ends too early")),
                count if count as usize > limits::SIGNATURE_TYPES => {
                    let limit = grouped(limits::SIGNATURE_TYPES);
                    return Err(Fault::limit(format_args!("an attribute has an array of over {limit} elements")));
                }
                count => {
                    Value::Array((0..count).map(|_| self.argument(element, deeper(depth)?)).collect::<Result<_>>()?)
                }
            },
        };
        Ok(Argument { ty: ty.clone(), value })
    }

    /// A `FieldOrPropType`. An array holds another only in a box.
    fn written_type(&mut self) -> Result<ArgumentType<E>> {
        const SYSTEM_TYPE: u8 = 0x50;
        const BOXED: u8 = 0x51;
        const ENUM: u8 = 0x55;
        let known = match self.blob.byte()? {
            SYSTEM_TYPE => Some(ArgumentType::SystemType),
            BOXED => Some(ArgumentType::Primitive(Primitive::Object)),
            ENUM => self.string()?.and_then(self.enum_named).map(|(name, width)| ArgumentType::Enum(name, width)),
            element::SZARRAY if self.blob.peek() == Some(element::SZARRAY) => None,
            element::SZARRAY => Some(ArgumentType::Array(Box::new(self.written_type()?))),
            code => Primitive::from_code(code).map(ArgumentType::Primitive),
        };
        known.ok_or_else(|| self.unknown_type())
    }

    fn unknown_type(&self) -> Fault {
        self.blob.invalid("has an argument of an unknown type")
    }

    /// A `SerString`, which may be null.
    fn string(&mut self) -> Result<Option<&'a str>> {
        if self.blob.peek() == Some(0xff) {
            return self.blob.byte().map(|_| None);
        }
        str::from_utf8(self.blob.sized()?).map(Some).map_err(|_| self.blob.invalid("has a string that is not UTF-8"))
    }
}

fn deeper(depth: usize) -> Result<usize> {
    match depth < limits::NESTING {
        true => Ok(depth + 1),
        false => Err(Fault::limit(format_args!("an attribute is nested over {} levels deep", limits::NESTING))),
    }
}
