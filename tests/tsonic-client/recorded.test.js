// Asks the Tsonic compiler the same questions about dllmeta's bindings and about those of Tsonic's generator.
//
// DLLMETA_RECORDED lists folders, separated as in PATH. Each is a case or holds cases. A case has assemblies in `input/`,
// and in `bindings/` what the generator wrote for them. The inputs of all cases are the references of each.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { folder, generate, load } from "./support.js";

const folders = (process.env.DLLMETA_RECORDED ?? "").split(path.delimiter).filter(Boolean);
const cases = folders
  .flatMap((root) => [root, ...fs.readdirSync(root).map((name) => path.join(root, name))])
  .filter((candidate) => fs.existsSync(path.join(candidate, "bindings")));
const references = cases.flatMap((recorded) => ["--ref-dir", path.join(recorded, "input")]);

/** A copy of the generator's files without the members that it invents. */
function withoutInvented(bindings) {
  const copy = folder();
  for (const namespace of fs.readdirSync(bindings)) {
    const file = JSON.parse(fs.readFileSync(path.join(bindings, namespace, "bindings.json"), "utf8"));
    for (const type of file.targetSurface.types) {
      type.methods = type.methods.filter((member) => member.provenance === "Original");
      type.properties = type.properties.filter((member) => member.provenance === "Original");
    }
    fs.mkdirSync(path.join(copy, namespace));
    fs.writeFileSync(path.join(copy, namespace, "bindings.json"), JSON.stringify(file));
  }
  return copy;
}

/** A question about each instance method and property in `registry`: its label, and how to put it to a registry. */
function* questions(registry) {
  for (const type of registry.getAllTypeNames()) {
    const { methods, properties } = registry.getTypeMetadata(type);
    for (const name of properties.keys()) {
      yield [`${type}.${name}`, (asked) => asked.getPropertyMetadata(type, name)];
    }
    for (const [name, byCount] of methods) {
      for (const [count, bySignature] of byCount) {
        for (const key of bySignature.keys()) {
          // The registry uses the parameters only by their number, and joined with commas.
          const [types, modifiers] = key.split("|mods=");
          const parts = types.split(",");
          const parameters = count === 0 ? [] : [...parts.splice(0, count - 1), parts.join(",")];
          yield [`${type}.${name}(${key})`, (asked) => asked.getMethodMetadata(type, name, parameters, modifiers)];
        }
      }
    }
  }
}

test("DLLMETA_RECORDED holds a case", { skip: folders.length === 0 }, () => {
  assert.notEqual(cases.length, 0);
});

for (const recorded of cases) {
  test(`the answers for ${path.basename(recorded)} are those for the generator's files`, (t) => {
    const ours = load(generate(path.join(recorded, "input"), ...references));
    const theirs = load(path.join(recorded, "bindings"));
    const declared = load(withoutInvented(path.join(recorded, "bindings")));
    assert.deepEqual(ours.getAllTypeNames().sort(), theirs.getAllTypeNames().sort());

    const asked = [...questions(declared)];
    assert.notEqual(asked.length, 0);
    for (const [label, ask] of asked) {
      assert.ok(ask(declared), label);
      assert.deepEqual(ask(ours), ask(declared), label);
      assert.equal(ask(ours).sealed, ask(theirs).sealed, label);
      assert.ok(ask(theirs).virtual || !ask(ours).virtual, label);
    }
    // The loader calls a member virtual if an invented one with its name and parameters is.
    const masked = asked.filter(([, ask]) => ask(ours).virtual !== ask(theirs).virtual);
    t.diagnostic(`${asked.length} declared members agree; invented members make ${masked.length} of them look virtual`);
  });
}
