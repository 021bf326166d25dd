//! Measures how time and memory grow with the input. docs/performance.md has the figures and the command.

use std::path::Path;
use std::process::Command;

use crate::builder::{Builder, CONSTANT, CORE_LIBRARY, Cell, OBJECT, OVERRIDE, PLAIN, VIRTUAL, sig};
use crate::support::Scratch;

/// Writes an input of some size.
type Shape = fn(&Scratch, usize);

/// Classes of ten members in one namespace, each with a comment that links to the next.
fn types(scratch: &Scratch, count: usize) {
    let (mut assembly, mut comments) = (Builder::assembly("A"), String::new());
    let base = assembly.class("N.Base", OBJECT);
    for number in 0..count {
        let class = assembly.class(&format!("N.C{number}"), base);
        for method in 0..10 {
            assembly.method(PLAIN, &format!("M{method}"), &sig::method(sig::INT, &[&sig::class(class)]));
            assembly.param(1, "other");
        }
        let next = (number + 1) % count;
        comments += &comment(&format!("T:N.C{number}"), &format!("<summary><see cref='T:N.C{next}'/></summary>"));
    }
    write(scratch, &assembly, &comments);
}

/// Overloads of a method and of a constructor, which a second class overrides and inherits the comments of.
fn overloads(scratch: &Scratch, count: usize) {
    let (mut assembly, mut comments) = (Builder::assembly("A"), String::new());
    let parameters: Vec<_> =
        (0..count).map(|number| assembly.type_ref(CORE_LIBRARY, &format!("P.P{number}"))).collect();
    let mut base = OBJECT;
    for (class, flags, text) in
        [("N.Base", VIRTUAL, "<summary>Runs.</summary>"), ("N.Derived", OVERRIDE, "<inheritdoc/>")]
    {
        base = assembly.class(class, base);
        for (number, &parameter) in parameters.iter().enumerate() {
            for (flags, name, id) in [(flags, "Run", "Run"), (PLAIN, ".ctor", "#ctor")] {
                assembly.method(flags, name, &sig::method(sig::VOID, &[&sig::class(parameter)]));
                comments += &comment(&format!("M:{class}.{id}(P.P{number})"), text);
            }
        }
    }
    write(scratch, &assembly, &comments);
}

/// Two versions of overloads, which gain a required parameter, gain an optional one, and lose `params`.
fn changed_overloads(scratch: &Scratch, count: usize) {
    const OPTIONAL: u16 = 0x10;
    for (version, is_new) in [("A.dll", false), ("B.dll", true)] {
        let mut assembly = Builder::assembly("A");
        let params = assembly.constructor("System.ParamArrayAttribute", &[]);
        let types = Vec::from_iter((0..count).map(|number| assembly.type_ref(CORE_LIBRARY, &format!("P.P{number}"))));
        assembly.class("N.C", OBJECT);
        for ty in types.into_iter().map(sig::class) {
            let parameters = &[&ty, sig::INT][..1 + usize::from(is_new)];
            assembly.method(PLAIN, "Required", &sig::method(sig::VOID, parameters));
            assembly.method(PLAIN, "Optional", &sig::method(sig::VOID, parameters));
            if is_new {
                let added = assembly.param(2, "added");
                assembly.cells(added)[0] = Cell::U16(OPTIONAL);
            }
            assembly.method(PLAIN, "Spread", &sig::method(sig::VOID, &[&sig::vector(&ty)]));
            let items = assembly.param(1, "items");
            if !is_new {
                assembly.attribute(items, params, &[]);
            }
        }
        scratch.write(version, assembly.build());
    }
}

/// Two versions of one method, all of whose parameters are renamed.
fn renamed_parameters(scratch: &Scratch, count: usize) {
    for stem in ["A", "B"] {
        let mut assembly = Builder::assembly("A");
        assembly.class("N.C", OBJECT);
        assembly.method(PLAIN, "M", &sig::method(sig::VOID, &vec![sig::INT; count]));
        (1..=count as u16).for_each(|number| _ = assembly.param(number, &format!("{stem}{number}")));
        scratch.write(&format!("{stem}.dll"), assembly.build());
    }
}

/// A chain of classes, each of which adds one method and overrides another.
fn depth(scratch: &Scratch, count: usize) {
    let mut assembly = Builder::assembly("A");
    (0..count).fold(OBJECT, |base, level| {
        let class = assembly.class(&format!("N.C{level}"), base);
        assembly.method(if level == 0 { VIRTUAL } else { OVERRIDE }, "Run", &sig::method(sig::VOID, &[]));
        assembly.method(PLAIN, &format!("M{level}"), &sig::method(sig::VOID, &[]));
        class
    });
    write(scratch, &assembly, &comment("M:N.C0.Run", "<summary>Runs.</summary>"));
}

/// The members of one enum, and a constant of each.
fn enum_members(scratch: &Scratch, count: usize) {
    let mut assembly = Builder::assembly("A");
    let base = assembly.type_ref(CORE_LIBRARY, "System.Enum");
    let ty = sig::value_type(assembly.class("N.E", base));
    let add_constants = |assembly: &mut Builder| {
        for value in 0..count as u32 {
            let field = assembly.field(CONSTANT, &format!("V{value}"), &ty);
            assembly.constant(field, sig::INT, &value.to_le_bytes());
        }
    };
    add_constants(&mut assembly);
    assembly.field(PLAIN, "value__", sig::INT);
    assembly.class("N.Constants", OBJECT);
    add_constants(&mut assembly);
    write(scratch, &assembly, "");
}

/// A package with 500 types for each framework, in which each type has a method of its own.
fn frameworks(scratch: &Scratch, count: usize) {
    for framework in 0..count {
        let methods = String::from_iter((0..10).chain([10 + framework]).map(|number| format!(" M{number}(int)")));
        let types = String::from_iter((0..500).map(|number| format!("N.C{number}{methods}\n")));
        scratch.write(&format!("A.1/lib/net{}.0/A.dll", 5 + framework), crate::frameworks::assembly("A", &types));
    }
}

/// Versions of 500 types, each of which gives one type a new method. `history.rsp` names them.
fn versions(scratch: &Scratch, count: usize) {
    for version in 0..=count {
        let methods =
            |number| String::from_iter((0..10 + usize::from(number < version)).map(|at| format!(" M{at}(int)")));
        let types = String::from_iter((0..500).map(|number| format!("N.C{number}{}\n", methods(number))));
        scratch.write(&format!("{version}/A.dll"), crate::frameworks::assembly("A", &types));
    }
    let earlier = String::from_iter((0..count).map(|version| format!("--history\n{version}\n")));
    scratch.write("history.rsp", format!("{count}\n{earlier}"));
}

/// Pages that each define a UID, and refer to ten others by UID or by its end.
fn pages(scratch: &Scratch, count: usize) {
    for page in 0..count {
        let targets = (1..=5).map(|step| (page + step * 37) % count);
        let links: String = targets.map(|to| format!("See <xref:guide.p{to}> and @p{to} too.\n\n")).collect();
        let header = format!("---\nuid: guide.p{page}\ntitle: Page {page}\n---\n");
        scratch.write(&format!("docs/{}/p{page}.md", page / 100), header + &links);
    }
}

fn comment(id: &str, text: &str) -> String {
    format!("<member name=\"{id}\">{text}</member>\n")
}

fn write(scratch: &Scratch, assembly: &Builder, comments: &str) {
    scratch.write("A.dll", assembly.build());
    scratch.write("A.xml", format!("<doc><members>\n{comments}</members></doc>"));
}

/// Seconds of processor time and megabytes of memory, for the quicker of two runs, and then the megabytes written.
fn measure(scratch: &Scratch, command: &str) -> [f64; 3] {
    let release = Path::new(env!("CARGO_BIN_EXE_dllmeta")).with_file_name("../release/dllmeta");
    let run = |_| {
        let _ = std::fs::remove_dir_all(scratch.path("out"));
        let mut timed = Command::new("time");
        timed.args(["-f", "%U %S %M"]).arg(&release).args(command.split(' ')).args(["-q", "-j", "1"]);
        // `diff` prints its result, and in this format a break is no failure.
        timed.args(match command.split(' ').next() {
            Some("diff") => ["--format", "suppressions"],
            Some("api") => ["-o", "-"],
            _ => ["-o", "out"],
        });
        let output = timed.current_dir(scratch.path("")).output().expect("GNU time is not installed");
        let messages = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{messages}");
        let figures: Vec<f64> = messages.split_whitespace().map(|figure| figure.parse().unwrap()).collect();
        scratch.write("out/printed", output.stdout);
        (figures[0] + figures[1], figures[2] * 1024.0)
    };
    let (seconds, memory) = (0..2).map(run).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    [seconds, memory / 1e6, scratch.tree("out").values().map(Vec::len).sum::<usize>() as f64 / 1e6]
}

#[test]
#[ignore = "a measurement of the release build"]
fn ten_times_the_input() {
    let both = &["generate A.dll", "docfx A.dll"][..];
    let shapes: [(&str, Shape, usize, _); 9] = [
        ("Types", types, 2000, both),
        ("Overloads of one name", overloads, 2000, both),
        ("Depth of inheritance", depth, 100, both),
        ("Members of an enum", enum_members, 4000, both),
        ("Overloads that change", changed_overloads, 2000, &["diff A.dll B.dll"]),
        ("Parameters that are renamed", renamed_parameters, 400, &["diff A.dll B.dll"]),
        ("Frameworks of a package", frameworks, 3, &["site A.1", "api A.1"]),
        ("Versions in the history", versions, 3, &["site @history.rsp"]),
        ("Pages of a docset", pages, 2000, &["xref resolve docs"]),
    ];
    println!("| Input | Command | Seconds | Memory, MB | Written, MB |\n|---|---|---|---|---|");
    for (what, shape, usual, commands) in shapes {
        let inputs = [usual, usual * 10].map(|size| (Scratch::new(), size));
        inputs.iter().for_each(|(scratch, size)| shape(scratch, *size));
        for command in commands {
            let [small, large] = inputs.each_ref().map(|(scratch, _)| measure(scratch, command));
            let cells =
                [(0, 2), (1, 0), (2, 2)].map(|(at, digits)| format!("{:.digits$} → {:.digits$}", small[at], large[at]));
            let name =
                Vec::from_iter(command.split(' ').filter(|word| !word.contains('.') && *word != "docs")).join(" ");
            println!("| {what}, {usual} → {} | `{name}` | {} |", usual * 10, cells.join(" | "));
        }
    }
}
