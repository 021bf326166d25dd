// What the script adds to an article.
import assert from "node:assert/strict";
import { test } from "node:test";

import { NO_SCRIPTS, publish, visit } from "./support.js";

const site = await publish();
const shownPanels = (page) => page.locator("[role=tabpanel]:visible > p:first-of-type").allInnerTexts();
const SUMMER = ["Shade the pens.", "Fill the pools.", "Frozen fish."];
const WINTER = ["Heat the pens.", "Drain the pools.", "Warm fish."];

test("a button copies the code", async (t) => {
  const page = await visit(t, `${site.url}guide/blocks.html`, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Copy" }).first().click();
  await page.getByText("Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'dllmeta site --title "Park"');
});

test("a heading has a link to itself, and a link to another host opens a new tab", async (t) => {
  const page = await visit(t, `${site.url}guide/arriving.html`);
  await page.locator("#on-foot a").click();
  assert.equal(new URL(page.url()).hash, "#on-foot");
  assert.deepEqual(await page.locator("main [target=_blank]").allInnerTexts(), ["neighbours"]);
});

test("a tab is chosen in every group that has it, and in the address", async (t) => {
  const page = await visit(t, `${site.fileUrl}guide/tabs.html`);
  assert.deepEqual(await shownPanels(page), SUMMER);
  await page.getByRole("tab", { name: "Winter" }).last().click();
  assert.deepEqual(await shownPanels(page), WINTER);
  assert.equal(await page.getByRole("tab", { name: "Otter" }).count(), 1);
  assert.equal(new URL(page.url()).search, "?tabs=winter");
  await page.reload();
  assert.deepEqual(await shownPanels(page), WINTER);
});

test("the arrow keys go round the tabs", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html`);
  await page.getByRole("tab").first().focus();
  for (const [key, name] of [["ArrowLeft", "Winter"], ["ArrowRight", "Summer"], ["End", "Winter"], ["Home", "Summer"]]) {
    await page.keyboard.press(key);
    assert.equal(await page.locator(":focus[aria-selected=true]").innerText(), name);
  }
});

test("a link into a closed tab opens it", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html#frost`);
  assert.deepEqual(await shownPanels(page), WINTER);
});

test("without scripts every tab can be read", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html`, NO_SCRIPTS);
  assert.deepEqual((await shownPanels(page)).sort(), [...SUMMER, ...WINTER, "Any fish."].sort());
});

test("a diagram follows the theme, and one that cannot be drawn keeps its source", async (t) => {
  const page = await visit(t, `${site.url}guide/diagrams.html`);
  await page.locator("article svg", { hasText: "default" }).waitFor();
  await page.getByRole("button", { name: "Theme" }).click();
  await page.locator("article svg", { hasText: "dark" }).waitFor();
  assert.deepEqual((await page.locator("pre:visible").allInnerTexts()).map((text) => text.trim()), ["scribble"]);
});

test("only a page with a diagram asks for Mermaid, and can be read if that fails", async (t) => {
  const page = await visit(t, site.url);
  let asked = 0;
  await page.route("**/mermaid.js", (route) => (asked++, route.abort()));
  await page.goto(`${site.url}guide/blocks.html`);
  assert.equal(asked, 0);
  await Promise.all([page.waitForEvent("requestfailed"), page.goto(`${site.url}guide/diagrams.html`)]);
  assert.ok(await page.getByText("Gate --> Pen").isVisible());
});
