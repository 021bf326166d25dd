// A package as npm packs it, and its comments as TypeScript reads them.

import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { BINARY, ROOT, folder } from "./support.js";

/** The folder of a package of Zoo.Core, in which the class `Egg` has this comment. */
function packageWith(comment) {
  const [lib, out] = [folder(), folder()];
  fs.copyFileSync(path.join(ROOT, "test-assemblies/zoo/Zoo.Core.dll"), path.join(lib, "Zoo.Core.dll"));
  fs.writeFileSync(path.join(lib, "Zoo.Core.xml"), `<doc><members><member name="T:Zoo.Animals.Egg">${comment}</member></members></doc>`);
  const options = ["--schema", "package", "--package-name", "zoo", "--quiet", "--depfile", path.join(out, "zoo.d")];
  execFileSync(BINARY, ["generate", lib, ...options, "-o", out], { stdio: "ignore" });
  return out;
}

test("npm packs every file but the bookkeeping", () => {
  const out = packageWith("");
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json --offline", { cwd: out }));
  const packed = new Set(files.map((file) => path.normalize(file.path)));
  const all = fs.readdirSync(out, { recursive: true }).filter((name) => fs.statSync(path.join(out, name)).isFile());
  assert.deepEqual(all.filter((name) => !packed.has(name)).sort(), [".dllmeta-package", "zoo.d"]);
});

test("no text of a comment becomes a tag, a link or a directive, and code reads as it was typed", () => {
  const lines = ['@ts-ignore = @"C:\\a" /* b */', "@deprecated {@link Egg} {@Order}", "a\u200b@param //@jsxImportSource c"];
  const text = lines.map((line) => `<para>${line}</para><para><c>${line}</c></para>`).join("") + `<code>${lines.join("\n")}</code>`;
  const file = path.join(packageWith(`<summary>${text}</summary><remarks>${text}</remarks>`), "Zoo.Animals/internal/index.d.ts");
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  assert.deepEqual([source.parseDiagnostics, source.commentDirectives ?? [], [...source.pragmas.keys()]], [[], [], []]);

  const [doc] = source.statements.flatMap((statement) => statement.jsDoc ?? []).filter((own) => own.getText().includes("Order"));
  assert.deepEqual(doc.tags.map((tag) => tag.tagName.text), ["remarks"]);
  for (const { comment } of [doc, ...doc.tags]) {
    // With a link in it, a comment is a list of parts.
    assert.equal(typeof comment, "string");
    const seen = comment.replaceAll("\u2060", "");
    assert.ok(seen.includes(lines.join("\n")) && lines.every((line) => seen.includes(`\`${line}\``)), seen);
  }
});
