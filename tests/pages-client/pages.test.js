// Reads dllmeta's Markdown as MDX and with MkDocs, and requires that both show the same text.
//
// PAGES is a folder that .ci/pages fills: NAME/docs/api with the Markdown, NAME/bare/api with MkDocs's HTML of it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { compile } from "@mdx-js/mdx";
import { decodeHTML } from "entities";
import remarkGfm from "remark-gfm";

const root = process.env.PAGES;
const HARMLESS = new Set("a br b strong i em u s del ins sub sup kbd mark small var cite".split(" "));

/** The text that a tree of MDX shows. It fails on anything that would run. */
function shown(node) {
  if (node.type.startsWith("mdx")) {
    assert.ok(HARMLESS.has(node.name), `${node.type} ${node.name ?? node.value} in line ${node.position.start.line}`);
    assert.ok(node.attributes.every(({ name, value }) => name === "id" && typeof value === "string"));
  }
  return node.value ?? (node.children ?? []).map(shown).join("");
}

async function textAsMdx(file) {
  let text;
  const record = () => (tree) => void (text = shown(tree));
  await compile({ path: file, value: readFileSync(file) }, { format: "mdx", remarkPlugins: [remarkGfm, record] });
  return text;
}

const textInMkDocs = (file) => decodeHTML(readFileSync(file, "utf8").replace(/<[^>]*>/g, ""));
const withoutSpace = (text) => text.replace(/\s/g, "");

for (const name of readdirSync(root)) {
  test(`every page of ${name} compiles as MDX, and MkDocs shows the same text`, async () => {
    const pages = readdirSync(join(root, name, "docs/api")).filter((file) => file.endsWith(".md"));
    assert.ok(pages.length > 1);
    for (const page of pages) {
      const mdx = withoutSpace(await textAsMdx(join(root, name, "docs/api", page)));
      const html = withoutSpace(textInMkDocs(join(root, name, "bare/api", page.replace(/md$/, "html"))));
      if (mdx !== html) {
        const at = mdx.split("").findIndex((unit, index) => unit !== html[index]);
        const around = (text) => text.slice(Math.max(0, at - 40), at + 40);
        assert.fail(`${page} differs\nMDX:    ${around(mdx)}\nMkDocs: ${around(html)}`);
      }
    }
  });
}

test("the Markdown in a comment is read, and all else comes out as it was typed", async () => {
  const text = await textAsMdx(join(root, "awkward/docs/api/Zoo.Animals.Cat.md"));
  for (const typed of ["List<T> {x} a|b c d e \\ [f](g) h $i$ &amp;", "2*3*4", "import x from 'y'", "<script>alert(1)"]) {
    assert.ok(text.includes(typed), typed);
  }
});
