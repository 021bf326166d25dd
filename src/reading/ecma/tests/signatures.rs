//! Every form of signature.

use proptest::prelude::*;

use super::builder::{Builder, OBJECT, sig};
use super::*;
use crate::reading::ecma::signature::{Decoder, MethodSignature, Owner, TypeBuilder};
use crate::reading::ecma::{Primitive, Token};

/// Spells a type much as IL does.
struct Speller;

impl TypeBuilder for Speller {
    type Type = String;

    fn primitive(&mut self, primitive: Primitive) -> String {
        primitive.name().to_owned()
    }

    fn named(&mut self, name: Token, is_value_type: bool, arguments: Vec<String>) -> String {
        let arguments = if arguments.is_empty() { String::new() } else { format!("<{}>", arguments.join(",")) };
        format!("{} {:?}{}{arguments}", if is_value_type { "struct" } else { "class" }, name.table, name.row)
    }

    fn parameter(&mut self, owner: Owner, index: u32) -> String {
        format!("{}{index}", if owner == Owner::Type { "!" } else { "!!" })
    }

    fn array(&mut self, element: String, rank: Option<u8>) -> String {
        format!("{element}[{}]", rank.map(|rank| rank.to_string()).unwrap_or_default())
    }

    fn pointer(&mut self, target: String) -> String {
        target + "*"
    }

    fn by_ref(&mut self, target: String) -> String {
        target + "&"
    }

    fn function(&mut self, MethodSignature { convention, returns, parameters }: MethodSignature<String>) -> String {
        format!("{convention:?} {returns}({})", parameters.join(","))
    }

    fn modified(&mut self, unmodified: String, modifier: Token, is_required: bool) -> String {
        format!("{unmodified} {}({})", if is_required { "modreq" } else { "modopt" }, modifier.row)
    }
}

/// Decodes a type in a module that has one definition, one reference and one type spec, which is `string[]`.
fn spelled(ty: &[u8]) -> String {
    let mut assembly = Builder::assembly("A");
    assembly.type_spec(&sig::vector(sig::STRING));
    let file = assembly.build();
    let decoded = Decoder::new(&parse(&file).unwrap(), &mut Speller).field(&[&[0x06], ty].concat());
    decoded.unwrap_or_else(|fault| fault.to_string())
}

#[test]
fn each_element_type_is_decoded() {
    let primitives = (0x01..=0x0e).chain([0x16, 0x18, 0x19, 0x1c]).map(|code| spelled(&[code]));
    assert_eq!(
        primitives.collect::<Vec<_>>().join(" "),
        "Void Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double String TypedReference \
         IntPtr UIntPtr Object"
    );
    for (bytes, expected) in [
        (&[0x0f, 0x01][..], "Void*"),
        (&[0x10, 0x08], "Int32&"),
        (&[0x11, 0x04], "struct TypeDef1"),
        (&[0x12, 0x05], "class TypeRef1"),
        (&[0x12, 0x06], "String[]"),
        (&[0x13, 0x81, 0x00], "!256"),
        (&[0x1e, 0x02], "!!2"),
        (&[0x1d, 0x1d, 0x08], "Int32[][]"),
        (&[0x14, 0x08, 1, 0, 0], "Int32[1]"),
        (&[0x15, 0x11, 0x05, 2, 0x14, 0x08, 3, 2, 4, 5, 1, 0x7b, 0x0e], "struct TypeRef1<Int32[3],String>"),
        (&[0x1f, 0x05, 0x20, 0x04, 0x08], "Int32 modopt(1) modreq(1)"),
        (&[0x45, 0x08], "Int32"),
    ] {
        assert_eq!(spelled(bytes), expected);
    }
}

#[test]
fn each_calling_convention_is_decoded() {
    let conventions = [0x00, 0x20, 0x60, 1, 2, 3, 4, 9].map(|head| spelled(&[0x1b, head, 0, 0x01]));
    let names = ["Managed", "Managed", "Managed", "Cdecl", "Stdcall", "Thiscall", "Fastcall", "Unmanaged"];
    assert_eq!(conventions, names.map(|name| format!("{name} Void()")));
    assert_eq!(spelled(&[0x1b, 0x05, 2, 0x01, 0x08, 0x41, 0x0e]), "Varargs Void(Int32,String)");
    assert_eq!(spelled(&[0x1b, 0x30, 2, 1, 0x1e, 1, 0x1e, 0]), "Managed !!1(!!0)");
}

#[test]
fn a_damaged_signature_says_how() {
    for (bytes, expected) in [
        (&[0x1d][..], "ends too early"),
        (&[0x1b, 0, 0xdf, 0xff, 0xff, 0xff, 0x01], "ends too early"),
        (&[0x17], "has the unknown element type 0x17"),
        (&[0x12, 0x09], "names a type that does not exist"),
        (&[0x12, 0x07], "names a type that does not exist"),
        (&[0x12, 0x00], "names a type that does not exist"),
        (&[0x13, 0xe0], "has a number that begins with 0xe0"),
        (&[0x14, 0x08, 0, 0, 0], "has an array of 0 dimensions"),
        (&[0x14, 0x08, 0x81, 0x00, 0, 0], "has an array of 256 dimensions"),
        (&[0x14, 0x08, 1, 2, 1, 1, 0], "has an array with more bounds than dimensions"),
        (&[0x15, 0x12, 0x06, 1, 0x08], "gives type arguments to a type spec"),
    ] {
        assert_eq!(spelled(bytes), format!("is damaged: the signature {expected}"));
    }
}

#[test]
fn the_limits_are_exact() {
    let nested = |levels: usize| spelled(&[vec![0x0f; levels - 1], vec![0x08]].concat());
    assert_eq!(nested(256), format!("Int32{}", "*".repeat(255)));
    assert_eq!(nested(257), "is past a limit: a signature is nested over 256 levels deep");

    let wide = |types: usize| spelled(&sig::generic(OBJECT, &vec![sig::INT; types - 1]));
    assert!(wide(65_536).ends_with(",Int32>"));
    assert_eq!(wide(65_537), "is past a limit: a signature has over 65,536 types");
}

/// A type's bytes and its spelling.
fn any_type() -> impl Strategy<Value = (Vec<u8>, String)> {
    let leaf = prop_oneof![
        Just((sig::INT.to_vec(), "Int32".to_owned())),
        Just((sig::value_type(OBJECT), "struct TypeRef1".to_owned())),
        (0..1_u32 << 20).prop_map(|index| ([vec![0x13], sig::compressed(index)].concat(), format!("!{index}"))),
    ];
    leaf.prop_recursive(6, 48, 4, |inner| {
        let list = prop::collection::vec(inner.clone(), 1..4).prop_map(|types| {
            let (bytes, names): (Vec<_>, Vec<_>) = types.into_iter().unzip();
            (bytes.len() as u8, bytes.concat(), names.join(","))
        });
        let around = |before: &'static [u8], after: &'static [u8], suffix| {
            inner.clone().prop_map(move |(bytes, name)| ([before, &bytes, after].concat(), name + suffix))
        };
        prop_oneof![
            around(&[0x1d], &[], "[]"),
            around(&[0x0f], &[], "*"),
            around(&[0x14], &[2, 1, 7, 2, 0, 0x80, 0x01], "[2]"),
            around(&[0x1f, 0x05], &[], " modreq(1)"),
            list.clone().prop_map(|(count, bytes, names)| {
                ([vec![0x15, 0x12, 0x05, count], bytes].concat(), format!("class TypeRef1<{names}>"))
            }),
            list.prop_map(|(count, bytes, names)| {
                ([vec![0x1b, 0, count, 0x01], bytes].concat(), format!("Managed Void({names})"))
            }),
        ]
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_type_is_read_back_and_no_part_of_it_is_a_type((bytes, name) in any_type(), cut: prop::sample::Index) {
        prop_assert_eq!(spelled(&bytes), name);
        prop_assert_eq!(spelled(&bytes[..cut.index(bytes.len())]), "is damaged: the signature ends too early");
    }
}
