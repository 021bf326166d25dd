use std::path::Path;

use serde::de::IgnoredAny;
use serde_json::{Value, json};

use crate::ErrorKind;
use crate::base::input::text::{decode, json, lenient_json, lenient_yaml, yaml};
use crate::base::limits;

fn path() -> &'static Path {
    Path::new("f")
}

#[test]
fn utf_8_and_utf_16_are_read_with_or_without_a_mark() {
    for text in ["Größe: 名前\r\n", "名前名前名前名前é\n", ""] {
        for marked in [text.to_owned(), format!("\u{feff}{text}")] {
            let little = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, marked.into_bytes()] {
                assert_eq!(decode(path(), &bytes).unwrap(), text, "{bytes:?}");
            }
        }
    }
}

#[test]
fn a_legacy_code_page_gets_its_line_and_a_fix() {
    let error = decode(path(), &[&b"a long line\n".repeat(1000)[..], b"caf\xe9\n"].concat()).unwrap_err();
    assert!(error.to_string().starts_with("f:1001:4: this is not UTF-8"), "{error}");
    assert_eq!(error.help(), Some("save the file as UTF-8"));
    assert_eq!(decode(path(), b"\xff\xfe\0\0a\0\0\0").unwrap(), "a");
    assert!(decode(path(), b"\0\0\xfe\xff\0\0a").unwrap_err().to_string().contains("UTF-32"));
    assert!(decode(path(), b"\xff\xfea\0b").unwrap_err().to_string().starts_with("f:1:2: this is not UTF-16"));
}

#[test]
fn lenient_json_has_comments_and_trailing_commas() {
    let text = "// é\r\n{\"a\": [1, /* ] */ 2, /**/ ], \"b\": \"**/*.dll // \\\",]\", // c\n}//";
    assert_eq!(lenient_json::<Value>(path(), text).unwrap(), json!({"a": [1, 2], "b": "**/*.dll // \",]"}));
    assert!(json::<Value>(path(), text).is_err());
    for wrong in ["[,]", "[1,,]", "{\"a\":,}", "[1] /* open", "[\"open\\"] {
        assert!(lenient_json::<Value>(path(), wrong).is_err(), "{wrong}");
    }
}

#[test]
fn an_error_gives_its_position_once() {
    let error = lenient_json::<Value>(path(), "/* one\ntwo é */ [\"é\" x]").unwrap_err();
    assert_eq!(error.to_string(), "f:2:15: expected `,` or `]`");
    assert_eq!(json::<Value>(path(), " \n").unwrap_err().to_string(), "f is empty");
    for (text, start) in
        [("a: 1\nb: [1\nc: 2\n", "f:"), ("a: 1\nb: 2\na: 3\n", "f:3:1: duplicate"), ("a: *x", "f:1:4: ")]
    {
        let message = yaml::<Value>(path(), text).unwrap_err().to_string();
        assert!(message.starts_with(start) && !message.contains("column"), "{message}");
    }
    let message = yaml::<Vec<u8>>(path(), "- 1\n-  x\n").unwrap_err().to_string();
    assert!(message.starts_with("f:2:4: "), "{message}");
}

#[test]
fn yaml_names_that_look_like_values_stay_text() {
    let value: Value = yaml(path(), "[No, On, Y, .NaN, true, &a x, *a]").unwrap();
    assert_eq!(value.as_array().unwrap().iter().filter(|item| item.is_string()).count(), 6, "{value}");
}

#[test]
fn nesting_and_aliases_are_bounded() {
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    assert!(yaml::<Value>(path(), &nested(limits::YAML_NESTING)).is_ok());
    let doubling = (1..40).map(|n| format!("a{n}: &a{n} [*a{m}, *a{m}]\n", m = n - 1));
    let wide = format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(10_000));
    for text in [
        nested(65),
        nested(100_000),
        "- ".repeat(100_000),
        format!("a0: &a0 x\n{}", doubling.collect::<String>()),
        wide,
    ] {
        let error = yaml::<Value>(path(), &text).err().unwrap();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("limit"), "{error}");
    }
    assert_eq!(json::<Value>(path(), &nested(100_000)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn yaml_past_the_default_bounds_of_its_parser_loads() {
    assert_eq!(yaml::<Vec<IgnoredAny>>(path(), &"- a\n".repeat(260_000)).unwrap().len(), 260_000);
}

#[test]
fn lenient_yaml_lets_the_later_key_win_and_merges_nothing() {
    assert_eq!(lenient_yaml::<Value>(path(), "a: 1\na: 2\n<<: {b: 3}").unwrap(), json!({"a": 2, "<<": {"b": 3}}));
}
