// What a site shows of several frameworks and versions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { PHONE, publish, violations, visit } from "./support.js";

const version = (age) => readFileSync(join(import.meta.dirname, `../../test-assemblies/versions/zoo/${age}/Zoo.Versions.dll`));
const files = {
  "package/lib/net10.0-windows10.0.19041/Zoo.Versions.dll": version("new"),
  "package/lib/netstandard2.0/Zoo.Versions.dll": version("old"),
  "package/lib/net472/Zoo.Versions.dll": version("old"),
  "earlier/Zoo.Versions.dll": version("old"),
};
const site = await publish({ files, flags: ["package", "--history", "earlier"] });

for (const name of ["api/changes.html", "api/Zoo.Versions.html", "api/Zoo.Versions.Members.html"]) {
  test(`${name} meets WCAG 2 AA in light and dark, and fits a phone`, async (t) => {
    const page = await visit(t, site.url + name);
    assert.ok((await page.locator("article .badge.long").count()) > 0);
    assert.deepEqual(await violations(page), []);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.deepEqual(await violations(page), []);
    await page.setViewportSize(PHONE.viewport);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  });
}

test("the top bar leads to the changes", async (t) => {
  const page = await visit(t, `${site.url}api/Zoo.Versions.html`);
  assert.deepEqual(await page.locator("header [aria-current]").allTextContents(), ["API"]);
  await page.locator("header").getByRole("link", { name: "Changes" }).click();
  await page.waitForURL(/changes\.html$/);
  assert.deepEqual(await page.locator("header [aria-current]").allTextContents(), ["Changes"]);
});

test("the search finds a member that only an old framework has", async (t) => {
  const page = await visit(t, `${site.url}api/changes.html`);
  await page.keyboard.press("/");
  await page.keyboard.type("Members.Removed");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#Zoo_Versions_Members_Removed_$/);
});
