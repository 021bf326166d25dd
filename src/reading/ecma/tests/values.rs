//! Compressed integers, constants and the arguments of attributes.

use proptest::prelude::*;

use super::builder::{Builder, CONSTANT, sig};
use super::*;
use crate::reading::ecma::attribute::{self, Argument, ArgumentType, Value};
use crate::reading::ecma::blob::Reader;
use crate::reading::ecma::{Constant, Primitive};

#[test]
fn compressed_integers_change_size_at_the_right_values() {
    for (bytes, number) in [
        (&[0x7f][..], 0x7f),
        (&[0x80, 0x80], 0x80),
        (&[0xbf, 0xff], 0x3fff),
        (&[0xc0, 0, 0x40, 0], 0x4000),
        (&[0xdf, 0xff, 0xff, 0xff], 0x1fff_ffff),
    ] {
        assert_eq!(Reader::new(bytes, "it").compressed().ok(), Some(number));
    }
    for (bytes, number) in [
        (&[0x7e][..], 63),
        (&[0x7f], -1),
        (&[0x01], -64),
        (&[0x80, 0x80], 64),
        (&[0x80, 0x01], -8192),
        (&[0xdf, 0xff, 0xff, 0xfe], (1 << 28) - 1),
        (&[0xc0, 0, 0, 0x01], -(1 << 28)),
    ] {
        assert_eq!(Reader::new(bytes, "it").compressed_signed().ok(), Some(number));
    }
}

#[test]
fn a_constant_has_the_value_of_its_type() {
    let all_ones = [0xff; 8];
    let cases: [(u8, &[u8], _); 17] = [
        (0x02, &[2], Some(Constant::Boolean(true))),
        (0x03, &[0x00, 0xd8], Some(Constant::Char(0xd800))),
        (0x04, &all_ones[..1], Some(Constant::Signed(-1))),
        (0x05, &all_ones[..1], Some(Constant::Unsigned(255))),
        (0x06, &[0x00, 0x80], Some(Constant::Signed(-32_768))),
        (0x07, &all_ones[..2], Some(Constant::Unsigned(65_535))),
        (0x08, &all_ones[..4], Some(Constant::Signed(-1))),
        (0x09, &all_ones[..4], Some(Constant::Unsigned(u32::MAX.into()))),
        (0x0a, &i64::MIN.to_le_bytes(), Some(Constant::Signed(i64::MIN))),
        (0x0b, &all_ones, Some(Constant::Unsigned(u64::MAX))),
        (0x0c, &0.1_f32.to_le_bytes(), Some(Constant::Single(0.1))),
        (0x0d, &0.1_f64.to_le_bytes(), Some(Constant::Double(0.1))),
        (0x0e, b"a\0\x3d\xd8\x08\xdc\x3d\xd8", Some(Constant::String("a🐈\u{fffd}".into()))),
        (0x0e, &[], Some(Constant::String("".into()))),
        (0x12, &[0; 4], Some(Constant::Null)),
        (0x08, &[1, 2], None),
        (0x01, &[0], None),
    ];
    let mut assembly = Builder::assembly("A");
    let field = assembly.field(CONSTANT, "f", sig::INT);
    cases.iter().for_each(|&(code, bytes, _)| assembly.constant(field, &[code], bytes));
    let file = assembly.build();
    let metadata = parse(&file).unwrap();
    assert_eq!(metadata.rows().map(Constant::of).collect::<Vec<_>>(), cases.map(|case| case.2));
}

#[test]
fn a_decimal_keeps_its_scale() {
    for (is_negative, magnitude, scale, digits) in
        [(false, 150, 2, "1.50"), (true, 5, 3, "-0.005"), (true, 0, 1, "0.0"), (false, 7, 0, "7")]
    {
        assert_eq!(Constant::decimal(is_negative, magnitude, scale), Constant::Decimal(digits.into()));
    }
}

const BOXED: ArgumentType<&str> = ArgumentType::Primitive(Primitive::Object);

/// The arguments that follow the prolog, or the fault. The one enum, `E`, is a `short`.
fn arguments(parameters: &[ArgumentType<&'static str>], bytes: &[u8]) -> String {
    fn spell(argument: &Argument<&str>) -> String {
        match (&argument.value, &argument.ty) {
            (Value::Constant(value), ArgumentType::Enum(name, _)) => format!("({name}){value:?}"),
            (Value::Constant(value), _) => format!("{value:?}"),
            (Value::Type(name), _) => format!("typeof({name})"),
            (Value::Array(items), _) => format!("[{}]", items.iter().map(spell).collect::<Vec<_>>().join(" ")),
        }
    }
    let blob = [&[1, 0], bytes].concat();
    match attribute::decode(&blob, parameters, &|name| (name == "E").then_some(("E", Primitive::Int16))) {
        Ok(decoded) => {
            let named = decoded.named.iter().map(|(name, value)| format!("{name}={}", spell(value)));
            decoded.fixed.iter().map(spell).chain(named).collect::<Vec<_>>().join(" ")
        }
        Err(fault) => fault.to_string(),
    }
}

#[test]
fn each_kind_of_argument_is_decoded() {
    let string = ArgumentType::Primitive(Primitive::String);
    let bytes = ArgumentType::Array(Box::new(ArgumentType::Primitive(Primitive::Byte)));
    for (ty, blob, expected) in [
        (&string, &b"\x02hi"[..], "String(\"hi\")"),
        (&string, b"\xff", "Null"),
        (&ArgumentType::SystemType, b"\x03N.T", "typeof(N.T)"),
        (&ArgumentType::Enum("F", Primitive::SByte), b"\xfe", "(F)Signed(-2)"),
        (&bytes, b"\x02\0\0\0\x07\x08", "[Unsigned(7) Unsigned(8)]"),
        (&bytes, b"\xff\xff\xff\xff", "Null"),
        (&BOXED, b"\x02\x01", "Boolean(true)"),
        (&BOXED, b"\x55\x01E\x03\0", "(E)Signed(3)"),
        (&BOXED, b"\x1d\x51\x02\0\0\0\x50\x01T\x1d\x05\0\0\0\0", "[typeof(T) []]"),
    ] {
        assert_eq!(arguments(std::slice::from_ref(ty), blob), expected);
    }
    assert_eq!(arguments(&[], b"\x02\0\x53\x05\x01F\x09\x54\x55\x01E\x01P\x04\0"), "F=Unsigned(9) P=(E)Signed(4)");
}

#[test]
fn a_damaged_attribute_says_how() {
    for (blob, expected) in [
        (&b"\x08\x01"[..], "ends too early"),
        (b"\x1d\x05\xff\xff\0\0", "ends too early"),
        (b"\x1d\x05\xfe\xff\xff\xff", "ends too early"),
        (b"\x55\x01X\0\0\0\0", "has an argument of an unknown type"),
        (b"\x1d\x1d\x05\0\0\0\0", "has an argument of an unknown type"),
        (b"\x0e\x01\xff", "has a string that is not UTF-8"),
        (b"\x01", "cannot be a System.Void"),
    ] {
        assert_eq!(arguments(&[BOXED], blob), format!("is damaged: an attribute {expected}"));
    }
}

#[test]
fn an_attribute_is_nested_no_deeper_than_the_limit() {
    let nested = |levels: usize| arguments(&[BOXED], &[b"\x1d\x51\x01\0\0\0".repeat(levels), vec![0x05, 7]].concat());
    assert_eq!(nested(256), format!("{}Unsigned(7){}", "[".repeat(256), "]".repeat(256)));
    assert_eq!(nested(257), "is past a limit: an attribute is nested over 256 levels deep");
    assert_eq!(arguments(&[BOXED], &[0x51; 100_000]), "is damaged: an attribute has an argument of an unknown type");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_compressed_integer_is_read_back_and_no_further(bits in 0..1_u32 << 29, shift in 0..29) {
        let bytes = [sig::compressed(bits >> shift), vec![0xaa]].concat();
        let mut reader = Reader::new(&bytes, "it");
        prop_assert_eq!((reader.compressed().ok(), reader.rest()), (Some(bits >> shift), &[0xaa][..]));
        prop_assert!(Reader::new(&bytes[..bytes.len() - 2], "it").compressed().is_err());
    }

    #[test]
    fn a_signed_integer_is_read_back(number in -(1_i32 << 28)..1 << 28) {
        let rotated = (number << 1 | i32::from(number < 0)).cast_unsigned() & 0x1fff_ffff;
        prop_assert_eq!(Reader::new(&(rotated | 0xc000_0000).to_be_bytes(), "it").compressed_signed().ok(), Some(number));
    }

    #[test]
    fn an_array_of_strings_is_read_back(texts in prop::collection::vec(".{0,70}", 0..4)) {
        let items: Vec<_> = texts.iter().flat_map(|text| sig::text(text)).collect();
        let expected: Vec<_> = texts.iter().map(|text| format!("String({text:?})")).collect();
        let blob = [vec![0x1d, 0x0e, texts.len() as u8, 0, 0, 0], items].concat();
        prop_assert_eq!(arguments(&[BOXED], &blob), format!("[{}]", expected.join(" ")));
    }
}
