// What the Tsonic compiler learns about Zoo. The answers follow from test-assemblies/src.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import { ROOT, generate, load } from "./support.js";

const registry = load(generate(path.join(ROOT, "test-assemblies/zoo")));
const [INT, STRING] = ["target:System.Int32", "target:System.String"];

/** The member's accessibility and the flags that are set. */
function describe(member) {
  return member && [member.visibility, ...["virtual", "abstract", "sealed"].filter((flag) => member[flag])].join(" ");
}

const method = (type, name, parameters = [], modifiers = "") => describe(registry.getMethodMetadata(type, name, parameters, modifiers));
const property = (type, name) => describe(registry.getPropertyMetadata(type, name));

test("types load with their kinds, bases and interfaces", () => {
  const kinds = ["Stray", "Zoo.Core.Hunger", "Zoo.Core.IFeedable`1", "Zoo.Animals.Herd`1+Enumerator"];
  assert.deepEqual(kinds.map((name) => registry.getTypeMetadata(name).kind), ["class", "enum", "interface", "struct"]);
  const cat = registry.getTypeMetadata("Zoo.Animals.Cat");
  assert.equal(cat.baseType, "Zoo.Animals.Animal");
  assert.deepEqual(cat.interfaces.toSorted(), ["System.IComparable`1", "System.IDisposable", "Zoo.Core.IFeedable`1"]);
});

test("a method is abstract, then overridden, then sealed", () => {
  assert.equal(method("Zoo.Core.Creature`1", "Speak", [INT]), "public virtual abstract");
  assert.equal(method("Zoo.Animals.Animal", "Speak", [INT]), "public virtual");
  assert.equal(method("Zoo.Animals.Cat", "Speak", [INT]), "public virtual sealed");
});

test("a method that only implements an interface cannot be overridden", () => {
  assert.equal(method("Zoo.Animals.Animal", "Feed", [STRING]), "public virtual sealed");
});

test("a new method hides the virtual one", () => {
  assert.equal(method("Zoo.Animals.Animal", "FeedAgain", [STRING]), "public virtual");
  assert.equal(method("Zoo.Animals.Cat", "FeedAgain", [STRING]), "public");
});

test("members are inherited from a base type in another assembly", () => {
  assert.equal(method("Zoo.Animals.Animal", "Rest"), "protected internal virtual");
  assert.equal(method("Zoo.Animals.Cat", "Rest"), "protected virtual");
  assert.equal(property("Zoo.Animals.Cat", "Key"), "public");
});

test("properties are abstract or virtual", () => {
  assert.equal(property("Zoo.Animals.Animal", "Legs"), "public virtual abstract");
  assert.equal(property("Zoo.Animals.Cat", "Legs"), "public virtual");
});

test("overloads are told apart by their types and modifiers", () => {
  assert.equal(registry.getMethodOverloadCount("Zoo.Omissions.Overloads", "Run", 1), 6);
  assert.equal(method("Zoo.Omissions.Overloads", "Run", [INT], "0:ref"), "public");
  assert.equal(method("Zoo.Omissions.Overloads", "Run", [INT], "0:out"), undefined);
});
