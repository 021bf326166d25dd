// The frame around each page: for every reader, on every screen, with and without scripts.
import assert from "node:assert/strict";
import { test } from "node:test";

import { NO_SCRIPTS, PHONE, publish, violations, visit } from "./support.js";

const site = await publish();
const PAGES = ["index.html", "guide/blocks.html", "guide/tabs.html", "api/Zoo.Animals.html", "api/Zoo.Animals.Animal.html", "gone.html"];
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const WHITE = "rgb(255, 255, 255)";

for (const name of PAGES) {
  test(`${name} meets WCAG 2 AA in light and dark, and fits a phone`, async (t) => {
    const page = await visit(t, site.url + name);
    assert.equal(await page.locator("article").count(), 1);
    assert.deepEqual(await violations(page), []);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.deepEqual(await violations(page), []);
    await page.setViewportSize(PHONE.viewport);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  });
}

test("the top bar marks the section, and a menu closes on Escape", async (t) => {
  const page = await visit(t, `${site.url}guide/pens/otters.html`);
  assert.deepEqual(await page.locator("header [aria-current]").allTextContents(), ["Guide"]);
  const poster = page.getByRole("link", { name: "Poster" });
  await page.getByText("More").click();
  await poster.click({ trial: true });
  await page.keyboard.press("Escape");
  assert.ok(await poster.isHidden());
});

test("an icon link that the theme cannot draw shows its title", async (t) => {
  const page = await visit(t, site.url);
  assert.equal(await page.getByRole("link", { name: "Source" }).innerText(), "");
  assert.equal(await page.getByRole("link", { name: "Trees" }).innerText(), "Trees");
});

test("the reader's colours hold on the next page before it has a body", async (t) => {
  const page = await visit(t, site.url);
  assert.equal(await background(page), WHITE);
  await page.getByRole("button", { name: "Theme" }).click();
  await page.addInitScript(() => {
    const note = () => document.body && (window.firstTheme ??= document.documentElement.dataset.bsTheme ?? "none");
    new MutationObserver(note).observe(document, { childList: true, subtree: true });
  });
  await page.goto(`${site.url}guide/arriving.html`);
  assert.equal(await page.evaluate(() => window.firstTheme), "dark");
  assert.notEqual(await background(page), WHITE);
  await page.getByRole("button", { name: "Theme" }).click();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.equal(await background(page), WHITE);
  await page.getByRole("button", { name: "Theme" }).click();
  assert.notEqual(await background(page), WHITE);
});

test("without scripts the colours are the system's, and no button is dead", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html`, { ...NO_SCRIPTS, colorScheme: "dark" });
  assert.notEqual(await background(page), WHITE);
  assert.equal(await page.locator("button:visible").count(), 0);
});

test("the first Tab reaches a link that skips the navigation", async (t) => {
  const page = await visit(t, `${site.url}guide/blocks.html`);
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  assert.equal(await page.locator("main :focus").count(), 1);
});

test("a landing page has no columns, and a chromeless one has only its article", async (t) => {
  const page = await visit(t, site.url);
  assert.equal(await page.title(), "Welcome | Park manual");
  assert.equal(await page.locator("nav").count(), 1);
  assert.equal(await page.locator(".notice").evaluate((notice) => getComputedStyle(notice).borderTopWidth), "3px");
  await page.goto(`${site.url}poster.html`);
  assert.equal(await page.locator("body").innerText(), await page.locator("article").innerText());
});

test("on paper there is the article alone, in light colours, with all its tabs", async (t) => {
  const page = await visit(t, `${site.url}guide/tabs.html`);
  await page.getByRole("button", { name: "Theme" }).click();
  await page.emulateMedia({ media: "print" });
  assert.equal(await background(page), WHITE);
  assert.equal(await page.locator("nav:visible, button:visible").count(), 0);
  assert.ok(await page.getByText("Drain the pools").isVisible());
});

test("a redirect keeps the anchor", async (t) => {
  const page = await visit(t, site.url);
  await page.evaluate(() => void location.assign("moved.html#on-foot"));
  await page.waitForURL(`${site.url}guide/arriving.html#on-foot`);
});

test("the page for missing files finds the site's root when nothing says where it is", async (t) => {
  const page = await visit(t, `${site.url}guide/long/gone.html`);
  assert.deepEqual(page.problems, []);
  await page.getByRole("link", { name: "Guide" }).click();
  await page.waitForURL(`${site.url}guide/arriving.html`);
  assert.equal(page.problems.splice(0).length, 2, "it looks in the two folders below the root");
});

test("with a base URL, the page for missing files needs no script", async (t) => {
  const { url } = await publish({ flags: ["--base-url", "https://example.org/park/docs/"] });
  const page = await visit(t, `${url}guide/long/gone.html`, NO_SCRIPTS);
  await page.getByRole("link", { name: "home page" }).click();
  assert.equal(page.url(), `${url}index.html`);
});
