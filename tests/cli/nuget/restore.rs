//! The versions of dependencies, which are those of a restore.

use std::collections::BTreeMap;

use super::{Machine, Package, assembly};

/// Packages as `ID VERSION` and then `DEPENDENCY:RANGE` for each that it asks for. Those called `App…` are the inputs.
struct Graph {
    machine: Machine,
    inputs: Vec<String>,
    others: Vec<String>,
}

impl Graph {
    /// A range that ends in `!` excludes the assets for the compiler. `ID@FRAMEWORK` has its dependencies for that one.
    fn publish<'a>(packages: impl IntoIterator<Item = &'a str>) -> Self {
        let (machine, mut ids) = (Machine::new(), Vec::new());
        machine.configure(r#"<add key="feed" value="feed"/>"#, "");
        for line in packages {
            let words: Vec<_> = line.split_whitespace().collect();
            let (id, framework) = words[0].split_once('@').unwrap_or((words[0], "netstandard2.0"));
            let needs = words[2..].iter().map(|word| word.split_once(':').unwrap()).map(|(id, range)| {
                let exclude = if range.ends_with('!') { "Compile" } else { "Build" };
                format!(r#"<dependency id="{id}" version="{}" exclude="{exclude}"/>"#, range.trim_end_matches('!'))
            });
            let dll = assembly(id, 1, &format!("In{}", words[1].replace('.', "_")), None).build();
            machine.publish(&Package::holding(id, words[1], framework, &String::from_iter(needs), dll), "feed");
            ids.push(id.to_owned());
        }
        ids.sort();
        ids.dedup();
        let (inputs, others) = ids.into_iter().partition(|id| id.starts_with("App"));
        Self { machine, inputs, others }
    }

    /// A class that extends that of each package shows which version was taken.
    fn ours(&self) -> BTreeMap<String, String> {
        let mut probe = assembly("Probe", 1, "Own", None);
        for id in &self.others {
            let scope = probe.assembly_ref(id);
            let base = probe.type_ref(scope, &format!("N.{id}"));
            probe.class(&format!("N.Of{id}"), base);
        }
        self.machine.write("bin/Probe.dll", probe.build());
        let inputs = String::from_iter(self.inputs.iter().map(|id| format!(" nuget:{id}")));
        self.machine.ends(0, &format!("docfx bin{inputs}"));
        let version = |id: &String| {
            let page = self.machine.yaml(&format!("api/N.Of{id}.yml"));
            Some((id.clone(), page["items"][0]["inheritedMembers"][0].as_str()?.split_once(".In")?.1.replace('_', ".")))
        };
        self.others.iter().filter_map(version).collect()
    }

    fn theirs(&self) -> BTreeMap<String, String> {
        let libraries = self.machine.dotnet_restore(&self.inputs);
        let pairs = libraries.iter().map(|library| library.split_once('/').unwrap());
        pairs.filter(|(id, _)| !id.starts_with("App")).map(|(id, own)| (id.to_owned(), own.to_owned())).collect()
    }
}

/// Each graph, and the major versions that a restore takes of it.
const GRAPHS: [(&str, &str); 9] = [
    // A cousin wins from any depth.
    ("App 1.0.0 L:1 R:1; L 1.0.0 X:1; R 1.0.0 D:1; D 1.0.0 X:2; X 1.0.0; X 2.0.0; X 3.0.0", "D1 L1 R1 X2"),
    // What a package asks for itself overrides those below it, but not its cousins.
    ("App 1.0.0 L:1; L 1.0.0 X:1 D:1; D 1.0.0 X:2; X 1.0.0; X 2.0.0", "D1 L1 X1"),
    ("App 1.0.0 L:1 R:1; L 1.0.0 X:1 D:1; R 1.0.0 D:1; D 1.0.0 X:2; X 1.0.0; X 2.0.0", "D1 L1 R1 X2"),
    // What a loser asks for is void.
    (
        "App 1.0.0 L:1 R:1; L 1.0.0 X:1; R 1.0.0 D:1; D 1.0.0 X:2 Y:1; X 1.0.0 Y:2 Z:1; X 2.0.0; Y 1.0.0; Y 2.0.0; Z 1.0.0",
        "D1 L1 R1 X2 Y1",
    ),
    ("App 1.0.0 X:(1,) Y:1.5 Z:(,2]; X 1.0.0; X 2.0.0; X 3.0.0; Y 1.0.0; Y 2.0.0; Z 1.0.0; Z 2.0.0", "X2 Y2 Z1"),
    ("App 1.0.0 X:* Y:1.*; X 1.0.0; X 2.0.0; Y 2.0.0; Y 3.0.0", "X2 Y2"),
    ("App 1.0.0 L:1! R:1; L 1.0.0 X:2; R 1.0.0 X:1; X 1.0.0; X 2.0.0", "L1 R1 X2"),
    ("App 1.0.0 Old:1; Old@net472 1.0.0 X:1; X 1.0.0", "Old1 X1"),
    ("App1 1.0.0 X:1; App2 1.0.0 D:1; D 1.0.0 X:2; X 1.0.0; X 2.0.0", "D1 X2"),
];

fn majors(versions: BTreeMap<String, String>) -> String {
    Vec::from_iter(versions.iter().map(|(id, version)| format!("{id}{}", &version[..1]))).join(" ")
}

#[test]
fn each_rule_of_a_restore_holds() {
    for (graph, expected) in GRAPHS {
        assert_eq!(majors(Graph::publish(graph.split(';')).ours()), expected, "{graph}");
    }
}

#[test]
fn a_graph_that_no_restore_settles_still_ends() {
    let circle = "App 1.0.0 X:1; X 1.0.0 Y:1; Y 1.0.0 X:2 App:2; X 2.0.0";
    assert_eq!(majors(Graph::publish(circle.split(';')).ours()), "X1 Y1");
    let seesaw = "App 1.0.0 L:1 R:1; L 1.0.0 X:1; R 1.0.0 Y:1; X 1.0.0 Y:2; Y 1.0.0 X:2; X 2.0.0; Y 2.0.0";
    assert!(majors(Graph::publish(seesaw.split(';')).ours()).starts_with("L1 R1"));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn dotnet_restore_has_the_same_rules() {
    for (graph, expected) in GRAPHS {
        assert_eq!(majors(Graph::publish(graph.split(';')).theirs()), expected, "{graph}");
    }
}

/// Sixty graphs of eight packages in four versions, none with a circle.
fn random_graphs(ranges: &[&str]) -> Graph {
    let mut state: u64 = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    let mut lines = Vec::new();
    for graph in 0..60 {
        let versions =
            (1..=8).flat_map(|id| ["1.0.0", "1.5.0", "2.0.0", "3.0.0"].map(|own| (id, format!("G{graph}P{id} {own}"))));
        for (id, mut line) in versions.chain([(0, format!("App{graph} 1.0.0"))]) {
            for later in id + 1..=8 {
                if below(100) < if later - id < 4 { 50 } else { 15 } {
                    line += &format!(" G{graph}P{later}:{}", ranges[below(ranges.len())]);
                }
            }
            lines.push(line);
        }
    }
    Graph::publish(lines.iter().map(String::as_str))
}

/// The default resolver departs from NuGet's documented rules in a few graphs, by the order in which it meets requests.
#[test]
#[ignore = "needs the .NET SDK"]
fn dotnet_restore_takes_the_same_versions_of_random_graphs() {
    let graph = random_graphs(&["1.0", "1.0", "1.2", "1.*", "2.0", "(1.5,)", "2.0!", "[3.0,4.0)"]);
    let property = "<RestoreUseLegacyDependencyResolver>true</RestoreUseLegacyDependencyResolver>";
    graph
        .machine
        .write("Directory.Build.props", format!("<Project><PropertyGroup>{property}</PropertyGroup></Project>"));
    let (ours, theirs) = (graph.ours(), graph.theirs());
    let differing: Vec<_> = graph.others.iter().filter(|id| ours.get(*id) != theirs.get(*id)).collect();
    assert!(differing.is_empty() && theirs.len() > 200, "{differing:?}");
}
