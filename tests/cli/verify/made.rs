//! Small applications, and a .NET for them to run on that no machine has.

use serde_json::{Value, json};

use crate::builder::Cell::U16;
use crate::builder::{Builder, NONE, PLAIN, Table, Token, sig};
use crate::support::{Run, Scratch};

/// An assembly of classes without a base, which needs no core library.
pub struct Made(pub Builder);

impl Made {
    pub fn new(name: &str, major: u16) -> Self {
        let mut builder = Builder::assembly(name);
        builder.cells(Token(Table::Assembly, 1))[1] = U16(major);
        // The reference to `System.Object` leads to the assembly itself.
        builder.cells(Token(Table::AssemblyRef, 1))[6] = builder.string(name);
        builder.cells(Token(Table::AssemblyRef, 1))[0] = U16(major);
        builder.class("System.Object", NONE);
        Self(builder)
    }

    pub fn signed(mut self, key: &[u8]) -> Self {
        self.0.cells(Token(Table::Assembly, 1))[6] = self.0.blob(key);
        self
    }

    /// Adds the class `N.C` with these methods.
    pub fn has(mut self, methods: &[&str]) -> Self {
        self.0.class("N.C", NONE);
        for name in methods {
            self.0.method(PLAIN, name, &sig::method(sig::VOID, &[]));
        }
        self
    }

    /// Refers to these methods of `N.C` in another assembly, with that one's token if it has a strong name.
    pub fn calls(mut self, (name, major, token): (&str, u16, &[u8]), methods: &[&str]) -> Self {
        let assembly = self.0.assembly_ref(name);
        self.0.cells(assembly)[0] = U16(major);
        self.0.cells(assembly)[5] = self.0.blob(token);
        let class = self.0.type_ref(assembly, "N.C");
        for name in methods {
            self.0.member_ref(class, name, &sig::method(sig::VOID, &[]));
        }
        self
    }
}

pub struct Machine(pub Scratch);

impl Machine {
    pub fn new() -> Self {
        Self(Scratch::new())
    }

    pub fn put(&self, path: &str, assembly: Made) -> &Self {
        self.0.write(path, assembly.0.build());
        self
    }

    pub fn write(&self, path: &str, content: impl ToString) -> &Self {
        self.0.write(path, content.to_string());
        self
    }

    /// `app/App.dll`, which runs on these frameworks, each with the version 97.0.0.
    pub fn program(&self, assembly: Made, frameworks: &[&str]) -> &Self {
        let frameworks = Vec::from_iter(frameworks.iter().map(|name| json!({ "name": name, "version": "97.0.0" })));
        self.put("app/App.dll", assembly)
            .write("app/App.runtimeconfig.json", json!({ "runtimeOptions": { "frameworks": frameworks } }))
    }

    /// `app/App.deps.json`, with the program and these packages.
    pub fn deps(&self, mut packages: Value) -> &Self {
        let about = |name: &String| (name.clone(), json!({ "type": "package", "path": name.to_lowercase() }));
        let libraries: serde_json::Map<_, _> = packages.as_object().unwrap().keys().map(about).collect();
        packages["App/1.0.0"] = json!({ "runtime": { "App.dll": {} } });
        let target = ".NETCoreApp,Version=v97.0";
        let deps =
            json!({ "runtimeTarget": { "name": target }, "targets": { target: packages }, "libraries": libraries });
        self.write("app/App.deps.json", deps)
    }

    #[track_caller]
    pub fn run(&self, code: i32, arguments: &[&str]) -> Run {
        let mut command = self.0.command();
        command.arg("verify").args(arguments).env("DOTNET_ROOT", self.0.path("dotnet")).env("PATH", "");
        let output = command.env("NUGET_PACKAGES", self.0.path("cache")).assert().code(code).get_output().clone();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { stdout, stderr }
    }

    /// Each finding must be one of `expected`, as `KIND ASSEMBLY UID`. Returns the findings.
    #[track_caller]
    pub fn finds(&self, arguments: &[&str], expected: &[&str]) -> Value {
        let run = self.run(i32::from(!expected.is_empty()), &[arguments, &["--json"]].concat());
        let findings: Value = serde_json::from_str(&run.stdout).unwrap();
        let line = |own: &Value| ["kind", "assembly", "uid"].map(|key| own[key].as_str().unwrap()).join(" ");
        assert_eq!(Vec::from_iter(findings.as_array().unwrap().iter().map(line)), expected, "{}", run.stderr);
        findings
    }
}

/// An application that calls `Lib` 2, and needs no framework.
pub fn calling(methods: &[&str]) -> Machine {
    let machine = Machine::new();
    machine.program(Made::new("App", 1).calls(("Lib", 2, &[]), methods), &[]);
    machine
}
