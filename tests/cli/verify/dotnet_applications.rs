//! Projects and their builds, with the real SDK and runtime.

use std::process::Command;

use serde_json::Value;

use crate::support::Scratch;

fn project(properties: &str, items: &str) -> String {
    let properties = format!("<PropertyGroup><TargetFramework>net10.0</TargetFramework>{properties}</PropertyGroup>");
    format!("<Project Sdk=\"Microsoft.NET.Sdk\">{properties}<ItemGroup>{items}</ItemGroup></Project>")
}

#[test]
#[ignore = "needs the .NET SDK"]
fn dotnet_throws_what_a_project_and_its_build_are_told_to() {
    let scratch = Scratch::new();
    let dotnet = |arguments: &[&str]| {
        let mut command = Command::new("dotnet");
        let output = command
            .args(arguments)
            .current_dir(scratch.path(""))
            .env("NUGET_PACKAGES", scratch.path("cache"))
            .output()
            .unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let sources = "<packageSources><clear /><add key=\"feed\" value=\"feed\" /></packageSources>";
    scratch.write("NuGet.Config", format!("<configuration>{sources}</configuration>"));
    scratch.write("feed/.keep", "");
    scratch.write("Lib/Lib.csproj", project("", ""));
    for (version, parameters) in [("1.0.0", ""), ("2.0.0", "int times = 1")] {
        scratch.write("Lib/Bell.cs", format!("public class Bell {{ public static void Ring({parameters}) {{}} }}"));
        dotnet(&["pack", "Lib", "-o", "feed", "--disable-build-servers", &format!("-p:Version={version}")]);
    }
    scratch.write("Old/Old.csproj", project("", r#"<PackageReference Include="Lib" Version="1.0.0" />"#));
    scratch.write("Old/Door.cs", "public class Door {\n public static void Open() =>\n  Bell.Ring(); }");
    // The compiler is not given the package that runs.
    let items = r#"<PackageReference Include="Lib" Version="2.0.0" ExcludeAssets="compile" /><ProjectReference Include="../Old/Old.csproj" />"#;
    scratch.write("Shop/Shop.csproj", project("<OutputType>Exe</OutputType>", items));
    scratch.write("Shop/Main.cs", "Door.Open();");
    dotnet(&["build", "Shop", "-o", "out", "--disable-build-servers"]);
    let said = dotnet(&["out/Shop.dll"]);
    assert!(said.contains("MissingMethodException"), "{said}");

    let verify = |input: &str, code| {
        let mut command = scratch.command();
        let run =
            command.args(["verify", input, "--json"]).env("NUGET_PACKAGES", scratch.path("cache")).assert().code(code);
        serde_json::from_slice::<Vec<Value>>(&run.get_output().stdout).unwrap()
    };
    for input in ["Shop/Shop.csproj", "out"] {
        let [finding] = &verify(input, 1)[..] else { panic!("{input} has not one finding") };
        assert_eq!((&finding["uid"], &finding["target"]["packageVersion"]), (&"Bell.Ring".into(), &"2.0.0".into()));
        assert_eq!((&finding["usedBy"][0]["uid"], &finding["usedBy"][0]["line"]), (&"Door.Open".into(), &3.into()));
    }
    assert!(verify("Old/Old.csproj", 0).is_empty());
}
