//! `xref map --addresses learn`. Each address has the form that Learn gives to such an item of .NET.

use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::with_uid;
use crate::xref_site::{Site, assert_says};

const LEARN: &str = "https://learn.microsoft.com/dotnet/api/";

/// A UID and its address on each line.
const ADDRESSES: &str = "\
    Zoo.Animals zoo.animals
    Zoo.Animals.Herd`1.Pen`1 zoo.animals.herd-1.pen-1
    Zoo.Animals.Herd`1.#ctor zoo.animals.herd-1.-ctor#zoo-animals-herd-1-ctor
    Zoo.Animals.Herd`1.Equals* zoo.animals.herd-1.equals
    Zoo.Animals.Herd`1.Equals(`0[]) zoo.animals.herd-1.equals#zoo-animals-herd-1-equals(-0())
    Zoo.Animals.Herd`1.Pen`1.State.Open zoo.animals.herd-1.pen-1.state#zoo-animals-herd-1-pen-1-state-open
    Zoo.Animals.Herd`1.System#Collections#Generic#IEnumerable{T}#GetEnumerator \
        zoo.animals.herd-1.system-collections-generic-ienumerable-t--getenumerator\
        #zoo-animals-herd-1-system-collections-generic-ienumerable((t))-getenumerator
    Zoo.Signatures.Constants.Answer zoo.signatures.constants.answer#zoo-signatures-constants-answer
    Zoo.Signatures.Constraints`5.NotNull``1 zoo.signatures.constraints-5.notnull#zoo-signatures-constraints-5-notnull-1
    Zoo.Signatures.Converter`2.Invoke(`0,System.Boolean@) zoo.signatures.converter-2
    Zoo.Signatures.Metres.op_Explicit(Zoo.Signatures.Metres)~System.Int32 \
        zoo.signatures.metres.op_explicit#zoo-signatures-metres-op-explicit(zoo-signatures-metres)-system-int32
    Zoo.Signatures.Shapes.TryGet(System.String@,System.String) \
        zoo.signatures.shapes.tryget#zoo-signatures-shapes-tryget(system-string@-system-string)
    Zoo.Il.Odd.Bounds(System.Int32[0:,0:]) zoo.il.odd.bounds#zoo-il-odd-bounds(system-int32(-))
    Zoo.Il.a/b zoo.il.a-b";

#[test]
fn each_kind_of_item_has_its_address() {
    let site = Site::new(&[]);
    site.copy_fixture("zoo", "lib");
    site.copy_fixture("il", "lib");
    assert_says(&site.run("map lib --addresses learn -o map.json"), "no input is a library that Microsoft Learn");
    let entries = &site.json("map.json")["references"];
    for (uid, address) in ADDRESSES.lines().filter_map(|line| line.trim().split_once(' ')) {
        assert_eq!(with_uid(entries, uid)["href"], [LEARN, address].concat());
    }
    site.run("map lib -o map.json");
    assert_eq!(with_uid(&site.json("map.json")["references"], "Zoo.Animals")["href"], "Zoo.Animals.html");
}

#[test]
fn a_base_url_replaces_that_of_learn_and_other_maps_keep_their_links() {
    let mut builder = Builder::assembly("System.Boats");
    builder.class("System.Boat", OBJECT);
    let long = "x".repeat(180);
    for name in ["System.IMap<K,V[]>.Add", &long] {
        builder.method(PLAIN, name, &sig::method(sig::VOID, &[]));
    }
    let site = Site::new(&[("own.json", r#"{"references": [{"uid": "Guide", "href": "guide.html"}]}"#)]);
    site.write("Boats.dll", builder.build());

    assert!(!site.run("map Boats.dll own.json --addresses learn -o map.json").contains("warning"));
    let href = |uid: &str| with_uid(&site.json("map.json")["references"], uid)["href"].clone();
    let add = "system.boat.system-imap-k-v----add#system-boat-system-imap((k@v()))-add";
    assert_eq!(href("System.Boat.System#IMap{K,V[]}#Add"), [LEARN, add].concat());
    assert_eq!(href(&format!("System.Boat.{long}")), [LEARN, "system.boat"].concat());
    assert_eq!(href("Guide"), "guide.html");

    site.run("map Boats.dll --addresses learn --base-url https://learn.example/de-de/api -o map.json");
    assert_eq!(href("System.Boat"), "https://learn.example/de-de/api/system.boat");
}
