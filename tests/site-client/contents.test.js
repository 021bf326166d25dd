// The contents at the left and the outline at the right.
import assert from "node:assert/strict";
import { test } from "node:test";

import { NO_SCRIPTS, PHONE, publish, violations, visit } from "./support.js";

const range = (count) => [...Array(count).keys()];
const pens = (field) => range(3).map((pen) => ({ name: `Pen ${field}.${pen}`, href: `../guide/pens/index.md#${field}-${pen}` }));
const fields = range(300).map((field) => ({ name: `Field ${field}`, items: pens(field) }));
fields[200].items.push({ name: "Barn", href: "barn.md" }, { name: "Loft", href: "loft.md" });
const site = await publish({ files: { "farm/toc.yml": JSON.stringify(fields), "farm/barn.md": "# Barn", "farm/loft.md": "# Loft" } });

const contentsOf = (page) => page.getByRole("navigation", { name: "Contents" });
const topOf = async (locator) => Math.round((await locator.boundingBox()).y);

test("a page knows its place: the mark, the breadcrumbs and its neighbours", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html`);
  assert.equal(await contentsOf(page).locator("[aria-current=page]").innerText(), "Tabs");
  assert.deepEqual(await page.getByRole("navigation", { name: "Breadcrumbs" }).locator("li").allInnerTexts(), ["Guide", "Writing"]);
  await page.getByRole("link", { name: "Next Diagrams" }).click();
  await page.getByRole("link", { name: "View as Markdown" }).click();
  assert.match(await page.locator("body").innerText(), /^# Diagrams/);
});

test("on a phone without scripts, the drawer and its branches open", async (t) => {
  const page = await visit(t, `${site.url}guide/arriving.html`, { ...PHONE, ...NO_SCRIPTS });
  assert.ok(await contentsOf(page).isHidden());
  await page.getByRole("button", { name: "Contents" }).click();
  await page.getByLabel("Pens").click();
  await contentsOf(page).getByRole("link", { name: "Otters" }).click();
  assert.equal(page.url(), `${site.url}guide/pens/otters.html`);
});

test("the outline follows the scroll, to the last short section", async (t) => {
  const page = await visit(t, `${site.url}guide/arriving.html`);
  const marked = (name) => page.locator(".site-outline [aria-current]", { hasText: name }).waitFor();
  await page.locator("#tickets").evaluate((heading) => heading.scrollIntoView());
  await marked("Tickets");
  await page.keyboard.press("End");
  await marked("On foot");
});

test("on a phone the outline is a drawer, which closes when it is used", async (t) => {
  const page = await visit(t, `${site.url}guide/arriving.html`, PHONE);
  await page.getByRole("button", { name: "On this page" }).click();
  await page.getByRole("link", { name: "Tickets", exact: true }).click();
  assert.ok(await page.locator(".site-outline").isHidden());
  const [bar, heading] = await Promise.all(["header", "#tickets"].map((part) => page.locator(part).boundingBox()));
  assert.ok(heading.y >= bar.height && heading.y < 200, `the heading is at ${heading.y}`);
});

test("a page of large contents has a window of them, and puts in the rest on demand", async (t) => {
  const page = await visit(t, `${site.fileUrl}farm/barn.html`, { viewport: { width: 1400, height: 600 } });
  const contents = contentsOf(page);
  assert.ok((await contents.locator("li").count()) < 40);
  assert.deepEqual(await violations(page), []);

  await contents.getByText("Field 201").click();
  await contents.getByRole("link", { name: "Pen 201.2" }).waitFor();
  await contents.getByRole("link", { name: "194 more" }).focus();
  const before = await topOf(contents.getByText("Barn"));
  await page.keyboard.press("Enter");
  await contents.getByText("Field 0", { exact: true }).waitFor();
  assert.equal(await topOf(contents.getByText("Barn")), before);
  await contents.getByRole("link", { name: "94 more" }).click();
  await contents.getByText("Field 299").click();
  assert.equal(await contents.locator("> ul > li").count(), 300);
  await contents.getByRole("link", { name: "Pen 299.1" }).click();
  await page.waitForURL(`${site.fileUrl}guide/pens/index.html#299-1`);
});

test("without scripts, what is left out is on a page of its own", async (t) => {
  const page = await visit(t, `${site.url}farm/barn.html`, NO_SCRIPTS);
  await contentsOf(page).getByRole("link", { name: "Field 203" }).click();
  assert.match(await page.locator(":target").innerText(), /^Field 203\s+Pen 203.0/);
  assert.equal(await page.locator("article a").count(), 902);
});

test("the filter finds entries that the page does not carry", async (t) => {
  const page = await visit(t, `${site.url}farm/barn.html`);
  const box = page.getByLabel("Filter the contents");
  await box.fill("nowhere");
  await page.getByText("Nothing has that name").waitFor();
  await box.fill("");
  await contentsOf(page).getByRole("link", { name: "Barn" }).waitFor();
  await box.fill("277.1 PEN");
  await contentsOf(page).getByRole("link", { name: "Pen 277.1 Field 277" }).waitFor();
  await box.press("Enter");
  await page.waitForURL(`${site.url}guide/pens/index.html#277-1`);
});

test("the current entry is in view even if the styles come late, and one that was clicked stays under the pointer", async (t) => {
  const page = await visit(t, site.url, { viewport: { width: 1400, height: 400 } });
  await page.route("**/site.css", (route) => setTimeout(() => route.continue(), 300));
  await page.goto(`${site.url}farm/barn.html`);
  const loft = contentsOf(page).getByRole("link", { name: "Loft" });
  assert.ok((await topOf(loft)) < 370);
  await contentsOf(page).evaluate((column) => (column.scrollTop -= 50));
  const before = await topOf(loft);
  await loft.click();
  await page.waitForURL(/loft/);
  assert.equal(await topOf(loft), before);
});
