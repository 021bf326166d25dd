"""Installs the packages from a folder with the real .NET SDK, and runs the examples of docs/build-steps.md."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BINARY = os.environ["DLLMETA"]
MANUAL = (ROOT / "docs/build-steps.md").read_text(encoding="utf-8")
PACKAGE_EXAMPLE, EXEC_EXAMPLE = re.findall(r"```xml\n(.*?)```", MANUAL, re.DOTALL)
BUILD = ("dotnet", "build", "--disable-build-servers", "--tl:off")


def project(frameworks, rest=""):
    name = "TargetFrameworks" if ";" in frameworks else "TargetFramework"
    properties = f"<{name}>{frameworks}</{name}><GenerateDocumentationFile>true</GenerateDocumentationFile>"
    return f'<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{properties}</PropertyGroup>{rest}</Project>'


class Packages(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="dllmeta é ")))
        # With caches of its own, the SDK cannot take an earlier package of the same version.
        homes = {"NUGET_PACKAGES": str(self.root / "cache"), "DOTNET_CLI_HOME": str(self.root / "home")}
        self.environment = os.environ | homes | {"DOTNET_ADD_GLOBAL_TOOLS_TO_PATH": "false"}
        sources = '<packageSources><clear /><add key="packed" value="packed" /></packageSources>'
        self.write({"NuGet.Config": f"<configuration>{sources}</configuration>"})
        self.start(ROOT / "scripts/pack-nuget", "packed")

    def write(self, files):
        for name, text in files.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def start(self, *command, status=0):
        run = subprocess.run(
            command, cwd=self.root, env=self.environment, capture_output=True, encoding="utf-8", check=False
        )
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return run.stdout + run.stderr

    def pack_stand_ins(self, *runtimes):
        self.write({runtime: f'#!/bin/sh\necho This is {runtime}\nprintf "[%s]" "$@"\n' for runtime in runtimes})
        self.start(ROOT / "scripts/pack-nuget", "packed", *(f"{runtime}={runtime}" for runtime in runtimes))

    def test_the_tool_is_the_native_binary(self):
        shutil.copytree(ROOT / "test-assemblies/zoo", self.root / "lib")
        self.start("dotnet", "tool", "install", "--global", "dllmeta", "--add-source", "packed")
        installed = self.root / "home/.dotnet/tools/dllmeta"
        self.assertEqual(installed.read_bytes(), Path(BINARY).read_bytes())
        self.assertIn("Zoo.Animals.Cat\n", self.start(installed, "uids", "lib"))

    def test_dnx_runs_it_and_passes_its_exit_code_on(self):
        dnx = ("dnx", "dllmeta", "--yes", "--source", "packed", "--")
        self.assertIn("absent.dll does not exist", self.start(*dnx, "generate", "absent.dll", status=3))

    def test_each_runtime_of_a_release_gets_its_own_binary(self):
        workflow = (ROOT / ".github/workflows/release.yml").read_text(encoding="utf-8")
        self.pack_stand_ins(*set(re.findall(r"runtime: ([\w-]+)", workflow)))
        for runtime in ("linux-x64", "linux-musl-x64", "linux-musl-arm64", "osx-arm64", "win-x64", "win-arm64"):
            with self.subTest(runtime):
                self.environment["DOTNET_RUNTIME_ID"] = runtime
                said = self.start("dnx", "dllmeta", "--yes", "--", "find", "List<T>", "")
                self.assertIn(f"This is {runtime}\n[find][List<T>][]", said)

    def test_the_package_runs_after_a_build_with_the_references_of_the_compiler(self):
        # The base class is not copied beside the assembly, so only the references can lead to it.
        reference = '<ItemGroup><ProjectReference Include="../Base/Base.csproj" Private="false" /></ItemGroup>'
        self.write(
            {
                "Base/Base.csproj": project("net10.0"),
                "Base/Tree.cs": "namespace Base;\n/// <summary>Has leaves.</summary>\npublic class Tree {}",
                "Park/Park.csproj": project("net10.0;net10.0-windows", reference + PACKAGE_EXAMPLE),
                "Park/Oak.cs": "namespace Park;\n/// <inheritdoc/>\npublic class Oak : Base.Tree {}",
            }
        )
        said = self.start(*BUILD, "Park", "-warnaserror")
        self.assertEqual(said.count("Wrote "), 1, said)
        self.assertIn("summary: Has leaves.", self.read("Park/api/Park.Oak.yml"))

        commands = "docfx -o api%3B generate -n Park%2CNowhere -o 'o*t'"
        said = self.start(*BUILD, "Park", "--no-restore", f"-p:DllmetaCommand={commands}")
        self.assertIn("Up to date", said)
        self.assertIn("Park.Oak", self.read("Park/o*t/Park/metadata.json"))
        self.assertRegex(said, r"dllmeta : warning DLLMETA002: .*Nowhere(?s:.*) 1 Warning\(s\)")

        self.write({"Park/bad.json": "{\n1"})
        said = self.start(*BUILD, "Park", "--no-restore", "-p:DllmetaCommand=docfx --mappings bad.json", status=1)
        self.assertIn(f"{self.root / 'Park/bad.json'}(2,1): error DLLMETA001: ", said)

    def test_verify_fails_a_build_at_the_line_that_will_throw(self):
        (example,) = re.findall(r"```xml\n(.*?)```", (ROOT / "docs/verify.md").read_text(encoding="utf-8"), re.DOTALL)
        reference = '<ItemGroup><ProjectReference Include="../Base/Base.csproj" Private="$(Copies)" /></ItemGroup>'
        program = "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"
        self.write(
            {
                "Base/Base.csproj": project("net10.0"),
                "Base/Tree.cs": "namespace Base;\npublic class Tree {}",
                "Park/Park.csproj": project("net10.0", program + reference + example),
                "Park/Main.cs": "System.Console.WriteLine();\nnew Base.Tree();",
            }
        )
        self.assertIn("No finding in 2 assemblies", self.start(*BUILD, "Park", "-p:Copies=true"))

        # The compiler has the library, and the program does not.
        said = self.start(*BUILD, "Park", "--no-restore", "--no-incremental", "-p:Copies=false", status=1)
        self.assertIn("dllmeta : error DLLMETA001: Park 1.0.0 needs Base, which is missing", said)
        self.assertIn(f"{self.root / 'Park/Main.cs'}(2): error DLLMETA001: Base is not there", said)

    def test_the_package_runs_from_folders_whose_names_mean_something_to_a_shell(self):
        self.environment["NUGET_PACKAGES"] = str(self.root / "it's $HOME `cache`")
        oak = "namespace Park;\npublic class Oak {}"
        self.write({"Park/Park.csproj": project("net10.0", PACKAGE_EXAMPLE), "Park/Oak.cs": oak})
        self.start(*BUILD, "Park", "-p:IntermediateOutputPath=obj/it's $HOME/")
        self.assertIn("uid: Park.Oak", self.read("Park/api/Park.Oak.yml"))

    def test_the_package_takes_the_binary_for_musl_or_says_that_it_has_none(self):
        self.write({"Park/Park.csproj": project("net10.0", PACKAGE_EXAMPLE)})
        on_alpine = "-p:NETCoreSdkPortableRuntimeIdentifier=linux-musl-x64"
        self.assertIn(
            "has no dllmeta for linux-musl-x64. Set DllmetaPath", self.start(*BUILD, "Park", on_alpine, status=1)
        )

        shutil.rmtree(self.root / "cache")
        self.pack_stand_ins("linux-x64", "linux-musl-x64")
        self.assertIn("This is linux-musl-x64", self.start(*BUILD, "Park", on_alpine))

    def test_the_exec_target_follows_a_build(self):
        self.environment["PATH"] += os.pathsep + str(Path(BINARY).parent)
        oak = "namespace Park;\n/// <summary>Tall.</summary>\npublic class Oak {}"
        self.write({"Directory.Build.targets": EXEC_EXAMPLE, "Park/Park.csproj": project("net10.0"), "Park/A.cs": oak})
        self.start(*BUILD, "Park")
        self.assertEqual(json.loads(self.read("Park/bindings/Park/bindings.json"))["schema"], "tsonic.bindings")
        self.assertIn("Up to date", self.start(*BUILD, "Park", "--no-restore"))

    def test_packing_refuses_a_wrong_runtime_and_a_missing_binary(self):
        script = ROOT / "scripts/pack-nuget"
        self.assertIn("not RUNTIME=BINARY", self.start(script, "out", "linux=x", status=2))
        self.assertIn("absent does not exist", self.start(script, "out", "win-x64=absent", status=3))
