//! Source whose references are missing. The right values for pages are those of `docfx metadata` 2.81.

use serde_json::{Value, json};

use crate::support::{Scratch, with_uid};

const ALLOW: &str = "--allow-compilation-errors";

/// The items of all pages of a file, and the warnings.
fn documented(source: &str, flags: &[&str]) -> (Value, String) {
    let scratch = Scratch::new();
    scratch.write("A.cs", source);
    let run = scratch.run(&[&["docfx", "A.cs", "-o", "api", ALLOW], flags].concat());
    assert_eq!(scratch.read("A.cs"), source);
    let mut items = Vec::new();
    for name in scratch.tree("api").keys().filter(|name| name.starts_with("Game.")) {
        let name = format!("api/{name}");
        assert!(!scratch.read(&name).to_lowercase().contains("stubs"), "{name}");
        items.extend(scratch.yaml(&name)["items"].as_array().unwrap().clone());
    }
    (items.into(), run.stderr)
}

#[track_caller]
fn assert_declared(items: &Value, expected: &[(&str, &str)]) {
    for &(uid, declaration) in expected {
        assert_eq!(with_uid(items, &format!("Game.{uid}"))["syntax"]["content"], declaration);
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn unknown_types_stand_as_written() {
    let source = r#"using System; using Engine; using static Engine.Maths; using Obj = Engine.Object;
        namespace Game;
        public interface INamed { string name { get; } }
        /// <summary>See <see cref="Open(Point3)"/>, not <see cref="Point3"/>.</summary>
        [Menu("a", Order = 2), Serializable]
        public class Door : Behaviour, IClick, INamed {
            public event Handler<int> Opened;
            public const float Turn = Maths.PI * 2;
            public void Open(Point3 p) { Log.Write(p); }
            public void Move(Point3? to, Obj by, Key key = Key.Space, float speed = Maths.PI) { }
            public override void Start() { }
            public sealed override string Name => "";
            void IClick.Click(Data data) { }
            public async Job<int> Run() { }
        }
        public class Gate : Door { public override void Start() { } }
        public class One<T> : Behaviour where T : Component { public WeakReference<T> Weak; }
        public class Boss : One<Boss> { }
        public enum Side { Left = Key.A, Right, Up = 5 }
        public static class Moves { public static void Hit(this Behaviour it) { }
            public static void Tie<T>(this Gate it, T to) where T : Component { }
            public static void All(this IOut<object> it) { } }
        public interface IOut<out T> { } public class Feed : IOut<Data> { }"#;
    let (items, said) = documented(source, &[]);
    assert_declared(
        &items,
        &[
            ("Door", "[Serializable]\npublic class Door : Behaviour, IClick, INamed"),
            ("Door.Opened", "public event Handler<int> Opened"),
            ("Door.Turn", "public const float Turn"),
            (
                "Door.Move(System.Nullable{Point3},Engine.Object,Key,System.Single)",
                "public void Move(Point3? to, Engine.Object by, Key key = null, float speed = default)",
            ),
            ("Door.Start", "public override void Start()"),
            ("Door.Name", "public override sealed string Name { get; }"),
            ("Door.Run", "public Job<int> Run()"),
            ("One`1", "public class One<T> : Behaviour where T : Component"),
            ("One`1.Weak", "public WeakReference<T> Weak"),
            ("Boss", "public class Boss : One<Boss>"),
            ("Side.Right", "Right"),
            ("Side.Up", "Up = 5"),
        ],
    );
    let door = with_uid(&items, "Game.Door");
    assert_eq!(door["inheritance"], json!(["System.Object"]));
    assert_eq!(door["implements"], json!(["IClick", "Game.INamed"]));
    assert!(door["inheritedMembers"].is_null() && door["extensionMethods"].is_null());
    let link = r#"<xref href="Game.Door.Open(Point3)" data-throw-if-not-resolved="false"></xref>"#;
    assert_eq!(door["summary"], format!("See {link}, not Point3."));
    assert_eq!(with_uid(&items, "Game.Door.Open(Point3)")["source"]["startLine"], 8);
    assert_eq!(with_uid(&items, "Game.Gate")["extensionMethods"], json!(["Game.Gate.Game.Moves.Tie``1({T})"]));
    assert!(with_uid(&items, "Game.Feed")["extensionMethods"].is_null());
    assert_eq!(with_uid(&items, "Game.Gate.Start")["overridden"], "Game.Door.Start");
    assert!(said.contains("names that were not found: Behaviour, Component, Data, Engine,"), "{said}");
    assert!(!said.contains("left out") && !said.contains("referenced assembl"), "{said}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn private_members_are_kept() {
    let source = "namespace Game; public class Hero : Behaviour { [Shown] Point3 speed = Point3.One;
        public int Health { get; private set; } = Maths.Ten; Hero(int x) : base(x) { Log.Write(x); } }";
    let (items, said) = documented(source, &["--private"]);
    assert_declared(
        &items,
        &[
            ("Hero.speed", "private Point3 speed"),
            ("Hero.Health", "public int Health { get; private set; }"),
            ("Hero.#ctor(System.Int32)", "private Hero(int x)"),
        ],
    );
    assert!(!said.contains("members are missing"), "{said}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn an_error_that_no_stub_mends_costs_only_its_declaration() {
    let source = "namespace Game;
        public class Twice { public int A; public void M() { int x = ; } }
        public class Twice { public int B
            /// <summary>Lost.</summary>
            public int A;
            public int C; public partial int Made(); }
        public abstract class Plan { public abstract void Do(); } public sealed class Half : Plan { }
        public partial class Part : IDrag { } public partial class Part : Behaviour { }";
    let (items, said) = documented(source, &[]);
    let members = ["A", "B", "C", "M", "Made"].map(|name| format!("Game.Twice.{name}"));
    assert_eq!(with_uid(&items, "Game.Twice")["children"], json!(members));
    assert!(with_uid(&items, "Game.Twice.C")["summary"].is_null());
    assert_declared(
        &items,
        &[("Part", "public class Part : Behaviour, IDrag"), ("Half", "public sealed class Half : Plan")],
    );
    assert!(said.contains("A.cs:5: A is left out: CS0102"), "{said}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_build_with_stubs_serves_only_runs_that_allow_errors() {
    let scratch = Scratch::new();
    scratch.write("A.cs", "namespace Game; public class Door : Behaviour { }");
    // Each run has a folder of its own, so that it is the build that is found up to date.
    let docfx = |out: &'static str| ["docfx", "A.cs", "-o", out, ALLOW];
    for [first, second] in [["a", "b"], ["c", "d"]] {
        for out in [first, second] {
            let said = scratch.run(&docfx(out)).stderr;
            assert!(said.contains("A.cs has 1 name that was not found: Behaviour"), "{said}");
            assert!(scratch.read(&format!("{out}/Game.Door.yml")).contains("class Door : Behaviour"));
        }
        let said = scratch.run_expecting(1, &docfx(first)[..4]).stderr;
        assert!(said.contains("CS0246") && said.contains(ALLOW), "{said}");
    }
    scratch.write("A.cs", "namespace Game; public class Door { }");
    assert!(!scratch.run(&docfx("a")).stderr.contains("warning"));
}
