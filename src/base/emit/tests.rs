use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::*;

fn emit(emitter: &mut Emitter, value: &Value) {
    match value {
        Value::String(text) => emitter.string(text),
        Value::Array(items) => emitter.list(|list| items.iter().for_each(|item| emit(list, item))),
        Value::Object(entries) => emitter.map(|map| entries.iter().for_each(|(k, v)| emit(map.text_key(k), v))),
        literal => emitter.literal(&literal.to_string()),
    }
}

fn written(format: Format, value: &Value) -> String {
    let mut emitter = Emitter::new(format);
    emit(&mut emitter, value);
    String::from_utf8(emitter.finish()).unwrap()
}

fn text() -> impl Strategy<Value = String> {
    prop_oneof![
        ".{0,12}",
        "[-?:,\\[\\]{}#&*!|>'\"%@`~=<().\\\\ \t\r\n\u{85}\u{2028}\u{feff}a0]{0,6}",
        "[a-z][a :#]{0,5}",
        "(?i)(null|true|false|yes|no|on|off|y|n|\\.inf|\\.nan|0x1f|1e3|1_0|2001-01-01|<<|---|\\.\\.\\.)",
        "a{1100}",
        "[a~!]{0,20}[\"\\\\\\x00\\x1f\\x7f\u{80}é ][a~!]{0,20}",
    ]
}

fn document() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![4 => text().prop_map(Value::from), 1 => any::<i32>().prop_map(Value::from), 1 => any::<bool>().prop_map(Value::from)];
    leaf.prop_recursive(4, 24, 4, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from),
            prop::collection::vec((text(), inner), 0..4).prop_map(Value::from_iter),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 1000, failure_persistence: None, ..Default::default() })]

    #[test]
    fn libraries_read_back_what_was_written(value in document()) {
        prop_assert_eq!(&serde_json::from_str::<Value>(&written(Format::Json, &value)).unwrap(), &value);
        prop_assert_eq!(&serde_saphyr::from_str::<Value>(&written(Format::Yaml, &value)).unwrap(), &value);
    }
}

#[test]
fn yaml_lists_are_laid_out_as_docfx_does() {
    let value = json!({"items": [{"uid": "A", "children": ["B"], "example": [], "syntax": {"content": "a : b"}}]});
    let expected = "items:\n- uid: A\n  children:\n  - B\n  example: []\n  syntax:\n    content: 'a : b'\n";
    assert_eq!(written(Format::Yaml, &value), expected);
}

#[test]
fn json_is_laid_out_as_serde_json_does() {
    let value = json!({"a": [1, {"b": null}, []], "c": {}});
    assert_eq!(written(Format::Json, &value), serde_json::to_string_pretty(&value).unwrap() + "\n");
}

#[test]
fn spliced_fragments_give_the_same_bytes() {
    let items = [json!({"a": [1]}), json!("b")];
    for format in [Format::Json, Format::Yaml] {
        let mut emitter = Emitter::new(format);
        emitter.map(|map| {
            map.key("items").list(|list| {
                for item in &items {
                    let mut fragment = list.fragment();
                    emit(&mut fragment, item);
                    list.splice(&fragment.into_fragment());
                }
            })
        });
        assert_eq!(String::from_utf8(emitter.finish()).unwrap(), written(format, &json!({ "items": items })));
    }
}
