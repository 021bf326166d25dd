//! What keeps a type assignable to its supertypes.

use super::{Package, assert_has};
use crate::builder::{Builder, OBJECT, PLAIN, Table, Token, VIRTUAL, sig};

fn property(assembly: &mut Builder, name: &str, ty: &[u8]) {
    let getter = assembly.method(VIRTUAL, &format!("get_{name}"), &sig::method(ty, &[]));
    assembly.property(name, ty, getter);
}

fn interface_with(assembly: &mut Builder, name: &str, ty: &[u8]) -> Token {
    let interface = assembly.interface(name);
    property(assembly, "Size", ty);
    interface
}

#[test]
fn a_method_comes_with_the_overloads_that_it_inherits() {
    let mut assembly = Builder::assembly("A");
    let base = assembly.class("N.Base", OBJECT);
    assembly.method(VIRTUAL, "Put", &sig::method(sig::VOID, &[sig::INT]));
    assembly.method(VIRTUAL, "Put", &sig::method(sig::VOID, &[sig::STRING]));
    assembly.method(PLAIN, "Other", &sig::method(sig::VOID, &[]));
    assembly.class("N.Derived", base);
    assembly.method(PLAIN, "Put", &sig::method(sig::VOID, &[sig::OBJECT]));
    assembly.method(PLAIN, "Put", &sig::method(sig::VOID, &[sig::STRING]));
    let expected = ["Put(value: string): void;", "Put(value: unknown): void;", "Put(value: int): void;"];
    assert_eq!(Package::of(&assembly).block("N", "interface Derived$instance"), expected);
}

#[test]
fn a_property_may_narrow_an_inherited_one_but_not_change_it() {
    let mut assembly = Builder::assembly("A");
    let base = assembly.class("N.Base", OBJECT);
    property(&mut assembly, "Parent", &sig::class(base));
    property(&mut assembly, "Size", sig::INT);
    let derived = assembly.class("N.Derived", base);
    property(&mut assembly, "Parent", &sig::class(derived));
    property(&mut assembly, "Size", sig::STRING);
    let package = Package::of(&assembly);
    assert_eq!(package.block("N", "interface Derived$instance"), ["readonly Parent: Derived;"]);
    let [(signature, reason)] = &package.omissions("N", "N.Derived")[..] else { panic!("not one omission") };
    assert!(signature == "Size" && reason.contains("TS2430"), "{signature}: {reason}");
}

#[test]
fn an_interface_settles_a_name_that_it_inherits_twice() {
    let mut assembly = Builder::assembly("A");
    let [number, text, any] = [("N.INumber", sig::INT), ("N.IText", sig::STRING), ("N.IAny", sig::OBJECT)]
        .map(|(name, ty)| interface_with(&mut assembly, name, ty));
    for (name, bases) in [("N.INarrow", [any, number]), ("N.ITorn", [number, text])] {
        let interface = assembly.interface(name);
        bases.into_iter().for_each(|base| assembly.implements(interface, base));
    }
    let package = Package::of(&assembly);
    assert_eq!(package.block("N", "interface INarrow$instance"), ["readonly Size: int;"]);
    let both = r#"readonly Size: INumber$instance["Size"] & IText$instance["Size"];"#;
    assert_eq!(package.block("N", "interface ITorn$instance"), [both]);
}

#[test]
fn what_a_class_implements_out_of_sight_is_a_bridge() {
    let mut assembly = Builder::assembly("A");
    let interface = interface_with(&mut assembly, "N.IBox", sig::INT);
    ["Open", "Shut"].iter().for_each(|name| _ = assembly.method(VIRTUAL, name, &sig::method(sig::VOID, &[])));
    let class = assembly.class("N.Box", OBJECT);
    assembly.implements(class, interface);
    assembly.method(VIRTUAL, "Open", &sig::method(sig::VOID, &[]));
    let views = ["As_IBox(): IBox;", "Shut(this: never): void;", "readonly Size: int;"];
    assert_eq!(Package::of(&assembly).block("N", "interface __Box$views"), views);
}

#[test]
fn a_sequence_is_iterable_even_beside_a_type_called_symbol() {
    let mut assembly = Builder::assembly("A");
    let sequence = assembly.interface("System.Collections.Generic.IEnumerable`1");
    assembly.generic_param(sequence, 0, "T");
    let (class, of_strings) =
        (assembly.class("N.Symbol", OBJECT), assembly.type_spec(&sig::generic(sequence, &[sig::STRING])));
    assembly.implements(class, of_strings);
    let package = Package::of(&assembly);
    assert_has(&package.declarations("System.Collections.Generic"), "[Symbol.iterator](): IterableIterator<T>;");
    assert_eq!(
        package.block("N", "interface Symbol$instance"),
        ["[$$_Internal.$Symbol.iterator](): IterableIterator<string>;"]
    );
}

#[test]
fn types_that_extend_themselves_are_written() {
    let mut assembly = Builder::assembly("A");
    let itself = assembly.next(Table::TypeDef);
    assembly.class("N.Loop", itself);
    property(&mut assembly, "Next", &sig::class(itself));
    let interface = assembly.interface("N.ILoop");
    assembly.implements(interface, interface);
    let text = Package::of(&assembly).declarations("N");
    assert_has(&text, "export interface Loop$instance {");
    assert_has(&text, "export interface ILoop$instance {");
}
