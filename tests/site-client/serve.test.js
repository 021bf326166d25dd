// What a page does under `dllmeta site --serve`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";

import { binary, violations, visit } from "./support.js";

const CONFIG = JSON.stringify({ build: { content: "**/*.{md,yml}" } });
const range = (count) => [...Array(count).keys()];
const article = (title) => `# ${title}\n\n${range(200).map((step) => `## Step ${step}\n\nWalk on.\n`).join("\n")}`;

/** `groups` branches of three entries, after the entry for the article. */
function contents(groups) {
  const items = (group) => range(3).map((pen) => ({ name: `Pen ${group}.${pen}`, href: `other.md?${group}-${pen}` }));
  return JSON.stringify([{ name: "Walk", href: "walk.md" }, ...range(groups).map((group) => ({ name: `Field ${group}`, items: items(group) }))]);
}

/** Serves a small site with `files` laid over it. Returns the `url` of its article, `write` for edits, and `restart`. */
async function serve(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "dllmeta-serve-"));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const usual = {
    "docfx.json": CONFIG,
    "toc.yml": "- name: Guide\n  href: guide/",
    "guide/toc.yml": contents(40),
    "guide/walk.md": article("First"),
    "guide/other.md": "# Other",
  };
  for (const [name, text] of Object.entries({ ...usual, ...files })) write(name, text);

  let server;
  const start = async (port) => {
    server = spawn(binary, ["site", "--serve", "--port", port], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
    for await (const line of createInterface(server.stdout)) return new URL(line.match(/http:\S+/)[0]);
    throw new Error("the server printed no address");
  };
  const stop = () => server.kill() && once(server, "exit");
  t.after(async () => {
    await stop();
    rmSync(folder, { recursive: true });
  });
  const root = await start("0");
  const restart = async (meanwhile) => {
    await stop();
    meanwhile();
    await start(root.port);
  };
  return { url: `${root}guide/walk.html`, write, restart };
}

const titled = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor({ state: "attached" });
const contentsOf = (page) => page.getByRole("navigation", { name: "Contents" });

/** The place counts once the page has loaded, and the script has left the history to the browser again. */
const isAt = (page, place) =>
  page.waitForFunction(
    ([top, side]) => history.scrollRestoration === "auto" && scrollY === top && document.querySelector(".site-contents").scrollTop === side,
    place,
  );

for (const [size, groups] of [["small", 40], ["large", 400]]) {
  test(`an edit reloads the page, and the reader keeps the place in it and in ${size} contents`, async (t) => {
    const { url, write } = await serve(t, { "guide/toc.yml": contents(groups) });
    const page = await visit(t, `${url}#step-3`, { viewport: { width: 1400, height: 500 } });
    await contentsOf(page).getByText("Field 7", { exact: true }).click();
    await contentsOf(page).getByText("Pen 7.2").waitFor();
    await contentsOf(page).evaluate((column) => column.scrollTo(0, 150));
    await page.evaluate(() => scrollTo(0, 4000));

    write("guide/walk.md", article("Second"));
    await titled(page, "Second");
    await contentsOf(page).getByText("Pen 7.2").waitFor();
    await isAt(page, [4000, 150]);
  });
}

test("the place outlasts an article that is half written", async (t) => {
  const { url, write } = await serve(t);
  const page = await visit(t, url);
  await page.evaluate(() => scrollTo(0, 4000));
  write("guide/walk.md", "# Half");
  await titled(page, "Half");
  write("guide/walk.md", article("Whole"));
  await titled(page, "Whole");
  await isAt(page, [4000, 0]);
});

test("a mistake shows as text over the page, and goes without a reload when it is undone", async (t) => {
  const { url, write } = await serve(t);
  const page = await visit(t, url);
  await page.evaluate(() => (window.isSamePage = true));
  write("docfx.json", JSON.stringify({ build: { content: "**/*.md", globalMetadataFiles: ["<img src=x>.json"], resource: 7 } }));
  const message = page.getByRole("alert");
  await message.getByText(/docfx\.json|<img src=x>/).waitFor();
  assert.equal(await message.locator("img").count(), 0);
  assert.deepEqual(await violations(page), []);

  write("docfx.json", CONFIG);
  await message.waitFor({ state: "detached" });
  assert.ok(await page.evaluate(() => window.isSamePage));
});

test("a site that was never built shows why, and then itself", async (t) => {
  const { url, write } = await serve(t, { "docfx.json": "{" });
  const page = await visit(t, url);
  await page.getByRole("alert").getByText("docfx.json:1").waitFor();
  write("docfx.json", CONFIG);
  await titled(page, "First");
});

test("more pages than the browser has connections all load, and all follow an edit", async (t) => {
  const { url, write } = await serve(t, { "guide/walk.md": "# First" });
  const pages = [await visit(t, url)];
  pages[0].context().setDefaultTimeout(120_000);
  while (pages.length < 8) {
    pages.push(await pages[0].context().newPage());
    await pages.at(-1).goto(url);
  }
  write("guide/walk.md", "# Second");
  for (const page of pages) await titled(page, "Second");
});

test("a page finds the next server on its port", async (t) => {
  const { url, write, restart } = await serve(t);
  const page = await visit(t, url);
  await restart(() => write("guide/walk.md", article("Second")));
  await titled(page, "Second");
});
