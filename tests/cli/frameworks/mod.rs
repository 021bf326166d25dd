//! `--framework all` and `--history`, on packages that the tests put together.

mod changes;
mod find;
mod pages;

use std::collections::BTreeMap;

use regex::Regex;

use crate::builder::{Builder, CONSTANT, CORE_LIBRARY, OBJECT, PLAIN, STATIC, STATIC_CLASS, sig};
use crate::support::Scratch;

/// An assembly with a type for each line: `NAME MEMBER...` or `NAME:BASE MEMBER...`.
///
/// A member is a method such as `Row`, `Moor(int)` or `Weigh>string`, a constant of an enum such as `Red=1`, or an
/// extension method such as `Tow(N.Boat)+`. One that ends in `!` is hidden from editors.
pub fn assembly(name: &str, types: &str) -> Vec<u8> {
    let (mut assembly, mut known) = (Builder::assembly(name), BTreeMap::new());
    let parts = Regex::new(r"^(\w+)(?:\((.*)\))?(?:>(\w+))?(?:=(\d+))?([+!]?)$").unwrap();
    let extension = assembly.constructor("System.Runtime.CompilerServices.ExtensionAttribute", &[]);
    let state = sig::value_type(assembly.type_ref(CORE_LIBRARY, "System.ComponentModel.EditorBrowsableState"));
    let browsable = assembly.constructor("System.ComponentModel.EditorBrowsableAttribute", &[&state]);
    known.insert("Enum", assembly.type_ref(CORE_LIBRARY, "System.Enum"));
    for line in types.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (head, members) = line.split_once(' ').unwrap_or((line, ""));
        let (name, base) = head.split_once(':').map_or((head, OBJECT), |(name, base)| (name, known[base]));
        let class = match members.contains('+') {
            true => assembly.type_def(STATIC_CLASS, name, OBJECT),
            false => assembly.class(name, base),
        };
        if members.contains('+') {
            assembly.attribute(class, extension, &[]);
        } else if members.contains('=') {
            assembly.field(PLAIN, "value__", sig::INT);
        }
        known.insert(name, class);
        let ty = |name: &str| match name {
            "int" => sig::INT.to_vec(),
            "string" => sig::STRING.to_vec(),
            _ => sig::class(known[name]),
        };
        for member in members.split_whitespace().map(|member| parts.captures(member).unwrap()) {
            if let Some(value) = member.get(4) {
                let field = assembly.field(CONSTANT, &member[1], &sig::value_type(class));
                assembly.constant(field, sig::INT, &value.as_str().parse::<u32>().unwrap().to_le_bytes());
                continue;
            }
            let [parameter, result] = [2, 3].map(|at| member.get(at).map(|name| ty(name.as_str())));
            let mut signature = sig::method(result.as_deref().unwrap_or(sig::VOID), parameter.as_deref().as_slice());
            signature[0] = if &member[5] == "+" { 0 } else { signature[0] };
            let method = assembly.method(if &member[5] == "+" { STATIC } else { PLAIN }, &member[1], &signature);
            parameter.iter().for_each(|_| _ = assembly.param(1, "value"));
            match &member[5] {
                "+" => assembly.attribute(method, extension, &[]),
                "!" => assembly.attribute(method, browsable, &1_u32.to_le_bytes()),
                _ => {}
            }
        }
    }
    assembly.build()
}

/// Writes the package Lib as a folder that is called as its version, with these types for each framework.
fn package(scratch: &Scratch, version: &str, frameworks: &[(&str, &str)]) {
    let metadata = format!("<id>Lib</id><version>{version}</version><description>Boats.</description>");
    scratch.write(&format!("{version}/Lib.nuspec"), format!("<package><metadata>{metadata}</metadata></package>"));
    for (framework, types) in frameworks {
        scratch.write(&format!("{version}/lib/{framework}/Lib.dll"), assembly("Lib", types));
    }
}

/// The package `2.0.0`, in which the newest framework and the two others each have things of their own.
fn boats() -> Scratch {
    const NEW: &str = "
        N.Boat Row Moor(int) Sail Weigh>int
        N.Yacht:N.Boat Race
        N.Flag:Enum Red=1 White=3";
    const OLD: &str = "
        N.Boat Row Moor(string) Moor(int) Paddle Weigh>string
        N.Flag:Enum Red=1 Green=2 White=4
        N.Towing Tow(N.Boat)+
        Old.Raft:N.Boat Drift";
    let scratch = Scratch::new();
    package(&scratch, "2.0.0", &[("net10.0", NEW), ("netstandard2.0", OLD), ("net48", OLD)]);
    let comments = |id: &str, text: &str| {
        format!("<doc><members><member name='{id}'><summary>{text}</summary></member></members></doc>")
    };
    scratch.write("2.0.0/lib/net10.0/Lib.xml", comments("M:N.Boat.Sail", "Else <see cref='M:N.Boat.Paddle'/>."));
    let of_paddle = comments("M:N.Boat.Paddle", "Slower than a <see cref='T:N.Yacht'/>.");
    scratch.write("2.0.0/lib/netstandard2.0/Lib.xml", of_paddle);
    scratch
}

/// The packages `1.0.0`, `1.9.0`, `1.10.0` and `2.0.0`, of which the third changes nothing.
fn releases() -> Scratch {
    let scratch = Scratch::new();
    package(&scratch, "1.0.0", &[("netstandard2.0", "N.Boat Row Sink(int) Weigh>int")]);
    for version in ["1.9.0", "1.10.0"] {
        package(&scratch, version, &[("netstandard2.0", "N.Boat Row Sink(int) Weigh>int Moor\nN.Dock Open")]);
    }
    let common = "N.Dock Open Close\nN.Boat Row Weigh>string Moor";
    package(&scratch, "2.0.0", &[("netstandard2.0", common), ("net10.0", &format!("{common} Sail"))]);
    scratch
}

/// Out of order, as a user may give them.
const HISTORY: [&str; 6] = ["--history", "1.10.0", "--history", "1.0.0", "--history", "1.9.0"];

/// The words of a page's article, with a space for each tag that ends a block.
#[track_caller]
fn words(scratch: &Scratch, name: &str) -> String {
    let page = scratch.read(&format!("_site/api/{name}.html"));
    let article = page.split_once("<article").unwrap().1.split_once("</article>").unwrap().0;
    let spaced = Regex::new("</(p|dt|dd|td|th|pre|h[1-4])>").unwrap().replace_all(article, " ");
    let text = Regex::new("<[^>]*>").unwrap().replace_all(&spaced, "");
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// Each part follows the one before.
#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| rest.split_once(part).unwrap_or_else(|| panic!("no {part} in {rest}")).1);
}

/// Every link between the pages of the API leads to a page, and to an anchor that it has.
#[track_caller]
fn assert_links_hold(scratch: &Scratch) {
    let link = Regex::new(r##"<a [^>]*?href="([^"#/:]*)(?:#([^"]*))?""##).unwrap();
    let pages = scratch.tree("_site/api");
    for (name, page) in pages.iter().filter(|(name, _)| name.ends_with(".html")) {
        for found in link.captures_iter(str::from_utf8(page).unwrap()) {
            let target = pages.get(if found[1].is_empty() { name.as_str() } else { &found[1] });
            let target = str::from_utf8(target.unwrap_or_else(|| panic!("{name}: {}", &found[0]))).unwrap();
            let has_anchor = found.get(2).is_none_or(|id| target.contains(&format!("id=\"{}\"", id.as_str())));
            assert!(has_anchor, "{name}: {}", &found[0]);
        }
    }
}
