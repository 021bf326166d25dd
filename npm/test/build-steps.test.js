// Runs the examples of docs/build-steps.md as they stand there.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { ROOT, pack, project, readJson, run } from "./support.js";

const manual = fs.readFileSync(path.join(ROOT, "docs/build-steps.md"), "utf8");
const tarballs = pack();

/** A project with the manual's example in this language as `file`. */
function withExample(language, file) {
  const root = project(tarballs);
  fs.writeFileSync(path.join(root, file), manual.split(`\`\`\`${language}\n`)[1].split("```")[0]);
  const PATH = [path.join(root, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  return {
    root,
    build: (command, status = 0) => run(root, command, { status, env: { PATH } }),
    has: (namespace) => fs.existsSync(path.join(root, "bindings", namespace, "bindings.json")),
  };
}

test("the npm scripts write the bindings, and tell when they are out of date", () => {
  const { root, build } = withExample("json", "package.json");
  build(["npm", "run", "bindings:check"], 1);
  build(["npm", "run", "bindings"]);
  assert.equal(readJson(root, "bindings/Zoo.Core/bindings.json").schema, "tsonic.bindings");
  build(["npm", "run", "bindings:check"]);
  assert.match(build(["npm", "run", "bindings"]).stderr, /Up to date/);
});

test("Make runs dllmeta when an assembly changes, comes or goes, and at no other time", () => {
  const { root, build, has } = withExample("make", "Makefile");
  const makesOnce = () => {
    assert.match(build(["make"]).stdout, /dllmeta generate/);
    build(["make", "--question"]);
  };
  makesOnce();
  assert.ok(has("Zoo.Vb"));

  fs.utimesSync(path.join(root, "lib/Zoo.Core.dll"), new Date(), new Date());
  makesOnce();

  fs.copyFileSync(path.join(ROOT, "test-assemblies/il/Zoo.Il.dll"), path.join(root, "lib/Zoo.Il.dll"));
  makesOnce();
  assert.ok(has("Zoo.Il"));

  fs.rmSync(path.join(root, "lib/Zoo.Vb.dll"));
  makesOnce();
  assert.ok(!has("Zoo.Vb"));
});

const hasMono = ["xbuild", "mcs"].every((tool) => !spawnSync(tool, ["--version"]).error);

test("the MSBuild target follows the build of a C# project under Mono's xbuild", { skip: !hasMono }, () => {
  const { root, build, has } = withExample("xml", "Directory.Build.targets");
  fs.writeFileSync(path.join(root, "Oak.cs"), "namespace Park { public class Oak { } }");
  // xbuild does not look for Directory.Build.targets by itself.
  fs.writeFileSync(
    path.join(root, "Park.csproj"),
    `<Project ToolsVersion="4.0" DefaultTargets="Build" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
      <PropertyGroup>
        <AssemblyName>Park</AssemblyName>
        <OutputType>Library</OutputType>
        <OutputPath>bin</OutputPath>
        <TargetFrameworkVersion>v4.5</TargetFrameworkVersion>
      </PropertyGroup>
      <ItemGroup><Compile Include="Oak.cs" /></ItemGroup>
      <Import Project="$(MSBuildBinPath)/Microsoft.CSharp.targets" />
      <Import Project="Directory.Build.targets" />
    </Project>`,
  );
  build(["xbuild", "Park.csproj"]);
  assert.ok(has("Park"));
  assert.match(build(["xbuild", "Park.csproj"]).stdout, /Up to date/);
});
