// Follows docs/tsonic.md from Zoo's DLLs to a program that runs, and then tries more programs in the same project.
//
// DLLMETA_LIBRARIES lists the DLLs of the libraries that programs/ imports as "libraries", separated as in PATH. Without it those
// programs are left out.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { checkPrograms } from "./programs.js";
import { BINARY, ROOT, folder } from "./support.js";

const project = folder();
const options = { skip: !process.env.DOTNET_ROOT && "DOTNET_ROOT is not set" };

const sections = fs.readFileSync(path.join(ROOT, "docs/tsonic.md"), "utf8").split(/^## /m);

function run(script) {
  const env = { ...process.env, PATH: [path.dirname(BINARY), process.env.PATH].join(path.delimiter) };
  const { status, stdout, stderr } = spawnSync("bash", ["-euc", script], { cwd: project, env, encoding: "utf8" });
  assert.equal(status, 0, `${script}\n${stdout}${stderr}`);
  return stdout;
}

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
  fs.writeFileSync(path.join(project, name), text);
}

test("the guide leads to a program that prints what it says", options, () => {
  fs.cpSync(path.join(ROOT, "test-assemblies/zoo"), path.join(project, "lib"), { recursive: true });
  const guide = sections.find((section) => section.startsWith("From a DLL to a program"));
  let [printed, expected] = ["", undefined];
  for (const [, file, language, text] of guide.matchAll(/(?:In `(\S+)`:\n\n)?```(\w+)\n(.*?)```/gs)) {
    if (file) write(file, text);
    else if (language === "sh") printed = run(text);
    else expected = text;
  }
  assert.ok(expected && printed.endsWith(expected), printed);
});

test("every declaration is strictly right, and takes only what it should", options, () => {
  for (const name of ["fsharp", "il"]) {
    fs.cpSync(path.join(ROOT, "test-assemblies", name), path.join(project, name), { recursive: true });
    run(`dllmeta generate ${name} --schema package --package-name ${name} --lib types/dotnet -o types/${name}`);
  }
  fs.copyFileSync(new URL("uses.ts", import.meta.url), path.join(project, "src/uses.ts"));
  write("all.json", JSON.stringify({ extends: "./tsconfig.json", include: ["src", "types"] }));
  run("npx tsc --project all.json");
});

test("first programs and the examples of everyday use print what they say", options, async (t) => {
  const libraries = (process.env.DLLMETA_LIBRARIES ?? "").split(path.delimiter).filter(Boolean);
  for (const [name, dlls] of Object.entries({ dock: [path.join(ROOT, "test-assemblies/dock/Dock.dll")], libraries })) {
    for (const dll of dlls) fs.cpSync(dll, path.join(project, "dlls", name, path.basename(dll)));
    if (dlls.length > 0) run(`dllmeta generate dlls/${name} --schema package --package-name ${name} --lib types/dotnet -o node_modules/${name}`);
  }
  const own = new URL("programs/", import.meta.url);
  const programs = fs.readdirSync(own).map((file) => [path.parse(file).name, fs.readFileSync(new URL(file, own), "utf8")]);
  const examples = [...sections.find((section) => section.startsWith("Everyday use")).matchAll(/```ts\n(.*?)```/gs)];
  assert.notEqual(examples.length, 0);
  const sources = [...programs, ...examples.map(([, text], index) => [`example${index}`, text])];
  const usable = sources.filter(([, text]) => libraries.length > 0 || !text.includes('from "libraries/'));
  await checkPrograms(t, { write, run }, Object.fromEntries(usable), "../dlls/*/*.dll");
});
