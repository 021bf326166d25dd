//! However an assembly is stored, the output is the same.

use crate::builder::{Builder, CONSTANT, Layout, OBJECT, PLAIN, VIRTUAL, sig};
use crate::support::Scratch;

fn library() -> Builder {
    let mut assembly = Builder::assembly("A");
    let feeds = assembly.interface("N.IFeeds");
    let feed = assembly.method(VIRTUAL, "Feed", &sig::method(sig::VOID, &[]));

    let cage = assembly.class("N.Cage`1", OBJECT);
    assembly.generic_param(cage, 0, "T");
    assembly.implements(cage, feeds);
    for (name, value) in [("Width", 3), ("Height", 4)] {
        let field = assembly.field(CONSTANT, name, sig::BYTE);
        assembly.constant(field, sig::BYTE, &[value]);
    }
    let body = assembly.method(VIRTUAL, "Serve", &sig::method(sig::VOID, &[]));
    assembly.overrides(cage, body, feed);
    assembly.method(PLAIN, "Add", &sig::method(sig::VOID, &[sig::INT, &sig::vector(sig::T)]));
    assembly.param(1, "count");
    let items = assembly.param(2, "items");
    let params = assembly.constructor("System.ParamArrayAttribute", &[]);
    assembly.attribute(items, params, &[]);

    assembly.nested_class("Door", feeds);
    assembly.field(PLAIN, "Label", sig::STRING);
    let getter = assembly.method(PLAIN, "get_Size", &sig::method(sig::INT, &[]));
    assembly.property("Size", sig::INT, getter);
    assembly
}

#[test]
fn every_layout_gives_the_same_files() {
    let written = |layout| {
        let scratch = Scratch::new();
        scratch.write("A.dll", library().build_as(layout));
        scratch.run(&["generate", "A.dll", "-o", "out"]);
        scratch.run(&["docfx", "A.dll", "-o", "out/api"]);
        scratch.tree("out")
    };
    let usual = written(Layout::default());
    let cage = String::from_utf8_lossy(&usual["api/N.Cage-1.yml"]).into_owned();
    for declaration in ["public void Add(int count, params T[] items)", "const byte Height = 4", "- N.IFeeds.Feed\n"] {
        assert!(cage.contains(declaration), "{declaration} is not in {cage}");
    }
    for layout in Layout::all() {
        assert!(written(layout) == usual, "{layout:?}");
    }
}

#[test]
fn the_modules_of_an_assembly_are_read_with_it_and_once() {
    let (mut main, mut part) = (Builder::assembly("Main"), Builder::module("Part.netmodule"));
    main.file("Part.netmodule");
    main.class("N.InMain", OBJECT);
    part.class("N.InPart", OBJECT);
    let scratch = Scratch::new();
    scratch.write("lib/Main.exe", main.build());
    scratch.write("lib/part.NETMODULE", part.build());
    for input in ["lib/Main.exe", "lib"] {
        assert!(!scratch.run(&["generate", input]).stderr.contains("warning"));
        let sidecar = scratch.json("out/N/metadata.json");
        assert_eq!(sidecar["sourceAssemblies"], serde_json::json!(["Main"]));
        assert_eq!(Vec::from_iter(sidecar["types"].as_object().unwrap().keys()), ["InMain", "InPart"]);
    }
    assert_eq!(scratch.run(&["uids", "lib/part.NETMODULE"]).stdout, "N\nN.InPart\n");
}
