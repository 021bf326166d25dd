//! Rules of Roslyn and docfx that Zoo does not show.

use serde_json::{Value, json};

use crate::builder::{
    Builder, CLASS, CONSTANT, CORE_LIBRARY, Cell, OBJECT, OVERRIDE, PLAIN, STATIC, Table, Token, VIRTUAL, sig,
};
use crate::support::{Scratch, with_uid};

const FINAL: u16 = 0x20;
const INTERNAL: u16 = 0x03;
const COM_IMPORT: u32 = 0x1000;
const OPTIONAL: u16 = 0x1010;
const REF_INT: &[u8] = &[0x10, 0x08];

fn run(assembly: &Builder, arguments: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("A.dll", assembly.build());
    scratch.run(arguments);
    scratch
}

/// The sidecar's members of a type of the namespace `N`.
fn members(assembly: &Builder, ty: &str) -> Value {
    run(assembly, &["generate", "A.dll", "-o", "out"]).json("out/N/metadata.json")["types"][ty]["members"].take()
}

/// The DocFX item of `N.C` or one of its members.
fn item(assembly: &Builder, uid: &str) -> Value {
    let scratch = run(assembly, &["docfx", "A.dll", "--format", "json", "-o", "api"]);
    with_uid(&scratch.json("api/N.C.json")["items"], uid).clone()
}

/// Adds the first parameter of the last method, named `x`, with a default.
fn optional(assembly: &mut Builder, ty: &[u8], value: &[u8]) {
    let parameter = assembly.param(1, "x");
    assembly.cells(parameter)[0] = Cell::U16(OPTIONAL);
    assembly.constant(parameter, ty, value);
}

fn optional_null(assembly: &mut Builder) {
    optional(assembly, &[0x12], &[0; 4]);
}

fn property_with_setter(assembly: &mut Builder, name: &str, getter: Token, setter: Token) -> Token {
    let property = assembly.property(name, sig::INT, getter);
    assembly.repeat(Table::MethodSemantics, 1);
    let role = Token(Table::MethodSemantics, assembly.next(Table::MethodSemantics).1 - 1);
    assembly.cells(role)[0] = Cell::U16(1);
    assembly.cells(role)[1] = Cell::Index(setter);
    property
}

#[test]
fn implementing_an_interface_that_is_not_listed_is_no_override() {
    let mut assembly = Builder::assembly("A");
    let [list, collection, base, far_base] =
        ["L.IList", "L.ICollection", "L.Base", "L.FarBase"].map(|name| assembly.type_ref(CORE_LIBRARY, name));
    let class = assembly.class("N.C", base);
    assembly.implements(class, list);
    let signature = sig::method(sig::OBJECT, &[]);
    let [_, _, far] = [("Count", collection), ("Near", base), ("Far", far_base)].map(|(name, owner)| {
        let (body, declared) =
            (assembly.method(VIRTUAL | FINAL, name, &signature), assembly.member_ref(owner, name, &signature));
        assembly.overrides(class, body, declared);
        body
    });
    let covariant = assembly.constructor("System.Runtime.CompilerServices.PreserveBaseOverridesAttribute", &[]);
    assembly.attribute(far, covariant, &[]);
    let members = members(&assembly, "C");
    assert_eq!(["Count", "Near", "Far"].map(|name| &members[name]["isOverride"]), [false, true, true]);
    assert_eq!(members["Count"]["isSealed"], false);
}

#[test]
fn a_reference_is_optional_only_in_a_com_type() {
    let mut assembly = Builder::assembly("A");
    for (flags, name) in [(CLASS, "N.C"), (CLASS | COM_IMPORT, "N.Com")] {
        assembly.type_def(flags, name, OBJECT);
        assembly.method(PLAIN, "Run", &sig::method(sig::VOID, &[REF_INT]));
        optional(&mut assembly, sig::INT, &[7, 0, 0, 0]);
    }
    let [plain, com] = ["C", "Com"].map(|ty| members(&assembly, ty)["Run"]["parameters"][0].take());
    assert_eq!((&plain["isOptional"], &plain["defaultValue"]), (&Value::Null, &Value::Null));
    assert_eq!((&com["isOptional"], &com["defaultValue"]), (&json!(true), &json!(7)));
}

#[test]
fn an_indexer_has_the_parameter_names_of_its_setter() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    let getter = assembly.method(PLAIN, "get_Item", &sig::method(sig::INT, &[sig::INT]));
    assembly.param(1, "read");
    let setter = assembly.method(PLAIN, "set_Item", &sig::method(sig::VOID, &[sig::INT, sig::INT]));
    assembly.param(1, "written");
    let indexer = property_with_setter(&mut assembly, "Item", getter, setter);
    assembly.cells(indexer)[2] = assembly.blob(&[0x28, 1, 0x08, 0x08]);
    assert_eq!(members(&assembly, "C")["Item[int]"]["parameters"][0]["name"], "written");
}

#[test]
fn the_uid_of_a_field_keeps_dots_and_angle_brackets() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    assembly.field(PLAIN, "a.b<c>", sig::INT);
    assert_eq!(members(&assembly, "C")["a.b<c>"]["uid"], "N.C.a.b<c>");
}

#[test]
fn a_hidden_setter_that_is_virtual_keeps_a_property_from_being_read_only() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    for (name, flags) in [("Open", VIRTUAL & !PLAIN | INTERNAL), ("Shut", INTERNAL)] {
        let getter = assembly.method(VIRTUAL, &format!("get_{name}"), &sig::method(sig::INT, &[]));
        let setter = assembly.method(flags, &format!("set_{name}"), &sig::method(sig::VOID, &[sig::INT]));
        property_with_setter(&mut assembly, name, getter, setter);
    }
    let [open, shut] = ["N.C.Open", "N.C.Shut"].map(|uid| item(&assembly, uid)["syntax"].take());
    assert_eq!(open["content"], "public virtual int Open { get; }");
    assert_eq!(open["content.vb"], "Public Overridable Property Open As Integer");
    assert_eq!(shut["content.vb"], "Public Overridable ReadOnly Property Shut As Integer");
}

#[test]
fn the_default_of_a_nullable_enum_is_named_in_visual_basic() {
    let mut assembly = Builder::assembly("A");
    let [base, nullable] = ["System.Enum", "System.Nullable`1"].map(|name| assembly.type_ref(CORE_LIBRARY, name));
    let hue = sig::value_type(assembly.class("N.Hue", base));
    assembly.field(PLAIN, "value__", sig::INT);
    let red = assembly.field(CONSTANT, "Red", &hue);
    assembly.constant(red, sig::INT, &[1, 0, 0, 0]);
    assembly.class("N.C", OBJECT);
    let ty = [&[0x15], &*sig::value_type(nullable), &[1], &hue].concat();
    assembly.method(PLAIN, "Paint", &sig::method(sig::VOID, &[&ty]));
    optional(&mut assembly, sig::INT, &[1, 0, 0, 0]);
    let paint = item(&assembly, "N.C.Paint(System.Nullable{N.Hue})");
    assert_eq!(paint["syntax"]["content.vb"], "Public Sub Paint(x As Hue? = Hue.Red)");
}

#[test]
fn a_default_is_null_where_a_constraint_is_a_class_but_not_for_a_function_pointer() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    let method = assembly.method(STATIC, "Take", &sig::generic_method(sig::VOID, &[sig::M]));
    optional_null(&mut assembly);
    let parameter = assembly.generic_param(method, 0, "M");
    assembly.constrain(parameter, class);
    assembly.method(PLAIN, "Call", &sig::method(sig::VOID, &[&[0x1b, 0, 0, 0x01]]));
    optional_null(&mut assembly);
    let [take, call] = ["N.C.Take``1(``0)", "N.C.Call()"].map(|uid| item(&assembly, uid)["syntax"]["content"].take());
    assert_eq!(take, "public static void Take<M>(M x = null) where M : C");
    assert_eq!(call, "public void Call(delegate*<void> x = default)");
}

#[test]
fn what_is_overridden_goes_by_the_type_parameters_of_the_override() {
    let mut assembly = Builder::assembly("A");
    let mut base = OBJECT;
    for (class, flags, parameter) in [("N.Base", VIRTUAL, "T"), ("N.C", OVERRIDE, "TItem")] {
        base = assembly.class(class, base);
        let method = assembly.method(flags, "Add", &[0x30, 1, 1, 0x01, 0x1e, 0]);
        assembly.generic_param(method, 0, parameter);
    }
    assert_eq!(item(&assembly, "N.C.Add``1(``0)")["overridden"], "N.Base.Add``1({TItem})");
}

#[test]
fn a_nested_class_extends_nothing() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    let extensions = assembly.next(Table::TypeDef);
    assembly.extension_method("Tap", sig::M);
    assert_eq!(item(&assembly, "N.C")["extensionMethods"], json!(["N.C.N.Extensions.Tap``1"]));
    assembly.row(Table::NestedClass, [Cell::Index(extensions), Cell::Index(class)]);
    assembly.cells(extensions)[0] = Cell::U32(0x182);
    assert_eq!(item(&assembly, "N.C")["extensionMethods"], Value::Null);
}

#[test]
fn an_attribute_argument_of_a_type_wider_than_int_is_a_string() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    let limit = assembly.constructor("L.LimitAttribute", &[sig::INT, &[0x0a]]);
    assembly.attribute(class, limit, &[&5i32.to_le_bytes()[..], &6i64.to_le_bytes()].concat());
    assert_eq!(
        item(&assembly, "N.C")["attributes"][0]["arguments"],
        json!([{"type": "System.Int32", "value": 5}, {"type": "System.Int64", "value": "6"}])
    );
}
