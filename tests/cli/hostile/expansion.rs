//! Whatever can double at every step, or nest without end.

use super::*;
use crate::builder::{CORE_LIBRARY, OBJECT, PLAIN, sig};

const TOO_DEEP: &str = "a signature is nested over 256 levels deep";

#[test]
fn type_specs_that_double_are_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    let pair = assembly.type_ref(CORE_LIBRARY, "M.Pair`2");
    (0..60).fold(OBJECT, |half, _| assembly.type_spec(&sig::generic(pair, &[&sig::class(half), &sig::class(half)])));
    Case::new(&assembly).is_refused_everywhere("limit: in row 15 of the TypeSpec table, a signature has over 65,536");
}

#[test]
fn a_long_run_of_arrays_or_modifiers_is_past_the_limit() {
    for step in [sig::vector(&[]), sig::modifier(OBJECT)] {
        let mut assembly = Builder::assembly("A");
        assembly.type_spec(&[&step.repeat(60_000), sig::INT].concat());
        Case::new(&assembly).is_refused_everywhere(TOO_DEEP);
    }
}

#[test]
fn the_deepest_signature_that_is_allowed_is_written() {
    let mut assembly = Builder::assembly("A");
    let list = assembly.type_ref(CORE_LIBRARY, "M.L`1");
    assembly.class("N.C", OBJECT);
    let deep = (0..255).fold(sig::INT.to_vec(), |inner, _| sig::generic(list, &[&inner]));
    assembly.method(PLAIN, "Run", &sig::method(sig::VOID, &[&deep]));
    let case = Case::new(&assembly);
    case.passes_everywhere();
    let uid = format!("N.C.Run({}System.Int32{})", "M.L{".repeat(255), "}".repeat(255));
    assert_eq!(case.items("N.C")[1]["uid"], uid);
}

#[test]
fn types_nest_up_to_the_limit() {
    let nested = |levels| {
        let mut assembly = Builder::assembly("A");
        (1..levels).fold(assembly.class("N.C", OBJECT), |outer, _| assembly.nested_class("I", outer));
        Case::new(&assembly)
    };
    let deepest = nested(256);
    deepest.passes_everywhere();
    assert_eq!(count(&deepest.types()), 256);
    nested(5000).is_refused_everywhere("limit: in row 258 of the TypeDef table, a type is nested over 256 levels");
}

/// `C0<T>`, and then each `Cn<T> : Cn-1<Pair<T, T>>`. Returns the last.
fn doubling_bases(assembly: &mut Builder, pair: &str, levels: usize, members_of_first: usize) -> Token {
    let pair = assembly.type_ref(CORE_LIBRARY, pair);
    let first = assembly.class("N.C0`1", OBJECT);
    assembly.generic_param(first, 0, "T");
    (0..members_of_first).for_each(|number| _ = assembly.field(PLAIN, &format!("f{number}"), sig::INT));
    (1..=levels).fold(first, |base, level| {
        let base = assembly.type_spec(&sig::generic(base, &[&sig::generic(pair, &[sig::T, sig::T])]));
        let class = assembly.class(&format!("N.C{level}`1"), base);
        assembly.generic_param(class, 0, "T");
        class
    })
}

#[test]
fn generic_bases_that_double_are_past_the_limit_where_they_are_followed() {
    // With a huge namespace, a few levels are enough.
    for (pair, levels) in [("M.Pair`2".to_owned(), 60), ("M".repeat(400_000) + ".Pair`2", 13)] {
        let mut assembly = Builder::assembly("A");
        doubling_bases(&mut assembly, &pair, levels, 0);
        let case = Case::new(&assembly);
        case.is_refused(DOCFX, "limit: the type arguments of C");
        case.passes(GENERATE);
        case.passes(MDC);
        assert_eq!(count(&case.types()), levels + 1);
    }
}

#[test]
fn many_members_of_a_huge_base_are_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    doubling_bases(&mut assembly, "M.Pair`2", 13, 3000);
    // Only the last is written, and the others are what it inherits from.
    let last = Token(Table::TypeDef, assembly.next(Table::TypeDef).1 - 1);
    assembly.cells(last)[2] = assembly.string("Last");
    let arguments = ["docfx", "A.dll", "-n", "Last", "-o", "api"];
    Case::new(&assembly).is_refused(&arguments, "limit: the inherited members of C0`1 expand to over");
}

#[test]
fn interfaces_that_double_in_number_are_past_the_limit() {
    // With a large argument, their size is past its limit first.
    for (size, cause) in [(1, "limit: C has over 4,096 interfaces"), (20_000, "limit: the supertypes of C expand")] {
        let mut assembly = Builder::assembly("A");
        let wrappers = ["M.Left`1", "M.Right`1"].map(|name| assembly.type_ref(CORE_LIBRARY, name));
        let last = (0..40).fold(None, |extended, level| {
            let interface = assembly.interface(&format!("N.I{level}`1"));
            assembly.generic_param(interface, 0, "T");
            for (extended, wrapper) in extended.into_iter().flat_map(|extended| wrappers.map(|w| (extended, w))) {
                let extended = assembly.type_spec(&sig::generic(extended, &[&sig::generic(wrapper, &[sig::T])]));
                assembly.implements(interface, extended);
            }
            Some(interface)
        });
        let argument = sig::generic(OBJECT, &vec![sig::INT; size]);
        let interface = assembly.type_spec(&sig::generic(last.unwrap(), &[&argument]));
        let class = assembly.class("N.C", OBJECT);
        assembly.implements(class, interface);
        let case = Case::new(&assembly);
        case.is_refused(DOCFX, cause);
        case.passes(GENERATE);
        case.passes(MDC);
    }
}

#[test]
fn constraints_that_branch_at_every_level_are_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C`6", OBJECT);
    let parameters: Vec<_> = (0..6).map(|index| assembly.type_spec(&[0x13, index])).collect();
    for number in 0..6 {
        let parameter = assembly.generic_param(class, number, &format!("T{number}"));
        parameters.iter().for_each(|&other| assembly.constrain(parameter, other));
    }
    let parameter = assembly.extension_method("Try", &sig::generic(class, &[sig::M; 6]));
    // Only a receiver with one argument in every place infers the method's parameter.
    let base = assembly.type_spec(&sig::generic(class, &[sig::T; 6]));
    (0..5000).for_each(|_| assembly.constrain(parameter, base));
    let derived = assembly.class("N.D`6", base);
    for number in 0..6 {
        let parameter = assembly.generic_param(derived, number, &format!("T{number}"));
        [base].iter().chain(&parameters[1..]).for_each(|&other| assembly.constrain(parameter, other));
    }
    Case::new(&assembly).is_refused(DOCFX, "limit: the constraints and conversions of D`6 expand to over");
}

/// A class with an attribute that takes an `object`.
fn marked(arguments: &[u8]) -> Case {
    let mut assembly = Builder::assembly("A");
    let (class, mark) = (assembly.class("N.C", OBJECT), assembly.constructor("M.MarkAttribute", &[sig::OBJECT]));
    assembly.attribute(class, mark, arguments);
    Case::new(&assembly)
}

fn nested_arrays(levels: usize) -> Vec<u8> {
    [b"\x1d\x51\x01\0\0\0".repeat(levels), vec![0x05, 7]].concat()
}

#[test]
fn the_deepest_attribute_that_is_allowed_is_written() {
    let case = marked(&nested_arrays(256));
    assert!(!case.passes_everywhere().contains("limit"));
    assert_eq!(case.items("N.C")[0]["syntax"]["content"].as_str().unwrap().matches("new object[]").count(), 256);
}

#[test]
fn an_attribute_past_a_limit_is_left_out_with_a_warning() {
    let deep_type = [vec![0x50], sig::text(&("T".to_owned() + &"[]".repeat(60_000)))].concat();
    let huge_enum = sig::text(&format!("M.E[{}]", ["X"; 30_000].join(",")));
    let many_of_huge_enum = [&[0x1d, 0x55], &*huge_enum, &60_000_u32.to_le_bytes(), &vec![0; 240_000]].concat();
    for (arguments, cause) in [
        (nested_arrays(257), "is nested over 256 levels deep"),
        (nested_arrays(60_000), "is nested over 256 levels deep"),
        (deep_type, "names a type of over 256 levels or 65,536 parts"),
        (many_of_huge_enum, "expands to over 4,194,304 bytes"),
    ] {
        let case = marked(&arguments);
        let warning = format!("A.dll is past a limit: an attribute {cause}, so it is left out of C");
        let messages = case.passes_everywhere();
        assert!(messages.contains(&warning), "{messages}");
        assert_eq!(case.items("N.C")[0]["syntax"]["content"], "public class C");
    }
}

#[test]
fn xml_entities_are_never_expanded() {
    let mut assembly = Builder::assembly("A");
    ["N.Laughs", "N.Reads", "N.Plain"].iter().for_each(|name| _ = assembly.class(name, OBJECT));
    let entities: String =
        (1..40).map(|level| format!("<!ENTITY e{level} '{}'>", format!("&e{};", level - 1).repeat(10))).collect();
    let xml = format!(
        "<!DOCTYPE doc [<!ENTITY e0 'haha'>{entities}<!ENTITY file SYSTEM 'private.txt'>]>\n<doc><members>\n\
         <member name='T:N.Laughs'><summary>&e39;</summary></member>\n\
         <member name='T:N.Reads'><summary>&file;</summary></member>\n\
         <member name='T:N.Plain'><summary>Plain.</summary></member></members></doc>"
    );
    let case = Case::new(&assembly).with("A.xml", xml).with("private.txt", "confidential");
    let messages = case.passes_everywhere();
    assert!(messages.contains("A.xml:3") && messages.contains("A.xml:4"), "{messages}");
    let summaries = ["N.Laughs", "N.Reads", "N.Plain"].map(|page| case.items(page)[0]["summary"].clone());
    assert_eq!(summaries, [Value::Null, Value::Null, "Plain.".into()]);
    assert!(!["haha", "confidential"].iter().any(|text| case.0.read("mappings.json").contains(text)));
}

#[test]
fn comments_that_double_or_nest_without_end_are_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    (0..24).for_each(|number| _ = assembly.field(PLAIN, &format!("f{number}"), sig::INT));
    let doubling = (0..24).map(|number| {
        let inherited = format!("<inheritdoc cref='F:N.C.f{}'/>", number + 1);
        (format!("F:N.C.f{number}"), format!("<summary>Own.</summary>{inherited}{inherited}<!--{:4000}-->", ""))
    });
    let deep = ("T:N.C".to_owned(), format!("<summary>{}{}</summary>", "<b>".repeat(60_000), "</b>".repeat(60_000)));
    let case = Case::new(&assembly).with_comments(doubling.chain([deep]));
    for messages in [case.passes(DOCFX), case.passes(MDC)] {
        for id in ["T:N.C ", "F:N.C.f0 "] {
            assert!(messages.lines().any(|line| line.contains(id) && line.contains("limit")), "{id}: {messages}");
        }
    }
    assert_eq!(case.items("N.C")[1]["summary"], "Own.");
}
