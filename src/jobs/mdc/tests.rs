use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::*;
use crate::describing::mappings::read;

fn parsed(json: impl AsRef<[u8]>) -> Result<Container> {
    read::parse(Path::new("m.json"), json.as_ref())
}

fn with_class(class: Value) -> String {
    json!({"version": "1.1.0", "classes": [class]}).to_string()
}

fn with_parameters(parameters: Value) -> String {
    with_class(json!({"name": "A", "methods": [{"name": "M", "descriptor": "(I)V", "parameters": parameters}]}))
}

fn bytes(container: &Container) -> Vec<u8> {
    let mut draft = crate::base::output::Draft::default();
    container.render(&mut draft).unwrap();
    draft.parts().concat()
}

fn written(container: &Container) -> Value {
    serde_json::from_slice(&bytes(container)).unwrap()
}

#[test]
fn entries_are_found_by_their_keys() {
    let named = |index, name: &str| Parameter { name: Some(name.to_owned()), ..Parameter::new(index) };
    let overloads = [Method::new("M", "(JI)V", [named(3, "b"), named(1, "a")]), Method::new("M", "()V", [])];
    let classes = [Class::new("Z/B", [Field::new("f", "I")], overloads), Class::new("Z/A", [], [])];
    let container = Container::new([Package::new("Z"), Package::new("A")], classes);
    assert_eq!((container.package("A"), container.package("Z/A")), (Some(&Package::new("A")), None));
    let class = container.class("Z/B").unwrap();
    assert_eq!((class.field("f"), class.field("M")), (Some(&Field::new("f", "I")), None));
    let method = class.method("M", "(JI)V").unwrap();
    assert_eq!((method.parameter(3), method.parameter(2)), (Some(&named(3, "b")), None));
    assert_eq!(class.method("M", "(I)V"), None);
}

#[test]
fn any_version_1_is_read_and_another_is_named() {
    for version in ["1.0", "1.0.0", "1.3.4"] {
        assert_eq!(parsed(json!({"version": version}).to_string()).unwrap(), Container::default());
    }
    for version in ["2.0.0", "0.9", "1", "1.1.0.0", "one"] {
        let error = parsed(format!("{{\"classes\": {{}},\n\"version\": \"{version}\"}}")).unwrap_err().to_string();
        assert!(error.starts_with("m.json:2:") && error.split([' ', '"']).any(|word| word == version), "{error}");
    }
}

#[test]
fn unknown_keys_and_what_parchment_leaves_out_are_accepted() {
    let container = parsed(with_class(json!({"name": "A", "future": [null], "fields": [null]}))).unwrap();
    let class = json!({"name": "A", "fields": [], "methods": []});
    assert_eq!(written(&container), json!({"version": "1.1.0", "packages": [], "classes": [class]}));
}

#[test]
fn what_is_no_container_gets_its_position_and_cause() {
    for (json, cause) in [
        ("[\"1.1.0\"]".to_owned(), "no mapping data container"),
        ("{}".to_owned(), "missing field `version`"),
        ("{\"version\": \"1.1.0\", \"classes\": [".to_owned(), "EOF"),
        (with_class(json!({"javadoc": []})), "missing field `name`"),
        (with_class(json!({"name": "A", "javadoc": null})), "cannot be null"),
        (with_class(json!({"name": "A", "methods": null})), "cannot be null"),
        (with_class(json!({"name": "A", "fields": ["f"]})), "expected a field"),
        (with_parameters(json!([{"index": 256}])), "256, expected an index from 0 to 255"),
        (with_parameters(json!([{"index": -1}])), "-1, expected an index from 0 to 255"),
    ] {
        let error = parsed(format!("\n{json}")).unwrap_err().to_string();
        assert!(error.starts_with("m.json:2:") && error.contains(cause), "{error}");
    }
    assert_eq!(parsed(" \n").unwrap_err().to_string(), "m.json is empty");
}

#[test]
fn a_byte_order_mark_and_utf_16_change_nothing() {
    let json = with_class(json!({"name": "Größe"}));
    let marked = format!("\u{feff}{json}\r\n");
    let utf_16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [marked.into_bytes(), utf_16] {
        assert_eq!(parsed(bytes).unwrap(), parsed(&json).unwrap());
    }
}

#[test]
fn a_later_file_wins_key_by_key() {
    let class = |javadoc: Value, fields: Value, parameters: Value| {
        let method = json!({"name": "M", "descriptor": "(II)V", "parameters": parameters});
        json!({"name": "A", "javadoc": javadoc, "fields": fields, "methods": [method]})
    };
    let earlier = class(
        json!(["Erased."]),
        json!([{"name": "f", "descriptor": "I", "javadoc": ["Kept."]}]),
        json!([{"index": 2, "name": "old", "javadoc": "Kept."}]),
    );
    let later =
        class(json!([]), json!([{"name": "f", "descriptor": "J"}]), json!([{"index": 2, "name": "new"}, {"index": 1}]));
    let expected = class(
        json!([]),
        json!([{"name": "f", "descriptor": "J", "javadoc": ["Kept."]}]),
        json!([{"index": 1}, {"index": 2, "name": "new", "javadoc": "Kept."}]),
    );
    let folder = tempfile::tempdir().unwrap();
    let [first, second, merged] = ["1.json", "2.json", "merged.json"].map(|name| folder.path().join(name));
    std::fs::write(&first, with_class(earlier)).unwrap();
    std::fs::write(&second, with_class(later)).unwrap();
    let report = merge(&[first, second], &Output::new(&merged)).unwrap();
    assert_eq!(report.summary, "a container (0 packages, 1 class, 2 members)");
    assert_eq!(written(&Container::read(merged).unwrap())["classes"], json!([expected]));
}

#[test]
fn a_missing_file_is_an_error_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let output = Output::new(folder.path().join("merged.json"));
    assert_eq!(merge(&[folder.path().join("gone.json")], &output).unwrap_err().kind(), ErrorKind::NotFound);
    assert!(!output.path.exists());
}

#[test]
fn writing_again_writes_the_new_content() {
    let folder = tempfile::tempdir().unwrap();
    let output = Output::new(folder.path().join("m.json"));
    for name in ["A", "B"] {
        let container = Container::new([Package::new(name)], []);
        container.write(&output).unwrap();
        assert_eq!(Container::read(&output.path).unwrap(), container);
    }
}

#[test]
fn an_index_that_parchment_would_refuse_goes_under_a_key_that_it_ignores() {
    let container = parsed(with_parameters(json!([{"index": 127}, {"index": 128}, {"index": 255}]))).unwrap();
    let method = &written(&container)["classes"][0]["methods"][0];
    assert_eq!(method["parameters"], json!([{"index": 127}]));
    assert_eq!(method["moreParameters"], json!([{"index": 128}, {"index": 255}]));
}

fn container() -> impl Strategy<Value = Container> {
    // Short names collide, which is what merging is about.
    let text = || prop_oneof!["[ab]", "(?s).{0,6}", "[\"\\\\\\x00-\\x1f\u{7f}\u{2028}]{1,3}"];
    let lines = move || option::of(vec(text(), 0..3));
    let parameter = (prop_oneof![0..3_u8, any::<u8>()], option::of(text()), option::of(text()))
        .prop_map(|(index, name, javadoc)| Parameter { index, name, javadoc });
    let method = (text(), text(), lines(), vec(parameter, 0..3)).prop_map(|(name, descriptor, javadoc, parameters)| {
        let mut method = Method::new(name, descriptor, parameters);
        method.javadoc = javadoc;
        method
    });
    let field = (text(), text(), lines()).prop_map(|(name, descriptor, javadoc)| Field { name, descriptor, javadoc });
    let class = (text(), lines(), vec(field, 0..3), vec(method, 0..3)).prop_map(|(name, javadoc, fields, methods)| {
        let mut class = Class::new(name, fields, methods);
        class.javadoc = javadoc;
        class
    });
    let package = (text(), lines()).prop_map(|(name, javadoc)| Package { name, javadoc });
    (vec(package, 0..3), vec(class, 0..4)).prop_map(|(packages, classes)| Container::new(packages, classes))
}

fn merged(mut earlier: Container, later: Container) -> Container {
    earlier.merge(later);
    earlier
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn writing_and_reading_a_container_returns_it(container in container()) {
        prop_assert_eq!(parsed(bytes(&container)).unwrap(), container);
    }

    #[test]
    fn merging_in_steps_gives_the_same(a in container(), b in container(), c in container()) {
        prop_assert_eq!(&merged(a.clone(), a.clone()), &a);
        prop_assert_eq!(merged(merged(a.clone(), b.clone()), c.clone()), merged(a, merged(b, c)));
    }
}
